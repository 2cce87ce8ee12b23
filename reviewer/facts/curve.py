"""Curves, read column by column and never past their ends, and moved to a case's speed."""

import operator
from bisect import bisect_left
from dataclasses import dataclass

from reviewer.base.problems import KeyPath
from reviewer.datasheet.pump import Pump
from reviewer.facts.convert import HEAD_OF
from reviewer.facts.core.fact import Fact, Need, derive, undecided, unknown
from reviewer.facts.core.scope import Case, written
from reviewer.hydraulics.curves import interpolate
from reviewer.hydraulics.npsh import COLD_WATER, head_of
from reviewer.hydraulics.pump import affinity_exponent
from reviewer.units.kinds import Kind, same
from reviewer.units.quantity import Quantity

_QUANTITIES = {
    "flow": ("flow", Kind.FLOW),
    "head": ("head", Kind.LENGTH),
    "npshr": ("NPSHr", Kind.LENGTH),
    "efficiency": ("efficiency", Kind.FRACTION),
    "power": ("power", Kind.POWER),
}


class Column:
    """One quantity against flow."""

    def __init__(self, label: str, kind: Kind, rows: list[tuple[Fact, Fact]]) -> None:
        by_flow = {flow.value: (flow, value) for flow, value in rows}
        self.label, self.kind = label, kind
        self.flows: list[float] = sorted(by_flow)
        self.flow_facts = [by_flow[flow][0] for flow in self.flows]
        self.values = [by_flow[flow][1] for flow in self.flows]

    def inside(self, flow: Fact) -> Fact | None:
        """The value at a known flow; None outside the curve."""
        index = bisect_left(self.flows, flow.value)
        for near in (index - 1, index):
            if 0 <= near < len(self.flows) and same(self.flows[near], flow.value):
                return self.values[near]
        if not 0 < index < len(self.flows):
            return None
        nearer, other = index - 1, index
        if self.flows[other] - flow.value < flow.value - self.flows[nearer]:
            nearer, other = other, nearer
        return derive(
            "{0} + ({1} − {0}) × ({2} − {3}) / ({4} − {3})",
            lambda y0, y1, x, x0, x1: interpolate(x, x0, x1, y0, y1),
            *(self.values[nearer], self.values[other], flow, self.flow_facts[nearer], self.flow_facts[other]),
        ).named(f"{self.label} from the curve", self.kind)


@dataclass(frozen=True)
class Curve:
    """As the vendor quotes it, with NPSHr at the impeller eye."""

    head: Column
    npshr: Column
    efficiency: Column
    power: Column


def curve_of(case: Case) -> Curve:
    return case.design.once(_build_curve)


def _build_curve(design: Case) -> Curve:
    pump = design.sheet.data.pump
    rows: dict[str, list[tuple[Fact, Fact]]] = {name: [] for name in _QUANTITIES if name != "flow"}
    for index, point in enumerate(pump.curve if isinstance(pump.curve, list) else ()):
        at = ("pump", "curve", index)
        flow = written(point.flow, (*at, "flow")).named(f"flow at curve point {index + 1}", Kind.FLOW)
        for name, column in rows.items():
            if (quantity := getattr(point, name)) is None:
                continue
            label = f"{_QUANTITIES[name][0]} at curve point {index + 1}"
            if name != "npshr":
                column.append((flow, written(quantity, (*at, name)).named(label, _QUANTITIES[name][1])))
            elif quantity.value or _quoted_at_flange(pump):  # vendors write 0 for no data
                column.append((flow, quoted_npshr(design, quantity, (*at, name), label)))
    return Curve(**{name: Column(*_QUANTITIES[name], column) for name, column in rows.items()})


def _quoted_at_flange(pump: Pump) -> bool:
    return bool(pump.can and pump.can.npshr_at == "flange")


def quoted_npshr(design: Case, quantity: Quantity, path: KeyPath, label: str) -> Fact:
    """In metres at the impeller eye, however the vendor gives it."""
    npshr = written(quantity, path)
    if quantity.kind is Kind.PRESSURE:
        lighter = derive(f"min({{0}}, {COLD_WATER:g})", lambda density: min(density, COLD_WATER), design["density"])
        npshr = derive(
            HEAD_OF,
            head_of,
            npshr.named(f"{label} as a pressure", Kind.PRESSURE_DIFFERENCE),
            lighter.named("density of the liquid or of cold water, whichever is lighter", Kind.DENSITY),
        )
    can = design.sheet.data.pump.can
    if can and can.npshr_at != "eye":
        below = design["can_depth"]
        if can.npshr_at is None:
            why = "NPSHr quoted at the flange is less than at the impeller eye by the can's depth."
            below = unknown("pump.can.npshr_at", why, low=0, high=below.most)
        npshr = derive("{0} + {1}", operator.add, npshr.named(f"{label} as quoted", Kind.LENGTH), below, signs="++")
    return npshr.named(label, Kind.LENGTH)


def at_speed(case: Case, quoted: Fact, quantity: str, label: str) -> Fact:
    """A value moved to the case's speed by the affinity laws."""
    ratio, kind = case["speed_ratio"], _QUANTITIES[quantity][1]
    if ratio.value == 1 or quantity == "efficiency":
        return quoted
    exponent = affinity_exponent(quantity, ratio.least)
    formula = "{0} × {1}" + ("" if exponent == 1 else f"^{exponent}")
    moved = derive(formula, lambda value, ratio: value * ratio**exponent, quoted.named(label, kind), ratio)
    return moved.named(f"{label} at this speed", kind)


def read_curve(case: Case, quantity: str, flow: Fact, point: str | None = None) -> Fact:
    """A column of the pump's curve at a flow of this case, which may be that of a named operating point."""
    column: Column = getattr(curve_of(case), quantity)
    ratio, quoted_flow = case["speed_ratio"], flow
    if ratio.value != 1:
        quoted_flow = derive("{0} / {1}", operator.truediv, flow, ratio).named("flow at the quoted speed", Kind.FLOW)
    if not quoted_flow.known:
        return undecided(quoted_flow)
    value = column.inside(quoted_flow)
    if value is None:
        return _off_curve(case, column, quoted_flow.value, point if ratio.value == 1 else None)
    return at_speed(case, value, quantity, column.label)


def _off_curve(case: Case, column: Column, flow: float, point: str | None) -> Fact:
    asked = "NPSH3" if column.label == "NPSHr" else column.label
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
