"""The suction line: friction, velocity and straight run."""

import math

import pytest
from fluids.piping import nearest_pipe
from pytest import approx

from reviewer.tables import pipes
from reviewer.units.pipe_size import NPS_OF_DN

from physics_support import NO_FRICTION, G, checked, figure, outcome, refusal
from support import review

HEAD = 2**2 / (2 * G)  # the velocity head at 2 m/s
DN100 = {"type": "reducer", "size": "DN100"}
ELBOW = {"type": "elbow_90_long"}


def line(*elements, viscosity="1 cSt", bore=0.1, **pipe):
    """At 2 m/s, so with the defaults Re is 200,000."""
    return NO_FRICTION | {
        "fluid": {"density": "1000 kg/m3", "viscosity": viscosity},
        "duty": {"rated_flow": f"{2 * math.pi / 4 * bore**2} m3/s", "runout_flow": "150 %"},
        "suction.pipe": {"inside_diameter": f"{bore} m", **pipe},
        "suction.line": list(elements),
    }


def straight(metres, **more):
    return {"type": "pipe", "length": f"{metres} m", **more}


def colebrook(reynolds, relative_roughness):
    inverse_root = 7.0
    for _ in range(50):
        inverse_root = -2 * math.log10(relative_roughness / 3.7 + 2.51 * inverse_root / reynolds)
    return inverse_root**-2


def test_laminar_flow_is_hagen_poiseuille():
    # 32 ν L v / (g D²) = 32 × 200e-6 × 10 × 2 / (9.80665 × 0.01), and it grows with the flow, not its square.
    points = checked(line(straight(10), viscosity="200 cSt")).cases[0].points
    assert points["rated"]["reynolds"] == approx(1000)
    assert [points[name]["friction_loss"] for name in points] == approx([1.30524, 1.5 * 1.30524], rel=1e-5)


def test_turbulent_flow_is_darcy_weisbach():
    # Moody's chart at Re 200,000 and ε/D 0.00045 gives f = 0.0186; 0.0186 × 500 × 0.20394 = 1.90 m.
    assert figure(line(straight(50)), "friction_loss") == approx(1.90, abs=0.01)


@pytest.mark.parametrize(("reynolds", "factor"), [(2299, 64 / 2299), (2301, colebrook(2301, 0.00045))])
def test_the_transition_counts_as_turbulent(reynolds, factor):
    assert figure(line(straight(1), viscosity=f"{2e5 / reynolds} cSt"), "friction_factor") == approx(factor)


MATERIALS = {"carbon_steel": 0.045, "stainless_steel": 0.015, "galvanized_steel": 0.15, "cast_iron": 0.26}
MATERIALS |= {"plastic": 0.0015, "copper": 0.0015}


@pytest.mark.parametrize(
    ("pipe", "millimetres"),
    [({}, 0.045), ({"material": "plastic", "roughness": "1 mm"}, 1)]
    + [({"material": name}, roughness) for name, roughness in MATERIALS.items()],
)
def test_roughness(pipe, millimetres):
    expected = colebrook(2e5, millimetres / 100) * 100 * HEAD
    assert figure(line(straight(10), **pipe), "friction_loss") == approx(expected)


# Crane's K is L/D × 0.015 in 6 in pipe. Darby fitted his constants to much the same data, so most agree.
@pytest.mark.parametrize(
    ("kind", "diameters", "share"),
    [
        ("elbow_90", 20, 1),
        ("elbow_45", 16, 1),
        ("tee_branch", 60, 1),
        ("gate_valve", 8, 1),
        ("globe_valve", 340, 1),
        ("check_valve", 100, 1),
        ("butterfly_valve", 45, 1),
        ("foot_valve", 420, 1),
        ("elbow_90_long", 14, 0.88),  # Darby's nearest welded bend has r/D 2; Crane's figure is for 1.5
        ("tee_run", 20, 0.56),  # Crane has one figure, for threaded tees; Darby's flanged tee is smoother
        ("ball_valve", 3, 1.17),  # both are next to nothing: 0.045 and 0.053
    ],
)
def test_fittings_against_crane(kind, diameters, share):
    k = figure(line({"type": kind}, bore=0.154, size="6 in"), "friction_loss") / HEAD
    assert k == approx(share * diameters * 0.015, rel=0.05)


def test_a_fitting_loses_far_more_in_laminar_flow():
    # Darby at Re 100 in 4 in pipe: 800/100 + 0.091 × (1 + 4/4^0.3) = 8.331, where Crane has 0.34.
    changes = line({"type": "elbow_90"}, viscosity="2000 cSt", size="4 in")
    assert figure(changes, "friction_loss") / HEAD == approx(8.331, abs=0.001)


@pytest.mark.parametrize(
    ("element", "metres"),
    [
        ({"type": "entrance"}, 0.5 * HEAD),
        ({"type": "entrance", "k": 0}, 0),
        ({"type": "globe_valve", "k": 0.8, "count": 3}, 2.4 * HEAD),
        ({"type": "fitting", "equivalent_length": "3 m"}, colebrook(2e5, 0.00045) * 30 * HEAD),
        ({"type": "control_valve", "loss": "9.80665 kPa"}, 1),
        ({"type": "strainer", "loss": "0.1 m", "k": 2}, 2 * HEAD),  # of two figures, the higher
        ({"type": "strainer", "loss": "0.5 m", "k": 2}, 0.5),
        (straight(5, count=2, rise="-5 m"), colebrook(2e5, 0.00045) * 100 * HEAD),  # rise does not enter
        # At the smaller end: half the bore is 16 times the velocity head.
        ({"type": "reducer", "inside_diameter": "50 mm"}, 0.5 * (1 - 0.25) * 16 * HEAD),
        ({"type": "reducer", "inside_diameter": "50 mm", "k": 0.1}, 0.1 * 16 * HEAD),
        ({"type": "reducer", "inside_diameter": "200 mm"}, (1 - 0.25) ** 2 * HEAD),
    ],
)
def test_one_element(element, metres):
    assert figure(line(element), "npsha") == approx(9 - metres)


@pytest.mark.parametrize("change", [{"type": "reducer", "k": 0}, straight(0)])
def test_k_refers_to_the_size_at_its_place(change):
    valve = {"type": "gate_valve", "k": 1}
    assert figure(line(valve, change | {"inside_diameter": "50 mm"}, valve), "friction_loss") == approx(17 * HEAD)


@pytest.mark.parametrize(
    ("changes", "field"),
    [(line({"type": kind}), "suction.line.0.loss") for kind in ("strainer", "control_valve", "fitting")]
    + [
        (line({"type": "pipe"}), "suction.line.0.length"),
        (line({"type": "reducer"}), "suction.line.0.size"),
        (line(straight(1), viscosity="TBD"), "fluid.viscosity"),
        (line({"type": "butterfly_valve"}) | {"suction.pipe": None}, "suction.pipe"),
        (NO_FRICTION, "suction.friction_loss"),
    ],
)
def test_friction_is_never_assumed(changes, field):
    found = outcome(changes | {"duty.rated_flow": "100 m3/h"}, "api610-margin/minimum")
    assert (found.status, found.needs) == ("missing", [field])


@pytest.mark.parametrize(("stated", "used", "status"), [(0.2, 1, "fail"), (2, 2, "pass")])
def test_the_higher_of_stated_and_line(stated, used, status):
    changes = {"suction.line": [{"type": "fitting", "loss": "1 m"}], "suction.friction_loss": f"{stated} m"}
    assert figure(changes, "friction_loss", "runout") == approx(used * 1.44)
    assert outcome(changes, "consistency/friction").status == status


def test_a_line_that_cannot_be_worked_out_leaves_the_stated_loss():
    changes = {"fluid": None, "suction.line": [straight(9)]}
    assert figure(changes, "friction_loss") == 0.5
    assert outcome(changes, "consistency/friction").status == "missing"


def test_unless_its_known_part_is_already_higher():
    changes = {"fluid": None, "suction.line": [straight(9), {"type": "strainer", "loss": "6 m"}]}
    assert figure(changes, "friction_loss") is None
    assert outcome(changes, "api610-margin/minimum").status == "fail"


def test_fouling_replaces_the_clean_loss_and_grows_with_flow():
    strainers = {"type": "strainer", "count": 2, "loss": "0.25 m", "fouled_loss": "2 m"}
    changes = NO_FRICTION | {"suction.line": [strainers]}
    assert figure(changes, "npsha", "runout") == approx(9 - 0.5 * 1.44)
    found = outcome(changes, "design-margin/fouled")
    assert (found.status, found.point, found.actual) == ("fail", "runout", approx(9 - 4 * 1.44))


def test_a_strainer_is_not_assumed_to_stay_clean():
    assert figure({"suction.line": [{"type": "strainer", "loss": "0.2 m"}]}, "npsha_fouled") is None


@pytest.mark.parametrize(
    ("pipe", "inches"),  # outside diameter less twice the wall, from ASME B36.10M and B36.19M
    [
        ({"size": "DN150"}, 6.065),
        ({"size": "12 in"}, 12.0),
        ({"size": "12 in", "schedule": 40}, 11.938),
        ({"size": "4 in", "schedule": "Sch 80"}, 3.826),
        ({"size": "DN200", "schedule": "10s"}, 8.329),
        ({"size": "2 in", "schedule": "XXS"}, 1.503),
        ({"size": "6 in", "inside_diameter": "5.5 in"}, 5.5),
    ],
)
def test_schedule(pipe, inches):
    assert figure({"suction.pipe": pipe}, "bore") / 0.0254 == approx(inches, abs=0.003)


def test_every_bore_is_that_of_fluids():
    made = [(dn, schedule) for dn in NPS_OF_DN for schedule in pipes.schedules(dn)]
    assert len(made) > 250
    for dn, schedule in made:
        assert pipes.bore(dn, schedule) == approx(nearest_pipe(NPS=NPS_OF_DN[dn], schedule=schedule)[1], abs=1e-6)


@pytest.mark.parametrize("pipe", [{"schedule": 45}, {"schedule": 20}, {"inside_diameter": "400 mm"}])
def test_a_pipe_that_is_not_made_is_refused(pipe):
    assert refusal({"suction.pipe": {"size": "DN150", **pipe}}).path.startswith("suction.pipe.")


@pytest.mark.parametrize(
    ("elements", "bore"),
    [
        ([ELBOW], 0.15408),
        ([straight(5), straight(0.1, size="DN100"), straight(5, size="DN200")], 0.10226),
        ([straight(5), DN100, straight(1)], 0.15408),  # ten diameters are the pump's own spool
        ([straight(5), DN100, straight(0.6), ELBOW, straight(0.41)], 0.10226),
        ([straight(5), DN100, straight(0.5), {"type": "reducer", "size": "DN80"}], 0.10226),
    ],
)
def test_velocity_and_reynolds_are_the_highest_but_for_the_spool(elements, bore):
    rated = checked({"suction.line": elements, "fluid.viscosity": "1 cSt"}).cases[0].points["rated"]
    speed = 100 / 3600 / (math.pi / 4 * bore**2)
    assert (rated["velocity"], rated["reynolds"]) == approx((speed, speed * bore / 1e-6))


def test_velocity_is_unknown_if_the_spool_may_be_long():
    assert figure({"suction.line": [straight(5), DN100, {"type": "pipe"}]}, "velocity") is None


@pytest.mark.parametrize(
    ("elements", "stated", "runs"),
    [
        ([straight(9), ELBOW, straight(0.6), straight(0.15, count=2)], None, (6, 6)),
        ([straight(9), ELBOW], None, (0, 0)),
        ([ELBOW, straight(0.6), DN100, straight(0.2)], None, (6, 2)),
        ([straight(9), {"type": "reducer", "size": "DN125"}, straight(0.25), DN100, straight(0.1)], None, (3, 1)),
        ([ELBOW, straight(0.6)], "8 D", (4, 4)),
        ([ELBOW, straight(0.6)], "0.45 m", (3, 3)),
        (None, "1.2 m", (8, None)),
    ],
)
def test_straight_run(elements, stated, runs):
    facts = checked({"suction.line": elements, "suction.straight_run": stated}).cases[0].facts
    assert (facts["straight_run"], facts["straight_run_after_reducer"]) == approx(runs)


@pytest.mark.parametrize(("pipe", "run"), [({"size": "8 in"}, 5), ({"inside_diameter": "125 mm"}, 8)])
def test_a_diameter_is_the_dn_number_or_else_the_bore(pipe, run):
    assert figure({"suction.pipe": pipe, "suction.straight_run": "1 m"}, "straight_run") == approx(run)


def test_a_fouled_loss_that_is_still_to_come_is_missing_data():
    strainer = {"type": "strainer", "loss": "0.1 m", "fouled_loss": "TBD"}
    assert review({"suction.line": [strainer, {"type": "pipe", "length": "2 m"}]}).verdict == "incomplete"
