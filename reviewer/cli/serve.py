"""`serve`."""

import contextlib
from pathlib import Path

import click

from reviewer.base.choices import Choices
from reviewer.base.extras import require
from reviewer.base.problems import Place
from reviewer.cli.options import PATH, with_choices


@click.command()
@click.argument("file", type=PATH, required=False)
@click.option("--port", type=click.IntRange(0, 65535), default=8610, show_default=True, help="0 takes any free one.")
@click.option("--no-browser", is_flag=True, help="Print the address, and open no browser.")
@with_choices()
def serve(file: Path | None, port: int, no_browser: bool, choices: Choices) -> None:
    """Open the page in the browser, on this computer only."""
    from reviewer.reviewing.project import load_project

    require("flask", "web", Place("pump-review serve"))
    import webbrowser

    from reviewer.web.app import create_app
    from reviewer.web.draft import EXAMPLE
    from reviewer.web.opening import data_of
    from reviewer.web.server import HOST, listen

    app = create_app(load_project(choices), data_of(file or EXAMPLE, is_offer=False)[0], is_example=not file)
    with listen(app, port) as server, contextlib.suppress(KeyboardInterrupt):
        # So that the first keystroke is as quick as the rest.
        app.test_client().post("/review", json={"datasheet": data_of(EXAMPLE, is_offer=False)[0]})
        address = f"http://{HOST}:{server.server_port}/"
        click.echo(f"The page is at {address}  Press Ctrl+C to stop.")
        if not no_browser:
            webbrowser.open(address)
        server.serve_forever()
