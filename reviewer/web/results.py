"""What the page shows beside the form."""

from typing import Any

from reviewer.datasheet.sheet import Sheet
from reviewer.documents.pictures import of_case
from reviewer.facts.cases import cases_of
from reviewer.facts.margins import worst_point
from reviewer.remedies.solve import remedies_for
from reviewer.report.figures import Table, extra_decimals, figure, heading
from reviewer.report.render import Ready, Renderer
from reviewer.report.view import View
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import display_for, review_sheet
from reviewer.rules.results import Review
from reviewer.rules.wording import where
from reviewer.units.display import Display
from reviewer.units.kinds import Kind

_LOOKED_UP = ("density", "vapor_pressure", "viscosity")
_PRESSURES = {
    "suction_pressure": "Total at the suction",
    "required_pressure": "Least for the pump",
    "pressure_margin": "Difference",
}


def _pressure_view(review: Review, case: str) -> Table:
    display, points = Display(review.units), next(one.points for one in review.cases if one.name == case)
    kinds = (Kind.PRESSURE, Kind.PRESSURE, Kind.PRESSURE_DIFFERENCE)
    headings = [heading(label, kind, display) for label, kind in zip(_PRESSURES.values(), kinds, strict=True)]
    rows = [[name, *(figure(values, fact, display) for fact in _PRESSURES)] for name, values in points.items()]
    return Table(["Point", *headings], rows)


def results_of(sheet: Sheet, project: Project, renderer: Renderer) -> dict[str, Any]:
    review, display = review_sheet(sheet, project), display_for(sheet, project)
    worst, design = worst_point(cases_of(sheet, display)), review.cases[0]
    rated = design.points["rated"]
    extra = extra_decimals(review, design.name, rated["flow"])
    pictures = (
        of_case.system_sketch(worst.case),
        of_case.npsh_chart(worst, project.rulebook.binding),
        of_case.head_budget(worst),
    )
    html = renderer.render(
        "results",
        review=review,
        view=View(review),
        rated={
            name: figure(rated, name, display, extra, with_unit=True)
            for name in ("npsha", "npshr", "margin", "margin_ratio")
        },
        pictures=[Ready(svg or "") for svg in pictures],
        worst=where(worst),
        worst_case=worst.case.name if len(review.cases) > 1 else "",
        pressures=_pressure_view(review, worst.case.name),
    )
    looked_up = {
        name: figure(design.facts, name, display, with_unit=True)
        for name in _LOOKED_UP
        if design.facts[name] is not None
    }
    return {"html": html, "looked_up": looked_up, "fails": any(finding.status == "fail" for finding in review.findings)}


def remedies_of(sheet: Sheet, project: Project) -> list[dict[str, Any]]:
    """Asked for apart, since solving for them takes longer than the review."""
    review = review_sheet(sheet, project)
    review.remedies = remedies_for(sheet, review, project)
    return [
        {"text": text, "set": remedy.set} for text, remedy in zip(View(review).remedies, review.remedies, strict=True)
    ]
