"""`diff`."""

import sys
from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.output import refuse_undecoded
from reviewer.base.problems import InputError
from reviewer.cli.options import (
    PATH,
    datasheet_option,
    force_option,
    format_for,
    say,
    show,
    terminal_style,
    with_choices,
)

_FORMATS = {"text": "txt", "markdown": "md", "json": "json"}


@click.command()
@click.argument("old", type=PATH)
@click.argument("new", type=PATH)
@click.option(
    "--format", "name", type=click.Choice(list(_FORMATS), False), help="Default: text, or by the suffix of -o."
)
@click.option("-o", "--output", type=PATH, metavar="FILE", help="Write the changes to this file.")
@force_option
@with_choices("units", "fail_on", "allow_incomplete")
@datasheet_option
def diff(
    old: Path, new: Path, name: str | None, output: Path | None, datasheet: Path | None, force: bool, choices: Choices
) -> None:
    """Show what a revision changes; exit 1 if it is worse."""
    from reviewer.batch.one_file import Job
    from reviewer.batch.outputs import save
    from reviewer.documents.tender.revision import revision_document
    from reviewer.documents.writers.markup import render
    from reviewer.importing.documents import read_document
    from reviewer.report.json_report import result_json
    from reviewer.reviewing.project import load_project
    from reviewer.tender.revision import revision_of

    name = format_for(output, name, {".md": "markdown", ".json": "json"})
    kind, project = _FORMATS[name], load_project(choices)
    job = Job(project, read_document(datasheet) if datasheet else None)
    before, after = job.review_file(old), job.review_file(new)
    if problems := dict.fromkeys([*before.problems, *after.problems]):
        raise InputError(*problems)
    revision = revision_of(before, after, project)
    inputs = [*before.inputs, *after.inputs]
    if kind == "json":
        refuse_undecoded(inputs)
        content = result_json(revision)
    else:
        document = revision_document(revision, before, after, project)
        content = render(document, kind, project.templates, None if output else terminal_style())
    if output:
        save({output: content}, inputs, project, force)
        say(f"Wrote {output.as_posix()}.", err=True)
    else:
        show(content, kind)
    sys.exit(int(revision.is_worse))
