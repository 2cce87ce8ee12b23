"""Small datasheets that are easy to get wrong. Each says at its top what the right result is, and why."""

from pathlib import Path

import pytest
import yaml
from pytest import approx

import reviewer

from support import changed, finding, run

HERE = Path(__file__).parent
DRIVE = {"duty.speed_range": {"minimum": "60 %", "maximum": "106 %"}}
SDR = {"suction.pipe.schedule": "SDR11"}
# The file, changes to it, the verdict, and the finding that gives it: its rule, its case, and a figure or a field.
RESULTS = [
    ("cases/npshr-above-its-curve", {}, "reject", "hi-margin/minimum", "design", 6.54),
    ("cases/runout-at-turndown", {}, "reject", "hi-margin/minimum", "hot turndown", 5.10),
    ("cases/stated-npsha-lower-level", {}, "incomplete", "hi-margin/minimum", "low", "suction.npsha"),
    ("cases/static-head-in-bar", {}, "reject", "design-margin/runout", "water run", None),
    ("cases/twice-the-viscosity", {}, "incomplete", "design-margin/runout", "cool", "suction.friction_loss"),
    ("duty/drooping-curve", {}, "reject", "operating-range/shut-off", "design", 38),
    ("duty/faster-than-quoted", {}, "reject", "operating-range/duty-met", "design", 44.9),
    ("duty/larger-flow-in-a-case", {}, "reject", "operating-range/system-met", "future", 30.6),
    ("duty/overspeed-runout", {}, "accept_with_comments", "operating-range/overspeed", "60Hz", None),
    ("duty/parallel-trip", {}, "incomplete", "operating-range/pumps-running", "design", "duty.pumps_running"),
    ("duty/parallel-trip", {"duty.pumps_running": 2}, "reject", "design-margin/runout", "1 of 2 running", 6.32),
    ("duty/rated-head-tbd", {}, "incomplete", "operating-range/duty-met", "design", "duty.rated_head"),
    (
        *("duty/rated-head-tbd", {"duty.rated_head": None}, "accept_with_comments"),
        *("operating-range/duty-checked", "design", "duty.rated_head"),
    ),
    ("duty/slowed-below-static-head", {}, "reject", "operating-range/delivers", "70 % speed", 26.46),
    ("duty/three-point-curve", {}, "incomplete", "operating-range/duty-met", "design", "pump.curve"),
    ("duty/viscous", {}, "incomplete", "operating-range/viscous-head", "design", "pump.curve_basis"),
    (
        "duty/viscous",
        {"pump.curve_basis": "water"},
        "reject",
        "operating-range/duty-met",
        "design",
        approx(37, abs=0.5),
    ),
    ("line/can-flange", {}, "reject", "consistency/npsha-positive-range", "design", -0.575),
    ("line/intake-in-air", {}, "reject", "suction-layout/intake-covered", "low water", -1.5),
    ("line/level-with-wrong-sign", {}, "reject", "consistency/level", "design", 6.5),
    ("line/plastic-pipe", {}, "incomplete", "suction-layout/bore", "design", "suction.pipe.inside_diameter"),
    ("line/siphon", {}, "reject", "suction-layout/line-pressure", "design", approx(10.11 - 13, abs=0.25)),
    ("line/velocity-head", {}, "reject", "suction-layout/line-pressure", "design", None),
    ("silence/glycol-vapour-pressure", {}, "reject", "consistency/vapor-pressure", "design", None),
    ("silence/hot-water", {}, "reject", "consistency/vapor-pressure", "design", None),
    (
        "silence/no-source-pressure",
        {},
        "accept_with_comments",
        "consistency/npsha",
        "design",
        "suction.source_pressure",
    ),
    ("silence/no-viscosity", {}, "reject", "hi-margin/minimum", "design", None),
    ("silence/transient-subcooling", {}, "incomplete", "consistency/subcooling", "cold low", "suction.subcooled"),
]


def data(name, changes=None):
    return changed(yaml.safe_load((HERE / f"{name}.yaml").read_bytes()), changes or {})


def review(name, changes=None):
    return reviewer.review(data(name, changes))


def proved(name):
    return {path: remedy for remedy in review(name).remedies for path in remedy.set or ()}


@pytest.mark.parametrize(("name", "changes", "verdict", "rule", "case", "detail"), RESULTS)
def test_the_verdict_and_its_reason(name, changes, verdict, rule, case, detail):
    result = review(name, changes)
    found = finding(result, rule, case)
    assert (result.verdict, found.status in ("fail", "missing")) == (verdict, True)
    if isinstance(detail, str):
        assert found.needs == [detail]
    elif detail is not None:
        assert found.actual == (approx(detail, abs=0.006) if isinstance(detail, int | float) else detail)


def test_what_mends_each_of_these():
    assert review("line/submerged", {"suction.submerged": True}).verdict == "accept"
    assert review("duty/viscous", {"pump.curve_basis": "liquid"}).verdict == "accept"
    faster = review("duty/faster-than-quoted", DRIVE)
    assert faster.verdict == "accept"
    assert finding(faster, "operating-range/duty-met", "run").actual == approx(51.6, abs=0.05)
    plastic = review("line/plastic-pipe", SDR)
    assert finding(plastic, "suction-layout/bore").status == "pass"
    assert plastic.cases[0].facts["bore"] == approx(0.1023, abs=1e-4)
    assert plastic.cases[0].points["rated"]["friction_loss"] == approx(1.28, abs=0.01)


@pytest.mark.parametrize(
    ("name", "changes", "flow", "npshr"),
    [
        ("cases/npshr-above-its-curve", {}, 120, 7.5),
        ("cases/runout-at-turndown", {}, 135, 5.2),
        ("cases/static-head-in-bar", {}, 150.7, None),
        ("duty/parallel-trip", {"duty.pumps_running": 2}, 140.8, 5.97),
    ],
)
def test_runout_in_the_last_case(name, changes, flow, npshr):
    runout = review(name, changes).cases[-1].points["runout"]
    assert runout["flow"] == approx(flow, abs=0.05) and runout["npshr"] == approx(npshr or runout["npshr"], abs=0.006)


def test_the_siphon_names_its_crest_and_its_line():
    found = finding(reviewer.review(HERE / "line/siphon.yaml"), "suction-layout/line-pressure")
    assert "after element 5 (elbow_90_long)" in found.message


def test_a_contradiction_comes_first_and_has_no_remedy():
    assert review("remedies/boiling-tank").remedies == []
    out = run("check", HERE / "remedies/boiling-tank.yaml").out
    assert out.index("consistency/boiling") < out.index("margin/")


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("remedies/cooled-deaerator", "fluid.temperature"),
        ("remedies/vacuum-tower", "suction.source_pressure"),
        ("remedies/orifice", "duty.minimum_system.friction_head"),
        ("remedies/orifice", "duty.runout_flow"),
    ],
)
def test_what_must_not_be_offered(name, path):
    assert review(name).remedies and path not in proved(name)


def test_the_orifice_is_advice_with_its_cost():
    (advice,) = (remedy.text for remedy in review("remedies/orifice").remedies if "orifice" in remedy.text)
    assert "118 m³/h" in advice and "costs 12.3" in advice and "duty-met" in advice


def test_a_higher_pressure_is_proved_with_the_static_head_that_it_takes_away():
    change = proved("remedies/pressure-and-level")["suction.source_pressure"].set
    bar, static = (
        float(change[path].split()[0]) for path in ("suction.source_pressure", "duty.minimum_system.static_head")
    )
    assert bar > 3.14 and 30 - static == approx((bar - 3) * 1e5 / 934.8 / 9.80665, abs=0.011)  # water at 130 °C
    assert review("remedies/pressure-and-level", change).verdict == "accept_with_comments"


def test_every_file_is_tried():
    # Those in offers/ are tried with the ranking, and the other folders that are left out have their own tests.
    source = Path(__file__).read_text(encoding="utf-8")
    files = [
        file
        for file in HERE.glob("*/*.yaml")
        if file.parent.name not in ("offers", "sound", "unsound", "no-alarm", "side-effects")
    ]
    assert [file.stem for file in files if f"{file.parent.name}/{file.stem}" not in source] == []


def test_a_level_with_the_wrong_sign_has_no_remedy():
    assert review("line/level-with-wrong-sign", {"suction.straight_run": "1 D"}).remedies == []
