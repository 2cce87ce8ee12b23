"""A small SVG canvas."""

import unicodedata
from collections.abc import Iterable
from html import escape
from typing import Literal

from reviewer.base.text import printable

WIDTH = 680
INK, GREY, FAINT, BLUE, RED, WATER = "#1b2430", "#5b6675", "#dde2e8", "#1d5fa8", "#b02a1e", "#d5e6f5"
FONTS = "Arial, Helvetica, 'Liberation Sans', 'DejaVu Sans', sans-serif"
SIZE = 12

XY = tuple[float, float]


def text_width(text: str, size: float = SIZE) -> float:
    """On the wide side, since the font is the reader's."""
    return size * sum(1 if unicodedata.east_asian_width(letter) in "WF" else 0.58 for letter in text)


def fitted(text: str, width: float, size: float = SIZE) -> str:
    text = printable(text[:200])
    while len(text) > 1 and text_width(text, size) > width:
        text = text[:-2].rstrip() + "…"
    return text


class Canvas:
    def __init__(self) -> None:
        self._shapes: list[str] = []

    def line(
        self, points: Iterable[XY], colour: str = INK, width: float = 1, dash: str = "", fill: str = "none"
    ) -> None:
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self._shapes.append(
            f'<polyline points="{path}" fill="{fill}" stroke="{colour}" '
            f'stroke-width="{width}" stroke-linejoin="round"{dashes}/>'
        )

    def shape(self, points: list[XY], fill: str = "white", colour: str = INK) -> None:
        self.line([*points, *points[:2]], colour, 1.3, fill=fill)

    def box(
        self, x: float, y: float, width: float, height: float, fill: str, colour: str = "none", radius: float = 0
    ) -> None:
        self._shapes.append(
            f'<rect x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" rx="{radius}" '
            f'fill="{fill}" stroke="{colour}" stroke-width="1.3"/>'
        )

    def circle(self, x: float, y: float, radius: float, fill: str, colour: str = INK) -> None:
        self._shapes.append(
            f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius}" fill="{fill}" stroke="{colour}" stroke-width="1.3"/>'
        )

    def text(
        self,
        x: float,
        y: float,
        text: str,
        anchor: Literal["start", "middle", "end"] = "start",
        colour: str = INK,
        bold: bool = False,
        size: float = SIZE,
    ) -> None:
        weight = ' font-weight="bold"' if bold else ""
        self._shapes.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}" font-size="{size}"{weight}>'
            f"{escape(printable(text))}</text>"
        )

    def svg(self, height: float, title: str) -> str:
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height:.0f}" '
            f'viewBox="0 0 {WIDTH} {height:.0f}" '
            f'role="img" font-family="{FONTS}"><title>{escape(printable(title))}</title>'
            f'<rect width="{WIDTH}" height="{height:.0f}" fill="white"/>{"".join(self._shapes)}</svg>'
        )
