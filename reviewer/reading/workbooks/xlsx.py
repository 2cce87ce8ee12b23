"""The cells of an .xlsx or .xlsm workbook, by openpyxl.

Its streaming parser is used directly. The public streaming mode drops fonts within a cell and what is hidden, and
the other mode holds every cell in memory.
"""

import io
import re
import zipfile
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

from reviewer.base.problems import Place
from reviewer.reading import limits
from reviewer.reading.table import UNSAVED, too_many_columns, too_many_rows
from reviewer.reading.workbooks.stored import Cell, Run, StoredRow, StoredSheet

_FAR_VALUE = re.compile(rb' r="[A-Z]{3}[0-9][^>/]{0,99}+><(?!/)')
_RECALCULATE = re.compile(rb'fullCalcOnLoad="(1|true)"')
# A filter that is on: it has a column with a condition in it.
_FILTER = re.compile(
    rb'autoFilter [^>]*?ref="\$?[A-Z]+\$?([0-9]+)[^>]*+>(?:\s*<[^>]*/>)*+\s*<(?:\w+:)?filterColumn[^>]*+>\s*<(?!/)'
)
_FILTER_MODE = re.compile(rb'filterMode="(1|true)"')


class _Parser(WorkSheetParser):
    def parse_cell(self, element: Any) -> Any:
        cell: dict[str, Any] = dict(super().parse_cell(element))
        # A formula that gave empty text has saved that much.
        cell["is_formula"] = element.find(FORMULA_TAG) is not None and element.get("t") != "str"
        return cell


def sheets_of_xlsx(data: bytes, archive: zipfile.ZipFile, place: Place) -> Iterator[StoredSheet]:
    # Searching the XML takes milliseconds, where parsing it takes seconds.
    parts = [archive.read(entry) for entry in archive.infolist() if re.search("(?i)sheet|workbook", entry.filename)]
    if sum(part.count(b"</row>") for part in parts) > limits.WORKBOOK_ROWS:
        raise too_many_rows(place)
    if any(map(_FAR_VALUE.search, parts)):
        raise too_many_columns(place)
    is_stale = any(map(_RECALCULATE.search, parts))
    with closing(openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, rich_text=True)) as book:
        for sheet in book.worksheets:
            yield StoredSheet(sheet.title, sheet.sheet_state != "visible", _rows(sheet, archive, is_stale))


def _filtered_below(xml: bytes, name: str, archive: zipfile.ZipFile) -> float:
    """The row of a filter's headings, on the sheet or on a table in it."""
    rels = get_rels_path(name)  # type: ignore[no-untyped-call]
    related: Any = get_dependents(archive, rels) if rels in archive.namelist() else ()
    tables = [archive.read(one.target) for one in related if one.Type.endswith("/table")]
    rows = [int(found[1]) for part in (xml, *tables) if (found := _FILTER.search(part))]
    return min(rows, default=0 if _FILTER_MODE.search(xml) else float("inf"))


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(size, 1)) == 0


def _rows(sheet: Any, archive: zipfile.ZipFile, is_stale: bool) -> Iterator[StoredRow]:
    book, xml = sheet.parent, archive.read(sheet._worksheet_path)
    filtered_below = _filtered_below(xml, sheet._worksheet_path, archive)
    parser: Any = _Parser(io.BytesIO(xml), sheet._shared_strings, True, book.epoch, book._date_formats, rich_text=True)

    @cache
    def style(number: int) -> tuple[str, bool]:
        cell = ReadOnlyCell(sheet, 1, 1, None, style_id=number)
        return cell.number_format or "", bool(cell.font.strike)

    @cache
    def is_column_hidden(number: int) -> bool:
        spans = parser.column_dimensions.values()
        return any(int(span["min"]) <= number <= int(span["max"]) and _is_hidden(span, "width") for span in spans)

    for line, found in parser.parse():
        cells = []
        for one in found:
            value, (number_format, is_struck) = one["value"], style(one["style_id"])
            is_doubtful = one["is_formula"] and is_stale
            # A program that cannot calculate saves no value, or saves 0 and asks Excel to do it.
            if (one["is_formula"] and value is None) or (is_doubtful and value == 0):
                value, is_doubtful = UNSAVED, False
            elif isinstance(value, CellRichText):
                value = [_run(piece, is_struck) for piece in value]
            if value is not None and value != "":
                column = one["column"]
                cells.append(Cell(column - 1, value, number_format, is_struck, is_column_hidden(column), is_doubtful))
        if not _is_hidden(parser.row_dimensions.pop(str(line), {}), "ht"):
            yield StoredRow(line, cells)
        else:
            yield StoredRow(line, cells, "filtered" if line > filtered_below else "hidden")


def _run(piece: str | TextBlock, is_cell_struck: bool) -> Run:
    if isinstance(piece, TextBlock):
        return Run(piece.text or "", bool(piece.font.strike), piece.font.vertAlign == "superscript")
    return Run(piece, is_cell_struck)
