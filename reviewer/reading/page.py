"""A printed page as words and lines. Lengths are in points, from the top left corner."""

from collections.abc import Iterable
from typing import NamedTuple

Point = tuple[float, float]
Colour = tuple[int, int, int]
BLACK = (0, 0, 0)


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def across(self, other: "Box") -> float:
        """How far the two overlap from left to right; below zero, the gap between them."""
        return min(self.right, other.right) - max(self.left, other.left)

    def down(self, other: "Box") -> float:
        """The same from top to bottom."""
        return min(self.bottom, other.bottom) - max(self.top, other.top)

    def distance(self, other: "Box") -> float:
        return float((min(self.across(other), 0) ** 2 + min(self.down(other), 0) ** 2) ** 0.5)


def around(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def union(boxes: Iterable[Box]) -> Box:
    return around(corner for box in boxes for corner in ((box.left, box.top), (box.right, box.bottom)))


class Word(NamedTuple):
    text: str  # a whole cell or note counts as one word
    box: Box
    size: float
    colour: Colour = BLACK
    is_bold: bool = False
    turn: int = 0  # quarter turns anticlockwise
    is_inferred: bool = False  # its font does not name its letters, so it is never taken for a figure
    cell: str = ""  # in a workbook


class Stroke(NamedTuple):
    points: list[Point]
    colour: Colour
    is_dashed: bool = False


class Page(NamedTuple):
    number: int
    width: float
    height: float
    words: list[Word]
    rules: list[Box]  # level and upright lines: borders, grids and ticks
    strokes: list[Stroke]
    pictures: list[Box]
    sheet: str = ""  # in a workbook
