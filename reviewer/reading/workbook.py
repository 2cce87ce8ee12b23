"""An Excel workbook as rows of text."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, closing
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from reviewer.base.extras import require
from reviewer.base.problems import InputError, Place, refusal
from reviewer.reading import limits
from reviewer.reading.table import UNSAVED, Row, Stored, too_many_columns, too_many_rows
from reviewer.reading.text import read_bytes
from reviewer.units.numbers import exact_figure

_EXCEL_ROWS = 2**20
_FAR_CELL = re.compile(rb' r="[A-Z]{3}[0-9]')
_FAR_VALUE = re.compile(rb' r="[A-Z]{3}[0-9][^>/]{0,99}+><(?!/)')
_FORMULA = re.compile(rb"[<:]f[ />]")


class _Survey(NamedTuple):
    has_formulas: bool
    last_column: int | None  # set where blank cells are formatted far to the right


def read_workbook(path: Path, enough: int | None = None) -> dict[str, list[Row]]:
    """The rows that are not blank, of each visible sheet that has any."""
    place = Place(path.as_posix())
    openpyxl = require("openpyxl", "xlsx", place)
    data = read_bytes(path, limits.WORKBOOK_BYTES)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            survey = _survey(archive, place)
        with warnings.catch_warnings(action="ignore"), ExitStack() as stack:
            # One reading gives the saved values; only a second shows a formula that has none.
            books = [
                stack.enter_context(closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=saved)))
                for saved in ((True, False) if survey.has_formulas else (True,))
            ]
            titles = [sheet.title for sheet in books[0].worksheets if sheet.sheet_state == "visible"]
            sheets = {t: list(islice(_rows([book[t] for book in books], survey, place), enough)) for t in titles}
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise nearly anything from the zip and XML layers
        raise refusal(place, f"This is not an .xlsx workbook that can be read ({error}). Save it again.") from None
    return {title: rows for title, rows in sheets.items() if rows}


def _survey(archive: zipfile.ZipFile, place: Place) -> _Survey:
    """Enforces the limits. Searching the XML takes milliseconds, where parsing it takes seconds."""
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        size = limits.WORKBOOK_UNPACKED_BYTES // 2**20
        raise refusal(place, f"Unpacked, the workbook is larger than the limit of {size} MB.")
    sheets = [archive.read(entry) for entry in archive.infolist() if "sheet" in entry.filename.lower()]
    if sum(sheet.count(b"</row>") for sheet in sheets) > limits.WORKBOOK_ROWS:
        raise too_many_rows(place)
    wide = [sheet for sheet in sheets if _FAR_CELL.search(sheet)]
    if any(map(_FAR_VALUE.search, wide)):
        raise too_many_columns(place)
    return _Survey(not sheets or any(map(_FORMULA.search, sheets)), limits.COLUMNS if wide else None)


def _rows(readings: list[Any], survey: _Survey, place: Place) -> Iterator[Row]:
    for sheet in readings:
        sheet.reset_dimensions()  # some programs write a wrong size, which would cut the sheet short
    for line, row in enumerate(zip(*(s.iter_rows(max_col=survey.last_column) for s in readings), strict=True), 1):
        if line > _EXCEL_ROWS:
            raise too_many_rows(place)
        cells = [_text(cell, typed.data_type == "f") for cell, typed in zip(row[0], row[-1], strict=True)]
        if any(cells):
            if line > limits.WORKBOOK_ROWS:
                raise too_many_rows(place)
            yield Row(line, cells, readings[0].title)


def _text(cell: Any, is_formula: bool) -> str:
    value = cell.value
    if value is None:
        # A formula that gave empty text has saved that much.
        return UNSAVED if is_formula and cell.data_type != "str" else ""
    if isinstance(value, datetime.datetime):
        return value.date().isoformat()
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        return str(value).strip()
    number_format = cell.number_format or ""
    is_share = "%" in number_format and not any(literal in number_format for literal in ('%"', "\\%"))
    return Stored(f"{exact_figure(value * 100)} %" if is_share else exact_figure(value))
