"""The work of `check` and `validate`: find the files, review them, and write the reports."""

import sys
from collections.abc import Iterator
from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.output import refuse_overwriting, write_file
from reviewer.base.problems import Place, refusal
from reviewer.batch.discover import Found, dependents, find_files
from reviewer.batch.workers import Done, Order, run
from reviewer.cli.options import Reports, show, terminal_style
from reviewer.report.formats import Style, format_named
from reviewer.report.summary import Summary
from reviewer.reviewing.project import Project, load_project

_FILES_WITH_PROGRESS = 300


def run_and_report(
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
