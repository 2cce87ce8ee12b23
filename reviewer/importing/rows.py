"""One row of a list as a datasheet."""

import re
from typing import Any, NamedTuple

from reviewer.base.problems import InputError, KeyPath, dotted
from reviewer.datasheet.fields import shape_of
from reviewer.importing.columns import FLOW, TAG, Column, cell_problem
from reviewer.importing.fields import SIZE_PREFIXES, position
from reviewer.reading.headings import plain_name, with_unit
from reviewer.reading.table import Row, fault_of
from reviewer.reading.tidy import tidy_scalar
from reviewer.reading.tree import Cells, Tree, Unquoted, tree_of
from reviewer.units.numbers import exact_figure, split_number
from reviewer.units.quantity import Quantity, is_placeholder

_SERVICE: KeyPath = ("service",)
_TITLE: KeyPath = ("title",)
_NPSHA: KeyPath = ("suction", "npsha")
_NOTHING = frozenset({"", "-", "--", "–", "—", "n/a", "n.a.", "null"})
_SHIFTED = "This row has more cells than there are headings. Is a comma splitting a value?"


class ListedPump(NamedTuple):
    file: str
    row: Row
    columns: list[Column]
    mark: str | None  # the decimal mark of the list
    stray_cell: int | None = None  # past the last heading, so the others may have moved

    def data(self) -> dict[str, Any]:
        values: dict[KeyPath, Any] = {("schema_version",): 1}
        for column in self.columns:
            path, cell = column.path or (), " ".join(self.row.cell(column.index).split())
            if cell.lower() in _NOTHING or fault_of(cell):
                if path[0] == "site":  # left out, it would mean sea level
                    values[path] = "TBD"
            elif path == _SERVICE and not column.meaning and not is_placeholder(cell):
                _put_service(values, cell)
            else:
                values[path] = _value(cell, column, self.mark)
        nested: dict[str | int, Any] = {}
        for path in sorted(values, key=position):
            section = nested
            for step in path[:-1]:
                section = section.setdefault(step, {})
            section[path[-1]] = values[path]
        data: dict[str, Any] = _with_lists(nested)
        return data

    def tree(self) -> Tree:
        """It knows the cell of each value."""
        indexes = {column.path or (): column.index for column in self.columns}
        cells = Cells(self.file, self.row, {(): indexes[TAG], FLOW[:1]: indexes[FLOW], **indexes})
        data: dict[str, Any] = {"duty": {}} | self.data()  # with a duty, it is never taken for a proposal
        if _NPSHA in indexes:  # blank, it is asked for in place of all that would calculate it
            data.setdefault("suction", {}).setdefault("npsha", None)
        return tree_of(data, self.file)._replace(cells=cells)

    def fault(self) -> InputError | None:
        """What keeps the row from being read as a datasheet at all."""
        if self.stray_cell is not None:
            return InputError(cell_problem(self.file, self.row, self.stray_cell, _SHIFTED))
        causes = ((column, _cell_fault(self.row.cell(column.index), column)) for column in self.columns)
        problems = [cell_problem(self.file, self.row, c.index, why, dotted(c.path or ())) for c, why in causes if why]
        return InputError(*problems) if problems else None


def _cell_fault(cell: str, column: Column) -> str | None:
    return "This is required." if column.path in (TAG, FLOW) and cell.lower() in _NOTHING else fault_of(cell)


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
