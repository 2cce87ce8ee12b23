"""The pump's curve as the vendor quotes it. It is read column by column, and never past its ends."""

from bisect import bisect_left
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import CURVE_COLUMNS
from reviewer.datasheet.pump import Pump
from reviewer.facts.core.column import Column
from reviewer.facts.core.convert import head_of
from reviewer.facts.core.fact import Fact, Need, derive, numbered, total, undecided, unknown
from reviewer.facts.core.scope import Case, written
from reviewer.hydraulics import pump as laws
from reviewer.hydraulics.curves import parabola
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Quantity


class Curve(NamedTuple):
    """With NPSHr at the impeller eye."""

    head: Column
    npshr: Column
    efficiency: Column
    power: Column


AS_QUOTED = Fact(1.0, label="speed ratio", kind=Kind.FRACTION)


def quoted_speed(case: Case) -> Fact:
    return case.given("pump.speed").named("quoted speed", Kind.SPEED)


def at_speed(ratio: Fact, quoted: Fact, quantity: str, label: str) -> Fact:
    """A figure at `ratio` times its speed. `quantity` names a column of the curve."""
    if ratio.value == 1 or quantity == "no" or not (exponent := laws.affinity_exponent(quantity, ratio.least)):
        return quoted
    kind = CURVE_COLUMNS[quantity].kind or Kind.NUMBER
    return derive(
        "{value} × {speed_ratio}" + ("" if exponent == 1 else f"^{exponent}"),
        partial(laws.at_speed, quantity),
        value=quoted.named(label, kind),
        speed_ratio=ratio,
    ).named(f"{label} at this speed", kind)


_COLUMNS = {name: (in_sentence(shape.label), shape.kind or Kind.NUMBER) for name, shape in CURVE_COLUMNS.items()}


def quoted_curve(case: Case) -> Curve:
    """For checking the vendor's figures. To judge the pump in a case, use `running`."""
    return case.design.once(_quoted)


def _quoted(design: Case) -> Curve:
    pump = design.sheet.data.pump
    rows: dict[str, list[tuple[Fact, Fact]]] = {name: [] for name in Curve._fields}
    for index, point in enumerate(pump.curve if isinstance(pump.curve, list) else ()):
        at = ("pump", "curve", index)
        flow = written(point.flow, (*at, "flow"), f"flow at curve point {index + 1}", Kind.FLOW)
        for name, column in rows.items():
            if (quantity := getattr(point, name)) is None:
                continue
            label, kind = f"{_COLUMNS[name][0]} at curve point {index + 1}", _COLUMNS[name][1]
            if name != "npshr":
                column.append((flow, written(quantity, (*at, name), label, kind)))
            elif quantity.value or _quoted_at_flange(pump):  # vendors write 0 for no data
                column.append((flow, quoted_npshr(design, quantity, (*at, name), label)))
    return Curve(*(Column.of(*_COLUMNS[name], column) for name, column in rows.items()))


def _quoted_at_flange(pump: Pump) -> bool:
    return bool(pump.can and pump.can.npshr_at == "flange")


def quoted_npshr(design: Case, quantity: Quantity, path: KeyPath, label: str) -> Fact:
    """In metres at the impeller eye, however the vendor gives it."""
    npshr = written(quantity, path)
    if quantity.kind is Kind.PRESSURE:
        lighter = derive("min({density}, 1000)", lambda density: min(density, COLD_WATER), density=design["density"])
        npshr = head_of(
            npshr.named(f"{label} as a pressure", Kind.PRESSURE_DIFFERENCE),
            lighter.named("density of the liquid or of cold water, whichever is lighter", Kind.DENSITY),
        )
    can = design.sheet.data.pump.can
    if can and can.npshr_at != "eye":
        below = design["can_depth"]
        if can.npshr_at is None:
            why = "NPSHr quoted at the flange is less than at the impeller eye by the can's depth."
            below = unknown("pump.can.npshr_at", why, low=0, high=below.most)
        npshr = total([npshr.named(f"{label} as quoted", Kind.LENGTH), below])
    return npshr.named(label, Kind.LENGTH)


def on_parabola(column: Column, flow: Fact, straight: Fact) -> Fact:
    """Through the three nearest points. Two heads are joined by one that is level at shut-off."""
    flows, values, above = column.flows, column.values, bisect_left(column.flows, flow.least)
    if not straight.known or column.index_at(flow.value) is not None or not 0 < above < len(flows):
        return straight
    beside = [index for index in (above - 2, above + 1) if 0 <= index < len(flows)]
    used = [(flows[index], values[index]) for index in (above - 1, above)]
    if beside:
        # Rounded, so that the units do not decide between two that are as near.
        nearest = min(beside, key=lambda index: round(abs(flows[index] - flow.value) / flows[-1], 6))
        used.append((flows[nearest], values[nearest]))
    elif column.label == "head":
        used.append((-flows[above], values[above]))
    at = [at for at, _ in used]
    found = derive(
        "", lambda **y: parabola(flow.value, list(zip(at, y.values(), strict=True))), **numbered([y for _, y in used])
    )
    return found.noted("the parabola through three points").named(f"{column.label} on the parabola", column.kind)


def smooth_curve(design: Case) -> Curve:
    """With more points, on parabolas. NPSHr keeps its straight lines, which lie above its curve."""

    def finer(column: Column) -> Column:
        between = (Fact(a + (b - a) * n / 4, label="flow") for a, b in pairwise(column.flows) for n in (1, 2, 3))
        more = [(flow, on_parabola(column, flow, column.inside(flow) or Fact())) for flow in between]
        return Column.of(
            column.label,
            column.kind,
            [*((column.flow_facts[n], column.values[n]) for n in range(len(column.flows))), *more],
        )

    curve = quoted_curve(design)
    return Curve(finer(curve.head), curve.npshr, finer(curve.efficiency), finer(curve.power))


def read_quoted(case: Case, quantity: str, flow: Fact, point: str | None = None) -> Fact:
    """A column at a flow, which may be that of a named operating point."""
    if not flow.known:
        return undecided(flow)
    return getattr(quoted_curve(case), quantity).inside(flow) or off_curve(case, quantity, flow.value, point)


def quoted_bep_flow(design: Case) -> Fact:
    stated = design["bep_flow_stated"]
    return stated if stated.known else design["bep_flow_curve"]


def quoted_bep_head(design: Case) -> Fact:
    stated = design.given("pump.bep.head").named("head at BEP", Kind.LENGTH)
    return stated if stated.known else read_quoted(design, "head", quoted_bep_flow(design))


def off_curve(case: Case, quantity: str, flow: float, point: str | None) -> Fact:
    """Why there is no value at this flow of the quoted curve."""
    column = getattr(quoted_curve(case), quantity)
    asked = "NPSH3" if quantity == "npshr" else column.label
    if not column.flows:
        ask = f"Give {asked} against flow, from minimum flow to runout."
        return Fact(needs=(Need("pump.curve", f"No curve of {column.label} is given.", ask),))
    edge, verb = (0, "starts") if flow < column.flows[0] else (-1, "ends")
    extra = case.display.extra_decimals(flow, column.flows[edge], Kind.FLOW)
    end, wanted = (case.display.show(value, Kind.FLOW, extra) for value in (column.flows[edge], flow))
    need = Need(
        "pump.curve",
        f"The {column.label} curve {verb} at {end}, and is not extrapolated to {wanted}.",
        f"Your curve {verb} at {end}. State {asked} at {f'our {point} flow, ' if point else ''}{wanted}.",
    )
    return Fact(inputs=(column.values[edge],), needs=(need,))
