"""The pictures of one operating case, from its facts."""

import math
from collections.abc import Iterable, Sequence

from reviewer.base.problems import shorten
from reviewer.documents.pictures import chart, sketch, waterfall
from reviewer.documents.pictures.chart import Chart, Series
from reviewer.documents.pictures.svg import BLUE, INK, RED, XY
from reviewer.documents.pictures.waterfall import Term
from reviewer.facts.checks.ranges import npshr_flows
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.circuit import highest_system
from reviewer.facts.piping.line import Placed, Size, discharge_line, suction_line
from reviewer.facts.pump.pump import running
from reviewer.hydraulics.npsh import head_of
from reviewer.remedies.allowance import Allowance, least_npsha, margin_rules, most_npshr
from reviewer.rules.rule import Rule
from reviewer.units.kinds import Kind, same
from reviewer.units.pipe_size import NPS_OF_DN, write_pipe_size

_SAMPLES = 16
_MOST_BENDS = 60


def plotted(case: Case, pairs: Iterable[tuple[float | None, float | None]]) -> list[XY]:
    flow, head = case.display.units[Kind.FLOW], case.display.units[Kind.LENGTH]
    return [(flow.from_si(q), head.from_si(h)) for q, h in pairs if q is not None and h is not None]


def along(points: Sequence[Point], name: str) -> list[XY]:
    return plotted(points[0].case, ((point["flow"].value, point[name].value) for point in points)) if points else []


def _allowances(points: list[Point], found: Iterable[Allowance | None]) -> list[XY]:
    pairs = ((point["flow"].value, limit.value if limit else None) for point, limit in zip(points, found, strict=True))
    return [(q, h) for q, h in plotted(points[0].case, pairs) if h > 1e-3] if points else []


def _between(case: Case, flows: Iterable[float]) -> list[Point]:
    return [Point(case, Fact(flow), None) for flow in sorted(set(flows))]


def sampled(case: Case, at_least_to: float = 0) -> list[Point]:
    """Enough flows to draw with: an even spread, the operating points, and the curve's own."""
    curve = running(case).curve
    bends = sorted({*curve.npshr.flows, *curve.head.flows})
    bends = bends[:: math.ceil(len(bends) / _MOST_BENDS) or 1] + bends[-1:]
    named = [point["flow"].value for point in case.points().values() if point["flow"].known]
    end = max([*bends, *(1.1 * flow for flow in named), at_least_to])
    return _between(case, [*bends, *named, *(end * n / _SAMPLES for n in range(_SAMPLES + 1))]) if end else []


def quoted(case: Case) -> list[Point]:
    """The flows at which the vendor gives an NPSHr."""
    return _between(case, npshr_flows(case))


def flow_chart(case: Case, title: str, quantity: str, pumps: int = 1) -> Chart:
    units = case.display.units
    flows = {name: point["flow"].value for name, point in case.points().items() if point["flow"].known}
    marks = [(units[Kind.FLOW].from_si(pumps * flow), name) for name, flow in flows.items()]
    band = (min(marks)[0], max(marks)[0]) if len(marks) > 1 else None
    return Chart(title, f"Flow ({units[Kind.FLOW].label})", f"{quantity} ({units[Kind.LENGTH].label})", [], marks, band)


def npsh_chart(worst: Point, rules: Sequence[Rule], height: float = 230) -> str | None:
    case = worst.case
    samples, named = sampled(case), [point for point in case.points().values() if point["flow"].known]
    flows = [point["flow"].value for point in named]
    in_range = [point for point in samples if flows and min(flows) <= point["flow"].value <= max(flows)]
    plot = flow_chart(case, "NPSH against flow", "NPSH")
    plot.may_be_log, plot.height = True, height
    plot.series.append(Series("NPSHa", along(samples, "npsha"), BLUE, width=2.6))
    if case["has_fouled_loss"].value:
        plot.series.append(Series("NPSHa, strainers fouled", along(samples, "npsha_fouled"), BLUE, "2 3", width=1.5))
    if case.has_pump:
        npshr = along(samples, "npshr")
        plot.series.append(Series("NPSHr", npshr, INK, marker="dot" if len(npshr) == 1 else "", width=1.6))
        over_range = _allowances(in_range, (least_npsha(point, rules) for point in in_range))
        plot.series.append(
            Series("NPSHa required at every flow", over_range if len(in_range) > 1 else [], RED, "6 4", width=1.5)
        )
        at_points = [
            point for point in named if any(rule.model.at != "range" for rule in margin_rules(point, rules))
        ] or named
        required = _allowances(at_points, (least_npsha(point, rules) for point in at_points))
        plot.series.append(Series("NPSHa required at the point", required, RED, None, "diamond"))
        if worst["margin_ratio"].known:
            plot.series.append(Series("Least NPSHa/NPSHr", along([worst], "npsha"), INK, None, "ring"))
    else:
        allowed = _allowances(named, (most_npshr(point, rules) for point in named))
        plot.series.append(Series("Highest NPSHr accepted", allowed, RED, None, "diamond"))
    return chart.draw(plot) if any(series.points for series in plot.series) else None


def head_budget(point: Point) -> str | None:
    """From the source pressure down to the margin."""
    if not point["npsha"].known:
        return None
    display, terms = point.case.display, []

    def add(label: str, value: float, is_total: bool = False) -> None:
        figure = display.show(abs(value), Kind.LENGTH)
        terms.append(Term(label, value, ("−" if value < 0 else "" if is_total else "+") + figure, is_total))

    if point["npsha_calculated"].known:
        source, vapor, density, head = (
            point[n].value for n in ("source_pressure", "vapor_pressure", "density", "pressure_head")
        )
        # Where the two pressures nearly cancel, their bars would dwarf the rest.
        if head > 0 and head_of(vapor, density) < 3 * abs(point["npsha"].value):
            add("Source pressure", head_of(source, density))
            add("Vapour pressure", -head_of(vapor, density))
        else:
            add("Source less vapour pressure", head)
        add("Level", point["minimum_level"].value)
        add("Friction", -point["friction_loss"].value)
        if not same(calculated := sum(term.value for term in terms), point["npsha_flange"].value):
            add("Down to the stated or measured", point["npsha_flange"].value - calculated)
    else:
        add("As stated or measured", point["npsha_flange"].value)
    if point["has_can"].value:
        add("Can depth", point["can_depth"].value)
    add("NPSHa", point["npsha"].value, True)
    if point["npshr"].known:
        add("NPSHr", -point["npshr"].value)
        add("Margin", point["margin"].value, True)
    return waterfall.draw(terms, "Where the head goes")


def _size_name(size: Size, case: Case) -> str:
    if size.dn in NPS_OF_DN and size.dn:
        return write_pipe_size(size.dn, case.display.system)
    return f"{case.show(size.bore.value, Kind.BORE)} bore" if size.bore.known else "size not given"


def size_name(placed: Placed, case: Case) -> str:
    ends = (placed.inlet, placed.outlet) if placed.element.type == "reducer" else (placed.outlet,)
    return " to ".join(dict.fromkeys(_size_name(size, case) for size in ends))


def element_name(placed: Placed, case: Case) -> str:
    element = placed.element
    name = placed.title
    name += f" {case.display.brief(element.length.value, Kind.LENGTH, -1)}" if element.length else ""
    parts = [f"{name} × {element.count}" if element.count > 1 else name]
    if rise := element.rise and element.rise.value:
        parts.append(f"{'up' if rise > 0 else 'down'} {case.display.brief(abs(rise), Kind.LENGTH, -1)}")
    return ", ".join([*parts, *(["shared"] if element.shared else [])])


def _sketched(placed: Placed, case: Case) -> sketch.Element:
    element = placed.element
    rise = element.rise.value if element.rise else 0
    is_upright = bool(rise) and (not element.length or abs(rise) > 0.8 * element.length.value)
    return sketch.Element(element.type, element_name(placed, case), rise * element.count, is_upright)


def _delivery(case: Case) -> sketch.Delivery:
    line, system, velocity = (
        case.once(discharge_line),
        case.once(highest_system),
        case.point("rated")["discharge_velocity"],
    )
    elements = [_sketched(placed, case) for placed in line.elements]
    speed = [f"Up to {case.show(velocity.value, Kind.VELOCITY)} in the line"] if velocity.known else []
    if case["closed_loop"].value:
        return sketch.Delivery(None, None, ["Closed loop", *speed], elements)
    pressure, level = system.pressure, system.level
    is_closed = not same(pressure.value, case["atmospheric_pressure"].value or 0) if pressure.known else None
    vessel = (
        f"Destination at {case.show(pressure.value, Kind.PRESSURE)}"
        if is_closed
        else "Destination, open to the atmosphere"
    )
    height = f"Level {case.show(level.value, Kind.LENGTH)}".replace("-", "−") if level.known else "Level not given"
    texts = [vessel if pressure.known else "Destination not described", height, *speed]
    return sketch.Delivery(is_closed, level.value if level.known else 1.0, texts, elements)


def system_sketch(case: Case) -> str:
    rated = case.point("rated")

    def shown(name: str, before: str = "") -> list[str]:
        fact = rated[name]
        kind = Kind.PRESSURE if name == "source_pressure" else fact.kind
        return [before + case.show(fact.value, kind).replace("-", "−")] if fact.known else []

    stated, source, air = case.value("suction.source_pressure"), case["source_pressure"], case["atmospheric_pressure"]
    is_open = source.known and air.known and same(source.value, air.value)
    is_closed = (
        not (is_open or (stated and stated.reference == "atmospheric")) if case["has_source_pressure"].value else None
    )
    vessel = {True: "Closed vessel", False: "Open to the atmosphere", None: "Source not described"}[is_closed]
    vessel = "Expansion tank" if case["closed_loop"].value else vessel
    vessel_facts = [vessel, *(["saturated"] if case["saturated"].value else []), *shown("source_pressure")]
    liquid = " at ".join([case.value("fluid.name") or "liquid", *shown("temperature")])
    level, line, is_submerged = case["minimum_level"], case.once(suction_line), bool(case["submerged"].value)
    heights = [
        *(shown("minimum_level", "Minimum level ") or ["Level not given"]),
        *shown("submergence", "intake submerged by "),
    ]
    pipe = ["submerged"] if is_submerged else [_size_name(line.first, case), *shown("velocity")]
    system = sketch.System(
        is_closed=is_closed,
        level=level.value if level.known else -1 if level.most < 0 else 1,
        source=[", ".join(vessel_facts), liquid, ", ".join(heights)],
        pump=[
            ", ".join(
                [
                    shorten(case.sheet.data.tag, 20),
                    *shown("flow"),
                    *shown("rated_head" if case["has_discharge"].value else "required_head", "rated head "),
                ]
            ),
            "" if case["has_discharge"].value else ", ".join([*pipe, *shown("friction_loss", "friction ")]),
            ", ".join([*shown("npsha", "NPSHa "), *shown("npshr", "NPSHr ")]),
            ", ".join(shown("can_depth", "in a can, depth ")) if case["has_can"].value else "",
        ],
        elements=[_sketched(placed, case) for placed in line.elements],
        has_bell=case.describes("suction.intake"),
        has_can=bool(case["has_can"].value),
        is_submerged=is_submerged,
        delivery=_delivery(case) if case["has_discharge"].value else None,
    )
    return sketch.draw(system)
