"""The working that `check -v` prints can be redone on a calculator."""

import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from physics_support import OPEN_TANK, case, checked, review_data
from support import copy_examples, run
from varied_datasheets import datasheets, written

SYMBOLS = str.maketrans({"×": "*", "−": "-", "²": "**2", "^": "**", "√": "sqrt", "π": "pi"})
FIGURE = re.compile(r"[\d.]+(?:e[-+]\d+)?")


def calculate(numbers):
    return eval(numbers, {"sqrt": math.sqrt, "pi": math.pi, "log10": math.log10})


def rounding_in(numbers):
    """How far the result can move, since each figure is printed to six digits."""
    nudged = (
        f"{numbers[: m.end()]}*1.000005{numbers[m.end() :]}"
        for m in FIGURE.finditer(numbers)
        if "." in m[0] or len(m[0]) > 3
    )
    return sum(abs(calculate(other) - calculate(numbers)) for other in nudged)


def steps_of(result, index=-1):
    return [step for steps in result.cases[index].trail.values() for step in steps]


def step_of(changes, label):
    return next(step for step in steps_of(checked(changes, trail=True)) if step.label == label)


@settings(max_examples=60)
@given(datasheets(), st.booleans())
def test_every_step_gives_its_printed_result(data, us):
    result = review_data(written(data, us), trail=True)
    for step in (step for index in range(len(result.cases)) for step in steps_of(result, index)):
        assert step.formula or step.origin, step
        if step.numbers:
            numbers, printed = step.numbers.translate(SYMBOLS), float(step.result.split()[0])
            error = abs(calculate(numbers) - printed) - 3e-5 * abs(printed)
            assert error <= 0 or error <= rounding_in(numbers) + 1e-9, step


@pytest.mark.parametrize("friction", ["16 m", "0 m"])
def test_runout_shows_how_the_curves_cross(friction):
    system = {"static_head": "14 m" if friction == "16 m" else "39 m", "friction_head": friction}
    step = step_of({"duty.minimum_system": system}, "flow against the minimum system")
    assert calculate(step.numbers.translate(SYMBOLS)) * 3600 == approx(125, rel=1e-4)


def test_it_says_which_of_two_sources_is_used():
    assert "stated" in step_of({"suction.npsha": "7 m"}, "NPSHa at the inlet").origin
    assert "calculated" in step_of({"suction.npsha": "12 m"}, "NPSHa at the inlet").origin


def test_a_case_tells_its_own_figures_from_the_design_s():
    step = step_of(case(duty={"rated_flow": "110 m3/h"}), "stated friction loss")
    assert step.formula.endswith("(rated flow / design rated flow)²")


def test_each_figure_names_its_line_or_its_table():
    file = copy_examples() / "boiler-feed.yaml"
    lines = file.read_text(encoding="utf-8").splitlines()
    level = lines.index("  minimum_level: 9.5 m") + 1
    out = run("check", "-v", file).out
    assert re.search(rf"minimum level = 9\.5 m .*boiler-feed\.yaml:{level}\]", out)
    assert re.search(r"density = 954\.7\d* kg/m³ .*IAPWS-IF97", out)
    assert re.search(r"= 8\.8\d* m \(29\.\d+ ft\)", run("check", "-v", "--units", "us", file).out)


def test_the_pressure_view_and_the_similarity_numbers():
    result = checked(OPEN_TANK | {"pump.stages": 3}, trail=True)
    design = result.cases[0]
    expected = {  # 1 m of this liquid is 9.80665 kPa
        "suction_pressure": (0.3 + 18.5) * 9.80665,
        "required_pressure": (0.3 + 3) * 9.80665,
        "pressure_margin": 15.5 * 9.80665,
        "velocity_head": 1.48975**2 / 19.6133,
        "thoma_sigma": 18.5 / 15,
    }
    assert {name: design.points["rated"][name] for name in expected} == approx(expected, rel=1e-4)
    assert design.facts["specific_speed"] == approx(1450 * 484.3155**0.5 / (43 / 3 / 0.3048) ** 0.75)
    shown = {"total suction pressure", "least suction pressure for the pump", "pressure margin", "velocity head"}
    assert shown | {"specific speed", "Thoma's sigma"} <= {step.label for step in steps_of(result)}
    with_line = checked({"suction.line": [{"type": "pipe", "length": "2 m"}]}, trail=True)
    assert "friction factor" in {step.label for step in steps_of(with_line)}


@pytest.mark.parametrize(
    ("assumption", "using", "stating"),
    [
        ("sea level", {"suction.source_pressure": "atmospheric"}, {"site.altitude": "0 m"}),
        ("schedule STD", {}, {"suction.pipe.schedule": "STD"}),
        ("single suction", {}, {"pump.suction": "single"}),
        ("general service", {"service": None}, {"service": "general"}),
        ("a sharp entrance", {"suction.line": [{"type": "entrance"}]}, {"suction.line.0.k": 0.5}),
        (
            "carbon steel pipe",
            {"suction.line": [{"type": "pipe", "length": "9 m"}]},
            {"suction.pipe.roughness": "1 mm"},
        ),
    ],
)
def test_a_default_is_listed_when_it_is_used(assumption, using, stating):
    assert assumption in checked(using).assumptions
    assert assumption not in checked(using | stating).assumptions
