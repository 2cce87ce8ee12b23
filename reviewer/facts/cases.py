"""Builds the operating cases. A case never inherits a value that it has made stale."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from reviewer.base.problems import KeyPath
from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import FIELDS
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.core.scope import Case, Cause, Entry, RuleFigures
from reviewer.facts.liquid.fluid import PROPERTIES, builtin_properties, has_table, liquid_of
from reviewer.facts.piping.line import discharge_line, suction_line
from reviewer.facts.piping.stated_loss import THICKER, is_thicker
from reviewer.reading.sections import Section
from reviewer.reading.tree import fold
from reviewer.tables.liquids import split_strength
from reviewer.units.display import Display
from reviewer.units.kinds import Kind, same
from reviewer.units.quantity import Quantity

_Values = dict[str, tuple[Any, KeyPath]]  # by field, each with its place; None is TBD
_RICHER_THAN_BUILTIN = 1.05  # in vapour pressure, as commercial propane is


def _new(*fields: str) -> Callable[[Case], bool]:
    return lambda case: case.changed(*fields)


def _builtin_takes_over(case: Case) -> bool:
    if not case.changed("fluid.temperature") or not case.once(builtin_properties):
        return False
    if not case.design.has("fluid.vapor_pressure"):
        return True
    stated, own = case.design["vapor_pressure"], case.design.once(builtin_properties)
    return bool(own and stated.known and stated.value <= own.vapor_pressure * _RICHER_THAN_BUILTIN)


def _builtin_has_viscosity(case: Case) -> bool:
    own = case.once(builtin_properties) if _builtin_takes_over(case) else None
    return bool(own and own.viscosity)


def _colder(case: Case) -> bool:
    return case.changed("fluid.temperature") and case["temperature"].least < case.design["temperature"].most


def _more_pumps_on_header(case: Case) -> bool:
    return case.changed("duty.pumps_running", "duty.other_pumps") and bool(case["has_shared_line"].value)


_PIPING = ("suction.pipe", "suction.line", "suction.submerged")
_SYSTEM = ("fluid", "suction.source_pressure", "suction.subcooled", "suction.minimum_level", "suction.friction_loss")
_READINGS = ("suction.npsha", "suction.gauge.pressure")

_TEMPERATURE, _PLACEHOLDER = Cause("a new temperature"), Cause("a placeholder here", withheld=True)

# What a case loses, besides a field that another `replaces`. In order: a later row sees what the earlier ones leave.
_STALENESS: tuple[tuple[Cause, Callable[[Case], bool], tuple[str, ...]], ...] = (
    (Cause("a new liquid"), _new("fluid.name"), (*PROPERTIES, "fluid.concentration")),
    (Cause("a new concentration"), _new("fluid.concentration"), PROPERTIES),
    (_TEMPERATURE, _builtin_takes_over, PROPERTIES[:3]),
    (_TEMPERATURE, _builtin_has_viscosity, ("fluid.viscosity",)),
    (_TEMPERATURE._replace(withheld=True), _new("fluid.temperature"), ("fluid.vapor_pressure",)),
    (Cause("a lower temperature", withheld=True), _colder, ("fluid.viscosity",)),
    (Cause("a new pipe or line"), _new(*_PIPING), ("suction.friction_loss",)),
    (Cause("a new pipe or line"), _new("discharge.pipe", "discharge.line"), ("discharge.friction_loss",)),
    (THICKER, lambda case: is_thicker(suction_line(case), case.design), ("suction.friction_loss",)),
    (THICKER, lambda case: is_thicker(discharge_line(case), case.design), ("discharge.friction_loss",)),
    (Cause("a new liquid or suction system"), _new(*_SYSTEM, *_PIPING), _READINGS),
    (Cause("another number of pumps on the header"), _more_pumps_on_header, _READINGS),
)


# Restated for another flow, the same figure is a new value.
_TIED_TO_FLOW = ("suction.friction_loss", "suction.line", "discharge.friction_loss", "discharge.line")


def cases_of(sheet: Sheet, display: Display, rules: RuleFigures) -> list[Case]:
    """The design case, then the stated ones. Each is followed by those that it implies."""
    design = Case(sheet, display, rules)
    design.entries = {
        field: Entry(value, path, design, "pending" if value is None else "own")
        for field, (value, path) in _values(sheet.data).items()
    }
    written = [design]
    for index, one in enumerate(sheet.data.cases or ()):
        values = {field: value for field, value in _values(one, ("cases", index)).items() if "." in field}
        written.append(derive_case(design, one.name, values, ("cases", index)))
    design.family += [
        one for case in written for level in _at_each_level(case) for one in (level, *_after_trips(level))
    ]
    return list(design.family)


def cases_like(design: Case, sheet: Sheet) -> list[Case]:
    """Of another sheet, under the same rules and units."""
    return cases_of(sheet, design.display, design.rules)


def _at_each_level(case: Case) -> Iterator[Case]:
    yield case
    high, low = case.stated("suction.maximum_level"), case["minimum_level"]
    if high and low.known and high.value.value > low.value and not same(high.value.value, low.value):
        yield _implied(case, "high level", {"suction.minimum_level": high[:2]})


def _after_trips(case: Case) -> Iterator[Case]:
    count, fewest = case["pumps_running"], case.value("duty.fewest_running") or 1
    for left in range(count.value - 1, fewest - 1, -1):
        yield _implied(case, f"{left} of {count.value} running", {"duty.pumps_running": (left, count.path or ())})


def _implied(case: Case, name: str, values: _Values) -> Case:
    return derive_case(case, name if case is case.design else f"{case.name}, {name}", values)


def twin_of(case: Case) -> Case:
    """The same values, with no fact worked out yet."""
    twin = derive_case(case, case.name, {})
    twin.written = twin if case.written is case else twin.written
    return twin


def with_builtin_properties(case: Case) -> Case:
    """The same case, but for its stated properties."""
    twin, own = twin_of(case), case.once(builtin_properties)
    if not has_table(case) and case["overrides_builtin"].value:
        twin["vapor_pressure"] = case["least_vapor_pressure"]
        return twin
    for field in PROPERTIES if own and own.viscosity else PROPERTIES[:3]:
        twin.entries.pop(field, None)
    return twin


def derive_case(parent: Case, name: str, values: _Values, path: KeyPath = ()) -> Case:
    """The parent with these values replaced.

    A case that is written in the file has a `path`, and loses what its values make wrong. One that has none is
    implied by its parent: it is the same plant a moment later, and keeps all that the parent states.
    """
    case = Case(parent.sheet, parent.display, parent.rules, name)
    case.design, case.family, case.path = parent.design, parent.family, path or parent.path
    case.written = case if path else parent.written
    case.entries = {
        field: entry._replace(state="inherited") if path and entry.state == "own" else entry
        for field, entry in parent.entries.items()
    }
    new_flow = "duty.rated_flow" in values or bool(case.changes and case.changes.speed)
    for field, (value, at) in values.items():
        if value is None:
            _leave_open(case, field, at)
        else:
            is_new = not _same(parent.value(field), value) or (new_flow and field in _TIED_TO_FLOW)
            case.entries[field] = Entry(value, at, case, is_new=is_new)
    share = case.stated("duty.rated_flow")
    if path and share and share.value.kind is Kind.FRACTION and case.changed("duty.normal_flow"):
        case.entries["duty.rated_flow"] = share._replace(case=case, state="own", is_new=True)
    if path:
        _drop_stale(case)
    return case


def _leave_open(case: Case, field: str, at: KeyPath) -> None:
    """TBD in a case is unknown there, not inherited."""
    for name, entry in case.entries.items():
        if f"{name}.".startswith(f"{field}.") and case.has(name):
            case.entries[name] = entry._replace(state="stale", is_new=True, cause=_PLACEHOLDER)
    case.entries[field] = (case.lost(field) or Entry(None, at, case))._replace(state="pending", is_new=True)


def _drop_stale(case: Case) -> None:
    def drop(cause: Cause, fields: Iterable[str]) -> None:
        for field in filter(case.inherited, fields):
            case.entries[field] = case.entries[field]._replace(state="stale", cause=cause)

    strengths = {split_strength(one.value("fluid.name") or "")[1] for one in (case, case.design)}
    if liquid_of(case) and liquid_of(case) is liquid_of(case.design) and len(strengths) == 1:  # an alias
        case.entries["fluid.name"] = case.entries["fluid.name"]._replace(is_new=False)
    for field in [field for field, entry in case.entries.items() if entry.is_new and field in FIELDS]:
        section, shape = field.rpartition(".")[0], FIELDS[field]
        drop(Cause(f"a new {in_sentence(shape.label)}"), (f"{section}.{name}" for name in shape.replaces))
    for cause, holds, fields in _STALENESS:
        if any(map(case.inherited, fields)) and holds(case):
            drop(cause, fields)


def _same(before: Any, now: Any) -> bool:
    if isinstance(before, Quantity) and isinstance(now, Quantity):
        return before.same_as(now)
    if isinstance(before, str) and isinstance(now, str):
        return fold(before) == fold(now)
    return bool(before == now)


def _values(section: Section, at: KeyPath = (), prefix: str = "") -> _Values:
    found: _Values = {}
    for name in section.model_fields_set - {"notes"}:
        value, key = getattr(section, name), type(section).model_fields[name].alias or name
        if isinstance(value, Section):
            found |= _values(value, (*at, key), f"{prefix}{key}.")
        else:
            found[prefix + key] = None if isinstance(value, list) and not value else value, (*at, key)
    return found
