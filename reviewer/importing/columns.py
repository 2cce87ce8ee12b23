"""Finds a list's headings, and what each column holds."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from reviewer.base.problems import KeyPath, Place, Problem, dotted, problem_at, quote
from reviewer.datasheet.fields import shape_of
from reviewer.importing.fields import doubt_about, field_at, field_named, position
from reviewer.reading.headings import bare_unit, plain_name, split_heading
from reviewer.reading.table import UNSAVED, Row, top_rows
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Quantity, is_placeholder
from reviewer.units.table import find_unit

TAG: KeyPath = ("tag",)
SIZE_PREFIXES = ("dn", "nps")
_FLOW: KeyPath = ("duty", "rated_flow")
_SUBHEADING_ROWS = 2
_PATH = re.compile(r"([\w-]+(?:\.[\w-]+)*)[\s,]*(.*)", re.DOTALL)

Mapped = Mapping[str, KeyPath]  # by heading, as the user typed it


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    path: KeyPath | None = None
    unit: str = ""
    mapped_as: str | None = None
    why_unused: str = ""
    fault: str = ""


class Table(NamedTuple):
    header: Row
    body: list[Row]
    used: list[Column]  # in the order of the datasheet
    unused: list[Column]


def cell_problem(file: str, row: Row, index: int, message: str, path: str = "") -> Problem:
    cell = f"{row.sheet}!{row.cell_name(index)}" if row.sheet else row.cell_name(index)
    return problem_at(Place(file, row.line, cell), message, path)


def table_in(rows: list[Row], mapped: Mapped) -> Table | None:
    """None if no row near the top names the tag and something more."""
    found = [(_known_headings(row, mapped), -at) for at, row in enumerate(top_rows(rows))]
    known, at = max(found, default=(0, 0))
    if known < 2:
        return None
    header, *body = rows[-at:]
    columns = [_column(index, heading, mapped) for index, heading in enumerate(header.cells)]
    for _ in range(_SUBHEADING_ROWS):
        if body and _is_subheading(body[0], columns):
            below = body.pop(0)
            cells = [bare_unit(below.cell(column.index)) for column in columns]
            of_units = any(map(_is_unit, cells))
            columns = [_with_subheading(column, cells[column.index], of_units, mapped) for column in columns]
    # In a text file, what lies past the last heading is a fault of its row.
    width = max((len(row.cells) for row in body if row.sheet), default=0)
    columns += (Column(index, "") for index in range(len(columns), width))
    chosen = {column.path: column for column in columns if column.mapped_as}
    for column in columns:
        if not column.mapped_as and (winner := chosen.get(column.path)):
            why = f"--map takes {dotted(column.path or ())} from {quote(winner.heading)}."
            columns[column.index] = replace(column, path=None, why_unused=why)
    used = sorted((column for column in columns if column.path), key=lambda column: position(column.path or ()))
    unused = [c for c in columns if not c.path and (c.heading or any(row.cell(c.index) for row in body))]
    return Table(header, body, used, unused)


def faults_in(table: Table, file: str) -> Iterator[Problem]:
    """What makes every row doubtful."""
    yield from (cell_problem(file, table.header, column.index, column.fault) for column in table.used if column.fault)
    clashes: dict[int, tuple[Column, Column]] = {}
    for first, second in combinations(table.used, 2):
        if all(a == b for a, b in zip(first.path or (), second.path or (), strict=False)):
            clashes.setdefault(second.index, (first, second))
    for index, (first, second) in clashes.items():
        field = dotted(first.path or ())
        advice = f"Say which with --map {quote(f'{first.heading}={field}')}."
        if plain_name(first.heading) == plain_name(second.heading) or first.mapped_as:
            advice = "Give them different headings, or map only one."
        both = f"{quote(first.heading)} and {quote(second.heading)}"
        yield cell_problem(file, table.header, index, f"{both} could each be {field}. {advice}")
    if all(column.path != _FLOW for column in table.used):
        message = "No column gives the rated flow. Name it with --map 'Heading=duty.rated_flow'."
        yield Problem("", file, table.header.line, message)


def _known_headings(row: Row, mapped: Mapped) -> int:
    paths = [path for cell in row.cells if cell and (path := _column(0, cell, mapped).path)]
    return len(paths) if TAG in paths else 0


def _is_unit(text: str) -> bool:
    return bool(text) and (plain_name(text) in (*SIZE_PREFIXES, "nb") or bool(find_unit(text, tuple(Kind))))


def _takes_unit(path: KeyPath | None) -> bool:
    return path is not None and shape_of(path).scalar is Quantity


def _column(index: int, heading: str, mapped: Mapped) -> Column:
    heading = " ".join(heading.split())
    column = replace(_recognised(heading), index=index)
    readings = list(split_heading(heading)) if mapped else []
    with_unit = next((reading for reading in readings if _is_unit(reading.unit)), None)
    for name in (plain_name(heading), with_unit and with_unit.name):
        for typed, path in mapped.items():
            if name and plain_name(typed) == name:
                return Column(index, heading, path, with_unit.unit if with_unit else "", typed)
    return column


@lru_cache(maxsize=1024)
def _recognised(heading: str) -> Column:
    if (match := _PATH.fullmatch(heading)) and (path := field_at(match[1])):
        unit = bare_unit(match[2])
        if not unit or _is_unit(unit):
            return Column(0, heading, path, unit)
    why = ""
    for reading in split_heading(heading):
        unit = bare_unit(reading.unit)
        is_plain = not unit or _is_unit(unit)
        if is_plain and (doubt := doubt_about(reading.name)):
            choices = " or ".join(f"--map '{heading}={field}'" for field in doubt[1])
            return Column(0, heading, why_unused=f"{doubt[0]} Say which with {choices}.")
        if path := field_named(reading.name):
            if is_plain and (not unit or _takes_unit(path)):
                return Column(0, heading, path, unit)
            if reading.bracketed:
                why = f"{quote(unit)} is not a known unit. If this is {dotted(path)}, say so with --map."
    return Column(0, heading, why_unused=why)


def _is_subheading(row: Row, columns: list[Column]) -> bool:
    """A row of units, or of words such as "Normal" and "Rated" under one heading."""
    tag = next((row.cell(column.index) for column in columns if column.path == TAG), "")
    if not (is_placeholder(bare_unit(tag)) or plain_name(tag) in ("unit", "units", "no", "number")):
        return False
    cells = [row.cell(column.index) for column in columns if _takes_unit(column.path)]
    return not any(cell == UNSAVED or (split_number(cell) and not _is_unit(cell)) for cell in cells)


def _with_subheading(column: Column, below: str, among_units: bool, mapped: Mapped) -> Column:
    if is_placeholder(below) or (column.path and not _takes_unit(column.path)):
        return column
    if _is_unit(below):
        if column.unit and find_unit(column.unit, tuple(Kind)) != find_unit(below, tuple(Kind)):
            return replace(column, unit=f"{column.unit} or {below}")  # which refuses each cell that relies on it
        return replace(column, unit=column.unit or below)
    name = next((r.name for r in split_heading(column.heading) if r.unit == column.unit), "")
    heading = f"{column.heading} {below}".strip()
    whole = _column(column.index, heading, mapped)
    if whole.path or column.mapped_as:
        return replace(whole, unit=whole.unit or column.unit) if whole.path else column
    qualified = _recognised(f"{name} {below}") if column.unit else whole
    if among_units and column.path and not qualified.path:  # dropping the column for a slip would lose a whole field
        return replace(column, fault=f"{quote(below)}, under {quote(column.heading)}, is not a known unit.")
    return replace(qualified, index=column.index, heading=heading, unit=qualified.unit or column.unit)
