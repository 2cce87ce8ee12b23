"""A label on a page, with the rest of its row."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from reviewer.importing.sheets import context
from reviewer.importing.sheets.items import Item, items_in, without_unit
from reviewer.importing.sheets.labels import Labels, Meaning, Words, listed, only_qualifies, words_in
from reviewer.importing.sheets.phrases import Layout, Phrase
from reviewer.reading.page import Box

_REPLACED = listed("qualifiers") - {"required", "available"}
_ADDED = {"stable", "thermal"}


class Part(NamedTuple):
    item: Item
    phrase: Phrase

    @property
    def box(self) -> Box:
        return self.phrase.box_of(self.item.start, self.item.end)

    @property
    def is_text(self) -> bool:
        return self.item.kind == "text"


def parts_of(*phrases: Phrase) -> list[Part]:
    return [Part(item, phrase) for phrase in phrases for item in items_in(phrase.text)]


class Stem(NamedTuple):
    """An earlier label that this one goes on from."""

    text: str = ""
    words: Words = frozenset()
    unit: str = ""


@dataclass
class Spot:
    part: Part
    page: Layout
    labels: Labels

    def __post_init__(self) -> None:
        self.phrase, written = self.part.phrase, self.part.item.text
        self.text, self.own_unit = (written, "") if self.labels.meaning(words_in(written)) else without_unit(written)
        self.words = words_in(self.text)

    @cached_property
    def before(self) -> list[Part]:
        """In its own phrase."""
        return [part for part in parts_of(self.phrase) if part.item.start < self.part.item.start]

    @cached_property
    def after(self) -> list[Part]:
        return parts_of(self.phrase, *self.page.rightward(self.phrase))[len(self.before) + 1 :]

    @property
    def unit(self) -> str:
        return self.own_unit or self.stem.unit

    @cached_property
    def stem(self) -> Stem:
        """As in "Impeller dia. rated 234 max. 250", or "Motor" in the cell before "Speed"."""
        row = [*parts_of(*reversed(self.page.leftward(self.phrase))), *self.before]
        continues = only_qualifies(self.words)
        if continues and not self.labels.meaning(self.words):
            above = self._row_above()
            is_heading = above and not self.before and not context.figure_beside(above[-1].phrase, self.page)
            row = above if is_heading or not any(map(_can_be_stem, row)) else row
        index = max((index for index, part in enumerate(row) if _can_be_stem(part)), default=None)
        if index is None:
            return Stem()
        (text, unit), between = without_unit(row[index].item.text), [part.item for part in row[index + 1 :]]
        if continues:
            unit = unit or next((item.unit for item in between[:2] if item.kind == "unit"), "")
            return Stem(text, words_in(text) - (_REPLACED if self.words.isdisjoint(_ADDED) else set()), unit)
        adds = not between and self.labels.meaning(words_in(text) | self.words)
        return Stem(text, words_in(text)) if adds else Stem()

    def _row_above(self) -> list[Part]:
        """Rows that say only "Max." or "Min." go on from an earlier row."""
        above: Phrase | None = self.phrase
        for _ in range(4):
            if above := above and self.page.next_to(above, -1, 1.2):
                own = parts_of(above)
                if abs(above.box.left - self.phrase.box.left) > 3 * above.size or not own or not own[0].is_text:
                    break
                near = [one for one in self.page.leftward(above)[:1] if one.box.distance(above.box) < 14 * one.size]
                row = own if any(map(_can_be_stem, own)) else parts_of(*near, above)
                if row is not own and any(part.item.kind == "figure" for part in row[:-1]):
                    continue
                if any(map(_can_be_stem, row)):
                    return row
        return []

    def meaning(self, words: Words, value: Box) -> Meaning | None:
        words |= self.stem.words
        plain = self.labels.meaning(words)
        if not plain or plain.rank < 0:
            return plain
        return self.labels.meaning(words | context.section_of(self.phrase, value, self.page)) or plain

    def is_label(self, phrase: Phrase) -> bool:
        items = items_in(phrase.text)
        is_known = items and self.labels.meaning(words_in(without_unit(items[0].text)[0]))
        return bool(is_known) or any(item.kind == "colon" for item in items[1:])


def _can_be_stem(part: Part) -> bool:
    return part.is_text and not only_qualifies(words_in(without_unit(part.item.text)[0]))
