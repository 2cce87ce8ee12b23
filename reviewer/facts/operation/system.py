"""The systems that a datasheet states, and which system is the least."""

from math import inf

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.convert import stated_flow, stated_head
from reviewer.facts.core.fact import (
    Fact,
    assumed,
    assuming,
    derive,
    difference,
    excess,
    highest,
    highest_of_all,
    total,
    undecided,
    unknown,
)
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.liquid.source import head_above
from reviewer.facts.operation.circuit import lowest_system
from reviewer.facts.operation.crossing import Parabola, System
from reviewer.facts.piping.line import suction_line
from reviewer.facts.piping.stated_loss import THICKER, is_thicker, or_more, scaled, thinned
from reviewer.hydraulics.system import friction_in_parallel
from reviewer.units.kinds import Kind, same

_FRICTION, _SHARED = "duty.minimum_system.friction_head", "duty.minimum_system.shared"
_OTHER_LIQUID = 0.02  # in density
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
    """A case that lowers the level or the source's pressure has that much more to lift."""
    head, stated = stated_head(case, _STATIC, "least static head"), case.stated(_STATIC)
    owner, moves = stated.case if stated else case, []
    if case.differs(owner, "suction.minimum_level"):
        moves.append(difference(owner["minimum_level"], case["minimum_level"]).named("fall in level", Kind.LENGTH))
    if case.differs(owner, "suction.source_pressure"):
        fall = head_above(owner["source_pressure"], case["source_pressure"], case["density"])
        moves.append(fall.named("fall in the source's pressure", Kind.LENGTH))
    elif stated and _boils_elsewhere(case, owner):
        head.assumption = "the same static head when a saturated source is at another temperature"
    if stated and not head.assumption and _is_other_liquid(case, owner):
        head.assumption = "the stated static head holds for another density"
    return total([head, *moves]).named("least static head in this case", Kind.LENGTH) if moves else head


def _boils_elsewhere(case: Case, other: Case) -> bool:
    """A saturated source has another pressure at another temperature."""
    return bool(case.differs(other, "fluid.temperature") and case["saturated"].value)


def _is_other_liquid(case: Case, other: Case) -> bool:
    own, theirs = case["density"], other["density"]
    return (
        own.is_bounded
        and theirs.known
        and max(own.most / theirs.value - 1, 1 - own.least / theirs.value) > _OTHER_LIQUID
    )


def head_in_case(case: Case, flow: Fact, stated: Fact) -> Fact:
    """The design's rated head, in a case that may need more: for its source, its liquid or its number of pumps."""
    design, has_system = case.design, case.describes("duty.minimum_system")
    system = case.once(stated_system)
    if not case.inherited("duty.rated_head") and (case.mentions("duty.rated_head") or not is_system_thicker(case)):
        return stated
    has_moved = any(case.differs(design, field) for field in _MOVES_STATIC)
    if not has_system:
        has_moved = has_moved or _boils_elsewhere(case, design) or _is_other_liquid(case, design)
    has_more = case["pumps_running"].value > design["pumps_running"].value
    is_thick = is_thicker(case.once(suction_line), design)
    if not (has_moved or has_more or is_thick):
        return stated
    head, static = stated, system.static if has_system and system.static.known else Fact(0.0)
    if has_system:
        least = system.head_at(flow).named("head of the minimum system", Kind.LENGTH)
        head = highest_of_all(stated, least) if case.has("duty.rated_head") else least
        if static.least > design["static_head"].most and stated.least > design.once(stated_system).head_at(flow).most:
            head = assuming(head, "the rated head does not rise with a case's static head")
    elif has_moved:
        head = assuming(stated, "the rated head holds in a case with another level, source pressure or density")
    if not has_system and (has_more or is_thick):
        head = assuming(
            head.named("design's rated head", Kind.LENGTH) if has_moved else head,
            "the friction is no more than the rated head",
        )
    if not (has_more or is_thick):
        return head
    friction = max(_for_those_running(excess(stated, static), case, design).least, head.least - static.least)
    most = static.least + or_more(Fact(friction), Fact(), case, design).most if is_thick else static.least + friction
    if head.known and (most < head.value or same(most, head.value)):
        return head
    why = f"The design case's head does not hold with {THICKER.why if is_thick else 'more pumps running'}"
    need = unknown("duty.rated_head", f"{why}: the case must state its own, or the file a discharge section.")
    return undecided(head, need, low=head.least, high=most if head.known else inf)


def is_system_thicker(case: Case) -> bool:
    """Whether an inherited friction is too low for this case's liquid."""
    return bool(case.inherited(_FRICTION)) and is_thicker(case.once(suction_line), case.design)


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
    return Parabola(
        _stated_static(case), thinned(_for_those_running(friction, case, owner), case, owner), owner.once(stated_flow)
    )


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
    if not case.mentions("duty.rated_head"):
        return case.once(minimum_system)
    stated, static = case.stated("duty.rated_head"), case["static_head"]
    friction = excess(stated_head(case, "duty.rated_head", "stated rated head"), static)
    friction.named("friction head of the duty", Kind.LENGTH)
    if any(case.differs(case.design, field) for field in _MOVES_STATIC) and case.inherited("duty.rated_head"):
        least = difference(case.design.once(stated_system).head_at(flow), case.design["static_head"])
        friction = highest(friction, least.named("least friction head", Kind.LENGTH))
    return Parabola(static, _for_those_running(friction, case, stated.case if stated else case), flow)


@fact("head of the minimum system", Kind.LENGTH, at_flow=True)
def least_system_head(point: Point) -> Fact:
    """What the lowest system, or `minimum_system`, asks at this flow, with this case's pumps running."""
    return point.case.once(minimum_system).head_at(point["flow"])
