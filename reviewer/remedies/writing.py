"""Practical figures, written as a datasheet would have them."""

import math
from typing import NamedTuple

from reviewer.base.choices import UnitSystem
from reviewer.units.kinds import Kind
from reviewer.units.table import Unit, unit_named


class Scale(NamedTuple):
    unit: Unit
    step: float  # in that unit
    decimals: int

    def si(self, steps: float) -> float:
        return steps * self.step * self.unit.size

    def steps_in(self, span: float) -> int:
        return math.floor(span / self.si(1) + 1e-9)

    def of_steps(self, steps: int) -> str:
        return self._text(steps * self.step)

    def up(self, value: float) -> str:
        return self._text(math.ceil(self.unit.from_si(value) * 10**self.decimals - 1e-7) / 10**self.decimals)

    def down(self, value: float) -> str:
        return self._text(math.floor(self.unit.from_si(value) * 10**self.decimals + 1e-7) / 10**self.decimals)

    def _text(self, reading: float) -> str:
        figure = f"{reading:z.{self.decimals}f}"
        return f"{figure.rstrip('0').rstrip('.') if self.decimals else figure} {self.unit.name}"


_SCALES: dict[Kind, dict[str, tuple[str, float, int]]] = {
    Kind.LENGTH: {"si": ("m", 0.1, 2), "us": ("ft", 0.25, 2)},
    Kind.TEMPERATURE: {"si": ("°C", 1, 1), "us": ("°F", 1, 1)},
    Kind.PRESSURE: {"si": ("bar", 0.01, 4), "us": ("psi", 0.25, 2)},
}


def scale_of(kind: Kind, system: UnitSystem) -> Scale:
    name, step, decimals = _SCALES[kind][system]
    return Scale(unit_named(kind, name), step, decimals)


def flow_scale(flow: float, system: UnitSystem) -> Scale:
    """In steps of at most a hundredth of the flow."""
    unit = unit_named(Kind.FLOW, "gpm" if system == "us" else "m3/h")
    power = math.floor(math.log10(unit.from_si(flow))) - 2
    return Scale(unit, 10.0**power, max(-power, 0))
