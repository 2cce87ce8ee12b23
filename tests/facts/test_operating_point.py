"""Parallel pumps, speed and viscosity, against hand calculations.

The sound pump's head is 55 m at shut-off, 52 m at 50 m³/h, 45 m at 100, 43 m at 110 and 35 m at 140.
"""

import pytest
from pytest import approx

from physics_support import G, case, checked, figure, outcome, refusal
from support import finding


def system(static, friction, **more):
    return {
        "duty.runout_flow": None,
        "duty.minimum_system": {"static_head": f"{static} m", "friction_head": f"{friction} m", **more},
    }


def drive(slowest=60, fastest=106):
    return {"duty.speed_range": {"minimum": f"{slowest} %", "maximum": f"{fastest} %"}}


def by_case(changes, point, name):
    return {one.name: one.points[point][name] for one in checked(changes).cases}


@pytest.mark.parametrize(
    ("changes", "flow"),
    [
        # From 110 m³/h on, the curve is 72.33 − 0.2667·Q. The system is 33 + friction × (Q/100)².
        ({"duty.pumps_running": 2}, 128.83),  # friction 12/4 = 3 m
        ({"duty.pumps_running": 3}, 137.98),  # 12/9 m
        ({"duty.pumps_running": 3, "duty.fewest_running": 2}, 119.12),  # 12 × 4/9 m
        ({"duty.pumps_running": 2, "duty.minimum_system.shared": "50 %"}, 112.13),  # 6 + 6/4 m
        ({"duty.pumps_running": 2, "duty.minimum_system.shared": "0 %"}, 100),
        ({"duty.pumps_running": 2, "duty.fewest_running": 2} | case(duty={"pumps_running": 1}), 128.83),
    ],
)
def test_runout_of_the_fewest_pumps(changes, flow):
    assert figure(system(33, 12) | changes, "flow", "runout") == approx(flow, abs=0.01)


def test_a_pump_trips_in_every_case_and_the_rated_flow_stays():
    changes = system(33, 12) | {"duty.pumps_running": 3} | case(fluid={"temperature": "60 °C"})
    names = ["design", "2 of 3 running", "1 of 3 running", "other", "other, 2 of 3 running", "other, 1 of 3 running"]
    assert by_case(changes, "rated", "flow") == approx(dict.fromkeys(names, 100))
    assert [one.facts["temperature"] for one in checked(changes).cases] == approx([20] * 3 + [60] * 3)


def test_a_shared_element_carries_every_running_pump():
    header = {"type": "fitting", "loss": "0.9 m", "shared": True}
    pipe = {"type": "pipe", "length": "0 m", "inside_diameter": "200 mm", "shared": True}
    changes = {"duty.pumps_running": 3, "suction.line": [header, pipe], "suction.intake.diameter": "400 mm"}
    # The stated 0.5 m is the pump's own branch.
    assert list(by_case(changes, "rated", "friction_loss").values()) == approx([1.4, 0.9, 0.6])
    assert list(by_case(changes, "rated", "velocity").values()) == approx([2.6526, 1.7684, 0.8842], abs=1e-4)
    assert by_case(changes, "rated", "submergence_needed")["design"] == approx(
        0.4 * (1 + 2.3 * 0.66315 / 1.98057), 1e-4
    )
    assert outcome({"suction.line": [header]}, "operating-range/pumps-running").needs == ["duty.pumps_running"]


def test_more_pumps_on_a_header_make_a_stated_npsha_stale():
    changes = {
        "suction": {"npsha": "9 m", "line": [{"type": "fitting", "k": 1, "shared": True}]},
        "duty.pumps_running": 1,
    }
    assert figure(changes | case(duty={"pumps_running": 2, "fewest_running": 2}), "npsha") is None


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"duty.pumps_running": 13}, "duty.pumps_running"),
        ({"duty.pumps_running": 2, "duty.fewest_running": 3}, "duty.fewest_running"),
        ({"duty.pumps_running": 2, "cases": [{"name": "1 of 2 running"}]}, "cases.0.name"),
        (drive(90, 80), "duty.speed_range.minimum"),
        ({"suction.submerged": True, "suction.line": [{"type": "entrance"}]}, "suction.submerged"),
        ({"suction.pipe": {"size": "4 in", "schedule": "SDR 11"}}, "suction.pipe.size"),
        ({"suction.pipe.size": "160 mm"}, "suction.pipe.size"),
    ],
)
def test_what_cannot_be_is_refused(changes, path):
    assert refusal(changes).path == path


def test_a_case_that_sets_a_speed_runs_where_its_curve_meets_the_duty_system():
    # At 90 %, from 45 to 90 m³/h the curve is 47.79 − 0.126·Q; the duty system is 30 + 0.0015·Q².
    changes = system(30, 5) | {"duty.normal_flow": "80 m3/h"} | case(speed="90 %")
    assert figure(changes, "flow") == approx(74.72, abs=0.01)
    assert figure(changes, "flow", "normal") == approx(0.8 * 74.72, abs=0.01)
    assert outcome(changes, "operating-range/duty-met").status == "pass"
    assert figure(changes | {"duty.rated_head": None}, "flow") == approx(98.75, abs=0.01)  # 52.65 − 0.18·Q = 30 + …
    assert figure(case(speed="90 %"), "flow") == approx(90)


def test_past_the_end_of_the_curve_the_flow_is_unknown():
    changes = system(10, 5) | {"duty.rated_head": None} | case(speed="105 %")
    assert figure(changes, "flow") is None and checked(changes).verdict == "incomplete"


def test_a_pump_that_delivers_nothing_gets_one_finding():
    result = checked(system(40, 4) | case(speed="80 %"))
    assert result.cases[1].points["rated"]["flow"] == 0
    bad = [one.rule for one in result.findings if one.case == "other" and one.status in ("fail", "missing")]
    assert bad == ["operating-range/delivers"]


def test_each_point_runs_at_the_speed_that_its_head_needs():
    # Between 50 and 100 m³/h the curve at a speed r is 59·r² − 0.14·Q·r, and below that 55·r² − 0.06·Q·r.
    changes = (
        system(25, 15)
        | drive()
        | {"duty.rated_head": "48 m", "duty.minimum_flow": "30 m3/h", "duty.normal_flow": "70 m3/h"}
    )
    points = checked(changes).cases[0].points
    expected = {"minimum": 0.71811, "normal": 0.87149, "rated": 1.02839, "runout": 1.06}  # for 27.07, 36.27 and 48 m
    assert {name: point["speed"] / 1450 for name, point in points.items()} == approx(expected, abs=2e-5)
    assert points["rated"]["head"] == approx(48)
    # Read at 100/r and 70/r on the quoted curve: 2.9448 m × r², and 2.6064 m × r^1.5.
    assert (points["rated"]["npshr"], points["normal"]["npshr"]) == approx((3.1144, 2.1205), abs=3e-4)
    assert points["normal"]["bep_ratio"] == approx(70 / 0.87149 / 110, abs=1e-4)
    assert points["runout"]["flow"] == approx(121.17, abs=0.01)  # 81.274 − 0.28267·Q = 25 + 0.0015·Q²


def test_below_the_minimum_speed_the_pump_is_throttled():
    point = checked(system(25, 15) | drive(80) | {"duty.minimum_flow": "40 m3/h"}).cases[0].points["minimum"]
    assert (point["speed"], point["head"]) == approx((1160, 52 * 0.64))


def test_with_no_system_the_lower_flows_keep_the_rated_speed():
    points = checked(drive() | {"duty.rated_head": "48 m", "duty.normal_flow": "70 m3/h"}).cases[0].points
    assert points["normal"]["speed"] == points["rated"]["speed"] and points["runout"]["flow"] == approx(120)


def test_nss_stays_that_of_the_quoted_curve():
    oil = {"fluid": {"specific_gravity": 0.9, "viscosity": "150 cSt"}, "pump.curve_basis": "water"}
    for changes in (drive() | {"duty.rated_head": "35 m"}, oil, {"pump.npshr": "5 m"}):
        assert figure(changes, "nss") == approx(5346, abs=1)


def test_a_stated_npshr_is_not_lost_at_another_speed():
    changes = drive() | {"duty.rated_head": "48 m", "pump.npshr": "6 m"}
    assert figure(changes, "npshr") == approx(2 * 3.1144, abs=1e-3)


EXAMPLE = {  # of ANSI/HI 9.6.7, second-hand
    "fluid": {"specific_gravity": 0.9, "viscosity": "120 cSt"},
    "duty": {"rated_flow": "103.15 m3/h", "rated_head": "72 m", "normal_flow": "61.9 m3/h", "runout_flow": "110 %"},
    "pump.speed": "2950 rpm",
    "pump.curve_basis": "water",
    "pump.curve": [
        {"flow": "0 m3/h", "head": "95 m"},
        {"flow": "66 m3/h", "head": "87.3 m", "npshr": "2.5 m", "efficiency": "60 %"},
        {"flow": "110 m3/h", "head": "77 m", "npshr": "4 m", "efficiency": "68 %", "power": "33.9 kW"},
        {"flow": "132 m3/h", "head": "69.7 m", "npshr": "6 m", "efficiency": "66 %", "power": "38 kW"},
    ],
}


def test_the_standards_example():
    design = checked(EXAMPLE | {"duty.rated_flow": "103.2 m3/h"}).cases[0]
    rated = design.points["rated"]
    assert (design.facts["bep_flow"], rated["head"], rated["power"]) == approx((103.2, 72.2, 36.4), abs=0.06)
    assert (rated["efficiency"], rated["npshr"]) == approx((0.502, 4), abs=0.005)
    assert design.points["normal"]["head"] == approx(0.958 * 87.3, abs=0.05)
    assert any("NPSHr" in one for one in checked(EXAMPLE).assumptions)


def test_a_drive_makes_up_for_the_viscosity():
    rated = checked(EXAMPLE | drive() | {"duty.rated_head": "77 m"}).cases[0].points["rated"]
    assert rated["head"] == approx(77) and 1.02 < rated["speed"] / 2950 < (77 / 72.2) ** 0.5


@pytest.mark.parametrize("viscosity", ["2 cSt", "3.9 cSt"])  # B is 0.995 at the second
def test_a_thin_liquid_needs_no_correction(viscosity):
    assert figure(EXAMPLE | {"fluid.viscosity": viscosity, "duty.rated_flow": "110 m3/h"}, "head") == 77


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"fluid.viscosity": "6400 cSt"}, "pump.curve"),  # B is 40.3
        ({"pump.speed": "9000 rpm"}, "pump.curve"),  # Ns is 3,127
        ({"fluid.viscosity": None}, "fluid.viscosity"),
        ({"pump.speed": None}, "pump.speed"),
    ],
)
def test_a_water_curve_that_cannot_be_corrected_passes_nothing(changes, field):
    result = checked(EXAMPLE | changes)
    for rule in ("hi-margin/minimum", "operating-range/duty-met"):
        assert (finding(result, rule).status, finding(result, rule).needs) == ("missing", [field])
    assert outcome(EXAMPLE | changes | {"duty.rated_head": "90 m"}, "operating-range/duty-met").status == "fail"


def test_a_curve_for_the_liquid_does_not_hold_for_a_thicker_one():
    def status(viscosity):
        changes = EXAMPLE | {"pump.curve_basis": "liquid"} | case(fluid={"viscosity": viscosity})
        return outcome(changes, "operating-range/viscous-head").status

    assert [status(one) for one in ("60 cSt", "130 cSt", "300 cSt")] == ["not_applicable", "not_applicable", "missing"]


def test_a_head_that_is_written_as_a_pressure_goes_with_each_liquid():
    changes = {"fluid": {"specific_gravity": 1}, "duty.rated_head": "4 bar"} | case(fluid={"specific_gravity": 0.8})
    assert outcome(changes, "operating-range/duty-met").limit == approx(0.97 * 4e5 / 800 / G)


@pytest.mark.parametrize(("flow", "runout"), [(80, 120), (110, 132)])
def test_a_share_for_runout_never_falls_with_the_flow(flow, runout):
    changes = {"duty.runout_flow": "120 %"} | case(duty={"rated_flow": f"{flow} m3/h"})
    assert figure(changes, "flow", "runout") == approx(runout)


@pytest.mark.parametrize(("head", "speed"), [("5 m", 1160), ("200 m", 1537)])
def test_a_speed_that_is_surely_outside_the_range_is_known_off_the_curve_too(head, speed):
    short = [{"flow": "90 m3/h", "head": "46 m"}, {"flow": "130 m3/h", "head": "38 m"}]
    changes = drive(80) | {"duty.rated_head": head, "pump.curve": short}
    assert figure(changes, "speed") == approx(speed)


def test_off_the_curve_the_vendor_is_asked_for_the_flow_at_its_own_speed():
    short = [{"flow": "99 m3/h", "head": "46 m"}, {"flow": "130 m3/h", "head": "38 m"}]
    found = outcome(drive(80, 125) | {"duty.rated_head": "60 m", "pump.curve": short}, "operating-range/duty-met")
    assert found.status == "missing" and "not extrapolated to 80 m³/h" in found.message


def test_with_no_header_a_stated_npsha_holds_for_any_number_of_pumps():
    changes = {"suction": {"npsha": "9 m"}, "duty.pumps_running": 1} | case(duty={"pumps_running": 2})
    assert figure(changes, "npsha") == 9


def test_a_pump_that_is_not_slowed_or_is_given_a_head_still_owes_its_duty():
    thick = {"pump.curve_basis": "water"} | case(speed="100 %", fluid={"viscosity": "500 cSt"})
    assert outcome(system(30, 5) | thick, "operating-range/duty-met").status == "fail"
    own_head = case(speed="90 %", duty={"rated_head": "60 m"})
    assert outcome(system(30, 5) | own_head, "operating-range/duty-met").status == "fail"


def test_a_curve_that_starts_beyond_the_duty_system_leaves_the_flow_unknown():
    short = [{"flow": "90 m3/h", "head": "46 m"}, {"flow": "130 m3/h", "head": "38 m"}]
    assert figure(system(25, 15) | {"pump.curve": short} | case(speed="80 %"), "flow") is None
    assert figure(system(30, 10) | {"pump.curve": short} | case(speed="80 %"), "flow") == 0  # 29.4 m at the most


def test_between_rated_flow_and_runout_the_drive_may_be_at_its_maximum():
    # At 106 %, the spike at 110 m³/h on the quoted curve is at 116.6.
    spike = {"pump.curve.2": {"flow": "100 m3/h", "head": "45 m", "npshr": "3 m"}, "duty.runout_flow": "125 m3/h"}
    changes = drive() | spike | {"pump.curve.3": {"flow": "110 m3/h", "head": "43 m", "npshr": "9 m"}}
    found = outcome(changes, "hi-margin/minimum")
    assert (found.flow, found.limit) == approx((116.6, 9 * 1.06**2 + 0.6))


def test_a_curve_for_the_liquid_needs_each_cases_viscosity():
    oil = EXAMPLE | {"pump.curve_basis": "liquid", "fluid.temperature": "60 °C"}
    colder = outcome(oil | case(fluid={"temperature": "10 °C"}), "operating-range/viscous-head")
    assert colder.status == "missing" and "fluid.viscosity" in colder.needs
    thinner = (
        oil
        | {"duty.minimum_system": {"static_head": "60 m", "friction_head": "9 m"}}
        | case(fluid={"viscosity": "5 cSt"})
    )
    assert outcome(thinner, "operating-range/viscous-head").status == "missing"


def test_what_is_taken_on_trust_is_listed():
    assert "no further than the end of the curve" in " ".join(checked({"duty.pumps_running": 2}).assumptions)
    assumed = " ".join(checked(case(suction={"minimum_level": "8 m"})).assumptions)
    assert "the rated head holds in a case" in assumed and "the stated runout holds in every case" in assumed
