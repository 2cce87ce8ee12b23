"""Mistakes that a circuit invites, in the program and in a datasheet. In the comments, x is Q / 100 m3/h."""

from pathlib import Path

import pytest
import yaml

import reviewer

from circuit_support import NO_PUMP, STATED, case_of, cases_of, equipment, flow, heads, meets, other, plant, reviewed
from support import finding, pump, run, write

PIPE = {"type": "pipe", "length": "100 m"}
WATER = {"fluid": {"name": "water", "temperature": "20 °C"}}
MAIN = {"discharge.line": [equipment(3), equipment(16, shared=True)]}


def document(data, command="memo"):
    run(command, write("p.yaml", data), "-o", "m.md" if command == "memo" else "e")
    return Path("m.md" if command == "memo" else "e/P-1-enquiry.md").read_text(encoding="utf-8")


def test_elements_of_the_same_number_on_both_sides_keep_their_own_losses():
    lines = {"suction.friction_loss": None, "suction.line": [equipment(2.1)], "discharge.line": [equipment(10.4)]}
    case = case_of(lines)
    assert (case.facts["required_head"], case.points["rated"]["npsha"]) == pytest.approx((32.5, 9.9))


@pytest.mark.parametrize(
    ("form", "restated", "friction"),
    [
        ({}, {"discharge": {"line": [equipment(9)]}}, 10),
        (STATED, {"discharge": {"friction_loss": "9 m"}}, 10),
        ({}, {"suction": {"friction_loss": "2 m"}}, 21),
    ],
)
def test_a_case_with_a_speed_and_a_restated_loss(form, restated, friction):
    case = case_of(form | other(speed="90 %", **restated), "other")
    assert flow(case, "rated") == pytest.approx(meets(20, friction, 65 * 0.81, 18), rel=1e-4)


def test_a_laminar_system_is_no_parabola():
    # Poiseuille gives 17.098x, so 65 − 20x = 5 + 17.098x + x² at 155.2 m3/h. A parabola would give 135.
    oil = {"fluid.viscosity": "300 cSt", "pump.curve_basis": "liquid", "discharge.minimum_level": "8 m"}
    case = case_of(oil | {"discharge.line": [PIPE | {"length": "250 m", "inside_diameter": "150 mm"}]})
    assert flow(case, "runout") == pytest.approx(155.24, abs=0.02)


@pytest.mark.parametrize("design", [{"inside_diameter": "154 mm"}, {"size": "DN150", "inside_diameter": "154 mm"}])
def test_a_case_with_a_smaller_pipe_does_not_keep_the_designs_bore(design):
    # The bore of DN80 is 77.9 mm: 5.83 m/s, f = 0.01819, and 100 m lose 40.4 m.
    changes = {"discharge.pipe": design, "discharge.line": [PIPE]} | other(discharge={"pipe": {"size": "DN80"}})
    result = reviewed(changes)
    assert result.cases[1].facts["required_head"] == pytest.approx(21 + 40.4, abs=0.1)
    assert finding(result, "circuit/operating", "other").status == "fail"


def test_the_memo_keeps_the_size_of_each_pipe():
    assert "DN150" in document(pump())
    both = document(plant({"discharge.pipe.size": "DN125"}))
    assert "DN200" in both and "DN125" in both


def test_the_orifice_remedy_is_still_offered():
    runs_out = {"suction.minimum_level": "-3 m", "discharge.level": "13 m", "discharge.minimum_level": "-0.4 m"}
    assert any("orifice" in one.text and one.set for one in reviewed(runs_out).remedies)


def test_the_enquiry_gives_the_system():
    text = document(plant(NO_PUMP | {"discharge.minimum_level": "16.5 m"}), "enquiry")
    assert all(part in text for part in ("Highest system", "Lowest system", "40.00", "13.50", "33.50"))


def line(*elements):
    return {"discharge.line": [equipment(19), *elements]}


def beside(**values):
    return MAIN | {"duty.other_pumps": [{"tag": "P-2", "curve": heads((0, 60), (250, 10))} | values]}


def on_disk(changes):
    return reviewer.review(write("p.yaml", plant(changes)))


def text_at(place):
    return Path(place.file).read_text(encoding="utf-8").splitlines()[place.line - 1]


@pytest.mark.parametrize(
    ("changes", "at", "says"),
    [
        (line(PIPE | {"length": "5 m", "rise": "90 m"}), "rise: 90 m", "length|long"),
        (line(PIPE | {"length": "5 m", "rise": "-90 m"}), "rise: -90 m", "length|long"),
        (beside(branch=[PIPE | {"length": "5 m", "rise": "90 m"}]), "rise: 90 m", "length|long"),
        (other(discharge={"line": [PIPE | {"length": "5 m", "rise": "90 m"}]}), "rise: 90 m", "length|long"),
        (line(PIPE | {"length": "-5 m"}), "length: -5 m", "zero|negative|positive"),
        (line(equipment(-2)), "loss: -2 m", "zero|negative"),
        (line(equipment(5, fouled_loss="2 m")), "fouled_loss: 2 m", "loss"),
        (line(PIPE | {"size": "DN155"}), "size: DN155", "size"),
        (line(PIPE | {"kv": 100}), "kv: 100", "does not apply"),
        (line({"type": "control_valve", "kv": 100, "cv": 300}), "v: ", "kv"),
        (line({"type": "control_valve", "kv": 0}), "kv: 0", "zero|positive|above"),
        (line(PIPE | {"curve": heads((0, 9), (200, 5))}), "curve:|flow: 0", "does not apply"),
        (line(PIPE | {"roughness": "0.01 mm", "new_roughness": "0.2 mm"}), "new_roughness", "aged"),
        (WATER | line(PIPE | {"c_factor": 140, "new_c_factor": 100}), "new_c_factor", "aged"),
        (WATER | line(PIPE | {"c_factor": 140, "roughness": "1 mm"}), "c_factor|roughness", "roughness"),
        ({"discharge.minimum_level": "30 m"}, "minimum_level: 30 m", "level"),
        ({"discharge.minimum_destination_pressure": "2 barg"}, "2 barg", "highest"),
        ({"discharge.destination_pressure": "6 bar"}, "6 bar", "gauge|barg"),
        ({"discharge.destination_pressure": "-1.05 barg"}, "-1.05 barg", "vacuum"),
        ({"suction.maximum_level": "1 m"}, "maximum_level: 1 m", "minimum"),
        ({"discharge.closed_loop": True, "discharge.level": None}, "destination_pressure", "loop"),
        ({"duty.flow_limit": "90 m3/h"}, "flow_limit", "below the rated flow"),
        ({"duty.flow_limit": "90 %"}, "flow_limit", "below|100 %"),
        ({"duty.flow_limit": "110 %"} | other(duty={"rated_flow": "120 m3/h"}), "120 m3/h", "below the rated flow"),
        ({"duty.rated_flow": "110 %"}, "rated_flow", "normal_flow"),
        ({"duty.head_margin": "-5 %"}, "head_margin", "zero|negative|0 %"),
        (beside() | {"discharge": None}, "other_pumps|tag: P-2", "discharge"),
        ({"fluid.name": "crude oil", "discharge.pipe.c_factor": 120}, "c_factor", "water only"),
        ({"fluid.name": "crude oil"} | line(PIPE | {"c_factor": 120}), "c_factor", "water only"),
        ({"fluid.name": "crude oil"} | beside(branch=[PIPE | {"c_factor": 120}]), "c_factor", "water only"),
        (WATER | {"discharge.pipe.c_factor": 120} | other(fluid={"name": "toluene"}), "c_factor", "water only"),
        (beside(curve="absent.csv"), "absent.csv", "absent.csv"),
        (line({"type": "booster", "curve": "absent.csv"}), "absent.csv", "absent.csv"),
        (other(discharge={"line": [{"type": "booster", "curve": "absent.csv"}]}), "absent.csv", "absent.csv"),
    ],
)
def test_what_cannot_be_is_refused_at_its_line(changes, at, says):
    result = on_disk(changes)
    assert result.verdict == "invalid"
    (problem,) = result.problems
    assert problem.file == "p.yaml" and any(one in text_at(problem) for one in at.split("|")), text_at(problem)
    assert any(one in problem.message for one in says.split("|")), problem.message


@pytest.mark.parametrize("changes", [beside(curve="c.csv"), line({"type": "booster", "curve": "c.csv"})])
def test_a_fault_in_a_curve_file_is_shown_in_that_file(changes):
    write("c.csv", "flow (m3/h),head (m)\n0,60\n100,forty\n250,10\n")
    (problem,) = on_disk(changes).problems
    assert (problem.file, problem.line) == ("c.csv", 3)


def test_a_curve_file_gives_what_its_points_give():
    write("c.csv", "flow (m3/h),head (m)\n0,60\n250,10\n")
    assert flow(on_disk(beside(curve="c.csv")).cases[0]) == pytest.approx(flow(case_of(beside())))


def lines_of(path):
    """Those of the deepest part of this dotted path that p.yaml has."""
    node = key = yaml.compose(Path("p.yaml").read_text(encoding="utf-8"))
    for step in path.split("."):
        if step.isdigit():
            node = key = node.value[int(step)]
        else:
            key, node = next((pair for pair in node.value if pair[0].value == step), (key, node))
    return range(key.start_mark.line + 1, node.end_mark.line + 2 - isinstance(node, yaml.CollectionNode))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"discharge.destination_pressure": None}, "discharge.destination_pressure"),
        ({"discharge.level": None}, "discharge.level"),
        ({"discharge.level": "TBD"}, "discharge.level"),
        ({"discharge.line": None}, "discharge.friction_loss"),
        ({"discharge.pipe": None} | line(PIPE), "discharge.pipe"),
        (line({"type": "pipe"}), "discharge.line.1.length"),
        (line({"type": "equipment"}), "discharge.line.1.loss"),
        (line({"type": "control_valve"}), "discharge.line.1.loss"),
        (line({"type": "booster"}), "discharge.line.1.curve"),
        (line({"type": "booster", "curve": heads((0, 12), (80, 8))}), "discharge.line.1.curve"),
        # Rated flow is on this curve, but the pump settles beyond it.
        (line({"type": "booster", "curve": heads((0, 12), (105, 8))}), "discharge.line.1.curve"),
        ({"suction.line": [{"type": "booster", "curve": heads((0, 12), (105, 8))}]}, "suction.line.0.curve"),
        (beside(curve=heads((0, 80), (60, 70))), "duty.other_pumps.0.curve"),
        (beside(curve=heads((100, 22), (200, 10))), "duty.other_pumps.0.curve"),
        (beside(curve="TBD"), "duty.other_pumps.0.curve"),
        ({"discharge.minimum_level": "-80 m"}, "pump.curve"),
    ],
)
def test_what_is_not_known_is_asked_for_at_its_line(changes, field):
    result = on_disk(changes)
    assert result.verdict in ("incomplete", "reject"), result.problems
    asked = [
        one for one in result.findings if (one.status, one.severity) == ("missing", "error") and field in one.needs
    ]
    assert asked, {need for one in result.findings for need in one.needs}
    assert any(one.file == "p.yaml" and one.line in lines_of(field) for one in asked), [one.line for one in asked]


@pytest.mark.parametrize(
    ("changes", "rule", "status", "at"),
    [
        (line(PIPE | {"rise": "60 m"}), "circuit/outlet", "fail", "discharge"),
        ({"duty.pumps_running": 2}, "circuit/main", "missing", "discharge.line"),
        ({"duty.rated_head": "30 m"}, "circuit/stated-head", "fail", "duty.rated_head"),
        ({"discharge.design_pressure": "5 barg"}, "circuit/design-pressure", "fail", "discharge.design_pressure"),
    ],
)
def test_a_circuit_that_contradicts_itself_is_not_accepted(changes, rule, status, at):
    found = finding(on_disk(changes), rule)
    assert (found.status, found.severity, found.file) == (status, "error", "p.yaml")
    assert found.line in lines_of(at), text_at(found)


def test_a_case_may_move_the_level_below_the_designs_lowest():
    case = cases_of({"discharge.minimum_level": "20 m"} | other(discharge={"level": "13 m"}))["other"]
    assert flow(case, "runout") == pytest.approx(meets(10, 20), rel=1e-4)
