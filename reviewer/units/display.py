"""SI values in the units of a report."""

import math
from functools import lru_cache
from typing import NamedTuple

from reviewer.base.choices import UnitSystem
from reviewer.units.kinds import Kind, same
from reviewer.units.table import unit_named


class Shown(NamedTuple):
    label: str
    decimals: int
    size: float = 1.0
    zero: float = 0.0

    def from_si(self, value: float) -> float:
        return (value - self.zero) / self.size

    def to_si(self, reading: float) -> float:
        return reading * self.size + self.zero


def _shown(kind: Kind, name: str, decimals: int, label: str = "") -> Shown:
    unit = unit_named(kind, name)
    return Shown(label or name, decimals, unit.size, unit.zero)


_SI = {
    Kind.LENGTH: _shown(Kind.LENGTH, "m", 2),
    Kind.BORE: _shown(Kind.LENGTH, "mm", 0),
    Kind.FLOW: _shown(Kind.FLOW, "m³/h", 0),
    Kind.MASS_FLOW: _shown(Kind.MASS_FLOW, "kg/h", 0),
    Kind.PRESSURE: _shown(Kind.PRESSURE, "kPa", 1, "kPa(a)"),
    Kind.PRESSURE_DIFFERENCE: _shown(Kind.PRESSURE, "kPa", 1),
    Kind.TEMPERATURE: _shown(Kind.TEMPERATURE, "°C", 1),
    Kind.DENSITY: _shown(Kind.DENSITY, "kg/m³", 1),
    Kind.VISCOSITY: _shown(Kind.VISCOSITY, "cP", 2),
    Kind.KINEMATIC_VISCOSITY: _shown(Kind.KINEMATIC_VISCOSITY, "cSt", 1),
    Kind.VELOCITY: _shown(Kind.VELOCITY, "m/s", 2),
    Kind.SPEED: Shown("rpm", 0),
    Kind.POWER: _shown(Kind.POWER, "kW", 1),
    Kind.NUMBER: Shown("", 2),
    Kind.COUNT: Shown("", 0),
    Kind.FRACTION: _shown(Kind.FRACTION, "%", 0),
    Kind.NSS: Shown("", 0),
    Kind.DIAMETERS: Shown("D", 1),
}
_US = _SI | {
    Kind.LENGTH: _shown(Kind.LENGTH, "ft", 1),
    Kind.BORE: _shown(Kind.LENGTH, "in", 2),
    Kind.FLOW: _shown(Kind.FLOW, "gpm", 0),
    Kind.MASS_FLOW: _shown(Kind.MASS_FLOW, "lb/h", 0),
    Kind.PRESSURE: _shown(Kind.PRESSURE, "psi", 2, "psia"),
    Kind.PRESSURE_DIFFERENCE: _shown(Kind.PRESSURE, "psi", 2),
    Kind.TEMPERATURE: _shown(Kind.TEMPERATURE, "°F", 1),
    Kind.DENSITY: _shown(Kind.DENSITY, "lb/ft³", 2),
    Kind.VELOCITY: _shown(Kind.VELOCITY, "ft/s", 2),
    Kind.POWER: _shown(Kind.POWER, "hp", 1),
}

# The units of the JSON report and of the Python results, whatever the display's.
REPORT_UNITS = _SI | {
    Kind.BORE: _SI[Kind.LENGTH],
    Kind.FLOW: _shown(Kind.FLOW, "m3/h", 0),
    Kind.PRESSURE: _SI[Kind.PRESSURE_DIFFERENCE],
    Kind.DENSITY: _shown(Kind.DENSITY, "kg/m3", 1),
    Kind.FRACTION: _SI[Kind.NUMBER],
    Kind.NSS: Shown("US", 0),
}
_MOST_DECIMALS = 12


def typed_unit(kind: Kind, system: UnitSystem) -> str:
    """The unit that people type a figure in: as it is shown, but in plain letters, and bar for kPa."""
    if kind.measured_as is Kind.PRESSURE:
        return "psi" if system == "us" else "bar"
    return "US" if kind is Kind.NSS else Display(system).units[kind].label.replace("³", "3")


class Display:
    def __init__(self, system: UnitSystem) -> None:
        self.system = system
        self.units = _US if system == "us" else _SI

    def number(self, value: float, kind: Kind, extra: int = 0) -> str:
        """The figure alone, with `extra` more decimals than usual."""
        return _number(self.system, value, kind, extra)

    def show(self, value: float, kind: Kind, extra: int = 0) -> str:
        """
        >>> Display("us").show(3.048, Kind.LENGTH), Display("si").show(0.5, Kind.FLOW)
        ('10.0 ft', '1,800 m³/h')
        """
        return f"{self.number(value, kind, extra)} {self.units[kind].label}".rstrip()

    def brief(self, value: float, kind: Kind, extra: int = 0) -> str:
        """A limit as a specification would write it: 0.6 m, not 0.60 m."""
        finer = _trim(self.number(value, kind, extra + 1))
        is_round = finer == _trim(self.number(value, kind, extra + 3))  # else it is from the other system of units
        return (
            f"{finer if is_round else _trim(self.number(value, kind, max(extra, 0)))} {self.units[kind].label}".rstrip()
        )

    def gap(self, difference: float, kind: Kind, extra: int = 0) -> str:
        """The difference between two values of a kind, never rounded to nothing."""
        kind = Kind.PRESSURE_DIFFERENCE if kind is Kind.PRESSURE else kind
        zero = self.units[kind].zero
        extra = max(extra, self.extra_decimals(zero + difference, zero, kind))
        return self.show(zero + difference, kind, extra)

    def extra_decimals(self, a: float, b: float, kind: Kind) -> int:
        """How many more decimals it takes to show that two values differ.

        >>> Display("si").extra_decimals(1.998, 2.0, Kind.NUMBER)
        1
        """
        extra = 0
        while extra < _MOST_DECIMALS and not same(a, b) and self.number(a, kind, extra) == self.number(b, kind, extra):
            extra += 1
        return extra


@lru_cache(maxsize=512)  # a review words the same few figures under many rules
def _number(system: UnitSystem, value: float, kind: Kind, extra: int) -> str:
    unit = (_US if system == "us" else _SI)[kind]
    reading, decimals = unit.from_si(value), unit.decimals + extra
    if kind is Kind.FLOW and 0 < abs(reading) < 100:  # small pumps need their decimals
        decimals += min(2 - math.floor(math.log10(abs(reading))), 6)
        return _trim(f"{reading:z.{decimals}f}")
    return f"{reading:z,.{decimals}f}" if abs(reading) < 1e15 else f"{reading:.6g}"


def _trim(figure: str) -> str:
    return figure.rstrip("0").rstrip(".") if "." in figure and "e" not in figure else figure
