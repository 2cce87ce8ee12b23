"""Each size limit: accepted on it, and refused by name past it."""

import zipfile
from pathlib import Path

import openpyxl
import pytest

from reviewer.base.problems import InputError
from reviewer.reading.parse import parse
from reviewer.reading.sheets import read_sheets

from input_samples import LEAST, data_of, problem_of, workbook
from support import pump, run, write

MB = 2**20
ROWS = [["Flow (m3/h)", "NPSHr (m)"], [50, 2]]


def listed(start, item):
    return lambda count: LEAST + start + "".join(f"    - {item.replace('#', str(n))}\n" for n in range(count))


@pytest.mark.parametrize(
    ("text", "limit", "named"),
    [
        (lambda size: LEAST + "#" * (size - len(LEAST)), 2 * MB, "2 MB"),
        (lambda depth: f"{LEAST}x-a: {'[' * (depth - 1)}{']' * (depth - 1)}", 30, "30 levels"),
        (listed("pump:\n  curve:\n", "{flow: # m3/h, npshr: 3 m}"), 5000, "5,000"),
        (listed("suction:\n  npsha:\n", "{flow: # m3/h, npsha: 3 m}"), 5000, "5,000"),
        (listed("suction:\n  line:\n", "{type: gate_valve}"), 500, "500"),
        (listed("cases:\n", "{name: case #}".replace(" #", "_#")), 200, "200"),
    ],
    ids=["size", "nesting", "curve", "npsha", "line", "cases"],
)
def test_a_datasheet_on_and_past_a_limit(text, limit, named):
    Path("on.yaml").write_bytes(text(limit).encode("ascii"))
    assert run("validate", "on.yaml").code == 0
    assert f"limit of {named}" in problem_of(text(limit + 1)).message


@pytest.mark.parametrize("name", ["p.yaml", "p.json"])
def test_nesting_that_would_overflow_the_stack(name):
    assert "limit of 30 levels" in problem_of("[" * 100_000, name).message


def test_nesting_counts_through_aliases():
    chain = "".join(f"x-{n + 1}: &a{n + 1} [*a{n}]\n" for n in range(40))
    assert "limit of 30 levels" in problem_of(f"{LEAST}x-0: &a0 []\n{chain}").message


def test_nodes_are_counted_with_aliases_expanded():
    def text(more):  # the outer list, 199 lists of 1,000 nodes each, and some scalars
        return f"[&a [{'1,' * 999}], {'*a,' * 198} {'1,' * more}]"

    assert len(parse(text(999), "p.yaml").root) == 199 + 999
    with pytest.raises(InputError, match="limit of 200,000"):
        parse(text(1000), "p.yaml")


def test_a_flood_of_problems_is_cut_short():
    problems = run("check", write("p.yaml", LEAST + "".join(f"k{n}: 1\n" for n in range(500))), "--format", "json")
    *listed, last = problems.json["reviews"][0]["problems"]
    assert (len(listed), last["message"]) == (100, "Only the first 100 problems are listed.")


def test_a_curve_file_on_and_past_its_limits():
    def curve(points):
        write("c.csv", "Flow (m3/h),NPSHr (m)\n" + "".join(f"{n},3\n" for n in range(points)))
        return f"{LEAST}pump: {{curve: c.csv}}\n"

    assert len(data_of(curve(5000)).pump.curve) == 5000
    for points, named in ((5001, "5,000"), (20_000, "20,000"), (300_000, "2 MB")):
        assert f"limit of {named}" in problem_of(curve(points)).message


def test_a_workbook_curve_is_refused_and_not_cut_short():
    workbook("c.xlsx", Curve=[["Title"]] * 99 + [ROWS[0], ["m3/h", "m"]] + [[n, 3] for n in range(5200)])
    assert "limit of 5,000" in problem_of(f"{LEAST}pump: {{curve: c.xlsx}}").message


@pytest.mark.parametrize(
    ("text", "named"),
    [("name: a\n" + "#" * 2 * MB, "2 MB"), (f"name: a\nrules: {{r: {{require: {'1 + ' * 250}1 > 0}}}}", "1,000")],
    ids=["size", "expression"],
)
def test_a_ruleset_past_a_limit(text, named):
    ran = run("check", write("p.yaml", pump()), "--ruleset", write("r.yaml", text))
    assert ran.code == 2
    assert named in ran.err


@pytest.mark.parametrize(
    ("megabytes", "packing", "named"), [(20, zipfile.ZIP_STORED, "20 MB"), (200, zipfile.ZIP_DEFLATED, "200 MB")]
)
def test_a_workbook_that_is_too_large(megabytes, packing, named):
    workbook("c.xlsx", Curve=ROWS)
    with zipfile.ZipFile("c.xlsx", "a", packing, compresslevel=1) as book, book.open("xl/media/a.bmp", "w") as image:
        for _ in range(megabytes):
            image.write(bytes(MB))
    with pytest.raises(InputError, match=f"limit of {named}"):
        read_sheets(Path("c.xlsx"))


@pytest.mark.parametrize(("last", "past", "named"), [("A20000", "A20001", "20,000"), ("ZZ1", "AAA1", "702")])
def test_the_last_row_and_column_of_a_workbook(last, past, named):
    book = openpyxl.Workbook()
    book.active[last] = "end"
    book.save("c.xlsx")
    ((row,),) = read_sheets(Path("c.xlsx")).sheets
    assert row.cell_name(row.cells.index("end")) == last
    book.active[past] = "more"
    book.save("c.xlsx")
    with pytest.raises(InputError, match=f"limit of {named}"):
        read_sheets(Path("c.xlsx"))


def test_the_last_column_of_a_csv_file():
    assert read_sheets(write("c.csv", "," * 701 + "end,,")).sheets[0][0].cell(701) == "end"
    with pytest.raises(InputError, match="limit of 702"):
        read_sheets(write("c.csv", "," * 702 + "more"))
