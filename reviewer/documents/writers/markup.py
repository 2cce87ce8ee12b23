"""A document as HTML, Markdown or terminal text, each a single file."""

import base64
from pathlib import Path
from typing import Any

from reviewer.base.text import printable
from reviewer.documents.writers.blocks import TONES, Document, Grid
from reviewer.views.figures import Table
from reviewer.views.render import Ready, Renderer
from reviewer.views.style import Style


def _data_address(svg: str) -> Ready:
    return Ready("data:image/svg+xml;base64," + base64.b64encode(svg.encode("utf-8")).decode("ascii"))


def _aligned(grid: Grid) -> list[str]:
    """A terminal has no fine print."""
    headings, *rows = (
        [printable(cell.partition("\n")[0] if grid.fine_print else cell) for cell in row]
        for row in (grid.headings, *grid.rows)
    )
    return Table(headings or rows.pop(0), rows, grid.text_columns).lines()


HELPERS: dict[str, Any] = {"ready": Ready, "data_address": _data_address, "aligned": _aligned, "tones": TONES}


def render(document: Document, kind: str, templates: Path | None = None, style: Style | None = None) -> str:
    """`kind` is "html", "md" or "txt"."""
    return Renderer(kind, templates, style).render("document", document=document, **HELPERS)
