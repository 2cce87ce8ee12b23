"""`diff`, between two revisions."""

import pytest

from support import pump, run, write

SHORT = {"suction.minimum_level": "5 m"}


def diff(old, new, *more):
    return run("diff", write("old.yaml", pump(old)), write("new.yaml", pump(new)), *more)


def test_the_same_quantity_in_other_units_is_no_change():
    converted = {"duty.rated_flow": "440.3 gpm", "fluid.temperature": "68 °F", "suction.minimum_level": "16.4 ft"}
    converted |= {
        "pump.curve.2.flow": "440.3 gpm",
        "suction.pipe.size": "6 in",
        "suction.maximum_pressure": "3.013 bara",
    }
    ran = diff(SHORT | {"suction.maximum_pressure": "2 barg"}, converted, "--format", "json")
    assert (ran.code, ran.json["values"], ran.json["margins"], ran.json["findings"]) == (0, [], [], [])


def test_a_small_change_in_the_same_units_is_one():
    (value,) = diff({}, {"duty.rated_head": "45.01 m"}, "--format", "json").json["values"]
    assert value == {"path": "duty.rated_head", "old": "45 m", "new": "45.01 m"}


def test_a_point_or_a_case_that_is_put_in_does_not_shift_the_others():
    curve = pump()["pump"]["curve"]
    new = {"pump.curve": [curve[0], {"flow": "20 m3/h", "head": "54 m"}, *curve[1:]]}
    cases = [{"name": "a", "speed": "90 %"}, {"name": "b", "speed": "95 %"}]
    values = diff({"cases": cases[1:]}, new | {"cases": cases}, "--format", "json").json["values"]
    assert [one["path"] for one in values] == ["pump.curve[20 m3/h].head", "cases[a].speed"]


@pytest.mark.parametrize(
    ("old", "new", "code", "change"),
    [
        ({}, SHORT, 1, "came"),
        (SHORT, {}, 0, "went"),
        (SHORT, {"suction.minimum_level": "4.9 m"}, 1, "worsened"),
        (SHORT, {"suction.minimum_level": "5.1 m"}, 0, "improved"),
        ({"duty.runout_flow": None}, {"pump": None}, 1, "went"),
        ({}, {"duty.runout_flow": None}, 1, "came"),
    ],
)
def test_what_became_of_a_finding(old, new, code, change):
    ran = diff(old, new, "--format", "json")
    assert (ran.code, ran.json["is_worse"]) == (code, bool(code))
    assert [one["change"] for one in ran.json["findings"] if one["rule"] == "design-margin/runout"] == [change]


def test_a_warning_counts_only_if_it_changes_the_verdict_or_is_gated():
    old, new = {"suction.straight_run": "4 D"}, {"suction.straight_run": "3 D"}
    assert [diff({}, old).code, diff(old, new).code, diff(old, new, "--fail-on", "warning").code] == [1, 0, 1]
    assert diff({}, {"duty.runout_flow": None}, "--allow-incomplete").code == 0
    assert diff({}, old, "--ruleset", "hi-margin").code == 0


@pytest.mark.parametrize("name", ["text", "markdown"])
def test_for_people(name):
    out = " ".join(diff({}, SHORT | {"title": "<b>x</b>"}, "--format", name).out.split())
    assert all(
        text in out for text in ("goes from accept to reject", "8.28 to 4.28", "Came: design-margin/runout (error)")
    )
    assert ("<b>" in out) == (name == "text")


def test_a_vendors_revision_with_its_curve_file():
    write("p.yaml", pump({"pump": None}))
    for name, npshr in (("a", 5.4), ("b", 15.4)):
        write(f"{name}/c.csv", f"Flow (m3/h),Head (m),NPSHr (m)\n100,45,3\n140,35,{npshr}\n")
        write(f"{name}/o.yaml", {"tag": "P-1", "pump": {"curve": "c.csv"}})
    ran = run("diff", "a/o.yaml", "b/o.yaml", "--datasheet", "p.yaml", "--format", "json")
    assert ran.code == 1 and ran.json["values"] == [
        {"path": "pump.curve[140 m3/h].npshr", "old": "5.4 m", "new": "15.4 m"}
    ]
    (runout,) = ran.json["margins"]
    assert (runout["point"], runout["old"]["npshr"], runout["new"]["npshr"]) == (
        "runout",
        pytest.approx(4.2),
        pytest.approx(9.2),
    )


def test_bad_input_and_outputs():
    ran = diff({}, {"duty.rated_flow": "fast"})
    assert ran.code == 2 and "new.yaml:7" in ran.err
    assert diff({}, {}, "-o", "changes.pdf").code == diff({}, {}, "-o", "old.yaml", "--format", "json").code == 2
    assert diff({}, {}, "-o", "changes.md").code == 0
