"""The pressure from the source to the destination, step by step: the calculation that a process engineer issues."""

from typing import Literal, NamedTuple

from reviewer.facts.core.convert import stated_head
from reviewer.facts.core.fact import negative
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.circuit import highest_system
from reviewer.facts.piping.line import Line, Placed
from reviewer.hydraulics.npsh import pressure_of

Part = Literal["place", "level", "loss", "pump"]


class Stage(NamedTuple):
    part: Part
    name: str
    head: float | None  # m gained; None if it is unknown, and zero for a place
    pressure: float | None  # Pa absolute after it, with the velocity head left in
    placed: Placed | None = None


def balances(case: Case) -> dict[str, list[Stage]]:
    """At minimum, normal and rated flow; nothing if the discharge is not described."""
    points = case.points() if case["has_discharge"].value else {}
    return {name: _balance(point) for name, point in points.items() if name in ("minimum", "normal", "rated")}


def _balance(point: Point) -> list[Stage]:
    """Along the highest system, with the head that this needs. The discharge side is summed back from its end."""
    case = point.case
    system, level, is_loop = case.once(highest_system), case["minimum_level"], case["closed_loop"].value
    drops = system.drops(system.flows_at(point["flow"]))

    def losses(line: Line) -> list[Stage]:
        return [
            Stage(
                "loss",
                drop.placed.title if drop.placed else "stated friction",
                negative(drop.head).value,
                None,
                drop.placed,
            )
            for drop in drops
            if drop.line is line
        ]

    source, end = ("Expansion tank",) * 2 if is_loop else ("Source", "Destination")
    suction = [Stage("level", "Level above the pump", level.value, None), *losses(system.lines[0])]
    discharge = losses(system.lines[1])
    if case.mentions("discharge.controlled_differential"):
        held = stated_head(case, "discharge.controlled_differential", "")
        discharge.append(Stage("loss", "controlled differential", negative(held).value, None))
    height, pressure = (level, case["source_pressure"]) if is_loop else (system.level, system.pressure)
    discharge.append(
        Stage("level", "Lift to the tank" if is_loop else "Lift to the destination", negative(height).value, None)
    )
    before = _with_pressures(case["source_pressure"].value, [Stage("place", source, 0, None), *suction], case, 1)
    after = _with_pressures(pressure.value, [*discharge, Stage("place", end, 0, None)], case, -1)
    delivered = _moved(after[0].pressure, after[0].head, case, -1)
    return [
        *before,
        Stage("place", "Pump suction", 0, before[-1].pressure),
        Stage("pump", "Pump", point["system_head"].value, delivered),
        Stage("place", "Pump discharge", 0, delivered),
        *after,
    ]


def _moved(pressure: float | None, head: float | None, case: Case, sign: int) -> float | None:
    if head == 0:
        return pressure
    density = case["density"].value
    return None if pressure is None or head is None or density is None else pressure + sign * pressure_of(head, density)


def _with_pressures(pressure: float | None, stages: list[Stage], case: Case, sign: int) -> list[Stage]:
    found = []
    for stage in stages[::sign]:
        moved = _moved(pressure, stage.head, case, sign)
        found.append(stage._replace(pressure=moved if sign > 0 else pressure))
        pressure = moved
    return found[::sign]
