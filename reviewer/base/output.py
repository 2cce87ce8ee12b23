"""Writing results: a file whole or not at all, and a console whatever its code page."""

import codecs
import os
import re
import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path

from reviewer.base.problems import Place, refusal

CONSOLE_ERRORS = "pump-review"
_STAND_INS = dict(zip("×−·“”’", 'x-.""\'', strict=True)) | {
    "°": "deg ",
    "≥": ">=",
    "≤": "<=",
    "√": "sqrt",
    "π": "pi",
    "ρ": "rho",
    "η": "eta",
    "²": "^2",
    "…": "...",
    "–": "-",
}
# Where a format has an escape, its reader gets the same text back.
_ESCAPES = dict.fromkeys(("json", "sarif", "gitlab"), "\\u{code:04x}") | dict.fromkeys(("html", "junit"), "&#{code};")
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    plain = _STAND_INS.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode("ascii")
    return plain if plain.strip("#[:") else "?", error.start + 1  # a wide ＃ must not come to spell a command


codecs.register_error(CONSOLE_ERRORS, _stand_in)


def without_commands(text: str, name: str = "text") -> str:
    r"""A CI runner obeys `##[` anywhere in its log, and `::` at the start of a line. `name` is the format.

    >>> print(without_commands("P-1 ##[error]\n  ::error::"), without_commands('"##[group]"', "json"))
    P-1 ##\[error]
      :\:error:: "##\u005bgroup]"
    """
    escape = _ESCAPES.get(name, "\\{letter}")
    patterns = [r"(##(?:vso)?)(\[)"] * ("##" in text) + [r"(?m)^([^\S\n]*:)(:)"] * (name != "github" and "::" in text)
    for pattern in patterns:
        text = re.sub(pattern, lambda found: found[1] + escape.format(code=ord(found[2]), letter=found[2]), text)
    return text


def encoded(content: str | bytes) -> bytes:
    return content.encode("utf-8", "replace") if isinstance(content, str) else content


def write_file(path: Path, content: str | bytes) -> None:
    """Whatever is there: `batch.outputs.save` knows what may be replaced."""
    target = Path(os.path.realpath(path))  # a link stays a link
    try:
        if path.exists() and not _is_replaceable(target):
            path.write_bytes(encoded(content))
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name[:50]}.{os.getpid()}.tmp")
        try:
            draft.touch()
            if target.is_symlink() or target.exists():  # a link here is a loop, which stat() refuses
                draft.chmod(target.stat().st_mode & 0o7777)  # before a private file's content is in it
            draft.write_bytes(encoded(content))
            draft.replace(target)
        finally:
            with suppress(OSError):
                draft.unlink()
    except OSError as error:
        raise refusal(Place(path.as_posix()), f"The file cannot be written: {_cause(error, path)}") from None


def _is_replaceable(file: Path) -> bool:
    """Not a device, a file with two names, a protected one, or one in a protected folder."""
    return file.is_file() and file.stat().st_nlink == 1 and all(os.access(one, os.W_OK) for one in (file, file.parent))


def _cause(error: OSError, path: Path) -> str:
    if isinstance(error, FileExistsError | NotADirectoryError):
        return "a part of its path is a file, not a folder."
    if not isinstance(error, PermissionError):
        return f"{error.strerror}."
    if error.filename2:  # the draft was written, and could not take its place
        return f"{error.strerror}. Is it open in another program?"
    if error.filename == str(path):
        return "it is a folder." if path.is_dir() else "it is read-only."  # Windows gives one error for both
    return "its folder is read-only, or you have no permission to write there."


def refuse_undecoded(files: Iterable[str]) -> None:
    """For a format that has no way to spell such a name."""
    for file in files:
        if not file.isascii() and re.search("[\ud800-\udfff]", file):
            raise refusal(Place(file), "This name is not UTF-8, so it cannot be written as JSON or YAML. Rename it.")


def relative(path: str | Path, start: str | Path = ".") -> str:
    """With / between folders; as it is, if it lies on another Windows drive."""
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:
        return Path(path).as_posix()


def named_from(folder: Path, file: Path, warn: Callable[[str], None]) -> str:
    """On another Windows drive there is no relative path, and a proposal may not hold an absolute one."""
    name = relative(file, folder)
    if Path(name).is_absolute():
        name = file.name
        warn(
            f"{file.as_posix()} is on another drive, so it is named without its folder. "
            f"Copy it into {folder.as_posix()}, or give -o a folder on the same drive."
        )
    refuse_undecoded([name])
    return name


def file_stem(tag: str) -> str:
    """A name that is safe on every system.

    >>> file_stem("P-101A/B"), file_stem("../CON")
    ('P-101A-B', 'pump-CON')
    """
    stem = re.sub(r"[^\w]+", "-", tag).strip("-")[:60]
    return f"pump-{stem}".rstrip("-") if not stem or _RESERVED.fullmatch(stem) else stem
