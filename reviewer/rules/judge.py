"""Judges one rule in one operating case."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from reviewer.facts.checks.ranges import (
    duty_points,
    highest_point,
    overload_point,
    pump_range,
    rated_margin_points,
    whole_range,
)
from reviewer.facts.checks.smooth import more_points, smooth_twin
from reviewer.facts.core.fact import Fact, Need
from reviewer.facts.core.scope import Case, Scope
from reviewer.facts.operation.control import control
from reviewer.facts.operation.duty import is_stalled
from reviewer.rules import wording
from reviewer.rules.bounds import Unknown, unknown_from
from reviewer.rules.nodes import Comparison, Node
from reviewer.rules.results import Status
from reviewer.rules.rule import Rule

_WEIGHT = {"fail": 3, "missing": 2, "pass": 1, "not_applicable": 0}


@dataclass(slots=True)
class Outcome:
    status: Status
    scope: Scope
    needs: tuple[Need, ...] = ()
    may_fail: bool = False  # it is missing, and the file's own figures show that it may well be a failure


@dataclass(slots=True)
class Judgement:
    rule: Rule
    outcome: Outcome  # the worst
    unchecked: Outcome | None = None  # missing data elsewhere in the range, which a failure hides
    is_bounded: bool = True  # false if, somewhere in the range, it fails by an unknown amount


def judge(rule: Rule, case: Case) -> Judgement:
    """An error that hangs on the shape of the curve between its points is neither passed nor found."""
    found = _judge(rule, case)
    status = found.outcome.status
    well, ill = ("pass", "fail") if rule.model.unmet == "fail" else ("not_applicable", "missing")
    can_turn = status == well or (status == "fail" and rule.topic == "duty")
    if can_turn and rule.reads_curve and (twin := case.once(smooth_twin)) is not None:
        other = _judge(rule, twin).outcome
        if {status, other.status} == {well, ill}:
            return Judgement(rule, Outcome("missing", found.outcome.scope, (more_points(other.scope),), True))
    return found


def _judge(rule: Rule, case: Case) -> Judgement:
    if rule.of_pump and not case.has_pump:
        return Judgement(rule, Outcome("not_applicable", case))
    if rule.model.at and is_stalled(case):
        return Judgement(rule, Outcome("not_applicable", case))
    outcomes = [_outcome(rule, point) for point in points_judged(rule, case)]
    if len(outcomes) < 2 and not (outcomes and rule.is_over_range):
        return Judgement(rule, outcomes[0] if outcomes else Outcome("not_applicable", case))
    status = max((outcome.status for outcome in outcomes), key=_WEIGHT.__getitem__)
    alike = [outcome for outcome in outcomes if outcome.status == status]
    is_measured = status in ("pass", "fail") and len(alike) > 1
    worst = max(alike, key=lambda o: shortfall(rule, o.scope)) if is_measured else alike[-1]
    if status == "missing":
        worst = Outcome(status, worst.scope, tuple({need.field: need for o in alike for need in o.needs}.values()))
    missing = next((outcome for outcome in outcomes if outcome.status == "missing"), None)
    if status != "fail":
        return Judgement(rule, worst)
    is_bounded = not rule.comparison or all(wording.measure(rule.comparison, o.scope).is_exact for o in alike)
    return Judgement(rule, worst, missing, is_bounded)


def _outcome(rule: Rule, scope: Scope) -> Outcome:
    applies = rule.when.value(scope) if rule.when else True
    if applies is False:
        return Outcome("not_applicable", scope)
    met = rule.require.value(scope)
    if met is True:
        return Outcome("pass", scope)
    if met is False and applies is True and rule.model.unmet == "fail":
        return Outcome("fail", scope)
    if met is False and rule.model.unmet == "missing":
        met = Unknown(tuple(need for fact in rule.require.facts() for need in scope.of(fact).needs))
    return Outcome("missing", scope, unknown_from(met, applies).needs)


def governing(clauses: list[Node]) -> Comparison | None:
    last = clauses[-1]
    return last if isinstance(last, Comparison) and last.is_ordering else None


def shortfall(rule: Rule, scope: Scope) -> float:
    """How far past its limit a settled requirement is, in SI."""
    comparison = rule.comparison or governing(wording.deciding(rule.require, scope))
    if comparison is None:
        return 0.0
    as_required = comparison.value(scope) is rule.require.value(scope)  # not so under a `not`
    return wording.measure(comparison, scope).shortfall * (1 if as_required else -1)


def points_judged(rule: Rule, case: Case) -> Sequence[Scope]:
    """Where the rule's `at` sends it."""
    match rule.model.at:
        case None:
            return [case]
        case "range":
            return case.once(pump_range if rule.needs_curve else whole_range)
        case "duty":
            return case.once(duty_points)
        case "highest":
            return [case.once(highest_point)]
        case "overload":
            return [case.once(overload_point)]
        case "rated" if rule.of_margin:
            return case.once(rated_margin_points)
        case "operating" if not control(case).settles():
            return []
        case name:
            return [case.point(name)]


def facts_consulted(judgement: Judgement) -> Iterator[Fact]:
    """Those that have been worked out for it; a settled condition leaves the rest alone."""
    rule, scope = judgement.rule, judgement.outcome.scope
    if judgement.outcome.status != "not_applicable":
        for definition in rule.facts:
            if (fact := scope.get(definition.name)) is not None:
                yield fact
