"""Friction in the suction line: as stated, and element by element."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.convert import as_head
from reviewer.facts.core.fact import Fact, difference, highest, total, undecided, unknown
from reviewer.facts.core.scope import Case, Entry, Point
from reviewer.facts.piping.line import Placed, Size, suction_line
from reviewer.facts.piping.losses import Losses, PipeFlow, flows_at, or_more, scaled, stated_for
from reviewer.units.kinds import Kind

_STATED = "suction.friction_loss"


class SuctionLosses(Losses):
    """Where the pipe is the one that sets `velocity`, the working shows the point's own facts."""

    def __init__(self, point: Point) -> None:
        super().__init__(point.case.once(suction_line), point.once(flows_at))
        self.point = point

    def flow_in(self, size: Size, flow: Fact) -> PipeFlow:
        point = self.point
        if size.bore is point["bore"] and not point["has_shared_line"].value:
            return PipeFlow(point["velocity"], point["reynolds"], point["friction_factor"])
        return super().flow_in(size, flow)


def _sum(point: Point, parts: list[Fact]) -> Fact:
    found = total(parts)
    if point.name is None and len(parts) > 1:
        # A long curve times a long line is a lot of working, and no report shows it between the operating points.
        found.formula, found.terms, found.inputs, found.note = "", None, (), "the sum of the line's elements"
    return found


define_given("has_stated_friction", "a friction_loss", "suction.friction_loss")


@fact("stated friction loss", Kind.LENGTH, at_flow=True, cross_checks=True)
def friction_stated(point: Point) -> Fact:
    """`friction_loss`, scaled with the square of the flow; zero for a submerged pump that states none."""
    case, label = point.case, "stated friction loss at rated flow"
    need = case.absent(_STATED, "Friction is never assumed to be zero: state it, or give suction.line.")
    stated = case.stated(_STATED) or _too_thin(case)
    if stated is None:
        return Fact(0.0, note="the pump is submerged") if case["submerged"].value else undecided(need, low=0)
    loss = scaled(as_head(stated.value, stated.path, case, label), point["flow"], stated.case.once(stated_for).own)
    return loss if case.has(_STATED) or loss.value == 0 else or_more(loss, need, case, stated.case)


def _too_thin(case: Case) -> Entry | None:
    """The design's stated loss, if all that keeps it from this case is the viscosity."""
    return lost if (lost := case.lost(_STATED)) and lost.cause and lost.cause.is_bound else None


def _in_line(point: Point, elements: list[Placed]) -> Fact:
    return _sum(point, list(map(point.once(SuctionLosses).clean, elements)))


@fact("friction loss in the line", Kind.LENGTH, at_flow=True)
def friction_line(point: Point) -> Fact:
    """The sum of the losses in the line's elements, with strainers clean."""
    elements = point.case.once(suction_line).elements
    return _in_line(point, elements) if elements else unknown("suction.line", low=0)


@fact("friction loss in the pump's own branch", Kind.LENGTH, at_flow=True)
def friction_branch(point: Point) -> Fact:
    """`friction_line` without the shared elements: what a stated `friction_loss` stands for."""
    if not point["has_shared_line"].value:
        return point["friction_line"]
    return _in_line(point, [placed for placed in point.case.once(suction_line).elements if not placed.element.shared])


@fact("friction loss", Kind.LENGTH, at_flow=True)
def friction_loss(point: Point) -> Fact:
    """The higher of the stated loss and the line's; any shared elements add to a stated one."""
    if not point["has_line"].value:
        return point["friction_stated"]
    if not (point["has_stated_friction"].value or _too_thin(point.case)):
        return point["friction_line"]
    own = highest(point["friction_stated"], point["friction_branch"])
    shared = [placed for placed in point.case.once(suction_line).elements if placed.element.shared]
    if not shared:
        return own
    header = _in_line(point, shared).named("friction loss in the shared elements", Kind.LENGTH)
    return total([own.named("friction loss of the pump's own", Kind.LENGTH), header])


@fact("clean strainer loss", Kind.LENGTH, at_flow=True)
def strainer_loss(point: Point) -> Fact:
    """The loss in the line's strainers when clean; zero if it has none."""
    return _in_line(point, point.case.once(suction_line).of_type("strainer"))


@fact("other friction", Kind.LENGTH, at_flow=True)
def other_friction(point: Point) -> Fact:
    """`friction_loss` without the strainers'."""
    return difference(point["friction_loss"], point["strainer_loss"], low=0)


@fact("extra loss when fouled", Kind.LENGTH, at_flow=True)
def fouling_loss(point: Point) -> Fact:
    """What the strainers lose when fouled, beyond their clean loss; zero if the line has none."""
    return _sum(point, list(map(point.once(SuctionLosses).fouling, point.case.once(suction_line).of_type("strainer"))))
