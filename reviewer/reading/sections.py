"""What every file format is built from, and the shape of a format as plain data."""

from collections.abc import Callable
from functools import cache, lru_cache
from types import UnionType
from typing import Annotated, Any, ClassVar, Literal, NamedTuple, Union, get_args, get_origin

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, WithJsonSchema
from pydantic_core import CoreSchema, core_schema

from reviewer.reading.tree import fold
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Measure


class _Names(NamedTuple):
    label: str
    headings: str
    fact: str
    if_clear: bool
    is_usual: bool
    replaces: tuple[str, ...]
    moves: str


def about(
    description: str,
    *examples: Any,
    default: Any = None,
    label: str = "",
    headings: str = "",
    if_clear: bool = False,
    fact: str = "",
    usual: bool = False,
    replaces: tuple[str, ...] = (),
    moves: Literal["", "flow", "head", "npshr", "power", "no"] = "",
    **constraints: Any,
) -> Any:
    """A field, with all that the editors, forms and reports say of it. `default=...` makes it required.

    `label` is what people call it, if that is not its key; a section's label is added to its fields' labels.
    `headings` is a pattern for a table's usual headings, in lower case; spaces in it do not count.
    With `if_clear`, a list's column under such a heading is left out if it lacks its unit or holds other words.
    `fact` is the name by which rules may use the value as it is stated.
    The page shows a `usual` field at once, and folds the others away.
    A new value, in a case or further along a line, `replaces` these fields beside it.
    `moves` says which affinity law moves a figure of the pump with its speed.
    """
    constraints["default_factory" if callable(default) else "default"] = default
    field = Field(description=description, examples=list(examples), **constraints)
    field.metadata.append(_Names(label, headings.replace(" ", ""), fact, if_clear, usual, replaces, moves))
    return field


class Reader:
    """Marks a type whose values are written as text, such as "800 m3/h". `read` raises ValueError."""

    def __init__(
        self,
        read: Callable[[str], Any],
        json_schema: dict[str, Any],
        kind: Kind | None = None,
        measure: Measure | None = None,
    ) -> None:
        self.read = lru_cache(maxsize=512)(read)  # a remedy's trials read the same figures again and again
        self.json_schema = json_schema
        self.kind = kind  # what it is shown as; None if no unit goes with it
        self.measure = measure
        # The "a" or "g" that a form offers with a pressure.
        self.mark = {"required": "g", "gauge": "g", "absolute": "a", "none": ""}[measure.reference] if measure else ""

    def _validate(self, value: Any) -> Any:
        if value is None:
            raise ValueError("This is required.")
        if isinstance(value, str):
            return self.read(value)
        if isinstance(value, dict | list):
            raise ValueError("This must be a single value.")
        return self.read(str(value).lower() if isinstance(value, bool) else str(value))

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self._validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> dict[str, Any]:
        return dict(self.json_schema)


def _known_version(version: int) -> int:
    if version != 1:
        raise ValueError(f"This pump-reviewer reads schema_version 1, not {version}. A newer file needs an upgrade.")
    return version


SchemaVersion = Annotated[int, AfterValidator(_known_version), WithJsonSchema({"enum": [1]})]


class Section(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        defer_build=True,
        json_schema_extra={"patternProperties": {"^[xX]-": {"description": "Your own data; it is ignored."}}},
    )
    # Tempting keys that are refused, and why.
    refused: ClassVar[dict[str, str]] = {}

    notes: str | None = about("Free text.", "From P&ID 1020, revision C.")


class Shape(NamedTuple):
    """What may stand at one place in a document, and what `about` says of it."""

    section: type[Section] | None = None
    item: "Shape | None" = None  # of a list
    entry: "Shape | None" = None  # of a mapping whose keys are the user's
    choices: tuple[str, ...] = ()
    scalar: Any = None
    reader: Reader | None = None
    optional: bool = False
    description: str = ""
    example: Any = None
    label: str = ""
    headings: str = ""
    fact: str = ""
    if_clear: bool = False
    is_usual: bool = False
    replaces: tuple[str, ...] = ()
    moves: str = ""

    @property
    def kind(self) -> Kind | None:
        return self.reader.kind if self.reader else None

    def step(self, step: str | int) -> "Shape":
        if isinstance(step, int):
            return self.item or ANYTHING
        if self.section:
            return fields_of(self.section).get(step, ANYTHING)
        return self.entry or ANYTHING


ANYTHING = Shape()


@cache
def fields_of(section: type[Section]) -> dict[str, Shape]:
    shapes = {}
    for name, field in section.model_fields.items():
        shape = _marked(_shape(field.annotation), field.metadata)
        names = next(one for one in field.metadata if isinstance(one, _Names))
        label = names.label or ("" if shape.section else name.replace("_", " ").capitalize())
        shapes[field.alias or name] = shape._replace(
            **names._replace(label=label)._asdict(),
            description=field.description or "",
            example=(field.examples or [None])[0],
        )
    return shapes


@cache
def spellings_of(names: tuple[str, ...]) -> dict[str, str]:
    return {fold(name): name for name in names}


def _marked(shape: Shape, marks: Any) -> Shape:
    return next((shape._replace(reader=mark) for mark in marks if isinstance(mark, Reader)), shape)


def _shape(annotation: Any) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _marked(_shape(arguments[0]), arguments[1:])
    if origin in (Union, UnionType):
        members = map(_shape, arguments)
        return Shape(*(next(filter(None, traits), traits[0]) for traits in zip(*members, strict=True)))
    if origin is Literal:
        return Shape(choices=arguments)
    if origin is list:
        return Shape(item=_shape(arguments[0]))
    if origin is dict:
        return Shape(entry=_shape(arguments[1]))
    if annotation is type(None):
        return Shape(optional=True)
    if isinstance(annotation, type) and issubclass(annotation, Section):
        return Shape(section=annotation)
    return Shape(scalar=annotation)
