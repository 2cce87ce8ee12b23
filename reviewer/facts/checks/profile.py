"""The height of the suction line, and the pressure that is left along it."""

from typing import NamedTuple

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, difference, equal_to, excess, negative, total, undecided
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.piping.friction import suction_losses
from reviewer.facts.piping.line import Placed, suction_line
from reviewer.facts.piping.pipe_flow import velocity_head_of, velocity_in
from reviewer.units.kinds import Kind


def suction_heights(case: Case) -> list[Fact]:
    """Above the pump, after each element: minus the rises that are still to come."""
    heights, height = [], Fact(0.0).named("height", Kind.LENGTH)
    for placed in reversed(case.once(suction_line).elements):
        heights.append(height)
        if rise := placed.rise():
            height = difference(height, rise).named(f"height before {placed.label}", Kind.LENGTH)
    return [height, *reversed(heights)]


class Station(NamedTuple):
    where: str
    head: Fact


def head_left(total_head: Fact, height: Fact, velocity: Fact, after: Placed | None) -> Station:
    where = f"after {after.label}" if after else "at the pump"
    over_pump = difference(total_head, height) if height.value != 0 else total_head
    head = difference(
        over_pump.named(f"total head {where}, less its height", Kind.LENGTH),
        velocity_head_of(velocity).named(f"velocity head {where}", Kind.LENGTH),
    )
    head.path = after.path if after else None
    return Station(where, head.named(f"head above vapour pressure {where}", Kind.LENGTH))


def _stations(point: Point) -> list[Station]:
    """The pump's end rests on NPSHa, however that is known. The rest is walked from the vessel if it can be."""
    line, losses, heights = point.case.once(suction_line), point.once(suction_losses), point.case.once(suction_heights)
    at_pump = point["npsha_flange"]
    if line.fouling:
        at_pump = difference(at_pump, point["fouling_loss"]).named("NPSHa at the inlet, fouled", Kind.LENGTH)
    last = losses.velocity(line.elements[-1]) if line.elements else velocity_in(line.last.bore, point["flow"])
    stations = [head_left(at_pump, heights[-1], last.named("velocity at the pump", Kind.VELOCITY), None)]
    if not line.elements:
        return stations
    head = total([point["pressure_head"], point["minimum_level"]]).named("total head in the vessel", Kind.LENGTH)
    from_vessel = head.known
    head = head if from_vessel else at_pump
    for placed in line.elements if from_vessel else reversed(line.elements):
        where, loss = f"after {placed.label}", losses.fouled(placed)
        if placed.number in line.boosters:
            loss = negative(losses.boost(placed)).named(f"loss in {placed.label}", Kind.LENGTH)
        if from_vessel:
            head = difference(head, loss).named(f"total head {where}", Kind.LENGTH)
        stations.append(head_left(head, heights[placed.number], losses.velocity(placed), placed))
        if not from_vessel:
            head = total([head, loss]).named(f"total head before {placed.label}", Kind.LENGTH)
    return stations


def heads_left(point: Point) -> dict[int, Fact]:
    """The head above vapour pressure after each element, by its number."""
    numbers = {placed.path: placed.number for placed in point.case.once(suction_line).elements}
    return {numbers[station.head.path]: station.head for station in _stations(point)[1:] if station.head.path}


def _lowest_station(point: Point) -> Station:
    return least_of(_stations(point))


def least_of(stations: list[Station]) -> Station:
    # Of equals, an element is named before the pump.
    worst = min(reversed(stations), key=lambda station: round(station.head.most, 9))
    if all(station.head.known for station in stations):
        return worst
    heads = [station.head for station in stations]
    return worst._replace(
        head=undecided(worst.head, *heads, low=min(head.least for head in heads), high=worst.head.most)
    )


@fact("the least head above vapour pressure in the line", Kind.LENGTH, at_flow=True)
def line_head(point: Point) -> Fact:
    """Pressure head + level − height − losses − v²/2g, after the element where that is least, strainers fouled."""
    return equal_to(point.once(_lowest_station).head)


@fact("place of the least head in the line", Kind.TEXT, at_flow=True)
def line_head_place(point: Point) -> Fact:
    """Where `line_head` is, as in "after element 2 (pipe)"."""
    return Fact(point.once(_lowest_station).where)


@fact("rise of the whole line", Kind.LENGTH)
def line_rise(case: Case) -> Fact:
    """The sum of the line's rises; negative if it falls towards the pump."""
    return negative(case.once(suction_heights)[0])


@fact("level that the intake and the rises give", Kind.LENGTH, cross_checks=True)
def level_by_line(case: Case) -> Fact:
    """Submergence − `line_rise`: where the surface is, above the pump."""
    depth = case["submergence"]
    if case.inherited("suction.intake.submergence") and case.written.changed("suction.minimum_level"):
        # `submergence` takes no credit for a higher level, but the surface is there.
        gain = excess(case.written["minimum_level"], case.design["minimum_level"]).named("rise in level", Kind.LENGTH)
        depth = total([depth, gain]).named("depth of the intake", Kind.LENGTH)
    return difference(depth, case["line_rise"])
