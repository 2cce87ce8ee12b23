"""The memo's first page: the verdict, its reasons, and what must be done."""

from collections.abc import Iterator

from reviewer.base.text import counted
from reviewer.documents.writers.blocks import Banner, Block, Grid, Heading, Items, Paragraph, labelled_grid
from reviewer.facts.core.scope import Case, Point
from reviewer.report.figures import figure
from reviewer.report.view import View, nothing_checked
from reviewer.rules.rulebook import Rulebook
from reviewer.rules.wording import sentence, where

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
    entries["Service"] = (design.value("service") or "").replace("_", " ")
    return labelled_grid(entries, [1, 2, 1, 2])


def _rules(view: View, status: str, severity: str | None = None) -> int:
    findings = view.review.findings
    return len({one.rule for one in findings if one.status == status and severity in (None, one.severity)})


def _judgement(view: View) -> str:
    tag, errors = view.review.tag, _rules(view, "fail", "error")
    return {
        "reject": f"{tag} is not acceptable as it stands: it fails {counted(errors, 'error-level rule')}.",
        "incomplete": f"{tag} cannot be accepted yet: "
        + (
            "no rule could be checked."
            if nothing_checked(view.review)
            else f"data is missing for {counted(_rules(view, 'missing', 'error'), 'error-level rule')}."
        ),
        "enquiry": f"No pump is chosen yet for {tag}, and its suction system fails no error-level rule.",
        "accept_with_comments": f"{tag} is acceptable, subject to the comments below.",
        "accept": f"{tag} is acceptable: it meets every error-level and warning-level rule that applies.",
    }[view.review.verdict]


def _in_case(view: View, name: str) -> str:
    return f" in the case “{name}”" if len(view.review.operating_cases) > 1 else ""


def _reasons(view: View, worst: Point) -> Iterator[str]:
    review = view.review
    yield _judgement(view)
    lead = next((story.lead.finding for story in view.stories if story.lead.finding.severity != "info"), None)
    if lead:
        yield lead.message + (f" That is{_in_case(view, lead.case)}." if len(review.operating_cases) > 1 else "")
    if review.verdict == "incomplete" and view.gaps:
        fields = dict.fromkeys(field for gap in view.gaps if gap.severity == "error" for field in gap.fields)
        yield " ".join([*view.gaps[0].reasons, *([f"The review needs {', '.join(fields)}."] if fields else [])])
    rated = review.design.point("rated")
    is_told = (lead and lead.detail.of_margin) or worst is worst.case.design.point("rated")
    flow, npsha, npshr, ratio = (figure(rated, n, with_unit=True) for n in ("flow", "npsha", "npshr", "margin_ratio"))
    if rated["npsha"].known and not (lead and lead.detail.of_margin and lead.detail.flow == rated["flow"].value):
        against = "" if not rated["npshr"].known else f" against an NPSHr of {npshr}, a ratio of {ratio}"
        yield f"At the rated flow of {flow}{_in_case(view, review.design.name)}, NPSHa is {npsha}{against}."
    if worst["margin_ratio"].known and not is_told and review.verdict != "incomplete":
        least = figure(worst, "margin_ratio")
        yield f"The least ratio is {least}, {where(worst)}{_in_case(view, worst.case.name)}."
    others = {
        "failed": _rules(view, "fail", "warning")
        if review.verdict == "reject" or _rules(view, "fail", "warning") > 1
        else 0,
        "could not be checked": _rules(view, "missing", "warning"),
    }
    parts = [f"{counted(count, 'warning-level rule')} {words}" for words, count in others.items() if count]
    parts += (
        [f"{counted(waived, 'rule')} {'is' if waived == 1 else 'are'} waived"]
        if (waived := _rules(view, "waived"))
        else []
    )
    if parts:
        yield sentence("; ".join(parts) + ".")


def _actions(view: View, rulebook: Rulebook) -> Iterator[str]:
    review = view.review
    remedied = {rule for remedy in review.remedies for rule in remedy.clears}
    failed = dict.fromkeys(
        one.finding.rule
        for story in view.stories
        for one in (story.lead, *story.also)
        if one.finding.severity != "info"
    )
    if with_remedy := [rule for rule in failed if rule in remedied]:
        yield f"Clear {', '.join(with_remedy)}, for instance by a change listed under “What would fix it”."
    by_advice: dict[str, list[str]] = {}
    for rule in failed:
        if rule not in remedied:
            by_advice.setdefault(rulebook.known[rule].model.advice or "Correct or justify the deviation.", []).append(
                rule
            )
    yield from (f"{advice.rstrip('.')} ({', '.join(rules)})." for advice, rules in by_advice.items())
    for gap in view.gaps:
        if gap.fields:
            in_cases = f" ({gap.in_cases})" if gap.in_cases else ""
            yield " ".join([f"Supply or complete {', '.join(gap.fields)}{in_cases}, and review again.", *gap.reasons])
    for waiver in view.idle_waivers:
        yield f"{'Renew or remove' if waiver.state == 'lapsed' else 'Remove or correct'} the waiver for {waiver.rule}."


def verdict_section(view: View, worst: Point, rulebook: Rulebook, headroom: list[str]) -> Iterator[Block]:
    yield Heading("Verdict")
    yield Banner(view.review.verdict, view.verdict.upper())
    yield Paragraph(" ".join(_reasons(view, worst)))
    table = view.points
    yield Grid(table.headings, table.rows, [1.0] * len(table.headings), table.text_columns)
    if not rulebook.checks_margin:
        yield Paragraph("No rule on NPSH margin is in force.")
    if view.nss:
        yield Paragraph(f"{view.nss}, in US units.")
    yield Heading("Actions required")
    actions = list(_actions(view, rulebook))
    yield Items(actions, numbered=True) if actions else Paragraph("None.")
    if view.remedies:
        yield Heading("What would fix it", 2)
        yield Items(view.remedies)
        note = "Each stands alone. Unless it is marked as advice, it was proved by reviewing the changed datasheet."
        yield Paragraph(note, small=True)
    if headroom:
        yield Heading("Headroom", 2)
        yield Items(headroom)
        yield Paragraph("Each with all else as it is, in every case at once.", small=True)
