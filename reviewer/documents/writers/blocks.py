"""What a document is made of. All text is plain: each writer escapes it in its own way."""

import datetime
import os
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reviewer.base.problems import Place, refusal


class Tone(NamedTuple):
    """In grey print, a failure is white on dark, a warning is shaded, and the best is bold and underlined."""

    fill: str = ""
    ink: str = "1b2430"
    is_underlined: bool = False


_BAD, _DOUBTFUL, _GOOD = Tone("a4161a", "ffffff"), Tone("f6cf72"), Tone("e3f3e6", "14532d")
TONES = {
    **dict.fromkeys(("reject", "invalid", "error"), _BAD),
    **dict.fromkeys(("incomplete", "warning"), _DOUBTFUL),
    "accept_with_comments": Tone("fdf1cf"),
    "accept": _GOOD,
    "best": _GOOD._replace(is_underlined=True),
    **dict.fromkeys(("enquiry", "info"), Tone("e4edf8")),
    "total": Tone(),
}


@dataclass
class Heading:
    text: str
    level: int = 1
    closes: bool = False  # all that follows stays on one page: signatures must not stand alone
    starts_page: bool = False
    kind: Literal["heading"] = "heading"


@dataclass
class Paragraph:
    text: str
    small: bool = False
    kind: Literal["paragraph"] = "paragraph"


@dataclass
class Banner:
    verdict: str
    text: str
    kind: Literal["banner"] = "banner"


@dataclass
class Items:
    items: list[str]
    numbered: bool = False
    kind: Literal["items"] = "items"


@dataclass
class Grid:
    """A table. A cell may hold several lines."""

    headings: list[str]  # empty for a table of labels and values, in alternate columns
    rows: list[list[str]]
    widths: list[float]  # relative
    text_columns: int = 99  # the rest hold figures
    small: bool = False
    tall: bool = False  # with room to write in
    fine_print: bool = False  # a cell's lines after its first are small and grey
    tones: list[list[str]] = field(default_factory=list)  # by row and cell, as far as they go; the keys of TONES
    kind: Literal["grid"] = "grid"

    def tone(self, row: int, column: int) -> str:
        tones = self.tones[row] if 0 <= row < len(self.tones) else []
        return tones[column] if column < len(tones) else ""


def units_below(headings: list[str]) -> list[str]:
    """For narrow columns, where a unit would otherwise break at its slash."""
    return [heading.replace(" (", "\n(", 1) for heading in headings]


def labelled_grid(entries: dict[str, str | None], widths: list[float], small: bool = False) -> Grid:
    """Two labels to a row, each with its value; those with none are left out."""
    cells = [cell for label, value in entries.items() if value for cell in (label, value)]
    cells += [""] * (-len(cells) % 4)
    return Grid([], [cells[index : index + 4] for index in range(0, len(cells), 4)], widths, small=small)


@dataclass
class Picture:
    svg: str
    caption: str
    kind: Literal["picture"] = "picture"


Paper = Literal["a4", "us-letter"]
Block = Heading | Paragraph | Banner | Items | Grid | Picture


def issue_time() -> datetime.datetime:
    """Noon today, or SOURCE_DATE_EPOCH, so that the same input gives the same bytes."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if not epoch:
        return datetime.datetime.combine(datetime.date.today(), datetime.time(12), datetime.UTC)
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC)
    except (ValueError, OverflowError, OSError):
        raise refusal(Place("SOURCE_DATE_EPOCH"), "This must be a number of seconds since 1970.") from None


@dataclass
class Document:
    title: str
    footer: str
    blocks: list[Block]
    paper: Paper = "a4"
    issued: datetime.datetime = field(default_factory=issue_time)
    company: str = ""
    logo: str = ""  # as SVG
