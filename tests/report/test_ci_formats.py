import json
from pathlib import Path

import jsonschema
import pytest
from lxml import etree

from support import EXAMPLES, beside_checkout, pump, run, write

WAIVER = {"rule": "suction-velocity/maximum", "reason": "Existing line.", "approved_by": "Lead process"}


@pytest.fixture(autouse=True)
def pumps(empty_working_directory):
    write(
        "my pumps/warned.yaml", pump({"suction.straight_run": "2 D", "suction.pipe.size": "DN125", "waivers": [WAIVER]})
    )
    write("my pumps/x,rejected.yaml", pump({"tag": "100%\nP", "suction.minimum_level": "3 m"}))
    write("my pumps/y-incomplete.yaml", pump({"duty.runout_flow": None}))
    write("my pumps/z-invalid.yaml", "tag: P-9\nduty:\n  rated_flow: 5\n")


def report(name, *more):
    return run("check", Path("my pumps").resolve(), "--format", name, *more)


def test_sarif_is_valid_by_its_schema():
    jsonschema.validate(
        report("sarif").json, json.loads(beside_checkout("formats/sarif-schema-2.1.0.json").read_text(encoding="utf-8"))
    )


def test_sarif_describes_its_rules_places_its_results_and_leaves_waived_ones_out():
    (sarif,) = report("sarif").json["runs"]
    rules, found = sarif["tool"]["driver"]["rules"], set()
    assert all(rule[key]["text"] for rule in rules for key in ("shortDescription", "fullDescription", "help"))
    for result in sarif["results"]:
        place = result["locations"][0]["physicalLocation"]
        assert rules[result["ruleIndex"]]["id"] == result["ruleId"] != WAIVER["rule"]
        found.add((place["artifactLocation"]["uri"], result["ruleId"], result["level"]))
        assert result["ruleId"] != "pump-review/invalid" or place["region"] == {"startLine": 3}
    assert found >= {
        ("my%20pumps/warned.yaml", "straight-run/minimum", "warning"),
        ("my%20pumps/y-incomplete.yaml", "design-margin/runout", "error"),
        ("my%20pumps/z-invalid.yaml", "pump-review/invalid", "error"),
    }


def test_fingerprints_are_unique_and_survive_a_moved_line_and_a_changed_figure():
    def by_fingerprint():
        entries = report("gitlab").json
        found = {entry["fingerprint"]: entry["location"]["lines"]["begin"] for entry in entries}
        assert len(found) == len(entries)
        assert {
            one["partialFingerprints"]["primaryLocationLineHash"] for one in report("sarif").json["runs"][0]["results"]
        } == set(found)
        return found

    before = by_fingerprint()
    for path in Path("my pumps").iterdir():
        write(path, "# moved\n" + path.read_text(encoding="utf-8").replace("2 D", "3 D"))
    assert by_fingerprint() == {fingerprint: line + 1 for fingerprint, line in before.items()}


def test_github_commands_are_escaped_and_worst_first():
    lines = [line for line in report("github").out.splitlines() if not line.startswith("Topics ")]
    levels = [line.split()[0] for line in lines]
    assert levels == sorted(levels) and set(levels) == {"::error", "::warning"}
    assert any(
        line.startswith("::error file=my pumps/x%2Crejected.yaml,line=") and "::100%25%0AP: " in line for line in lines
    )
    assert any(line.startswith("::error file=my pumps/z-invalid.yaml,line=3,") for line in lines)
    assert any(line.startswith("::error file=my pumps/y-incomplete.yaml") for line in lines)


def test_gitlab_is_an_array_of_known_severities_with_plain_paths():
    run("check", "./my pumps", "--report", "gitlab=quality.json")
    data = Path("quality.json").read_bytes()
    assert data.startswith(b"[")
    found = {(entry["location"]["path"], entry["severity"]) for entry in json.loads(data)}
    assert found >= {
        ("my pumps/z-invalid.yaml", "critical"),
        ("my pumps/y-incomplete.yaml", "critical"),
        ("my pumps/warned.yaml", "minor"),
    }
    schema = json.loads(beside_checkout("formats/gitlab-codeclimate.json").read_text(encoding="utf-8"))
    for entry in json.loads(data):
        jsonschema.validate(entry, schema)


def junit(*more):
    return etree.fromstring(report("junit", *more).out.encode("utf-8"))


def test_junit_is_valid_by_its_schema():
    etree.XMLSchema(etree.parse(beside_checkout("formats/junit-10.xsd"))).assertValid(junit())


def test_junit_has_a_case_for_each_finding_that_applies():
    suites, reviews = junit(), report("json").json["reviews"]
    for suite, review in zip(suites[:3], reviews, strict=False):
        assert (
            len(suite.findall("testcase"))
            == int(suite.get("tests"))
            == sum(one["status"] != "not_applicable" for one in review["findings"])
        )
    assert [{child.tag for case in suite.iter("testcase") for child in case} - {"skipped"} for suite in suites] == [
        set(),
        {"failure"},
        {"error"},
        {"error"},
    ]
    assert junit("--fail-on", "warning")[0].get("failures") == "1"


@pytest.mark.parametrize(
    ("name", "sign"),
    [("sarif", '"level": "error"'), ("github", "::error "), ("gitlab", '"critical"'), ("junit", "<error ")],
)
def test_a_red_job_has_a_visible_reason_even_when_no_rule_applies(name, sign):
    ran = run("check", "my pumps/warned.yaml", "--ruleset", "protection", "--format", name)
    assert ran.code == 1 and sign in ran.out and "No rule could be checked" in ran.out


def test_sarif_knows_the_rules_of_an_unconfirmed_offer():
    ran = run(
        "check", EXAMPLES / "tender/quote-d.pdf", "--datasheet", EXAMPLES / "tender/p-401.yaml", "--format", "sarif"
    )
    assert ran.code == 1 and any(one["ruleId"].startswith("quotation/") for one in ran.json["runs"][0]["results"])
