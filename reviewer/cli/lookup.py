"""`init`, `schema` and `fluids`."""

import textwrap
from pathlib import Path

import click

from reviewer.base.choices import UnitSystem
from reviewer.base.output import write_file
from reviewer.base.problems import Place, refusal
from reviewer.base.resources import SCHEMAS
from reviewer.cli.options import PATH, say, show

SCHEMA_NAMES = ("datasheet", "proposal", "ruleset", "config", "cases", "report")
# Beside the datasheet, so that an editor finds it offline and on a colleague's computer; hidden from folder scans.
_EDITOR_SCHEMA = ".pump-datasheet.schema.json"
_GLYCOL_SHOWN = 0.3


def _published(name: str) -> str:
    return (SCHEMAS / f"{name}.schema.json").read_text(encoding="utf-8")


@click.command()
@click.argument("file", type=PATH, default="pump.yaml")
def init(file: Path) -> None:
    """Write a commented datasheet to start from."""
    from reviewer.datasheet.fields import FIELDS
    from reviewer.views.render import Renderer

    if file.exists():
        raise refusal(Place(file.as_posix()), "This already exists, and will not be overwritten.")
    if file.suffix.lower() not in (".yaml", ".yml"):
        raise refusal(Place(file.as_posix()), "The starter is YAML, for its comments: give a name that ends in .yaml.")
    services = textwrap.wrap(", ".join(FIELDS["service"].choices), 70)
    write_file(file, Renderer("txt").render("starter", schema=f"./{_EDITOR_SCHEMA}", name=file.name, services=services))
    write_file(file.with_name(_EDITOR_SCHEMA), _published("datasheet"))
    say(f"Wrote {file.as_posix()}, and {_EDITOR_SCHEMA} for your editor.")
    say(f"Fill it in, then run: pump-review check {file.as_posix()}")


@click.command()
@click.argument("name", type=click.Choice(SCHEMA_NAMES, False))
def schema(name: str) -> None:
    """Print the JSON Schema of a format."""
    show(_published(name), "json")


@click.command()
@click.option("--units", type=click.Choice(["si", "us"], False), default="si", help="°C or °F.")
def fluids(units: UnitSystem) -> None:
    """List the built-in liquids, with their ranges."""
    from reviewer.tables.liquids import GLYCOL_STRONGEST, LIQUIDS, WATER_SERVICES
    from reviewer.units.display import Display
    from reviewer.units.kinds import Kind
    from reviewer.views.figures import Table

    display, rows = Display(units), []
    for liquid in LIQUIDS:
        low, high = liquid.temperatures(_GLYCOL_SHOWN) or (0, 0)
        span = f"{display.number(low, Kind.TEMPERATURE)} to {display.show(high, Kind.TEMPERATURE)}"
        properties = liquid.properties(high, _GLYCOL_SHOWN)
        remark = " (no viscosity)" if properties and not properties.viscosity else ""
        rows.append(
            [liquid.name, span + (f" at {_GLYCOL_SHOWN * 100:g} %" if liquid.is_glycol else remark), liquid.aliases]
        )
    click.echo("\n".join(Table(["Liquid", "Range", "Also called"], rows, 3).lines()))
    click.echo(f"\nGlycols need fluid.concentration, up to {GLYCOL_STRONGEST * 100:g} % by mass.")
    click.echo(f"Condensate and boiler feedwater are water where service is {' or '.join(WATER_SERVICES)}.")
    click.echo("For crude, petrol, diesel and any other liquid, state vapor_pressure, density and viscosity.")
