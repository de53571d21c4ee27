"""One word of a unit, as engineers spell it: run together, in the wrong case, or ambiguous."""

from functools import cache

from reportgen.errors import Refusal, suggestion
from reportgen.units.table import spellings

Factors = tuple[tuple[str, int], ...]

_FORCES = ("N", "daN", "kN", "MN", "kgf", "tf", "lbf", "kip", "kg", "t", "kp")
_LENGTHS = ("m", "cm", "mm", "in", "ft")

_SHORTHAND: dict[str, Factors] = {
    **{force + length: ((force, 1), (length, 1)) for force in _FORCES for length in _LENGTHS},
    **{area: ((area[:-1], 2),) for area in ("mq", "dmq", "cmq", "mmq", "kmq")},
    **{volume: ((volume[:-1], 3),) for volume in ("mc", "dmc", "cmc", "mmc")},
    **{f"sq{length}": ((length, 2),) for length in (*_LENGTHS, "yd")},
    **{f"cu{length}": ((length, 3),) for length in ("in", "ft", "yd")},
    **{f"{length}{pound}": ((length, 1), ("lbf", 1))
       for length in ("in", "ft") for pound in ("lb", "lbs", "lbf")},
    **{f"lb{length}": (("lbf", 1), (length, 1)) for length in ("in", "ft")},
    "kft": (("kip", 1), ("ft", 1)),
    "sf": (("ft", 2),),
    "cc": (("cm", 3),),
    "kph": (("km", 1), ("h", -1)),
    "Pas": (("Pa", 1), ("s", 1)),
    "kgK": (("kg", 1), ("K", 1)),
}  # fmt: skip
del _SHORTHAND["tin"]

_POUNDS = "lbf for a force or lbm for a mass"
_TONS = "tf (1000 kgf), t (1000 kg), tonf_US (2000 lbf) or tonf_UK (2240 lbf)"
TWO_MEANINGS = {
    **dict.fromkeys(("lb", "lbs", "pound", "pounds"), _POUNDS),
    **dict.fromkeys(("ton", "tons", "to", "T", "tonf", "tonn"), _TONS),
    **dict.fromkeys(("gal", "gallon", "gallons"), "gal_US or gal_UK"),
    **dict.fromkeys(("mN", "Mn", "mn"), "MN, N*m or min, or a number times 1e-3 N"),
    **dict.fromkeys(("nm", "NM", "nM"), "N*m or nanometre"),
    **dict.fromkeys(("mil", "mils"), "thou (0.001 in), mm or mrad"),
    **dict.fromkeys(("mt", "MT", "Mt"), "m or t"),
    "Mp": "tf (megapond) or MPa",
    "k": "kip, kN or K",
    "kt": "knot, or a number times 1000 t",
    "ml": "m (linear metre) or mL",
    "mPa": "MPa, or a number times 1e-3 Pa",
    "mW": "MW, or a number times 1e-3 W",
    "mJ": "MJ, or a number times 1e-3 J",
    "mK": "m*K, or a number times 1e-3 K",
    "Mm": "mm, or a number times 1000 km",
    "C": "degC or coulomb",
    "F": "degF or farad",
    "q": "a number times 100 kg or 100 kgf",
    "oz": "a sixteenth of lbf or lbm",
    "grad": "deg or gon",
}

# Case carries no information in these, because no other sane unit shares their letters.
_CASELESS = ("kN", "daN", "kg", "kgf", "tf", "kPa", "MPa", "GPa", "Pa", "km", "cm", "mm", "kW")
_CASELESS_US = ("kip", "kips", "lbf", "ft", "in", "psi", "ksi", "psf", "ksf", "pcf", "plf", "klf")
_CASELESS_OTHER = ("Hz", "rpm", "deg", "rad", "bar", "kWh", "kJ", "degC", "degF", "hp")


@cache
def _caseless() -> dict[str, str]:
    run_together = [word for word in _SHORTHAND if word.startswith(("kN", "daN", "kg", "kip"))]
    italian = ("mq", "cmq", "mmq", "mc")
    words = (*_CASELESS, *_CASELESS_US, *_CASELESS_OTHER, *run_together, *italian, "Nmm")
    return {word.lower(): word for word in words}


def is_unit_word(word: str) -> bool:
    """Whether the word, exactly as typed, is or might be meant as a unit."""
    return word in spellings() or word in _SHORTHAND


def factors_of(word: str) -> Factors:
    """The known spellings that a word stands for. A power after it belongs to the last."""
    if word in spellings():
        return ((word, 1),)
    if word in _SHORTHAND:
        return _SHORTHAND[word]
    if word in TWO_MEANINGS:
        raise Refusal(f"the unit {word} has more than one meaning", f"Write {TWO_MEANINGS[word]}.")
    if word.lower() in _caseless():
        return factors_of(_caseless()[word.lower()])
    known = [*spellings(), *_SHORTHAND]
    if candidates := [other for other in known if other.lower() == word.lower()]:
        raise Refusal(
            f"{word} is not a unit: letter case matters", f"Did you mean {' or '.join(candidates)}?"
        )
    if word.lower() in TWO_MEANINGS:
        return factors_of(word.lower())
    raise Refusal(
        f"{word} is not a known unit",
        suggestion(word, known, "Write a unit such as kN, m, MPa or kgf/cm^2."),
    )
