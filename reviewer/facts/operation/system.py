"""The systems that a datasheet states, and the pumps that run in them."""

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.convert import as_flow, stated_head
from reviewer.facts.core.fact import Fact, assumed, derive, excess
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.crossing import Parabola, System
from reviewer.hydraulics.system import friction_in_parallel
from reviewer.units.kinds import Kind

_FRICTION, _SHARED, _COUNT = "duty.minimum_system.friction_head", "duty.minimum_system.shared", "duty.pumps_running"
_STATIC, _MOVES_STATIC = "duty.minimum_system.static_head", ("suction.minimum_level", "suction.source_pressure")


def stated_flow(case: Case) -> Fact:
    """The rated flow as it is written, whatever the case's speed."""
    stated = case.stated("duty.rated_flow")
    flow = as_flow(stated.value, stated.path, case) if stated else case.absent("duty.rated_flow")
    return flow.named("rated flow", Kind.FLOW)


@fact("number of pumps running", Kind.COUNT)
def pumps_running(case: Case) -> Fact:
    """How many pumps run in this case; 1 if `pumps_running` is absent."""
    return case.given(_COUNT) if case.has(_COUNT) else Fact(1)


@fact("stated number of pumps running", Kind.COUNT)
def pumps_stated(case: Case) -> Fact:
    """`pumps_running`; unknown if it is absent."""
    return case.written.given(_COUNT)


@fact("the pumps run in parallel", Kind.FLAG, if_not="the pump does not run in parallel")
def parallel(case: Case) -> Fact:
    """The duty's `parallel`, or `pumps_running` is above 1, or there is only a `fewest_running`."""
    count = case.written.value(_COUNT)
    return Fact(bool(case.value("duty.parallel") or (count > 1 if count else case.value("duty.fewest_running"))))


@fact("shared part of the friction", Kind.FRACTION)
def shared_friction(case: Case) -> Fact:
    """`minimum_system.shared`; all of it if that is absent."""
    if case.mentions(_SHARED):
        return case.given(_SHARED)
    return assumed(1.0, "all of the system's friction is in the common main")


@fact("a minimum system is given", Kind.FLAG, if_not="no minimum system is given")
def has_minimum_system(case: Case) -> Fact:
    """`minimum_system` is given."""
    return Fact(case.describes("duty.minimum_system"))


@fact("least static head", Kind.LENGTH)
def static_head(case: Case) -> Fact:
    """The static head of `minimum_system`."""
    head = stated_head(case, _STATIC, "least static head")
    if case.inherited(_STATIC) and case.changed(*_MOVES_STATIC):
        head.assumption = "the same static head in a case with another level or source pressure"
    return head


def _for_those_running(friction: Fact, case: Case, stated_in: Case) -> Fact:
    now, then = case["pumps_running"], stated_in["pumps_running"]
    if now.value == then.value:
        return friction
    formula, shared = "{friction} × (1 − {shared} + {shared} × ({running} / {stated_for})²)", case["shared_friction"]
    found = derive(formula, friction_in_parallel, friction=friction, shared=shared, running=now, stated_for=then)
    return found.named(f"{friction.label} with {now.value} running", Kind.LENGTH)


def minimum_system(case: Case) -> System:
    """The plant at its least resistance."""
    stated = case.stated(_FRICTION)
    owner, friction = stated.case if stated else case, stated_head(case, _FRICTION, "least friction head")
    return Parabola(case["static_head"], _for_those_running(friction, case, owner), owner.once(stated_flow))


def through_rated_point(case: Case, flow: Fact) -> System:
    """The same static head, and the rated head at this flow. With no rated head, it is the minimum system."""
    if not case["has_rated_head"].value:
        return case.once(minimum_system)
    stated, static = case.stated("duty.rated_head"), case["static_head"]
    friction = excess(stated_head(case, "duty.rated_head", "stated rated head"), static)
    friction.named("friction head of the duty", Kind.LENGTH)
    return Parabola(static, _for_those_running(friction, case, stated.case if stated else case), flow)


@fact("head of the minimum system", Kind.LENGTH, at_flow=True)
def least_system_head(point: Point) -> Fact:
    """What `minimum_system` asks at this flow, with this case's pumps running."""
    return point.case.once(minimum_system).head_at(point["flow"])
