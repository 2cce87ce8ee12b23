"""The datasheet's fields by dotted path. The forms, the list reader, the page and the memo follow from these."""

from collections.abc import Iterator
from functools import lru_cache

from reviewer.base.choices import UnitSystem
from reviewer.base.problems import KeyPath, undotted
from reviewer.datasheet.models import Datasheet
from reviewer.datasheet.pump import CurvePoint
from reviewer.reading.sections import ANYTHING, Section, Shape, fields_of
from reviewer.units.display import typed_unit
from reviewer.units.kinds import Kind
from reviewer.units.table import unit_names


def _walk(section: type[Section], prefix: str = "", qualifier: str = "") -> Iterator[tuple[str, Shape]]:
    for name, shape in fields_of(section).items():
        if shape.section:
            yield from _walk(shape.section, f"{prefix}{name}.", shape.label)
        else:
            # The suction pipe had the headings first.
            shape = shape._replace(headings="") if prefix == "discharge.pipe." else shape
            yield (
                prefix + name,
                shape._replace(label=shape.label + (" " if qualifier.startswith(("on ", "for ")) else ", ") + qualifier)
                if qualifier
                else shape,
            )


FIELDS = dict(_walk(Datasheet))
_ITEMS: dict[str | int, str] = {"line": "element", "branch": "branch element", "other_pumps": "other pump"}
CURVE_COLUMNS = {name: shape for name, shape in fields_of(CurvePoint).items() if shape.kind}


def entry_fields(prefix: str = "") -> dict[str, Shape]:
    """Those that a form asks for with one box each."""
    return {
        path: shape
        for path, shape in FIELDS.items()
        if path.startswith(prefix)
        and not path.startswith(("pump.read_from.", "pump.quoted_for."))  # `import` writes these
        and (shape.reader or not shape.item)
        and path.rpartition(".")[2] not in ("notes", "schema_version")
    }


def label_of(field: str) -> str:
    """What a person calls a field or a section.

    >>> label_of("suction.line.2.fouled_loss"), label_of("pump.curve"), label_of("suction.pipe")
    ('Loss when fouled of element 3', 'Pump curve', 'Suction pipe')
    """
    path = undotted(field)
    if field in FIELDS and not FIELDS[field].item:
        return FIELDS[field].label
    if len(path) > 3 and isinstance(path[-2], int):
        side = "discharge " if "discharge" in path and path[-3] == "line" else ""
        return f"{shape_of(path).label} of {side}{_ITEMS.get(path[-3], 'point')} {path[-2] + 1}"
    counted = (str(step + 1) if isinstance(step, int) else step for step in path)
    words = " ".join(counted).replace("cases ", "case ").replace("waivers ", "waiver ")
    words = words.removeprefix("duty ").replace("_", " ").capitalize()
    return words.replace("Pump bep", "Best efficiency point").replace("npsha", "NPSHa")


def shape_of(path: KeyPath) -> Shape:
    shape = Shape(section=Datasheet)
    for step in path:
        shape = shape.step(step)
    return shape


@lru_cache(maxsize=1024)
def existing(field: str) -> str:
    """Guards a path in the code: a misspelt one would read as "not given"."""
    if shape_of(undotted(field)) is ANYTHING:
        raise LookupError(f"A datasheet has no field {field}.")
    return field


def unit_of(shape: Shape, system: UnitSystem) -> str:
    """The unit that a form offers for a field; empty if it takes none.

    >>> [unit_of(FIELDS[path], "us") for path in ("suction.pipe.roughness", "fluid.vapor_pressure", "tag")]
    ['in', 'psia', '']
    """
    return typed_unit(shape.kind, system) + shape.reader.mark if shape.reader and shape.kind else ""


def units_for(shape: Shape) -> list[str]:
    """Every unit of the field's usual kind."""
    marks = ("a", "g") if shape.reader and shape.reader.mark else ("",)
    return [name + mark for name in unit_names(shape.kind or Kind.NUMBER) for mark in marks if name]
