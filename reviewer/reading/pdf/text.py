"""A page's letters, as words with their boxes."""

from collections.abc import Iterator
from ctypes import POINTER, addressof, c_double, c_ushort, cast, create_string_buffer
from math import hypot
from typing import Any, NamedTuple

from pypdfium2 import raw

from reviewer.reading.page import Box, Colour, Word, around
from reviewer.reading.pdf.drawing import colour_of
from reviewer.reading.pdf.frame import Frame, turn_of
from reviewer.reading.pdf.glyphs import Glyphs

_RAISED = str.maketrans("0123456789-()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁽⁾")
_UNSEEN = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)  # as a scanner's own reading is
_LONGEST_NOTE = 400
_ASCENT, _DESCENT = 0.85, 0.15  # so that the middle of a word's box is the middle of its digits
_SPACE = 0.17  # of the size
_ALONG = ((1, 0), (0, -1), (-1, 0), (0, 1))

Note = tuple[str, tuple[float, float, float, float]]


class _Style(NamedTuple):
    size: float
    colour: Colour
    is_bold: bool
    turn: int
    font: Any


class _Letter(NamedTuple):
    text: str
    start: float  # along its line
    end: float
    base: float  # across it, downward
    style: _Style
    is_inferred: bool


def notes_of(page: Any) -> list[Note]:
    """CAD programs draw their letters as lines, and put the text in an annotation that has no border."""
    notes = []
    for index in range(raw.FPDFPage_GetAnnotCount(page)):
        note, box, text = raw.FPDFPage_GetAnnot(page, index), raw.FS_RECTF(), create_string_buffer(_LONGEST_NOTE)
        if raw.FPDFAnnot_GetSubtype(note) == raw.FPDF_ANNOT_SQUARE and not raw.FPDFAnnot_HasKey(note, b"AP"):
            length = raw.FPDFAnnot_GetStringValue(note, b"Contents", cast(text, POINTER(c_ushort)), _LONGEST_NOTE)
            if 2 < length <= _LONGEST_NOTE and raw.FPDFAnnot_GetRect(note, box):
                words = " ".join(text.raw[: length - 2].decode("utf-16-le", "replace").split())
                notes.append((words, (box.left, box.bottom, box.right, box.top)))
        raw.FPDFPage_CloseAnnot(note)
    return notes


def words_of(text: Any, notes: list[Note], frame: Frame, glyphs: Glyphs) -> list[Word]:
    runs: list[list[_Letter]] = [[]]
    for letter in _letters(text, frame, glyphs):
        if letter.text.isspace() or (runs[-1] and not _follows(runs[-1], letter)):
            runs.append([])
        if not letter.text.isspace():
            runs[-1].append(letter)
    words = [_word(run) for run in _rejoined([run for run in runs if run])]
    for note, corners in notes:
        box = frame.box(*corners)
        size = min(box.height * 0.6, 12)  # the box is drawn loosely around the text
        words.append(Word(note, Box(box.left, box.y - size / 2, box.right, box.y + size / 2), size))
    shown, seen = Box(0, 0, frame.width, frame.height), set()
    once = []
    for word in words:  # some programs make a word bold by printing it twice
        key = (word.text, round(word.box.x), round(word.box.y))
        if word.text and not shown.distance(word.box) and key not in seen:
            once.append(word)
            seen |= {(word.text, key[1] + x, key[2] + y) for x in (-1, 0, 1) for y in (-1, 0, 1)}
    return once


def _letters(text: Any, frame: Frame, glyphs: Glyphs) -> Iterator[_Letter]:
    styles: dict[int, _Style | None] = {}
    found, x, y, box = [], c_double(), c_double(), raw.FS_RECTF()
    for index in range(text.count_chars()):
        owner = raw.FPDFText_GetTextObject(text, index)
        if not owner or raw.FPDFText_IsGenerated(text, index):
            continue
        if (key := addressof(owner.contents)) not in styles:
            styles[key] = _style(text, index, owner, frame)
        if style := styles[key]:
            raw.FPDFText_GetCharOrigin(text, index, x, y)
            raw.FPDFText_GetLooseCharBox(text, index, box)
            dx, dy = _ALONG[style.turn]
            (ox, oy), *corners = (
                frame.point(*p) for p in ((x.value, y.value), (box.left, box.top), (box.right, box.bottom))
            )
            code, is_named = raw.FPDFText_GetUnicode(text, index), not raw.FPDFText_HasUnicodeMapError(text, index)
            end = max(cx * dx + cy * dy for cx, cy in corners)
            letter = (
                "-" if code in (2, 0xAD, 0xFFFE) else chr(code) if code < 0xD800 or 0xE000 <= code < 0x110000 else "�"
            )
            found.append((code, _Letter(letter, ox * dx + oy * dy, end, oy * dx - ox * dy, style, not is_named)))
    named = glyphs.names(
        [(one.style.font, code) for code, one in found if one.is_inferred],
        ((one.style.font, code) for code, one in found if not one.is_inferred),
    )
    return (one._replace(text=next(named)) if one.is_inferred else one for _, one in found)


def _style(text: Any, index: int, owner: Any, frame: Frame) -> _Style | None:
    """None for text that cannot be seen, or that is set at a slant, as a watermark is."""
    matrix, name, font = raw.FS_MATRIX(), create_string_buffer(128), raw.FPDFTextObj_GetFont(owner)
    raw.FPDFText_GetMatrix(text, index, matrix)
    raw.FPDFFont_GetBaseFontName(font, name, len(name))
    size, turn = raw.FPDFText_GetFontSize(text, index) * hypot(matrix.c, matrix.d), turn_of(matrix)
    colour = colour_of(raw.FPDFText_GetFillColor, text, index)
    if not colour or not size or abs(turn - round(turn)) > 0.03 or raw.FPDFTextObj_GetTextRenderMode(owner) in _UNSEEN:
        return None
    return _Style(abs(size), colour, b"bold" in name.value.lower(), (round(turn) - frame.turn) % 4, font)


def _follows(run: list[_Letter], letter: _Letter) -> bool:
    last, size = run[-1], max(run[0].style.size, letter.style.size)
    return (
        letter.style.turn == last.style.turn
        and last.start - 0.01 <= letter.start < last.end + _SPACE * size
        and abs(letter.base - run[0].base) < 0.55 * size
    )


def _rejoined(runs: list[list[_Letter]]) -> list[list[_Letter]]:
    """A raised or lowered letter is often printed apart from its word."""
    joined: list[list[_Letter]] = []
    open_runs: list[list[_Letter]] = []
    for run in sorted(runs, key=lambda run: (run[0].style.turn, run[0].start)):
        first = run[0]
        open_runs = [
            one for one in open_runs[-200:] if abs(one[-1].end - first.start) < 40 or one[-1].end > first.start
        ]
        before = next((one for one in open_runs if first.start > one[-1].end - 1 and _follows(one, first)), None)
        if before and (before[-1].style.size != first.style.size or before[-1].base != first.base):
            before += run
        else:
            joined.append(run)
            open_runs.append(run)
    return joined


def _word(run: list[_Letter]) -> Word:
    main = max(run, key=lambda letter: letter.style.size)
    size, colour, is_bold, turn, _ = main.style
    text = "".join(one.text.translate(_RAISED) if main.base - one.base > 0.15 * size else one.text for one in run)
    dx, dy = _ALONG[turn]
    corners = ((run[0].start, main.base - _ASCENT * size), (max(one.end for one in run), main.base + _DESCENT * size))
    box = around((along * dx - down * dy, along * dy + down * dx) for along, down in corners)
    return Word(text, box, size, colour, is_bold, turn, any(one.is_inferred for one in run))
