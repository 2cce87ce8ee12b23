"""Makes a document of its blocks, and chooses its writer by the file's suffix."""

import base64
from collections.abc import Callable
from pathlib import Path

from reviewer.base import files
from reviewer.base.extras import require
from reviewer.base.problems import Place, refusal
from reviewer.documents.writers.blocks import Block, Document, Paper, issue_time
from reviewer.documents.writers.markup import render
from reviewer.reading.text import read_bytes
from reviewer.reviewing.project import Project

SUFFIXES = (".html", ".pdf", ".docx", ".md")
_PICTURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}


def document_of(title: str, footer: str, blocks: list[Block], units: str, project: Project) -> Document:
    issued = issue_time()
    paper: Paper = "us-letter" if units == "us" else "a4"
    logo = _logo(project.logo) if project.logo else ""
    return Document(title, f"{footer} · {issued.date()}", blocks, paper, issued, project.company, logo)


@files.only(None)
def _logo(path: Path) -> str:
    """In a frame of one size, which every writer can place."""
    content = read_bytes(path)
    kind = next((kind for start, kind in _PICTURES.items() if content.startswith(start)), None)
    if not (kind or b"<svg" in content[:4096]):
        raise refusal(Place(path.as_posix()), "The logo must be a PNG, JPEG or SVG picture.")
    address = f"data:image/{kind or 'svg+xml'};base64,{base64.b64encode(content).decode('ascii')}"
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="44" viewBox="0 0 200 44">'
        f'<image href="{address}" width="200" height="44" preserveAspectRatio="xMaxYMid meet"/></svg>'
    )


def content_of(document: Document, path: Path, templates: Path | None, warn: Callable[[str], None]) -> str | bytes:
    place, suffix = Place(path.as_posix()), path.suffix.lower()
    if suffix not in SUFFIXES:
        raise refusal(place, f"The name must end in one of {', '.join(SUFFIXES)}.")
    if suffix == ".pdf":
        from reviewer.documents.writers.pdf import write_pdf

        return write_pdf(document, place, templates, warn)
    if suffix == ".docx":
        require("docx", "docx", place)
        from reviewer.documents.writers.word import write_docx

        return write_docx(document, place, warn)
    return render(document, suffix[1:], templates)
