"""The JSON report."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from functools import cache
from typing import Any, Literal

from pydantic_core import to_json

from reviewer.base.problems import Problem
from reviewer.base.version import __version__
from reviewer.report.formats import Format
from reviewer.rules.results import UNPUBLISHED, Review
from reviewer.views.summary import Summary


@dataclass
class Tool:
    name: str
    version: str


@dataclass
class Report:
    """What `pump-review check --format json` prints."""

    report_version: Literal[1]
    """Later releases may add keys; they change this only if they change one."""
    tool: Tool
    """What wrote it."""
    reviews: list[Review]
    """In the order of the arguments, folders sorted; from `compare`, best first."""
    notices: list[Problem] = field(default_factory=list)
    """Warnings about how a pump list was read, such as the columns that were not used."""


@cache
def published_fields(kind: type) -> tuple[str, ...]:
    return tuple(one.name for one in fields(kind) if one.metadata != UNPUBLISHED)


def _published(result: object) -> dict[str, Any]:
    kind: type = type(result)
    return {name: getattr(result, name) for name in published_fields(kind)}


def review_json(review: Review, **more: Any) -> str:
    data = _published(review) | more
    for name in ("cases", "findings"):
        data[name] = [_published(item) for item in data[name]]
    # ASCII, so that no console or pipe can garble it.
    return to_json(data, indent=1, ensure_ascii=True, inf_nan_mode="null").decode("ascii")


def document(reviews: list[str], notices: Sequence[Problem] = ()) -> str:
    tool, warned = json.dumps(vars(Tool("pump-reviewer", __version__))), json.dumps(list(map(vars, notices)))
    return f'{{"report_version": 1,\n"tool": {tool},\n"notices": {warned},\n"reviews": [' + ",\n".join(reviews) + "]}\n"


def result_json(result: object) -> str:
    """Another result than a review, under the same version."""
    head = {"report_version": 1, "tool": Tool("pump-reviewer", __version__)}
    return to_json(head | vars(result), indent=1, ensure_ascii=True, inf_nan_mode="null").decode("ascii") + "\n"


class Json(Format):
    shows_remedies = shows_passes = True

    def part(self, review: Review) -> str:
        return review_json(review)

    def whole(self, parts: list[str], summary: Summary) -> str:
        return document(parts, summary.notices)


class ValidationJson(Json):
    """Nothing is judged, so a valid file has no verdict."""

    shows_remedies = False

    def part(self, review: Review) -> str:
        return review_json(review, verdict="invalid" if review.problems else None)
