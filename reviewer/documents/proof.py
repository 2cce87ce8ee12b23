"""The proof sheet: the vendor's pages with what was read marked on them, for a person to confirm."""

import base64
from collections.abc import Sequence
from typing import NamedTuple

from reviewer.datasheet.fields import CURVE_COLUMNS, FIELDS
from reviewer.importing.sheets.draft import Draft
from reviewer.importing.sheets.plots.traces import Trace
from reviewer.reading.page import Box, Page, Point
from reviewer.reading.pdf.guarded import draw_pages
from reviewer.reading.sheets import is_pdf
from reviewer.views.render import Renderer

_MOST_PAGES = 12


class Mark(NamedTuple):
    box: Box
    number: str  # of its row in the table; "?" if it was left out


class Tag(NamedTuple):
    """The numbers of the marks on one line. They stand in the margin, where they cannot be taken for digits."""

    y: float
    is_left: bool
    text: str


class Drawn(NamedTuple):
    label: str
    points: list[Point]
    is_read: bool


class Shown(NamedTuple):
    page: Page
    picture: str  # as a data address; empty for a workbook
    marks: list[Mark]
    curves: list[Drawn]

    @property
    def tags(self) -> list[Tag]:
        lines: dict[tuple[int, bool], list[Mark]] = {}
        for mark in sorted(self.marks, key=lambda mark: mark.box.left):
            lines.setdefault((round(mark.box.y / 5), mark.box.x < self.page.width / 2), []).append(mark)
        return [Tag(own[0].box.y, side, ", ".join(mark.number for mark in own)) for (_, side), own in lines.items()]


def proof_of(draft: Draft, yaml_name: str, queries: Sequence[str]) -> str:
    values = [entry for entry in draft.entries if entry.source]
    columns = [name for name in CURVE_COLUMNS if any(name in point for point in draft.points)]
    return Renderer("html").render(
        "proof",
        draft=draft,
        name=draft.reading.path.name,
        yaml_name=yaml_name,
        queries=queries,
        pages=shown_pages(draft),
        values=[(FIELDS[entry.field].label, entry) for entry in values],
        columns={name: CURVE_COLUMNS[name].label for name in columns},
    )


def shown_pages(draft: Draft) -> list[Shown]:
    reading = draft.reading
    numbers: dict[tuple[int, Box], list[str]] = {}
    for number, source in enumerate((entry.source for entry in draft.entries if entry.source), 1):
        numbers.setdefault((source.page, source.box), []).append(str(number))
    for table in reading.tables:
        numbers[table.page, table.box] = ["curve" if table.points else "?"]
    for source in (source for one in reading.left_out for source in one.candidates if source.figure):
        numbers.setdefault((source.page, source.box), ["?"])
    curves = [(trace.page, _as_written(trace, draft)) for trace in draft.curves.read.values()]
    lines = {trace.line for trace in draft.curves.read.values()}
    unread = (trace for one in draft.curves.unread.values() for trace in one.traces if trace.line not in lines)
    curves += [(trace.page, Drawn("?", trace.line.points[::3], False)) for trace in unread]
    wanted = [*dict.fromkeys([*(page for page, _ in curves), *(page for page, _ in numbers)])][:_MOST_PAGES]
    pages = [page for page in reading.pages if page.number in wanted]
    pictures = [""] * len(pages)
    if pages and is_pdf(reading.path):
        drawn = draw_pages(reading.content, reading.place.file, [page.number for page in pages])
        pictures = ["data:image/png;base64," + base64.b64encode(picture).decode("ascii") for picture in drawn]
    return [
        Shown(
            page,
            picture,
            [Mark(box, ", ".join(names)) for (number, box), names in numbers.items() if number == page.number],
            [curve for number, curve in curves if number == page.number],
        )
        for page, picture in zip(pages, pictures, strict=True)
    ]


def _as_written(trace: Trace, draft: Draft) -> Drawn:
    """From the points that go into the file, so that the picture proves those."""
    flow, own = CURVE_COLUMNS["flow"].reader, CURVE_COLUMNS[trace.quantity].reader
    assert flow and own
    written = (point for point in draft.points if trace.quantity in point)
    points = [trace.place(flow.read(point["flow"]).value, own.read(point[trace.quantity]).value) for point in written]
    return Drawn(CURVE_COLUMNS[trace.quantity].label, points, True)
