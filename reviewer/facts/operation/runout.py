"""Runout: the highest flow that the plant lets the pump reach."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, equal_to, highest, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.control import control, fastest
from reviewer.facts.operation.crossing import crossing
from reviewer.facts.operation.duty import is_stalled, part_flow
from reviewer.facts.operation.system import minimum_system
from reviewer.units.kinds import Kind, same

_STATED = "duty.runout_flow"


@fact("runout flow", Kind.FLOW)
def runout_flow(case: Case) -> Fact:
    """The higher of the stated runout and where the head curve crosses `minimum_system`; never below rated."""
    rated = case["rated_flow"]
    if is_stalled(case):
        return rated
    sources = [case.once(stated_runout)] if case.has(_STATED) else []
    # An enquiry has no curve to cross yet. A chosen pump that leaves its heads out must not gain by it.
    if case["has_minimum_system"].value and (case.has_pump or not sources):
        sources.append(_against_minimum_system(case))
    if not sources:
        return unknown(_STATED, "Give the runout flow, or duty.minimum_system and a head curve.")
    # No rule compares the two, so one that cannot be worked out must not just be passed over.
    if unsettled := [source for source in sources if not source.known]:
        return undecided(*unsettled, low=max(source.least for source in sources))
    flow = highest(*sources)
    if case["pumps_running"].value < case["pumps_stated"].least and not case["has_minimum_system"].value:
        flow = equal_to(flow)
        flow.assumption = "the stated runout holds with the fewest pumps running"
    return rated if rated.known and flow.value < rated.value else flow


def _against_minimum_system(case: Case) -> Fact:
    """Where the pump, at its highest speed, meets the plant at its least resistance."""
    pump = fastest(case)
    flow = crossing(pump, case.once(minimum_system), "minimum system")
    if flow.value == 0 and pump.curve.head.flows[0] > case["rated_flow"].least:
        flow = unknown("pump.curve", "The head curve starts beyond where it crosses the minimum system.")
    return flow.named("flow against the minimum system", Kind.FLOW)


def stated_runout(case: Case) -> Fact:
    flow, inherited = part_flow(case, "runout"), case.inherited(_STATED)
    if inherited and inherited.value.kind is Kind.FRACTION:
        # The valve that lets the design's runout through is still there when the case asks for less.
        kept = control(case).carried(_STATED, inherited.case.once(stated_runout), "flow", "design runout")
        if not (kept.known and flow.known):
            flow = undecided(kept, flow, low=max(kept.least, flow.least))
        elif not same(kept.value, flow.value):
            flow = highest(kept, flow.named("runout as a share of this case's flow", Kind.FLOW))
    return flow.named("stated runout flow", Kind.FLOW)


define_given("has_stated_runout", "a runout flow", _STATED)


@fact("runout comes from the minimum system", Kind.FLAG, if_not="runout does not come from a minimum system")
def runout_from_system(case: Case) -> Fact:
    """`minimum_system` is given, and there is no `runout_flow`, or the pump runs out beyond it."""
    if not (case["has_minimum_system"].value and case["has_stated_runout"].value):
        return case["has_minimum_system"]
    return Fact(case["runout_flow"].least > case.once(stated_runout).most)


@fact("runout is scaled up with the speed", Kind.FLAG, if_not="runout is not scaled up with the speed")
def runout_scaled_up(case: Case) -> Fact:
    """The case runs faster than the design, and has neither a runout flow of its own nor `minimum_system`."""
    if not case.inherited(_STATED) or case["has_minimum_system"].value:
        return Fact(False)
    return Fact(control(case).speed_change(of_runout=True).least > 1 + 1e-9)
