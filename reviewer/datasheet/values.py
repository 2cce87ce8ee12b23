"""All that a datasheet states, by names that last from one revision to the next."""

from collections.abc import Iterator
from math import isclose
from typing import Any

from reviewer.reading.sections import Section
from reviewer.reading.tree import fold
from reviewer.units.kinds import Kind, same
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Quantity

_ROUNDING = 5e-4  # a figure that is converted to other units keeps about four digits
_ROUNDING_K = 0.05


def _unit(quantity: Quantity) -> str:
    return fold(split[1]) if (split := split_number(quantity.text)) else ""


def _absolute(quantity: Quantity, air: float | None) -> tuple[float, str | None]:
    sign = {"gauge": 1, "vacuum": -1, "atmospheric": 0}.get(quantity.reference or "")
    return (
        (quantity.value, quantity.reference) if sign is None or not air else (air + sign * quantity.value, "absolute")
    )


def is_same(old: Any, new: Any, air: float | None = None) -> bool:
    """As quantities. `air` is the atmospheric pressure, to set gauge against absolute."""
    if not (isinstance(old, Quantity) and isinstance(new, Quantity)):
        return bool(old == new)
    (one, its_reference), (other, reference) = _absolute(old, air), _absolute(new, air)
    if (old.kind, old.is_least, its_reference) != (new.kind, new.is_least, reference):
        return False
    if _unit(old) == _unit(new):
        return same(one, other)
    return abs(one - other) <= _ROUNDING_K if old.kind is Kind.TEMPERATURE else isclose(one, other, rel_tol=_ROUNDING)


class Values:
    """Reads one datasheet after another. A point of a curve goes by its flow, as the first of them wrote it."""

    def __init__(self) -> None:
        self._flows: list[Quantity] = []

    def of(self, section: Section, prefix: str = "") -> dict[str, Any]:
        return dict(self._walk(section, prefix))

    def _walk(self, section: Section, prefix: str, named_by: str = "") -> Iterator[tuple[str, Any]]:
        for name, field in type(section).model_fields.items():
            value, path = getattr(section, name), prefix + (field.alias or name)
            if isinstance(value, Section):
                yield from self._walk(value, f"{path}.")
            elif isinstance(value, list) and value and isinstance(value[0], Section):
                for index, item in enumerate(value):
                    key, by = self._key(item, index)
                    yield from self._walk(item, f"{path}{key}.", by)
            elif value is not None and name != named_by and value != field.default:
                yield path, sorted(value) if isinstance(value, list) else value

    def _key(self, item: Section, index: int) -> tuple[str, str]:
        if flow := getattr(item, "flow", None):
            known = next((known for known in self._flows if is_same(known, flow)), None)
            self._flows += [] if known else [flow]
            return f"[{(known or flow).text}]", "flow"
        return (f"[{name}]", "name") if (name := getattr(item, "name", None)) else (f".{index}", "")


def as_written(value: object) -> str | None:
    if isinstance(value, Quantity):
        return value.text
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(value) if all(isinstance(item, str) for item in value) else "a curve"
    return None if value is None else str(value)
