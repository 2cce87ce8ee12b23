"""`memo`."""

import sys
from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.problems import InputError, Place, refusal
from reviewer.cli.options import PATH, datasheet_option, force_option, page_progress, say, warn, with_choices


@click.command()
@click.argument("path", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, metavar="OUT", help="A .html, .pdf, .docx or .md file.")
@force_option
@with_choices("units", "columns")
@datasheet_option
@click.option("-v", "--verbose", is_flag=True, help="Append every step of the working.")
def memo(path: Path, output: Path, choices: Choices, datasheet: Path | None, verbose: bool, force: bool) -> None:
    """Write the review memo of a pump, a folder or a list."""
    from reviewer.batch.discover import find_files
    from reviewer.batch.one_file import Job
    from reviewer.batch.outputs import save
    from reviewer.batch.pumps import pumps_in
    from reviewer.documents.memo.content import memo_of, memo_of_many
    from reviewer.documents.writers.write import content_of
    from reviewer.importing.documents import read_document
    from reviewer.reviewing.project import load_project

    project = load_project(choices)
    job = Job(
        project, read_document(datasheet) if datasheet else None, trail=verbose, remedies=True, progress=page_progress
    )
    files, summary = pumps_in(find_files([path], project), project, bool(datasheet))
    reviews = [review for found in files if (review := job.review_found(found))]
    if not reviews:
        raise refusal(Place(path.as_posix()), " ".join(["No datasheet or proposal was found.", *summary.of_lists()]))
    if path.is_dir() or summary.noun == "pump":
        summary.count(reviews, project.rulebook)
        document = memo_of_many(path.resolve().name, reviews, summary, project, verbose)
    elif reviews[0].problems:
        raise files[0].content if isinstance(files[0].content, InputError) else InputError(*reviews[0].problems)
    else:
        document = memo_of(reviews[0], project)
    inputs = [file for review in reviews for file in review.inputs] + ([str(datasheet)] if datasheet else [])
    save({output: content_of(document, output, project.templates, warn)}, inputs, project, force)
    say(f"Wrote {output.as_posix()}.")
    if invalid := sum(bool(review.problems) for review in reviews):
        warn(f"{invalid} of the {len(reviews)} are invalid. The memo says why.")
        sys.exit(2)
