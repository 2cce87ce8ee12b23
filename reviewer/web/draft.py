"""The datasheet as the page holds it: plain data, in which every figure is still text."""

import re
from pathlib import Path
from typing import Any

from reviewer.base.choices import UnitSystem
from reviewer.base.problems import Place, refusal
from reviewer.datasheet.fields import FIELDS
from reviewer.datasheet.line import Element
from reviewer.datasheet.models import Datasheet
from reviewer.importing.curve_file import curve_headings, curve_in, curve_table
from reviewer.reading.comments import COMMENTS, as_yaml
from reviewer.reading.sections import Section, Shape, fields_of
from reviewer.reading.table import Row, parse_csv
from reviewer.reading.tree import tree_of
from reviewer.units.display import typed_unit
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_marks
from reviewer.units.pipe_size import is_in_mm, write_pipe_size
from reviewer.units.quantity import Quantity
from reviewer.units.table import unit_named

EXAMPLE = Path(__file__).with_name("example.yaml")
_MARKS = {"absolute": "a", "gauge": "g", "vacuum": " vacuum", None: ""}
_NUMBER = re.compile(r"(0|[1-9][0-9]{0,8})(\.[0-9]{1,2}|\.[0-9]{4,9})?|0\.[0-9]{3}")  # 1.200 may mean thousands
_PASTED = "pasted curve"


def units_of(data: dict[str, Any]) -> UnitSystem:
    """Those of the rated flow; or of the normal flow, where that is a share of it."""
    duty = data["duty"] if isinstance(data.get("duty"), dict) else {}
    flows = (_quantity(duty.get(name), FIELDS[f"duty.{name}"]) for name in ("rated_flow", "normal_flow"))
    flow = next((one for one in flows if one and one.kind is not Kind.FRACTION), None)
    return "us" if flow and flow.us else "si"


def pasted_curve(text: str, system: UnitSystem) -> Any:
    """Rows without headings are taken in the order and the units of the page's table."""
    rows, usual = parse_csv(text.replace("\r\n", "\n"), _PASTED), list(curve_headings(system).values())
    table = curve_table(rows)
    if not table and rows and not all(re.match(r"[0-9]|$", cell) for cell in rows[0].cells):
        raise refusal(Place(_PASTED), f"The headings are not recognised. Leave them out, or use {', '.join(usual)}.")
    points = curve_in(table or [Row(0, usual), *rows], _PASTED).points
    if not points:
        raise refusal(Place(_PASTED), "There are no points in it. Copy the flow and at least one other column.")
    return points


def _quantity(text: object, shape: Shape) -> Quantity | None:
    """None for what cannot be read yet."""
    try:
        quantity = shape.reader.read(text) if shape.reader and isinstance(text, str) else None
    except ValueError:
        return None
    return quantity if isinstance(quantity, Quantity) else None


def converted(node: Any, system: UnitSystem, section: type[Section] = Datasheet) -> Any:
    """Every figure that can be read, in the other units; the rest as it is."""
    if isinstance(node, list):
        return [converted(item, system, section) for item in node]
    if not isinstance(node, dict):
        return node
    result = dict(node)
    for name, shape in fields_of(section).items():
        value, inner = node.get(name), (shape.item or shape).section
        if quantity := _quantity(value, shape):
            result[name] = _in_units(quantity, shape, system) or value
        elif inner and value:
            result[name] = converted(value, system, inner)
    return result


def _in_units(quantity: Quantity, shape: Shape, system: UnitSystem) -> str | None:
    if quantity.reference in ("atmospheric", "saturated"):
        return None
    if quantity.kind is Kind.BORE:
        return None if is_in_mm(quantity.text) else write_pipe_size(round(quantity.value * 1000), system)
    kind = shape.kind if shape.kind and shape.kind.measured_as is quantity.kind else quantity.kind
    if typed_unit(kind, "si") == typed_unit(kind, "us"):
        return None
    name = typed_unit(kind, system)
    unit = unit_named(kind, name)
    exact = unit.from_si(quantity.value)
    # Six figures; or fewer, where those are what it was before it was last converted.
    near = (float(f"{exact:.{digits}g}") for digits in (1, 2, 3, 4, 6))
    reading = next(one for one in near if abs(one - exact) <= 6e-6 * abs(exact))
    figure = f"{reading:z.8f}".rstrip("0").rstrip(".")
    if "." in figure and not (
        (again := _quantity(f"{figure} {name}{_MARKS[quantity.reference]}", shape)) and not again.remark
    ):
        figure += "0"  # 2.500 could be thousands
    at_least, _, note = split_marks(quantity.text)
    return f"{at_least}{figure} {name}{_MARKS[quantity.reference]} {note}".strip()


def in_order(section: type[Section]) -> list[str]:
    """Its fields, with an element's type and name first and the notes last."""
    first = ("type", "name") if section is Element else ()
    return sorted(fields_of(section), key=lambda name: (name not in first, name == "notes"))


def _plain(node: Any, section: type[Section] | None) -> Any:
    """In the order of the format, with plain numbers as numbers."""
    if isinstance(node, list):
        return [_plain(item, section) for item in node]
    if not isinstance(node, dict):
        return node
    fields, result = fields_of(section) if section else {}, {}
    first = in_order(section) if section else []
    for key in sorted(node, key=lambda key: first.index(key) if key in fields else len(first)):
        shape, value = fields.get(key), node[key]
        if shape and shape.scalar in (Quantity, int) and isinstance(value, str) and _NUMBER.fullmatch(value):
            value = float(value) if "." in value else int(value)
        if not (shape and value == {} and not shape.optional):
            result[key] = _plain(value, (shape.item or shape).section) if shape else value
    return result


def written(data: dict[str, Any], section: type[Section]) -> str:
    """As a YAML file, with the comments that it came with."""
    tree_of(data, "datasheet")  # the limits on size and nesting come first
    data = _plain({"schema_version": 1, **data}, section)
    notes = data.get(COMMENTS, {})
    if "schema_version" not in notes and notes.get("tag", [[]])[0]:  # the file's opening lines stay at the top
        data[COMMENTS] = notes | {"schema_version": [notes["tag"][0], ""], "tag": [[], notes["tag"][1]]}
    return as_yaml(data)
