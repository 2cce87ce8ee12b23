"""`pump-review import`."""

import csv
from pathlib import Path

import pytest
import yaml

from input_samples import workbook
from support import EXAMPLES, run, write

HEADER = "Tag,Rated flow (m3/h)"
P_603 = {
    "schema_version": 1,
    "tag": "P-603",
    "title": "Naphtha reflux",
    "fluid": {"name": "naphtha", "temperature": "65 °C", "specific_gravity": 0.68, "vapor_pressure": "1.4 bara"},
    "duty": {"rated_flow": "260 gpm", "rated_head": "72 m", "runout_flow": "120 %"},
    "suction": {
        "source_pressure": "0.4 barg",
        "minimum_level": "3.2 m",
        "friction_loss": "0.45 m",
        "pipe": {"size": "6 in"},
    },
    "pump": {"speed": "2950 rpm", "npshr": "2.9 m", "nss": "9400 US"},
}


def imported(text, *options):
    return run("import", write("list.csv", text), "-o", "out", *options)


def written():
    return {path.stem: yaml.safe_load(path.read_bytes()) for path in Path("out").glob("*")}


def field(path):
    (node,) = written().values()
    for step in path.split("."):
        node = node[int(step)] if step.isdigit() else node.get(step, {})
    return node or None


def as_number(cell):
    try:
        return float(cell)
    except ValueError:
        return cell or None


@pytest.mark.parametrize("form", ["as it is", "German", "workbook"])
def test_the_example(form):
    source = EXAMPLES / "pump-list.csv"
    text = source.read_text(encoding="utf-8")
    if form == "German":
        source = Path("list.csv")
        source.write_bytes(text.replace(",", ";").replace(".", ",").replace("\n", "\r\n").encode("cp1252"))
    elif form == "workbook":
        source = "list.xlsx"
        workbook(source, Pumps=[list(map(as_number, row)) for row in csv.reader(text.splitlines())])
    ran = run("import", source, "-o", "out")
    assert (ran.code, ran.out) == (0, "Wrote 4 datasheets to out.\n")
    assert ran.err.endswith("Q2: The column 'Driver' was not used. To use it, name its field with --map.\n")
    assert sorted(written()) == ["P-601A-B", "P-602A-B", "P-603", "P-604"]
    assert written()["P-603"] == P_603
    assert run("validate", "out").code == 0


@pytest.mark.parametrize(
    ("heading", "cell", "path", "value"),
    [
        ("Service", "Boiler feed water", "service", "boiler_feedwater"),
        ("Service", "Crude booster", "title", "Crude booster"),
        ("S.G.", '"0,85"', "fluid.specific_gravity", 0.85),
        ("SG (-)", "1.025", "fluid.specific_gravity", 1.025),
        ("VAPOR PRESSURE psia", "4", "fluid.vapor_pressure", "4 psia"),
        ("Suction vessel pressure (bar(g))", "2", "suction.source_pressure", "2 bar(g)"),
        ("Suction vessel pressure [kg/cm2 g]", "2", "suction.source_pressure", "2 kg/cm2 g"),
        ("Temp. °F", "120", "fluid.temperature", "120 °F"),
        ("NPSH(A) (ft)", "20", "suction.npsha", "20 ft"),
        ("NPSH (R)", "3 m", "pump.npshr", "3 m"),
        ("NPSHr (m)", "10 ft", "pump.npshr", "10 ft"),
        ("NPSHr (m)", "HOLD", "pump.npshr", "HOLD"),
        ("NPSHr (m)", "-", "pump.npshr", None),
        ("Level (m)", "0", "suction.minimum_level", "0 m"),
        ("Altitude (m)", "", "site.altitude", "TBD"),
        ("Line size (NPS)", "1-1/2", "suction.pipe.size", "NPS 1-1/2"),
        ("Line size", '8"', "suction.pipe.size", '8"'),
        ("Vendor", "NO", "pump.vendor", "NO"),
        ("Vendor", "a: b # c", "pump.vendor", "a: b # c"),
        ("pump.bep.flow (L/s)", "30", "pump.bep.flow", "30 L/s"),
        ("document.revision", "1.10", "document.revision", "1.10"),
        ("suction.line.0.type", "Gate valve", "suction.line.0.type", "gate_valve"),
        ("critical", "Y", "critical", True),
        ("protection", "dry run trip; low NPSH alarm", "protection", ["dry_run_trip", "low_npsh_alarm"]),
        ("x-area", "North", "x-area", "North"),
    ],
)
def test_a_heading_and_its_cell(heading, cell, path, value):
    ran = imported(f"{HEADER},{heading}\nP-1,100,{cell}\n")
    assert (ran.code, ran.err, field(path)) == (0, "", value)


@pytest.mark.parametrize(
    ("heading", "advice"),
    [
        ("Suction pressure (barg)", "--map 'Suction pressure (barg)=suction.source_pressure'"),
        ("Suction gauge pressure (barg)", "--map"),
        ("NPSH (m)", "available or required"),
        ("Temperature (design)", "'design' is not a known unit"),
        ("Design temperature (°C)", ""),
        ("Level max (m)", ""),
    ],
)
def test_a_doubtful_column_is_reported_and_not_used(heading, advice):
    ran = imported(f"{HEADER},{heading}\nP-1,100,2\n")
    assert f"Cell C1: The column '{heading}' was not used." in ran.err
    assert advice in ran.err
    assert (ran.code, list(written()["P-1"])) == (0, ["schema_version", "tag", "duty"])


def test_map_names_columns_and_wins_over_a_usual_heading():
    maps = ("item=tag", "Duty=duty.rated_flow", "Suction pressure (barg)=suction.source_pressure")
    text = "Item,Flow (m3/h),Duty,Suction pressure (barg)\n,,L/s,\nP-1,100,30,2\n"
    ran = imported(text, *(f"--map={one}" for one in maps))
    assert (ran.code, field("duty.rated_flow"), field("suction.source_pressure")) == (0, "30 L/s", "2 barg")
    assert "'Flow (m3/h)' was not used" in ran.err


def test_a_second_header_row_says_which_flow_it_is():
    text = "Tag,Flow (m3/h),\n,Normal,Rated\nP-1,80,100 m3/h\n"
    assert "No column gives the rated flow" in imported(text).err
    assert imported(text, "--map", "Rated=duty.rated_flow").code == 0
    assert field("duty") == {"rated_flow": "100 m3/h", "normal_flow": "80 m3/h"}


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        (f"{HEADER},Capacity (gpm)\nP-1,100,500\n", [], "could each be duty.rated_flow"),
        (f"{HEADER},NPSHr (m),NPSHr (m)\nP-1,100,3,4\n", [], "could each be pump.npshr"),
        ("Tag,Flow,Altitude\n,m3/h,masl\nP-1,100,2000\n", [], "'masl', under 'Altitude', is not a known unit"),
        ("Tag,Head (m)\nP-1,40\n", [], "No column gives the rated flow"),
        ("Name,Size\nP-1,100\n", [], "No row of headings"),
        (f"{HEADER}\n", [], "no pumps"),
        (f"{HEADER}\nP-1,100\n", ["--map", "Lift=suction.minimum_level"], "no heading 'Lift'"),
        (f"{HEADER}\nP-1,100\n", ["--map", "Tag=pump.nphsr"], "Did you mean 'pump.npshr'?"),
        (f"{HEADER}\nP-1,100\n", ["--map", "tag"], "HEADING=FIELD"),
    ],
)
def test_a_fault_of_the_whole_list_writes_nothing(text, options, cause):
    ran = imported(text, *options)
    assert (ran.code, written()) == (2, {})
    assert cause in ran.err


@pytest.mark.parametrize(
    ("row", "problem"),
    [
        ("P-2,100,2,", "suction.source_pressure: Cell C2: '2 bar' could be gauge or absolute"),
        ("P-2,100,,90", "duty.runout_flow: Cell D2: '90' has no unit"),
        ("P-2,100,,90 m3/h", "duty.runout_flow: Cell D2: '90 m3/h' is below the rated flow"),
        ('P-2,"1,200",,', "duty.rated_flow: Cell B2: '1,200 m3/h' could be"),
        ("P-2,1,5,2 barg,120 %", "Cell E2: This row has more cells"),
        ("P-2,,,", "duty.rated_flow: Cell B2: This is required."),
        (",100,,", "tag: Cell A2: This is required."),
    ],
)
def test_a_bad_row_is_reported_by_cell_and_the_rest_go_on(row, problem):
    ran = imported(f"{HEADER},Suction vessel pressure (bar),Runout\n{row}\nP-1,100,2 barg,\n")
    assert (ran.code, ran.out, list(written())) == (2, "Wrote 1 of 2 datasheets to out.\n", ["P-1"])
    assert ran.err.startswith(f"list.csv:2: {problem}")
    assert ran.err.count("\n") == 1


def test_two_units_for_one_column_are_not_chosen_between():
    assert "'m3/h or gpm'" in imported(f"{HEADER}\n,gpm\nP-1,100\n").err
    assert not written()


def test_a_cell_is_named_as_the_spreadsheet_shows_it():
    assert "list.csv:4: duty.rated_flow: Cell B2:" in imported('sep=;\nTag;"Flow\n(m3/h)"\nP-1;much\n').err


def test_titles_footnotes_and_repeated_headings_are_not_pumps():
    ran = imported(
        f"Pump list\n{HEADER}\nUtilities area 2\nP-1,100\n{HEADER}\n0100,50\nTotal,150\nNote 1: all are spared\n"
    )
    assert (ran.code, sorted(pump["tag"] for pump in written().values())) == (0, ["0100", "P-1"])
    assert (
        "Not taken for a pump: row 3, 'Utilities area 2', row 7, 'Total', row 8, 'Note 1: all are spared'." in ran.err
    )


@pytest.mark.parametrize("second", ["P-1A/B", "P-1A-B", "p-1a/b"])
def test_two_tags_that_make_one_name_do_not_overwrite_each_other(second):
    ran = imported(f"{HEADER}\nP-1A/B,100\n{second},50\n", "--force")
    assert (ran.code, field("duty.rated_flow")) == (2, "100 m3/h")
    assert "Cell A3: The tag 'P-1A/B' in row 2 makes the same file name" in ran.err


@pytest.mark.parametrize("name", ["P-1", "p-1"])
def test_only_force_replaces_a_file(name):
    write(f"out/{name}.yaml", "tag: edited")
    ran = imported(f"{HEADER}\nP-1,100\n")
    assert (ran.code, field("tag")) == (2, "edited")
    assert "--force" in ran.err
    assert (imported(f"{HEADER}\nP-1,much\n", "--force").code, field("tag")) == (2, "edited")
    assert (imported(f"{HEADER}\nP-1,100\n", "--force").code, field("tag")) == (0, "P-1")


def test_a_tag_cannot_lead_out_of_the_folder():
    imported(f"{HEADER}\n../CON,100\n")
    assert [path.as_posix() for path in Path().rglob("*.yaml")] == ["out/pump-CON.yaml"]


def test_every_sheet_of_a_workbook_and_an_unsaved_formula():
    header = ["Tag", "Flow (m3/h)", "Vendor"]
    workbook("l.xlsx", Cover=[["Rev B"]], A=[header, ["P-1", 1.234]], B=[header, ["P-2", "=2*50", "=A!C2"]])
    ran = run("import", "l.xlsx", "-o", "out")
    assert (ran.code, field("duty.rated_flow")) == (2, "1.2340 m3/h")
    assert "The sheet 'Cover' was not used" in ran.err
    assert all(f"Cell B!{cell}: This formula has no saved value" in ran.err for cell in ("B2", "C2"))


def test_atm_alone_is_an_open_vessel():
    assert imported(f"{HEADER},Suction vessel pressure\nP-1,100,ATM\n").code == 0
    (review,) = run("check", "out", "--format", "json").json["reviews"]
    assert review["cases"][0]["facts"]["source_pressure"] == 101.325
