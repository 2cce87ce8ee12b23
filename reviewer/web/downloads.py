"""The files that the page gives."""

import io
import zipfile
from collections.abc import Callable, Mapping
from pathlib import Path

from reviewer.base import files
from reviewer.base.archive import with_fixed_dates
from reviewer.base.extras import is_installed, require
from reviewer.base.problems import Place, quote, refusal
from reviewer.documents.memo.content import memo_of
from reviewer.documents.tender.enquiry import without_pump
from reviewer.documents.tender.package import enquiry_files
from reviewer.documents.tender.tabulation import tabulation
from reviewer.documents.writers.write import content_of
from reviewer.reviewing.review import review_cases
from reviewer.web.work import Work

Warn = Callable[[str], None]
File = tuple[str, str | bytes]


def download(what: str, kind: str, work: Work, warn: Warn) -> File:
    """`kind` is the suffix, for what comes in several formats."""
    makers: dict[str, Callable[[], File]] = {
        "datasheet": lambda: (work.name, work.files[work.name]),
        "memo": lambda: _memo(work, work.sent.get("offer"), kind, warn),
        "enquiry": lambda: (f"{_stem(work)}-enquiry.zip", _zipped(_enquiry(work, warn))),
        "tabulation": lambda: _tabulation(work, kind, warn),
        "everything": lambda: (f"{_stem(work)}-tender.zip", _zipped(_everything(work, warn))),
        "register": lambda: _register(work),
    }
    if what not in makers:
        raise refusal(Place("page"), f"There is no {quote(what)} to download.")
    return makers[what]()


def _stem(work: Work) -> str:
    return work.name.removesuffix(".yaml")


def _memo(work: Work, offer: str | None, kind: str, warn: Warn) -> File:
    name = "-".join([_stem(work), *([Path(work.path_of(offer)).stem] if offer else []), f"memo.{kind}"])
    review = work.review(offer, remedies=True)
    with files.only(work.files):
        memo = memo_of(review, work.project)
    return name, content_of(memo, Path(name), work.project.templates, warn)


def _enquiry(work: Work, warn: Warn) -> dict[str, str | bytes]:
    with files.only(work.files):
        review = review_cases(without_pump(work.cases()[0]), work.project)
        return enquiry_files(review, f"../{work.name}", work.project, warn)


def _tabulation(work: Work, kind: str, warn: Warn) -> File:
    name, tender = f"{_stem(work)}-tabulation.{kind}", work.tender()
    if kind != "xlsx":
        return name, content_of(tabulation(tender, work.project, kind), Path(name), work.project.templates, warn)
    require("openpyxl", "xlsx", Place(name))
    from reviewer.documents.tender.spreadsheet import workbook_of

    return name, workbook_of(tender)


def _register(work: Work) -> File:
    require("openpyxl", "xlsx", Place("register.xlsx"))
    from reviewer.web.lists import workbook_of

    return "register.xlsx", workbook_of(work)


def _everything(work: Work, warn: Warn) -> dict[str, str | bytes]:
    kind, tender = "pdf" if is_installed("typst") else "html", work.tender()
    valid = [Path(offer.review.file).name for offer in tender.offers if offer.cases]
    documents = dict([_tabulation(work, kind, warn), *(_memo(work, offer, kind, warn) for offer in valid)])
    content: dict[str, str | bytes] = {**work.files}
    content |= {f"documents/{name}": one for name, one in documents.items()}
    content |= {f"enquiry/{name}": one for name, one in _enquiry(work, warn).items()}
    advice = ""
    if ruleset := work.sent.get("ruleset"):
        content["pump-review.yaml"] = f"extends: [{ruleset}]\n"
    elif work.project.rulebook.named != ("default",):
        names = ", ".join(Path(one).name for one in work.project.rulebook.named)
        advice = f"These rules were used, and are not in this folder: {names}.\n"
    content["README.txt"] = (
        f"To rank the offers again, run this here:\n\n    pump-review compare {work.name} bids\n\n{advice}"
    )
    return content


def _zipped(content: Mapping[str, str | bytes]) -> bytes:
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w", zipfile.ZIP_DEFLATED) as out:
        for name, one in content.items():
            out.writestr(name, one)
    return with_fixed_dates(archive.getvalue())
