"""What a document is made of. All text is plain: each writer escapes it in its own way."""

import datetime
import os
from dataclasses import dataclass, field
from typing import Literal

from reviewer.base.problems import Place, refusal


@dataclass
class Heading:
    text: str
    level: int = 1
    closes: bool = False  # all that follows stays on one page: signatures must not stand alone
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
    kind: Literal["grid"] = "grid"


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


def paper_for(units: str) -> Paper:
    return "us-letter" if units == "us" else "a4"


@dataclass
class Document:
    title: str
    footer: str
    blocks: list[Block]
    paper: Paper = "a4"
    issued: datetime.datetime = field(default_factory=issue_time)
