"""The expression language. The pump has NPSHa 8.5 m and NPSHr 3 m at its rated flow of 100 m³/h."""

import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reviewer import InputError

from support import finding, review, write

NO_FRICTION = {"suction.friction_loss": None}  # so NPSHa is unknown, but at most the level, 9 m
PARAMS = {
    "m1": "1 m",
    "m10": "10 m",
    "ft": "27.88 ft",
    "hot": "68 °F",
    "share": "50 %",
    "bar": "1 bar",
    "abs1": "1 bara",
}


def judged(require, changes=None, **rule):
    words = re.findall(r"\w+", f"{require} {rule.get('when')}")
    rule.setdefault("params", {name: value for name, value in PARAMS.items() if name in words})
    rule = json.dumps({"at": "rated", "require": require, **rule})
    write("t.json", f'{{"name": "t",\n"rules": {{"r":\n{rule}}}}}')
    return finding(review(changes, ["t.json"]), "t/r")


def refusal(require, **rule):
    with pytest.raises(InputError) as error:
        judged(require, **rule)
    (problem,) = error.value.problems
    assert (problem.file, problem.line) == ("t.json", 3)
    return problem.message


@pytest.mark.parametrize(
    ("require", "status"),
    [
        ("npsha - npshr == 5.5 * m1", "pass"),
        ("npsha - 2 * npshr / 4 == 7 * m1", "pass"),
        ("npsha > 8.5 * m1", "fail"),
        ("npsha ≥ 8.5 × m1", "pass"),
        ("npsha != 8.5 * m1", "fail"),
        ("npsha >= ft", "pass"),  # 8.498 m
        ("sqrt(npshr ** 2 + (4 * m1) ** 2) == 5 * m1", "pass"),
        ("abs(npshr - npsha) == -(npshr - npsha)", "pass"),
        ("min(npsha, npshr, m10) == 3 * m1 and max(npsha, npshr) < m10", "pass"),
        ("m1 < npshr < npsha", "pass"),
        ("m1 < npsha < npshr", "fail"),
        ("temperature == hot", "pass"),
        ("npshr <= share * npsha", "pass"),
        ("bep_ratio <= 0.9", "fail"),  # 100 / 110
        ("source_pressure < abs1 and pressure_margin < bar", "pass"),  # 5.5 m of water is 0.54 bar
        ('service in ["Boiler Feedwater", "Water"]', "pass"),
        ('service not in ["water"]', "fail"),
        ("stages in [1, 2] and not critical", "pass"),
        ("critical or parallel", "fail"),
        ("known(npsha) and not known(driver_power)", "pass"),
    ],
)
def test_values(require, status):
    assert judged(require).status == status


def test_free_text_ignores_case_as_choices_do():
    assert judged("false", {"pump.vendor": "ACME Pumps"}, when='vendor == "Acme pumps"').status == "fail"


@pytest.mark.parametrize(
    ("require", "status"),
    [
        ("npsha >= npshr", "missing"),
        ("npsha >= 9 * m1", "missing"),  # it could be on the limit
        ("npsha > 9 * m1", "fail"),
        ("npsha >= m10", "fail"),
        ("not npsha >= m10", "pass"),
        ("not npsha >= npshr", "missing"),
        ("npsha <= m10", "pass"),
        ("-npsha >= -m10", "pass"),
        ("-2 * npsha <= -2 * m10", "fail"),
        ("m10 - npsha >= m1", "pass"),
        ("npsha / npshr >= 3.1", "fail"),
        ("m10 / npsha >= 1", "missing"),  # NPSHa could be negative
        ("abs(npsha) <= m10", "missing"),
        ("abs(npsha) >= 0", "pass"),
        ("npsha * npsha <= m10 * m10", "missing"),
        ("max(npsha, npshr) >= m1", "pass"),
        ("min(npsha, npshr) >= m1", "missing"),
        ("npsha == m1", "missing"),
        ("npsha != m1", "missing"),
        ("npsha >= npshr or npshr > m1", "pass"),
        ("npsha >= npshr or critical", "missing"),
        ("npsha >= npshr and critical", "fail"),
        ("npsha >= npshr and not critical", "missing"),
    ],
)
def test_an_unknown_fact_is_missing_unless_the_result_is_settled_without_it(require, status):
    found = judged(require, NO_FRICTION)
    assert (found.status, found.needs) == (status, ["suction.friction_loss"] * (status == "missing"))


@pytest.mark.parametrize(
    ("when", "require", "status"),
    [
        ("npsha > m1", "npshr < m10", "pass"),
        ("npsha > m1", "npshr < m1", "missing"),
        ("npsha > m10", "npshr < m1", "not_applicable"),
        ("npsha < m10", "npshr < m1", "fail"),
    ],
)
def test_an_unknown_condition(when, require, status):
    assert judged(require, NO_FRICTION, when=when).status == status


def test_a_parameter_hides_a_fact_of_its_name():
    found = judged("npsha >= npshr + margin", params={"margin": "6 m"})  # the fact is 5.5 m
    assert (found.status, found.limit) == ("fail", 9)


def test_only_a_rule_that_names_the_pump_waits_for_one():
    assert judged("npsha > 0", {"pump": None}).status == "pass"
    assert judged("npsha > 0", {"pump": None}, when="stages > 0").status == "not_applicable"


@pytest.mark.parametrize(
    ("require", "cause"),
    [
        ("npsha / (npshr - 3 * m1) > 0", "division by zero"),
        ("not npsha / (0 * m1) < 0", "division by zero"),
        ("max(stages, 1 / 0) >= 1", "division by zero"),
        ("min(stages, 2 * 9 ** 999) <= 1", "overflows"),
        ("stages < 9 ** 9 ** 9 ** 9", "overflows"),
        ("1e299 * 1e299 > stages", "overflows"),
        ("flow * 1e299 * 1e9 > 0", "overflows"),  # a float in m³/s, but not in m³/h
        ("sqrt(-stages) < 1", "no value"),
        ("(-8) ** 0.5 < stages", "no value"),
    ],
)
def test_arithmetic_that_fails_is_missing_with_its_cause(require, cause):
    found = judged(require)
    assert found.status == "missing"
    assert cause in found.message


@pytest.mark.parametrize(
    ("require", "words"),
    [
        ("npsah >= npshr", "Did you mean 'npsha' or 'npshr'?"),
        ("npsha >= npshrr", "Did you mean 'npshr'?"),
        ('service == "boiler feed"', "Did you mean 'boiler_feedwater'?"),
        ('service in ["water", "hydrocarbons"]', "Did you mean 'hydrocarbon'?"),
        ('"dry_run" in protection', "Did you mean 'dry_run_trip'?"),
        ("service == water", "in quotes"),
        ('service == "water" or "slurry"', "a condition is needed"),
        ("npsha >= vapor_pressure", "units do not match"),
        ("npsha >= bar", "units do not match"),
        ("npsha >= 3", "under params"),
        ("npsha >= npshr + 0.6", "units do not match"),
        ("npsha >= npshr + 2 m", "under params"),
        ("temperature > 0", "units do not match"),
        ("temperature + hot > hot", "temperatures can only be compared"),
        ("bep_ratio <= 120", "120 %"),
        ("source_pressure > bar", "could be gauge"),
        ("nss <= 11,000", "has a comma"),
        ("m1 <= npsha >= m10", "one way"),
        ("npsha >= npsha", "with itself"),
        ("npsha = npshr", "=="),
        ("npsha", "a condition is needed"),
        ("npsha > 0 # and npshr > 0", "not allowed"),
        ("known(m1)", "name of a fact"),
        ("max(npsha) > 0", "two values"),
        ("", "not an expression"),
    ],
)
def test_slips_are_refused_when_the_ruleset_loads(require, words):
    assert words in refusal(require)


@pytest.mark.parametrize(
    ("require", "params", "words"),
    [
        ("margin >= margin", {"margin": "2 m"}, "Rename the parameter"),
        ("npsha >= npshr + margin", {"margn": "9 m"}, "Did you mean 'margin'?"),
        ("npsha >= x", {"x": "TBD"}, "needs a value"),
        ("npsha >= x", {"x": "2 metrs"}, "not a known unit"),
        ("source_pressure >= x", {"x": "2 barg"}, "absolute"),
        ("service in x", {"x": ["water", "slury"]}, "Did you mean 'slurry'?"),
    ],
)
def test_slips_in_parameters(require, params, words):
    assert words in refusal(require, params=params)


HOSTILE = [
    "npsha.__class__ == 0",
    "().__class__.__bases__[0].__subclasses__()",
    "__import__('os').mkdir('ran') == 0",
    "open('ran', 'w') == 0",
    "eval('1') == 1",
    "max(npsha, npshr, key=abs) > 0",
    "max(*[1, 2]) > 0",
    "protection[0] == 'x'",
    "(lambda: true)()",
    "[x for x in protection] == 0",
    "(x := 1) > 0",
    "f'{npsha}' == 'x'",
    "true if critical else true",
    "'a' * 999999999 == 'a'",
    "1 << 999999999 > 0",
    "npsha is npshr",
    "1j > 0",
    "1e999 > stages",
    "9" * 900 + " > stages",
    "(npsha ** 1e299) ** 1e299 > 0",
    "(" * 490 + "true" + ")" * 490,
    "-" * 990 + "1 > 0",
    "not " * 240 + "true",
    "abs(" * 40 + "npsha" + ")" * 40 + " > 0",
    "true==(" * 28 + "true" + ")==true" * 28,  # each level would double the work
    "true\0",
    "critical or " * 100 + "true",
]


@pytest.mark.parametrize("require", HOSTILE, ids=range(len(HOSTILE)))
def test_hostile_expressions_are_refused_briefly(require):
    assert len(refusal(require)) < 300
    assert not Path("ran").exists()


def test_the_longest_expression():
    assert judged("npsha >" + " " * 992 + "0").status == "pass"
    assert "1,000 characters" in refusal("npsha >" + " " * 993 + "0")


def spaced(*parts):
    return st.tuples(*(st.sampled_from(part.split()) if isinstance(part, str) else part for part in parts)).map(
        " ".join
    )


def arithmetic(leaves):
    return st.recursive(
        st.sampled_from(leaves.split()),
        lambda inner: (
            spaced("(", inner, "+ -", inner, ")")
            | spaced("(", inner, "* /", "0 -1 2 1e299 1e-299 stages bep_ratio margin_ratio", ")")
            | spaced("min( max(", inner, ",", inner, ")")
            | spaced("abs( -( sqrt(", inner, ")")
        ),
        max_leaves=4,
    )


COMPARED = st.one_of(
    spaced(side, "< <= > >= == !=", side) | spaced(side, "< <=", side, "< <=", side)
    for side in map(arithmetic, ["npsha npshr margin m1 0", "flow bep_flow 0", "nss margin_ratio share 2 (2**nss)"])
)
FLAGS = st.sampled_from(["true", "subcooled", "known(subcooled)", "known(npsha)", "service=='water'", "stages in [1]"])
CONDITIONS = st.recursive(
    COMPARED | FLAGS,
    lambda inner: spaced("(", inner, ")", "and or == !=", "(", inner, ")") | spaced("not", inner),
    max_leaves=3,
)
TOKENS = "npsha service protection temperature m1 hot 0 2 'water' ( ) [ ] , . + - * ** / < == in not and or known max"
SOUP = st.lists(st.sampled_from(TOKENS.split()), max_size=8).map(" ".join)


@settings(max_examples=400)
@given(CONDITIONS | CONDITIONS | SOUP | st.text(), st.booleans(), st.sampled_from([{}, NO_FRICTION]), st.booleans())
def test_any_text_gives_a_result_or_a_located_error(text, as_when, changes, over_range):
    rule = {"require": "npsha < 0", "when": text} if as_when else {"require": text}
    try:
        found = judged(**rule, changes=changes, at="range" if over_range else "rated")
    except InputError as error:
        assert {(problem.file, problem.line) for problem in error.problems} == {("t.json", 3)}
    else:
        assert found.message.endswith(".")
        json.dumps([found.actual, found.limit], allow_nan=False)


@settings(max_examples=150)
@given(CONDITIONS.filter(lambda text: "known" not in text), st.sampled_from(["0 m", "4 m", "30 m"]))
def test_a_result_that_is_settled_without_a_fact_holds_whatever_that_fact_is(text, friction):
    try:
        without = judged(text, NO_FRICTION).status
    except InputError:
        return
    if without != "missing":  # with the figure the arithmetic may still fail, but the result cannot turn
        assert judged(text, {"suction.friction_loss": friction}).status in (without, "missing")
