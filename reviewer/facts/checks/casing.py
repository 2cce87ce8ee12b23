"""The pressure that the pump can raise, and what its casing and flanges bear. These pressures are gauge."""

from collections.abc import Callable
from functools import partial
from math import isfinite

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.column import Column
from reviewer.facts.core.convert import as_pressure
from reviewer.facts.core.fact import Fact, Need, derive, difference, highest, highest_of_all, total, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.liquid.source import bubble_pressure
from reviewer.facts.operation.control import top_speed
from reviewer.facts.piping.line import Line, suction_line
from reviewer.facts.pump.curve import AS_QUOTED, at_speed, quoted_curve
from reviewer.hydraulics.npsh import pressure_of
from reviewer.tables import ratings
from reviewer.units.kinds import Kind

_GAUGE = Kind.PRESSURE_DIFFERENCE
_MAXIMUM, _DESIGN = "suction.maximum_pressure", "suction.design_pressure"


def gauge_pressure(case: Case, field: str) -> Fact:
    stated, quantity = case.given(field), case.value(field)
    if quantity is None or quantity.reference == "gauge":
        return stated
    if quantity.reference == "vacuum":
        return derive("−{vacuum}", lambda vacuum: -vacuum, vacuum=stated.named("vacuum", _GAUGE))
    return difference(stated.named("absolute pressure", Kind.PRESSURE), case["atmospheric_pressure"])


@fact("a maximum suction pressure is given", Kind.FLAG, if_not="no maximum suction pressure is given")
def has_maximum_pressure(case: Case) -> Fact:
    """`suction.maximum_pressure` or the vessel's `design_pressure` is given, if only as TBD."""
    return Fact(case.mentions(_MAXIMUM) or case.mentions(_DESIGN))


@fact("maximum suction pressure (gauge)", Kind.PRESSURE_DIFFERENCE)
def maximum_pressure(case: Case) -> Fact:
    """`suction.maximum_pressure`, as a gauge pressure."""
    stated = gauge_pressure(case, _MAXIMUM)
    return stated if stated.known else undecided(stated, low=-case["atmospheric_pressure"].most)


@fact("pressure at the standing pump (gauge)", Kind.PRESSURE_DIFFERENCE, cross_checks=True)
def standing_pressure(case: Case) -> Fact:
    """The source's gauge pressure + ρg × the minimum level."""
    return derive(
        "{source} − {air} + {level} × {density} × g",
        lambda source, air, level, density: source - air + pressure_of(level, density),
        source=case["source_pressure"],
        air=case["atmospheric_pressure"],
        level=case["minimum_level"],
        density=case["density"],
    )


@fact("MAWP (gauge)", Kind.PRESSURE_DIFFERENCE, of_pump=True)
def mawp(case: Case) -> Fact:
    """`pump.mawp`, as a gauge pressure."""
    return gauge_pressure(case, "pump.mawp")


def in_any_case(case: Case, figure: Callable[[Case], Fact]) -> Fact:
    """The highest. One that is unknown may be that."""
    facts = list(map(figure, case.family))
    if all(one.known for one in facts):
        return max(facts, key=lambda one: one.value)
    return undecided(*facts, low=max(one.least for one in facts), high=max(one.most for one in facts))


def highest_density(design: Case) -> Fact:
    return in_any_case(design, lambda one: one["density"])


def peak_head(heads: Column, field: str) -> Fact:
    top = max(heads.values, key=lambda head: head.value, default=Fact(0.0))
    return top if heads.index_at(0) is not None else unknown(field, "Its head at zero flow is needed.", low=top.value)


def booster_pressures(line: Line) -> list[Fact]:
    heads = (
        one.times_count(
            peak_head(line.boosters[one.number], one.field("curve")), f"highest head of {one.label}", Kind.LENGTH
        )
        for one in line.of_type("booster")
    )
    density = line.case.design.once(highest_density) if line.boosters else Fact()
    return [as_pressure(head, density, low=0).named("pressure that a booster adds", _GAUGE) for head in heads]


def _of_full_vessel(case: Case) -> Fact | None:
    """At its design pressure, or open to the air, and at its highest level."""
    source, is_loop = case.value("suction.source_pressure"), case["closed_loop"].value
    if case.mentions(_DESIGN):
        pressure = case["vessel_design_pressure"]
    elif source and source.reference == "atmospheric" and case.has("suction.maximum_level"):
        pressure = Fact(0.0, path=case.entries["suction.source_pressure"].path, note="open to the air")
    else:
        return None
    least, level = case["minimum_level"], case.given("suction.maximum_level").named("maximum level", Kind.LENGTH)
    if not level.known:
        level = least if is_loop or case.has(_MAXIMUM) else undecided(level, low=least.least)
    weight = as_pressure(highest(level, least) if level.known else level, case["density"])
    parts = (pressure.named("design pressure of the vessel", _GAUGE), weight.named("weight of the liquid", _GAUGE))
    return total(parts).named("pressure under the full vessel", _GAUGE)


@fact("pressure at the running pump (gauge)", Kind.PRESSURE_DIFFERENCE)
def running_pressure(case: Case) -> Fact:
    """The total pressure at the pump's inlet at rated flow, from NPSHa; and no less than the vapour pressure."""
    npsha, vapor = case["npsha_flange_rated"], case.once(bubble_pressure)
    above = as_pressure(npsha, case["density"]).named("NPSHa as a pressure", _GAUGE)
    over_air = difference(vapor, case["atmospheric_pressure"]).named("vapour pressure (gauge)", _GAUGE)
    return total([over_air, above]) if above.known else undecided(over_air, above, low=over_air.least)


def _highest_standing(design: Case) -> Fact:
    """Where the vessel is not described, a gauge, a stated NPSHa or the vapour pressure may still show it."""
    floors = (
        one["standing_pressure"] if one["standing_pressure"].known else one["running_pressure"] for one in design.family
    )
    floor = max(floors, key=lambda pressure: pressure.least)
    return (
        floor
        if floor.known or not isfinite(floor.least)
        else Fact(floor.least, (floor,)).named("least standing pressure", _GAUGE)
    )


@fact("highest suction pressure (gauge)", Kind.PRESSURE_DIFFERENCE)
def highest_suction_pressure(case: Case) -> Fact:
    """The highest of `maximum_pressure`, the full vessel's and any case's standing pressure; with boosters shut off."""
    standing, vessel = case.design.once(_highest_standing), _of_full_vessel(case)
    sources = [case["maximum_pressure"]] if case.mentions(_MAXIMUM) or not vessel else []
    # Where neither of the others is known, the standing pressure is only a floor.
    found = highest_of_all(*sources, *([vessel] if vessel else []), *[standing] * standing.known)
    boosters = booster_pressures(case.once(suction_line))
    return total([found.named("highest pressure before the boosters", _GAUGE), *boosters]) if boosters else found


def _highest_quoted_head(design: Case) -> Fact:
    heads = quoted_curve(design).head
    stated = [design["shutoff_head_stated"], design["head_stated"]]
    found = [one for one in (*stated, max(heads.values, key=lambda one: one.value, default=stated[0])) if one.known]
    if stated[0].known or heads.index_at(0) is not None:
        return highest(*found)
    # A pump that does its duty gives at least the rated head.
    duty = [design["rated_head"].least] if top_speed(design) is AS_QUOTED and not found else []
    return unknown("pump.shutoff_head", low=max([0, *duty, *(one.value for one in found)]))


@fact("highest differential pressure", Kind.PRESSURE_DIFFERENCE, of_pump=True)
def highest_differential(case: Case) -> Fact:
    """ρg × the highest head, at the highest speed and the highest density of any case."""
    if case is not case.design:
        return case.design["highest_differential"]
    speed, density = in_any_case(case, top_speed), case.once(highest_density)
    quoted = _highest_quoted_head(case)
    head = at_speed(speed, quoted, "head", "highest head").named("highest head", Kind.LENGTH)
    found = derive("{head} × {density} × g", pressure_of, head=head, density=density, low=0)
    if not found.known:
        found.low = pressure_of(max(quoted.least, 0) * max(speed.least, 0) ** 2, max(density.least, 0))
    return found


@fact("highest discharge pressure (gauge)", Kind.PRESSURE_DIFFERENCE, of_pump=True)
def highest_discharge_pressure(case: Case) -> Fact:
    """`highest_suction_pressure` + `highest_differential`."""
    return total([case["highest_suction_pressure"], case["highest_differential"]])


@fact("the least that the highest discharge pressure can be", Kind.PRESSURE_DIFFERENCE, of_pump=True)
def discharge_pressure_floor(case: Case) -> Fact:
    """`highest_discharge_pressure`, or if that is unknown, the lower bound that the file gives it."""
    return _floor_of(case["highest_discharge_pressure"])


def _floor_of(pressure: Fact) -> Fact:
    return Fact(pressure.least) if isfinite(pressure.least) else undecided(pressure)


@fact("design pressure of the vessel (gauge)", Kind.PRESSURE_DIFFERENCE, cross_checks=True)
def vessel_design_pressure(case: Case) -> Fact:
    """`suction.design_pressure`, as a gauge pressure."""
    return gauge_pressure(case, _DESIGN)


@fact("flange class", Kind.COUNT, of_pump=True)
def flange_class(case: Case) -> Fact:
    """`pump.flange.class`."""
    stated = case.given("pump.flange.class")
    return Fact(int(stated.value), path=stated.path) if stated.known else stated


@fact("the flange's rating (gauge)", Kind.PRESSURE_DIFFERENCE, of_pump=True)
def flange_rating(case: Case) -> Fact:
    """What the flange holds at the pumping temperature, as quoted from ASME B16.5; unknown outside −29 to 400 °C."""
    rating, material, temperature = case["flange_class"], case.given("pump.flange.material"), case["temperature"]
    if not (rating.known and temperature.known):
        return undecided(rating, material, temperature)
    coldest, hottest = ratings.FLANGE_TEMPERATURES
    if not coldest - 1e-6 <= temperature.value <= hottest + 1e-6:
        span = " to ".join(case.display.brief(end, Kind.TEMPERATURE) for end in (coldest, hottest))
        ask = f"Confirm the rating of your flanges at {case.show(temperature.value, Kind.TEMPERATURE)}."
        why = f"The table of flange ratings runs from {span}. Check the rating by hand, and waive this."
        return Fact(needs=(Need("pump.flange", why, ask),))
    if not material.known:  # it may be a weaker one than the table has, but the table's best is a ceiling
        best = max(ratings.flange_rating(one, str(rating.value), temperature.value) for one in ratings.MATERIALS)
        return undecided(material, high=best)
    table = partial(ratings.flange_rating, material.value, str(rating.value))
    found = derive("", lambda rating, temperature: table(temperature), rating=rating, temperature=temperature)
    return found.noted(f"as quoted from ASME B16.5, for {material.value}")
