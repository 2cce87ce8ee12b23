"""Where the head goes: one bar for each term, with its name and figure in columns of their own."""

from typing import NamedTuple

from reviewer.documents.pictures.svg import BLUE, FAINT, GREY, INK, RED, WIDTH, Canvas

_NAMES, _FIGURES, _LEFT, _RIGHT, _ROW = 4, 300, 320, WIDTH - 10, 25


class Term(NamedTuple):
    label: str
    value: float
    figure: str
    is_total: bool = False


def draw(terms: list[Term], title: str) -> str:
    spans, running = [], 0.0
    for term in terms:
        start = 0.0 if term.is_total else running
        running = start + term.value
        spans.append((start, running))
    low, high = min(0, *map(min, spans)), max(0, *map(max, spans))

    def across(value: float) -> float:
        return _LEFT + (value - low) / (high - low or 1) * (_RIGHT - _LEFT)

    canvas, height = Canvas(), _ROW * len(terms) + 26
    for row, (term, (start, end)) in enumerate(zip(terms, spans, strict=True)):
        y = 6 + row * _ROW
        if term.is_total:
            canvas.line([(_NAMES, y - 3), (_RIGHT, y - 3)], FAINT)
        canvas.text(_NAMES, y + 14, term.label, bold=term.is_total)
        canvas.text(_FIGURES, y + 14, term.figure, "end", bold=term.is_total)
        # Totals are dark, gains are mid-tone and losses are hollow.
        colour = (INK if term.value >= 0 else RED) if term.is_total else BLUE if term.value >= 0 else RED
        fill = colour if term.is_total else "#9cc0e4" if term.value >= 0 else "white"
        canvas.box(across(min(start, end)), y + 2, max(abs(across(end) - across(start)), 0.6), 15, fill, colour)
        if row + 1 < len(terms):
            canvas.line([(across(end), y + 17), (across(end), y + _ROW + 2)], GREY)
    canvas.line([(across(0), 2), (across(0), height - 20)], GREY)
    canvas.text(across(0), height - 6, "0", "middle", GREY)
    return canvas.svg(height, title)
