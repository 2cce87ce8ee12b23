"""`rules`, `rules ID` and `rules --test`."""

import re

import pytest

from support import EXAMPLES, ROOT, run, write

HOUSE, CASES = ((EXAMPLES / "house" / name).read_text(encoding="utf-8") for name in ("house.yaml", "house.cases.yaml"))


@pytest.fixture(autouse=True)
def house(empty_working_directory):
    write("house.yaml", HOUSE)
    write("house.cases.yaml", CASES)


def test_the_list_gives_the_limits_after_overrides():
    out = run("rules", "--ruleset=house.yaml").out
    assert re.search(r"^design-margin/rated +error .*: ratio 1\.5\*$", out, re.M)
    assert re.search(r"^api610-margin/minimum +error .*: min_margin 3 ft\*, ratio 1\.1$", out, re.M)
    assert re.search(r"^house/hot-margin +error ", out, re.M)
    assert not re.search(r"^(suction-velocity/minimum|api610-selection)", out, re.M)
    listed = len(re.findall(r"^[\w-]+/[\w-]+ +(?:error|warning|info)", out, re.M))
    assert (
        f"\n{listed} rules in force, from house.yaml. Off: suction-velocity/minimum, straight-run/after-reducer." in out
    )


def test_one_rule_is_explained_with_what_changed_it():
    out = run("rules", "design-margin/rated", "--ruleset=house.yaml").out
    for text in ("npsha >= ratio * npshr", "ratio 1.5, not 2.0 (house.yaml:5)", "Why", "Advice", "Consulting practice"):
        assert text in out
    assert "not in force" not in out


@pytest.mark.parametrize("rule", ["straight-run/after-reducer", "api610-selection/driver"])
def test_a_rule_that_is_not_in_force_says_so(rule):
    assert "It is not in force." in run("rules", rule).out


def test_an_unknown_id():
    ran = run("rules", "nss/genral")
    assert (ran.code, "Did you mean 'nss/general'?" in ran.err) == (2, True)


@pytest.mark.parametrize("name", ["house.yaml", "house.cases.yaml"])
def test_a_mismatch_exits_1_with_its_line(name):
    write("house.yaml", HOUSE.replace("extra: 2 m", "extra: 2.1 m"))
    ran = run("rules", "--test", name)
    assert ran.code == 1
    assert "house.cases.yaml:9  exactly on both limits: house/hot-margin is fail, expected pass" in ran.out
    assert ran.out.endswith("6 as expected, 1 not.\n")


@pytest.mark.parametrize(
    ("right", "wrong", "words"),
    [
        ("hot-margin: missing", "hot-margn: missing", "Did you mean 'house/hot-margin'?"),
        ("hot-margin: missing", "hot-margin: mising", "Did you mean 'missing'?"),
        ("hot-margin: missing", "suction-velocity/minimum: missing", "No rule"),
        ("{hot-margin: missing}", "{}", "house.cases.yaml:15"),
        ("npsha: 5.99 m", "npshaa: 5.99 m", "Did you mean 'npsha'?"),
        ("temperature: null", "temprature: null", "no such value"),
        ("- name: a cold liquid", "- case: winter\n    name: cold", "in the case 'winter'"),
    ],
)
def test_a_faulty_case_exits_2(right, wrong, words):
    write("house.cases.yaml", CASES.replace(right, wrong))
    ran = run("rules", "--test", "house.yaml")
    assert (ran.code, words in ran.err) == (2, True), ran


def test_a_ruleset_without_cases_does_not_pass():
    assert run("rules", "--test", write("other.yaml", HOUSE)).code == 2


def test_the_guide_shows_the_example_as_it_is():
    assert HOUSE in (ROOT / "docs" / "house-rules.md").read_text(encoding="utf-8")
