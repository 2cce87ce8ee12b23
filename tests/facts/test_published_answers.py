"""Published worked examples, and the figures that the example files must keep."""

import pytest
from pytest import approx

import reviewer

from physics_support import FT, OPEN_TANK, G, case, checked, figure, outcome
from support import EXAMPLES


def system(fluid, source, level, friction, altitude=None, npshr=None):
    suction = {"source_pressure": source, "minimum_level": level, "friction_loss": friction}
    return {"fluid": fluid, "suction": suction, "site.altitude": altitude, "pump": {"npshr": npshr} if npshr else None}


def water(temperature):
    return {"name": "water", "temperature": temperature}


def stated(gravity, vapor_pressure):
    return {"specific_gravity": gravity, "vapor_pressure": vapor_pressure}


@pytest.mark.parametrize(
    ("changes", "npsha", "within"),
    [
        (system(stated(0.85, "0.3 bara"), "7 bara", "3 m", "0.4 m"), 82.9, 0.1),
        (OPEN_TANK | system(stated(1, "0.3 mH2O"), "atmospheric", "3 m", "0.5 m"), 12.5, 0.05),
        (OPEN_TANK | system(stated(1, "0.5 mH2O"), "atmospheric", "-3 m", "0.7 m"), 6.1, 0.05),
        (system(stated(0.73, "11.5 psia"), "atmospheric", "2 ft", "3 ft"), 9.1 * FT, 0.05 * FT),
        (system(water("20 °C"), "atmospheric", "0 m", "0 m"), 10.12, 0.02),
    ],
    ids=["crude booster", "flooded tank", "lift from a pit", "gasoline", "theoretical lift"],
)
def test_npsha(changes, npsha, within):
    assert figure(changes, "npsha") == approx(npsha, abs=within)


def test_the_crude_booster_at_its_bubble_point():
    changes = system(stated(0.85, "0.3 bara"), "7 bara", "3 m", "0.4 m")
    assert "2.60 m" in outcome(changes, "consistency/subcooling").message
    assert figure(changes | {"suction.subcooled": False}, "npsha") == approx(2.6)


# These, the gasoline, the can and the atmosphere are from Peerless Pump's Technical Information Bulletin 104.
CONDENSER = system(water("100 °F"), "28 inHg vacuum", "5 ft", "1 ft", npshr="9.1 ft")


@pytest.mark.parametrize(
    ("changes", "feet", "within"),
    [
        (system(water("85 °F"), "atmospheric", "5 ft", "0 ft", "1000 ft", "7.3 ft"), -24.12, 0.1),
        (CONDENSER, 10.1, 0.05),
        (system(water("150 °F"), "atmospheric", "5 ft", "0 ft", "5000 ft", "22.5 ft"), 2.4, 0.15),
    ],
    ids=["open tank at altitude", "condenser", "vertical pump in a pit"],
)
def test_level_for_zero_margin(changes, feet, within):
    assert figure(changes, "zero_margin_level") / FT == approx(feet, abs=within)


def test_the_condenser_is_saturated_not_boiling():
    assert figure(CONDENSER, "pressure_head") == 0
    assert outcome(CONDENSER, "consistency/boiling").status == "pass"


def test_propane_can_pump():
    changes = system({"name": "propane"}, "saturated", "3 ft", "2 ft", npshr="6.1 ft")
    changes["pump.can"] = {"depth": "5.1 ft", "npshr_at": "eye"}
    assert figure(changes, "margin") / FT == approx(0, abs=0.01)


@pytest.mark.parametrize(("celsius", "kilopascals"), [(20, 2.339), (80, 47.41), (120, 198.7)])
def test_steam_tables(celsius, kilopascals):
    assert figure({"fluid": water(f"{celsius} °C")}, "vapor_pressure") == approx(kilopascals, rel=1e-3)


@pytest.mark.parametrize(("altitude", "feet"), [(0, 34.0), (2000, 31.6), (5000, 28.3), (10000, 23.4)])
def test_atmosphere(altitude, feet):
    facts = checked({"fluid": water("75 °F"), "site.altitude": f"{altitude} ft"}).cases[0].facts
    assert facts["atmospheric_pressure"] * 1000 / (facts["density"] * G) / FT == approx(feet, abs=0.1)


@pytest.mark.parametrize(("suction", "nss"), [("double", 8148), ("single", 11522)])
def test_double_suction(suction, nss):
    offer = {"speed": "3560 rpm", "suction": suction, "bep": {"flow": "800 gpm", "npshr": "18 ft"}}
    assert figure({"pump": offer}, "nss") == approx(nss, abs=1)


def test_slowing_down():
    changes = {"pump": {"speed": "3550 rpm", "npshr": "14 ft"}} | case(speed="1750 rpm")
    assert figure(changes, "npshr") / FT == approx(4.8, abs=0.1)


VENDOR_B = {"design-margin/runout", "nss/general", "consistency/nss"}
# NPSHa and NPSHr at rated flow and at runout; runout flow, Nss and velocity; verdict; what fails.
FILES = {
    "cooling-water.json": ((10.35, 4.46, 10.15, 5.87), (817.6, 9114, 1.26), "accept", set()),
    "crude-booster.yaml": (
        *((82.98, 6, 82.81, 7.95), (950, 9208, 3.05)),
        *("accept_with_comments", {"suction-velocity/maximum"}),
    ),
    "boiler-feed.yaml": ((8.87, 4.2, 8.49, 7.38), (113.7, 7620, 1.34), "reject", {"design-margin/runout"}),
    "tender/p-401.yaml": ((7.05, None, 6.85, None), (180, None, 1.29), "enquiry", set()),
    "tender/bids/vendor-a.yaml": ((7.05, 2.6, 6.85, 3.31), (180, 7608, 1.29), "accept", set()),
    "tender/bids/vendor-b.yaml": ((7.05, 3.31, 6.85, 6.11), (180, 12711, 1.29), "reject", VENDOR_B),
    "tender/bids/vendor-c.yaml": ((7.05, 2.2, 6.85, None), (180, 8203, 1.29), "incomplete", set()),
}


@pytest.mark.parametrize("name", FILES)
def test_example_file(name):
    heads, others, verdict, failing = FILES[name]
    result = reviewer.review(EXAMPLES / name)
    design = result.cases[0]
    rated, runout = design.points["rated"], design.points["runout"]
    assert (rated["npsha"], rated["npshr"], runout["npsha"], runout["npshr"]) == approx(heads, abs=0.02)
    for found, listed in zip((runout["flow"], design.facts["nss"], rated["velocity"]), others, strict=True):
        assert found == (listed and approx(listed, rel=0.005))
    assert result.verdict == verdict
    assert {one.rule for one in result.findings if one.status == "fail" and one.severity != "info"} == failing


@pytest.mark.parametrize(("rule", "point", "highest"), [("rated", 0, 3.52), ("runout", 1, 5.71)])
@pytest.mark.parametrize(("excess", "status"), [(0, "pass"), (0.01, "fail")])
def test_highest_npshr_for_the_tender(rule, point, highest, excess, status):
    curve = [{"flow": "150 m3/h", "npshr": "3 m"}, {"flow": "180 m3/h", "npshr": "4 m"}]
    curve[point]["npshr"] = f"{highest + excess} m"
    changes = system({"name": "propane", "temperature": "45 °C"}, "saturated", "7.5 m", "0.45 m")
    changes |= {"duty": {"rated_flow": "150 m3/h", "runout_flow": "180 m3/h"}, "pump": {"curve": curve}}
    assert outcome(changes, f"design-margin/{rule}").status == status
