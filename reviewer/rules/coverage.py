"""What a verdict covers: a state for each topic."""

from collections.abc import Iterable
from functools import cache

from reviewer.base.choices import TOPICS, Topic
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.duty import is_stalled
from reviewer.rules.results import Coverage, Finding
from reviewer.rules.rule import Rule

# A topic's question is answered only by a rule that requires something of one of these. The others can only fail it.
_ASKED_OF = {
    "cavitation": {"npshr", "margin", "margin_ratio", "pressure_margin"},
    "duty": {"head", "speed_needed"},
    "range": {"bep_ratio"},
    "driver": {"driver_power"},
    "pressure": {"mawp"},
    "piping": {"velocity", "straight_run", "discharge_velocity", "submergence"},
}


@cache
def _asks(rule: Rule) -> bool:
    names = _ASKED_OF.get(rule.topic)
    return names is None or any(fact.name in names for fact in rule.require.facts())


def _must_answer(topic: Topic, case: Case) -> bool:
    if topic == "duty":
        return not (case["transient"].value or case["turned_down"].value)
    return case is case.design or (topic in ("cavitation", "driver", "pressure") and not is_stalled(case))


def coverage_of(findings: Iterable[Finding], rules: Iterable[Rule], cases: list[Case]) -> dict[Topic, Coverage]:
    by_id = {rule.id: rule for rule in rules}
    judged: dict[Topic, list[tuple[Finding, Rule]]] = {topic: [] for topic in TOPICS}
    for finding in findings:
        if finding.status != "not_applicable":
            judged[by_id[finding.rule].topic].append((finding, by_id[finding.rule]))
    return {topic: _state(topic, judged[topic], cases) for topic in TOPICS}


def _state(topic: Topic, judged: list[tuple[Finding, Rule]], cases: list[Case]) -> Coverage:
    if any(finding.status == "fail" and finding.severity == "error" for finding, _ in judged):
        return "fail"
    asked = [finding for finding, rule in judged if _asks(rule)]
    lacking = (
        finding.severity == "error" or (asked and rule.severity == "error")
        for finding, rule in judged
        if finding.status == "missing"
    )
    if any(lacking):
        return "missing"
    answered = {finding.case for finding in asked if finding.status != "missing"}
    if not answered or any(case.name not in answered and _must_answer(topic, case) for case in cases):
        return "not_checked"
    remarks = (one.status == "waived" or (one.status != "pass" and one.severity == "warning") for one, _ in judged)
    return "comments" if any(remarks) else "pass"
