"""The one message for a list that does not say what its figures are, with the lines that would."""

import json
import re

from reviewer.base.problems import InputError, KeyPath, Problem, dotted, quote, undotted
from reviewer.base.text import some_of
from reviewer.datasheet.fields import shape_of, unit_of
from reviewer.importing.columns import FLOW, Column, Table
from reviewer.importing.fields import unit_fault
from reviewer.importing.mapping import TO_FILL
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Quantity, is_placeholder

_PLAIN_KEY = re.compile(r"[^\W\d][\w ./()-]*")


def lacking_units(tables: list[Table], file: str) -> InputError | None:
    used = ((table, column) for table in tables for column in sorted(table.used, key=lambda column: column.index))
    bare = [(table, column) for table, column in used if lacks_unit(table, column, column.path)]
    no_flow = [table for table in tables if all(column.path != FLOW for column in table.used)]
    if not (bare or no_flow):
        return None
    causes, lines = [], {column.heading: _line(table, column, column.path or ()) for table, column in bare}
    if no_flow:
        causes.append("No column gives the rated flow.")
    if bare:
        causes.append(
            f"Units are never guessed, and there is none that can be used for {some_of(list(map(quote, lines)))}."
        )
    for table in tables:
        taken = {dotted(column.path or ()) for column in table.used}
        for column in table.unused:
            if column.could_be and taken.isdisjoint(column.could_be):
                lines[column.heading] = _line(table, column, undotted(column.could_be[0]))
        if table in no_flow and all(dotted(FLOW) not in column.could_be for column in table.unused):
            lines[""] = f"The heading of the flow: {dotted(FLOW)} ({TO_FILL})"
    advice = (
        f"Paste the block below into pump-review.yaml, check each field, and put its unit for each {TO_FILL}. "
        "Or give each line as --map 'Heading=field (unit)'."
    )
    problem = Problem("", file, (no_flow or [bare[0][0]])[0].header.line, " ".join([*causes, advice]))
    order = {column.heading: column.index for table in tables for column in (*table.used, *table.unused)}
    block = (f"    {lines[heading]}" for heading in sorted(lines, key=lambda heading: order.get(heading, -1)))
    return InputError(problem, to_paste=("options:", "  columns:", *block))


def lacks_unit(table: Table, column: Column, path: KeyPath | None) -> bool:
    """Where only the odd cell lacks one, that is a fault of its row."""
    if not path or shape_of(path).scalar is not Quantity or not unit_fault(path, column.unit):
        return False
    cells = [cell for row in table.body if not is_placeholder(cell := row.cell(column.index))]
    figures = [split for cell in cells if (split := split_number(cell))]
    bare = sum(not unit for _, unit in figures)
    return 2 * bare > len(figures) and (bare > 1 or len(table.body) == 1)


def _line(table: Table, column: Column, path: KeyPath) -> str:
    is_plain = _PLAIN_KEY.fullmatch(column.heading)
    line = f"{column.heading if is_plain else json.dumps(column.heading, ensure_ascii=False)}: {dotted(path)}"
    remarks = [f"Or {field}." for field in column.could_be[1:]]
    if lacks_unit(table, column, path):
        line += f" ({TO_FILL})"
        units = " or ".join(dict.fromkeys(unit_of(shape_of(path), system) for system in ("si", "us"))) or "DN or NPS"
        remarks.insert(0, unit_fault(path, column.unit) if column.unit else f"Such as {units}.")
    return f"{line:<40}  # {' '.join(remarks)}" if remarks else line
