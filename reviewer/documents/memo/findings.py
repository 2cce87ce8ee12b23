"""The memo's findings: what failed, what was not checked, what is waived, and what passed."""

from collections.abc import Iterator
from pathlib import PurePosixPath

from reviewer.base.choices import SEVERITIES
from reviewer.base.problems import Place
from reviewer.documents.writers.blocks import Block, Grid, Heading, Items, Paragraph
from reviewer.report.grouping import Merged, gaps, merged
from reviewer.report.summary import caveats
from reviewer.report.view import View
from reviewer.rules.rulebook import Rulebook

_SEVERITY_HEADINGS = {"error": "Errors", "warning": "Warnings", "info": "Notes"}


def short(place: Place) -> str:
    """The memo leaves this computer, so its folders mean nothing."""
    return str(place._replace(file=PurePosixPath(place.file).name))


def _result(one: Merged) -> str:
    return f"{one.finding.message}\n{', '.join(filter(None, (short(one.place), one.in_cases)))}"


def findings_section(view: View, rulebook: Rulebook) -> Iterator[Block]:
    review = view.review

    def grid(found: list[Merged]) -> Grid:
        rules = [rulebook.known[one.finding.rule] for one in found]
        rows = [
            [f"{rule.title}\n{rule.id}", _result(one), rule.model.source or ""]
            for one, rule in zip(found, rules, strict=True)
        ]
        return Grid(["Requirement", "Result", "Source"], rows, [3, 5, 2.5])

    yield Heading("Findings")
    yield Paragraph(f"Each rule is judged in each case: {view.counts}.")
    yield from map(Paragraph, caveats(review, rulebook))
    failures = merged(review, "fail")
    for severity in SEVERITIES:
        if found := [one for one in failures if one.finding.severity == severity]:
            yield Heading(_SEVERITY_HEADINGS[severity], 2)
            yield grid(found)
    if missing := gaps(review, SEVERITIES):
        yield Heading("Not checked", 2)
        rows = [
            [
                "\n".join(gap.rules),
                gap.severity,
                "\n".join(filter(None, (*gap.fields, gap.in_cases))),
                " ".join(gap.reasons) or "It is not given.",
            ]
            for gap in missing
        ]
        yield Grid(["Rules", "Gravest", "Needs", "Why"], rows, [3.2, 1.1, 2.7, 3.5])
    if review.waivers:
        yield Heading("Waivers", 2)
        if view.waived:
            yield grid(view.waived)
        if view.idle_waivers:
            yield Items([f"The waiver for {one.rule} is {one.state}. {one.message}" for one in view.idle_waivers])
    if view.passed:
        yield Heading("Passed", 2)
        # One row a rule, for the case in which it is nearest its limit.
        nearest = {one.finding.rule: one for one in sorted(view.passed, key=lambda one: one.finding.detail.shortfall)}
        order = [rule.id for rule in rulebook.rules if rule.id in nearest]
        rows = [
            [rule, nearest[rule].finding.message + (f" ({cases})" if (cases := nearest[rule].in_cases) else "")]
            for rule in order
        ]
        yield Grid(["Rule", "Result"], rows, [1, 3], small=True)
