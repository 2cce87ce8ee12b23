"""Reviews a datasheet with some of its values changed."""

from bisect import bisect_left
from collections.abc import Callable, Iterable

from reviewer.base.problems import InputError, KeyPath
from reviewer.datasheet.load import load_sheet
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.cases import cases_of
from reviewer.facts.core.scope import Case
from reviewer.facts.impossible import impossible_values
from reviewer.reviewing.project import Project
from reviewer.rules.judge import judge
from reviewer.rules.results import Status
from reviewer.rules.rule import Rule
from reviewer.rules.waivers import Waivers

Changes = dict[KeyPath, str | None]
Statuses = dict[tuple[str, str], Status]  # by rule and case


def changed(sheet: Sheet, changes: Changes) -> Sheet:
    """Raises InputError."""
    if sheet.offer is None:
        return load_sheet(sheet.tree.changed(changes))
    of_pump = {path: value for path, value in changes.items() if path[0] == "pump"}
    of_system = {path: value for path, value in changes.items() if path not in of_pump}
    return load_sheet(sheet.offer.changed(of_pump), sheet.tree.changed(of_system))


def statuses(design: Case, changes: Changes, project: Project, rules: Iterable[Rule]) -> Statuses | None:
    """None if the changed datasheet is not valid."""
    sheet, display = design.sheet, design.display
    try:
        sheet = changed(sheet, changes)
    except InputError:
        return None
    waivers, found = Waivers(sheet, display, project.today), {}
    for case in cases_of(sheet, display):
        if any(impossible_values(case)):
            return None
        for rule in rules:
            judgement = judge(rule, case)
            found[rule.id, case.name] = (
                waivers.finding(judgement).status if sheet.data.waivers else judgement.outcome.status
            )
    return found


def first_step(steps: int, holds: Callable[[int], bool]) -> int:
    """The least n from 1 to `steps` from which on `holds`; one more than `steps` if there is none."""
    reach = 4
    while reach < steps and not holds(reach):  # most answers are small
        reach *= 4
    return bisect_left(range(min(reach, steps) + 1), True, lo=reach // 4 + 1 if reach > 4 else 1, key=holds)
