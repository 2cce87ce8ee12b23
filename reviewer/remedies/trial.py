"""Reviews a datasheet with some of its values changed."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from typing import Any

from pydantic import ValidationError

from reviewer.base.problems import KeyPath
from reviewer.datasheet.faults import faults_of
from reviewer.datasheet.models import Datasheet
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.cases import cases_like
from reviewer.facts.core.scope import Case
from reviewer.reviewing.impossible import impossible_values
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import review_cases
from reviewer.rules.judge import judge
from reviewer.rules.results import Review, Status
from reviewer.rules.rule import Rule
from reviewer.rules.waivers import Waivers

Changes = dict[KeyPath, Any]  # text; None, to remove a value; or the points of a curve
Statuses = dict[tuple[str, str], Status]  # by rule and case
ON_CURVE = ""


def changed(sheet: Sheet, changes: Changes) -> Sheet | None:
    """None if it is not valid. Only the sections that change are read again; the trees keep their lines."""
    sections = {name: getattr(sheet.data, name) for name in sheet.data.model_fields_set}
    for name in {str(path[0]) for path in changes}:
        tree = sheet.offer if sheet.offer and name == "pump" else sheet.tree
        sections[name] = tree.changed({path: changes[path] for path in changes if path[0] == name}).root[name]
    if sheet.offer and sheet.data.pump.sealless and isinstance(sections["pump"], dict):
        sections["pump"] = sections["pump"] | {"sealless": True}  # it may be the purchaser who says so
    try:
        data = Datasheet.model_validate(sections, strict=True)
    except ValidationError:
        return None
    return None if any(faults_of(data)) else sheet._replace(data=data)


def _cases(design: Case, changes: Changes) -> list[Case]:
    """None at all if the changed datasheet is not valid."""
    sheet = changed(design.sheet, changes)
    cases = cases_like(design, sheet) if sheet else []
    return [] if any(any(impossible_values(case)) for case in cases) else cases


def reviewed(design: Case, changes: Changes, project: Project) -> Review | None:
    cases = _cases(design, changes)
    return review_cases(cases, project, in_brief=True) if cases else None


def on_curve(case: Case) -> Status:
    return "pass" if case["runout_flow"].known and case.point("runout")["npshr"].known else "missing"


def statuses(design: Case, changes: Changes, project: Project, rules: Iterable[Rule]) -> Statuses | None:
    """None if the changed datasheet is not valid. Under `ON_CURVE` is whether the runout is still on the curve."""
    cases, found = _cases(design, changes), Statuses()
    if not cases:
        return None
    waivers = Waivers(cases[0].sheet, design.display, project.today)
    for case in cases:
        found[ON_CURVE, case.name] = on_curve(case)
        for rule in rules:
            judgement = judge(rule, case)
            found[rule.id, case.name] = (
                waivers.finding(judgement).status if case.sheet.data.waivers else judgement.outcome.status
            )
    return found


def first_step(steps: int, holds: Callable[[int], bool]) -> int:
    """The least n from 1 to `steps` from which on `holds`; one more than `steps` if there is none."""
    reach = 4
    while reach < steps and not holds(reach):  # most answers are small
        reach *= 4
    return bisect_left(range(min(reach, steps) + 1), True, lo=reach // 4 + 1 if reach > 4 else 1, key=holds)
