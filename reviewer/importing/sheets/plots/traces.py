"""Every way in which a page's lines can be read against its axes."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import dist
from typing import NamedTuple

from reviewer.importing.sheets.phrases import Rules, phrases_of
from reviewer.importing.sheets.plots.axes import Panel, panels_of
from reviewer.importing.sheets.plots.lines import Line, lines_of, name_lines
from reviewer.importing.sheets.plots.scales import fitted, scales_in
from reviewer.reading.page import Page, Point, Word, around

_NARROWEST = 0.15  # of the flow axis
_AT_ZERO = 0.6  # points


@dataclass(eq=False)
class Trace:
    """One line, read as one quantity. Values are in SI."""

    quantity: str
    line: Line
    panel: Panel
    page: int

    @cached_property
    def span(self) -> tuple[float, float]:
        (start, _), (end, _), flow = self.line.points[0], self.line.points[-1], self.panel.flow
        return 0 if start - flow.scale.zero < _AT_ZERO else flow.read(start), flow.read(end)

    @property
    def resolution(self) -> float:
        """What one point on the page is worth."""
        return abs(self.panel.axis.read(1) - self.panel.axis.read(0))

    @property
    def names(self) -> set[str]:
        return self.line.names | (self.panel.axis.names & {"other"})

    def at(self, flow: float) -> float | None:
        if not self.span[0] <= flow <= self.span[1]:
            return None
        x = min(max(self.place(flow, 0)[0], self.line.points[0][0]), self.line.points[-1][0])
        return max(self.panel.axis.read(self.line.at(x) or 0), 0)

    def place(self, flow: float, value: float) -> Point:
        """On the page."""
        x, y = (
            axis.scale.position(axis.unit.from_si(one))
            for axis, one in zip(self.panel, (flow, value), strict=True)
            if axis.unit
        )
        return x, y

    def flows(self, count: int, *others: "Trace") -> list[float]:
        """Evenly spread over where all of them are drawn."""
        low, high = max(one.span[0] for one in (self, *others)), min(one.span[1] for one in (self, *others))
        return [min(low + (high - low) * step / (count - 1), high) for step in range(count)] if low < high else []

    def values(self, flows: list[float]) -> list[float]:
        return [self.at(flow) or 0 for flow in flows]


class Plots(NamedTuple):
    traces: list[Trace]
    words: set[Word]  # those that belong to the plots, and are not figures of the sheet
    has_scales: bool = False
    axes: frozenset[str] = frozenset()


def plots_on(page: Page, rules: Rules) -> Plots:
    columns = scales_in(page.words, is_upright=True)
    numbering = [one for one in columns if len(one.ticks) > 4 and one.ticks[1].value - one.ticks[0].value == 1]
    words = {tick.word for scale in numbering for tick in scale.ticks}
    if not (columns := [one for one in columns if one.ticks[0].value > one.ticks[1].value]) or page.sheet:
        return Plots([], words)
    rows = [one for one in scales_in(page.words, is_upright=False) if one.ticks[0].value < one.ticks[1].value]
    scales = [fit for scale in (*columns, *rows) if (fit := fitted(scale, rules))] if rows else []
    ticks = {tick.word for scale in scales for tick in scale.ticks}
    phrases = phrases_of((word for word in page.words if word not in ticks), rules)
    panels = panels_of(scales, phrases, rules)
    axes = [axis for panel in panels for axis in panel]
    titles = [title for axis in axes for title in axis.titles]
    lines = [line for line in lines_of(page.strokes) if any(_is_in(line, panel) for panel in panels)] if panels else []
    titles += name_lines(lines, [phrase for phrase in phrases if phrase not in titles], page.strokes) if lines else []
    of_plots = [one for one in (*columns, *rows) if len(one.ticks) > 4] + [axis.scale for axis in axes]
    words |= {tick.word for scale in of_plots for tick in scale.ticks} | {word for one in titles for word in one.words}
    traces = [trace for line in lines for trace in _traces(line, panels, page.number)]
    # In a plot, "NPSHr 7 ft" marks a contour; a figure of the duty is written as "NPSHr = 7 ft".
    inside = (
        one
        for one in phrases
        if any(panel.box.across(one.box) > 0 and panel.box.down(one.box) > one.box.height / 2 for panel in panels)
    )
    words |= {
        word for one in inside if not re.search("[:=]", one.text) and not one.text[0].isdigit() for word in one.words
    }
    named = frozenset(name for panel in panels for name in panel.axis.quantities & panel.axis.names)
    return Plots(traces, words, bool(panels) or any(len(one.ticks) > 3 for one in rows), named)


def _is_in(line: Line, panel: Panel) -> bool:
    box, frame = around(line.points), panel.box
    return (
        box.width > _NARROWEST * frame.width and frame.across(box) > box.width - 3 and frame.down(box) > box.height - 2
    )


def _traces(line: Line, panels: list[Panel], page: int) -> Iterator[Trace]:
    panels = [panel for panel in panels if _is_in(line, panel)]
    # Where each axis has a colour of its own, its lines have it too.
    tinted = [
        one
        for one in panels
        if max(tint := one.axis.scale.ticks[0].word.colour) - min(tint) > 40 and dist(tint, line.colour) < 40
    ]
    for panel in tinted if len({one.axis.scale.ticks[0].word.colour for one in panels}) > 1 and tinted else panels:
        for quantity in sorted(panel.axis.quantities):
            trace = Trace(quantity, line, panel, page)
            named = line.names - {"other"}
            if (not named or quantity in named) and _has_shape(trace):
                yield trace


def _has_shape(trace: Trace) -> bool:
    values = trace.values(trace.flows(21))
    if not values or max(values) <= 0:
        return False
    first, last, top = values[0], values[-1], max(values)
    from_zero = trace.span[0] < 0.02 * trace.span[1]
    if trace.quantity == "head":
        is_falling = last < 0.98 * top and top < 1.2 * first and last < 1.02 * first and last < min(values) + 0.02 * top
        return is_falling and trace.span[0] < 0.6 * trace.span[1]
    if trace.quantity == "efficiency":
        is_arched = values[10] >= (first + last) / 2
        return top <= 1 and is_arched and values[2] > first and (not from_zero or first < 0.15 * top)
    if trace.quantity == "npshr":
        return last > values[14] and last > 1.05 * min(values) and min(values[2:]) > 0
    return first > 0.1 * top
