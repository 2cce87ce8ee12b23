"""The datasheet as the page holds it: plain data, in which every figure is still text."""

import re
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import TypeAdapter, ValidationError

from reviewer.base.problems import InputError, Place, refusal
from reviewer.datasheet.curve_file import curve_in, curve_table
from reviewer.datasheet.load import is_proposal, is_related, load_sheet
from reviewer.datasheet.models import Datasheet, Duty
from reviewer.reading.parse import read_tree
from reviewer.reading.sections import Section, fields_of
from reviewer.reading.table import Row, parse_csv
from reviewer.reading.tidy import tidy
from reviewer.reading.tree import Tree
from reviewer.units.display import UnitSystem
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import write_pipe_size
from reviewer.units.quantity import Quantity
from reviewer.units.table import unit_named

EXAMPLE = Path(__file__).with_name("example.yaml")
# The units beside the form's fields.
UNITS: dict[str, dict[str, str]] = {
    "si": {
        "length": "m",
        "bore": "mm",
        "flow": "m3/h",
        "mass flow": "kg/h",
        "pressure": "bar",
        "temperature": "°C",
        "density": "kg/m3",
        "power": "kW",
    },
    "us": {
        "length": "ft",
        "bore": "in",
        "flow": "gpm",
        "mass flow": "lb/h",
        "pressure": "psi",
        "temperature": "°F",
        "density": "lb/ft3",
        "power": "hp",
    },
}
_BORES = ("inside_diameter", "roughness", "diameter")
_MARKS = {"absolute": "a", "gauge": "g", "vacuum": " vacuum", None: ""}
_PASTED = "pasted curve"


def self_contained(tree: Tree) -> Tree:
    """Refuses a datasheet that would make the review open a file."""
    if is_proposal(tree):
        raise refusal(
            Place(tree.file), "This is a proposal. The page takes a datasheet, with its duty and suction system."
        )
    tidied = tidy(tree, Datasheet)
    if isinstance(tidied.get(("pump", "curve")), str):
        raise InputError(tidied.problem(("pump", "curve"), "The page opens no other file. Paste the curve from Excel."))
    return tree


def draft_of(tree: Tree) -> Any:
    """Raises InputError for a file that could not be held whole."""
    if tree.problems:
        raise InputError(*tree.problems)
    if not is_related(tree) or is_proposal(tree):
        raise refusal(Place(tree.file), "This is not a pump's datasheet, with a tag, a duty and a suction system.")
    return tidy(tree, Datasheet, own_keys=True).root


def read_draft(path: Path) -> Any:
    """The file that the page was started with. The user named it, so its curve file is read too."""
    tree = read_tree(path)
    data = draft_of(tree)
    if isinstance(Tree(tree.file, data).get(("pump", "curve")), str):
        data["pump"]["curve"] = load_sheet(tree).tree.get(("pump", "curve"))
    return data


def units_of(data: Any) -> UnitSystem:
    try:
        return "us" if _reader(Duty, "rated_flow").validate_python(data["duty"]["rated_flow"]).us else "si"
    except (LookupError, TypeError, ValidationError):
        return "si"


def pasted_curve(text: str, system: str) -> Any:
    """Rows without headings are taken in the order and the units of the page's table."""
    rows, units = parse_csv(text.replace("\r\n", "\n"), _PASTED), UNITS[system]
    usual = [
        f"Flow ({units['flow']})",
        f"Head ({units['length']})",
        f"NPSHr ({units['length']})",
        "Efficiency (%)",
        f"Power ({units['power']})",
    ]
    table = curve_table(rows)
    if not table and rows and not all(re.match(r"[0-9]|$", cell) for cell in rows[0].cells):
        raise refusal(Place(_PASTED), f"The headings are not recognised. Leave them out, or use {', '.join(usual)}.")
    points = curve_in(table or [Row(0, usual), *rows], _PASTED).points
    if not points:
        raise refusal(Place(_PASTED), "There are no points in it. Copy the flow and at least one other column.")
    return points


@cache
def _reader(section: type[Section], name: str) -> TypeAdapter[Any]:
    return TypeAdapter(section.model_fields[name].rebuild_annotation())


def converted(node: Any, system: UnitSystem, section: type[Section] = Datasheet) -> Any:
    """Every figure that can be read, in the other units; the rest as it is."""
    if isinstance(node, list):
        return [converted(item, system, section) for item in node]
    if not isinstance(node, dict):
        return node
    result = dict(node)
    for name, shape in fields_of(section).items():
        value, inner = node.get(name), (shape.item or shape).section
        if isinstance(value, str) and shape.scalar is Quantity:
            try:
                result[name] = _in_units(_reader(section, name).validate_python(value), name, system) or value
            except ValidationError:
                continue
        elif inner and value:
            result[name] = converted(value, system, inner)
    return result


def _in_units(quantity: Quantity | None, field: str, system: UnitSystem) -> str | None:
    if quantity is None or quantity.reference in ("atmospheric", "saturated"):
        return None
    if quantity.kind is Kind.BORE:
        return write_pipe_size(round(quantity.value * 1000), system)
    name = UNITS[system].get("bore" if field in _BORES else quantity.kind)
    if name is None:
        return None
    unit = unit_named(quantity.kind, name)
    exact = unit.from_si(quantity.value)
    # Six figures; or fewer, where those are what it was before it was last converted.
    near = (float(f"{exact:.{digits}g}") for digits in (1, 2, 3, 4, 6))
    reading = next(one for one in near if abs(one - exact) <= 6e-6 * abs(exact))
    figure = f"{reading:z.8f}".rstrip("0").rstrip(".")
    figure += "0" * (field == "altitude" and len(figure.partition(".")[2]) == 3)  # else it could be thousands
    return f"{figure} {name}{_MARKS[quantity.reference]}"


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


class _Row(dict[str, Any]):
    """A list's item, written on one line."""


_Dumper.add_representer(
    _Row, lambda dumper, row: dumper.represent_mapping("tag:yaml.org,2002:map", row, flow_style=True)
)


def _plain(node: Any, section: type[Section] | None, in_list: bool = False) -> Any:
    if isinstance(node, list):
        return [_plain(item, section, True) for item in node]
    if not isinstance(node, dict):
        return node
    fields = fields_of(section) if section else {}
    order = {
        name: index for index, name in enumerate(sorted(fields, key=lambda name: (name != "type", name == "notes")))
    }
    result = _Row() if in_list and not any(isinstance(value, dict | list) for value in node.values()) else {}
    for key in sorted(node, key=lambda key: order.get(key, len(order))):
        shape, value = fields.get(key), node[key]
        if (
            shape
            and shape.scalar is Quantity
            and isinstance(value, str)
            and re.fullmatch(r"[0-9]{1,9}(\.[0-9]{1,9})?", value)
        ):
            value = float(value)
        if not (shape and value == {} and not shape.optional):
            result[key] = _plain(value, (shape.item or shape).section if shape else None)
    return result


def as_yaml(tree: Tree) -> str:
    data = _plain({"schema_version": 1, **tidy(tree, Datasheet, own_keys=True).root}, Datasheet)
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=120)
