"""The circuit, not to scale. Heights keep their order, and each element stands in its place."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from reviewer.documents.pictures.svg import BLUE, GREY, INK, WATER, WIDTH, XY, Canvas, fitted, text_width

_LEFT, _TANK, _PUMP, _RADIUS = 44, 104, 600, 17
_TOP, _RISE = 98, 38  # of the drawing, under its text; and between two heights
_END, _NOZZLE = WIDTH - 76, 28  # where the discharge line ends, and how far above the pump it starts
_TALLEST = 130
_MOST_NUMBERED = 24


class Element(NamedTuple):
    kind: str
    name: str
    rise: float = 0  # m
    is_upright: bool = False


@dataclass
class Delivery:
    is_closed: bool | None  # the vessel; None if that is not known
    level: float | None  # m above the pump; None for a loop
    texts: list[str]
    elements: Sequence[Element]  # from the pump onward


@dataclass
class System:
    is_closed: bool | None  # None if that is not known
    level: float  # m above the pump
    source: list[str]
    pump: list[str]
    elements: Sequence[Element]  # from the vessel to the pump
    has_bell: bool = False
    has_can: bool = False
    is_submerged: bool = False
    delivery: Delivery | None = None


class _Step(NamedTuple):
    number: int  # 0 for a rise that the level implies, and the line does not state
    element: Element
    start: float  # heights, in m
    end: float


def _steps(system: System) -> list[_Step]:
    elements = list(enumerate(system.elements, 1))
    height = -sum(element.rise for element in system.elements)
    is_dry = height >= system.level
    is_loop = system.delivery is not None and system.delivery.level is None
    if not (system.is_submerged or is_loop) and (is_dry or not any(element.rise for element in system.elements)):
        # The line must start in the liquid, and so must a foot valve.
        intake = system.level - 1 if is_dry else system.level / 2
        first = next(
            (
                index
                for index, (_, one) in enumerate(elements)
                if one.kind not in ("entrance", "foot_valve", "strainer")
            ),
            len(elements),
        )
        elements.insert(first, (0, Element("pipe", "", height - intake, True)))
        height = intake
    steps = []
    for number, element in elements:
        steps.append(_Step(number, element, round(height, 6), round(height := height + element.rise, 6)))
    return steps


def draw(system: System) -> str:
    canvas, steps = Canvas(), _steps(system)
    onward = _onward(system.delivery, len(system.elements)) if system.delivery else []
    ends = (end for step in (*steps, *onward) for end in (step.start, step.end))
    surface = [system.delivery.level or 0] if system.delivery else []
    heights = sorted({0, system.level, *surface, *ends}, reverse=True)
    gap = min(_RISE * (1.6 if len(heights) < 3 else 1), _TALLEST / max(len(heights) - 1, 1))
    y = {height: _TOP + _NOZZLE * bool(onward) + gap * rank for rank, height in enumerate(heights)}
    first = next((step for step in steps if step.element.kind == "pipe"), None)
    leaves = (
        0 if not (first and first.element.is_upright) else 1 if first.element.rise > 0 else -1
    )  # up, down or sideways
    start = steps[0].start if steps else 0
    pump: XY = (_LEFT + 200 if system.is_submerged else _PUMP, y[0])
    if onward:  # each side gets room for its elements
        share = (len(steps) + 1) / (len(steps) + len(onward) + 2)
        pump = (_LEFT + 60 if system.is_submerged else _LEFT + _TANK + 50 + share * (_END - _LEFT - _TANK - 100), y[0])
    right = pump[0] + 90 if system.is_submerged and not onward else _LEFT + _TANK
    floor = max(y[start], y[system.level]) + (0 if leaves < 0 else 44 if system.is_submerged else 24)
    if system.delivery and system.delivery.level is None:  # the tank stands on the line, and nothing flows through it
        floor, leaves = y[start], 0
        _vessel(canvas, True, _LEFT + 40, _LEFT + 80, floor - 36, floor - 16)
        canvas.line([(_LEFT + 60, floor - 16), (_LEFT + 60, floor)], INK, 1.5)
        canvas.line([(_LEFT + 20, floor), (_LEFT + _TANK, floor)], INK, 3)
    else:
        _vessel(canvas, system.is_closed, _LEFT, right, y[system.level], floor)
        _dimension(canvas, y[system.level], pump)
    if not system.is_submerged:
        _line(canvas, system, steps, y, leaves, pump[0])
    _pump(canvas, system, pump, y[system.level])
    for row, text in enumerate(system.source):
        canvas.text(4, 14 + 15 * row, fitted(text, 400), colour=BLUE if row == 2 else INK, bold=row == 0)
    for row, text in enumerate(system.delivery.texts if system.delivery else system.pump):
        canvas.text(WIDTH - 4, 14 + 15 * row, fitted(text, 265), "end", bold=row == 0)
    bottom = max(floor, *y.values(), y[0] + (62 if system.has_can else 22)) + 24
    if system.delivery is None:
        return canvas.svg(_key(canvas, system.elements, bottom) + 6, "The suction system")
    _delivery(canvas, system, system.delivery, onward, y, pump[0], (floor, bottom - 10))
    canvas.text(4, bottom + 10, fitted(", ".join(filter(None, system.pump)), WIDTH - 8), bold=True)
    return canvas.svg(_key(canvas, [*system.elements, *system.delivery.elements], bottom + 28) + 6, "The circuit")


def _onward(delivery: Delivery, before: int) -> list[_Step]:
    elements = list(enumerate(delivery.elements, before + 1))
    if not any(element.rise for _, element in elements):
        last = len(elements) - (bool(elements) and elements[-1][1].kind == "exit")
        elements.insert(last, (0, Element("pipe", "", delivery.level or 0, True)))
    steps, height = [], 0.0
    for number, element in elements:
        steps.append(_Step(number, element, round(height, 6), round(height := height + element.rise, 6)))
    return steps


def _delivery(
    canvas: Canvas, system: System, delivery: Delivery, steps: list[_Step], y: dict[float, float], x: float, under: XY
) -> None:
    """`under` has the heights of the source's floor, and of a way back beneath everything."""

    def up(height: float) -> float:
        return min(y[height] - _NOZZLE, y[system.level] - 34 if system.is_submerged else inf)

    path = [(x + 13, y[0]), (x + 13, up(0)), (x := max(x + 22, _LEFT + _TANK + 8), up(0))]
    slot, marks = (_END - x) / len(steps), []
    for step in steps:
        start, end, middle = up(step.start), up(step.end), x + slot / 2
        path += [(middle, start), (middle, end)] if step.element.is_upright else []
        path.append((x := x + slot, end))
        marks.append((step, (middle, (start + end) / 2), step.element.is_upright and start != end))
    if delivery.level is None:
        path += [(WIDTH - 30, path[-1][1]), (WIDTH - 30, under[1]), (_LEFT + 20, under[1]), (_LEFT + 20, under[0])]
    else:
        surface = up(delivery.level)
        _vessel(canvas, delivery.is_closed, _END, WIDTH - 6, surface, max(surface, path[-1][1]) + 26)
    canvas.line(path, INK, 3)
    for step, at, is_upright in marks:
        _symbol(canvas, step.element.kind, at, is_upright)
        if 0 < step.number <= _MOST_NUMBERED:
            place = (at[0] - 11, at[1] + 4) if is_upright else (at[0], at[1] - 15)
            canvas.text(*place, str(step.number), "middle", GREY, bold=True, size=11)


def _vessel(canvas: Canvas, is_closed: bool | None, left: float, right: float, surface: float, floor: float) -> None:
    width, top = right - left, surface - 22
    canvas.box(left, surface, width, floor - surface, WATER, radius=10 * bool(is_closed))
    if is_closed:
        canvas.box(left, surface, width, 12, WATER)
        canvas.box(left, top, width, floor - top, "none", INK, radius=10)
    else:
        walls = [(left, top + 6), (left, floor), (right, floor), (right, top + 6)]
        canvas.line(walls, INK, 1.5, "" if is_closed is False else "5 4")
    canvas.line([(left, surface), (right, surface)], BLUE, 1.5)
    canvas.shape([(left + 10, surface - 8), (left + 20, surface - 8), (left + 15, surface)], "white", BLUE)


def _dimension(canvas: Canvas, surface: float, pump: XY) -> None:
    x, (high, low) = _LEFT - 22, sorted((surface, pump[1]))
    canvas.line([(x - 6, pump[1]), pump], GREY, 0.7, "8 3 2 3")
    canvas.line([(x - 6, surface), (_LEFT - 3, surface)], BLUE)
    canvas.line([(x, high), (x, low)], BLUE)
    for tip, back in ((high + 1, 7), (low - 1, -7)) if low - high > 16 else ():
        canvas.shape([(x, tip), (x - 2.5, tip + back), (x + 2.5, tip + back)], BLUE, BLUE)


def _line(canvas: Canvas, system: System, steps: list[_Step], y: dict[float, float], leaves: int, pump: float) -> None:
    leading = next((index for index, step in enumerate(steps) if step.element.kind == "pipe"), 0)
    leading = leading if leaves else int(bool(steps) and steps[0].element.kind == "entrance")

    def is_corner(index: int) -> bool:
        beside = (steps[near].element.is_upright for near in (index - 1, index + 1) if 0 <= near < len(steps))
        return steps[index].element.kind.startswith("elbow") and any(beside)

    wide = [
        index
        for index, step in enumerate(steps)
        if index >= leading and not (step.element.is_upright or is_corner(index))
    ]
    x = _LEFT + (_TANK / 2 if leaves else _TANK)
    path: list[XY] = [(x, y[steps[0].start] if steps else y[0])]
    slot = (pump - _RADIUS - _LEFT - _TANK - 20) / max(len(wide), 1)
    marks: list[tuple[_Step, XY, bool]] = []
    for index, step in enumerate(steps):
        if index < leading:
            marks.append((step, (x, y[step.start] - leaves * (2 + 15 * index)), True))
            continue
        if index in wide and x < _LEFT + _TANK + 20:
            path.append((x := _LEFT + _TANK + 20, y[step.start]))
        end = (x + slot * (index in wide), y[step.end])
        share = 0.8 if index == leading and leading and step.element.is_upright else 0.5
        middle = (x + end[0]) / 2, y[step.start] + (end[1] - y[step.start]) * share
        marks.append((step, middle, index not in wide))
        path.append(end)
        x = end[0]
    canvas.line([*path, (pump, y[0])], INK, 3)
    if leaves > 0 and (system.has_bell or not leading):
        (x, mouth), flare = path[0], 9 if system.has_bell else 4
        canvas.shape([(x - 3, mouth + 3), (x + 3, mouth + 3), (x + flare, mouth + 14), (x - flare, mouth + 14)])
    taken: list[XY] = []
    for step, at, is_upright in marks:
        _symbol(canvas, step.element.kind, at, is_upright)
        tries = [(at[0] + 18, at[1] + 4), (at[0] - 18, at[1] + 4)] if is_upright else [(at[0], at[1] - 13)]
        if step.element.kind == "entrance" and leaves <= 0:
            tries = [(at[0] + 14, at[1] + 16)]
        if step.element.kind.startswith("elbow") and is_upright:
            tries = [(at[0] - 14, at[1] + (-6 if at[1] <= y[0] and step.start >= 0 and leaves > 0 else 14)), *tries]
        free = (one for one in tries if all(abs(one[0] - x) > 15 or abs(one[1] - y) > 12 for x, y in taken))
        if 0 < step.number <= _MOST_NUMBERED and (place := next(free, None)):
            canvas.text(*place, str(step.number), "middle", GREY, bold=True, size=11)
            taken.append(place)


def _symbol(canvas: Canvas, kind: str, at: XY, is_upright: bool) -> None:
    def shape(*corners: XY) -> list[XY]:
        return [(at[0] + b, at[1] - a) if is_upright else (at[0] + a, at[1] + b) for a, b in corners]

    if kind.endswith("valve"):
        canvas.shape(shape((-8, -6), (8, 6), (8, -6), (-8, 6)))
        if kind == "control_valve":
            canvas.line(shape((0, 0), (0, 9), (-5, 9), (-3, 13), (3, 13), (5, 9), (0, 9)), INK, 1.3)
    elif kind in ("equipment", "booster"):
        canvas.circle(*at, 8, "white")
        inside = ((-8, 0), (-3, -4), (3, 4), (8, 0)) if kind == "equipment" else ((-4, -6), (8, 0), (-4, 6))
        canvas.line(shape(*inside), INK, 1.3)
    elif kind == "orifice":
        canvas.shape(shape((-2, -7), (2, -7), (2, 7), (-2, 7)))
    elif kind == "reducer":
        canvas.shape(shape((-8, -7), (8, -4), (8, 4), (-8, 7)))
    elif kind in ("strainer", "suction_diffuser"):
        canvas.shape(shape((-7, -7), (7, -7), (7, 7), (-7, 7)))
        canvas.line(shape((-7, -7), (7, 7)), INK, 1.3, "2 2")
    elif kind != "pipe":
        canvas.circle(*at, 3.5, "white")


def _pump(canvas: Canvas, system: System, at: XY, surface: float) -> None:
    x, y = at
    if system.has_can:
        canvas.box(x - 13, y, 26, 60, WATER, INK, radius=6)
        canvas.line([(x, y), (x, y + 46)], INK, 2)
        canvas.shape([(x - 4, y + 42), (x + 4, y + 42), (x + 8, y + 52), (x - 8, y + 52)], INK)
    else:
        canvas.shape([(x - 16, y + 22), (x - 8, y + 10), (x + 8, y + 10), (x + 16, y + 22)])
    if system.delivery is None:
        top = min(y, surface + 8) - 28 if system.is_submerged else y - 28
        canvas.line([(x + 13, y), (x + 13, top)], INK, 3)
        canvas.shape([(x + 13, top - 6), (x + 9, top + 2), (x + 17, top + 2)], INK)
    canvas.circle(x, y, _RADIUS, "white")
    canvas.circle(x, y, 4, INK)


def _key(canvas: Canvas, elements: Sequence[Element], y: float) -> float:
    names = [f"{number}. {element.name}" for number, element in enumerate(elements[:_MOST_NUMBERED], 1)]
    names += [f"and {len(elements) - _MOST_NUMBERED} more"] * (len(elements) > _MOST_NUMBERED)
    lines = [""] if names else []
    for name in names:
        if text_width(f"{lines[-1]} · {name}", 11) > WIDTH - 8:
            lines.append("")
        lines[-1] += f" · {name}" if lines[-1] else name
    for row, line in enumerate(lines):
        canvas.text(4, y + 14 * row, fitted(line, WIDTH - 8, 11), colour=GREY, size=11)
    return y + 14 * (len(lines) - 1)
