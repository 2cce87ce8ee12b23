"""The pressure along the line, and what still holds when something is not said."""

import pytest
from pytest import approx

from physics_support import NO_VESSEL, OPEN_TANK, case, checked, figure, outcome
from support import finding, review, write

WALK = "suction-layout/line-pressure"
# At the runout of 120 m³/h a bore of 150 mm has a velocity head of 0.18141 m, and stated losses are 1.44 times.
CREST = OPEN_TANK | {
    "suction.minimum_level": "2 m",
    "suction.friction_loss": None,
    "suction.pipe": {"inside_diameter": "150 mm", "roughness": "0 mm"},
    "suction.line": [
        {"type": "strainer", "loss": "0.2 m", "fouled_loss": "1 m"},
        {"type": "pipe", "length": "8 m", "rise": "8 m", "inside_diameter": "10 m"},
        {"type": "pipe", "length": "0 m", "inside_diameter": "150 mm"},
        {"type": "pipe", "length": "5 m", "rise": "-5 m", "count": 2, "inside_diameter": "10 m"},
        {"type": "fitting", "loss": "0.5 m"},
    ],
}


def test_the_line_is_walked_at_the_highest_flow_with_its_strainer_fouled():
    found = outcome(CREST, WALK)
    assert (found.point, found.actual) == ("runout", approx(10 + 2 - 10 - 1.44 - 0.18141, abs=1e-4))
    failed = outcome(CREST | {"suction.minimum_level": "1 m"}, WALK)
    assert failed.status == "fail" and "after element 3 (pipe)" in failed.message


def test_with_only_a_stated_npsha_it_is_walked_back_from_the_pump():
    # 11.3 m is what the vessel above would give at rated flow.
    assert outcome(CREST | NO_VESSEL | {"suction.npsha": "11.3 m"}, WALK).actual == approx(0.37859, abs=1e-4)


def test_a_cautious_stated_npsha_does_not_boil_the_crest():
    assert outcome(CREST | {"suction.npsha": "7 m"}, WALK).status == "pass"


def test_a_rise_that_is_not_yet_known_leaves_a_crest_unchecked():
    changes = CREST | {"suction.line.3.rise": "TBD", "suction.minimum_level": "1 m"}
    assert outcome(changes, WALK).needs == ["suction.line.3.rise"]


def test_boiling_counts_in_a_transient_case():
    assert outcome(CREST | case(transient=True, suction={"minimum_level": "0 m"}), WALK).status == "fail"


def test_with_no_viscosity_a_line_loses_at_least_what_fully_turbulent_flow_does():
    # f = 0.016312 in 100 mm of steel; an elbow's K is 0.091 × (1 + 4/3.937^0.3) = 0.33231; v²/2g is 0.63778 m.
    line = [{"type": "pipe", "length": "50 m"}, {"type": "elbow_90"}]
    changes = {"fluid": {"specific_gravity": 1}, "suction.pipe": {"inside_diameter": "100 mm"}, "suction.line": line}
    found = outcome(changes, "api610-margin/minimum")
    assert (found.status, found.actual) == ("fail", approx(9 - (500 * 0.016312 + 0.33231) * 0.63778, abs=0.002))


OIL = {"fluid": {"specific_gravity": 0.9, "viscosity": "100 cP"}}  # Re is 2,070 at rated flow
STRAINED = {
    "suction.friction_loss": None,
    "suction.line": [{"type": "strainer", "loss": "0.5 m", "fouled_loss": "1 m"}],
}


@pytest.mark.parametrize("loss", [{}, STRAINED], ids=["stated", "strainer"])
@pytest.mark.parametrize(("level", "status"), [("4.75 m", "pass"), ("4.74 m", "missing"), ("4.49 m", "fail")])
def test_a_stated_loss_may_grow_with_the_viscosity(loss, level, status):
    changes = OIL | loss | {"suction.minimum_level": level} | case(fluid={"viscosity": "150 cP"})
    assert outcome(changes, "api610-margin/minimum").status == status  # 4 m is needed, and 0.5 to 0.75 m is lost


@pytest.mark.parametrize(("before", "now", "holds"), [(20, 39, True), (20, 41, False), (100, 99, True), (4, 10, True)])
def test_in_turbulent_flow_it_holds_up_to_double_the_viscosity(before, now, holds):
    changes = {"fluid": {"specific_gravity": 0.9, "viscosity": f"{before} cP"}} | case(fluid={"viscosity": f"{now} cP"})
    assert figure(changes, "friction_loss") == (0.5 if holds else None)


@pytest.mark.parametrize(
    ("name", "is_water"),
    [
        (name, True)
        for name in ("Hot water", "chilled-water", "Raw Water", "firewater", "cold potable water", "DM water")
    ]
    + [(name, False) for name in ("sour water", "oily water", "produced water", "salt water", "hot oily water")],
)
def test_which_names_are_water(name, is_water):
    assert figure({"fluid.name": name}, "density") == (approx(998.2, abs=0.1) if is_water else None)


def test_chilled_water_below_freezing_is_unknown_and_not_invalid():
    assert checked({"fluid": {"name": "chilled water", "temperature": "-5 °C"}}).cases[0].facts["density"] is None


@pytest.mark.parametrize(("stated", "status"), [("60 kPa", "pass"), ("57 kPa", "fail")])
def test_a_glycols_vapour_pressure_is_at_least_six_tenths_of_waters(stated, status):
    fluid = {"name": "MEG", "concentration": "50 %", "temperature": "100 °C", "vapor_pressure": stated}  # of 101.4 kPa
    changes = {"fluid": fluid, "suction.source_pressure": "atmospheric", "suction.minimum_level": "2 m"}
    assert outcome(changes, "consistency/vapor-pressure").status == status


def test_a_submerged_pump_has_no_friction_to_state():
    changes = {"suction": {"submerged": True, "source_pressure": "atmospheric", "minimum_level": "1 m"}}
    assert (figure(changes, "friction_loss"), checked(changes).verdict) == (0, "accept")


def test_a_steel_reducer_may_follow_plastic_pipe():
    line = [{"type": "pipe", "length": "9 m"}, {"type": "reducer", "size": "DN100"}, {"type": "pipe", "length": "2 m"}]
    changes = {"suction.pipe": {"size": "160 mm", "schedule": "SDR17"}, "suction.line": line}
    assert figure(changes, "bore") == approx(0.10226)
    assert figure(changes | {"suction.line": line[:1]}, "bore") == approx(0.16 * 15 / 17)


def test_the_curve_is_raised_by_the_houses_own_tolerance():
    settings = {"consistency/npshr": {"params": {"allowance": "0.6 m"}}}
    house = write("h.yaml", {"name": "h", "extends": ["default"], "settings": settings})
    for rulesets, npshr in (([house], 4), (["hi-margin"], 4 * 3.5 / 3)):
        assert finding(review({"pump.npshr": "3.5 m"}, rulesets), "hi-margin/minimum").limit == approx(npshr + 0.6)
