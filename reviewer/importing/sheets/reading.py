"""All that one file says: its figures, its curves, and what had to be left out."""

import hashlib
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from reviewer.base.problems import Place, refusal
from reviewer.base.text import some_of
from reviewer.importing.sheets.choosing import Figure, LeftOut, choose
from reviewer.importing.sheets.items import items_in, without_unit
from reviewer.importing.sheets.labels import Labels, words_in
from reviewer.importing.sheets.phrases import Layout, Rules, phrases_of
from reviewer.importing.sheets.plots.traces import Trace, plots_on
from reviewer.importing.sheets.printed import Printed, printed_on
from reviewer.importing.sheets.tables import TabledCurve, curves_in, page_of
from reviewer.reading import limits
from reviewer.reading.page import Page
from reviewer.reading.pdf.guarded import Progress, read_pages
from reviewer.reading.sheets import is_pdf, read_sheets
from reviewer.reading.text import read_bytes

_TOP_ROWS = 200
TRACE_IT = "Trace the curve with the page that `pump-review serve` opens."
# What differs from one pump to the next. One of the first three must differ, and one more.
_IDENTITY = (
    "tag",
    "pump.model",
    "flow",
    "duty.rated_flow",
    "head",
    "pump.head",
    "pump.npshr",
    "pump.impeller.diameter",
)


@dataclass
class Reading:
    path: Path
    content: bytes
    pages: list[Page]
    figures: dict[str, Figure] = field(default_factory=dict)
    rivals: dict[str, list[Figure]] = field(default_factory=dict)
    left_out: list[LeftOut] = field(default_factory=list)
    traces: list[Trace] = field(default_factory=list)
    tables: list[TabledCurve] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    with_scales: list[int] = field(default_factory=list)  # pages that seem to have a plot
    axes: set[str] = field(default_factory=set)  # the quantities that its plots have an axis for

    @property
    def sha256(self) -> str:
        return hashlib.sha256(self.content).hexdigest()

    @property
    def place(self) -> Place:
        return Place(self.path.as_posix())

    def value(self, *keys: str) -> float | None:
        """Of the first that was read, in SI."""
        return next((self.figures[key].value for key in keys if key in self.figures), None)

    def leave_out(self, key: str, reason: str) -> None:
        if figure := self.figures.pop(key, None):
            self.left_out.append(LeftOut(key, reason, [figure.source]))


def read_sheet(
    path: Path, own_labels: Mapping[str, Sequence[str]], numbers: Sequence[int] = (), progress: Progress | None = None
) -> Reading:
    """Raises InputError."""
    reading = _opened(path, numbers, progress)
    labels, printed = Labels(own_labels), list[Printed]()
    for page in reading.pages:
        rules = Rules(page.rules)
        plots = plots_on(page, rules)
        words = [word for word in page.words if not (word.turn or word.is_inferred or word in plots.words)]
        if tables := curves_in(layout := Layout(phrases_of(words, rules), rules), page.number):
            words = [word for word in words if not any(word in table.words for table in tables)]
            layout = Layout(phrases_of(words, rules), rules)
        printed += printed_on(layout, page.number, labels)
        reading.axes |= plots.axes
        reading.traces += plots.traces
        reading.tables += tables
        reading.with_scales += [page.number] * plots.has_scales
    reading.figures, reading.left_out, reading.rivals = choose(printed)
    _refuse_several(reading)
    return reading


def is_form(path: Path, own_labels: Mapping[str, Sequence[str]]) -> bool:
    """Whether a workbook's labels stand one under another, as they do not in a list."""
    labels = Labels(own_labels)
    for rows in read_sheets(path, _TOP_ROWS).sheets:
        known = Counter(
            index
            for row in rows[:_TOP_ROWS]
            for index, cell in enumerate(row.cells)
            if cell and _is_label(cell, labels)
        )
        if max(known.values(), default=0) > 2:
            return True
    return False


def _is_label(cell: str, labels: Labels) -> bool:
    return any(
        item.kind == "text" and labels.meaning(words_in(without_unit(item.text)[0]))
        for item in items_in(cell[:100])[:1]
    )


def _opened(path: Path, numbers: Sequence[int], progress: Progress | None) -> Reading:
    content, place = read_bytes(path, limits.PDF_BYTES), Place(path.as_posix())
    if is_pdf(path):
        reading = Reading(path, content, read_pages(content, place.file, numbers, progress))
    else:
        sheets, notices = read_sheets(path)
        if beyond := [number for number in numbers if number > len(sheets)]:
            raise refusal(place, f"There is no sheet {beyond[0]}: {len(sheets)} have something in them.")
        if sum(bool(cell) for rows in sheets for row in rows for cell in row.cells) > limits.FORM_CELLS:
            raise refusal(place, f"There are more filled cells than the limit for a form, {limits.FORM_CELLS:,}.")
        pages = [page_of(rows, number) for number, rows in enumerate(sheets, 1) if number in numbers or not numbers]
        reading = Reading(path, content, pages, notes=[notice.message for notice in notices])
    scans = [page.number for page in reading.pages if len(page.words) < 20 and has_picture(page, 0.5)]
    if scans and len(scans) == len(reading.pages):
        raise refusal(
            place, f"This is a scan: it holds pictures of pages, and no text. Type its figures in. {TRACE_IT}"
        )
    if scans:
        reading.notes.append(f"{pages_in_words(scans)}: a scan, from which nothing is read.")
    return reading


def has_picture(page: Page, share: float) -> bool:
    """A large picture may be stored as strips."""
    wide = (box for box in page.pictures if box.width > 0.3 * page.width)
    return sum(box.width * box.height for box in wide) > share * page.width * page.height


def pages_in_words(numbers: Sequence[int]) -> str:
    return f"Page{'s' * (len(numbers) > 1)} {some_of([*map(str, numbers)])}"


def _refuse_several(reading: Reading) -> None:
    differing = {}
    for key in _IDENTITY:
        rivals = reading.rivals.get(key, [])
        on_page = {
            one.source.page: [other for other in rivals if other.source.page == one.source.page] for one in rivals
        }
        if len({frozenset(one.text for one in figures) for figures in on_page.values()}) > 1:
            differing[key] = on_page
    if len(differing) > 1 and (key := next(iter(differing))) in _IDENTITY[:4]:
        noun = "page" if is_pdf(reading.path) else "sheet"
        first_pages = {figures[0].text: page for page, figures in reversed(differing[key].items())}
        pumps = some_of(
            [f"{text} on {noun} {page}" for text, page in sorted(first_pages.items(), key=lambda one: one[1])]
        )
        advice = f"Import one at a time, and name its {noun}s with --pages, as in --pages 1-3."
        raise refusal(reading.place, f"This file seems to hold several pumps: {pumps}. {advice}")
