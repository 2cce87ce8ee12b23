"""Makes a document of its blocks, and chooses its writer by the file's suffix."""

from collections.abc import Callable
from pathlib import Path

from reviewer.base.extras import require
from reviewer.base.problems import Place, refusal
from reviewer.documents.writers.blocks import Block, Document, Paper, issue_time
from reviewer.documents.writers.logo import read_logo
from reviewer.documents.writers.markup import render
from reviewer.reviewing.project import Project

SUFFIXES = (".html", ".pdf", ".docx", ".md")


def document_of(title: str, footer: str, blocks: list[Block], units: str, project: Project) -> Document:
    issued = issue_time()
    paper: Paper = "us-letter" if units == "us" else "a4"
    logo = read_logo(project.logo) if project.logo else ""
    return Document(title, f"{footer} · {issued.date()}", blocks, paper, issued, project.company, logo)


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
