"""Chooses a document's writer by the file's suffix."""

from collections.abc import Callable
from pathlib import Path

from reviewer.document.blocks import Document
from reviewer.document.markup import render
from reviewer.extras import require
from reviewer.problems import Place, refusal

SUFFIXES = (".html", ".pdf", ".docx", ".md")


def content_of(document: Document, path: Path, templates: Path | None, warn: Callable[[str], None]) -> str | bytes:
    place, suffix = Place(path.as_posix()), path.suffix.lower()
    if suffix not in SUFFIXES:
        raise refusal(place, f"The name must end in one of {', '.join(SUFFIXES)}.")
    if suffix == ".pdf":
        from reviewer.document.pdf import write_pdf

        return write_pdf(document, place, templates, warn)
    if suffix == ".docx":
        require("docx", "docx", place)
        from reviewer.document.word import write_docx

        return write_docx(document, place)
    return render(document, suffix[1:], templates)
