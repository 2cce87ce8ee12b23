"""The sheet that goes to the vendors. It states the duty and the limits, and nothing of any other offer."""

from collections.abc import Iterator, Sequence

from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import FIELDS
from reviewer.datasheet.pump import Pump
from reviewer.datasheet.sheet import PURCHASERS, Sheet
from reviewer.datasheet.values import as_written
from reviewer.documents.memo.circuit import curves_section, pressures_section, sketch_of
from reviewer.documents.memo.opening import title_block
from reviewer.documents.pictures import of_case
from reviewer.documents.tender.requirements import requirements
from reviewer.documents.writers.blocks import (
    Block,
    Document,
    Grid,
    Heading,
    Paragraph,
    Picture,
    issue_time,
    units_below,
)
from reviewer.documents.writers.write import document_of
from reviewer.facts.cases import cases_like
from reviewer.facts.checks.ranges import worst_point
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.fact import Fact, difference
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.control import SetSpeed, control
from reviewer.hydraulics.pump import npshr_for
from reviewer.remedies.allowance import margin_rules, most_nss
from reviewer.reviewing.project import Project
from reviewer.rules.bounds import Unknown
from reviewer.rules.results import Review
from reviewer.rules.rule import Rule
from reviewer.tender.limits import Limit, limit_at, operating_flows, point_at, rounded_down
from reviewer.units.kinds import Kind, same
from reviewer.views.figures import UNKNOWN, heading

_TYPICAL_NSS = 8500
_SPEEDS = {50: (2950, 1475, 985), 60: (3550, 1780, 1180)}  # rpm of induction motors with 2, 4 and 6 poles
_SHARES_OF_RATED = (0.25, 0.5, 0.75, 0.9, 1.1, 1.3, 1.5)
_DUTY = {
    "temperature": "Temperature",
    "density": "Density",
    "vapor_pressure": "Vapour pressure",
    "viscosity": "Viscosity",
    "minimum_flow": "Minimum flow",
    "normal_flow": "Normal flow",
    "rated_flow": "Rated flow",
    "rated_head": "Rated head",
    "runout_flow": "Runout flow",
    "source_pressure": "Source pressure",
    "flow_limit": "Flow limit",
    "maximum_pressure": "Maximum suction pressure, gauge",
    "maximum_can_depth": "Deepest can",
}


def without_pump(design: Case) -> list[Case]:
    """What an offer will be judged against. The quoted speed stays, for cases that are given in rpm."""
    sheet = design.sheet
    pump = Pump.model_construct(
        **{name: getattr(sheet.data.pump, name) for name in PURCHASERS - {"curve_basis", "notes"}}
    )
    return cases_like(design, sheet._replace(data=sheet.data.model_copy(update={"pump": pump})))


def enquiry_of(review: Review, project: Project) -> Document:
    """`review` is of the datasheet without its pump."""
    sheet, cases, issued = review.sheet, review.operating_cases, issue_time()
    rules = project.rulebook.binding
    rated = cases[0]["rated_flow"].value
    limit = limit_at(rated, cases, rules) if rated else None
    governing = limit.case if limit else worst_point(cases).case
    blocks = [
        title_block(review.design, "Enquiry date", issued.date().isoformat()),
        *_duty(sheet, cases),
        *_circuit(cases),
        *_npsh(cases, governing, rules),
        *_estimates(cases[0], limit, rules),
        *requirements(cases[0], rules),
    ]
    tag = sheet.data.tag
    return document_of(f"Pump enquiry: {tag}", f"{tag} · enquiry", blocks, review.units, project)


def _shown(case: Case, fact: Fact, kind: Kind) -> str:
    return case.display.number(fact.value, kind) if fact.known else UNKNOWN


def _duty(sheet: Sheet, cases: list[Case]) -> Iterator[Block]:
    display = cases[0].display
    yield Heading("Duty and liquid")
    rows = [["Liquid", *(case.value("fluid.name") or "not named" for case in cases)]]
    for name, label in _DUTY.items():
        if any(case[name].known for case in cases):
            kind = CATALOGUE[name].kind
            rows.append([heading(label, kind, display), *(_shown(case, case[name], kind) for case in cases)])
    if any(case["speed_ratio"].value != 1 for case in cases):
        rows.append(["Speed (% of quoted)", *(_shown(case, case["speed_ratio"], Kind.FRACTION) for case in cases)])
    names = [case.name + (" (transient)" if case["transient"].value else "") for case in cases]
    yield Grid(["Case", *names], rows, [2, *[1.0] * len(cases)], 1)
    system = sheet.data.duty.minimum_system
    if system and system.static_head and system.friction_head:
        yield Paragraph(
            "Runout is no less than where your head curve crosses our system at its least resistance: "
            f"{system.static_head.text} static, plus {system.friction_head.text} at rated flow, rising as flow squared."
        )
    design, is_circuit = cases[0], cases[0]["has_discharge"].value
    if (count := design["pumps_running"].value) > 1:
        trips = ((case, _least_friction(case)) for case in cases if case.written is design is not case)
        frictions = [
            f"{case.show(one.value, Kind.LENGTH)} with {case['pumps_running'].value} running"
            for case, one in trips
            if one.known
        ]
        less = f" That friction is only {' and '.join(frictions)}." if frictions and not is_circuit else ""
        yield Paragraph(f"{count} pumps run at the rated duty, and every flow is one pump's.{less}")
    if any(isinstance(control(case), SetSpeed) and case["has_minimum_system"].value for case in cases):
        yield Paragraph(
            "At another speed the flows above are estimates. The real flows depend on your curve and our system."
        )
    if design["minimum_speed"].known and design["maximum_speed"].known:
        slowest, fastest = (design.show(design[end].value, Kind.FRACTION) for end in ("minimum_speed", "maximum_speed"))
        yield Paragraph(
            f"The speed varies from {slowest} to {fastest} of the one that you quote, and runout is at the highest."
        )
    flags = {
        "sealless": "The pump must be sealless.",
        "parallel": "The pumps run in parallel.",
        "inducer": "The pump may have an inducer.",
        "critical": "The service is critical.",
        "submerged": "The pump stands in the liquid.",
    }
    if notes := [text for name, text in flags.items() if any(case[name].value for case in cases)]:
        yield Paragraph(" ".join(notes))
    wishes = {
        FIELDS[f"pump.{name}"].label: as_written(getattr(sheet.data.pump, name))
        for name in ("type", "suction", "inducer")
    }
    if asked := [f"{in_sentence(label)}: {value}" for label, value in wishes.items() if value and value != "yes"]:
        yield Paragraph(f"Our datasheet has {'; '.join(asked)}. Tell us if you offer another.")


def _circuit(cases: list[Case]) -> Iterator[Block]:
    design = cases[0]
    if not design["has_discharge"].value:
        return
    yield Heading("Our circuit")
    yield from (sketch_of(design), *pressures_section(cases), *curves_section(cases))
    text = (
        "Runout is where your head curve crosses our lowest system"
        + ", up to our flow limit" * design["has_flow_limit"].value
    )
    lift = max((case["lift_head"] for case in cases), key=lambda head: head.least)
    start = f" Our head to start the flow is {design.show(lift.value, Kind.LENGTH)}." if lift.least > 0 else ""
    yield Paragraph(f"{text}.{start}")


def _least_friction(case: Case) -> Fact:
    return difference(case.point("rated")["least_system_head"], case["static_head"])


def _flows(cases: list[Case]) -> dict[float, str]:
    """Every case's operating points, and enough flows between to draw the curve."""
    flows: dict[float, list[str]] = {}
    for case in cases:
        overload = {"overload": case["overload_flow"].value} if case.rules.overload and case["rated_flow"].known else {}
        for name, flow in (operating_flows(case) | overload).items():
            names = flows.setdefault(next((known for known in flows if same(known, flow)), flow), [])
            if case is case.design or not names:
                names.append(name if case is case.design else f"{name}, {case.name}")
    rated = cases[0]["rated_flow"].value or 0
    end = max(flows, default=0) if cases[0]["runout_flow"].known else rated * _SHARES_OF_RATED[-1]
    for flow in (rated * share for share in _SHARES_OF_RATED):
        if 0 < flow <= end and all(abs(flow - known) > 0.03 * rated for known in flows):
            flows[flow] = []
    return {flow: ", ".join(names) for flow, names in sorted(flows.items())}


def _npsh(cases: list[Case], governing: Case, rules: Sequence[Rule]) -> Iterator[Block]:
    display, several = governing.display, len(cases) > 1
    errors = [rule for rule in rules if rule.severity == "error"]

    def most(limit: Limit | None) -> str:
        if limit is None:
            return "–"
        npshr = rounded_down(limit.npshr, display)
        return display.number(npshr, Kind.LENGTH) if npshr > 0 else "none will do"

    rows = []
    for flow, name in _flows(cases).items():
        limit = limit_at(flow, cases, rules)
        set_by = limit.rule.title + (f" ({limit.case.name})" if several else "") + f"\n{limit.rule.id}" if limit else ""
        npsha = _shown(governing, point_at(governing, flow)["npsha"], Kind.LENGTH)
        rows.append(
            [name, set_by, display.number(flow, Kind.FLOW), npsha, most(limit), most(limit_at(flow, cases, errors))]
        )
    columns = (
        ("Flow", Kind.FLOW),
        ("NPSHa", Kind.LENGTH),
        ("Highest NPSHr", Kind.LENGTH),
        ("Rejected above", Kind.LENGTH),
    )
    yield Heading("NPSH available, and the highest NPSHr")
    yield Grid(
        units_below(["Point", "Limit set by", *(heading(*column, display) for column in columns)]),
        rows,
        [1.0, 3.4, 0.8, 0.8, 1.4, 1.4],
        2,
        fine_print=True,
    )
    which = (
        f" NPSHa is that of the governing case, “{governing.name}”; the limits hold for every case." if several else ""
    )
    speed = "at which your pump meets each point" if governing.design["maximum_speed"].known else "that you quote"
    yield Paragraph(
        f"NPSHr means NPSH3, at the speed {speed}. Up to the highest NPSHr an offer meets every margin rule; "
        f"between that and the last column it is accepted with a comment. A can's depth adds to NPSHa.{which}"
    )
    if open_rules := _unsettled(cases, rules):
        yield Paragraph(f"Our own data is not complete, so these rules may lower the limits: {'; '.join(open_rules)}.")
    if svg := of_case.npsh_chart(governing.point("rated"), rules):
        yield Picture(svg, "NPSHa against flow" + (f", in the case “{governing.name}”." if several else "."))


def _unsettled(cases: list[Case], rules: Sequence[Rule]) -> list[str]:
    """The margin rules that could not be judged even if NPSHr were known."""
    found: dict[str, None] = {}
    for case in cases:
        awaits_curve = case["has_minimum_system"].value  # then the runout is the vendor's to show
        for name in dict.fromkeys([*case.points(), *["runout"] * (not awaits_curve)]):
            trial = Point(case, case.point(name)["flow"], name)
            trial["npshr"] = Fact(1e-6)
            for rule in margin_rules(trial, rules):
                if isinstance(rule.require.value(trial), Unknown) and (
                    not rule.when or rule.when.value(trial) is not False
                ):
                    found[in_sentence(rule.title)] = None
    return list(found)


def _estimates(design: Case, limit: Limit | None, rules: Sequence[Rule]) -> Iterator[Block]:
    display, cap, flow = design.display, most_nss(design, rules), design["rated_flow"].value
    yield Heading("Suction specific speed")
    if cap:
        nss = display.show(cap.value, Kind.NSS)
        yield Paragraph(
            f"Nss must be at most {nss}, in rpm, US gpm per impeller eye and ft, at the largest impeller's BEP."
        )
    else:
        yield Paragraph("The rules in force set no cap on Nss.")
    if not flow:
        return
    levels = sorted({_TYPICAL_NSS, *([round(cap.value)] if cap else [])})
    columns = [(eyes, nss) for eyes in (1, 2) for nss in levels]

    def estimate(speed: int, eyes: int, nss: float) -> str:
        npshr = npshr_for(nss, speed, flow / eyes)
        return display.number(npshr, Kind.LENGTH) + (" (too high)" if limit and npshr > limit.npshr else "")

    yield Heading(f"Estimate of the NPSHr to expect ({display.units[Kind.LENGTH].label})", 2)
    headings = [f"{'Double' if eyes == 2 else 'Single'} suction, Nss {nss:,}" for eyes, nss in columns]
    rows = [
        [f"{speed:,} rpm ({hertz} Hz)", *(estimate(speed, *c) for c in columns)]
        for hertz, own in _SPEEDS.items()
        for speed in own
    ]
    yield Grid(["Speed", *headings], rows, [1.3, *[1.0] * len(columns)], 1)
    yield Paragraph(
        "These are estimates, for a pump with its BEP at rated flow. No offer is judged by them.", small=True
    )
