"""Keeps an offer from gaining by what it leaves out."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from reviewer.datasheet.values import Values, is_same
from reviewer.facts.core.fact import Fact, Need
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.rules.bounds import Unknown
from reviewer.rules.judge import judge
from reviewer.rules.nodes import Known
from reviewer.rules.results import Review
from reviewer.rules.rule import Rule
from reviewer.rules.rulebook import Rulebook
from reviewer.rules.wording import deciding

_NAMES = {"vendor", "model", "notes", "read_from", "quoted_for"}  # not figures of the pump


class Omission(NamedTuple):
    """A figure that this offer leaves out, and with which another fails."""

    rule: Rule
    needs: tuple[Need, ...]


def applies_once_stated(rule: Rule, scope: Scope) -> bool:
    """It applies, or would if the vendor gave more figures."""
    if rule.when is None or rule.when.value(scope) is not False:
        return True
    return all(
        isinstance(clause, Known) and all(fact.of_pump for fact in clause.facts())
        for clause in deciding(rule.when, scope)
    )


def _same_place(scope: Scope, case: Case) -> Scope:
    if not isinstance(scope, Point):
        return case
    return case.point(scope.name) if scope.name else Point(case, Fact(scope["flow"].value), None)


def _failures(review: Review, rulebook: Rulebook) -> Iterator[tuple[Rule, Scope]]:
    cases = {case.name: case for case in review.operating_cases}
    for finding in review.findings:
        rule = rulebook.known[finding.rule]
        is_of_pump = rule.of_pump and not rule.is_cross_check and rule not in rulebook.of_quotation
        if finding.status == "fail" and finding.severity != "info" and is_of_pump:
            yield rule, judge(rule, cases[finding.case]).outcome.scope


def omissions(reviews: list[Review], rulebook: Rulebook) -> list[list[Omission]]:
    """For each offer. The comparison that another fails is tried on it, at the same flow."""
    # What a program has read, and nobody has confirmed, may be a misreading or another pump's sheet.
    offered = [one for one in reviews if one.operating_cases and one.sheet.is_confirmed]
    failures = [failure for review in offered for failure in _failures(review, rulebook)]
    return [list({one.rule: one for one in _omitted(review, failures)}.values()) for review in reviews]


def _omitted(review: Review, failures: list[tuple[Rule, Scope]]) -> Iterator[Omission]:
    cases = {case.name: case for case in review.operating_cases}
    told = {f.rule for f in review.findings if f.status in ("fail", "waived")}
    for rule, there in failures if cases else ():
        here = _same_place(there, cases[there.case.name])
        result = deciding(rule.require, there)[-1].value(here)
        if rule.id not in told and isinstance(result, Unknown) and applies_once_stated(rule, here):
            needs = tuple(need for need in result.needs if need.field.startswith("pump."))
            yield from [Omission(rule, needs)] if needs else ()


def _contradictions(review: Review) -> set[str]:
    """Two figures that disagree, or figures that cannot all be true of one pump."""
    found = (f for f in review.findings if f.status in ("fail", "missing", "waived"))
    return {f.rule for f in found if f.detail.is_cross_check or (f.detail.is_doubt and f.severity == "error")}


def fuller_selves(reviews: list[Review]) -> list[list[int]]:
    """For each offer, those that differ from it only by saying more, where that does not contradict the rest."""
    reader = Values()

    def figures(review: Review) -> dict[str, Any]:
        stated = reader.of(review.sheet.data.pump) if review.operating_cases else {}
        return {path: value for path, value in stated.items() if _NAMES.isdisjoint(path.split("."))}

    stated = list(map(figures, reviews))
    return [
        [
            index
            for index, (other, more) in enumerate(zip(reviews, stated, strict=True))
            if len(more) > len(own)
            and all(path in more and is_same(value, more[path]) for path, value in own.items())
            and _contradictions(other) <= _contradictions(review)
        ]
        for review, own in zip(reviews, stated, strict=True)
    ]
