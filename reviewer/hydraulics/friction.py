"""Flow in pipes and fittings. `fluids` is imported late: it takes longer to load than a review to run."""

import importlib
import math
from functools import cache
from typing import Any, NamedTuple

from reviewer.hydraulics.npsh import COLD_WATER, head_of, velocity_head

LAMINAR_BELOW = 2300
TURBULENT_FROM = 4000
ENTRANCE_K = 0.5  # sharp-edged
EXIT_K = 1.0

ROUGHNESS = {  # m
    "carbon_steel": 0.045e-3,
    "stainless_steel": 0.015e-3,
    "galvanized_steel": 0.15e-3,
    "cast_iron": 0.26e-3,
    "plastic": 0.0015e-3,
    "copper": 0.0015e-3,
}

# Each line type's row in Darby's table, as `fluids` names it.
DARBY_FITTINGS = {
    "elbow_90": "Elbow, 90°, flanged, welded, bends, (r/D = 1)",
    "elbow_90_long": "Elbow, 90°, (r/D = 2)",
    "elbow_45": "Elbow, 45°, threaded standard, (r/D = 1)",
    "tee_run": "Tee, Run-through, flanged, (r/D = 1)",
    "tee_branch": "Tee, Through-branch, (as elbow), flanged, (r/D = 1)",
    "gate_valve": "Valve, Gate valve, standard, β = 1",
    "ball_valve": "Valve, Ball valve, standard, β = 1",
    "globe_valve": "Valve, Globe valve, standard, β = 1",
    "check_valve": "Valve, Swing check",
}
CRANE_VALVES = ("butterfly_valve", "foot_valve")


@cache
def _library(module: str) -> Any:
    return importlib.import_module(f"fluids.{module}")


def velocity(flow: float, bore: float) -> float:
    """m/s, from m³/s and m.

    >>> round(velocity(0.1, 0.2), 3)
    3.183
    """
    return flow / (math.pi / 4 * bore * bore)


def reynolds(velocity: float, bore: float, kinematic_viscosity: float) -> float:
    """From m/s, m and m²/s.

    >>> round(reynolds(2.0, 0.1, 1e-6))
    200000
    """
    return velocity * bore / kinematic_viscosity


def friction_factor(reynolds: float, roughness: float, bore: float) -> float:
    """Darcy's: 64/Re in laminar flow, and Colebrook's from there up.

    >>> friction_factor(1600, 0, 0.1), round(friction_factor(1e5, 1e-4, 0.1), 4)
    (0.04, 0.0222)
    """
    if reynolds < LAMINAR_BELOW:
        return 64 / reynolds
    return float(_library("friction").Clamond(reynolds, roughness / bore))  # Colebrook's, to machine precision


def least_friction_factor(roughness: float, bore: float) -> float:
    """At any viscosity: Colebrook's for fully turbulent flow, unless laminar flow can go lower.

    >>> round(least_friction_factor(0.045e-3, 0.1023), 4)
    0.0162
    """
    return min((2 * math.log10(3.7 * bore / roughness)) ** -2, 64 / LAMINAR_BELOW) if roughness else 0.0


def hazen_williams_factor(velocity: float, c_factor: float, bore: float) -> float:
    """The Darcy factor that gives the loss of Hazen and Williams: 10.67·L·Q^1.852 / (C^1.852·d^4.871) in SI.

    >>> round(loss(pipe_k(hazen_williams_factor(velocity(0.1, 0.3), 120, 0.3), 1000, 0.3), velocity(0.1, 0.3)), 1)
    7.5
    """
    gradient = 10.67 * (velocity * math.pi / 4 * bore * bore / c_factor) ** 1.852 / bore**4.871
    return float(gradient * bore / velocity_head(velocity))


def valve_loss(flow: float, kv: float) -> float:
    """m of any liquid lost in a valve, from m³/s. Kv is the m³/h of cold water that loses 1 bar (IEC 60534).

    >>> round(valve_loss(80 / 3600, 160), 3)  # a quarter of a bar
    2.549
    """
    return head_of(1e5, COLD_WATER) * (flow * 3600 / kv) ** 2


def kv_of(cv: float) -> float:
    """
    >>> round(kv_of(100), 1)
    86.5
    """
    return float(_library("fittings").Cv_to_Kv(cv))


def sdr_bore(outside: float, ratio: float) -> float:
    """Of plastic pipe, whose standard dimension ratio is its outside diameter over its wall (ISO 4065).

    >>> round(sdr_bore(125, 11), 1)
    102.3
    """
    return outside * (1 - 2 / ratio)


def pipe_k(friction_factor: float, length: float, bore: float) -> float:
    """The loss coefficient of straight pipe, by Darcy and Weisbach.

    >>> pipe_k(0.02, 10, 0.1)
    2.0
    """
    return friction_factor * length / bore


def loss(k: float, velocity: float) -> float:
    """m lost in an element with this loss coefficient.

    >>> round(loss(0.5, 3.0), 3)
    0.229
    """
    return k * velocity_head(velocity)


def scaled_loss(loss: float, flow: float, stated_flow: float) -> float:
    """A loss that was stated for one flow, at another.

    >>> scaled_loss(1.0, 150, 100)
    2.25
    """
    return loss * (flow / stated_flow) ** 2


class Darby(NamedTuple):
    """The constants of Darby's 3-K method, which holds in laminar flow too."""

    k1: float
    ki: float
    kd: float

    @classmethod
    @cache
    def of(cls, fitting: str) -> "Darby":
        return cls(*_library("fittings").Darby[DARBY_FITTINGS[fitting]])

    def k(self, reynolds: float, inches: float) -> float:
        """K1/Re + Ki·(1 + Kd/Dn^0.3), with the nominal size in inches.

        >>> round(Darby.of("gate_valve").k(1000, 1), 4)
        0.4813
        """
        return float(_library("fittings").Darby3K(NPS=inches, Re=reynolds, K1=self.k1, Ki=self.ki, Kd=self.kd))


def crane_friction_factor(bore: float) -> float:
    """Of clean steel pipe in fully turbulent flow. Crane's K is this times a fitting's L/D.

    >>> round(crane_friction_factor(0.154), 3)
    0.015
    """
    return float(_library("friction").ft_Crane(bore))


def crane_valve_k(valve: str, bore: float) -> float:
    """By Crane's Technical Paper 410: a centric butterfly valve, or a poppet foot valve with its strainer.

    >>> round(crane_valve_k("butterfly_valve", 0.154), 1)  # 45 × 0.015
    0.7
    """
    return float(
        (
            _library("fittings").K_butterfly_valve_Crane
            if valve == "butterfly_valve"
            else _library("fittings").K_foot_valve_Crane
        )(bore)
    )


def reducer_k(inlet: float, outlet: float) -> float:
    """At the smaller end, by Crane. The cone's length is not known, so the change is taken as sudden.

    >>> reducer_k(0.2, 0.1), reducer_k(0.1, 0.2)
    (0.375, 0.5625)
    """
    if outlet > inlet:
        return float(_library("fittings").diffuser_sharp(inlet, outlet))
    return float(_library("fittings").contraction_conical_Crane(inlet, outlet, angle=180))
