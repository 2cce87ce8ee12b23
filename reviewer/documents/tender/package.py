"""The files that go to the vendors."""

from collections.abc import Callable
from pathlib import Path

from reviewer.base.extras import is_installed
from reviewer.base.output import file_stem
from reviewer.documents.tender.blank import blank_form, blank_yaml
from reviewer.documents.tender.enquiry import enquiry_of
from reviewer.documents.writers.write import content_of
from reviewer.reviewing.project import Project
from reviewer.rules.results import Review

_NEEDS = {"enquiry.pdf": ("typst", "pdf"), "enquiry.docx": ("docx", "docx"), "proposal.xlsx": ("openpyxl", "xlsx")}


def enquiry_files(
    review: Review, datasheet: str, project: Project, warn: Callable[[str], None]
) -> dict[str, str | bytes]:
    """By name. `review` is of the datasheet without its pump; `datasheet` is the path by which the forms name it."""
    tag, document = review.sheet.data.tag, enquiry_of(review, project)
    files: dict[str, str | bytes] = {}
    for name in ("enquiry.html", "enquiry.md", "enquiry.pdf", "enquiry.docx", "proposal.yaml", "proposal.xlsx"):
        path = Path(f"{file_stem(tag)}-{name}")
        if name in _NEEDS and not is_installed(_NEEDS[name][0]):
            warn(f'{path} is left out. For it, run: pip install "pump-reviewer[{_NEEDS[name][1]}]"')
        elif name.startswith("enquiry"):
            files[path.name] = content_of(document, path, project.templates, warn)
        else:
            files[path.name] = (blank_form if name in _NEEDS else blank_yaml)(tag, datasheet, review.design.display)
    return files
