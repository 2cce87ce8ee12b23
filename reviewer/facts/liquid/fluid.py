"""The liquid's properties: as stated, else from the built-in tables."""

import re

from reviewer.base.problems import quote
from reviewer.facts.core.catalogue import define_stated, fact
from reviewer.facts.core.convert import absolute_pressure
from reviewer.facts.core.fact import Fact, derive, product, quotient, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.hydraulics.viscosity import THIN
from reviewer.tables.liquids import (
    GLYCOL_STRONGEST,
    Liquid,
    Properties,
    find_liquid,
    is_used_water,
    near_miss,
    split_strength,
)
from reviewer.units.kinds import Kind, same

COLD_WATER_SERVICES = ("water", "wastewater", "building", "fire", "irrigation")
_MOST_EXPANSION = 0.004  # for each kelvin, as of propane near its critical point
_WATERY = re.compile("water|sewage|effluent", re.IGNORECASE)
PROPERTIES = ("fluid.density", "fluid.specific_gravity", "fluid.vapor_pressure", "fluid.viscosity")


def liquid_of(case: Case) -> Liquid | None:
    name, concentration = case.value("fluid.name"), case.value("fluid.concentration")
    name = name and split_strength(name)[0]
    liquid = find_liquid(name, case.sheet.data.service) if name else None
    is_solution = concentration and concentration.value < 1  # 25 % ammonia is not ammonia
    return None if liquid and is_solution and not liquid.is_glycol else liquid


def is_water(case: Case) -> bool:
    """By its table; or else by its name or its service, if it is not too thick for that."""
    if liquid := liquid_of(case):
        return "water" in liquid.name and not liquid.is_glycol
    is_named = _WATERY.search(case.value("fluid.name") or "") or case.sheet.data.service in COLD_WATER_SERVICES
    return bool(is_named) and case["kinematic_viscosity"].least <= THIN


def _concentration(case: Case) -> Fact:
    strength = split_strength(case.value("fluid.name"))[1]
    if strength is None or case.mentions("fluid.concentration"):
        return case.given("fluid.concentration")
    return Fact(strength, path=case.entries["fluid.name"].path, assumption="the glycol's strength is by mass")


def _state(case: Case, liquid: Liquid) -> tuple[Fact, ...]:
    if liquid.is_glycol:
        return case["temperature"], _concentration(case).named("concentration", Kind.FRACTION)
    return (case["temperature"],)


def builtin_properties(case: Case) -> Properties | None:
    liquid = liquid_of(case)
    values = [fact.value for fact in _state(case, liquid)] if liquid else []
    return liquid.properties(*values) if liquid and None not in values else None


def temperature_range(case: Case) -> tuple[float, float] | None:
    liquid = liquid_of(case)
    strength = [fact.value for fact in _state(case, liquid)[1:]] if liquid else []
    return liquid.temperatures(*strength) if liquid and None not in strength else None


def out_of_range(case: Case) -> tuple[str, str] | None:
    """The field that takes a built-in liquid outside its table, and a sentence that says so."""
    liquid = liquid_of(case)
    state = _state(case, liquid) if liquid else ()
    if not liquid or not all(fact.known for fact in state) or case.once(builtin_properties):
        return None
    span = temperature_range(case)
    if span is None:
        return ("fluid.concentration", f"The table for {liquid.name} goes up to {GLYCOL_STRONGEST * 100:g} % by mass.")
    low, high = (case.display.brief(end, Kind.TEMPERATURE) for end in span)
    return (
        "fluid.temperature",
        f"{quote(state[0].note)} is outside the range of built-in {liquid.name}, {low} to {high}.",
    )


def _builtin(case: Case, name: str) -> Fact:
    field, liquid = f"fluid.{name}", liquid_of(case)
    if (lost := case.lost(field)) and lost.cause and (lost.cause.withheld or not liquid):
        return case.absent(field)
    if liquid is None:
        return unknown(field, _why_not_builtin(case))
    properties, state = case.once(builtin_properties), _state(case, liquid)
    if properties is None:
        beyond = out_of_range(case)
        return unknown(field, beyond[1]) if beyond else undecided(*state)
    if (value := getattr(properties, name)) is None:
        return unknown(field, f"The table for {liquid.name} has no {name}.")
    if liquid.is_glycol and name == "vapor_pressure":
        return Fact(value, inputs=state, assumption="water's vapour pressure, as an upper bound for the glycol's")
    written = case.value("fluid.name")
    is_plain = liquid.is_glycol or (find_liquid(written) and not is_used_water(written))
    assumption = "" if is_plain else f"{quote(written)} is water"
    return Fact(value, inputs=state, note=liquid.source, assumption=assumption)


def _why_not_builtin(case: Case) -> str:
    name = case.value("fluid.name")
    if not name:
        return "State the liquid's properties, or give fluid.name and fluid.temperature of a built-in one."
    if find_liquid(name, case.sheet.data.service):
        return f"The built-in {name} is the pure liquid, not a solution."
    return f"{quote(name)} is not a built-in liquid, so its properties must be stated.{near_miss(name)}"


define_stated("temperature", "temperature", "fluid.temperature", ", the pumping temperature")


@fact("density", Kind.DENSITY)
def density(case: Case) -> Fact:
    """The stated density, or the built-in liquid's. In a colder case, an inherited one is only a lower bound."""
    field = next(filter(case.has, ("fluid.specific_gravity", "fluid.density")), None)
    if field is None:
        return _builtin(case, "density")
    stated, colder = case.given(field), _colder_by(case) if case.inherited(field) else 0
    if field != "fluid.density":
        gravity = stated.named("specific gravity", Kind.NUMBER)
        stated = derive("{gravity} × 1000", lambda gravity: gravity * COLD_WATER, gravity=gravity)
    is_other = case.inherited(field) and case.changed("fluid.temperature")
    if is_other and (colder == 0 or (colder < 0 and case["has_discharge"].value)):
        stated.assumption = "a case at another temperature has the design's density"
    if colder <= 0:
        return stated
    need = unknown(field, "A colder liquid is denser than in the design case: the case must state its own.")
    return undecided(stated, need, low=stated.value, high=stated.value * (1 + _MOST_EXPANSION * colder))


def _colder_by(case: Case) -> float:
    """Than the design case, in kelvin; zero if that cannot be told."""
    here, there = case["temperature"], case.design["temperature"]
    return 0 if not (here.known and there.known) or same(here.value, there.value) else float(there.value - here.value)


@fact("specific gravity", Kind.NUMBER)
def specific_gravity(case: Case) -> Fact:
    """Density over 1000 kg/m³."""
    return derive("{density} / 1000", lambda density: density / COLD_WATER, density=case["density"])


@fact("vapour pressure", Kind.PRESSURE, absolute_unless_marked=True)
def vapor_pressure(case: Case) -> Fact:
    """The stated vapour pressure, or the built-in liquid's. In a colder case it is at most the design's."""
    if case.has("fluid.vapor_pressure"):
        return absolute_pressure(case, "fluid.vapor_pressure")
    found = _builtin(case, "vapor_pressure")
    if found.known or case.changed("fluid.name", "fluid.concentration") or _colder_by(case) <= 0:
        return found
    return undecided(found, low=0, high=case.design["vapor_pressure"].most)


@fact("viscosity", Kind.VISCOSITY)
def viscosity(case: Case) -> Fact:
    """Dynamic viscosity, as stated or the built-in liquid's."""
    stated = case.value("fluid.viscosity")
    if stated and stated.kind is Kind.KINEMATIC_VISCOSITY:
        return product(case["kinematic_viscosity"], case["density"])
    return case.given("fluid.viscosity") if stated else _builtin(case, "viscosity")


@fact("kinematic viscosity", Kind.KINEMATIC_VISCOSITY)
def kinematic_viscosity(case: Case) -> Fact:
    """Viscosity over density."""
    stated = case.value("fluid.viscosity")
    if stated and stated.kind is Kind.KINEMATIC_VISCOSITY:
        return case.given("fluid.viscosity")
    return quotient(case["viscosity"], case["density"])


@fact("a built-in liquid's vapour pressure is stated", Kind.FLAG, if_not="none is stated for a built-in liquid")
def states_builtin_vapor_pressure(case: Case) -> Fact:
    """The liquid is built in, and `vapor_pressure` is stated as well."""
    return Fact(case.has("fluid.vapor_pressure") and bool(liquid_of(case)))


@fact("least possible vapour pressure", Kind.PRESSURE, absolute_unless_marked=True)
def least_vapor_pressure(case: Case) -> Fact:
    """A built-in liquid's least vapour pressure: above its table, the table's last; for a glycol, 0.6 of water's."""
    liquid = liquid_of(case)
    if liquid is None:
        return Fact(0.0)
    state = _state(case, liquid)
    if not all(one.known for one in state):
        return undecided(*state)
    least, note = liquid.least_vapor_pressure(*(one.value for one in state))
    return Fact(least, state, note=note)


def has_table(case: Case) -> bool:
    liquid = liquid_of(case)
    return bool(liquid and not liquid.is_glycol and case.once(builtin_properties))


@fact(
    "stated properties replace a built-in liquid's", Kind.FLAG, if_not="no stated property replaces a built-in liquid's"
)
def overrides_builtin(case: Case) -> Fact:
    """Properties are stated that a built-in liquid would supply, or a vapour pressure below its least possible."""
    stated = [case.entries[field] for field in reversed(PROPERTIES) if case.has(field)]
    if has_table(case) or not case["states_builtin_vapor_pressure"].value:
        overrides = bool(stated) and has_table(case)
        return Fact(overrides, path=stated[0].path if overrides else None)
    is_low = case["vapor_pressure"].most < case["least_vapor_pressure"].least
    return Fact(is_low, path=case.entries["fluid.vapor_pressure"].path)
