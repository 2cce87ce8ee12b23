"""A change to the plant as values of the datasheet, with all else that it does."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.facts.checks.npsha import stated_curve
from reviewer.facts.core.column import Column
from reviewer.facts.core.fact import paths
from reviewer.facts.core.scope import Case, Entry
from reviewer.facts.operation.control import SetSpeed, control, top_speed
from reviewer.facts.operation.runout import stated_runout
from reviewer.facts.pump.pump import running_at
from reviewer.hydraulics.curves import system_crossing
from reviewer.hydraulics.npsh import head_of, pressure_of
from reviewer.remedies.trial import Changes
from reviewer.remedies.writing import flow_scale, scale_of
from reviewer.units.kinds import Kind

STATIC, FRICTION = "duty.minimum_system.static_head", "duty.minimum_system.friction_head"


class Change(NamedTuple):
    text: str
    amount: str  # the same in a few words, for a reader who has just seen a smaller one
    values: Changes
    doubt: str = ""  # why it cannot be proved


class Lever(NamedTuple):
    steps: int
    at: Callable[[int], Change]
    or_advice: bool = False  # it is worth saying even if it would break another rule


def own(cases: list[Case], field: str) -> list[Entry]:
    """Each place where a field is written."""
    return [stated for case in cases if (stated := case.stated(field)) and stated.case is case]


def _densities(cases: list[Case]) -> list[float]:
    return [case["density"].value for case in cases if case["density"].known] or [1000.0]


def plus_head(stated: Entry, by: float, cases: list[Case]) -> str:
    """A head that may be written as a pressure, moved by at least `by` for the liquid of every case."""
    kind = stated.value.kind
    scale = scale_of(kind, cases[0].display.system)
    moved = stated.value.value + (pressure_of(by, max(_densities(cases))) if kind is Kind.PRESSURE else by)
    return scale.up(moved) if by > 0 else scale.down(moved)


def less_pressure(stated: Entry, by: float, cases: list[Case]) -> str:
    densities = _densities(cases)
    return plus_head(stated, -head_of(by, (max if stated.value.kind is Kind.PRESSURE else min)(densities)), cases)


def _stated_npsha(cases: list[Case]) -> dict[KeyPath, float]:
    curves = (stated.case.once(stated_curve) for stated in own(cases, "suction.npsha"))
    values = (value for curve in curves if isinstance(curve, Column) for value in curve.values)
    return {next(paths(value)): value.value for value in values if value.known}


def shift_level(cases: list[Case], by: float) -> Changes:
    """Every level moves, and with it every stated NPSHa, the intake's depth and the static head."""
    scale = scale_of(Kind.LENGTH, cases[0].display.system)
    rounded = scale.up if by > 0 else scale.down
    levels = {stated.path: stated.value.value for stated in own(cases, "suction.minimum_level")}
    values: Changes = {path: rounded(value + by) for path, value in (levels | _stated_npsha(cases)).items()}
    if values:
        values |= {one.path: rounded(max(one.value.value + by, 0)) for one in own(cases, "suction.intake.submergence")}
        top = max(levels.values(), default=-inf) + by
        values |= {one.path: rounded(top) for one in own(cases, "suction.maximum_level") if one.value.value < top}
        values |= {stated.path: plus_head(stated, -by, cases) for stated in own(cases, STATIC)}
    return values


def knock_on(cases: list[Case], gain: Callable[[Case], float], is_pressure: bool = True) -> tuple[Changes, str]:
    """What else changes when the system needs that much less head; and why it cannot be told, if it cannot.

    A stated runout moves as far as it could: as if the system had no friction. A stated maximum pressure rises too.
    """
    values: Changes = {}
    pressure = scale_of(Kind.PRESSURE, cases[0].display.system)
    for stated in own(cases, "suction.maximum_pressure") if is_pressure else ():
        higher = stated.value.value + pressure_of(max(map(gain, cases)), max(_densities(cases)))
        values[stated.path] = pressure.up(higher) + ("a" if stated.value.reference == "absolute" else "g")
    moved: dict[KeyPath, float] = {}
    for case in filter(runs_free, cases):
        pump, runout = running_at(case, top_speed(case), as_drawn=True), case.once(stated_runout)
        head = pump.read("head", runout)
        flow = system_crossing(pump.curve.head.points, head.value - gain(case), 0) if head.known else inf
        if case["flow_limit"].known and flow is not None:
            flow = min(flow, case["flow_limit"].value)
        if flow is None or flow == inf:
            return (
                values,
                "The pump would then run out further than the stated runout, and its curve does not show how far.",
            )
        moved[case.path] = max(moved.get(case.path, 0), flow)
    if not any(map(gain, filter(runs_free, cases))):
        return values, ""
    scale = flow_scale(max(moved.values()), cases[0].display.system)
    return values | {(*path, "duty", "runout_flow"): scale.up(flow) for path, flow in moved.items()}, ""


def runs_free(case: Case) -> bool:
    """Its runout is a stated one, which no limit holds."""
    is_held = case["has_flow_limit"].value and case["runout_flow"].least >= case["flow_limit"].most
    return bool(case.has_pump and case["has_stated_runout"].value and not is_held)


def set_runout(cases: list[Case], flow_of: Callable[[Case], str]) -> Changes:
    """In the design case, and in each case whose runout is its own. It holds when pumps trip too."""
    design = cases[0]["runout_flow"].value
    differing = [
        case
        for case in cases
        if not case.changes
        or isinstance(control(case), SetSpeed)
        or case.changes.duty.model_fields_set
        or case["runout_flow"].value != design
    ]
    differing.sort(key=lambda case: case["runout_flow"].value)  # of those with one path, the highest stands
    return {(*case.path, "duty", "runout_flow"): flow_of(case) for case in differing}
