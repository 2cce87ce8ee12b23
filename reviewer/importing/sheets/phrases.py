"""A page's words as phrases, and which phrase stands next to which."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from reviewer.reading.page import Box, Word, union

_WIDEST_SPACE = 0.75  # of the size of the letters
_BAND = 10  # points


@dataclass(eq=False)
class Phrase:
    words: list[Word]

    @cached_property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @cached_property
    def box(self) -> Box:
        return union(word.box for word in self.words)

    @cached_property
    def size(self) -> float:
        return max(word.size for word in self.words)

    @property
    def is_bold(self) -> bool:
        return self.words[0].is_bold

    def box_of(self, start: int, end: int) -> Box:
        """Of a part of the text."""
        boxes, at = [], 0
        for word in self.words:
            first, last = (min(max(index - at, 0), len(word.text)) / len(word.text) for index in (start, end))
            if first < last:
                box = word.box
                part = box._replace(left=box.left + first * box.width, right=box.left + last * box.width)
                boxes.append(box if word.cell else part)
            at += len(word.text) + 1
        return union(boxes) if boxes else self.box


class Rules:
    """A page's borders, to ask what they part."""

    def __init__(self, rules: Iterable[Box]) -> None:
        self.upright = sorted((rule for rule in rules if rule.height > rule.width), key=lambda rule: rule.x)
        self.level = sorted((rule for rule in rules if rule.height < rule.width), key=lambda rule: rule.y)
        self._xs, self._ys = [rule.x for rule in self.upright], [rule.y for rule in self.level]

    def across(self, left: float, right: float, y: float) -> list[Box]:
        """The upright rules that are met on the way from left to right."""
        near = self.upright[bisect_left(self._xs, left) : bisect_right(self._xs, right)]
        return [rule for rule in near if rule.top <= y <= rule.bottom]

    def down(self, top: float, bottom: float, x: float) -> list[Box]:
        near = self.level[bisect_left(self._ys, top) : bisect_right(self._ys, bottom)]
        return [rule for rule in near if rule.left <= x <= rule.right]


def phrases_of(words: Iterable[Word], rules: Rules) -> list[Phrase]:
    """Each run of words with no more than a space between them, in the direction in which they are written."""

    def level(word: Word) -> Box:
        left, top, right, bottom = word.box
        return (
            word.box,
            Box(-bottom, left, -top, right),
            Box(-right, top, -left, bottom),
            Box(top, left, bottom, right),
        )[word.turn]

    runs: list[list[Word]] = []
    ends: dict[tuple[int, int], list[list[Word]]] = defaultdict(list)
    for word in sorted(words, key=lambda word: level(word).left):
        box, band = level(word), int(level(word).y // _BAND)
        for run in (run for near in (band, band - 1, band + 1) for run in ends[word.turn, near][-6:] if not word.cell):
            last, size = level(run[-1]), min(word.size, run[-1].size)
            is_next = last.down(box) > 0.6 * size and -0.3 * size < box.left - last.right < _WIDEST_SPACE * size
            is_space = box.left - last.right < 0.34 * size  # a plot's grid may run through one
            if is_next and (word.turn or is_space or not rules.across(last.right - 0.5, box.left + 0.5, box.y)):
                run.append(word)
                break
        else:
            runs.append([word])
            ends[word.turn, band].append(runs[-1])
    return sorted(map(Phrase, runs), key=lambda phrase: (round(phrase.box.top), phrase.box.left))


class Layout:
    def __init__(self, phrases: list[Phrase], rules: Rules) -> None:
        self.phrases, self.rules = phrases, rules
        self._bands: dict[int, list[Phrase]] = defaultdict(list)
        for phrase in phrases:
            for band in range(int(phrase.box.top // _BAND), int(phrase.box.bottom // _BAND) + 1):
                self._bands[band].append(phrase)

    def within(self, top: float, bottom: float) -> list[Phrase]:
        bands = range(int(max(top, 0) // _BAND), int(bottom // _BAND) + 1)
        return [*dict.fromkeys(one for band in bands for one in self._bands.get(band, ()))]

    def row_of(self, phrase: Phrase) -> list[Phrase]:
        box = phrase.box
        row = (one for one in self.within(box.top, box.bottom) if one.box.down(box) > 0.5 * min(one.size, phrase.size))
        return sorted(row, key=lambda one: (round(one.box.left), one.box.top))

    def rightward(self, phrase: Phrase) -> list[Phrase]:
        return [one for one in self.row_of(phrase) if one.box.left > phrase.box.x and one is not phrase]

    def leftward(self, phrase: Phrase) -> list[Phrase]:
        return [one for one in reversed(self.row_of(phrase)) if one.box.right < phrase.box.x and one is not phrase]

    def next_to(self, phrase: Phrase, direction: int, lines: float) -> Phrase | None:
        """The nearest below (1) or above (-1), after a gap of no more than so many lines."""
        box, reach = phrase.box, lines * phrase.size
        near = self.within(box.bottom, box.bottom + reach) if direction > 0 else self.within(box.top - reach, box.top)
        stacked = (
            one
            for one in near
            if one.box.across(box) > 0
            and -reach <= one.box.down(box) < 0.5 * min(one.size, phrase.size)
            and (one.box.y - box.y) * direction > 0
        )
        return max(stacked, key=lambda one: (round(one.box.down(box)), one.box.across(box)), default=None)

    def upward(self, phrase: Phrase) -> Iterator[Phrase]:
        """All that stands higher on the page, the nearest first."""
        return (one for one in reversed(self.phrases) if one.box.y < phrase.box.top)

    def continues(self, phrase: Phrase, direction: int = 1) -> Phrase | None:
        """The next line of what may be one block of text."""
        other = self.next_to(phrase, direction, 0.75)
        if not other or other.words[0].cell or abs(other.size - phrase.size) > 0.25 * phrase.size:
            return None
        upper, lower = (phrase.box, other.box)[::direction]
        is_aligned = min(abs(upper.left - lower.left), abs(upper.x - lower.x)) < 1.2 * phrase.size
        x = max(upper.left, lower.left) + 1
        is_parted = self.rules.down(upper.bottom - 0.4 * phrase.size, lower.top + 0.4 * phrase.size, x)
        return other if is_aligned and not is_parted else None
