"""Names the letters of a font that has no Unicode map, by finding the same outline in a font that has one."""

import string
from collections.abc import Iterable, Iterator
from ctypes import addressof, c_size_t, c_uint8
from itertools import pairwise
from math import dist
from typing import Any

import pypdfium2 as pdfium
from pypdfium2 import raw

from reviewer.reading.page import Box, Point, around
from reviewer.reading.pdf.drawing import flattened

UNKNOWN = "�"
_LETTERS = string.ascii_letters + string.digits + "%()[]/.,-=³²°"
_PRIVATE, _CODES = 0xE000, 1024
_EM = pdfium.PdfMatrix().scale(100, 100)
_SAME = 1.0  # the mean gap between two outlines of one letter, in hundredths of its size
_CLEARLY = 1.6  # times as far is the next best letter

_Outline = list[Point]


class Glyphs:
    def __init__(self) -> None:
        self._scratch = pdfium.PdfDocument.new()
        self._known: list[tuple[str, Box, _Outline]] = []
        self._names: dict[tuple[bytes, int], str] = {}

    def names(self, unnamed: list[tuple[Any, int]], named: Iterable[tuple[Any, int]]) -> Iterator[str]:
        """A letter for each font and code in `unnamed`."""
        if not unnamed:
            return
        if not self._known:
            standard = [
                raw.FPDFText_LoadStandardFont(self._scratch, name) for name in (b"Helvetica", b"Helvetica-Bold")
            ]
            fonts = [*named, *((font, ord(letter)) for font in standard for letter in _LETTERS)]
            for font, code in {(addressof(font.contents), code): (font, code) for font, code in fonts}.values():
                if outline := _outline(font, code):
                    self._known.append((chr(code), around(outline), outline))
        copies: dict[int, tuple[bytes, Any]] = {}
        for font, code in unnamed:
            if (key := addressof(font.contents)) not in copies:
                copies[key] = self._by_number(font)
            program, copy = copies[key]
            if (program, code) not in self._names:
                is_there = copy and code < _CODES
                self._names[program, code] = self._name(_outline(copy, _PRIVATE + code)) if is_there else UNKNOWN
            yield self._names[program, code]

    def _by_number(self, font: Any) -> tuple[bytes, Any]:
        """PDFium gives an outline only by Unicode, so the font is loaded again, with a map of our own."""
        length = c_size_t()
        raw.FPDFFont_GetFontData(font, None, 0, length)
        program = (c_uint8 * length.value)()
        raw.FPDFFont_GetFontData(font, program, length, length)
        ranges = "".join(f"<{n:04X}> <{n + 255:04X}> <{_PRIVATE + n:04X}> " for n in range(0, _CODES, 256))
        to_unicode = f"begincmap {_CODES // 256} beginbfrange {ranges}endbfrange endcmap".encode("ascii")
        glyphs = (c_uint8 * (2 * _CODES))(*(byte for code in range(_CODES) for byte in code.to_bytes(2)))
        copy = raw.FPDFText_LoadCidType2Font(self._scratch, program, len(program), to_unicode, glyphs, len(glyphs))
        return bytes(program), copy if raw.FPDFFont_GetIsEmbedded(font) else None

    def _name(self, outline: _Outline) -> str:
        if not outline:
            return " "
        box, gaps = around(outline), dict[str, float]()
        for letter, other_box, other in self._known:
            if max(abs(a - b) for a, b in zip(box, other_box, strict=True)) < 5:
                gaps[letter] = min(gaps.get(letter, 100), max(_gap(outline, other), _gap(other, outline)))
        best, second = [*sorted(gaps.values()), 100, 100][:2]
        return min(gaps, key=gaps.__getitem__) if best < _SAME and second > _CLEARLY * best else UNKNOWN


def _outline(font: Any, code: int) -> _Outline:
    path = raw.FPDFFont_GetGlyphPath(font, code, 1.0)
    count = raw.FPDFGlyphPath_CountGlyphSegments(path) if path else 0
    parts = flattened([raw.FPDFGlyphPath_GetGlyphPathSegment(path, index) for index in range(min(count, 500))], _EM)
    return [
        (a[0] + (b[0] - a[0]) * step / steps, a[1] + (b[1] - a[1]) * step / steps)
        for part in parts
        for a, b in pairwise(part)
        for steps in [min(int(dist(a, b) / 1.5) + 1, 100)]
        for step in range(steps)
    ]


def _gap(outline: _Outline, other: _Outline) -> float:
    sample = outline[:: len(outline) // 30 + 1]
    return sum(min(dist(point, near) for near in other) for point in sample) / len(sample)
