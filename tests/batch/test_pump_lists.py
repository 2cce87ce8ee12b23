"""`check` on a list: a review a row, with units from the mapping."""

import csv
import re
from math import inf
from pathlib import Path

import pytest

from input_samples import workbook
from support import beside_checkout, pump, run, write

BARE = "Tag,Q,NPSHA,NPSHR,Viscosity\nP-1,50,9,4,0\nP-1,60,4.2,4,1.1\nP-3,,5,2,1\n"
UNITS = {"Q": "duty.rated_flow (m3/h)", "NPSHA": "(m)", "NPSHR": "(m)", "Viscosity": "(cP)"}


def flags(mapping):
    return [word for heading, meaning in mapping.items() for word in ("--map", f"{heading}={meaning}")]


def screen(file, *more):
    return run("check", file, "--ruleset", "screening", *more)


def test_each_row_is_a_review_and_each_finding_has_its_cell():
    ran = screen(write("list.csv", BARE), *flags(UNITS), "--format", "json")
    first, second, third = ran.json["reviews"]
    assert (ran.code, first["verdict"], second["verdict"], third["verdict"]) == (2, "accept", "reject", "invalid")
    (short,) = (one for one in second["findings"] if one["rule"] == "screening/rated-margin")
    assert (short["line"], short["cell"], short["actual"], short["limit"]) == (3, "D3", 4.2, 4.6)
    assert third["problems"][0]["cell"] == "B4"
    assert [one["cases"][0]["facts"]["viscosity"] for one in (first, second)] == [None, pytest.approx(1.1)]


@pytest.mark.parametrize("name", ["text", "markdown", "html", "json", "sarif", "github", "gitlab", "junit"])
def test_every_format_names_the_sheet_and_the_cell(name):
    workbook("list.xlsx", Area=[["Tag", "Flow (m3/h)", "NPSHa (m)", "NPSHr (m)"], ["P-1", 50, 4.2, 4]])
    ran = screen("list.xlsx", "--format", name)
    assert ran.code == 1 and "Area!D2" in ran.out.replace("\\", "")


def test_the_configuration_keeps_the_same_mapping_and_a_flag_wins():
    by_flags = screen(write("list.csv", BARE), *flags(UNITS), "--format", "json").json
    write("pump-review.yaml", {"options": {"columns": UNITS}})
    assert screen("list.csv", "--format", "json").json == by_flags
    in_feet = screen("list.csv", "--map", "NPSHA=(ft)", "--format", "json").json
    assert in_feet["reviews"][0]["cases"][0]["points"]["rated"]["npsha"] == pytest.approx(9 * 0.3048)


def test_import_takes_the_same_mapping():
    write("list.csv", BARE.replace("P-1,60", "P-2,60").replace("P-3,,", "P-3,7,"))
    assert run("import", "list.csv", "-o", "pumps", *flags(UNITS)).code == 0
    assert "rated_flow: 60 m3/h" in Path("pumps/P-2.yaml").read_text(encoding="utf-8")


def test_a_list_without_units_gets_one_message_and_a_block_that_works_once_filled():
    ran = screen(write("list.csv", BARE))
    assert ran.code == 2 and " ".join(ran.out.split()).count("Units are never guessed") == 1
    block = ran.err[ran.err.index("options:") :]
    write("pump-review.yaml", block)
    assert "in place of the ?" in screen("list.csv").err
    for unit in ("m3/h", "m", "m", "cP"):
        block = block.replace("(?)", f"({unit})", 1)
    write("pump-review.yaml", block)
    assert "3 pumps: 1 invalid, 1 reject, 1 accept." in screen("list.csv").out


@pytest.mark.parametrize(
    ("flag", "cause"),
    [
        ("Q=duty.rated_flw (m3/h)", "duty.rated_flow"),
        ("Q=duty.rated_flow (m)", "flow"),
        ("Q=(m3/h)", "not a known heading"),
        ("Flw=duty.normal_flow (m3/h)", "no heading 'Flw'"),
        ("Q", "HEADING=FIELD"),
    ],
)
def test_a_slip_in_the_mapping_is_refused(flag, cause):
    others = {heading: meaning for heading, meaning in UNITS.items() if heading != flag.partition("=")[0]}
    ran = screen(write("list.csv", BARE), *flags(others), "--map", flag)
    assert ran.code == 2 and cause in ran.out + ran.err


def test_a_mapped_unit_does_not_overrule_the_lists_own():
    write("list.csv", "Tag,Flow (m3/h),NPSHa (ft),NPSHr (m)\nP-1,50,9,4\n")
    assert "is in ft, but --map says m" in screen("list.csv", "--map", "NPSHa=(m)").out
    write("pump-review.yaml", {"options": {"columns": {"NPSHa": "(m)"}}})
    assert screen("list.csv", "--format", "json").json["reviews"][0]["verdict"] == "reject"


def test_an_unused_column_that_looks_like_npsh_is_named_by_itself():
    write("list.csv", "Tag,Flow (m3/h),NPSHa (m),NPSHr (m),NPSHr at end of curve,Seal,Paint\nP-1,50,9,4,12,a,b\n")
    assert "The column 'NPSHr at end of curve' was not used" in screen("list.csv").out


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Flow (m3/h),Head (m)\n0,50\n100,40\n", "This is a pump's curve"),
        ("Name,Phone\nStores,12\n", "Nor is it a pump list"),
        ("", "empty"),
    ],
)
def test_a_table_that_is_no_list_says_what_it_is(text, said):
    ran = run("check", write("table.csv", text))
    assert ran.code == 2 and said in " ".join(ran.out.split())


def test_a_list_in_a_folder_is_passed_over_and_named():
    write("plant/p.yaml", pump())
    write("plant/list.csv", "Tag,Flow (m3/h),NPSHa (m),NPSHr (m)\nP-1,50,1,4\n")
    ran = run("check", "plant")
    assert ran.code == 0 and "Pump lists were passed over: plant/list.csv." in ran.out


def test_workers_give_the_same_report():
    write("list.csv", BARE)
    assert screen("list.csv", *flags(UNITS), "--jobs", 2) == screen("list.csv", *flags(UNITS), "--jobs", 1)


REAL = UNITS | {
    "H": "duty.rated_head (m)",
    "T": "fluid.temperature (°C)",
    "Pv": "fluid.vapor_pressure (bara)",
    "Density": "(kg/m3)",
    "BEP": "pump.bep.flow (m3/h)",
    "Speed": "(rpm)",
}


def test_a_contractors_list_is_screened_as_its_own_figures_say():
    file = beside_checkout("real-pumps/pump-list.csv")
    rows = csv.DictReader(file.read_text(encoding="utf-8-sig").splitlines())
    for row, review in zip(rows, screen(file, *flags(REAL), "--format", "json").json["reviews"], strict=True):
        if not row["Q"]:
            assert review["verdict"] == "invalid"
        elif not (row["NPSHA"] and row["NPSHR"]):
            assert review["verdict"] == "incomplete"
        elif round(float(row["NPSHA"]) - float(row["NPSHR"]), 6) < 0.6 or (
            row["BEP"] and float(row["Q"]) < 0.3 * float(row["BEP"])
        ):
            assert review["verdict"] == "reject"
        else:
            assert re.match("accept", review["verdict"])
    assert screen(file, *flags(REAL)).out.count("\n") <= 150
    assert run("check", file, *flags(REAL)).out.count("\n") <= 205 + 40


def test_with_every_column_mapped_each_further_rejection_has_its_reason():
    file = beside_checkout("real-pumps/pump-list.csv")
    more = {"Qmin": "pump.minimum_flow (m3/h)", "Efficiency": "(%)", "Power": "pump.driver_power (kW)"}
    more |= {"Rated dia.": "(mm)", "Max. Ps": "(barg)", "MAWP": "(barg)"}
    rows = csv.DictReader(file.read_text(encoding="utf-8-sig").splitlines())
    reviews = screen(file, *flags(REAL | more), "--format", "json").json["reviews"]
    for row, review in zip(rows, reviews, strict=True):
        failed = {one["rule"] for one in review["findings"] if (one["status"], one["severity"]) == ("fail", "error")}
        own = {key: float(cell) for key, cell in row.items() if re.fullmatch("[0-9.]+", cell)}
        bar = own.get("Density", 0) * 9.80665 * own.get("H", 0) / 1e5
        suction = max(own.get("Max. Ps", -inf), own.get("Pv", -inf) - 1.01325)  # no liquid is below its vapour pressure
        reasons = {
            "pump-ratings/minimum-flow": own.get("Q", inf) < own.get("Qmin", 0),
            "pump-ratings/driver": own.get("Power", inf) < bar * own.get("Q", 0) / 0.36 / own.get("Efficiency", inf),
            "pump-ratings/mawp": "Q" in own and own.get("MAWP", inf) < suction + bar,
        }
        assert {rule for rule in failed if "margin" not in rule} == {rule for rule, holds in reasons.items() if holds}
    assert sum(review["verdict"] == "reject" for review in reviews) < len(reviews) / 10


def test_a_further_column_is_used_if_it_is_clear_and_never_spoils_the_list():
    head = "Tag,Flow (m3/h),NPSHa (m),NPSHr (m),"
    clear = screen(write("a.csv", head + "Type,Efficiency (%)\nP-1,50,3,4,VS6,99\n"))
    assert "stands in a can" in clear.out and "plausibility/efficiency" in clear.out
    unclear = screen(write("b.csv", head + "Pump type,Efficiency,MAWP\nP-1,50,9,4,Centrifugal,70,40\n"))
    assert unclear.code == 0 and "not used: 'Pump type', 'Efficiency', 'MAWP'" in unclear.out
    worded = screen(write("c.csv", head + "Price\nP-1,50,9,4,on request\n"))
    assert worded.code == 0 and "It holds 'on request'" in worded.out


SUCTION = {"Tag": "P-1", "Liquid": "water", "Temperature (°C)": 20, "Flow (m3/h)": 100, "NPSHr (m)": 3}
SUCTION |= {"Suction vessel pressure": "atmospheric", "Level (m)": 3, "Friction (m)": 0.5}
DISCHARGE = {"Destination pressure": "Atmospheric", "Destination level (m)": 22, "Discharge friction (m)": 12}


def screened(row, *more):
    text = "\n".join(",".join(map(str, cells)) for cells in (row, row.values()))
    ran = screen(write("list.csv", text), "--format", "json", *more)
    return ran.json["reviews"][0]


@pytest.mark.parametrize(
    ("columns", "mapping"),
    [
        (DISCHARGE, {}),
        (DISCHARGE | {"Head (m)": 40}, {"Destination level": "discharge.level"}),
        (
            {"discharge.level (m)": 22, "Destination pressure (barg)": 0, "discharge.pipe.size": "DN150"}
            | {"discharge.line.0.type": "equipment", "discharge.line.0.loss (m)": 12},
            {},
        ),
    ],
)
def test_a_list_gets_its_heads_calculated(columns, mapping):
    design, high = screened(SUCTION | columns | {"Max. level (m)": 5}, *flags(mapping))["cases"]
    assert (design["facts"]["required_head"], high["name"]) == (pytest.approx(22 - 3 + 0.5 + 12), "high level")


@pytest.mark.parametrize(
    "columns",
    [
        {"Discharge level (m)": 12},
        {"Max level (m)": 1},
        {"Discharge pipe material": "CS"},
        {"Suction design pressure (barg)": 4},
        {"Destination pressure (barg)": 5, "Discharge elevation (m)": 112, "Discharge loss (m)": 4},
        DISCHARGE | {"Head (m)": 20},
    ],
    ids=lambda columns: ", ".join(columns),
)
def test_columns_of_a_circuit_change_nothing_unless_the_head_rests_on_them(columns):
    kept = {heading: cell for heading, cell in columns.items() if heading == "Head (m)"}
    without, review = screened(SUCTION | kept), screened(SUCTION | kept | columns)
    assert (review["cases"], review["findings"]) == (without["cases"], without["findings"])
    assert f"The column '{next(iter(columns))}' was not used" in screen("list.csv").out


def test_a_sheet_of_tanks_is_not_taken_for_pumps():
    pumps = [["Tag", "Flow (m3/h)", "NPSHa (m)", "NPSHr (m)"], ["P-1", 50, 9, 4]]
    workbook("list.xlsx", Pumps=pumps, Tanks=[["Tag", "Max level (m)"], ["T-1", 8]])
    assert screen("list.xlsx").code == 0


def test_a_flow_limit_gives_the_runout():
    points = screened(SUCTION | {"duty.flow_limit (%)": 110})["cases"][0]["points"]
    assert points["runout"]["flow"] == pytest.approx(110)


def test_a_rated_flow_in_per_cent_needs_the_normal_flow():
    row = {"Tag": "P-1", "Flow (%)": 110}
    assert "share of the normal flow, which no column gives" in screened(row)["problems"][0]["message"]
    assert screened(row | {"Normal flow (m3/h)": 50})["cases"][0]["points"]["rated"]["flow"] == pytest.approx(55)
