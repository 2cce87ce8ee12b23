"""What the pump must overcome before any liquid moves."""

from reviewer.facts.cases import derive_case
from reviewer.facts.checks.heads import SHUT_OFF
from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, difference, equal_to, excess, total, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.circuit import Circuit, highest_system
from reviewer.facts.operation.control import fastest
from reviewer.facts.operation.crossing import System, crossing
from reviewer.facts.operation.limit import limited
from reviewer.facts.operation.parallel import like_pumps
from reviewer.facts.operation.system import branch_loss, stated_system
from reviewer.facts.piping.line import discharge_line, suction_line
from reviewer.units.kinds import Kind


def _less_boosters(case: Case, head: Fact, own_only: bool = False) -> Fact:
    """Each gives at least the first head of its curve."""
    lines = case.once(suction_line), case.once(discharge_line)
    heads = [
        placed.times_count(column.values[0], f"head of {placed.label} at rest", Kind.LENGTH)
        for line in lines
        for placed in line.of_type("booster")
        if (column := line.boosters[placed.number]).flows and not (own_only and placed.element.shared)
    ]
    if not heads:
        return equal_to(head)
    return difference(head.named("head to overcome", Kind.LENGTH), total(heads).named("boosters' head", Kind.LENGTH))


@fact("head to start the flow", Kind.LENGTH)
def lift_head(case: Case) -> Fact:
    """The highest system's static head, or more if an open line must first be filled over a crest; less boosters."""
    if not case["has_discharge"].value:
        return unknown("discharge")
    system = case.once(highest_system)
    if case["closed_loop"].value or not case["has_discharge_rise"].value:
        return _less_boosters(case, system.static)
    crest = excess(case["top_height"], system.level).named("height of the crest above the destination", Kind.LENGTH)
    return _less_boosters(case, total([system.static, crest]))


@fact("head that the running pumps hold", Kind.LENGTH, of_pump=True)
def opening_head(case: Case) -> Fact:
    """What the pump must open its check valve against, when all the others already run."""
    count = case["pumps_running"]
    if count.value == 1 or not case["has_minimum_system"].value:
        return unknown("duty.pumps_running" if count.value == 1 else "duty.minimum_system")
    fewer, like = (
        Fact(count.value - 1, path=count.path).named("number of pumps already running", Kind.COUNT),
        like_pumps(case),
    )
    if not case["has_discharge"].value:
        return _in_stated_main(derive_case(case, case.name, {"duty.pumps_running": (fewer.value, count.path or ())}))
    if like == 1:
        return _less_boosters(case, case.once(highest_system).main_head(SHUT_OFF), own_only=True)
    system = Circuit(case, True, fewer, like - 1)
    return _less_boosters(case, system.main_head(_flow_of_each(case, system)), own_only=True)


def _flow_of_each(case: Case, system: System) -> Fact:
    return limited(case, crossing(fastest(case), system, "system").named("flow of each running pump", Kind.FLOW))


def _in_stated_main(before: Case) -> Fact:
    system = before.once(stated_system)
    flow = _flow_of_each(before, system)
    return difference(system.head_at(flow).named("head of each running pump", Kind.LENGTH), branch_loss(before, flow))
