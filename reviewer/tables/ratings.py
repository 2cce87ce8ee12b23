"""Figures that a pump's offer is held against: what flanges bear, and the efficiency that can be reached."""

from bisect import bisect_left
from collections.abc import Sequence
from math import log

from reviewer.hydraulics.curves import interpolate

# barg, as quoted from ASME B16.5 for groups 1.1 and 2.2. The first figure holds from −29 °C.
_CELSIUS = (-29, 38, 50, 100, 150, 200, 250, 300, 350, 400)
_FLANGES = {
    ("carbon_steel", "150"): (19.6, 19.2, 17.7, 15.8, 13.8, 12.1, 10.2, 8.4, 6.5),
    ("carbon_steel", "300"): (51.1, 50.1, 46.6, 45.1, 43.8, 41.9, 39.8, 37.6, 34.7),
    ("carbon_steel", "600"): (102.1, 100.2, 93.2, 90.2, 87.6, 83.9, 79.6, 75.1, 69.4),
    ("carbon_steel", "900"): (153.2, 150.4, 139.8, 135.2, 131.4, 125.8, 119.5, 112.7, 104.2),
    ("stainless_steel", "150"): (19.0, 18.4, 16.2, 14.8, 13.7, 12.1, 10.2, 8.4, 6.5),
    ("stainless_steel", "300"): (49.6, 48.1, 42.2, 38.5, 35.7, 33.4, 31.6, 30.3, 29.4),
    ("stainless_steel", "600"): (99.3, 96.2, 84.4, 77.0, 71.3, 66.8, 63.2, 60.7, 58.9),
    ("stainless_steel", "900"): (148.9, 144.3, 126.6, 115.5, 107.0, 100.1, 94.9, 91.0, 88.3),
}
MATERIALS = {material for material, _ in _FLANGES}
FLANGE_TEMPERATURES = _CELSIUS[0] + 273.15, _CELSIUS[-1] + 273.15

# %, on water, read to ±0.3 from figure 1.D.2 of the Hydraulic Institute's Engineering Data Library.
# Where the chart has no figure, the next higher one in its column or row stands in.
_NS = (15, 20, 30, 40, 50, 60, 80)  # rpm, m³/s, m
_EFFICIENCY = {  # by m³/h at BEP
    18: (66.2, 71.4, 76.0, 77.3, 77.2, 76.2, 76.7),
    36: (70.8, 76.1, 80.6, 81.6, 81.4, 80.2, 76.7),
    72: (73.4, 79.0, 84.0, 85.0, 87.6, 88.4, 86.6),
    180: (75.5, 81.5, 86.6, 88.0, 87.6, 88.4, 86.6),
    360: (76.6, 82.7, 88.0, 89.7, 89.5, 88.4, 86.6),
    720: (77.4, 83.5, 89.0, 90.7, 90.7, 89.8, 86.6),
    1800: (84.4, 84.4, 89.8, 91.3, 91.4, 90.7, 88.1),
    18000: (91.1, 91.1, 91.1, 93.0, 93.3, 93.0, 91.6),
}


def _read(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    """Past an end, the figure at that end."""
    x = min(max(x, xs[0]), xs[-1])
    above = max(bisect_left(xs, x), 1)
    return interpolate(x, xs[above - 1], xs[above], ys[above - 1], ys[above])


def flange_rating(material: str, flange_class: str, temperature: float) -> float:
    """Pa gauge, at a temperature in K that is within FLANGE_TEMPERATURES.

    >>> round(flange_rating("carbon_steel", "300", 398.15) / 1e5, 2)
    45.85
    """
    bars = _FLANGES[material, flange_class]
    return 1e5 * _read(temperature - 273.15, _CELSIUS, (bars[0], *bars))


def attainable_efficiency(flow: float, ns: float) -> float:
    """From the m³/s at BEP, and the specific speed in rpm, m³/s and m.

    >>> round(attainable_efficiency(0.1, 25), 4)
    0.8535
    """
    by_flow = [_read(ns, _NS, row) for row in _EFFICIENCY.values()]
    return _read(log(flow * 3600), list(map(log, _EFFICIENCY)), by_flow) / 100


def is_on_efficiency_chart(flow: float, ns: float) -> bool:
    return min(_EFFICIENCY) <= flow * 3600 <= max(_EFFICIENCY) and _NS[0] <= ns <= _NS[-1]
