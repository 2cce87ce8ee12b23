"""Puts the memo together."""

from collections.abc import Iterator, Sequence

from reviewer.base.text import counted
from reviewer.documents.memo.actions import actions_section
from reviewer.documents.memo.basis import basis_section, record_section, trail_section, without_folders
from reviewer.documents.memo.calculation import calculation_section
from reviewer.documents.memo.circuit import curves_section, pressures_section, sketch_of
from reviewer.documents.memo.findings import findings_section
from reviewer.documents.memo.opening import title_block, verdict_section
from reviewer.documents.pictures import of_case
from reviewer.documents.pictures.pump_curves import pump_curves
from reviewer.documents.writers.blocks import (
    Banner,
    Block,
    Document,
    Grid,
    Heading,
    Items,
    Paragraph,
    Picture,
    issue_time,
    units_below,
)
from reviewer.documents.writers.write import document_of
from reviewer.facts.checks.ranges import worst_point
from reviewer.facts.core.scope import Point
from reviewer.remedies.headroom import headroom
from reviewer.reviewing.project import Project
from reviewer.rules.results import Review
from reviewer.views.style import FEW
from reviewer.views.summary import Summary, verdict_words
from reviewer.views.triage import figure_columns, line_of, scope_of
from reviewer.views.view import View

_CHART_HEIGHT = 190


def memo_of(review: Review, project: Project) -> Document:
    """The full trail is appended if the review has one."""
    tag = review.sheet.data.tag
    blocks = [*_of_pump(review, project), *record_section([review], project), *trail_section(review)]
    kind = "hydraulic calculation" if review.design["has_discharge"].value and not review.has_pump else "review memo"
    return document_of(f"Pump {kind}: {tag}", f"{tag} · pump {kind}", blocks, review.units, project)


def memo_of_many(name: str, reviews: Sequence[Review], summary: Summary, project: Project, in_full: bool) -> Document:
    lines = sorted(((line_of(one, project.rulebook, project.fail_on), one) for one in reviews), key=lambda p: p[0].rank)
    headings, columns = figure_columns([line for line, _ in lines])
    files = [file for review in reviews for file in review.inputs]
    rows = [
        [
            verdict_words(line.verdict).removeprefix("accept with "),
            "\n".join(filter(None, (line.tag or without_folders(str(line.place), files), review.vendor, line.title))),
            line.at,
            *cells,
            line.reason,
        ]
        for (line, review), *cells in zip(lines, *columns, strict=True)
    ]
    register = Grid(
        ["Verdict", "Pump", "At", *units_below(headings), "Main reason"], rows, [1.15, 1.9, 0.9, *[0.85] * 4, 3.6]
    )
    register.small, register.fine_print, register.tones = True, True, [[line.verdict] for line, _ in lines]
    blocks: list[Block] = [Heading("Register"), Paragraph(summary.sentence()), register]
    remarks = [*map(str, summary.notices), *summary.remarks(project.rulebook), *scope_of([one for one, _ in lines])]
    blocks += (Paragraph(without_folders(remark, files), small=True) for remark in remarks)
    is_brief = len(reviews) > FEW and not in_full
    if is_brief:
        note = "The findings follow for each pump that has a reason above. For every pump's whole memo, add -v."
        blocks.append(Paragraph(note, small=True))
    for line, review in lines:
        title = " · ".join(filter(None, (line.tag or without_folders(review.file, files), line.title)))
        if review.problems:
            causes = [without_folders(str(problem), files) for problem in review.problems]
            blocks += [Heading(title), Banner("invalid", "INVALID"), Items(causes)]
        elif not is_brief:
            blocks += [Heading(title, starts_page=True), *_of_pump(review, project), *trail_section(review)]
        elif line.reason:
            view = View(review)
            parts = (*verdict_section(view, project.rulebook), *actions_section(view, project.rulebook))
            blocks += [Heading(title), *(part for part in parts if not isinstance(part, Heading))]
    blocks += record_section(reviews, project)
    units = next((review.units for review in reviews if review.operating_cases), "si")
    footer = f"{name} · review of {counted(len(reviews), 'pump')}"
    return document_of(f"Pump review memo: {name}", footer, blocks, units, project)


def _of_pump(review: Review, project: Project) -> Iterator[Block]:
    view, worst, rulebook = View(review), worst_point(review.operating_cases), project.rulebook
    yield title_block(review.design, "Memo date", issue_time().date().isoformat())
    yield from verdict_section(view, rulebook)
    cases, is_circuit = review.operating_cases, review.design["has_discharge"].value
    npsh = _picture(of_case.npsh_chart(worst, rulebook.binding, _CHART_HEIGHT), "NPSH against flow", worst)
    # The first page has what the reader came for: with a circuit and no pump, that is the calculation.
    is_calculation = is_circuit and not review.has_pump
    yield from [sketch_of(review.design)] if is_calculation else () if is_circuit else npsh
    yield Heading("Actions", 2)
    yield from actions_section(view, rulebook)
    if review.verdict.startswith("accept") and (room := headroom(review, project)):
        yield Paragraph("Headroom, for each change on its own and in every case:", small=True)
        yield Items(room)
    if is_circuit and not is_calculation:
        yield from curves_section(cases)
    if is_calculation:
        yield from (
            Heading("Hydraulic calculation", starts_page=True),
            *pressures_section(cases),
            *curves_section(cases),
        )
    yield from findings_section(view, rulebook, starts_page=is_calculation or not is_circuit)
    if curves := _picture(pump_curves(worst.case), "The pump's curves", worst):
        yield from (Heading("The pump"), *curves)
    yield Heading("Calculation")
    if not is_circuit:
        yield from _picture(of_case.system_sketch(worst.case), "The suction system at rated flow, not to scale", worst)
    elif review.has_pump:
        yield from (sketch_of(review.design), *pressures_section(cases))
    yield from calculation_section(review, worst)
    yield from npsh if is_circuit else ()
    yield from basis_section(review)


def _picture(svg: str | None, caption: str, worst: Point) -> list[Block]:
    which = f", in the worst case, “{worst.case.name}”" if len(worst.case.family) > 1 else ""
    return [Picture(svg, f"{caption}{which}.")] if svg else []
