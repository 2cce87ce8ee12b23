"""What a command may write over."""

import os
import re
import shutil
from pathlib import Path

import docx
import openpyxl
import pypdf
import pytest
import typst
import xlsxwriter
from pypdf.annotations import Text

from support import EXAMPLES, ROOT, pump, run, write

FORM = "out/P-401A-B-proposal"
WRITERS = {
    "memo.pdf": ("memo", "bids/vendor-a.yaml"),
    "memo.docx": ("memo", "bids/vendor-a.yaml"),
    "bids/tab.pdf": ("compare", "p-401.yaml", "bids"),
    "bids/tab.xlsx": ("compare", "p-401.yaml", "bids"),
    "bids/register.xlsx": ("check", "bids"),
    "bids/report.json": ("check", "bids"),
    "report.yaml": ("check", "bids"),
}
posix = pytest.mark.skipif(os.name == "nt", reason="links need privileges on Windows")


@pytest.fixture(autouse=True)
def tender(empty_working_directory):
    shutil.copytree(EXAMPLES / "tender", ".", dirs_exist_ok=True)


def refused(*arguments):
    """The message. Nothing may have been written."""

    def files():
        return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}

    before, ran = files(), run(*arguments)
    assert ran.code == 2 and files() == before, ran
    return ran.err


def edit(file, old, new):
    content = Path(file).read_bytes()
    assert old in content
    Path(file).write_bytes(content.replace(old, new, 1))


def unseal(file):
    """As releases up to 0.2.0 wrote it."""
    write(file, re.sub(r"# pump-review seal.*\n", "", Path(file).read_text(encoding="utf-8")))


def offer(**more):
    return write("bids/d.yaml", {"tag": "P-401A/B", "datasheet": "../p-401.yaml", "pump": more})


@pytest.mark.parametrize(
    "command",
    [("memo", "bids/d.yaml"), ("memo", "bids"), ("compare", "p-401.yaml", "bids")],
    ids=lambda command: " ".join(command),
)
@pytest.mark.parametrize("output", ["quote-d.pdf", "absent/../quote-d.pdf"])
def test_the_sheet_that_an_offer_was_read_from_is_never_replaced(command, output):
    offer(read_from={"file": "..\\quote-d.pdf"})
    assert "bids/d.yaml names this file" in refused(*command, "-o", output, "--force")


@posix
@pytest.mark.parametrize("link", [Path.symlink_to, Path.hardlink_to])
def test_nor_is_it_under_another_name(link):
    link(Path("link.html"), "quote-d.pdf")
    assert "--force" in refused("check", "p-401.yaml", "-o", "link.html")
    assert "names this file" in refused(
        "memo", offer(read_from={"file": "../quote-d.pdf"}), "-o", "link.html", "--force"
    )


def test_an_invalid_file_protects_what_it_names():
    offer(speed="much", curve="vendor-a.csv")
    assert "names this file" in refused("check", "bids/d.yaml", "--report", "text=bids/vendor-a.csv", "--force")


@pytest.mark.parametrize("output", ["logo.svg", "own/report.txt.j2", "pump-review.yaml"])
def test_the_files_of_the_project_are_inputs(output):
    write("pump-review.yaml", {"options": {"letterhead": {"logo": "logo.svg"}, "templates": "own"}})
    write("logo.svg", "<svg/>"), write("own/report.txt.j2", "ours")
    arguments = ("-o", "first.txt", "--report", f"json={output}", "--force")
    assert "will not be overwritten" in refused("check", "p-401.yaml", *arguments)


@pytest.mark.parametrize("command", [["check"], ["validate"], ["diff", "bids/vendor-a.yaml"]])
def test_a_datasheet_outside_the_run_needs_force(command):
    arguments = (*command, "bids/vendor-b.yaml", "-o", "bids/vendor-c.yaml")
    assert "--force" in refused(*arguments)
    run(*arguments, "--force")
    assert "Vendor C" not in Path("bids/vendor-c.yaml").read_text(encoding="utf-8")


def _xlsxwriter(path):
    """Its archive has the same dates and modes as ours."""
    with xlsxwriter.Workbook(path, {"in_memory": True}) as book:
        book.add_worksheet().write_row(0, 0, ["Tag", "Flow (m3/h)"])


@pytest.mark.parametrize(
    ("output", "make"),
    [
        ("bids/tab.pdf", lambda path: shutil.copy("quote-d.pdf", path)),
        ("bids/tab.pdf", lambda path: typst.compile(b"A quotation", path)),
        ("bids/register.xlsx", _xlsxwriter),
        ("bids/tab.xlsx", lambda path: openpyxl.Workbook().save(path)),
        ("memo.docx", lambda path: docx.Document().save(path)),
    ],
)
def test_the_document_of_someone_else_needs_force(output, make):
    make(output)
    before = Path(output).read_bytes()
    assert "did not write this" in refused(*WRITERS[output], "-o", output)
    assert run(*WRITERS[output], "-o", output, "--force").code < 2 and Path(output).read_bytes() != before


@pytest.mark.parametrize("output", WRITERS)
def test_a_report_is_written_over_an_empty_file_and_over_itself(output):
    if not output.startswith("bids"):  # where it would be an unreadable offer
        write(output, "")
    assert run(*WRITERS[output], "-o", output).code < 2
    before = Path(output).read_bytes()
    edit("bids/vendor-a.yaml", b"Vendor A", b"Vendor Z")
    assert run(*WRITERS[output], "-o", output).code < 2 and Path(output).read_bytes() != before


def _annotate(path):
    pdf = pypdf.PdfWriter(path, incremental=True)
    pdf.add_annotation(0, Text(rect=(0, 0, 9, 9), text="Approved"))
    pdf.write(path)


@pytest.mark.parametrize(
    ("output", "change"),
    [
        ("memo.pdf", _annotate),
        ("memo.docx", lambda path: docx.Document(path).save(path)),
        ("bids/register.xlsx", lambda path: openpyxl.load_workbook(path).save(path)),
    ],
)
def test_our_document_needs_force_once_someone_has_saved_it(output, change):
    run(*WRITERS[output], "-o", output)
    change(output)
    assert "--force" in refused(*WRITERS[output], "-o", output)


def test_the_pdf_of_an_earlier_release_is_ours_until_it_is_changed():
    for name in ("old.pdf", "signed.pdf"):
        typst.compile(b'#set document(title: "Pump review memo: P-1")\nText', name, pdf_standards="a-2b", timestamp=0)
    _annotate("signed.pdf")
    assert run("memo", "p-401.yaml", "-o", "old.pdf").code == 0
    assert "--force" in refused("memo", "p-401.yaml", "-o", "signed.pdf")


@pytest.mark.parametrize("is_early", [False, True])
def test_a_form_is_replaced_only_while_it_is_blank(is_early):
    enquiry = ("enquiry", "p-401.yaml", "-o", "out")
    run(*enquiry)
    if is_early:
        unseal(f"{FORM}.yaml")
    Path(f"{FORM}.yaml").write_bytes(Path(f"{FORM}.yaml").read_bytes().replace(b"\n", b"\r\n"))
    assert run(*enquiry).code == 0
    if is_early:
        unseal(f"{FORM}.yaml")
    edit(f"{FORM}.yaml", b"  vendor: ", b"  vendor: Acme ")
    assert "has been filled in" in refused(*enquiry, "--force")
    assert "has been filled in" in refused("check", "bids", "-o", f"{FORM}.yaml", "--force")


def test_a_filled_workbook_is_never_replaced_under_any_name():
    shutil.copy(ROOT / "tests/promises/release-0.1.0/form.xlsx", "acme.xlsx")
    assert "has been filled in" in refused("compare", "p-401.yaml", "bids", "-o", "acme.xlsx", "--force")


@pytest.mark.parametrize("is_early", [False, True])
def test_a_confirmed_import_is_never_replaced(is_early):
    importing = ("import", "quote-d.pdf", "--datasheet", "p-401.yaml", "-o", "bids")
    run(*importing)
    assert "--force" in refused(*importing)
    assert run(*importing, "--force").code == 0
    if is_early:
        unseal("bids/quote-d.yaml")
    edit("bids/quote-d.yaml", b"confirmed: false", b"confirmed: true")
    assert "or changed" in refused(*importing, "--force")


def test_an_edited_row_of_a_list_is_kept_and_the_others_are_imported_again():
    run("import", write("list.csv", "Tag,Flow (m3/h)\nP-1,100\nP-2,100\n"), "-o", "out")
    edit("out/P-1.yaml", b"100", b"110")
    ran = run("import", write("list.csv", "Tag,Flow (m3/h)\nP-1,120\nP-2,120\n"), "-o", "out", "--force")
    assert (ran.code, ran.out) == (2, "Wrote 1 of 2 datasheets to out.\n")
    assert b"110 m3/h" in Path("out/P-1.yaml").read_bytes() and b"120 m3/h" in Path("out/P-2.yaml").read_bytes()


def test_the_enquiries_of_two_tags_do_not_replace_each_other():
    run("enquiry", write("a.yaml", pump({"tag": "P_1 A&B"})), "-o", "all")
    assert run("enquiry", "a.yaml", "-o", "all").code == 0
    write("b.yaml", pump({"tag": "P_1-A-B"}))
    files = list(Path("all").iterdir())
    assert len(files) == 6
    for number, file in enumerate(files):  # whichever of them has been kept
        Path(str(number)).mkdir()
        shutil.copy(file, str(number))
        assert "This is for 'P_1 A&B'" in refused("enquiry", "b.yaml", "-o", number, "--force"), file


def test_a_link_that_cannot_reach_another_drive_is_warned_of(monkeypatch):
    def on_another_drive(*_):
        raise ValueError

    monkeypatch.setattr(os.path, "relpath", on_another_drive)
    ran = run("import", "quote-d.pdf", "--datasheet", "p-401.yaml", "-o", "out")
    assert re.findall(r"([\w.-]+) is on another drive.*Copy it into", ran.err) == ["quote-d.pdf", "p-401.yaml"]
    for name in ("quote-d.pdf", "p-401.yaml"):
        shutil.copy(name, "out")
    (review,) = run("check", "out/quote-d.yaml", "--format", "json").json["reviews"]
    assert review["problems"] == review["notices"] == []
