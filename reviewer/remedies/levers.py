"""The kinds of change that can mend a failure. Each moves in practical steps, and rounds to the safe side."""

import math
from collections.abc import Callable, Iterable, Iterator

from reviewer.base.problems import KeyPath
from reviewer.datasheet.fields import CURVE_COLUMNS
from reviewer.datasheet.pump import CurvePoint
from reviewer.facts.core.convert import absolute_pressure
from reviewer.facts.core.fact import paths
from reviewer.facts.core.scope import Case, Entry
from reviewer.facts.liquid.fluid import PROPERTIES, liquid_of, temperature_range
from reviewer.facts.piping.line import Size, discharge_line, suction_line
from reviewer.facts.pump.npshr import every_npshr
from reviewer.hydraulics.friction import sdr_bore
from reviewer.remedies.changes import STATIC, Change, Lever, less_pressure, own, shift_level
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


def raise_level(cases: list[Case], failing: list[Case]) -> Lever | None:
    scale = scale_of(Kind.LENGTH, cases[0].display.system)

    def at(steps: int) -> Change:
        values = shift_level(cases, scale.si(steps))
        fields = {path[-1] for path in values}
        levels = [value for path, value in values.items() if path[-1] == "minimum_level"]
        amount = f"by {scale.of_steps(steps)}"
        amount += f", to {levels[0]}" if len(levels) == 1 else " in every case" if levels else ""
        # Lowering the pump gives the same NPSHa, but does nothing for the intake, the line or the static head.
        is_all = fields <= {"minimum_level", "npsha"} and not any(
            case["has_rise"].value or case["has_discharge"].value for case in cases
        )
        also = ", which raises the stated NPSHa as much" if "npsha" in fields else ""
        return Change(f"Raise the minimum level {'(or lower the pump) ' * is_all}{amount}{also}.", amount, values)

    return Lever(scale.steps_in(_MOST_RAISED), at, or_advice=True) if shift_level(cases, 0) else None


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
    return _enlarging(cases, "suction", sizes, also)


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
        (_over_atmosphere(case) or 0) > _CLOSED_FROM and case["subcooled"].value and case["saturated"].value is False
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
        for case in cases:
            source, static = case.stated("suction.source_pressure"), case.stated(STATIC)
            if source and source.path in stated and static:
                # A static head that is inherited stays, unless the pressure that it goes with is inherited too.
                owner = source.case if source.case.changes else static.case
                values[*owner.path, *static.path[-3:]] = less_pressure(static, scale.si(steps), cases)
        return Change(f"Raise the vessel's pressure {amount}, with a gas that does not dissolve.", amount, values)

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
