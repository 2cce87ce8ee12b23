"""A table's headings, and joining each cell to the unit that its heading gives."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from reviewer.reading.table import Stored
from reviewer.units.numbers import exact_figure, split_marks, split_number

_LONGEST = 80
_MOST_SPLITS = 5  # "kg / cm2 (g)" has three gaps in it
_OPENING = re.compile(r"(?<=.)[(\[]")
_BREAK = re.compile(r"[\s_,/]+|(?=%)")


class Heading(NamedTuple):
    name: str  # in lower case, with no spaces or punctuation
    unit: str
    bracketed: bool = False  # so surely meant as a unit


def plain_name(text: str) -> str:
    return re.sub(r"[^\w%]|_", "", unicodedata.normalize("NFKC", text).lower()).replace("vapour", "vapor")


def looks_like_npsh(heading: str) -> bool:
    return bool(re.search("n[ps]{2}h|nphs|npip|netpos|suctionhead", plain_name(heading)))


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
    if (unmarked := split_marks(text).figure).endswith((")", "]")):  # as in "NPSHa (m) (1)"
        text = unmarked
    if text.endswith((")", "]")):
        for bracket in list(_OPENING.finditer(text))[-2:]:
            yield Heading(plain_name(text[: bracket.start()]), text[bracket.end() : -1].strip(), bracketed=True)
    for gap in reversed(list(_BREAK.finditer(text))[-_MOST_SPLITS:]):
        yield Heading(plain_name(text[: gap.start()]), text[gap.end() :])
    yield Heading(plain_name(text), "")


def decimal_mark(cells: Iterable[str]) -> str | None:
    """The decimal mark that a table's figures agree on, which settles its doubtful ones.

    >>> decimal_mark(["1.200", "3,5"]), decimal_mark(["1,200", "80"])
    (',', None)
    """
    marks = set()
    for cell in cells:
        split = None if isinstance(cell, Stored) else split_number(cell)
        if split and not split[0].doubtful_mark:
            figure = cell[: len(cell.rstrip()) - len(split[1])].rstrip("., ")
            last = max(".,", key=figure.rfind)
            if figure.count(last) == 1:
                marks.add(last)
    return marks.pop() if len(marks) == 1 else None


def with_unit(cell: str, unit: str, mark: str | None) -> str:
    """A cell as a datasheet would write it. A unit in the cell wins over the heading's."""
    at_least, figure, note = split_marks(cell)
    split = split_number(figure)
    if split is None:
        return cell
    number, own_unit = split
    if number.doubtful_mark and mark:
        figure = f"{exact_figure(number.value if number.doubtful_mark == mark else number.as_thousands)} {own_unit}"
    elif own_unit and not own_unit.lstrip("-~/ ").replace(".", "").isdigit():  # the end of a range is no unit
        return cell
    is_bare = not own_unit or not (number.doubtful_mark and mark)
    return " ".join(f"{at_least}{figure} {unit * is_bare} {note}".split())


def bare_unit(cell: str) -> str:
    """A unit from a second header row.

    >>> bare_unit("[m3/h]"), bare_unit("bar(g)"), bare_unit("(-)")
    ('m3/h', 'bar(g)', '')
    """
    cell = cell[1:-1].strip() if cell.startswith(("(", "[")) and cell.endswith((")", "]")) else cell
    return "" if cell in ("-", "–", "—") else cell
