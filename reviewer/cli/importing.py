"""`import`."""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from reviewer.base.choices import Choices
from reviewer.base.output import file_stem, named_from
from reviewer.base.problems import Place, refusal
from reviewer.base.text import counted
from reviewer.cli.options import PATH, force_option, page_progress, say, warn, with_choices

if TYPE_CHECKING:
    from reviewer.reviewing.project import Project


def _page_numbers(context: click.Context, parameter: click.Parameter, text: str | None) -> tuple[int, ...]:
    ranges = (
        [re.fullmatch(r"\s*([1-9]\d{0,3})\s*(?:[-–]\s*([1-9]\d{0,3})\s*)?", part) for part in text.split(",")]
        if text is not None
        else []
    )
    spans = [range(int(one[1]), int(one[2] or one[1]) + 1) if one else range(0) for one in ranges]
    if not all(spans):
        raise click.BadParameter("write page numbers from 1, as in 3 or 1-4,7.")
    return tuple(sorted({page for span in spans for page in span}))


@click.command("import")
@click.argument("file", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, metavar="DIR", help="The folder to write to.")
@click.option("--datasheet", type=PATH, metavar="FILE", help="Read the file as an offer for this datasheet.")
@click.option(
    "--pages", callback=_page_numbers, metavar="N-M", help="Read only these pages of a PDF, or sheets of a form."
)
@with_choices("columns")
@force_option
def import_file(
    file: Path, output: Path, datasheet: Path | None, pages: tuple[int, ...], force: bool, choices: Choices
) -> None:
    """Turn a PDF, a form or a pump list into YAML files."""
    from reviewer.batch.importer import import_pumps, is_list
    from reviewer.reviewing.project import load_project

    if output.exists() and not output.is_dir():
        raise refusal(Place(output.as_posix()), "This is a file. Give -o a folder.")
    project = load_project(choices)
    if datasheet or pages or not (choices.columns or is_list(file, project)):
        if choices.columns:
            raise click.UsageError("--map is for a pump list; --datasheet and --pages are for one pump's sheet.")
        sys.exit(_import_sheet(file, output, datasheet, pages, force, project))
    outcome = import_pumps(file, output, force, project)
    for problem in (*outcome.notices, *outcome.problems):
        say(problem, err=True)
    count = f"{outcome.written} of " * bool(outcome.problems) + counted(outcome.pumps, "datasheet")
    say(f"Wrote {count} to {output.as_posix()}.")
    sys.exit(2 if outcome.problems else 0)


def _import_sheet(
    file: Path, folder: Path, datasheet: Path | None, pages: tuple[int, ...], force: bool, project: "Project"
) -> int:
    from reviewer.base.seal import sealed_yaml
    from reviewer.batch.one_file import Job
    from reviewer.batch.outputs import save
    from reviewer.batch.sheets import draft_from
    from reviewer.documents.proof import proof_of
    from reviewer.importing.documents import read_document
    from reviewer.importing.sheets.writing import commented
    from reviewer.reading.comments import as_yaml
    from reviewer.reading.parse import parse
    from reviewer.tender.queries import differences

    stem = file_stem(file.stem) + (f"-p{pages[0]}" if pages else "")
    target, proof = folder / f"{stem}.yaml", folder / f"{stem}-proof.html"
    purchaser = read_document(datasheet) if datasheet else None
    draft = draft_from(file, project, purchaser, pages, page_progress)
    inputs = [file, datasheet] if datasheet else [file]
    data = draft.data(*(named_from(folder.resolve(), one.resolve(), warn) for one in inputs))
    text = sealed_yaml(as_yaml(commented(draft, data, f"Check it against {proof.name}.")))
    review = Job(project, purchaser).review_tree(parse(text, target.as_posix()))
    queries = differences(review, project.rulebook)
    save({target: text, proof: proof_of(draft, target.name, queries)}, inputs, project, force)
    for remark in (
        *draft.reading.notes,
        *(f"Left out: {what}, because {why}." for what, why, _ in draft.omissions()),
        *queries,
    ):
        warn(remark)
    for problem in review.problems:
        say(problem, err=True)
    values = counted(sum(bool(entry.source) for entry in draft.entries), "value")
    curve = f" and a curve of {counted(len(draft.points), 'point')}" if draft.points else ""
    kind = "a proposal" if draft.is_proposal else "a datasheet"
    say(f"Wrote {target.as_posix()}: {kind} with {values}{curve}.")
    say(f"Check it against {proof.as_posix()}, then write confirmed: true in it.")
    return 2 if review.problems else 0
