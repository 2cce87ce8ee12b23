"""What is drawn on a page: its rules, its other lines, and where its pictures are."""

from collections.abc import Iterator
from ctypes import c_float, c_int, c_uint
from itertools import pairwise
from math import dist
from typing import Any

from pypdfium2 import PdfMatrix, raw

from reviewer.reading import limits
from reviewer.reading.page import Box, Colour, Point, Stroke, around
from reviewer.reading.pdf.frame import Frame

_LEVEL = 0.05  # points
_THICKEST_RULE = 2.0
_STEP = 2.0  # along a Bézier curve


class TooMuchError(Exception):
    pass


class Budget:
    def __init__(self) -> None:
        self._page = self._on_page = self._in_all = 0

    def start(self, page: int) -> None:
        self._page, self._on_page = page, 0

    def spend(self, objects: int) -> None:
        self._on_page += objects
        self._in_all += objects
        for used, limit, what in (
            (self._on_page, limits.PDF_OBJECTS, f"Page {self._page} has"),
            (self._in_all, limits.PDF_ALL_OBJECTS, "The pages have"),
        ):
            if used > limit:
                raise TooMuchError(
                    f"{what} more letters and drawn points than the limit of {limit:,}. "
                    "Choose the pump's pages with --pages."
                )


def colour_of(getter: Any, *of: Any) -> Colour | None:
    """None if it cannot be seen."""
    red, green, blue, alpha = c_uint(), c_uint(), c_uint(), c_uint(255)
    getter(*of, red, green, blue, alpha)
    return (red.value, green.value, blue.value) if alpha.value else None


def drawing_of(page: Any, frame: Frame, budget: Budget) -> tuple[list[Box], list[Stroke], list[Box]]:
    rules, strokes, pictures = list[Box](), list[Stroke](), list[Box]()
    fill, is_stroked = c_int(), c_int()
    objects = [raw.FPDFPage_GetObject(page, index) for index in _counted(raw.FPDFPage_CountObjects(page), budget)]
    for one, matrix, clip in _leaves(objects, frame.matrix, Box(0, 0, frame.width, frame.height), budget):
        if raw.FPDFPageObj_GetType(one) == raw.FPDF_PAGEOBJ_IMAGE:
            pictures.append(around([matrix.on_point(0, 0), matrix.on_point(1, 1)]))
            continue
        raw.FPDFPath_GetDrawMode(one, fill, is_stroked)
        colour = colour_of(raw.FPDFPageObj_GetStrokeColor, one) if is_stroked.value else None
        count = _counted(raw.FPDFPath_CountSegments(one), budget)
        for points in flattened([raw.FPDFPath_GetPathSegment(one, index) for index in count], matrix):
            if colour:
                for part in _inside(points, clip):
                    sides = [around(pair) for pair in pairwise(part)]
                    if all(min(side.width, side.height) < _LEVEL for side in sides):
                        rules += sides
                    if points[0] != points[-1]:
                        strokes.append(Stroke(part, colour, raw.FPDFPageObj_GetDashCount(one) > 0))
            elif fill.value and len(points) <= 6:  # office programs draw a border as a thin, filled box
                box = around(points)
                if box.height < min(_THICKEST_RULE, box.width):
                    rules.append(Box(box.left, box.y, box.right, box.y))
                elif box.width < min(_THICKEST_RULE, box.height):
                    rules.append(Box(box.x, box.top, box.x, box.bottom))
    return rules, strokes, pictures


def _counted(count: int, budget: Budget) -> range:
    budget.spend(count)
    return range(count)


def _leaves(objects: list[Any], outer: Any, clip: Box, budget: Budget) -> Iterator[tuple[Any, Any, Box]]:
    """Each path and picture, with its matrix and the box that it is cut to."""
    own = raw.FS_MATRIX()
    for one in objects:
        kind = raw.FPDFPageObj_GetType(one)
        if kind in (raw.FPDF_PAGEOBJ_PATH, raw.FPDF_PAGEOBJ_IMAGE, raw.FPDF_PAGEOBJ_FORM):
            raw.FPDFPageObj_GetMatrix(one, own)
            matrix, cut = PdfMatrix.from_raw(own).multiply(outer), _cut(one, outer, clip)
            if kind == raw.FPDF_PAGEOBJ_FORM:
                count = _counted(raw.FPDFFormObj_CountObjects(one), budget)
                yield from _leaves([raw.FPDFFormObj_GetObject(one, index) for index in count], matrix, cut, budget)
            else:
                yield one, matrix, cut


def _cut(one: Any, matrix: Any, clip: Box) -> Box:
    paths = raw.FPDFPageObj_GetClipPath(one)
    for path in range(raw.FPDFClipPath_CountPaths(paths) if paths else 0):
        count = raw.FPDFClipPath_CountPathSegments(paths, path)
        if 0 < count <= 6:
            box = around(_end(raw.FPDFClipPath_GetPathSegment(paths, path, index), matrix) for index in range(count))
            clip = Box(*map(max, clip[:2], box[:2]), *map(min, clip[2:], box[2:]))
    return clip


def _end(segment: Any, matrix: Any) -> Point:
    x, y = c_float(), c_float()
    raw.FPDFPathSegment_GetPoint(segment, x, y)
    point: Point = matrix.on_point(x.value, y.value)
    return point


def flattened(segments: list[Any], matrix: Any) -> list[list[Point]]:
    """Each unbroken part of a path, with its Bézier curves as short straight steps."""
    parts: list[list[Point]] = []
    controls: list[Point] = []
    for segment in segments:
        kind, point = raw.FPDFPathSegment_GetType(segment), _end(segment, matrix)
        if kind == raw.FPDF_SEGMENT_MOVETO or not parts:
            parts.append([point])
        elif kind != raw.FPDF_SEGMENT_BEZIERTO:
            parts[-1].append(point)
        elif len(controls := [*controls, point]) == 3:
            parts[-1] += _bezier(parts[-1][-1], *controls)
            controls = []
    return [part for part in parts if len(part) > 1]


def _bezier(a: Point, b: Point, c: Point, d: Point) -> list[Point]:
    def at(t: float, i: int) -> float:
        return (1 - t) ** 3 * a[i] + 3 * t * (1 - t) * ((1 - t) * b[i] + t * c[i]) + t**3 * d[i]

    steps = min(int((dist(a, b) + dist(b, c) + dist(c, d)) / _STEP) + 1, 60)
    return [(at(step / steps, 0), at(step / steps, 1)) for step in range(1, steps)] + [d]


def _inside(points: list[Point], clip: Box) -> list[list[Point]]:
    """The parts of a line that can be seen. Plotting programs draw past the frame, and hide the rest."""
    box, slack = around(points), 0.3
    low, high = (clip.left - slack, clip.top - slack), (clip.right + slack, clip.bottom + slack)
    if low[0] <= box.left and low[1] <= box.top and box.right <= high[0] and box.bottom <= high[1]:
        return [points]
    parts: list[list[Point]] = []
    for a, b in pairwise(points):
        start, end = 0.0, 1.0
        for i in (0, 1):
            if a[i] != b[i]:
                enters, leaves = sorted((edge[i] - a[i]) / (b[i] - a[i]) for edge in (low, high))
                start, end = max(start, enters), min(end, leaves)
            elif not low[i] <= a[i] <= high[i]:
                end = -1
        if start < end:
            first, last = ((a[0] + (b[0] - a[0]) * t, a[1] + (b[1] - a[1]) * t) for t in (start, end))
            if start > 0 or not parts or dist(parts[-1][-1], first) > _LEVEL:
                parts.append([first])
            parts[-1].append(last)
    return parts
