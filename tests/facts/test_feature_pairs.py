"""Speed together with each other feature. Every figure is by hand, from the sound pump's curve:

Flow (m³/h)    0    50   100   110   140
Head (m)      55    52    45    43    35
NPSHr (m)            2     3   3.3   5.4
Efficiency (%)      60    75    76    70
"""

from functools import partial

import pytest

from support import SOUND, finding, pump, review, run, write

approx = partial(pytest.approx, rel=1e-4)

# At 1000 kg/m³, ρgQH/η is 0.00272407 kW × m³/h × m / η.
LIQUID = {"fluid": {"specific_gravity": 1, "vapor_pressure": "0.03 bara", "viscosity": "1 cP", "temperature": "20 °C"}}
DENSE = {"fluid": {"specific_gravity": 1.2}}
NO_CURVE = {"pump.curve": None, "pump.npshr": "3 m", "pump.head": "45 m"}


def figures(changes, *facts, at, case):
    """Any fact can be read from a house rule that names it."""
    rules = {fact: {"at": at, "require": f"{fact} >= 0"} for fact in facts}
    result = review(LIQUID | changes, write("figures.yaml", {"name": "figures", "rules": rules}))
    return tuple(finding(result, f"figures/{fact}", case).actual for fact in facts)


def at_speed(way, percent, changes, **other):
    """The case `other` runs at that speed, at the flow that is similar to the rated one. Gives that point too."""
    if way == "speed":
        return changes | {"cases": [{"name": "other", "speed": f"{percent} %", **other}]}, "rated"
    duty = {"rated_flow": "100 m3/h", "runout_flow": f"{percent} m3/h"}
    duty["speed_range"] = {"minimum": "50 %", "maximum": f"{percent} %"}
    return {"duty": SOUND["duty"] | duty} | changes | {"cases": [{"name": "other", **other}]}, "runout"


@pytest.fixture(params=["speed", "speed_range"])
def way(request):
    return request.param


@pytest.fixture
def faster(way):
    """Facts at 110 % speed and 110 m³/h."""

    def read(changes, *facts, **other):
        changes, point = at_speed(way, 110, changes, **other)
        return figures(changes, *facts, at=point, case="other")

    return read


# Parallel pumps. The duty system is 25 + 20 × (Q/100)² for two, and 25 + 20 × (1/2)² × (Q/100)² for one.
PAIR = {
    "duty.runout_flow": None,
    "duty.pumps_running": 2,
    "duty.minimum_system": {"static_head": "25 m", "friction_head": "10 m"},
}
DRIVE = {"duty.speed_range": {"minimum": "50 %", "maximum": "105 %"}}


@pytest.mark.parametrize(
    ("running", "shared", "flow"),
    [
        (2, "100 %", 56.64),  # at 80 %, 37.76 − 0.112 Q = 25 + 0.002 Q²
        (1, "100 %", 82.487),  # 41.6 − 0.16 Q = 25 + 0.0005 Q²
        (1, "50 %", 65.722),  # 37.76 − 0.112 Q = 25 + 0.002 × (0.5 + 0.5/4) Q²
    ],
)
def test_a_slowed_pump_meets_the_duty_system_of_those_running(running, shared, flow):
    changes = PAIR | {"duty.minimum_system.shared": shared}
    changes["cases"] = [{"name": "night", "speed": "80 %", "duty": {"pumps_running": running}}]
    assert figures(changes, "flow", at="rated", case="night") == approx((flow,))


@pytest.mark.parametrize(
    ("case", "ratio"),
    [
        ("design", 0.90095),  # 59 n² − 0.14 × 80 n = 25 + 20 × 0.8²
        ("1 of 2 running", 0.90095),  # after a trip, the other pump is held to the same duty
        ("alone", 0.79315),  # 65 n² − 0.2 × 80 n = 25 + 5 × 0.8²
    ],
)
def test_a_drive_follows_the_duty_system_of_those_running(case, ratio):
    changes = PAIR | DRIVE | {"duty.normal_flow": "80 m3/h", "cases": [{"name": "alone", "duty": {"pumps_running": 1}}]}
    assert figures(changes, "speed", at="normal", case=case) == approx((1450 * ratio,))


def test_a_trip_at_a_lower_speed_runs_out_on_the_slower_curve():
    changes = PAIR | {"cases": [{"name": "night", "speed": "80 %"}]}
    # 37.76 − 0.112 Q = 25 + 0.001 Q², and 46.293 − 0.21333 Q = 25 + 0.00025 Q²
    assert figures(changes, "flow", at="runout", case="night") == approx((70.08,))
    assert figures(changes, "rated_flow", "flow", at="runout", case="night, 1 of 2 running") == approx((56.64, 90.264))


def test_a_trip_on_a_drive_runs_out_at_the_highest_speed():
    changes = PAIR | DRIVE | {"duty.minimum_system.static_head": "35 m"}
    # At 105 %, 79.7475 − 0.28 Q = 35 + 0.00025 Q²
    assert figures(changes, "flow", "speed", at="runout", case="1 of 2 running") == approx((141.85, 1522.5))


# At 110 %, the BEP is 121 m³/h and 52.03 m, at 1595 rpm. On 200 cSt:
# B = 16.5 × √200 × 52.03^0.0625 / (121^0.375 × 1595^0.25) = 7.8258, so CQ = 0.89102 and Cη = 0.62787.
OIL = {"fluid.viscosity": "200 cSt"}


def test_viscosity_is_corrected_for_at_the_running_speed(faster):
    # 110 m³/h is 100 / CQ = 112.23 m³/h on the quoted curve, which has 75.554 % and 3.4561 m there.
    found = faster(OIL | {"pump.curve_basis": "water"}, "bep_ratio", "efficiency", "npshr")
    assert found == approx((110 / (121 * 0.89102), 0.75554 * 0.62787, 3.4561 * 1.21))


def test_whether_viscosity_matters_is_judged_at_the_highest_speed(faster):
    assert faster(OIL, "viscous_efficiency_loss") == approx((1 - 0.62787,))


# Each is less favourable than the curve, so it is the one that is used.
@pytest.mark.parametrize(
    ("field", "value", "fact", "expected"),
    [
        ("head", "44 m", "head", 44 * 1.1**2),
        ("power", "18 kW", "power", 18 * 1.1**3),
        ("efficiency", "73 %", "efficiency", 0.73),
        ("efficiency", "73 %", "power", 22.3505),  # 0.00272407 × 110 × 54.45 / 0.73
        ("shutoff_head", "53 m", "starting_head", 53 * 1.1**2),
        ("shutoff_head", "57 m", "churn_head", 57 * 1.1**2),
        ("minimum_flow", "40 m3/h", "pump_minimum_flow", 40 * 1.1),
        ("minimum_flow", "40 %", "pump_minimum_flow", 40 * 1.1),
        ("maximum_flow", "130 m3/h", "pump_maximum_flow", 130 * 1.1),
        ("npshr", "3.1 m", "npshr", 3.1 * 1.1**2),
        ("bep", {"flow": "105 m3/h"}, "bep_ratio", 110 / (105 * 1.1)),
        ("bep", {"flow": "110 m3/h", "npshr": "3 m"}, "nss", 5742.5),  # 1450 × √(110 × 4.40287) / (3 / 0.3048)^0.75
    ],
)
def test_a_stated_figure_moves_with_the_speed(faster, field, value, fact, expected):
    assert faster({f"pump.{field}": value}, fact) == approx((expected,))


def test_stated_figures_with_no_curve_at_a_lower_speed():
    changes, point = at_speed("speed", 80, NO_CURVE | {"pump.power": "17 kW"})
    found = figures(changes, "flow", "head", "power", "npshr", at=point, case="other")
    assert found == approx((80, 45 * 0.8**2, 17 * 0.8**3, 3 * 0.8**1.5))


POWER_CURVE = {"pump.curve.1.power": "13 kW", "pump.curve.2.power": "18 kW", "pump.curve.4.power": "21 kW"}


@pytest.mark.parametrize(
    ("changes", "quoted"),
    [({}, 16.3444), ({"pump.power": "18 kW"}, 18), (POWER_CURVE, 18)],  # 0.00272407 × 100 × 45 / 0.75
    ids=["calculated", "stated", "drawn"],
)
def test_power_goes_with_the_cube_of_the_speed_and_with_a_denser_case(faster, changes, quoted):
    assert faster(changes, "power") == approx((quoted * 1.1**3,))
    assert faster(changes, "power", **DENSE) == approx((quoted * 1.1**3 * 1.2,))


@pytest.mark.parametrize(
    ("other", "driver", "status"),
    [
        ({}, 26.7, "pass"),  # 20 × 1.1³ = 26.62
        ({}, 26.6, "missing"),
        (DENSE, 32, "pass"),  # 1.2 × 26.62 = 31.94
        (DENSE, 31.9, "missing"),
    ],
)
def test_the_stated_maximum_power_bounds_the_power_at_a_higher_speed(way, other, driver, status):
    heads = [{key: point[key] for key in point if key != "efficiency"} for point in SOUND["pump"]["curve"]]
    stated = {"pump.curve": heads, "pump.maximum_power": "20 kW", "pump.driver_power": f"{driver} kW"}
    result = review(LIQUID | at_speed(way, 110, stated, **other)[0], ["pump-ratings"])
    assert finding(result, "pump-ratings/driver", "other").status == status


def test_the_stated_maximum_power_is_compared_at_the_quoted_speed():
    # Rated is at 80 %, and similar to 110 m³/h: 0.00272407 × 110 × 43 / 0.76 = 16.954 kW at the quoted speed.
    # Runout is at 110 %, and takes far more, but is similar to 100 m³/h: 16.344 kW.
    duty = {"rated_flow": "88 m3/h", "rated_head": "27.52 m", "runout_flow": "110 m3/h"}
    duty["speed_range"] = {"minimum": "50 %", "maximum": "110 %"}
    result = review(LIQUID | {"duty": duty, "pump.maximum_power": "16 kW"}, ["consistency"])
    found = finding(result, "consistency/maximum-power")
    assert (found.status, found.actual, found.limit) == ("fail", approx(16.954), approx(16.8))


def test_the_casing_takes_the_highest_speed_and_the_highest_density_of_any_case(way):
    changes, _ = at_speed(way, 110, {"suction.maximum_pressure": "2 barg", "pump.mawp": "9.8 barg"})
    changes["cases"].append({"name": "dense", **DENSE})
    found = finding(review(LIQUID | changes, ["pump-ratings"]), "pump-ratings/mawp")
    assert (found.status, found.limit) == ("fail", approx(983.16))  # 200 + 1.2 × 9.80665 × 55 × 1.1² kPa


def test_an_inherited_suction_loss_grows_with_the_flow(faster):
    assert faster({}, "friction_loss", "npsha") == approx((0.605, 8.395))  # 0.5 × 1.1², from 9 m


def test_a_restated_suction_loss_is_for_the_rated_flow_of_its_case(way, faster):
    loss = {"speed": 1, "speed_range": 1.1**2}[way]  # 110 m³/h is the rated flow of the one, and runout of the other
    assert faster({}, "friction_loss", "npsha", suction={"friction_loss": "1 m"}) == approx((loss, 9 - loss))


def test_each_offer_is_moved_from_its_own_speed(way):
    changes, point = at_speed(way, 110, {"pump": None})
    write("p.yaml", pump(LIQUID | changes))
    for name, own in {"a": {}, "b": {"pump.speed": "2900 rpm", "pump.npshr": "3.1 m", "pump.power": "18 kW"}}.items():
        write(f"bids/{name}.yaml", {"tag": "P-1", "pump": pump(own)["pump"]})
    offers = run("compare", "p.yaml", "bids", "--format", "json").json["reviews"]
    points = {one["file"]: one["cases"][-1]["points"][point] for one in offers}
    found = {file: [one[name] for name in ("speed", "npshr", "power")] for file, one in points.items()}
    assert found == {
        "bids/a.yaml": approx([1450 * 1.1, 3 * 1.1**2, 16.3444 * 1.1**3]),
        "bids/b.yaml": approx([2900 * 1.1, 3.1 * 1.1**2, 18 * 1.1**3]),
    }
