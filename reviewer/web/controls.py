"""The page's controls, from the fields of the datasheet."""

from typing import Any, get_args

from reviewer.datasheet.faults import element_fields
from reviewer.datasheet.fields import CURVE_COLUMNS, entry_fields, unit_of
from reviewer.datasheet.suction import Element, ElementType
from reviewer.reading.sections import Shape, fields_of


def _controls(fields: dict[str, Shape]) -> dict[str, dict[str, Any]]:
    return {
        path: {
            "label": shape.label,
            "si": unit_of(shape, "si"),
            "us": unit_of(shape, "us"),
            "choices": ("true", "false") if shape.scalar is bool else shape.choices,
            "type": "flag" if shape.scalar is bool else "",
        }
        for path, shape in fields.items()
    }


def form_controls() -> dict[str, dict[str, Any]]:
    return _controls(entry_fields())


def row_controls() -> dict[str, Any]:
    """Those of the line and the curve, whose rows the browser makes."""
    return {
        "types": {kind: ("count", *element_fields(kind)) for kind in get_args(ElementType)},
        "element": _controls({name: shape for name, shape in fields_of(Element).items() if name != "notes"}),
        "point": _controls(CURVE_COLUMNS),
    }
