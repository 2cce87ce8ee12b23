"""Finds the smallest change of each kind, and proves it by reviewing the changed datasheet."""

from functools import cache

from reviewer.base.choices import SEVERITIES
from reviewer.base.problems import dotted
from reviewer.base.text import in_sentence
from reviewer.facts.cases import cases_like
from reviewer.remedies import levers
from reviewer.remedies.changes import Change, Lever
from reviewer.remedies.trial import ON_CURVE, Changes, Statuses, changed, first_step, on_curve, reviewed, statuses
from reviewer.reviewing.project import Project
from reviewer.rules.results import Remedy, Review
from reviewer.rules.rule import Rule
from reviewer.rules.verdict import gating

_SETTLED = ("pass", "not_applicable")


def remedies_for(review: Review, project: Project) -> list[Remedy]:
    if any(f.status == "fail" and f.severity == "error" and f.detail.is_cross_check for f in review.findings):
        return []  # the datasheet contradicts itself, and that comes first
    solver = _Solver(review, project)
    kinds = [remedies for make in levers.LEVERS if solver.targets and (remedies := solver.remedies(make))]
    found = [
        remedy for remedies in sorted(kinds, key=lambda remedies: solver.weight(remedies[0])) for remedy in remedies
    ]
    if any(rule.of_margin for rule in solver.targets):
        if not any(remedy.set for remedy in found) and solver.lacks_data():
            found.append(Remedy("No change can be proved until the missing data is given."))
        options = ["a slower pump", "double suction", "an inducer", "a booster pump"]
        if review.sheet.data.pump.suction == "double":
            options.remove("double suction")
        found.append(Remedy(f"Advice, not proved: consider {', '.join(options[:-1])} or {options[-1]}."))
    return found


def _catch(after: Statuses, broken: list[Rule]) -> str:
    failing = [rule.id for rule in broken if any(key[0] == rule.id and now == "fail" for key, now in after.items())]
    if failing:
        return f"As it is, that would fail {', '.join(failing)}."
    return f"As it is, {', '.join(rule.id for rule in broken)} could then not be checked."


def _clears(after: Statuses | None, rules: list[Rule]) -> bool:
    ids = {rule.id for rule in rules}
    return after is not None and all(status in _SETTLED for (rule, _), status in after.items() if rule in ids)


class _Solver:
    def __init__(self, review: Review, project: Project) -> None:
        self.design, self.cases, self.project = review.design, review.operating_cases, project
        self.before: Statuses = {(finding.rule, finding.case): finding.status for finding in review.findings}
        self.before |= {(ON_CURVE, case.name): on_curve(case) for case in self.cases}
        failures = [finding for finding in review.findings if finding.status == "fail"]
        self.failed = [rule for rule in project.rulebook.rules if any(f.rule == rule.id for f in failures)]
        measured = {finding.rule for finding in failures if finding.actual is not None}
        self.targets = [rule for rule in self.failed if rule.id in measured and not rule.is_cross_check]
        # The vessel's levers go by the cases that are short of NPSH, if any are.
        short = [finding for finding in failures if finding.detail.of_margin]
        self.failing = [case for case in self.cases if any(finding.case == case.name for finding in short or failures)]

    def lacks_data(self) -> bool:
        targets = {rule.id for rule in self.targets}
        return any(status == "missing" and rule in targets for (rule, _), status in self.before.items())

    def weight(self, remedy: Remedy) -> tuple[bool, int]:
        """Those first that are proved, and clear the most errors."""
        errors = [rule for rule in self.failed if rule.severity == "error"]
        return remedy.set is None, -sum(rule.id in remedy.clears for rule in errors)

    def remedies(self, make: levers.LeverMaker) -> list[Remedy]:
        """The least that clears the gravest rules in its reach; then, if it takes more, the least for the warnings."""
        lever = make(self.cases, self.cases if make is levers.lengthen_run else self.failing)
        if lever is None or lever.steps < 1:
            return []
        trial = cache(lambda steps: statuses(self.design, lever.at(steps).values, self.project, self.targets))

        is_doubtful = bool(lever.at(1).doubt)

        def overshoots(steps: int) -> bool:
            """As when a higher level lets the pump run out past the end of its curve."""
            after = trial(steps)
            return (
                after is None
                or bool(lever.at(steps).doubt) > is_doubtful
                or any(now == "missing" and self.before.get(key) in _SETTLED for key, now in after.items())
            )

        most = first_step(lever.steps, overshoots) - 1 if overshoots(lever.steps) else lever.steps
        in_reach = [rule for rule in self.targets if most and _clears(trial(most), [rule])]
        found, taken = list[Remedy](), 0
        for severity in SEVERITIES:
            rules = [rule for rule in in_reach if rule.severity in gating(severity)]
            if severity == "info" and lever.or_advice:  # no note is worth a new vessel or another pump
                rules = [rule for rule in rules if rule.of_margin]
            if not rules or (taken and (severity == "info" or _clears(trial(taken), rules))):
                continue
            taken = first_step(most, lambda steps, rules=rules: _clears(trial(steps), rules))  # type: ignore[misc]
            remedy = self._proved(make, lever, taken)
            if remedy and (not found or (found[0].set and set(remedy.clears) > set(found[0].clears))):
                remedy.is_larger = bool(found)
                found.append(remedy)
        return found

    def _proved(self, make: levers.LeverMaker, lever: Lever, steps: int) -> Remedy | None:
        change = lever.at(steps)
        review, after, broken = self._review(change.values)
        if broken and make is levers.enlarge_pipe and (longer := self._with_longer_run(change, broken)):
            change = longer
            review, after, broken = self._review(change.values)
        if review is None:
            return None
        clears = [rule for rule in self.failed if _clears(after, [rule])]
        failing = {rule.topic for rule in clears if review.coverage[rule.topic] == "fail"}
        left = [
            rule.id for rule in self.failed if rule.topic in failing and rule.severity == "error" and rule not in clears
        ]
        if not (change.doubt or broken or failing):
            values = {dotted(path): value for path, value in change.values.items()}
            return Remedy(change.text, values, [rule.id for rule in clears], change.amount, verdict=review.verdict)
        is_worth_saying = lever.or_advice and (not left or any(rule.severity == "error" for rule in clears))
        catch = change.doubt or (_catch(after, broken) if broken else f"That alone leaves {', '.join(left)} failing.")
        return Remedy(f"Advice, not proved: {in_sentence(change.text)} {catch}") if is_worth_saying else None

    def _review(self, changes: Changes) -> tuple[Review | None, Statuses, list[Rule]]:
        """The review afterwards, and the rules that now fail or lack data where they did not."""
        review = reviewed(self.design, changes, self.project)
        after = {(finding.rule, finding.case): finding.status for finding in review.findings} if review else {}
        worse = {
            key[0]
            for key, status in after.items()
            if status in ("fail", "missing") and self.before.get(key) not in ("fail", status)
        }
        return review, after, [rule for rule in self.project.rulebook.rules if rule.id in worse]

    def _with_longer_run(self, change: Change, broken: list[Rule]) -> Change | None:
        """In a larger pipe the same length is fewer diameters."""
        sheet = changed(self.design.sheet, change.values)
        cases = cases_like(self.design, sheet) if sheet else []
        lever = levers.lengthen_run(cases, cases) if cases else None
        if lever is None:
            return None

        def mends(steps: int) -> bool:
            return _clears(statuses(self.design, change.values | lever.at(steps).values, self.project, broken), broken)

        steps = first_step(lever.steps, mends)
        longer = lever.at(steps)
        amount = f"{change.amount}, with the straight run lengthened {longer.amount}"
        both = Change(f"{change.text} {longer.text}", amount, change.values | longer.values, change.doubt)
        return both if steps <= lever.steps else None
