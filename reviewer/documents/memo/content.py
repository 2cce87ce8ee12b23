"""Puts the memo together."""

from collections.abc import Iterator

from reviewer.documents.memo.basis import basis_section, record_section, working_section
from reviewer.documents.memo.findings import findings_section
from reviewer.documents.memo.opening import title_block, verdict_section
from reviewer.documents.pictures import of_case
from reviewer.documents.pictures.head_chart import head_chart
from reviewer.documents.writers.blocks import Block, Document, Heading, Picture, issue_time, paper_for
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.margins import worst_point
from reviewer.remedies.headroom import headroom
from reviewer.remedies.solve import remedies_for
from reviewer.report.view import View
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import review_cases
from reviewer.rules.wording import where


def memo_of(cases: list[Case], project: Project, inputs: dict[str, bytes] | None = None) -> Document:
    """`inputs` stands in for the sheet's files, where it was not read from any."""
    review = review_cases(cases, project, with_trail=True)
    review.remedies = remedies_for(review, project)
    sheet, view, issued, worst = review.sheet, View(review), issue_time(), worst_point(cases)
    room = headroom(review, project) if review.verdict.startswith("accept") else []
    blocks = [
        title_block(review.design, "Memo date", issued.date().isoformat()),
        *verdict_section(view, worst, project.rulebook, room),
        *findings_section(view, project.rulebook),
        *_pictures(worst, project, several=len(cases) > 1),
        *basis_section(review),
        *working_section(review, worst),
        *record_section(sheet, project, inputs),
    ]
    footer = f"{sheet.data.tag} · pump review memo · {issued.date()}"
    return Document(f"Pump review memo: {sheet.data.tag}", footer, blocks, paper_for(review.units), issued)


def _pictures(worst: Point, project: Project, several: bool) -> Iterator[Block]:
    case = worst.case
    which = f", in the worst case, “{case.name}”" if several else ""
    pictures = {
        f"NPSH against flow{which}.": of_case.npsh_chart(worst, project.rulebook.binding),
        f"Head against flow{which}.": head_chart(case),
        f"The suction system at rated flow{which}.": of_case.system_sketch(case),
        f"Where the head goes {where(worst)}{which}.": of_case.head_budget(worst),
    }
    yield Heading("Figures")
    drawn = [(caption, svg) for caption, svg in pictures.items() if svg]
    yield from (Picture(svg, f"Figure {number}. {caption}") for number, (caption, svg) in enumerate(drawn, 1))
