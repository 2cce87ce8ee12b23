"""The command line. Each command imports what it needs when it runs, so that none pays for the others."""

import io
import sys

import click

from reviewer.base.output import CONSOLE_ERRORS
from reviewer.base.problems import InputError, unexpected
from reviewer.base.text import printable as printable
from reviewer.base.version import __version__
from reviewer.cli import check, diff, importing, lookup, memo, rules, serve, tender
from reviewer.cli.options import offer_to_paste, say


@click.group(context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100})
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
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=CONSOLE_ERRORS)
    try:
        cli(arguments, prog_name="pump-review")
    except Exception as error:
        fault = error if isinstance(error, InputError) else unexpected(error, "pump-review")
        for problem in fault.problems:
            say(problem, err=True)
        offer_to_paste(fault)
        sys.exit(2)
