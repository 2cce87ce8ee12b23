"""The process that `guarded` starts."""

import contextlib
import io
import pickle
import sys
from collections.abc import Iterator
from typing import Any

import pypdfium2 as pdfium

from reviewer.reading import limits
from reviewer.reading.page import Page
from reviewer.reading.pdf.drawing import Budget, TooMuchError, drawing_of
from reviewer.reading.pdf.frame import frame_of
from reviewer.reading.pdf.glyphs import Glyphs
from reviewer.reading.pdf.text import notes_of, words_of

_LONGEST_SIDE = 1700  # pixels
_LOCKED = (pdfium.raw.FPDF_ERR_PASSWORD, pdfium.raw.FPDF_ERR_SECURITY)


def _answers(job: str, data: bytes, numbers: list[int]) -> Iterator[tuple[str, Any]]:
    document = pdfium.PdfDocument(data)
    yield "opened", None
    if beyond := [number for number in numbers if number > len(document)]:
        yield "refused", f"There is no page {beyond[0]}: the last is {len(document)}."
    elif len(numbers or document) > limits.PDF_PAGES:
        yield "refused", f"There are more pages than the limit of {limits.PDF_PAGES}. Choose the pump's with --pages."
    else:
        numbers, budget, glyphs = numbers or [*range(1, len(document) + 1)], Budget(), Glyphs()
        for number in numbers:
            page = _as_shown(document, number)
            budget.start(number)
            yield "page", (_read(page, number, budget, glyphs) if job == "read" else _draw(page), len(numbers))
            page.close()
        yield "done", None


def _as_shown(document: Any, number: int) -> Any:
    """With what was typed into its boxes, or written over it, as part of the page."""
    page = document[number - 1]
    notes = notes_of(page)
    if pdfium.raw.FPDFPage_Flatten(page, pdfium.raw.FLAT_NORMALDISPLAY) == pdfium.raw.FLATTEN_SUCCESS:
        page.close()
        page = document[number - 1]
    page.notes = notes
    return page


def _read(page: Any, number: int, budget: Budget, glyphs: Glyphs) -> Page:
    text = page.get_textpage()
    budget.spend(text.count_chars())
    frame = frame_of(page, text)
    words = words_of(text, page.notes, frame, glyphs)
    return Page(number, frame.width, frame.height, words, *drawing_of(page, frame, budget))


def _draw(page: Any) -> bytes:
    page.set_rotation(90 * frame_of(page, page.get_textpage()).turn)
    picture = io.BytesIO()
    page.render(scale=_LONGEST_SIDE / max(page.get_size())).to_pil().quantize(256, 2).save(picture, "PNG")
    return picture.getvalue()


def _send(answer: tuple[str, Any]) -> None:
    pickle.dump(answer, sys.stdout.buffer)
    sys.stdout.buffer.flush()


def serve() -> None:
    if sys.platform != "win32":
        import resource

        with contextlib.suppress(ValueError, OSError):  # a lower limit is set already, or the system has none
            resource.setrlimit(resource.RLIMIT_DATA, (limits.PDF_MEMORY_BYTES, limits.PDF_MEMORY_BYTES))
    try:
        for answer in _answers(*pickle.load(sys.stdin.buffer)):
            _send(answer)
    except TooMuchError as error:
        _send(("refused", str(error)))
    except pdfium.PdfiumError as error:
        if error.err_code in _LOCKED:
            _send(("refused", "The PDF is protected by a password. Ask for a copy without one."))
        _send(("refused", "The file is damaged, or is not a PDF. Ask for another copy."))
