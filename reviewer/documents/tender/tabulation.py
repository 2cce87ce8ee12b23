"""The bid tabulation: the vendors side by side, in one set of units."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from reviewer.base.problems import shorten
from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import label_of
from reviewer.datasheet.values import as_written
from reviewer.documents.memo.findings import gap_sentence, gap_title, short
from reviewer.documents.pictures.overlay import overlay
from reviewer.documents.tender.recommendation import recommendation
from reviewer.documents.writers.blocks import Block, Document, Grid, Heading, Items, Paragraph, Picture
from reviewer.documents.writers.write import document_of
from reviewer.facts.checks.ranges import is_partly_unknown, worst_point
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.reviewing.project import Project
from reviewer.rules.results import Finding, Review
from reviewer.rules.rulebook import Rulebook
from reviewer.tender.ranking import COST, RANKING, Offer, Tender
from reviewer.units.display import Display
from reviewer.views import grouping
from reviewer.views.figures import UNKNOWN, extra_decimals, figure, heading, nss_figure
from reviewer.views.grouping import gaps, merged, stories
from reviewer.views.summary import verdict_words
from reviewer.views.view import View, rules_in_force

_SIDE_BY_SIDE = 5  # offers, on paper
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
# Whether more (1) or less (-1) is better. The rest have no best.
_BETTER = {"npshr": -1, "margin_ratio": 1, "nss": -1, "efficiency": 1, "power": -1}
_BETTER |= dict.fromkeys(("yearly_energy", "price", "lifetime_cost"), -1)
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
    tone: str = ""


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


def _row(offers: list[Offer], point: str | None, name: str, display: Display) -> list[Cell]:
    """The best is marked, unless all are alike."""
    cells, sign = [_cell(offer, point, name, display) for offer in offers], _BETTER.get(name)
    known = [cell for cell in cells if cell.number is not None]
    if not sign or len({cell.text for cell in known}) < 2:
        return cells
    best = max(known, key=lambda cell: sign * (cell.number or 0))
    return [cell._replace(tone="best") if cell.text == best.text else cell for cell in cells]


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
    yield Line(
        "Verdict", [Cell(verdict_words(offer.review.verdict).upper(), tone=offer.review.verdict) for offer in offers]
    )
    for label, field in (("Model", "pump.model"), ("Type", "pump.type"), ("Inducer", "pump.inducer")):
        texts = [(as_written(offer.cases[0].value(field)) or "") if offer.cases else "" for offer in offers]
        if any(texts):
            yield Line(label, [Cell(shorten(text, 30)) for text in texts])
    for label, point, name in _FIGURES:
        label = heading(label, CATALOGUE[name].kind, display) if name in CATALOGUE else label
        yield Line(label, _row(offers, point, name, display))
    currency = tender.sheet.data.economics.currency
    for label, point, name in _IF_KNOWN:
        cells = _row(offers, point, name, display)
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
        tones = {"fails": severity, "not checked": "warning", "not stated": "warning", "waived": "accept_with_comments"}
        cells = [Cell(word, tone=tones.get(word, "")) for word in words]
        yield Line(f"{tender.rulebook.known[rule].title}\n{rule}, {severity}", cells)
    if any(map(_notes, offers)):
        yield Line("Vendor's notes", [Cell("read them" if _notes(offer) else "") for offer in offers])
    if any(offer.review.problems for offer in offers):
        yield Line(
            "Cannot be read",
            [Cell(shorten(o.review.problems[0].message, 40) if o.review.problems else "") for o in offers],
        )


def _remarks(review: Review, rulebook: Rulebook) -> list[str]:
    def remark(word: str, title: str, text: str, *small: str) -> str:
        return f"{word.capitalize()}: {title}. {text} ({'; '.join(filter(None, small))})"

    failures = [one for story in stories(review) for one in (story.lead, *story.also)]
    found = [
        remark(
            "waived" if finding.status == "waived" else finding.severity.replace("info", "note"),
            f"“{rulebook.known[finding.rule].title}” is not met",
            finding.message,
            *(in_cases, finding.rule, short(finding.place)),
        )
        for finding, _, in_cases in (*failures, *merged(review, "waived"))
    ]
    for gap in gaps(review, ("error", "warning")):
        small = gap.in_cases, ", ".join(gap.rules), ", ".join(gap.fields), short(gap.place)
        found.append(remark(gap.severity, f"“{gap_title(gap, rulebook)}” is not checked", gap_sentence(gap), *small))
    return found


def remarks_on_system(tender: Tender) -> list[str]:
    first = next((offer for offer in tender.offers if offer.cases), None)
    return _remarks(_only(first.review, tender.is_common), tender.rulebook) if first else []


def remarks_on(tender: Tender, offer: Offer) -> list[str]:
    idle = [one for one in offer.review.waivers if one.state != "applied"]
    waivers = [f"The waiver for {one.rule} is {one.state}. {one.message}" for one in idle]
    # A note may qualify any figure, and no rule reads it.
    notes = [f"The vendor's note, not checked: {note}" for note in _notes(offer)]
    asked = {(f.rule, f.severity) for f in offer.review.findings if f.status == "missing"}
    silence = [
        f"It is ranked as failing “{one.rule.title}” ({one.rule.id}): "
        "another offer fails that, and this one leaves out "
        f"the {', '.join(dict.fromkeys(in_sentence(label_of(need.field)) for need in one.needs))}."
        for one in offer.omissions
        if (one.rule.id, one.rule.severity) not in asked
    ]
    silence += (
        [f"It is ranked behind {offer.held_behind.name}, which says the same and more."] if offer.held_behind else []
    )
    return [
        *map(str, offer.review.problems),
        *_remarks(_own(tender, offer), tender.rulebook),
        *silence,
        *waivers,
        *offer.caveats,
        *notes,
    ]


def _curves(tender: Tender) -> Iterator[Picture]:
    if offers := [offer for offer in tender.offers if offer.cases]:
        worst = worst_point(case for offer in offers for case in offer.cases).case
        cases = [(one.name, next(case for case in one.cases if case.name == worst.name)) for one in offers]
        if svg := overlay(worst, cases):
            which = f", in the case “{worst.name}”" if len(offers[0].cases) > 1 else ""
            yield Picture(svg, f"Head, efficiency and NPSHr of every offer{which}.")


def title_of(tender: Tender) -> str:
    return "Bid tabulation: " + " · ".join(filter(None, (tender.sheet.data.tag, tender.sheet.data.title)))


def _on_cost(tender: Tender) -> str:
    design = tender.design
    if not design.describes("economics"):
        return ""
    lacking = [need.field for need in design["lifetime_cost"].needs if need.field.startswith("economics.")]
    is_discounted = design.has("economics.discount_rate")
    return (
        f" There is no lifetime cost without {', '.join(lacking)}."
        if lacking
        else f" {COST}" + " It is not discounted." * (not is_discounted)
    )


def notes_on(tender: Tender) -> str:
    others = ", ".join(path.name for path in tender.passed_over)
    return (
        f"{RANKING}{_on_cost(tender)} The figures are the design case's. Rules: {rules_in_force(tender.rulebook)}."
        + (f" These files were passed over: {others}. To include a PDF, name it." if others else "")
    )


def _tables(tender: Tender, at_most: int) -> Iterator[Grid]:
    """With no more than so many offers side by side."""
    lines, names = list(lines_of(tender, tender.design.display)), [shorten(offer.name, 40) for offer in tender.offers]
    for start in range(0, len(names), at_most):
        part = slice(start, start + at_most)
        rows = [[line.label, *(cell.text for cell in line.cells[part])] for line in lines]
        tones = [["", *(cell.tone for cell in line.cells[part])] for line in lines]
        yield Grid(["", *names[part]], rows, [2.4, *[1.0] * len(names[part])], 1, fine_print=True, tones=tones)


def overview(tender: Tender, side_by_side: int, legend: str = "", with_curves: bool = True) -> Iterator[Block]:
    """All that is about the offers together."""
    yield from (Heading("Recommendation"), Paragraph(recommendation(tender)))
    yield from _tables(tender, side_by_side)
    yield Paragraph(legend + notes_on(tender), small=True)
    yield from _curves(tender) if with_curves else ()
    if common := remarks_on_system(tender):
        yield from (Heading("Findings about the system"), Items(common))


def tabulation(tender: Tender, project: Project, kind: str) -> Document:
    """`kind` is the suffix of the file that it is for."""
    side_by_side = _SIDE_BY_SIDE if kind in ("pdf", "docx") else len(tender.offers)
    legend = "" if kind == "txt" else f"The best figure of a row is {'bold' if kind == 'md' else 'underlined'}. "
    blocks = list(overview(tender, side_by_side, legend, with_curves=kind in ("pdf", "docx", "html")))
    for rank, offer in enumerate(tender.offers, 1):
        blocks.append(Heading(f"{rank}. {offer.name}: {verdict_words(offer.review.verdict)}"))
        if covered := View(offer.review).coverage:
            blocks.append(Paragraph(covered))
        found = remarks_on(tender, offer)
        blocks.append(Items(found) if found else Paragraph("No deviations of its own."))
        if offer.queries:
            blocks += [Heading(f"Queries to {offer.name}", 2), Items(offer.queries, numbered=True)]
    footer = f"{tender.sheet.data.tag} · bid tabulation"
    return document_of(title_of(tender), footer, blocks, tender.design.display.system, project)
