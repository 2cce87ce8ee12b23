"""The height of the suction line, and the pressure that is left along it."""

from typing import NamedTuple

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, derive, difference, equal_to, excess, total, undecided
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.piping.friction import SuctionLosses
from reviewer.facts.piping.line import Placed, suction_line
from reviewer.facts.piping.losses import velocity_in
from reviewer.hydraulics import npsh
from reviewer.units.kinds import Kind


def _rise(placed: Placed) -> Fact | None:
    """One that is written as TBD is there, and unknown."""
    if "rise" not in placed.element.model_fields_set:
        return None
    rise, length = placed.given("rise", Kind.LENGTH), placed.element.length
    if not rise.known:
        rise.low, rise.high = (-length.value, length.value) if length else (float("-inf"), float("inf"))
    return placed.times_count(rise, f"whole rise of {placed.label}", Kind.LENGTH)


def _heights(case: Case) -> list[Fact]:
    """Above the pump, after each element: minus the rises that are still to come."""
    heights, height = [], Fact(0.0).named("height", Kind.LENGTH)
    for placed in reversed(case.once(suction_line).elements):
        heights.append(height)
        if rise := _rise(placed):
            height = difference(height, rise).named(f"height before {placed.label}", Kind.LENGTH)
    return [height, *reversed(heights)]


class _Station(NamedTuple):
    where: str
    head: Fact


def _left(total_head: Fact, height: Fact, velocity: Fact, where: str) -> _Station:
    velocity_head = derive("{velocity}² / (2 × g)", npsh.velocity_head, velocity=velocity, low=0)
    over_pump = difference(total_head, height) if height.value != 0 else total_head
    head = difference(
        over_pump.named(f"total head {where}, less its height", Kind.LENGTH),
        velocity_head.named(f"velocity head {where}", Kind.LENGTH),
    )
    return _Station(where, head.named(f"head above vapour pressure {where}", Kind.LENGTH))


def _stations(point: Point) -> list[_Station]:
    """The pump's end rests on NPSHa, however that is known. The rest is walked from the vessel if it can be."""
    line, losses, heights = point.case.once(suction_line), point.once(SuctionLosses), point.case.once(_heights)
    at_pump = point["npsha_flange"]
    if point["has_strainer"].value:
        at_pump = difference(at_pump, point["fouling_loss"]).named("NPSHa at the inlet, fouled", Kind.LENGTH)
    last = losses.velocity(line.elements[-1]) if line.elements else velocity_in(line.last.bore, point["flow"])
    stations = [_left(at_pump, heights[-1], last.named("velocity at the pump", Kind.VELOCITY), "at the pump")]
    if not line.elements:
        return stations
    head = total([point["pressure_head"], point["minimum_level"]]).named("total head in the vessel", Kind.LENGTH)
    from_vessel = head.known
    head = head if from_vessel else at_pump
    for placed in line.elements if from_vessel else reversed(line.elements):
        where, loss = f"after {placed.label}", losses.fouled(placed)
        if from_vessel:
            head = difference(head, loss).named(f"total head {where}", Kind.LENGTH)
        stations.append(_left(head, heights[placed.number], losses.velocity(placed), where))
        stations[-1].head.path = placed.path
        if not from_vessel:
            head = total([head, loss]).named(f"total head before {placed.label}", Kind.LENGTH)
    return stations


def heads_left(point: Point) -> dict[int, Fact]:
    """The head above vapour pressure after each element, by its number."""
    numbers = {placed.path: placed.number for placed in point.case.once(suction_line).elements}
    return {numbers[station.head.path]: station.head for station in _stations(point)[1:] if station.head.path}


def _lowest_station(point: Point) -> _Station:
    stations = _stations(point)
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
    return derive("−{height}", lambda height: -height, height=case.once(_heights)[0], falls_with="height")


@fact("level that the intake and the rises give", Kind.LENGTH, cross_checks=True)
def level_by_line(case: Case) -> Fact:
    """Submergence − `line_rise`: where the surface is, above the pump."""
    depth = case["submergence"]
    if case.inherited("suction.intake.submergence") and case.changed("suction.minimum_level"):
        # `submergence` takes no credit for a higher level, but the surface is there.
        gain = excess(case["minimum_level"], case.design["minimum_level"]).named("rise in level", Kind.LENGTH)
        depth = total([depth, gain]).named("depth of the intake", Kind.LENGTH)
    return difference(depth, case["line_rise"])
