"""How a viscous liquid changes a curve that was measured on water: ANSI/HI 9.6.7, as two other sources quote it.

The examples are the standard's own, also second-hand: 110 m³/h, 77 m and 2950 rpm, on 120 cSt.
"""

import math

THIN = 2e-6  # m²/s; up to this there is no correction
MOST_B = 40  # from here, and above the next, the method does not hold
MOST_SPECIFIC_SPEED = 3000  # US units


def parameter_b(kinematic_viscosity: float, flow: float, head: float, stages: float, speed: float) -> float:
    """From m²/s, and the m³/s, m and rpm of the BEP on water. Up to 1 there is no correction.

    >>> round(parameter_b(120e-6, 110 / 3600, 77, 1, 2950), 2)
    5.52
    """
    centistokes, hourly = kinematic_viscosity * 1e6, flow * 3600
    return float(16.5 * centistokes**0.5 * (head / stages) ** 0.0625 / (hourly**0.375 * speed**0.25))


def flow_factor(b: float) -> float:
    """CQ: the flow over that on water.

    >>> round(flow_factor(5.52), 3)
    0.938
    """
    return float(2.71 ** (-0.165 * math.log10(b) ** 3.15))


def head_factor(flow_factor: float, flow: float, bep_flow: float) -> float:
    """CH: the head over that on water. Both flows are those on water.

    >>> round(head_factor(0.938, 66, 110), 3)
    0.958
    """
    return float(1 - (1 - flow_factor) * (flow / bep_flow) ** 0.75)


def efficiency_factor(b: float) -> float:
    """Cη: the efficiency over that on water.

    >>> round(efficiency_factor(5.52), 3)
    0.738
    """
    return float(b ** (-0.0547 * b**0.69))


def power(
    water_power: float, gravity: float, flow_factor: float, head_factor: float, efficiency_factor: float
) -> float:
    """ρgQH/η, with each of the four changed by its factor.

    >>> round(power(33.93, 0.9, 0.938, 0.938, 0.738), 1)
    36.4
    """
    return water_power * gravity * flow_factor * head_factor / efficiency_factor
