"""Reading "800 m3/h" as an SI value, or saying why it cannot be read."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from reviewer.base.problems import quote
from reviewer.units.kinds import Kind, same
from reviewer.units.numbers import Number, exact_figure, split_marks, split_number
from reviewer.units.table import Reference, Unit, find_unit, unit_names

ABOVE_ZERO = 1e-9
_ALSO_WRITTEN = {"atmospheric": ("atm", "atm.", "atmosphere")}
_RANGE_END = r"(?:°?\s*[CFK]\s*)?(?:[-~/…]|to|\.\.+)\s*([-+−]?[0-9]+(?:[.,][0-9]+)?)\s*(\D*)"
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
    is_least: bool = False  # written as ">10 m": the true value may be any higher
    remark: str = field(default="", compare=False)  # a doubt about how it was read

    def same_as(self, other: "Quantity") -> bool:
        return replace(self, value=other.value) == other and same(self.value, other.value)


class Measure(NamedTuple):
    """What a field accepts."""

    possible: Mapping[Kind, tuple[float, float]]  # each kind's least and greatest value, in SI
    # "required": must say absolute or gauge. "absolute", "gauge": is so unless marked. "none": a difference.
    reference: Literal["required", "absolute", "gauge", "none"] = "none"
    words: tuple[Reference, ...] = ()
    column_is_head: bool = False  # mH2O is a plain metre
    point_is_doubtful: bool = False  # 2.500 is as likely to be 2500 as 2.5
    may_be_least: bool = False

    def read(self, text: str) -> Quantity:
        """Raises ValueError with the cause."""
        for word in self.words:
            if text.strip().lower() in (word, *_ALSO_WRITTEN.get(word, ())):
                return Quantity(0, Kind.PRESSURE, text, word)
        at_least, figure, note = split_marks(text)
        split = split_number(figure) if self.may_be_least or not at_least else None
        if split is None or not math.isfinite(split[0].value):
            words = "".join(f", or '{word}'" for word in self.words)
            wanted = "a number" if Kind.NUMBER in self.possible else "a number with its unit"
            if is_placeholder(text):  # elsewhere it has been taken as unknown
                raise ValueError(f"{quote(text)} is not enough here. This is required: give {wanted}{words}.")
            raise ValueError(f"{quote(text)} is not {wanted}{words}.")
        number, spelling = split
        if Kind.TEMPERATURE in self.possible and (other := re.fullmatch(_RANGE_END, spelling)):
            raise ValueError(_range_refused(text, number.value, *other.groups()))
        if spelling[:1] == "-" and not spelling[1:2].isalpha():  # 8-in is a size, but 3- m may be negative
            raise ValueError(f"{quote(text)} must be one number, with any sign before it.")
        if spelling == "/min" and figure.endswith("1/min") and Kind.SPEED in self.possible:
            raise ValueError(f"In {quote(text)} the last 1 could belong to the number or to 1/min: write rpm.")
        unit, reference = self.unit(text, spelling)
        low, high = self.possible[unit.kind]
        if reference == "gauge":
            low = -1.1e5  # the exact floor is the site's atmosphere
        elif reference == "vacuum":
            low, high = 0, 1.1e5
        reading, remark = self._reading(text, number, unit, low, high)
        if note and not remark:
            remark = f"{quote(text)} is read as {figure}. {note} is taken for the mark of a note, which is not read."
        return Quantity(unit.to_si(reading), unit.kind, text, reference, unit.us, bool(at_least), remark)

    def unit(self, text: str, spelling: str) -> tuple[Unit, Reference | None]:
        """Raises ValueError if the field does not take it."""
        unit, mark = self._unit(text, spelling)
        if (
            self.reference == "absolute"
            and unit.kind is Kind.LENGTH
            and unit.name not in ("m", "ft")
            and not self._takes_anything
        ):
            raise ValueError(f"{quote(text)} could be of mercury or of liquid: write mmHg, inHg, or m or ft of liquid.")
        return unit, self._reference(text, unit, mark)

    @property
    def _takes_anything(self) -> bool:
        return len(self.possible) > 3

    def _unit(self, text: str, spelling: str) -> tuple[Unit, Reference | None]:
        kinds = tuple(self.possible)
        found = find_unit(spelling, (*kinds, Kind.PRESSURE) if self.column_is_head else kinds)
        if found and self.column_is_head and found[0].column:
            return found[0]._replace(kind=Kind.LENGTH, size=found[0].column), found[1]
        if found and found[0].kind in kinds:
            return found
        names = ", ".join(name for kind in kinds for name in unit_names(kind)[: 8 if kind is kinds[0] else 3] if name)
        names = f"one such as {names}" if "," in names else names
        if Kind.FRACTION in kinds and re.search(r"(?i)vol|v/v|%\s*v", spelling):
            raise ValueError(
                f"{quote(text)} is by volume, and the tables go by mass. The two differ: give the % by mass."
            )
        if self._takes_anything:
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
        return mark or ("gauge" if self.reference == "gauge" and not unit.absolute else "absolute")

    def _reading(self, text: str, number: Number, unit: Unit, low: float, high: float) -> tuple[float, str]:
        """And a warning, if it could be read another way."""
        if not number.doubtful_mark and low <= unit.to_si(number.value) <= high:
            return number.value, ""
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
        if len(possible) == 1 or unit.us:
            return possible[0], ""
        taken, other = (f"{reading:g} {unit.name}".strip() for reading in possible)
        advice = f"Write {exact_figure(possible[0])} or {possible[1]:g}."
        return possible[0], f"{quote(text)} is read as {taken}, but could mean {other}. {advice}"


def _range_refused(text: str, first: float, second: str, unit: str) -> str:
    low, high = (
        f"{end:g} {unit or '°C'}" for end in sorted((first, float(second.replace(",", ".").replace("−", "-"))))
    )
    return (
        f"{quote(text)} is a range, and vapour pressure and viscosity differ at its ends. Give {high} here, "
        f"and the other end as a case: cases: [{{name: cold, fluid: {{temperature: {low}}}}}]."
    )


def _bound(unit: Unit, reading: float, low: float, high: float) -> str:
    if unit.to_si(reading) > high:
        return f"the most that is accepted is {unit.from_si(high):,.6g} {unit.name}".strip()
    if low == 0:
        return "it cannot be negative"
    if low == ABOVE_ZERO:
        return "it must be above zero"
    return f"the least that is accepted is {unit.from_si(low):,.6g} {unit.name}".strip()
