"""What a verdict covers: the states, and where each output shows them."""

from pathlib import Path

import openpyxl
import pytest
from lxml import etree

from reviewer.rules.results import Remedy

from support import EXAMPLES, pump, review, run, write

LINE = (
    "Passed: cavitation, duty, range, piping. Not checked: driver (needs pump.driver_power), "
    "pressure (needs pump.mawp, suction.maximum_pressure), specification (needs a house rule)."
)
NO_CURVE = {"pump.curve": None, "pump.npshr": "3 m"}
WAIVER = {"rule": "straight-run/minimum", "reason": "Existing line.", "approved_by": "Lead process"}


@pytest.fixture(autouse=True)
def sound(empty_working_directory):
    write("p.yaml", pump())


def line(changes=None, *options):
    return run("check", write("changed.yaml", pump(changes)), *options).out.splitlines()[1].strip()


@pytest.mark.parametrize(
    ("changes", "topic", "state", "words"),
    [
        ({"pump.driver_power": "5 kW"}, "driver", "fail", "Failed: driver."),
        ({"duty.runout_flow": None}, "cavitation", "missing", "Lacks data: cavitation"),
        ({"suction.straight_run": "2 D"}, "piping", "comments", "With comments: piping."),
        ({"suction.straight_run": "2 D", "waivers": [WAIVER]}, "piping", "comments", "With comments: piping."),
        ({"pump.driver_power": "30 kW"}, "driver", "pass", "Passed: cavitation, duty, range, driver, piping."),
        ({}, "driver", "not_checked", LINE),
        ({"pump.mawp": "40 barg"}, "pressure", "not_checked", "pressure (needs suction.maximum_pressure)"),
        ({"duty.rated_head": None}, "duty", "not_checked", "duty (needs duty.rated_head or discharge)"),
        ({"suction.pipe": None, "suction.straight_run": None}, "piping", "not_checked", "piping (needs suction.pipe)"),
        ({"pump": None}, "duty", "not_checked", "Needs a pump: cavitation, duty, range, driver, pressure."),
    ],
)
def test_each_state(changes, topic, state, words):
    assert review(changes).coverage[topic] == state
    assert words in line(changes)


def test_the_fields_that_are_named_open_their_topics():
    given = {"pump.driver_power": "30 kW", "pump.mawp": "40 barg", "suction.maximum_pressure": "2 barg"}
    assert line(given).startswith("Passed: cavitation, duty, range, driver, pressure, piping. Not checked: spec")


def test_screening_accepts_a_pump_with_no_curve_and_says_how_little_that_covers():
    result = review(NO_CURVE, ["screening"])
    assert result.verdict == "accept" and result.coverage["cavitation"] == "missing"
    assert "Lacks data: cavitation, duty, range." in line(NO_CURVE, "--ruleset", "screening")
    many = run("check", EXAMPLES / "bought-pumps.csv", "--ruleset", "screening").out
    assert "Topics that lack data, with the number of pumps: cavitation (22), duty (24), range (24)." in many


@pytest.mark.parametrize(("more", "topic"), [({}, "specification"), ({"topic": "driver"}, "driver")])
def test_a_house_rule_counts_under_its_topic(more, topic):
    rule = {"require": "speed <= most", "params": {"most": "1000 rpm"}} | more
    write("house.yaml", {"name": "house", "extends": ["default"], "rules": {"slow": rule}})
    assert line({}, "--ruleset", "house.yaml").startswith(f"Failed: {topic}.")
    assert f"Topic      {topic}" in run("rules", "house/slow", "--ruleset", "house.yaml").out


@pytest.mark.parametrize("name", ["text", "markdown", "html"])
def test_each_report_has_the_line_for_each_valid_file(name):
    write("q.yaml", pump())
    write("invalid.yaml", "tag: P-9\n")
    assert run("check", "p.yaml", "--format", name).out.count(LINE) == 1
    out = run("check", ".", "--format", name).out
    assert out.count(LINE) == out.count("Passed:") == 2


def test_the_memo_has_the_line_in_place_of_the_checks_that_pass():
    run("memo", "p.yaml", "-o", "memo.md")
    text = Path("memo.md").read_text(encoding="utf-8")
    assert text.index("**ACCEPT**") < text.index(LINE) < text.index("Key figures")
    assert "Checks that pass" not in text


def test_the_tabulation_has_the_line_for_each_offer():
    tender = "compare", EXAMPLES / "tender/p-401.yaml", EXAMPLES / "tender/bids"
    offers = len(run(*tender, "--format", "json").json["reviews"])
    assert run(*tender).out.count("Not checked: ") == offers
    for name in ("tab.md", "tab.html"):
        run(*tender, "-o", name)
        assert Path(name).read_text(encoding="utf-8").count("Not checked: ") == offers
    run(*tender, "-o", "tab.xlsx")
    rows = {label: cells for label, *cells in openpyxl.load_workbook("tab.xlsx")["Tabulation"].values}
    assert sum("Not checked: " in cell for cell in rows["It covers"]) == offers


def test_many_pumps_get_a_count_and_the_flow_limits_that_are_relied_on():
    for number in range(20):
        write(f"{number}.yaml", pump({"pump.driver_power": "30 kW"}))
    write("held.yaml", pump({"tag": "P-7", "duty.runout_flow": None, "duty.flow_limit": "110 m3/h"}))
    run("memo", ".", "-o", "memo.md")
    reports = [run("check", ".", "--format", name).out for name in ("text", "markdown", "html")]
    for text in (*reports, Path("memo.md").read_text(encoding="utf-8")):
        assert "Topics not checked, with the number of pumps: driver (2), pressure (22), specification (22)." in text
        assert "A flow limit is relied on for P-7." in text


def test_the_register_has_a_column_for_each_topic():
    write("held.yaml", pump({"duty.runout_flow": None, "duty.flow_limit": "110 m3/h"}))
    write("invalid.yaml", "tag: P-9\n")
    run("check", "held.yaml", "invalid.yaml", "-o", "register.xlsx")
    headings, *rows = openpyxl.load_workbook("register.xlsx")["Register"].values
    invalid, held = (dict(zip(headings, row, strict=True)) for row in rows)
    assert (held["Cavitation"], held["Driver"]) == ("passed", "not checked (needs pump.driver_power)")
    assert "110 m³/h" in held["Relied on"] and invalid["Driver"] is None


def test_ci_formats_carry_it_and_raise_no_alert():
    def report(name):
        return run("check", "p.yaml", "--format", name)

    states = review().coverage
    assert report("json").json["reviews"][0]["coverage"] == states
    (sarif,) = report("sarif").json["runs"]
    assert sarif["properties"]["pumps"] == [{"file": "p.yaml", "tag": "P-1", "cell": None, "coverage": states}]
    assert sarif["results"] == report("gitlab").json == []
    properties = etree.fromstring(report("junit").out.encode()).iter("property")
    assert {one.get("name"): one.get("value") for one in properties} == {f"coverage.{t}": states[t] for t in states}
    assert report("github").out.startswith("Topics not checked") and "::" not in report("github").out


def test_diff_names_a_topic_whose_state_changed():
    write("new.yaml", pump({"pump.driver_power": "30 kW"}))
    assert "Driver goes from “not checked” to “passed”." in run("diff", "p.yaml", "new.yaml").out
    changed = run("diff", "p.yaml", "new.yaml", "--format", "json").json["coverage"]
    assert changed == [{"topic": "driver", "old": "not_checked", "new": "pass"}]


def test_a_remedy_gives_the_verdict_that_follows(monkeypatch):
    remedies = [
        Remedy("Raise it.", {"suction.minimum_level": "5 m"}, ["design-margin/runout"], verdict="accept_with_comments"),
        Remedy("Consider a booster."),
    ]
    monkeypatch.setattr("reviewer.remedies.solve.remedies_for", lambda *_: remedies)
    arguments = EXAMPLES / "boiler-feed.yaml", "-o", "out.md"
    for command in ("check", "memo"):
        run(command, *arguments)
        text = Path("out.md").read_text(encoding="utf-8")
        assert "Raise it. Verdict then: accept with comments." in text and text.count("Verdict then") == 1
