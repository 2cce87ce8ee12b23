"""The vessel or pit that the pump draws from."""

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.convert import absolute_pressure
from reviewer.facts.core.fact import (
    Fact,
    assumed,
    derive,
    difference,
    equal_to,
    highest,
    lowest,
    total,
    undecided,
    unknown,
)
from reviewer.facts.core.scope import Case
from reviewer.facts.liquid.fluid import COLD_WATER_SERVICES, liquid_of
from reviewer.hydraulics import npsh
from reviewer.tables.liquids import WATER
from reviewer.units.kinds import Kind, same

# A source this little below the vapour pressure is rounding in two figures for one pressure.
_ROUNDING_SHARE, _ROUNDING_HEAD = 0.02, 0.1

_COLD = 333.15  # K

# Below 11 km. The divisor turns altitude into geopotential height.
_ATMOSPHERE = "101325 × (1 − 0.0065 / 288.15 × {altitude} / (1 + {altitude} / 6356766))^5.255876"


def head_above(pressure: Fact, vapor_pressure: Fact, density: Fact) -> Fact:
    formula = "({pressure} − {vapor_pressure}) / ({density} × g)"
    return derive(formula, npsh.pressure_head, pressure=pressure, vapor_pressure=vapor_pressure, density=density)


@fact("atmospheric pressure", Kind.PRESSURE, absolute_unless_marked=True)
def atmospheric_pressure(case: Case) -> Fact:
    """The lower of the stated one and the standard atmosphere at the altitude; at sea level if neither is given."""
    site, sources = case.sheet.data.site, []
    if site.atmospheric_pressure:
        sources.append(case.given("site.atmospheric_pressure").named("stated atmospheric pressure", Kind.PRESSURE))
    if site.altitude:
        standard = derive(_ATMOSPHERE, npsh.atmospheric_pressure, altitude=case["altitude"])
        standard.noted("1976 standard atmosphere")
        sources.append(standard.named("atmospheric pressure at altitude", Kind.PRESSURE))
    if sources:
        return lowest(*sources)
    if pending := sorted(site.model_fields_set - {"notes"}):  # TBD is unknown, not sea level
        return unknown(f"site.{pending[0]}")
    return assumed(npsh.SEA_LEVEL, "sea level")


def _reference(case: Case) -> str | None:
    stated = case.value("suction.source_pressure")
    return stated.reference if stated else None


def _declared_saturated(case: Case) -> Fact | None:
    if _reference(case) == "saturated":
        return Fact(True, path=case.entries["suction.source_pressure"].path)
    if case.value("suction.subcooled") is False:
        return Fact(True, path=case.entries["suction.subcooled"].path)
    return None


@fact("source pressure", Kind.PRESSURE)
def source_pressure(case: Case) -> Fact:
    """Absolute pressure on the liquid surface."""
    if _reference(case) == "saturated":
        return equal_to(case["vapor_pressure"]).noted("saturated")
    return absolute_pressure(case, "suction.source_pressure")


@fact("a source pressure is given", Kind.FLAG, if_not="no source pressure is given")
def has_source_pressure(case: Case) -> Fact:
    """`source_pressure` is given, or `subcooled` is false."""
    return Fact(bool(_reference(case) or _declared_saturated(case)))


@fact("the source pressure is a figure", Kind.FLAG, if_not="the source pressure is not given as a figure")
def source_is_figure(case: Case) -> Fact:
    """`source_pressure` is a figure, not one of the words atmospheric and saturated."""
    return Fact(_reference(case) in ("absolute", "gauge", "vacuum"))


@fact("the liquid is subcooled", Kind.FLAG, if_not="the liquid is at its bubble point")
def subcooled(case: Case) -> Fact:
    """`suction.subcooled`. If it is absent: true of built-in water under 60 °C in a water service; else unknown."""
    is_cold = liquid_of(case) is WATER and case["temperature"].most < _COLD * (1 - 1e-9)
    if is_cold and case.sheet.data.service in COLD_WATER_SERVICES and not case.mentions("suction.subcooled"):
        return assumed(True, "cold water is below its bubble point")
    return case.given("suction.subcooled")


@fact("the source is saturated", Kind.FLAG, if_not="the source is not saturated")
def saturated(case: Case) -> Fact:
    """Said to be saturated, or the source pressure is no higher than the vapour pressure."""
    source, vapor = case["source_pressure"], case["vapor_pressure"]
    return _declared_saturated(case) or derive("", lambda a, b: a < b or same(a, b), a=source, b=vapor)


@fact(
    "the source pressure is below the vapour pressure",
    Kind.FLAG,
    if_not="the liquid does not boil at the source",
    cross_checks=True,
)
def boiling(case: Case) -> Fact:
    """The source pressure is below the vapour pressure by more than 2 % and more than 0.1 m of head."""
    source, vapor = case["source_pressure"], case["vapor_pressure"]
    below = derive("", lambda source, vapor: source < vapor * (1 - _ROUNDING_SHARE - 1e-12), source=source, vapor=vapor)
    if not below.value:
        return below
    return derive(
        "",
        lambda source, vapor, density: npsh.pressure_head(source, vapor, density) < -_ROUNDING_HEAD - 1e-9,
        source=source,
        vapor=vapor,
        density=case["density"],
    )


@fact("pressure head", Kind.LENGTH)
def pressure_head(case: Case) -> Fact:
    """(Source pressure − vapour pressure)/ρg; zero for a saturated source."""
    declared = _declared_saturated(case)
    if declared and _reference(case) in (None, "saturated"):
        return Fact(0.0, path=declared.path, note="saturated")
    head = head_above(case["source_pressure"], case["vapor_pressure"], case["density"])
    pressures_known = all(pressure.known for pressure in head.inputs[:2])
    if pressures_known and case["boiling"].value is not False:
        return head if head.known else undecided(head, high=0)
    if declared:
        return Fact(0.0, path=declared.path, note="not subcooled, so saturated")
    if case["saturated"].value:
        return Fact(0.0, inputs=head.inputs[:2], note="at the vapour pressure, rounding aside")
    return head


def bubble_pressure(case: Case) -> Fact:
    """Where the liquid really starts to boil: if it is not subcooled, no lower than the source pressure."""
    if case.value("suction.subcooled") is False and _reference(case) not in (None, "saturated"):
        return highest(case["source_pressure"], case["vapor_pressure"]).named("bubble pressure", Kind.PRESSURE)
    return case["vapor_pressure"]


@fact("minimum level", Kind.LENGTH)
def minimum_level(case: Case) -> Fact:
    """The lowest liquid level above the pump; negative for a lift. In a closed loop, zero if it is absent."""
    if case.value("discharge.closed_loop") and not case.mentions("suction.minimum_level"):
        return assumed(0.0, "the expansion tank is connected at the pump's height")
    return case.given("suction.minimum_level")


@fact("suction lift", Kind.LENGTH)
def suction_lift(case: Case) -> Fact:
    """How far the minimum level is below the pump; zero if it is above."""
    return derive("max(−{level}, 0)", lambda level: max(-level, 0.0), level=case["minimum_level"])


def level_gain(case: Case) -> Fact | None:
    """How far a `high level` case's surface is above that for which its figures were written."""
    if case.stated("suction.minimum_level") is case.written.stated("suction.minimum_level"):
        return None
    below = equal_to(case.written["minimum_level"]).named("level that the figures are stated for", Kind.LENGTH)
    return difference(case["minimum_level"], below).named("rise in level", Kind.LENGTH)


def at_its_level(case: Case, head: Fact) -> Fact:
    """A stated head that rises with the surface."""
    gain = level_gain(case)
    return total([head.named("stated head", Kind.LENGTH), gain]) if gain else head
