"""Each layout states its figures in the test, so what must be read, and what must not, can be seen beside it."""

import openpyxl
import pytest
import typst

from lookalikes import Sheet
from sheet_support import flat, imported
from support import run, write


def read(sheet, **options):
    data, text = imported(sheet.saved("q.pdf"), datasheet=None, **options)
    return {key: value for key, value in flat(data).items() if key != "tag" or value != "q"}, text


FLOW = ("Rated flow", "150 m3/h")
PUMP = ("Pump model", "X 100")
BASE = {"duty.rated_flow": "150 m3/h", "pump.model": "X 100"}


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([("NPSH required / margin", ": 24.34 / 2.00 ft")], {"pump.npshr": "24.34 ft"}),
        ([("NPSH r/a", "3.1 / 6.2 m")], {"pump.npshr": "3.1 m", "suction.npsha": "6.2 m"}),
        ([("NPSH available / required", "6.2 m / 3.1 m")], {"pump.npshr": "3.1 m", "suction.npsha": "6.2 m"}),
        (["NPSHR AT RATED CAPACITY 2.3 (m) (5.1.10)"], {"pump.npshr": "2.3 m"}),
        ([("NPSHr (6.1.8) :", "2,3 m")], {"pump.npshr": "2,3 m"}),
        ([("NPSH 3%", "[m]", "2.3")], {"pump.npshr": "2.3 m"}),
        ([("NPSH 3 (m)", "2.5")], {"pump.npshr": "2.5 m"}),
        ([("NPSHr [ft]:", "12")], {"pump.npshr": "12 ft"}),
        (["NPSHr=5.4m"], {"pump.npshr": "5.4 m"}),
        ([("Available NPSH (11)", "m. liq.", "28.9 (7)")], {"suction.npsha": "28.9 m. liq."}),
        (
            ["IMPELLER DIA. RATED 234.0 MAX. 250.0 MIN. 200.0 (mm)"],
            {
                "pump.impeller.diameter": "234.0 mm",
                "pump.impeller.maximum": "250.0 mm",
                "pump.impeller.minimum": "200.0 mm",
            },
        ),
        (["MINIMUM CONTINUOUS FLOW:", "THERMAL 12.3 (m³/h) STABLE 45.6 (m³/h)"], {"pump.minimum_flow": "45.6 m³/h"}),
        (["DIFF. HEAD ______ (m) NPSHA 3.2 (m)"], {"suction.npsha": "3.2 m"}),
        (["DIFF. HEAD (m) NPSHA 3.2 (m)"], {"suction.npsha": "3.2 m"}),
        ([("BEST EFFICIENCY POINT (BEP)", "160 (m³/h)")], {"pump.bep.flow": "160 m³/h"}),
        ([("Head at shutoff, actual/limit", "113 / 133 m")], {"pump.shutoff_head": "113 m"}),
        ([("Speed", "2 950 1/min")], {"pump.speed": "2 950 1/min"}),
        ([("Speed", "2.950 rpm"), ("NPSHr", "3,4 m")], {"pump.speed": "2950 rpm", "pump.npshr": "3,4 m"}),
        ([("Motor rating", "200 hp / 149 kW")], {"pump.driver_power": "200 hp"}),
        ([("Fluid density, rated / max", "0.987 / 0.999 SG")], {"fluid.specific_gravity": "0.987"}),
        ([("Relative density", "kg/dm3", "0.876")], {"fluid.density": "0.876 kg/dm3"}),
        ([("NPSHr", "3.5 m"), ("NPSH r", "3.45 m")], {"pump.npshr": "3.45 m"}),
        (
            [("Speed", "2950 rpm"), "#Motor", ("Speed", "2985 rpm"), ("Efficiency", "93 %"), ("Rated power", "30 kW")],
            {"pump.speed": "2950 rpm", "pump.driver_power": "30 kW"},
        ),
        (
            [
                ("Head", "50 m"),
                ("Efficiency", "68 %"),
                ("Density", "800 kg/m3"),
                ("Rated power", "24.0 kW"),
            ],  # 800 × g × 150/3600 × 50 / 0.68
            {
                "duty.rated_head": "50 m",
                "pump.efficiency": "68 %",
                "fluid.density": "800 kg/m3",
                "pump.power": "24.0 kW",
            },
        ),
        ([("Minimum continuous stable", "45 m3/h"), "flow"], {"pump.minimum_flow": "45 m3/h"}),
    ],
)
def test_figures_beside_their_labels(rows, expected):
    assert read(Sheet().rows([FLOW, PUMP, *rows], (40, 220, 290)))[0] == BASE | expected


@pytest.mark.parametrize(
    ("rows", "listed"),
    [
        ([("NPSHr", "")], "blank"),
        ([("NPSHr", "m", "01")], "revision"),
        ([("NPSHr", "3.1")], "no unit"),
        ([("NPSHr", "2.5 - 3.5 m")], "not one figure"),
        ([("NPSHr", "< 3 m")], "< 3 m"),
        ([("NPSHr", "0 m")], "no value"),
        ([("NPSHr", "3.1 m (at BEP flow)")], "follows it"),
        ([("NPSHr [ft]", "3.1 m")], "could be ft or m"),
        ([("NPSHr", "3.1 m"), ("NPSH required", "4.2 m")], "3.1 m at 'NPSHr', page 1; 4.2 m at"),
        ([("NPSHr", "m", "3.1", "4.2")], "different values"),
        ([("NPSH", "3.1 m")], "available or required"),
        ([("NPSHA", "1.2+3.4 (m)")], "not one figure"),
        ([("NPSHA", "m", "FLOODED")], "FLOODED"),
        ([("Speed", "2840-2870 rpm")], "not one figure"),
        ([("Rated power", "30 kW")], "the pump's or the motor's"),
        ([("Suction pressure", "1.2 barg")], "at the pump"),
        ([("NPSH margin at rated flow", "1.0 m"), ("Head at 150%", "30 m"), ("Motor efficiency", "93 %")], ""),
        (["Efficiency at 75 % load 93 %", "The pump runs at a speed of 1450 rpm.", ("Maximum head", "60 m")], ""),
        ([("NPSH required", "4.5 m"), "at runout"], ""),
        (["Motor", ("efficiency", "93 %")], ""),
        ([("NPSHr", ""), ("Suction lift", "3 m")], "blank"),
    ],
)
def test_what_is_doubtful_is_left_out_and_listed(rows, listed):
    found, text = read(Sheet().rows([FLOW, PUMP, *rows], (40, 220, 290, 350)))
    assert found == BASE
    assert listed in text.partition("# Left out")[2]


def test_a_ruled_process_datasheet_with_row_numbers_cases_and_revisions():
    rows = [
        ("", "", "Unit", "Min.", "Normal", "Rated", "Rev."),
        ("1", "Flow", "m3/h", "60", "135", "150", "1"),
        ("2", "Pumping temperature", "°C", "20", "45", "", ""),
        ("3", "Specific gravity at Tp", "-", "", "0.85", "", "2"),
        ("4", "Differential head (3)", "M. C. L.", "", "", "95", ""),
        ("5", "Available NPSH", "m", "", "", "", "2"),
        ("6", "Efficiency", "%", "", "", "70", ""),
    ]
    found, text = read(Sheet().rows(rows, (40, 60, 200, 250, 300, 350, 400), ruled=True))
    assert found == {
        "fluid.temperature": "45 °C",
        "fluid.specific_gravity": "0.85",
        "duty.rated_flow": "150 m3/h",
        "duty.rated_head": "95 m",
        "duty.minimum_flow": "60 m3/h",
        "duty.normal_flow": "135 m3/h",
    }
    assert "taken for an estimate" in text


@pytest.mark.parametrize("ruled", [False, True])
def test_a_figure_beyond_a_blank_cell_is_not_the_value(ruled):
    rows = [("Rated flow", "m3/h", "150", ""), ("Head", "m", "95", ""), ("NPSHa", "m", "", "2")]
    found, _ = read(Sheet().rows(rows, (40, 200, 250, 330), ruled=ruled))
    assert found == {"duty.rated_flow": "150 m3/h", "duty.rated_head": "95 m"}


def test_a_struck_figure_gives_way_to_its_correction():
    sheet = Sheet().rows([FLOW, PUMP, ("NPSHr", "3.1 m", "3.8 m")], (40, 220, 260))
    sheet.line([(219, 85), (243, 85)])
    assert read(sheet)[0] == BASE | {"pump.npshr": "3.8 m"}


def test_a_raised_note_mark_is_not_a_digit_and_a_raised_power_is_a_part_of_its_unit():
    source = b"""#table(columns: 3, [Rated flow], [150], [m#super(typographic: false)[3]/h],
        [NPSH#sub(typographic: false)[R]], [4.5#super(typographic: false)[1]], [m])"""
    write("q.pdf", "").write_bytes(typst.compile(source))
    assert flat(imported("q.pdf", datasheet=None)[0]) == {
        "tag": "q",
        "duty.rated_flow": "150 m³/h",
        "pump.npshr": "4.5 m",
    }


def test_values_under_their_labels():
    source = b"""#table(columns: 5, align: center, [Model], [Flow], [Head], [NPSHr], [Motor \\ Efficiency],
        [], [m3/h], [m], [m], [%], [X 100], [150], [95], [3.1], [93])"""
    write("q.pdf", "").write_bytes(typst.compile(source))
    found = flat(imported("q.pdf", datasheet=None)[0])
    found.pop("pump.model", None)
    assert found == {"tag": "q", "duty.rated_flow": "150 m3/h", "duty.rated_head": "95 m", "pump.npshr": "3.1 m"}


def test_a_table_of_test_points_is_the_curve_and_not_the_duty():
    table = [("Flow (m3/h)", "Head (m)", "NPSHr (m)"), ("0", "113", "-"), ("100", "105", "2.5"), ("200", "81", "4.3")]
    data, _ = imported(Sheet().rows([FLOW, "", *table], (40, 140, 240)).saved("q.pdf"), datasheet=None)
    assert flat(data) == {"tag": "q", "duty.rated_flow": "150 m3/h"}
    assert data["pump"]["curve"][2] == {"flow": "200 m3/h", "head": "81 m", "npshr": "4.3 m"}


def test_text_typed_into_a_fillable_form():
    sheet = Sheet().rows([FLOW, ("NPSHr (m)", "")])
    sheet.pdf.acroForm.textfield(
        name="n", value="3.1", x=218, y=842 - 78, width=50, height=13, fontSize=8, borderWidth=0
    )
    assert read(sheet)[0] == {"duty.rated_flow": "150 m3/h", "pump.npshr": "3.1 m"}


def test_a_project_adds_its_own_labels():
    sheet = Sheet().rows([("Guaranteed delivery", "150 m3/h"), ("Haltedruckhöhe", "3,1 m")])
    write(
        "pump-review.yaml",
        {"options": {"labels": {"pump.npshr": ["haltedruckhohe"], "duty.rated_flow": ["Guaranteed delivery"]}}},
    )
    assert read(sheet)[0] == {"duty.rated_flow": "150 m3/h", "pump.npshr": "3,1 m"}
    write("pump-review.yaml", "options:\n  labels:\n    pump.npsr: [x]\n")
    assert "pump-review.yaml:3" in (error := run("import", "q.pdf", "-o", "x").err) and "'pump.npshr'" in error


def test_a_workbook_that_is_a_form():
    book = openpyxl.Workbook()
    for row in [
        ("Tag No.", None, "P-7", None, "Service", "Reflux"),
        ("Rated flow", None, 150, "m3/h"),
        ("Differential head", None, 95.5, "m"),
        ("NPSHa", None, None, "m", None, 1),
        ("Density", None, 1.025, "kg/l"),
    ]:
        book.active.append(row)
    book.save("form.xlsx")
    data, text = imported("form.xlsx", datasheet=None)
    assert flat(data) == {
        "tag": "P-7",
        "title": "Reflux",
        "fluid.density": "1.0250 kg/l",
        "duty.rated_flow": "150 m3/h",
        "duty.rated_head": "95.5 m",
    }
    assert "# cell Sheet!C2: Rated flow" in text


def test_a_vendors_text_stays_text():
    data, _ = imported(Sheet().rows([FLOW, ("Pump model", "<script>1</script> #x, {y}")]).saved("q.pdf"))
    assert data["pump"]["model"] == "<script>1</script> #x, {y}"
    assert "<script" not in write("out/x", "").with_name("q-proof.html").read_text(encoding="utf-8")


def test_the_vendors_column_is_read_and_not_the_purchasers():
    rows = [
        ("", "", "", "Purchaser requirement", "Vendor offer"),
        ("Flow", "", "m3/h", "150", "150"),
        ("NPSHr", "", "m", "4.1", "3.2"),
        ("Speed", "", "rpm", "3000", ""),
    ]
    found, _ = read(Sheet().rows(rows, (40, 140, 200, 250, 360), ruled=True))
    assert found == {"duty.rated_flow": "150 m3/h", "pump.npshr": "3.2 m"}


def test_what_is_said_of_the_motor_or_the_seal_is_not_the_pumps():
    rows = [("Shaft seal", "Single"), ("Manufacturer", "Seal maker"), "#Seal flush, plan 32", ("Temperature", "45 °C")]
    rows += [("Flow", "0.5 m3/h"), "#MOTOR DRIVE (6.1.4)", ("MANUFACTURER", "Motor maker")]
    assert read(Sheet().rows([FLOW, PUMP, *rows]))[0] == BASE


def test_rated_and_maximum_go_on_from_the_heading_above_them():
    sheet = Sheet().rows([FLOW, ("NPSHr", ""), PUMP], (40, 140))
    sheet.rows(["Impeller diameter", ("Rated", ": 296 mm"), ("Maximum", ": 330 mm")], (300, 380))
    assert read(sheet)[0] == BASE | {"pump.impeller.diameter": "296 mm", "pump.impeller.maximum": "330 mm"}
