"""`check` and `validate`."""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from reviewer.base.output import refuse_overwriting, write_file
from reviewer.base.problems import Place, refusal
from reviewer.batch.discover import Found, dependents, find_files
from reviewer.batch.workers import Done, Order, run
from reviewer.cli.options import PATH, datasheet_option, show, terminal_style, with_choices
from reviewer.report.formats import CHECK_FORMATS, Style, Summary, format_named
from reviewer.reviewing.project import Choices, Project, load_project

Reports = list[tuple[str, Path | None]]

_FILES_WITH_PROGRESS = 300
_SUFFIXES = {".json": "json", ".md": "markdown", ".html": "html", ".sarif": "sarif", ".xml": "junit"}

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
@click.option(
    "--report",
    "reports",
    multiple=True,
    callback=_report_option,
    metavar="FORMAT=FILE",
    help="A further report. Repeatable.",
)
@with_choices("units", "fail_on", "allow_incomplete")
@datasheet_option
@_skip_unrelated
@_dependents
@_jobs
@click.option("-v", "--verbose", is_flag=True, help="Show the passes and the working too.")
def check(name: str | None, output: Path | None, reports: Reports, **options: Any) -> None:
    """Review datasheets, proposals, and folders of them."""
    name = name or _SUFFIXES.get(output.suffix.lower() if output else "", "text")
    _run([(name, output), *reports], **options)


@click.command()
@_paths
@click.option("--format", "name", type=click.Choice(["text", "json"], False), default="text")
@_output
@with_choices()
@datasheet_option
@_skip_unrelated
@_dependents
@_jobs
def validate(name: str, output: Path | None, **options: Any) -> None:
    """Check the schema, units and ranges only; judge nothing."""
    _run([("validation-json" if name == "json" else "validation", output)], validate_only=True, **options)


def _run(
    reports: Reports,
    paths: tuple[Path, ...],
    choices: Choices,
    datasheet: Path | None,
    skip_unrelated: bool,
    with_dependents: bool,
    jobs: int | None,
    verbose: bool = False,
    validate_only: bool = False,
) -> None:
    project = load_project(choices)
    files = find_files(paths, project, skip_unrelated)
    if with_dependents:
        named = {found.path.resolve() for found in files}
        more = find_files(dependents(list(paths), project), project, skip_unrelated=True)
        files += [found for found in more if found.path.resolve() not in named]
    outputs = [path for _, path in reports if path]
    if len({path.resolve() for path in outputs}) < len(outputs):
        raise click.UsageError("Two reports are to be written to the same file.")
    for path in outputs:
        refuse_overwriting(path, [found.path for found in files if found.named])
    styles = [Style(verbose, files=len(files)) if path else terminal_style(verbose, len(files)) for _, path in reports]
    order = Order(choices, tuple(zip((name for name, _ in reports), styles, strict=True)), datasheet, validate_only)
    results = list(_with_progress(run(order, project, files, jobs), files))
    done = [result for result in results if result]
    summary = Summary(passed_over=len(results) - len(done))
    summary.verdicts.update(result.verdict for result in done)
    if not done and not (skip_unrelated and not any(path.is_dir() for path in paths)):
        place = Place(", ".join(path.as_posix() for path in paths))
        raise refusal(
            place, "No datasheet or proposal was found: no YAML or JSON file with tag, duty, pump or suction."
        )
    _write(reports, styles, done, summary, project, validate_only)
    sys.exit(max((result.exit_code for result in done), default=0))


def _with_progress(results: Iterator[Done | None], files: list[Found]) -> Iterator[Done | None]:
    if len(files) < _FILES_WITH_PROGRESS or not sys.stderr.isatty():
        yield from results
        return
    with click.progressbar(results, len(files), "Checking", show_pos=True, file=sys.stderr, update_min_steps=20) as bar:
        yield from bar


def _write(
    reports: Reports, styles: list[Style], done: list[Done], summary: Summary, project: Project, valid_only: bool
) -> None:
    inputs = {file for result in done for file in result.inputs} | set(project.files)
    for _, path in reports:
        if path:
            refuse_overwriting(path, inputs)
    for index, ((name, path), style) in enumerate(zip(reports, styles, strict=True)):
        text = format_named(name)(project, style).whole([result.parts[index] for result in done], summary)
        if path:
            write_file(path, text)
        else:
            show(text, is_document=name not in ("text", "validation"))
    if reports[0][1]:  # nothing else on the screen says why the run fails
        click.echo(f"{summary.sentence(valid_only)} See {reports[0][1].as_posix()}.", err=True)
