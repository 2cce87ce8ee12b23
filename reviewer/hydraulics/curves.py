"""Reading a curve that is known only at points."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise


def interpolate(x: float, x0: float, x1: float, y0: float, y1: float) -> float:
    """On the straight line between two points.

    >>> interpolate(15, 10, 20, 1.0, 2.0)
    1.5
    """
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def parabola(x: float, points: Sequence[tuple[float, float]]) -> float:
    """On the parabola through three points, by Lagrange's formula.

    >>> round(parabola(100, [(0, 50), (60, 46.4), (150, 27.5)]), 6)
    40.0
    """
    return sum(y * math.prod((x - other) / (own - other) for other, _ in points if other != own) for own, y in points)


def system_crossing(curve: Sequence[tuple[float, float]], static_head: float, resistance: float) -> float | None:
    """The highest flow at which a head curve meets the system static_head + resistance·Q².

    Infinity if the curve ends above the system; None if it is never above it.

    >>> system_crossing([(0, 50), (20, 30)], 30, 0.1)
    10.0
    """
    last_flow, last_head = curve[-1]
    excess = last_head - static_head - resistance * last_flow**2
    if excess > -1e-9:
        return math.inf if excess > 1e-9 else last_flow
    for (q1, h1), (q0, h0) in pairwise(reversed(curve)):
        slope = (h1 - h0) / (q1 - q0)
        above_static = h0 - slope * q0 - static_head
        discriminant = slope * slope + 4 * resistance * above_static
        if discriminant < 0 or (resistance == 0 and slope >= 0):
            continue
        flow = (slope + math.sqrt(discriminant)) / (2 * resistance) if resistance else -above_static / slope
        if q0 - 1e-9 * q1 <= flow <= q1 * (1 + 1e-9):
            return flow
    return None


def root_between(gap: Callable[[float], float], low: float, high: float) -> float:
    """Where a function that has opposite signs at the two ends is zero, by Brent's method.

    >>> round(root_between(lambda flow: 50 - 30 - 0.05 * flow**2, 0, 40), 6)
    20.0
    """
    from fluids.numerics import brenth

    # Heads go nearly with the square of the flow, so that is the better unknown.
    return math.sqrt(brenth(lambda square: gap(math.sqrt(square)), low**2, high**2, xtol=1e-9 * high**2, maxiter=200))
