"""The same case on a smooth curve, which shows whether the vendor's points are too far apart to tell."""

from itertools import pairwise

from reviewer.facts.cases import twin_of
from reviewer.facts.checks.ranges import whole_range
from reviewer.facts.core.fact import Fact, Need
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.pump.curve import on_parabola, quoted_curve
from reviewer.facts.pump.pump import running
from reviewer.units.kinds import Kind

_NOTICEABLE = 0.004  # as a share of the value
_DENSE = 40  # points


def smooth_twin(case: Case) -> Case | None:
    """None where the straight lines and the parabolas agree over the flows at which the pump runs."""
    gaps = case.design.once(_gaps)
    points = [point for point in case.once(whole_range) if point["flow"].known] if gaps else []
    flows = [point["flow"].value / running(point).scale("flow") for point in points]
    if not (flows and any(start < max(flows) * 1.001 and end > min(flows) * 0.999 for start, end in gaps)):
        return None
    return case.once(on_parabolas)


def on_parabolas(case: Case) -> Case:
    twin = twin_of(case)
    twin.is_smooth = True
    return twin


def _gaps(design: Case) -> list[tuple[float, float]]:
    curve, found = quoted_curve(design), []
    for column in (one for one in (curve.head, curve.efficiency, curve.power) if len(one.flows) < _DENSE):
        for start, end in pairwise(column.flows):
            middle = Fact((start + end) / 2)
            straight = column.inside(middle) or Fact()
            if abs(on_parabola(column, middle, straight).least - straight.least) > _NOTICEABLE * straight.least:
                found.append((start, end))
    return found


def more_points(point: Scope) -> Need:
    flow = point["flow"].value if isinstance(point, Point) else None
    near = f" near {point.case.show(flow / running(point).scale('flow'), Kind.FLOW)}" if flow else ""
    why = "The result depends on whether the curve is straight or bends between its points."
    return Need("pump.curve", f"{why} Give more points{near}.", f"Give more points of your curves{near}.")
