"""The pump's curves as it runs: head, with the systems that it runs against, then efficiency and power."""

from collections.abc import Iterator

from reviewer.documents.pictures import chart
from reviewer.documents.pictures.chart import Chart, Series
from reviewer.documents.pictures.of_case import flow_chart, plotted
from reviewer.documents.pictures.svg import BLUE, GREY, INK, RED, XY
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.column import Column
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.circuit import highest_system
from reviewer.facts.operation.control import control
from reviewer.facts.operation.crossing import System
from reviewer.facts.operation.system import minimum_system
from reviewer.facts.pump.curve import quoted_curve
from reviewer.facts.pump.pump import running, running_at
from reviewer.units.kinds import Kind
from reviewer.views.figures import heading

_SAMPLES = 32
_MOST_POINTS = 60


def _line(case: Case, heads: Column, pumps: int) -> list[XY]:
    points = heads.points
    return plotted(case, ((pumps * q, h) for q, h in [*points[:: len(points) // _MOST_POINTS + 1], *points[-1:]]))


def _pump_curves(case: Case, pumps: int) -> Iterator[Series]:
    pump, name = running(case), f"{pumps} pumps" if pumps > 1 else "Pump"
    speed = f" at {case.show(pump.ratio.value, Kind.FRACTION)} speed" if pump.ratio.value not in (1, None) else ""
    if not pump.doubt:
        yield Series(name + speed + (", corrected" if pump.correction else ""), _line(case, pump.curve.head, pumps))
    if pumps > 1 and not pump.doubt:
        yield Series("One pump", _line(case, pump.curve.head, 1), INK, width=1)
    if case["variable_speed"].value:
        for end, dash in (("minimum", "2 3"), ("maximum", "8 3 2 3")):
            if not (at_end := running_at(case, case[f"{end}_speed"])).doubt:
                yield Series(f"At {end} speed", _line(case, at_end.curve.head, pumps), GREY, dash, width=1.5)
    if pump.correction or pump.doubt or (speed and not case["variable_speed"].value):
        on_water = ", on water" if pump.correction or case.value("pump.curve_basis") == "water" else ""
        yield Series(f"As quoted{on_water}", _line(case, quoted_curve(case).head, pumps), GREY, width=1.2)


def _system_line(case: Case, system: System, pumps: int, curves: list[Series]) -> list[XY]:
    last, highest = (max(point[axis] for curve in curves for point in curve.points) for axis in (0, 1))
    flows = [case.display.units[Kind.FLOW].to_si(last) * n / _SAMPLES for n in range(_SAMPLES + 1)]
    line = plotted(case, ((flow, system.head_at(Fact(flow / pumps)).value) for flow in flows))
    return [point for point in line if point[1] <= max(1.15 * highest, line[:3][-1][1])]


def pump_curves(case: Case) -> str | None:
    """With several pumps running, the flow is that of them all."""
    if len(quoted_curve(case).head.flows) < 2:
        return None
    is_circuit = case["has_discharge"].value  # it has a picture of its own for the whole station
    pumps = 1 if is_circuit else case["pumps_running"].value
    plot = flow_chart(case, "The pump's curves", "Head", pumps)
    plot.height, plot.band = 150, None
    if pumps > 1:
        plot.x_label = plot.x_label.replace("Flow", f"Flow of {pumps} pumps")
    curves = list(_pump_curves(case, pumps))
    plot.series += curves
    if case["has_minimum_system"].value:
        least = _system_line(case, case.once(minimum_system), pumps, curves)
        plot.series.append(Series("Lowest system" if is_circuit else "System at least resistance", least, BLUE, "6 4"))
        if case["has_rated_head"].value:
            duty = case.once(highest_system) if is_circuit else control(case).duty_system
            plot.series.append(
                Series(
                    "Highest system" if is_circuit else "Duty system",
                    _system_line(case, duty, pumps, curves),
                    BLUE,
                    width=1.2,
                )
            )
    if (bep := case["bep_flow"]).known:
        low, high = (case.rules.limit("operating-range/near-bep", end) for end in ("low", "high"))
        at = case.display.units[Kind.FLOW].from_si(pumps * bep.value)
        plot.band, plot.band_label = (
            (low * at, high * at),
            f"Preferred for rated flow: {low:.0%} to {high:.0%} of BEP".replace("%", " %"),
        )
        at_bep = plotted(case, [(pumps * bep.value, running(case).read("head", bep).value)])
        plot.series.append(Series("BEP", at_bep, GREY, None, "triangle"))
    if (rated := case["rated_flow"]).known:
        asked = plotted(case, [(pumps * rated.value, case["rated_head"].value)])
        plot.series.append(Series("Rated duty", asked, RED, None, "cross"))
    return chart.draw(plot, *(under(case, name, pumps) for name in ("efficiency", "power")))


def along_curve(case: Case, name: str, pumps: int = 1) -> list[XY]:
    """A fact of the operating point, at the flows of the curve."""
    curve, units = running(case).curve, case.display.units
    flows = sorted({*curve.head.flows, *curve.efficiency.flows, *curve.power.flows})
    points = (Point(case, Fact(flow), None) for flow in (*flows[:: len(flows) // _MOST_POINTS + 1], *flows[-1:]))
    kind = CATALOGUE[name].kind
    known = ((point["flow"].value, point[name].value) for point in points if point[name].known)
    return [(units[Kind.FLOW].from_si(pumps * flow), units[kind].from_si(value)) for flow, value in known]


def under(case: Case, name: str, pumps: int = 1) -> Chart:
    label = heading(
        {"power": "Shaft power" + ", each" * (pumps > 1)}.get(name, name.capitalize()),
        CATALOGUE[name].kind,
        case.display,
    )
    points = along_curve(case, name, pumps)
    series = [Series("", points if len(points) > 1 else [])]
    if name == "power" and len(points) > 1 and (driver := case["driver_power"]).known:
        rating = case.display.units[Kind.POWER].from_si(driver.value)
        series.append(Series("Driver rating", [(points[0][0], rating), (points[-1][0], rating)], RED, "6 4", width=1.2))
    return Chart("", "", label, series, height=72)
