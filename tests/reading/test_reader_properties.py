"""Any input gives a value or a located error, and what is written in an accepted way reads back the same."""

import csv
import io
import json
import math
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from reviewer.base.problems import InputError
from reviewer.importing.curve_file import read_curve_file
from reviewer.reading.parse import parse
from reviewer.reading.table import parse_csv
from reviewer.reading.text import decode
from reviewer.units.dates import read_date
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import read_pipe_size
from reviewer.units.quantity import Measure
from reviewer.units.table import UNITS

from input_samples import LEAST, data_in
from support import EXAMPLES, changed, pump, write


def pieced(*pieces):
    """Text that comes near enough to the real thing to get past the first check."""
    return st.lists(st.sampled_from(pieces) | st.characters(codec="utf-8"), max_size=14).map("".join)


ANY = (-1e15, 1e15)
FIGURES = pieced(*"0159.,' -+−e/½\"", "000", "e999", "nan", " m", "bar", "(g)", "gpm", "DN", " in", "March", "2026")
MARKUP = pieced(*"{}[]:,-?&*!|>#'\"\\\n\t a1", ": ", "- ", "<<: ", "&a ", "*a", "---\n", "null", "\\ud800", "!!set ")
CELLS = pieced(*',;\t"\n 015.-', "Flow (m3/h)", "Head (m)", "NPSHr", "sep=", "m")
WORDS = st.text(st.characters(codec="utf-8", categories=("L", "N", "P", "S")) | st.just(" "), max_size=8)
KEYS = st.text("abc", min_size=1, max_size=3)
DATA = st.recursive(WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3))
NO_LINE = ("a PDF", "zip file", "Office file", "binary")


@settings(max_examples=500)
@given(FIGURES)
def test_any_text_is_a_finite_quantity_or_a_value_error(text):
    for read in (Measure({unit.kind: ANY for unit in UNITS}, reference="required").read, read_pipe_size, read_date):
        try:
            found = read(text)
        except ValueError as error:
            assert str(error).startswith(("'", "In '"))  # ours, not one that float() or int() let slip
        else:
            assert read is read_date or math.isfinite(found.value)


@settings(max_examples=300)
@given(
    hundredths=st.integers(-(10**10), 10**10),
    marks=st.sampled_from([("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), ("\u202f", ","), ("'", ".")]),
    minus=st.sampled_from("-−"),
    gap=st.sampled_from(["", " ", "\u00a0"]),
    case=st.sampled_from([str, str.upper, str.lower]),
    unit=st.sampled_from([("m", 1), ("feet", 0.3048), ("mm", 0.001), ("m³/h", 1 / 3600), ("L/s", 0.001), ("kPa", 1e3)]),
)
def test_a_quantity_reads_back_in_any_spelling(hundredths, marks, minus, gap, case, unit):
    figure = f"{hundredths / 100:,.2f}".translate({ord(","): marks[0], ord("."): marks[1], ord("-"): minus})
    measure = Measure(dict.fromkeys((Kind.LENGTH, Kind.FLOW, Kind.PRESSURE), ANY))
    assert measure.read(figure + gap + case(unit[0])).value == pytest.approx(hundredths / 100 * unit[1], rel=1e-12)


@settings(max_examples=500)
@given(MARKUP, st.sampled_from(["p.yaml", "p.json"]))
def test_any_text_is_a_tree_or_a_located_error(text, name):
    try:
        problems = parse(text, name).problems
    except InputError as error:
        problems = error.problems
    assert all(problem.file == name and problem.line >= 1 for problem in problems)


@given(st.dictionaries(KEYS, DATA, min_size=1, max_size=3), st.booleans(), st.sampled_from([None, '"', "'"]))
def test_what_another_program_wrote_reads_back(data, flag, style):
    as_yaml = yaml.safe_dump(data, allow_unicode=flag, default_flow_style=flag, default_style=style)
    assert parse(as_yaml, "p.yaml").root == data
    assert parse(json.dumps(data, ensure_ascii=flag, indent=1 if style else None), "p.json").root == data


@settings(max_examples=300)
@given(st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf"]), st.binary(max_size=30))
def test_any_bytes_are_text_or_a_located_error(mark, data):
    try:
        assert "\r" not in decode(mark + data, "p.yaml")
    except InputError as error:
        assert error.problems[0].line or any(cause in str(error) for cause in NO_LINE)


def paths_in(node, at=""):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield f"{at}{key}"
        yield from paths_in(value, f"{at}{key}.")


WAIVER = {"rule": "nss/limit", "reason": "Old", "approved_by": "Lead", "expires": "2030-01-01"}
FULL = changed(
    yaml.safe_load((EXAMPLES / "boiler-feed.yaml").read_bytes()),
    {"cases": [{"name": "a", "speed": "105 %", "duty": pump()["duty"]}], "waivers": [WAIVER]},
)


@settings(max_examples=200)
@given(st.dictionaries(st.sampled_from(list(paths_in(FULL))), FIGURES | DATA | st.just("TBD"), max_size=4))
def test_any_values_in_a_datasheet_are_read_or_give_located_problems(changes):
    inner_first = dict(sorted(changes.items(), key=lambda change: -len(change[0])))
    try:
        data_in(write("p.json", json.dumps(changed(FULL, inner_first), indent=1)))
    except InputError as error:
        assert all(problem.line for problem in error.problems)
        assert len(set(error.problems)) == len(error.problems)


@settings(max_examples=300)
@given(st.sampled_from(["", "Flow (m3/h),Head (m)\n", "Flow;NPSHr\n"]), CELLS)
def test_any_table_is_a_curve_or_a_located_error(header, text):
    Path("c.csv").write_bytes((header + text).encode("utf-8"))
    try:
        assert data_in(write("p.yaml", LEAST + "pump: {curve: c.csv}")).pump.curve
    except InputError as error:
        assert all(problem.line for problem in error.problems)


@given(
    st.lists(st.tuples(WORDS.map(str.strip), st.integers(0, 999).map(str)), min_size=1, max_size=5),
    st.sampled_from(",;\t"),
)
def test_cells_that_the_csv_module_quoted_read_back(rows, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL, lineterminator="\n").writerows(rows)
    assert [tuple(row.cells) for row in parse_csv(text.getvalue(), "c.csv")] == rows


@given(
    st.lists(st.tuples(st.integers(0, 10**6), st.integers(1, 9999)), min_size=1, max_size=6, unique_by=lambda p: p[0]),
    st.sampled_from([(",", "."), (";", ","), (";", "."), ("\t", ","), ("\t", ".")]),
    st.sampled_from(["", "Offer 12, revision B\n\n"]),
    st.sampled_from(["utf-8", "utf-16", "cp1252"]),
)
def test_a_curve_reads_back_in_any_dialect(points, dialect, title, encoding):
    table = "Flow (m³/h),NPSHr (m)\n" + "".join(f"{flow / 100:.2f},{npshr / 100:.2f}\n" for flow, npshr in points)
    Path("c.csv").write_bytes((title + table.translate(str.maketrans(",.", "".join(dialect)))).encode(encoding))
    curve = data_in(write("p.yaml", LEAST + "pump: {curve: c.csv}")).pump.curve
    assert [(round(p.flow.value * 360_000), round(p.npshr.value * 100)) for p in curve] == points
    assert not read_curve_file(Path("c.csv")).ignored
