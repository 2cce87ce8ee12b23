"""What sets the flow and the speed at each point of a case."""

from functools import cached_property

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.convert import stated_flow
from reviewer.facts.core.fact import (
    Fact,
    assuming,
    derive,
    equal_to,
    highest,
    highest_of_all,
    product,
    quotient,
    unknown,
)
from reviewer.facts.core.scope import Case, Point, Scope, written
from reviewer.facts.operation.circuit import highest_system
from reviewer.facts.operation.crossing import System, crossing
from reviewer.facts.operation.drive import speed_for
from reviewer.facts.operation.limit import limited
from reviewer.facts.operation.system import head_in_case, through_rated_point
from reviewer.facts.pump.curve import AS_QUOTED, at_speed, quoted_speed
from reviewer.facts.pump.pump import Pump, running_at
from reviewer.hydraulics.pump import speed_between
from reviewer.units.kinds import Kind, same

_SPEED_RANGE = ("duty.speed_range", "duty.speed_range.minimum", "duty.speed_range.maximum")


class Control:
    """Both are given: the pump runs at its quoted speed, and a valve gives each flow."""

    def __init__(self, case: Case) -> None:
        self.case = case

    @cached_property
    def top_speed(self) -> Fact:
        """As a share of the quoted one, as every speed here is."""
        return AS_QUOTED

    def speed_at(self, scope: Scope) -> Fact:
        return self.top_speed

    def speed_change(self, of_runout: bool = False) -> Fact:
        """This case's speed over the design's: what an inherited flow or head goes with."""
        return AS_QUOTED

    def carried(self, field: str, value: Fact, quantity: str, label: str) -> Fact:
        """A value of the duty, which goes with the speed if it is inherited."""
        if not self.case.inherited(field):
            return value
        return at_speed(self.speed_change(field == "duty.runout_flow"), value, quantity, label)

    @cached_property
    def nominal_flow(self) -> Fact:
        """The rated flow that the datasheet asks for. It is never a solved one."""
        return self.carried("duty.rated_flow", self.case.once(stated_flow), "flow", "rated flow")

    @cached_property
    def duty_system(self) -> System:
        """When a pump trips, the others are held to the system that they had."""
        case = self.case
        if case is not case.written:
            return control(case.written).duty_system
        if case["has_discharge"].value:
            return case.once(highest_system)
        return through_rated_point(
            case, self.nominal_flow if case.changed("duty.rated_head") else case.once(stated_flow)
        )

    def rated_flow(self) -> Fact:
        return self.nominal_flow

    def part_flow(self, name: str, stated: Fact) -> Fact:
        return self.carried(f"duty.{name}_flow", stated, "flow", f"{name} flow")

    def rated_head(self, stated: Fact) -> Fact:
        case, stated = self.case, self.carried("duty.rated_head", stated, "head", "rated head")
        if not case["has_discharge"].value:
            return head_in_case(case, self.nominal_flow, stated)
        needed = case["required_head"]
        if case.mentions("duty.head_margin"):
            margin = case.given("duty.head_margin").named("head margin", Kind.FRACTION)
            needed = derive(
                "{head} × (1 + {margin})",
                lambda head, margin: head * (1 + margin),
                head=needed,
                margin=margin,
                rises_with="head",
            )
        if not case.has("duty.rated_head"):
            return equal_to(needed)
        return highest_of_all(needed.named("required head with its margin", Kind.LENGTH), stated)

    def settles(self) -> bool:
        """Whether nothing holds the pump at rated flow, so that it runs where it meets the highest system."""
        case = self.case
        return bool(case.has_pump and case["has_discharge"].value and not case["has_control_valve"].value)


class SetSpeed(Control):
    """Both are given: the case sets a speed, and the flows that it inherits go with it."""

    @cached_property
    def top_speed(self) -> Fact:
        case = self.case
        if not (case.changes and (stated := case.changes.speed)):
            return unknown(f"cases.{case.path[1]}.speed")
        speed = written(stated, (*case.path, "speed"))
        if stated.kind is not Kind.FRACTION:
            speed = quotient(speed.named("the case's speed", Kind.SPEED), quoted_speed(case))
        return speed.named("speed ratio", Kind.FRACTION)

    def speed_change(self, of_runout: bool = False) -> Fact:
        design = self.case.design
        before = top_speed(design) if of_runout else design["speed_ratio"]
        if before is AS_QUOTED:
            return self.top_speed
        return quotient(self.top_speed, before).named("speed over the design case's", Kind.FRACTION)


class FollowsSystem(SetSpeed):
    """The speed is given and the flow is solved: it is where the curve meets the duty system."""

    def rated_flow(self) -> Fact:
        case, pump = self.case, fastest(self.case)
        flow = crossing(pump, self.duty_system, "duty system")
        if (
            flow.value == 0
            and pump.curve.head.flows[0] > 0
            and case["highest_head"].value > self.duty_system.static.value
        ):
            return unknown("pump.curve", "The head curve starts beyond where it crosses the duty system.")
        flow = limited(case, flow.named("flow against the duty system", Kind.FLOW))
        # A pump that has not been slowed still owes the rated flow.
        return highest(flow, case.once(stated_flow)) if flow.known and self.speed_change().least >= 1 else flow

    def part_flow(self, name: str, stated: Fact) -> Fact:
        if name == "runout" or not self.case.inherited(f"duty.{name}_flow"):
            return super().part_flow(name, stated)
        return derive(
            "{flow} × {reached} / {rated}",
            lambda flow, reached, rated: flow * reached / rated,
            flow=stated.named(f"stated {name} flow", Kind.FLOW),
            reached=self.case["rated_flow"],
            rated=self.case.once(stated_flow),
        )

    def rated_head(self, stated: Fact) -> Fact:
        case, flow = self.case, self.case["rated_flow"]
        head = self.duty_system.head_at(flow) if case.has("duty.rated_head") or case["has_discharge"].value else stated
        # A pump that is slowed owes no flow, so the system's own head is all that is asked.
        return head if case["has_discharge"].value or case["turned_down"].value else head_in_case(case, flow, head)


class Drive(Control):
    """The flow is given and the speed is solved, within the drive's range. Runout is at the highest speed."""

    @cached_property
    def top_speed(self) -> Fact:
        return self.case["maximum_speed"]

    def speed_at(self, scope: Scope) -> Fact:
        case = self.case
        if not isinstance(scope, Point):
            return case.point("rated")["speed_ratio"]
        if is_running_out(scope):
            return self.top_speed
        if case["has_minimum_system"].value or (_is_rated(scope) and case["has_rated_head"].value):
            return self._within_range(scope["speed_needed"])
        if not _is_rated(scope):
            return case["speed_ratio"]
        if case["turned_down"].value:
            return case.design["speed_ratio"]
        return assuming(self.top_speed, "the maximum speed at rated flow, since there is no rated head")

    def settles(self) -> bool:
        return False

    def _within_range(self, needed: Fact) -> Fact:
        slowest, fastest = self.case["minimum_speed"], self.top_speed
        if needed.is_bounded and not needed.known:
            needed = Fact(needed.high, (needed,), note="its upper bound").named(
                "the most speed that the duty needs", Kind.FRACTION
            )
        if needed.least >= fastest.most:
            return equal_to(fastest).noted("the duty needs more")
        if needed.most <= slowest.least:
            return equal_to(slowest).noted("the duty needs less, so the pump is throttled")
        formula = "min(max({needed}, {slowest}), {fastest})"
        return derive(formula, speed_between, needed=needed, slowest=slowest, fastest=fastest)


def _read_mode(case: Case) -> Control:
    if not (case.changes and "speed" in case.changes.model_fields_set):
        return Drive(case) if case.has_pump and case["has_drive"].value else Control(case)
    sets_no_duty = case.inherited("duty.rated_flow") and not case.changed("duty.rated_head")
    can_solve = case["has_minimum_system"].value and case["has_head_curve"].value
    return FollowsSystem(case) if sets_no_duty and can_solve else SetSpeed(case)


def control(case: Case) -> Control:
    return case.once(_read_mode)


def top_speed(case: Case) -> Fact:
    return control(case).top_speed


def fastest(case: Case) -> Pump:
    """The pump at the highest speed that it has in this case."""
    return running_at(case, top_speed(case))


def _is_rated(point: Point) -> bool:
    flow, rated = point["flow"], point["rated_flow"]
    return flow is rated or (flow.known and rated.known and same(flow.value, rated.value))


def is_running_out(point: Point) -> bool:
    """It is at runout, or on the way there from the duty."""
    if point.name is not None:
        return point.name == "runout"
    return not _is_rated(point) and point["flow"].least > max(point[f"{n}_flow"].least for n in ("rated", "normal"))


@fact("there is a drive", Kind.FLAG, if_not="there is no drive")
def has_drive(case: Case) -> Fact:
    """`speed_range` is given, if only as TBD."""
    return Fact(any(map(case.mentions, _SPEED_RANGE)))


@fact("the case is slowed, and gives no head", Kind.FLAG, if_not="the case is not slowed, or gives its head")
def slowed(case: Case) -> Fact:
    """The case sets a speed below the design's, and has no `rated_head` of its own."""
    return Fact(control(case).speed_change().most < 1 - 1e-9 and not case.changed("duty.rated_head"))


@fact("the speed varies", Kind.FLAG, if_not="the speed is fixed")
def variable_speed(case: Case) -> Fact:
    """`speed_range` is given, a pump is chosen, and the case does not fix the speed."""
    return Fact(isinstance(control(case), Drive))


@fact("speed ratio", Kind.FRACTION, of_pump=True, per_point=True)
def speed_ratio(scope: Scope) -> Fact:
    """The speed as a share of the quoted one. Where it varies, that of the point, or of the case's rated point."""
    return control(scope.case).speed_at(scope)


@fact("speed that the duty needs", Kind.FRACTION, at_flow=True, of_pump=True)
def speed_needed(point: Point) -> Fact:
    """The share of the quoted speed that gives the rated head at rated flow, and elsewhere meets the duty system."""
    case, flow = point.case, point["flow"]
    if _is_rated(point) and case["has_rated_head"].value:
        return speed_for(case, flow, case["rated_head"])
    return speed_for(case, flow, control(case).duty_system.head_at(flow).named("head of the duty system", Kind.LENGTH))


@fact("speed", Kind.SPEED, of_pump=True, per_point=True)
def speed(scope: Scope) -> Fact:
    """The pump's speed. Where it varies, that of the point, or of the case's rated point."""
    ratio = scope["speed_ratio"]
    return scope.case.given("pump.speed") if ratio.value == 1 else product(quoted_speed(scope.case), ratio)
