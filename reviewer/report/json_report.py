"""The JSON report."""

import json
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from pydantic import ConfigDict, TypeAdapter

from reviewer.base.version import __version__
from reviewer.report.formats import Format, Summary
from reviewer.rules.results import Review


@dataclass
class Tool:
    name: str
    version: str


@dataclass
class Report:
    """What `pump-review check --format json` prints."""

    __pydantic_config__ = ConfigDict(use_attribute_docstrings=True)

    report_version: Literal[1]
    """Later releases may add keys; they change this only if they change one."""
    tool: Tool
    """What wrote it."""
    reviews: list[Review]
    """In the order of the arguments, folders sorted; from `compare`, best first."""


@cache
def _adapter() -> TypeAdapter[Review]:
    return TypeAdapter(Review)


def review_data(review: Review) -> dict[str, Any]:
    data: dict[str, Any] = _adapter().dump_python(review)
    return data


def review_json(review: Review) -> str:
    # ASCII, so that no console or pipe can garble it.
    return _adapter().dump_json(review, indent=1, ensure_ascii=True).decode("ascii")


def document(reviews: list[str]) -> str:
    tool = json.dumps(vars(Tool("pump-reviewer", __version__)))
    return f'{{"report_version": 1,\n"tool": {tool},\n"reviews": [' + ",\n".join(reviews) + "]}\n"


class Json(Format):
    shows_remedies = shows_passes = True

    def part(self, review: Review) -> str:
        return review_json(review)

    def whole(self, parts: list[str], summary: Summary) -> str:
        return document(parts)


class ValidationJson(Json):
    """Nothing is judged, so a valid file has no verdict."""

    shows_remedies = False

    def part(self, review: Review) -> str:
        return json.dumps(review_data(review) | {"verdict": "invalid" if review.problems else None}, indent=1)
