"""Heads and pressures at the pump's suction. All follow from Bernoulli's equation."""

import math

G = 9.80665  # m/s², standard gravity
SEA_LEVEL = 101325.0  # Pa
COLD_WATER = 1000.0  # kg/m³, the basis of specific gravity


def atmospheric_pressure(altitude: float) -> float:
    """Pa at an altitude in m, by the US Standard Atmosphere of 1976.

    >>> round(atmospheric_pressure(1000), -1)
    89880.0
    """
    if altitude == 0:
        return SEA_LEVEL
    from fluids.atmosphere import ATMOSPHERE_1976

    return float(ATMOSPHERE_1976(altitude).P)


def head_of(pressure: float, density: float) -> float:
    """m of liquid that a pressure in Pa holds up.

    >>> round(head_of(1e5, 850), 2)
    12.0
    """
    return pressure / (density * G)


def pressure_head(pressure: float, vapor_pressure: float, density: float) -> float:
    """m by which an absolute pressure stands above the vapour pressure.

    >>> round(pressure_head(7e5, 0.3e5, 850), 1)
    80.4
    """
    return head_of(pressure - vapor_pressure, density)


def npsha(pressure_head: float, level: float, friction_loss: float) -> float:
    """m, from the liquid surface. The liquid is at rest there, so there is no velocity head.

    >>> npsha(10.0, 3.0, 0.5)
    12.5
    """
    return pressure_head + level - friction_loss


def npsha_from_gauge(pressure_head: float, elevation: float, velocity: float) -> float:
    """m, from a gauge at the inlet, which does not feel the velocity head.

    >>> round(npsha_from_gauge(8.0, 0.4, 2.0), 3)
    8.604
    """
    return pressure_head + elevation + velocity_head(velocity)


def velocity_head(velocity: float) -> float:
    """m, at a velocity in m/s.

    >>> round(velocity_head(3.0), 3)
    0.459
    """
    return velocity * velocity / (2 * G)


def total_pressure(vapor_pressure: float, npsh: float, density: float) -> float:
    """Pa absolute at the suction that an NPSH stands for.

    >>> round(total_pressure(2339, 5.0, 1000))
    51372
    """
    return vapor_pressure + npsh * density * G


def submergence_needed(diameter: float, velocity: float) -> float:
    """m of liquid over an intake to keep vortices out: Hecker's formula, as quoted from ANSI/HI 9.8.

    >>> round(submergence_needed(0.4, 1.5), 2)
    1.1
    """
    return diameter * (1 + 2.3 * velocity / math.sqrt(G * diameter))


def least_submergence(flow: float) -> float:
    """m that this m³/s needs at the best size of intake: Hecker's D + c·Q/D^1.5 is least at D = (1.5·c·Q)^0.4.

    >>> round(least_submergence(115 / 3600), 2)
    0.48
    """
    return float(5 / 3 * (1.5 * 2.3 * 4 / (math.pi * math.sqrt(G)) * flow) ** 0.4)


def pressure_of(head: float, density: float) -> float:
    """Pa under a head of liquid in m.

    >>> round(pressure_of(12, 850))
    100028
    """
    return head * density * G
