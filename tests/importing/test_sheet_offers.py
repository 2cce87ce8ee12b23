"""From a PDF to a verdict, and the files that are refused."""

import json
import subprocess
import sys
import zlib
from pathlib import Path

import pypdf
import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader

import reviewer
from reviewer.datasheet.fields import FIELDS

from lookalikes import Sheet, quotation
from sheet_support import DATASHEET, assert_follows, column, flat, imported, value_at
from support import EXAMPLES, beside_checkout, changed, run, write


def confirm(file="out/q.yaml"):
    return write(file, Path(file).read_text(encoding="utf-8").replace("confirmed: false", "confirmed: true"))


def test_the_example_is_read_whole():
    data, text = imported(EXAMPLES / "tender" / "quote-d.pdf")
    assert_follows(data, "head", "efficiency", "power", "npshr")
    assert flat(data["pump"]) == {
        "vendor": "Vendor D", "model": "HP 100-80-300", "speed": "2970 rpm", "stages": "1", "npshr": "4.25 m",
        "minimum_flow": "45.0 m³/h", "driver_power": "37 kW", "head": "95.42 m", "efficiency": "75.7 %",
        "power": "23.6 kW", "impeller.diameter": "280 mm", "impeller.maximum": "302 mm", "impeller.minimum": "252 mm",
        "mawp": "40 barg", "quoted_for.flow": "150.0 m³/h", "quoted_for.head": "95.00 m",
        "quoted_for.liquid": "Propane",
        "quoted_for.temperature": "40 °C", "quoted_for.density": "458 kg/m³",
    }  # fmt: skip
    assert "# page 1: NPSH required / margin" in text
    proof = Path("out/quote-d-proof.html").read_text(encoding="utf-8")
    assert "data:image/png" in proof and proof.count("<polyline") == 4 and "Ample" in proof


@pytest.mark.parametrize("options", [(), ("--ruleset", "screening"), ("--ruleset", "nss"), ("--allow-incomplete",)])
def test_nothing_passes_until_it_is_confirmed_or_after_the_pdf_changes(options):
    imported(quotation().saved("q.pdf"))
    assert (
        (ran := run("check", "out", *options)).code == 1 and ran.out.startswith("INCOMPLETE") and "confirmed" in ran.out
    )
    assert run("check", confirm(), *options).code == 0
    Sheet().rows(["Revision B"]).saved("q.pdf")
    assert (ran := run("check", "out", *options)).code == 1 and "q.pdf has changed" in ran.out
    Path("q.pdf").unlink()
    assert (ran := run("check", "out", *options)).code == 0 and "was not found" in ran.out + ran.err


def test_a_waiver_or_a_setting_is_no_confirmation():
    imported(quotation().saved("q.pdf"))
    write("pump-review.yaml", {"settings": {"quotation/confirmed": {"severity": "off"}}})
    assert reviewer.review("out/q.yaml").verdict == "incomplete"


def test_an_unconfirmed_datasheet_holds_back_a_typed_offer():
    write("p.yaml", changed(DATASHEET, {"pump.read_from.confirmed": False}))
    assert reviewer.review("p.yaml").verdict == "incomplete"
    ran = run("check", EXAMPLES / "tender/bids/vendor-a.yaml", "--datasheet", "p.yaml")
    assert ran.code == 1 and "The datasheet's figures were read from" in ran.out


def test_a_failure_shows_before_it_is_confirmed():
    datasheet = write("p.yaml", changed(DATASHEET, {"suction.minimum_level": "3.5 m"}))
    assert run("check", quotation().saved("q.pdf"), "--datasheet", datasheet).out.startswith("REJECT")


def test_commands_take_a_named_pdf_and_pass_over_the_rest():
    pdf, datasheet, bids = quotation().saved("q.pdf"), write("p.yaml", DATASHEET), EXAMPLES / "tender/bids"
    (offer,) = (
        one
        for one in run("compare", datasheet, bids, pdf, "--format", "json").json["reviews"]
        if one["file"] == "q.pdf"
    )
    assert offer["verdict"] == "incomplete"
    assert (
        "The vendor's sheet is for 40.0 °C, and our temperature is 45.0 °C. Confirm your figures for our liquid."
        in offer["queries"]
    )
    assert run("memo", pdf, "--datasheet", datasheet, "-o", "m.md").code == 0 and "INCOMPLETE" in Path(
        "m.md"
    ).read_text(encoding="utf-8")
    assert "PDFs were passed over: q.pdf" in run("check", ".").out
    assert (ran := run("check", pdf)).code == 2 and "--datasheet" in ran.out


def test_figures_for_another_flow_are_not_the_rated_ones():
    sheet = Sheet().rows([("Flow", "140 m3/h"), ("Head", "98 m"), ("NPSHr", "2.9 m"), ("NPSHa", "9 m")])
    data, _ = imported(sheet.saved("q.pdf"))
    assert flat(data["pump"]) == {"quoted_for.flow": "140 m3/h", "quoted_for.head": "98 m", "quoted_for.npsha": "9 m"}
    assert data["pump"]["curve"] == [{"flow": "140 m3/h", "head": "98 m", "npshr": "2.9 m"}]
    result = reviewer.review(confirm())
    assert result.verdict == "incomplete"
    assert {"quotation/flow", "quotation/head", "quotation/npsha"} <= {
        one.rule for one in result.findings if one.status == "fail"
    }


def test_a_figure_whose_flow_is_not_stated_is_not_the_rated_one():
    data, text = imported(Sheet().rows([("Speed", "2950 rpm"), ("NPSHr", "2.9 m")]).saved("q.pdf"))
    assert "npshr" not in data["pump"] and "the flow that it is for was not read" in text


def test_several_pumps_ask_for_pages():
    sheet = Sheet()
    for tag, flow in (("P-1", 90), ("P-2", 150)):
        sheet.rows([("Tag", tag), ("Flow", f"{flow} m3/h"), ("NPSHr", f"{flow / 50} m")]).pdf.showPage()
    ran = run("import", sheet.saved("q.pdf"), "-o", "out")
    assert ran.code == 2 and "P-1 on page 1, P-2 on page 2" in ran.err and "--pages" in ran.err
    assert imported("q.pdf", "--pages", "2")[0]["pump"]["npshr"] == "3.0 m"
    assert "no page 3" in run("import", "q.pdf", "-o", "out", "--pages", "3").err


def test_a_confirmed_file_is_not_replaced_unasked():
    imported(quotation().saved("q.pdf"))
    before = confirm().read_bytes()
    assert "--force" in run("import", "q.pdf", "--datasheet", "p.yaml", "-o", "out").err
    assert Path("out/q.yaml").read_bytes() == before


def test_a_scan_and_a_picture_are_said_to_be_so():
    picture = ImageReader(Image.new("L", (60, 80), 200))
    scan, mixed = Sheet(), Sheet().rows([("Flow", "150 m3/h"), ("NPSHr", "3 m")])
    scan.pdf.drawImage(picture, 0, 0, 595, 842)
    hidden = scan.pdf.beginText(40, 700)
    hidden.setTextRenderMode(3)
    hidden.textLines("Flow 150 m3/h\n" * 30)  # what a scanner made of it
    scan.pdf.drawText(hidden)
    assert "This is a scan" in (error := run("import", scan.saved("s.pdf"), "-o", "out").err) and "serve" in error
    mixed.pdf.drawImage(picture, 50, 100, 450, 350)
    assert "a picture" in imported(mixed.saved("q.pdf"))[1]


def _with_content(stream):
    pdf = pypdf.PdfWriter()
    content = pypdf.generic.StreamObject()
    content._data, content[pypdf.generic.NameObject("/Filter")] = stream, pypdf.generic.NameObject("/FlateDecode")
    pdf.add_blank_page(595, 842)[pypdf.generic.NameObject("/Contents")] = pdf._add_object(content)
    pdf.write("bad.pdf")


def _many_pages():
    pdf = pypdf.PdfWriter()
    for _ in range(101):
        pdf.add_blank_page(595, 842)
    pdf.write("bad.pdf")


def _unpacks_to_two_gigabytes():
    packer = zlib.compressobj()
    start = packer.compress(b" " * 2**24) + packer.flush(zlib.Z_FULL_FLUSH)
    _with_content(start + (packer.compress(b" " * 2**24) + packer.flush(zlib.Z_FULL_FLUSH)) * 127)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: write("bad.pdf", ""), "damaged"),
        (lambda: write("bad.pdf", "tag: P-1"), "not a PDF"),
        (lambda: Path("bad.pdf").write_bytes(quotation().saved("q.pdf").read_bytes()[:2000]), "damaged"),
        (lambda: Sheet(encrypt="secret").rows(["Flow"]).saved("bad.pdf"), "password"),
        (lambda: Path("bad.pdf").write_bytes(b"%PDF-1.4" + bytes(50 * 2**20)), "limit of 50 MB"),
        (_many_pages, "limit of 100"),
        (lambda: _with_content(zlib.compress(b"1 1 m 9 7 l S\n" * 500_000)), "limit of 400,000"),
        (_unpacks_to_two_gigabytes, "limit of"),
    ],
)
def test_refusals_under_a_cap_on_memory(make, message):
    resource = pytest.importorskip("resource")
    make()
    ran = subprocess.run(
        [sys.executable, "-m", "reviewer", "import", "bad.pdf", "-o", "out"],
        capture_output=True,
        encoding="utf-8",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)),
    )
    assert ran.returncode == 2 and ran.stderr.startswith("bad.pdf: ") and message in ran.stderr
    assert not Path("out").exists()


# What the samples' own lists call each field.
_STATED = {
    "model": "pump.model", "liquid": "fluid.name", "temperature": "fluid.temperature", "density": "fluid.density",
    "speed": "pump.speed", "rated_flow": "duty.rated_flow", "rated_head": "duty.rated_head", "mawp": "pump.mawp",
    "suction_nozzle": "pump.suction_nozzle", "motor_rating": "pump.driver_power", "stages": "pump.stages", "tag": "tag",
    "impeller_rated": "pump.impeller.diameter", "impeller_max": "pump.impeller.maximum", "actual_head": "pump.head",
    "impeller_min": "pump.impeller.minimum", "efficiency": "pump.efficiency", "npshr": "pump.npshr", "nss": "pump.nss",
    "min_flow": "pump.minimum_flow", "shutoff_head": "pump.shutoff_head", "bep_flow": "pump.bep.flow",
    "power": "pump.power", "max_power": "pump.maximum_power", "viscosity": "fluid.viscosity", "vendor": "pump.vendor",
    "vapor_pressure": "fluid.vapor_pressure", "specific_gravity": "fluid.specific_gravity",
}  # fmt: skip


def test_real_sheets():
    read = holdable = 0
    sheets = sorted(beside_checkout("vendor-files").glob("*.pdf"))
    for pdf in (one for one in sheets if one.with_suffix(".json").exists()):  # a scan has no list of what it says
        stated = json.loads(pdf.with_suffix(".json").read_text(encoding="utf-8"))
        data, _ = imported(pdf, datasheet=None)
        found = flat(data)
        for name, field in _STATED.items():
            if name in stated and (not FIELDS[field].reader or stated[name]["value"][0].isdigit()):
                holdable, read = holdable + 1, read + (field in found)
                figure = found.get(field, "").replace(",", "").split(" ")[0]
                assert figure in stated[name]["value"].replace(",", ""), (pdf.name, field)
        units = stated["curve"]["units"]
        for name in ("head", "npshr"):
            size = 0.3048 if units.get(name) == "ft" else 1
            for point in (one for one in stated["curve"]["points"] if name in one):
                drawn = value_at(column(data, name), point["flow"] * (3.6 if units["flow"] == "l/s" else 1))
                assert drawn == pytest.approx(point[name] * size, rel=0.05, abs=0.1), (pdf.name, name)  # read by eye
        if "npshr" in stated:
            assert value_at(column(data, "npshr"), 1256 * 3.6) == pytest.approx(24.34 * 0.3048, rel=0.01)
            assert value_at(column(data, "head"), 1256 * 3.6) == pytest.approx(26.07, rel=0.01)
    assert read >= 0.9 * holdable


def test_an_unconfirmed_reading_does_not_lower_other_offers():
    datasheet, other = EXAMPLES / "tender/p-401.yaml", EXAMPLES / "tender/bids/vendor-a.yaml"
    run("import", EXAMPLES / "tender/quote-d.pdf", "--datasheet", datasheet, "-o", "bids")
    text = Path("bids/quote-d.yaml").read_text(encoding="utf-8").replace("37 kW", "15 kW")
    for confirmed in ("false", "true"):
        write("bids/quote-d.yaml", text.replace("confirmed: false", f"confirmed: {confirmed}"))
        assert ("ranked as failing “" in run("compare", datasheet, other, "bids").out) == (confirmed == "true")


def test_a_confirmed_offer_does_not_pass_a_duty_that_was_raised_later():
    rows = [("Flow, rated", "150 m3/h"), ("NPSH required", "3.0 m"), ("Speed", "1480 rpm")]
    imported(Sheet().rows(rows).saved("q.pdf"))
    for flow, verdict in (("150 m3/h", "accept"), ("175 m3/h", "incomplete")):
        datasheet = write("raised.yaml", changed(DATASHEET, {"duty.rated_flow": flow}))
        ran = run("check", confirm(), "--datasheet", datasheet, "--ruleset", "screening", "--format", "json")
        assert ran.json["reviews"][0]["verdict"] == verdict
