import shutil
from pathlib import Path

import openpyxl
import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont

import reviewer
from reviewer.datasheet.pump import Pump
from reviewer.reading.sections import fields_of

from support import EXAMPLES, pump, run, saved_by_libreoffice, write


@pytest.fixture(autouse=True)
def tender(empty_working_directory):
    shutil.copytree(EXAMPLES / "tender", ".", dirs_exist_ok=True)


def ranked(*arguments):
    return run("compare", *arguments, "--format", "json").json["reviews"]


def test_the_tender_is_ranked_a_c_b_with_queries():
    a, c, b = ranked("p-401.yaml", "bids")
    assert [(one["rank"], one["vendor"], one["verdict"]) for one in (a, c, b)] == [
        (1, "Vendor A", "accept"),
        (2, "Vendor C", "incomplete"),
        (3, "Vendor B", "reject"),
    ]
    assert a["queries"] == []
    assert c["queries"] == ["Your curve ends at 165 m³/h. State NPSH3 at our runout flow, 180 m³/h."]
    assert len(b["queries"]) == 3 and "NPSH3 of at most 5.71 m at 180 m³/h" in b["queries"][0]


def test_exit_codes():
    assert run("compare", "p-401.yaml", ".").code == 0
    assert run("compare", "p-401.yaml", "bids/vendor-b.yaml", "bids/vendor-c.yaml", "absent.yaml").code == 1
    assert run("compare", write("bad.yaml", "tag: P\n"), "bids").code == 2
    assert run("compare", "bids/vendor-a.yaml", "bids").code == 2


def test_ties_go_to_fewer_warnings_and_then_the_larger_least_ratio():
    write("p.yaml", pump({"pump": None}))
    offers = {
        "two warnings": {"pump.suction_nozzle": "DN200", "pump.nss": "9000 US", "pump.curve.4.npshr": "4 m"},
        "one warning": {"pump.nss": "9000 US"},
        "tight": {"pump.curve.4.npshr": "6 m"},
        "roomy": {},
    }
    offers = {name: {"pump.suction_nozzle": "DN150"} | changes for name, changes in offers.items()}
    files = [
        write(f"{n}.yaml", {"tag": "P-1", "pump": pump(c | {"pump.vendor": v})["pump"]})
        for n, (v, c) in enumerate(offers.items())
    ]
    assert [one["vendor"] for one in ranked("p.yaml", *files)] == list(reversed(offers))


@pytest.mark.parametrize("name", ["text", "markdown", "html"])
def test_a_system_finding_stands_once_and_an_unreadable_offer_says_why(name):
    write("p-401.yaml", Path("p-401.yaml").read_text(encoding="utf-8").replace("7 D", "3 D"))
    write("bids/vendor-d.yaml", "tag: P-401A/B\npump: {vendor: Vendor D, npshr: 3}\n")
    code, out, _ = run("compare", "p-401.yaml", "bids", "--format", name)
    assert code == 0 and out.count("Straight run is 3.0 D") == 1
    assert "Vendor D" in out and "has no unit" in out and "fewer errors come first" in out
    assert (">Efficiency (%)<" in out and ">Head (m)<" in out) == (name == "html")


def test_the_workbook_has_real_numbers_and_keeps_a_formula_as_text():
    write("bids/vendor-b.yaml", Path("bids/vendor-b.yaml").read_text(encoding="utf-8").replace("Vendor B", "'=1+1'"))
    assert run("compare", "p-401.yaml", "bids", "-o", "bids.xlsx", "--units", "us").code == 0
    workbook = openpyxl.load_workbook("bids.xlsx")
    sheet = workbook["Tabulation"]
    rows = {row[0]: row[1:] for row in sheet.iter_rows(values_only=True)}
    assert rows["NPSHr at runout (ft)"] == (
        pytest.approx(3.31 / 0.3048),
        "unknown",
        pytest.approx(6.11 / 0.3048, rel=1e-3),
    )
    assert rows["Nss (US)"] == pytest.approx((7608, 8203, 12711), abs=1)
    assert sheet["D3"].value == "=1+1"
    assert not any(cell.data_type == "f" for one in workbook for row in one.iter_rows() for cell in row)
    assert (sheet.freeze_panes, sheet.page_setup.orientation, sheet.print_title_rows) == ("B4", "landscape", "$3:$3")


def enquiry(datasheet="p-401.yaml", *options):
    ran = run("enquiry", datasheet, "-o", "out", *options)
    assert ran.code == 0, ran.err
    return next(Path("out").glob("*-enquiry.md")).read_text(encoding="utf-8")


def test_the_enquiry_gives_the_limits_the_cap_and_labelled_estimates():
    text = enquiry()
    assert "<br>design-margin/rated | 150 | 7.05 | 3.52 | 5.87 |" in text  # 7.05 / 2, and 7.05 / 1.2
    assert "| runout | NPSH ratio at runout<br>design-margin/runout | 180 | 6.85 | 5.71 | 5.71 |" in text
    assert "Nss must be at most 11,000" in text
    # (1475 × √660.4 gpm / 8500)^(4/3) = 7.34 ft.
    assert "| 1,475 rpm (50 Hz) | 2.24 | 1.59 | 1.41 | 1.00 |" in text and "These are estimates" in text


def test_a_house_ruleset_changes_the_limits():
    settings = {"design-margin/rated": {"params": {"ratio": 3}}, "nss/general": {"params": {"cap": 9500}}}
    text = enquiry(
        "p-401.yaml", "--ruleset", write("h.yaml", {"name": "h", "extends": ["default"], "settings": settings})
    )
    assert "| 150 | 7.05 | 2.35 |" in text and "at most 9,500" in text


def test_the_limits_are_for_the_governing_case_at_the_quoted_speed_and_name_no_pump():
    text = enquiry(write("p.yaml", pump({"pump.vendor": "Incumbent", "cases": [{"name": "fast", "speed": "110 %"}]})))
    # At 110 m³/h NPSHa is 8.395 m; half of that, over 1.1², is 3.469 m.
    assert "(fast)<br>design-margin/rated | 100 | 8.39 | 3.46 |" in text.replace("8.40", "8.39")
    assert "Incumbent" not in text


def test_no_limit_is_given_where_npsha_is_unknown():
    ran = run("enquiry", write("p.yaml", pump({"suction.friction_loss": None})), "-o", "out")
    assert "gets the verdict incomplete" in ran.err
    assert "| rated |  | 100 | unknown | – | – |" in Path("out/P-1-enquiry.md").read_text(encoding="utf-8")


def test_the_forms_offer_every_field_of_the_pump_and_pass_nothing_while_blank():
    def leaves(section, prefix=""):
        for name, shape in fields_of(section).items():
            yield from leaves(shape.section, f"{name}.") if shape.section else [prefix + name]

    enquiry()
    rows = openpyxl.load_workbook("out/P-401A-B-proposal.xlsx")["Pump proposal"].iter_rows(min_row=7, values_only=True)
    asked = {row[4].removeprefix("pump.") for row in rows}
    assert asked == {
        path
        for path in leaves(Pump)
        if path.partition(".")[0] not in ("curve", "read_from", "quoted_for") and not path.endswith(".notes")
    }
    assert [one["verdict"] for one in run("check", "out", "--format", "json").json["reviews"]] == ["incomplete"] * 2


def filled_form(values):
    enquiry()
    workbook = openpyxl.load_workbook("out/P-401A-B-proposal.xlsx")
    for row in workbook["Pump proposal"].iter_rows(min_row=5):
        row[1].value = values.get(row[4].value, row[1].value)
    points = [(0, 112), (60, 110, 2.4, 50), (120, 102, 2.8, 73), (155, 94.5, 3.4, 77), (190, 84, 7.2, 73)]
    for row, point in enumerate(points, 5):
        for column, value in enumerate(point, 1):
            workbook["Curve"].cell(row, column, value)
    workbook.save("out/P-401A-B-proposal.xlsx")
    return Path("out/P-401A-B-proposal.xlsx")


VENDOR_B = {"pump.vendor": "Vendor B", "pump.speed": 2970, "pump.npshr": 3.3, "pump.nss": 10500}


def outcome(path):
    result = reviewer.review(path)
    return result.verdict, result.cases, [(one.rule, one.status, one.message) for one in result.findings]


def test_a_filled_form_reviews_as_its_yaml_twin_and_is_not_overwritten():
    form = filled_form(VENDOR_B)
    assert outcome(form) == outcome("bids/vendor-b.yaml")
    assert "has been filled in" in run("enquiry", "p-401.yaml", "-o", "out").err


@pytest.mark.parametrize("suffix", ["xlsx", "xlsm", "xls", "ods"])
def test_a_form_saved_by_libreoffice_reviews_as_its_yaml_twin(suffix):
    (form,) = saved_by_libreoffice(suffix, filled_form(VENDOR_B | {"pump.npshr": "=3+0.3"}))
    write(f"saved/~${form.name}", "Excel's lock on an open workbook")
    assert outcome(form) == outcome("bids/vendor-b.yaml")
    assert [one["vendor"] for one in ranked("p-401.yaml", "saved")] == ["Vendor B"]


def test_a_form_is_read_as_its_user_sees_it():
    form = filled_form(VENDOR_B)
    workbook = openpyxl.load_workbook(form)
    (cell,) = (row[1] for row in workbook["Pump proposal"].iter_rows(min_row=5) if row[4].value == "pump.npshr")
    cell.value = CellRichText(TextBlock(InlineFont(strike=True), "2"), "3.3")
    workbook["Pump proposal"].column_dimensions["E"].hidden = True
    for column, value in enumerate((100, 105, 0.5, 65), 1):
        workbook["Curve"].cell(10, column, value)
    workbook["Curve"].row_dimensions[10].hidden = True
    workbook.save(form)
    assert outcome(form) == outcome("bids/vendor-b.yaml")
    shown = run("check", form).out
    assert "Struck-out text was passed over" in shown and "Hidden rows were passed over" in shown


def test_a_forms_problems_name_sheet_and_cell():
    form = filled_form({"pump.speed": "fast", "pump.npshr": "=3+0.3"})
    workbook = openpyxl.load_workbook(form)
    workbook["Curve"]["C7"] = -1
    workbook["Pump proposal"]["B50"], workbook["Pump proposal"]["E50"] = "20 m", "suction.minimum_level"
    workbook["Pump proposal"]["B51"] = "6 m"
    workbook.save(form)
    cells = {problem.message.partition(":")[0] for problem in reviewer.review(form).problems}
    assert cells == {f"Cell {cell}" for cell in ("Curve!C7", *(f"Pump proposal!B{row}" for row in (9, 15, 50, 51)))}


def test_a_vendors_note_is_shown():
    write("bids/vendor-a.yaml", Path("bids/vendor-a.yaml").read_text(encoding="utf-8") + "  notes: Needs an inducer.\n")
    assert "not checked: pump: Needs an inducer." in run("compare", "p-401.yaml", "bids").out


def test_the_tabulation_opens_with_a_recommendation_and_marks_the_best():
    text = run("compare", "p-401.yaml", "bids", "--format", "markdown").out
    assert "Vendor A is recommended. It is the only acceptable offer." in text.partition("| Rank")[0]
    assert "| NPSHr at rated flow (m) | 2.60 | **2.20** | 3.31 |" in text and "| NPSH ratio at runout<br>" in text
    assert "No offer can be accepted" in run("compare", "p-401.yaml", "bids/vendor-b.yaml").out
    write("p.yaml", pump({"pump": None}))
    for name, changes in {"Plain": {}, "Frugal": {"pump.curve.2.efficiency": "75.9 %"}}.items():
        write(f"two/{name}.yaml", {"tag": "P-1", "pump": pump(changes | {"pump.vendor": name})["pump"]})
    assert (
        "Frugal is recommended. Of the 2 acceptable offers it ranks first: its efficiency"
        in run("compare", "p.yaml", "two").out
    )


@pytest.mark.parametrize(("suffix", "start"), [("pdf", b"%PDF"), ("docx", b"PK"), ("htm", b"<!DOCTYPE")])
def test_the_tabulation_and_the_enquiry_come_in_each_format(suffix, start):
    assert run("compare", "p-401.yaml", "bids", "-o", f"bids.{suffix}").code == 0
    enquiry()
    assert all(
        path.read_bytes().startswith(start) for path in (Path(f"bids.{suffix}"), *Path("out").glob(f"*.{suffix}*"))
    )
    assert len(list(Path("out").glob(f"*enquiry.{suffix}*"))) == 1


@pytest.mark.parametrize(
    "arguments",
    [
        ("compare", "p-401.yaml", "bids", "-o", "x.odt"),
        ("compare", "p-401.yaml", "bids", "--format", "text", "-o", "x.pdf"),
        ("check", "bids", "-o", "x.pdf"),
        ("check", "bids", "-o", "x.csv"),
        ("check", "bids", "--report", "html=x.docx"),
        ("validate", "bids", "-o", "x.html"),
        ("diff", "bids/vendor-a.yaml", "bids/vendor-b.yaml", "--format", "text", "-o", "x.pdf"),
    ],
)
def test_a_documents_suffix_gets_that_format_or_a_refusal(arguments):
    ran = run(*arguments)
    assert ran.code == 2 and "is not written" in ran.err and not list(Path().glob("x.*"))
