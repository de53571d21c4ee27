"""A CSV or xlsx file as heads and rows, wherever on the sheet they stand."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from reportgen import limits
from reportgen.errors import Location, Refusal, error_at
from reportgen.source.decoding import decode
from reportgen.source.files import Files
from reportgen.source.workbook import UNCALCULATED, workbook_rows
from reportgen.units.spelling import is_unit
from reportgen.units.typography import plain

Cell = str | float

_SEPARATORS = ("\t", ";", "|", ",")
_NUMBER_START = re.compile(r"[+-]?[.,]?\d")
_DATE_OR_TIME = re.compile(r"\d{1,4}([-/.])\d{1,2}\1\d{2,4}(?:[ T]\d.*)?|\d\d?:\d\d:\d\d")
_HEAD = re.compile(
    r"(?P<name>.*?) *(?:\[(?P<square>[^\[\]]*)\]|\((?P<round>(?:[^()]|\([^()]*\))*)\))"
)
_NO_VALUE = re.compile(r"[-?–.]+|#.+|n\.?/?[ad]\.?|nan|none|null|tb[cd]", re.IGNORECASE)
_ROWS_SURVEYED = 200
_LONGEST_HEAD = 300


class Row(NamedTuple):
    number: int
    cells: tuple[Cell, ...]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Head(NamedTuple):
    """`unit` is as typed, and None where the head names none."""

    column: int
    name: str
    unit: str | None


@dataclass(frozen=True, slots=True)
class Sheet:
    """`name` is the worksheet's, and `separator` the CSV file's."""

    file: str
    name: str
    separator: str
    head_row: Row
    heads: tuple[Head, ...]
    rows: list[Row]

    def place(self, row: Row, column: int) -> Location:
        cells = [str(cell) for cell in row.cells] + [""] * (column + 1 - len(row.cells))
        joint = self.separator or " | "
        start = sum(len(cell) + len(joint) for cell in cells[:column])
        return Location(
            self.file, row.number, start + 1, joint.join(cells) + " ", len(cells[column])
        )

    def cell_name(self, row: Row, head: Head) -> str:
        return f"row {row.number}, column {column_letter(head.column)} ({head.name})"

    def stray_column(self, row: Row) -> int | None:
        """A column in which this row has something, and which has no head."""
        headed = {head.column for head in self.heads}
        return next((i for i, cell in enumerate(row.cells) if cell != "" and i not in headed), None)


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def is_numeric(cell: Cell) -> bool:
    if isinstance(cell, float) or cell == UNCALCULATED:
        return True
    return bool(_NUMBER_START.match(plain(cell))) and not _DATE_OR_TIME.fullmatch(cell)


def read_sheet(files: Files, key: str, sheet: str = "") -> Sheet:
    data, shown = files.read(key, limits.DATA_BYTES), files.shown(key)
    separator = ""
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or key.lower().endswith(".xlsx"):
        sheet, cells = workbook_rows(data, key, sheet)
        rows = [row for number, line in cells if (row := _trimmed(number, line)).cells]
    elif sheet:
        raise Refusal(f"{key} is not a workbook, so it has no sheets", "Remove `sheet`.")
    else:
        separator, rows = _csv_rows(decode(data, shown), shown)
    index = _head_index(rows)
    if index is None:
        raise error_at(
            Location(shown, rows[0].number if rows else 1),
            "there is no row of heads with numbers below it",
            "Put heads such as F [kN] above the columns, separated by commas, semicolons or tabs.",
        )
    heads, first = _heads(rows, index)
    return Sheet(shown, sheet, separator, rows[index], heads, rows[first:])


def _trimmed(number: int, line: list[Cell] | list[str]) -> Row:
    cells = [cell.strip() if isinstance(cell, str) else cell for cell in line]
    while cells and cells[-1] == "":
        cells.pop()
    return Row(number, tuple(cells))


def _split(text: str, separator: str, file: str, most: int | None = None) -> list[Row]:
    reader = csv.reader(
        io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=most is None
    )
    rows: list[Row] = []
    cells = 0
    try:
        for line in reader:
            cells += len(line)
            limits.DATA_CELLS.enforce(cells)
            if (row := _trimmed(reader.line_num, line)).cells:
                rows.append(row)
            if len(rows) == most:
                break
    except csv.Error:
        place = Location(file, rows[-1].number + 1 if rows else 1)
        raise error_at(
            place, "a quote in this row is not closed properly", "Export the file again."
        ) from None
    return rows


def _csv_rows(text: str, file: str) -> tuple[str, list[Row]]:
    """The separator is the first that splits the heads; a single column has none."""
    if declared := re.match(r'"?sep=([^\w"\n ])"?(?=\n)', text):
        return declared[1], _split(text[declared.end() :], declared[1], file)
    for separator in _SEPARATORS:
        rows = _split(text, separator, file, _ROWS_SURVEYED) if separator in text else []
        index = _head_index(rows)
        if index is not None and len(rows[index].cells) > 1:
            return separator, _split(text, separator, file)
    separator = "\t" if "\t" in text else "," if re.search(r"(?m)^[^\d\n]+,+$", text) else ";"
    return separator, _split(text, separator, file)


def _head_index(rows: list[Row]) -> int | None:
    """Of the rows of words above the numbers, the one with units, or else the last."""
    surveyed = rows[:_ROWS_SURVEYED]
    numeric = [any(map(is_numeric, row.cells)) for row in surveyed]
    widths = Counter(
        len(row.cells) for row, is_data in zip(surveyed, numeric, strict=True) if is_data
    )
    for least in (max(widths, key=lambda width: (widths[width], width), default=1), 1):
        words: list[int] = []
        for index, row in enumerate(surveyed):
            if numeric[index] and words:
                return _likeliest_head(surveyed, words)
            if not numeric[index] and len(row.cells) >= least:
                words.append(index)
    return None


def _likeliest_head(rows: list[Row], candidates: list[int]) -> int:
    for index in candidates:
        heads = [_head(0, str(cell)) for cell in rows[index].cells]
        if any(head.name and head.unit and is_unit(head.unit) for head in heads):
            return index
    # A first row of data that is all blanks and question marks must not pass for the heads.
    worded = [i for i in candidates if not any(_NO_VALUE.fullmatch(str(c)) for c in rows[i].cells)]
    last = (worded or candidates)[-1]
    return last - 1 if last - 1 in candidates and _is_unit_row(rows[last], rows[last - 1]) else last


def _is_unit_row(row: Row, above: Row) -> bool:
    cells = [str(cell) for cell in row.cells if cell != ""]
    if all(not _head(0, cell).name for cell in cells):
        return True
    units = [cell for cell in cells if cell != "-" and is_unit(cell)]
    return sum(cell != "" for cell in above.cells) > 1 and 2 * len(units) >= len(cells)


def _head(column: int, text: str) -> Head:
    text = " ".join(text.split())
    match = _HEAD.fullmatch(text) if len(text) <= _LONGEST_HEAD else None
    if match is None:
        return Head(column, text, None)
    return Head(
        column, match["name"], match["square"] if match["square"] is not None else match["round"]
    )


def _heads(rows: list[Row], index: int) -> tuple[tuple[Head, ...], int]:
    """The heads, with their units from the row below if they stand there, and the first data row."""
    heads = [
        _head(column, str(cell)) for column, cell in enumerate(rows[index].cells) if cell != ""
    ]
    below = rows[index + 1]
    if any(map(is_numeric, below.cells)) or not _is_unit_row(below, rows[index]):
        return tuple(heads), index + 1
    units = [str(below.cell(head.column)) for head in heads]
    return tuple(
        head._replace(
            unit=head.unit or _head(0, unit).unit or (unit if unit and is_unit(unit) else None)
        )
        for head, unit in zip(heads, units, strict=True)
    ), index + 2
