"""The speed at which a pump gives a head at a flow."""

from math import inf

from reviewer.facts.core.fact import Fact, undecided
from reviewer.facts.core.scope import Case
from reviewer.facts.pump.curve import AS_QUOTED, off_curve
from reviewer.facts.pump.pump import running_at
from reviewer.hydraulics.curves import system_crossing

_PASSES = 40  # the correction for viscosity moves a little with the speed; without it, one pass is exact


def speed_for(case: Case, flow: Fact, head: Fact) -> Fact:
    """Similar points lie on a parabola through zero, so the speed follows from where that meets the curve."""
    if flow.known and head.is_bounded and not head.known:
        slow, fast = (speed_for(case, flow, Fact(end)) for end in (head.low, head.high))
        return undecided(head, low=slow.least, high=fast.most)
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
