"""Writing results: a file whole or not at all, and a console whatever its code page."""

import codecs
import os
import re
import unicodedata
from collections.abc import Iterable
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


def refuse_overwriting(path: Path, inputs: Iterable[str | Path]) -> None:
    if path.exists() and any(Path(file).exists() and path.samefile(file) for file in inputs):
        raise refusal(Place(path.as_posix()), "This is one of the inputs, and will not be overwritten.")


def write_file(path: Path, content: str | bytes, inputs: Iterable[str | Path] = ()) -> None:
    refuse_overwriting(path, inputs)
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    try:
        target = Path(os.path.realpath(path))  # a link stays a link
        if path.exists() and not (target.is_file() and target.stat().st_nlink == 1 and os.access(target, os.W_OK)):
            path.write_bytes(data)  # a device, a file with two names or a protected one must not be replaced
            return
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".{target.name[:100]}.{os.getpid()}.tmp")
        try:
            draft.touch()
            if target.is_symlink() or target.exists():  # a link here is a loop, which stat() refuses
                draft.chmod(target.stat().st_mode & 0o7777)  # before a private file's content is in it
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        hint = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise refusal(Place(path.as_posix()), f"The file cannot be written: {error.strerror}.{hint}") from None


def relative(path: str | Path, start: str | Path = ".") -> str:
    """With / between folders; as it is, if it lies on another Windows drive."""
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:
        return Path(path).as_posix()


def named_from(folder: Path, file: Path) -> str:
    """On another Windows drive there is no relative path, and a proposal may not hold an absolute one."""
    path = relative(file, folder)
    return file.name if Path(path).is_absolute() else path


def file_stem(tag: str) -> str:
    """A name that is safe on every system.

    >>> file_stem("P-101A/B"), file_stem("../CON")
    ('P-101A-B', 'pump-CON')
    """
    stem = re.sub(r"[^\w]+", "-", tag).strip("-")[:60]
    return f"pump-{stem}".rstrip("-") if not stem or _RESERVED.fullmatch(stem) else stem
