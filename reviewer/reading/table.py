"""A table as rows of text, whichever country's spreadsheet wrote it."""

import csv
import io
import re
from itertools import accumulate
from typing import NamedTuple

from reviewer.base.problems import InputError, Place, Problem, refusal
from reviewer.reading import limits

# Stands in a workbook's cell whose formula was never calculated. It is not empty, and not a number.
UNSAVED = "=formula with no saved value"
_ERROR_VALUE = re.compile(r"#(REF!|DIV/0!|VALUE!|NAME\?|NUM!|NULL!|N/A|SPILL!|CALC!)|Err:5[0-9]{2}")

_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=([^\w"])"?[\s,;]*$', re.IGNORECASE)
_QUOTED = re.compile(r'(?<![^\t;,|\n ])"[^"]*+"')
_VALUE = re.compile(r"[\t;,|][0-9]")
_SAMPLE_LINES = 200
TITLE_ROWS = 100
_TITLE_CELLS = 1000


class Stored(str):
    """A number from a workbook, which says nothing of how its author writes decimals."""

    __slots__ = ()


class Row(NamedTuple):
    line: int
    cells: list[str]
    sheet: str | None = None
    number: int | None = None  # as a spreadsheet counts the rows of a text file, whose cells may hold line ends
    is_filtered: bool = False  # out of sight only because a filter is on
    concealed: dict[int, str] | None = None  # what its hidden columns hold

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    def place(self, file: str, index: int) -> Place:
        """Where a cell is: by line in a text file, by sheet and cell in a workbook."""
        return self.cell_place(file, index) if self.sheet else Place(file, self.line)

    def cell_place(self, file: str, index: int) -> Place:
        """By cell in a text file too, for a table that is too wide to search along a line."""
        return Place(file, self.line, f"{self.sheet}!{self.cell_name(index)}" if self.sheet else self.cell_name(index))

    def cell_name(self, index: int) -> str:
        return f"{column_name(index)}{self.number or self.line}"


class Tables(NamedTuple):
    sheets: list[list[Row]]  # the rows that are not blank, of each sheet that has any
    notices: list[Problem]  # what was passed over


def column_name(index: int) -> str:
    """
    >>> column_name(27)
    'AB'
    """
    letters = ""
    while index >= 0:
        letters, index = chr(ord("A") + index % 26) + letters, index // 26 - 1
    return letters


def fault_of(cell: str) -> str | None:
    """Why a cell holds no value, although it is not empty."""
    if cell == UNSAVED:
        return "This formula has no saved value. Open the workbook, recalculate it, and save it again."
    return f"The spreadsheet shows the error {cell} here. Correct it." if _ERROR_VALUE.fullmatch(cell) else None


def parse_csv(text: str, file: str) -> list[Row]:
    """The rows that are not blank."""
    first, _, rest = text.partition("\n")
    declared = _SEPARATOR_LINE.match(first)
    separator, text = (declared[1], rest) if declared else (_separator(text), text)
    if separator != " ":
        text = re.sub(rf'" ++(?={re.escape(separator)}|$)', '"', text, flags=re.MULTILINE)
    # Strict, or a quote that is never closed would swallow the rows below it.
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != " ", strict=True)
    rows: list[Row] = []
    line = start = 2 if declared else 1
    try:
        for number, cells in enumerate(reader, 1):
            if "".join(cells).strip():
                if "".join(cells[limits.COLUMNS :]).strip():
                    raise too_many_columns(Place(file, line))
                if len(rows) == limits.WORKBOOK_ROWS:
                    raise too_many_rows(Place(file))
                rows.append(Row(line, [cell.strip() for cell in cells[: limits.COLUMNS]], None, number))
            line = start + reader.line_num
    except csv.Error as error:
        message = f"This is not valid CSV ({error}). Is a quote in this row left open?"
        raise refusal(Place(file, line), message) from None
    return rows


def top_rows(rows: list[Row]) -> list[Row]:
    """Those in which the headings may stand, under any titles."""
    cells = accumulate((sum(map(bool, row.cells)) for row in rows[:TITLE_ROWS]), initial=0)
    return [row for row, above in zip(rows[:TITLE_ROWS], cells, strict=False) if above < _TITLE_CELLS]


def too_many_rows(place: Place) -> InputError:
    return refusal(place, f"There are more rows than the limit of {limits.WORKBOOK_ROWS:,}.")


def too_many_columns(place: Place) -> InputError:
    return refusal(place, f"There are more columns than the limit of {limits.COLUMNS}.")


def shifted_rows(header: Row, body: list[Row], any_text: bool = False) -> list[Row]:
    """The rows of a text file in which a stray separator, such as a decimal comma, may have moved values along.

    A remark past the last heading is harmless in a table of figures; `any_text` is for a table that has words too.
    """
    # Some programs end every row with a separator, but not the headings.
    width = len(header.cells)
    usual = max(width, min((len(row.cells) for row in body if len(row.cells) >= width), default=0))
    return [
        row
        for row in body
        if row.sheet is None
        and (
            any(cell if any_text else cell[:1].isdigit() for cell in row.cells[width:])
            or (len(row.cells) > usual and not row.cells[-1])
        )
    ]


def _separator(text: str) -> str:
    """csv.Sniffer takes decimal commas for separators, so a tab or semicolon on most lines wins."""
    unquoted = _QUOTED.sub(lambda cell: "0" if cell[0][1].isdigit() else "_", text).lstrip()
    lines = [line.strip() for line in unquoted.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES]]
    # Titles have commas of their own, so only rows of values are counted; remarks in those have semicolons,
    # so one that also stands between the headings is preferred.
    values = [line for line in lines if _VALUE.search(line)] or lines
    headings = "".join(line for line in lines if not _VALUE.search(line))
    counts = {separator: sum(separator in line for line in values) for separator in _SEPARATORS}
    usual = [separator for separator, count in counts.items() if count > max(counts.values()) * 0.6]
    return next((separator for separator in usual if separator in headings), usual[0] if usual else ",")
