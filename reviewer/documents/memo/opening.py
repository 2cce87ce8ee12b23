"""The memo's first page: the title block, the verdict with its reason, and the key figures."""

import re
from collections.abc import Iterator

from reviewer.base.text import in_sentence, some_of
from reviewer.datasheet.fields import label_of
from reviewer.documents.writers.blocks import Banner, Block, Grid, Heading, Paragraph, labelled_grid
from reviewer.facts.checks.ranges import is_partly_unknown, worst_point
from reviewer.facts.core.scope import Case
from reviewer.rules.results import Finding
from reviewer.rules.rulebook import Rulebook
from reviewer.rules.wording import where
from reviewer.units.kinds import Kind
from reviewer.views.figures import figure, nss_figure
from reviewer.views.view import View, nothing_checked

_MOST_POINTS = 8
TITLE_BLOCK = {
    "tag": "Tag",
    "title": "Duty",
    "document.project": "Project",
    "service": "Service",
    "document.number": "Datasheet",
    "document.revision": "Revision",
    "document.author": "Datasheet by",
    "document.date": "Datasheet date",
    "pump.vendor": "Vendor",
    "pump.model": "Model",
}


def title_block(design: Case, date_label: str, issued: str) -> Grid:
    entries = {label: design.value(path) for path, label in TITLE_BLOCK.items()} | {date_label: issued}
    entries["Service"] = (design.value("service") or "").replace("_", " ").capitalize()
    return labelled_grid(entries, [1.15, 2, 1.15, 2])


def _reason(finding: Finding, case: Case) -> str:
    """As a part of a sentence."""
    in_case = f"in the case “{finding.case}”, " if len(case.family) > 1 else ""
    if finding.detail.brief and finding.detail.is_exact and finding.detail.shortfall > 0:
        at = (
            where(case.point(finding.point))
            if finding.point
            else f"at {case.show(finding.detail.flow or 0, Kind.FLOW)}"
        )
        actual, limit = (text.lstrip("≥> ") for text in finding.detail.compared)
        return f"{in_case}NPSHa {at} is {actual}, and {limit} is required"
    return in_case + in_sentence(re.split(r"\.(?: [A-Z]|$)", finding.message)[0])


def _judgement(view: View, rulebook: Rulebook) -> str:
    review, tag = view.review, view.review.tag
    lead = next((story.lead.finding for story in view.stories if story.lead.finding.severity != "info"), None)
    failure = lead and _reason(lead, next(case for case in review.operating_cases if case.name == lead.case))
    weighty = (gap for gap in view.gaps if gap.severity == "error" or review.verdict != "incomplete")
    lacking = [in_sentence(label_of(field)) for field in dict.fromkeys(name for gap in weighty for name in gap.fields)]
    lack = f"the review needs the {some_of(lacking, 3)}" if lacking else ""
    if review.verdict == "reject":
        return f"{tag} is not acceptable as it stands: {failure}."
    if review.verdict == "incomplete":
        reason = "no rule could be checked" if nothing_checked(review) else lack or "some rules could not be checked"
        return f"{tag} cannot be accepted yet: {reason}."
    if review.verdict == "enquiry":
        plant = "circuit" if review.design["has_discharge"].value else "suction system"
        return f"No pump is chosen yet for {tag}, and its {plant} has no error." + f" Note that {failure}." * bool(
            failure
        )
    if review.verdict == "accept_with_comments":
        waived = view.waived and f"“{rulebook.known[view.waived[0].finding.rule].title}” is waived"
        return f"{tag} is acceptable with comments: {failure or lack or waived or 'see the findings'}."
    worst = worst_point(review.operating_cases)
    ratio = (
        f", and NPSHa is at least {figure(worst, 'margin_ratio')} times NPSHr"
        if worst["margin_ratio"].known and not is_partly_unknown(review.operating_cases)
        else ""
    )
    return f"{tag} is acceptable: it meets every requirement that was checked{ratio}."


def _key_figures(view: View) -> Grid:
    design = view.review.design
    rated = design.point("rated")

    def shown(*names: str) -> str:
        return ", ".join(figure(rated, name, with_unit=True) for name in names if rated[name].known)

    band = design["nss_band"].value
    entries: dict[str, str | None] = {
        "Liquid": " at ".join(filter(None, (design.value("fluid.name"), shown("temperature")))),
        "Rated duty": shown("flow", "rated_head"),
        "Speed": shown("speed"),
        "Efficiency, power": shown("efficiency", "power"),
        "Nss (US units)": (design["nss"].known and nss_figure(view.review) + f", {band}" * bool(band)) or None,
        "Driver": shown("driver_power"),
    }
    if design["has_discharge"].value:
        pressure = max((case["highest_line_pressure"] for case in design.family), key=lambda one: one.least)
        entries |= {
            "NPSHa, rated": shown("npsha"),
            "Hydraulic power": "" if design.has_pump else shown("hydraulic_power"),
            "Highest pressure": f"{design.show(pressure.value, Kind.PRESSURE_DIFFERENCE)} gauge"
            if pressure.known
            else "",
        }
    return labelled_grid(entries, [1.15, 2, 1.15, 2])


def verdict_section(view: View, rulebook: Rulebook) -> Iterator[Block]:
    yield Banner(view.review.verdict, view.verdict.upper())
    yield Paragraph(_judgement(view, rulebook) + " No rule on NPSH margin is in force." * (not rulebook.checks_margin))
    yield Paragraph(view.coverage)
    yield Heading("Key figures", 2)
    if (figures := _key_figures(view)).rows:
        yield figures
    table = view.points
    rows = table.rows
    if len(rows) > _MOST_POINTS:  # the calculation has more
        names = {view.review.design.name, worst_point(view.review.operating_cases).case.name}
        rows = [row for index, row in enumerate(rows) if next(one[0] for one in rows[index::-1] if one[0]) in names]
    yield Grid(table.headings, rows, [1.0] * len(table.headings), table.text_columns, small=len(rows) > 4)
