"""The pressure that the pump can raise, and what its casing and flanges bear. These pressures are gauge."""

from functools import partial

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, Need, derive, difference, highest, total, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.control import top_speed
from reviewer.facts.pump.curve import AS_QUOTED, at_speed, quoted_curve
from reviewer.hydraulics.npsh import pressure_of
from reviewer.tables import ratings
from reviewer.units.kinds import Kind

_MAXIMUM = "suction.maximum_pressure"


def _gauge(case: Case, field: str) -> Fact:
    stated, quantity = case.given(field), case.value(field)
    if quantity is None or quantity.reference == "gauge":
        return stated
    if quantity.reference == "vacuum":
        return derive("−{vacuum}", lambda vacuum: -vacuum, vacuum=stated.named("vacuum", Kind.PRESSURE_DIFFERENCE))
    return difference(stated.named("absolute pressure", Kind.PRESSURE), case["atmospheric_pressure"])


@fact("a maximum suction pressure is given", Kind.FLAG, if_not="no maximum suction pressure is given")
def has_maximum_pressure(case: Case) -> Fact:
    """`suction.maximum_pressure` is given, if only as TBD."""
    return Fact(case.mentions(_MAXIMUM))


@fact("maximum suction pressure (gauge)", Kind.PRESSURE_DIFFERENCE)
def maximum_pressure(case: Case) -> Fact:
    """`suction.maximum_pressure`, as a gauge pressure."""
    stated = _gauge(case, _MAXIMUM)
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
    return _gauge(case, "pump.mawp")


def _highest_of_all(facts: list[Fact]) -> Fact:
    """One that is unknown may be the highest."""
    if all(one.known for one in facts):
        return max(facts, key=lambda one: one.value)
    return undecided(*facts, low=max(one.least for one in facts))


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
    speed, density = (_highest_of_all(list(map(of, case.family))) for of in (top_speed, lambda one: one["density"]))
    quoted = _highest_quoted_head(case)
    head = at_speed(speed, quoted, "head", "highest head").named("highest head", Kind.LENGTH)
    found = derive("{head} × {density} × g", pressure_of, head=head, density=density, low=0)
    if not found.known:
        found.low = pressure_of(max(quoted.least, 0) * max(speed.least, 0) ** 2, max(density.least, 0))
    return found


@fact("highest discharge pressure (gauge)", Kind.PRESSURE_DIFFERENCE, of_pump=True)
def highest_discharge_pressure(case: Case) -> Fact:
    """`maximum_pressure` + `highest_differential`."""
    return total([case["maximum_pressure"], case["highest_differential"]])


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
