"""The built-in rules: their cases, and that the cases pin every one of them."""

import re

import pytest
import yaml

from reviewer.batch.rule_cases import run_cases
from reviewer.rules.rulebook import builtin_names, load_rulebook

from support import EXAMPLES, ROOT, finding, review, run, write

RULES = load_rulebook(builtin_names()).known
# The rows of a table have a test of their own.
RULES = {id_: rule for id_, rule in RULES.items() if not id_.startswith("hi/margin-")}
# A transient relaxes margins and good practice, and those rules begin `not transient`. These are the rest.
IN_TRANSIENTS = {
    "cavitation and boiling": """hi-margin/minimum screening/rated-margin consistency/npsha-positive
        consistency/npsha-positive-range consistency/boiling suction-layout/intake-covered suction-layout/pump-covered
        suction-layout/line-pressure suction-layout/vortex circuit/line-pressure circuit/flashing
        circuit/loop-pressure""",
    "pressure": "pump-ratings/mawp pump-ratings/flange circuit/design-pressure",
    "the driver": """pump-ratings/driver-upset pump-ratings/driver-trip pump-ratings/driver-open
        pump-ratings/driver-runout pump-ratings/driver-viscous""",
    "no flow": "operating-range/upset-flow operating-range/slowed-upset",
    "contradictions": """consistency/vapor-pressure consistency/level consistency/level-falling consistency/npsha
        consistency/friction consistency/maximum-pressure consistency/maximum-boils circuit/outlet circuit/friction
        circuit/vessel""",
    "what those rest on": """consistency/subcooling consistency/liquid-state operating-range/pumps-running
        operating-range/fewer-pumps operating-range/fewer-pumps-driver operating-range/viscous-efficiency
        circuit/main""",
}


CASES = {name: yaml.safe_load((ROOT / f"rulesets/{name}.cases.yaml").read_bytes()) for name in builtin_names()}


@pytest.mark.parametrize(
    "name", [*builtin_names(), EXAMPLES / "house" / "house.yaml"], ids=lambda name: str(name)[-20:]
)
def test_every_case_gets_its_statuses(name):
    ran = run("rules", "--test", name)
    assert (ran.code, ran.err) == (0, ""), ran.out
    assert re.fullmatch(r"[1-9]\d* as expected, 0 not\.\n", ran.out)


@pytest.mark.parametrize("rule", RULES)
def test_a_rule_has_its_reasons_and_a_case_for_each_status_that_it_can_have(rule):
    ruleset, name = rule.split("/")
    model = RULES[rule].model
    assert all((model.title, model.source, model.why, model.advice))
    wanted = {"missing"} if model.unmet == "missing" or rule == "quotation/confirmed" else {"pass", "fail"}
    wanted -= {"pass"} if rule == "consistency/ruleset" else set()  # nfpa20, which would meet it, turns it off
    wanted |= {"not_applicable"} if model.when and rule != "quotation/confirmed" else set()
    # A rule that does not ask what is known, and compares figures, can lack one.
    has_figures = any(fact.kind not in ("yes or no", "list") for fact in RULES[rule].require.facts())
    wanted |= {"missing"} if has_figures and "known(" not in f"{model.when} {model.require}" else set()
    assert {case["expect"].get(name) for case in CASES[ruleset]["cases"]} >= wanted


LIMITS = [(rule, name) for rule in RULES for name in RULES[rule].model.params]
LIMITS.remove(("hi-margin/minimum", "ratio"))  # at 1.0 it never governs


@pytest.mark.parametrize("factor", [0.99, 1, 1.01])
@pytest.mark.parametrize(("rule", "parameter"), LIMITS)
def test_the_cases_notice_a_limit_that_moves_by_one_percent(rule, parameter, factor):
    ruleset, name = rule.split("/")
    written = RULES[rule].model
    figure, _, unit = written.params[parameter].partition(" ")
    moved = written.model_dump(exclude_none=True)
    moved["params"] = {key: str(value) for key, value in written.params.items()}
    moved["params"][parameter] = f"{float(figure) * factor:.6f} {unit}"
    write(
        "moved.yaml", {"name": "moved", "rules": {name: moved}} | ({"overload": "150 %"} if "overload" in name else {})
    )
    own = [
        case | {"expect": {name: case["expect"][name]}} for case in CASES[ruleset]["cases"] if name in case["expect"]
    ]
    write("moved.cases.yaml", {"datasheet": CASES[ruleset]["datasheet"], "cases": own})
    assert any(result.got != result.expected for result in run_cases("moved.yaml")) == (factor != 1)


def test_default_is_all_but_those_to_choose():
    left_out = set(RULES) - {rule.id for rule in load_rulebook(["default"]).rules}
    assert left_out == {
        "straight-run/after-reducer",
        *(rule for rule in RULES if rule.startswith("quotation/")),
        *(rule for rule in RULES if rule.startswith(("api610-selection/", "screening/", "api610/", "hi/", "nfpa20/"))),
    }


def test_a_transient_relaxes_only_margins_and_good_practice():
    physics = set(" ".join(IN_TRANSIENTS.values()).split())
    relaxed = {rule for rule in RULES if (RULES[rule].model.when or "").startswith(("not transient", "is_design"))}
    assert set(RULES) - relaxed == physics
    write("all.yaml", {"name": "all", "extends": ["screening", "api610"]})
    ratings = {"pump.driver_power": "22 kW", "pump.mawp": "40 barg", "suction.maximum_pressure": "2 barg"}
    result = review({"cases": [{"name": "upset", "transient": True}], "protection": []} | ratings, ["all.yaml"])
    design, upset = (
        {one.rule for one in result.findings if one.case == case and one.status != "not_applicable"}
        for case in ("design", "upset")
    )
    assert upset == (design & physics) | {"pump-ratings/driver-upset", "pump-ratings/driver-trip"}
    assert upset >= {"hi-margin/minimum", "consistency/boiling", "pump-ratings/mawp"}


@pytest.mark.parametrize(("level", "status"), [("7.201 m", "pass"), ("7.2 m", "pass"), ("7.199 m", "fail")])
def test_the_ratio_of_hi_margin_governs_once_it_is_raised(level, status):
    # At runout NPSHr is 4 m and friction 0.72 m: 1.62 × 4 + 0.72 = 7.2.
    write("h.yaml", "name: h\nextends: [hi-margin]\nsettings: {hi-margin: {params: {ratio: 1.62}}}")
    assert finding(review({"suction.minimum_level": level}, ["h.yaml"]), "hi-margin/minimum").status == status


@pytest.mark.parametrize(
    ("nss", "band"),
    [
        (8499, "conservative"),
        (8500, "standard"),
        (10500, "standard"),
        (12000, "aggressive"),
        (12001, "cavitation-prone"),
    ],
)
def test_nss_bands(nss, band):
    assert review({"pump.nss": f"{nss} US"}).cases[0].facts["nss_band"] == band


@pytest.mark.parametrize(
    ("file", "verdict", "failures"),
    [
        ("cooling-water.json", "accept", []),
        ("crude-booster.yaml", "accept_with_comments", ["suction-velocity/maximum"]),
        ("boiler-feed.yaml", "reject", ["design-margin/runout"]),
        ("tender/p-401.yaml", "enquiry", []),
    ],
)
def test_what_each_example_fails(file, verdict, failures):
    (result,) = run("check", EXAMPLES / file, "--format", "json").json["reviews"]
    failed = [one["rule"] for one in result["findings"] if one["status"] == "fail" and one["severity"] != "info"]
    assert (result["verdict"], failed) == (verdict, failures)
