"""`enquiry` and `compare`."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from reviewer.base.choices import Choices
from reviewer.base.extras import require
from reviewer.base.output import named_from, refuse_undecoded
from reviewer.base.problems import Place
from reviewer.cli.options import (
    PATH,
    force_option,
    format_for,
    page_progress,
    say,
    show,
    terminal_style,
    warn,
    with_choices,
)

if TYPE_CHECKING:
    from reviewer.reviewing.project import Project
    from reviewer.tender.ranking import Tender

_FORMATS = {"text": ".txt", "json": ".json", "markdown": ".md", "html": ".html", "xlsx": ".xlsx"}
_FORMATS |= {"pdf": ".pdf", "docx": ".docx"}


@click.command()
@click.argument("datasheet", type=PATH)
@click.option("-o", "--output", "folder", type=PATH, required=True, metavar="DIR", help="The folder to write to.")
@force_option
@with_choices("units")
def enquiry(datasheet: Path, folder: Path, force: bool, choices: Choices) -> None:
    """Write what vendors need: the duty, the limits, and a form."""
    from reviewer.batch.outputs import save
    from reviewer.documents.tender.enquiry import without_pump
    from reviewer.documents.tender.package import enquiry_files
    from reviewer.reviewing.project import load_project
    from reviewer.reviewing.review import review_cases
    from reviewer.tender.ranking import open_datasheet

    project = load_project(choices)
    review = review_cases(without_pump(open_datasheet(datasheet, project)), project)
    sheet, named = review.sheet, named_from(folder, datasheet, warn)
    paths = {folder / name: content for name, content in enquiry_files(review, named, project, warn).items()}
    save(paths, sheet.files, project, force)
    for path in paths:
        say(f"Wrote {path.as_posix()}")
    for notice in review.notices:
        warn(str(notice))
    if (verdict := review.verdict) != "enquiry":
        warn(f"The suction system alone gets the verdict {verdict}. See why with: pump-review check {sheet.file}")


@click.command()
@click.argument("datasheet", type=PATH)
@click.argument("proposals", metavar="PROPOSAL...", nargs=-1, required=True, type=PATH)
@click.option(
    "--format", "name", type=click.Choice(list(_FORMATS), False), help="Default: text, or by the suffix of -o."
)
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write the tabulation to this file.")
@force_option
@with_choices("units")
def compare(
    datasheet: Path, proposals: tuple[Path, ...], name: str | None, output: Path | None, force: bool, choices: Choices
) -> None:
    """Tabulate and rank offers; exit 0 if at least one is accepted."""
    from reviewer.batch.discover import find_files
    from reviewer.batch.outputs import save
    from reviewer.reviewing.project import load_project
    from reviewer.tender import ranking

    name = format_for(output, name, {suffix: name for name, suffix in _FORMATS.items() if name != "text"})
    if name in ("xlsx", "pdf", "docx") and not output:
        raise click.UsageError(f"This format needs a file: add -o bids.{name}")
    project = load_project(choices)
    tender = ranking.compare(datasheet, find_files(proposals, project), project, name == "json", page_progress)
    inputs = [*(file for offer in tender.offers for file in offer.review.inputs), *tender.sheet.files]
    if name == "json":
        refuse_undecoded(inputs)
    content = _formatted(tender, name, project, output)
    if output:
        save({output: content}, inputs, project, force)
        say(f"Wrote {output.as_posix()}.", err=True)
    else:
        show(str(content), name)
    sys.exit(0 if any(offer.review.verdict.startswith("accept") for offer in tender.offers) else 1)


def _formatted(tender: "Tender", name: str, project: "Project", output: Path | None) -> str | bytes:
    from reviewer.documents.tender.tabulation import tabulation
    from reviewer.documents.writers.markup import render
    from reviewer.documents.writers.write import content_of
    from reviewer.report.json_report import document, review_json

    if name == "json":
        ranked = enumerate(tender.offers, 1)
        return document([review_json(o.review, rank=n, queries=o.queries) for n, o in ranked])
    if name == "xlsx":
        require("openpyxl", "xlsx", Place(str(output)))
        from reviewer.documents.tender.spreadsheet import workbook_of

        return workbook_of(tender)
    kind = _FORMATS[name][1:]
    if output and kind in ("pdf", "docx"):
        return content_of(tabulation(tender, project, kind), output.with_suffix(f".{kind}"), project.templates, warn)
    return render(tabulation(tender, project, kind), kind, project.templates, None if output else terminal_style())
