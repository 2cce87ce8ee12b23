"""What must hold between a datasheet and one that differs a little. The fourth, on remedies, is with the remedies."""

import random
import re

import pytest
import yaml
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from physics_support import review_data
from support import ROOT, changed, pump
from varied_datasheets import Figure, datasheets, written

EXEMPT = {
    "a documented default": r"^service$",
    "it makes the case or the crest what it is": r"^cases\.\d+\.(speed|\w+\.\w+)$|\.rise$",
    "the less favourable of two sources": r"^(pump\.npshr|fluid\.name)$",
    "without it, a curve is used as it stands": r"viscosity",
}
# Each spoils the sound pump in one way, by more or less.
SPOILERS = [
    lambda by: {"suction.minimum_level": f"{5.4 - 3 * by} m"},
    lambda by: {"suction.friction_loss": f"{3 + 3 * by} m"},
    lambda by: {"duty.rated_head": f"{47 + 9 * by} m"},
    lambda by: {"pump.npshr": f"{5.5 + by} m"},
    lambda by: {"pump.speed": f"{3000 + 900 * by} rpm"},
    lambda by: {"suction.source_pressure": "atmospheric", "suction.minimum_level": f"{-5 - by} m"},
    lambda by: {
        "suction.source_pressure": "atmospheric",
        "fluid.temperature": f"{91 + 8 * by} °C",
        "suction.minimum_level": "2 m",
    },
    lambda by: {"duty.minimum_system": {"static_head": f"{44 + 9 * by} m", "friction_head": "3 m"}},
    lambda by: {"duty.speed_range": {"minimum": "60 %", "maximum": f"{99 - 9 * by} %"}},
    lambda by: {
        "suction.intake": {"diameter": "300 mm", "submergence": "1 m"},
        "cases": [{"name": "low", "suction": {"minimum_level": f"{7.9 - by} m"}}],
    },
    lambda by: {
        "fluid": {"name": "oil", "specific_gravity": 0.9, "viscosity": f"{90 + 400 * by} cSt"},
        "pump.curve_basis": "water",
    },
    lambda by: {
        "suction.line": [
            {"type": "strainer", "loss": "0.1 m", "fouled_loss": f"{4 + by} m"},
            {"type": "pipe", "length": "2 m"},
        ]
    },
]


def leaves(node, path=()):
    if not isinstance(node, dict | list):
        yield ".".join(map(str, path))
        return
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        yield from leaves(value, (*path, key))


def rejected():
    pick = random.Random(1)
    yield from (
        pytest.param(pump(spoil(round(pick.random(), 2))), id=f"spoilt {n}") for n, spoil in enumerate(SPOILERS * 2)
    )
    for file in sorted((ROOT / "tests" / "faults").glob("[!o]*/*.yaml")):
        if file.read_text(encoding="utf-8").startswith("# Right: reject"):
            yield pytest.param(yaml.safe_load(file.read_bytes()), id=file.stem)


@pytest.mark.parametrize("data", list(rejected()))
def test_deleting_one_value_never_turns_a_reject_into_accept(data):
    assert review_data(data).verdict == "reject"
    tried = [path for path in leaves(data) if not re.search("|".join(EXEMPT.values()), path)]
    assert [path for path in tried if review_data(changed(data, {path: None})).verdict == "accept"] == []


def findings(data):
    result = review_data(written(data))
    assume(not result.problems)
    return result


@settings(max_examples=120)
@given(datasheets(gaps=(0, 0.05)), st.randoms(use_true_random=True))
def test_restating_an_inherited_value_changes_no_finding(data, pick):
    assume(data["cases"])
    before = findings(data)
    case = next(one for one in before.operating_cases if one.name == "a")
    whole = [field for field in case.entries if re.match(r"(fluid|duty|suction)\.", field) and case.inherited(field)]
    # These are inherited as figures for the design's flow or level, and move with the case's.
    if "speed" in data["cases"][0] or case["rated_flow"].value != case.design["rated_flow"].value:
        whole = [field for field in whole if not re.search("_flow|rated_head|friction|line$|npsha|gauge", field)]
    if case.changed("duty.pumps_running"):
        whole = [field for field in whole if not re.search("friction_head|rated_head|line$", field)]
    whole = [field for field in whole if not (field.endswith("submergence") and case.changed("suction.minimum_level"))]
    # A stated loss is for the design's liquid.
    whole = [field for field in whole if not (field.endswith("line") and case.changed("fluid"))]
    assume(whole)
    value, field = data, pick.choice(sorted(whole))
    for step in field.split("."):
        value = value[step]
    after = findings(changed(data, {f"cases.0.{field}": value}))
    summary = [
        [(one.rule, one.case, one.status, one.actual and round(one.actual, 7)) for one in result.findings]
        for result in (before, after)
    ]
    assert summary[0] == summary[1], field


def worse(node, name, change):
    if isinstance(node, list):
        return [worse(item, name, change) for item in node]
    if not isinstance(node, dict):
        return node
    return {
        key: value._replace(value=change(value.value))
        if key in name and isinstance(value, Figure)
        else worse(value, name, change)
        for key, value in node.items()
    }


@settings(max_examples=120)
@given(datasheets(gaps=(0, 0, 0.05)), st.floats(0.01, 3), st.sampled_from(["level", "friction", "npshr"]))
def test_a_worse_suction_never_clears_a_margin(data, by, what):
    names, change = {
        "level": (["minimum_level"], lambda value: value - by),
        "friction": (["friction_loss", "loss", "fouled_loss"], lambda value: value * (1 + by)),
        "npshr": (["npshr"], lambda value: value * (1 + by)),
    }[what]
    for before, after in zip(findings(data).findings, findings(worse(data, names, change)).findings, strict=True):
        if "margin/" in before.rule and before.status == "fail":
            assert after.status in ("fail", "missing"), (before, after)
