"""Keys, scalars and syntax as people type them."""

import datetime
import json
from pathlib import Path

import pytest

import reviewer

from input_samples import LEAST, data_of, problem_of, problems_of, value_of
from support import finding, pump, review, run, write

WAIVER = "waivers:\n  - rule: suction-velocity/maximum\n    reason: Old line\n    approved_by: Lead\n    expires: "


def test_keys_and_choices_ignore_case_and_separators():
    data = data_of(
        "TAG: P-1\nService: Boiler Feedwater\nDuty: {Rated Flow: 36 m3/h, rated-head: 45 m}\n"
        "fluid: {vapour_pressure: 2 kPa}\nPump: {NPSHr: 3 m}\nprotection: [Dry-Run Trip]\nx-Ours: {a: 1, A: 2}\n"
    )
    assert (data.service, data.protection) == ("boiler_feedwater", ["dry_run_trip"])
    values = (data.duty.rated_flow, data.duty.rated_head, data.fluid.vapor_pressure, data.pump.npshr)
    assert [quantity.value for quantity in values] == pytest.approx([0.01, 45, 2000, 3])


def test_a_proposal_is_read_as_freely():
    write("p.yaml", LEAST)
    offer = data_of("Tag: P-1\nDatasheet: p.yaml\nPUMP:\n  Vendor: NO\n  NPSHr: 3,5 M\n  Speed: TBD\n", "o.yaml").pump
    assert (offer.vendor, offer.npshr.value, offer.speed) == ("NO", 3.5, None)


def test_a_ruleset_is_read_as_freely():
    rule = "  high:\n    Severity: Warning\n    At: RATED\n    Require: npsha >= least\n    Params:\n      least: 8,6 M"
    high = finding(review(rulesets=write("r.yaml", f"Name: 010\nRules:\n{rule}")), "010/high")
    assert (high.status, high.severity, high.limit) == ("fail", "warning", pytest.approx(8.6))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("name: a\nName: b\n", "lines 1 and 2"),
        ("name: a\n---\nname: b\n", "2 YAML documents"),
        ("name: a\nrules:\n\tr: {}\n", "tab"),
        ("", "empty"),
        ("name: a\nrules:\n  r: {require: speed < n, params: {n: 1,5 rpm}}\n", "splits '1,5 rpm'"),
        ("name: a\nrules:\n  r: {require: speed < n, params: {n: 1e999 rpm}}\n", "not a number"),
        ("name: a\nrules:\n  r: {require: speed < n, params: {n: TBD}}\n", "needs a value"),
        ("name: a\nrules:\n  r: {require: margin_ratio > n, at: rated, params: {n: .nan}}\n", "r.yaml:3"),
    ],
)
def test_a_faulty_ruleset_names_its_cause(text, cause):
    ran = run("check", write("p.yaml", pump()), "--ruleset", write("r.yaml", text))
    assert ran.code == 2
    assert cause in ran.err


@pytest.mark.parametrize("text", ["0100", "1.10", "NO", "2:1", "1e3", "0x1F", "1_000", "2026-03-02", "03/04/2026"])
def test_text_stays_that_very_text(text):
    data = data_of(f"tag: {text}\nduty: {{rated_flow: 1 m3/h}}\ndocument:\n  revision: {text}\n  date: {text}\n")
    assert (data.tag, data.document.revision, data.document.date) == (text, text, text)


def test_a_json_number_stays_that_very_text():
    assert data_of('{"tag": 1.10, "duty": {"rated_flow": "1 m3/h"}}', "p.json").tag == "1.10"


@pytest.mark.parametrize(("text", "truth"), [("yes", True), ("TRUE", True), ("No", False), ('"false"', False)])
def test_truth_values(text, truth):
    assert data_of(f"{LEAST}critical: {text}\n").critical is truth


@pytest.mark.parametrize(
    "text", ["2026-03-22", "22 March 2026", "Mar 22nd, 2026", "22.03.2026", "3/22/2026", "2026-03-22T00:00:00"]
)
def test_dates(text):
    assert data_of(LEAST + WAIVER + text).waivers[0].expires == datetime.date(2026, 3, 22)


@pytest.mark.parametrize(
    ("text", "cause"), [("03/04/2026", "2026-03-04 or 2026-04-03"), ("30 February 2026", "not a date")]
)
def test_a_doubtful_date_is_refused(text, cause):
    assert cause in problem_of(LEAST + WAIVER + text).message


@pytest.mark.parametrize("text", ["", "null", "~", "-", "- # later", "n/a", "N/A", "TBD", "TBA", "by vendor", "HOLD"])
def test_a_placeholder_is_unknown_and_not_zero(text):
    suction = f"suction:\n  friction_loss: {text}\n  source_pressure: saturated\n  minimum_level: 9 m\n"
    result = reviewer.review(write("p.yaml", f"{LEAST}{suction}pump: {{npshr: 3 m}}\n"))
    assert (result.verdict, result.cases[0].points["rated"]["npsha"]) == ("incomplete", None)


def test_a_lone_dash_in_braces_is_unknown_and_in_text_is_text():
    data = data_of(f"{LEAST}pump: {{npshr: - , speed: -}}\nnotes: |\n  Seal: -\n")
    assert (data.pump.npshr, data.pump.speed, data.notes) == (None, None, "Seal: -")


def test_no_break_spaces_indent_like_spaces():
    assert data_of(f"{LEAST}pump:\n\u00a0\u00a0npshr:\u00a03 m\n").pump.npshr.value == 3


def test_anchors_and_merges():
    text = "x-low: &low {Minimum Level: 1 m, friction_loss: 2 m}\nsuction:\n  <<: *low\n  minimum_level: 4 m\n"
    data = data_of(f"{LEAST}{text}cases:\n  - {{name: low, suction: *low}}\n")
    read = (data.suction.minimum_level, data.suction.friction_loss, data.cases[0].suction.minimum_level)
    assert [quantity.value for quantity in read] == [4, 2, 1]


@pytest.mark.parametrize("field", ["suction.minimum_level", "fluid.specific_gravity", "pump.stages"])
@pytest.mark.parametrize("text", [".nan", "NaN", ".inf", "inf m", "nan m", "1e999", "1e999 m", "true"])
def test_what_is_not_a_finite_number_is_refused(field, text):
    section, key = field.split(".")
    assert problem_of(f"{LEAST}{section}:\n  {key}: {text}\n").path == field


def test_python_and_json_cannot_slip_in_a_nan():
    data = pump({"fluid.specific_gravity": float("nan")})
    for problems in (reviewer.review(data).problems, problems_of(json.dumps(data), "p.json")):
        assert [problem.path for problem in problems] == ["fluid.specific_gravity"]


def test_two_spellings_in_a_mapping_do_not_replace_each_other():
    assert review({"pump.NPSHr": "9 m", "pump.NPSHR": "1 m"}).verdict == "invalid"


@pytest.mark.parametrize(
    ("name", "text", "line", "cause"),
    [
        ("p.yaml", LEAST + "  rated_flow: 5 m3/h\n", 4, "lines 3 and 4"),
        ("p.yaml", LEAST + "  Rated Flow: 5 m3/h\n", 4, "lines 3 and 4"),
        ("p.json", '{"tag": "a",\n"duty": {"rated_flow": "1 m3/h"},\n"tag": "b"}', 3, "lines 1 and 3"),
        ("p.yaml", "tag: a\nDuty: {Rated Flow: 1,5 m3/h}\n", 2, "Quote it, or use a decimal point"),
        ("p.yaml", "tag: a\nDuty: {Rated Flow: 1,200 m3/h}\n", 2, "splits '1,200 m3/h'"),
        ("p.yaml", "tag: a\nduty: {rated_flow: 1,200,000 kg/h}\n", 2, "at the comma"),
        ("p.yaml", LEAST + "fluid: {specific_gravity: 1,2}\n", 4, "splits '1,2'"),
        ("p.yaml", f"{LEAST}---\n{LEAST}", 5, "2 YAML documents"),
        ("p.yaml", "tag: a\nduty:\n\trated_flow: 1 m3/h\n", 3, "tab"),
        ("p.yaml", "", 1, "empty"),
        ("p.yaml", "# to do\n", 1, "empty"),
        ("p.json", "\n", 1, "empty"),
        ("p.yaml", "%PDF-1.7\n", None, "a PDF"),
        ("p.yaml", "- tag: a\n", 1, "one pump's keys"),
        ("p.yaml", LEAST + "title: Pump: spare\n", 4, "quote"),
        ("p.json", '{\n// ours\n"tag": "a"}', 2, "no comments"),
        ("p.json", '{"tag": "a",\n}', 1, "trailing comma"),
        ("p.json", '{"tag": "a",\n"fluid": {"specific_gravity": 0,85}}', 2, "decimal point"),
    ],
)
def test_a_fault_of_syntax_has_its_line_and_cause(name, text, line, cause):
    problem = problem_of(text, name)
    assert problem.line == line
    assert cause in problem.message


def test_a_quoted_decimal_comma_is_a_number():
    assert value_of("fluid.specific_gravity", "0,85").value == 0.85


def test_a_folder_passes_over_what_is_not_a_pump():
    write("all/p.yaml", pump())
    write("all/half.yaml", "suction: {}\n")
    write("all/broken.yaml", "a: [\n")
    write("all/workflow.yml", "on: push\njobs: {}\n")
    write("all/list.json", "[1, 2]")
    verdicts = {Path(r["file"]).name: r["verdict"] for r in run("check", "all", "--format", "json").json["reviews"]}
    assert verdicts == {"broken.yaml": "invalid", "half.yaml": "invalid", "p.yaml": "accept"}
    assert "2 unrelated" in run("check", "all").out
    assert run("check", "all/workflow.yml", "--format", "json").json["reviews"][0]["verdict"] == "invalid"
