"""What would happen if the limit on the flow failed, as far as the file shows it."""

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, equal_to, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.control import fastest
from reviewer.facts.operation.runout import free_runout
from reviewer.units.kinds import Kind


def _beyond_limit(case: Case) -> list[Point]:
    """The flows of the curve from the limit to the runout that there would otherwise be, and that runout."""
    limit, free = case["flow_limit"].most, case.once(free_runout).least
    flows = sorted({free, *(flow for column in fastest(case).curve for flow in column.flows)})
    return [
        Point(case, Fact(flow).named("flow with no limit", Kind.FLOW), "runout")
        for flow in flows
        if limit < flow <= free
    ]


def _worst(case: Case, name: str, sign: int) -> Fact:
    known = [point[name] for point in case.once(_beyond_limit) if point[name].known]
    return equal_to(max(known, key=lambda one: sign * one.value)) if known else unknown("duty.runout_flow")


@fact("NPSH margin without the flow limit", Kind.LENGTH, of_pump=True)
def unlimited_margin(case: Case) -> Fact:
    """The least NPSHa − NPSHr that is known beyond `flow_limit`, up to the runout that there would be without it."""
    return _worst(case, "margin", -1)


@fact("shaft power without the flow limit", Kind.POWER, of_pump=True)
def unlimited_power(case: Case) -> Fact:
    """The highest power that is known beyond `flow_limit`, up to the runout that there would be without it."""
    return _worst(case, "power", 1)
