"""Validation by JSON Schema: the published one, and a company's own."""

import json
from collections.abc import Iterator
from functools import cache
from itertools import islice
from pathlib import Path
from typing import Any
from urllib.parse import urlparse
from urllib.request import url2pathname

import yaml
from jsonschema import Draft202012Validator, SchemaError, ValidationError
from jsonschema.exceptions import best_match
from jsonschema.validators import validator_for
from referencing import Registry, Resource
from referencing.exceptions import Unresolvable
from referencing.jsonschema import DRAFT202012

from reviewer.base.problems import InputError, Place, Problem, quote, refusal, shorten, suggestion
from reviewer.base.resources import SCHEMAS
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.reading import limits
from reviewer.reading.parse import parse
from reviewer.reading.text import read_text
from reviewer.reading.tidy import tidy
from reviewer.reading.tree import Map, Tree, is_own_key

# Those that the validator does not list, since they check nothing alone.
_OTHER_KEYWORDS = ("then", "else", "minContains", "maxContains", "definitions", "dependencies", "additionalItems")


def _read(path: Path) -> Any:
    """A sound schema. Raises InputError."""
    text = read_text(path)
    tree = parse(text, path.as_posix())  # for its errors, which have lines
    if tree.problems:
        raise refusal(Place(tree.file, tree.problems[0].line), tree.problems[0].message)
    schema = json.loads(text) if path.suffix.lower() == ".json" else yaml.safe_load(text)
    try:
        _dialect(schema).check_schema(schema)
    except SchemaError as error:
        message = f"This is not a valid JSON Schema: {shorten(error.message, 200)}"
        raise InputError(tree.problem(tuple(error.absolute_path), message)) from None
    if typos := list(_misspelt(tree.root, tree.file)):
        raise InputError(*typos)
    return schema


def _dialect(schema: Any) -> Any:
    is_named = isinstance(schema, dict) and isinstance(schema.get("$schema"), str)
    return validator_for(schema if is_named else {}, default=Draft202012Validator)


def _misspelt(schema: Any, file: str) -> Iterator[Problem]:
    """JSON Schema ignores a keyword that it does not know, so `requierd` would check nothing."""
    if not isinstance(schema, Map):
        return
    keywords = [*Draft202012Validator.VALIDATORS, *_OTHER_KEYWORDS]
    for key in schema:
        if key not in keywords and not is_own_key(key) and (near := suggestion(key, keywords, cutoff=0.8)):
            yield Tree(file, schema).problem((key,), f"JSON Schema would ignore this keyword.{near}")
    for inner in DRAFT202012.subresources_of(schema):
        yield from _misspelt(inner, file)


def _local(uri: str) -> Resource[Any]:
    """A $ref may name a file, never the network."""
    parts = urlparse(uri)
    if parts.scheme != "file" or parts.netloc:
        raise LookupError(uri)
    return Resource.from_contents(_read(Path(url2pathname(parts.path))), default_specification=DRAFT202012)


class SchemaCheck:
    def __init__(self, path: Path, name: str) -> None:
        self.place, self.name = Place(path.as_posix()), name
        schema = _read(path)
        uri = path.resolve().as_uri()
        resource = Resource.from_contents(schema, default_specification=DRAFT202012)
        registry: Registry[Any] = Registry(retrieve=_local).with_resource(uri, resource)  # type: ignore[call-arg]
        self._validator = _dialect(schema)({"$ref": uri}, registry=registry)

    def problems(self, tree: Tree, data: Any) -> Iterator[Problem]:
        try:
            errors = list(islice(self._validator.iter_errors(data), limits.PROBLEMS))
        except (Unresolvable, RecursionError) as error:
            cause: BaseException | None = error
            while cause := cause and cause.__cause__:
                if isinstance(cause, InputError):  # the file that it names is at fault
                    raise cause from None
            ref = quote(getattr(error, "ref", "$ref"))
            raise refusal(self.place, f"The reference {ref} cannot be followed; it must be a local file.") from None
        for found in errors:
            yield self._problem(tree, best_match([found]))

    def _problem(self, tree: Tree, error: ValidationError) -> Problem:
        path, message = tuple(error.absolute_path), shorten(error.message, 200)
        if error.validator == "required" and isinstance(error.validator_value, list):
            path += tuple(key for key in error.validator_value if error.message.startswith(repr(key)))[:1]
        return tree.problem(path, f"By {self.name}: {message}.")


@cache
def _published(name: str) -> SchemaCheck:
    return SchemaCheck(SCHEMAS / f"{name}.schema.json", "the published schema")


def published_problems(tree: Tree, is_offer: bool) -> Iterator[Problem]:
    tree = tidy(tree, Proposal if is_offer else Datasheet)
    return _published("proposal" if is_offer else "datasheet").problems(tree, tree.root)


def house_problems(tree: Tree, schema: SchemaCheck) -> Iterator[Problem]:
    tree = tidy(tree, Datasheet, own_keys=True)
    return schema.problems(tree, _given(tree.root))


def _given(node: Any) -> Any:
    """Without the values that are unknown, so that TBD does not meet `required`."""
    if isinstance(node, dict):
        return {key: _given(value) for key, value in node.items() if value is not None}
    return [_given(item) for item in node] if isinstance(node, list) else node
