"""Subset the STIX Two fonts for shipping, and write the metrics that layout reads.

    python tools/build_fonts.py MATH REGULAR ITALIC BOLD BOLD_ITALIC

The arguments are the original TrueType files of STIX Two Math and of four faces of STIX Two Text.
"""

import argparse
import json
from pathlib import Path
from typing import Any

from fontTools import subset
from fontTools.ttLib import TTFont

FOLDER = Path(__file__).parent.parent / "reportgen" / "notation" / "fonts"
MATH_FACE = "STIXTwoMath-Regular"
TEXT_FACES = [f"STIXTwoText-{face}" for face in ("Regular", "Italic", "Bold", "BoldItalic")]

# Latin, accents, Greek, Cyrillic, punctuation, scripts, currency, letter-like signs, fractions.
TEXT_RANGES = (
    "20-7E,A0-17F,218-21B,237,2C6-2DD,300-30C,370-3D6,3F0-3F5,400-45F,490-491,2002-2044,2057,"
    "2070-209C,20AC,2100-215E,2190-2195,2202-222B,2248,2260-2265,2300,25A0-25CF,2713,2717,FFFD"
)
# Arrows, operators, brackets, and the italic and double-struck alphabets.
MATH_RANGES = (
    "332,20D7,2196-2199,21A6,21CC,21D0-21D5,2200-226B,2282-2287,2295-2299,22A4-22A5,22C0-22C6,"
    "22EE-22F1,2308-230B,27C2,27E8-27E9,27F5-27FA,2A7D-2A7E,1D434-1D467,1D6A4-1D6A5,1D6E2-1D71B"
)


def cut(original: Path, face: str, ranges: str, features: list[str]) -> None:
    options = subset.Options(layout_features=features, hinting=False, notdef_outline=True)
    options.name_IDs += [13, 14]  # The licence travels with the font.
    font = TTFont(original, recalcTimestamp=False)
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(ranges))
    subsetter.subset(font)
    font.save(FOLDER / f"{face}.ttf")
    font.flavor = "woff2"
    font.save(FOLDER / f"{face}.woff2")


def read_metrics(font: TTFont) -> dict[str, Any]:
    table = font["MATH"].table
    italics = table.MathGlyphInfo.MathItalicsCorrectionInfo
    accents = table.MathGlyphInfo.MathTopAccentAttachment
    variants = table.MathVariants
    corrections = _by_glyph(italics.Coverage, italics.ItalicsCorrection)
    attachments = _by_glyph(accents.TopAccentCoverage, accents.TopAccentAttachment)
    return {
        "units": font["head"].unitsPerEm,
        "cmap": {chr(code): font.getGlyphID(name) for code, name in font.getBestCmap().items()},
        "glyphs": [_glyph(font, name, corrections, attachments) for name in font.getGlyphOrder()],
        "constants": {
            name: getattr(value, "Value", value)
            for name, value in vars(table.MathConstants).items()
        }
        | {"MinConnectorOverlap": variants.MinConnectorOverlap},
        "script_forms": _script_forms(font),
        "taller": _growth(font, variants.VertGlyphCoverage, variants.VertGlyphConstruction),
        "wider": _growth(font, variants.HorizGlyphCoverage, variants.HorizGlyphConstruction),
    }


def _by_glyph(coverage: Any, records: Any) -> dict[str, int]:
    return {name: record.Value for name, record in zip(coverage.glyphs, records, strict=True)}


def _glyph(
    font: TTFont, name: str, corrections: dict[str, int], attachments: dict[str, int]
) -> list[int]:
    bounds = [getattr(font["glyf"][name], side, 0) for side in ("xMin", "yMin", "xMax", "yMax")]
    middle = (bounds[0] + bounds[2]) // 2
    return [font["hmtx"][name][0], *bounds, corrections.get(name, 0), attachments.get(name, middle)]


def _script_forms(font: TTFont) -> dict[str, int]:
    table = font["GSUB"].table
    feature = next(r.Feature for r in table.FeatureList.FeatureRecord if r.FeatureTag == "ssty")
    return {
        str(font.getGlyphID(name)): font.getGlyphID(forms[0])
        for index in feature.LookupListIndex
        for lookup in table.LookupList.Lookup[index].SubTable
        for name, forms in getattr(lookup, "ExtSubTable", lookup).alternates.items()
    }


def _growth(font: TTFont, coverage: Any, constructions: Any) -> dict[str, Any]:
    return {
        str(font.getGlyphID(name)): {
            "variants": [font.getGlyphID(v.VariantGlyph) for v in entry.MathGlyphVariantRecord],
            "parts": [
                [font.getGlyphID(part.glyph), part.FullAdvance, part.PartFlags & 1]
                for part in (entry.GlyphAssembly.PartRecords if entry.GlyphAssembly else [])
            ],
        }
        for name, entry in zip(coverage.glyphs, constructions, strict=True)
    }


def main() -> None:
    parser = argparse.ArgumentParser(description="Subset the fonts and write their metrics.")
    parser.add_argument("math", type=Path)
    parser.add_argument("text", type=Path, nargs=4, help="regular, italic, bold, bold italic")
    arguments = parser.parse_args()
    cut(arguments.math, MATH_FACE, f"{TEXT_RANGES},{MATH_RANGES}", ["ssty"])
    for original, face in zip(arguments.text, TEXT_FACES, strict=True):
        cut(original, face, TEXT_RANGES, ["kern", "mark", "tnum", "lnum"])
    with TTFont(FOLDER / f"{MATH_FACE}.ttf") as font:
        metrics = json.dumps(read_metrics(font), separators=(",", ":"))
    (FOLDER / "metrics.json").write_text(metrics + "\n", encoding="ascii")


if __name__ == "__main__":
    main()
