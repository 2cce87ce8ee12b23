"""What must hold for any datasheet."""

from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

from physics_support import PASSES, review_data
from support import changed
from varied_datasheets import Figure, datasheets, written

RANK = {"fail": 0, "missing": 1, "pass": 2, "not_applicable": 2}


def reviewed(data, us=False):
    result = review_data(written(data, us))
    assume(not result.problems)  # say, a minimum flow above a slowed case's rated flow
    return result


@settings(max_examples=60)
@given(datasheets())
def test_si_and_us_units_get_the_same_findings(data):
    for si, us in zip(reviewed(data).findings, reviewed(data, us=True).findings, strict=True):
        assert (si.rule, si.case, si.status, si.needs) == (us.rule, us.case, us.status, us.needs)
        assert (si.actual, si.limit) == approx((us.actual, us.limit), abs=1e-5), si.rule


@settings(max_examples=60)
@given(datasheets(), st.integers(1, 500))
def test_raising_the_level_never_worsens_a_margin(data, centimetres):
    higher = changed(data, {})
    for part in (higher, *higher["cases"]):
        if isinstance(level := part.get("suction", {}).get("minimum_level"), Figure):
            part["suction"]["minimum_level"] = Figure(level.value + centimetres / 100, "m")
    for before, after in zip(reviewed(data).findings, reviewed(higher).findings, strict=True):
        if "margin/" in before.rule:
            assert RANK[after.status] >= RANK[before.status], before.rule
            if before.status == after.status == "fail" and before.detail.is_exact and after.detail.is_exact:
                assert after.detail.shortfall <= before.detail.shortfall + 1e-9, before.rule


@settings(max_examples=150)
@given(datasheets(gaps=(0.05, 0.25, 0.5)))
def test_a_partly_filled_datasheet_passes_only_with_a_margin_everywhere(data):
    result = reviewed(data)
    assert all(one.needs for one in result.findings if one.status == "missing" and one.severity == "error")
    if result.verdict in PASSES:
        margins = [point["margin"] for case in result.cases for point in case.points.values()]
        assert all(margin >= 0.6 for margin in margins if margin is not None)


# Of two sources for one figure the worse is used, so removing that one does rightly help. With these gone, and a
# liquid that is not built in, each figure has one source.
SECOND_SOURCES = ["suction.npsha", "suction.gauge", "duty.minimum_system", "pump.npshr", "pump.nss", "pump.bep"]
SECOND_SOURCES += ["pump.bep_max_impeller"]
SOLE_SOURCES = ["fluid", "fluid.density", "fluid.vapor_pressure", "fluid.viscosity", "fluid.temperature"]
SOLE_SOURCES += ["suction.source_pressure", "suction.minimum_level", "suction.friction_loss", "suction.line"]
SOLE_SOURCES += ["suction.pipe", "duty.runout_flow", "pump.curve", "pump.speed", "pump.can.depth", "pump.can.npshr_at"]


def has(data, path):
    first, _, rest = path.partition(".")
    return first in data and (not rest or has(data[first], rest))


@settings(max_examples=20)
@given(datasheets(gaps=(0,)))
def test_removing_data_never_turns_a_reject_into_an_accept(data):
    data = changed(data, dict.fromkeys(SECOND_SOURCES) | {"cases": data["cases"][:1]})
    data["fluid"] = {"temperature": "30 °C", "density": "900 kg/m3", "vapor_pressure": "30 kPa", "viscosity": "5 cP"}
    if "line" in data["suction"]:
        del data["suction"]["friction_loss"]
    result = reviewed(data)
    assume(any(one.status == "fail" and one.severity == "error" and "margin/" in one.rule for one in result.findings))
    for path in SOLE_SOURCES:
        if has(data, path):
            assert review_data(written(changed(data, {path: None}))).verdict not in PASSES, path
