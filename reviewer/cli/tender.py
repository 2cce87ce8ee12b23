"""`enquiry` and `compare`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from reviewer.base.choices import Choices
from reviewer.base.extras import require
from reviewer.base.output import file_stem, relative, write_file
from reviewer.base.problems import InputError, Place, refusal
from reviewer.cli.options import PATH, show, terminal_style, warn, with_choices

if TYPE_CHECKING:
    from reviewer.reviewing.project import Project
    from reviewer.tender.ranking import Tender

_FORMATS = {"text": ".txt", "json": ".json", "markdown": ".md", "html": ".html", "xlsx": ".xlsx"}


@click.command()
@click.argument("datasheet", type=PATH)
@click.option("-o", "--output", "folder", type=PATH, required=True, metavar="DIR", help="The folder to write to.")
@with_choices("units")
def enquiry(datasheet: Path, folder: Path, choices: Choices) -> None:
    """Write what vendors need: the duty, the limits, and a form."""
    from reviewer.documents.tender.blank import blank_form, blank_yaml
    from reviewer.documents.tender.enquiry import enquiry_of, without_pump
    from reviewer.documents.writers.markup import render
    from reviewer.reviewing.project import load_project
    from reviewer.reviewing.review import review_cases
    from reviewer.tender.ranking import open_datasheet

    project = load_project(choices)
    review = review_cases(without_pump(open_datasheet(datasheet, project)), project)
    sheet, document = review.sheet, enquiry_of(review, project)
    tag = sheet.data.tag
    from_there = relative(datasheet, folder)  # absolute only from another drive, and a proposal may not say that
    blank = (tag, datasheet.name if Path(from_there).is_absolute() else from_there, review.design.display)
    files: dict[str, str | bytes] = {
        f"enquiry.{kind}": render(document, kind, project.templates) for kind in ("html", "md")
    }
    files["proposal.yaml"] = blank_yaml(*blank)
    try:
        require("openpyxl", "xlsx", Place("The Excel form is left out"))
        files["proposal.xlsx"] = blank_form(*blank)
    except InputError as error:
        warn(str(error))
    paths = {folder / f"{file_stem(tag)}-{name}": content for name, content in files.items()}
    for path in paths:
        if path.stem.endswith("proposal") and path.exists() and not _is_blank(path):
            raise refusal(Place(path.as_posix()), "This has been filled in, and will not be overwritten.")
    for path, content in paths.items():
        write_file(path, content, [*sheet.files, *project.files])
        click.echo(f"Wrote {path.as_posix()}")
    for notice in review.notices:
        warn(str(notice))
    if (verdict := review.verdict) != "enquiry":
        warn(f"The suction system alone gets the verdict {verdict}. See why with: pump-review check {sheet.file}")


def _is_blank(path: Path) -> bool:
    from reviewer.datasheet.documents import read_document
    from reviewer.reading.tree import Map

    try:
        pump = read_document(path).get(("pump",))
    except InputError:
        return False
    return isinstance(pump, Map) and not any(pump.values())


@click.command()
@click.argument("datasheet", type=PATH)
@click.argument("proposals", metavar="PROPOSAL...", nargs=-1, required=True, type=PATH)
@click.option(
    "--format", "name", type=click.Choice(list(_FORMATS), False), help="Default: text, or by the suffix of -o."
)
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write the tabulation to this file.")
@with_choices("units")
def compare(
    datasheet: Path, proposals: tuple[Path, ...], name: str | None, output: Path | None, choices: Choices
) -> None:
    """Tabulate and rank offers; exit 0 if at least one is accepted."""
    from reviewer.batch.discover import find_files
    from reviewer.reviewing.project import load_project
    from reviewer.tender import ranking

    name = name or next(
        (name for name, suffix in _FORMATS.items() if output and output.suffix.lower() == suffix), "text"
    )
    if name == "xlsx" and not output:
        raise click.UsageError("A workbook needs a file: add -o bids.xlsx")
    project = load_project(choices)
    tender = ranking.compare(datasheet, find_files(proposals, project), project, remedies=name == "json")
    content = _formatted(tender, name, project, output)
    if output:
        inputs = [file for offer in tender.offers for file in offer.review.inputs]
        write_file(output, content, [*inputs, *tender.sheet.files, *project.files])
        click.echo(f"Wrote {output.as_posix()}.", err=True)
    else:
        show(str(content), is_document=name != "text")
    sys.exit(0 if any(offer.review.verdict.startswith("accept") for offer in tender.offers) else 1)


def _formatted(tender: "Tender", name: str, project: "Project", output: Path | None) -> str | bytes:
    from reviewer.documents.tender.tabulation import tabulation
    from reviewer.documents.writers.markup import render
    from reviewer.report.json_report import document, review_json

    display = tender.design.display
    if name == "json":
        ranked = enumerate(tender.offers, 1)
        return document([review_json(o.review, rank=n, queries=o.queries) for n, o in ranked])
    if name == "xlsx":
        require("openpyxl", "xlsx", Place(str(output)))
        from reviewer.documents.tender.spreadsheet import workbook_of

        return workbook_of(tender, display)
    style = None if output else terminal_style()
    return render(
        tabulation(tender, display, with_picture=name == "html"), _FORMATS[name][1:], project.templates, style
    )
