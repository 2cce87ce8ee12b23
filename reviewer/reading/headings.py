"""A table's headings, and joining each cell to the unit that its heading gives."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reviewer.units.numbers import split_number

_LONGEST = 80
_BRACKETED = re.compile(r"(.+?)\s*[(\[](.*)[)\]]")
_BREAK = re.compile(r"[\s_,/]+|(?=%)")
_FIGURE = re.compile(r"[+\-−]?[0-9.,]+")


class Heading(NamedTuple):
    name: str  # in lower case, with no spaces or punctuation
    unit: str
    bracketed: bool = False  # so surely meant as a unit


def plain_name(text: str) -> str:
    return re.sub(r"[^\w%]|_", "", unicodedata.normalize("NFKC", text).lower()).replace("vapour", "vapor")


def split_heading(text: str) -> Iterator[Heading]:
    """Every way to read a heading as a name and a unit, the likeliest first.

    >>> next(split_heading("NPSH_r [m]"))
    Heading(name='npshr', unit='m', bracketed=True)
    >>> [heading[:2] for heading in split_heading("Q_gpm")]
    [('q', 'gpm'), ('qgpm', '')]
    """
    text = " ".join(text.split())
    if len(text) > _LONGEST:
        return
    if match := _BRACKETED.fullmatch(text):
        yield Heading(plain_name(match[1]), match[2].strip(), bracketed=True)
    for gap in reversed(list(_BREAK.finditer(text))):
        yield Heading(plain_name(text[: gap.start()]), text[gap.end() :])
    yield Heading(plain_name(text), "")


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that a table's plain figures agree on, which settles its doubtful ones.

    >>> decimal_mark(["1.200", "3,5"]), decimal_mark(["1,200", "80"])
    (',', None)
    """
    marks = set()
    for cell in cells:
        split = split_number(cell) if _FIGURE.fullmatch(cell) else None
        last = max(".,", key=cell.rfind)
        if split and not split[0].doubtful_mark and cell.count(last) == 1:
            marks.add(last)
    return marks.pop() if len(marks) == 1 else None


def with_unit(cell: str, unit: str, mark: str | None) -> str:
    """A cell as a datasheet would write it. A unit in the cell wins over the heading's."""
    split = split_number(cell)
    if split is None or split[1]:
        return cell
    number = split[0]
    if number.doubtful_mark and mark:
        # The extra zero puts it beyond doubt.
        cell = f"{number.value:.4f}" if number.doubtful_mark == mark else f"{number.as_thousands:.0f}"
    return f"{cell} {unit}".strip()
