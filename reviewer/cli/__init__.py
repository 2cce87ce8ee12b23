"""The command line. Each command imports what it needs when it runs, so that none pays for the others."""

import io
import os
import signal
import sys
from pathlib import Path
from typing import Any

import click

from reviewer.base.output import CONSOLE_ERRORS
from reviewer.base.problems import InputError, unexpected
from reviewer.base.text import printable as printable
from reviewer.base.version import __version__
from reviewer.cli import check, diff, importing, lookup, memo, rules, serve, tender
from reviewer.cli.options import discard, offer_to_paste, say


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:  # click would exit 1, which means a rejection
            say("Interrupted.", err=True)
            sys.exit(128 + signal.SIGINT)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
@click.version_option(__version__, prog_name="pump-review")
def cli() -> None:
    """Reviews centrifugal pump datasheets: NPSH margins, suction specific speed, the suction line and more.

    Exits 0 if the pumps are acceptable, 1 if one is rejected or incomplete, and 2 for bad input.
    """


for _command in (
    check.check,
    check.validate,
    memo.memo,
    tender.enquiry,
    tender.compare,
    diff.diff,
    importing.import_file,
    serve.serve,
    rules.rules,
    lookup.init,
    lookup.schema,
    lookup.fluids,
):
    cli.add_command(_command)


def main(arguments: list[str] | None = None) -> None:
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # it was closed before the start
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=CONSOLE_ERRORS)
    # As an exit, so that the processes that it started are stopped, and no draft of a file is left.
    before = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        cli(arguments, prog_name="pump-review")
    except Exception as error:
        if str(error) in ("IO_ENOSPC", "IO_EFBIG"):  # from lxml, as openpyxl writes a sheet to a temporary file
            error = OSError(None, "There is no room in the folder for temporary files")
        fault = error if isinstance(error, InputError) else unexpected(error, "pump-review")
        for problem in fault.problems:
            say(problem, err=True)
        offer_to_paste(fault)
        if isinstance(error, OSError):
            discard(sys.stdout)
        sys.exit(2)
    finally:
        signal.signal(signal.SIGTERM, before)
