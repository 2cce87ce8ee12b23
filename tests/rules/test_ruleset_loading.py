"""extends, settings and --ruleset; and that no slip of the pen switches a rule off."""

import pytest

from support import EXAMPLES, finding, pump, review, run, write

HOUSE = (EXAMPLES / "house" / "house.yaml").read_text(encoding="utf-8")
RATED, AFTER = "design-margin/rated", "straight-run/after-reducer"


def ruleset(name, settings="{}", extends="default"):
    return str(write(f"{name}.yaml", f"name: {name.split('/')[-1]}\nextends: [{extends}]\nsettings: {settings}\n"))


def ratio(value):
    return f"{{{RATED}: {{params: {{ratio: {value}}}}}}}"


def severities(*rulesets):
    return {one.rule: one.severity for one in review({}, rulesets).findings}


def test_extends_is_relative_to_the_file_and_the_nearest_setting_wins():
    ruleset("specs/base/company", f"{{{RATED}: {{severity: error, params: {{ratio: 1.5}}}}}}")
    found = finding(review({}, ruleset("specs/site", ratio(3), "base/company.yaml")), RATED)
    assert (found.status, found.severity, found.limit) == ("fail", "error", 9)


@pytest.mark.parametrize(("order", "limit"), [(["a.yaml", "b.yaml"], 9), (["b.yaml", "a.yaml", "default"], 4.5)])
def test_a_later_ruleset_wins_and_a_shared_base_counts_once(order, limit):
    ruleset("a", ratio(1.5))
    ruleset("b", ratio(3))
    assert finding(review({}, order), RATED).limit == limit
    assert finding(review({}, ruleset("c", extends=", ".join(order))), RATED).limit == limit
    assert finding(review(), RATED).limit == 6  # and the built-in one is left as it was


def test_a_rules_own_setting_wins_over_its_rulesets():
    found = severities(ruleset("a", f"{{{RATED}: {{severity: info}}, design-margin: {{severity: off}}}}"))
    assert {rule: level for rule, level in found.items() if rule.startswith("design-margin")} == {RATED: "info"}


@pytest.mark.parametrize(("target", "expected"), [("straight-run", None), ("default", None), (AFTER, "error")])
def test_only_its_own_id_turns_on_a_rule_that_is_off(target, expected):
    found = severities(ruleset("a", f"{{{target}: {{severity: error}}}}"))
    assert found.get(AFTER) == expected
    assert found["straight-run/minimum"] == ("warning" if expected else "error")


def test_ruleset_replaces_default_and_is_repeatable():
    ran = run("check", write("p.yaml", pump()), "--format=json", "--ruleset=hi-margin", "--ruleset=api610-margin")
    assert [one["rule"] for one in ran.json["reviews"][0]["findings"]] == ["hi-margin/minimum", "api610-margin/minimum"]


@pytest.mark.parametrize(
    ("name", "words"),
    [("hi-margn", "Did you mean 'hi-margin'?"), ("no.yaml", "no ruleset file"), ("os.path", "no ruleset named")],
)
def test_an_unknown_ruleset(name, words):
    ran = run("check", write("p.yaml", pump()), "--ruleset", "default", "--ruleset", name)
    assert (ran.code, ran.out) == (2, "")
    assert words in ran.err


@pytest.mark.parametrize(
    ("base", "cycle"), [("a.yaml", "a.yaml extends b.yaml extends a.yaml"), ("./b.yaml", "b.yaml extends b.yaml")]
)
def test_a_cycle(base, cycle):
    ruleset("b", extends=base)
    ran = run("rules", "--ruleset", ruleset("a", extends="b.yaml"))
    assert (ran.code, ran.err) == (2, f"b.yaml:2: extends.0: This makes a cycle: {cycle}.\n")


@pytest.mark.parametrize(
    ("right", "wrong", "line", "words"),
    [
        ("name: house", "name: nss", 1, "has this name too"),
        ("extends:", "extend:", 2, "Did you mean 'extends'?"),
        ("[default]", "[defualt]", 2, "Did you mean 'default'?"),
        ("[default]", "# [default]", 2, "empty"),
        ("[default]", "default", 2, "must be a list"),
        ("settings:", "setings:", 3, "Did you mean 'settings'?"),
        ("3 ft}", "3}", 4, "no unit"),
        ("3 ft}", "3 psi}", 4, "not a unit of length"),
        ("3 ft}", "}", 4, "needs a value"),
        ("design-margin/rated", "design-margin/rate", 5, f"Did you mean '{RATED}'?"),
        ("design-margin/rated", "api610-selection/driver", 5, "no rule or ruleset"),
        ("severity: error", "severty: error", 5, "Did you mean 'severity'?"),
        ("severity: error", "severity: eror", 5, "Did you mean 'error'?"),
        ("severity: error", "severity: TBD", 5, "lacks a value"),
        ("severity: error", "severity: no", 5, "not one of"),
        ("params: {ratio: 1.5}", "ratio: 1.5", 5, "Unknown key"),
        ("ratio: 1.5", "ration: 1.5", 5, "Did you mean 'ratio'?"),
        ("ratio: 1.5", "ratio: 1,5", 5, "comma"),
        ("ratio: 1.5", "ratio: 1.5 m", 5, "plain number"),
        ("ratio: 1.5", "ratio: 50 %", 5, "plain number"),
        ("ratio: 1.5", "ratio: .nan", 5, "not a number"),
        (" {severity: off}", "", 6, "lacks a value"),
        ("suction-velocity/minimum", "Design Margin/Rated", 6, "twice"),
        ("suction-velocity/minimum: {severity: off}", "operating-range/near-bep: {params: {high: 120}}", 6, "no unit"),
        ("rules:", "rule:", 7, "Did you mean 'rules'?"),
        ("  hot-margin:", "  nss/general:", 8, "use settings"),
        ("  hot-margin:", "hot-margin:", 8, "Unknown key"),
        ("    at: rated\n", "", 8, "say where"),
        ("at: rated", "at: ratd", 10, "Did you mean 'rated'?"),
        ("when:", "whenn:", 11, "Did you mean 'when'?"),
        ("temperature >", "temprature >", 11, "Did you mean 'temperature'?"),
        ("hot: 80 °C", "hot: 80", 11, "units do not match"),
        ("require:", "requires:", 12, "Did you mean 'require'?"),
        ("extra: 2 m", "extra: 2 bar", 12, "units do not match"),
        ("npshr + extra\n    params: {", "npshr + margin\n    params: {margn: 1 m, ", 13, "Did you mean 'margin'?"),
        ("source: House", "require: House", 14, "twice"),
        ("source: House", "message: At {temprature}", 14, "Did you mean 'temperature'?"),
    ],
)
def test_a_slip_stops_the_run_at_its_line(right, wrong, line, words):
    assert HOUSE.count(right) == 1
    ran = run("check", write("p.yaml", pump()), "--ruleset", write("h.yaml", HOUSE.replace(right, wrong)))
    assert (ran.code, ran.out) == (2, "")
    assert any(text.startswith(f"h.yaml:{line}: ") and words in text for text in ran.err.splitlines()), ran.err


def test_every_fault_is_reported_at_once():
    text = HOUSE.replace("3 ft}", "3}").replace("ratio:", "ration:").replace("npsha", "npsah")
    ran = run("rules", "--ruleset", write("h.yaml", text))
    assert [line.split(":")[1] for line in ran.err.splitlines()] == ["4", "5", "12"]
