"""Applies a datasheet's waivers, each only as far as it reaches."""

import datetime
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from reviewer.base.choices import SEVERITIES
from reviewer.base.files import real
from reviewer.base.paths import beside, is_unsafe
from reviewer.base.problems import Problem, quote, suggestion
from reviewer.datasheet.models import DESIGN, Waiver
from reviewer.datasheet.sheet import Sheet
from reviewer.reading.tree import fold
from reviewer.rules.findings import finding_of
from reviewer.rules.judge import Judgement
from reviewer.rules.results import Finding, WaiverResult
from reviewer.rules.rule import Rule
from reviewer.units.display import Display
from reviewer.units.kinds import Kind, same
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Measure
from reviewer.units.table import find_unit

_ANY = (0, 1e15)
_ALSO_BARE = (Kind.NSS, Kind.DIAMETERS)


def _allowed_deviation(text: str, rule: Rule) -> float:
    """Raises ValueError."""
    if rule.comparison is None:
        raise ValueError(f"{rule.id} is not one comparison, so its deviation has no size. Remove max_deviation.")
    kind = rule.comparison.compared.kind
    split = split_number(text)
    if kind is Kind.TEMPERATURE and split and (found := find_unit(split[1], (kind,))):
        return split[0].value * found[0].size  # a step, not a reading
    kinds = (kind, Kind.NUMBER) if kind in _ALSO_BARE else (kind.measured_as,)
    return Measure(dict.fromkeys(kinds, _ANY)).read(text).value


def waiver_problems(
    sheet: Sheet, in_force: Mapping[str, Rule], others: Callable[[], Mapping[str, Rule]]
) -> Iterator[Problem]:
    """`others` gives the rules that exist but were left out of this run: a waiver for one is just unused."""
    for index, waiver in enumerate(sheet.data.waivers or ()):
        for term in ("max_deviation", "expires", "case"):
            if term in waiver.model_fields_set and getattr(waiver, term) is None:
                message = "Give this a value, or remove it: left open, it would not limit the waiver."
                yield sheet.problem(("waivers", index, term), message)
        rule = _find(waiver.rule, in_force) or _find(waiver.rule, others())
        if rule is None:
            near = suggestion(waiver.rule, [*in_force, *others()])
            yield sheet.problem(("waivers", index, "rule"), f"There is no rule {quote(waiver.rule)}.{near}")
        elif waiver.max_deviation:
            try:
                _allowed_deviation(waiver.max_deviation, rule)
            except ValueError as error:
                yield sheet.problem(("waivers", index, "max_deviation"), str(error))


def _find(name: str, rules: Mapping[str, Rule]) -> Rule | None:
    return next((rule for rule in rules.values() if fold(rule.id) == fold(name)), None)


@dataclass
class _Tracked:
    waiver: Waiver
    index: int
    is_lost: bool = False  # its proposal does not exist
    applied: bool = False
    lapses: list[str] = field(default_factory=list)
    misses: list[str] = field(default_factory=list)


class Waivers:
    def __init__(self, sheet: Sheet, display: Display, today: datetime.date) -> None:
        self.sheet, self.display, self.today = sheet, display, today
        self._tracked: list[_Tracked] = []
        for index, waiver in enumerate(sheet.data.waivers or ()):
            proposal = waiver.proposal and self._file(waiver.proposal)
            if proposal is None and waiver.proposal:
                lost = f"There is no proposal {quote(waiver.proposal)}."
                self._tracked.append(_Tracked(waiver, index, misses=[lost], is_lost=True))
            # A waiver for another vendor's offer is none of this review's business.
            elif not proposal or (sheet.offer and proposal == real(Path(sheet.offer.file))):
                self._tracked.append(_Tracked(waiver, index))

    def _file(self, proposal: str) -> Path | None:
        try:
            return None if is_unsafe(proposal) else real(beside(self.sheet.tree.file, proposal), must_exist=True)
        except (OSError, ValueError, RuntimeError):
            return None

    def finding(self, judgement: Judgement) -> Finding:
        rule = judgement.rule
        finding = finding_of(rule, judgement.outcome)
        is_waived = self._waive(finding, rule, judgement.is_bounded)
        if not (
            judgement.unchecked and (is_waived or SEVERITIES.index(rule.if_missing) < SEVERITIES.index(rule.severity))
        ):
            return finding
        # Part of the range was never checked, and that weighs more than the failure. One finding must tell of both.
        unchecked = finding_of(rule, judgement.unchecked)
        if self._waive(unchecked, rule):
            finding.message += f" {unchecked.message}"
            return finding
        unchecked.message += f" {finding.message}"
        unchecked.detail = unchecked.detail._replace(remark=finding.message)
        return unchecked

    def _waive(self, finding: Finding, rule: Rule, is_bounded: bool = True) -> bool:
        if finding.status not in ("fail", "missing"):
            return False
        for tracked in self._tracked:
            waiver = tracked.waiver
            if fold(waiver.rule) != fold(rule.id) or (waiver.case and fold(waiver.case) != fold(finding.case)):
                continue
            if tracked.is_lost:
                continue
            if waiver.covers != finding.status:
                tracked.misses.append(
                    "It covers a failure, not missing data."
                    if waiver.covers == "fail"
                    else "It covers missing data only."
                )
            elif rule.of_pump and self.sheet.offer and not waiver.proposal:
                tracked.misses.append("To cover a vendor's pump it must name the proposal.")
            elif lapse := self._expiry(waiver) or self._outgrown(waiver, finding, rule, is_bounded):
                tracked.lapses.append(lapse)
            else:
                tracked.applied, finding.status = True, "waived"
                finding.message += f" Waived: {_terms(waiver)}"
                return True
        return False

    def _expiry(self, waiver: Waiver) -> str | None:
        return f"It expired on {waiver.expires}." if waiver.expires and self.today > waiver.expires else None

    def _outgrown(self, waiver: Waiver, finding: Finding, rule: Rule, is_bounded: bool) -> str | None:
        if not (waiver.max_deviation and rule.comparison):
            return None
        allowed, deviation = _allowed_deviation(waiver.max_deviation, rule), finding.detail.shortfall
        in_case = "" if finding.case == DESIGN else f" in the case {quote(finding.case)}"
        if not (finding.detail.is_exact and is_bounded):
            return f"The size of the deviation{in_case} is not known."
        if deviation < allowed or same(deviation, allowed):
            return None
        kind = rule.comparison.compared.kind
        shown = self.display.gap(deviation, kind, self.display.extra_decimals(deviation, allowed, kind))
        return f"The deviation{in_case} is {shown}, more than its max_deviation."

    def results(self, cases: list[str]) -> list[WaiverResult]:
        results = []
        for tracked in self._tracked:
            waiver = tracked.waiver
            why = self._expiry(waiver) or next(iter(tracked.lapses), "")
            state: Literal["applied", "lapsed", "unused"] = (
                "lapsed" if why else "applied" if tracked.applied else "unused"
            )
            if state == "unused" and waiver.case and fold(waiver.case) not in map(fold, cases):
                why = f"There is no case {quote(waiver.case)}.{suggestion(waiver.case, cases)}"
            elif state == "unused":
                why = next(iter(tracked.misses), "No finding needs it.")
            place = self.sheet.place(("waivers", tracked.index))
            results.append(WaiverResult(waiver.rule, state, f"{why} {_terms(waiver)}".lstrip(), place.file, place.line))
        return results


def _terms(waiver: Waiver) -> str:
    terms = [f"approved by {waiver.approved_by}"]
    terms += [f"up to {waiver.max_deviation} past the limit"] if waiver.max_deviation else []
    terms += [f"until {waiver.expires}"] if waiver.expires else []
    return f"“{waiver.reason}” ({', '.join(terms)})."
