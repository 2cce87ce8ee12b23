"""NPSHa against NPSHr, and the flows over which they are compared."""

import operator
from collections.abc import Iterable
from math import inf

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, derive
from reviewer.facts.core.scope import POINTS, Case, Point
from reviewer.facts.curve import Column, curve_of
from reviewer.facts.npsha import stated_curve
from reviewer.facts.pump import flow_of_stated_npshr, pump_value
from reviewer.facts.source import bubble_pressure
from reviewer.hydraulics.npsh import total_pressure
from reviewer.units.kinds import Kind, same

_OF_PUMP = {"at_flow": True, "of_pump": True, "reported": True}


@fact("NPSH margin", Kind.LENGTH, **_OF_PUMP)
def margin(point: Point) -> Fact:
    """NPSHa − NPSHr."""
    return derive("{0} − {1}", operator.sub, point["npsha"], point["npshr"], signs="+-")


@fact("NPSH ratio", Kind.NUMBER, **_OF_PUMP)
def margin_ratio(point: Point) -> Fact:
    """NPSHa / NPSHr."""
    npshr = point["npshr"]
    return derive("{0} / {1}", operator.truediv, point["npsha"], npshr, signs="+-" if npshr.known else "")


@fact("level for zero margin", Kind.LENGTH, **_OF_PUMP)
def zero_margin_level(point: Point) -> Fact:
    """The level at which NPSHa would equal NPSHr."""
    return derive("{0} − {1}", operator.sub, point["minimum_level"], point["margin"], signs="+-")


def _pressure(point: Point, npsh: str) -> Fact:
    return derive(
        "{0} + {1} × {2} × g", total_pressure, point.case.once(bubble_pressure), point[npsh], point["density"]
    )


@fact("total suction pressure", Kind.PRESSURE, at_flow=True, reported=True)
def suction_pressure(point: Point) -> Fact:
    """Vapour pressure + NPSHa·ρg."""
    return _pressure(point, "npsha")


@fact("least suction pressure for the pump", Kind.PRESSURE, **_OF_PUMP)
def required_pressure(point: Point) -> Fact:
    """Vapour pressure + NPSHr·ρg."""
    return _pressure(point, "npshr")


@fact("pressure margin", Kind.PRESSURE_DIFFERENCE, **_OF_PUMP)
def pressure_margin(point: Point) -> Fact:
    """`suction_pressure` − `required_pressure`."""
    return derive("{0} − {1}", operator.sub, point["suction_pressure"], point["required_pressure"])


@fact("Thoma's sigma", Kind.NUMBER, **_OF_PUMP)
def thoma_sigma(point: Point) -> Fact:
    """NPSHa over the head of one stage."""
    head = point["rated_head"] if point.name == "rated" and not point["head"].known else point["head"]
    return derive("{0} / ({1} / {2})", lambda npsha, h, n: npsha / (h / n), point["npsha"], head, point["stages"])


def npshr_flows(case: Case) -> list[float]:
    ratio = case["speed_ratio"].value
    flows = [flow * ratio for flow in curve_of(case).npshr.flows] if ratio else []
    stated = case.once(flow_of_stated_npshr)
    return [*flows, stated.value] if stated.known and pump_value(case, "npshr") else flows


def _is_unsettled(case: Case, flow: str) -> bool:
    """The pump does run at this flow, but its value cannot be had."""
    exists = f"duty.{flow}" in case.stated or case[flow].low > 0 or case.design[flow].known
    return exists and not case[flow].known


def whole_range(case: Case) -> list[Point]:
    """Every operating point, and every flow between them at which a curve bends; unknown flows come last."""
    points, runout = case.points(), case["runout_flow"]
    unknown = [case.point(name) for name in POINTS if _is_unsettled(case, f"{name}_flow")]
    known = [point for point in points.values() if point["flow"].known]
    flows = [point["flow"].value for point in known]
    first, last = min(flows, default=inf), max([*flows, runout.least])
    curve, stated, ratio = curve_of(case), case.once(stated_curve), case["speed_ratio"].value or 0
    bends = {flow * ratio for column in vars(curve).values() for flow in column.flows}
    bends.update([last], npshr_flows(case), filter(None, stated.flows) if isinstance(stated, Column) else ())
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
    start = min([*npshr_flows(case), case["rated_flow"].least]) * (1 - 1e-9)
    return [point for point in case.once(whole_range) if point["flow"].most >= start]


def worst_point(cases: Iterable[Case]) -> Point:
    """The least NPSHa/NPSHr in any case; with no NPSHr, the least NPSHa."""
    points = [point for case in cases for point in case.once(whole_range)]
    for name in ("margin_ratio", "npsha"):
        if known := [point for point in points if point[name].known and point["flow"].known]:
            return min(known, key=lambda point: point[name].value)
    return points[0].case.point("rated")
