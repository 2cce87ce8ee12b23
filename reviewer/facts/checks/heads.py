"""The head that the pump gives."""

from itertools import pairwise

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, Need, equal_to, highest, lowest, undecided, unknown
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.operation.control import fastest, top_speed
from reviewer.facts.pump.curve import off_curve, on_parabola, quoted_curve, read_quoted
from reviewer.facts.pump.offered import offered_at
from reviewer.facts.pump.pump import Pump, drawn_beside, running, running_at
from reviewer.units.kinds import Kind

SHUT_OFF = Fact(0.0).named("shut-off flow", Kind.FLOW)


def _nearest_to(stated: Fact, straight: Fact, curved: Fact) -> Fact:
    """Between its points, a curve bears out any head from the straight line to the parabola."""
    if not straight.known:
        return straight
    low, high = sorted((straight, curved), key=lambda one: one.value)
    return low if stated.value < low.value else high if stated.value > high.value else stated


@fact("the pump's head", Kind.LENGTH, at_flow=True, of_pump=True)
def head(point: Point) -> Fact:
    """From the curve, or `pump.head` at its flow if that is lower."""
    pump, flow, stated = running(point), point["flow"], offered_at(point, "head")
    drawn = pump.read("head", flow, point.name)
    if stated is None:
        return drawn
    if pump.doubt:
        return undecided(pump.doubt, high=min(stated.most, drawn.most))
    borne_out = _nearest_to(stated, drawn, on_parabola(pump.curve.head, flow, drawn))
    return stated if borne_out is stated else lowest(stated, borne_out)


@fact("head on the parabola", Kind.LENGTH, at_flow=True, of_pump=True)
def head_curved(point: Point) -> Fact:
    """The head on the parabola through the curve's three nearest points; `head` where that is not interpolated."""
    if offered_at(point, "head"):
        return point["head"]
    return on_parabola(running(point).curve.head, point["flow"], point["head"])


@fact("the head is given at this flow", Kind.FLAG, at_flow=True, of_pump=True, if_not="it is not")
def head_given_here(point: Point) -> Fact:
    """True if the head is not interpolated, and otherwise unknown. In a `when`, it turns a failure into a query."""
    case, straight, curved = point.case, point["head"], point["head_curved"]
    if curved is straight:
        return Fact(True)
    lines, bent = (case.show(one.value, Kind.LENGTH) for one in (straight, curved))
    quoted = case.show(point["flow"].value / running(point).scale("flow"), Kind.FLOW)
    why = f"Straight lines between its points give {lines}, and a parabola {bent}. Give the head at {quoted}."
    return Fact(needs=(Need("pump.curve", why, f"State the head at {quoted}."),))


@fact("the curve's head at rated flow", Kind.LENGTH, of_pump=True)
def head_curve(case: Case) -> Fact:
    """The curve's head, at the same speed and flow as `head_stated`."""
    design, stated = case.design, case["head_stated"]
    drawn, flow = drawn_beside(design, "head"), design["rated_flow"]
    if not stated.known or running_at(design, design["speed_ratio"]).correction:
        return drawn
    return equal_to(_nearest_to(stated, drawn, on_parabola(quoted_curve(case).head, flow, drawn)))


@fact("the curve's head at shut-off", Kind.LENGTH, of_pump=True)
def shutoff_head_curve(case: Case) -> Fact:
    """The curve's head at zero flow, at the quoted speed."""
    return read_quoted(case, "head", SHUT_OFF)


def _at_shutoff(pump: Pump) -> list[Fact]:
    drawn, stated = pump.read("head", SHUT_OFF), pump.case["shutoff_head_stated"]
    if not stated.known:
        return [drawn]
    return [pump.stated("pump.shutoff_head"), *([drawn] if drawn.known else [])]


@fact("head at shut-off", Kind.LENGTH, of_pump=True, per_point=True)
def shutoff_head(scope: Scope) -> Fact:
    """The curve's head at zero flow, or `pump.shutoff_head` if that is lower."""
    return lowest(*_at_shutoff(running(scope)))


@fact("head at shut-off", Kind.LENGTH, of_pump=True)
def starting_head(case: Case) -> Fact:
    """`shutoff_head` at the highest speed: what the pump has to open its check valve with."""
    return equal_to(lowest(*_at_shutoff(fastest(case))))


@fact("head at shut-off", Kind.LENGTH, of_pump=True)
def churn_head(case: Case) -> Fact:
    """The higher of the curve's head at zero flow and `pump.shutoff_head`, at the highest speed."""
    return equal_to(highest(*_at_shutoff(running_at(case, top_speed(case), as_drawn=True))))


@fact("highest head on the curve", Kind.LENGTH, of_pump=True)
def highest_head(case: Case) -> Fact:
    """The curve's highest head at the highest speed, and no less than a stated shut-off head."""
    pump = fastest(case)
    heads, stated = pump.curve.head, _at_shutoff(pump)[:1] if case["shutoff_head_stated"].known else []
    if not heads.flows:
        return equal_to(stated[0]) if stated else undecided(pump.doubt or off_curve(case, "head", 0, None))
    peak = max(range(len(heads.flows)), key=lambda index: heads.values[index].value)
    return equal_to(highest(pump.read("head", heads.flow_facts[peak]), *stated))


@fact("the most that the head rises with flow", Kind.LENGTH, of_pump=True)
def head_droop(case: Case) -> Fact:
    """The largest rise from one point of the curve to the next; zero if the head rises all the way to shut-off."""
    heads, stated = quoted_curve(case).head, case["shutoff_head_stated"]
    values = [*([stated] if stated.known and heads.index_at(0) is None else []), *heads.values]
    before, after = max(pairwise(values), key=lambda pair: pair[1].value - pair[0].value, default=(None, None))
    rise = max(after.value - before.value, 0.0) if before and after else 0.0
    if len(heads.flows) < 2:
        return undecided(off_curve(case, "head", 0, None), low=rise)
    if not case.design["shutoff_head_curve"].known and not stated.known:
        return unknown("pump.shutoff_head", low=rise)
    return Fact(rise, tuple(filter(None, (before, after))), note="between two points of the curve")


@fact("the curve droops", Kind.FLAG, if_not="the curve does not droop", of_pump=True)
def curve_droops(case: Case) -> Fact:
    """The curve's second head is above its first, so the head at shut-off may be lower still."""
    heads = quoted_curve(case).head
    return Fact(len(heads.flows) > 1 and heads.values[1].value > heads.values[0].value, path=("pump", "curve"))
