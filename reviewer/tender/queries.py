"""What to ask a vendor, ready to paste into a letter."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import PurePosixPath

from reviewer.base.choices import SEVERITIES
from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import entry_fields
from reviewer.facts.core.fact import Need
from reviewer.facts.core.scope import Case
from reviewer.rules.results import Finding, Review
from reviewer.rules.rule import Rule
from reviewer.rules.rulebook import Rulebook
from reviewer.tender.limits import as_quoted, limit_at, rounded_down
from reviewer.units.kinds import Kind
from reviewer.views.grouping import gaps, merged, stories


def queries_for(review: Review, rulebook: Rulebook, also_needs: Iterable[Need] = ()) -> list[str]:
    return list(dict.fromkeys([*_unreadable(review), *_about_findings(review, rulebook), *asking_for(also_needs)]))


def differences(review: Review, rulebook: Rulebook) -> list[str]:
    """Where the vendor's sheet is for another duty or liquid."""
    failed = (
        finding for finding in review.findings if finding.status == "fail" and finding.rule.startswith("quotation/")
    )
    return [_query(finding, rulebook.known[finding.rule]) for finding in failed]


def _unreadable(review: Review) -> Iterator[str]:
    for problem in review.problems:
        where = ", ".join(
            filter(
                None, (PurePosixPath(problem.file).name, f"line {problem.line}" if problem.line else "", problem.path)
            )
        )
        yield f"We cannot read your offer ({where}). {problem.message}"
    if review.problems:
        yield "Correct your offer and send it again."


def _about_findings(review: Review, rulebook: Rulebook) -> Iterator[str]:
    asked_at = set()
    found = [one.finding for one in merged(review, "fail", "missing") if one.finding.detail.of_pump]
    lacking = gaps(review, SEVERITIES)
    told = {one.finding.rule for story in stories(review) for one in (story.lead, *story.also)}
    for finding in sorted(
        (finding for finding in found if finding.status == "missing" or finding.rule in told),
        key=lambda finding: (
            finding.status != "fail",
            finding.severity != "error",
            -finding.detail.shortfall * finding.detail.of_margin,
        ),
    ):
        if finding.status == "missing" and not finding.detail.is_doubt:
            yield from asking_for(need for gap in lacking if finding.rule in gap.rules for need in gap.needs)
        elif finding.detail.is_doubt or not finding.detail.of_margin:
            yield _query(finding, rulebook.known[finding.rule])
        elif finding.flow not in asked_at:  # one lack of NPSH is one question, however many rules it fails
            asked_at.add(finding.flow)
            yield f"{finding.message} {_lower_npshr(finding, review.operating_cases, rulebook)}"


def request_for(rule: Rule) -> str:
    """What a vendor whose pump fails it is asked to do."""
    ask = rule.model.query or next((fact.ask for fact in rule.require.facts() if fact.ask), None)
    return ask or (
        "State which figure is right." if rule.is_cross_check else "Revise your offer, or justify the deviation."
    )


def _query(finding: Finding, rule: Rule) -> str:
    is_whole = not rule.model.query and any(fact.ask for fact in rule.require.facts())
    return request_for(rule) if is_whole else f"{finding.message} {request_for(rule)}"


def _lower_npshr(finding: Finding, cases: Sequence[Case], rulebook: Rulebook) -> str:
    case = next(case for case in cases if case.name == finding.case)
    running, display = finding.detail.flow, case.display
    scope = case.point(finding.point) if finding.point else case
    flow = as_quoted(scope, running, "flow") if running is not None and scope["speed_ratio"].known else None
    limit = None if flow is None else limit_at(flow, cases, rulebook.binding)
    if flow is None or limit is None or rounded_down(limit.npshr, display) <= 0:
        return "Propose how the margin can be met."
    most = display.show(rounded_down(limit.npshr, display), Kind.LENGTH)
    return f"Offer a pump with an NPSH3 of at most {most} at {display.show(flow, Kind.FLOW)}."


def asking_for(needs: Iterable[Need]) -> Iterator[str]:
    """Only what the vendor can supply: the rest is the purchaser's."""
    for need in needs:
        field = need.field.removeprefix("pump.")
        if need.ask:
            yield need.ask
        elif shape := entry_fields("pump.").get(need.field):
            yield f"State the {in_sentence(shape.label)}."
        elif field != need.field:
            yield f"{need.why} Complete your {field}.".lstrip()
