"""Builds the operating cases. A case never inherits a value that it has made stale."""

from collections.abc import Callable
from typing import Any, NamedTuple

from reviewer.datasheet.fields import existing
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.core.scope import Case, Dropped, Stated
from reviewer.facts.fluid import PROPERTIES, builtin_properties, liquid_of
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.reading.sections import Section
from reviewer.reading.tree import fold
from reviewer.units.display import Display
from reviewer.units.quantity import Quantity

_RICHER_THAN_BUILTIN = 1.05  # in vapour pressure, as commercial propane is
_VISCOUS = 0.010  # Pa·s


class _Stale(NamedTuple):
    why: str
    when: Callable[[Case], bool]
    drops: tuple[str, ...]
    withheld: bool = False


def _new(*fields: str) -> Callable[[Case], bool]:
    starts = tuple(map(existing, fields))
    return lambda case: any(field.startswith(starts) for field in case.changed)


def _builtin_takes_over(case: Case) -> bool:
    if "fluid.temperature" not in case.changed or not case.once(builtin_properties):
        return False
    if "fluid.vapor_pressure" not in case.design.stated:
        return True
    stated, own = case.design["vapor_pressure"], case.design.once(builtin_properties)
    return bool(own and stated.known and stated.value <= own.vapor_pressure * _RICHER_THAN_BUILTIN)


def _builtin_has_viscosity(case: Case) -> bool:
    own = case.once(builtin_properties) if _builtin_takes_over(case) else None
    return bool(own and own.viscosity)


def _colder(case: Case) -> bool:
    return "fluid.temperature" in case.changed and case["temperature"].least < case.design["temperature"].most


def _viscosity(case: Case) -> float | None:
    kinematic = case["kinematic_viscosity"].value
    viscosity: float | None = case["viscosity"].value or (kinematic and kinematic * COLD_WATER)
    return viscosity


def _thicker(case: Case) -> bool:
    before, now = _viscosity(case.design), _viscosity(case)
    if now is None:
        return before is not None
    return now > _VISCOUS and now > 2 * (before or 0)


_PIPING = ("suction.pipe", "suction.line")
_SYSTEM = ("fluid", "suction.source_pressure", "suction.subcooled", "suction.minimum_level", "suction.friction_loss")
_TEMPERATURE = "a new temperature"

# In order: a later row sees what the earlier ones have left.
_STALENESS = (
    _Stale("a new liquid", _new("fluid.name"), (*PROPERTIES, "fluid.concentration")),
    _Stale("a new concentration", _new("fluid.concentration"), PROPERTIES),
    _Stale("a new density", _new("fluid.density", "fluid.specific_gravity"), PROPERTIES[:2]),
    _Stale(_TEMPERATURE, _builtin_takes_over, PROPERTIES[:3]),
    _Stale(_TEMPERATURE, _builtin_has_viscosity, ("fluid.viscosity",)),
    _Stale(_TEMPERATURE, _new("fluid.temperature"), ("fluid.vapor_pressure",), withheld=True),
    _Stale("a lower temperature", _colder, ("fluid.viscosity",), withheld=True),
    _Stale("a new rated flow", _new("duty.rated_flow"), ("duty.rated_head",)),
    _Stale("a new size", _new("suction.pipe.size", "suction.pipe.schedule"), ("suction.pipe.inside_diameter",)),
    _Stale("a new bore", _new("suction.pipe.inside_diameter"), ("suction.pipe.size",)),
    _Stale("a new material", _new("suction.pipe.material"), ("suction.pipe.roughness",)),
    _Stale("a new pipe or line", _new(*_PIPING), ("suction.friction_loss",)),
    _Stale("a viscosity that is much higher or unknown", _thicker, ("suction.friction_loss",)),
    _Stale("a new liquid or suction system", _new(*_SYSTEM, *_PIPING), ("suction.npsha", "suction.gauge.pressure")),
)
# Restated for another flow, the same figure is a new value.
_TIED_TO_FLOW = ("suction.friction_loss", "suction.line")


def cases_of(sheet: Sheet, display: Display) -> list[Case]:
    """The design case, then the others."""
    design = Case(sheet, display)
    design.stated.update(pair for pair in _values(design, sheet.data) if pair[1].value is not None)
    return [design, *(_derived(Case(sheet, display, design, index)) for index in range(len(sheet.data.cases or ())))]


def _derived(case: Case) -> Case:
    own = {field: stated for field, stated in _values(case, case.changes or Section()) if "." in field}
    case.stated.update(case.design.stated)
    new_flow = "duty.rated_flow" in own or bool(case.changes and case.changes.speed)
    for field, stated in own.items():
        if stated.value is None:  # TBD in a case is unknown there, not inherited
            gone = [name for name in case.stated if name == field or name.startswith(field + ".")]
            case.changed |= dict.fromkeys([field, *gone])
            case.dropped |= {name: Dropped(case.stated.pop(name), "a placeholder here", True) for name in gone}
            continue
        before = case.design.value(field)
        case.stated[field] = stated
        if not _same(before, stated.value) or (new_flow and field in _TIED_TO_FLOW):
            case.changed[field] = None
    if liquid_of(case) and liquid_of(case) is liquid_of(case.design):
        case.changed.pop("fluid.name", None)  # an alias
    for stale in _STALENESS:
        inherited = [field for field in stale.drops if field in case.stated and field not in own]
        if inherited and stale.when(case):
            case.dropped |= {field: Dropped(case.stated.pop(field), stale.why, stale.withheld) for field in inherited}
    return case


def _same(before: Any, now: Any) -> bool:
    if isinstance(before, Quantity) and isinstance(now, Quantity):
        return before.same_as(now)
    if isinstance(before, str) and isinstance(now, str):
        return fold(before) == fold(now)
    return bool(before == now)


def _values(case: Case, section: Section, path: tuple[str, ...] = ()) -> list[tuple[str, Stated]]:
    found = []
    for name in section.model_fields_set:
        value, at = getattr(section, name), (*path, name)
        if isinstance(value, Section):
            found += _values(case, value, at)
        elif name != "notes":
            is_empty = isinstance(value, list) and not value
            found.append((".".join(at), Stated(None if is_empty else value, case.path + at, case)))
    return found
