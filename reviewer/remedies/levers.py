"""The kinds of change that can mend a failure. Each moves in practical steps, and rounds to the safe side."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.facts.convert import absolute_pressure
from reviewer.facts.core.fact import paths
from reviewer.facts.core.scope import Case, Stated
from reviewer.facts.curve import Column
from reviewer.facts.fluid import PROPERTIES, liquid_of, temperature_range
from reviewer.facts.npsha import stated_curve
from reviewer.facts.piping import line_of
from reviewer.facts.pump import every_npshr
from reviewer.remedies.trial import Changes
from reviewer.remedies.writing import flow_scale, scale_of
from reviewer.tables import pipes
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import NPS_OF_DN, write_pipe_size

_MOST_RAISED = 30.0  # m
_LEAST_RUNOUT = 1.03  # of rated flow; closer than that, nothing is left to control with
_MOST_PRESSURISED = 5e5  # Pa
_USUAL_SIZES = [dn for dn in NPS_OF_DN if dn not in (6, 8, 10, 32, 90, 125, 550, 650, 850, 950)]
_OPEN_WITHIN = 0.02  # of atmospheric pressure


class Change(NamedTuple):
    text: str
    values: Changes


class Lever(NamedTuple):
    steps: int
    at: Callable[[int], Change]


def own(cases: list[Case], field: str) -> list[Stated]:
    """Each place where a field is written."""
    return [stated for case in cases if (stated := case.stated.get(field)) and stated.case is case]


def _stated_npsha(cases: list[Case]) -> dict[KeyPath, float]:
    curves = (stated.case.once(stated_curve) for stated in own(cases, "suction.npsha"))
    values = (value for curve in curves if isinstance(curve, Column) for value in curve.values)
    return {next(paths(value)): value.value for value in values if value.known}


def shift_level(cases: list[Case], by: float) -> Changes:
    """The vessel moves, so every level does, and every stated NPSHa with it."""
    scale = scale_of(Kind.LENGTH, cases[0].display.system)
    levels = {stated.path: stated.value.value for stated in own(cases, "suction.minimum_level")}
    return {
        path: (scale.up if by > 0 else scale.down)(value + by)
        for path, value in (levels | _stated_npsha(cases)).items()
    }


def raise_level(cases: list[Case], failing: list[Case]) -> Lever | None:
    scale = scale_of(Kind.LENGTH, cases[0].display.system)

    def at(steps: int) -> Change:
        values = shift_level(cases, scale.si(steps))
        levels = [value for path, value in values.items() if path[-1] == "minimum_level"]
        text = f"Raise the minimum level (or lower the pump) by {scale.of_steps(steps)}"
        text += f", to {levels[0]}" if len(levels) == 1 else " in every case" if levels else ""
        return Change(text + (", which raises the stated NPSHa as much." if len(levels) < len(values) else "."), values)

    return Lever(scale.steps_in(_MOST_RAISED), at) if shift_level(cases, 0) else None


def enlarge_pipe(cases: list[Case], failing: list[Case]) -> Lever | None:
    sizes = {}
    for case in cases:
        line = case.once(line_of)
        last_reducer = max((reducer.number for reducer in line.of_type("reducer")), default=math.inf)
        for size in (line.first, *(placed.outlet for placed in line.elements if placed.number < last_reducer)):
            if size.bore.known:
                sizes[(size.stated.get("size") or size.stated["inside_diameter"]).path[:-1]] = size

    def at(steps: int) -> Change:
        values: Changes = {}
        for path, size in sizes.items():
            larger = [
                dn
                for dn in _USUAL_SIZES
                if (dn > size.dn if size.dn else (pipes.bore(dn, "STD") or 0) > size.bore.value)
            ]
            dn = larger[min(steps, len(larger)) - 1] if larger else _USUAL_SIZES[-1]
            values[*path, "size"] = write_pipe_size(dn, cases[0].display.system)
            if "inside_diameter" in size.stated:
                values[size.stated["inside_diameter"].path] = None
        text = f"Enlarge the suction pipe to {' and '.join(dict.fromkeys(filter(None, values.values())))}"
        run = cases[0].value("suction.straight_run")
        return Change(
            text
            + (f", with a straight run of {run.text} in that size." if run and run.kind is Kind.DIAMETERS else "."),
            values,
        )

    return Lever(4, at) if sizes else None


def follows_temperature(cases: list[Case]) -> bool:
    """Whether every property comes from a table, so that it is known at another temperature."""
    return all(
        liquid_of(c) and c["density"].known and not any(field in c.stated for field in PROPERTIES) for c in cases
    )


def cool(cases: list[Case], failing: list[Case]) -> Lever | None:
    if not follows_temperature(cases) or any(case["saturated"].value is not False for case in failing):
        return None
    scale, stated = scale_of(Kind.TEMPERATURE, cases[0].display.system), own(cases, "fluid.temperature")
    hottest = math.ceil(scale.unit.from_si(max(case["temperature"].value for case in failing)) - 1e-6)
    coldest = max(span[0] for case in cases if (span := temperature_range(case)))

    def at(steps: int) -> Change:
        limit = scale.unit.to_si(hottest - steps)
        values: Changes = {one.path: scale.down(limit) for one in stated if one.value.value > limit}
        return Change(f"Cool the liquid to {scale.down(limit)} or below.", values)

    return Lever(scale.steps_in(scale.unit.to_si(hottest) - coldest), at)


def _is_closed(case: Case) -> bool:
    source, air = case["source_pressure"], case["atmospheric_pressure"]
    is_figure = case["source_is_figure"].value and source.known and air.known
    return bool(is_figure and abs(source.value - air.value) > _OPEN_WITHIN * air.value)


def pressurise(cases: list[Case], failing: list[Case]) -> Lever | None:
    # Unless the liquid is said to be subcooled, more pressure may just dissolve more gas or warm it.
    if not all(_is_closed(case) and case["subcooled"].value and case["saturated"].value is False for case in failing):
        return None
    scale = scale_of(Kind.PRESSURE, cases[0].display.system)
    stated = {(one := case.stated["suction.source_pressure"]).path: one for case in failing}

    def raised(one: Stated, by: float) -> str:
        if one.value.reference == "gauge":
            return scale.up(one.value.value + by) + "g"
        return scale.up(absolute_pressure(one.case, "suction.source_pressure").value + by) + "a"

    def at(steps: int) -> Change:
        values: Changes = {path: raised(one, scale.si(steps)) for path, one in stated.items()}
        to = " and ".join(filter(None, values.values()))
        return Change(
            f"Raise the vessel's pressure by {scale.of_steps(steps)}, to {to}, with a gas that does not dissolve.",
            values,
        )

    return Lever(scale.steps_in(_MOST_PRESSURISED), at)


def set_runout(cases: list[Case], flow_of: Callable[[Case], str]) -> Changes:
    """In the design case, and in each case whose runout is its own."""
    design = cases[0]["runout_flow"].value
    differing = [
        c
        for c in cases
        if not c.changes or c.changes.speed or c.changes.duty.model_fields_set or c["runout_flow"].value != design
    ]
    return {(*case.path, "duty", "runout_flow"): flow_of(case) for case in differing}


def limit_runout(cases: list[Case], failing: list[Case]) -> Lever | None:
    if not all(case["runout_flow"].known and case["rated_flow"].known for case in cases):
        return None
    highest = max(case["runout_flow"].value for case in cases)
    scale = flow_scale(highest, cases[0].display.system)
    top = scale.steps_in(highest) + 1
    systems = own(cases, "duty.minimum_system.static_head") + own(cases, "duty.minimum_system.friction_head")

    def at(steps: int) -> Change:
        limit = scale.si(top - steps)
        values = set_runout(cases, lambda case: scale.up(min(limit, case["runout_flow"].value)))
        values |= {stated.path[:-1]: None for stated in systems}
        return Change(
            f"Limit the flow to {cases[0].display.brief(limit, Kind.FLOW)}, with an orifice or a valve stop.", values
        )

    return Lever(top - 1 - scale.steps_in(_LEAST_RUNOUT * max(case["rated_flow"].value for case in cases)), at)


def deepen_can(cases: list[Case], failing: list[Case]) -> Lever | None:
    can, scale = cases[0].sheet.data.pump.can, scale_of(Kind.LENGTH, cases[0].display.system)
    if not (can and can.depth and can.npshr_at == "eye"):
        return None
    depth = can.depth.value

    def at(steps: int) -> Change:
        deeper = scale.up(depth + scale.si(steps))
        return Change(f"Deepen the can by {scale.of_steps(steps)}, to {deeper}.", {("pump", "can", "depth"): deeper})

    return Lever(scale.steps_in(_MOST_RAISED), at)


def lengthen_run(cases: list[Case], failing: list[Case]) -> Lever | None:
    if not all(case["straight_run"].known for case in failing):
        return None
    scale = scale_of(Kind.LENGTH, cases[0].display.system)
    shortest = min(case["straight_run"].value for case in failing)

    def changes(case: Case, diameters: int) -> Iterator[tuple[KeyPath, str]]:
        if stated := case.stated.get("suction.straight_run"):
            yield stated.path, f"{max(diameters, math.ceil((case['straight_run_stated'].value or 0) - 1e-9))} D"
        run = case["straight_run_line"]
        last = [placed for placed in case.once(line_of).elements[-2:] if placed.element.type == "pipe"][-1:]
        if last and last[0].element.length and run.known and 0 < run.value < diameters:
            extra = (diameters - run.value) * last[0].outlet.nominal.value / last[0].element.count
            needed = last[0].element.length.value + extra
            yield (*last[0].path, "length"), scale.of_steps(math.ceil(needed / scale.si(1) - 1e-9))

    def at(steps: int) -> Change:
        diameters = math.floor(shortest + 1e-9) + steps
        values: Changes = {path: text for case in failing for path, text in changes(case, diameters)}
        lengths = [text for path, text in values.items() if path[-1] == "length"]
        detail = f", with the last pipe {lengths[0]} long" if len(lengths) == 1 else ""
        return Change(f"Lengthen the straight run to {diameters} diameters{detail}.", values)

    return Lever(30, at)


def lower_npshr(cases: list[Case], failing: list[Case]) -> Lever | None:
    design, pump = cases[0], cases[0].sheet.data.pump
    if pump.can and pump.can.npshr_at != "eye":
        return None
    scale = scale_of(Kind.LENGTH, design.display.system)
    quoted = every_npshr(design)
    points = {name: point["npshr"] for name, point in design.points().items() if name in ("rated", "runout")}

    def at(percent: int) -> Change:
        share = 1 - percent / 100
        values: Changes = {next(paths(fact)): scale.down(fact.value * share) for fact in quoted}
        if pump.nss:  # at the same speed and flow, it rises
            values["pump", "nss"] = f"{math.ceil(pump.nss.value / share**0.75)} US"
        limits = [
            f"{scale.down(npshr.value * share)} at {'rated flow' if name == 'rated' else name}"
            for name, npshr in points.items()
            if npshr.known
        ]
        return Change(f"Ask for a pump with {percent} % less NPSHr: at most {' and '.join(limits)}.", values)

    return Lever(80, at) if quoted and points["rated"].known else None


LeverMaker = Callable[[list[Case], list[Case]], Lever | None]  # given every case, and those that fail
LEVERS: tuple[LeverMaker, ...] = (
    raise_level,
    enlarge_pipe,
    cool,
    pressurise,
    limit_runout,
    deepen_can,
    lengthen_run,
    lower_npshr,
)
