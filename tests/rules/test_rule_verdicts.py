"""Verdicts, and exit codes under --fail-on and --allow-incomplete."""

import pytest

from support import pump, run, write

FLAGS = ["", "--fail-on=warning", "--fail-on=info", "--allow-incomplete", "--allow-incomplete --fail-on=warning"]
WAIVER = {"rule": "nss/general", "reason": "Proven in service", "approved_by": "Lead"}
NO_RUNOUT = {"duty.runout_flow": None}


@pytest.mark.parametrize(
    ("changes", "verdict", "codes"),
    [
        ({}, "accept", "00000"),
        ({"suction.pipe.size": "DN300"}, "accept", "00100"),  # too slow, which is a note
        ({"suction.straight_run": "2 D"}, "accept_with_comments", "01101"),
        ({"suction.straight_run": None}, "accept_with_comments", "01100"),
        ({"pump.nss": "12000 US", "pump.speed": "3250 rpm", "waivers": [WAIVER]}, "accept_with_comments", "00000"),
        ({"pump": None}, "enquiry", "00000"),
        ({"pump": None, "suction.straight_run": "2 D"}, "enquiry", "01101"),
        ({"pump": None, "suction.minimum_level": None}, "incomplete", "11100"),
        ({"pump": None, "suction.minimum_level": "0 m"}, "reject", "11111"),
        (NO_RUNOUT, "incomplete", "11100"),
        ({"suction.minimum_level": None}, "incomplete", "11111"),  # the margin at rated flow is unknown
        ({"pump": {"vendor": "A"}}, "incomplete", "11111"),
        (
            {"cases": [{"name": "other", "fluid": {"name": "oil"}, "suction": {"source_pressure": "0 barg"}}]},
            "incomplete",
            "11111",
        ),
        (NO_RUNOUT | {"suction.minimum_level": "4 m"}, "reject", "11111"),
        ({"suction.minimum_level": "9"}, "invalid", "22222"),
    ],
)
def test_flags_change_the_exit_code_and_never_the_verdict(changes, verdict, codes):
    path = write("p.yaml", pump(changes))
    runs = [run("check", path, "--format=json", *flags.split()) for flags in FLAGS]
    assert {ran.json["reviews"][0]["verdict"] for ran in runs} == {verdict}
    assert "".join(str(ran.code) for ran in runs) == codes


@pytest.mark.parametrize("extends", ["[]", "[protection]"])
def test_a_pump_that_no_rule_checked_never_exits_0(extends):
    write("pump-review.yaml", f"extends: {extends}")
    ran = run("check", write("p.yaml", pump()), "--format=json", "--allow-incomplete")
    assert (ran.code, ran.json["reviews"][0]["verdict"]) == (1, "incomplete")
