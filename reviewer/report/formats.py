"""The formats of `check`. Each turns a review into a part, and the parts of a run into a document."""

import importlib
from typing import TYPE_CHECKING, Any

from reviewer.views.style import Style

if TYPE_CHECKING:  # the command line reads the names of the formats before it needs any model
    from reviewer.reviewing.project import Project
    from reviewer.rules.results import Review
    from reviewer.views.summary import Summary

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
