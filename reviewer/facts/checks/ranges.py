"""The flows at which a rule is judged."""

from collections.abc import Iterable
from math import inf

from reviewer.facts.checks.npsha import stated_curve
from reviewer.facts.core.column import Column
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import POINTS, Case, Point, Scope
from reviewer.facts.operation.control import control
from reviewer.facts.operation.duty import is_stalled
from reviewer.facts.pump.npshr import flow_of_stated_npshr
from reviewer.facts.pump.pump import running
from reviewer.units.kinds import Kind, same


def npshr_flows(scope: Scope) -> list[float]:
    flows, stated = running(scope).curve.npshr.flows, flow_of_stated_npshr(scope)
    return [*flows, stated.value] if stated.known and scope.case.has("pump.npshr") else flows


def _is_unsettled(case: Case, name: str) -> bool:
    """The pump does run at this point, but its flow cannot be had."""
    flow = f"{name}_flow"
    if case[flow].known or name == "operating":
        return not case[flow].known and control(case).settles()
    return case.has(f"duty.{flow}") or case[flow].low > 0 or case.design[flow].known


def whole_range(case: Case) -> list[Point]:
    """Every operating point, and every flow between them at which a curve bends; unknown flows come last."""
    points, runout = case.points(), case["runout_flow"]
    unknown = [case.point(name) for name in POINTS if _is_unsettled(case, name)]
    known = [point for point in points.values() if point["flow"].known]
    flows = [point["flow"].value for point in known]
    overload = [case["overload_flow"].value] if case.rules.overload and case["overload_flow"].known else []
    first, last = min(flows, default=inf), max([*flows, runout.least, *overload])
    stated, bends = case.once(stated_curve), {flow for column in running(case).curve for flow in column.flows}
    bends.update(npshr_flows(case.point("runout")))
    bends.update([last], overload, npshr_flows(case), filter(None, stated.flows) if isinstance(stated, Column) else ())
    between = [
        Point(case, Fact(flow).named("flow on the curve", Kind.FLOW), None)
        for flow in bends
        if first <= flow <= last and not any(same(flow, named) for named in flows)
    ]
    return sorted(known + between, key=lambda point: point["flow"].value) + (
        unknown or ([] if known else [points["rated"]])
    )


def pump_range(case: Case) -> list[Point]:
    """The whole range, but for flows under rated that lie below the first NPSHr point."""

    def start(scope: Scope) -> float:
        return min([*npshr_flows(scope), case["rated_flow"].least]) * (1 - 1e-9)

    points, first = case.once(whole_range), start(case)
    # At a lower speed the curve reaches down to a lower flow.
    return [p for p in points if p["flow"].most >= first or (p["speed_ratio"].known and p["flow"].most >= start(p))]


def duty_points(case: Case) -> list[Point]:
    """Minimum, normal, rated and operating flow, where the case has them."""
    return [point for point in case.once(whole_range) if point.name not in (None, "runout")]


def rated_margin_points(case: Case) -> list[Point]:
    """A margin for rated flow must also hold where the pump really settles."""
    if not case["operating_flow"].known:
        return [case.point("rated")]
    return [case.point("rated"), *(point for point in case.once(pump_range) if point.name == "operating")]


def overload_point(case: Case) -> Point:
    return case.at(case["overload_flow"])


def highest_point(case: Case) -> Point:
    """The highest flow that is known."""
    return max(reversed(case.once(whole_range)), key=lambda point: point["flow"].value or 0)


def is_partly_unknown(cases: Iterable[Case]) -> bool:
    """Whether the least ratio of all may be at a flow where it cannot be had."""
    return any(
        not (case["runout_flow"].known and all(point["margin_ratio"].known for point in case.once(whole_range)))
        for case in cases
        if not is_stalled(case)
    )


def worst_point(cases: Iterable[Case]) -> Point:
    """The least NPSHa/NPSHr in any case; with no NPSHr, the least NPSHa."""
    points = [point for case in cases for point in case.once(whole_range)]
    for name in ("margin_ratio", "npsha"):
        if known := [point for point in points if point[name].known and point["flow"].known]:
            return min(known, key=lambda point: point[name].value)
    return points[0].case.point("rated")
