"""What a CI service should show for a review. A run that fails always has one of these to say why."""

import hashlib
from collections import Counter
from typing import NamedTuple

from reviewer.base.choices import Severity
from reviewer.base.output import relative
from reviewer.report.grouping import merged
from reviewer.report.view import NOTHING_CHECKED, nothing_checked
from reviewer.rules.results import Review

INVALID, UNCHECKED, IDLE_WAIVER = "pump-review/invalid", "pump-review/nothing-checked", "pump-review/waiver"
OWN_RULES = {
    INVALID: "The file can be read, and is a valid datasheet or proposal",
    UNCHECKED: "At least one rule can be checked",
    IDLE_WAIVER: "Every waiver is in date and in use",
}


class Annotation(NamedTuple):
    rule: str
    severity: Severity
    message: str
    file: str
    line: int
    fingerprint: str  # the same from run to run, wherever the line has moved


def annotations(review: Review, fail_on: Severity) -> list[Annotation]:
    """Waived findings are left out: GitHub would show them, suppressed or not."""
    found: list[Annotation] = []
    seen = Counter[tuple[str, str]]()

    def add(rule: str, subject: str, severity: Severity, message: str, file: str, line: int | None) -> None:
        seen[rule, subject] += 1
        identity = repr((relative(review.file), rule, subject, seen[rule, subject]))
        name = " ".join(filter(None, (review.tag, review.vendor)))
        text = f"{name}: {message}" if name else message
        found.append(
            Annotation(rule, severity, text, relative(file), line or 1, hashlib.sha256(identity.encode()).hexdigest())
        )

    for problem in review.problems:
        message = f"{problem.path}: {problem.message}" if problem.path else problem.message
        add(INVALID, problem.path, "error", message, problem.file, problem.line)
    if nothing_checked(review):
        add(UNCHECKED, "", "error", NOTHING_CHECKED, review.file, 1)
    for finding, _, in_cases in merged(review, "fail", "missing"):
        if finding.status == "fail" or finding.severity != "info" or fail_on == "info":
            message = finding.message + (f" ({in_cases})" if in_cases else "")
            add(finding.rule, finding.case, finding.severity, message, finding.file, finding.line)
    for waiver in review.waivers:
        if waiver.state != "applied":
            message = f"The waiver for {waiver.rule} is {waiver.state}. {waiver.message}"
            add(
                IDLE_WAIVER,
                waiver.rule,
                "warning" if waiver.state == "lapsed" else "info",
                message,
                waiver.file,
                waiver.line,
            )
    return found
