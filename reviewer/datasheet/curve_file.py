"""A pump curve from a table with headings such as "Flow (m3/h)"."""

import re
from pathlib import Path
from typing import NamedTuple

from reviewer.problems import InputError, Place, problem_at, quote, refusal
from reviewer.reading import limits
from reviewer.reading.headings import Heading, decimal_mark, split_heading, with_unit
from reviewer.reading.table import Row, read_sheets
from reviewer.reading.tree import Map, Seq
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import is_placeholder
from reviewer.units.table import find_unit


class _Known(NamedTuple):
    names: str  # a pattern for the heading, in lower case with no spaces or punctuation
    kinds: tuple[Kind, ...]
    example: str


_TITLE_ROWS = 100
_HEAD = (Kind.LENGTH, Kind.PRESSURE)
_COLUMNS = {
    "flow": _Known(r"q|(pump|volume|volumetric)?flow(rate)?q?|capacityq?", (Kind.FLOW,), "Flow (m3/h)"),
    "head": _Known(r"h|tdh|(pump|total|totaldynamic|diff|differential)?headh?", _HEAD, "Head (m)"),
    "npshr": _Known(r"npsh(r|3|r3|req|reqd|required)?(3%|%)?|requirednpsh", _HEAD, "NPSHr (m)"),
    "efficiency": _Known(r"η|eta|(pump)?eff(y|iciency)?η?", (Kind.FRACTION,), "Efficiency (%)"),
    "power": _Known(r"p|p2|bhp|(shaft|absorbed|brake|pump)?powerp?", (Kind.POWER,), "Power (kW)"),
}


class _Column(NamedTuple):
    position: int
    field: str
    unit: str
    flow: int  # the index of the flow column that it goes with


class CurveFile(NamedTuple):
    points: Seq
    ignored: list[str]  # the headings of the columns that were not used


def read_curve(path: Path) -> CurveFile:
    file = path.as_posix()
    tables = [table for rows in read_sheets(path) if (table := curve_table(rows))]
    if len(tables) > 1:
        sheets = " and ".join(quote(table[0].sheet) for table in tables)
        raise refusal(Place(file), f"The sheets {sheets} each hold a curve. Keep the offered one only.")
    if not tables:
        examples = ", ".join(known.example for known in _COLUMNS.values())
        raise refusal(Place(file, 1), f"No row of headings was found. Example: {examples}", "pump.curve")
    curve = curve_of(tables[0], file)
    if not curve.points:
        raise refusal(tables[0][0].place(file, 0), "There are no points under the headings.", "pump.curve")
    return curve


def curve_table(rows: list[Row]) -> list[Row]:
    """The rows from a curve's headings down; empty if there are no such headings."""
    return next((rows[i:] for i, row in enumerate(rows[:_TITLE_ROWS]) if _is_header(row)), [])


def curve_of(table: list[Row], file: str) -> CurveFile:
    """The curve as if its points had been written in the datasheet, with the places of this file."""
    header, *body = table
    has_unit_row = body and not any(map(_is_figure, body[0].cells))
    columns, ignored = _columns(header, body.pop(0).cells if has_unit_row else [], body, file)
    if len(body) > limits.CURVE_POINTS:
        raise refusal(Place(file), f"The curve has more points than the limit of {limits.CURVE_POINTS:,}.")
    mark = decimal_mark(row.cell(column.position) for row in body for column in columns)
    points = Seq()
    for row in body:
        if row.sheet is None and any(map(_is_figure, row.cells[len(header.cells) :])):
            message = "This row has more values than there are headings. Are decimal commas splitting them?"
            raise refusal(Place(file, row.line), message, "pump.curve")
        by_flow: dict[int, Map] = {}
        for column in columns:
            if not is_placeholder(cell := row.cell(column.position)):
                point = by_flow.setdefault(column.flow, Map())
                point.put(column.field, with_unit(cell, column.unit, mark), row.place(file, column.position))
        for flow, point in by_flow.items():
            if list(point) != ["flow"]:
                points.put(point, row.place(file, flow))
    return CurveFile(points, ignored)


def _is_figure(cell: str) -> bool:
    return split_number(cell) is not None


def _recognise(text: str) -> tuple[str, Heading] | None:
    for heading in split_heading(text):
        for field, known in _COLUMNS.items():
            if re.fullmatch(known.names, heading.name) and (
                heading.bracketed or not heading.unit or find_unit(heading.unit, known.kinds)
            ):
                return field, heading
    return None


def _is_header(row: Row) -> bool:
    fields = {found[0] for cell in row.cells if (found := _recognise(cell))}
    return "flow" in fields and len(fields) > 1 and not any(map(_is_figure, row.cells))


def _columns(header: Row, units: list[str], body: list[Row], file: str) -> tuple[list[_Column], list[str]]:
    found = {index: read for index, cell in enumerate(header.cells) if (read := _recognise(cell))}
    flow = next(index for index, (field, _) in found.items() if field == "flow")
    columns: list[_Column] = []
    causes: dict[int, str] = {}
    for index, (field, heading) in found.items():
        known, text = _COLUMNS[field], header.cells[index]
        flow = index if field == "flow" else flow
        below = units[index].strip("()[] ") if index < len(units) else ""
        unit = heading.unit or below or ("bhp" if heading.name == "bhp" else "")
        figures = [split for row in body if (split := split_number(row.cell(index)))]
        if unit and not find_unit(unit, known.kinds):
            causes[index] = f"{quote(unit)} is not a unit of {field}. Example: {known.example}"
        elif not unit and not all(rest for _, rest in figures):
            causes[index] = f"The heading {quote(text)} has no unit. Example: {known.example}"
        elif field != "flow" and any(column.field == field for column in columns):
            causes[index] = f"{quote(text)} is a second column of {field}. Keep the offered impeller's only."
        columns.append(_Column(index, field, unit, flow))
    if causes:
        raise InputError(*(problem_at(header.place(file, index), cause) for index, cause in causes.items()))
    return columns, [cell for index, cell in enumerate(header.cells) if cell and index not in found]
