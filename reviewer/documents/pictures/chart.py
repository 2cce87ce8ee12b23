"""Lines against flow. All labels stand outside the plot, so that no data can run over them."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reviewer.documents.pictures.svg import FAINT, GREY, INK, SIZE, WIDTH, XY, Canvas, fitted, text_width

Marker = Literal["", "dot", "ring", "diamond", "square", "triangle", "cross"]

_LEFT, _RIGHT, _ROW = 58, WIDTH - 24, 16
_BAND = "#e9eef4"
_LOG_ABOVE = 20  # highest value over lowest


class Series(NamedTuple):
    label: str
    points: list[XY]
    colour: str = INK
    dash: str | None = ""  # None for markers alone
    marker: Marker = ""
    width: float = 2


@dataclass
class Chart:
    title: str
    x_label: str
    y_label: str
    series: list[Series] = field(default_factory=list)
    marks: list[tuple[float, str]] = field(default_factory=list)  # upright lines, named above the plot
    band: tuple[float, float] | None = None
    may_be_log: bool = False
    band_label: str = "Operating range"
    height: float = 230
    shade: list[XY] = field(default_factory=list)  # the outline of an area


class _Axis(NamedTuple):
    ticks: list[float]
    is_log: bool = False

    def share(self, value: float) -> float:
        low, high, value = (math.log(v) if self.is_log else v for v in (self.ticks[0], self.ticks[-1], value))
        return (value - low) / (high - low)


def _linear(values: list[float], most: float = 8) -> _Axis:
    low, high = min(0, *values) * 1.03, max(0, *values) * 1.03
    span = high - low or 1
    power = 10 ** math.floor(math.log10(span / most))
    step = next(power * m for m in (1, 2, 2.5, 5, 10) if span / (power * m) <= most + 0.5 and (m != 2.5 or power == 10))
    first = math.floor(low / step)
    return _Axis([n * step for n in range(first, max(math.ceil(high / step), first + 1) + 1)])


def _logarithmic(values: list[float]) -> _Axis:
    low, high = min(values) / 1.05, max(values) * 1.05
    powers = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
    ticks = [m * 10.0**power for power in powers for m in ((1, 2, 5) if len(powers) < 6 else (1,))]
    first, last = max(t for t in ticks if t <= low), min(t for t in ticks if t >= high)
    return _Axis([tick for tick in ticks if first <= tick <= last], True)


def _tick(value: float) -> str:
    return f"{value:,.10g}".replace("-", "−")


def _marker(canvas: Canvas, x: float, y: float, series: Series) -> None:
    colour = series.colour
    match series.marker:
        case "dot":
            canvas.circle(x, y, 3.2, colour, colour)
        case "ring":
            canvas.circle(x, y, 9, "none", colour)
        case "diamond":
            canvas.shape([(x - 5, y), (x, y - 5), (x + 5, y), (x, y + 5)], "white", colour)
        case "square":
            canvas.box(x - 3.5, y - 3.5, 7, 7, colour, colour)
        case "triangle":
            canvas.shape([(x - 5, y + 4), (x, y - 5), (x + 5, y + 4)], "white", colour)
        case "cross":
            canvas.line([(x - 4, y - 4), (x + 4, y + 4)], colour, 2)
            canvas.line([(x - 4, y + 4), (x + 4, y - 4)], colour, 2)


def _mark_rows(marks: list[tuple[float, str]]) -> list[tuple[float, float, int, str]]:
    """Each mark's x, its label's x, and the row above the plot in which that label is clear of the others."""
    names: dict[int, list[str]] = {}
    for x, name in sorted(marks):
        names.setdefault(round(x), []).append(name)
    placed: list[tuple[float, float, int, str]] = []
    ends: list[float] = []
    for x, together in names.items():
        label = ", ".join(together)
        half = text_width(label) / 2 + 3
        centre = min(max(x, half), WIDTH - half)
        row = next((n for n, end in enumerate(ends) if end <= centre - half), len(ends))
        ends[row : row + 1] = [centre + half]
        placed.append((x, centre, row, label))
    return placed


def draw(chart: Chart, *lower: Chart) -> str:
    """Any `lower` charts stand under the first, and share its flows, its marks and its band."""
    panels = [(one, series) for one in (chart, *lower) if (series := [own for own in one.series if own.points])]
    xs = [x for _, series in panels for one in series for x, _ in one.points] + [x for x, _ in chart.marks]
    x_axis, canvas = _linear(xs), Canvas()

    def across(x: float) -> float:
        return _LEFT + min(x_axis.share(x), 1) * (_RIGHT - _LEFT)

    marks = _mark_rows([(across(x), name) for x, name in chart.marks])
    top, title = 26.0 + _ROW * (1 + max((row for _, _, row, _ in marks), default=-1)), 14.0
    for _, centre, row, label in marks:
        canvas.text(centre, top - 6 - row * _ROW, label, "middle", GREY)
    for panel, series in panels:
        bottom = top + panel.height
        if chart.band:
            canvas.box(across(chart.band[0]), top, across(chart.band[1]) - across(chart.band[0]), panel.height, _BAND)
        for x, *_ in marks:
            canvas.line([(x, top), (x, bottom)], GREY, 1, "2 3")
        is_log = _panel(canvas, panel, series, across, top)
        canvas.text(4, title, panel.y_label + ", on a logarithmic scale" * is_log, bold=True)
        top, title = bottom + 30, bottom + 19
    bottom = top - 30
    for tick in x_axis.ticks:
        canvas.line([(across(tick), bottom), (across(tick), bottom + 4)], GREY)
        canvas.text(across(tick), bottom + 17, _tick(tick), "middle", GREY)
    canvas.text((_LEFT + _RIGHT) / 2, bottom + 33, chart.x_label, "middle", bold=True)
    named = {one.label: one for _, series in panels for one in series if one.label}
    keys = [*named.values()]
    keys += [Series(chart.band_label, [], dash=None)] if chart.band else []
    return canvas.svg(_legend(canvas, keys, bottom + 53) + 8, chart.title)


def _panel(canvas: Canvas, chart: Chart, series: list[Series], across: Callable[[float], float], top: float) -> bool:
    """Whether its scale is logarithmic."""
    ys = [y for one in series for _, y in one.points]
    is_wide = chart.may_be_log and 0 < min(ys) * _LOG_ABOVE < max(ys)
    axis = _logarithmic(ys) if is_wide else _linear(ys, min(chart.height // 18, 8))

    def up(y: float) -> float:
        return top + chart.height * (1 - axis.share(y))

    if chart.shade:
        canvas.line([(across(x), up(y)) for x, y in chart.shade], "none", fill=_BAND)
    for tick in axis.ticks:
        canvas.line([(_LEFT, up(tick)), (_RIGHT, up(tick))], GREY if tick == 0 else FAINT)
        canvas.text(_LEFT - 7, up(tick) + 4, _tick(tick), "end", GREY)
    canvas.box(_LEFT, top, _RIGHT - _LEFT, chart.height, "none", GREY)
    for one in series:
        points = [(across(x), up(y)) for x, y in one.points]
        if one.dash is not None:
            canvas.line(points, one.colour, one.width, one.dash)
        for point in points[:: 1 if one.dash is None and len(points) < 25 else len(points) // 12 + 1]:
            _marker(canvas, *point, one)
    return axis.is_log


def _legend(canvas: Canvas, series: list[Series], y: float) -> float:
    x = 4.0
    for one in series:
        label = fitted(one.label, _RIGHT - _LEFT - 40, 11)
        width = 32 + text_width(label, 11) + 16
        if x + width > WIDTH:
            x, y = 4, y + SIZE + 6
        if one.dash is not None:
            canvas.line([(x, y - 4), (x + 26, y - 4)], one.colour, one.width, one.dash)
        if not one.points:
            canvas.box(x, y - 10, 26, 12, _BAND, FAINT)
        _marker(canvas, x + 13, y - 4, one)
        canvas.text(x + 32, y, label, size=11)
        x += width
    return y
