"""JUnit XML: a suite for each pump, and a case for each finding that applies."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from reviewer.base.output import relative
from reviewer.base.problems import Place
from reviewer.base.text import printable
from reviewer.report.annotations import INVALID, UNCHECKED
from reviewer.report.formats import Format
from reviewer.rules.results import Finding, Review
from reviewer.rules.verdict import gating
from reviewer.views.summary import Summary
from reviewer.views.view import NOTHING_CHECKED, nothing_checked


class JUnit(Format):
    shows_passes = True

    def part(self, review: Review) -> tuple[Counter[str], str]:
        suite = Element("testsuite", name=printable(Place(relative(review.file), cell=review.cell)))
        counts = Counter[str]()
        if review.coverage:
            properties = SubElement(suite, "properties")
            for topic, state in review.coverage.items():
                SubElement(properties, "property", name=f"coverage.{topic}", value=state)

        def add(name: str, result: str | None, message: str, place: Place) -> None:
            case = SubElement(suite, "testcase", name=printable(name), classname=printable(review.tag or review.file))
            counts.update(["tests", result or "passed"])
            if result:
                SubElement(case, result, message=printable(message)).text = printable(
                    f"{place._replace(file=relative(place.file))}: {message}"
                )

        for number, problem in enumerate(review.problems, 1):
            add(f"{INVALID} [{problem.path or number}]", "error", problem.message, problem.place)
        if nothing_checked(review):
            add(UNCHECKED, "error", NOTHING_CHECKED, review.place)
        for finding in review.findings:
            if finding.status != "not_applicable":
                message = f"{finding.severity}: {finding.message}"
                add(f"{finding.rule} [{finding.case}]", self._result(finding), message, finding.place)
        suite.attrib |= _totals(counts) | {"skipped": str(counts["skipped"])}
        indent(suite)
        return counts, tostring(suite, encoding="unicode")

    def _result(self, finding: Finding) -> str | None:
        if finding.status == "pass":
            return None
        if finding.status == "waived" or finding.severity not in gating(self.project.fail_on):
            return "skipped"  # not a pass, and no reason to turn the job red
        return "failure" if finding.status == "fail" else "error"

    def whole(self, parts: list[tuple[Counter[str], str]], summary: Summary) -> str:
        totals = " ".join(f'{key}="{n}"' for key, n in _totals(sum((counts for counts, _ in parts), Counter())).items())
        lines = ['<?xml version="1.0" encoding="UTF-8"?>', f'<testsuites name="pump-review" {totals}>']
        return "\n".join([*lines, *(suite for _, suite in parts), "</testsuites>\n"])


def _totals(counts: Counter[str]) -> dict[str, str]:
    return {"tests": str(counts["tests"]), "failures": str(counts["failure"]), "errors": str(counts["error"])}
