"""The flows at which the pump is judged, and the head that is asked of it."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.convert import as_flow, stated_head
from reviewer.facts.core.fact import Fact, Need, equal_to, product, unknown
from reviewer.facts.core.scope import Case, Point, Scope, written
from reviewer.facts.operation.circuit import highest_system, lowest_system
from reviewer.facts.operation.control import control, fastest
from reviewer.facts.operation.crossing import settling
from reviewer.facts.operation.limit import limited
from reviewer.facts.operation.system import is_system_thicker
from reviewer.facts.piping.pipe_flow import OF_ALL_PUMPS, of_like_pumps
from reviewer.units.kinds import Kind, same


def part_flow(case: Case, name: str) -> Fact:
    stated = case.stated(f"duty.{name}_flow")
    if stated is None:
        return case.absent(f"duty.{name}_flow")
    if stated.value.kind is Kind.FRACTION:
        return product(written(stated.value, stated.path, "share of rated flow", Kind.FRACTION), case["rated_flow"])
    return control(case).part_flow(name, as_flow(stated.value, stated.path, case))


@fact("minimum flow", Kind.FLOW)
def minimum_flow(case: Case) -> Fact:
    """The duty's minimum flow, by volume."""
    return part_flow(case, "minimum")


@fact("normal flow", Kind.FLOW)
def normal_flow(case: Case) -> Fact:
    """The duty's normal flow, by volume."""
    return part_flow(case, "normal")


@fact("rated flow", Kind.FLOW)
def rated_flow(case: Case) -> Fact:
    """The duty's rated flow, by volume. In a case that sets only a speed, where the curve meets the duty system."""
    return control(case).rated_flow()


def is_stalled(case: Case) -> bool:
    """The pump delivers nothing, so it has no operating point to judge."""
    return case["rated_flow"].most == 0


define_given("has_minimum_flow", "a minimum flow", "duty.minimum_flow")
define_given("has_normal_flow", "a normal flow", "duty.normal_flow")


@fact("a rated head is given", Kind.FLAG, if_not="no rated head is given")
def has_rated_head(case: Case) -> Fact:
    """`duty.rated_head` is given, if only as TBD, and holds in this case; or a system gives one."""
    is_owed = is_system_thicker(case) and not case["slowed"].value
    return Fact(case.mentions("duty.rated_head") or case["has_discharge"].value or is_owed)


@fact("rated head", Kind.LENGTH)
def rated_head(case: Case) -> Fact:
    """The head that the duty asks for. With `discharge`, `required_head` and its margin, or a stated one if higher."""
    if case is not case.written:
        return case.written["rated_head"]
    label = "stated rated head" if case["has_discharge"].value else "rated head"
    return control(case).rated_head(stated_head(case, "duty.rated_head", label))


@fact("stated rated head", Kind.LENGTH)
def rated_head_stated(case: Case) -> Fact:
    """`duty.rated_head`; unknown in a case that has moved the duty with its speed."""
    is_moved = case.inherited("duty.rated_flow") and control(case).speed_change().value != 1
    return unknown("duty.rated_head") if is_moved else stated_head(case, "duty.rated_head", "stated rated head")


@fact("head of the highest system", Kind.LENGTH, at_flow=True)
def system_head(point: Point) -> Fact:
    """What the highest system asks at this flow, with this case's pumps running. It needs `discharge`."""
    if not point["has_discharge"].value:
        return unknown("discharge")
    return point.case.once(highest_system).head_at(point["flow"])


@fact("required head", Kind.LENGTH)
def required_head(case: Case) -> Fact:
    """What the highest system asks at rated flow, with no margin. It needs `discharge`."""
    return equal_to(case.point("rated")["system_head"])


@fact("operating flow", Kind.FLOW)
def operating_flow(case: Case) -> Fact:
    """Where the pump meets the highest system, if `discharge` is given and no control valve or drive holds it."""
    if not control(case).settles():
        return Fact(needs=(Need("", "Only a pump with no control valve and no drive settles on its system."),))
    return limited(case, settling(fastest(case), case.once(highest_system), "highest system"))


@fact(OF_ALL_PUMPS, Kind.FLOW, per_point=True)
def station_flow(scope: Scope) -> Fact:
    """The flow of all the running pumps. For a case, at its operating point, or else at rated flow."""
    case = scope.case
    if not isinstance(scope, Point):
        return case.point("operating" if control(case).settles() else "rated")["station_flow"]
    if not case["has_discharge"].value:
        return of_like_pumps(scope["flow"], case["pumps_running"]).shared
    return case.once(lowest_system if scope.name == "runout" else highest_system).flows_at(scope["flow"]).shared


@fact("the flow is less than the design's", Kind.FLAG, if_not="the flow is no less than the design's")
def turned_down(case: Case) -> Fact:
    """This case's rated flow is below the design case's."""
    own, design = case["rated_flow"], case.design["rated_flow"]
    return Fact(own.known and design.known and own.value < design.value and not same(own.value, design.value))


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
