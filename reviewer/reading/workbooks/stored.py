"""A workbook as it is stored, in terms that every kind of file shares."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple


class Run(NamedTuple):
    """A piece of a cell's text, in one font."""

    text: str
    is_struck: bool = False
    is_raised: bool = False


class Cell(NamedTuple):
    column: int  # from 0
    value: Any  # text, a number, a truth value, a date, or a list of runs
    number_format: str = ""
    is_struck: bool = False
    is_hidden: bool = False  # with its column
    is_stale: bool = False  # a formula's saved value, which the workbook asks to have calculated again


class StoredRow(NamedTuple):
    line: int
    cells: list[Cell]  # those that are not empty
    state: Literal["shown", "hidden", "filtered"] = "shown"


class StoredSheet(NamedTuple):
    title: str
    is_hidden: bool
    rows: Iterator[StoredRow]
