"""The built-in liquids. Water is IAPWS-IF97; the rest are tables generated from CoolProp."""

import json
import math
import re
from bisect import bisect_left
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import seuif97

from reviewer.base.problems import suggestion
from reviewer.hydraulics.curves import interpolate

TABLES_FILE = Path(__file__).with_name("liquids.json")
GLYCOL_STEP, GLYCOL_STRONGEST = 0.025, 0.6  # mass fractions
_GLYCOL_LEAST_SHARE = 0.6  # of water's vapour pressure; by Raoult's law the strongest has 0.7
_WATER_RANGE = (273.15, 623.15)
_IF97_DENSITY, _IF97_VISCOSITY = 2, 24
_SLACK = 1e-6  # K, so that 32 °F is inside a range that starts at 0 °C

Table = Sequence[Sequence[float]]  # rows of K, Pa, kg/m³ and, where it is known, Pa·s


class Properties(NamedTuple):
    vapor_pressure: float
    density: float
    viscosity: float | None


class Liquid(NamedTuple):
    name: str
    coolprop: str
    aliases: str = ""

    @property
    def is_glycol(self) -> bool:
        return self.name.endswith("glycol")

    @property
    def source(self) -> str:
        return "IAPWS-IF97" if self is WATER else f"built-in table for {self.name}"

    def temperatures(self, concentration: float = 0) -> tuple[float, float] | None:
        """The range in K; None for a glycol that is stronger than the tables go."""
        if self is WATER:
            return _WATER_RANGE
        tables = [table for table, _ in self._tables(concentration)]
        return (max(t[0][0] for t in tables), min(t[-1][0] for t in tables)) if tables else None

    def properties(self, temperature: float, concentration: float = 0) -> Properties | None:
        """Of the saturated liquid at a temperature in K; None outside its range."""
        span = self.temperatures(concentration)
        if span is None or not span[0] - _SLACK <= temperature <= span[1] + _SLACK:
            return None
        temperature = min(max(temperature, span[0]), span[1])
        if self is WATER:
            return _water(temperature)
        if not self.is_glycol:
            return read_table(_all_tables()[self.name], temperature)
        rows = [(read_table(table, temperature), weight) for table, weight in self._tables(concentration)]
        return Properties(
            # Glycol lowers the vapour pressure, so water's is an upper bound; so is that at 0 °C, below it.
            _water(max(temperature, _WATER_RANGE[0])).vapor_pressure,
            sum(row.density * weight for row, weight in rows),
            math.prod((row.viscosity or 0) ** weight for row, weight in rows),
        )

    def least_vapor_pressure(self, temperature: float, concentration: float = 0) -> tuple[float, str]:
        """Pa, and why; zero where the tables say nothing."""
        if self.is_glycol:
            water = WATER.least_vapor_pressure(temperature)[0] if concentration <= GLYCOL_STRONGEST + 1e-9 else 0
            return _GLYCOL_LEAST_SHARE * water, f"{_GLYCOL_LEAST_SHARE} of water's"
        highest = (self.temperatures() or (0, 0))[1]
        own = self.properties(min(temperature, highest))
        return own.vapor_pressure if own else 0, self.source + (", at its end" if temperature > highest else "")

    def _tables(self, concentration: float) -> list[tuple[Table, float]]:
        """The one table, or for a glycol the two on either side, with their weights."""
        if not self.is_glycol:
            return [(_all_tables()[self.name], 1)]
        if concentration > GLYCOL_STRONGEST + 1e-9:
            return []
        step, beyond = divmod(round(concentration / GLYCOL_STEP, 6), 1)
        weights = ((step, 1 - beyond), (step + 1, beyond))
        return [(_all_tables()[self.table_name(n * GLYCOL_STEP)], weight) for n, weight in weights if weight]

    def table_name(self, concentration: float) -> str:
        return f"{self.name} {concentration:.1%}"


WATER = Liquid("water", "Water", "H2O, fresh water, cooling water, demineralised water, demineralized water")
LIQUIDS = (
    WATER,
    Liquid("seawater", "INCOMP::MITSW[0.035]"),
    Liquid("ethylene glycol", "INCOMP::MEG", "MEG, monoethylene glycol, ethylene glycol solution"),
    Liquid("propylene glycol", "INCOMP::MPG", "MPG, monopropylene glycol, propylene glycol solution"),
    Liquid("methanol", "Methanol", "MeOH, methyl alcohol"),
    Liquid("ethanol", "Ethanol", "EtOH, ethyl alcohol"),
    Liquid("acetone", "Acetone"),
    Liquid("ammonia", "Ammonia", "NH3, anhydrous ammonia, R717"),
    Liquid("methane", "Methane", "CH4"),
    Liquid("ethane", "Ethane", "C2H6"),
    Liquid("ethylene", "Ethylene", "ethene, C2H4"),
    Liquid("propane", "Propane", "n-propane, C3H8, R290"),
    Liquid("propylene", "Propylene", "propene"),
    Liquid("n-butane", "n-Butane", "butane, R600"),
    Liquid("isobutane", "IsoButane", "i-butane, R600a"),
    Liquid("n-pentane", "n-Pentane", "pentane"),
    Liquid("isopentane", "Isopentane", "i-pentane"),
    Liquid("n-hexane", "n-Hexane", "hexane"),
    Liquid("n-heptane", "n-Heptane", "heptane"),
    Liquid("n-octane", "n-Octane", "octane"),
    Liquid("n-nonane", "n-Nonane", "nonane"),
    Liquid("n-decane", "n-Decane", "decane"),
    Liquid("n-dodecane", "n-Dodecane", "dodecane"),
    Liquid("cyclohexane", "CycloHexane"),
    Liquid("benzene", "Benzene"),
    Liquid("toluene", "Toluene"),
    Liquid("o-xylene", "o-Xylene", "ortho-xylene"),
    Liquid("m-xylene", "m-Xylene", "meta-xylene"),
    Liquid("p-xylene", "p-Xylene", "para-xylene"),
    Liquid("ethylbenzene", "EthylBenzene"),
    Liquid("dimethyl ether", "DimethylEther", "DME"),
    Liquid("nitrogen", "Nitrogen", "N2, LIN, LN2, liquid nitrogen"),
    Liquid("oxygen", "Oxygen", "O2, LOX, liquid oxygen"),
    Liquid("argon", "Argon", "Ar, LAR, liquid argon"),
    Liquid("carbon dioxide", "CarbonDioxide", "CO2, R744"),
    Liquid("R134a", "R134a"),
    Liquid("R22", "R22"),
    Liquid("R32", "R32"),
)


def _fold(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.lower().translate(str.maketrans("₂₃", "23")))


_BY_NAME = {_fold(name): liquid for liquid in LIQUIDS for name in (liquid.name, *liquid.aliases.split(",")) if name}
# In a gas plant "condensate" is a light hydrocarbon, so these are water only where the service says so.
_PLANT_WATER = {"condensate", "steamcondensate", "boilerfeedwater", "feedwater", "bfw"}
# Words that say where water comes from or what it is for, and put nothing in it.
_DESCRIBED_WATER = re.compile(
    "(hot|warm|cold|cool|chilled|cooling|heating|tempered|raw|fresh|clean|clear|pure|potable|drinking|tap|mains|city"
    "|domestic|fire|firefighting|service|utility|makeup|river|lake|well|ground|rain|irrigation|treated|filtered|soft"
    r"|softened|demin\.?|dm|di|deminerali[sz]ed|deioni[sz]ed|distilled|desalinated|deaerated){1,4}water"
)
# Water with a little in it, which changes none of the properties that count here.
_USED_WATER = re.compile(
    "(raw|screened|municipal|domestic|treated|final|sanitary)?(sewage|wastewater|effluent)"
    "|(storm|condenser|cooling|coolingtower|tower|process|canal|pond|surface|reclaimed)water"
)
_GLYCOL = r"(?:water\W+)?(?P<glycol>[pe]g|m[pe]g|(?:mono)?(?:propylene|ethylene) ?glycol)(?:\W+(?:water|solution))?"
_STRENGTH = r"(?P<strength>[0-9]{1,2}(?:\.[0-9])?) ?(?:wt ?)?%"
_STRONG_GLYCOL = [re.compile(form) for form in (rf"{_STRENGTH}\W*{_GLYCOL}", rf"{_GLYCOL}\W*{_STRENGTH}\)?")]
WATER_SERVICES = ("water", "boiler_feedwater", "condensate")


def find_liquid(name: str, service: str | None = None) -> Liquid | None:
    if service in WATER_SERVICES and _fold(name) in _PLANT_WATER:
        return WATER
    return WATER if is_described_water(name) else _BY_NAME.get(_fold(name))


def is_described_water(name: str) -> bool:
    """
    >>> [is_described_water(name) for name in ("Hot potable water", "firewater", "sour water", "hot salt water")]
    [True, True, False, False]
    """
    return _fold(name) not in _BY_NAME and (bool(_DESCRIBED_WATER.fullmatch(_fold(name))) or is_used_water(name))


def is_used_water(name: str) -> bool:
    return bool(_USED_WATER.fullmatch(_fold(name)))


def split_strength(name: str) -> tuple[str, float | None]:
    """A glycol's name and the share that is written in it; any other name as it is.

    >>> [split_strength(name) for name in ("30% PG", "Ethylene glycol (25 %)", "25% ammonia")]
    [('propylene glycol', 0.3), ('ethylene glycol', 0.25), ('25% ammonia', None)]
    """
    found = next(filter(None, (form.fullmatch(name.lower()) for form in _STRONG_GLYCOL)), None) if "%" in name else None
    if found is None:
        return name, None
    return "propylene glycol" if "p" in found["glycol"] else "ethylene glycol", float(found["strength"]) / 100


def near_miss(name: str) -> str:
    """A sentence, with a leading space, on the built-in liquid that may have been meant; or nothing."""
    if _fold(name) in _PLANT_WATER:
        return f" It counts as water where service is {' or '.join(WATER_SERVICES)}."
    return suggestion(name, (liquid.name for liquid in LIQUIDS), cutoff=0.75)


def read_table(table: Table, temperature: float) -> Properties:
    """Linear in 1/T: for the logarithms of vapour pressure and viscosity that is nearly exact."""
    index = max(bisect_left(table, temperature, key=lambda row: row[0]), 1)
    below, above = table[index - 1], table[index]
    values = [
        math.exp(interpolate(1 / temperature, 1 / below[0], 1 / above[0], math.log(low), math.log(high)))
        for low, high in zip(below[1:], above[1:], strict=False)
    ]
    return Properties(values[0], values[1], values[2] if len(values) > 2 else None)


@cache
def _all_tables() -> dict[str, Table]:
    tables: dict[str, Table] = json.loads(TABLES_FILE.read_text(encoding="utf-8"))
    return tables


def _water(temperature: float) -> Properties:
    celsius = max(temperature - 273.15, 0)
    values = (seuif97.tx2p(celsius, 0) * 1e6, *(seuif97.tx(celsius, 0, n) for n in (_IF97_DENSITY, _IF97_VISCOSITY)))
    if min(values) <= 0:  # seuif97 reports an error as a negative value
        raise ArithmeticError(f"IAPWS-IF97 gives no value at {celsius} °C")
    return Properties(*values)
