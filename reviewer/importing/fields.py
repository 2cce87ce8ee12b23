"""Which datasheet field a heading names."""

import re
from collections.abc import Iterator
from functools import cache

from reviewer.base.problems import KeyPath, dotted, undotted
from reviewer.datasheet.models import Datasheet
from reviewer.reading import limits
from reviewer.reading.headings import plain_name
from reviewer.reading.sections import Section, Shape, fields_of
from reviewer.reading.tree import fold, is_own_key

# Patterns for a heading in lower case, with no spaces or punctuation.
_PRESSURE, _TEMPERATURE, _FLOW = "press(ure)?", "temp(erature)?", "(flow(rate)?|capacity)"
_USUAL = {
    "tag": "(pump|equipment|item)?tag(no|number)?|(pump|equipment)(no|number)",
    "title": "description|servicedescription",
    "site.altitude": "altitude",
    "fluid.name": "(pumped)?(liquid|fluid)(name|pumped)?|medium",
    "fluid.temperature": f"(pumping|operating|liquid|fluid)?{_TEMPERATURE}",
    "fluid.specific_gravity": "sg|spgr|specificgravity|relativedensity",
    "fluid.density": "density",
    "fluid.vapor_pressure": f"vap(or)?{_PRESSURE}",
    "fluid.viscosity": "visc(osity)?",
    "duty.rated_flow": f"(rated)?{_FLOW}|{_FLOW}rated",
    "duty.normal_flow": f"normal{_FLOW}|{_FLOW}normal",
    "duty.runout_flow": f"runout{_FLOW}?|{_FLOW}runout",
    "duty.rated_head": "(rated|total|diff|differential)?head|headrated|tdh",
    "suction.source_pressure": f"(source|suctionvessel|suctiontank){_PRESSURE}",
    "suction.minimum_level": "(min|minimum)?(liquid)?level|levelmin(imum)?",
    "suction.friction_loss": "(suction)?friction(loss)?|suction(line)?loss",
    "suction.npsha": "npsh(a|avail|available)",
    "suction.pipe.size": "(suction)?(line|pipe)size",
    "pump.vendor": "vendor|manufacturer",
    "pump.model": "model",
    "pump.speed": "(rated)?speed",
    "pump.stages": "stages",
    "pump.npshr": "npsh(r|3|req|reqd|required)",
    "pump.nss": "nss|suctionspecificspeed",
}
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
    usual = next((path for path, pattern in _USUAL.items() if re.fullmatch(pattern, name)), None)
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


def shape_of(path: KeyPath) -> Shape:
    shape = Shape(section=Datasheet)
    for step in path:
        shape = shape.step(step)
    return shape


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
    def walk(section: type[Section], at: KeyPath) -> Iterator[KeyPath]:
        for name, shape in fields_of(section).items():
            if shape.section:
                yield from walk(shape.section, (*at, name))
            elif _fits_a_cell(shape):
                yield (*at, name)

    return {plain_name(dotted(path)): path for path in walk(Datasheet, ())}
