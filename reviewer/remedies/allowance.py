"""What the rules in force would just accept, solved from the rules themselves."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from reviewer.facts.checks.ranges import highest_point
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.rules.rule import Rule

_HEADS = (1e-6, 1e4)  # m
_NSS = (100.0, 1e6)
_HALVINGS = 48
# Costly, and the same whatever NPSHa or NPSHr is tried.
_KEPT = ("npsha", "npshr", "friction_loss", "other_friction", "fouling_loss")


class Allowance(NamedTuple):
    value: float
    rule: Rule  # the one that sets it


def margin_rules(point: Point, rules: Iterable[Rule]) -> list[Rule]:
    places = [point.name, "range", *(["duty"] if point.name not in (None, "runout") else [])]
    places += ["rated"] if point.name == "operating" else []
    places += ["highest"] if point.name == point.case.once(highest_point).name else []
    places += ["overload"] if point["flow"].value == point["overload_flow"].value else []
    return [rule for rule in rules if rule.of_margin and rule.model.at in places]


def _refuses(rule: Rule, scope: Scope, can_pass: bool) -> bool:
    """A rule that may apply, or may fail, counts: a limit that is too tight is the safe error."""
    met = rule.require.value(scope)
    return (met is not True if can_pass else met is False) and (
        rule.when is None or rule.when.value(scope) is not False
    )


def _edge(rules: list[Rule], scope_with: Callable[[float], Scope], good: float, bad: float) -> Allowance | None:
    """The value nearest `bad` that no rule refuses; None if even `bad` is accepted."""
    found = None
    for rule in rules:
        refuses = partial(_refuses, rule, can_pass=rule.require.value(scope_with(good)) is True)
        if refuses(scope_with(bad)):
            accepted = good
            for _ in range(_HALVINGS):
                middle = (accepted + bad) / 2
                accepted, bad = (accepted, middle) if refuses(scope_with(middle)) else (middle, bad)
            found, bad = Allowance(accepted, rule), accepted
    return found


def _trying(point: Point, name: str) -> Callable[[float], Scope]:
    def scope_with(value: float) -> Scope:
        trial = Point(point.case, point["flow"], point.name)
        trial.update({kept: point[kept] for kept in _KEPT} | {name: Fact(value)})
        return trial

    return scope_with


def most_npshr(point: Point, rules: Iterable[Rule]) -> Allowance | None:
    """Next to zero if no pump would do."""
    return _edge(margin_rules(point, rules), _trying(point, "npshr"), *_HEADS) if point["npsha"].known else None


def least_npsha(point: Point, rules: Iterable[Rule]) -> Allowance | None:
    if not point["npshr"].known:
        return None
    return _edge(margin_rules(point, rules), _trying(point, "npsha"), _HEADS[1], -_HEADS[1])


def most_nss(case: Case, rules: Iterable[Rule]) -> Allowance | None:
    def scope_with(value: float) -> Scope:
        trial = Point(case, case["rated_flow"], "rated")
        trial["nss"] = Fact(value)
        return trial

    caps = [rule for rule in rules if any(fact.name == "nss" for fact in rule.require.facts())]
    return _edge(caps, scope_with, *_NSS)
