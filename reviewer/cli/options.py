"""Options and habits that several commands share."""

import errno
import functools
import os
import shutil
import sys
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, TextIO

import click

from reviewer.base.choices import SEVERITIES, Choices
from reviewer.base.output import without_commands
from reviewer.base.problems import InputError, Place, refusal
from reviewer.base.text import printable
from reviewer.views.style import Style

PATH = click.Path(path_type=Path, readable=False)
_WIDEST = 120
_NOT_TEXT = {".pdf", ".docx", ".doc", ".odt", ".rtf", ".xlsx", ".xlsm", ".xls", ".ods", ".pptx", ".png", ".zip"}
_DOCUMENTS = _NOT_TEXT | {".html", ".md", ".json", ".xml", ".sarif", ".csv", ".svg"}

Reports = list[tuple[str, Path | None]]  # each format, and its file
Command = Callable[..., None]

_CHOICES = {
    "rulesets": click.option(
        "--ruleset",
        "rulesets",
        multiple=True,
        metavar="NAME|FILE",
        help="Rules to use in place of the default. Repeatable.",
    ),
    "config": click.option(
        "--config", type=PATH, metavar="FILE", help="Use this in place of the nearest pump-review.yaml."
    ),
    "units": click.option(
        "--units", type=click.Choice(["si", "us"], False), help="The report's units. Default: those of the rated flow."
    ),
    "fail_on": click.option("--fail-on", type=click.Choice(SEVERITIES, False), help="The least severity that exits 1."),
    "allow_incomplete": click.option(
        "--allow-incomplete/--no-allow-incomplete",
        default=None,
        help="Let missing data exit 0, unless the margin at rated flow is unknown.",
    ),
    "columns": click.option(
        "--map",
        "columns",
        multiple=True,
        metavar="HEADING=FIELD",
        help="What a pump list's column holds, as in 'Q=duty.rated_flow (m3/h)' or 'NPSHA=(m)'. Repeatable.",
    ),
}
datasheet_option = click.option(
    "--datasheet", type=PATH, metavar="FILE", help="Hold every file to be a proposal for this datasheet."
)
force_option = click.option(
    "--force",
    is_flag=True,
    help="Replace a datasheet, or someone else's document. Never an input, or a filled-in form.",
)


def with_choices(*names: str) -> Callable[[Command], Command]:
    """Adds --ruleset, --config and these options, and passes them on as one argument, `choices`."""
    names = ("rulesets", "config", *names)

    def decorate(command: Command) -> Command:
        @functools.wraps(command)
        def gathered(**options: Any) -> None:
            command(choices=Choices(**{name: options.pop(name) for name in names}), **options)

        decorated: Command = gathered
        for name in reversed(names):
            decorated = _CHOICES[name](decorated)
        return decorated

    return decorate


def format_for(output: Path | None, name: str | None, by_suffix: Mapping[str, str]) -> str:
    """A file that is named as a document gets that format, or a refusal."""
    suffix = output.suffix.lower() if output else ""
    suffix = {".htm": ".html", ".markdown": ".md"}.get(suffix, suffix)
    is_wrong = (
        by_suffix.get(suffix) != name and suffix in _NOT_TEXT if name else suffix in _DOCUMENTS - by_suffix.keys()
    )
    if output and is_wrong:
        wanted = f"with --format {name}" if name else "by this command"
        message = f"A {suffix} file is not written {wanted}. Use one of {', '.join(by_suffix)} or .txt."
        raise refusal(Place(output.as_posix()), message)
    return name or by_suffix.get(suffix, "text")


def terminal_style(verbose: bool = False, files: int = 1) -> Style:
    if not sys.stdout.isatty():
        return Style(verbose, files=files)
    colour = not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    return Style(verbose, colour, min(shutil.get_terminal_size().columns, _WIDEST), files)


def _echo(message: str | bytes, nl: bool = True, err: bool = False) -> None:
    """A reader that has gone, as `head` does, changes neither the files that are written nor the exit code."""
    try:
        click.echo(message, nl=nl, err=err)
    except OSError as error:
        discard(sys.stderr if err else sys.stdout)
        if not (err or error.errno in (errno.EPIPE, errno.EINVAL)):  # the second is Windows's word for it
            raise refusal(Place("standard output"), f"This cannot be written: {error.strerror}.") from None


def discard(stream: TextIO) -> None:
    """What is left in it, and all that follows. Else Python would try again at exit, and change the code to 120."""
    with suppress(OSError), Path(os.devnull).open("wb") as nowhere:
        os.dup2(nowhere.fileno(), stream.fileno())


def show(text: str, name: str = "text") -> None:
    """A format other than text is UTF-8 if it is piped on; anything else is in the console's own encoding."""
    text, is_document = without_commands(text, name), name not in ("text", "txt", "validation")
    _echo(text.encode("utf-8", "replace") if is_document and not sys.stdout.isatty() else text, nl=False)


def say(line: object, err: bool = False) -> None:
    _echo(without_commands(printable(line)), err=err)


def warn(message: str) -> None:
    say(f"Warning: {message}", err=True)


def offer_to_paste(error: InputError) -> None:
    if error.to_paste:
        for line in ("", *error.to_paste, ""):
            say(line, err=True)


def page_progress(done: int, pages: int) -> None:
    """On a terminal, one line that counts; elsewhere, a line for every ten pages."""
    if sys.stderr.isatty():
        _echo(f"\rReading page {done} of {pages}" if done < pages else f"\r{' ' * 30}\r", nl=False, err=True)
    elif pages > 20 and done % 10 == 0:
        _echo(f"Read {done} of {pages} pages.", err=True)
