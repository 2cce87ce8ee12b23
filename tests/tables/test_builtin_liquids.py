"""The built-in liquids, held to CoolProp."""

import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

from reviewer.tables.liquids import LIQUIDS, find_liquid

from physics_support import checked, figure, outcome, refusal
from support import run

# Kept apart from the product's own list, so that a liquid tied to the wrong table shows.
SPELT_ALIKE = "Water Methanol Ethanol Acetone Ammonia Methane Ethane Ethylene Propane Propylene n-Butane IsoButane "
SPELT_ALIKE += "n-Pentane Isopentane n-Hexane n-Heptane n-Octane n-Nonane n-Decane n-Dodecane CycloHexane Benzene "
SPELT_ALIKE += "Toluene o-Xylene m-Xylene p-Xylene EthylBenzene DimethylEther Nitrogen Oxygen Argon CarbonDioxide "
PURE = (SPELT_ALIKE + "R134a R22 R32").split()


def across(low, high, count):
    """The tables halve their intervals, so steps of a prime number fall between their points."""
    return [low + (high - low) * n / count for n in range(count + 1)]


@pytest.mark.parametrize("name", PURE)
def test_pure_liquid(name):
    liquid = find_liquid(name)
    for kelvin in across(PropsSI("Ttriple", name) + 0.02, 0.95 * PropsSI("Tcrit", name), 97):
        found, state = liquid.properties(kelvin), ("T", kelvin, "Q", 0, name)
        assert found[:2] == approx(tuple(PropsSI(key, *state) for key in "PD"), rel=1e-3, abs=0), kelvin
        assert found.viscosity == (None if name == "Acetone" else approx(PropsSI("V", *state), rel=0.02)), kelvin


def test_seawater():
    for kelvin in across(273.2, 393.1, 97):
        found, state = find_liquid("sea water").properties(kelvin), ("T", kelvin, "Q", 0, "INCOMP::MITSW[0.035]")
        assert found[:2] == approx(tuple(PropsSI(key, *state) for key in "PD"), rel=1e-3), kelvin
        assert found.viscosity == approx(PropsSI("V", *state), rel=0.02), kelvin


@pytest.mark.parametrize(("name", "code"), [("ethylene glycol", "MEG"), ("propylene glycol", "MPG")])
def test_glycol_between_concentrations(name, code):
    liquid = find_liquid(name)
    for share in across(0, 0.6, 37):
        solution = f"INCOMP::{code}[{share:.6f}]"
        low, high = liquid.temperatures(share)
        assert 0 <= low - PropsSI("T_freeze", "T", 300, "P", 1e6, solution) + 1e-3 < 5
        for kelvin in across(low + 0.01, high - 0.01, 13):
            found, state = liquid.properties(kelvin, share), ("T", kelvin, "P", 1e6, solution)
            assert found.density == approx(PropsSI("D", *state), rel=1e-3), (share, kelvin)
            assert found.viscosity == approx(PropsSI("V", *state), rel=0.02), (share, kelvin)


@pytest.mark.parametrize(("celsius", "kilopascals"), [(80, 47.41), (-10, 0.6112)])
def test_glycol_takes_the_vapor_pressure_of_water_and_says_so(celsius, kilopascals):
    fluid = {"name": "MEG", "concentration": "30 %", "temperature": f"{celsius} °C"}
    result = checked({"fluid": fluid, "suction.source_pressure": "atmospheric"})
    assert result.cases[0].facts["vapor_pressure"] == approx(kilopascals, rel=1e-3)
    assert any("upper bound" in assumption for assumption in result.assumptions)


@pytest.mark.parametrize("liquid", LIQUIDS, ids=lambda liquid: liquid.name)
def test_nothing_is_extrapolated(liquid):
    low, high = liquid.temperatures(0.3)
    known = [liquid.properties(kelvin, 0.3) is not None for kelvin in (low - 0.01, low, high, high + 0.01)]
    assert known == [False, True, True, False]


@pytest.mark.parametrize(
    ("alias", "name"),
    {
        "butane": "n-butane",
        "i-Butane": "isobutane",
        "NH3": "ammonia",
        "CO₂": "carbon dioxide",
        "R-134a": "R134a",
    }.items(),
)
def test_alias(alias, name):
    assert find_liquid(alias).name == name


@pytest.mark.parametrize("name", ["condensate", "Boiler Feedwater"])
def test_plant_water_is_water_only_where_the_service_says_so(name):
    result = checked({"fluid.name": name, "service": "condensate"})
    assert result.cases[0].facts["density"] == approx(998.2, abs=0.1)
    assert f"'{name}' is water" in result.assumptions
    assert figure({"fluid.name": name, "service": "hydrocarbon"}, "density") is None


@pytest.mark.parametrize(
    ("fluid", "words"),
    [
        ({"name": "tolune"}, "'toluene'"),
        ({"name": "crude oil"}, "not a built-in liquid"),
        ({"name": "diesel"}, "not a built-in liquid"),
        ({"name": "ammonia", "concentration": "25 %"}, "not a solution"),
        ({"name": "ethylene glycol"}, "fluid.concentration"),
        ({"name": "water", "temperature": "TBD"}, "fluid.temperature"),
    ],
)
def test_a_liquid_is_never_guessed(fluid, words):
    changes = {"fluid": {"temperature": "20 °C"} | fluid, "suction.source_pressure": "atmospheric"}
    found = outcome(changes, "hi-margin/minimum")
    assert found.status == "missing"
    assert words in found.message


@pytest.mark.parametrize(
    ("fluid", "field", "words"),
    [
        ({"name": "water", "temperature": "-5 °C"}, "temperature", "0 °C to 350 °C"),
        ({"name": "methane", "temperature": "20 °C"}, "temperature", "outside the range of built-in methane"),
        ({"name": "MPG", "temperature": "20 °C", "concentration": "80 %"}, "concentration", "60 %"),
    ],
)
def test_out_of_range_is_refused_unless_properties_are_stated(fluid, field, words):
    problem = refusal({"fluid": fluid})
    assert problem.path == f"fluid.{field}"
    assert words in problem.message
    facts = checked({"fluid": fluid | {"density": "900 kg/m3"}}).cases[0].facts
    assert (facts["density"], facts["vapor_pressure"]) == (900, None)


def test_a_stated_property_wins_and_the_rest_are_built_in():
    facts = checked({"fluid.vapor_pressure": "10 kPa"}).cases[0].facts
    assert (facts["vapor_pressure"], facts["density"], facts["viscosity"]) == approx((10, 998.2, 1.002), rel=1e-3)


def test_the_command_lists_each_with_its_range():
    ran = run("fluids")
    rows = {row.split("  ")[0]: row for row in ran.out.splitlines()}
    assert ran.code == 0
    assert len(LIQUIDS) >= 38
    assert {liquid.name for liquid in LIQUIDS} <= set(rows)
    assert "-187.6 to 78.2 °C" in rows["propane"]  # the triple point, and 95 % of 369.89 K
    assert "no viscosity" in rows["acetone"]
