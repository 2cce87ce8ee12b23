"""Reading "800 m3/h" as an SI value, or saying why it cannot be read."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reviewer.base.problems import quote
from reviewer.units.kinds import Kind, same
from reviewer.units.numbers import Number, split_number
from reviewer.units.table import Reference, Unit, find_unit, unit_names

ABOVE_ZERO = 1e-9
_ALSO_WRITTEN = {"atmospheric": ("atm", "atm.", "atmosphere")}
_PLACEHOLDERS = frozenset(
    {"", "-", "--", "–", "—", "?", "null", "n/a", "n.a.", "tbd", "tba", "tbc", "by vendor", "hold"}
)


def is_placeholder(text: str) -> bool:
    """Whether the text stands for a value that is not known yet."""
    return text.strip().lower() in _PLACEHOLDERS


@dataclass(slots=True)
class Quantity:
    """Shared between the values that are written alike, so never changed."""

    value: float  # SI
    kind: Kind
    text: str = field(compare=False)  # as written
    reference: Reference | None = None
    us: bool = field(default=False, compare=False)

    def same_as(self, other: "Quantity") -> bool:
        return (self.kind, self.reference) == (other.kind, other.reference) and same(self.value, other.value)


class Measure(NamedTuple):
    """What a field accepts."""

    possible: Mapping[Kind, tuple[float, float]]  # each kind's least and greatest value, in SI
    # "required": must say absolute or gauge. "absolute": is so unless marked. "none": a difference.
    reference: Literal["required", "absolute", "none"] = "none"
    words: tuple[Reference, ...] = ()
    column_is_head: bool = False  # mH2O is a plain metre
    point_is_doubtful: bool = False  # 2.500 is as likely to be 2500 as 2.5

    def read(self, text: str) -> Quantity:
        """Raises ValueError with the cause."""
        for word in self.words:
            if text.strip().lower() in (word, *_ALSO_WRITTEN.get(word, ())):
                return Quantity(0, Kind.PRESSURE, text, word)
        split = split_number(text)
        if split is None or not math.isfinite(split[0].value):
            words = "".join(f", or '{word}'" for word in self.words)
            wanted = "a number" if Kind.NUMBER in self.possible else "a number with its unit"
            raise ValueError(f"{quote(text)} is not {wanted}{words}.")
        number, spelling = split
        if spelling[:1] == "-" and not spelling[1:2].isalpha():  # 8-in is a size, but 3- m may be negative
            raise ValueError(f"{quote(text)} must be one number, with any sign before it.")
        unit, mark = self._unit(text, spelling)
        if spelling == "/min" and text.rstrip().endswith("1/min"):
            raise ValueError(f"In {quote(text)} the last 1 could belong to the number or to 1/min: write rpm.")
        reference = self._reference(text, unit, mark)
        low, high = self.possible[unit.kind]
        if reference == "gauge":
            low = -1.1e5  # the exact floor is the site's atmosphere
        elif reference == "vacuum":
            low, high = 0, 1.1e5
        reading = self._reading(text, number, unit, low, high)
        return Quantity(unit.to_si(reading), unit.kind, text, reference, unit.us)

    def _unit(self, text: str, spelling: str) -> tuple[Unit, Reference | None]:
        kinds = tuple(self.possible)
        found = find_unit(spelling, (*kinds, Kind.PRESSURE) if self.column_is_head else kinds)
        if found and self.column_is_head and found[0].column:
            return found[0]._replace(kind=Kind.LENGTH, size=found[0].column), found[1]
        if found and found[0].kind in kinds:
            return found
        names = ", ".join(name for kind in kinds for name in unit_names(kind)[: 8 if kind is kinds[0] else 3] if name)
        names = f"one such as {names}" if "," in names else names
        if len(kinds) > 3:  # a field that takes anything
            raise ValueError(f"{quote(spelling)} is not a known unit.")
        if kinds[0] is Kind.NUMBER:
            raise ValueError(f"{quote(text)} must be a plain number, with no unit.")
        if not spelling:
            raise ValueError(f"{quote(text)} has no unit; use {names}.")
        raise ValueError(f"{quote(spelling)} is not a unit of {kinds[0]}; use {names}.")

    def _reference(self, text: str, unit: Unit, mark: Reference | None) -> Reference | None:
        if unit.kind is not Kind.PRESSURE or self.reference == "none":
            if mark:
                raise ValueError(f"{quote(text)} is a difference, so it is neither gauge nor absolute.")
            return None
        if mark is None and self.reference == "required" and not unit.absolute:
            raise ValueError(f"{quote(text)} could be gauge or absolute: write {unit.name}(g) or {unit.name}(a).")
        return mark or "absolute"

    def _reading(self, text: str, number: Number, unit: Unit, low: float, high: float) -> float:
        if not number.doubtful_mark and low <= unit.to_si(number.value) <= high:
            return number.value
        readings = [number.value]
        if number.doubtful_mark == "," and unit.us:
            readings = [number.as_thousands]
        elif number.doubtful_mark:
            readings.append(number.as_thousands)
        possible = [reading for reading in readings if low <= unit.to_si(reading) <= high]
        if not possible:
            raise ValueError(f"{quote(text)} is impossible: {_bound(unit, readings[0], low, high)}.")
        if len(possible) == 2 and (number.doubtful_mark == "," or self.point_is_doubtful):
            either = " or ".join(f"{reading:g} {unit.name}".strip() for reading in possible)
            raise ValueError(f"{quote(text)} could be {either}: write the one that you mean.")
        return possible[0]


def _bound(unit: Unit, reading: float, low: float, high: float) -> str:
    if unit.to_si(reading) > high:
        return f"the most that is accepted is {unit.from_si(high):,.6g} {unit.name}".strip()
    if low == 0:
        return "it cannot be negative"
    if low == ABOVE_ZERO:
        return "it must be above zero"
    return f"the least that is accepted is {unit.from_si(low):,.6g} {unit.name}".strip()
