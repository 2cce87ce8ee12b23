"""The height of the discharge line, and the pressure that is left along it."""

from functools import partial
from math import inf

from reviewer.facts.checks.power import head_given
from reviewer.facts.checks.profile import Station, head_left, least_of, suction_heights
from reviewer.facts.core.catalogue import define, fact
from reviewer.facts.core.convert import as_pressure
from reviewer.facts.core.fact import Fact, difference, equal_to, total, undecided, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.liquid.source import bubble_pressure, head_above
from reviewer.facts.operation.circuit import Circuit, Drop, highest_system, lowest_system
from reviewer.facts.operation.parallel import like_pumps
from reviewer.facts.piping.line import Placed, discharge_line
from reviewer.facts.piping.losses import losses_in
from reviewer.facts.piping.pipe_flow import velocity_head_of
from reviewer.units.kinds import Kind


@fact("the discharge line's rises are given", Kind.FLAG, if_not="the discharge line has no rise")
def has_discharge_rise(case: Case) -> Fact:
    """A pipe in `discharge.line` has its `rise`."""
    return Fact(any(placed.rise() for placed in case.once(discharge_line).elements))


def discharge_heights(case: Case) -> list[Fact]:
    """Above the pump: at the pump, and after each element."""
    heights = [Fact(0.0).named("height", Kind.LENGTH)]
    for placed in case.once(discharge_line).elements:
        rise = placed.rise()
        heights.append(
            total([heights[-1], rise]).named(f"height after {placed.label}", Kind.LENGTH) if rise else heights[-1]
        )
    return heights


@fact("height of the discharge line's end", Kind.LENGTH, cross_checks=True)
def outlet_height(case: Case) -> Fact:
    """The sum of the discharge line's rises."""
    return equal_to(case.once(discharge_heights)[-1])


@fact("destination level", Kind.LENGTH)
def destination_level(case: Case) -> Fact:
    """The highest surface or outlet, above the pump."""
    return case.once(highest_system).level


@fact("height of the highest point", Kind.LENGTH)
def top_height(case: Case) -> Fact:
    """The top of the discharge line above the pump; of a closed loop, the top of either line."""
    heights = [*case.once(discharge_heights), *(case.once(suction_heights) if case["closed_loop"].value else ())]
    if not (case["has_discharge_rise"].value or case["has_rise"].value):
        return unknown(
            "discharge.line", "Give the pipes their rise, up to the highest point; 0 m if they are level.", low=0
        )
    top = max(heights, key=lambda height: height.most)
    return equal_to(top) if top.known else undecided(top, low=max(one.least for one in heights), high=top.most)


@fact("standing pressure at the highest point", Kind.PRESSURE)
def top_pressure(case: Case) -> Fact:
    """The pressure at `top_height` with the pump stopped, from the source's pressure and level."""
    below = difference(case["minimum_level"], case["top_height"]).named("level over the highest point", Kind.LENGTH)
    return total(
        [
            case["source_pressure"],
            as_pressure(below, case["density"]).named("weight of the liquid", Kind.PRESSURE_DIFFERENCE),
        ]
    )


def _walk(head: Fact, drops: list[Drop], sign: int) -> dict[int, Fact]:
    """The total head after each element, going with the flow (1) or against it (−1)."""
    heads = {}
    for drop in (drop for drop in drops[::sign] if drop.placed):
        assert drop.placed
        moved = difference(head, drop.head) if sign > 0 else total([head, drop.head])
        moved.named(f"total head {'after' if sign > 0 else 'before'} {drop.placed.label}", Kind.LENGTH)
        heads[drop.placed.number], head = moved if sign > 0 else head, moved
    return heads


def _stations(point: Point) -> dict[int, Station]:
    """After each element. The lowest system gives a floor, back from the destination; and so, before a control
    valve, does the pump's own head."""
    case, flow = point.case, point["flow"]
    system, heights, density = case.once(lowest_system), case.once(discharge_heights), case["density"]
    line, flows = system.lines[1], system.flows_at(flow)
    losses, bubble, surface = losses_in(line, flows), case.once(bubble_pressure), system.level
    if case["has_discharge_rise"].value:
        surface = heights[-1] if heights[-1].least > surface.most else surface  # the outlet is then in the air
    elif surface.most < 0:
        heights = [surface] * len(heights)  # it must come down somewhere

    def speed(placed: Placed) -> Fact:
        """An element with a stated loss needs no size."""
        is_still = placed.element.type == "exit" or not placed.outlet.bore.known
        return Fact(0.0).named("velocity", Kind.VELOCITY) if is_still else losses.velocity(placed)

    above = head_above(system.pressure, bubble, density).named(
        "head above vapour pressure at the destination", Kind.LENGTH
    )
    leaving = velocity_head_of(speed(line.elements[-1])).named("velocity head at the outlet", Kind.LENGTH)
    end = total([above, surface, leaving]).named("total head at the destination", Kind.LENGTH)
    heads = _walk(end, [drop for drop in system.drops(flows) if drop.line is line], -1)
    if (valves := line.of_type("control_valve")) and head_given(point).known:
        high = case.once(highest_system)
        drops = high.drops(high.flows_at(flow))
        source = head_above(case["source_pressure"], bubble, density).named(
            "head above vapour pressure at the source", Kind.LENGTH
        )
        lost = total([drop.head for drop in drops if drop.line is high.lines[0]]).named("suction losses", Kind.LENGTH)
        start = total([source, case["minimum_level"], head_given(point)]).named("total head given", Kind.LENGTH)
        forward = _walk(
            difference(start, lost).named("total head after the pump", Kind.LENGTH),
            [drop for drop in drops if drop.line is high.lines[1]],
            1,
        )
        heads |= {n: head for n, head in forward.items() if n < valves[-1].number and head.least > heads[n].least}
    return {
        placed.number: head_left(heads[placed.number], heights[placed.number], speed(placed), placed)
        for placed in line.elements
    }


def _worst(case: Case, after_valve: bool) -> Station:
    """Pressure is least at the least flow, or where the velocity and the pump's curve take most: at the highest."""
    line = case.once(discharge_line)
    first_after = max((valve.number for valve in line.of_type("control_valve")), default=inf)
    points = sorted(
        (point for point in case.points().values() if point["flow"].least > 0), key=lambda p: p["flow"].least
    )
    stations = [
        station._replace(where=f"{station.where}, at {case.show(point['flow'].value, Kind.FLOW)}")
        for point in points[:1] + points[1:][-1:]
        for number, station in (point.once(_stations) if line.elements else {}).items()
        if (number >= first_after) == after_valve
    ]
    if stations:
        return least_of(stations)
    return Station("in the line", unknown("discharge.line") if points else undecided(case["rated_flow"]))


def _define_worst(name: str, part: str, after_valve: bool) -> None:
    worst = partial(_worst, after_valve=after_valve)
    define(
        f"{name}_head",
        f"the least head above vapour pressure {part}",
        Kind.LENGTH,
        lambda case: equal_to(case.once(worst).head),
        f"The least pressure above vapour pressure {part}, as a head, at the lowest or the highest flow.",
    )
    define(
        f"{name}_place",
        f"place of the least head {part}",
        Kind.TEXT,
        lambda case: Fact(case.once(worst).where),
        f"Where `{name}_head` is, and at which flow.",
    )


_define_worst("delivery", "in the discharge line, up to its last control valve", after_valve=False)
_define_worst("letdown", "after the last control valve", after_valve=True)


@fact("head to pass the line's highest point", Kind.LENGTH)
def crest_head(case: Case) -> Fact:
    """The head at rated flow that keeps the line's top at vapour pressure, with a control valve before it wide open."""
    heights, flow = case.once(discharge_heights), case["rated_flow"]
    top = max(range(len(heights)), key=lambda number: heights[number].least)
    if not heights[top].least > max(heights[-1].most, 0):
        return unknown("discharge.line", "It has no crest.")
    system = Circuit(case, True, case["pumps_running"], like_pumps(case), is_open=True)
    drops = system.drops(system.flows_at(flow))
    before = [one.head for one in drops if one.line.section == "suction" or (one.placed and one.placed.number <= top)]
    lift = difference(heights[top], case["minimum_level"]).named("lift to the crest", Kind.LENGTH)
    return difference(total([lift, *before]).named("head up to the crest", Kind.LENGTH), case["pressure_head"])


@fact("rise of the whole loop", Kind.LENGTH)
def loop_rise(case: Case) -> Fact:
    """The sum of the rises in both lines."""
    return total([case["outlet_height"], case["line_rise"]])
