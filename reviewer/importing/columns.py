"""Finds a list's headings, and what each column holds."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from reviewer.base.problems import KeyPath, Problem, dotted, problem_at, quote
from reviewer.datasheet.fields import shape_of
from reviewer.importing.fields import doubt_about, field_at, field_named, is_unit, position, takes_unit, unit_fault
from reviewer.importing.mapping import FLAG, Mapped, Meaning, key_of
from reviewer.reading.headings import bare_unit, plain_name, split_heading
from reviewer.reading.table import UNSAVED, Row, top_rows
from reviewer.reading.tidy import tidy_scalar
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import is_placeholder
from reviewer.units.table import find_unit

TAG: KeyPath = ("tag",)
FLOW: KeyPath = ("duty", "rated_flow")
_NORMAL_FLOW: KeyPath = ("duty", "normal_flow")
_OF_CIRCUIT = ("discharge.", "suction.maximum_level", "suction.design_pressure", "duty.head_margin")
_WHOLE_CIRCUIT = {
    *("suction.source_pressure", "suction.minimum_level"),
    *("discharge.destination_pressure", "discharge.level", "discharge.friction_loss"),
}
_SUBHEADING_ROWS = 2
_PATH = re.compile(r"([\w-]+(?:\.[\w-]+)*)[\s,]*(.*)", re.DOTALL)


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    path: KeyPath | None = None
    unit: str = ""
    meaning: Meaning | None = None  # if the user has mapped it
    why_unused: str = ""
    could_be: tuple[str, ...] = ()  # the fields that a doubtful heading may mean
    fault: str = ""

    @property
    def field(self) -> str:
        return dotted(self.path or ())

    @property
    def is_certain(self) -> bool:
        """The user has named its field: by a mapping, or by a dotted path."""
        return bool(self.meaning) or self.heading.lower().startswith(self.field)


class Table(NamedTuple):
    header: Row
    body: list[Row]
    used: list[Column]  # in the order of the datasheet
    unused: list[Column]


def cell_problem(file: str, row: Row, index: int, message: str, path: str = "") -> Problem:
    return problem_at(row.cell_place(file, index), message, path)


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
            of_units = any(map(is_unit, cells))
            columns = [_with_subheading(column, cells[column.index], of_units, mapped) for column in columns]
    # In a text file, what lies past the last heading is a fault of its row.
    width = max((len(row.cells) for row in body if row.sheet), default=0)
    columns += (Column(index, "") for index in range(len(columns), width))
    columns = [_with_mapped_unit(column) for column in columns]
    columns = _if_circuit([_if_clear(column, body) for column in columns])
    chosen = {column.path: column for column in columns if column.meaning and column.meaning.path}
    for column in columns:
        if not (column.meaning and column.meaning.path) and (winner := chosen.get(column.path)):
            why = f"{dotted(column.path or ())} is mapped to {quote(winner.heading)}."
            columns[column.index] = replace(column, path=None, why_unused=why)
    used = sorted((column for column in columns if column.path), key=lambda column: position(column.path or ()))
    unused = [c for c in columns if not c.path and (c.heading or any(row.cell(c.index) for row in body))]
    return Table(header, body, used, unused)


def _if_clear(column: Column, body: list[Row]) -> Column:
    """A review needs no such column, so one that would spoil it is named and left out."""
    path = column.path
    if not path or column.is_certain or not shape_of(path).if_clear:
        return column
    field, shape = dotted(path), shape_of(path)
    cells = [cell for row in body if not is_placeholder(cell := row.cell(column.index))]
    if takes_unit(path):
        words = shape.reader.measure.words if shape.reader and shape.reader.measure else ()
        if word := next((cell for cell in cells if not (split_number(cell) or cell.lower() in words)), None):
            return Column(column.index, column.heading, why_unused=f"It holds {quote(word)}, which is not a figure.")
        if not (
            unit_fault(path, column.unit) and any((split := split_number(cell)) and not split[1] for cell in cells)
        ):
            return column
        why = f"It has no unit that can be used. To use it, add --map '{column.heading}={field} (unit)'."
        return Column(column.index, column.heading, why_unused=why if column.unit else "", could_be=(field,))
    values = (tidy_scalar(cell, shape) for cell in cells)
    if all(isinstance(value, bool) or value in shape.choices for value in values):
        return column
    return Column(column.index, column.heading)


def _if_circuit(columns: list[Column]) -> list[Column]:
    """Part of a circuit would leave every row incomplete, and a list that states its heads needs none."""
    fields = {column.field for column in columns}
    is_named = any(column.is_certain and column.field.startswith("discharge.") for column in columns)
    if is_named or (fields >= _WHOLE_CIRCUIT and "duty.rated_head" not in fields):
        return columns
    why = "The list states the head." if "duty.rated_head" in fields else "The list does not give the whole circuit."

    def left_out(column: Column) -> Column:
        advice = f"To use it, add --map '{column.heading}={column.field}'."
        return Column(column.index, column.heading, why_unused=f"{why} {advice}")

    return [left_out(column) if _may_be_of_circuit(column) else column for column in columns]


def _may_be_of_circuit(column: Column) -> bool:
    return column.field.startswith(_OF_CIRCUIT) and not column.is_certain


def faults_in(table: Table, file: str) -> Iterator[Problem]:
    """What makes every row doubtful."""
    columns = (*table.used, *table.unused)
    yield from (cell_problem(file, table.header, column.index, column.fault) for column in columns if column.fault)
    used = {column.path: column for column in table.used}
    if (flow := used.get(FLOW)) and flow.unit == "%" and _NORMAL_FLOW not in used:
        message = f"{quote(flow.heading)} is a share of the normal flow, which no column gives."
        yield cell_problem(file, table.header, flow.index, f"{message} Add one, such as Normal flow (m3/h).")
    clashes: dict[int, tuple[Column, Column]] = {}
    for first, second in combinations(table.used, 2):
        if all(a == b for a, b in zip(first.path or (), second.path or (), strict=False)):
            clashes.setdefault(second.index, (first, second))
    for index, (first, second) in clashes.items():
        field = dotted(first.path or ())
        advice = f"Say which with --map {quote(f'{first.heading}={field}')}."
        if plain_name(first.heading) == plain_name(second.heading) or (first.meaning and first.meaning.path):
            advice = "Give them different headings, or map only one."
        both = f"{quote(first.heading)} and {quote(second.heading)}"
        yield cell_problem(file, table.header, index, f"{both} could each be {field}. {advice}")


def _known_headings(row: Row, mapped: Mapped) -> int:
    columns = (_column(0, cell, mapped) for cell in row.cells if cell)
    paths = [one.path for one in columns if one.path and not _may_be_of_circuit(one)]  # a list of tanks has levels too
    return len(paths) if TAG in paths else 0


def _column(index: int, heading: str, mapped: Mapped) -> Column:
    heading = " ".join(heading.split())
    column = replace(_recognised(heading), index=index)
    readings = list(split_heading(heading)) if mapped else []
    with_unit = next((reading for reading in readings if is_unit(reading.unit)), None)
    meaning = mapped.get(key_of(heading)) or (with_unit and mapped.get(with_unit.name))
    if not meaning:
        return column
    return Column(index, heading, meaning.path or column.path, with_unit.unit if with_unit else "", meaning)


def _with_mapped_unit(column: Column) -> Column:
    """The list's own unit stands. The mapping may only add gauge or absolute to it."""
    if not ((meaning := column.meaning) and meaning.unit):
        return column
    if not column.path:
        advice = f"Name its field too, as in '{meaning.heading}=duty.rated_flow ({meaning.unit})'."
        return replace(column, fault=f"{quote(column.heading)} is not a known heading. {advice}")
    if not takes_unit(column.path):
        return replace(column, fault=f"{dotted(column.path)} takes no unit.")
    own, given = (find_unit(unit, tuple(Kind)) for unit in (column.unit, meaning.unit))
    if not (column.unit and own) or (given and own[0] == given[0] and own[1] in (None, given[1])):
        return replace(column, unit=meaning.unit, fault=unit_fault(column.path, meaning.unit))
    if meaning.place != FLAG:  # a configuration serves many lists
        return column
    return replace(column, fault=f"{quote(column.heading)} is in {column.unit}, but --map says {meaning.unit}.")


@lru_cache(maxsize=1024)
def _recognised(heading: str) -> Column:
    if (match := _PATH.fullmatch(heading)) and (path := field_at(match[1])):
        unit = bare_unit(match[2])
        if not unit or is_unit(unit):
            return Column(0, heading, path, unit)
    why = ""
    for reading in split_heading(heading):
        unit = bare_unit(reading.unit)
        is_plain = not unit or is_unit(unit)
        if is_plain and (doubt := doubt_about(reading.name)):
            choices = " or ".join(f"--map '{heading}={field}'" for field in doubt[1])
            return Column(0, heading, None, unit, why_unused=f"{doubt[0]} To use it, add {choices}.", could_be=doubt[1])
        if path := field_named(reading.name):
            if is_plain and (not unit or takes_unit(path)):
                return Column(0, heading, path, unit)
            if reading.bracketed:
                why = f"{quote(unit)} is not a known unit. If this is {dotted(path)}, say so with --map."
    return Column(0, heading, why_unused=why)


def _is_subheading(row: Row, columns: list[Column]) -> bool:
    """A row of units, or of words such as "Normal" and "Rated" under one heading."""
    tag = next((row.cell(column.index) for column in columns if column.path == TAG), "")
    if not (is_placeholder(bare_unit(tag)) or plain_name(tag) in ("unit", "units", "no", "number")):
        return False
    cells = [row.cell(column.index) for column in columns if takes_unit(column.path)]
    return not any(cell == UNSAVED or (split_number(cell) and not is_unit(cell)) for cell in cells)


def _with_subheading(column: Column, below: str, among_units: bool, mapped: Mapped) -> Column:
    if is_placeholder(below) or (column.path and not takes_unit(column.path)):
        return column
    if is_unit(below):
        if column.unit and find_unit(column.unit, tuple(Kind)) != find_unit(below, tuple(Kind)):
            return replace(column, unit=f"{column.unit} or {below}")  # which refuses each cell that relies on it
        return replace(column, unit=column.unit or below)
    name = next((r.name for r in split_heading(column.heading) if r.unit == column.unit), "")
    heading = f"{column.heading} {below}".strip()
    whole = _column(column.index, heading, mapped)
    if whole.path or column.meaning:
        return replace(whole, unit=whole.unit or column.unit) if whole.path else column
    qualified = _recognised(f"{name} {below}") if column.unit else whole
    if among_units and column.path and not qualified.path:  # dropping the column for a slip would lose a whole field
        return replace(column, fault=f"{quote(below)}, under {quote(column.heading)}, is not a known unit.")
    return replace(qualified, index=column.index, heading=heading, unit=qualified.unit or column.unit)
