"""The flows at which the pump is judged, and the head that is asked of it."""

from reviewer.facts.convert import as_flow, stated_head
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, derive, equal_to, highest, product, undecided, unknown
from reviewer.facts.core.scope import Case, Point, written
from reviewer.facts.crossing import crossing
from reviewer.facts.running import running_at
from reviewer.facts.speed import at_speed, speed_change, top_speed
from reviewer.facts.system import duty_system, minimum_system, nominal_flow, stated_flow
from reviewer.units.kinds import Kind, same


def _follows_system(case: Case) -> bool:
    """It sets a speed and no duty, and the file gives the means to find the flow."""
    stated = case.stated("duty.rated_flow")
    is_free = case.sets_speed and stated and stated.state == "inherited" and not case.changed("duty.rated_head")
    return bool(is_free and case["has_minimum_system"].value and case["has_head_curve"].value)


def _part_flow(case: Case, name: str) -> Fact:
    stated = case.stated(f"duty.{name}_flow")
    if stated is None:
        return case.absent(f"duty.{name}_flow")
    if stated.value.kind is Kind.FRACTION:
        share = written(stated.value, stated.path).named("share of rated flow", Kind.FRACTION)
        return product(share, case["rated_flow"])
    flow = as_flow(stated.value, stated.path, case)
    if stated.state == "own":
        return flow
    if name == "runout" or not _follows_system(case):
        return at_speed(speed_change(case, name == "runout"), flow, "flow", f"{name} flow")
    return derive(
        "{flow} × {reached} / {rated}",
        lambda flow, reached, rated: flow * reached / rated,
        flow=flow.named(f"stated {name} flow", Kind.FLOW),
        reached=case["rated_flow"],
        rated=case.once(stated_flow),
    )


@fact("minimum flow", Kind.FLOW)
def minimum_flow(case: Case) -> Fact:
    """The duty's minimum flow, by volume."""
    return _part_flow(case, "minimum")


@fact("normal flow", Kind.FLOW)
def normal_flow(case: Case) -> Fact:
    """The duty's normal flow, by volume."""
    return _part_flow(case, "normal")


@fact("rated flow", Kind.FLOW)
def rated_flow(case: Case) -> Fact:
    """The duty's rated flow, by volume. In a case that sets only a speed, where the curve meets the duty system."""
    if not _follows_system(case):
        return case.once(nominal_flow)
    pump = running_at(case, top_speed(case))
    flow = crossing(pump, case.once(duty_system), "duty system")
    if flow.value == 0 and pump.curve.head.flows[0] > 0 and case["highest_head"].value > case["static_head"].value:
        return unknown("pump.curve", "The head curve starts beyond where it crosses the duty system.")
    flow.named("flow against the duty system", Kind.FLOW)
    # A pump that has not been slowed still owes the rated flow.
    return highest(flow, case.once(stated_flow)) if flow.known and speed_change(case).least >= 1 else flow


def is_stalled(case: Case) -> bool:
    """The pump delivers nothing, so it has no operating point to judge."""
    return case.sets_speed and case["rated_flow"].value == 0


define_given("has_minimum_flow", "a minimum flow", "duty.minimum_flow")
define_given("has_normal_flow", "a normal flow", "duty.normal_flow")


@fact("a rated head is given", Kind.FLAG, if_not="no rated head is given")
def has_rated_head(case: Case) -> Fact:
    """`duty.rated_head` is given, if only as TBD, and holds in this case."""
    return Fact(case.mentions("duty.rated_head"))


@fact("rated head", Kind.LENGTH)
def rated_head(case: Case) -> Fact:
    """The head that the duty asks for."""
    head, stated = stated_head(case, "duty.rated_head", "rated head"), case.stated("duty.rated_head")
    if stated and _follows_system(case):
        return case.once(duty_system).head_at(case["rated_flow"])
    return at_speed(speed_change(case), head, "head", "rated head") if stated and stated.state == "inherited" else head


@fact("the flow is less than the design's", Kind.FLAG, if_not="the flow is no less than the design's")
def turned_down(case: Case) -> Fact:
    """This case's rated flow is below the design case's."""
    own, design = case["rated_flow"], case.design["rated_flow"]
    return Fact(own.known and design.known and own.value < design.value and not same(own.value, design.value))


def stated_runout(case: Case) -> Fact:
    flow, stated = _part_flow(case, "runout"), case.stated("duty.runout_flow")
    if stated and stated.value.kind is Kind.FRACTION and stated.state == "inherited":
        # The valve that lets the design's runout through is still there when the case asks for less.
        kept = at_speed(speed_change(case, of_runout=True), stated.case.once(stated_runout), "flow", "design runout")
        if not (kept.known and flow.known):
            flow = undecided(kept, flow, low=max(kept.least, flow.least))
        elif not same(kept.value, flow.value):
            flow = highest(kept, flow.named("runout as a share of this case's flow", Kind.FLOW))
    return flow.named("stated runout flow", Kind.FLOW)


@fact("runout flow", Kind.FLOW)
def runout_flow(case: Case) -> Fact:
    """The higher of the stated runout and where the head curve crosses `minimum_system`; never below rated."""
    rated = case["rated_flow"]
    if is_stalled(case):
        return rated
    sources = [case.once(stated_runout)] if case.has("duty.runout_flow") else []
    # An enquiry has no curve to cross yet. A chosen pump that leaves its heads out must not gain by it.
    if case["has_minimum_system"].value and (case.has_pump or not sources):
        sources.append(_against_minimum_system(case).named("flow against the minimum system", Kind.FLOW))
    if not sources:
        return unknown("duty.runout_flow", "Give the runout flow, or duty.minimum_system and a head curve.")
    # No rule compares the two, so one that cannot be worked out must not just be passed over.
    if unsettled := [source for source in sources if not source.known]:
        return undecided(*unsettled, low=max(source.least for source in sources))
    flow = highest(*sources)
    if case["pumps_running"].value < case["pumps_stated"].least and not case["has_minimum_system"].value:
        flow = equal_to(flow)
        flow.assumption = "the stated runout holds with the fewest pumps running"
    return rated if rated.known and flow.value < rated.value else flow


@fact("runout comes from the minimum system", Kind.FLAG, if_not="runout does not come from a minimum system")
def runout_from_system(case: Case) -> Fact:
    """`minimum_system` is given, and there is no `runout_flow`, or the pump runs out beyond it."""
    if not (case["has_minimum_system"].value and case["has_stated_runout"].value):
        return case["has_minimum_system"]
    return Fact(case["runout_flow"].least > case.once(stated_runout).most)


def _against_minimum_system(case: Case) -> Fact:
    pump = running_at(case, top_speed(case))
    flow = crossing(pump, case.once(minimum_system), "minimum system")
    if flow.value == 0 and pump.curve.head.flows[0] > case["rated_flow"].least:
        return unknown("pump.curve", "The head curve starts beyond where it crosses the minimum system.")
    return flow


@fact("overload flow", Kind.FLOW)
def overload_flow(case: Case) -> Fact:
    """Rated flow × the ruleset's `overload`; rated flow if it has none."""
    share = Fact(case.rules.overload or 1.0, note="the ruleset's").named("overload", Kind.FRACTION)
    return product(share, case["rated_flow"])


@fact("this is the minimum flow", Kind.FLAG, at_flow=True, if_not="this is not the minimum flow")
def at_minimum_flow(point: Point) -> Fact:
    """This is the operating point `minimum`."""
    return Fact(point.name == "minimum")


@fact("flow", Kind.FLOW, at_flow=True)
def flow(point: Point) -> Fact:
    """The flow at this point."""
    return point["flow"]
