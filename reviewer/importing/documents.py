"""Reads a datasheet or a proposal, whichever kind of file it is in."""

from pathlib import Path

from reviewer.base.problems import InputError, Place, refusal
from reviewer.reading import limits
from reviewer.reading.parse import read_tree
from reviewer.reading.sheets import TABLES, is_pdf, read_sheets
from reviewer.reading.table import Tables
from reviewer.reading.tree import Tree


def read_document(path: Path) -> Tree:
    if is_pdf(path):
        advice = f"Make a datasheet from it first: pump-review import {path.name} -o ."
        raise refusal(Place(path.as_posix()), f"A PDF cannot stand as the purchaser's datasheet. {advice}")
    if path.suffix.lower() not in TABLES:
        return read_tree(path)
    from reviewer.importing.form import form_in, is_form, is_form_key

    tables = read_sheets(path, keep=is_form_key, text_bytes=limits.WORKBOOK_BYTES)
    if not is_form(tables.sheets):
        raise no_document(path, tables, "A pump list is reviewed by `pump-review check LIST`, with no --datasheet.")
    return form_in(path.as_posix(), tables)


def no_document(path: Path, tables: Tables, advice: str) -> InputError:
    """Says what a table is, that was given where it cannot be reviewed."""
    from reviewer.importing.curve_file import curve_table

    if any(
        table and not any("tag" in cell.lower() for cell in table[0].cells) for table in map(curve_table, tables.sheets)
    ):
        message = f"This is a pump's curve. Name it in a datasheet or a proposal, as in curve: {path.name}"
    elif tables.sheets:
        message = f"This table is not a datasheet, nor the proposal form that `pump-review enquiry` writes. {advice}"
    else:
        message = "The table is empty."
    return InputError(*refusal(Place(path.as_posix()), message).problems, *tables.notices)
