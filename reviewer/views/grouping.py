"""Arranges findings for a reader: each thing once, worst first."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from reviewer.base.choices import SEVERITIES, Severity
from reviewer.base.problems import Place
from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import label_of
from reviewer.facts.core.fact import Need
from reviewer.rules.results import Finding, Review

_CURVE = "pump.curve"
_NO_CURVE = Need(
    _CURVE,
    "The pump has no curve.",
    "Send the curves of head, NPSH3 and efficiency against flow, from shut-off to beyond our runout flow.",
)


class Merged(NamedTuple):
    """A finding that is the same in several cases."""

    finding: Finding
    cases: list[str]
    in_cases: str  # "case hot day", or nothing where the file has only one

    @property
    def place(self) -> Place:
        return self.finding.place


class Story(NamedTuple):
    """A failure, and the other margin rules that fail for the same lack of NPSH."""

    lead: Merged
    also: list[Merged]


@dataclass
class Gap:
    """Fields that would settle the same rules."""

    fields: list[str]
    place: Place
    severity: Severity
    is_doubt: bool = False  # they are given, and cannot be believed
    reasons: dict[str, None] = field(default_factory=dict)
    needs: dict[Need, None] = field(default_factory=dict)
    rules: dict[str, None] = field(default_factory=dict)
    cases: dict[str, None] = field(default_factory=dict)
    in_cases: str = ""

    @property
    def labels(self) -> list[str]:
        return [in_sentence(label_of(name)) for name in self.fields]


def name_cases(cases: Iterable[str], review: Review) -> str:
    names = list(cases)
    if len(review.operating_cases) == 1:
        return ""
    if len(names) == len(review.operating_cases):
        return "every case"
    return f"case {names[0]}" if len(names) == 1 else "cases " + "; ".join(names)


def rank(finding: Finding) -> int:
    return SEVERITIES.index(finding.severity)


def merged(review: Review, *statuses: str) -> list[Merged]:
    """The findings of these statuses, worst first."""
    alike: dict[tuple[str, str, str], list[Finding]] = {}
    for finding in review.findings:
        if finding.status in statuses:
            alike.setdefault((finding.rule, finding.status, finding.message), []).append(finding)
    groups = sorted(alike.values(), key=lambda same: (rank(same[0]), same[0].status != "fail"))
    return [Merged(same[0], cases := [f.case for f in same], name_cases(cases, review)) for same in groups]


def _lacks_curve(review: Review) -> bool:
    """No curve at all is given, and a check that counts is waiting for one."""
    waits = (f.status == "missing" and f.severity != "info" and _CURVE in f.needs for f in review.findings)
    return bool(review.operating_cases) and not review.sheet.data.pump.curve and any(waits)


def stories(review: Review) -> list[Story]:
    causes: dict[object, list[Merged]] = {}
    for index, failure in enumerate(merged(review, "fail")):
        if failure.finding.detail.wants_curve and _lacks_curve(review):
            continue  # its gap says so
        causes.setdefault(tuple(failure.cases) if failure.finding.detail.of_margin else index, []).append(failure)

    def worst_first(failure: Merged) -> tuple[int, bool, bool, float]:
        detail, weight = failure.finding.detail, rank(failure.finding)
        comes_first = detail.is_cross_check and not weight  # until it is mended, no other figure can be trusted
        return weight, not comes_first, not detail.of_margin, -detail.shortfall if detail.of_margin else 0

    told = (sorted(failures, key=worst_first) for failures in causes.values())
    return sorted((Story(lead, also) for lead, *also in told), key=lambda story: worst_first(story.lead))


def gaps(review: Review, severities: Iterable[Severity]) -> list[Gap]:
    """What could not be checked, by the field that would settle it."""
    by_field, lacks_curve = dict[str, Gap](), _lacks_curve(review)
    for finding in sorted((f for f in review.findings if f.status == "missing" and f.severity in severities), key=rank):
        detail = finding.detail
        wanted = list(zip(finding.needs, detail.places, strict=True)) or [("", finding.place)]
        for name, place in wanted:
            needs = [need for need in detail.reasons if need.field in (name, "")]
            if lacks_curve and not detail.is_doubt and name.startswith((_CURVE, "pump.bep")) and "max" not in name:
                name, needs = _CURVE, [_NO_CURVE]  # the curve would give the BEP too
            key = f"{finding.rule} {name}" if detail.is_doubt else name or finding.rule
            gap = by_field.setdefault(key, Gap([name] if name else [], place, finding.severity, detail.is_doubt))
            whys = [need.why for need in needs]
            gap.needs |= dict.fromkeys(needs)
            gap.reasons |= dict.fromkeys(filter(None, [*whys, detail.remark if name == wanted[0][0] else ""]))
            gap.rules[finding.rule] = gap.cases[finding.case] = None
    if lacks_curve and _CURVE in by_field:
        failed = (f.rule for f in review.findings if f.status == "fail" and f.detail.wants_curve)
        by_field[_CURVE].rules |= dict.fromkeys(failed)
    together: dict[object, Gap] = {}
    for gap in by_field.values():
        first = together.setdefault((tuple(gap.rules), tuple(gap.cases), gap.place.file), gap)
        if first is not gap:
            first.fields += gap.fields
            first.reasons |= gap.reasons
            first.needs |= gap.needs
        first.in_cases = name_cases(first.cases, review)
    return list(together.values())
