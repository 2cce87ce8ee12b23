"""Curves from spreadsheets and digitisers."""

import pytest

import reviewer

from input_samples import LEAST, data_of, problems_of, workbook
from support import run, write

# Flow in m3/h, head and NPSHr in m.
CURVE = [(0, 55, None), (50, 52.5, 2), (100, 45, 3.048)]
HEADER = "Flow (m3/h),Head (m),NPSHr (m)\n"
BODY = "0,55,\n50,52.5,2\n100,45,3.048\n"


def naming(name):
    return f"{LEAST}pump:\n  curve: {name}\n"


def points(name):
    def rounded(quantity, factor=1):
        return quantity and round(quantity.value * factor, 4)

    curve = data_of(naming(name)).pump.curve
    return sorted(((rounded(p.flow, 3600), rounded(p.head), rounded(p.npshr)) for p in curve), key=lambda p: p[0])


@pytest.mark.parametrize(
    "text",
    [
        HEADER + BODY,
        (HEADER + BODY).replace(",", ";").replace(".", ","),
        (HEADER + BODY).replace(",", "\t"),
        (HEADER + BODY).replace(",", ", "),
        (HEADER + BODY).replace("\n", ",\n"),
        HEADER + BODY.replace("\n", ",\n"),
        "sep=|\n" + (HEADER + BODY).replace(",", "|"),
        "sep=;;;\n" + (HEADER + BODY).replace(",", ";"),
        "Vendor A, Leeds\nSpeed,1450 rpm\n\n" + HEADER + BODY,
        "Vendor A, Leeds, UK\n" * 9 + (HEADER + BODY).replace(",", ";"),
        "Flow,Head,NPSHr,Speed\n(m3/h),[m],m,1/min\n" + BODY,
        '"Flow\n(m3/h)" ,"Head\n(m)","NPSHr\n(m)"\n' + BODY,
        HEADER + "\n100,45,3.048\n,,\n0,55,n/a\n\n50,52.5,2\nTested on water\n",
        'Flow (m3/h),P (bar),Head (m),NPSHr (m),"a; b"\n0,5,55,-,"c; d"\n50,5,52.5,2,"e; f"\n100,4,45,3.048,"g; h"\n',
        'Flow (m3/h),Head (m),NPSHr (m)\n0,55,\n50,"52,5",2\n100,45,"3,048"\n',
        "Flow,Head,NPSHr\n0 m3/h,55 m,\n50 m3/h,52.5 m,2 m\n100 m3/h,45 m,10 ft\n",
        "Flow [m3/h],H (m),NPSH_r [m]\n" + BODY,
        "Capacity m3/h,TDH m,NPSHr (3%) (m)\n" + BODY,
        "FLOW (M3/H),HEAD (M),NPSH3 (FT)\n0,55,\n50,52.5,6.56168\n100,45,10\n",
        "Q_gpm,H_m,NPSHr_m\n0,55,\n220.1434,52.5,2\n440.2868,45,3.048\n",
    ],
)
def test_each_layout_gives_the_same_points(text):
    write("c.csv", text)
    assert points("c.csv") == CURVE


@pytest.mark.parametrize("heading", ["Eff %", "η (%)", "Efficiency [%]"])
def test_efficiency_headings(heading):
    write("c.csv", f"Flow (m3/h),{heading}\n50,61.5\n")
    assert data_of(naming("c.csv")).pump.curve[0].efficiency.value == pytest.approx(0.615)


def test_each_quantity_goes_with_the_flow_to_its_left():
    write("c.csv", "Q (m3/h),H (m),Q (L/s),NPSHr (m)\n0,55,10,2\n100,45,20,3\n120,40,,\n")
    assert points("c.csv") == [(0, 55, None), (36, None, 2), (72, None, 3), (100, 45, None), (120, 40, None)]


@pytest.mark.parametrize(("flow", "npshr"), [("1.200", "3,5"), ("1,200", "3.5"), ("1.200 m3/h", "3,5 m")])
def test_the_other_figures_settle_a_thousands_mark(flow, npshr):
    write("c.csv", f"Flow (m3/h);NPSHr (m)\n{flow};{npshr}\n")
    assert points("c.csv") == [(1200, None, 3.5)]


def test_ignored_columns_are_named_when_verbose():
    write("c.csv", "Flow (m3/h),NPSHr (m),NPSHa (m)\n50,2,9\n150,4,8\n")
    assert "ignored: NPSHa (m)" in run("check", "-v", write("p.yaml", naming("c.csv"))).out


def test_unusual_shapes_are_ordinary():
    # NPSHr falls to 0.5 m at 40 m3/h, and has passed the head by the last of 150 points.
    write("c.csv", HEADER + "".join(f"{q},{20 - q / 10:.1f},{0.5 + abs(q - 40) / 10:.1f}\n" for q in range(150)))
    assert reviewer.review(write("p.yaml", naming("c.csv"))).cases[0].points["rated"]["npshr"] == pytest.approx(6.5)


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("Flow,Head (m)\n0,55\n", 1, "'Flow' has no unit"),
        ("Flow (m3/h),Head (kW)\n0,55\n", 1, "not a unit of head"),
        ("Flow (m3/h),Head (m)\nm3/h,ft\n0,55\n", 1, "Keep one unit"),
        ("Flow (m3/h),Head (m),Head (m)\n0,55,50\n", 1, "second column"),
        ("Flow (m3/h),Head (m),Flow 2 (m3/h),NPSHr (m)\n0,55,40,2\n", 1, "flows for 'NPSHr (m)'"),
        ("Flow,Head,Flow.1,NPSHr\n0 m3/h,55 m,40 m3/h,2 m\n", 1, "flows for 'NPSHr'"),
        ("0,55\n50,52\n", 1, "No row of headings"),
        (HEADER, 1, "no points"),
        (HEADER + "0,55,\n50,52,5,2\n", 3, "decimal commas"),
        (HEADER + "0,55,5,\n50,52,2\n", 2, "decimal commas"),
        (HEADER + '0,55,\n50,52,2,"as tested\n100,45,3\n', 3, "quote"),
        (HEADER + "0,55,\n50,52,NaN\n", 3, "not a number"),
        (HEADER + "0,55,\n,52,2\n", 3, "required"),
        (HEADER + "50,52,2\n50,52,3\n", 3, "same flow"),
        ("Flow (m3/h);Head (m)\n1,200;55\n", 2, "1.2 m3/h or 1200 m3/h"),
    ],
)
def test_a_fault_is_placed_in_the_curve_file(text, line, cause):
    write("c.csv", text)
    (problem,) = problems_of(naming("c.csv"))
    assert (problem.file, problem.line) == ("c.csv", line)
    assert cause in problem.message


@pytest.mark.parametrize(
    ("name", "cause"), [("../c.csv", "in or below"), ("gone.csv", "no such file"), ("c.txt", ".csv file or a workbook")]
)
def test_a_wrong_name_is_placed_in_the_datasheet(name, cause):
    write("c.csv", HEADER + BODY)
    (problem,) = problems_of(naming(name), "bids/p.yaml")
    assert (problem.file, problem.line, problem.path) == ("bids/p.yaml", 5, "pump.curve")
    assert cause in problem.message


def test_a_workbook_gives_the_same_points():
    rows = [["Vendor A"], [], [None, "Flow", "Head", "NPSHr", "Eff"], [None, "m3/h", "m", "m", "%"]]
    book = workbook("c.xlsx", Cover=[["Offer"]], Curve=rows + [[None, *point] for point in CURVE], Old=rows)
    book["Old"].sheet_state = "hidden"
    book["Curve"]["E6"], book["Curve"]["E6"].number_format = 0.615, "0.0%"
    book["Curve"]["XFD6"].number_format = "0.0"
    book.save("c.xlsx")
    assert points("c.xlsx") == CURVE
    assert data_of(naming("c.xlsx")).pump.curve[1].efficiency.value == pytest.approx(0.615)


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ([[50, "=1+1"], [100, 3]], "Cell Curve!B2: '=formula with no saved value'"),
        ([["=25*2", "=1+1"], [100, 3]], "Cell Curve!B2: '=formula with no saved value'"),
        ([[50, "#REF!"]], "Cell Curve!B2: '#REF!'"),
        # A stored 2.5 does not show how the author writes decimals.
        ([[50, 2.5], ["1,200", 3]], "Cell Curve!A3: '1,200 m3/h' could be"),
    ],
)
def test_a_fault_in_a_workbook_names_its_cell(rows, cause):
    workbook("c.xlsx", Curve=[["Flow (m3/h)", "NPSHr (m)"], *rows])
    assert cause in problems_of(naming("c.xlsx"))[-1].message


def test_of_two_sheets_with_curves_neither_is_chosen():
    rows = [["Flow (m3/h)", "NPSHr (m)"], [50, 2]]
    workbook("c.xlsx", Full=rows, Trimmed=rows)
    assert "'Full' and 'Trimmed'" in problems_of(naming("c.xlsx"))[0].message


def test_a_text_file_named_xlsx_is_refused():
    write("c.xlsx", HEADER + BODY)
    assert "not an .xlsx workbook" in problems_of(naming("c.xlsx"))[0].message
