"""The kinds of change that can mend a failure. Each moves in practical steps, and rounds to the safe side."""

import math
from collections.abc import Callable, Iterable, Iterator

from reviewer.base.problems import KeyPath
from reviewer.datasheet.fields import CURVE_COLUMNS
from reviewer.datasheet.pump import CurvePoint
from reviewer.facts.core.convert import absolute_pressure
from reviewer.facts.core.fact import Fact, paths
from reviewer.facts.core.scope import Case, Entry
from reviewer.facts.liquid.fluid import PROPERTIES, liquid_of, temperature_range
from reviewer.facts.piping.friction import suction_losses
from reviewer.facts.piping.line import Size, discharge_line, suction_line
from reviewer.facts.pump.npshr import every_npshr
from reviewer.hydraulics.friction import sdr_bore
from reviewer.hydraulics.npsh import COLD_WATER, head_of
from reviewer.remedies.changes import (
    FRICTION,
    STATIC,
    Change,
    Lever,
    knock_on,
    less_pressure,
    own,
    plus_head,
    runs_free,
    shift_level,
)
from reviewer.remedies.orifice import hold_flow, limit_runout
from reviewer.remedies.trial import Changes
from reviewer.remedies.writing import scale_of
from reviewer.tables import pipes
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import NPS_OF_DN, write_pipe_size

_MOST_RAISED = 30.0  # m
_MOST_PRESSURISED = 5e5  # Pa
_USUAL_SIZES = [dn for dn in NPS_OF_DN if dn not in (6, 8, 10, 32, 90, 125, 550, 650, 850, 950)]
_PLASTIC_SIZES = [32, 40, 50, 63, 75, 90, 110, 125, 160, 200, 250, 315, 355, 400, 450, 500, 630, 800, 1000, 1200]  # mm
_OPEN_WITHIN, _CLOSED_FROM = 0.005, 0.02  # of atmospheric pressure


def _with_knock_on(change: Change, more: tuple[Changes, str]) -> Change:
    values, doubt = more
    runout = values.get(("duty", "runout_flow"))
    also = f" The stated runout then rises to at most {runout}.".replace("m3/h", "m³/h") if runout else ""
    return Change(change.text + also, change.amount, change.values | values, doubt)


def _more_level(cases: list[Case], verb: str, moves_runout: bool) -> Lever:
    scale = scale_of(Kind.LENGTH, cases[0].display.system)

    def at(steps: int) -> Change:
        by = scale.si(steps)
        values = shift_level(cases, by)
        if not moves_runout:  # the destination is that much higher above the pump too
            values = {path: value for path, value in values.items() if path[-1] != "static_head"}
        levels = [value for path, value in values.items() if path[-1] == "minimum_level"]
        amount = f"by {scale.of_steps(steps)}"
        to = "to" if moves_runout else "to a minimum level of"
        amount += f", {to} {levels[0]}" if len(levels) == 1 else " in every case" if levels else ""
        also = ", which raises the stated NPSHa as much" if any(path[-1] == "npsha" for path in values) else ""
        more, doubt = knock_on(cases, lambda _: by)
        if not moves_runout:
            more, doubt = {path: value for path, value in more.items() if path[-1] == "maximum_pressure"}, ""
        return _with_knock_on(Change(f"{verb} {amount}{also}.", amount, values), (more, doubt))

    return Lever(scale.steps_in(_MOST_RAISED), at, or_advice=True)


def _can_lower_pump(cases: list[Case]) -> bool:
    """It gives the same NPSHa as a higher level, but does nothing for an intake, and changes the lines."""
    fixed = ("has_rise", "has_discharge", "has_intake", "has_maximum_level")
    return not any(case[name].value for case in cases for name in fixed)


def raise_level(cases: list[Case], failing: list[Case]) -> Lever | None:
    is_same = _can_lower_pump(cases) and not any(runs_free(case) or case["has_minimum_system"].value for case in cases)
    verb = "Raise the minimum level" + " (or lower the pump)" * is_same
    return _more_level(cases, verb, moves_runout=True) if shift_level(cases, 0) else None


def lower_pump(cases: list[Case], failing: list[Case]) -> Lever | None:
    """Unlike a higher level, it leaves a stated runout as it is."""
    is_other = _can_lower_pump(cases) and any(map(runs_free, cases)) and shift_level(cases, 0)
    return _more_level(cases, "Lower the pump", moves_runout=False) if is_other else None


def _larger(size: Size, steps: int, system: str) -> str:
    if size.sdr:
        outside = [
            mm for mm in _PLASTIC_SIZES if sdr_bore(mm / 1000, size.sdr) > size.bore.value + 1e-6
        ] or _PLASTIC_SIZES[-1:]
        return f"{outside[min(steps, len(outside)) - 1]} mm"
    larger = [
        dn for dn in _USUAL_SIZES if (dn > size.dn if size.dn else (pipes.bore(dn, "STD") or 0) > size.bore.value)
    ]
    return write_pipe_size(larger[min(steps, len(larger)) - 1] if larger else _USUAL_SIZES[-1], system)


def _enlarging(cases: list[Case], side: str, sizes: Iterable[Size], also: str = "") -> Lever | None:
    by_path = {
        (size.stated.get("size") or size.stated["inside_diameter"]).path[:-1]: size for size in sizes if size.bore.known
    }

    def at(steps: int) -> Change:
        values: Changes = {}
        for path, size in by_path.items():
            values[*path, "size"] = _larger(size, steps, cases[0].display.system)
            if "inside_diameter" in size.stated:
                values[size.stated["inside_diameter"].path] = None
        amount = f"to {' and '.join(dict.fromkeys(filter(None, values.values())))}"
        return Change(f"Enlarge the {side} pipe {amount}{also}.", amount, values)

    return Lever(4, at) if by_path else None


def enlarge_pipe(cases: list[Case], failing: list[Case]) -> Lever | None:
    """The spool after the last reducer stays the size of the nozzle."""
    sizes = []
    for line in (case.once(suction_line) for case in cases):
        last_reducer = max((reducer.number for reducer in line.of_type("reducer")), default=math.inf)
        sizes += [line.first, *(placed.outlet for placed in line.elements if placed.number < last_reducer)]
    run = cases[0].value("suction.straight_run")
    also = f", with a straight run of {run.text} in that size" if run and run.kind is Kind.DIAMETERS else ""
    lever = _enlarging(cases, "suction", sizes, also)

    def saved(case: Case, point: str = "runout") -> float:
        """At the most, all that the pipe and its fittings lose."""
        losses = case.point(point).once(suction_losses)
        listed = sum(losses.clean(placed).value or 0.0 for placed in losses.line.elements if not placed.element.loss)
        return max(listed, (losses.stated_friction() or Fact()).value or 0.0)

    values, doubt = knock_on(cases, saved, False) if lever else ({}, "")
    for stated in own(cases, FRICTION):  # with one pump left, only a part of it counts
        by = saved(stated.case, "rated") * stated.case["pumps_running"].value ** 2
        less = plus_head(stated, -by, cases)
        values |= {stated.path: "0 m" if less.startswith("-") else less} if by else {}
    return lever and lever._replace(at=lambda steps: _with_knock_on(lever.at(steps), (values, doubt)))


def enlarge_discharge(cases: list[Case], failing: list[Case]) -> Lever | None:
    """Only the sizes that have pipe in them: not a nozzle that a reducer widens at once."""
    pipes = (pipe for case in cases for pipe in case.once(discharge_line).of_type("pipe"))
    lever = _enlarging(cases, "discharge", (pipe.outlet for pipe in pipes))
    return lever and lever._replace(or_advice=True)


def follows_temperature(cases: list[Case]) -> bool:
    """Whether every property comes from a table, so that it is known at another temperature."""
    return all(liquid_of(c) and c["density"].known and not any(c.has(field) for field in PROPERTIES) for c in cases)


def cool(cases: list[Case], failing: list[Case]) -> Lever | None:
    # In a closed vessel the pressure may follow the temperature down.
    if not follows_temperature(cases) or not all(
        case["saturated"].value is False and (_over_atmosphere(case) == 0 or case["subcooled"].value)
        for case in failing
    ):
        return None
    scale, stated = scale_of(Kind.TEMPERATURE, cases[0].display.system), own(cases, "fluid.temperature")
    hottest = math.ceil(scale.unit.from_si(max(case["temperature"].value for case in failing)) - 1e-6)
    coldest = max(span[0] for case in cases if (span := temperature_range(case)))

    def at(steps: int) -> Change:
        limit = scale.unit.to_si(hottest - steps)
        values: Changes = {one.path: scale.down(limit) for one in stated if one.value.value > limit}
        return Change(f"Cool the liquid to {scale.down(limit)} or below.", f"to {scale.down(limit)}", values)

    return Lever(scale.steps_in(scale.unit.to_si(hottest) - coldest), at)


def _over_atmosphere(case: Case) -> float | None:
    """The source's gauge pressure, as a share of the atmosphere's; zero for an open tank."""
    source, air = case["source_pressure"], case["atmospheric_pressure"]
    share = source.value / air.value - 1 if source.known and air.known else None
    return 0 if share and abs(share) <= _OPEN_WITHIN else share


def pressurise(cases: list[Case], failing: list[Case]) -> Lever | None:
    # Unless the liquid is said to be subcooled, more pressure may just dissolve more gas or warm it.
    # A vacuum is there for the process.
    if not all(
        (_over_atmosphere(case) or 0) > _CLOSED_FROM
        and case.value("suction.subcooled")
        and case["saturated"].value is False
        for case in failing
    ):
        return None
    scale = scale_of(Kind.PRESSURE, cases[0].display.system)
    stated = {(one := case.entries["suction.source_pressure"]).path: one for case in failing}

    def raised(one: Entry, by: float) -> str:
        if one.value.reference == "gauge":
            return scale.up(one.value.value + by) + "g"
        return scale.up(absolute_pressure(one.case, "suction.source_pressure").value + by) + "a"

    def at(steps: int) -> Change:
        values: Changes = {path: raised(one, scale.si(steps)) for path, one in stated.items()}
        amount = f"by {scale.of_steps(steps)}, to {' and '.join(filter(None, values.values()))}"
        by = scale.si(steps)

        def gain(case: Case) -> float:
            source = case.stated("suction.source_pressure")
            return head_of(by, case["density"].value or COLD_WATER) if source and source.path in stated else 0.0

        # A case that inherits the static head moves it by itself.
        values |= {one.path: less_pressure(one, by, cases) for one in own(cases, STATIC) if gain(one.case)}
        change = Change(f"Raise the vessel's pressure {amount}, with a gas that does not dissolve.", amount, values)
        return _with_knock_on(change, knock_on(cases, gain))

    return Lever(scale.steps_in(_MOST_PRESSURISED), at, or_advice=True)


def deepen_can(cases: list[Case], failing: list[Case]) -> Lever | None:
    can, scale = cases[0].sheet.data.pump.can, scale_of(Kind.LENGTH, cases[0].display.system)
    if not (can and can.depth and can.npshr_at == "eye"):
        return None
    depth = can.depth.value

    def at(steps: int) -> Change:
        deeper = scale.up(depth + scale.si(steps))
        amount = f"by {scale.of_steps(steps)}, to {deeper}"
        return Change(f"Deepen the can {amount}.", amount, {("pump", "can", "depth"): deeper})

    return Lever(scale.steps_in(_MOST_RAISED), at)


def lengthen_run(cases: list[Case], failing: list[Case]) -> Lever | None:
    if not all(case["straight_run"].known for case in failing):
        return None
    scale = scale_of(Kind.LENGTH, cases[0].display.system)
    shortest = min(case["straight_run"].value for case in failing)

    def changes(case: Case, diameters: int) -> Iterator[tuple[KeyPath, str]]:
        if stated := case.stated("suction.straight_run"):
            yield stated.path, f"{max(diameters, math.ceil((case['straight_run_stated'].value or 0) - 1e-9))} D"
        run = case["straight_run_line"]
        last = [placed for placed in case.once(suction_line).elements[-2:] if placed.element.type == "pipe"][-1:]
        if last and last[0].element.length and run.known and 0 < run.value < diameters:
            extra = (diameters - run.value) * last[0].outlet.nominal.value / last[0].element.count
            needed = last[0].element.length.value + extra
            yield (*last[0].path, "length"), scale.of_steps(math.ceil(needed / scale.si(1) - 1e-9))

    def at(steps: int) -> Change:
        diameters = math.floor(shortest + 1e-9) + steps
        values: Changes = {path: text for case in failing for path, text in changes(case, diameters)}
        lengths = [text for path, text in values.items() if path[-1] == "length"]
        detail = f", with the last pipe {lengths[0]} long" if len(lengths) == 1 else ""
        return Change(
            f"Lengthen the straight run to {diameters} diameters{detail}.", f"to {diameters} diameters", values
        )

    return Lever(30, at)


def _with_whole_curve(curve: list[CurvePoint], values: Changes) -> Changes:
    """The points of a curve in a file of its own have no path in the datasheet, so the curve takes the file's place."""
    points = [
        {
            name: values.get(("pump", "curve", index, name), one.text)
            for name in CURVE_COLUMNS
            if (one := getattr(point, name))
        }
        for index, point in enumerate(curve)
    ]
    return {path: value for path, value in values.items() if path[1] != "curve"} | {("pump", "curve"): points}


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
        if design.sheet.curve_file:
            values = _with_whole_curve(pump.curve if isinstance(pump.curve, list) else [], values)
        limits = [
            f"{scale.down(npshr.value * share)} at {'rated flow' if name == 'rated' else name}"
            for name, npshr in points.items()
            if npshr.known
        ]
        text = f"Use a pump with {percent} % less NPSHr: at most {' and '.join(limits)}."
        return Change(text, f"{percent} % less", values)

    return Lever(80, at, or_advice=True) if quoted and points["rated"].known else None


LeverMaker = Callable[[list[Case], list[Case]], Lever | None]  # given every case, and those that fail
LEVERS: tuple[LeverMaker, ...] = (
    lower_pump,
    raise_level,
    enlarge_pipe,
    enlarge_discharge,
    cool,
    pressurise,
    limit_runout,
    hold_flow,
    deepen_can,
    lengthen_run,
    lower_npshr,
)
