"""The reports that people read."""

from functools import cached_property
from typing import Any

from reviewer.report.formats import Format
from reviewer.report.render import Ready, Renderer
from reviewer.report.summary import Summary
from reviewer.report.view import View, rules_in_force
from reviewer.rules.results import VERDICTS, Review

# Past this many files a report is a list to scan, and solving for remedies would be most of the wait.
_FILES_WITH_REMEDIES = 20


class _Templated(Format):
    kind = "txt"
    review_template = "review"

    @cached_property
    def renderer(self) -> Renderer:
        return Renderer(self.kind, self.project.templates, self.style)

    def view(self, review: Review) -> View:
        return View(review, self.style.verbose, self.project.fail_on)

    def part(self, review: Review) -> Any:
        view, several = self.view(review), self.style.files > 1
        return self.renderer.render(self.review_template, review=review, view=view, several=several)

    def whole(self, parts: list[Any], summary: Summary) -> str:
        failed = summary.verdicts["reject"] + summary.verdicts["accept_with_comments"]
        return self.renderer.render(
            "report",
            parts=[Ready(part) for part in parts if part],
            summary=summary.sentence(self.review_template == "validation"),
            several=self.style.files != 1 or not parts,
            rulesets=rules_in_force(self.project.rulebook),
            remedies_left_out=failed and not self.shows_remedies and self.review_template == "review",
        )


class Text(_Templated):
    @property
    def shows_remedies(self) -> bool:  # type: ignore[override]
        return self.style.files <= _FILES_WITH_REMEDIES or self.style.verbose


class Markdown(Text):
    kind = "md"


class Validation(_Templated):
    review_template = "validation"


class Html(_Templated):
    kind = "html"

    def part(self, review: Review) -> tuple[tuple[int, float], str]:
        ratio = self.view(review).least_ratio.replace(",", "")
        return (VERDICTS.index(review.verdict), float(ratio or "-inf")), super().part(review)

    def whole(self, parts: list[Any], summary: Summary) -> str:
        return super().whole([row for _, row in sorted(parts, key=lambda part: part[0])], summary)
