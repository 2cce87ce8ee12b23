"""The unit table: every spelling that is accepted, and its size in SI."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from reviewer.units.kinds import Kind

Reference = Literal["absolute", "gauge", "vacuum", "atmospheric", "saturated"]

_INCH = 0.0254
_FOOT = 0.3048
_GALLON = 231 * _INCH**3
_POUND = 0.45359237
_KILOGRAM_FORCE = 9.80665
_METRE_OF_WATER = 1000 * _KILOGRAM_FORCE
_MM_OF_MERCURY = 133.322387415
_HOUR, _DAY = 3600, 86400


def _nss(flow: float) -> float:
    """To US units from an Nss in rpm, metres and a flow unit of this size."""
    return float((flow * 60 / _GALLON) ** 0.5 * _FOOT**0.75)


class Unit(NamedTuple):
    kind: Kind
    size: float
    spellings: str  # separated by commas; the first is the unit's name
    us: bool = False
    zero: float = 0.0  # the SI value of a reading of 0
    column: float | None = None  # metres of water column, for the units that are one
    absolute: bool = False

    @property
    def name(self) -> str:
        return self.spellings.partition(",")[0]

    def to_si(self, reading: float) -> float:
        return reading * self.size + self.zero

    def from_si(self, value: float) -> float:
        return (value - self.zero) / self.size


UNITS = (
    Unit(Kind.FLOW, 1 / _HOUR, "m3/h, m3/hr, m3/hour, m3h, cmh, cu m/h, cu m/hr"),
    Unit(Kind.FLOW, 1, "m3/s, m3/sec"),
    Unit(Kind.FLOW, 1 / 60, "m3/min"),
    Unit(Kind.FLOW, 1 / _DAY, "m3/d, m3/day"),
    Unit(Kind.FLOW, 1e-3, "L/s, L/sec, lps"),
    Unit(Kind.FLOW, 1e-3 / 60, "L/min, lpm"),
    Unit(Kind.FLOW, 1e-3 / _HOUR, "L/h, L/hr, lph"),
    Unit(Kind.FLOW, _GALLON / 60, "gpm, USgpm, gal/min, US gal/min, gpm (US)", us=True),
    Unit(Kind.FLOW, 4.54609e-3 / 60, "igpm, imp gpm, UK gpm", us=True),
    Unit(Kind.FLOW, 1e6 * _GALLON / _DAY, "MGD", us=True),
    Unit(Kind.FLOW, _FOOT**3, "cfs, ft3/s", us=True),
    Unit(Kind.FLOW, 42 * _GALLON / _DAY, "bpd, bbl/d, bbl/day", us=True),
    Unit(Kind.MASS_FLOW, 1 / _HOUR, "kg/h, kg/hr"),
    Unit(Kind.MASS_FLOW, 1, "kg/s"),
    Unit(Kind.MASS_FLOW, 1000 / _HOUR, "t/h, t/hr, tonne/h, MT/h, MT/hr"),
    Unit(Kind.MASS_FLOW, _POUND / _HOUR, "lb/h, lb/hr, lbs/hr", us=True),
    Unit(Kind.MASS_FLOW, 1000 * _POUND / _HOUR, "klb/h, klb/hr", us=True),
    Unit(Kind.LENGTH, 1, "m, mlc, mcl, m liq., m liquid, metre, metres, meter, meters"),
    Unit(Kind.LENGTH, 0.01, "cm"),
    Unit(Kind.LENGTH, 0.001, "mm"),
    Unit(Kind.LENGTH, 1000, "km"),
    Unit(Kind.LENGTH, _FOOT, "ft, ft liq., ft liquid, feet, foot, '", us=True),
    Unit(Kind.LENGTH, _INCH, 'in, inch, inches, "', us=True),
    Unit(Kind.PRESSURE, 1e5, "bar"),
    Unit(Kind.PRESSURE, 1e3, "kPa"),
    Unit(Kind.PRESSURE, _POUND * _KILOGRAM_FORCE / _INCH**2, "psi", us=True),
    Unit(Kind.PRESSURE, 1, "Pa"),
    Unit(Kind.PRESSURE, 1e6, "MPa"),
    Unit(Kind.PRESSURE, 100, "mbar, hPa"),
    Unit(Kind.PRESSURE, _KILOGRAM_FORCE * 1e4, "kg/cm2, kgf/cm2"),
    Unit(Kind.PRESSURE, 101325, "atm", absolute=True),
    Unit(Kind.PRESSURE, 101325 / 760, "torr", absolute=True),
    Unit(Kind.PRESSURE, _MM_OF_MERCURY, "mmHg"),
    Unit(Kind.PRESSURE, _MM_OF_MERCURY * 25.4, 'inHg, "Hg', us=True),
    Unit(Kind.PRESSURE, _METRE_OF_WATER, "mH2O, mWC, mWS, mca, mCE", column=1),
    Unit(Kind.PRESSURE, _METRE_OF_WATER * _FOOT, "ftH2O, ftWC", us=True, column=_FOOT),
    Unit(Kind.TEMPERATURE, 1, "°C, C, degC, ºC, celsius, degrees C", zero=273.15),
    Unit(Kind.TEMPERATURE, 5 / 9, "°F, F, degF, ºF, fahrenheit, degrees F", us=True, zero=459.67 * 5 / 9),
    Unit(Kind.TEMPERATURE, 1, "K, kelvin"),
    Unit(Kind.DENSITY, 1, "kg/m3"),
    Unit(Kind.DENSITY, 1000, "g/cm3, g/cc, g/mL, kg/L, kg/dm3, t/m3"),
    Unit(Kind.DENSITY, _POUND / _FOOT**3, "lb/ft3, lb/cu ft", us=True),
    Unit(Kind.VISCOSITY, 1e-3, "cP, mPa·s"),
    Unit(Kind.VISCOSITY, 1, "Pa·s"),
    Unit(Kind.KINEMATIC_VISCOSITY, 1e-6, "cSt, mm2/s"),
    Unit(Kind.VELOCITY, 1, "m/s, m/sec"),
    Unit(Kind.VELOCITY, _FOOT, "ft/s, ft/sec, fps", us=True),
    Unit(Kind.SPEED, 1, "rpm, r/min, 1/min, /min, rev/min, min-1"),
    Unit(Kind.POWER, 1000, "kW"),
    Unit(Kind.POWER, 1, "W"),
    Unit(Kind.POWER, 550 * _FOOT * _POUND * _KILOGRAM_FORCE, "hp, bhp", us=True),
    Unit(Kind.FRACTION, 0.01, "%, percent, wt%, %wt, % of rated"),
    Unit(Kind.DIAMETERS, 1, "D, xD, diameter, diameters"),
    Unit(Kind.NSS, 1, "US, US units, gpm, USgpm", us=True),
    Unit(Kind.NSS, _nss(1), "SI, m3/s"),
    Unit(Kind.NSS, _nss(1 / _HOUR), "m3/h, m3/hr"),
    Unit(Kind.NSS, _nss(1 / 60), "m3/min"),
    Unit(Kind.NSS, _nss(1e-3), "L/s"),
    Unit(Kind.NUMBER, 1, ""),
)

_MARKS: dict[Reference, tuple[str, ...]] = {
    "absolute": ("absolute", "abs", "a"),
    "gauge": ("gauge", "gage", "g"),
    "vacuum": ("vacuum", "vac"),
}
_LOOK_ALIKES = str.maketrans({"″": '"', "”": '"', "′": "'", "’": "'", "˚": "°"})
_NOISE = re.compile(r"[\s.()\[\]^·⋅*_\-−]")


def _fold(spelling: str) -> str:
    return _NOISE.sub("", unicodedata.normalize("NFKC", spelling.translate(_LOOK_ALIKES))).lower()


_INDEX = {(unit.kind, _fold(spelling)): unit for unit in UNITS for spelling in unit.spellings.split(",")}


@lru_cache(maxsize=1024)
def find_unit(spelling: str, kinds: tuple[Kind, ...]) -> tuple[Unit, Reference | None] | None:
    """The unit of one of `kinds` that is spelled so, and whether it is marked as absolute, gauge or vacuum.

    >>> unit, mark = find_unit("kPa (g)", (Kind.PRESSURE,))
    >>> unit.name, mark
    ('kPa', 'gauge')
    """
    folded = _fold(spelling)
    for kind in kinds:
        # Letter case is all that tells milli from mega.
        if ("mPa" if kind is Kind.PRESSURE else "MPa") in spelling:
            continue
        if unit := _INDEX.get((kind, folded)):
            return unit, None
        if kind is Kind.LENGTH and (unit := _INDEX.get((kind, folded.removesuffix("abs")))):
            return unit, None  # a head of liquid is absolute anyway
        if kind is Kind.PRESSURE:
            for reference, marks in _MARKS.items():
                for mark in marks:
                    if unit := _INDEX.get((kind, folded.removesuffix(mark))):
                        return unit, reference
    return None


def unit_named(kind: Kind, name: str) -> Unit:
    return _INDEX[kind.measured_as, _fold(name)]


def unit_names(kind: Kind) -> list[str]:
    return [unit.name for unit in UNITS if unit.kind is kind.measured_as]
