"""The vendor's Excel form, read as a proposal. documents/tender/blank.py writes it."""

import re
import zipfile
from pathlib import Path

from reviewer.base.problems import InputError, Place, problem_at, refusal
from reviewer.datasheet.curve_file import curve_in, curve_table
from reviewer.reading.headings import with_unit
from reviewer.reading.sheets import read_sheets
from reviewer.reading.table import Row
from reviewer.reading.tree import Map, Tree, fold
from reviewer.units.quantity import is_placeholder

FORM_SHEET, CURVE_SHEET = "Pump proposal", "Curve"
HEADINGS = ("Item", "Value", "Unit", "Notes", "Field")
_PEEK = 2**20


def may_be_form(path: Path) -> bool:
    """A look inside that needs no Excel library. A damaged workbook may be one."""
    try:
        with zipfile.ZipFile(path) as archive:
            parts = [
                name for name in archive.namelist() if re.search(r"workbook\.xml$|sharedStrings|sheet1\.xml$", name)
            ]
            texts = (archive.open(name).read(_PEEK) for name in parts)
            return any(FORM_SHEET.encode() in text or b"pump.suction_nozzle" in text for text in texts)
    except Exception:  # reading it in earnest will say what is wrong
        return True


def read_form(path: Path) -> Tree:
    file, sheets = path.as_posix(), read_sheets(path)
    tables = [rows[index:] for rows in sheets for index, row in enumerate(rows) if _is_header(row)]
    if len(tables) != 1:
        cause = (
            "holds several offers: send one a workbook" if tables else f"has no row of headings {', '.join(HEADINGS)}"
        )
        raise refusal(Place(file), f"This is not the proposal form that `pump-review enquiry` writes: it {cause}.")
    (header, *rows), root, problems = tables[0], Map(), []
    value, unit, field = ([fold(cell) for cell in header.cells].index(name) for name in ("value", "unit", "field"))
    for row in rows:
        place, path_text, cell = row.place(file, value), row.cell(field), row.cell(value)
        if not path_text:
            problems += [problem_at(place, "This value is in a row with no field; put it under Notes.")] if cell else []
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
        _add_curve(root, [rows for rows in sheets if rows[0].sheet != header.sheet], file)
    except InputError as error:
        problems += error.problems
    return Tree(file, root, tuple(problems))


def _is_header(row: Row) -> bool:
    return {"value", "unit", "field"} <= {fold(cell) for cell in row.cells}


def _section(root: Map, names: list[str], place: Place) -> Map:
    for name in names:
        if not isinstance(root.get(name), Map):
            root.put(name, Map(), place)
        root = root[name]
    return root


def _add_curve(root: Map, sheets: list[list[Row]], file: str) -> None:
    curves = []
    for rows in sheets:
        if table := curve_table(rows):
            curves += [(points, table[0].place(file, 0))] if (points := curve_in(table, file).points) else []
        elif rows[0].sheet == CURVE_SHEET:
            raise refusal(rows[0].place(file, 0), "The curve's row of headings is gone. Example: Flow (m3/h), Head (m)")
    if len(curves) > 1:
        raise refusal(curves[1][1], "This is a second curve. Keep the offered one only.")
    for points, place in curves:
        _section(root, ["pump"], place).put("curve", points, place)
