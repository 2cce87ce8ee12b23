"""A run over many pumps as a line for each, worst first, and what they lack."""

import math
from collections import Counter
from functools import cached_property
from typing import NamedTuple

from reviewer.base.choices import SEVERITIES, Severity, Topic
from reviewer.base.problems import Place, Problem, shorten
from reviewer.base.text import in_sentence, some_of
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.scope import Point
from reviewer.rules.results import Coverage, Finding, Review, Verdict
from reviewer.rules.rulebook import Rulebook
from reviewer.views import coverage, figures, grouping
from reviewer.views.figures import Table
from reviewer.views.summary import let_pass, verdict_words
from reviewer.views.view import NOTHING_CHECKED, View, nothing_checked

ORDER: tuple[Verdict, ...] = ("reject", "invalid", "incomplete", "accept_with_comments", "enquiry", "accept")
FIGURES = {"flow": "Flow", "npsha": "NPSHa", "npshr": "NPSHr", "margin": "Margin"}
_NO_PUMP = "No pump is chosen yet, so no margin was checked."
_MOST_NOTICES = 5


class Figure(NamedTuple):
    text: str = ""
    unit: str = ""


class Line(NamedTuple):
    """One pump."""

    rank: tuple[int, bool, float]
    verdict: Verdict
    tag: str
    title: str
    place: Place  # of the main reason, or else of the pump
    at: str  # the point and the case that the figures are for
    figures: list[Figure]
    reason: str
    lacks: dict[str, Severity]  # by field
    wants_curve: bool  # its margin at rated flow is known, and only that
    assumptions: list[str]
    notices: list[Problem]
    coverage: dict[Topic, Coverage]
    relied_on: str


def line_of(review: Review, rulebook: Rulebook, fail_on: Severity) -> Line:
    reasons = _reasons(review, rulebook, fail_on)
    lead, place, reason = reasons[0] if reasons else (None, review.place, "")
    reason += f" (+{len(reasons) - 1} more)" if len(reasons) > 1 else ""
    at, shown, margin = "", [Figure()] * len(FIGURES), None
    if review.operating_cases:
        point = _point(review, lead)
        at = ", ".join(filter(None, (point.name, point.case.name if len(review.operating_cases) > 1 else "")))
        extra, units, margin = figures.extra_decimals(review, point), point.case.display.units, point["margin"].value
        texts = {name: figures.figure(point, name, extra * (name != "flow")) for name in FIGURES}
        shown = [Figure(text.replace(figures.UNKNOWN, ""), units[CATALOGUE[n].kind].label) for n, text in texts.items()]
    is_short = lead is not None and lead.status == "fail" and lead.detail.of_margin
    rank = ORDER.index(review.verdict), not is_short, math.inf if margin is None else margin
    noted = let_pass(review, rulebook)
    missing = (
        f
        for f in review.findings
        if f.status == "missing" and not f.detail.is_doubt and (f.severity != "info" or f.rule in noted)
    )
    lacks = {name: f.severity for f in sorted(missing, key=grouping.rank, reverse=True) for name in f.needs}
    names = review.tag or "", review.title or ""
    remarks = review.assumptions, review.notices
    scope = review.coverage, View(review).relied_on
    return Line(rank, review.verdict, *names, place, at, shown, reason, lacks, _wants_curve(review), *remarks, *scope)


def _wants_curve(review: Review) -> bool:
    is_held = any(f.status == "missing" and f.severity == "error" and f.detail.of_pump for f in review.findings)
    return is_held and review.design.point("rated")["margin"].known and not review.design["has_npshr_curve"].value


def _point(review: Review, lead: Finding | None) -> Point:
    for case in review.operating_cases:
        if lead and lead.status == "fail" and lead.detail.of_margin and lead.case == case.name and lead.point:
            return case.point(lead.point)
    return figures.least_ratio(review) or review.design.point("rated")


def _reasons(review: Review, rulebook: Rulebook, fail_on: Severity) -> list[tuple[Finding | None, Place, str]]:
    """Each cause for attention, the gravest first. Margins that fail together are one."""
    found: list[tuple[int, Finding | None, Place, str]] = []
    found += ((0, None, problem.place, problem.cause) for problem in review.problems)
    if nothing_checked(review):
        found.append((0, None, review.place, NOTHING_CHECKED))
    weighty = SEVERITIES if fail_on == "info" else SEVERITIES[:2]
    for (finding, *_), _ in grouping.stories(review):
        if finding.severity in weighty:
            title, by = rulebook.known[finding.rule].title, finding.detail.gap
            text = f"{title}: {in_sentence(by)}" if by and finding.detail.of_margin else finding.message
            text += f" {finding.detail.remark}" * bool(finding.detail.of_margin and finding.detail.remark)
            found.append((grouping.rank(finding), finding, finding.place, text))
    for gap in grouping.gaps(review, weighty)[:1]:  # the rest are counted under what is lacking
        text = f"Needs {', '.join(gap.fields)}." if gap.fields else f"Not checked: {' '.join(gap.reasons or gap.rules)}"
        text = " ".join(gap.reasons) if gap.is_doubt else text
        found.append((SEVERITIES.index(gap.severity), None, gap.place, text))
    for finding, *_ in grouping.merged(review, "waived"):
        found.append((2, finding, finding.place, f"Waived: {rulebook.known[finding.rule].title}."))
    for waiver in review.waivers:
        if waiver.state != "applied":
            found.append((2, None, Place(waiver.file, waiver.line), f"The waiver for {waiver.rule} is {waiver.state}."))
    return [reason[1:] for reason in sorted(found, key=lambda reason: reason[0])]


class Triage:
    """What the triage templates are given."""

    def __init__(self, lines: list[Line]) -> None:
        self.lines = lines
        if any(line.verdict not in ("enquiry", "invalid") for line in lines):  # then a blank NPSHr is a gap
            lines = [one._replace(reason=one.reason or _NO_PUMP) if one.verdict == "enquiry" else one for one in lines]
        self.flagged = sorted((line for line in lines if line.reason), key=lambda line: line.rank)

    @cached_property
    def file(self) -> str:
        """The one list that every pump is in, if there is one; then a cell is enough to say where."""
        files = {line.place.file for line in self.lines}
        return files.pop() if len(files) == 1 and all(line.place.cell for line in self.flagged) else ""

    @property
    def table(self) -> Table:
        """The last column is the main reason."""
        lines = self.flagged
        has_points = any(line.at not in ("", "rated") for line in lines)
        headings, columns = figure_columns(lines)
        rows = [
            [
                verdict_words(line.verdict).removeprefix("accept with "),
                shorten(line.tag, 24),
                str(line.place.cell if self.file else line.place),
                *([line.at] if has_points else []),
                *cells,
                line.reason,
            ]
            for line, *cells in zip(lines, *columns, strict=True)
        ]
        names = ["Verdict", "Pump", "Cell" if self.file else "Where", *(["At"] if has_points else [])]
        return Table([*names, *headings, "Main reason"], rows, len(names), ends_with_text=True)

    @cached_property
    def lacking(self) -> Table:
        weights: dict[str, Counter[Severity]] = {}
        for line in self.lines:
            for name, severity in line.lacks.items():
                weights.setdefault(name, Counter())[severity] += 1
        names = sorted(weights, key=lambda name: [-weights[name][severity] for severity in SEVERITIES])
        rows = [[name, f"{weights[name].total():,}", _weighs(weights[name])] for name in names]
        return Table(["Field", "Pumps", "Weighs as"], rows, ends_with_text=True)

    @property
    def notices(self) -> list[str]:
        found = [str(notice) for notice in dict.fromkeys(notice for line in self.lines for notice in line.notices)]
        rest = len(found) - _MOST_NOTICES
        return [*found[:_MOST_NOTICES], f"{rest:,} more such warnings: see them with -v."] if rest > 1 else found

    @property
    def remarks(self) -> list[str]:
        counts = Counter(assumption for line in self.lines for assumption in line.assumptions)
        assumed = "; ".join(f"{assumption} ({count:,})" for assumption, count in counts.most_common())
        curveless = sum(line.wants_curve for line in self.lines)
        advice = (
            "Most of these pumps have no curve yet. To judge what can be judged without one, add --ruleset screening."
        )
        return [
            *scope_of(self.lines),
            *[f"Assumed, with the number of pumps: {assumed}."] * bool(assumed),
            *[advice] * (2 * curveless > len(self.lines)),
        ]


def scope_of(lines: list[Line]) -> list[str]:
    """What the verdicts of many pumps leave out, and what they rely on."""
    limited = [shorten(line.tag, 24) for line in lines if line.relied_on]
    reliance = [f"A flow limit is relied on for {some_of(limited)}."] if limited else []
    return [*coverage.of_many(line.coverage for line in lines), *reliance]


def _weighs(pumps: Counter[Severity]) -> str:
    return ", ".join(name + (f" for {pumps[name]:,}" if len(pumps) > 1 else "") for name in SEVERITIES if name in pumps)


def figure_columns(lines: list[Line]) -> tuple[list[str], list[list[str]]]:
    """A unit goes in the heading where every pump shares it."""
    headings, columns = [], []
    for index, label in enumerate(FIGURES.values()):
        cells = [line.figures[index] for line in lines]
        units = {cell.unit for cell in cells if cell.text}
        headings.append(f"{label} ({min(units)})" if len(units) == 1 else label)
        columns.append([" ".join(cell) if len(units) > 1 and cell.text else cell.text for cell in cells])
    return headings, columns
