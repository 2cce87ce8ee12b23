"""What every file format is built from, and the shape of a format as plain data."""

from dataclasses import dataclass, replace
from functools import cache
from types import UnionType
from typing import Annotated, Any, ClassVar, Literal, Union, get_args, get_origin

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, WithJsonSchema

from reviewer.reading.tree import fold


def about(description: str, *examples: Any, default: Any = None, **constraints: Any) -> Any:
    """A field with what an editor needs to explain it. `default=...` makes it required."""
    if callable(default):
        return Field(default_factory=default, description=description, examples=list(examples), **constraints)
    return Field(default, description=description, examples=list(examples), **constraints)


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


@dataclass(frozen=True)
class Shape:
    """What may stand at one place in a document."""

    section: type[Section] | None = None
    item: "Shape | None" = None  # of a list
    entry: "Shape | None" = None  # of a mapping whose keys are the user's
    choices: tuple[str, ...] = ()
    scalar: Any = None
    optional: bool = False
    example: Any = None

    def step(self, step: str | int) -> "Shape":
        if isinstance(step, int):
            return self.item or Shape()
        if self.section:
            return fields_of(self.section).get(step, Shape())
        return self.entry or Shape()


@cache
def fields_of(section: type[Section]) -> dict[str, Shape]:
    return {
        field.alias or name: replace(_shape(field.annotation), example=(field.examples or [None])[0])
        for name, field in section.model_fields.items()
    }


@cache
def spellings_of(names: tuple[str, ...]) -> dict[str, str]:
    return {fold(name): name for name in names}


def _shape(annotation: Any) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _shape(arguments[0])
    if origin in (Union, UnionType):
        merged: dict[str, Any] = {}
        for member in arguments:
            merged |= {key: value for key, value in vars(_shape(member)).items() if value}
        return Shape(**merged)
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
