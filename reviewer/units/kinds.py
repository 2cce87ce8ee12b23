"""What a value can be."""

from enum import StrEnum
from math import isclose

# Values closer than this are equal, so that 4.6 m meets 4.0 m + 0.6 m in any units.
TOLERANCE = 1e-9


class Kind(StrEnum):
    LENGTH = "length"  # m; heads and levels too
    BORE = "bore"  # m; a length that is shown in mm or inches
    FLOW = "flow"  # m³/s
    MASS_FLOW = "mass flow"  # kg/s
    PRESSURE = "pressure"  # Pa, absolute
    PRESSURE_DIFFERENCE = "pressure difference"  # Pa
    TEMPERATURE = "temperature"  # K
    DENSITY = "density"  # kg/m³
    VISCOSITY = "viscosity"  # Pa·s
    KINEMATIC_VISCOSITY = "kinematic viscosity"  # m²/s
    VELOCITY = "velocity"  # m/s
    SPEED = "speed"  # rpm
    POWER = "power"  # W
    NUMBER = "number"
    COUNT = "count"  # a number that is shown without decimals
    FRACTION = "percentage"  # 0.5 is shown as 50 %
    NSS = "specific speed"  # rpm, US gpm, ft
    DIAMETERS = "diameters"
    FLAG = "yes or no"
    TEXT = "text"
    LIST = "list"

    @property
    def measured_as(self) -> "Kind":
        """The kind whose units it is written in."""
        return {Kind.BORE: Kind.LENGTH, Kind.PRESSURE_DIFFERENCE: Kind.PRESSURE, Kind.COUNT: Kind.NUMBER}.get(
            self, self
        )


def same(a: float, b: float) -> bool:
    """Whether two numbers differ by floating-point noise alone.

    >>> same(4.6 - 4.0, 0.6), same(4.599, 4.6)
    (True, False)
    """
    return isclose(a, b, rel_tol=TOLERANCE, abs_tol=1e-12)
