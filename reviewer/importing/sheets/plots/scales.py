"""Rows and columns of evenly stepped numbers, fitted to the lines that they label."""

import re
from collections import defaultdict
from collections.abc import Iterator
from statistics import fmean, linear_regression
from typing import NamedTuple

from reviewer.importing.sheets.phrases import Rules
from reviewer.reading.page import Box, Word, union
from reviewer.units.numbers import split_number

_TICK = re.compile(r"[-−]?\d[\d.,' ]*%?")
_STRIP = 20  # points
_OFF_CENTRE = 0.9  # how far a label may stand from its line, in sizes of its digits
_OFF_LINE = 0.75  # how far a grid line may be from the fitted scale, in points


class Tick(NamedTuple):
    value: float
    word: Word


class Scale(NamedTuple):
    ticks: list[Tick]  # from left to right, or from the top down
    is_upright: bool
    zero: float = 0  # where the value 0 would be
    per_point: float = 0  # 0 until it is fitted

    @property
    def box(self) -> Box:
        return union(tick.word.box for tick in self.ticks)

    @property
    def size(self) -> float:
        return self.ticks[0].word.size

    @property
    def ends(self) -> tuple[float, float]:
        return self.position(self.ticks[0].value), self.position(self.ticks[-1].value)

    def along(self, box: Box) -> float:
        return box.y if self.is_upright else box.x

    def value(self, position: float) -> float:
        return (position - self.zero) * self.per_point

    def position(self, value: float) -> float:
        return self.zero + value / self.per_point


def scales_in(words: list[Word], is_upright: bool) -> list[Scale]:
    """Not yet fitted."""
    scale, ticks = Scale([], is_upright), list(_ticks(words))
    strips: dict[int, list[Tick]] = defaultdict(list)
    for tick in sorted(ticks, key=lambda tick: scale.along(tick.word.box)):
        strips[_strip(tick, is_upright)].append(tick)
    runs, used = [], set[Tick]()
    for strip in sorted(strips):
        near = sorted(
            (*strips.get(strip - 1, ()), *strips[strip], *strips.get(strip + 1, ())),
            key=lambda tick: scale.along(tick.word.box),
        )
        for index, first in enumerate(near):
            if first not in used and _strip(first, is_upright) == strip:
                line = [tick for tick in near[index + 1 : index + 150] if _in_line(first.word, tick.word, is_upright)]
                run = max((_run(first, line[skip:], scale) for skip in range(min(len(line), 2))), key=len, default=[])
                if len(run) > 2:
                    runs.append(run)
                    used.update(run[:-1])
    chosen, used = [], set()
    for run in sorted(runs, key=len, reverse=True):
        if len(run := [tick for tick in run if tick not in used]) > 2:
            chosen.append(Scale(run, is_upright))
            used.update(run)
    return chosen


def _strip(tick: Tick, is_upright: bool) -> int:
    return int((tick.word.box.x if is_upright else tick.word.box.y) // _STRIP)


def _ticks(words: list[Word]) -> Iterator[Tick]:
    decimal = {word.text[1] for word in words if re.fullmatch(r"0[.,]\d{3}", word.text)}
    for word in words:
        if _TICK.fullmatch(word.text) and (split := split_number(word.text)) and split[1] in ("", "%"):
            number = split[0]  # nobody steps an axis by 1.000 unless its zero is 0.000
            yield Tick(number.as_thousands if number.doubtful_mark not in (None, *decimal) else number.value, word)


def _in_line(one: Word, other: Word, is_upright: bool) -> bool:
    return one.box.across(other.box) > 0 if is_upright else one.box.down(other.box) > 0.4 * one.size


def _run(first: Tick, line: list[Tick], scale: Scale) -> list[Tick]:
    run, step = [first, line[0]], line[0].value - first.value
    start = scale.along(first.word.box)
    for tick in line[1:] if step else ():
        last = scale.along(run[-1].word.box)
        pitch, gone = (last - start) / (len(run) - 1), scale.along(tick.word.box) - last
        if gone > 1.5 * pitch:
            break
        if (
            abs(tick.value - run[-1].value - step) < 1e-6 * abs(step)
            and abs(gone - pitch) < 0.08 * pitch + 0.3 * tick.word.size
        ):
            run.append(tick)
    return run


def fitted(scale: Scale, rules: Rules) -> Scale | None:
    """Labels stand off-centre, so only the grid lines and ticks say where a value is. None if there are none."""
    box, size = scale.box, scale.size
    marks: list[tuple[float, float]] = []  # the position of each, and how far it ends from the labels
    crossing, parallel = (rules.level, rules.upright) if scale.is_upright else (rules.upright, rules.level)
    for rule in crossing:
        overlap, length = (rule.across(box), rule.width) if scale.is_upright else (rule.down(box), rule.height)
        if (gap := -overlap) < 3 * size and overlap < length - 1:  # not a stroke of a digit that is drawn as lines
            marks.append((scale.along(rule), max(gap, 0)))
    for rule in parallel:  # a scale with no ticks of its own still ends where the frame does
        if rule.distance(box) < 3 * size and max(rule.width, rule.height) > 0.8 * max(box.width, box.height):
            marks += [
                (end, 3 * size) for end in ((rule.top, rule.bottom) if scale.is_upright else (rule.left, rule.right))
            ]
    labels = [(scale.along(tick.word.box), tick.value) for tick in scale.ticks]
    offsets = {round(mark - at, 1) for at, _ in labels for mark, _ in marks if abs(mark - at) < _OFF_CENTRE * size}
    fits = [fit for offset in sorted(offsets)[:: len(offsets) // 40 + 1] if (fit := _fit(scale, labels, marks, offset))]
    return max(fits, key=lambda fit: fit[0])[1] if fits else None


def _fit(
    scale: Scale, labels: list[tuple[float, float]], marks: list[tuple[float, float]], offset: float
) -> tuple[tuple[float, ...], Scale] | None:
    """And how good it is: by more labels with a line, then lines that reach nearer, then less offset."""
    by_labels = linear_regression([value for _, value in labels], [at for at, _ in labels])
    found = []
    for _, value in labels:
        at = by_labels.intercept + by_labels.slope * value + offset
        near = [(round(gap), abs(mark - at), mark) for mark, gap in marks if abs(mark - at) < 0.2 * scale.size + 0.5]
        found += [(value, min(near)[2], min(near)[0])] if near else []
    if len(found) < 2 or abs(found[-1][0] - found[0][0]) < 0.5 * abs(labels[-1][1] - labels[0][1]):
        return None
    slope, zero = linear_regression([value for value, _, _ in found], [mark for _, mark, _ in found])
    is_even = all(abs(zero + slope * value - mark) < _OFF_LINE for value, mark, _ in found)
    is_framed = {found[0][0], found[-1][0]} == {labels[0][1], labels[-1][1]}
    if not is_even or not (is_framed or len(found) > 0.6 * len(labels)):
        return None
    return (len(found), -round(fmean(gap for _, _, gap in found)), -abs(offset)), scale._replace(
        zero=zero, per_point=1 / slope
    )
