"""The lines that may be curves, and what is written beside them."""

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from math import atan2, dist

from reviewer.hydraulics.curves import interpolate
from reviewer.importing.sheets.items import items_in
from reviewer.importing.sheets.labels import plotted
from reviewer.importing.sheets.phrases import Phrase
from reviewer.reading.page import Box, Colour, Point, Stroke, around

_JOINS = 0.8  # points
_SHARPEST = 0.7  # radians, between two pieces of one line
_SHORTEST = 25  # points
_MOST = 150
_MANY = 5  # points: a piece with more is not one step of a line


@dataclass(eq=False)
class Line:
    points: list[Point]  # from left to right
    colour: Colour
    is_dashed: bool
    names: set[str] = field(default_factory=set)
    sizes: list[tuple[str, str]] = field(default_factory=list)  # of the impeller, as figure and unit

    def at(self, x: float) -> float | None:
        index = bisect_left(self.points, (x,))
        if not self.points[0][0] <= x <= self.points[-1][0]:
            return None
        (x0, y0), (x1, y1) = self.points[max(index, 1) - 1], self.points[max(index, 1)]
        return interpolate(x, x0, x1, y0, y1)

    def distance(self, box: Box) -> float:
        xs = (min(max(x, self.points[0][0]), self.points[-1][0]) for x in (box.left, box.x, box.right))
        return min(box.distance(Box(x, y, x, y)) for x in xs if (y := self.at(x)) is not None)


def lines_of(strokes: list[Stroke]) -> list[Line]:
    """A curve may be drawn in pieces: thin and thick, or one step at a time."""
    pieces = sorted(filter(None, map(_piece, strokes)), key=lambda piece: piece.points[0])
    lines, whole = list[Line](), list[Line]()
    ends: dict[tuple[int, int], list[Line]] = defaultdict(list)
    for piece in pieces:
        x, y = map(round, piece.points[0])
        near = (one for dx in (-1, 0, 1) for dy in (-1, 0, 1) for one in ends.get((x + dx, y + dy), ())[-8:])
        fits = [(bend, line) for line in near if (bend := _bend(line, piece)) < _SHARPEST]
        if len(piece.points) > _MANY and not fits:
            fits = [(0, line) for line in whole[-_MOST:] if _overlap(line, piece)]
        if fits:
            line = min(fits, key=lambda fit: fit[0])[1]
            line.points += (point for point in piece.points[1:] if point[0] > line.points[-1][0])
        else:
            lines.append(line := piece)
            whole += [line] * (len(line.points) > _MANY)
        ends[round(line.points[-1][0]), round(line.points[-1][1])].append(line)
    long = [line for line in lines if (box := around(line.points)).width > _SHORTEST and box.height > 0.1]
    kept: list[Line] = []
    for line in sorted(long, key=lambda line: line.points[0][0] - line.points[-1][0])[:_MOST]:
        if not any(_lies_on(line, other) for other in kept):
            kept.append(line)
    return kept


def _piece(stroke: Stroke) -> Line | None:
    """None for what turns back on itself, and for grids and pointers, which are level and upright."""
    points = stroke.points if stroke.points[0] < stroke.points[-1] else stroke.points[::-1]
    steps = [(b[0] - a[0], abs(b[1] - a[1])) for a, b in pairwise(points)]
    is_square = all(min(step) < 0.01 for step in steps)
    if any(dx < -0.3 or (dx < 0.01 and dy > 3) for dx, dy in steps) or (
        is_square and len(points) < 5 and points[-1][0] - points[0][0] > 40
    ):
        return None
    rising = [points[0]]
    rising += (point for point in points[1:] if point[0] > rising[-1][0])
    return Line(rising, stroke.colour, stroke.is_dashed) if len(rising) > 1 else None


def _bend(line: Line, piece: Line) -> float:
    def slope(a: Point, b: Point) -> float:
        return atan2(b[1] - a[1], b[0] - a[0])

    gap = dist(line.points[-1], piece.points[0])
    if line.colour != piece.colour or gap > _JOINS or piece.points[-1][0] <= line.points[-1][0]:
        return _SHARPEST
    return abs(slope(*line.points[-2:]) - slope(*piece.points[:2])) + gap / 4


def _overlap(line: Line, piece: Line) -> bool:
    """The piece starts on the line's tail, and goes on past its end."""
    ends = ((line, piece.points[0]), (piece, line.points[-1]))
    return (
        line.colour == piece.colour
        and all((on := one.at(x)) is not None and abs(on - y) < 0.15 for one, (x, y) in ends)
        and line.points[0][0] < piece.points[0][0] - _JOINS
    )


def _lies_on(line: Line, other: Line) -> bool:
    inner = line.points[1:-1] or [
        ((line.points[0][0] + line.points[1][0]) / 2, (line.points[0][1] + line.points[1][1]) / 2)
    ]
    return line.colour == other.colour and all((on := other.at(x)) is not None and abs(on - y) < 0.3 for x, y in inner)


def name_lines(lines: list[Line], phrases: list[Phrase], strokes: list[Stroke]) -> list[Phrase]:
    """By a legend, or by the text beside them. Gives the phrases that were used."""
    swatches = [
        (box, one)
        for one in strokes
        if len(one.points) < 4 and 8 < (box := around(one.points)).width < 45 and box.height < 0.1
    ]
    used = []
    for phrase in phrases:
        items = items_in(phrase.text)
        figures = [(item.text, item.unit) for item in items if item.kind == "figure"]
        sizes = [(text.lstrip("Øø "), unit) for text, unit in figures if unit in ("mm", "in", '"') or text[0] in "Øø"]
        names = plotted(phrase.text) if len(phrase.text) < 40 and not figures else set()
        if names or len(sizes) == 1:
            for line in _meant(phrase, lines, swatches):
                line.names |= names
                line.sizes += sizes
                used.append(phrase)
    return used


def _meant(phrase: Phrase, lines: list[Line], swatches: list[tuple[Box, Stroke]]) -> list[Line]:
    box, size = phrase.box, phrase.size
    for place, swatch in swatches:
        if 0 < box.left - place.right < 1.5 * size and abs(place.y - box.y) < 0.4 * size:
            alike = [line for line in lines if (line.colour, line.is_dashed) == (swatch.colour, swatch.is_dashed)]
            return alike if len(alike) == 1 or any(item.kind == "figure" for item in items_in(phrase.text)) else []
    near = sorted(((line.distance(box), line) for line in lines), key=lambda pair: pair[0])
    colour = phrase.words[0].colour
    if max(colour) - min(colour) > 40:
        near = [(away, line) for away, line in near if dist(line.colour, colour) < 60] or near
    is_clear = len(near) == 1 or (near and near[1][0] > 2 * near[0][0] + 0.3 * size)
    return [near[0][1]] if is_clear and near[0][0] < 1.2 * size else []
