"""The reports that people read."""

from functools import cached_property
from typing import Any

from reviewer.report.formats import Format
from reviewer.rules.results import VERDICTS, Review
from reviewer.views.render import Ready, Renderer
from reviewer.views.style import FEW
from reviewer.views.summary import Summary
from reviewer.views.view import View, rules_in_force


class _Templated(Format):
    kind = "txt"
    review_template = "review"

    @cached_property
    def renderer(self) -> Renderer:
        return Renderer(self.kind, self.project.templates, self.style)

    @cached_property
    def shows_warnings(self) -> bool:  # type: ignore[override]
        """A project's own templates stay in charge of the report, and may be older than the warnings."""
        folder, names = self.project.templates, ("report", self.review_template)
        return not (folder and any((folder / f"{name}.{self.kind}.j2").is_file() for name in names))

    @cached_property
    def triages(self) -> bool:
        is_many = self.style.files > FEW and not self.style.verbose
        return is_many and self.shows_warnings and self.review_template == "review"

    def view(self, review: Review) -> View:
        return View(review, self.style.verbose, self.project.fail_on)

    def part(self, review: Review) -> Any:
        if self.triages:
            from reviewer.views.triage import line_of

            return line_of(review, self.project.rulebook, self.project.fail_on)
        return self.in_full(review)

    def in_full(self, review: Review) -> Any:
        view, several = self.view(review), self.style.files > 1
        return self.renderer.render(self.review_template, review=review, view=view, several=several)

    def in_order(self, parts: list[Any]) -> list[str]:
        return parts

    def whole(self, parts: list[Any], summary: Summary) -> str:
        shared = {
            "summary": summary.sentence(self.review_template == "validation"),
            "rulesets": rules_in_force(self.project.rulebook),
            "notices": summary.notices,
            "remarks": summary.remarks(self.project.rulebook),
        }
        if self.triages:
            from reviewer.views.triage import Triage

            return self.renderer.render("triage", triage=Triage(parts), **shared)
        failed = summary.verdicts["reject"] + summary.verdicts["accept_with_comments"]
        return self.renderer.render(
            "report",
            parts=[Ready(part) for part in self.in_order(parts) if part],
            several=self.style.files != 1 or not parts,
            remedies_left_out=failed and not self.shows_remedies and self.review_template == "review",
            **shared,
        )


class Text(_Templated):
    @property
    def shows_remedies(self) -> bool:  # type: ignore[override]
        return self.style.files <= FEW or self.style.verbose


class Markdown(Text):
    kind = "md"


class Validation(_Templated):
    review_template = "validation"


class Html(_Templated):
    kind = "html"

    def in_full(self, review: Review) -> tuple[tuple[int, float], str]:
        ratio = self.view(review).least_ratio.replace(",", "")
        return (VERDICTS.index(review.verdict), float(ratio or "-inf")), super().in_full(review)

    def in_order(self, parts: list[Any]) -> list[str]:
        return [row for _, row in sorted(parts, key=lambda part: part[0])]
