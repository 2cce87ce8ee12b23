"""The suction system, not to scale: open or closed, flooded or on a lift, with what the line holds."""

from collections.abc import Sequence
from dataclasses import dataclass

from reviewer.documents.pictures.svg import BLUE, GREY, INK, WATER, WIDTH, Canvas, fitted

_TANK_LEFT, _TANK_RIGHT, _OUTLET, _PUMP, _RADIUS = 30, 140, 85, 520, 24
_RUN_START, _RUN_END = 215, 470
_MOST_SYMBOLS = 6
_SYMBOL_NAMES = {
    "elbow_90": "elbow",
    "elbow_90_long": "elbow",
    "elbow_45": "elbow",
    "tee_run": "tee",
    "tee_branch": "tee",
}


@dataclass
class System:
    is_closed: bool | None  # None if that is not known
    is_lift: bool
    has_can: bool
    source: list[str]
    level: str
    line: list[str]
    pump: list[str]
    fittings: Sequence[tuple[str, int]]  # type and count, from the vessel to the pump


def draw(system: System) -> str:
    canvas = Canvas()
    centre, top = (130, 170) if system.is_lift else (230, 60)
    surface, floor = top + 42, top + 100
    _vessel(canvas, system, top, surface, floor)
    for row, text in enumerate(system.source):
        canvas.text(_TANK_LEFT, 18 + 15 * row, fitted(text, 330), bold=row == 0)
    start = floor - 18 if system.is_lift else floor
    canvas.line([(_OUTLET, start), (_OUTLET, centre), (_PUMP - _RADIUS, centre)], INK, 3)
    _dimension(canvas, surface, centre)
    canvas.text(180, surface + (4 if system.is_lift else 22), system.level, colour=BLUE, bold=True)
    _fittings(canvas, system.fittings, centre)
    first = centre - 24 - 15 * (len(system.line) - 1)
    for row, text in enumerate(system.line):
        canvas.text((_RUN_START + _RUN_END) / 2, first + 15 * row, fitted(text, 290), "middle")
    _pump(canvas, system, centre)
    canvas.text(WIDTH - 4, 18, "Not to scale", "end", GREY, size=11)
    return canvas.svg(290, "The suction system")


def _vessel(canvas: Canvas, system: System, top: float, surface: float, floor: float) -> None:
    width = _TANK_RIGHT - _TANK_LEFT
    if system.is_closed:
        canvas.box(_TANK_LEFT, surface, width, floor - surface, WATER, radius=22)
        canvas.box(_TANK_LEFT, surface, width, 26, WATER)
        canvas.box(_TANK_LEFT, top, width, floor - top, "none", INK, radius=22)
    else:
        canvas.box(_TANK_LEFT, surface, width, floor - surface, WATER)
        walls = [(_TANK_LEFT, top + 10), (_TANK_LEFT, floor), (_TANK_RIGHT, floor), (_TANK_RIGHT, top + 10)]
        canvas.line(walls, INK, 1.5, "" if system.is_closed is False else "5 4")
    canvas.line([(_TANK_LEFT, surface), (_TANK_RIGHT, surface)], BLUE, 1.5)
    canvas.shape([(112, surface - 9), (124, surface - 9), (118, surface)], "white", BLUE)


def _dimension(canvas: Canvas, surface: float, centre: float) -> None:
    x, (high, low) = 168, sorted((surface, centre))
    canvas.line([(_TANK_RIGHT + 4, surface), (x + 6, surface)], BLUE)
    canvas.line([(x, high), (x, low)], BLUE)
    for tip, back in ((high + 1, 9), (low - 1, -9)):
        canvas.shape([(x, tip), (x - 3, tip + back), (x + 3, tip + back)], BLUE, BLUE)


def _fittings(canvas: Canvas, fittings: Sequence[tuple[str, int]], y: float) -> None:
    shown = (
        fittings
        if len(fittings) <= _MOST_SYMBOLS
        else [("more", len(fittings) - _MOST_SYMBOLS + 1), *fittings[1 - _MOST_SYMBOLS :]]
    )
    for index, (kind, count) in enumerate(shown):
        x = _RUN_START + (_RUN_END - _RUN_START) * (index + 0.5) / len(shown)
        if kind.endswith("valve"):
            canvas.shape([(x - 10, y - 7), (x + 10, y + 7), (x + 10, y - 7), (x - 10, y + 7)])
        elif kind == "reducer":
            canvas.shape([(x - 9, y - 8), (x + 9, y - 4), (x + 9, y + 4), (x - 9, y + 8)])
        elif kind == "strainer":
            canvas.box(x - 8, y - 8, 16, 16, "white", INK)
            canvas.line([(x - 8, y - 8), (x + 8, y + 8)], INK, 1.3, "2 2")
        else:
            canvas.circle(x, y, 4.5, "white")
        name = _SYMBOL_NAMES.get(kind, kind.removesuffix("_valve"))
        label = f"{count} {name}" if kind == "more" else f"{count}× {name}" if count > 1 else name
        canvas.text(x, y + 24 + 14 * (index % 2 if len(shown) > 3 else 0), label, "middle", GREY, size=11)


def _pump(canvas: Canvas, system: System, y: float) -> None:
    if system.has_can:
        canvas.box(_PUMP - 15, y, 30, 54, WATER, INK, radius=6)
    else:
        canvas.shape([(_PUMP - 22, y + 32), (_PUMP - 12, y + 14), (_PUMP + 12, y + 14), (_PUMP + 22, y + 32)])
    canvas.line([(_PUMP + 17, y), (_PUMP + 17, y - 56)], INK, 3)
    canvas.shape([(_PUMP + 17, y - 64), (_PUMP + 12, y - 54), (_PUMP + 22, y - 54)], INK)
    canvas.circle(_PUMP, y, _RADIUS, "white")
    canvas.circle(_PUMP, y, 6, INK)
    for row, text in enumerate(system.pump):
        canvas.text(_PUMP + 34, y - 14 + 15 * row, fitted(text, WIDTH - _PUMP - 36), bold=row == 0)
