"""The flows at which the pump is judged, and the head that is asked of it."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.convert import as_flow, stated_head
from reviewer.facts.core.fact import Fact, product
from reviewer.facts.core.scope import Case, Point, written
from reviewer.facts.operation.control import control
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
    """`duty.rated_head` is given, if only as TBD, and holds in this case."""
    return Fact(case.mentions("duty.rated_head"))


@fact("rated head", Kind.LENGTH)
def rated_head(case: Case) -> Fact:
    """The head that the duty asks for."""
    return control(case).rated_head(stated_head(case, "duty.rated_head", "rated head"))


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
