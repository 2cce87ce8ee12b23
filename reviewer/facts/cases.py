"""Builds the operating cases. A case never inherits a value that it has made stale."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from reviewer.datasheet.fields import existing
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.core.scope import Case, Dropped, RuleFigures, Stated
from reviewer.facts.fluid import PROPERTIES, builtin_properties, liquid_of
from reviewer.facts.friction import THICKER, is_thicker
from reviewer.reading.sections import Section
from reviewer.reading.tree import fold
from reviewer.units.display import Display
from reviewer.units.quantity import Quantity

_RICHER_THAN_BUILTIN = 1.05  # in vapour pressure, as commercial propane is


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


def _more_pumps_on_header(case: Case) -> bool:
    return "duty.pumps_running" in case.changed and bool(case["has_shared_line"].value)


_PIPING = ("suction.pipe", "suction.line", "suction.submerged")
_SYSTEM = ("fluid", "suction.source_pressure", "suction.subcooled", "suction.minimum_level", "suction.friction_loss")
_READINGS = ("suction.npsha", "suction.gauge.pressure")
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
    _Stale(THICKER, lambda case: is_thicker(case, case.design), ("suction.friction_loss",)),
    _Stale("a new liquid or suction system", _new(*_SYSTEM, *_PIPING), _READINGS),
    _Stale("another number of pumps on the header", _more_pumps_on_header, _READINGS),
)
# Restated for another flow, the same figure is a new value.
_TIED_TO_FLOW = ("suction.friction_loss", "suction.line")


def cases_of(sheet: Sheet, display: Display, rules: RuleFigures) -> list[Case]:
    """The design case, then the stated ones. Each is followed by those in which fewer of its pumps run."""
    design = Case(sheet, display, rules)
    for field, stated in _values(design, sheet.data):
        if stated.value is None:
            design.pending[field] = None
        else:
            design.stated[field] = stated
    others = (_derived(Case(sheet, display, rules, design, index)) for index in range(len(sheet.data.cases or ())))
    design.family += [one for case in (design, *others) for one in (case, *_after_trips(case))]
    return list(design.family)


def cases_like(design: Case, sheet: Sheet) -> list[Case]:
    """Of another sheet, under the same rules and units."""
    return cases_of(sheet, design.display, design.rules)


def _after_trips(case: Case) -> Iterator[Case]:
    count, fewest = case.value("duty.pumps_running") or 1, case.value("duty.fewest_running") or 1
    for survivors in range(count - 1, fewest - 1, -1):
        tripped = case.twin()
        tripped.untripped, tripped.survivors = case, survivors
        tripped.name = (f"{case.name}, " if case.changes else "") + f"{survivors} of {count} running"
        yield tripped


def _derived(case: Case) -> Case:
    own = {field: stated for field, stated in _values(case, case.changes or Section()) if "." in field}
    case.stated.update(case.design.stated)
    case.pending.update(case.design.pending | {field: None for field, stated in own.items() if stated.value is None})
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
    found, fields = [], type(section).model_fields
    for name in section.model_fields_set:
        value, at = getattr(section, name), (*path, fields[name].alias or name)
        if isinstance(value, Section):
            found += _values(case, value, at)
        elif name != "notes":
            is_empty = isinstance(value, list) and not value
            found.append((".".join(at), Stated(None if is_empty else value, case.path + at, case)))
    return found
