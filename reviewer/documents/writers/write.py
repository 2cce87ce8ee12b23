"""Chooses a document's writer by the file's suffix."""

from collections.abc import Callable
from pathlib import Path

from reviewer.base.extras import require
from reviewer.base.problems import Place, refusal
from reviewer.documents.writers.blocks import Document
from reviewer.documents.writers.markup import render

SUFFIXES = (".html", ".pdf", ".docx", ".md")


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

        return write_docx(document, place)
    return render(document, suffix[1:], templates)
