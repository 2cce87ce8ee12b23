"""An Excel workbook as rows of text."""

import datetime
import io
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

from reviewer.extras import require
from reviewer.problems import InputError, Place, refusal
from reviewer.reading import limits
from reviewer.reading.table import UNSAVED, Row
from reviewer.reading.text import read_bytes

_EXCEL_ROWS = 2**20


def read_workbook(path: Path) -> dict[str, list[Row]]:
    """The rows that are not blank, of each visible sheet that has any."""
    place = Place(path.as_posix())
    openpyxl = require("openpyxl", "xlsx", place)
    data = read_bytes(path, limits.WORKBOOK_BYTES)
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive, place)
        # One reading gives the saved values; only the other shows a formula that has none.
        with (
            warnings.catch_warnings(action="ignore"),
            closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)) as values,
            closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True)) as formulas,
        ):
            visible = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
            sheets = {sheet.title: list(_rows(sheet, formulas[sheet.title], place)) for sheet in visible}
    except InputError:
        raise
    except Exception as error:  # a damaged workbook can raise nearly anything from the zip and XML layers
        raise refusal(place, f"This is not an .xlsx workbook that can be read ({error}). Save it again.") from None
    return {title: rows for title, rows in sheets.items() if rows}


def _check_size(archive: zipfile.ZipFile, place: Place) -> None:
    if sum(entry.file_size for entry in archive.infolist()) > limits.WORKBOOK_UNPACKED_BYTES:
        size = limits.WORKBOOK_UNPACKED_BYTES // 2**20
        raise refusal(place, f"Unpacked, the workbook is larger than the limit of {size} MB.")
    # Counting the tags takes milliseconds, where parsing that many rows takes seconds.
    sheets = [entry for entry in archive.infolist() if "worksheets/" in entry.filename]
    if sum(archive.read(entry).count(b"</row>") for entry in sheets) > limits.WORKBOOK_ROWS:
        raise _too_many_rows(place)


def _too_many_rows(place: Place) -> InputError:
    return refusal(place, f"The workbook has more rows than the limit of {limits.WORKBOOK_ROWS:,}.")


def _rows(values: Any, formulas: Any, place: Place) -> Iterator[Row]:
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs write a wrong size, which would cut the sheet short
    for line, (saved, typed) in enumerate(zip(values.rows, formulas.rows, strict=True), 1):
        if line > _EXCEL_ROWS:
            raise _too_many_rows(place)
        cells = [_text(cell, formula.data_type == "f") for cell, formula in zip(saved, typed, strict=True)]
        if any(cells):
            if line > limits.WORKBOOK_ROWS:
                raise _too_many_rows(place)
            yield Row(line, cells, values.title)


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
    figure = f"{value * 100 if is_share else value:.12g}"
    if len(figure.partition(".")[2]) == 3:
        figure += "0"  # a stored number's point is never a thousands mark
    return f"{figure} %" if is_share else figure
