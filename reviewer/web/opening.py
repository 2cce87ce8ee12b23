"""The files that are dropped on the page, as data that it can edit."""

from pathlib import Path, PureWindowsPath
from typing import Any

from reviewer.base import files
from reviewer.base.problems import InputError, KeyPath, Place, quote, refusal, unexpected
from reviewer.batch.sheets import draft_from
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.documents.proof import shown_pages
from reviewer.importing.curve_file import curve_table, read_curve_file
from reviewer.importing.documents import read_document
from reviewer.importing.form import is_form, is_form_key
from reviewer.importing.load import curve_files, is_proposal, is_related, load_sheet
from reviewer.importing.sheets.draft import Draft
from reviewer.importing.sheets.writing import commented
from reviewer.reading.comments import keep_comments
from reviewer.reading.sheets import TABLES, TEXTS, is_pdf, read_sheets
from reviewer.reading.text import read_text
from reviewer.reading.tidy import tidy
from reviewer.reading.tree import Tree
from reviewer.views.render import Renderer
from reviewer.web.work import Work, plain_name

_NO_OFFER = "This is no offer. Choose a curve together with the YAML file that names it, and a list under “Pump list”."


def data_of(path: Path, is_offer: bool) -> tuple[Any, set[str]]:
    """With its comments and curves in it, and the curves' files. Raises InputError if it cannot be held whole."""
    tree = read_document(path)
    if tree.problems:
        raise InputError(*tree.problems)
    if not is_related(tree) or is_proposal(tree) != is_offer:
        wanted = (
            "an offer, with a tag and a pump"
            if is_offer
            else "a pump's datasheet, with a tag, a duty and a suction system"
        )
        raise refusal(Place(tree.file), f"This is not {wanted}.")
    tree = tidy(tree, Proposal if is_offer else Datasheet, own_keys=True)
    if path.suffix.lower() in TEXTS[:2]:
        keep_comments(tree.root, read_text(path))
    named = dict(curve_files(tree.root))
    for at, points in _curves(path, tree, named).items():
        tree.get(at[:-1])["curve"] = points
    return tree.root, set(map(plain_name, named.values()))


def _curves(path: Path, tree: Tree, named: dict[KeyPath, str]) -> dict[KeyPath, Any]:
    if named and files.sent() is None:  # it was named on the command line
        whole = load_sheet(read_document(path)).tree
        return {at: whole.get(at) for at in named}
    problems, first = [], dict[str, str]()
    for at, written in named.items():
        name = plain_name(written)
        if PureWindowsPath(first.setdefault(name, written)) != PureWindowsPath(written):  # a browser sends no folders
            problems.append(tree.problem(at, f"Another curve's file is also called {quote(name)}. Rename one."))
        elif name not in (files.sent() or ()):
            problems.append(tree.problem(at, f"Choose {quote(name)} together with this file."))
    if problems:
        raise InputError(*problems)
    return {at: read_curve_file(Path(plain_name(name))).points for at, name in named.items()}


def _is_sheet(path: Path) -> bool:
    """A sheet in its writer's own layout, and not one of our formats."""
    return is_pdf(path) or (path.suffix.lower() in TABLES and not is_form(read_sheets(path, keep=is_form_key).sheets))


def _of_draft(draft: Draft, name: str) -> dict[str, Any]:
    numbers = {entry.field: n for n, entry in enumerate((one for one in draft.entries if one.source), 1)}
    proof = {
        "pages": Renderer("html").render("proof-pages", pages=shown_pages(draft)),
        "numbers": numbers,
        "notes": [*draft.reading.notes, *draft.omitted()],
    }
    return {"data": commented(draft, draft.data(name), ""), "proof": proof}


def opened_datasheet(work: Work) -> dict[str, Any]:
    names = sorted(work.uploads, key=lambda name: Path(name).suffix.lower() not in TEXTS)
    with files.only(work.uploads):
        path = Path(names[0])
        if _is_sheet(path):
            return _of_draft(draft_from(path, work.project, None), path.name)
        return {"data": data_of(path, is_offer=False)[0]}


def opened_offers(work: Work) -> list[dict[str, Any]]:
    """One for each file that is not another's curve. A file that cannot be read does not stop the rest."""
    found, curves = [], set[str]()
    for name in sorted(work.uploads, key=lambda name: Path(name).suffix.lower() not in TEXTS):
        if name not in curves:
            try:
                offer, own = _offer(Path(name), work)
                curves |= own
            except Exception as error:
                problems = (error if isinstance(error, InputError) else unexpected(error, name)).problems
                offer = {"problems": [str(problem) for problem in problems]}
            found.append({"file": name, **offer})
    return found


def _offer(path: Path, work: Work) -> tuple[dict[str, Any], set[str]]:
    datasheet = work.cases()[0].sheet.written if path.suffix.lower() not in TEXTS else None
    with files.only(work.files | work.uploads):
        if path.suffix.lower() == ".csv" and any(map(curve_table, read_sheets(path).sheets)):
            raise refusal(Place(path.name), _NO_OFFER)
        if _is_sheet(path):
            pages = tuple(int(page) for page in work.sent.get("pages", ()))
            return _of_draft(draft_from(path, work.project, datasheet, pages), path.name), set()
        data, curves = data_of(path, is_offer=True)
    return {"data": data}, curves
