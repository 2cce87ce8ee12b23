"""Where there are two figures for one thing, each of them can govern."""

import pytest
from pytest import approx

from physics_support import NO_FRICTION, OPEN_TANK, case, checked, figure, outcome
from support import finding, review, write

RATED = "api610-margin/minimum"


@pytest.mark.parametrize(("drawn", "used"), [("10 kW", 16.315), ("20 kW", 20)])  # ρgQH/η is 16.315 kW
def test_the_driver_must_carry_the_higher_power(drawn, used):
    result = review({"pump.curve.2.power": drawn, "pump.driver_power": "15 kW"}, ["api610-selection"])
    assert result.cases[0].points["rated"]["power"] == approx(used, abs=0.001)
    assert (finding(result, "api610-selection/driver").status, result.verdict) == ("fail", "reject")


def test_efficiency_does_not_change_with_speed():
    assert figure(case(speed="80 %"), "efficiency") == approx(0.75)


def test_a_strainer_is_no_better_fouled_than_clean():
    strainer = {"type": "strainer", "loss": "1 m", "fouled_loss": "1 kPa"}
    assert figure({"suction.line": [strainer]}, "npsha_fouled") == approx(8)


@pytest.mark.parametrize(("bound", "level", "npsha"), [(">7 m", "9 m", 8.5), (">7 m", "5 m", 4.5)])
def test_a_calculated_npsha_settles_a_stated_bound(bound, level, npsha):
    changes = {"suction.npsha": bound, "suction.minimum_level": level}
    assert figure(changes, "npsha") == approx(npsha)
    assert outcome(changes, "consistency/npsha").status == ("pass" if npsha > 7 else "fail")


@pytest.mark.parametrize(("bound", "level", "status"), [(">4 m", "9 m", "pass"), (">3 m", "3.9 m", "fail")])
def test_with_friction_unknown_a_stated_bound_and_the_level_each_settle_something(bound, level, status):
    assert outcome(NO_FRICTION | {"suction.npsha": bound, "suction.minimum_level": level}, RATED).status == status


@pytest.mark.parametrize(("stated", "level"), [("3.9 m", "12 m"), ("8 m", "3.9 m")])
def test_a_stale_npsha_and_the_new_level_are_each_a_ceiling(stated, level):
    found = outcome(NO_FRICTION | {"suction.npsha": stated} | case(suction={"minimum_level": level}), RATED)
    assert (found.status, found.actual) == ("fail", approx(3.9))


@pytest.mark.parametrize(("reading", "level"), [(4, "9 m"), (30, "-6.5 m")])
def test_a_gauge_that_cannot_be_moved_to_runout_and_the_vessel_are_each_a_ceiling(reading, level):
    gauge = {"pressure": f"{reading} mH2O abs", "elevation": "0 m"}
    changes = OPEN_TANK | NO_FRICTION | {"suction.gauge": gauge, "suction.minimum_level": level}
    assert outcome(changes, "design-margin/runout").status == "fail"  # under 4 m, where 4.8 m is needed


def test_a_gauge_with_no_elevation_leaves_the_vessel_as_a_ceiling():
    changes = OPEN_TANK | {"suction.gauge.pressure": "30 mH2O abs", "suction.minimum_level": "-6.5 m"}
    assert outcome(changes, RATED).actual == approx(3)


def test_an_npshr_that_cannot_be_converted_is_at_least_the_curves():
    changes = {"fluid": {}, "pump.npshr": "0.5 bar", "suction.minimum_level": "4.4 m"}
    assert (outcome(changes, RATED).status, outcome(changes, RATED).limit) == ("fail", approx(4))


def test_an_unknown_npshr_is_at_least_zero_or_what_is_quoted():
    assert outcome({"pump": {"vendor": "A"}, "suction.minimum_level": "1.4 m"}, RATED).status == "fail"
    assert (
        outcome({"suction.minimum_level": "1.4 m", "duty.runout_flow": "150 m3/h"}, "design-margin/runout").status
        == "missing"
    )
    can = {"pump.can": {"depth": "0.1 m"}, "suction.minimum_level": "4.3 m"}  # NPSHr at the eye is 3 to 3.1 m
    assert outcome(can, RATED).status == "fail"


@pytest.mark.parametrize(("source", "vapor"), [("2 bara", "1 bara"), ("1.99 bara", "2 bara")])
def test_a_liquid_that_is_not_subcooled_boils_at_the_higher_pressure(source, vapor):
    changes = {"fluid": {"specific_gravity": 1, "vapor_pressure": vapor}, "suction.subcooled": False}
    assert figure(changes | {"suction.source_pressure": source}, "required_pressure") == approx(200 + 3 * 9.80665)


def test_a_range_asks_for_all_that_any_of_its_flows_lacks():
    changes = {"pump": {"vendor": "A"}, "suction.friction_loss": None}
    assert set(outcome(changes, "hi-margin/minimum").needs) == {"suction.friction_loss", "pump.npshr", "pump.curve"}


@pytest.mark.parametrize(("before", "status"), [(0, "not_applicable"), (1, "fail")])
def test_only_a_reducer_next_to_a_vertical_pipe_may_be_concentric(before, status):
    riser, reducer = (
        {"type": "pipe", "length": "2 m", "rise": "-2 m"},
        {"type": "reducer", "size": "DN125", "style": "concentric"},
    )
    assert (
        outcome({"suction.line": [riser, *[{"type": "elbow_90"}] * before, reducer]}, "suction-layout/reducer").status
        == status
    )
    assert (
        outcome({"suction.line": [reducer, riser, {"type": "elbow_90"}]}, "suction-layout/reducer").status
        == "not_applicable"
    )


def test_runout_is_no_more_than_the_pump_reaches():
    changes = {"duty.runout_flow": None, "duty.minimum_system": {"static_head": "40 m", "friction_head": "6 m"}}
    assert checked(changes).cases[0].points["runout"]["flow"] == approx(96.1191)  # 59 − 0.14 Q = 40 + 0.0006 Q²


def test_specific_gravity_is_against_a_thousand():
    house = write("h.yaml", "name: h\nrules: {light: {require: specific_gravity <= 0.9}}\n")
    assert finding(review({"fluid.density": "850 kg/m3"}, [house]), "h/light").actual == approx(0.85)
