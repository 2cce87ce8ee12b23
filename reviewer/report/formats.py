"""The formats of `check`. Each turns a review into a part, and the parts of a run into a document."""

import importlib
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:  # the command line reads the names of the formats before it needs any model
    from reviewer.report.summary import Summary
    from reviewer.reviewing.project import Project
    from reviewer.rules.results import Review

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
    "xlsx": "register.Register",
    "validation": "people.Validation",
    "validation-json": "json_report.ValidationJson",
}
CHECK_FORMATS = tuple(name for name in _FORMATS if not name.startswith("validation"))
# Past this many pumps a report is a list to scan, and solving for remedies would be most of the wait.
FEW = 20


class Style(NamedTuple):
    verbose: bool = False
    colour: bool = False
    width: int | None = None  # of the terminal; elsewhere lines are not broken
    files: int = 1  # in the run; each row of a list counts as one


class Format:
    shows_remedies = False
    shows_passes = False
    shows_warnings = False  # about the reading and the run; else they go to standard error

    def __init__(self, project: "Project", style: Style) -> None:
        self.project, self.style = project, style

    def part(self, review: "Review") -> Any:
        raise NotImplementedError

    def whole(self, parts: list[Any], summary: "Summary") -> str | bytes:
        raise NotImplementedError


def format_named(name: str) -> type[Format]:
    module, _, attribute = _FORMATS[name].partition(".")
    found: type[Format] = getattr(importlib.import_module(f"{__package__}.{module}"), attribute)
    return found
