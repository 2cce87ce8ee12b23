"""Finds each known label on a page, and what is printed at it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from reviewer.importing.sheets import context
from reviewer.importing.sheets.labels import Labels, Meaning, Words, only_qualifies, section_word, words_in
from reviewer.importing.sheets.phrases import Layout
from reviewer.importing.sheets.spot import Spot, Stem, parts_of
from reviewer.importing.sheets.values import Value, figures_beside, figures_under, words_for
from reviewer.reading.page import Box

NAMES = ("tag", "title", "fluid.name", "pump.vendor", "pump.model", "pump.type")

_LONGEST_LABEL = 100
_SLASH = re.compile(r"\s*/\s*")


class Printed(NamedTuple):
    """What stands at one label."""

    key: str
    rank: int
    label: str
    figure: str  # empty if it is blank
    unit: str
    page: int
    box: Box
    cell: str = ""
    doubt: str = ""  # why it may not be this label's value
    has_own_unit: bool = False

    @property
    def text(self) -> str:
        return f"{self.figure} {self.unit}".strip()

    @property
    def where(self) -> str:
        return f"cell {self.cell}" if self.cell else f"page {self.page}"


def printed_on(page: Layout, number: int, labels: Labels) -> Iterator[Printed]:
    page = context.unwrapped(page)
    for phrase in page.phrases:
        parts = parts_of(phrase)
        for index, part in enumerate(parts):
            is_answer = 0 < index == len(parts) - 1 and parts[index - 1].item.kind == "colon"
            if not part.is_text or is_answer or len(part.item.text) > _LONGEST_LABEL:
                continue
            spot = Spot(part, page, labels)
            if not (labels.meaning(spot.words) or only_qualifies(spot.words) or "/" in spot.text):
                continue
            for meaning, column, value in _at(spot):
                label = " … ".join(filter(None, (spot.stem.text, part.item.text, column)))
                doubt = "it is struck out" if value.text and context.is_struck(value.box, page) else value.doubt
                yield Printed(
                    *meaning,
                    label,
                    value.text,
                    value.unit,
                    number,
                    value.box,
                    value.phrase.words[0].cell,
                    doubt,
                    value.has_own_unit,
                )


def _at(spot: Spot) -> Iterator[tuple[Meaning, str, Value]]:
    """With the heading of each value's column."""
    meaning = spot.meaning(spot.words, spot.after[0].box if spot.after else spot.part.box)
    groups = [] if meaning and meaning.key in NAMES else figures_beside(spot)
    if not (groups or (meaning and meaning.key in NAMES)) and (groups := figures_under(spot)):
        above = spot.page.continues(spot.phrase, -1)
        if above and not (context.has_figure(above) or context.is_value(above)):  # a heading of two lines
            spot.stem = Stem(above.text, words_in(above.text))
        if len(groups) > 2:
            groups = [[value._replace(doubt="it is one of a column of figures") for value in one] for one in groups]
    columns = [_column(spot, group[0]) for group in groups]
    is_table = len(groups) > 3 or any(column and column is not context.NO_VALUES for column in columns)
    for group, column in zip(groups, columns, strict=True):
        if is_table and not column:
            group = [value._replace(doubt="its column has no heading that is known") for value in group]
        yield from _of_group(spot, group, column) if column is not context.NO_VALUES else ()
    if meaning and meaning.rank > 0 and meaning.key in NAMES and context.follows_a_component(spot.phrase, spot.page):
        return
    if meaning and not groups:
        said = words_for(spot)
        is_heading = section_word(spot.text) or spot.text[0].islower() or spot.text.endswith(".")
        if said or not is_heading:
            yield meaning, "", said or Value("", "", spot.part.box, spot.phrase)


def _column(spot: Spot, value: Value) -> Words:
    is_in_row = value.phrase is not spot.phrase and value.box.down(spot.phrase.box) > 0
    return (context.column_of(value.phrase, spot.phrase, spot.page) if is_in_row else None) or frozenset()


def _of_group(spot: Spot, group: list[Value], column: Words) -> Iterator[tuple[Meaning, str, Value]]:
    for text, value in zip(_each_label(spot, len(group)), group, strict=True):
        words = words_in(text) | column
        meaning = spot.meaning(words | words_in(value.remark), value.box)
        if not meaning:
            meaning, value = spot.meaning(words, value.box), value._replace(doubt=f"'{value.remark}' follows it")
        if meaning and meaning.key not in NAMES:
            yield meaning, " ".join(sorted(column)), value


def _each_label(spot: Spot, count: int) -> list[str]:
    """One for each figure of a pair: "Suction pressure, rated / max", or "Ns / Nss"."""
    text = spot.text
    ways = [whole] if len(whole := _SLASH.split(text)) == count else []
    for choice in re.finditer(r"[^\s/(),]+(?:\s*/\s*[^\s/(),]+)+", text):
        if len(words := _SLASH.split(choice[0])) == count:
            ways.insert(0, [f"{text[: choice.start()]} {word} {text[choice.end() :]}" for word in words])

    def known(way: list[str]) -> int:
        return len({spot.labels.meaning(words_in(one) | spot.stem.words) for one in way} - {None})

    return max(ways, key=known, default=[text] * count)
