"""A vendor's or a purchaser's own sheet: reviewed as it is, or written out with its proof."""

from pathlib import Path

from reviewer.base.problems import Place, Problem, refusal
from reviewer.importing.load import is_proposal
from reviewer.importing.sheets.draft import Draft, Purchaser, draft_of
from reviewer.importing.sheets.reading import read_sheet
from reviewer.reading.pdf.guarded import Progress
from reviewer.reading.tree import Tree, tree_of
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import open_cases


def draft_from(
    path: Path, project: Project, datasheet: Tree | None, pages: tuple[int, ...] = (), progress: Progress | None = None
) -> Draft:
    """Raises InputError."""
    purchaser = None
    if datasheet:
        if is_proposal(datasheet):
            raise refusal(Place(datasheet.file), "This is a proposal, where the purchaser's datasheet is needed.")
        design = open_cases(datasheet, project)[0]
        purchaser = Purchaser(design.sheet.data.tag, design["rated_flow"].value)
    return draft_of(read_sheet(path, project.labels, pages, progress), purchaser)


def offer_in(path: Path, project: Project, datasheet: Tree | None, progress: Progress | None = None) -> Tree:
    """A PDF as an offer that nobody has confirmed. Raises InputError."""
    file = path.as_posix()
    if not datasheet:
        advice = (
            "Name the purchaser's datasheet with --datasheet, or make one from this file with `pump-review import`."
        )
        raise refusal(Place(file), f"A PDF is reviewed as a vendor's offer. {advice}")
    draft = draft_from(path, project, datasheet, progress=progress)
    notices = (Problem("", file, None, remark) for remark in (*draft.reading.notes, *draft.omitted()))
    return tree_of(draft.data(path.name), file)._replace(notices=tuple(notices))
