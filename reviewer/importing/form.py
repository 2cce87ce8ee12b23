"""The vendor's Excel form, read as a proposal. documents/tender/blank.py writes it."""

import re
import zipfile
from collections.abc import Iterable
from pathlib import Path

from reviewer.base.problems import InputError, Place, Problem, problem_at, refusal
from reviewer.importing.curve_file import curve_in, curve_table
from reviewer.reading import limits
from reviewer.reading.headings import with_unit
from reviewer.reading.table import Row, Tables, fault_of
from reviewer.reading.text import read_bytes
from reviewer.reading.tree import Map, Tree, fold
from reviewer.units.quantity import is_placeholder

FORM_SHEET, CURVE_SHEET = "Pump proposal", "Curve"
HEADINGS = ("Item", "Value", "Unit", "Notes", "Field")
_COLUMNS = ("value", "unit", "field")
_PEEK = 2**20


def may_be_form(path: Path) -> bool:
    """A look inside that needs no Excel library. A damaged workbook may be one."""
    try:
        if not zipfile.is_zipfile(path):
            texts = [read_bytes(path, limits.WORKBOOK_BYTES).replace(b"\0", b"")]  # its text may be UTF-16
            return path.suffix.lower() not in (".csv", ".xls") or _mentions_form(texts)
        with zipfile.ZipFile(path) as archive:
            parts = filter(
                re.compile(r"workbook\.xml$|sharedStrings|sheet1\.xml$|^content\.xml$").search, archive.namelist()
            )
            return _mentions_form(archive.open(name).read(_PEEK) for name in parts)
    except Exception:  # reading it in earnest will say what is wrong
        return path.suffix.lower() != ".csv"


def _mentions_form(texts: Iterable[bytes]) -> bool:
    return any(FORM_SHEET.encode() in text or b"pump.suction_nozzle" in text for text in texts)


def is_form(sheets: list[list[Row]]) -> bool:
    return any(_is_header(row) for rows in sheets for row in rows)


def is_form_key(row: Row) -> bool:
    """The rows that tie a form to its datasheet count even if the purchaser has hidden them."""
    return not {"tag", "datasheet"}.isdisjoint(_with_concealed(row).cells)


def _with_concealed(row: Row) -> Row:
    return row._replace(cells=[(row.concealed or {}).get(index, cell) for index, cell in enumerate(row.cells)])


def form_in(file: str, found: Tables) -> Tree:
    sheets, notices = found.sheets, list(found.notices)
    tables = [rows[index:] for rows in sheets for index, row in enumerate(rows) if _is_header(row)]
    if len(tables) > 1:
        raise refusal(Place(file), "This form holds several offers: send one a workbook.")
    (header, *rows), root, problems = tables[0], Map(), []
    # The column of fields is for the program, and is often hidden.
    value, unit, field = (list(map(fold, _with_concealed(header).cells)).index(name) for name in _COLUMNS)
    for row in rows:
        place, path_text, cell = row.place(file, value), _with_concealed(row).cell(field), row.cell(value)
        if not path_text:
            problems += [problem_at(place, "This value is in a row with no field; put it under Notes.")] if cell else []
            continue
        if fault := fault_of(cell):
            problems.append(problem_at(place, fault, path_text))
            continue
        *sections, key = path_text.split(".")
        if is_placeholder(cell) and len(sections) > 1:
            continue  # an empty can is no can
        section = _section(root, sections, place)
        if key in section:
            problems.append(problem_at(place, "This field is given twice. Keep one row.", path_text))
        section.put(
            key,
            None if is_placeholder(cell) else with_unit(cell, row.cell(unit), None) if row.cell(unit) else cell,
            place,
        )
    try:
        notices += _add_curve(root, [rows for rows in sheets if rows[0].sheet != header.sheet], file)
    except InputError as error:
        problems += error.problems
    return Tree(file, root, tuple(problems), tuple(notices))


def _is_header(row: Row) -> bool:
    return _COLUMNS[0] in map(fold, row.cells) and set(_COLUMNS) <= set(map(fold, _with_concealed(row).cells))


def _section(root: Map, names: list[str], place: Place) -> Map:
    for name in names:
        if not isinstance(root.get(name), Map):
            root.put(name, Map(), place)
        root = root[name]
    return root


def _add_curve(root: Map, sheets: list[list[Row]], file: str) -> list[Problem]:
    """Gives the notices of its reading."""
    curves = []
    for rows in sheets:
        if table := curve_table(rows):
            curves += [(curve, table[0].place(file, 0))] if (curve := curve_in(table, file)).points else []
        elif rows[0].sheet == CURVE_SHEET:
            raise refusal(rows[0].place(file, 0), "The curve's row of headings is gone. Example: Flow (m3/h), Head (m)")
    if len(curves) > 1:
        raise refusal(curves[1][1], "This is a second curve. Keep the offered one only.")
    for curve, place in curves:
        _section(root, ["pump"], place).put("curve", curve.points, place)
    return [notice for curve, _ in curves for notice in curve.notices]
