"""Each of these workbooks shows a person one thing and stores another."""

from pathlib import Path

import pytest
import xlrd
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font

import reviewer

from input_samples import data_in, workbook
from support import beside_checkout, pump, run, saved_by_libreoffice, write

HEADINGS = ["Tag", "Flow (m3/h)", "NPSHa (m)", "NPSHr (m)"]


def raised(text):
    return TextBlock(InlineFont(vertAlign="superscript"), text)


def screened(file):
    report = run("check", file, "--ruleset", "screening", "--format", "json").json
    return report["reviews"], " ".join(notice["message"] for notice in report.get("notices", []))


def npsha_by_tag(reviews):
    return {one["tag"]: one["cases"][0]["points"]["rated"]["npsha"] for one in reviews}


def in_kind(suffix, file):
    return file if suffix == "xlsx" else saved_by_libreoffice(suffix, file)[0]


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_list_is_read_as_it_is_shown(suffix):
    rows = [["Tag", "Flow", "NPSHa (m)", "NPSHa (m)", "NPSHr (m)"], *([f"P-{n}", 50, 99, 5, 4] for n in range(1, 8))]
    book = workbook("list.xlsx", Pumps=rows)
    sheet = book["Pumps"]
    sheet["B1"] = CellRichText("Flow (m", raised("3"), "/h)")
    sheet.column_dimensions["C"].hidden = True
    sheet["D2"] = CellRichText("4", raised("1"))
    sheet["D3"] = CellRichText(TextBlock(InlineFont(strike=True), "6"), "4")
    sheet["D4"], sheet["D4"].number_format = 12, '0.0" ft"'
    sheet.row_dimensions[5].hidden = True
    for cell in sheet[6]:
        cell.font = Font(strike=True)
    sheet["D7"].font = Font(strike=True)
    book.save("list.xlsx")
    reviews, said = screened(in_kind(suffix, "list.xlsx"))
    assert npsha_by_tag(reviews) == {"P-1": 4, "P-2": 4, "P-3": pytest.approx(3.6576), "P-6": None, "P-7": 5}
    assert [one["verdict"] for one in reviews[:4]] == ["reject", "reject", "reject", "incomplete"]
    assert "Hidden rows were passed over, on 'Pumps': 5." in said
    assert "Hidden columns were passed over, on 'Pumps': C ('NPSHa (m)')." in said
    assert all(place in said for place in ("D2", "D3", "row 6", "D7"))


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_row_that_a_filter_hides_is_still_a_pump(suffix):
    book = workbook("list.xlsx", Pumps=[HEADINGS, ["P-1", 50, 9, 4], ["P-2", 50, 3, 4]])
    book["Pumps"].auto_filter.ref = "A1:D3"
    book["Pumps"].auto_filter.add_filter_column(0, ["P-1"])
    book["Pumps"].row_dimensions[3].hidden = True
    book.save("list.xlsx")
    assert npsha_by_tag(screened(in_kind(suffix, "list.xlsx"))[0]) == {"P-1": 9, "P-2": 3}


def test_a_formula_that_was_never_calculated_is_not_zero():
    with xlsxwriter.Workbook("list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, [*HEADINGS, "Friction (m)"])
        sheet.write_row(1, 0, ["P-1", 50, 9, 4, "=1.5*2"])
    ((problem,),) = (one["problems"] for one in screened("list.xlsx")[0])
    assert (problem["path"], problem["cell"]) == ("suction.friction_loss", "Sheet1!E2")
    assert "formula" in problem["message"]
    (saved,) = saved_by_libreoffice("xlsx", "list.xlsx")
    assert screened(saved)[0][0]["verdict"] != "invalid"


def test_escapes_are_undone_and_an_error_is_no_tag():
    rows = [["Tag", "Flow_x000D_\n(m3/h)", *HEADINGS[2:]], ["P-1_x000D_", 50, 9, 4], ["#REF!", 50, 9, 4]]
    workbook("list.xlsx", Pumps=rows)
    sound, broken = screened("list.xlsx")[0]
    assert (sound["tag"], sound["verdict"]) == ("P-1", "accept")
    assert (broken["verdict"], broken["problems"][0]["cell"]) == ("invalid", "Pumps!A3")


def test_a_curve_is_read_as_it_is_shown():
    rows = [["Flow (m3/h)", "Head (m)", "NPSHr (m)", "NPSHr (m)"], [50, 52, 1, 2], [100, 45, 1, 3], [140, 35, 1, 5]]
    book = workbook("curve.xlsx", Curve=[*rows, [200, 30, 1, 1]])
    book["Curve"].column_dimensions["C"].hidden = True
    book["Curve"].row_dimensions[5].hidden = True
    book["Curve"]["D4"] = CellRichText("5", raised("2"))
    book.save("curve.xlsx")
    file = write("p.yaml", pump({"pump.curve": "curve.xlsx"}))
    assert [point.npshr.value for point in data_in(file).pump.curve] == [2, 3, 5]
    assert run("check", file).out.count("Warning") == 3


def test_a_makers_export_gives_the_pumps_figures_and_not_the_motors():
    headings = ["Flow", "Head", "Flow", "Overall Efficiency", "Pump Efficiency", "Power input P1", "Shaft power P2"]
    units = ["l/s", "m", "l/s", "%", "%", "kW", "kW", "m", "m"]
    rows = [[*headings, "NPSHR-values", "NPSH at 0 %"], units]
    workbook("curve.xlsx", Data=[*rows, [10, 50, 10, 50, 60, 10, 8, 2, 4], [40, 40, 40, 65, 75, 24, 21, 4, 8]])
    file = write("p.yaml", pump({"pump.curve": "curve.xlsx"}))
    last = data_in(file).pump.curve[-1]
    assert (last.npshr.value, last.efficiency.value, last.power.value) == (4, 0.75, 21000)
    assert "The column 'NPSH at 0 %' was not used" in run("check", file).out


def test_a_real_export_gives_the_columns_that_xlrd_finds_under_those_headings():

    source = beside_checkout("vendor-files/xylect-export.xls")
    Path("curve.xls").write_bytes(source.read_bytes())
    points = data_in(write("p.yaml", pump({"pump.curve": "curve.xls"}))).pump.curve
    sheet = xlrd.open_workbook(source).sheet_by_index(0)
    columns = [sheet.col_values(index) for index in range(sheet.ncols)]
    for heading, name in (("NPSHR-values", "npshr"), ("Shaft power P2", "power"), ("Pump Efficiency", "efficiency")):
        (column,) = (cells for cells in columns if any(heading in str(cell) for cell in cells))
        last = [float(quantity.text.split()[0]) for point in points if (quantity := getattr(point, name))][-1]
        assert last == pytest.approx(float(next(cell for cell in reversed(column) if cell != "")))


def test_a_damaged_workbook_is_refused_by_name():
    for name in ("a.xls", "a.ods", "a.xlsm"):
        Path(name).write_bytes(b"PK\x03\x04 and no more")
        (problem,) = reviewer.review(name).problems
        assert problem.file == name and "workbook that can be read" in problem.message
