"""NPSHa against NPSHr."""

from reviewer.facts.checks.power import head_given
from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, derive, difference, quotient
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.liquid.source import bubble_pressure
from reviewer.hydraulics.npsh import total_pressure
from reviewer.units.kinds import Kind

_MAY_HAVE_CAN = ("VS6", "VS7")
_OF_PUMP = {"at_flow": True, "of_pump": True}
_MARGIN = _OF_PUMP | {"of_margin": True}


@fact("NPSH margin", Kind.LENGTH, blames="npshr", **_MARGIN)
def margin(point: Point) -> Fact:
    """NPSHa − NPSHr."""
    return difference(point["npsha"], point["npshr"])


@fact("NPSH ratio", Kind.NUMBER, blames="npshr", rounds_down=True, **_MARGIN)
def margin_ratio(point: Point) -> Fact:
    """NPSHa / NPSHr."""
    return quotient(point["npsha"], point["npshr"], rising=point["npshr"].known)


@fact("level for zero margin", Kind.LENGTH, blames="npshr", **_MARGIN)
def zero_margin_level(point: Point) -> Fact:
    """The level at which NPSHa would equal NPSHr."""
    return difference(point["minimum_level"], point["margin"])


def question_on_margin(case: Case) -> str:
    """A can pump's NPSHr is often for the bottom of its can, and the NPSHa for its flange."""
    if (code := case.value("pump.type")) in _MAY_HAVE_CAN and not case["has_can"].value:
        return f"A {code} stands in a can. Is this NPSHa at its flange? If so, give pump.can."
    return ""


def _pressure(point: Point, npsh: str) -> Fact:
    formula, bubble = "{vapor_pressure} + {npsh} × {density} × g", point.case.once(bubble_pressure)
    return derive(formula, total_pressure, vapor_pressure=bubble, npsh=point[npsh], density=point["density"])


@fact("total suction pressure", Kind.PRESSURE, at_flow=True)
def suction_pressure(point: Point) -> Fact:
    """Vapour pressure + NPSHa·ρg."""
    return _pressure(point, "npsha")


@fact("least suction pressure for the pump", Kind.PRESSURE, **_MARGIN)
def required_pressure(point: Point) -> Fact:
    """Vapour pressure + NPSHr·ρg."""
    return _pressure(point, "npshr")


@fact("pressure margin", Kind.PRESSURE_DIFFERENCE, **_MARGIN)
def pressure_margin(point: Point) -> Fact:
    """`suction_pressure` − `required_pressure`."""
    return difference(point["suction_pressure"], point["required_pressure"])


@fact("Thoma's sigma", Kind.NUMBER, **_OF_PUMP)
def thoma_sigma(point: Point) -> Fact:
    """NPSHa over the head of one stage."""
    return derive(
        "{npsha} / ({head} / {stages})",
        lambda npsha, head, stages: npsha / (head / stages),
        npsha=point["npsha"],
        head=head_given(point),
        stages=point["stages"],
    )
