"""Reads a datasheet or a proposal, whichever kind of file it is in."""

from pathlib import Path

from reviewer.reading.parse import read_tree
from reviewer.reading.tree import Tree


def read_document(path: Path) -> Tree:
    if path.suffix.lower() == ".xlsx":
        from reviewer.datasheet.form import read_form

        return read_form(path)
    return read_tree(path)
