"""The bid tabulation: the vendors side by side, in one set of units."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from reviewer.base.problems import Place, shorten
from reviewer.datasheet.values import as_written
from reviewer.documents.pictures import chart, of_case
from reviewer.documents.pictures.chart import Marker, Series
from reviewer.documents.pictures.svg import BLUE, INK, RED
from reviewer.documents.writers.blocks import (
    Block,
    Document,
    Grid,
    Heading,
    Items,
    Paragraph,
    Picture,
    issue_time,
    paper_for,
)
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.margins import is_partly_unknown, worst_point
from reviewer.report import grouping
from reviewer.report.figures import UNKNOWN, extra_decimals, figure, heading, nss_figure
from reviewer.report.grouping import gaps, merged
from reviewer.report.summary import verdict_words
from reviewer.rules.results import Finding, Review
from reviewer.tender.ranking import COST, RANKING, Offer, Tender
from reviewer.units.display import Display

_MARKERS: tuple[Marker, ...] = ("dot", "triangle", "square", "diamond", "cross")
_COLOURS = (INK, RED, "#1b6b35", "#8a5a00", "#6a3d9a", "#5b6675")
_STATUS_WORDS = {"fail": "fails", "missing": "not checked", "omitted": "not stated", "waived": "waived"}
_STATUS_WORDS |= {"pass": "ok", "not_applicable": "–"}
# Label, operating point and fact.
_FIGURES = (
    ("Speed", None, "speed"),
    ("NPSHa at rated flow", "rated", "npsha"),
    ("NPSHr at rated flow", "rated", "npshr"),
    ("Ratio at rated flow", "rated", "margin_ratio"),
    ("Runout flow", "runout", "flow"),
    ("NPSHr at runout", "runout", "npshr"),
    ("Ratio at runout", "runout", "margin_ratio"),
    ("Least ratio in any case", "least", "margin_ratio"),
    ("Nss (US)", None, "nss"),
    ("Nss band", None, "nss_band"),
    ("Rated flow / BEP flow", "rated", "bep_ratio"),
    ("Efficiency at rated flow", "rated", "efficiency"),
    ("Power at rated flow", "rated", "power"),
)
# These rows stand only if an offer has the figure.
_IF_KNOWN = (
    ("Head at rated flow", "rated", "head"),
    ("Driver", None, "driver_power"),
    ("MAWP, gauge", None, "mawp"),
    ("Yearly energy (kWh)", None, "yearly_energy"),
    ("Price{currency}", None, "price"),
    ("Lifetime cost{currency}", None, "lifetime_cost"),
)


class Cell(NamedTuple):
    text: str
    number: float | None = None  # unrounded, in the units of its row


class Line(NamedTuple):
    label: str
    cells: list[Cell]


def _cell(offer: Offer, point: str | None, name: str, display: Display) -> Cell:
    if not offer.cases:
        return Cell("")
    review, design = offer.review, offer.review.design
    scope = worst_point(offer.cases) if point == "least" else design.points().get(point) if point else design
    value = None if scope is None else scope[name].value
    if scope is None or not isinstance(value, float | int):
        return Cell(value or UNKNOWN)
    extra = extra_decimals(review, scope) if name in ("npsha", "npshr") else 0
    text = nss_figure(review) if name == "nss" else figure(scope, name, extra)
    if point == "least" and is_partly_unknown(offer.cases):
        return Cell(f"at most {text}")
    return Cell(text, display.units[CATALOGUE[name].kind].from_si(value))


def _only(review: Review, keep: Callable[[Finding], bool]) -> Review:
    """With just these findings, of those that call for a remark."""
    return replace(
        review, findings=[f for f in review.findings if f.status in ("fail", "missing", "waived") and keep(f)]
    )


def _own(tender: Tender, offer: Offer) -> Review:
    return _only(offer.review, lambda finding: not tender.is_common(finding))


def _notes(offer: Offer) -> list[str]:
    return offer.cases[0].sheet.vendor_notes if offer.cases else []


def lines_of(tender: Tender, display: Display) -> Iterator[Line]:
    offers = tender.offers
    yield Line("Rank", [Cell(str(rank), rank) for rank, _ in enumerate(offers, 1)])
    yield Line("Verdict", [Cell(verdict_words(offer.review.verdict).upper()) for offer in offers])
    for label, field in (("Model", "pump.model"), ("Type", "pump.type"), ("Inducer", "pump.inducer")):
        texts = [(as_written(offer.cases[0].value(field)) or "") if offer.cases else "" for offer in offers]
        if any(texts):
            yield Line(label, [Cell(shorten(text, 30)) for text in texts])
    for label, point, name in _FIGURES:
        label = heading(label, CATALOGUE[name].kind, display) if name in CATALOGUE else label
        yield Line(label, [_cell(offer, point, name, display) for offer in offers])
    currency = tender.sheet.data.economics.currency
    for label, point, name in _IF_KNOWN:
        cells = [_cell(offer, point, name, display) for offer in offers]
        if any(cell.number is not None for cell in cells):
            label = label.format(currency=f" ({shorten(currency, 12)})" if currency else "")
            yield Line(heading(label, CATALOGUE[name].kind, display), cells)
    own = (finding for offer in offers for finding in _own(tender, offer).findings)
    found = sorted((f for f in own if (f.status, f.severity) != ("missing", "info")), key=grouping.rank)
    for rule, severity in {finding.rule: finding.severity for finding in found}.items():
        statuses: list[set[str]] = [{f.status for f in offer.review.findings if f.rule == rule} for offer in offers]
        for offer, seen in zip(offers, statuses, strict=True):
            seen.update("omitted" for one in offer.omissions if one.rule.id == rule)
        words = (next((words for status, words in _STATUS_WORDS.items() if status in seen), "") for seen in statuses)
        yield Line(f"{rule} ({severity})", list(map(Cell, words)))
    if any(map(_notes, offers)):
        yield Line("Vendor's notes", [Cell("read them" if _notes(offer) else "") for offer in offers])
    if any(offer.review.problems for offer in offers):
        yield Line(
            "Cannot be read",
            [Cell(shorten(o.review.problems[0].message, 40) if o.review.problems else "") for o in offers],
        )


def _remarks(review: Review) -> list[str]:
    def remark(severity: str, subject: str, in_cases: str, text: str, place: Place) -> str:
        return f"{severity}, {subject}{f' ({in_cases})' if in_cases else ''}: {text} [{place}]"

    found = [
        remark(one.finding.severity, one.finding.rule, one.in_cases, one.finding.message, one.place)
        for one in merged(review, "fail", "waived")
    ]
    for gap in gaps(review, ("error", "warning")):
        text = " ".join([*([f"needs {', '.join(gap.fields)}."] if gap.fields else []), *gap.reasons])
        found.append(
            remark(gap.severity, "not checked", gap.in_cases, f"{text} For {', '.join(gap.rules)}.", gap.place)
        )
    return found


def remarks_on_system(tender: Tender) -> list[str]:
    first = next((offer for offer in tender.offers if offer.cases), None)
    return _remarks(_only(first.review, tender.is_common)) if first else []


def remarks_on(tender: Tender, offer: Offer) -> list[str]:
    idle = [one for one in offer.review.waivers if one.state != "applied"]
    waivers = [f"The waiver for {one.rule} is {one.state}. {one.message}" for one in idle]
    # A note may qualify any figure, and no rule reads it.
    notes = [f"The vendor's note, not checked: {note}" for note in _notes(offer)]
    asked = {(f.rule, f.severity) for f in offer.review.findings if f.status == "missing"}
    silence = [
        f"It is ranked as failing {one.rule.id}: another offer fails that, and this one leaves out "
        f"{', '.join(dict.fromkeys(need.field for need in one.needs))}."
        for one in offer.omissions
        if (one.rule.id, one.rule.severity) not in asked
    ]
    silence += (
        [f"It is ranked behind {offer.held_behind.name}, which says the same and more."] if offer.held_behind else []
    )
    return [
        *map(str, offer.review.problems),
        *_remarks(_own(tender, offer)),
        *silence,
        *waivers,
        *offer.caveats,
        *notes,
    ]


def _overlay(tender: Tender) -> Iterator[Block]:
    offers = [offer for offer in tender.offers if offer.cases]
    if not offers:
        return
    worst = worst_point(case for offer in offers for case in offer.cases).case
    cases = [next(case for case in offer.cases if case.name == worst.name) for offer in offers]
    samples = [of_case.quoted(case) for case in cases]
    end = max((points[-1]["flow"].value for points in samples if points), default=0)
    plot = of_case.flow_chart(worst, "Every offer's NPSHr against NPSHa", "NPSH")
    plot.may_be_log = True
    plot.series.append(Series("NPSHa", of_case.along(of_case.sampled(worst, end), "npsha_flange"), BLUE, width=3))
    for index, (offer, case, points) in enumerate(zip(offers, cases, samples, strict=True)):
        # At the flange, a can pump's curve can be set against the same NPSHa as the rest.
        depth = (case["can_depth"].value or 0) if case["has_can"].value else 0
        pairs = ((p["flow"].value, p["npshr"].value - depth) for p in points if p["npshr"].known)
        label = f"NPSHr, {offer.name}{', less its can depth' if depth else ''}"
        dash = ("", "6 3", "2 3")[index // len(_MARKERS) % 3]
        plot.series.append(
            Series(
                label,
                of_case.plotted(case, pairs),
                _COLOURS[index % len(_COLOURS)],
                dash,
                _MARKERS[index % len(_MARKERS)],
                1.5,
            )
        )
    if any(series.points for series in plot.series):
        yield Picture(
            chart.draw(plot), plot.title + (f", in the case “{worst.name}”." if len(offers[0].cases) > 1 else ".")
        )


def title_of(tender: Tender) -> str:
    return "Bid tabulation: " + " · ".join(filter(None, (tender.sheet.data.tag, tender.sheet.data.title)))


def _on_cost(tender: Tender) -> str:
    design = tender.design
    if not design.describes("economics"):
        return ""
    lacking = [need.field for need in design["lifetime_cost"].needs if need.field.startswith("economics.")]
    is_discounted = "economics.discount_rate" in design.stated
    return (
        f" There is no lifetime cost without {', '.join(lacking)}."
        if lacking
        else f" {COST}" + " It is not discounted." * (not is_discounted)
    )


def notes_on(tender: Tender) -> str:
    others = ", ".join(path.name for path in tender.passed_over)
    return f"{RANKING}{_on_cost(tender)} The figures are the design case's. Rules: {tender.rules}." + (
        f" Passed over, as not offers: {others}." if others else ""
    )


def tabulation(tender: Tender, display: Display, with_picture: bool) -> Document:
    rows = [[line.label, *(cell.text for cell in line.cells)] for line in lines_of(tender, display)]
    names = [shorten(offer.name, 40) for offer in tender.offers]
    blocks: list[Block] = [
        Grid(["", *names], rows, [2.2, *[1.0] * len(names)], 1),
        Paragraph(notes_on(tender), small=True),
    ]
    blocks += _overlay(tender) if with_picture else ()
    if common := remarks_on_system(tender):
        blocks += [Heading("The suction system, whichever pump is chosen"), Items(common)]
    for rank, offer in enumerate(tender.offers, 1):
        blocks.append(Heading(f"{rank}. {offer.name}: {verdict_words(offer.review.verdict)}"))
        found = remarks_on(tender, offer)
        blocks.append(Items(found) if found else Paragraph("No deviations of its own."))
        if offer.queries:
            blocks += [Heading(f"Queries to {offer.name}", 2), Items(offer.queries, numbered=True)]
    issued = issue_time()
    footer = f"{tender.sheet.data.tag} · bid tabulation · {issued.date()}"
    return Document(title_of(tender), footer, blocks, paper_for(display.system), issued)
