import pytest

from input_samples import problem_of, value_of
from support import finding, pump, review, run, write

STATED = {"suction": {"npsha": "9 m", "pipe": {"size": "DN150"}, "straight_run": "8 D"}}


@pytest.mark.parametrize(
    ("field", "written", "in_si"),
    [
        ("duty.rated_head", "45 m liq.", 45),
        ("duty.rated_head", "45 mcl", 45),
        ("duty.rated_flow", "200 klb/h", 200_000 * 0.45359237 / 3600),
        ("duty.rated_flow", "90 MT/h", 25),
        ("suction.npsha", "28.9 ft (7)", 8.80872),
        ("suction.npsha", "9 m*", 9),
    ],
)
def test_spellings(field, written, in_si):
    assert value_of(field, written).value == pytest.approx(in_si)


def test_a_lower_bound_on_npsha_can_pass_a_margin_but_never_fail_one():
    def status(npsha):
        return finding(review(STATED | {"suction.npsha": npsha}), "api610-margin/minimum").status

    assert [status(npsha) for npsha in (">10 m", ">3.5 m", "3.5 m")] == ["pass", "missing", "fail"]


def test_npshr_cannot_be_a_lower_bound():
    assert problem_of(pump({"pump.npshr": ">3 m"})).path == "pump.npshr"


@pytest.mark.parametrize("changes", [STATED | {"suction.npsha": "Flooded"}, {"suction.minimum_level": "flooded"}])
def test_flooded_is_no_figure(changes):
    result = review(changes)
    assert (result.verdict, result.cases[0].points["rated"]["npsha"]) == ("incomplete", None)


def test_a_vapour_pressure_may_be_a_head_of_the_liquid():
    fluid = {"name": "solvent", "density": "800 kg/m3", "vapor_pressure": "2.5 m"}
    facts = review({"fluid": fluid}).cases[0].facts
    assert facts["vapor_pressure"] == pytest.approx(2.5 * 800 * 9.80665 / 1000)


@pytest.mark.parametrize("field", ["duty.minimum_flow", "pump.minimum_flow"])
def test_a_minimum_flow_may_be_a_share_of_rated(field):
    as_share, as_flow = (review({"duty.normal_flow": "80 m3/h", field: flow}) for flow in ("55 %", "55 m3/h"))
    assert [one.message for one in as_share.findings] == [one.message for one in as_flow.findings]


@pytest.mark.parametrize(
    ("field", "written", "said"),
    [
        ("fluid.temperature", "20-45 °C", "cases: [{name: cold, fluid: {temperature: 20 °C}}]"),
        ("fluid.temperature", "-10 to 45 °C", "Give 45 °C here"),
        ("fluid.concentration", "30 vol%", "by mass"),
    ],
)
def test_refusals_say_what_to_write(field, written, said):
    assert said in problem_of(pump({field: written})).message


def test_a_point_before_three_digits_is_read_with_a_warning():
    assert value_of("duty.minimum_flow", "1.200 m3/h").value == pytest.approx(1.2 / 3600)
    sheet = {"tag": "P-1", "duty": {"rated_flow": "100 m3/h", "minimum_flow": "1.200 m3/h"}}
    shown = " ".join(run("check", write("p.yaml", sheet)).out.split())
    assert "is read as 1.2 m3/h, but could mean 1200 m3/h" in shown
