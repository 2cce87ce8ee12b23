"""A pump curve from a table with headings such as "Flow (m3/h)"."""

import re
from pathlib import Path
from typing import NamedTuple

from reviewer.base.choices import UnitSystem
from reviewer.base.problems import InputError, Place, Problem, problem_at, quote, refusal
from reviewer.datasheet.fields import CURVE_COLUMNS, unit_of
from reviewer.reading import limits
from reviewer.reading.headings import Heading, bare_unit, decimal_mark, looks_like_npsh, split_heading, with_unit
from reviewer.reading.sheets import read_sheets
from reviewer.reading.table import TITLE_ROWS, UNSAVED, Row, shifted_rows, top_rows
from reviewer.reading.tree import Map, Seq
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import is_placeholder
from reviewer.units.table import find_unit

_TOO_MANY_ROWS = TITLE_ROWS + limits.CURVE_POINTS + 2  # with the units, and one point over
_FLOW_WORD = re.compile(r"flow|capacity|\bq", re.IGNORECASE)
_NAMES = re.compile("|".join(f"(?P<{field}>{shape.headings})" for field, shape in CURVE_COLUMNS.items()))


def curve_headings(system: UnitSystem) -> dict[str, str]:
    return {field: f"{shape.label} ({unit_of(shape, system)})" for field, shape in CURVE_COLUMNS.items()}


def _kinds(field: str) -> tuple[Kind, ...]:
    kind = CURVE_COLUMNS[field].kind or Kind.NUMBER
    return (kind, Kind.PRESSURE) if kind is Kind.LENGTH else (kind,)  # a head may be a water column


class _Column(NamedTuple):
    position: int
    field: str
    unit: str
    flow: int  # the index of the flow column that it goes with


class CurveFile(NamedTuple):
    points: Seq
    ignored: list[str]  # the headings of the columns that were not used
    notices: list[Problem]


def read_curve_file(path: Path) -> CurveFile:
    file = path.as_posix()
    sheets, notices = read_sheets(path, _TOO_MANY_ROWS)
    tables = [table for rows in sheets if (table := curve_table(rows))]
    if len(tables) > 1:
        names = " and ".join(quote(table[0].sheet) for table in tables)
        raise refusal(Place(file), f"The sheets {names} each hold a curve. Keep the offered one only.")
    if not tables:
        examples = ", ".join(curve_headings("si").values())
        problem = Problem("pump.curve", file, 1, f"No row of headings was found. Example: {examples}")
        raise InputError(problem, *notices)
    curve = curve_in(tables[0], file)
    if not curve.points:
        raise refusal(tables[0][0].place(file, 0), "There are no points under the headings.", "pump.curve")
    return curve._replace(notices=notices + curve.notices)


def curve_table(rows: list[Row]) -> list[Row]:
    """The rows from a curve's headings down; empty if there are no such headings."""
    return next((rows[i:] for i, row in enumerate(top_rows(rows)) if _is_header(row)), [])


def curve_in(table: list[Row], file: str) -> CurveFile:
    """The curve as if its points had been written in the datasheet, with the places of this file."""
    header, *body = table
    found = {index: read for index, cell in enumerate(header.cells) if (read := _recognise(cell))}
    has_unit_row = body and not any(_is_figure(cell) or cell == UNSAVED for cell in map(body[0].cell, found))
    units = body.pop(0) if has_unit_row else Row(header.line, [])
    if len(body) > limits.CURVE_POINTS:
        raise refusal(Place(file), f"The curve has more points than the limit of {limits.CURVE_POINTS:,}.")
    columns = _columns(header, found, units, body, file)
    if shifted := shifted_rows(header, body):
        message = "This row has more cells than there are headings. Are decimal commas splitting its values?"
        raise InputError(*(problem_at(Place(file, row.line), message, "pump.curve") for row in shifted))
    mark = decimal_mark(row.cell(column.position) for row in body for column in columns)
    points = Seq()
    for row in body:
        by_flow: dict[int, Map] = {}
        for column in columns:
            if not is_placeholder(cell := row.cell(column.position)):
                point = by_flow.setdefault(column.flow, Map())
                point.put(column.field, with_unit(cell, column.unit, mark), row.place(file, column.position))
        for flow, point in by_flow.items():
            if list(point) != ["flow"]:
                points.put(point, row.place(file, flow))
    ignored = {index: cell for index, cell in enumerate(header.cells) if cell and index not in found}
    notices = [
        problem_at(
            header.place(file, index),
            f"The column {quote(cell)} was not used. If it is NPSHr, head it as in NPSHr (m).",
        )
        for index, cell in ignored.items()
        if looks_like_npsh(cell)
    ]
    return CurveFile(points, list(ignored.values()), notices)


def _is_figure(cell: str) -> bool:
    return split_number(cell) is not None


def _recognise(text: str) -> tuple[str, Heading] | None:
    wrong_unit = None
    for heading in split_heading(text):
        if match := _NAMES.fullmatch(heading.name):
            field = str(match.lastgroup)
            if not heading.unit or find_unit(heading.unit, _kinds(field)):
                return field, heading
            if heading.bracketed and heading.name not in ("p", "p2"):  # "P (bar)" is a pressure, not a slip
                wrong_unit = field, heading
    return wrong_unit


def _is_header(row: Row) -> bool:
    if not any(map(_FLOW_WORD.search, row.cells)) or any(map(_is_figure, row.cells)):
        return False
    fields = {found[0] for cell in row.cells if (found := _recognise(cell))}
    return "flow" in fields and len(fields) > 1


def _may_be_flow(heading: str, below: str) -> bool:
    units = (below, *(reading.unit for reading in split_heading(heading)))
    numbered = re.match(r"(flow|q)[\W_]*[0-9]|flow.*\.[0-9]$", heading, re.IGNORECASE)
    return bool(numbered) or any(find_unit(unit, (Kind.FLOW,)) for unit in units)


def _columns(
    header: Row, found: dict[int, tuple[str, Heading]], units: Row, body: list[Row], file: str
) -> list[_Column]:
    flow = next(index for index, (field, _) in found.items() if field == "flow")
    columns: list[_Column] = []
    causes: dict[int, str] = {}
    other_flow = None  # a column since the last flow column that the next quantity may go with instead
    for index, text in enumerate(header.cells):
        below = bare_unit(units.cell(index))
        if index not in found:
            other_flow = index if _may_be_flow(text, below) else other_flow
            continue
        field, heading = found[index]
        kinds, example = _kinds(field), curve_headings("si")[field]
        if field == "flow":
            flow, other_flow = index, None
        elif other_flow is not None:
            causes[other_flow] = (
                f"Are these the flows for {quote(text)}? If so, head the column as in Flow (m3/h); "
                "if not, move it to the far right."
            )
        unit = heading.unit or below or ("bhp" if heading.name == "bhp" else "")
        meant = find_unit(unit, kinds)
        if unit and not meant:
            causes[index] = f"{quote(unit)} is not a unit of {field}. Example: {example}"
        elif unit and find_unit(below, kinds) not in (None, meant):
            causes[index] = f"The heading {quote(text)} has {quote(below)} under it. Keep one unit."
        elif not unit and any((split := split_number(row.cell(index))) and not split[1] for row in body):
            causes[index] = f"The heading {quote(text)} has no unit. Example: {example}"
        elif field != "flow" and any(column.field == field for column in columns):
            causes[index] = f"{quote(text)} is a second column of {field}. Keep the offered impeller's only."
        columns.append(_Column(index, field, unit, flow))
    if causes:
        raise InputError(*(problem_at(header.place(file, index), cause) for index, cause in causes.items()))
    # A flow column that nothing goes with holds no points.
    return [column for column in columns if any(c.flow == column.flow and c.field != "flow" for c in columns)]
