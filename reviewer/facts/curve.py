"""The pump's curve, as quoted and as it runs. It is read column by column, and never past its ends."""

from bisect import bisect_left
from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import CURVE_COLUMNS
from reviewer.datasheet.pump import Pump
from reviewer.facts.convert import head_of
from reviewer.facts.core.fact import Fact, Need, derive, total, undecided, unknown
from reviewer.facts.core.scope import Case, written
from reviewer.facts.speed import as_quoted, at_speed
from reviewer.hydraulics.curves import interpolate
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.units.kinds import Kind, same
from reviewer.units.quantity import Quantity


class Column:
    """One quantity against flow."""

    def __init__(self, label: str, kind: Kind, rows: list[tuple[Fact, Fact]]) -> None:
        by_flow = {flow.value: (flow, value) for flow, value in rows}
        self.label, self.kind = label, kind
        self.flows: list[float] = sorted(by_flow)
        self.flow_facts = [by_flow[flow][0] for flow in self.flows]
        self.values = [by_flow[flow][1] for flow in self.flows]

    def inside(self, flow: Fact, blame: str = "") -> Fact | None:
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
            "{y0} + ({y1} − {y0}) × ({x} − {x0}) / ({x1} − {x0})",
            interpolate,
            y0=self.values[nearer],
            y1=self.values[other],
            x=flow,
            x0=self.flow_facts[nearer],
            x1=self.flow_facts[other],
            blame=blame,
        ).named(f"{self.label} from the curve", self.kind)


class Curve(NamedTuple):
    """With NPSHr at the impeller eye."""

    head: Column
    npshr: Column
    efficiency: Column
    power: Column


_COLUMNS = {name: (in_sentence(shape.label), shape.kind or Kind.NUMBER) for name, shape in CURVE_COLUMNS.items()}


def quoted_curve(case: Case) -> Curve:
    """As the vendor draws it. For checking the vendor's figures, not for judging the pump in a case."""
    return case.design.once(_quoted)


def running_curve(case: Case) -> Curve:
    """As the pump runs in this case. Every operating point, range, limit and picture is read from this."""
    return case.once(_running)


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
    return Curve(*(Column(*_COLUMNS[name], column) for name, column in rows.items()))


def _running(case: Case) -> Curve:
    """It has no points if the case's speed is not known."""
    curve, ratio = quoted_curve(case), case["speed_ratio"]

    def moved(name: str, column: Column) -> Column:
        rows = zip(column.flow_facts, column.values, strict=True) if ratio.known else ()
        points = [(at_speed(case, q, "flow", q.label), at_speed(case, value, name, value.label)) for q, value in rows]
        return Column(column.label, column.kind, points)

    return curve if ratio.value == 1 else Curve(*map(moved, Curve._fields, curve))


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


def read_curve(case: Case, quantity: str, flow: Fact, point: str | None = None) -> Fact:
    """A column of the running curve at a flow, which may be that of a named operating point."""
    ratio = case["speed_ratio"]
    if not (flow.known and ratio.known):
        return undecided(flow, ratio)
    column: Column = getattr(running_curve(case), quantity)
    is_moved = ratio.value != 1
    # Of what a case changes, its flow is to blame before its speed. A vendor answers for the curve.
    value = column.inside(flow, blame="x" if is_moved and not case.sheet.offer else "")
    return value or _off_curve(case, quantity, flow.value, None if is_moved else point)


def _off_curve(case: Case, quantity: str, running_flow: float, point: str | None) -> Fact:
    """In the vendor's terms, so at the quoted speed."""
    column, flow = getattr(quoted_curve(case), quantity), as_quoted(case, running_flow, "flow")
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
