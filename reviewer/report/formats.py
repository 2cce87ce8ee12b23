"""The formats of `check`. Each turns a review into a part, and the parts of a run into a document."""

import importlib
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from reviewer.base.text import counted
from reviewer.reviewing.project import Project
from reviewer.rules.results import VERDICTS, Review, Verdict

# Imported on use, so that a run pays only for the formats that it writes.
_FORMATS = {
    "text": "people.Text",
    "json": "json_report.Json",
    "markdown": "people.Markdown",
    "html": "people.Html",
    "sarif": "ci.Sarif",
    "junit": "junit.JUnit",
    "github": "ci.GitHub",
    "gitlab": "ci.GitLab",
    "validation": "people.Validation",
    "validation-json": "json_report.ValidationJson",
}
CHECK_FORMATS = tuple(name for name in _FORMATS if not name.startswith("validation"))


@dataclass(frozen=True)
class Style:
    verbose: bool = False
    colour: bool = False
    width: int | None = None  # of the terminal; elsewhere lines are not broken
    files: int = 1  # in the run


@dataclass
class Summary:
    verdicts: Counter[Verdict] = field(default_factory=Counter)
    passed_over: int = 0

    def sentence(self, valid_only: bool = False) -> str:
        total, counts = (
            self.verdicts.total(),
            [(self.verdicts[verdict], verdict_words(verdict)) for verdict in VERDICTS],
        )
        if valid_only:
            counts = [counts[0], (total - counts[0][0], "valid")]
        text = counted(total, "file")
        text += ": " + ", ".join(f"{count:,} {words}" for count, words in counts if count) if total else " to check"
        others = self.passed_over
        return text + (f"; {counted(others, 'unrelated file')} passed over." if others else ".")


def verdict_words(verdict: str) -> str:
    return verdict.replace("_", " ")


class Format:
    shows_remedies = False
    shows_passes = False

    def __init__(self, project: Project, style: Style) -> None:
        self.project, self.style = project, style

    def part(self, review: Review) -> Any:
        raise NotImplementedError

    def whole(self, parts: list[Any], summary: Summary) -> str:
        raise NotImplementedError


def format_named(name: str) -> type[Format]:
    module, _, attribute = _FORMATS[name].partition(".")
    found: type[Format] = getattr(importlib.import_module(f"{__package__}.{module}"), attribute)
    return found
