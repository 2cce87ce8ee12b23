"""A table as rows of text, whichever country's spreadsheet wrote it."""

import csv
import io
import re
from pathlib import Path
from typing import NamedTuple

from reviewer.problems import Place, refusal
from reviewer.reading.text import read_text

# Stands in a workbook's cell whose formula was never calculated. It is not empty, and not a number.
UNSAVED = "=formula with no saved value"

_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?\s*$', re.IGNORECASE)
_SAMPLE_LINES = 200


class Row(NamedTuple):
    line: int
    cells: list[str]
    sheet: str | None = None

    def cell(self, index: int) -> str:
        return self.cells[index] if index < len(self.cells) else ""

    def place(self, file: str, index: int) -> Place:
        """Where a cell is: by line in a text file, by sheet and cell in a workbook."""
        return Place(file, self.line, f"{self.sheet}!{self.cell_name(index)}" if self.sheet else None)

    def cell_name(self, index: int) -> str:
        """
        >>> Row(7, []).cell_name(27)
        'AB7'
        """
        letters = ""
        while index >= 0:
            letters, index = chr(ord("A") + index % 26) + letters, index // 26 - 1
        return f"{letters}{self.line}"


def read_sheets(path: Path) -> list[list[Row]]:
    """The tables in a CSV file or a workbook."""
    if path.suffix.lower() == ".xlsx":
        from reviewer.reading.workbook import read_workbook

        return list(read_workbook(path).values())
    return [parse_csv(read_text(path), path.as_posix())]


def parse_csv(text: str, file: str) -> list[Row]:
    """The rows that are not blank."""
    first, newline, rest = text.partition("\n")
    if declared := _SEPARATOR_LINE.match(first):
        separator, text = declared[1], newline + rest
    else:
        separator = _separator(text)
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=separator != " ")
    try:
        return [Row(reader.line_num, [cell.strip() for cell in row]) for row in reader if "".join(row).strip()]
    except csv.Error as error:
        raise refusal(Place(file, reader.line_num), f"This is not valid CSV: {error}.") from None


def _separator(text: str) -> str:
    """csv.Sniffer takes decimal commas for separators, so a tab or semicolon on most lines wins."""
    lines = [line for line in text.split("\n", _SAMPLE_LINES)[:_SAMPLE_LINES] if line.strip()]
    counts = {separator: sum(separator in line for line in lines) for separator in _SEPARATORS}
    most = max(counts.values())
    return next(separator for separator, count in counts.items() if count > most * 0.6 or not most)
