"""The head that the pump gives."""

from bisect import bisect_left

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, Need, derive, equal_to, numbered, undecided
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.curve import off_curve
from reviewer.facts.running import running, running_at
from reviewer.facts.speed import top_speed
from reviewer.hydraulics.curves import parabola
from reviewer.units.kinds import Kind

_SHUT_OFF = Fact(0.0).named("shut-off flow", Kind.FLOW)


@fact("head on the curve", Kind.LENGTH, at_flow=True, of_pump=True, reported=True)
def head(point: Point) -> Fact:
    """The pump's head, from the curve."""
    return running(point).read("head", point["flow"], point.name)


@fact("head on the parabola", Kind.LENGTH, at_flow=True, of_pump=True)
def head_curved(point: Point) -> Fact:
    """The head on the parabola through the curve's three nearest points; `head` where there is none."""
    heads, flow = running(point).curve.head, point["flow"]
    if not point["head"].known or len(heads.flows) < 3 or heads.index_at(flow.value) is not None:
        return point["head"]
    above = bisect_left(heads.flows, flow.value)
    beside = (index for index in (above - 2, above + 1) if 0 <= index < len(heads.flows))
    used = [above - 1, above, min(beside, key=lambda index: abs(heads.flows[index] - flow.value))]
    flows, values = [heads.flows[index] for index in used], numbered([heads.values[index] for index in used])
    found = derive("", lambda **at: parabola(flow.value, list(zip(flows, at.values(), strict=True))), **values)
    return found.noted("the parabola through three points")


@fact("the curve has a point at this flow", Kind.FLAG, at_flow=True, of_pump=True, if_not="it has none")
def head_given_here(point: Point) -> Fact:
    """True if the head is not interpolated, and otherwise unknown. In a `when`, it turns a failure into a query."""
    case, pump, flow, straight = point.case, running(point), point["flow"], point["head"]
    if not straight.known:
        return undecided(straight)
    if pump.curve.head.index_at(flow.value) is not None:
        return Fact(True)
    lines, curved = (case.show(one.value, Kind.LENGTH) for one in (straight, point["head_curved"]))
    quoted = case.show(flow.value / pump.scale("flow"), Kind.FLOW)
    why = f"Straight lines between its points give {lines}, and a parabola {curved}. Give the head at {quoted}."
    return Fact(needs=(Need("pump.curve", why, f"State the head at {quoted}."),))


@fact("head at shut-off", Kind.LENGTH, of_pump=True, with_speed=True)
def shutoff_head(scope: Scope) -> Fact:
    """The curve's head at zero flow."""
    return running(scope).read("head", _SHUT_OFF)


@fact("head at shut-off", Kind.LENGTH, of_pump=True)
def starting_head(case: Case) -> Fact:
    """The same at the highest speed: what the pump has to open its check valve with."""
    return equal_to(running_at(case, top_speed(case)).read("head", _SHUT_OFF))


@fact("highest head on the curve", Kind.LENGTH, of_pump=True)
def highest_head(case: Case) -> Fact:
    """At the highest speed."""
    pump = running_at(case, top_speed(case))
    heads = pump.curve.head
    if not heads.flows:
        return undecided(pump.doubt or off_curve(case, "head", 0, None))
    peak = max(range(len(heads.flows)), key=lambda index: heads.values[index].value)
    return equal_to(pump.read("head", heads.flow_facts[peak]))
