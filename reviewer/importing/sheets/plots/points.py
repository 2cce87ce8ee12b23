"""The fewest points that follow the curves."""

from collections.abc import Mapping
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Context
from itertools import pairwise

from reviewer.hydraulics.curves import interpolate
from reviewer.importing.sheets.plots.traces import Trace
from reviewer.units.numbers import exact_figure
from reviewer.units.table import Unit

_FOLLOWS = 0.003  # with the rounding, this keeps within 0.5 %
_LONGEST_STEP = 0.1  # of the curve
_NEAR = 0.002


def _rounded(value: float, rounding: str = ROUND_HALF_EVEN) -> float:
    return float(Context(4, rounding).create_decimal(f"{value:.9g}"))


def points_of(curves: Mapping[str, Trace], rated: float | None) -> list[dict[str, str]]:
    """In the plot's own units, as a datasheet writes them."""
    flow_unit = next(iter(curves.values())).panel.flow.unit
    assert flow_unit

    def tidy(flow: float, rounding: str = ROUND_HALF_EVEN) -> float:
        return flow_unit.to_si(_rounded(flow_unit.from_si(flow), rounding))

    spans = {name: (tidy(one.span[0], ROUND_CEILING), tidy(one.span[1], ROUND_FLOOR)) for name, one in curves.items()}
    width = max(high for _, high in spans.values())
    for name, (low, high) in spans.items():  # lines that end together share a point
        spans[name] = (
            max(other for other, _ in spans.values() if other <= low + _NEAR * width * bool(low)),
            min(other for _, other in spans.values() if other >= high - _NEAR * width),
        )
    flows = {end for span in spans.values() for end in span}
    flows |= {tidy(rated)} if rated and min(flows) < rated < width else set()
    if efficiency := curves.get("efficiency"):
        flows.add(tidy(max(efficiency.flows(400)[1:-1], key=lambda flow: efficiency.at(flow) or 0)))

    def value(name: str, flow: float) -> float | None:
        (low, high), trace = spans[name], curves[name]
        return trace.at(min(max(flow, trace.span[0]), trace.span[1])) if low <= flow <= high else None

    def strays(low: float, high: float) -> bool:
        for name, trace in curves.items():
            start, end = value(name, low), value(name, high)
            for flow in (low + (high - low) * step / 8 for step in range(1, 8)):
                if start is not None and end is not None:
                    drawn = value(name, flow) or 0
                    if abs(interpolate(flow, low, high, start, end) - drawn) > max(
                        _FOLLOWS * drawn, trace.resolution / 20
                    ):
                        return True
        return high - low > _LONGEST_STEP * width

    waiting = list(pairwise(sorted(flows)))
    while waiting:
        low, high = waiting.pop()
        if high - low > 2 * _NEAR * width and strays(low, high) and low < (middle := tidy((low + high) / 2)) < high:
            flows.add(middle)
            waiting += [(low, middle), (middle, high)]
    return [
        {"flow": _written(flow, flow_unit)}
        | {
            name: _written(one, curves[name].panel.axis.unit)
            for name in curves
            if (one := value(name, flow)) is not None
        }
        for flow in sorted(flows)
    ]


def _written(value: float, unit: Unit | None) -> str:
    assert unit
    return f"{exact_figure(round(_rounded(unit.from_si(value)), 5))} {unit.name}"
