"""What the page shows beside the form."""

from pathlib import Path
from typing import Any

from reviewer.base.problems import Problem, undotted
from reviewer.datasheet.fields import label_of
from reviewer.documents.pictures import of_case
from reviewer.documents.pictures.pump_curves import pump_curves
from reviewer.documents.pictures.system_curves import system_curves
from reviewer.documents.tender import tabulation
from reviewer.documents.writers.markup import HELPERS
from reviewer.facts.checks.ranges import worst_point
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.scope import Case
from reviewer.reading.tree import tree_of
from reviewer.rules.wording import where
from reviewer.views.circuit import balance_table
from reviewer.views.figures import Table, extra_decimals, figure, heading
from reviewer.views.render import Ready, Renderer
from reviewer.views.summary import caveats
from reviewer.views.view import View
from reviewer.web.work import Work

_LOOKED_UP = ("fluid.density", "fluid.vapor_pressure", "fluid.viscosity", "duty.rated_head")
_PRESSURES = {
    "suction_pressure": "Total at the suction",
    "required_pressure": "Least for the pump",
    "pressure_margin": "Difference",
}


def _pressure_view(case: Case) -> Table:
    headings = [heading(label, CATALOGUE[name].kind, case.display) for name, label in _PRESSURES.items()]
    rows = [[name, *(figure(point, fact) for fact in _PRESSURES)] for name, point in case.points().items()]
    return Table(["Point", *headings], rows)


def problem_of(problem: Problem) -> dict[str, Any]:
    label = label_of(problem.path) if problem.path else ""
    return {
        "path": problem.path,
        "label": label,
        "line": problem.line,
        "message": problem.message.partition(" Example: ")[0],
    }


def results_of(work: Work, renderer: Renderer) -> dict[str, Any]:
    review, project = work.review(in_brief=True), work.project
    cases = review.operating_cases
    worst, design, rated = worst_point(cases), review.design, review.design.point("rated")
    extra = extra_decimals(review, rated)
    pictures = (
        of_case.npsh_chart(worst, project.rulebook.binding, 180),
        of_case.system_sketch(worst.case),
        pump_curves(worst.case),
        of_case.head_budget(worst),
        system_curves(design),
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
        titles={rule.id: rule.title for rule in project.rulebook.known.values()},
        worst_case=worst.case.name if len(cases) > 1 else "",
        pressures=_pressure_view(worst.case),
        balance=balance_table(design) if design["has_discharge"].value else None,
    )
    facts = {path: path.partition(".")[2] for path in _LOOKED_UP}
    looked_up = {
        path: figure(design, name, with_unit=True) if design[name].known else "" for path, name in facts.items()
    }
    return {"html": html, "looked_up": looked_up, "fails": any(finding.status == "fail" for finding in review.findings)}


def remedies_of(work: Work) -> list[dict[str, Any]]:
    """Asked for apart, since solving for them takes longer than the review."""
    view = View(work.review(in_brief=True, remedies=True))
    reviewed, held = view.review.design.sheet.tree, tree_of(work.sent["datasheet"], work.name)

    def as_held(path: str, value: Any) -> Any:
        """The items that a remedy leaves in a list keep their comments and the user's own keys."""
        before, own = reviewed.get(undotted(path)), held.get(undotted(path))
        if not (isinstance(value, list) and isinstance(before, list) and isinstance(own, list)):
            return value
        left = list(zip(before, own, strict=True))
        return [left.pop(0)[1] if left and item == left[0][0] else item for item in value]

    return [
        {
            "text": view.remedy_line(remedy),
            "set": remedy.set and {path: as_held(path, value) for path, value in remedy.set.items()},
        }
        for remedy in view.review.remedies
    ]


def tender_results(work: Work, renderer: Renderer) -> dict[str, Any]:
    tender = work.tender()
    blocks = list(tabulation.overview(tender, len(tender.offers)))
    offers = [
        {
            "file": Path(offer.review.file).name,
            "name": offer.name,
            "verdict": offer.review.verdict,
            "remarks": [*tabulation.remarks_on(tender, offer), *filter(None, [View(offer.review).coverage])],
            "queries": offer.queries,
            "problems": list(map(problem_of, offer.review.problems)),
        }
        for offer in tender.offers
    ]
    return {"offers": offers, "html": renderer.render("blocks", blocks=blocks, **HELPERS)}
