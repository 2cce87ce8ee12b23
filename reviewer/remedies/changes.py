"""A change to the plant as values of the datasheet, with all else that it does."""

from collections.abc import Callable
from math import inf
from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.facts.checks.npsha import stated_curve
from reviewer.facts.core.column import Column
from reviewer.facts.core.fact import paths
from reviewer.facts.core.scope import Case, Entry
from reviewer.facts.operation.control import SetSpeed, control
from reviewer.hydraulics.npsh import head_of, pressure_of
from reviewer.remedies.trial import Changes
from reviewer.remedies.writing import scale_of
from reviewer.units.kinds import Kind

STATIC = "duty.minimum_system.static_head"


class Change(NamedTuple):
    text: str
    amount: str  # the same in a few words, for a reader who has just seen a smaller one
    values: Changes


class Lever(NamedTuple):
    steps: int
    at: Callable[[int], Change]
    or_advice: bool = False  # it is worth saying even if it would break another rule
    doubt: str = ""  # why it can never be proved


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
