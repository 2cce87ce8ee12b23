"""One review: from a tree to its operating cases, and from those to findings and a verdict."""

from collections.abc import Iterator

from reviewer.base.problems import InputError, Problem, shorten
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.cases import cases_of
from reviewer.facts.checks.balance import balances
from reviewer.facts.checks.reliance import relied_on
from reviewer.facts.core.catalogue import CATALOGUE, Definition
from reviewer.facts.core.fact import Fact, trail
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.core.working import working
from reviewer.importing.load import load_sheet
from reviewer.reading.tree import Map, Tree, fold
from reviewer.reading.validate import in_order
from reviewer.reviewing.impossible import impossible_values
from reviewer.reviewing.project import Project
from reviewer.rules.coverage import coverage_of
from reviewer.rules.findings import bare_finding
from reviewer.rules.judge import Judgement, facts_consulted, judge
from reviewer.rules.results import (
    CASE_FACTS,
    CIRCUIT_CASE_FACTS,
    CIRCUIT_POINT_FACTS,
    POINT_FACTS,
    BalanceStep,
    CaseResult,
    Review,
    Values,
)
from reviewer.rules.verdict import verdict_of
from reviewer.rules.waivers import Waivers, waiver_problems
from reviewer.rules.wording import sentence, where
from reviewer.units.display import REPORT_UNITS, Display
from reviewer.units.kinds import Kind


def open_cases(tree: Tree, project: Project, datasheet: Tree | None = None, by_schema: bool = False) -> list[Case]:
    """The cases of a sheet with nothing wrong in it; `by_schema` runs the published JSON Schema too.

    Raises InputError.
    """
    cases: list[Case] = []

    def check(sheet: Sheet) -> Iterator[Problem]:
        cases.extend(cases_of(sheet, Display(project.units or sheet.units), project.rule_figures))
        for case in cases:
            yield from impossible_values(case)
        yield from waiver_problems(sheet, project.rulebook.known, lambda: project.other_rules)
        if project.house_schema:
            from reviewer.datasheet.schema_check import house_problems

            yield from house_problems(sheet.written, project.house_schema)

    sheet = load_sheet(tree, datasheet, check)
    if by_schema:  # only now, so that a fault which both would see is reported once, in the better words
        from reviewer.datasheet.schema_check import published_problems

        if problems := list(published_problems(tree, sheet.offer is not None)):
            raise InputError(*in_order(problems))
    return cases


def invalid(file: str, error: InputError, tree: Tree | None = None) -> Review:
    """With the tag, title and vendor, if that much could be read."""

    def text(node: object, *keys: str) -> str | None:
        for key in keys:
            node = (
                next((value for name, value in node.items() if fold(name) == key), None)
                if isinstance(node, Map)
                else None
            )
        return shorten(str(node)) if isinstance(node, str) else None

    root = tree and tree.root
    review = Review(
        file, "invalid", text(root, "tag"), text(root, "title"), text(root, "pump", "vendor"), [*error.problems]
    )
    if tree:
        review.notices = list(tree.notices)
    return placed(review, tree)


def placed(review: Review, tree: Tree | None) -> Review:
    """With its row, if it is one of a list."""
    if tree and tree.cells:
        _, review.line, review.cell = tree.cells.place(())
    return review


def review_cases(cases: list[Case], project: Project, with_trail: bool = False, in_brief: bool = False) -> Review:
    """`in_brief` leaves out what a short report never shows: the words of a pass, and the published figures."""
    sheet = cases[0].sheet
    data = sheet.data
    review = Review(sheet.file, "incomplete", data.tag, data.title, data.pump.vendor, operating_cases=cases)
    waivers = Waivers(sheet, cases[0].display, project.today)
    assumptions: dict[str, None] = {}
    rules = project.rulebook.rules + (project.rulebook.of_quotation if sheet.origins or data.pump.quoted_for else ())
    for case in cases:
        judgements = [judge(rule, case) for rule in rules]
        review.findings += (
            bare_finding(one) if in_brief and one.outcome.status in ("pass", "not_applicable") else waivers.finding(one)
            for one in judgements
        )
        # The rules name the bands, so it is the one fact that the catalogue cannot give.
        case["nss_band"] = Fact(
            next((n for n, band in project.rulebook.nss_bands.items() if band.value(case) is True), None)
        )
        points = case.points()
        if not in_brief:
            facts = _values(case) | {"nss_band": case["nss_band"].value}
            at_points = {name: _values(point) for name, point in points.items()}
            review.cases.append(CaseResult(case.name, facts, at_points, _balances(case)))
        used = [*(point["margin"] for point in points.values()), *relied_on(case)]
        used += (fact for judgement in judgements for fact in facts_consulted(judgement))
        if with_trail:
            groups = _trail_groups(case, judgements)
            review.cases[-1].trail = working(case, groups)
            used += (fact for _, facts in groups for fact in facts if fact.known)
        assumptions |= dict.fromkeys(
            fact.assumption for fact in trail(f for f in used if f.is_bounded) if fact.assumption
        )
    review.waivers, review.assumptions = waivers.results([case.name for case in cases]), list(assumptions)
    review.verdict = verdict_of(review.findings, sheet.has_pump, sheet.is_confirmed)
    review.coverage, review.notices = coverage_of(review.findings, rules, cases), sheet.notices
    if data.economics.model_fields_set:
        review.lifetime_cost = cases[0]["lifetime_cost"].value
    return placed(review, sheet.tree)


def _reported(scope: Scope, with_circuit: bool = True) -> list[Definition]:
    names, more = (POINT_FACTS, CIRCUIT_POINT_FACTS) if isinstance(scope, Point) else (CASE_FACTS, CIRCUIT_CASE_FACTS)
    return [CATALOGUE[name] for name in (*names, *more * with_circuit)]


def _balances(case: Case) -> dict[str, list[BalanceStep]]:
    unit = REPORT_UNITS[Kind.PRESSURE]
    return {
        name: [BalanceStep(one.name, one.head, one.pressure and unit.from_si(one.pressure)) for one in stages]
        for name, stages in balances(case).items()
    }


def _values(scope: Scope) -> Values:
    values: Values = {}
    for definition in _reported(scope):
        value, unit = scope.of(definition).value, REPORT_UNITS.get(definition.kind)
        values[definition.name] = unit.from_si(value) if unit and value is not None else value
    return values


def _trail_groups(case: Case, judgements: list[Judgement]) -> list[tuple[str, list[Fact]]]:
    scopes: list[Scope] = [
        case,
        *sorted(case.points().values(), key=lambda point: point.name not in ("rated", "runout")),
    ]
    groups = {where(scope): [scope.of(d) for d in _reported(scope, case["has_discharge"].value)] for scope in scopes}
    groups[""] = [case["rated_flow"], *(fact for fact in groups[""] if fact is not case["atmospheric_pressure"])]
    if case is case.design and case.describes("economics"):
        groups["the cost"] = [case["yearly_energy"], case["lifetime_cost"]]
    for judgement in judgements:
        scope = judgement.outcome.scope
        facts = list(facts_consulted(judgement))
        if facts and isinstance(scope, Point) and scope.name is None:  # named, so that it keeps its working
            scope = Point(case, scope["flow"], "")
            facts = [scope.of(definition) for definition in judgement.rule.facts]
        groups.setdefault(where(scope), []).extend(facts)
    return [(sentence(heading or "the liquid, the source and the pump"), facts) for heading, facts in groups.items()]
