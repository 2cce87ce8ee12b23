"""Which datasheet field a heading names."""

import re
from functools import cache

from reviewer.base.problems import KeyPath, dotted, undotted
from reviewer.datasheet.fields import FIELDS, shape_of
from reviewer.reading import limits
from reviewer.reading.headings import plain_name
from reviewer.reading.sections import Shape, fields_of
from reviewer.reading.tree import fold, is_own_key

# Patterns for a heading in lower case, with no spaces or punctuation.
_PRESSURE, _FLOW = "press(ure)?", "(flow(rate)?|capacity)"
# Headings that could mean either of two fields, and the question to ask.
_DOUBTFUL = {
    f"(suction|inlet)(gauge)?{_PRESSURE}": (
        "A suction pressure is usually at the pump, not in the vessel.",
        ("suction.gauge.pressure", "suction.source_pressure"),
    ),
    "npsh": ("It could be available or required.", ("suction.npsha", "pump.npshr")),
    f"min(imum)?{_FLOW}|{_FLOW}min(imum)?": (
        "It could be the process's or the pump's.",
        ("duty.minimum_flow", "pump.minimum_flow"),
    ),
}


def field_named(name: str) -> KeyPath | None:
    """
    >>> field_named("capacity"), field_named("pumpspeed"), field_named("weight")
    (('duty', 'rated_flow'), ('pump', 'speed'), None)
    """
    usual = next(
        (path for path, shape in FIELDS.items() if shape.headings and re.fullmatch(shape.headings, name)), None
    )
    return undotted(usual) if usual else _by_plain_name().get(name)


def doubt_about(name: str) -> tuple[str, tuple[str, ...]] | None:
    """Why a heading cannot be taken on trust, and the fields that it could mean."""
    return next((doubt for pattern, doubt in _DOUBTFUL.items() if re.fullmatch(pattern, name)), None)


def field_at(text: str) -> KeyPath | None:
    """A dotted path, if one cell can hold its value.

    >>> field_at("Suction.Line.0.Type"), field_at("suction.line")
    (('suction', 'line', 0, 'type'), None)
    """
    path = tuple(step if isinstance(step, int) or is_own_key(step) else fold(step) for step in undotted(text))
    if any(isinstance(step, int) and step >= limits.CURVE_POINTS for step in path):
        return None
    if is_own_key(str(path[-1])):
        return path if shape_of(path[:-1]).section else None
    return path if _fits_a_cell(shape_of(path)) else None


def all_fields() -> list[str]:
    return [dotted(path) for path in _by_plain_name().values()]


@cache
def position(path: KeyPath) -> tuple[int, ...]:
    """Sorts fields in the order of the datasheet."""
    places = []
    for depth, step in enumerate(path):
        section = shape_of(path[:depth]).section
        names = [name for name in fields_of(section) if name != "notes"] if section else []
        places.append(step if isinstance(step, int) else names.index(step) if step in names else len(names))
    return tuple(places)


def _fits_a_cell(shape: Shape) -> bool:
    return bool(shape.scalar or shape.choices or (shape.item and shape.item.choices))


@cache
def _by_plain_name() -> dict[str, KeyPath]:
    return {plain_name(path): undotted(path) for path, shape in FIELDS.items() if _fits_a_cell(shape)}
