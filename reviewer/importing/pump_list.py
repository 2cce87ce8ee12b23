"""The pumps in a list, and what else in it was passed over."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from reviewer.base.problems import InputError, Place, Problem, problem_at, quote, refusal
from reviewer.base.text import some_of
from reviewer.importing.columns import TAG, Column, Table, cell_problem, faults_in, table_in
from reviewer.importing.documents import no_document
from reviewer.importing.fields import takes_unit
from reviewer.importing.lacking_units import lacking_units
from reviewer.importing.mapping import FLAG, Mapped
from reviewer.importing.rows import ListedPump
from reviewer.reading import limits
from reviewer.reading.headings import decimal_mark, looks_like_npsh
from reviewer.reading.sheets import read_sheets
from reviewer.reading.table import Row, Tables, fault_of, shifted_rows

_PROSE = re.compile(r"[^\W\d]{4}[\s:]|^\D*$")
_TOTAL = re.compile(r"(sub|grand )?totals?:?|sum", re.IGNORECASE)
_NO_HEADINGS = "No row of headings was found, such as Tag, Rated flow (m3/h). Name the tag's with --map 'Item=tag'."
_MOST_NAMED = 40


class PumpList(NamedTuple):
    pumps: list[ListedPump]
    notices: list[Problem]
    mapped: set[str]  # the mapped headings that it has, as typed


def read_list_sheets(path: Path, enough: int | None = None) -> Tables:
    """A row that a filter hides is still a pump."""
    return read_sheets(path, enough, lambda row: row.is_filtered, limits.WORKBOOK_BYTES)


def pump_list_in(path: Path, found: Tables, mapped: Mapped) -> PumpList:
    """Raises InputError if the list as a whole cannot be read."""
    file, tables, notices = path.as_posix(), [], list(found.notices)
    for rows in found.sheets:
        if table := table_in(rows, mapped):
            tables.append(table)
        else:
            message = f"The sheet {quote(rows[0].sheet)} was not used: it has no heading for the tag."
            notices.append(problem_at(Place(file), message))
    if not tables:
        raise no_document(path, found, f"Nor is it a pump list. {_NO_HEADINGS}")
    if faults := [fault for table in tables for fault in faults_in(table, file)]:
        raise InputError(*faults, *found.notices)
    if lacking := lacking_units(tables, file):
        raise InputError(*lacking.problems, *found.notices, to_paste=lacking.to_paste)
    pumps: list[ListedPump] = []
    for table in tables:
        notices += _unused_columns(table, file)
        pumps += _pumps(table, file, notices)
    if not pumps:
        raise InputError(problem_at(Place(file), "There are no pumps under the headings."), *found.notices)
    columns = (column for table in tables for column in (*table.used, *table.unused))
    return PumpList(pumps, notices, {column.meaning.heading for column in columns if column.meaning})


def refuse_unused_flags(mapped: Mapped, lists: list[PumpList]) -> None:
    """A slip in --map would leave a column out."""
    for meaning in mapped.values():
        if meaning.place == FLAG and not any(meaning.heading in one.mapped for one in lists):
            subject = f"{lists[0].pumps[0].file} has no" if len(lists) == 1 else "No pump list that is named has the"
            raise refusal(FLAG, f"{subject} heading {quote(meaning.heading)}.")


def _unused_columns(table: Table, file: str) -> Iterator[Problem]:
    def name(column: Column) -> str:
        return quote(column.heading) if column.heading else f"under {table.header.cell_name(column.index)}"

    plain = [column for column in table.unused if not (column.why_unused or looks_like_npsh(column.heading))]
    for column in table.unused:
        if column not in plain or len(plain) == 1:
            advice = column.why_unused or "To use it, name its field with --map."
            yield cell_problem(file, table.header, column.index, f"The column {name(column)} was not used. {advice}")
    if len(plain) > 1:
        names = some_of(list(map(name, plain)), _MOST_NAMED)
        message = f"These columns were not used: {names}. To use one, name its field with --map."
        yield cell_problem(file, table.header, plain[0].index, message)


def _pumps(table: Table, file: str, notices: list[Problem]) -> Iterator[ListedPump]:
    figures = [column.index for column in table.used if takes_unit(column.path)]
    mark = decimal_mark(row.cell(index) for row in table.body for index in figures)
    shifted = {row.line for row in shifted_rows(table.header, table.body, any_text=True)}
    remarks = []
    for row in table.body:
        if row.cells == table.header.cells:  # repeated for each printed page
            continue
        if (at := _remark_in(row, table.used)) is not None:
            remarks.append((row, at))
        else:
            yield ListedPump(file, row, table.used, mark, len(table.header.cells) if row.line in shifted else None)
    if remarks:
        names = some_of([f"row {row.number or row.line}, {quote(row.cell(at))}" for row, at in remarks], _MOST_NAMED)
        notices.append(cell_problem(file, *remarks[0], f"Not taken for a pump: {names}."))


def _remark_in(row: Row, used: list[Column]) -> int | None:
    """The cell that makes a row a section's title, a footnote or a total. A lone tag is a pump that lacks its data."""
    tag_at = next(column.index for column in used if column.path == TAG)
    if _TOTAL.fullmatch(row.cell(tag_at)):
        return tag_at
    first, *others = (index for index, cell in enumerate(row.cells) if cell)
    is_prose = not fault_of(row.cells[first]) and _PROSE.search(row.cells[first])
    return first if (is_prose and not others) or not any(row.cell(column.index) for column in used) else None
