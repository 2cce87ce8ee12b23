"""From findings to a verdict, and from that to an exit code."""

from collections.abc import Iterable

from reviewer.base.choices import SEVERITIES, Severity
from reviewer.rules.results import Finding, Review, Verdict


def verdict_of(findings: Iterable[Finding], has_pump: bool, is_confirmed: bool = True) -> Verdict:
    seen = {(finding.status, finding.severity) for finding in findings}
    statuses = {status for status, _ in seen}
    if ("fail", "error") in seen:
        return "reject"
    if ("missing", "error") in seen or not is_confirmed or not statuses & {"pass", "fail", "waived"}:
        return "incomplete"
    if not has_pump:
        return "enquiry"
    if seen & {("fail", "warning"), ("missing", "warning")} or "waived" in statuses:
        return "accept_with_comments"
    return "accept"


def gating(fail_on: Severity) -> tuple[Severity, ...]:
    return SEVERITIES[: SEVERITIES.index(fail_on) + 1]


def is_draft(review: Review) -> bool:
    """Whether missing data may be let through: never for a pump whose margin at rated flow is unknown."""
    if not review.sheet.is_confirmed:
        return False
    return not review.has_pump or all(case.point("rated")["margin"].known for case in review.operating_cases)


def exit_code(review: Review, fail_on: Severity = "error", allow_incomplete: bool = False) -> int:
    if review.verdict == "invalid":
        return 2
    statuses = {finding.status for finding in review.findings if finding.severity in gating(fail_on)}
    if "fail" in statuses:
        return 1
    if "missing" in statuses or review.verdict == "incomplete":
        # With no rule in force or none that applies, there is no missing data to allow.
        lacks_data = any(finding.status == "missing" for finding in review.findings)
        return 0 if allow_incomplete and lacks_data and is_draft(review) else 1
    return 0
