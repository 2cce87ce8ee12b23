"""A workbook as pages, and a curve that is printed as a table."""

from collections.abc import Sequence
from typing import NamedTuple

from reviewer.base.problems import InputError
from reviewer.importing.curve_file import curve_in, curve_table
from reviewer.importing.sheets.context import is_value, unwrapped
from reviewer.importing.sheets.phrases import Layout, Phrase
from reviewer.reading.page import Box, Page, Word, union
from reviewer.reading.table import Row, fault_of

_COLUMN, _ROW, _SIZE = 150, 16, 10  # points
_FEWEST_POINTS = 3  # one row is a duty point


class TabledCurve(NamedTuple):
    points: list[dict[str, str]]
    page: int
    box: Box
    words: set[Word]
    fault: str = ""


def page_of(rows: list[Row], number: int) -> Page:
    """Empty columns are closed up, since merged cells leave them."""
    columns = {
        index: place
        for place, index in enumerate(sorted({i for row in rows for i, cell in enumerate(row.cells) if cell}))
    }
    words, top, last = [], 0, 0
    for row in rows:
        top, last = top + _ROW * min(row.line - last, 2), row.line
        for index, cell in enumerate(row.cells):
            if cell and not fault_of(cell):
                box = Box(_COLUMN * columns[index] + 4, top, _COLUMN * (columns[index] + 1) - 4, top + _SIZE)
                words.append(Word(" ".join(cell.split()), box, _SIZE, cell=row.cell_place("", index).cell or ""))
    return Page(number, _COLUMN * len(columns), top + 2 * _ROW, words, [], [], [], rows[0].sheet or "table")


def curves_in(page: Layout, number: int) -> list[TabledCurve]:
    return _curves_in(page, number) or _curves_in(unwrapped(page), number)


def _curves_in(page: Layout, number: int) -> list[TabledCurve]:
    found = []
    for phrase in page.phrases:
        headings = page.row_of(phrase)
        if headings[:1] == [phrase] and curve_table([Row(0, [one.text for one in headings])]):
            cells: list[Sequence[Phrase | None]] = [headings, *_rows_under(headings, page)]
            rows = [Row(line, [one.text if one else "" for one in row]) for line, row in enumerate(cells)]
            if sum(any(cell[:1].isdigit() for cell in row.cells) for row in rows) >= _FEWEST_POINTS:
                words = {word for row in cells for one in row if one for word in one.words}
                table = TabledCurve([], number, union(word.box for word in words), words)
                try:
                    found.append(table._replace(points=[dict(point) for point in curve_in(rows, "").points]))
                except InputError as error:
                    found.append(table._replace(fault=error.problems[0].message))
    return found


def _rows_under(headings: list[Phrase], page: Layout) -> list[list[Phrase | None]]:
    rows: list[list[Phrase | None]] = []
    last = headings
    while below := [one for above in last if (one := page.next_to(above, 1, 2.5))]:
        last = [
            one
            for one in page.row_of(min(below, key=lambda one: one.box.top))
            if _heading_of(one, headings) is not None
        ]
        cells = {_heading_of(one, headings): one for one in last}
        if len(cells) < len(last) or 2 * sum(map(is_value, last)) <= len(last):
            break
        rows.append([cells.get(index) for index in range(len(headings))])
    return rows


def _heading_of(cell: Phrase, headings: list[Phrase]) -> int | None:
    index = max(range(len(headings)), key=lambda index: headings[index].box.across(cell.box))
    return index if headings[index].box.across(cell.box) > -3 * cell.size else None
