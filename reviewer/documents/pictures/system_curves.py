"""The band between the two systems, with the curves of one, two and more pumps across it."""

from collections.abc import Iterable
from math import inf

from reviewer.base.text import counted
from reviewer.documents.pictures import chart
from reviewer.documents.pictures.chart import Chart, Series
from reviewer.documents.pictures.of_case import plotted
from reviewer.documents.pictures.svg import BLUE, GREY, INK, RED, XY
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case
from reviewer.facts.liquid.source import level_gain
from reviewer.facts.operation.circuit import Circuit, highest_system, lowest_system
from reviewer.facts.operation.control import fastest
from reviewer.facts.operation.crossing import crossing
from reviewer.facts.piping.pipe_flow import Flows
from reviewer.facts.pump.pump import Pump, running_at
from reviewer.units.kinds import Kind
from reviewer.views.circuit import implied_by

_SAMPLES = 24
_DASHES = ("", "7 3", "2 3", "8 3 2 3")


def _branch(system: Circuit, flow: float) -> float | None:
    """With several pumps, what each loses in its own branch is taken off its curve, so that one main serves all."""
    loss: float | None = system.in_branch(flow).value if system.case["parallel"].value else 0.0
    return loss


def _system_line(system: Circuit, lowest: Circuit, end: float) -> list[XY]:
    pairs = []
    for total in (end * step / _SAMPLES for step in range(_SAMPLES + 1)):
        each = total / system.running.value
        main, own = system.in_main(Flows(Fact(each), Fact(total))).value, system.in_branch(each).value
        off = _branch(lowest, each)
        pairs += [] if main is None or own is None or off is None else [(total, main + own - off)]
    return plotted(system.case, pairs)


def _together(case: Case, pump: Pump, flows: Iterable[float]) -> list[tuple[float, float]]:
    """The flow of all that run, and their head, at each of these flows of this pump."""
    system, found = case.once(lowest_system), []
    for flow in flows:
        head, off = pump.read("head", Fact(flow)).value, _branch(system, flow)
        if head is not None and off is not None:
            total, doubts = system.with_others(flow, head - off)
            found += [] if doubts else [(total, head - off)]
    return found


def _along(pump: Pump) -> list[float]:
    flows = pump.curve.head.flows
    even = (flows[0] + (flows[-1] - flows[0]) * step / _SAMPLES for step in range(_SAMPLES)) if flows else ()
    return sorted({*even, *flows[:: len(flows) // _SAMPLES + 1], *flows[-1:]})


def system_curves(design: Case) -> str | None:
    """The lowest system is that of the high level, if there is one."""
    if not design["required_head"].known:
        return None
    cases, count = implied_by(design), design["pumps_running"].value
    high = [case for case in cases if level_gain(case)] or cases
    low = cases[: len(high)]
    curves = [(case, _together(case, fastest(case), _along(fastest(case)))) for case in low if case.has_pump]
    rated = design.point("rated")
    end = max([1.5 * (rated["station_flow"].value or 0), *(flow for _, points in curves for flow, _ in points)])
    lowest = high[0].once(lowest_system)
    top, bottom = (_system_line(system, lowest, end) for system in (design.once(highest_system), lowest))
    pumps = []
    for index, (case, points) in enumerate(reversed(curves)):
        running = case["pumps_running"].value
        name = counted(running, "pump") if count > 1 else "Pump"
        pumps.append(
            Series(
                name + ", at maximum speed" * design["has_drive"].value,
                plotted(design, points),
                INK,
                _DASHES[index % 4],
            )
        )
    ceiling = max((1.2 * head for one in pumps for _, head in one.points), default=inf)
    top, bottom = ([point for point in line if point[1] <= max(ceiling, line[0][1])] for line in (top, bottom))
    units = design.display.units
    x_label = f"Flow{' of all the running pumps' * (count > 1)} ({units[Kind.FLOW].label})"
    y_label = f"Head{', less the loss in each branch' * design['parallel'].value} ({units[Kind.LENGTH].label})"
    plot = Chart("The system curves", x_label, y_label, height=190, shade=[*top, *reversed(bottom)])
    lowest_name = "Lowest system" + (", high level" if high[0] is not design else "")
    plot.series += [Series("Highest system", top, BLUE), Series(lowest_name, bottom, BLUE, "6 4"), *pumps]
    if design["variable_speed"].value:
        slowest = running_at(low[-1], design["minimum_speed"])
        plot.series.append(
            Series("At minimum speed", plotted(design, _together(low[-1], slowest, _along(slowest))), GREY, width=1.2)
        )
    meetings = [
        (case, case.once(system)) for own, system in ((low, highest_system), (high, lowest_system)) for case in own
    ]
    flows = ((case, crossing(fastest(case), system, "system").value) for case, system in meetings if case.has_pump)
    crossings = [point for case, flow in flows if flow for point in _together(case, fastest(case), [flow])]
    plot.series.append(Series("Where they cross", plotted(design, crossings), INK, None, "dot"))
    if (off := _branch(lowest, rated["flow"].value)) is not None and design["rated_head"].known:
        duty = plotted(design, [(rated["station_flow"].value, design["rated_head"].value - off)])
        plot.series.append(Series("Rated duty", duty, RED, None, "cross"))
    return chart.draw(plot)
