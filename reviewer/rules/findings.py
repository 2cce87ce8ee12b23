"""Words a judgement as a finding, and finds the line that is to blame."""

from collections.abc import Iterator

from reviewer.base.problems import KeyPath, Place, dotted, undotted
from reviewer.facts.checks.margins import question_on_margin
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.fact import Need, paths, trail
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.operation.duty import is_stalled
from reviewer.rules import wording
from reviewer.rules.judge import Judgement, Outcome, governing, points_judged
from reviewer.rules.nodes import Name, Node
from reviewer.rules.results import Detail, Finding
from reviewer.rules.rule import PLACEHOLDER, SIDES, Rule
from reviewer.units.display import REPORT_UNITS
from reviewer.units.kinds import Kind


def bare_finding(judgement: Judgement) -> Finding:
    """Its status alone, for a report that only counts it."""
    rule, case = judgement.rule, judgement.outcome.scope.case
    return Finding(rule.id, judgement.outcome.status, rule.severity, case.name, "", case.sheet.file, None)


def finding_of(rule: Rule, outcome: Outcome) -> Finding:
    status, scope = outcome.status, outcome.scope
    case = scope.case
    finding = Finding(rule.id, status, rule.severity, case.name, "", case.sheet.file, None)
    if status == "not_applicable":
        _not_applicable(finding, rule, scope)
        place = case.once(_place_of_tag)
    else:
        place = _missing(finding, rule, outcome) if status == "missing" else _checked(finding, rule, scope)
        if isinstance(scope, Point):
            flow = scope["flow"].value
            finding.point, finding.flow = (scope.name, None if flow is None else REPORT_UNITS[Kind.FLOW].from_si(flow))
    finding.file, finding.line, finding.cell = place
    return finding


def _place_of_tag(case: Case) -> Place:
    return (case.sheet.offer or case.sheet.tree).place(("tag",))


def _flow(scope: Scope) -> float | None:
    return scope["flow"].value if isinstance(scope, Point) else None


def _not_applicable(finding: Finding, rule: Rule, scope: Scope) -> None:
    reason = "no pump is chosen yet"
    if rule.model.at and is_stalled(scope.case):
        reason = "the pump delivers nothing in this case"
    elif rule.model.at and not points_judged(rule, scope.case):
        reason = "only a pump with a described discharge, no control valve and no drive has an operating point"
    elif rule.when and (scope.case.has_pump or not rule.of_pump):
        reason = wording.word_clauses(wording.telling(wording.deciding(rule.when, scope), scope), scope)
    finding.message, finding.detail = f"Does not apply: {reason}.", Detail(rule.of_pump)


def _filled(text: str | None, rule: Rule, scope: Scope, sides: tuple[str, ...] = ()) -> str:
    def figure(name: str) -> str:
        if name in rule.placeholders:
            return wording.figure(rule.placeholders[name], scope)
        return sides[SIDES.index(name)].lstrip("<>≤≥ ") if sides else "unknown"

    return PLACEHOLDER.sub(lambda name: figure(name[1]), text or "")


def _checked(finding: Finding, rule: Rule, scope: Scope) -> Place:
    holds, at = finding.status == "pass", wording.where(scope)
    clauses = wording.telling(wording.deciding(rule.require, scope), scope)
    comparison = governing(clauses)
    remark = "" if holds else _filled(rule.model.message, rule, scope)
    if comparison and comparison.value(scope) is holds:
        measured = wording.measure(comparison, scope)
        worded = wording.word_comparison(comparison, scope, measured, holds)
        context = wording.word_clauses(clauses[:-1], scope)
        text = f"{context}{'; ' if context else ''}{worded.result}; {worded.requirement}. {worded.gap}"
        if context and wording.bracket(clauses[-2], comparison):
            text = wording.word_clauses(clauses, scope) + "."
        unit = REPORT_UNITS[comparison.compared.kind]
        finding.actual, finding.limit = unit.from_si(measured.actual), unit.from_si(measured.limit)
        finding.unit = unit.label
        is_of_npsha = isinstance(worded.subject, Name) and worded.subject.definition is CATALOGUE["npsha"]
        is_plain_margin = rule.of_margin and is_of_npsha and not context
        brief = f"{worded.requirement}. {worded.gap}" if is_plain_margin and not remark else ""
        finding.detail = Detail(
            rule.of_pump,
            rule.of_margin,
            measured.shortfall,
            measured.is_exact,
            worded.extra_decimals,
            _flow(scope),
            worded.gap,
            brief,
            worded.compared,
        )
    else:
        text = wording.word_clauses(clauses, scope) + "."
        wants_curve = all(definition.tells_of_curve for definition in rule.require.facts())
        finding.detail = Detail(
            rule.of_pump, rule.of_margin, flow=_flow(scope), wants_curve=wants_curve and rule.of_pump
        )
    if holds and rule.is_over_range:
        at = (
            f"{_span(rule, scope.case)}, at worst {at},"
            if len(points_judged(rule, scope.case)) > 1
            else f"{at}, the only flow checked,"
        )
    if rule.model.says and not holds:
        text = _filled(rule.model.says, rule, scope, finding.detail.compared)
    finding.message = wording.sentence(at, text, remark)
    if not holds and rule.of_margin and (question := question_on_margin(scope.case)):
        finding.message += f" {question}"
        finding.detail = finding.detail._replace(remark=question)
    if rule.is_cross_check and not holds:
        finding.detail = finding.detail._replace(is_cross_check=True)
    return scope.case.sheet.place(next(_blamed(rule, clauses, scope), ("tag",)))


def _span(rule: Rule, case: Case) -> str:
    flows = [point["flow"].value for point in points_judged(rule, case) if point["flow"].known] or [0.0]
    return f"from {case.display.number(flows[0], Kind.FLOW)} to {case.show(flows[-1], Kind.FLOW)}"


def _blamed(rule: Rule, clauses: list[Node], scope: Scope) -> Iterator[KeyPath]:
    """The values that a result rests on: first what this case changes, or for a vendor, the pump."""
    case = scope.case
    definitions = [definition for clause in reversed(clauses) for definition in clause.facts()] + list(rule.facts)
    definitions[:0] = [CATALOGUE[definition.blames] for definition in definitions if definition.blames]
    if case.changes and not (rule.of_pump and case.sheet.offer):
        facts = (scope.of(definition) for definition in definitions)
        yield from (fact.path for fact in trail(facts) if fact.path and fact.path[0] == "cases")
    if rule.of_pump:
        of_pump = (scope.of(definition) for definition in definitions if definition.of_pump)
        yield from (path for fact in of_pump for path in paths(fact) if path[0] == "pump")
        yield ("pump",)
    yield from (path for definition in definitions for path in paths(scope.of(definition)))


def _missing(finding: Finding, rule: Rule, outcome: Outcome) -> Place:
    scope, needs = outcome.scope, outcome.needs
    case = scope.case
    is_grave = outcome.may_fail and "if_missing" not in rule.draft.overrides
    finding.severity = rule.severity if is_grave else rule.if_missing
    if rule.model.unmet == "missing" and not needs and (doubted := _doubted(finding, rule, scope)):
        return doubted
    finding.needs = list(dict.fromkeys(need.field for need in needs if need.field))
    remark = _filled(rule.model.message, rule, scope) if rule.model.unmet == "missing" else ""
    wanted = f": needs {', '.join(finding.needs)}." if finding.needs else "."
    reasons = [_reason(why, needs) for why in dict.fromkeys(need.why for need in needs) if why]
    finding.message = wording.sentence(f"not checked {wording.where(scope)}".rstrip() + wanted, *reasons, remark)
    places = tuple(_place_of_need(case, field) for field in finding.needs)
    finding.detail = Detail(rule.of_pump, rule.of_margin, reasons=needs, places=places, remark=remark)
    return places[0] if places else case.sheet.place(("tag",))


def _doubted(finding: Finding, rule: Rule, scope: Scope) -> Place | None:
    """The figures are there, but cannot be taken as they are. It needs those that it rests on, corrected."""
    if rule.require.value(scope) is not False:
        return None
    place = _checked(finding, rule, scope)
    blamed = _blamed(rule, wording.deciding(rule.require, scope), scope)
    fields = (dotted(path[: 2 if path[1] == "curve" else None]) for path in blamed if path[0] == "pump" and path[1:])
    finding.needs = list(dict.fromkeys(fields))
    reasons = tuple(Need(field, finding.message) for field in finding.needs or [""])
    places = tuple(_place_of_need(scope.case, field) for field in finding.needs)
    finding.detail = Detail(rule.of_pump, reasons=reasons, places=places, is_doubt=True)
    return place


def _reason(why: str, needs: tuple[Need, ...]) -> str:
    """With the fields that it is about, if others are needed too."""
    fields = dict.fromkeys(need.field for need in needs if need.field and need.why == why)
    others = any(need.field and need.field not in fields for need in needs)
    return f"On {', '.join(fields)}: {why}" if fields and others else why


def _place_of_need(case: Case, field: str) -> Place:
    """Where the value would be written."""
    path = undotted(field)
    in_case = case.changes and (case.lost(field) or case.sheet.tree.get((*case.path, *path[:2])) is not None)
    return case.sheet.place((*case.path, *path) if in_case else path)
