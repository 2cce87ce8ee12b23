"""The report for many pumps, and the register."""

import os
import subprocess
import sys

import openpyxl
import pytest

from support import EXAMPLES, pump, run, write

HEADINGS = "Tag,Description,Flow (m3/h),NPSHa (m),NPSHr (m)\n"
ODD = ["P-tight,,50,4.8,4", "P-short,=1+1,50,4.5,4", "P-blank,,50,,4", "P-worst,<b>|,50,2,4", "P-none,,,5,4"]


def listed(sound=20):
    return write("list.csv", HEADINGS + "\n".join([*ODD, *(f"S-{number},,50,9,2" for number in range(sound))]))


def screen(*more):
    return run("check", listed(), "--ruleset", "screening", *more)


def test_counts_come_first_and_then_a_line_for_each_pump_to_look_at():
    lines = screen().out.splitlines()
    assert lines[0] == "25 pumps: 1 invalid, 2 reject, 1 incomplete, 1 accept with comments, 20 accept."
    table = [line.split() for line in lines if " P-" in line]
    assert [row[1] for row in table] == ["P-worst", "P-short", "P-none", "P-blank", "P-tight"]
    assert table[0][:7] == ["reject", "P-worst", "E5", "50", "2.00", "4.00", "-2.00"]
    assert table[0][-4:] == ["short", "by", "2.60", "m."]
    assert not any("S-1" in line for line in lines)


@pytest.mark.parametrize("name", ["text", "markdown", "html"])
def test_what_is_lacking_and_what_was_left_unchecked_are_said_once(name):
    out = screen("--format", name).out
    assert out.replace("\\", "").count("duty.runout_flow") == out.count("Left unchecked by screening") == 1
    assert name == "text" or "<b>|" not in out


def test_twenty_pumps_or_verbose_get_the_detail():
    assert "Pumps to look at" not in run("check", listed(15), "--ruleset", "screening").out
    assert "Pumps to look at" in run("check", listed(16), "--ruleset", "screening").out
    assert screen("-v").out.count("Point  Flow") == 24


def test_pumps_without_curves_are_pointed_to_screening():
    assert "--ruleset screening" in " ".join(run("check", listed()).out.split())
    assert "--ruleset screening" not in " ".join(screen().out.split())


def test_a_blank_npshr_among_chosen_pumps_is_shown():
    file = write("more.csv", listed().read_text(encoding="utf-8") + "\nP-open,,50,9,")
    (line,) = (line for line in run("check", file, "--ruleset", "screening").out.splitlines() if "P-open" in line)
    assert line.startswith("enquiry") and "no margin was checked" in line


def test_many_files_are_triaged_too():
    for number in range(21):
        write(f"plant/p{number}.yaml", pump({"tag": f"P-{number}", "suction.minimum_level": f"{9 if number else 3} m"}))
    ran = run("check", "plant")
    (line,) = (line for line in ran.out.splitlines() if "P-" in line)
    assert ran.code == 1 and line.startswith("reject") and "plant/p0.yaml:" in line


def test_the_register_has_a_row_a_pump_that_can_be_filtered():
    assert screen("-o", "review.xlsx").code == 2
    book = openpyxl.load_workbook("review.xlsx")
    sheet = book["Register"]
    headings, worst, short, *rest = sheet.values
    worst = dict(zip(headings, worst, strict=True))
    assert (worst["Verdict"], worst["Tag"], worst["NPSHa (m)"], worst["Margin (m)"]) == ("reject", "P-worst", 2, -2)
    assert len(rest) == 23 and sheet.auto_filter.ref == sheet.dimensions
    assert (short[2], sheet["C3"].data_type) == ("=1+1", "s")
    assert len({sheet.cell(row, 1).fill.fgColor.rgb for row in (2, 5, 6, 7)}) == 4
    assert book.sheetnames[1] == "Findings"
    found = [row for row in book["Findings"].values if row[1] == "P-worst" and row[4] == "screening/rated-margin"]
    assert [(row[0], row[6]) for row in found] == [("error", "E5 in list.csv")]


def test_the_register_needs_a_file_and_never_replaces_the_list():
    assert "-o review.xlsx" in screen("--format", "xlsx").err
    screen("-o", "review.xlsx")
    assert run("check", "review.xlsx", "-o", "review.xlsx").code == 2
    assert openpyxl.load_workbook("review.xlsx")["Register"].max_row == 26


@pytest.mark.skipif(sys.platform == "win32", reason="It needs a pseudo-terminal")
def test_a_long_run_shows_progress_on_a_terminal_only():
    command = [sys.executable, "-m", "reviewer", "check", listed(300), "-o", "out.txt"]
    screen_end, program_end = os.openpty()
    subprocess.run(command, stderr=program_end, check=False)
    assert b"/305" in os.read(screen_end, 4000)
    assert b"/305" not in subprocess.run(command, capture_output=True, check=False).stderr


def test_the_manuals_list_is_screened_as_it_shows():
    page = (EXAMPLES.parent / "docs/lists.md").read_text(encoding="utf-8")
    shown = run("check", EXAMPLES / "bought-pumps.csv", "--ruleset", "screening").out.splitlines()
    assert all(line in page for line in (shown[0], *shown[3:8]))
