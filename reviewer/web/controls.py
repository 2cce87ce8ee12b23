"""The page's forms, from the fields of the datasheet."""

from collections.abc import Iterable
from typing import Any, get_args

from reviewer.datasheet.faults import element_fields
from reviewer.datasheet.fields import unit_of, units_for
from reviewer.datasheet.line import ElementType
from reviewer.datasheet.models import Datasheet
from reviewer.reading.sections import Section, Shape, fields_of
from reviewer.tables.liquids import LIQUIDS
from reviewer.web.draft import in_order

_TITLES = {"fluid": "Liquid", "bep": "Best efficiency point", "bep_max_impeller": "The same, of the largest impeller"}
# What an element of this type is asked for at once, besides the usual fields.
_ASKED = {
    **dict.fromkeys(("equipment", "orifice"), ("name", "loss")),
    "suction_diffuser": ("loss",),
    "control_valve": ("name", "loss", "kv"),
    "booster": ("curve",),
}


def _control(name: str, shape: Shape, path: str) -> dict[str, Any]:
    inner = shape.item or shape
    words = shape.reader.measure.words if shape.reader and shape.reader.measure else ()
    return {
        "name": name,
        "label": _TITLES.get(name, name.replace("_", " ").capitalize()) if shape.section else shape.label,
        "help": shape.description,
        "usual": shape.is_usual,
        "si": unit_of(shape, "si"),
        "us": unit_of(shape, "us"),
        "units": units_for(shape) if shape.kind else [],
        "choices": ("true", "false") if shape.scalar is bool else inner.choices,
        "words": [one.name for one in LIQUIDS] if path.endswith("fluid.name") else words,
        "flag": shape.scalar is bool,
        "list": bool(shape.item),
        "single": bool(shape.item and shape.reader),  # one figure may stand in place of the list
        "fields": _controls(inner.section, f"{path}.") if inner.section else None,
    }


def _controls(section: type[Section], prefix: str = "") -> list[dict[str, Any]]:
    shapes = fields_of(section)
    return [_control(name, shapes[name], prefix + name) for name in in_order(section) if name != "schema_version"]


def form_definition(rules: Iterable[str]) -> dict[str, Any]:
    takes = {kind: ("type", "count", "notes", *element_fields(kind)) for kind in get_args(ElementType)}
    return {"fields": _controls(Datasheet), "elements": takes, "asked": _ASKED, "rules": list(rules)}
