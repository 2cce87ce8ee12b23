"""The whole circuit against published answers and hand calculations. In the comments, x is Q / 100 m3/h."""

from functools import partial
from itertools import pairwise
from pathlib import Path

import pytest

import reviewer

from circuit_support import (
    NO_PUMP,
    PLANT,
    STATED,
    case_of,
    cases_of,
    equipment,
    flow,
    heads,
    meets,
    other,
    plant,
    reviewed,
)
from support import changed, finding, run, write

near = partial(pytest.approx, rel=2e-4)
BOOSTER = {"type": "booster", "curve": heads((0, 12), (400, 4))}  # 12 − 2x
VALVE = {"type": "control_valve", "loss": "0.3 bar"}
KV_200 = 10.19716 / 4  # 1 bar of water is 10.197 m, at 200 m3/h
DRIVE = {"duty.speed_range": {"minimum": "50 %", "maximum": "100 %"}}
LOWER = {"discharge.minimum_level": "13 m"}
PAIR = {"duty.pumps_running": 2, "discharge.line": [equipment(3), equipment(16, shared=True)]}
LOOP = {
    "suction.source_pressure": "2 barg",
    "suction.subcooled": True,
    "suction.minimum_level": None,
    "discharge.closed_loop": True,
    "discharge.level": None,
    "discharge.destination_pressure": None,
}


def line(*elements):
    return {"discharge.line": list(elements)}


def before(*elements):
    return {"suction.friction_loss": None, "suction.straight_run": None, "suction.line": list(elements)}


def unlike(*curves, **more):
    others = [{"tag": f"P-{n}", "curve": heads(*curve), **more} for n, curve in enumerate(curves, 2)]
    return {"duty.other_pumps": others}


def status(changes, rule, case="design"):
    return finding(reviewed(changes), rule, case).status


def book(density, viscosity, rated, rise, pipe, *elements):
    ends = {"suction.minimum_level": "0 m", "suction.friction_loss": "0 m", "suction.pipe": None}
    liquid = {"fluid.density": density, "fluid.viscosity": viscosity, "duty.rated_flow": rated}
    return case_of(NO_PUMP | ends | liquid | {"discharge.level": rise, "discharge.pipe": pipe} | line(*elements))


def test_crane_oil_pipeline():
    pipe = {"size": "12 in", "schedule": "30", "roughness": "0.0022 in"}
    case = book("54.64 lb/ft3", "12.5 cP", "45600 bpd", "2000 ft", pipe, {"type": "pipe", "length": "264000 ft"})
    assert case.facts["required_head"] / 0.3048 == pytest.approx(3406.5, rel=0.03)


def test_coulson_and_richardson_exchanger():
    elements = {"type": "pipe", "length": "160 m"}, {"type": "fitting", "equivalent_length": "10.4 m"}, equipment(1.5)
    pipe = {"inside_diameter": "40 mm", "roughness": "0.2 mm"}
    case = book("1000 kg/m3", "0.65 cP", "2.27 m3/h", "10 m", pipe, *elements)
    assert case.points["rated"]["hydraulic_power"] / 0.6 == pytest.approx(0.1366, rel=0.03)


def test_brasch_and_whyman_new_and_old_pipe():
    def power(roughness):
        pipe, elements = {"inside_diameter": "32 mm", "roughness": roughness}, [{"type": "pipe", "length": "278 m"}]
        case = book("1068 kg/m3", "1.06 cP", "2.35 kg/s", "52.4 m", pipe, *elements, {"type": "exit"})
        return case.points["rated"]["hydraulic_power"]

    assert power("0.0035 mm") == pytest.approx(2.594, rel=0.03)
    assert power("0.05 mm") / power("0.0035 mm") == pytest.approx(1.153, rel=0.03)


@pytest.mark.parametrize(
    ("changes", "required", "rated"),
    [
        ({}, 40, 40),  # 23 − 3 + 1 + 19
        (STATED, 40, 40),
        ({"duty.head_margin": "10 %"}, 40, 44),
        ({"duty.head_margin": "10 %", "duty.rated_head": "42 m"}, 40, 44),
        ({"duty.head_margin": "10 %", "duty.rated_head": "45 m"}, 40, 45),
        ({"discharge.destination_pressure": "2 barg"}, 60, 60),
        ({"discharge.destination_pressure": "0.6 bara"}, 36, 36),
        ({"suction.source_pressure": "saturated"}, 49, 49),  # 90 kPa less at the source
        ({"suction.minimum_level": "-2 m"}, 45, 45),
        (line(equipment(19, fouled_loss="0.25 MPa")), 46, 46),
        (line(equipment(4, count=3), {"type": "orifice", "loss": "0.2 bar"}), 35, 35),
        # In a bore of 100 mm the velocity is 3.5368 m/s, and its head 0.6378 m.
        ({"discharge.pipe": {"inside_diameter": "100 mm"}} | line(equipment(19), {"type": "exit"}), 40.6378, 40.6378),
        (before({"type": "suction_diffuser", "loss": "1 m", "fouled_loss": "2.5 m"}), 41.5, 41.5),
    ],
)
@pytest.mark.parametrize("chosen", [{}, NO_PUMP])
def test_required_and_rated_head(changes, required, rated, chosen):
    facts = case_of(changes | chosen).facts
    assert (facts["required_head"], facts["rated_head"]) == near((required, rated))


def test_hazen_williams():
    # 10.67 × 1000 × (100/3600)^1.852 / (120^1.852 × 0.15^4.871) = 20.35 m
    pipe = {"type": "pipe", "length": "1000 m", "inside_diameter": "150 mm", "c_factor": 120, "new_c_factor": 140}
    case = case_of({"fluid": {"name": "water", "temperature": "20 °C"}} | line(pipe))
    assert case.facts["required_head"] == pytest.approx(21 + 20.35, abs=0.02)
    x = flow(case, "runout") / 100
    assert 65 - 20 * x == pytest.approx(20 + x**2 + 20.35 * (x * 120 / 140) ** 1.852, abs=0.02)


@pytest.mark.parametrize(("stated", "expected"), [("38.9 m", "pass"), ("38.7 m", "fail")])  # 97 % of 40 m is 38.8 m
def test_a_stated_head_may_be_3_percent_low(stated, expected):
    assert status({"duty.rated_head": stated}, "circuit/stated-head") == expected


def test_rated_flow_as_a_share():
    share = {"duty.normal_flow": "80 m3/h", "duty.rated_flow": "125 %", "duty.minimum_flow": "50 %"}
    design, more = cases_of(share | other(duty={"normal_flow": "88 m3/h"})).values()
    assert [flow(design, name) for name in ("minimum", "normal", "rated")] == near([50, 80, 100])
    assert [flow(more, name) for name in ("minimum", "normal", "rated")] == near([55, 88, 110])
    assert more.facts["required_head"] == near(44.2)  # the losses are still those stated at 100: 20 + 20 × 1.1²


def test_the_two_systems():
    ends = {"discharge.destination_pressure": "0.5 barg", "discharge.minimum_destination_pressure": "0.2 barg"}
    case = case_of(ends | LOWER | line(equipment(14, fouled_loss="19 m")))
    assert flow(case) == near(100)  # 65 − 20x = 25 + 20x²
    assert flow(case, "runout") == near(meets(10 + 2, 15))
    assert case.points["runout"]["npsha"] == near(12 - (meets(12, 15) / 100) ** 2)


def test_high_level_runs_out_further_and_keeps_the_rated_head():
    case = case_of({"suction.maximum_level": "8 m", "duty.head_margin": "5 %"}, "high level")
    assert (case.facts["required_head"], case.facts["rated_head"]) == near((35, 42))
    assert (flow(case, "runout"), case.points["rated"]["npsha"]) == near((meets(15, 20), 16))


@pytest.mark.parametrize(("stated", "highest", "lowest"), [("25 m", 26, 20), ("15 m", 20, 16)])
def test_of_a_stated_friction_and_a_line_each_system_takes_the_worse(stated, highest, lowest):
    case = case_of({"discharge.friction_loss": stated})
    assert (flow(case), flow(case, "runout")) == near((meets(20, highest), meets(20, lowest)))


@pytest.mark.parametrize("elements", [PAIR["discharge.line"], [equipment(19, shared=True)]])
def test_a_stated_friction_that_agrees_with_a_shared_line_changes_nothing(elements):
    case = case_of(PAIR | line(*elements) | {"discharge.friction_loss": "19 m"})
    assert (case.facts["required_head"], flow(case, "runout")) == near((40, meets(20, 20)))


def test_the_margin_of_rated_flow_must_hold_where_the_pump_settles():
    # It settles at 133.6 m3/h, with 4.21 m against an NPSHr of 3.89 m. At rated flow it has 5 m against 2.83 m.
    found = finding(reviewed({"suction.minimum_level": "-3 m", "discharge.level": "-0.4 m"}), "api610-margin/minimum")
    assert (found.status, found.point, found.flow) == ("fail", "operating", near(meets(2.6, 20)))


# At 90 m3/h the pump gives 47 m, and the friction is 16.2 m: a lift of 30.8 m.
@pytest.mark.parametrize(("level", "expected"), [("33.7 m", "pass"), ("33.9 m", "fail")])
def test_the_pump_must_settle_at_90_percent_of_rated_flow(level, expected):
    assert status({"discharge.level": level}, "circuit/operating") == expected


@pytest.mark.parametrize(("crest", "expected"), [(67, "pass"), (69, "fail")])  # 65 m at shut-off, from a level of 3 m
def test_the_pump_must_fill_the_line_over_its_crest(crest, expected):
    pipes = ({"type": "pipe", "length": "70 m", "rise": f"{rise} m"} for rise in (crest, 23 - crest))
    assert status(line(*pipes, equipment(17)), "circuit/lift") == expected


def test_the_real_drop_of_a_control_valve():
    case = case_of({"duty.minimum_flow": "50 m3/h", "duty.normal_flow": "80 m3/h"} | line(equipment(19), VALVE))
    points = [case.points[name] for name in ("minimum", "normal", "rated")]
    assert [one["system_head"] for one in points] == near([28, 35.8, 43])  # 3 m at any flow
    assert [one["valve_drop"] for one in points] == near([300, 162, 50])  # 55 − 25, 49 − 32.8, 45 − 40
    assert "operating" not in case.points and flow(case, "runout") == near(meets(20, 20))


@pytest.mark.parametrize(
    ("level", "loss", "expected"),
    # The valve is left with 47 m − level − loss. It needs 7 m, or 20 % of the loss and the suction's 1 m.
    [(20.9, 19, "pass"), (21.1, 19, "fail"), (-0.1, 39, "pass"), (0.1, 39, "fail")],
)
def test_a_control_valve_needs_enough_drop(level, loss, expected):
    assert status({"discharge.level": f"{level} m"} | line(equipment(loss), VALVE), "circuit/valve") == expected


@pytest.mark.parametrize("size", [{"kv": 200}, {"cv": 231.22}])
@pytest.mark.parametrize("density", ["1019.7162 kg/m3", "700 kg/m3"])
def test_a_valve_wide_open_loses_the_same_head_on_any_liquid(size, density):
    case = case_of({"fluid.density": density} | line(equipment(19), VALVE | size))
    assert flow(case, "runout") == near(meets(20, 20 + KV_200))


def test_a_valve_too_small_for_its_allowance_takes_what_it_loses_wide_open():
    assert case_of(line(equipment(19), VALVE | {"kv": 100})).facts["required_head"] == near(40 + 10.197)


@pytest.mark.parametrize(
    ("limit", "operating", "runout"),
    [("104 m3/h", 104, 104), ("115 %", meets(20, 20), 115), ("150 m3/h", meets(20, 20), meets(10, 20))],
)
def test_a_flow_limit_caps_both_points(limit, operating, runout):
    result = reviewed(LOWER | {"duty.flow_limit": limit})
    assert (flow(result.cases[0]), flow(result.cases[0], "runout")) == near((operating, runout))
    assert any("flow_limit" in one for one in result.assumptions)


def test_a_flow_limit_is_of_the_designs_flow_and_holds_in_a_trip():
    cases = cases_of(PAIR | {"duty.flow_limit": "120 %"} | other(duty={"rated_flow": "80 m3/h"}))
    assert [flow(cases[name], "runout") for name in ("1 of 2 running", "other, 1 of 2 running")] == near([120, 120])


def test_a_flow_limit_is_the_runout_when_nothing_else_gives_one():
    assert flow(case_of({"discharge": None, "duty.flow_limit": "115 %"}), "runout") == near(115)


def test_a_flow_limit_may_fail():
    # 65 − 20x = 5 + 10x² at x = 1.6458: NPSHa 4 − 2.709 m, NPSHr 5.229 m; 10 × 164.58/3600 × 32.08 / 0.6563 = 22.35 kW.
    low = {"suction.minimum_level": "-5 m", "discharge.level": "0 m", "pump.driver_power": "20 kW"}
    result = reviewed(low | line(equipment(9)) | {"duty.flow_limit": "100 %"})
    npsh, driver = (finding(result, f"circuit/limit-{name}") for name in ("npsh", "driver"))
    assert (npsh.status, npsh.severity, driver.status) == ("fail", "warning", "fail")
    assert (npsh.actual, driver.limit) == pytest.approx((1.291 - 5.229, 22.35), rel=0.005)


@pytest.mark.parametrize(
    ("changes", "npsha", "suction"), [(before(equipment(1), BOOSTER), 21, 120), (line(BOOSTER, equipment(19)), 11, 0)]
)
def test_a_booster(changes, npsha, suction):
    case = case_of(changes | {"suction.maximum_level": "5 m"})
    assert (case.facts["required_head"], case.points["rated"]["npsha"]) == near((30, npsha))
    assert flow(case) == near(meets(20, 20, 65 + 12, 20 + 2))
    assert case.facts["highest_suction_pressure"] == near(50 + suction)
    assert case.facts["highest_line_pressure"] == near(50 + 120 + 650)


def test_a_shared_booster_passes_the_flow_of_all_the_pumps():
    cases = cases_of(PAIR | before(BOOSTER | {"shared": True}, equipment(1)))
    assert [case.points["rated"]["npsha"] for case in cases.values()] == near([11 + 8, 11 + 10])


VESSEL = {"suction.design_pressure": "3.5 barg", "suction.maximum_level": "8 m"}  # 350 + 80 kPa
DOWNHILL = {"discharge.level": "-30 m", "discharge.destination_pressure": "6 barg"}


@pytest.mark.parametrize(
    ("changes", "suction", "highest"),
    [
        (VESSEL, 430, 430 + 650),
        (VESSEL | NO_PUMP, 430, 430 + 1.2 * 400),
        (VESSEL | NO_PUMP | {"duty.head_margin": "10 %"}, 430, 430 + 1.2 * 440),
        (VESSEL | {"suction.maximum_pressure": "5 barg"}, 500, 500 + 650),
        (VESSEL | {"suction.maximum_pressure": "4 barg"}, 430, 430 + 650),
        ({"suction.maximum_level": "8 m"}, 80, 80 + 650),
        (VESSEL | PAIR | unlike([(0, 80), (250, 10)]), 430, 430 + 800),
        (VESSEL | PAIR | unlike([(0, 60), (250, 10)]), 430, 430 + 650),
        (VESSEL | PAIR | NO_PUMP | unlike([(0, 80), (250, 10)]), 430, 430 + 800),
        # The other pump and the booster in its branch give 60 + 12 m.
        (VESSEL | PAIR | unlike([(0, 60), (250, 10)], branch=[BOOSTER, equipment(3)]), 430, 430 + 720),
        # The line ends 30 m below the pump, whether or not its pipes have a rise.
        (VESSEL | DOWNHILL | line({"type": "pipe", "length": "900 m", "rise": "-30 m"}), 430, 430 + 650 + 300),
        (VESSEL | DOWNHILL | line({"type": "pipe", "length": "900 m"}), 430, 430 + 650 + 300),
        (VESSEL | {"duty.speed_range": {"minimum": "50 %", "maximum": "110 %"}}, 430, 430 + 650 * 1.21),
        (VESSEL | other(speed="110 %"), 430, 430 + 650 * 1.21),
    ],
)
def test_the_highest_pressure(changes, suction, highest):
    facts = case_of(changes).facts
    assert (facts["highest_suction_pressure"], facts["highest_line_pressure"]) == near((suction, highest))


@pytest.mark.parametrize(("field", "rule"), [("discharge.design_pressure", "design-pressure"), ("pump.mawp", "mawp")])
@pytest.mark.parametrize(("rating", "expected"), [("10.9 barg", "pass"), ("10.7 barg", "fail"), ("11.7 bara", "fail")])
def test_the_line_and_the_casing_must_hold_it(field, rule, rating, expected):
    (found,) = (one for one in reviewed(VESSEL | {field: rating}).findings if is_design(one, rule))
    assert found.status == expected  # 10.8 barg


def is_design(found, rule):
    return found.rule.endswith(f"/{rule}") and found.case == "design"


@pytest.mark.parametrize(("rating", "expected"), [("6.7 barg", "fail"), ("20 barg", "missing")])
def test_the_standing_pressure_can_fail_a_line_but_not_pass_it(rating, expected):
    assert status({"discharge.design_pressure": rating}, "circuit/design-pressure") == expected  # 30 + 650 kPa or more


@pytest.mark.parametrize(("level", "npsha"), [({}, 28), ({"suction.minimum_level": "6 m"}, 34)])
def test_a_closed_loop_has_no_static_head(level, npsha):
    case = case_of(LOOP | level)  # NPSHa is (300 − 10) / 10 − 1, and the level
    assert (case.facts["required_head"], case.points["rated"]["npsha"], flow(case)) == near((20, npsha, meets(0, 20)))


@pytest.mark.parametrize(("top", "expected"), [(19, "pass"), (21, "fail")])  # 2 barg holds up 20 m
def test_the_standing_pressure_must_cover_the_top_of_a_loop(top, expected):
    pipes = ({"type": "pipe", "length": "30 m", "rise": f"{rise} m"} for rise in (top, -top))
    assert status(LOOP | line(*pipes, equipment(19)), "circuit/loop-pressure") == expected


def test_a_controlled_differential_acts_as_static_head():
    case = case_of(LOOP | DRIVE | {"discharge.controlled_differential": "1 bar", "duty.minimum_flow": "50 %"})
    # 65n² − 20xn is 30 m at x = 1 and n = 0.85041, and 15 m at x = 0.5 and n = 0.56343.
    assert [case.points[name]["speed"] / 1450 for name in ("rated", "minimum")] == near([0.85041, 0.56343])
    assert "operating" not in case.points and flow(case, "runout") == near(meets(10, 20))


def test_the_balance_in_the_json():
    changes = line(equipment(14, name="E-1", fouled_loss="19 m"), VALVE) | {"duty.minimum_flow": "50 %"}
    path = write("p.yaml", plant(changes | {"discharge.destination_pressure": "1 barg"}))
    balance = run("check", path, "--format", "json").json["reviews"][0]["cases"][0]["balance"]
    assert [step["head"] for step in balance["rated"]] == near([0, 3, -1, 0, 53, 0, -19, -3, -23, 0])
    assert [step["pressure"] for step in balance["rated"]] == near([100, 130, 120, 120, 650, 650, 460, 430, 200, 200])
    assert [step["head"] for step in balance["minimum"]] == near([0, 3, -0.25, 0, 38, 0, -4.75, -3, -23, 0])
    assert "E-1" in balance["rated"][6]["name"] and set(balance) == {"minimum", "rated"}


@pytest.mark.parametrize(
    "changes",
    [
        STATED,
        PAIR,
        {"discharge.friction_loss": "25 m"},
        before(equipment(1, fouled_loss="2 m"), BOOSTER),
        LOOP | DRIVE | {"discharge.controlled_differential": "1 bar", "suction.minimum_level": "4 m"},
        PAIR | unlike([(0, 60), (250, 10)]),
        other(speed="90 %"),
    ],
)
def test_each_step_of_a_balance_follows_from_the_one_before(changes):
    for case in reviewed(changes).cases:
        steps = case.balance["rated"]
        assert [one.pressure + 10 * step.head for one, step in pairwise(steps)] == near(
            [step.pressure for step in steps[1:]]
        )


@pytest.mark.parametrize(
    ("values", "required", "operating"),
    [
        ({"discharge": {"level": "28 m"}}, 45, meets(25, 20)),
        ({"suction": {"minimum_level": "1 m"}}, 42, meets(22, 20)),
        ({"discharge": {"line": [equipment(9)]}}, 30, meets(20, 10)),
        ({"duty": {"rated_flow": "50 m3/h"}}, 25, meets(20, 20)),
        # Its own loss is for its own flow: 5 m at 50 m3/h is 20 m at 100.
        ({"duty": {"rated_flow": "50 m3/h"}, "discharge": {"line": [equipment(5)]}}, 25.25, meets(20, 21)),
        # 0.5 bar is 10 m of a liquid of half the density.
        (
            {"fluid": {"density": "509.8581 kg/m3"}, "discharge": {"destination_pressure": "0.5 barg"}},
            50,
            meets(30, 20),
        ),
    ],
)
def test_a_case_replaces_part_of_the_circuit(values, required, operating):
    design, case = cases_of(other(**values)).values()
    assert (design.facts["required_head"], case.facts["required_head"], flow(case)) == near((40, required, operating))


def test_a_case_with_its_own_speed():
    case = case_of(LOWER | other(speed="80 %"), "other")  # the pump is 41.6 − 16x
    assert [flow(case, name) for name in ("rated", "operating", "runout")] == near(
        [meets(20, 20, 41.6, 16), meets(20, 20, 41.6, 16), meets(10, 20, 41.6, 16)]
    )


def test_a_loss_in_a_case_with_a_speed_is_for_its_rated_flow_as_written():
    values = {"speed": "90 %", "duty": {"rated_flow": "80 m3/h"}, "discharge": {"line": [equipment(8)]}}
    assert flow(case_of(other(**values), "other")) == near(meets(20, 1 + 8 / 0.64, 65 * 0.81, 18))


def test_a_speed_too_low_to_deliver_is_rejected():
    assert status(other(speed="50 %"), "circuit/delivers", "other") == "fail"  # 16.25 m against 20 m


def test_a_drive_gives_the_rated_head_and_runs_out_at_its_top_speed():
    case = case_of({"duty.speed_range": {"minimum": "50 %", "maximum": "110 %"}, "duty.head_margin": "5 %"})
    assert case.points["rated"]["speed"] / 1450 == near(0.97227)  # 65n² − 20n = 42
    assert flow(case, "runout") == near(meets(20, 20, 65 * 1.21, 22))


@pytest.mark.parametrize(("changes", "alone"), [(PAIR, 4 + 16 / 4), (STATED | {"duty.pumps_running": 2}, 1 + 19 / 4)])
def test_like_pumps(changes, alone):
    both, one = cases_of(changes).values()
    assert (flow(both), both.facts["station_flow"]) == near((meets(20, 20), 2 * meets(20, 20)))
    assert (flow(one), one.facts["station_flow"], one.facts["rated_head"]) == near((*[meets(20, alone)] * 2, 40))


def test_a_case_with_more_pumps_scales_the_loss_in_the_main():
    assert case_of(PAIR | other(duty={"pumps_running": 3}), "other").facts["required_head"] == near(24 + 16 * 1.5**2)


# Alone, a pump gives x = 1.431, and the main is at 20 + 4x² = 28.19 m.
@pytest.mark.parametrize(("shutoff", "expected"), [("28.3 m", "pass"), ("28.1 m", "fail")])
def test_a_drooping_pump_must_open_its_check_valve(shutoff, expected):
    assert status(PAIR | {"pump.curve.0.head": shutoff}, "circuit/start") == expected


def test_a_weak_pump_that_is_held_shut_adds_nothing():
    case = case_of(line(equipment(3), equipment(16, shared=True)) | unlike([(0, 25), (100, 10)]))
    assert (flow(case), case.facts["station_flow"]) == near([meets(20, 8)] * 2)


def test_unlike_pumps_and_their_trips():
    # With no branch losses and a main of 20 + (Σx)², a head of 36 m gives x = 1.45, 0.55 and 2.
    main = {"suction.friction_loss": "0 m"} | line(equipment(9, shared=True))
    cases = cases_of(main | unlike([(0, 76), (300, 16)], [(0, 47), (200, 7)]))
    assert (flow(cases["design"]), cases["design"].facts["station_flow"]) == near((145, 400))
    # With the weaker, Σx = (112 − 2H) / 20, so H = 56 − 10Σx; its x is 0.9 below this pump's.
    together = meets(20, 1, 56, 10)
    two = cases["2 of 3 running"]
    assert (flow(two), two.facts["station_flow"]) == near(((together + 90) / 2, together))


def test_a_pump_that_another_holds_shut_is_rejected():
    # Alone, the other meets the main at 120 − 10x = 20 + 16x², x = 2.207: 97.9 m.
    result = reviewed(line(equipment(64, shared=True)) | unlike([(0, 120), (400, 80)], branch=[equipment(0)]))
    found = finding(result, "circuit/start")
    assert (result.verdict, found.status, found.limit) == ("reject", "fail", pytest.approx(97.93, abs=0.01))


def test_a_viscous_liquid_derates_the_curve_on_a_laminar_system():
    # B = 16.5 × 300^0.5 × 43^0.0625 / (110^0.375 × 1450^0.25) = 10.053, so CQ = 0.8473.
    # Poiseuille: 128 × 300e-6 × 250 × (100/3600) / (π × 9.80665 × 0.15⁴) = 17.098 m at 100 m3/h.
    oil = {"fluid.viscosity": "300 cSt", "pump.curve_basis": "water"}
    case = case_of(oil | line({"type": "pipe", "length": "250 m", "inside_diameter": "150 mm"}))
    x = flow(case) / 100
    on_water = x / 0.8473
    head = (65 - 20 * on_water) * (1 - 0.1527 * (on_water / 1.1) ** 0.75)
    assert case.facts["required_head"] == near(38.098)
    assert head == pytest.approx(20 + x**2 + 17.098 * x, abs=0.1)


def offer(name, lift):
    curve = [one | {"head": f"{float(one['head'].split()[0]) + lift} m"} for one in PLANT["pump"]["curve"]]
    pump = {"vendor": name, "speed": "1450 rpm", "curve": curve}
    return write(f"bids/{name}.yaml", {"tag": "P-1", "datasheet": "../p.yaml", "pump": pump})


def test_each_offer_meets_the_buyers_circuit():
    write("p.yaml", plant(NO_PUMP | VESSEL | {"discharge.design_pressure": "11 barg"}))
    for name, lift, holds in (("weak", -12, "pass"), ("right", 0, "pass"), ("strong", 5, "fail")):
        result = reviewer.review(offer(name, lift))
        assert flow(result.cases[0]) == near(meets(20, 20, 65 + lift))
        assert finding(result, "circuit/design-pressure").status == holds  # 430 + 650 + 10 × lift kPa
        assert finding(result, "circuit/operating").status == ("fail" if name == "weak" else "pass")
    ranking = run("compare", "p.yaml", "bids").out
    assert ranking.index("right") < min(ranking.index("weak"), ranking.index("strong"))


def test_an_offer_cannot_change_the_circuit():
    write("p.yaml", plant(NO_PUMP))
    path = offer("sly", 0)
    write(path, path.read_text(encoding="utf-8") + "discharge: {level: 5 m}\n")
    assert reviewer.review(path).verdict == "invalid"


def test_us_units():
    # 20 psi is 46.13 ft of this liquid, and 5 psi 11.53 ft: 80 − 10 + 46.13 + 2 + 30 + 11.53 = 159.66 ft.
    us = {
        "fluid.density": "62.428 lb/ft3",
        "duty.rated_flow": "440 gpm",
        "suction.minimum_level": "10 ft",
        "suction.friction_loss": "2 ft",
        "discharge.level": "80 ft",
        "discharge.destination_pressure": "20 psig",
    } | line({"type": "equipment", "loss": "30 ft"}, {"type": "control_valve", "loss": "5 psi", "cv": 440})
    assert case_of(us).facts["required_head"] == near(159.66 * 0.3048)
    text = run("check", write("p.yaml", plant(us | NO_PUMP))).out
    assert "159.7 ft" in text and not any(unit in text for unit in ("kPa", "m³/h", "(m)", "kW"))


def remedy_of(changes, words):
    """The remedy, and the review once it is applied."""
    result = reviewed(changes)
    remedy = next((one for one in result.remedies if words in one.text and one.set), None)
    assert remedy, [one.text for one in result.remedies]
    after = reviewer.review(changed(plant(changes), remedy.set))
    assert not after.problems and remedy.clears
    assert {one.status for one in after.findings if one.rule in remedy.clears} <= {"pass", "not_applicable"}
    assert errors(after) < errors(result)
    return remedy, after


def errors(result):
    return {(one.rule, one.case) for one in result.findings if (one.status, one.severity) == ("fail", "error")}


# It runs out to 133.6 m3/h, where NPSHa is 4.21 m and NPSHr 3.89 m.
RUNS_OUT = {"suction.minimum_level": "-3 m", "discharge.level": "13 m", "discharge.minimum_level": "-0.4 m"}


@pytest.mark.parametrize("form", [{}, STATED])
def test_an_orifice_is_added_to_the_plant(form):
    remedy, after = remedy_of(RUNS_OUT | form, "orifice")
    if form:
        added = float(remedy.set["discharge.friction_loss"].split()[0]) - 19
    else:
        orifice, rest = remedy.set["discharge.line"]
        assert (orifice["type"], rest) == ("orifice", equipment(19))
        added = float(orifice["loss"].split()[0])
    case, promised = after.cases[0], float(remedy.text.split()[4])
    assert (case.facts["required_head"], flow(case, "runout")) == near((36 + added, meets(2.6, 20 + added)))
    assert promised - 0.5 < flow(case, "runout") <= promised


def test_an_orifice_for_parallel_pumps_is_in_the_branch():
    pair = PAIR | line(equipment(13), equipment(6, shared=True))
    remedy, after = remedy_of(pair | {"suction.minimum_level": "-3.5 m", "discharge.level": "10 m"}, "orifice")
    added = float(remedy.set["discharge.line"][0]["loss"].split()[0])
    assert flow(after.cases[1], "runout") == near(meets(13.5, 14 + 6 / 4 + added))


def test_a_control_valve_can_hold_the_flow_instead():
    remedy, after = remedy_of(RUNS_OUT | line(equipment(19), VALVE), "Hold the flow")
    assert f"{flow(after.cases[0], 'runout'):g} m3/h" == remedy.set["duty.flow_limit"]


@pytest.mark.parametrize("pipe", [{"size": "DN100"}, {"size": "DN100", "inside_diameter": "102.3 mm"}])
def test_a_larger_discharge_pipe(pipe):
    # 200 m of DN100 loses 20 m at rated flow, where the pump has 10 m to give. DN125 loses 6.4 m, and DN150 2.5 m.
    narrow = {"discharge.pipe": pipe} | line({"type": "pipe", "length": "200 m"}, equipment(14))
    remedy, after = remedy_of(narrow, "discharge")
    assert "circuit/operating" in remedy.clears
    lost = {"DN125": 6.4, "DN150": 2.5}[remedy.set["discharge.pipe.size"]]
    assert after.cases[0].facts["required_head"] == pytest.approx(35 + lost, abs=0.2)


def test_a_larger_pipe_that_makes_the_pump_oversize_is_advice():
    # 400 m of DN100 loses 40 m, and the pump has 24 m to give. In a larger pipe it has far too much.
    plant = changed(PLANT, {"discharge.pipe.size": "DN100"} | line({"type": "pipe", "length": "400 m"}))
    (advice,) = (one for one in reviewer.review(plant).remedies if "discharge pipe" in one.text)
    assert advice.set is None and "pump-ratings/oversize" in advice.text


def test_a_higher_level_lowers_the_head_too():
    remedy, after = remedy_of(RUNS_OUT, "Raise the minimum level")
    level = float(remedy.set["suction.minimum_level"].split()[0])
    assert flow(after.cases[0], "runout") == near(meets(-0.4 - level, 20))


def rows(text, label):
    """The cells after the first, in each row of a Markdown table that has this label."""
    table = ([cell.strip(" *\u00a0\u2003") for cell in row.split("|")[1:-1]] for row in text.splitlines())
    return [row[1:] for row in table if row and label in row[0]]


DOCUMENTED = VESSEL | {"duty.head_margin": "10 %"} | LOWER | line(equipment(14, name="E-1", fouled_loss="19 m"))


@pytest.mark.parametrize(
    ("command", "written"), [(("memo", "-o", "m.md"), "m.md"), (("enquiry", "-o", "e"), "e/P-1-enquiry.md")]
)
def test_the_documents_carry_the_calculation(command, written):
    assert run(command[0], write("p.yaml", plant(DOCUMENTED | NO_PUMP)), *command[1:]).code == 0
    text = Path(written).read_text(encoding="utf-8")
    assert ["−190.0", "−19.00"] in rows(text, "E-1")
    assert rows(text, "Highest system")[0][::4] == ["20.00", "40.00"]  # at no flow, and at rated flow
    assert rows(text, "Lowest system")[0][::4] == ["10.00", "25.00"]
    assert "44.00 m" in text and "958.0" in text and "120 %" in text  # 430 + 1.2 × 440 kPa


def test_the_memo_tabulates_the_crossings():
    run("memo", write("p.yaml", plant(PAIR | LOWER)), "-o", "m.md")
    text = Path("m.md").read_text(encoding="utf-8")
    assert ["108", "216", "43.38", "123", "246", "40.36"] in rows(text, "design")  # 20 + 20x², and 10 + 20x²
    assert ["143", "143", "36.38", "165", "165", "31.91"] in rows(text, "1 of 2 running")  # 8x²
