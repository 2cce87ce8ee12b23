"""From a PDF's own coordinates to those of the page, turned so that most of its text is level."""

from collections import Counter
from math import atan2, pi
from typing import Any, NamedTuple

from pypdfium2 import PdfMatrix, raw

from reviewer.reading.page import Box, Point, around

_SAMPLE = 400  # letters


class Frame(NamedTuple):
    matrix: Any
    width: float
    height: float
    turn: int  # quarter turns clockwise

    def point(self, x: float, y: float) -> Point:
        point: Point = self.matrix.on_point(x, y)
        return point

    def box(self, left: float, bottom: float, right: float, top: float) -> Box:
        return around([self.point(left, bottom), self.point(right, top)])


def turn_of(matrix: Any) -> float:
    """Of a letter, in quarter turns anticlockwise."""
    return atan2(matrix.b, matrix.a) * 2 / pi


def frame_of(page: Any, text: Any) -> Frame:
    count, matrix, turns = text.count_chars(), raw.FS_MATRIX(), Counter[int]()
    for index in range(0, count, count // _SAMPLE + 1):
        if not raw.FPDFText_IsGenerated(text, index) and raw.FPDFText_GetMatrix(text, index, matrix):
            turns[round(turn_of(matrix)) % 4] += 1
    own = page.get_rotation() // 90
    turn = next((turn for turn, many in turns.items() if many > 0.7 * turns.total()), own)
    left, bottom, right, top = page.get_bbox()
    matrices = [(1, 0, 0, -1, -left, top), (0, 1, 1, 0, -bottom, -left)]
    matrices += [(-1, 0, 0, 1, right, -bottom), (0, -1, -1, 0, top, right)]
    size = (top - bottom, right - left) if turn % 2 else (right - left, top - bottom)
    return Frame(PdfMatrix(*matrices[turn]), *size, turn)
