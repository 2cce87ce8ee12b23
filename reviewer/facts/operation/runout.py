"""Runout: the highest flow that the plant lets the pump reach."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, assuming, highest, highest_of_all, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.circuit import lowest_system
from reviewer.facts.operation.control import control, fastest
from reviewer.facts.operation.crossing import System, crossing
from reviewer.facts.operation.duty import is_stalled, part_flow
from reviewer.facts.operation.limit import limited
from reviewer.facts.operation.parallel import has_tripped
from reviewer.facts.operation.system import stated_system
from reviewer.units.kinds import Kind, same

_STATED = "duty.runout_flow"


@fact("runout flow", Kind.FLOW)
def runout_flow(case: Case) -> Fact:
    """The higher of the stated runout and where the pump meets the least system; up to any limit, never below rated."""
    rated = case["rated_flow"]
    if is_stalled(case):
        return rated
    flow = case.once(free_runout)
    if case["has_flow_limit"].value:
        flow = limited(case, flow) if flow.known else case["flow_limit"]
    elif flow.known and has_tripped(case) and not case["has_minimum_system"].value:
        flow = assuming(flow, "the stated runout holds with the fewest pumps running")
    return rated if rated.known and flow.known and flow.value < rated.value else flow


def free_runout(case: Case) -> Fact:
    """With no limit on the flow."""
    sources = [case.once(stated_runout)] if case.has(_STATED) else []
    # An enquiry has no curve to cross yet. A chosen pump that leaves its heads out must not gain by it.
    if case.has_pump or not sources:
        if case["has_discharge"].value:
            sources.append(_against(case, case.once(lowest_system), "lowest system"))
        if case.describes("duty.minimum_system"):
            sources.append(_against(case, case.once(stated_system), "minimum system"))
    if not sources:
        return unknown(_STATED, "Give the runout flow, or duty.minimum_system and a head curve.")
    return highest_of_all(*sources)  # no rule compares them, so none is passed over


def _against(case: Case, system: System, name: str) -> Fact:
    """Where the pump, at its highest speed, meets the plant at its least resistance."""
    pump = fastest(case)
    flow = crossing(pump, system, name)
    if flow.value == 0 and pump.curve.head.flows[0] > case["rated_flow"].least:
        flow = unknown("pump.curve", f"The head curve starts beyond where it crosses the {name}.")
    return flow.named(f"flow against the {name}", Kind.FLOW)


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
    if case["has_flow_limit"].value and case["runout_flow"].least >= case["flow_limit"].most:
        return Fact(False)
    if not (case["has_minimum_system"].value and case["has_stated_runout"].value):
        return case["has_minimum_system"]
    return Fact(case["runout_flow"].least > case.once(stated_runout).most)


@fact("runout is scaled up with the speed", Kind.FLAG, if_not="runout is not scaled up with the speed")
def runout_scaled_up(case: Case) -> Fact:
    """The case runs faster than the design, and has neither a runout flow of its own nor `minimum_system`."""
    if not case.inherited(_STATED) or case["has_minimum_system"].value or case["has_flow_limit"].value:
        return Fact(False)
    return Fact(control(case).speed_change(of_runout=True).least > 1 + 1e-9)
