"""NPSHa from the vessel, as stated and from a gauge. The sound pump's is 9 − 0.5·(Q/100)² m."""

import math

import pytest
from pytest import approx

from physics_support import NO_FRICTION, NO_VESSEL, OPEN_TANK, G, checked, figure, outcome, refusal

LOW_FLOW = {"duty.minimum_flow": "50 m3/h"}
VELOCITY_HEAD = (100 / 3600 / (math.pi / 4 * 0.15408**2)) ** 2 / (2 * G)  # 0.113 m in DN150


def npsha(changes):
    """At 50, 100 and 120 m³/h."""
    return [point["npsha"] for point in checked(changes | LOW_FLOW).cases[0].points.values()]


def curve(*points):
    return [{"flow": f"{flow} m3/h", "npsha": f"{head} m"} for flow, head in points]


def gauge(metres, elevation="0.5 m"):
    """With this pressure head."""
    return {"suction.gauge": {"pressure": f"{metres + 0.3} mH2O abs", "elevation": elevation}}


@pytest.mark.parametrize("loss", ["0.5 m", "4.903325 kPa"])
def test_calculated_has_no_velocity_head_and_friction_goes_with_flow_squared(loss):
    assert npsha(OPEN_TANK | {"suction.friction_loss": loss}) == approx([18.875, 18.5, 18.28])


def test_saturated_needs_no_property():
    assert npsha({"fluid": None}) == approx([8.875, 8.5, 8.28])


@pytest.mark.parametrize(
    ("site", "kilopascals"),
    [
        ({}, 101.325),
        ({"altitude": "2000 m"}, 79.501),  # from the tables of the 1976 standard atmosphere
        ({"altitude": "2000 m", "atmospheric_pressure": "100 kPa"}, 79.501),
        ({"altitude": "2000 m", "atmospheric_pressure": "75 kPa"}, 75),
    ],
)
@pytest.mark.parametrize(("source", "above"), [("atmospheric", 0), ("0.5 barg", 50), ("20 kPa vacuum", -20)])
def test_gauge_and_vacuum_count_from_the_lowest_atmosphere(site, kilopascals, source, above):
    changes = {"site": site, "suction.source_pressure": source}
    assert figure(changes, "source_pressure") == approx(kilopascals + above, abs=0.002)


def test_an_altitude_to_be_decided_is_not_sea_level():
    found = outcome({"site.altitude": "TBD", "suction.source_pressure": "atmospheric"}, "hi-margin/minimum")
    assert (found.status, found.needs) == ("missing", ["site.altitude"])


def test_more_vacuum_than_the_site_has_is_refused():
    assert "vacuum" in refusal({"site.altitude": "2000 m", "suction.source_pressure": "90 kPa vacuum"}).message


@pytest.mark.parametrize(
    ("vapor", "source", "subcooled", "head"),
    [
        (100, 98, None, 0),  # 2 % is rounding
        (100, 97.9, None, -2.1),
        (1, 0.9, None, 0),  # so is 0.1 m
        (1, 0.89, None, -0.11),
        (10, 30, True, 20),
        (10, 30, False, 0),
        (30, 10, False, -20),  # saying so does not hide a source that is far below
    ],
)
def test_pressure_head_near_saturation(vapor, source, subcooled, head):
    changes = OPEN_TANK | {"fluid.vapor_pressure": f"{vapor} mH2O", "suction.source_pressure": f"{source} mH2O abs"}
    changes["suction.subcooled"] = subcooled
    assert figure(changes, "pressure_head") == approx(head)
    assert outcome(changes, "consistency/boiling").status == ("fail" if head < 0 else "pass")


@pytest.mark.parametrize(
    ("stated", "changes", "expected"),
    [
        ("7 m", NO_VESSEL, [7.375, 7, 6.78]),
        ("68.64655 kPa", OPEN_TANK | NO_VESSEL, [7.375, 7, 6.78]),
        ("7 m", NO_VESSEL | NO_FRICTION, [7, 7, None]),
        ("7 m", {}, [7.375, 7, 6.78]),
        ("20 m", {}, [8.875, 8.5, 8.28]),
        ("ample", NO_VESSEL, [None, None, None]),
        ("8 m", NO_FRICTION, [8, 8, None]),
        ("20 m", NO_FRICTION, [None, None, None]),  # more than the vessel can give
        (curve((140, 5), (40, 10)), NO_VESSEL, [9.5, 7, 6]),
        (curve((80, 8), (110, 6.5)), NO_VESSEL, [8 + 0.32 - 0.125, 7, 6.5 + 0.605 - 0.72]),
        (curve((80, 8), (110, 6.5)), NO_VESSEL | NO_FRICTION, [8, 7, None]),
        (curve((130, 6)), NO_VESSEL | NO_FRICTION, [6, 6, 6]),
        (curve((40, 10), (140, 5)), {}, [8.875, 7, 6]),  # the lower, flow by flow
    ],
)
def test_stated(stated, changes, expected):
    assert npsha(changes | {"suction.npsha": stated}) == approx(expected)


@pytest.mark.parametrize("stated", [None, "20 m"])
def test_with_friction_unknown_the_static_head_is_a_ceiling(stated):
    found = outcome(NO_FRICTION | {"suction.minimum_level": "3.5 m", "suction.npsha": stated}, "api610-margin/minimum")
    assert (found.status, found.actual) == ("fail", 3.5)


def test_a_dip_in_a_stated_curve_is_found():
    found = outcome({"suction.npsha": curve((100, 8), (105, 3), (120, 8))}, "hi-margin/minimum")
    assert (found.status, found.flow) == ("fail", approx(105))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (NO_VESSEL, [6.875, 6.5, 6.28]),
        (NO_VESSEL | NO_FRICTION, [6.5, 6.5, None]),
        ({"suction.npsha": "12 m"}, [6.875, 6.5, 6.28]),
        ({"suction.gauge.pressure": "4 mH2O vacuum"}, [6.875, 6.5, 6.28]),
    ],
)
def test_gauge(changes, expected):
    assert npsha(OPEN_TANK | gauge(6) | changes) == approx([head and head + VELOCITY_HEAD for head in expected])


def test_a_gauge_above_the_calculation_is_not_used():
    assert figure(OPEN_TANK | gauge(30), "npsha") == approx(18.5)


def test_a_gauge_sits_in_the_last_pipe_size():
    reducer = {"suction.line": [{"type": "reducer", "inside_diameter": "77.04 mm"}]}
    assert figure(OPEN_TANK | gauge(6) | reducer, "npsha") == approx(6.5 + 16 * VELOCITY_HEAD)


def test_a_gauge_on_a_liquid_at_its_bubble_point_counts_from_the_source():
    changes = OPEN_TANK | gauge(14) | {"suction.subcooled": False}
    assert figure(changes, "npsha") == approx(4.5 + VELOCITY_HEAD)


@pytest.mark.parametrize("field", ["suction.gauge.elevation", "suction.pipe"])
def test_a_low_reading_that_cannot_be_used_is_not_passed_over(field):
    found = outcome(OPEN_TANK | gauge(1) | {field: None}, "api610-margin/minimum")
    assert (found.status, found.needs) == ("missing", [field])


@pytest.mark.parametrize("source", [{}, NO_VESSEL | {"suction.npsha": "8.5 m"}])
@pytest.mark.parametrize(("at", "quoted", "npshr"), [("eye", 3, 3), ("flange", 3, 5), ("flange", -0.5, 1.5)])
def test_a_can_pump_is_judged_at_the_eye(source, at, quoted, npshr):
    offer = {"pump": {"npshr": f"{quoted} m", "can": {"depth": "2 m", "npshr_at": at}}}
    rated = checked(source | offer).cases[0].points["rated"]
    assert (rated["npsha"], rated["npshr"]) == approx((10.5, npshr))


def test_zero_in_the_curve_of_a_can_pump_at_the_flange_is_a_value():
    assert figure({"pump.can": {"depth": "2 m", "npshr_at": "flange"}, "pump.curve.2.npshr": "0 m"}, "npshr") == 2


def test_the_datum_of_a_can_pump_is_not_guessed():
    found = outcome({"pump.can.depth": "5 m", "suction.minimum_level": "1 m"}, "api610-margin/minimum")
    assert (found.status, found.needs) == ("missing", ["pump.can.npshr_at"])


def test_npshr_at_the_eye_must_be_positive():
    assert refusal({"pump.can": {"depth": "2 m", "npshr_at": "flange"}, "pump.npshr": "-2 m"}).path == "pump.npshr"


def test_submergence():
    # 0.2 m at 120 m³/h: v = 1.0610 m/s, Fr = 0.7576, so 0.2 × (1 + 2.3 × 0.7576) = 0.5485 m.
    found = outcome({"suction.intake": {"diameter": "200 mm", "submergence": "0.52 m"}}, "suction-layout/submergence")
    assert (found.status, found.point, found.limit) == ("fail", "runout", approx(0.5485, abs=1e-4))
