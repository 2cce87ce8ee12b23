"""What changed between two revisions of an offer or a datasheet, and whether it got worse."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from reviewer.base.choices import SEVERITIES, Severity, Topic
from reviewer.datasheet.values import Values, as_written, is_same
from reviewer.reviewing.project import Project
from reviewer.rules.results import Coverage, Finding, Review, Status, Verdict
from reviewer.rules.results import Values as Figures
from reviewer.rules.verdict import gating, is_draft

# With no pump, nothing is accepted and nothing is wrong.
_VERDICTS = {"accept": 0, "accept_with_comments": 1, "enquiry": 1, "incomplete": 2, "reject": 3}
_STATUSES = {"waived": 1, "missing": 2, "fail": 3}
_FIGURES = ("flow", "npsha", "npshr", "margin", "margin_ratio")
_ROUNDING = 1e-3  # of a figure; other units or another rounding move it this much


@dataclass
class Side:
    file: str
    verdict: Verdict


@dataclass
class ChangedValue:
    path: str
    old: str | None
    new: str | None


@dataclass
class ChangedMargin:
    case: str
    point: str
    old: Figures | None
    new: Figures | None


@dataclass
class ChangedFinding:
    rule: str
    case: str
    change: Literal["came", "worsened", "improved", "went"]
    severity: Severity
    old: Status | None
    new: Status | None
    message: str


@dataclass
class ChangedTopic:
    topic: Topic
    old: Coverage
    new: Coverage


@dataclass
class Revision:
    old: Side
    new: Side
    is_worse: bool
    values: list[ChangedValue]
    margins: list[ChangedMargin]
    findings: list[ChangedFinding]
    coverage: list[ChangedTopic]


def revision_of(old: Review, new: Review, project: Project) -> Revision:
    """Neither may be invalid."""
    findings = sorted(_findings(old, new), key=lambda one: (_is_better(one), SEVERITIES.index(one.severity)))
    may_lack = project.allow_incomplete and is_draft(new)
    is_worse = _VERDICTS[new.verdict] > _VERDICTS[old.verdict] and not (may_lack and new.verdict == "incomplete")
    is_worse |= old.has_pump and not new.has_pump  # the findings of a pump that is left out have not been mended
    is_worse |= any(
        not _is_better(one) and one.severity in gating(project.fail_on) and not (may_lack and one.new == "missing")
        for one in findings
        if one.new != "waived"
    )
    sides = (Side(review.file, review.verdict) for review in (old, new))
    values, margins = list(_values(old, new)), list(_margins(old, new))
    topics = [ChangedTopic(t, was, new.coverage[t]) for t, was in old.coverage.items() if was != new.coverage[t]]
    return Revision(next(sides), next(sides), is_worse, values, margins, findings, topics)


def _is_better(finding: ChangedFinding) -> bool:
    return finding.change in ("improved", "went")


def _values(old: Review, new: Review) -> Iterator[ChangedValue]:
    reader, air = Values(), new.design["atmospheric_pressure"].value
    before, after = reader.of(old.sheet.data), reader.of(new.sheet.data)
    for path in after | before:
        if not is_same(before.get(path), after.get(path), air):
            yield ChangedValue(path, as_written(before.get(path)), as_written(after.get(path)))


def _has_moved(before: object, after: object, scale: float = 0) -> bool:
    if isinstance(before, float | int) and isinstance(after, float | int):
        return abs(after - before) > _ROUNDING * max(abs(before), abs(after), scale)
    return before != after


def _margins(old: Review, new: Review) -> Iterator[ChangedMargin]:
    before, after = (
        {
            (case.name, point): {name: figures[name] for name in _FIGURES}
            for case in review.cases
            for point, figures in case.points.items()
        }
        for review in (old, new)
    )
    for key in after | before:
        was, now = before.get(key), after.get(key)
        if not (was and now) or any(_has_moved(was[name], now[name], 5 * (name == "margin")) for name in _FIGURES):
            yield ChangedMargin(*key, was, now)


def _weight(finding: Finding | None) -> tuple[int, int]:
    if finding is None or finding.status not in _STATUSES:
        return 0, 0
    return _STATUSES[finding.status], -SEVERITIES.index(finding.severity)


def _growth(before: Finding, after: Finding) -> float:
    """Of how far a failure is past its limit; zero if that is rounding, or has no size."""
    if before.actual is None or before.limit is None or after.actual is None or after.limit is None:
        return 0
    growth = abs(after.limit - after.actual) - abs(before.limit - before.actual)
    return growth if abs(growth) > _ROUNDING * max(abs(after.limit), abs(after.actual)) else 0


def _findings(old: Review, new: Review) -> Iterator[ChangedFinding]:
    before, after = ({(one.rule, one.case): one for one in review.findings} for review in (old, new))
    for key, either in (before | after).items():
        was, now = before.get(key), after.get(key)
        change: Literal["came", "worsened", "improved", "went"]
        if was and now and _weight(was)[0] and _weight(now)[0]:
            order = (_weight(now), _growth(was, now)), (_weight(was), 0)
            if order[0] == order[1]:
                continue
            change = "worsened" if order[0] > order[1] else "improved"
        elif _weight(was)[0] or _weight(now)[0]:
            change = "came" if _weight(now)[0] else "went"
        else:
            continue
        severity = was.severity if was and change == "went" else either.severity
        message = either.message if now else "The case is gone."
        yield ChangedFinding(*key, change, severity, was.status if was else None, now.status if now else None, message)
