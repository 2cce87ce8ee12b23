"""Writes the liquid tables from CoolProp and the pipe bores from fluids: python scripts/generate_tables.py"""

import json
import math
from itertools import pairwise

from CoolProp.CoolProp import PropsSI
from fluids.piping import schedule_lookup

from reviewer.tables.liquids import GLYCOL_STEP, GLYCOL_STRONGEST, LIQUIDS, TABLES_FILE, WATER, read_table
from reviewer.tables.pipes import BORES_FILE
from reviewer.units.pipe_size import NPS_OF_DN

SCHEDULES = ["STD", "XS", "XXS", *map(str, (5, 10, 20, 30, 40, 60, 80, 100, 120, 140, 160))]
SCHEDULES += ["5S", "10S", "40S", "80S"]
# Half of what the tests allow, in vapour pressure, density and viscosity.
ALLOWED_ERROR = (5e-4, 5e-4, 1e-2)


def row(fluid: str, temperature: float) -> list[float]:
    if fluid.startswith("INCOMP"):
        state = ("T", temperature, "P", 1e6, fluid)
        # A glycol's column is a filler: its vapour pressure is taken from water.
        values = [PropsSI("P", "T", max(temperature, 273.151), "Q", 0, fluid) if "MITSW" in fluid else 1]
    else:
        state = ("T", temperature, "Q", 0, fluid)
        values = [PropsSI("P", *state)]
    values.append(PropsSI("D", *state))
    try:
        values.append(PropsSI("V", *state))
    except ValueError as error:
        if "not available" not in str(error):
            raise
    return [temperature, *(float(f"{value:.6g}") for value in values)]


def table(fluid: str, lowest: float, highest: float) -> list[list[float]]:
    """Halves each interval until interpolating across it is close enough."""
    rows = [row(fluid, math.ceil(lowest * 100 - 1e-6) / 100), row(fluid, math.ceil(highest * 100 - 1e-6) / 100)]
    while coarse := [(a[0] + b[0]) / 2 for a, b in pairwise(rows) if not is_close(fluid, a, b)]:
        rows = sorted(rows + [row(fluid, round(temperature, 2)) for temperature in coarse])
    return rows


def is_close(fluid: str, below: list[float], above: list[float]) -> bool:
    for share in (0.25, 0.5, 0.75):
        temperature, *exact = row(fluid, below[0] + share * (above[0] - below[0]))
        read = read_table([below, above], temperature)
        if any(abs(a / b - 1) > allowed for a, b, allowed in zip(read, exact, ALLOWED_ERROR, strict=False)):
            return above[0] - below[0] < 0.05
    return True


def liquid_tables() -> dict[str, list[list[float]]]:
    tables = {}
    for liquid in LIQUIDS:
        fluid = liquid.coolprop
        if liquid.is_glycol:
            for step in range(round(GLYCOL_STRONGEST / GLYCOL_STEP) + 1):
                solution = f"{fluid}[{step * GLYCOL_STEP:.3f}]"
                freezing = PropsSI("T_freeze", "T", 300, "P", 1e6, solution)
                tables[liquid.table_name(step * GLYCOL_STEP)] = table(solution, freezing, PropsSI("Tmax", solution))
        elif fluid.startswith("INCOMP"):
            tables[liquid.name] = table(fluid, PropsSI("Tmin", fluid), PropsSI("Tmax", fluid))
        elif liquid is not WATER:
            tables[liquid.name] = table(fluid, PropsSI("Ttriple", fluid), 0.95 * PropsSI("Tcrit", fluid))
    return tables


def pipe_bores() -> dict[str, dict[str, float]]:
    dn_of = {nps: dn for dn, nps in NPS_OF_DN.items()}
    return {
        name: {str(dn_of[nps]): round(bore / 1000, 6) for nps, bore in zip(*schedule_lookup[name][:2], strict=True)}
        for name in SCHEDULES
    }


def one_entry_a_line(entries: dict) -> str:
    lines = (f"{json.dumps(name)}:{json.dumps(value, separators=(',', ':'))}" for name, value in entries.items())
    return "{\n" + ",\n".join(lines) + "\n}\n"


if __name__ == "__main__":
    BORES_FILE.write_text(one_entry_a_line(pipe_bores()), encoding="utf-8", newline="\n")
    TABLES_FILE.write_text(one_entry_a_line(liquid_tables()), encoding="utf-8", newline="\n")
