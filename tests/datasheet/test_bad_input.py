"""Every problem at once, each once, and none that is only the echo of another."""

import pytest

from reviewer.base.problems import shorten

from input_samples import LEAST, problem_of, problems_of
from support import pump, run, write

FAULTY = """\
tag: P-1
service: boiler
fluid:
  name: water
  temperature: 20 °C
  vapor_presure: 2 kPa
duty:
  rated_flow: 100 m3/h
  rated_head: 45
  runout_flow: 90 m3/h
suction:
  source_pressure: 7 bar
  pressure: 2 barg
  pipe: {size: DN150}
  line:
    - {type: elbow}
    - {type: pipe, length: 2 m, rise: 5 m}
pump:
  speed: fast
  npshr: -1 m
  stages: two
  curve:
    - {flow: 50, npshr: 2 m}
    - {flow: 60 m3/h, npshr: -2 m}
cases:
  - {transient: true}
  - {name: low, duty: {minimum_flow: 200 m3/h}}
waivers:
  - {rule: suction-velocity/maximun, approved_by: Lead}
"""
EXPECTED = [
    (2, "service", "Did you mean 'boiler_feedwater'?"),
    (6, "fluid.vapor_presure", "Did you mean 'vapor_pressure'?"),
    (9, "duty.rated_head", "Example: rated_head: 45 m"),
    (10, "duty.runout_flow", "below the rated flow"),
    (12, "suction.source_pressure", "bar(g) or bar(a)"),
    (13, "suction.pressure", "static head twice"),
    (16, "suction.line.0.type", "elbow_90"),
    (17, "suction.line.1.rise", "2 m long"),
    (19, "pump.speed", "Example: speed: 1450 rpm"),
    (20, "pump.npshr", "above zero"),
    (21, "pump.stages", "whole number"),
    (23, "pump.curve.0.flow", "has no unit"),
    (24, "pump.curve.1.npshr", "above zero"),
    (26, "cases.0.name", "required"),
    (27, "cases.1.duty.minimum_flow", "above the rated flow"),
    (29, "waivers.0.reason", "required"),
    (29, "waivers.0.rule", "Did you mean 'suction-velocity/maximum'?"),
]


@pytest.mark.parametrize("command", ["check", "validate"])
def test_every_problem_is_reported_once_and_other_files_go_on(command):
    ran = run(command, write("bad.yaml", FAULTY), write("good.yaml", pump()), "--format", "json")
    bad, good = ran.json["reviews"]
    assert (ran.code, bad["verdict"], good["tag"], good["problems"]) == (2, "invalid", "P-1", [])
    assert [(problem["line"], problem["path"]) for problem in bad["problems"]] == [row[:2] for row in EXPECTED]
    for problem, (_, _, words) in zip(bad["problems"], EXPECTED, strict=True):
        assert words in problem["message"]


@pytest.mark.parametrize(
    ("field", "value", "others"),
    [
        ("duty.rated_flow", "100", {"duty.minimum_flow": "50 m3/h"}),
        ("duty", "100 m3/h", {"cases": [{"name": "a", "duty": {"minimum_flow": "50 m3/h"}}]}),
        ("cases.0.duty.rated_flow", "50", {"cases": [{"name": "a", "duty": {"runout_flow": "60 m3/h"}}]}),
        ("fluid.vapor_pressure", "high", {"fluid.temperature": "400 °C"}),
        ("suction.pipe.inside_diamter", "150 mm", {"suction.pipe.schedule": "special"}),
        ("pump.can.npshr_at", "flang", {"pump.can.depth": "3 m", "pump.npshr": "-1 m"}),
        ("pump.speed", "1450", {"cases": [{"name": "a", "speed": "1500 rpm"}]}),
        ("site.atmospheric_pressure", "106", {"suction.source_pressure": "-1.03 barg"}),
        ("waivers.0.rule", [], {"waivers": [{"reason": "Old line", "approved_by": "Lead"}]}),
        ("waivers.0", "velocity", {"waivers": [{}]}),
        ("cases.0", "hot", {"cases": [{}]}),
        ("duty.rated_flwo", "100 m3/h", {"duty": {"minimum_flow": "50 m3/h"}}),
        ("schema_version", 2, {"new_section": {}}),
    ],
)
def test_a_fault_has_no_echo(field, value, others):
    assert problem_of(pump({**others, field: value})).path == field


@pytest.mark.parametrize(
    "elsewhere",
    [
        {"tag": None},
        {"duty.normal_flow": "80"},
        {"pump.speed": "fast"},
        {"pump": "later"},
        {"suction.line": ["entrance"]},
        {"protection": ["prayer"]},
        {"cases": [{"name": "a", "duty": {"rated_flow": "5"}}]},
    ],
)
def test_a_fault_elsewhere_does_not_hide_one_between_fields(elsewhere):
    paths = [problem.path for problem in problems_of(pump({"duty.runout_flow": "90 m3/h", **elsewhere}))]
    assert len(paths) == 2
    assert "duty.runout_flow" in paths


@pytest.mark.parametrize(
    ("offer", "paths"),
    [
        ("tag: P-1\ndatasheet: p.yaml\n", ["pump"]),
        ("tag: P-1\npump: {npshr: 3}\n", ["datasheet", "pump.npshr"]),
        ("tag: P-2\ndatasheet: p.yaml\npump: {npshr: 3}\nwaivers: []\n", ["tag", "pump.npshr", "waivers"]),
        ("schema_version: 2\ntag: P-1\ndatasheet: p.yaml\npump: {}\n", ["schema_version"]),
    ],
)
def test_problems_of_a_proposal(offer, paths):
    write("p.yaml", LEAST)
    assert [problem.path for problem in problems_of(offer, "offer.yaml")] == paths


def test_each_problem_is_placed_in_its_own_file():
    write("p.yaml", LEAST + "  rated_head: 45\n")
    write("c.csv", "Flow (m3/h),Head (m)\n0,55\n50,high\n")
    problems = problems_of("tag: P-1\ndatasheet: p.yaml\npump:\n  curve: c.csv\n  speed: 5 rpm\n", "offer.yaml")
    assert [(problem.file, problem.line) for problem in problems] == [("c.csv", 3), ("offer.yaml", 5), ("p.yaml", 4)]


@pytest.mark.parametrize(
    "field", ["suction.minimum_level", "service", "pump.curve", "critical", "duty." + "k" * 5000], ids=shorten
)
def test_only_the_start_of_a_long_value_is_quoted(field):
    assert len(str(problem_of(pump({field: "long " * 1000})))) < 400


def test_an_escape_code_in_a_value_does_not_reach_the_terminal():
    ran = run("check", write("p.yaml", pump({"suction.minimum_level": "\x1b[2J"})))
    assert "\\x1b[2J" in ran.out
    assert "\x1b" not in ran.out


@pytest.mark.parametrize("text", ["", "TBD"])
def test_an_empty_rated_flow_is_said_to_be_required(text):
    ran = run("check", write("p.yaml", f"tag: P-1\nduty:\n  rated_flow: {text}\n"))
    assert ran.code == 2 and "This is required" in ran.out
