"""Which files a command may replace. Every result is written through `save`."""

import io
import os
import re
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from reviewer.base.output import encoded, write_file
from reviewer.base.paths import beside, is_unsafe
from reviewer.base.problems import InputError, Place, quote, refusal
from reviewer.base.seal import is_intact
from reviewer.reading.parse import parse
from reviewer.reading.sheets import TABLES, TEXTS, read_sheets
from reviewer.reading.text import read_text
from reviewer.reviewing.project import Project

_DOCUMENTS = (".pdf", ".docx", ".doc", ".odt", ".rtf", *TABLES)
_DOCUMENT_STARTS = (b"%PDF", b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_LARGEST = 2**27  # bytes that are looked at
_YAML_KEY = re.compile(rb"(?m)^\w+:")
_TAG_IN_TITLE = re.compile(r"(?:>|# )(?:Pump enquiry:|Proposal for|Your offer for) (.*?)(?:[<\r\n]|\. Give every)")
_FORM = b"# Your offer for "
# Up to 0.2.0 nothing had a seal.
_EARLY_PDF = re.compile(rb">(Pump review memo|Pump enquiry|Bid tabulation): ")
_FILLED_IN = re.compile(rb"(?m)^(?!tag:|datasheet:)[ \t]*(-|\w+:)[ \t]*[^#\s]")
_CONFIRMED = re.compile(rb"(?m)^ +confirmed: (?!false)")


def save(contents: Mapping[Path, str | bytes], inputs: Iterable[str | Path], project: Project, force: bool) -> None:
    """Writes none of them if one may not be replaced. Raises InputError."""
    if not contents:
        return
    templates = [*project.templates.glob("*.j2"), project.templates / "document.typ"] if project.templates else []
    files = [*map(Path, dict.fromkeys([*inputs, *project.files])), *templates]
    for path, content in contents.items():
        _refuse_replacing(path, files, force, encoded(content))
    for path, content in contents.items():
        write_file(path, content)


def _refuse_replacing(path: Path, inputs: list[Path], force: bool, new: bytes) -> None:
    place, target = Place(path.as_posix()), Path(os.path.realpath(path))
    try:
        if not target.is_file():
            return
        _refuse_input(target, inputs, place)
        with target.open("rb") as file:
            old = file.read(_LARGEST)
        is_ours = _is_ours(old, target)
    except OSError as error:
        raise refusal(place, f"The file cannot be written: {error.strerror}.") from None
    if not old:
        return
    if path.stem.endswith(("-enquiry", "-proposal")):
        theirs, own = _tags_in(old, target), _tags_in(new, io.BytesIO(new))
        if theirs and own and theirs.keys().isdisjoint(own):
            message = f"This is for {quote(min(theirs.values()))}, whose tag makes the same file name."
            raise refusal(place, f"{message} Give -o another folder.")
    if not is_ours and _holds_work(old, target):
        message = "This has been filled in or changed, and will not be overwritten, even with --force."
        raise refusal(place, f"{message} Move it away, or choose another name.")
    if force:
        return
    suffixes = {path.suffix.lower(), target.suffix.lower()}
    if not is_ours and (old.startswith(_DOCUMENT_STARTS) or suffixes.intersection(_DOCUMENTS)):
        raise refusal(place, "pump-review did not write this, or it has been changed since. Use --force to replace it.")
    # Even an import that nobody has changed may be of another vendor's sheet with the same name.
    is_data = suffixes & {".yaml", ".yml"} and (_YAML_KEY.search(old) or _YAML_KEY.search(new))
    if is_data and not (is_ours and old.startswith(_FORM)):
        raise refusal(place, "This exists already. Use --force to replace it.")


def _refuse_input(target: Path, inputs: list[Path], place: Place) -> None:
    def is_target(path: Path) -> bool:
        with suppress(OSError, ValueError):
            return path.samefile(target)
        return False

    if any(map(is_target, inputs)):
        raise refusal(place, "This is one of the inputs, and will not be overwritten.")
    suffix = target.suffix if target.stat().st_nlink == 1 else ""  # else it has another name too
    for file in inputs:
        if any(map(is_target, _named_by(file, suffix))):
            raise refusal(place, f"{file.as_posix()} names this file, so it will not be overwritten.")


def _named_by(file: Path, suffix: str) -> Iterator[Path]:
    """In any field, and even if `file` is invalid. Few files mention `suffix`, so few are parsed again."""
    if file.suffix.lower() not in TEXTS:
        return
    with suppress(InputError):
        text = read_text(file)
        if any(suffix.lower() in line and not line.startswith("#") for line in text.lower().split("\n")):
            names = _texts(parse(text, file.as_posix()).root)
            yield from (beside(file.as_posix(), name) for name in names if "." in name and not is_unsafe(name))


def _texts(node: object) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    for value in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _texts(value)


def _is_ours(content: bytes, path: Path) -> bool:
    """This program wrote it, and nobody has changed it."""
    if content.startswith(b"PK"):
        with suppress(Exception), zipfile.ZipFile(path) as archive:  # damage raises errors of many kinds
            # As `with_fixed_dates` leaves it. Office also gives this date, but no mode.
            stamps = {(one.date_time, one.external_attr >> 16) for one in archive.infolist()}
            author = re.search(
                rb">(openpyxl|pump-reviewer)</dc:creator>", archive.open("docProps/core.xml").read(_LARGEST)
            )
            return stamps == {((1980, 1, 1, 0, 0, 0), 0o600)} and bool(author)
        return False
    if (intact := is_intact(content)) is not None:
        return intact
    if content.startswith(b"%PDF"):  # a signature or a comment is appended, with an end of its own
        return b"/Creator(Typst" in content and bool(_EARLY_PDF.search(content)) and content.count(b"%%EOF") == 1
    return content.startswith(_FORM) and not _FILLED_IN.search(content)


def _holds_work(content: bytes, path: Path) -> bool:
    """Of a file that is not as this program wrote it: is it a form, or an imported file that has been changed?"""
    if path.suffix.lower() in TABLES:
        from reviewer.importing.form import is_form, may_be_form

        with suppress(InputError):
            return may_be_form(path) and is_form(read_sheets(path).sheets)
    if content.startswith(_DOCUMENT_STARTS):
        return False
    return is_intact(content) is False or _FORM in content[:200] or bool(_CONFIRMED.search(content))


def _tags_in(content: bytes, file: Path | io.BytesIO) -> dict[str, str]:
    """The tag in the title of an enquiry or a form, by its folded spelling."""
    import html

    with suppress(Exception), zipfile.ZipFile(file) as archive:
        parts = filter(re.compile(r"core\.xml$|sharedStrings|sheet1\.xml$").search, archive.namelist())
        content = b"".join(archive.open(name).read(_LARGEST) for name in parts)
    tags = (html.unescape(tag).replace("\\", "") for tag in _TAG_IN_TITLE.findall(content.decode("utf-8", "replace")))
    return {"".join(tag.split()).casefold(): tag for tag in tags}
