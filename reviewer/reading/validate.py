"""Validates a tidy tree against a model, and words each fault for an engineer."""

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, TypeVar

from pydantic import ValidationError

from reviewer.base.problems import InputError, KeyPath, Problem, quote, suggestion
from reviewer.reading import limits
from reviewer.reading.sections import Section, Shape, fields_of
from reviewer.reading.tidy import tidy
from reviewer.reading.tree import Tree, fold

if TYPE_CHECKING:
    from pydantic_core import ErrorDetails

S = TypeVar("S", bound=Section)

# The tags of a field that takes one value or a list; pydantic puts them in an error's path.
ONE, MANY = "<one>", "<many>"

_WANTED = {
    "string_type": "text",
    "bool_type": "true or false",
    "int_type": "a whole number",
    "list_type": "a list",
    "dict_type": "a section of keys and values",
    "model_type": "a section of keys and values",
}


def load(tree: Tree, section: type[S]) -> tuple[S, Tree]:
    """The model and the tidy tree. Raises InputError with every fault."""
    tree = tidy(tree, section)
    model, faults = validate(tree, section)
    if model is None or tree.problems:
        raise InputError(*in_order([*tree.problems, *faults.values()]))
    return model, tree


def validate(tree: Tree, section: type[S]) -> tuple[S | None, dict[KeyPath, Problem]]:
    try:
        return section.model_validate(tree.root, strict=True), {}
    except ValidationError as invalid:
        faults = {}
        for error in invalid.errors(include_url=False)[: limits.PROBLEMS]:
            path = tuple(step for step in error["loc"] if step not in (ONE, MANY))
            faults[path] = tree.problem(path, _message(error, path, section))
        return None, _without_echoes(faults)


def in_order(problems: Iterable[Problem]) -> list[Problem]:
    """By file and line, each once."""
    once: dict[tuple[str, int | None, str], Problem] = {}
    for problem in problems:
        once.setdefault((problem.file, problem.line, problem.path or problem.message), problem)
    ordered = sorted(once.values(), key=lambda problem: (problem.file, problem.line or 0))
    if len(ordered) < limits.PROBLEMS:
        return ordered
    more = Problem("", ordered[0].file, None, f"Only the first {limits.PROBLEMS} problems are listed.")
    return [*ordered[: limits.PROBLEMS], more]


def _without_echoes(faults: dict[KeyPath, Problem]) -> dict[KeyPath, Problem]:
    """A misspelt required key is one fault, not also a missing one."""
    meant = {(path[:-1], fault.message.partition("Did you mean ")[2][:-1]) for path, fault in faults.items()}
    return {path: fault for path, fault in faults.items() if not path or (path[:-1], f"'{path[-1]}'") not in meant}


def _message(error: "ErrorDetails", path: KeyPath, root: type[Section]) -> str:
    shapes = [Shape(section=root)]
    for step in path:
        shapes.append(shapes[-1].step(step))
    kind, value, shape = error["type"], error["input"], shapes[-1]
    if kind == "extra_forbidden":
        return _unknown_key(str(path[-1]), value, shapes[-2].section or root, root)
    if kind == "literal_error":
        near = suggestion(value, shape.choices) if isinstance(value, str) else ""
        return f"{_described(value)} is not one of {', '.join(shape.choices)}.{near}"
    if kind == "too_long":
        return f"There are more entries than the limit of {error['ctx']['max_length']:,}."
    if kind == "missing" or (value in (None, "") and kind != "value_error"):
        cause = "This is required."
    elif kind == "value_error":
        cause = str(error["ctx"]["error"])
    elif kind in _WANTED:
        cause = f"This must be {_WANTED[kind]}, not {_described(value)}."
    else:
        cause = error["msg"].replace("Input should", "This must") + "."
    return cause if shape.example is None else f"{cause} Example: {path[-1]}: {as_yaml(shape.example)}"


def _unknown_key(key: str, value: Any, section: type[Section], root: type[Section]) -> str:
    if reason := section.refused.get(fold(key)):
        return reason
    fields = fields_of(section)
    near = suggestion(fold(key), fields, cutoff=0.75)
    if not near and (homes := [path for path in _paths(root) if path.rpartition(".")[2] == fold(key)]):
        return f"This key does not belong here. Did you mean '{homes[0]}'?"
    if near := near or suggestion(fold(key), fields):
        return f"Unknown key.{near}"
    if value is None and " " in key:
        return "Unknown key. Inside braces a comma ends a value: quote text that holds one."
    return f"Unknown key. The keys here are {', '.join(fields)}; your own must begin with x-."


def _paths(section: type[Section]) -> Iterator[str]:
    for name, shape in fields_of(section).items():
        yield name
        if shape.section:
            yield from (f"{name}.{path}" for path in _paths(shape.section))


def _described(value: Any) -> str:
    if value is None:
        return "An empty value"
    return "a section" if isinstance(value, dict) else "a list" if isinstance(value, list) else quote(value)


def as_yaml(example: Any) -> str:
    """
    >>> as_yaml([{"flow": "1 m3/h", "transient": True}])
    '[{flow: 1 m3/h, transient: true}]'
    """
    if isinstance(example, dict):
        return "{" + ", ".join(f"{key}: {as_yaml(value)}" for key, value in example.items()) + "}"
    if isinstance(example, list):
        return "[" + ", ".join(map(as_yaml, example)) + "]"
    return str(example).lower() if isinstance(example, bool) else str(example)
