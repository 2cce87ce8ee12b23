"""`memo`."""

from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.output import write_file
from reviewer.cli.options import PATH, datasheet_option, page_progress, warn, with_choices


@click.command()
@click.argument("file", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, metavar="OUT", help="A .html, .pdf, .docx or .md file.")
@with_choices("units")
@datasheet_option
def memo(file: Path, output: Path, choices: Choices, datasheet: Path | None) -> None:
    """Write the review memo, whatever the verdict."""
    from reviewer.batch.one_file import Job
    from reviewer.datasheet.documents import read_document
    from reviewer.documents.memo.content import memo_of
    from reviewer.documents.writers.write import content_of
    from reviewer.reviewing.project import load_project
    from reviewer.reviewing.review import open_cases

    project = load_project(choices)
    job = Job(project, read_document(datasheet) if datasheet else None, progress=page_progress)
    cases = open_cases(job.read(file), project, job.datasheet)
    content = content_of(memo_of(cases, project), output, project.templates, warn)
    write_file(output, content, [*cases[0].sheet.files, *project.files])
    click.echo(f"Wrote {output.as_posix()}.")
