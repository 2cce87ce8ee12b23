"""Unsound pumps that must not be accepted, sound ones that must, and remedies with side effects.

Each file says at its top what the right result is, and why.
"""

from pathlib import Path

import pytest
import yaml
from pytest import approx

import reviewer

from support import changed, finding, pump, review, run, write

HERE = Path(__file__).parent
COMMENTS = "accept_with_comments"
# The file, its verdict, a topic and its state, and the finding that gives them: its rule, its case and a figure.
# fmt: off
UNSOUND = [
    ("case-colder-keeps-density", "incomplete", "driver", "missing", "pump-ratings/driver-open", "refrigerated", None),
    ("case-static-no-flow", "reject", "duty", "fail", "operating-range/delivers", "low mains", 60),
    ("case-viscosity-keeps-system-friction", "incomplete", "duty", "missing", "operating-range/duty-met", "winter",
     None),
    ("casing-below-suction-pressure", "reject", "pressure", "fail", "pump-ratings/mawp", "design", None),
    ("casing-below-suction-pressure", "reject", "pressure", "fail", "pump-ratings/flange", "design", None),
    ("driver-unknown-at-runout", "incomplete", "driver", "missing", "pump-ratings/driver-open", "design", None),
    ("flat-curve-fifth-of-flow", "reject", "duty", "fail", "operating-range/reaches", "design", 19.6),
    ("intake-two-centimetres", "reject", "cavitation", "fail", "suction-layout/vortex", "design", 0.02),
    ("nfpa20-peak-power", "reject", "driver", "fail", "nfpa20/peak-power", "design", 90),
    ("nfpa20-suction-lift", "reject", "cavitation", "fail", "nfpa20/flooded", "design", -19.6),
    ("parallel-second-pump-cannot-start", "reject", "duty", "fail", "circuit/start", "design", 44.5),
    ("parallel-stated-runout", "incomplete", "cavitation", "missing", "operating-range/fewer-pumps", "1 of 4 running",
     None),
    ("parallel-stated-runout", "incomplete", "driver", "missing", "operating-range/fewer-pumps-driver",
     "1 of 4 running", None),
    ("power-quoted-for-water", "reject", "driver", "fail", "pump-ratings/driver", "design", 22),
    ("rated-at-tenth-of-bep", "reject", "range", "fail", "operating-range/far-from-bep", "design", None),
    ("sparse-head-curve", "incomplete", "cavitation", "missing", "design-margin/runout", "design", None),
    ("transient-no-flow", COMMENTS, "duty", "comments", "operating-range/upset-flow", "on generator", None),
    ("transient-overloads-motor", "reject", "driver", "fail", "pump-ratings/driver-trip", "water run", 12.65),
    ("vfd-ignores-stated-figures", "reject", "duty", "fail", "operating-range/duty-met", "design", 40),
    ("vfd-ignores-stated-figures", "reject", "driver", "fail", "pump-ratings/driver", "design", 22),
    ("viscous-no-head-curve", "incomplete", "duty", "missing", "operating-range/viscous-head", "design", None),
]
# The file, its ruleset and verdict, a topic that passes, and a rule that passes in a case.
SOUND = [
    ("api610-reflux", "default", COMMENTS, "driver", "design-margin/runout", "design"),
    ("api610-reflux", "api610", COMMENTS, "specification", "design-margin/runout", "design"),
    ("cold-water-subcooled", "default", "accept", "cavitation", "consistency/subcooling", "design"),
    ("colder-case-vapour-pressure", "default", "accept", "cavitation", "hi-margin/minimum", "cold"),
    ("sewage", "default", "accept", "cavitation", "hi-margin/minimum", "design"),
    ("staged-vfd-pumps", "default", COMMENTS, "cavitation", "design-margin/runout", "1 of 3 running"),
    ("vfd-minimum-flow", "default", "accept", "range", "operating-range/minimum-flow", "design"),
]
# fmt: on
SYSTEM = {"duty.runout_flow": None, "duty.minimum_system": {"static_head": "35 m", "friction_head": "8 m"}}
LINE = [{"type": "strainer", "loss": "0.5 m"}, {"type": "pipe", "length": "2 m"}]
STRAINER = {"suction.friction_loss": None, "suction.line": LINE}


def data(name, changes=None):
    return changed(yaml.safe_load((HERE / f"{name}.yaml").read_bytes()), changes or {})


def reviewed(name, changes=None):
    return reviewer.review(data(name, changes), "nfpa20" if "nfpa20" in name else None)


def proved(result):
    return [remedy for remedy in result.remedies if remedy.set]


def test_every_file_is_tested():
    assert {path.stem for path in HERE.glob("no-alarm/*")} == {row[0] for row in SOUND}
    assert {path.stem for path in HERE.glob("unsound/*")} == {row[0] for row in UNSOUND} | {"can-on-horizontal-pump"}


@pytest.mark.parametrize(("name", "verdict", "topic", "state", "rule", "case", "actual"), UNSOUND)
def test_an_unsound_pump(name, verdict, topic, state, rule, case, actual):
    result = reviewed(f"unsound/{name}")
    found = finding(result, rule, case)
    assert (result.verdict, result.coverage[topic]) == (verdict, state)
    assert found.status == ("missing" if state == "missing" else "fail")
    assert found.severity == ("warning" if state == "comments" else "error")
    assert actual is None or found.actual == approx(actual, rel=0.005)


def test_a_can_on_a_horizontal_pump_is_invalid():
    result = reviewed("unsound/can-on-horizontal-pump")
    assert (result.verdict, result.coverage) == ("invalid", {})
    assert "Type OH2 has no can" in str(result.problems[0])


@pytest.mark.parametrize("changes", [{}, {"pump.curve_basis": "water"}], ids=["no basis", "water"])
@pytest.mark.parametrize("topic", ["duty", "driver"])
def test_figures_on_water_answer_nothing_for_a_viscous_oil(topic, changes):
    assert reviewed("unsound/viscous-no-head-curve", changes).coverage[topic] in ("missing", "fail")


def test_runout_is_no_more_than_the_pump_can_reach():
    assert reviewed("unsound/flat-curve-fifth-of-flow").cases[0].points["runout"]["flow"] == approx(19.6, abs=0.05)


@pytest.mark.parametrize(("name", "ruleset", "verdict", "topic", "rule", "case"), SOUND)
def test_a_sound_pump(name, ruleset, verdict, topic, rule, case):
    result = reviewer.review(data(f"no-alarm/{name}"), ruleset)
    assert (result.verdict, result.coverage[topic], finding(result, rule, case).status) == (verdict, "pass", "pass")


def test_what_is_taken_for_granted_of_water_is_listed():
    assert "cold water is below its bubble point" in reviewed("no-alarm/cold-water-subcooled").assumptions
    assert "'sewage' is water" in reviewed("no-alarm/sewage").assumptions


@pytest.mark.parametrize("name", ["wastewater", "storm water", "condenser water", "cooling water", "process water"])
def test_other_names_for_water(name):
    result = reviewed("no-alarm/sewage", {"fluid.name": name})
    assert (result.verdict, result.cases[0].facts["density"]) == ("accept", approx(998.2, abs=0.1))


def test_30_percent_pg_is_a_glycol():
    short, full = (
        review({"fluid": {"temperature": "20 °C"} | fluid}).cases[0].facts
        for fluid in ({"name": "30% PG"}, {"name": "propylene glycol", "concentration": "30 %"})
    )
    assert short == full and short["density"] == approx(1024, abs=5)


@pytest.mark.parametrize(("loss", "is_doubted"), [("0.5 m", False), ("1 m", True)])
def test_other_figures_show_that_a_point_is_the_decimal_sign(loss, is_doubted):
    result = review({"duty.rated_flow": "96.408 m3/h", "suction.friction_loss": loss, "pump": None})
    assert result.cases[0].points["rated"]["flow"] == approx(96.408)
    assert any("96.408" in str(notice) for notice in result.notices) == is_doubted


@pytest.mark.parametrize(("listed", "notes"), [([], 3), (["low_npsh_alarm"], 0), (["minimum_flow_recycle"], 0)])
def test_naming_one_safeguard_raises_no_note_about_the_others(listed, notes):
    found = review(STRAINER | {"protection": listed}).findings
    assert sum(one.rule.startswith("protection/") and one.status == "fail" for one in found) == notes


@pytest.mark.parametrize(("level", "status"), [("29.5 m", "pass"), ("9 m", "missing")])
def test_29_m_of_npsha_outlasts_any_dirty_strainer(level, status):
    # A strainer that loses 1 bar takes 10.2 m.
    result = review(STRAINER | {"suction.minimum_level": level})
    assert finding(result, "design-margin/degraded").status == status
    assert status == "missing" or (result.verdict, result.coverage["cavitation"]) == ("accept", "pass")


def test_a_fire_pump_gets_a_note_that_names_its_ruleset():
    result = review({"service": "fire"})
    note = finding(result, "consistency/ruleset")
    assert (result.verdict, note.status, note.severity) == ("accept", "fail", "info")
    assert "nfpa20" in run("check", write("p.yaml", pump({"service": "fire"}))).out
    assert "consistency/ruleset" not in {one.rule for one in review({"service": "fire"}, "nfpa20").findings}


@pytest.mark.parametrize(("ruleset", "severity"), [("default", "error"), ("hi", "warning"), ("nfpa20", "warning")])
def test_the_nss_cap_is_a_warning_outside_process_rules(ruleset, severity):
    found = finding(review({"pump.nss": "14000 US"}, ruleset), "nss/general")
    assert (found.status, found.severity) == ("fail", severity)


def test_a_cases_level_moves_the_static_head():
    # 5 m lower, the system asks 35 + 5 + 8 = 48 m at rated flow, and the pump gives 45 m.
    low = [{"name": "low", "suction": {"minimum_level": "9 m"}}]
    result = review(SYSTEM | {"suction.minimum_level": "14 m", "cases": low})
    assert [case.facts["static_head"] for case in result.cases] == approx([35, 40])
    assert result.cases[1].facts["rated_head"] == approx(48)
    assert (result.verdict, finding(result, "operating-range/duty-met", "low").status) == ("reject", "fail")


@pytest.mark.parametrize(("system", "state"), [({}, "missing"), (SYSTEM, "fail")], ids=["no system", "a system"])
def test_more_pumps_in_a_case_need_more_head(system, state):
    # With the system, two pumps at rated flow need 35 + 8 × 2² = 67 m.
    result = review(system | {"duty.pumps_running": 1, "cases": [{"name": "two", "duty": {"pumps_running": 2}}]})
    assert (result.coverage["duty"], finding(result, "operating-range/duty-met", "two").status) == (state, state)


def test_a_power_with_no_basis_is_taken_to_be_for_water():
    result = reviewed("unsound/power-quoted-for-water", {"pump.quoted_for": None})
    assert (result.verdict, result.coverage["driver"]) == ("reject", "fail")
    assert finding(result, "pump-ratings/driver").limit == approx(20.32 * 1.13, abs=0.05)
    assert "the vendor's power is for water" in result.assumptions


def test_a_power_that_is_for_the_liquid_is_not_raised():
    result = reviewed("unsound/power-quoted-for-water", {"pump.quoted_for.density": "1130 kg/m3"})
    assert (result.verdict, finding(result, "pump-ratings/driver").limit) == ("accept", approx(20.32))


@pytest.mark.parametrize(
    ("name", "fix", "advice"),
    [
        ("level-keeps-runout", "Lower the pump by 2.3 m", "raise the minimum level"),
        ("overpressures-casing", "Cool the liquid", "raise the vessel's pressure"),
    ],
)
def test_a_remedy_with_a_side_effect_is_only_advice(name, fix, advice):
    result = reviewed(f"side-effects/{name}")
    assert (result.verdict, result.coverage["cavitation"]) == ("reject", "fail")
    assert finding(result, "design-margin/runout").status == "fail"
    assert any(remedy.text.startswith(fix) for remedy in proved(result))
    assert [(remedy.set, remedy.verdict) for remedy in result.remedies if advice in remedy.text.lower()] == [
        (None, None)
    ]


@pytest.mark.parametrize(
    ("changes", "verdicts"),
    [({}, {"accept", COMMENTS}), ({"pump.mawp": "2 barg", "suction.maximum_pressure": "2 barg"}, {"reject"})],
    ids=["nothing else fails", "the casing fails too"],
)
def test_a_remedy_says_what_the_verdict_would_be(changes, verdicts):
    sheet = pump({"suction.minimum_level": "4.5 m"} | changes)
    remedies = [remedy for remedy in proved(reviewer.review(sheet)) if "design-margin/runout" in remedy.clears]
    assert remedies and {remedy.verdict for remedy in remedies} <= verdicts
    for remedy in remedies:
        assert reviewer.review(changed(sheet, remedy.set)).verdict == remedy.verdict


def test_a_remedy_that_leaves_its_topic_failing_is_no_fix():
    # NPSHa is 4 m at rated flow against 3 m + 1 m, and a centimetre less fails there. Less runout cannot mend that.
    sheet = pump({"suction.minimum_level": "4.49 m"})
    remedies = proved(reviewer.review(sheet))
    assert remedies and not any("Limit the flow" in remedy.text for remedy in remedies)
    for remedy in remedies:
        assert reviewer.review(changed(sheet, remedy.set)).coverage["cavitation"] != "fail"


def test_a_strainer_with_no_fouled_loss_does_not_hide_raising_the_level():
    result = review(SYSTEM | STRAINER | {"suction.minimum_level": "3.5 m"})
    assert finding(result, "design-margin/degraded").status == "fail"
    assert any(remedy.text.startswith("Raise the minimum level") for remedy in proved(result))
