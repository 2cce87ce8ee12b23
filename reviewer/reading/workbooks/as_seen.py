"""A workbook as rows of text, as its user sees it. Whatever is passed over is named."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from itertools import islice

from reviewer.base.extras import require
from reviewer.base.problems import InputError, Place, Problem, quote, refusal
from reviewer.base.text import some_of
from reviewer.reading import limits
from reviewer.reading.table import Row, Tables, column_name, too_many_columns, too_many_rows
from reviewer.reading.workbooks.formats import shown
from reviewer.reading.workbooks.stored import Cell, Run, StoredSheet

_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
# Raised text between these is part of a unit: m3/h, kg/cm2, min-1, oC. Any other is the mark of a note.
_IN_UNIT = re.compile(
    r"(m|ft)\^[23]\^\s*[/h]|/\s*(c?m|dm|ft|in)\^[23]\^|min\^[-−]1\^|\^[o0°]\^\s*[CF]\b", re.IGNORECASE
)
_PASSED_OVER = {
    "row": "Hidden rows were passed over",
    "column": "Hidden columns were passed over",
    "struck": "Struck-out text was passed over",
    "raised": "Text in superscript was taken for the mark of a note, and left out",
    "stale": "The workbook asks to be recalculated, so the saved values of these formulas may be out of date",
}


def read_workbook(data: bytes, file: str, enough: int | None, keep: Callable[[Row], bool]) -> Tables:
    place, tables = Place(file), Tables([], [])
    try:
        with warnings.catch_warnings(action="ignore"):
            for sheet in _stored(data, place):
                if sheet.is_hidden:
                    tables.notices.append(
                        Problem("", file, None, f"The hidden sheet {quote(sheet.title)} was passed over.")
                    )
                    continue
                reading = _Reading(sheet, place)
                if rows := list(islice(reading.rows(keep), enough)):
                    tables.sheets.append(rows)
                tables.notices.extend(reading.notices())
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise nearly anything from the zip and XML layers
        kind = file.rpartition(".")[2].lower()
        cause = f"This is not an .{kind} workbook that can be read ({error}). Save it again, with no password."
        raise refusal(place, cause) from None
    return tables


def _stored(data: bytes, place: Place) -> Iterator[StoredSheet]:
    """By its content, since programs give .xls to anything."""
    if data.startswith(_OLD_OFFICE):
        require("xlrd", "xlsx", place)
        from reviewer.reading.workbooks.xls import sheets_of_xls

        return sheets_of_xls(data)
    archive = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        size = limits.WORKBOOK_UNPACKED_BYTES // 2**20
        raise refusal(place, f"Unpacked, the workbook is larger than the limit of {size} MB.")
    if "content.xml" in archive.namelist():
        require("odfdo", "xlsx", place)
        from reviewer.reading.workbooks.ods import sheets_of_ods

        return sheets_of_ods(data, archive, place)
    require("openpyxl", "xlsx", place)
    from reviewer.reading.workbooks.xlsx import sheets_of_xlsx

    return sheets_of_xlsx(data, archive, place)


class _Reading:
    """Of one sheet."""

    def __init__(self, sheet: StoredSheet, place: Place) -> None:
        self.sheet, self.place = sheet, place
        self.passed_over: dict[str, dict[str, str]] = {what: {} for what in _PASSED_OVER}

    def notices(self) -> Iterator[Problem]:
        for what, found in self.passed_over.items():
            if found:
                names = some_of([f"{name} {text}".strip() for name, text in found.items()], 25)
                yield Problem(
                    "", self.place.file, None, f"{_PASSED_OVER[what]}, on {quote(self.sheet.title)}: {names}."
                )

    def rows(self, keep: Callable[[Row], bool]) -> Iterator[Row]:
        for line, stored, state in self.sheet.rows:
            if not stored:
                continue
            if line > limits.WORKBOOK_ROWS:
                raise too_many_rows(self.place)
            width = max(cell.column for cell in stored) + 1
            if width > limits.COLUMNS:
                raise too_many_columns(self.place)
            cells, concealed, marked = [""] * width, {}, list[tuple[str, int]]()
            for cell in stored:
                text = _text(cell, marked)
                if not cell.is_hidden:
                    cells[cell.column] = text
                elif text:
                    concealed[cell.column] = text
                    self.passed_over["column"].setdefault(column_name(cell.column), f"({quote(text)})")
            row = Row(line, cells, self.sheet.title, None, state == "filtered", concealed or None)
            if state != "shown" and any(cells) and not keep(row):
                self.passed_over["row"][str(line)] = ""
            elif any(cells):
                for what, column in marked:
                    self.passed_over[what][row.cell_name(column)] = ""
                yield row
            elif any(what == "struck" for what, _ in marked):
                self.passed_over["struck"][f"row {line}"] = ""


def _text(cell: Cell, marked: list[tuple[str, int]]) -> str:
    """Adds to `marked` what was left out of the cell, or is doubtful in it."""
    value = cell.value
    if isinstance(value, list):
        value = _joined(value, lambda what: marked.append((what, cell.column)))
    elif cell.is_struck:
        marked.append(("struck", cell.column))
        return ""
    if cell.is_stale:
        marked.append(("stale", cell.column))
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return shown(value, cell.number_format)
    text = _ESCAPED.sub(lambda code: chr(int(code[1], 16)), str(value))
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()


def _joined(runs: list[Run], mark: Callable[[str], None]) -> str:
    if any(run.is_struck and run.text.strip() for run in runs):
        mark("struck")
    runs, parts = [run for run in runs if not run.is_struck], list[str]()
    for index, run in enumerate(runs):
        text = run.text
        if run.is_raised and text.strip():
            before, after = "".join(parts)[-6:], "".join(later.text for later in runs[index + 1 : index + 3])
            if not _IN_UNIT.search(f"{before}^{text.strip()}^{after}"):
                mark("raised")
                text = " "
            elif text.strip() in "o0":
                text = "°"
        parts.append(text)
    return "".join(parts)
