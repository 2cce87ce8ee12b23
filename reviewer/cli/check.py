"""`check` and `validate`."""

from pathlib import Path
from typing import Any

import click

from reviewer.cli.options import PATH, Reports, datasheet_option, force_option, format_for, with_choices
from reviewer.report.formats import CHECK_FORMATS

_SUFFIXES = {".json": "json", ".md": "markdown", ".html": "html", ".sarif": "sarif", ".xml": "junit", ".xlsx": "xlsx"}

_paths = click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=PATH)
_output = click.option("-o", "--output", type=PATH, metavar="FILE", help="Write the report to this file.")
_jobs = click.option(
    "--jobs", type=click.IntRange(1), metavar="N", help="Processes to use. Default: all cores, if that pays."
)
_skip_unrelated = click.option("--skip-unrelated", is_flag=True, help="Treat named files like a folder's; for hooks.")
_dependents = click.option(
    "--with-dependents",
    is_flag=True,
    help="Also take the files that use a named curve, datasheet or ruleset; for hooks.",
)


def _report_option(context: click.Context, parameter: click.Parameter, values: tuple[str, ...]) -> Reports:
    reports = [value.partition("=") for value in values]
    if any(name not in CHECK_FORMATS or not file for name, _, file in reports):
        raise click.BadParameter(f"write FORMAT=FILE, with one of {', '.join(CHECK_FORMATS)}.")
    return [(name, Path(file)) for name, _, file in reports]


@click.command()
@_paths
@click.option(
    "--format", "name", type=click.Choice(CHECK_FORMATS, False), help="Default: text, or by the suffix of -o."
)
@_output
@force_option
@click.option(
    "--report",
    "reports",
    multiple=True,
    callback=_report_option,
    metavar="FORMAT=FILE",
    help="A further report. Repeatable.",
)
@with_choices("units", "fail_on", "allow_incomplete", "columns")
@datasheet_option
@_skip_unrelated
@_dependents
@_jobs
@click.option("-v", "--verbose", is_flag=True, help="Show every pump in full, with the passes and the working.")
def check(name: str | None, output: Path | None, reports: Reports, **options: Any) -> None:
    """Review datasheets, proposals, folders of them, and pump lists."""
    from reviewer.cli.running import run_and_report

    reports = [(format_for(path, own, _SUFFIXES), path) for own, path in ((name, output), *reports)]
    run_and_report(reports, **options)


@click.command()
@_paths
@click.option(
    "--format", "name", type=click.Choice(["text", "json"], False), help="Default: text, or by the suffix of -o."
)
@_output
@force_option
@with_choices("columns")
@datasheet_option
@_skip_unrelated
@_dependents
@_jobs
def validate(name: str | None, output: Path | None, **options: Any) -> None:
    """Check the schema, units and ranges only; judge nothing."""
    from reviewer.cli.running import run_and_report

    name = format_for(output, name, {".json": "json"})
    run_and_report([("validation-json" if name == "json" else "validation", output)], validate_only=True, **options)
