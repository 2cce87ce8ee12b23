"""Reads a PDF in a child process. A few kilobytes can unpack without end, and only a process can be stopped."""

import pickle
import queue
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from importlib.util import find_spec
from typing import IO, Any

from reviewer.base.extras import require
from reviewer.base.problems import Place, refusal
from reviewer.reading import limits
from reviewer.reading.page import Page

Progress = Callable[[int, int], None]  # pages done, and of how many
_CHILD = "reviewer.reading.pdf.child"
_TOO_HEAVY = "Print the pump's pages to a new PDF, or choose them with --pages."


def read_pages(data: bytes, file: str, numbers: Sequence[int] = (), progress: Progress | None = None) -> list[Page]:
    """All of them if no `numbers` are given. Raises InputError."""
    pages = []
    for page, count in _answers("read", data, file, numbers):
        pages.append(page)
        if progress:
            progress(len(pages), count)
    return pages


def draw_pages(data: bytes, file: str, numbers: Sequence[int]) -> list[bytes]:
    """Each as a PNG picture, turned as `read_pages` turns it."""
    return [picture for picture, _ in _answers("draw", data, file, numbers)]


def _answers(job: str, data: bytes, file: str, numbers: Sequence[int]) -> Iterator[tuple[Any, int]]:
    for module in ("pypdfium2", "PIL"):
        if not find_spec(module):
            require(module, "read", Place(file))
    # -P: a file named pickle.py among the vendor's must not be run.
    command = [sys.executable, "-P", "-c", f"import sys; sys.path[:] = sys.argv[1:]; import {_CHILD} as c; c.serve()"]
    child = subprocess.Popen(
        [*command, *filter(None, sys.path)], stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
    )
    answers: queue.Queue[tuple[str, Any]] = queue.Queue()
    talk = threading.Thread(target=_talk, args=(child.stdin, child.stdout, (job, data, [*numbers]), answers))
    talk.start()
    try:
        while (answer := answers.get(timeout=limits.PDF_PAGE_SECONDS))[0] != "done":
            if answer[0] == "refused":
                raise refusal(Place(file), answer[1])
            if answer[0] == "page":
                yield answer[1]
    except queue.Empty:
        message = f"A page takes longer to read than the limit of {limits.PDF_PAGE_SECONDS} seconds. {_TOO_HEAVY}"
        raise refusal(Place(file), message) from None
    finally:
        child.kill()
        talk.join()
        child.wait()


def _talk(to_child: IO[bytes], from_child: IO[bytes], order: object, answers: "queue.Queue[tuple[str, Any]]") -> None:
    try:
        with from_child:
            with to_child:
                pickle.dump(order, to_child)
            while True:
                answers.put(pickle.load(from_child))
    except (OSError, EOFError, pickle.UnpicklingError):
        most = limits.PDF_MEMORY_BYTES // 2**20
        answers.put(
            ("refused", f"The PDF is damaged, or needs more memory than the limit of {most:,} MB. {_TOO_HEAVY}")
        )
