"""What a CI service should show for a review. A run that fails always has one of these to say why."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reviewer.base.choices import Severity
from reviewer.base.output import relative
from reviewer.base.problems import Place
from reviewer.rules.results import Review
from reviewer.views.grouping import merged
from reviewer.views.view import NOTHING_CHECKED, nothing_checked

INVALID, UNCHECKED, IDLE_WAIVER = "pump-review/invalid", "pump-review/nothing-checked", "pump-review/waiver"
READING = "pump-review/reading"
OWN_RULES = {
    INVALID: "The file can be read, and is a valid datasheet or proposal",
    UNCHECKED: "At least one rule can be checked",
    IDLE_WAIVER: "Every waiver is in date and in use",
    READING: "Nothing in the file was passed over, or could be read another way",
}


class Annotation(NamedTuple):
    rule: str
    severity: Severity
    message: str
    file: str
    line: int
    subject: str  # tells it from the others of its rule, wherever its line has moved
    reviewed: str  # the file, and for a row of a list its tag
    fingerprint: str = ""


def annotations(review: Review, fail_on: Severity) -> list[Annotation]:
    """Waived findings are left out: GitHub would show them, suppressed or not."""
    found: list[Annotation] = []
    reviewed = relative(review.file) + (f":{review.tag}" if review.cell else "")
    name = " ".join(filter(None, (review.tag, review.vendor)))

    def add(rule: str, subject: str, severity: Severity, message: str, place: Place) -> None:
        text = ": ".join(filter(None, (name, place.cell and f"Cell {place.cell}", message)))
        found.append(Annotation(rule, severity, text, relative(place.file), place.line or 1, subject, reviewed))

    for problem in review.problems:
        add(INVALID, problem.path, "error", problem.cause, problem.place)
    for notice in review.notices:
        add(READING, notice.path, "warning", notice.cause, notice.place)
    if nothing_checked(review):
        add(UNCHECKED, "", "error", NOTHING_CHECKED, review.place)
    for finding, _, in_cases in merged(review, "fail", "missing"):
        if finding.status == "fail" or finding.severity != "info" or fail_on == "info":
            message = finding.message + (f" ({in_cases})" if in_cases else "")
            add(finding.rule, finding.case, finding.severity, message, finding.place)
    for waiver in review.waivers:
        if waiver.state != "applied":
            message = f"The waiver for {waiver.rule} is {waiver.state}. {waiver.message}"
            severity: Severity = "warning" if waiver.state == "lapsed" else "info"
            add(IDLE_WAIVER, waiver.rule, severity, message, Place(waiver.file, waiver.line))
    return found


def with_fingerprints(found: Iterable[Annotation]) -> Iterator[Annotation]:
    """Each is the same from run to run, and no two are alike, although a list may repeat a tag."""
    seen = Counter[tuple[str, str, str]]()
    for one in found:
        seen[key := (one.reviewed, one.rule, one.subject)] += 1
        yield one._replace(fingerprint=hashlib.sha256(repr((*key, seen[key])).encode()).hexdigest())
