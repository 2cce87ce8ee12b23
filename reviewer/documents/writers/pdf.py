"""A document as PDF, by typst. The content goes in as data, so no text of a user's is ever typst source."""

import json
from collections.abc import Callable
from dataclasses import asdict
from functools import cache
from pathlib import Path
from typing import Any

from reviewer.base.extras import require
from reviewer.base.problems import Place, refusal
from reviewer.base.seal import BLANK, sealed
from reviewer.base.text import printable
from reviewer.documents.writers.blocks import TONES, Document
from reviewer.views.render import TEMPLATES

_PICTURE = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
_PIXELS = (
    b"#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(json(bytes(sys.inputs.data))), height: 44pt)"
)
_PROBE = b"#sys.inputs.text"
_ARCHIVAL = "a-2b"  # fit for a project's records; and typst then refuses a letter that no font has
_PIXELS_PER_INCH = 200


@cache
def _fonts(typst: Any) -> Any:
    return typst.Fonts()


def _compile(typst: Any, source: bytes, inputs: dict[str, str], **options: Any) -> bytes:
    result: bytes = typst.Compiler(source, font_paths=_fonts(typst), sys_inputs=inputs).compile(**options)
    return result


def png_of(svg: str, place: Place) -> bytes:
    return _compile(require("typst", "docx", place), _PICTURE, {"svg": svg}, format="png", ppi=_PIXELS_PER_INCH)


def in_rgb(jpeg: bytes, place: Place) -> bytes:
    """A logo as PNG. An archival PDF may not hold CMYK, and inside an SVG picture typst draws it as stripes."""
    typst = require("typst", "pdf", place)
    try:
        return _compile(typst, _PIXELS, {"data": json.dumps(list(jpeg))}, format="png", ppi=2 * _PIXELS_PER_INCH)
    except typst.TypstError:
        raise refusal(place, "The logo cannot be read. Save it as an RGB picture, in PNG.") from None


def _each_text(node: Any, change: Callable[[str], str]) -> Any:
    if isinstance(node, dict):
        return {key: _each_text(value, change) for key, value in node.items()}
    if isinstance(node, list):
        return [_each_text(item, change) for item in node]
    return change(node) if isinstance(node, str) else node


def _is_archival(typst: Any, source: bytes, **inputs: str) -> bool:
    try:
        _compile(typst, source, inputs, pdf_standards=_ARCHIVAL, timestamp=0)
    except typst.TypstError:
        return False
    return True


def _without_font(typst: Any, letters: str) -> str:
    if _is_archival(typst, _PROBE, text=" ".join(letters)):
        return ""
    half = len(letters) // 2
    return _without_font(typst, letters[:half]) + _without_font(typst, letters[half:]) if half else letters


def legible(text: str, place: Place, warn: Callable[[str], None], or_else: str) -> str:
    """With a letter that no font has as its Unicode number, since it would be drawn as an empty box."""
    letters = "".join(sorted(letter for letter in set(text) if not letter.isascii()))
    if missing := _without_font(require("typst", "pdf", place), letters):
        warn(
            f"No font on this computer has {len(missing)} of the characters, such as {missing[:5]}. "
            f"Their Unicode numbers are printed instead: install a font that has them, or {or_else}."
        )
    return text.translate({ord(letter): f"[U+{ord(letter):04X}]" for letter in missing})


def write_pdf(document: Document, place: Place, templates: Path | None, warn: Callable[[str], None]) -> bytes:
    typst = require("typst", "pdf", place)
    own = templates and templates / "document.typ"
    source = (own if own and own.is_file() else TEMPLATES / "document.typ").read_text(encoding="utf-8-sig")
    if document.logo and not _is_archival(typst, _PICTURE, svg=document.logo):
        raise refusal(place, "The logo cannot be put in a PDF. Save it as an RGB picture, in PNG.")
    content = _each_text(
        asdict(document) | {"issued": None, "tones": {name: tone._asdict() for name, tone in TONES.items()}},
        lambda text: "\n".join(map(printable, text.split("\n"))),
    )
    data = json.dumps(content, ensure_ascii=False)
    data = legible(data, place, warn, "write .docx or .html")
    marked = f'#set document(keywords: "{BLANK}")\n{source}'.encode()
    return sealed(_compile(typst, marked, {"document": data}, pdf_standards=_ARCHIVAL, timestamp=document.issued))
