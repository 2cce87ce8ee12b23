"""Similarity laws and power of a centrifugal pump."""

import math

from reviewer.hydraulics.npsh import G

US_SPECIFIC_SPEED = 51.64524  # from rpm, m³/s and m to rpm, US gpm and ft


def specific_speed(speed: float, flow: float, head: float) -> float:
    """N·√Q / H^0.75 in US units, from rpm, m³/s and m.

    >>> round(specific_speed(3560, 0.025236, 5.4864))  # 400 gpm, 18 ft
    8148
    """
    return float(US_SPECIFIC_SPEED * speed * math.sqrt(flow) / head**0.75)


def npshr_for(nss: float, speed: float, flow_per_eye: float) -> float:
    """m of NPSHr at BEP of a pump with this Nss: the same formula, solved for the head.

    >>> round(npshr_for(8148, 3560, 0.025236), 2)
    5.49
    """
    return float((US_SPECIFIC_SPEED * speed * math.sqrt(flow_per_eye) / nss) ** (4 / 3))


def suction_specific_speed(speed: float, flow: float, eyes: float, npshr: float) -> float:
    """Nss in US units, from rpm, the whole pump's m³/s, and m.

    >>> round(suction_specific_speed(3560, 0.050472, 2, 5.4864))  # 800 gpm, 18 ft
    8148
    """
    return specific_speed(speed, flow / eyes, npshr)


def affinity_exponent(quantity: str, speed_ratio: float) -> float:
    """The power of the speed ratio by which a quantity moves.

    NPSHr falls more slowly than head does, so each direction takes its cautious exponent.
    """
    if quantity == "npshr":
        return 2 if speed_ratio >= 1 else 1.5
    return {"efficiency": 0, "flow": 1, "head": 2, "power": 3}[quantity]


def at_speed(quantity: str, value: float, speed_ratio: float) -> float:
    """A flow, head, NPSHr, efficiency or power at another speed, by the affinity laws.

    >>> round(at_speed("npshr", 14, 1750 / 3550), 1), at_speed("power", 10, 2)
    (4.8, 80.0)
    """
    return float(value * speed_ratio ** affinity_exponent(quantity, speed_ratio))


def head_coefficient(head: float, stages: float, diameter: float, speed: float) -> float:
    """2gH/u² of a stage, where u is the speed of the impeller's rim; from m and rpm. By Euler it is near 1.

    >>> round(head_coefficient(50, 1, 0.2, 2950), 2)
    1.03
    """
    return 2 * G * head / stages / (math.pi * diameter * speed / 60) ** 2


def speed_between(needed: float, slowest: float, fastest: float) -> float:
    """What a drive gives when it is asked for a speed.

    >>> speed_between(0.5, 0.6, 1.06), speed_between(0.9, 0.6, 1.06)
    (0.6, 0.9)
    """
    return min(max(needed, slowest), fastest)


def shaft_power(density: float, flow: float, head: float, efficiency: float) -> float:
    """W, from kg/m³, m³/s, m and a fraction.

    >>> round(shaft_power(1000, 0.1, 50, 0.8))
    61292
    """
    return density * G * flow * head / efficiency
