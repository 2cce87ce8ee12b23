"""A document as plain data that remembers its lines.

Scalars stay text until a model says what they are: YAML 1.1 would make 64 of the tag 0100.
"""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from reviewer.base.problems import KeyPath, Place, Problem, dotted, problem_at, refusal
from reviewer.reading import limits
from reviewer.reading.table import Row

# A line of the document itself; a place, for a value that came from a table.
Line = int | Place | None


class Unquoted(str):
    """A scalar that was written without quotes, so may be a number or a truth value."""

    __slots__ = ()


class Map(dict[str, Any]):
    __slots__ = ("lines",)

    def __init__(self) -> None:
        self.lines: dict[str, Line] = {}

    def put(self, key: str, value: Any, line: Line) -> None:
        self[key] = value
        self.lines[key] = line


class Seq(list[Any]):
    __slots__ = ("lines",)

    def __init__(self) -> None:
        self.lines: list[Line] = []

    def put(self, value: Any, line: Line) -> None:
        self.append(value)
        self.lines.append(line)


_SEPARATORS = re.compile(r"[\s_-]+")


@lru_cache(maxsize=2048)
def fold(name: str) -> str:
    """The form in which two spellings of a key or a choice are equal.

    >>> fold("Vapour Pressure"), fold("rated-flow")
    ('vapor_pressure', 'rated_flow')
    """
    return _SEPARATORS.sub("_", name.strip().lower()).replace("vapour", "vapor").replace("galvanised", "galvanized")


def is_own_key(key: str) -> bool:
    return key[:2] in ("x-", "X-")


class Cells(NamedTuple):
    """The row of a table that a whole document was made from."""

    file: str
    row: Row
    columns: Mapping[KeyPath, int]  # the empty path has the one that stands for the row

    def place(self, path: KeyPath) -> Place:
        """Also of a value that is blank."""
        index = next(
            self.columns[path[:length]] for length in range(len(path), -1, -1) if path[:length] in self.columns
        )
        return self.row.cell_place(self.file, index)


class Tree(NamedTuple):
    file: str
    root: Any
    problems: tuple[Problem, ...] = ()  # faults that did not stop the reading
    notices: tuple[Problem, ...] = ()  # what the reading passed over
    cells: Cells | None = None

    def has(self, *keys: str) -> bool:
        """Whether any of these keys is at the top."""
        return isinstance(self.root, dict) and any(fold(key) in keys for key in self.root)

    def get(self, path: KeyPath) -> Any:
        node = self.root
        for step in path:
            if not _holds(node, step):
                return None
            node = node[step]
        return node

    def place(self, path: KeyPath) -> Place:
        """Where a value is written; if it is not, where the nearest section around it is."""
        node = self.root
        line = next(iter(node.lines.values()), None) if isinstance(node, Map) else None
        for step in path:
            if not _holds(node, step):
                break
            node, line = node[step], node.lines[step] or line
        if isinstance(line, Place):
            return line
        return self.cells.place(path) if self.cells else Place(self.file, line)

    def problem(self, path: KeyPath, message: str) -> Problem:
        if self.cells:  # an example in YAML is no help in a cell: its value alone is
            message = re.sub(r"Example: \w+: ", "Example: ", message)
        return problem_at(self.place(path), message, dotted(path))

    def changed(self, changes: Mapping[KeyPath, Any]) -> "Tree":
        """A copy with values set, or removed where the change is None. Raises ValueError for a wrong path."""
        root = self.root
        for path, value in changes.items():
            root = _changed(root, path, value)
        return self._replace(root=root)


def _holds(node: Any, step: str | int) -> bool:
    if isinstance(node, Map):
        return step in node
    return isinstance(node, Seq) and isinstance(step, int) and step < len(node)


def _changed(node: Any, path: KeyPath, value: Any) -> Any:
    if not path:
        return value
    step, rest = path[0], path[1:]
    remove = value is None and not rest
    if isinstance(step, int):
        if not isinstance(node, Seq) or step >= len(node):
            raise ValueError(f"There is no item {step} to change.")
        items = Seq()
        items.extend(node)
        items.lines.extend(node.lines)
        if remove:
            del items[step], items.lines[step]
        else:
            items[step] = _changed(node[step], rest, value)
        return items
    section = Map()
    if isinstance(node, Map):
        section.update(node)
        section.lines.update(node.lines)
    key = step if step in section else next((key for key in section if fold(key) == fold(step)), step)
    if remove:
        section.pop(key, None)
    elif key in section or value is not None:
        section.put(key, _changed(section.get(key), rest, value), section.lines.get(key))
    return section


def tree_of(data: Any, file: str) -> Tree:
    """Python data as if it had been read from a file, with no lines."""
    nodes = 0

    def convert(value: Any, depth: int) -> Any:
        nonlocal nodes
        nodes += 1
        check_size(depth, nodes, Place(file))
        if isinstance(value, Mapping):
            section = Map()
            for key, item in value.items():
                section.put(str(key), convert(item, depth + 1), None)
            return section
        if isinstance(value, list | tuple):
            items = Seq()
            for item in value:
                items.put(convert(item, depth + 1), None)
            return items
        return value if value is None or isinstance(value, str) else Unquoted(value)

    return Tree(file, convert(data, 0))


def check_size(depth: int, nodes: int, place: Place) -> None:
    if depth > limits.NESTING:
        raise refusal(place, f"The nesting is deeper than the limit of {limits.NESTING} levels.")
    if nodes > limits.NODES:
        raise refusal(place, f"With aliases expanded, there are more values than the limit of {limits.NODES:,}.")
