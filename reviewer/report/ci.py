"""Findings on their lines, for GitHub, GitLab and any reader of SARIF."""

import json
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from reviewer.base.choices import SEVERITIES, Topic
from reviewer.base.output import relative
from reviewer.base.text import printable
from reviewer.base.version import __version__
from reviewer.report.annotations import OWN_RULES, Annotation, annotations, with_fingerprints
from reviewer.report.formats import Format
from reviewer.rules.results import Coverage, Review
from reviewer.views.coverage import of_many
from reviewer.views.summary import Summary


class _Pump(NamedTuple):
    file: str
    tag: str | None
    cell: str | None
    coverage: dict[Topic, Coverage]


class _Annotated(Format):
    def part(self, review: Review) -> tuple[list[Annotation], _Pump]:
        pump = _Pump(relative(review.file), review.tag, review.cell, review.coverage)
        return annotations(review, self.project.fail_on), pump

    def whole(self, parts: list[tuple[list[Annotation], _Pump]], summary: Summary) -> str:
        found = with_fingerprints(one for part, _ in parts for one in part)
        pumps = [pump for _, pump in parts if pump.coverage]
        # Worst first, since GitHub shows only ten of a level.
        return self.document(sorted(found, key=lambda one: SEVERITIES.index(one.severity)), pumps)

    def document(self, found: list[Annotation], pumps: list[_Pump]) -> str:
        raise NotImplementedError


def _escaped(text: str, also: str = "") -> str:
    for letter in "%\r\n" + also:
        text = text.replace(letter, f"%{ord(letter):02X}")
    return printable(text)


class GitHub(_Annotated):
    def document(self, found: list[Annotation], pumps: list[_Pump]) -> str:
        commands = "".join(
            f"::{'notice' if one.severity == 'info' else one.severity} file={_escaped(one.file, ':,')},"
            f"line={one.line},title={_escaped(one.rule, ':,')}::{_escaped(one.message)}\n"
            for one in found
        )
        # A plain line goes to the job's log, and raises no alert.
        return commands + "".join(f"{line}\n" for line in of_many(pump.coverage for pump in pumps))


class GitLab(_Annotated):
    def document(self, found: list[Annotation], pumps: list[_Pump]) -> str:
        entries = [
            {
                "description": one.message,
                "check_name": one.rule,
                "fingerprint": one.fingerprint,
                "severity": {"error": "critical", "warning": "minor", "info": "info"}[one.severity],
                "location": {"path": one.file, "lines": {"begin": one.line}},
            }
            for one in found
        ]
        return json.dumps(entries, indent=1) + "\n"


_LEVELS = {"error": "error", "warning": "warning", "info": "note"}
_MOST_FOR_GITHUB = 25_000


def _message(text: str) -> dict[str, str]:
    """In SARIF, {0} is a placeholder (3.11.5) and [text](target) is a link (3.11.6)."""
    if "](" in text:
        text = text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return {"text": text.replace("{", "{{").replace("}", "}}")}


class Sarif(_Annotated):
    warning = ""  # for standard error

    def document(self, found: list[Annotation], pumps: list[_Pump]) -> str:
        if len(found) > _MOST_FOR_GITHUB:
            self.warning = (
                f"The SARIF report has {len(found):,} results, and GitHub refuses more than {_MOST_FOR_GITHUB:,}. "
                "Check fewer pumps in each run."
            )
        rules = [self._rule(name, title, "error", title, title) for name, title in OWN_RULES.items()]
        for rule in self.project.rulebook.rules + self.project.rulebook.of_quotation:
            model = rule.model
            requirement = f"Requires: {model.require}."
            guidance = " ".join(filter(None, (model.advice, requirement, model.source and f"Source: {model.source}")))
            rules.append(self._rule(rule.id, rule.title, rule.severity, model.why or requirement, guidance))
        index = {rule["id"]: number for number, rule in enumerate(rules)}
        run = {
            "tool": {"driver": {"name": "pump-reviewer", "version": __version__, "rules": rules}},
            "results": [self._result(one, index[one.rule]) for one in found],
            "properties": {"pumps": [pump._asdict() for pump in pumps]},
        }
        schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
        return json.dumps({"$schema": schema, "version": "2.1.0", "runs": [run]}, indent=1) + "\n"

    def _rule(self, name: str, title: str, severity: str, why: str, guidance: str) -> dict[str, Any]:
        return {
            "id": name,
            "shortDescription": _message(title),
            "fullDescription": _message(why),
            "help": _message(guidance),
            "defaultConfiguration": {"level": _LEVELS[severity]},
        }

    def _result(self, one: Annotation, rule_index: int) -> dict[str, Any]:
        uri = Path(one.file).as_uri() if Path(one.file).is_absolute() else quote(one.file, errors="replace")
        return {
            "ruleId": one.rule,
            "ruleIndex": rule_index,
            "level": _LEVELS[one.severity],
            "message": _message(one.message),
            "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": {"startLine": one.line}}}],
            # Code scanning reads only the second. Its own, from the line's text, is alike for all rows of a workbook.
            "partialFingerprints": dict.fromkeys(("pumpReview/v1", "primaryLocationLineHash"), one.fingerprint),
        }
