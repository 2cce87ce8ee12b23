"""The service, and the flows at which the pump is judged."""

from bisect import bisect_left
from math import inf
from typing import get_args

from reviewer.datasheet.models import Protection, Service
from reviewer.facts.convert import as_flow, stated_head
from reviewer.facts.core.catalogue import define, define_given, fact
from reviewer.facts.core.fact import Fact, Need, assumed, derive, highest, product, undecided, unknown, worked
from reviewer.facts.core.scope import Case, Point, written
from reviewer.facts.curve import running_curve
from reviewer.facts.speed import at_speed
from reviewer.hydraulics.curves import system_crossing
from reviewer.units.kinds import Kind


@fact("service", Kind.TEXT, choices=get_args(Service))
def service(case: Case) -> Fact:
    """The datasheet's `service`; general if it gives none."""
    stated = case.sheet.data.service
    return Fact(stated, path=("service",)) if stated else assumed("general", "general service")


@fact("the service is given", Kind.FLAG, if_not="the datasheet gives no service")
def has_service(case: Case) -> Fact:
    """The datasheet states its `service`."""
    return Fact(case.sheet.data.service is not None, path=("service",))


@fact("the pump is critical", Kind.FLAG, if_not="the pump is not marked critical")
def critical(case: Case) -> Fact:
    """The datasheet's `critical`."""
    return Fact(bool(case.sheet.data.critical), path=("critical",))


@fact("the case is transient", Kind.FLAG, if_not="the case is not transient")
def transient(case: Case) -> Fact:
    """The case's `transient`."""
    return Fact(bool(case.changes and case.changes.transient))


@fact("the pumps run in parallel", Kind.FLAG, if_not="the pump does not run in parallel")
def parallel(case: Case) -> Fact:
    """The duty's `parallel`."""
    return Fact(bool(case.value("duty.parallel")))


@fact("the file is a proposal", Kind.FLAG, if_not="the file is not a proposal")
def proposal(case: Case) -> Fact:
    """The pump comes from a vendor's proposal."""
    return Fact(case.sheet.offer is not None)


@fact("protection", Kind.LIST, choices=get_args(Protection))
def protection(case: Case) -> Fact:
    """The datasheet's `protection`."""
    listed = case.sheet.data.protection
    return unknown("protection") if listed is None else Fact(tuple(listed), path=("protection",))


def _duty_flow(case: Case, name: str) -> Fact:
    stated = case.stated.get(f"duty.{name}_flow")
    if stated is None:
        return case.absent(f"duty.{name}_flow")
    if stated.value.kind is Kind.FRACTION:
        share = written(stated.value, stated.path).named("share of rated flow", Kind.FRACTION)
        return product(share, case["rated_flow"])
    flow = as_flow(stated.value, stated.path, case)
    return flow if case.states(stated) else at_speed(case, flow, "flow", f"{name} flow")


def _define_flow(name: str) -> None:
    define(
        f"{name}_flow",
        f"{name} flow",
        Kind.FLOW,
        lambda case: _duty_flow(case, name),
        f"The duty's {name} flow, by volume.",
    )


for _name in ("minimum", "normal", "rated"):
    _define_flow(_name)

define_given("has_minimum_flow", "a minimum flow", "duty.minimum_flow")
define_given("has_normal_flow", "a normal flow", "duty.normal_flow")
define_given("has_rated_head", "a rated head", "duty.rated_head")


@fact("rated head", Kind.LENGTH)
def rated_head(case: Case) -> Fact:
    """The head that the duty asks for."""
    head, stated = stated_head(case, "duty.rated_head", "rated head"), case.stated.get("duty.rated_head")
    return at_speed(case, head, "head", "rated head") if stated and not case.states(stated) else head


def stated_runout(case: Case) -> Fact:
    return _duty_flow(case, "runout").named("stated runout flow", Kind.FLOW)


@fact("runout flow", Kind.FLOW)
def runout_flow(case: Case) -> Fact:
    """The higher of the stated runout and where the head curve crosses `minimum_system`; never below rated."""
    sources = [case.once(stated_runout)] if "duty.runout_flow" in case.stated else []
    has_system = case.describes("duty.minimum_system")
    # An enquiry has no curve to cross yet. A chosen pump that leaves its heads out must not gain by it.
    if has_system and (case.has_pump or not sources):
        sources.append(_crossing(case).named("flow against the minimum system", Kind.FLOW))
    if not sources:
        return unknown("duty.runout_flow", "Give the runout flow, or duty.minimum_system and a head curve.")
    # No rule compares the two, so one that cannot be worked out must not just be passed over.
    if unsettled := [source for source in sources if not source.known]:
        return undecided(*unsettled, low=max(source.least for source in sources))
    flow, rated = highest(*sources), case["rated_flow"]
    if flow.known and rated.known and flow.value < rated.value:
        return highest(flow.named("flow reached", Kind.FLOW), rated)
    return flow


def minimum_system(case: Case) -> tuple[Fact, Fact, Fact]:
    """Its static head, its friction head, and the flow that this is stated for."""
    static = stated_head(case, "duty.minimum_system.static_head", "least static head")
    friction = stated_head(case, "duty.minimum_system.friction_head", "least friction head")
    stated = case.stated.get("duty.minimum_system.friction_head")
    return static, friction, (stated.case if stated else case)["rated_flow"]


def _crossing(case: Case) -> Fact:
    system, heads, ratio = minimum_system(case), running_curve(case).head, case["speed_ratio"]
    if not case["has_head_curve"].value:
        return undecided(*system, unknown("pump.curve", "Runout against duty.minimum_system needs the head curve."))
    if not all(fact.known for fact in (*system, ratio)):
        return undecided(*system, ratio)
    static, friction, rated = (fact.value for fact in system)
    curve = [(q, h.value) for q, h in zip(heads.flows, heads.values, strict=True)]
    flow = system_crossing(curve, static, friction / rated**2)
    if flow == inf:
        end = case.show(curve[-1][0], Kind.FLOW)
        need = Need(
            "pump.curve",
            f"The head curve ends at {end}, still above the minimum system, so the pump would run out further.",
            f"Your curve ends at {end}, where it is still above our minimum system curve. "
            "Extend head and NPSH3 to where the two cross.",
        )
        return Fact(inputs=(heads.values[-1],), needs=(need,), low=curve[-1][0])
    if flow is None:
        if curve[0][0] > case["rated_flow"].least:
            return unknown("pump.curve", "The head curve starts beyond where it crosses the minimum system.")
        return Fact(0.0, inputs=system, note="the head curve lies wholly below the minimum system")
    return _solution(case, flow, bisect_left(heads.flows, flow))


def _solution(case: Case, flow: float, beyond: int) -> Fact:
    """The crossing with its working: a quadratic between the two points of the curve on either side."""
    (static, friction, rated), heads = minimum_system(case), running_curve(case).head
    note = "there the curve's head equals static head + friction head × (flow / rated flow)²"
    if not 0 < beyond < len(heads.flows):
        return Fact(flow, inputs=(static, friction, rated), note=note)
    (q0, q1), (h0, h1) = (values[beyond - 1 : beyond + 1] for values in (heads.flow_facts, heads.values))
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


@fact("flow", Kind.FLOW, at_flow=True, reported=True)
def flow(point: Point) -> Fact:
    """The flow at this point."""
    return point["flow"]
