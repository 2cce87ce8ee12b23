"""One row of a list as a datasheet's text."""

import re
from typing import Any

import yaml

from reviewer.base.problems import KeyPath
from reviewer.datasheet.fields import shape_of
from reviewer.importing.columns import SIZE_PREFIXES, Column
from reviewer.importing.fields import position
from reviewer.reading.headings import plain_name, with_unit
from reviewer.reading.table import Row
from reviewer.reading.tidy import tidy_scalar
from reviewer.reading.tree import Unquoted
from reviewer.units.numbers import exact_figure, split_number
from reviewer.units.quantity import Quantity, is_placeholder

_SERVICE: KeyPath = ("service",)
_TITLE: KeyPath = ("title",)
_NOTHING = frozenset({"", "-", "--", "–", "—", "n/a", "n.a.", "null"})
_NO_WRAPPING = 10**6


def datasheet_of(row: Row, columns: list[Column], mark: str | None) -> str:
    values: dict[KeyPath, Any] = {("schema_version",): 1}
    for column in columns:
        path, cell = column.path or (), " ".join(row.cell(column.index).split())
        if cell.lower() in _NOTHING:
            if path[0] == "site":  # left out, it would mean sea level
                values[path] = "TBD"
        elif path == _SERVICE and not column.mapped_as and not is_placeholder(cell):
            _put_service(values, cell)
        else:
            values[path] = _value(cell, column, mark)
    nested: dict[str | int, Any] = {}
    for path in sorted(values, key=position):
        section = nested
        for step in path[:-1]:
            section = section.setdefault(step, {})
        section[path[-1]] = values[path]
    return yaml.safe_dump(_with_lists(nested), allow_unicode=True, sort_keys=False, width=_NO_WRAPPING)


def _put_service(values: dict[KeyPath, Any], cell: str) -> None:
    """A list's "Service" is a description, unless it is one of our choices."""
    if choice := next((c for c in shape_of(_SERVICE).choices if plain_name(c) == plain_name(cell)), None):
        values[_SERVICE] = choice
    else:
        values[_TITLE] = f"{values[_TITLE]} ({cell})" if _TITLE in values else cell


def _value(cell: str, column: Column, mark: str | None) -> Any:
    shape = shape_of(column.path or ())
    if is_placeholder(cell):
        return cell
    if shape.item and shape.item.choices:
        return [tidy_scalar(item.strip(), shape.item) for item in re.split("[,;]", cell) if item.strip()]
    if shape.scalar is Quantity:
        cell = _quantity(cell, column.unit, mark)
    return tidy_scalar(Unquoted(cell), shape) if shape.scalar or shape.choices else cell


def _quantity(cell: str, unit: str, mark: str | None) -> str:
    split = split_number(cell)
    if split and not split[1] and plain_name(unit) in SIZE_PREFIXES:
        return f"{plain_name(unit).upper()} {with_unit(cell, '', mark)}"
    # A plain decimal comma becomes a point; a doubtful one is left for validation to settle or refuse.
    if split and not split[0].doubtful_mark and re.fullmatch(r"[+\-−]?[0-9]+[.,][0-9]+", cell):
        cell = exact_figure(split[0].value)
    return with_unit(cell, unit, mark)


def _with_lists(node: Any) -> Any:
    """Numbered steps become lists. An item that the row leaves out stays in place, empty, and is refused."""
    if not isinstance(node, dict):
        return node
    if all(isinstance(key, int) for key in node):
        return [_with_lists(node.get(index, {})) for index in range(max(node) + 1)]
    return {key: _with_lists(value) for key, value in node.items()}
