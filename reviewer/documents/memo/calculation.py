"""The calculation sheet: the line, the NPSHa sum, runout and Nss, in the reader's units."""

from collections.abc import Iterator
from math import isclose

from reviewer.documents.pictures.of_case import element_name, size_name
from reviewer.documents.writers.blocks import Block, Grid, Heading, Paragraph, units_below
from reviewer.facts.checks.profile import heads_left
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.fact import Fact, total, trail
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.circuit import highest_system, lowest_system
from reviewer.facts.operation.control import top_speed
from reviewer.facts.operation.system import minimum_system
from reviewer.facts.piping.friction import suction_losses
from reviewer.facts.piping.line import Placed, Size, discharge_line, suction_line
from reviewer.facts.piping.losses import Losses, losses_in
from reviewer.facts.pump.pump import running_at
from reviewer.facts.pump.viscous import Correction, correction_at
from reviewer.hydraulics.npsh import velocity_head
from reviewer.rules.results import Review
from reviewer.rules.wording import where
from reviewer.units.display import Display
from reviewer.units.kinds import Kind, same
from reviewer.views.figures import extra_decimals, figure, heading

_MOST_COLUMNS = 8
_US = Display("us")


def calculation_section(review: Review, worst: Point) -> Iterator[Block]:
    cases = review.operating_cases
    if sum(len(case.points()) for case in cases) > _MOST_COLUMNS:
        cases = [case for case in cases if case is review.design or case is worst.case]
    yield from _line(worst.case, worst if worst.name else worst.case.point("rated"))
    yield from _discharge(review.design)
    yield from _npsha(review, cases)
    for title, rows in (
        ("Viscosity correction", [row for case in cases for row in _viscosity(case)]),
        ("Runout", [row for case in cases for row in _runout(case)]),
        ("Suction specific speed", _nss(review.design)),
    ):
        if rows:
            yield Heading(title, 2)
            yield Grid([], rows, [1.6, 8], small=True)


def _of(case: Case) -> str:
    return f" (Case “{case.name}”.)" if len(case.family) > 1 else ""


def _label(case: Case) -> str:
    return case.name if len(case.family) > 1 else "Result"


def _number(case: Case, fact: Fact, kind: Kind, extra: int = 0) -> str:
    return case.display.number(fact.value, kind, extra).replace("-", "−") if fact.known else "unknown"


def _line(case: Case, worst: Point) -> Iterator[Block]:
    elements, rated, display = case.once(suction_line).elements, case.point("rated"), case.display
    if not elements:
        return
    points = [rated] if worst is rated else [rated, worst]
    losses, left, rows = rated.once(suction_losses), heads_left(rated), []
    for placed in elements:
        rows.append(
            [
                *_element(placed.number, placed, losses),
                *(_number(case, point.once(suction_losses).clean(placed), Kind.LENGTH, 1) for point in points),
                _number(case, left[placed.number], Kind.LENGTH),
            ]
        )
    rows.append(["Total", "", "", "", *(_number(case, point["friction_line"], Kind.LENGTH, 1) for point in points), ""])
    losses_at = (heading(f"Loss at {point.name}", Kind.LENGTH, display) for point in points)
    headings = ["Element", "Size", "K", heading("Velocity", Kind.VELOCITY, display), *losses_at]
    headings.append(heading("Pressure left", Kind.LENGTH, display))
    yield Heading(f"The suction line, {where(rated)}", 2)
    grid = Grid(units_below(headings), rows, [3.0, 1.7, 0.85, 1.2, *[1.45] * len(points), 1.45], 2, small=True)
    grid.tones = [[]] * len(elements) + [["total"] * len(headings)]
    yield grid
    notes = ["Loss = K × v² / 2g, with K for all of an element's count."]
    if case.once(suction_line).fouling:
        notes.append(f"When fouled, the line loses {figure(rated, 'fouling_loss', with_unit=True)} more.")
    if rated["friction_factor"].known:
        reynolds = _rounded(rated["reynolds"].value)
        bore, factor = figure(rated, "bore", with_unit=True), rated["friction_factor"].value
        notes.append(f"For pipe, K = f × L / D. In {bore} bore, Re is {reynolds} and f is {factor:.4f}.")
    notes.append(
        "Pressure left is the static pressure above vapour pressure after the element, with any strainer fouled."
    )
    yield Paragraph(" ".join(notes) + _of(case), small=True)


def _element(number: int, placed: Placed, losses: Losses) -> list[str]:
    case, loss, velocity, element = losses.case, losses.clean(placed), losses.velocity_for_k(placed), placed.element
    has_k = loss.known and velocity.value and not (element.loss or element.kv or element.cv or element.curve)
    k = f"{loss.value / velocity_head(velocity.value):.2f}" if has_k else "–"
    return [
        f"{number}.  {element_name(placed, case)}",
        size_name(placed, case),
        k,
        _number(case, velocity, Kind.VELOCITY),
    ]


def _discharge(case: Case) -> Iterator[Block]:
    """Its elements are numbered on from the suction line's, as in the diagram."""
    line, flow, display = case.once(discharge_line), case["rated_flow"], case.display
    if not line.elements:
        return
    systems, before = (case.once(highest_system), case.once(lowest_system)), len(case.once(suction_line).elements)
    drops = [
        [drop for drop in one.drops(one.flows_at(flow)) if drop.placed and drop.line.section == "discharge"]
        for one in systems
    ]
    losses = losses_in(line, systems[0].flows_at(flow))
    rows = [
        [*_element(before + placed.number, placed, losses), *(_number(case, one.head, Kind.LENGTH, 1) for one in both)]
        for placed, *both in zip(line.elements, *drops, strict=True)
    ]
    rows.append(
        ["Total", "", "", "", *(_number(case, total([one.head for one in own]), Kind.LENGTH, 1) for own in drops)]
    )
    headings = ["Element", "Size", "K", heading("Velocity", Kind.VELOCITY, display)]
    headings += (heading(f"Loss, {name}", Kind.LENGTH, display) for name in ("highest", "lowest"))
    yield Heading(f"The discharge line, {where(case.point('rated'))}", 2)
    tones: list[list[str]] = [[]] * len(line.elements) + [["total"] * len(headings)]
    yield Grid(units_below(headings), rows, [3.4, 1.7, 0.85, 1.2, 1.45, 1.45], 2, small=True, tones=tones)
    yield Paragraph(" ".join(dict.fromkeys(_wall(pipe.outlet, case) for pipe in line.of_type("pipe"))), small=True)


def _wall(size: Size, case: Case) -> str:
    bore = f"In {case.show(size.bore.value, Kind.BORE)} bore" if size.bore.known else "In the pipe"
    new = size.stated.get("new_c_factor" if size.c_factor else "new_roughness")
    wall = (
        f"Hazen-Williams C is {size.c_factor.value:g}"
        if size.c_factor
        else f"the roughness is {case.display.brief(size.roughness.value, Kind.BORE, 3)}"
    )
    return f"{bore}, {wall}{f', and {new.value.text} when new' if new else ''}."


def _rounded(value: float) -> str:
    return f"{float(f'{value:.3g}'):,.0f}"


def _npsha(review: Review, cases: list[Case]) -> Iterator[Block]:
    points = [point for case in cases for point in case.points().values()]
    display, has_can = review.design.display, review.design["has_can"].value
    has_other = any(point["has_stated_npsha"].value or point["has_gauge"].value for point in points)
    is_summed = any(point["has_source_pressure"].value or point["minimum_level"].known for point in points)
    terms = {"flow": "Flow"}
    if is_summed or not has_other:
        terms |= {
            "source_pressure": "Source pressure, Ps",
            "vapor_pressure": "Vapour pressure, Pv",
            "density": "Density, ρ",
            "pressure_head": "Pressure head, (Ps − Pv) / ρg",
            "minimum_level": "+ Minimum level",
            "friction_loss": "− Friction",
        }
        terms |= {"booster_head": "+ Boosters"} if any(case.once(suction_line).boosters for case in cases) else {}
        terms |= {"npsha_calculated": "= Calculated NPSHa"} if has_other or has_can else {}
    for name, label in (("npsha_stated", "Stated NPSHa"), ("npsha_gauge", "NPSHa from the gauge")):
        terms |= {name: label} if any(point[name].known for point in points) else {}
    terms |= {"can_depth": "+ Can depth"} if has_can else {}
    terms["npsha"] = "NPSHa, from the lowest" if has_other and is_summed else "NPSHa" if has_other else "= NPSHa"
    terms |= {"npshr": "NPSHr", "margin": "Margin", "margin_ratio": "NPSHa / NPSHr"} if review.has_pump else {}
    rows = [
        [
            heading(label, CATALOGUE[name].kind, display),
            *(
                figure(p, name, extra_decimals(review, p) * (CATALOGUE[name].kind is Kind.LENGTH)).replace("-", "−")
                for p in points
            ),
        ]
        for name, label in terms.items()
    ]
    several = len(review.operating_cases) > 1
    names = [f"{point.name}\n{point.case.name}" if several else str(point.name) for point in points]
    yield Heading("NPSH available", 2)
    grid = Grid(["", *names], rows, [3.2, *[max(1, 5 / len(points))] * len(points)], 1, small=True)
    grid.tones = [["total"] * len(row) * (name == "npsha") for name, row in zip(terms, rows, strict=True)]
    yield grid
    notes = []
    if any(point["saturated"].value for point in points):
        notes.append("A saturated liquid is at its boiling point, so it has no pressure head.")
    if any(point["has_stated_friction"].value for point in points):
        line = " Where the line gives more, that is used." * any(point["has_line"].value for point in points)
        notes.append(f"The stated friction is scaled with the square of the flow.{line}")
    if any(case.lost("suction.gauge.pressure") for case in cases):
        notes.append("If the design case's gauge reads less than was calculated, the other cases lose as much.")
    if len(cases) < len(review.operating_cases):
        notes.append("Only the design case and the worst case are shown.")
    yield from [Paragraph(" ".join(notes), small=True)] if notes else ()


def _viscosity(case: Case) -> list[list[str]]:
    found = correction_at(case, top_speed(case))
    if not isinstance(found, Correction):
        return []
    viscosity = case.show(case["kinematic_viscosity"].value, Kind.KINEMATIC_VISCOSITY)
    flow, efficiency = found.flow.value, found.efficiency.value
    factors = f"flow × {flow:.3f}, head at BEP × {flow:.3f} and efficiency × {efficiency:.3f}"
    return [[_label(case), f"At {viscosity}, B is {found.b.value:.2f}. From the water curve: {factors}."]]


def _runout(case: Case) -> list[list[str]]:
    flow, rated = case["runout_flow"], case["rated_flow"]
    if not (flow.known and rated.known):
        return []
    drawn = running_at(case, top_speed(case), as_drawn=True)
    point, shown = case.point("runout"), case.show(flow.value, Kind.FLOW)
    asked, head = point["least_system_head"] if case["has_minimum_system"].value else Fact(), drawn.read("head", flow)
    if asked.known and head.known and isclose(asked.value, head.value, rel_tol=1e-3):
        formula, figures = case.once(minimum_system).working(flow, case.display)
        lines = (
            f"{shown}, where the pump's head curve crosses the system of least resistance",
            f"System head = {formula}",
            f"= {figures} = {case.show(asked.value, Kind.LENGTH)}",
            f"Pump head at that flow, from its curve = {case.show(head.value, Kind.LENGTH)}",
        )
        return [[_label(case), "\n".join(lines)]]
    if flow.value == case["flow_limit"].value:
        return [[_label(case), f"{shown}, the limit that a controller or a valve stop keeps."]]
    stated = case.value("duty.runout_flow")
    if not stated or same(flow.value, rated.value):
        return [[_label(case), f"{shown}. Runout is never taken as less than the rated flow."]]
    basis = f"{stated.text} of rated flow" if stated.kind is Kind.FRACTION else "flow"
    scaled = (
        ", scaled with the speed"
        if case["speed_ratio"].value not in (1, None) and not case["variable_speed"].value
        else ""
    )
    return [
        [_label(case), f"{shown}, from the stated {basis}{scaled}." + " The system's curve gives less." * asked.known]
    ]


def _nss(design: Case) -> list[list[str]]:
    calculated, stated, rows = design["nss_calculated"], design["nss_stated"], []
    worked = (fact.terms for fact in trail([calculated]) if fact.terms and fact.value == calculated.value)
    if calculated.known and (terms := next((one for one in worked if "eyes" in one), None)):
        speed, flow, eyes, npshr = (terms[name].value for name in ("speed", "flow", "eyes", "npshr"))
        at = f"{design.show(flow, Kind.FLOW)}, where NPSHr is {design.show(npshr, Kind.LENGTH)}"
        figures = _US.number(speed, Kind.SPEED), _US.number(flow, Kind.FLOW, 1), _US.number(npshr, Kind.LENGTH, 1)
        lines = (
            f"The best efficiency point is at {at}",
            "Nss = N × √(Q / eyes) / NPSHr^0.75, in rpm, US gpm and ft",
            f"= {figures[0]} × √({figures[1]} / {eyes:g}) / {figures[2]}^0.75 = {figure(design, 'nss_calculated')}",
        )
        rows.append(["Calculated", "\n".join(lines)])
    if stated.known:
        rows.append(["Stated", _US.number(stated.value, Kind.NSS) + ". The higher of the two is used." * bool(rows)])
    return rows
