"""`if_missing`, and the ruleset that it makes possible."""

import pytest

import reviewer

from support import changed, finding, review, run, write

LISTED = {"tag": "P-1", "duty": {"rated_flow": "100 m3/h"}, "suction": {"npsha": "9 m"}, "pump": {"npshr": "3 m"}}
OPEN_TANK = {"source_pressure": "3 bara", "minimum_level": "1 m", "friction_loss": "0.5 m"}
RULE = {"title": "Driver", "severity": "error", "if_missing": "warning"}
RULE |= {"require": "driver_power >= least", "params": {"least": "5 kW"}}


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "accept"),
        ({"suction.npsha": "3.59 m"}, "reject"),
        ({"suction.npsha": "3.6 m"}, "accept_with_comments"),
        ({"suction.npsha": "4.1 m"}, "accept"),  # 1.37 × NPSHr
        ({"suction.npsha": "9 m", "pump.npshr": "7 m"}, "accept_with_comments"),  # 1.29 × NPSHr
        ({"suction.npsha": None}, "incomplete"),
        ({"pump.npshr": "TBD", "pump.vendor": "A"}, "incomplete"),
        ({"pump.nss": "14000 US"}, "accept_with_comments"),
        ({"pump.bep.flow": "200 m3/h"}, "accept"),
        ({"fluid": {"name": "water", "temperature": "120 °C"}, "suction": OPEN_TANK}, "incomplete"),
    ],
)
def test_a_pump_with_no_curve(changes, verdict):
    assert reviewer.review(changed(LISTED, changes), ["screening"]).verdict == verdict


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"suction.minimum_level": "5.5 m"}, "design-margin/runout"),  # 4.78 m against 1.2 × 4.0 m
        ({"duty.rated_head": "60 m"}, "operating-range/duty-met"),
        ({"suction.source_pressure": "0.01 bara"}, "consistency/boiling"),
    ],
)
def test_what_can_be_checked_and_fails_is_an_error(changes, rule):
    result = review(changes, ["screening"])
    assert (result.verdict, finding(result, rule).status, finding(result, rule).severity) == ("reject", "fail", "error")


def test_an_accept_says_what_was_left_unchecked():
    ran = run("check", write("p.yaml", LISTED), "--ruleset", "screening")
    assert ran.code == 0 and ran.out.count("Left unchecked by screening") == 1 and "runout" in ran.out
    assert run("check", "p.yaml").code == 1


def test_if_missing_weighs_the_lack_and_not_the_failure():
    rules = [write("house.yaml", {"name": "house", "rules": {"driver": RULE}})]
    lacking, failing = review({}, rules), review({"pump.driver_power": "2 kW"}, rules)
    assert finding(lacking, "house/driver").severity == "warning"
    assert (finding(failing, "house/driver").severity, failing.verdict) == ("error", "reject")


def test_if_missing_can_be_set_for_an_inherited_rule():
    settings = {"straight-run/minimum": {"if_missing": "error"}}
    rules = [write("house.yaml", {"name": "house", "extends": ["default"], "settings": settings})]
    assert review({"suction.straight_run": None}, rules).verdict == "incomplete"
    assert review({"suction.straight_run": None}).verdict == "accept_with_comments"
