"""Operating points, curves, runout, BEP and Nss."""

import pytest
from pytest import approx

from physics_support import FT, case, checked, figure, outcome, refusal

UNSTATED = {"duty.runout_flow": None}


def system(static, friction):
    return {"duty.minimum_system": {"static_head": f"{static} m", "friction_head": f"{friction} m"}}


def curve(column, unit, *points):
    return [{"flow": f"{flow} m3/h", column: f"{value} {unit}"} for flow, value in points]


def nss(flow, npshr):
    """At 1450 rpm, from m³/h and m by way of gpm and ft."""
    return 1450 * (flow * 4.402868) ** 0.5 / (npshr / FT) ** 0.75


def runout(changes):
    return checked(changes).cases[-1].points.get("runout", {}).get("flow")


def test_the_points_are_those_that_are_known():
    assert list(checked(UNSTATED).cases[0].points) == ["rated"]  # not where the curve happens to stop
    points = checked({"duty.minimum_flow": "0 m3/h", "duty.normal_flow": "80 m3/h"}).cases[0].points
    flows = {name: point["flow"] for name, point in points.items()}
    assert flows == approx({"minimum": 0, "normal": 80, "rated": 100, "runout": 120})


def test_a_mass_flow_goes_through_each_case_s_density():
    changes = {"fluid": {"density": "800 kg/m3"}, "duty.rated_flow": "80 t/h"}
    design, light = checked(changes | case(fluid={"specific_gravity": 0.64})).cases
    assert (design.points["rated"]["flow"], light.points["rated"]["flow"]) == approx((100, 125))
    assert light.points["rated"]["friction_loss"] == approx(0.5 * 1.25**2)
    assert outcome(changes | {"fluid": None}, "hi-margin/minimum").status == "missing"


# The curve gives 39 m at 125 m³/h, and so does 14 + 16 × 1.25².
@pytest.mark.parametrize(
    ("changes", "flow"),
    [
        ({"duty.runout_flow": "115 %"}, 115),
        (UNSTATED | system(14, 16), 125),
        (UNSTATED | system(39, 0), 125),
        (system(14, 16), 125),
        (system(14, 16) | {"duty.runout_flow": "130 m3/h"}, 130),
        (UNSTATED | system(15.4, 10), 140),  # on the last point
        (UNSTATED | system(40, 10), 84.59625),  # below rated: 59 − 0.14 Q = 40 + 0.001 Q²
        (UNSTATED | system(60, 10), 0),
        (system(14, 16) | {"pump": None}, 120),
        (UNSTATED | system(44, 0) | {"pump.curve": curve("head", "m", (0, 40), (110, 48), (130, 40))}, 120),
    ],
)
def test_runout(changes, flow):
    assert runout(changes) == approx(flow)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        (system(5, 5), "pump.curve"),  # they would cross beyond the curve's end
        ({"duty.minimum_system.static_head": "5 m"}, "duty.minimum_system.friction_head"),
        (system(14, 16) | {"fluid": None, "duty.runout_flow": "130 t/h"}, "fluid.density"),
    ],
)
def test_runout_is_unknown_if_either_source_is(changes, field):
    assert runout(changes) is None
    for rule in ("design-margin/runout", "hi-margin/minimum"):
        found = outcome(changes, rule)
        assert (found.status, found.needs) == ("missing", [field])


@pytest.mark.parametrize(("changes", "flow"), [(system(5, 5), 140), ({"duty.minimum_system.static_head": "5 m"}, 120)])
def test_a_failure_short_of_an_unknown_runout_is_still_found(changes, flow):
    found = outcome(changes | {"suction.minimum_level": "5 m"}, "hi-margin/minimum")
    assert (found.status, found.flow) == ("fail", approx(flow))


def test_runout_below_rated_is_refused():
    assert refusal({"duty.runout_flow": "90 %"}).path == "duty.runout_flow"


@pytest.mark.parametrize(
    ("points", "stated", "rated", "at_runout"),
    [
        (((130, 6), (50, 2), (90, 2)), None, 3, 5),
        (((50, 2), (100, 0), (150, 6)), None, 4, 4.8),  # 0 is no data
        (((50, 2), (110, 5), (130, 0)), None, 4.5, None),
        (((105, 3), (125, 5)), None, None, 4.5),
        (((105, 3), (125, 5)), "2 m", 2, 4.5),
        (((100, 3), (120, 4)), "3.5 m", 3.5, 4 * 3.5 / 3),
        (((100, 3), (120, 4)), "3.15 m", 3.15, 4),
        (((100, 3), (120, 4)), "2.5 m", 3, 4),
        ((), "3 m", 3, None),
    ],
)
def test_npshr_is_interpolated_and_never_extrapolated(points, stated, rated, at_runout):
    found = checked({"pump.curve": curve("npshr", "m", *points) or None, "pump.npshr": stated}).cases[0].points
    assert (found["rated"]["npshr"], found["runout"]["npshr"]) == approx((rated, at_runout))


def test_each_column_is_read_on_its_own():
    rated = checked({"pump.curve.2.head": None}).cases[0].points["rated"]
    assert (rated["head"], rated["npshr"]) == approx((44.5, 3))


def test_a_peak_between_the_operating_points_is_found():
    found = outcome({"pump.curve.3.npshr": "8 m"}, "hi-margin/minimum")
    assert (found.status, found.flow) == ("fail", approx(110))


@pytest.mark.parametrize(
    ("npshr", "gravity", "metres"), [("39.2266 kPa", 0.8, 5), ("39.2266 kPa", 1.6, 4), ("4 mH2O", 0.8, 4)]
)
def test_npshr_as_a_pressure(npshr, gravity, metres):
    assert figure({"pump.npshr": npshr, "fluid.specific_gravity": gravity}, "npshr") == approx(metres)


def test_a_stated_npshr_that_cannot_be_converted_is_not_passed_over():
    found = outcome({"pump.npshr": "90 kPa", "fluid": None}, "api610-margin/minimum")
    assert (found.status, found.needs) == ("missing", ["fluid.density"])


def test_margins():
    found = checked().cases[0].points["runout"]
    assert (found["margin"], found["margin_ratio"], found["zero_margin_level"]) == approx((4.28, 2.07, 4.72))


@pytest.mark.parametrize(
    ("efficiencies", "stated", "bep"),
    [
        ((60, 75, 76, 70), None, 110),
        ((60, 75, 76, 70), "95 m3/h", 95),
        ((60, 76, 76, 70), None, 105),
        ((60, 70, 72, 76), None, None),
        ((76, 70, 65, 60), None, None),
    ],
)
def test_bep(efficiencies, stated, bep):
    points = curve("efficiency", "%", *zip((50, 100, 110, 140), efficiencies, strict=True))
    assert figure({"pump.curve": points, "pump.bep": stated and {"flow": stated}}, "bep_flow") == approx(bep)


def bep(flow, npshr):
    return {"flow": f"{flow} m3/h", "npshr": f"{npshr} m"}


@pytest.mark.parametrize(
    ("changes", "expected", "basis"),
    [
        ({}, nss(110, 3.3), "curve's BEP"),
        ({"pump.suction": "double"}, nss(55, 3.3), "curve's BEP"),
        ({"pump.stages": 4}, nss(110, 3.3), "curve's BEP"),
        ({"pump.bep": bep(110, 2)}, nss(110, 2), "stated BEP"),
        ({"pump.bep": bep(110, 6)}, nss(110, 3.3), "stated BEP"),
        ({"pump.bep": bep(110, 3)}, nss(110, 3), "stated BEP"),
        ({"pump.bep.flow": "100 m3/h"}, nss(100, 3), "stated BEP"),
        ({"pump.bep_max_impeller": bep(130, 3)}, nss(130, 3), "largest impeller"),
        ({"pump.bep_max_impeller": bep(110, 3.77)}, nss(110, 3.77), "largest impeller"),  # 9.5 % less
        ({"pump.bep_max_impeller": bep(109, 3.3)}, nss(110, 3.3), "curve's BEP"),  # at less flow
        ({"pump.bep_max_impeller": bep(110, 3.83)}, nss(110, 3.3), "curve's BEP"),  # 10.6 % less
        ({"pump.nss": "4000 US"}, nss(110, 3.3), "curve's BEP"),
        ({"pump.nss": "9000 US"}, 9000, "as stated"),
        ({"pump.nss": "178 SI"}, 178 * 51.645, "as stated"),
        ({"pump.nss": "10690 m3/h"}, 10690 * 0.86075, "as stated"),
        ({"pump.nss": "1400 m3/min"}, 1400 * 6.6674, "as stated"),
        ({"pump.nss": "5600 L/s"}, 5600 * 1.6332, "as stated"),
        (case(speed="60 %"), nss(110, 3.3), "curve's BEP"),
    ],
)
def test_nss(changes, expected, basis):
    facts = checked(changes).cases[-1].facts
    assert facts["nss"] == approx(expected, rel=1e-4)
    assert basis in facts["nss_basis"]


@pytest.mark.parametrize(("speed", "ratio", "exponent"), [("110 %", 1.1, 2), ("1160 rpm", 0.8, 1.5)])
def test_speed_moves_the_pump_and_the_duty(speed, ratio, exponent):
    changes = {"pump.npshr": "3.1 m", "duty.minimum_flow": "50 m3/h"} | case(speed=speed)
    moved = checked(changes).cases[1]
    points = moved.points.values()
    assert [point["flow"] for point in points] == approx([flow * ratio for flow in (50, 100, 120)])
    assert [point["npshr"] for point in points] == approx([npshr * ratio**exponent for npshr in (2, 3.1, 4)])
    assert (moved.facts["bep_flow"], moved.points["rated"]["npsha"]) == approx((110 * ratio, 9 - 0.5 * ratio**2))
    found = outcome(changes, "operating-range/duty-met")
    assert (found.actual, found.limit) == approx((45 * ratio**2, 0.97 * 45 * ratio**2))


def test_speed_leaves_a_restated_flow_alone():
    rated = checked(case(speed="125 %", duty={"rated_flow": "137.5 m3/h"})).cases[1].points["rated"]
    assert (rated["flow"], rated["npshr"]) == approx((137.5, 3.3 * 1.25**2))


def test_nor_is_that_flow_moved_when_stated_properties_are_checked():
    # With the flow moved twice, the friction of 121 m³/h would be blamed on the stated density.
    changes = {"fluid.density": "998 kg/m3", "suction.friction_loss": "2 m"}
    changes |= case(speed="110 %", duty={"rated_flow": "110 m3/h"})
    assert outcome(changes, "consistency/vapor-pressure").status == "pass"


def test_speed_moves_the_curve_but_not_the_minimum_system():
    # At 110 % the curve gives 39 × 1.21 m at 137.5 m³/h, and so does 16.94 + 16 × 1.375².
    assert runout(UNSTATED | system(16.94, 16) | case(speed="110 %")) == approx(137.5)


def test_a_speed_in_rpm_needs_the_pump_s_own():
    assert refusal({"pump.speed": None} | case(speed="1500 rpm")).path == "cases.0.speed"
