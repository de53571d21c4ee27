"""The summary as CSV and xlsx, written row by row. Text stays text in both.

The workbook is written directly, because openpyxl takes longer over a row than calculating it does.
"""

import csv
import io
import re
import zipfile
from collections.abc import Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape

from reportgen.batch.worker import NO_VALUE

_FORMULA_START = re.compile(r"\s*[-=+@]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_000
_OFFICE = "http://schemas.openxmlformats.org"
_TYPE = "application/vnd.openxmlformats-"
_RELATIONS = f'<Relationships xmlns="{_OFFICE}/package/2006/relationships"><Relationship Id="a" '
_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_OFFICE}/package/2006/content-types">'
    f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
    f'<Override PartName="/xl/workbook.xml" '
    f'ContentType="{_TYPE}officedocument.spreadsheetml.sheet.main+xml"/>'
    f'<Override PartName="/xl/sheet.xml" ContentType="{_TYPE}officedocument.spreadsheetml.worksheet+xml"/>'
    "</Types>",
    "_rels/.rels": f'{_RELATIONS}Type="{_OFFICE}/officeDocument/2006/relationships/officeDocument" '
    'Target="xl/workbook.xml"/></Relationships>',
    "xl/_rels/workbook.xml.rels": f'{_RELATIONS}Type="{_OFFICE}/officeDocument/2006/relationships/worksheet" '
    'Target="sheet.xml"/></Relationships>',
    "xl/workbook.xml": f'<workbook xmlns="{_OFFICE}/spreadsheetml/2006/main" '
    f'xmlns:r="{_OFFICE}/officeDocument/2006/relationships">'
    '<sheets><sheet name="Summary" sheetId="1" r:id="a"/></sheets></workbook>',
}
_SHEET_START = (
    f'<worksheet xmlns="{_OFFICE}/spreadsheetml/2006/main"><sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" state="frozen"/></sheetView></sheetViews>'
    '<sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>'
)


class Line(NamedTuple):
    """Texts, then numbers joined by spaces, then texts again."""

    first: Sequence[str]
    numbers: str = ""
    last: Sequence[str] = ()


class Summary:
    """Takes lines as they come, so that little is left to do when the last row is calculated."""

    def __init__(self, separator: str) -> None:
        self._separator = separator
        self._csv, self._xlsx = io.BytesIO(), io.BytesIO()
        self._text = io.TextIOWrapper(self._csv, encoding="utf-8-sig", newline="")
        self._writer = csv.writer(self._text, delimiter=separator)
        self._archive = zipfile.ZipFile(self._xlsx, "w", zipfile.ZIP_DEFLATED, compresslevel=1)
        for name, content in _PARTS.items():
            with self._archive.open(name, "w") as part:
                part.write(content.encode())
        self._sheet = io.TextIOWrapper(self._archive.open("xl/sheet.xml", "w"), encoding="utf-8")
        self._sheet.write(_SHEET_START)

    def add(self, line: Line) -> None:
        self._writer.writerow(_csv_cells(line, self._separator))
        self._sheet.write(_xml_row(line))

    def finish(self) -> tuple[bytes, bytes]:
        """The CSV file and the workbook."""
        self._sheet.write("</sheetData></worksheet>")
        self.close()
        self._text.flush()
        return self._csv.getvalue(), self._xlsx.getvalue()

    def close(self) -> None:
        self._sheet.close()
        self._archive.close()


def _csv_cells(line: Line, separator: str) -> list[str]:
    """With semicolons come decimal commas, as spreadsheets expect in such countries."""
    numbers = line.numbers.replace(".", ",") if separator == ";" else line.numbers
    cells = ("" if cell == NO_VALUE else cell for cell in numbers.split())
    return [*map(_inert, line.first), *cells, *map(_inert, line.last)]


def _inert(text: str) -> str:
    """A spreadsheet would run =…; an apostrophe tells it not to."""
    return f"'{text}" if _FORMULA_START.match(text) else text


def _xml_row(line: Line) -> str:
    numbers = f"<c><v>{line.numbers.replace(' ', '</v></c><c><v>')}</v></c>" if line.numbers else ""
    cells = (
        *map(_xml_text, line.first),
        numbers.replace(f"<v>{NO_VALUE}</v>", ""),
        *map(_xml_text, line.last),
    )
    return f"<row>{''.join(cells)}</row>"


def _xml_text(text: str) -> str:
    safe = escape(_NOT_XML.sub(" ", text[:_LONGEST_TEXT]))
    return f'<c t="inlineStr"><is><t xml:space="preserve">{safe}</t></is></c>' if text else "<c/>"
