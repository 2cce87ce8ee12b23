"""Friction in the suction line: as stated, and element by element."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, difference, highest, total, undecided, unknown
from reviewer.facts.core.scope import Point
from reviewer.facts.piping.line import Placed, suction_line
from reviewer.facts.piping.losses import Losses, losses_in, no_friction
from reviewer.facts.piping.pipe_flow import flows_at
from reviewer.units.kinds import Kind

_STATED = "suction.friction_loss"


def suction_losses(point: Point) -> Losses:
    return losses_in(point.case.once(suction_line), flows_at(point))


def _sum(point: Point, parts: list[Fact]) -> Fact:
    found = total(parts)
    if point.name is None and len(parts) > 1:
        # A long curve times a long line is a lot of working, and no report shows it between the operating points.
        found.formula, found.terms, found.inputs, found.note = "", None, (), "the sum of the line's elements"
    return found


define_given("has_stated_friction", "a friction_loss", "suction.friction_loss")


@fact("stated friction loss", Kind.LENGTH, at_flow=True, cross_checks=True)
def friction_stated(point: Point) -> Fact:
    """`suction.friction_loss`, scaled with the square of the flow; zero for a submerged pump that states none."""
    losses = point.once(suction_losses)
    if stated := losses.stated_friction():
        return stated
    return (
        Fact(0.0, note="the pump is submerged")
        if point["submerged"].value
        else undecided(no_friction(losses.line), low=0)
    )


def _in_line(point: Point, elements: list[Placed]) -> Fact:
    return _sum(point, list(map(point.once(suction_losses).clean, elements)))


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
    if not point.once(suction_losses).stated_friction():
        return point["friction_line"]
    own = highest(point["friction_stated"], point["friction_branch"])
    shared = point.case.once(suction_line).shared
    if not shared:
        return own
    header = _in_line(point, shared).named("friction loss in the shared elements", Kind.LENGTH)
    return total([own.named("friction loss of the pump's own", Kind.LENGTH), header])


@fact("clean strainer loss", Kind.LENGTH, at_flow=True)
def strainer_loss(point: Point) -> Fact:
    """The clean loss in the line's strainers, and in other elements with a `fouled_loss`; zero if it has none."""
    return _in_line(point, point.case.once(suction_line).fouling)


@fact("other friction", Kind.LENGTH, at_flow=True)
def other_friction(point: Point) -> Fact:
    """`friction_loss` without the strainers'."""
    return difference(point["friction_loss"], point["strainer_loss"], low=0)


@fact("extra loss when fouled", Kind.LENGTH, at_flow=True)
def fouling_loss(point: Point) -> Fact:
    """What the elements of `strainer_loss` lose when fouled, beyond their clean loss."""
    return _sum(point, list(map(point.once(suction_losses).fouling, point.case.once(suction_line).fouling)))


@fact("head of the boosters before the pump", Kind.LENGTH, at_flow=True)
def booster_head(point: Point) -> Fact:
    """What the boosters in the suction line add at this flow; zero if it has none."""
    losses = point.once(suction_losses)
    return total([losses.boost(booster) for booster in losses.line.of_type("booster")])


def net_loss(point: Point) -> Fact:
    """Between the source and the pump."""
    if not point.case.once(suction_line).boosters:
        return point["friction_loss"]
    return difference(point["friction_loss"], point["booster_head"]).named(
        "friction loss less the boosters' head", Kind.LENGTH
    )
