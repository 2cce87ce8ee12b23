"""`import`."""

import sys
from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.problems import KeyPath, quote, suggestion
from reviewer.base.text import printable
from reviewer.cli.options import PATH


def _map_option(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> dict[str, KeyPath]:
    from reviewer.importing.fields import all_fields, field_at

    mapped: dict[str, KeyPath] = {}
    for value in values:
        heading, _, field = (part.strip() for part in value.rpartition("="))
        if not heading:
            raise click.BadParameter("write HEADING=FIELD, as in 'Duty flow=duty.rated_flow'.")
        path = field_at(field)
        if path is None:
            raise click.BadParameter(f"{quote(field)} is not a datasheet field.{suggestion(field, all_fields())}")
        if mapped.setdefault(heading, path) != path:
            raise click.BadParameter(f"{quote(heading)} is mapped twice.")
    return mapped


@click.command("import")
@click.argument("file", metavar="LIST", type=PATH)
@click.option("-o", "--output", type=PATH, required=True, metavar="DIR", help="The folder for the datasheets.")
@click.option(
    "--map",
    "mapped",
    multiple=True,
    callback=_map_option,
    metavar="HEADING=FIELD",
    help="Say what a column holds, as in 'Duty flow=duty.rated_flow'. Repeatable.",
)
@click.option("--force", is_flag=True, help="Replace datasheets that exist already.")
def import_list(file: Path, output: Path, mapped: dict[str, KeyPath], force: bool) -> None:
    """Turn a pump list, .xlsx or .csv, into datasheets."""
    from reviewer.batch.importer import import_pumps
    from reviewer.reviewing.project import load_project

    outcome = import_pumps(file, output, mapped, force, load_project(Choices()))
    for problem in (*outcome.notes, *outcome.problems):
        click.echo(printable(problem), err=True)
    pumps = f"{outcome.pumps} datasheet{'s' if outcome.pumps != 1 else ''}"
    count = f"{outcome.written} of {pumps}" if outcome.problems else pumps
    click.echo(printable(f"Wrote {count} to {output.as_posix()}."))
    sys.exit(2 if outcome.problems else 0)
