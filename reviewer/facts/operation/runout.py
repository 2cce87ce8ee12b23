"""Runout: the highest flow that the plant lets the pump reach."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, assuming, highest, highest_of_all, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.circuit import Circuit, lowest_system
from reviewer.facts.operation.control import control, fastest, top_speed
from reviewer.facts.operation.crossing import System, settling
from reviewer.facts.operation.duty import is_stalled, part_flow
from reviewer.facts.operation.limit import limited
from reviewer.facts.operation.parallel import like_pumps
from reviewer.facts.operation.system import stated_system
from reviewer.facts.pump.pump import running_at
from reviewer.units.kinds import Kind, same

_STATED = "duty.runout_flow"


@fact("runout flow", Kind.FLOW)
def runout_flow(case: Case) -> Fact:
    """The higher of the stated runout and where the pump meets the least system, up to any `flow_limit`."""
    rated = case["rated_flow"]
    if is_stalled(case):
        return rated
    flow = case.once(free_runout)
    if case["has_flow_limit"].value:
        flow = limited(case, flow) if flow.known and not _has_fewer(case) else case["flow_limit"]
    if not flow.known or (case["has_minimum_system"].value and case.has_pump):
        return flow  # even below rated flow: the pump reaches no more
    if rated.known and flow.value < rated.value:
        flow = rated
    if case["fewer_pumps"].value:
        return assuming(flow, "with fewer pumps running, the runout is no further than the end of the curve")
    has_changed = case.changed("suction", "fluid") or control(case).speed_change().value != 1
    if has_changed and (stated := case.stated(_STATED)) and stated.case is not case:
        return assuming(flow, "the stated runout holds in every case, moved only with the speed")
    return flow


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
    return settling(running_at(case, top_speed(case), as_drawn=True), system, name)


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


@fact("fewer pumps run than the runout is stated for", Kind.FLAG, if_not="no fewer run than the runout is stated for")
def fewer_pumps(case: Case) -> Fact:
    """Fewer pumps run than where `runout_flow` is stated, and no system or flow limit says how far they run out."""
    return Fact(_has_fewer(case) and not case["has_flow_limit"].value)


def _has_fewer(case: Case) -> bool:
    stated = None if case["has_minimum_system"].value else case.stated(_STATED)
    return bool(stated and case["pumps_running"].value < stated.case["pumps_running"].value)


@fact("flow that the pump can reach", Kind.FLOW, of_pump=True)
def reach_flow(case: Case) -> Fact:
    """Where the pump meets `minimum_system` at its highest speed; or the highest system, with its valve wide open."""
    if not case["has_discharge"].value:
        return settling(fastest(case), case.once(stated_system), "minimum system")
    system = Circuit(case, True, case["pumps_running"], like_pumps(case), is_open=True)
    return settling(fastest(case), system, "system with its valve open")


@fact("the overload stands for the runout", Kind.FLAG, if_not="the overload does not stand for the runout")
def overload_is_runout(case: Case) -> Fact:
    """The ruleset has an `overload`, and the file gives nothing that a runout could come from."""
    is_given = case.mentions(_STATED) or case["has_minimum_system"].value or case["has_flow_limit"].value
    return Fact(bool(case.rules.overload and not is_given))
