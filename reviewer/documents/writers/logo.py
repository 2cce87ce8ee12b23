"""The letterhead's logo."""

import base64
import zlib
from pathlib import Path
from xml.parsers import expat

from reviewer.base import files
from reviewer.base.extras import is_installed
from reviewer.base.problems import Place, refusal
from reviewer.documents.writers.pdf import in_rgb
from reviewer.reading.text import read_bytes

_PICTURES = {b"\x89PNG": "png", b"\xff\xd8\xff": "jpeg"}


@files.only(None)
def read_logo(path: Path) -> str:
    """In an SVG frame of one size, which every writer can place."""
    content, place = read_bytes(path), Place(path.as_posix())
    kind = next((kind for start, kind in _PICTURES.items() if content.startswith(start)), "svg+xml")
    if kind == "svg+xml" and b"<svg" not in content[:4096]:
        raise refusal(place, "The logo must be a PNG, JPEG or SVG picture.")
    if not _is_whole(content, kind):  # most viewers would leave a gap, and say nothing
        raise refusal(place, "The logo is damaged or cut short. Save the picture again.")
    if kind == "jpeg" and _inks(content) == 4 and is_installed("typst"):  # else it is for a browser, which shows CMYK
        content, kind = in_rgb(content, place), "png"
    address = f"data:image/{kind};base64,{base64.b64encode(content).decode('ascii')}"
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="44" viewBox="0 0 200 44">'
        f'<image href="{address}" width="200" height="44" preserveAspectRatio="xMaxYMid meet"/></svg>'
    )


def _inks(jpeg: bytes) -> int:
    """The number of colour components in its frame header; 0 if it has none."""
    start = 2
    while len(segment := jpeg[start : start + 10]) == 10:
        if segment[1] in (0xC0, 0xC1, 0xC2):
            return segment[9]
        start += 1 if segment[1] == 0xFF else 2 + int.from_bytes(segment[2:4])
    return 0


def _is_whole(content: bytes, kind: str) -> bool:
    if kind == "jpeg":  # the start of a scan, and the end of the picture
        return 0 < content.find(b"\xff\xda") < content.rfind(b"\xff\xd9")
    if kind == "png":
        start = 8
        while (name := content[start + 4 : start + 8]) != b"IEND":
            end = start + 8 + int.from_bytes(content[start : start + 4])
            is_sound = zlib.crc32(content[start + 4 : end]).to_bytes(4) == content[end : end + 4]
            if end > len(content) or not (is_sound or name[:1].islower()):  # a reader may skip a lower-case chunk
                return False
            start = end + 4
        return True
    try:
        expat.ParserCreate(namespace_separator=" ").Parse(content, True)
    except (expat.ExpatError, ValueError, LookupError):  # the last two for its encoding
        return False
    return True
