import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import reviewer
from reviewer.base.choices import Choices
from reviewer.reading.tree import tree_of
from reviewer.remedies.headroom import headroom
from reviewer.reviewing.project import load_project
from reviewer.reviewing.review import open_cases, review_cases

from support import changed, pump, review, run, write

LINE = [{"type": "elbow_90_long"}, {"type": "pipe", "length": "0.8 m"}]
OPEN_HOT = {"suction.source_pressure": "atmospheric", "fluid.temperature": "80 °C", "suction.minimum_level": "0 m"}
CLOSED = {"suction.source_pressure": "1.58 bara", "suction.subcooled": True, "suction.minimum_level": "-10 m"}


def sets(changes, rulesets=None):
    return [remedy.set for remedy in review(changes, rulesets).remedies if remedy.set]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        # At runout 4.8 m is needed and 0.72 m is lost, so 5.52 m; at rated flow 6 m + 0.5 m.
        ({"suction.minimum_level": "5 m"}, {"suction.minimum_level": "5.6 m"}),
        ({"suction.minimum_level": "5 m"}, {"suction.minimum_level": "6.5 m"}),
        # 5 − 0.5·(Q/100)² = 1.2 × (3.3 + 0.07·(Q − 110)) at Q = 114.6.
        # There the curve gives 41.93 m, and a system of friction alone 36.40 m: 4.26 m more at rated flow.
        (
            {"suction.minimum_level": "5 m", "duty.rated_head": "40 m"},
            {"duty.runout_flow": "114 m3/h", "duty.rated_head": "44.26 m"},
        ),
        # Water's pressure head is 6.56 m at 75 °C and 6.39 m at 76 °C; 6.5 m is needed.
        (OPEN_HOT, {"fluid.temperature": "75 °C"}),
        # 16.5 m of water at 20 °C is 161.5 kPa, over a vapour pressure of 2.34 kPa.
        (CLOSED | {"duty.flow_limit": "120 m3/h"}, {"suction.source_pressure": "1.64 bara"}),
        # With no limit, 0.06 bar is 0.61 m less head, and the curve falls 8 m in 30 m³/h: 2.3 m³/h more runout.
        (CLOSED, {"suction.source_pressure": "1.64 bara", "duty.runout_flow": "123 m3/h"}),
        # It may save all of the 0.72 m that is lost at runout, which is 2.7 m³/h more.
        ({"suction.pipe.size": "DN100"}, {"suction.pipe.size": "DN150", "duty.runout_flow": "123 m3/h"}),
        ({"suction.straight_run": "3.5 D"}, {"suction.straight_run": "5 D"}),
        # Five times DN200 is 1 m.
        (
            {
                "duty.rated_flow": "105 m3/h",
                "duty.rated_head": None,
                "suction.straight_run": None,
                "suction.line": LINE,
            },
            {"suction.pipe.size": "DN200", "suction.line.1.length": "1 m", "duty.runout_flow": "123 m3/h"},
        ),
        (
            {"suction.minimum_level": "4 m", "pump.can": {"depth": "1 m", "npshr_at": "eye"}},
            {"pump.can.depth": "1.6 m"},
        ),
        (
            {"cases": [{"name": "low", "suction": {"minimum_level": "6 m"}}]},
            {"suction.minimum_level": "9.5 m", "cases.0.suction.minimum_level": "6.5 m"},
        ),
        ({"suction.npsha": "5.5 m"}, {"suction.minimum_level": "9.5 m", "suction.npsha": "6 m"}),
    ],
)
def test_the_smallest_practical_change_is_offered(changes, expected):
    assert expected in sets(changes)


@pytest.mark.parametrize("source", [{}, {"suction.source_pressure": "3 bara", "suction.subcooled": False}])
def test_a_saturated_source_is_never_cooled_or_pressurised(source):
    paths = {path for one in sets({"suction.minimum_level": "5 m", **source}) for path in one}
    assert "suction.minimum_level" in paths and not paths & {"fluid.temperature", "suction.source_pressure"}


def test_a_lower_npshr_that_would_break_the_nss_cap_is_only_advice():
    remedies = review({"suction.minimum_level": "5 m", "pump.speed": "2950 rpm"}).remedies  # Nss 10,877
    (asked,) = (remedy for remedy in remedies if "less NPSHr" in remedy.text)
    assert asked.set is None and asked.clears == [] and "nss/general" in asked.text


def test_each_kind_of_change_is_one_line_with_both_amounts():
    out = " ".join(run("check", write("p.yaml", pump({"suction.minimum_level": "5 m"}))).out.split())
    assert out.count("Lower the pump") == out.count("less NPSHr") == 1
    assert "by 0.6 m, to a minimum level of 5.6 m. Clears the errors. Verdict then: accept with comments." in out
    assert "To clear everything: by 1.5 m, to a minimum level of 6.5 m." in out


def test_a_lower_npshr_is_proved_for_a_curve_in_its_own_file():
    write("c.csv", "Flow (m3/h),Head (m),NPSHr (m),Eff (%)\n50,52,2,60\n100,45,3,75\n110,43,3.3,76\n140,35,5.4,70\n")
    data = pump({"suction.minimum_level": "5 m", "pump.curve": "c.csv"})
    remedy = next(one for one in reviewer.review(write("p.yaml", data)).remedies if "less NPSHr" in one.text)
    # 1.2 × 4 m must come down to 4.28 m, which is by 11 %.
    assert remedy.set["pump.curve"][1] == {"flow": "100 m3/h", "head": "45 m", "npshr": "2.67 m", "efficiency": "75 %"}
    assert reviewer.review(changed(data, remedy.set)).verdict == "accept_with_comments"


def test_a_flow_limit_stays_above_every_stated_flow():
    changes = {"suction.minimum_level": "5 m", "duty.rated_head": "30 m"}
    assert any("duty.rated_head" in one for one in sets(changes))  # which the orifice adds to
    assert not any("duty.rated_head" in one for one in sets(changes | {"duty.normal_flow": "113 m3/h"}))


def test_an_orifice_in_a_pumps_own_branch_is_not_shared():
    system = {"static_head": "32 m", "friction_head": "10 m"}
    changes = {"duty": {"rated_flow": "100 m3/h", "rated_head": "42 m", "pumps_running": 2, "minimum_system": system}}
    limited = next(one for one in sets(changes | {"suction.minimum_level": "6.8 m"}) if "duty.rated_head" in one)
    friction, share = (float(limited[f"duty.minimum_system.{name}"].split()[0]) for name in ("friction_head", "shared"))
    assert friction > 10 and friction * share / 100 == pytest.approx(10, abs=0.02)


def test_house_rules_get_remedies_too():
    house = write("h.yaml", "name: h\nrules: {m: {at: rated, require: margin >= least, params: {least: 7 m}}}\n")
    assert {"suction.minimum_level": "10.5 m"} in sets({}, [house])


def test_remedies_are_not_solved_for_a_format_that_does_not_show_them(monkeypatch):
    monkeypatch.setattr("reviewer.remedies.solve.remedies_for", None)
    assert run("check", write("p.yaml", pump({"suction.minimum_level": "3 m"})), "--format", "sarif").code == 1


def statuses(result):
    assert not result.problems
    return {(one.rule, one.case): one.status for one in result.findings}


@settings(max_examples=60)
@given(
    level=st.floats(-3, 7),
    source=st.sampled_from([{}, OPEN_HOT, CLOSED]),
    size=st.sampled_from(["DN80", "DN125", "DN150"]),
    more=st.lists(
        st.sampled_from(
            [
                {"suction.line": LINE},
                {"suction.straight_run": "0.3 m"},
                {"duty.rated_flow": "440.3 gpm"},
                {"duty.minimum_system": {"static_head": "25 m", "friction_head": "8 m"}},
                {"pump.can": {"depth": "0.5 m", "npshr_at": "eye"}},
                {"suction.npsha": "4 m"},
                {"duty.pumps_running": 2, "duty.rated_head": "36 m"},
                {"duty.runout_flow": None, "duty.minimum_system": {"static_head": "3 bar", "friction_head": "6 m"}},
                {"duty.speed_range": {"minimum": "70 %", "maximum": "102 %"}},
                {"suction.intake": {"diameter": "300 mm", "submergence": "0.3 m"}},
                {"pump.npshr": "3.1 m", "pump.nss": "5300 US"},
                {"cases": [{"name": "hot", "fluid": {"temperature": "83 °C"}}, {"name": "fast", "speed": "104 %"}]},
                {"cases": [{"name": "low", "suction": {"minimum_level": "1 m"}, "duty": {"runout_flow": "130 m3/h"}}]},
            ]
        ),
        max_size=4,
    ),
)
def test_every_remedy_clears_what_it_names_and_breaks_nothing(level, source, size, more):
    changes = source | {"suction.minimum_level": f"{level:.2f} m", "suction.pipe.size": size}
    data = pump(changes | {path: value for one in more for path, value in one.items()})
    result = reviewer.review(data)
    before = statuses(result)
    for remedy in (remedy for remedy in result.remedies if remedy.set):
        after = statuses(reviewer.review(changed(data, remedy.set)))
        assert remedy.clears and None not in remedy.set.values()
        assert {status for (rule, _), status in after.items() if rule in remedy.clears} <= {"pass", "not_applicable"}
        assert [key for key, status in after.items() if status == "fail" and before[key] != "fail"] == []


def room(changes):
    project = load_project(Choices())
    return headroom(review_cases(open_cases(tree_of(pump(changes), "p"), project), project), project)


def test_headroom():
    # 9 m less the 5.52 m that runout needs; and the curve ends at 140 m³/h.
    assert room({}) == [
        "The level may fall by 3.4 m before “NPSH ratio at runout” fails.",
        "The runout flow may rise by 20 m³/h before “Minimum NPSH margin over the operating range” can no longer "
        "be checked.",
    ]
    # Open at level 0, runout needs 5.52 m of pressure head: water has 5.66 m at 80 °C and 5.46 m at 81 °C.
    assert "The temperature may rise by 60 °C before “NPSH ratio at runout” fails." in room(
        OPEN_HOT | {"fluid.temperature": "20 °C"}
    )


def test_it_says_when_missing_data_stands_in_the_way_of_a_proof():
    result = review({"suction.minimum_level": "5 m", "cases": [{"name": "low", "suction": {"minimum_level": "TBD"}}]})
    assert result.verdict == "reject" and not any(remedy.set for remedy in result.remedies)
    assert any("until the missing data is given" in remedy.text for remedy in result.remedies)
