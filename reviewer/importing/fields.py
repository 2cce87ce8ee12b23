"""Which datasheet field a heading names, and which units it takes."""

import re
from functools import cache

from reviewer.base.problems import KeyPath, dotted, quote, undotted
from reviewer.datasheet.fields import FIELDS, shape_of
from reviewer.reading import limits
from reviewer.reading.headings import plain_name
from reviewer.reading.sections import Shape, fields_of
from reviewer.reading.tree import fold, is_own_key
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Quantity
from reviewer.units.table import find_unit

SIZE_PREFIXES = ("dn", "nps")
# Patterns for a heading in lower case, with no spaces or punctuation.
_PRESSURE, _FLOW = "press(ure)?", "(flow(rate)?|capacity|q)"
_SYMBOL = "A symbol means different things in different lists."
# Headings that cannot be taken on trust: why, and the fields that they could mean, the likeliest first.
_DOUBTFUL = {
    f"(suction|inlet)(gauge)?{_PRESSURE}": (
        "A suction pressure is usually at the pump, not in the vessel.",
        ("suction.gauge.pressure", "suction.source_pressure"),
    ),
    "(destination|delivery|discharge)elevation": (
        "An elevation is usually the plant's, not above the pump.",
        ("discharge.level",),
    ),
    "npsh": ("It could be available or required.", ("suction.npsha", "pump.npshr")),
    f"min(imum)?{_FLOW}|{_FLOW}min(imum)?": (
        "It could be the process's or the pump's.",
        ("pump.minimum_flow", "duty.minimum_flow"),
    ),
    "q": (_SYMBOL, ("duty.rated_flow",)),
    "h": (_SYMBOL, ("duty.rated_head",)),
    "t": (_SYMBOL, ("fluid.temperature",)),
    "pv|vp|pvap": (_SYMBOL, ("fluid.vapor_pressure",)),
    "rpm": (_SYMBOL, ("pump.speed",)),
    "q?bep": (_SYMBOL, ("pump.bep.flow",)),
    "(motor|driver)?power": (
        "It could be the driver's rating or the power absorbed.",
        ("pump.driver_power", "pump.power"),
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


def is_unit(text: str) -> bool:
    return bool(text) and (plain_name(text) in (*SIZE_PREFIXES, "nb") or bool(find_unit(text, tuple(Kind))))


def takes_unit(path: KeyPath | None) -> bool:
    return path is not None and shape_of(path).scalar is Quantity


def unit_fault(path: KeyPath, unit: str) -> str:
    """Why a bare figure in this field cannot be read in this unit, which may be none; empty if it can."""
    reader = shape_of(path).reader
    if not (reader and reader.measure):  # a pipe's size
        return "" if is_unit(unit) else f"{quote(unit)} is not a unit of pipe size; use DN, NPS, mm or in."
    try:
        reader.measure.unit(unit, unit)
    except ValueError as error:
        return str(error)
    return ""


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
