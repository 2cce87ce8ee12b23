"""A page's axes: what each measures, in which unit, and against which flow."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from reviewer.importing.sheets.context import figure_beside, has_figure, is_value
from reviewer.importing.sheets.items import items_in, without_unit
from reviewer.importing.sheets.labels import plotted, unit_in
from reviewer.importing.sheets.phrases import Layout, Phrase, Rules
from reviewer.importing.sheets.plots.scales import Scale
from reviewer.reading.page import Box
from reviewer.units.kinds import Kind
from reviewer.units.table import Unit, find_unit, unit_named

_MEASURES = {Kind.LENGTH: {"head", "npshr"}, Kind.FRACTION: {"efficiency"}, Kind.POWER: {"power"}}


@dataclass(eq=False)
class Axis:
    scale: Scale
    reach: tuple[float, float]  # along its line, which may go on past the last label
    unit: Unit | None = None
    names: set[str] = field(default_factory=set)
    titles: list[Phrase] = field(default_factory=list)

    @property
    def box(self) -> Box:
        box, (start, end) = self.scale.box, self.reach
        return box._replace(top=start, bottom=end) if self.scale.is_upright else box._replace(left=start, right=end)

    @property
    def quantities(self) -> set[str]:
        """Head and NPSHr both, for a length with no name."""
        possible = _MEASURES.get(self.unit.kind, set()) if self.unit else set()
        return possible & self.names or possible

    def read(self, position: float) -> float:
        """In SI."""
        assert self.unit
        return self.unit.to_si(self.scale.value(position))


class Panel(NamedTuple):
    flow: Axis
    axis: Axis

    @property
    def box(self) -> Box:
        return Box(self.flow.reach[0], self.axis.reach[0], self.flow.reach[1], self.axis.reach[1])


def panels_of(scales: list[Scale], phrases: list[Phrase], rules: Rules) -> list[Panel]:
    """One for each upright axis that has a unit and a flow axis."""
    axes = [Axis(scale, _reach(scale, scales, rules)) for scale in scales]
    upright, level = ([axis for axis in axes if axis.scale.is_upright is one] for one in (True, False))
    layout = Layout([one for one in phrases if not one.words[0].turn], rules)
    phrases = [one for one in phrases if not _is_in_table(one, layout, upright)]
    _give_units(upright, level, phrases)
    panels = [Panel(flow, axis) for axis in upright if (flow := _flow_axis(axis, level))]
    for panel in panels:
        _name(panel, phrases, upright)
    return [own for panel in panels for own in _each_quantity(panel) if own.axis.quantities]


def _is_in_table(phrase: Phrase, layout: Layout, upright: list[Axis]) -> bool:
    """A row of the sheet's figures, just above a plot, is not a title."""
    if phrase.words[0].turn or len(phrase.text) > 50 or any(axis.box.down(phrase.box) > 0 for axis in upright):
        return False
    before = [one for one in layout.leftward(phrase)[:1] if one.box.distance(phrase.box) < 8 * phrase.size]
    return bool(figure_beside(phrase, layout)) or any(has_figure(one) and is_value(one) for one in before)


def _each_quantity(panel: Panel) -> list[Panel]:
    """One scale may serve two, as in "Head (m) / Efficiency (%)"."""
    titles = re.findall(r"[^()\[\]]+[(\[][^)\]]+[)\]]", " ".join(title.text for title in panel.axis.titles[:1]))
    axes = (replace(panel.axis, unit=_unit_of(title), names=plotted(title)) for title in titles)
    named = [Panel(panel.flow, axis) for axis in axes if axis.names & axis.quantities]
    return named if len(named) > 1 else [panel]


def _reach(scale: Scale, others: list[Scale], rules: Rules) -> tuple[float, float]:
    (start, end), box = scale.ends, scale.box
    beside = [
        (rule.top, rule.bottom) if scale.is_upright else (rule.left, rule.right)
        for rule in sorted(rules.upright if scale.is_upright else rules.level, key=box.distance)
        if rule.distance(box) < 3 * scale.size
    ]
    first, last = next((line for line in beside if line[0] < start + 2 and line[1] > end - 2), (start, end))
    if not scale.is_upright:
        return min(first, start), max(last, end)
    above = (one.ends[1] for one in others if one.is_upright and one.box.across(box) > 0 and one.box.y < box.y)
    return min(max([first, *above]), start), max(
        min(last, scale.zero, end + (end - start) / (len(scale.ticks) - 1)), end
    )


def _unit_of(title: str) -> Unit | None:
    items = items_in(title)
    if any(item.kind == "figure" for item in items) or len(title) > 50 or re.search(r"[x×] ?10", title):
        return None
    spellings = (item.unit or without_unit(item.text)[1] or unit_in(item.text) for item in items)
    found = find_unit(next(filter(None, spellings), "?"), (Kind.FLOW, *_MEASURES, Kind.PRESSURE))
    if found and found[0].column:
        return unit_named(Kind.LENGTH, "ft" if found[0].us else "m")
    return found[0] if found and (found[0].kind is not Kind.LENGTH or found[0].name in ("m", "ft")) else None


def _away(axis: Axis, title: Phrase) -> float:
    """In sizes of the labels. A title is seldom under an upright axis."""
    is_under = axis.scale.is_upright and title.box.top > axis.reach[1]
    away = axis.box.distance(title.box) * (3 if is_under else 1) + axis.scale.box.distance(title.box) / 50
    return away / max(axis.scale.size, title.size)


def _give_units(upright: list[Axis], level: list[Axis], phrases: list[Phrase]) -> None:
    for axis in upright:
        if axis.scale.ticks[0].word.text.endswith("%"):
            axis.unit = unit_named(Kind.FRACTION, "%")
    offers = [
        (_away(axis, title), axis, title, unit)
        for title in phrases
        if (unit := _unit_of(title.text))
        for axis in (level if unit.kind is Kind.FLOW else upright)
    ]
    placed = set()
    for away, axis, title, unit in sorted(offers, key=lambda offer: offer[0]):
        if away < 6 and title not in placed and not axis.titles and axis.unit in (None, unit):
            axis.unit, axis.titles = unit, [title]
            placed.add(title)


def _flow_axis(axis: Axis, level: list[Axis]) -> Axis | None:
    """The nearest scale under or over its panel, which stacked panels share."""
    size = axis.scale.size
    beside = [
        (
            -min(one.box.down(axis.box), 0) * (2 if one.box.y < axis.box.top else 1) - min(one.box.across(axis.box), 0),
            one,
        )
        for one in level
        if -12 * size < one.box.across(axis.box) < 2 * size
    ]
    nearest = min((away for away, _ in beside), default=0)
    near = (one for away, one in sorted(beside, key=lambda pair: pair[0]) if away < nearest + 4 * size)
    return next((one for one in near if one.unit), None)


def _name(panel: Panel, phrases: list[Phrase], upright: list[Axis]) -> None:
    axis = panel.axis
    possible = axis.quantities or (
        {"efficiency"} if not axis.unit and 30 <= axis.scale.ticks[0].value <= 100 else set()
    )
    for title in _titles(panel, phrases, upright):
        if (names := plotted(title.text)) & possible or (
            names == {"other"} and title in axis.titles + _stacked(axis, phrases)
        ):
            axis.names = names - {"other"} if re.search(r"(?i)p2|npsh ?r|required", title.text) else names
            axis.unit = axis.unit or unit_named(Kind.FRACTION, "%")
            axis.titles.append(title)
            return


def _stacked(axis: Axis, phrases: list[Phrase]) -> list[Phrase]:
    return [one for unit in axis.titles[:1] for one in phrases if one.box.distance(unit.box) < 0.8 * unit.size]


def _titles(panel: Panel, phrases: list[Phrase], upright: list[Axis]) -> Iterator[Phrase]:
    """Where an axis's name may be, the likeliest first: with its unit, outside its labels, or over its panel."""
    axis, box = panel.axis, panel.box
    free = [
        one for one in phrases if len(one.text) < 50 and not any(item.kind == "figure" for item in items_in(one.text))
    ]
    free = [one for one in free if not any(one in other.titles for other in upright if other is not axis)]
    yield from axis.titles[:1]
    yield from _stacked(axis, free)
    outside = (one for one in free if one.box.across(box) < 0 and _away(axis, one) < 6)
    yield from sorted(
        (one for one in outside if min(upright, key=lambda other: _away(other, one)) is axis),
        key=lambda one: _away(axis, one),
    )
    rivals = (one for one in upright if one.box.down(box) > box.height / 2 and one.quantities == axis.quantities)
    if all(one is axis or one.unit != axis.unit for one in rivals):
        over = (one for one in free if one.box.across(box) > 0 and abs(one.box.y - box.top) < 2 * one.size)
        yield from sorted(over, key=lambda one: abs(one.box.y - box.top))
