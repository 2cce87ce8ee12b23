"""What the system asks of the pump, and where the two meet."""

from bisect import bisect_left
from math import inf
from typing import NamedTuple

from reviewer.facts.convert import as_flow, stated_head
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, Need, assumed, derive, undecided, unknown, worked
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.running import Running
from reviewer.facts.speed import at_speed, speed_change
from reviewer.hydraulics.curves import system_crossing
from reviewer.hydraulics.system import friction_in_parallel, system_head
from reviewer.units.kinds import Kind

_FRICTION, _SHARED, _COUNT = "duty.minimum_system.friction_head", "duty.minimum_system.shared", "duty.pumps_running"
_STATIC, _MOVES_STATIC = "duty.minimum_system.static_head", ("suction.minimum_level", "suction.source_pressure")


class System(NamedTuple):
    static: Fact
    friction: Fact
    flow: Fact  # one pump's, at which it has that friction

    def head_at(self, flow: Fact) -> Fact:
        return derive(
            "{static} + {friction} × ({flow} / {stated_flow})²",
            system_head,
            static=self.static,
            friction=self.friction,
            flow=flow,
            stated_flow=self.flow,
        )


def stated_flow(case: Case) -> Fact:
    """The rated flow as it is written, whatever the case's speed."""
    stated = case.stated("duty.rated_flow")
    flow = as_flow(stated.value, stated.path, case) if stated else case.absent("duty.rated_flow")
    return flow.named("rated flow", Kind.FLOW)


def nominal_flow(case: Case) -> Fact:
    """The same, but gone with the speed if it is inherited."""
    flow, stated = case.once(stated_flow), case.stated("duty.rated_flow")
    return at_speed(speed_change(case), flow, "flow", "rated flow") if stated and stated.state == "inherited" else flow


@fact("number of pumps running", Kind.COUNT)
def pumps_running(case: Case) -> Fact:
    """In this case; 1 if `pumps_running` is absent."""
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


define_given("has_stated_runout", "a runout flow", "duty.runout_flow")


@fact("least static head", Kind.LENGTH)
def static_head(case: Case) -> Fact:
    """Of `minimum_system`."""
    head, stated = stated_head(case, _STATIC, "least static head"), case.stated(_STATIC)
    if stated and stated.state == "inherited" and case.changed(*_MOVES_STATIC):
        head.assumption = "the same static head in a case with another level or source pressure"
    return head


def _for_those_running(friction: Fact, case: Case, stated_in: Case) -> Fact:
    now, then = case["pumps_running"], stated_in["pumps_running"]
    if now.value == then.value:
        return friction
    return derive(
        "{friction} × (1 − {shared} + {shared} × ({running} / {stated_for})²)",
        friction_in_parallel,
        friction=friction,
        shared=case["shared_friction"],
        running=now,
        stated_for=then,
    ).named(f"{friction.label} with {now.value} running", Kind.LENGTH)


def minimum_system(case: Case) -> System:
    stated = case.stated(_FRICTION)
    owner, friction = stated.case if stated else case, stated_head(case, _FRICTION, "least friction head")
    return System(case["static_head"], _for_those_running(friction, case, owner), owner.once(stated_flow))


def duty_system(case: Case) -> System:
    """The same static head, through the rated point. When a pump trips, the others are held to it."""
    case = case.written
    least, stated = case.once(minimum_system), case.stated("duty.rated_head")
    if not case["has_rated_head"].value:
        return least
    flow = case.once(nominal_flow if case.changed("duty.rated_head") else stated_flow)
    friction = derive(
        "max({rated_head} − {static}, 0)",
        lambda rated_head, static: max(rated_head - static, 0.0),
        rated_head=stated_head(case, "duty.rated_head", "stated rated head"),
        static=least.static,
    ).named("friction head of the duty", Kind.LENGTH)
    return System(least.static, _for_those_running(friction, case, stated.case if stated else case), flow)


@fact("head of the minimum system", Kind.LENGTH, at_flow=True)
def least_system_head(point: Point) -> Fact:
    """What `minimum_system` asks at this flow, with this case's pumps running."""
    return point.case.once(minimum_system).head_at(point["flow"])


def crossing(pump: Running, system: System, name: str) -> Fact:
    """The highest flow at which the head curve meets the system; zero if it lies wholly below."""
    case, heads = pump.case, pump.curve.head
    if not case["has_head_curve"].value:
        return undecided(*system, unknown("pump.curve", "Runout against duty.minimum_system needs the head curve."))
    if pump.doubt or not all(fact.known for fact in system):
        return undecided(*system, pump.doubt or pump.ratio)
    flow = system_crossing(heads.points, system.static.value, system.friction.value / system.flow.value**2)
    if flow is None:
        return Fact(0.0, inputs=system, note=f"the head curve lies wholly below the {name}")
    if flow < inf:
        return _solution(pump, system, flow)
    end, quoted_end = (case.show(heads.flows[-1] / scale, Kind.FLOW) for scale in (1, pump.scale("flow")))
    need = Need(
        "pump.curve",
        f"The head curve ends at {end}, still above the {name}, so the pump would run out further.",
        f"Your curve ends at {quoted_end}, where it is still above our {name} curve. "
        "Extend head and NPSH3 to where the two cross.",
    )
    return Fact(inputs=(heads.values[-1],), needs=(need,), low=heads.flows[-1])


def _solution(pump: Running, system: System, flow: float) -> Fact:
    """The crossing with its working: a quadratic between the two points of the curve on either side."""
    (static, friction, rated), heads = system, pump.curve.head
    note = "there the curve's head equals static head + friction head × (flow / rated flow)²"
    beyond = bisect_left(heads.flows, flow)
    if not 0 < beyond < len(heads.flows):
        return Fact(flow, inputs=system, note=note)
    (q0, q1), (h0, h1) = ((values[beyond - 1], values[beyond]) for values in (heads.flow_facts, heads.values))
    slope = derive(
        "({h1} − {h0}) / ({q1} − {q0})", lambda h0, h1, q0, q1: (h1 - h0) / (q1 - q0), h0=h0, h1=h1, q0=q0, q1=q1
    )
    slope.named("slope of the head curve", Kind.NUMBER)
    if not friction.value:
        return worked(flow, "{q0} + ({static} − {h0}) / {slope}", static=static, h0=h0, q0=q0, slope=slope).noted(note)
    resistance = derive("{head} / {flow}²", lambda head, flow: head / flow**2, head=friction, flow=rated)
    return worked(
        flow,
        "({slope} + √({slope}² + 4 × {resistance} × ({h0} − {slope} × {q0} − {static}))) / (2 × {resistance})",
        static=static,
        resistance=resistance.named("resistance", Kind.NUMBER),
        slope=slope,
        h0=h0,
        q0=q0,
    ).noted(note)
