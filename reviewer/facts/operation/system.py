"""The systems that a datasheet states, and which system is the least."""

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.convert import stated_flow, stated_head
from reviewer.facts.core.fact import Fact, assumed, derive, difference, excess
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.liquid.source import level_gain
from reviewer.facts.operation.circuit import lowest_system
from reviewer.facts.operation.crossing import Parabola, System
from reviewer.facts.piping.losses import scaled
from reviewer.hydraulics.system import friction_in_parallel
from reviewer.units.kinds import Kind

_FRICTION, _SHARED = "duty.minimum_system.friction_head", "duty.minimum_system.shared"
_STATIC, _MOVES_STATIC = "duty.minimum_system.static_head", ("suction.minimum_level", "suction.source_pressure")


@fact("shared part of the friction", Kind.FRACTION)
def shared_friction(case: Case) -> Fact:
    """`minimum_system.shared`; all of it if that is absent."""
    if case.mentions(_SHARED):
        return case.given(_SHARED)
    if case["has_discharge"].value and not case.describes("duty.minimum_system"):  # its lines say what is shared
        return Fact(1.0)
    return assumed(1.0, "all of the system's friction is in the common main")


@fact("a minimum system is given", Kind.FLAG, if_not="no minimum system is given")
def has_minimum_system(case: Case) -> Fact:
    """`minimum_system` is given, or `discharge`, whose lowest system then stands in its place."""
    return Fact(case.describes("duty.minimum_system") or case["has_discharge"].value)


@fact("least static head", Kind.LENGTH)
def static_head(case: Case) -> Fact:
    """The static head of the lowest system, or of `minimum_system`."""
    return case.once(minimum_system).static


def _stated_static(case: Case) -> Fact:
    if gain := level_gain(case):
        return difference(case.written.once(stated_system).static, gain).named(
            "least static head at this level", Kind.LENGTH
        )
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
    return case.once(lowest_system) if case["has_discharge"].value else case.once(stated_system)


def stated_system(case: Case) -> System:
    stated = case.stated(_FRICTION)
    owner, friction = stated.case if stated else case, stated_head(case, _FRICTION, "least friction head")
    return Parabola(_stated_static(case), _for_those_running(friction, case, owner), owner.once(stated_flow))


def branch_loss(case: Case, flow: Fact) -> Fact:
    """The part of `minimum_system`'s friction that is in one pump's own branch."""
    stated = case.stated(_FRICTION)
    whole, shared = stated_head(case, _FRICTION, "least friction head"), case["shared_friction"]
    own = derive("{whole} × (1 − {shared})", lambda whole, shared: whole * (1 - shared), whole=whole, shared=shared)
    loss = scaled(
        own.named("friction head of a branch", Kind.LENGTH), flow, (stated.case if stated else case).once(stated_flow)
    )
    return loss.named("loss in its branch", Kind.LENGTH)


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
    """What the lowest system, or `minimum_system`, asks at this flow, with this case's pumps running."""
    return point.case.once(minimum_system).head_at(point["flow"])
