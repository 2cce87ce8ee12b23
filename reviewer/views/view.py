"""What the templates of `check` are given for one review."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from reviewer.base.choices import Severity
from reviewer.rules.results import Remedy, Review, WaiverResult
from reviewer.rules.rulebook import Rulebook
from reviewer.rules.verdict import gating
from reviewer.views import circuit, coverage, figures, grouping
from reviewer.views.figures import Table
from reviewer.views.grouping import Gap, Merged, Story
from reviewer.views.summary import verdict_words

NOTHING_CHECKED = "No rule could be checked."
_COUNTED = {
    "fail": "failed",
    "missing": "not checked",
    "waived": "waived",
    "pass": "passed",
    "not_applicable": "not applicable",
}


def rules_in_force(rulebook: Rulebook) -> str:
    """A house ruleset that forgets to extend the default would accept a pump that cavitates."""
    return ", ".join(rulebook.named) + ("" if rulebook.checks_margin else ", with no rule on NPSH margin")


def nothing_checked(review: Review) -> bool:
    return bool(review.operating_cases) and not any(
        finding.status in ("pass", "fail", "waived") for finding in review.findings
    )


def verdict_after(remedy: Remedy) -> str:
    """To follow the remedy's own words."""
    return f" Verdict then: {verdict_words(remedy.verdict)}." if remedy.verdict else ""


@dataclass
class View:
    review: Review
    verbose: bool = False
    fail_on: Severity = "error"

    @property
    def verdict(self) -> str:
        return verdict_words(self.review.verdict)

    @property
    def coverage(self) -> str:
        return coverage.sentence(self.review)

    @property
    def name(self) -> str:
        review = self.review
        return " · ".join(filter(None, (review.tag, review.title, review.vendor))) or review.file

    @property
    def points(self) -> Table:
        return figures.points_table(self.review)

    @property
    def hydraulics(self) -> Table | None:
        """The design case's calculation: before there is a pump, or on request."""
        design = self.review.design
        is_wanted = (
            design["static_head"].known
            and design["has_discharge"].value
            and (self.verbose or not design.has_pump or design["has_control_valve"].value)
        )
        return circuit.balance_table(design) if is_wanted else None

    @property
    def systems(self) -> Table | None:
        design = self.review.design
        return (
            circuit.system_table(design)
            if design["required_head"].known and (self.verbose or not design.has_pump)
            else None
        )

    @property
    def circuit(self) -> list[str]:
        design = self.review.design
        lines = (
            (circuit.head_sentence(design), circuit.pressure_sentence(design)) if design["has_discharge"].value else ()
        )
        return list(filter(None, lines))

    @property
    def nss(self) -> str:
        return figures.nss_sentence(self.review)

    @property
    def relied_on(self) -> str:
        """For a report that has no room for every assumption."""
        limits = dict.fromkeys(case["flow_limit"].assumption for case in self.review.operating_cases)
        return " ".join(f"Relied on: {limit}." for limit in limits if limit)

    @property
    def least_ratio(self) -> str:
        point = figures.least_ratio(self.review)
        return figures.figure(point, "margin_ratio") if point else ""

    @cached_property
    def stories(self) -> list[Story]:
        return grouping.stories(self.review)

    def echo(self, other: Merged, lead: Merged) -> str:
        """A further failure in a story, without the figures that its lead has just given."""
        finding = other.finding
        place = "" if other.place == lead.place else f", {other.place}"
        same_flow = finding.flow == lead.finding.flow and lead.finding.detail.brief
        return f"{finding.rule} ({finding.severity}{place}): {(same_flow and finding.detail.brief) or finding.message}"

    @property
    def remedies(self) -> list[str]:
        """A line for each kind of change."""
        lines: list[str] = []
        for remedy in self.review.remedies:
            if remedy.is_larger:
                lines[-1] += f" To clear {self._cleared_by(remedy)}: {remedy.amount}.{verdict_after(remedy)}"
            else:
                lines.append(self.remedy_line(remedy))
        return lines

    def remedy_line(self, remedy: Remedy) -> str:
        """With what it clears, where more than one rule fails."""
        clears = f" Clears {self._cleared_by(remedy)}." if remedy.clears and len(self._failed) > 1 else ""
        return remedy.text + clears + verdict_after(remedy)

    @cached_property
    def _failed(self) -> dict[str, Severity]:
        return {finding.rule: finding.severity for finding in self.review.findings if finding.status == "fail"}

    def _cleared_by(self, remedy: Remedy) -> str:
        left = [rule for rule in self._failed if rule not in remedy.clears]
        weights = {self._failed[rule] for rule in left}
        if weights <= {"info"}:
            return "everything" + " but the notes" * bool(weights)
        cleared = {self._failed[rule] for rule in remedy.clears}
        if cleared == {"error"} and "error" not in weights:
            return "the error" + "s" * (len(remedy.clears) > 1)
        return f"all but {', '.join(left)}" if len(left) < len(remedy.clears) else ", ".join(remedy.clears)

    @cached_property
    def gaps(self) -> list[Gap]:
        """Notes that lack data are left out, unless they decide the exit code."""
        wants_all = self.verbose or self.fail_on == "info" or nothing_checked(self.review)
        return grouping.gaps(self.review, gating("info" if wants_all else "warning"))

    @property
    def waived(self) -> list[Merged]:
        return grouping.merged(self.review, "waived")

    @property
    def idle_waivers(self) -> list[WaiverResult]:
        return [waiver for waiver in self.review.waivers if waiver.state != "applied"]

    @property
    def passed(self) -> list[Merged]:
        return grouping.merged(self.review, "pass")

    @property
    def not_applicable(self) -> list[Merged]:
        return grouping.merged(self.review, "not_applicable")

    @property
    def caveat(self) -> str:
        if nothing_checked(self.review):
            return NOTHING_CHECKED
        return (
            "No pump is chosen yet, so only the system is checked."
            if self.review.operating_cases and not self.review.has_pump
            else ""
        )

    @property
    def has_remarks(self) -> bool:
        review = self.review
        return any((review.problems, review.notices, review.waivers, self.stories, self.gaps, nothing_checked(review)))

    @property
    def counts(self) -> str:
        counts = Counter[str](finding.status for finding in self.review.findings)
        return ", ".join(f"{counts[status]} {words}" for status, words in _COUNTED.items() if counts[status])
