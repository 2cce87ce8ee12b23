"""The work of `check` and `validate`: find the files, review them, and write the reports."""

import sys
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.extras import require
from reviewer.base.problems import InputError, Place, refusal
from reviewer.batch.discover import Found, dependents, find_files
from reviewer.batch.outputs import save
from reviewer.batch.pumps import pumps_in
from reviewer.batch.workers import Done, Order, run
from reviewer.cli.options import Reports, offer_to_paste, page_progress, say, show, terminal_style, warn
from reviewer.report.formats import Format, format_named
from reviewer.reviewing.project import load_project
from reviewer.views.style import FEW, Style
from reviewer.views.summary import Summary

_FILES_WITH_PROGRESS = 300


def run_and_report(
    reports: Reports,
    paths: tuple[Path, ...],
    choices: Choices,
    datasheet: Path | None,
    skip_unrelated: bool,
    with_dependents: bool,
    jobs: int | None,
    force: bool,
    verbose: bool = False,
    validate_only: bool = False,
) -> None:
    project = load_project(choices)
    files = find_files(paths, project, skip_unrelated)
    if with_dependents:
        named = {found.path.resolve() for found in files}
        more = find_files(dependents(list(paths), project), project, skip_unrelated=True)
        files += [found for found in more if found.path.resolve() not in named]
    _check_outputs(reports)
    files, summary = pumps_in(files, project, bool(datasheet))

    def reviewed(files: list[Found], count: int) -> tuple[list[Style], list[Done | None]]:
        styles = [Style(verbose, files=count) if path else terminal_style(verbose, count) for _, path in reports]
        order = Order(
            choices,
            tuple(zip((name for name, _ in reports), styles, strict=True)),
            datasheet,
            validate_only,
            page_progress,
        )
        with closing(run(order, project, files, jobs)) as results:
            return styles, list(_with_progress(results, files))

    styles, results = reviewed(files, sum(found.named or found.is_worth_counting for found in files))
    summary.passed_over = sum(found.is_worth_counting for found, done in zip(files, results, strict=True) if not done)
    related = [found for found, done in zip(files, results, strict=True) if done]
    if len(related) <= FEW < styles[0].files:  # only now is it known how few of them are pumps
        styles, results = reviewed(related, max(len(related), 2))
    done = [result for result in results if result]
    if not done and not (skip_unrelated and not any(path.is_dir() for path in paths)):
        message = "No datasheet or proposal was found: no YAML or JSON file with tag, duty, pump or suction."
        place = Place(", ".join(path.as_posix() for path in paths))
        raise refusal(place, " ".join([message, *summary.of_lists()]))
    summary.verdicts.update(result.verdict for result in done)
    summary.let_pass.update(rule for result in done for rule in result.let_pass)
    inputs = [file for result in done for file in result.inputs] + ([str(datasheet)] if datasheet else [])
    formats = [format_named(name)(project, style) for (name, _), style in zip(reports, styles, strict=True)]
    contents = [one.whole([result.parts[index] for result in done], summary) for index, one in enumerate(formats)]
    save({path: content for (_, path), content in zip(reports, contents, strict=True) if path}, inputs, project, force)
    name, output = reports[0]
    if not output:
        show(str(contents[0]), name)
    for warning in _warnings(formats, done, summary):
        warn(warning)
    if output:  # nothing else on the screen says why the run fails
        say(f"{summary.sentence(validate_only)} See {output.as_posix()}.", err=True)
    for found in files:
        if isinstance(found.content, InputError) and found.content.to_paste:
            if reports[0] not in (("text", None), ("validation", None)):  # else the message is just above
                say(found.content.problems[0], err=True)
            offer_to_paste(found.content)
    sys.exit(max((result.exit_code for result in done), default=0))


def _check_outputs(reports: Reports) -> None:
    outputs = [path for _, path in reports if path]
    if len({path.resolve() for path in outputs}) < len(outputs):
        raise click.UsageError("Two reports are to be written to the same file.")
    for name, path in reports:
        if name == "xlsx":
            if not path:
                raise click.UsageError("A workbook needs a file: add -o review.xlsx")
            require("openpyxl", "xlsx", Place(path.as_posix()))


def _with_progress(results: Iterator[Done | None], files: list[Found]) -> Iterator[Done | None]:
    if len(files) < _FILES_WITH_PROGRESS or not sys.stderr.isatty():
        yield from results
        return
    with click.progressbar(results, len(files), "Checking", show_pos=True, file=sys.stderr, update_min_steps=20) as bar:
        yield from bar


def _warnings(formats: list[Format], done: list[Done], summary: Summary) -> Iterator[str]:
    if not formats[0].shows_warnings:
        yield from map(str, (*summary.notices, *(notice for result in done for notice in result.notices)))
        yield from summary.remarks(formats[0].project.rulebook)
    yield from filter(None, (getattr(report, "warning", "") for report in formats))
