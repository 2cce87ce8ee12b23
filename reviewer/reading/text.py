"""A file's bytes as text."""

import codecs
import re
from pathlib import Path

from reviewer.base import files
from reviewer.base.problems import Place, refusal
from reviewer.reading import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {b"%PDF": "a PDF", b"PK\x03\x04": "a workbook or another zip file", b"\xd0\xcf\x11\xe0": "an Office file"}
_USUAL_BYTES = 2**15
_SAVE_AS_UTF8 = "Save it with the encoding UTF-8."

# Any bytes decode as Windows-1252, so the result is believed only where it reads as Western text:
# accented letters inside Latin words, and the signs that engineers type.
_ACCENTED = "À-ÖØ-öø-ÿŠšŽžŒœ"
_WESTERN = rf"""(?x)
      (?<=[A-Za-z]) [{_ACCENTED}]{{2}} (?=[A-Za-z])
    | (?<=[A-Za-z]) (?: [ß-öø-ÿ]{{2}} | [{_ACCENTED}] ) (?![{_ACCENTED}])
    | (?<![{_ACCENTED}]) [{_ACCENTED}] [ß-öø-ÿ]? (?=[A-Za-z])
    | (?<![^\s"']) [àÀéèå] (?![^\s])
    | (?<![^\x00-\x7f\xa0]) [Øø±×·µ§©®™€£¼½¾•…–—] (?![^\x00-\x7f\xa0])
    | (?<=[\x00-\x7f\xa0]) [²³] (?![a-gi-z]|[^\x00-\x7f\xa0])
    | [°ºª\xa0‘’“”„«»] (?![²³])
    """
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


def _from_disk(path: Path, limit: int) -> bytes | None:
    place = Place(path.as_posix())
    try:
        if not path.exists():
            return None
        if not path.is_file():  # a pipe or a device would never end
            raise refusal(place, "This is not a file.")
        with path.open("rb") as file:
            data = file.read(_USUAL_BYTES)  # asking for the whole limit would allocate it
            return data + (file.read(limit + 1 - len(data)) if len(data) == _USUAL_BYTES else b"")
    except OSError as error:
        raise refusal(place, f"The file cannot be read: {error.strerror}.") from None


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    place = Place(path.as_posix())
    sent = files.sent()
    data = _from_disk(path, limit) if sent is None else sent.get(place.file)
    if data is None:
        raise refusal(place, "There is no such file.")
    if len(data) > limit:
        raise refusal(place, f"The file is larger than the limit of {limit // 2**20} MB.")
    return data


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path.as_posix())


def decode(data: bytes, file: str) -> str:
    """The text, with \\n for every kind of line end."""
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise refusal(Place(file), f"This is {what}, not a text file.")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), None) or _unmarked_utf16(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding:
            line = data[: error.start].count(b"\n") + 1
            message = f"The file is marked as {encoding.removesuffix('-sig').upper()} but is not. {_SAVE_AS_UTF8}"
            raise refusal(Place(file, line), message) from None
        text = _western(data, file)
    if "\0" in text:
        raise refusal(Place(file), "This is a binary file, not text.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _unmarked_utf16(data: bytes) -> str | None:
    start = data[:200]
    for encoding, high_bytes in (("utf-16-le", start[1::2]), ("utf-16-be", start[::2])):
        if high_bytes.count(0) > len(start) / 4:
            return encoding
    return None


def _western(data: bytes, file: str) -> str:
    text = data.decode("cp1252", errors="replace")
    rest = re.sub(_WESTERN, "", text)
    if "\0" not in text and (foreign := _NOT_ASCII.search(rest)):
        line = rest.count("\n", 0, foreign.start()) + 1
        message = f"The encoding is not UTF-8, UTF-16 or Windows-1252, so text would be garbled. {_SAVE_AS_UTF8}"
        raise refusal(Place(file, line), message)
    return text
