"""The speed at which the pump runs at each flow."""

from math import inf

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, derive, equal_to, product, undecided
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.curve import off_curve
from reviewer.facts.running import running_at
from reviewer.facts.speed import AS_QUOTED, quoted_speed, top_speed
from reviewer.facts.system import duty_system
from reviewer.hydraulics.curves import system_crossing
from reviewer.hydraulics.pump import speed_between
from reviewer.units.kinds import Kind, same

_PASSES = 40  # the correction for viscosity moves a little with the speed; without it, one pass is exact


def _speed_for(case: Case, flow: Fact, head: Fact) -> Fact:
    """Similar points lie on a parabola through zero, so the speed follows from where that meets the curve."""
    if not (flow.known and head.known):
        return undecided(flow, head)
    if head.value <= 0:
        return Fact(0.0, (head,), note="the system asks for no head")
    ratio, least = AS_QUOTED, max(flow.value, 1e-9)
    for _ in range(_PASSES):
        pump = running_at(case, ratio)
        heads = pump.curve.head
        if pump.doubt or not heads.flows:
            return undecided(pump.doubt or off_curve(case, "head", flow.value, None))
        similar = system_crossing(heads.points, 0, head.value / least**2)
        if similar == inf:
            most = ratio.value * least / heads.flows[-1]
            return undecided(off_curve(case, "head", flow.value / _scale(case, "minimum_speed"), None), high=most)
        if not similar:
            low = ratio.value * least / (heads.flows[0] or 1e-12)
            return undecided(off_curve(case, "head", flow.value / _scale(case, "maximum_speed"), None), low=low)
        found = ratio.value * least / similar
        if not pump.correction or abs(found - ratio.value) < 1e-12:
            break
        ratio = Fact(found, label="speed ratio")
    return Fact(found, (flow, head), note="by the affinity laws, the curve then gives that head at that flow")


def _scale(case: Case, speed: str) -> float:
    return running_at(case, case[speed]).scale("flow")


@fact("speed that the duty needs", Kind.FRACTION, at_flow=True, of_pump=True)
def speed_needed(point: Point) -> Fact:
    """As a share of the quoted speed: for the rated head at rated flow, and elsewhere for the duty system."""
    case, flow = point.case, point["flow"]
    if _is_rated(point) and case["has_rated_head"].value:
        return _speed_for(case, flow, case["rated_head"])
    return _speed_for(case, flow, case.once(duty_system).head_at(flow).named("head of the duty system", Kind.LENGTH))


def _is_rated(point: Point) -> bool:
    flow, rated = point["flow"], point["rated_flow"]
    return flow is rated or (flow.known and rated.known and same(flow.value, rated.value))


def _within_range(point: Point) -> Fact:
    needed, slowest, fastest = point["speed_needed"], point["minimum_speed"], point["maximum_speed"]
    if needed.least >= fastest.most:
        return equal_to(fastest).noted("the duty needs more")
    if needed.most <= slowest.least:
        return equal_to(slowest).noted("the duty needs less, so the pump is throttled")
    return derive(
        "min(max({needed}, {slowest}), {fastest})", speed_between, needed=needed, slowest=slowest, fastest=fastest
    )


@fact("speed ratio", Kind.FRACTION, of_pump=True, with_speed=True)
def speed_ratio(scope: Scope) -> Fact:
    """The speed as a share of the quoted one. Where it varies, that of the point, or of the case's rated point."""
    case = scope.case
    if not case.varies_speed:
        return top_speed(case)
    if not isinstance(scope, Point):
        return case.point("rated")["speed_ratio"]
    is_rated = _is_rated(scope) and scope.name != "runout"
    is_beyond = scope.name is None and scope["flow"].least > max(case[f"{n}_flow"].least for n in ("rated", "normal"))
    if scope.name == "runout" or (is_beyond and not is_rated):
        return top_speed(case)
    if case["has_minimum_system"].value or (is_rated and case["has_rated_head"].value):
        return _within_range(scope)
    if not is_rated:
        return case["speed_ratio"]
    if case["turned_down"].value:
        return case.design["speed_ratio"]
    fastest = equal_to(top_speed(case))
    fastest.assumption = "the maximum speed at rated flow, since there is no rated head"
    return fastest


@fact("speed", Kind.SPEED, of_pump=True, with_speed=True)
def speed(scope: Scope) -> Fact:
    """The pump's speed. Where it varies, that of the point, or of the case's rated point."""
    ratio = scope["speed_ratio"]
    return scope.case.given("pump.speed") if ratio.value == 1 else product(quoted_speed(scope.case), ratio)
