"""What would happen beyond the runout that is relied on, as far as the file shows it."""

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, equal_to, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.control import fastest
from reviewer.facts.operation.runout import free_runout
from reviewer.units.kinds import Kind

_PAST_BEP = 1.1  # a curve that ends sooner has been cut short, and its end is no limit to the flow


def _between(case: Case, start: float, end: float) -> list[Point]:
    flows = sorted({end, *(flow for column in fastest(case).curve for flow in column.flows)})
    return [
        Point(case, Fact(flow).named("flow beyond runout", Kind.FLOW), "runout")
        for flow in flows
        if start < flow <= end
    ]


def _beyond_limit(case: Case) -> list[Point]:
    return _between(case, case["flow_limit"].most, case.once(free_runout).least)


def _to_curve_end(case: Case) -> list[Point]:
    end = max((column.flows[-1] for column in fastest(case).curve if column.flows), default=0)
    is_whole = end >= _PAST_BEP * case.point("runout")["bep_flow"].least
    return _between(case, case["runout_flow"].most, end) if is_whole else []


def _worst(facts: list[Fact], sign: int) -> Fact:
    if not (facts and all(one.is_bounded for one in facts)):
        return unknown("pump.curve")
    worst = max(facts, key=lambda one: one.most if sign > 0 else -one.least)
    return equal_to(worst) if worst.known else Fact(worst.most if sign > 0 else worst.least, (worst,))


@fact("NPSH margin without the flow limit", Kind.LENGTH, of_pump=True)
def unlimited_margin(case: Case) -> Fact:
    """The least NPSHa − NPSHr that is known beyond `flow_limit`, up to the runout that there would be without it."""
    return _worst([point["margin"] for point in case.once(_beyond_limit) if point["margin"].known], -1)


@fact("shaft power without the flow limit", Kind.POWER, of_pump=True)
def unlimited_power(case: Case) -> Fact:
    """The highest power that is known beyond `flow_limit`, up to the runout that there would be without it."""
    return _worst([point["power"] for point in case.once(_beyond_limit) if point["power"].known], 1)


@fact("NPSH margin to the end of the curve", Kind.LENGTH, of_pump=True)
def end_margin(case: Case) -> Fact:
    """The least NPSHa − NPSHr from runout to the end of the curve, which must reach 110 % of BEP flow."""
    return _worst([point["margin"] for point in case.once(_to_curve_end)], -1)


@fact("shaft power to the end of the curve", Kind.POWER, of_pump=True)
def end_power(case: Case) -> Fact:
    """The highest power from runout to the end of the curve, which must reach 110 % of BEP flow."""
    return _worst([point["power"] for point in case.once(_to_curve_end)], 1)
