"""Lines against flow. All labels stand outside the plot, so that no data can run over them."""

import math
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from reviewer.documents.pictures.svg import FAINT, GREY, INK, SIZE, WIDTH, XY, Canvas, fitted, text_width

Marker = Literal["", "dot", "ring", "diamond", "square", "triangle", "cross"]

_LEFT, _RIGHT, _PLOT_HEIGHT, _ROW = 58, WIDTH - 24, 230, 16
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
    band: tuple[float, float] | None = None  # the operating range
    may_be_log: bool = False


class _Axis(NamedTuple):
    ticks: list[float]
    is_log: bool = False

    def share(self, value: float) -> float:
        low, high, value = (math.log(v) if self.is_log else v for v in (self.ticks[0], self.ticks[-1], value))
        return (value - low) / (high - low)


def _linear(values: list[float]) -> _Axis:
    low, high = min(0, *values) * 1.03, max(0, *values) * 1.03
    span = high - low or 1
    power = 10 ** math.floor(math.log10(span / 8))
    step = next(power * m for m in (1, 2, 5, 10) if span / (power * m) <= 8.5)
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


def draw(chart: Chart) -> str:
    series = [one for one in chart.series if one.points]
    xs = [x for one in series for x, _ in one.points] + [x for x, _ in chart.marks]
    ys = [y for one in series for _, y in one.points]
    x_axis = _linear(xs)
    y_axis = _logarithmic(ys) if chart.may_be_log and 0 < min(ys) * _LOG_ABOVE < max(ys) else _linear(ys)

    def across(x: float) -> float:
        return _LEFT + x_axis.share(x) * (_RIGHT - _LEFT)

    marks = _mark_rows([(across(x), name) for x, name in chart.marks])
    top = 26 + _ROW * (1 + max((row for _, _, row, _ in marks), default=0))
    bottom = top + _PLOT_HEIGHT

    def up(y: float) -> float:
        return bottom - y_axis.share(y) * _PLOT_HEIGHT

    canvas = Canvas()
    if chart.band:
        canvas.box(across(chart.band[0]), top, across(chart.band[1]) - across(chart.band[0]), _PLOT_HEIGHT, "#eef2f6")
    for tick in y_axis.ticks:
        canvas.line([(_LEFT, up(tick)), (_RIGHT, up(tick))], GREY if tick == 0 else FAINT)
        canvas.text(_LEFT - 7, up(tick) + 4, _tick(tick), "end", GREY)
    for tick in x_axis.ticks:
        canvas.line([(across(tick), bottom), (across(tick), bottom + 4)], GREY)
        canvas.text(across(tick), bottom + 17, _tick(tick), "middle", GREY)
    canvas.box(_LEFT, top, _RIGHT - _LEFT, _PLOT_HEIGHT, "none", GREY)
    canvas.text(4, 14, chart.y_label + (", on a logarithmic scale" if y_axis.is_log else ""), bold=True)
    canvas.text((_LEFT + _RIGHT) / 2, bottom + 35, chart.x_label, "middle", bold=True)
    for x, centre, row, label in marks:
        canvas.line([(x, top), (x, bottom)], GREY, 1, "2 3")
        canvas.text(centre, top - 6 - row * _ROW, label, "middle", GREY)
    for one in series:
        points = [(across(x), up(y)) for x, y in one.points]
        if one.dash is not None:
            canvas.line(points, one.colour, one.width, one.dash)
        for point in points if len(points) <= 30 else ():
            _marker(canvas, *point, one)
    return canvas.svg(_legend(canvas, series, bottom + 58, chart.band is not None) + 10, chart.title)


def _legend(canvas: Canvas, series: list[Series], y: float, has_band: bool) -> float:
    x = float(_LEFT)
    for one in [*series, *([Series("Operating range", [], dash=None)] if has_band else [])]:
        label = fitted(one.label, _RIGHT - _LEFT - 40)
        width = 36 + text_width(label) + 20
        if x + width - 20 > WIDTH:
            x, y = _LEFT, y + SIZE + 9
        if one.dash is not None:
            canvas.line([(x, y - 4), (x + 30, y - 4)], one.colour, one.width, one.dash)
        if not one.points:
            canvas.box(x, y - 10, 30, 12, "#eef2f6", FAINT)
        _marker(canvas, x + 15, y - 4, one)
        canvas.text(x + 36, y, label)
        x += width
    return y
