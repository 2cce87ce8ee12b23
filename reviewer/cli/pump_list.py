"""`import`."""

import sys
from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.text import printable
from reviewer.cli.options import PATH, with_choices


@click.command("import")
@click.argument("file", metavar="LIST", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, metavar="DIR", help="The folder for the datasheets.")
@with_choices("columns")
@click.option("--force", is_flag=True, help="Replace datasheets that exist already.")
def import_list(file: Path, output: Path, force: bool, choices: Choices) -> None:
    """Turn a pump list, a workbook or .csv, into datasheets."""
    from reviewer.batch.importer import import_pumps
    from reviewer.reviewing.project import load_project

    outcome = import_pumps(file, output, force, load_project(choices))
    for problem in (*outcome.notices, *outcome.problems):
        click.echo(printable(problem), err=True)
    pumps = f"{outcome.pumps} datasheet{'s' if outcome.pumps != 1 else ''}"
    count = f"{outcome.written} of {pumps}" if outcome.problems else pumps
    click.echo(printable(f"Wrote {count} to {output.as_posix()}."))
    sys.exit(2 if outcome.problems else 0)
