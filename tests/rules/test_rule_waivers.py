"""Waivers. A straight run of 3 D is 2 D short."""

import datetime

import pytest

import reviewer

from support import SOUND, finding, pump, review, run, write

RUN, HI = "straight-run/minimum", "hi-margin/minimum"
SHORT, UNKNOWN = {"suction.straight_run": "3 D"}, {"suction.straight_run": None}
TODAY = datetime.date.today()


def waiver(rule=RUN, **terms):
    return {"rule": rule, "reason": "Existing line", "approved_by": "Kim Lead", **terms}


@pytest.mark.parametrize(
    ("changes", "terms", "status", "state"),
    [
        (SHORT, {}, "waived", "applied"),
        (SHORT, {"covers": "missing"}, "fail", "unused"),
        (UNKNOWN, {}, "missing", "unused"),
        (UNKNOWN, {"covers": "missing"}, "waived", "applied"),
        ({}, {}, "pass", "unused"),
        (SHORT, {"rule": "nss/general"}, "fail", "unused"),
        (SHORT, {"rule": "api610-selection/driver"}, "fail", "unused"),  # it exists, but is not in force
        (SHORT, {"max_deviation": "2.01 D"}, "waived", "applied"),
        (SHORT, {"max_deviation": "2 D"}, "waived", "applied"),
        (SHORT, {"max_deviation": "1.99 D"}, "fail", "lapsed"),
        (SHORT, {"expires": "2999-01-01"}, "waived", "applied"),
        (SHORT, {"expires": str(TODAY - datetime.timedelta(1))}, "fail", "lapsed"),
        (SHORT, {"case": "desing"}, "fail", "unused"),
        (SHORT, {"proposal": "absent.yaml"}, "fail", "unused"),
    ],
)
def test_how_far_a_waiver_reaches(changes, terms, status, state):
    result = review(changes | {"waivers": [waiver(**terms)]})
    assert (finding(result, RUN).status, [one.state for one in result.waivers]) == (status, [state])
    assert result.verdict == ("accept_with_comments" if changes else "accept")


def test_it_holds_on_its_last_day():
    today = datetime.date.today()
    result = review(SHORT | {"waivers": [waiver(expires=str(today))]})
    assert finding(result, RUN).status == "waived" or datetime.date.today() != today


@pytest.mark.parametrize(
    ("terms", "statuses"),
    [
        ({}, ["waived", "waived"]),
        ({"case": "Worse"}, ["fail", "waived"]),
        ({"max_deviation": "2 D"}, ["waived", "fail"]),
    ],
)
def test_cases(terms, statuses):
    cases = [{"name": "worse", "suction": {"straight_run": "1 D"}}]
    result = review(SHORT | {"cases": cases, "waivers": [waiver(**terms)]})
    assert [finding(result, RUN, case).status for case in ("design", "worse")] == statuses


@pytest.mark.parametrize(("allowed", "status"), [("0.32 m", "waived"), ("1.05 ft", "waived"), ("0.31 m", "fail")])
def test_over_a_range_the_deviation_is_the_worst(allowed, status):
    # At runout 4 + 0.6 − (5 − 0.72) = 0.32 m.
    changes = {"suction.minimum_level": "5 m", "waivers": [waiver(HI, max_deviation=allowed)]}
    assert finding(review(changes), HI).status == status


@pytest.mark.parametrize(
    "changes",
    [
        {"suction.friction_loss": None, "suction.minimum_level": "4.5 m"},
        # Short by exactly 1.1 m at minimum flow, but by at least 0.1 m, and maybe far more, at runout.
        {"suction": {"npsha": "4.5 m"}, "duty.minimum_flow": "50 m3/h", "pump.curve.1.npshr": "5 m"},
    ],
)
def test_a_deviation_of_unknown_size_is_not_within_a_bound(changes):
    result = review(changes | {"waivers": [waiver(HI, max_deviation="2 m")]})
    assert (finding(result, HI).status, result.waivers[0].state) == ("fail", "lapsed")


@pytest.mark.parametrize(("more", "code"), [([], 1), ([waiver(HI, covers="missing", reason="No test data")], 0)])
def test_waiving_a_failure_does_not_waive_the_unchecked_rest_of_the_range(more, code):
    waivers = [waiver(HI), *more]
    sheet = pump({"suction.minimum_level": "4 m", "duty.runout_flow": "150 m3/h", "suction.friction_loss": "0 m"})
    ran = run("check", write("p.yaml", sheet | {"waivers": waivers}), "--ruleset=hi-margin")
    assert ran.code == code
    assert all(one["reason"] in ran.out for one in waivers)


@pytest.mark.parametrize(
    ("rule", "terms", "status"),
    [
        ("nss/general", {}, "fail"),
        ("nss/general", {"proposal": "bids/a.yaml"}, "waived"),
        ("nss/general", {"proposal": "bids\\a.yaml"}, "waived"),
        ("nss/general", {"proposal": "bids/b.yaml"}, "fail"),
        ("nss/general", {"proposal": "a.yaml"}, "fail"),
        (RUN, {}, "waived"),  # about the system, so the same for every vendor
        (RUN, {"proposal": "bids/b.yaml"}, "fail"),
    ],
)
def test_a_vendors_pump_is_covered_only_by_name(rule, terms, status):
    write("tender/p.yaml", pump(SHORT | {"pump": None, "waivers": [waiver(rule, **terms)]}))
    for name in "ab":
        offer = {"tag": "P-1", "datasheet": "../p.yaml", "pump": SOUND["pump"] | {"nss": "12000 US"}}
        write(f"tender/bids/{name}.yaml", offer)
    result = reviewer.review("tender/bids/a.yaml")
    assert finding(result, rule).status == status
    assert len(result.waivers) == (terms.get("proposal") != "bids/b.yaml")  # a rival's is not shown


def test_a_vendor_cannot_waive():
    write("p.yaml", pump({"pump": None}))
    offer = {"tag": "P-1", "datasheet": "p.yaml", "pump": SOUND["pump"], "waivers": [waiver()]}
    assert [problem.path for problem in reviewer.review(write("a.yaml", offer)).problems] == ["waivers"]


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"rule": "straight-run/minimun"}, f"Did you mean '{RUN}'?"),
        ({"rule": "straight-run"}, "There is no rule"),
        ({"reason": ""}, "reason"),
        ({"approved_by": None}, "required"),
        ({"covers": "both"}, "not one of"),
        ({"expires": "03/04/2026"}, "03/04/2026"),
        ({"expires": "TBD"}, ""),
        ({"case": None}, "would not limit"),
        ({"max_deviation": None}, "would not limit"),
        ({"max_deviation": "TBD"}, ""),
        ({"max_deviation": "1 bar"}, "not a unit"),
        ({"max_deviation": "1", "rule": HI}, "no unit"),
        ({"max_deviation": "5 %", "rule": "operating-range/near-bep"}, "not one comparison"),
    ],
)
def test_a_faulty_waiver_makes_the_file_invalid(terms, words):
    result = review({"waivers": [waiver(**terms)]})
    (problem,) = result.problems
    assert (result.verdict, problem.path) == ("invalid", f"waivers.0.{next(iter(terms))}")
    assert words in problem.message


@pytest.mark.parametrize("name", ["text", "markdown", "html"])
@pytest.mark.parametrize(
    ("changes", "terms", "state"),
    [(SHORT, {}, "waived"), (SHORT, {"expires": "2020-01-31"}, "lapsed"), ({}, {}, "unused")],
)
def test_every_waiver_is_visible_even_in_a_folders_report(name, changes, terms, state):
    write("pumps/a.yaml", pump())
    write("pumps/b.yaml", pump(changes | {"waivers": [waiver(**terms)]}))
    out = run("check", "pumps", "--format", name).out.rpartition("</style>")[2]
    assert all(text in out for text in (state, RUN, "Existing line", "Kim Lead", *terms.values()))
