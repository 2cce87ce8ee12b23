"""A case never inherits a value that it has made stale. Each design here passes, and so would its case if it did."""

import pytest
from pytest import approx

from physics_support import NO_FRICTION, NO_VESSEL, OPEN_TANK, PASSES, case, checked, figure, outcome
from support import finding

TANK = {"suction.source_pressure": "atmospheric", "suction.minimum_level": "2 m"}
OIL = TANK | {
    "fluid": {"name": "oil", "temperature": "60 °C", "specific_gravity": 0.9, "vapor_pressure": "5 kPa"},
    "fluid.viscosity": "8 cP",
}
PIPED = NO_FRICTION | {"suction.line": [{"type": "pipe", "length": "30 m"}]}
WATER = TANK | {"fluid.vapor_pressure": "2.4 kPa", "fluid.density": "998 kg/m3", "fluid.viscosity": "1 cP"}
# Pure propane has 8.36 bar at 20 °C and 12.2 at 35 °C; this has more ethane in it.
PROPANE = {
    "fluid": {"name": "propane", "temperature": "20 °C", "vapor_pressure": "10 bara"},
    "suction.source_pressure": "14 bara",
    "suction.subcooled": True,
}
STATED = NO_VESSEL | {"suction.npsha": "8.5 m"}
STATED_CURVE = NO_VESSEL | {"suction.npsha": [{"flow": f"{flow} m3/h", "npsha": "8 m"} for flow in (50, 130)]}
GAUGED = OPEN_TANK | NO_VESSEL | {"suction.gauge": {"pressure": "8.3 mH2O abs", "elevation": "0 m"}}
COLD = {"temperature": "5 °C", "vapor_pressure": "1 kPa"}
MARGIN = "api610-margin/minimum"

# The design, the case, and the field that the case must then state; or None where it now fails outright.
STALE = {
    "new liquid, vapour pressure": (
        OIL,
        {"fluid": {"name": "naphtha", "density": "700 kg/m3"}},
        "fluid.vapor_pressure",
    ),
    "new liquid, density": (OIL, {"fluid": {"name": "brine", "vapor_pressure": "5 kPa"}}, "fluid.density"),
    "new liquid, viscosity": (
        OIL | PIPED,
        {"fluid": {"name": "tar", "vapor_pressure": "5 kPa", "density": "990 kg/m3"}},
        "fluid.viscosity",
    ),
    "new built-in liquid": (OIL, {"fluid": {"name": "methanol"}}, None),
    "new concentration": (OIL, {"fluid": {"concentration": "50 %"}}, "fluid.vapor_pressure"),
    "hotter": (OIL, {"fluid": {"temperature": "150 °C"}}, "fluid.vapor_pressure"),
    "hotter, built in": (WATER, {"fluid": {"temperature": "98 °C"}}, None),
    "hotter, richer than built in": (PROPANE, {"fluid": {"temperature": "35 °C"}}, "fluid.vapor_pressure"),
    "colder, line": (OIL | PIPED, {"fluid": COLD}, "fluid.viscosity"),
    "colder, stated loss": (OIL, {"fluid": COLD}, "suction.friction_loss"),
    "thicker": (OIL, {"fluid": {"viscosity": "160 cP"}}, "suction.friction_loss"),
    "new pipe": ({}, {"suction": {"pipe": {"size": "DN50"}}}, "suction.friction_loss"),
    "new line": ({}, {"suction": {"line": [{"type": "strainer"}]}}, "suction.line.0.loss"),
    "new size, stated bore": (
        PIPED | {"suction.pipe.inside_diameter": "154 mm"},
        {"suction": {"pipe": {"size": "DN65"}}},
        None,
    ),
    "new flow, stated loss": (
        {"suction.friction_loss": "2.5 m", "duty.runout_flow": "100 %"},
        {"duty": {"rated_flow": "135 m3/h"}},
        None,
    ),
    "new flow, stated NPSHa": (STATED | NO_FRICTION, {"duty": {"rated_flow": "110 m3/h"}}, "suction.friction_loss"),
    "new flow, gauge": (GAUGED | NO_FRICTION, {"duty": {"rated_flow": "110 m3/h"}}, "suction.friction_loss"),
    "new flow, stated NPSHr": ({"pump": {"npshr": "3 m"}}, {"duty": {"rated_flow": "130 m3/h"}}, "pump.curve"),
    "placeholder, level": ({}, {"suction": {"minimum_level": "TBD"}}, "suction.minimum_level"),
    "placeholder, level that the design lacks": (STATED, {"suction": {"minimum_level": "TBD"}}, "suction.npsha"),
    "placeholder, richer than built in": (
        PROPANE,
        {"fluid": {"temperature": "35 °C", "vapor_pressure": "TBD"}},
        "fluid.vapor_pressure",
    ),
}


@pytest.mark.parametrize("name", STALE)
def test_the_false_pass_is_prevented(name):
    design, values, field = STALE[name]
    result = checked(design | case(**values))
    found = finding(result, MARGIN, "other")
    assert finding(result, MARGIN).status == "pass"
    assert found.status == ("missing" if field else "fail")
    assert field is None or field in found.needs
    assert result.verdict not in PASSES


@pytest.mark.parametrize("design", [STATED, STATED_CURVE, GAUGED], ids=["value", "curve", "gauge"])
@pytest.mark.parametrize(
    "values",
    [
        {"fluid": {"name": "methanol"}},
        {"fluid": {"temperature": "90 °C"}},
        {"suction": {"source_pressure": "0.5 bara"}},
        {"suction": {"minimum_level": "1 m"}},
        {"suction": {"friction_loss": "6 m"}},
        {"suction": {"pipe": {"size": "DN50"}}},
        {"suction": {"line": [{"type": "globe_valve"}]}},
    ],
)
def test_a_changed_system_needs_its_own_npsha(design, values):
    result = checked(design | case(**values))
    assert [finding(result, MARGIN, name).status for name in ("design", "other")] == ["pass", "missing"]


@pytest.mark.parametrize(
    ("suction", "npsha"),
    [
        ({"minimum_level": "12 m"}, 7),
        ({"minimum_level": "5 m"}, None),
        ({"minimum_level": "12 m", "npsha": "10 m"}, 10),
        ({"npsha": "TBD"}, 7),
    ],
)
def test_the_stale_npsha_is_still_a_ceiling(suction, npsha):
    assert figure({"suction.npsha": "7 m"} | case(suction=suction), "npsha") == approx(npsha)


@pytest.mark.parametrize(
    ("level", "status"), [("6 m", "pass"), ("5.9 m", "missing"), ("4.5 m", "missing"), ("4.4 m", "fail")]
)
def test_the_shortfall_of_a_stated_npsha_may_or_may_not_be_real(level, status):
    # 7 m is stated where 8.5 m is calculated; at rated flow 4 m is needed, and 0.5 m is lost.
    changes = {"suction.npsha": "7 m"} | case(suction={"minimum_level": level})
    assert outcome(changes, "api610-margin/minimum").status == status


@pytest.mark.parametrize(("reading", "npsha"), [(8.3, 8.113 - 5), (30, 18.5 - 5)])
def test_the_shortfall_of_a_dropped_gauge_is_still_taken_off(reading, npsha):
    changes = OPEN_TANK | {"suction.gauge": {"pressure": f"{reading} mH2O abs", "elevation": "0 m"}}
    assert figure(changes | case(suction={"minimum_level": "4 m"}), "npsha") == approx(npsha, abs=1e-3)


def test_a_builtin_liquid_supplies_every_property_afresh():
    facts = checked(WATER | case(fluid={"temperature": "80 °C"})).cases[1].facts
    assert (facts["vapor_pressure"], facts["density"], facts["viscosity"]) == approx((47.41, 971.8, 0.354), rel=1e-3)


@pytest.mark.parametrize(("stated", "supplied"), [(2.45, 47.41), (2.46, None)])  # 1.05 × 2.339 is 2.456
def test_but_not_if_the_stated_one_was_5_percent_richer(stated, supplied):
    changes = {"fluid.vapor_pressure": f"{stated} kPa"} | case(fluid={"temperature": "80 °C"})
    assert figure(changes, "vapor_pressure") == approx(supplied, abs=0.05)


@pytest.mark.parametrize(
    ("design", "values"),
    [
        (OIL, {"fluid": {"temperature": "80 °C", "vapor_pressure": "9 kPa"}}),  # thinner
        (OIL, {"fluid": {"viscosity": "16 cP"}}),  # no more than doubled
        (WATER, {"fluid": {"viscosity": "10 cP"}}),  # not above 10 cP
        (WATER, {"fluid": {"temperature": "5 °C"}}),  # the table replaces the viscosity
        (STATED, {"fluid": {"name": "H2O", "temperature": "68 °F"}}),  # nothing is new
        (STATED, {"suction": {"straight_run": "6 D"}}),
    ],
)
def test_what_is_not_stale_is_kept(design, values):
    changes = design | case(**values)
    assert figure(changes, "friction_loss") == 0.5
    assert outcome(changes, MARGIN).status == "pass"


@pytest.mark.parametrize(
    ("design", "values", "name", "expected"),
    [
        (OIL, {"fluid": {"density": "1200 kg/m3"}}, "density", 1200),
        ({}, {"suction": {"pipe": {"inside_diameter": "250 mm"}, "straight_run": "1 m"}}, "straight_run", 4),
        # Colebrook's equation at Re 229,000 and ε/D 0.26/154; the smooth pipe would give 0.0152.
        (
            {"suction.pipe.roughness": "0 mm", "suction.line": [{"type": "pipe", "length": "2 m"}]},
            {"suction": {"pipe": {"material": "cast_iron"}}},
            "friction_factor",
            0.0232,
        ),
    ],
)
def test_a_value_replaces_the_other_way_of_giving_it(design, values, name, expected):
    assert figure(design | case(**values), name) == approx(expected, rel=0.01)


def test_a_new_rated_flow_drops_the_rated_head():
    assert outcome(case(duty={"rated_flow": "120 m3/h"}), "operating-range/duty-met").status == "not_applicable"


def test_stated_values_stay_tied_to_their_flow():
    design = STATED | NO_FRICTION | {"suction.line": [{"type": "strainer", "loss": "1 m"}], "pump.npshr": "3.1 m"}
    design["duty.minimum_system"] = {"static_head": "14 m", "friction_head": "16 m"}
    points = checked(design | case(duty={"rated_flow": "50 m3/h"})).cases[1].points
    assert [points["rated"][name] for name in ("friction_loss", "npsha", "npshr")] == approx([0.25, 9.25, 2])
    assert points["runout"]["flow"] == approx(125)


def test_a_loss_that_a_case_restates_is_for_its_own_flow():
    assert figure(case(duty={"rated_flow": "50 m3/h"}, suction={"friction_loss": "0.5 m"}), "friction_loss") == 0.5


def test_runout_is_never_below_a_case_s_rated_flow():
    assert figure(case(duty={"rated_flow": "130 m3/h"}), "flow", "runout") == approx(130)


def test_a_transient_case_cannot_lose_its_runout():
    assert outcome(case(transient=True, duty={"runout_flow": "TBD"}), "hi-margin/minimum").status == "missing"


@pytest.mark.parametrize(
    ("suction", "depth"),
    [
        ({"minimum_level": "8.3 m"}, 0.3),
        ({"minimum_level": "12 m"}, 1),
        ({"minimum_level": "8.3 m", "intake": {"submergence": "0.9 m"}}, 0.9),
    ],
)
def test_a_lower_level_uncovers_the_intake(suction, depth):
    changes = {"suction.intake": {"diameter": "200 mm", "submergence": "1 m"}} | case(suction=suction)
    assert outcome(changes, "suction-layout/submergence").actual == approx(depth)
