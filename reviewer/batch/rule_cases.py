"""A ruleset's test cases: small datasheets, with the statuses that they must get."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import Field, WithJsonSchema

from reviewer.base.problems import InputError, KeyPath, Place, Problem, quote, refusal, suggestion, undotted
from reviewer.batch.one_file import Job
from reviewer.datasheet.models import DESIGN
from reviewer.reading.parse import read_tree
from reviewer.reading.sections import SchemaVersion, Section, about
from reviewer.reading.tree import Map, Tree, fold
from reviewer.reading.validate import load
from reviewer.reviewing.project import Project
from reviewer.rules.results import Review, Status
from reviewer.rules.rulebook import find_ruleset, load_rulebook

_Mapping = Annotated[Any, WithJsonSchema({"type": ["object", "null"]})]


class RuleCase(Section):
    name: str = about("What the case shows.", "exactly on the limit", default=...)
    datasheet: _Mapping = about("A datasheet of its own, in place of the file's.", {"tag": "P-1"})
    set: dict[str, Any] = about(
        "Changes to the datasheet, by dotted path; null removes a value.", {"pump.npshr": "4 m"}, default=dict
    )
    proposal: bool = about("Review its pump as a vendor's proposal.", True, default=False)
    case: str = about("The operating case to look at.", "hot day", default=DESIGN)
    expect: Annotated[dict[str, Status], Field(min_length=1)] = about(
        "The status of each rule, by its id or, in this ruleset, its name.", {"hot-margin": "pass"}, default=...
    )


class RuleCases(Section):
    """The cases of one ruleset, kept beside it as NAME.cases.yaml."""

    schema_version: SchemaVersion = about("The format's version.", 1, default=1)
    datasheet: _Mapping = about("The datasheet that each case starts from.", {"tag": "P-1"})
    cases: Annotated[list[RuleCase], Field(min_length=1)] = about(
        "The cases.", [{"name": "sound", "expect": {"hot-margin": "pass"}}], default=...
    )


class Expectation(NamedTuple):
    place: Place
    case: str
    rule: str
    expected: Status
    got: Status
    message: str


def _files(name: str) -> tuple[Path, Path]:
    """The ruleset and its cases, given either."""
    try:
        path = find_ruleset(name)
    except ValueError as error:
        raise refusal(Place("--test"), str(error)) from None
    stem = path.stem.removesuffix(".cases")
    if stem != path.stem:
        return path.with_name(stem + path.suffix), path
    return path, path.with_name(f"{stem}.cases{path.suffix}")


def run_cases(name: str) -> Iterator[Expectation]:
    """Raises InputError if the ruleset or a case cannot be used."""
    ruleset, cases_file = _files(name)
    rulebook = load_rulebook([ruleset])
    cases, tree = load(read_tree(cases_file), RuleCases)
    # Its own rules are tested even where they are off.
    prefix = rulebook.rulesets[-1].model.name + "/"
    rules = [rule for rule in rulebook.known.values() if rule.id.startswith(prefix) or not rule.is_off]
    project = Project(rulebook._replace(rules=tuple(rules)))
    problems: list[Problem] = []
    for index, case in enumerate(cases.cases):
        try:
            review = _review(case, case.datasheet or cases.datasheet, tree, ("cases", index), project)
            for rule, expected in case.expect.items():
                yield _expectation(review, case, rule, expected, prefix, tree, ("cases", index, "expect", rule))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)


def _review(case: RuleCase, root: Any, tree: Tree, at: KeyPath, project: Project) -> Review:
    datasheet = Tree(tree.file, root or Map())
    for path, value in case.set.items():
        try:
            before, datasheet = datasheet, datasheet.changed({undotted(path): value})
            if value is None and datasheet.root == before.root:
                raise ValueError("The datasheet has no such value to remove.")
        except ValueError as error:
            raise InputError(tree.problem((*at, "set", path), str(error))) from None
    if case.proposal:
        offer = Tree(tree.file, Map()).changed({(key,): datasheet.get((key,)) for key in ("tag", "pump")})
        review = Job(project, datasheet.changed({("pump",): None})).review_tree(offer)
    else:
        review = Job(project).review_tree(datasheet)
    if review.problems:
        raise InputError(*(replace(tree.problem(at, p.message), path=p.path) for p in review.problems))
    return review


def _expectation(
    review: Review, case: RuleCase, rule: str, expected: Status, prefix: str, tree: Tree, at: KeyPath
) -> Expectation:
    findings = {fold(finding.rule): finding for finding in review.findings if fold(finding.case) == fold(case.case)}
    finding = findings.get(fold(rule if "/" in rule else prefix + rule))
    if finding is None:
        near = suggestion(prefix + rule if "/" not in rule else rule, (finding.rule for finding in findings.values()))
        raise InputError(tree.problem(at, f"No rule {quote(rule)} is judged in the case {quote(case.case)}.{near}"))
    return Expectation(tree.place(at), case.name, finding.rule, expected, finding.status, finding.message)
