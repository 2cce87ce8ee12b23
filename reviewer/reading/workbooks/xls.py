"""The cells of an .xls workbook, by xlrd."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from reviewer.reading.workbooks.stored import Cell, Run, StoredRow, StoredSheet

_SHEET, _FILTER_MODE, _END = 0x0085, 0x009B, 0x000A  # the numbers of records in the file
_WORKSHEET, _SUPERSCRIPT = 0, 1


def sheets_of_xls(data: bytes) -> Iterator[StoredSheet]:
    book = xlrd.open_workbook(file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    for sheet, has_filter in zip(book.sheets(), _filters(data), strict=True):
        yield StoredSheet(sheet.name, bool(sheet.visibility), _rows(sheet, has_filter))


def _filters(data: bytes) -> Iterator[bool]:
    """Whether each sheet has a filter on, which xlrd does not say."""
    document = CompDoc(data, logfile=io.StringIO())
    stream = document.get_named_stream("Workbook") or document.get_named_stream("Book")

    def records(at: int) -> Iterator[tuple[int, int]]:
        while (record := struct.unpack_from("<HH", stream, at))[0] != _END:
            yield record[0], at + 4
            at += 4 + record[1]

    for start, _, kind in (struct.unpack_from("<IBB", stream, at) for number, at in records(0) if number == _SHEET):
        if kind == _WORKSHEET:
            yield any(number == _FILTER_MODE for number, _ in records(start))


def _rows(sheet: Any, has_filter: bool) -> Iterator[StoredRow]:
    for index in range(sheet.nrows):
        filled = (column for column, cell in enumerate(sheet.row(index)) if cell.value != "")
        cells, info = [_cell(sheet, index, column) for column in filled], sheet.rowinfo_map.get(index)
        if info and (info.hidden or not info.height):
            yield StoredRow(index + 1, cells, "filtered" if has_filter else "hidden")
        else:
            yield StoredRow(index + 1, cells)


def _cell(sheet: Any, row: int, column: int) -> Cell:
    book, cell, info = sheet.book, sheet.cell(row, column), sheet.colinfo_map.get(column)
    style, value = book.xf_list[cell.xf_index], cell.value
    if cell.ctype == xlrd.XL_CELL_DATE:
        value = xlrd.xldate_as_datetime(value, book.datemode)
    elif cell.ctype == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif cell.ctype == xlrd.XL_CELL_ERROR:
        value = xlrd.error_text_from_code.get(value, "#N/A")
    elif changes := sheet.rich_text_runlist_map.get((row, column)):
        starts, fonts = zip((0, style.font_index), *changes, strict=True)
        pieces = zip(starts, (*starts[1:], None), (book.font_list[font] for font in fonts), strict=True)
        value = [Run(value[a:b], bool(font.struck_out), font.escapement == _SUPERSCRIPT) for a, b, font in pieces]
    number_format = book.format_map[style.format_key].format_str or "" if style.format_key in book.format_map else ""
    is_struck, is_hidden = book.font_list[style.font_index].struck_out, info and (info.hidden or not info.width)
    return Cell(column, value, number_format, bool(is_struck), bool(is_hidden))
