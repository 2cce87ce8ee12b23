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
_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    plain = _STAND_INS.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode("ascii")
    return plain or "?", error.start + 1


codecs.register_error(CONSOLE_ERRORS, _stand_in)


def refuse_overwriting(path: Path, inputs: Iterable[str | Path]) -> None:
    if path.exists() and any(Path(file).exists() and path.samefile(file) for file in inputs):
        raise refusal(Place(path.as_posix()), "This is one of the inputs, and will not be overwritten.")


def write_file(path: Path, content: str | bytes, inputs: Iterable[str | Path] = ()) -> None:
    refuse_overwriting(path, inputs)
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp") if path.name else path
    try:
        if path.exists() and not path.is_file():  # such as /dev/null, which must not be replaced
            path.write_bytes(data)
            return
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(data)
            draft.replace(path)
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


def file_stem(tag: str) -> str:
    """A name that is safe on every system.

    >>> file_stem("P-101A/B"), file_stem("../CON")
    ('P-101A-B', 'pump-CON')
    """
    stem = re.sub(r"[^\w]+", "-", tag).strip("-")[:60]
    return f"pump-{stem}".rstrip("-") if not stem or _RESERVED.fullmatch(stem) else stem
