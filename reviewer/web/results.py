"""What the page shows beside the form."""

from typing import Any

from reviewer.documents.pictures import of_case
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.scope import Case
from reviewer.facts.margins import worst_point
from reviewer.remedies.solve import remedies_for
from reviewer.report.figures import Table, extra_decimals, figure, heading
from reviewer.report.render import Ready, Renderer
from reviewer.report.summary import caveats
from reviewer.report.view import View
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import review_cases
from reviewer.rules.wording import where

_LOOKED_UP = ("density", "vapor_pressure", "viscosity")
_PRESSURES = {
    "suction_pressure": "Total at the suction",
    "required_pressure": "Least for the pump",
    "pressure_margin": "Difference",
}


def _pressure_view(case: Case) -> Table:
    headings = [heading(label, CATALOGUE[name].kind, case.display) for name, label in _PRESSURES.items()]
    rows = [[name, *(figure(point, fact) for fact in _PRESSURES)] for name, point in case.points().items()]
    return Table(["Point", *headings], rows)


def results_of(cases: list[Case], project: Project, renderer: Renderer) -> dict[str, Any]:
    review = review_cases(cases, project, in_brief=True)
    worst, design, rated = worst_point(cases), review.design, review.design.point("rated")
    extra = extra_decimals(review, rated)
    pictures = (
        of_case.system_sketch(worst.case),
        of_case.npsh_chart(worst, project.rulebook.binding),
        of_case.head_budget(worst),
    )
    html = renderer.render(
        "results",
        review=review,
        view=View(review),
        caveats=caveats(review, project.rulebook),
        rated={
            name: figure(rated, name, extra, with_unit=True) for name in ("npsha", "npshr", "margin", "margin_ratio")
        },
        pictures=[Ready(svg or "") for svg in pictures],
        worst=where(worst),
        worst_case=worst.case.name if len(cases) > 1 else "",
        pressures=_pressure_view(worst.case),
    )
    looked_up = {name: figure(design, name, with_unit=True) for name in _LOOKED_UP if design[name].known}
    return {"html": html, "looked_up": looked_up, "fails": any(finding.status == "fail" for finding in review.findings)}


def remedies_of(cases: list[Case], project: Project) -> list[dict[str, Any]]:
    """Asked for apart, since solving for them takes longer than the review."""
    review = review_cases(cases, project, in_brief=True)
    review.remedies = remedies_for(review, project)
    view = View(review)
    return [{"text": view.remedy_line(remedy), "set": remedy.set} for remedy in review.remedies]
