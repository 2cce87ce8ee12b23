"""A rule's named figures."""

import re
from typing import Any

from reviewer.base.problems import quote
from reviewer.rules.expression import constant
from reviewer.rules.nodes import Constant
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.pipe_size import read_pipe_size
from reviewer.units.quantity import Measure, is_placeholder
from reviewer.units.table import UNITS

_ANY = (-1e15, 1e15)
_NSS = (500, 1e5)
_ANY_KIND = Measure({Kind.NUMBER: _ANY} | {unit.kind: _ANY for unit in UNITS}, reference="absolute")
_MARKED_PRESSURE = Measure({Kind.PRESSURE: _ANY}, reference="required")
_PIPE_SIZE = re.compile(r"(DN|NPS)\s*[0-9]", re.IGNORECASE)
# What may replace a figure. Percentages and plain numbers are kept apart: a bare 120 would be 12,000 %,
# and a ratio of "15 %" would be 0.15, where 1.15 was meant.
_REPLACED_BY = {
    Kind.PRESSURE: _MARKED_PRESSURE,
    Kind.PRESSURE_DIFFERENCE: Measure({Kind.PRESSURE: _ANY}),
    Kind.NSS: Measure({Kind.NSS: _NSS, Kind.NUMBER: _NSS}),
    Kind.DIAMETERS: Measure({Kind.DIAMETERS: _ANY, Kind.NUMBER: _ANY}),
}


def read_parameter(value: Any, replaces: Constant | None = None) -> Constant:
    """Raises ValueError with the cause."""
    if isinstance(value, list) and value and all(isinstance(item, str) for item in value):
        found = constant(tuple(map(str, value)), Kind.LIST)
    elif not isinstance(value, str) or is_placeholder(value):
        raise ValueError("This needs a value, with its unit if it has one. Example: 0.6 m")
    elif replaces and replaces.type.powers is not None and replaces.type.kind is not Kind.BORE:
        kind = replaces.type.kind
        return constant(_figure(value, _REPLACED_BY.get(kind) or Measure({kind: _ANY})).constant, kind)
    elif _PIPE_SIZE.match(value):
        found = constant(read_pipe_size(value).value, Kind.BORE)
    elif split_number(value):
        found = _figure(value, _ANY_KIND)
    elif value.lower() in ("true", "false"):
        found = constant(value.lower() == "true", Kind.FLAG)
    else:
        found = constant(str(value), Kind.TEXT)
    if replaces and found.type != replaces.type:
        raise ValueError(f"The units do not match: this is {found.type}, and the parameter is {replaces.type}.")
    return found


def _figure(text: str, measure: Measure) -> Constant:
    quantity = measure.read(text)
    if quantity.reference in ("gauge", "vacuum"):
        raise ValueError(f"{quote(text)} depends on the site: a rule's pressures are absolute. Example: 2 bara")
    if quantity.kind is Kind.PRESSURE:
        try:
            _MARKED_PRESSURE.read(text)
        except ValueError:
            return constant(quantity.value, Kind.PRESSURE_DIFFERENCE)
    return constant(quantity.value, quantity.kind)
