"""A run over many files, on all cores where that pays. Each worker formats its own reviews, so little comes back."""

import gc
import os
import signal
from collections.abc import Callable, Generator
from pathlib import Path
from typing import Any, NamedTuple

from reviewer.base.choices import Choices
from reviewer.base.output import refuse_undecoded
from reviewer.base.problems import Place, Problem, refusal
from reviewer.batch.discover import Found
from reviewer.batch.one_file import Job
from reviewer.importing.documents import read_document
from reviewer.report.formats import format_named
from reviewer.reviewing.project import Project, load_project
from reviewer.rules.results import Verdict
from reviewer.rules.verdict import exit_code
from reviewer.views.style import Style
from reviewer.views.summary import let_pass

_FILES_PER_WORKER = 100  # fewer do not repay starting it
_LARGEST_BATCH = 20
_OBJECTS_BETWEEN_COLLECTIONS = 10_000


class Order(NamedTuple):
    """All that a worker needs; under spawn it shares nothing else with this process."""

    choices: Choices
    reports: tuple[tuple[str, Style], ...]
    datasheet: Path | None = None
    validate_only: bool = False
    progress: Callable[[int, int], None] | None = None


class Done(NamedTuple):
    verdict: Verdict
    exit_code: int
    inputs: list[str]
    notices: list[Problem]
    let_pass: list[str]  # the rules that were not checked, where the ruleset makes that a note
    parts: list[Any]  # one for each report


class _Worker:
    def __init__(self, order: Order, project: Project | None = None) -> None:
        self.project = project or load_project(order.choices)
        self.formats = [format_named(name)(self.project, style) for name, style in order.reports]
        self.writes_json = any(name.endswith("json") for name, _ in order.reports)
        self.job = Job(
            self.project,
            read_document(order.datasheet) if order.datasheet else None,
            order.validate_only,
            trail=any(style.verbose for _, style in order.reports),
            remedies=any(report.shows_remedies for report in self.formats),
            # A project's own template may show anything.
            in_brief=not self.project.templates
            and not any(report.shows_passes or report.style.verbose for report in self.formats),
            progress=order.progress,
        )

    def do(self, found: Found) -> Done | None:
        review = self.job.review_found(found)
        if review is None:
            return None
        if self.writes_json:
            refuse_undecoded(review.inputs)
        code = exit_code(review, self.project.fail_on, self.project.allow_incomplete)
        if self.job.validate_only:
            code = 2 if review.problems else 0
        parts = [report.part(review) for report in self.formats]
        return Done(review.verdict, code, review.inputs, review.notices, let_pass(review, self.project.rulebook), parts)


_worker: _Worker | None = None
_stop: Any = None  # shared with the parent, which sets it when it wants no more results


def _start_worker(stop: Any) -> None:
    import multiprocessing
    import threading

    def end_with_parent() -> None:  # which may be killed without a chance to say so
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    global _stop
    _stop = stop
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches every process, and is the parent's to answer
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=end_with_parent, daemon=True).start()


def _do_batch(order: Order, batch: list[Found]) -> list[Done | None]:
    global _worker
    if _worker is None:
        _worker = _Worker(order)
        # What is loaded by now stays, so the collector need not scan it; a review's facts are best freed soon.
        gc.freeze()
        gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    return [_worker.do(found) for found in batch if not _stop.value]


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run(order: Order, project: Project, files: list[Found], jobs: int | None = None) -> Generator[Done | None]:
    """One result for each file, in order; None for a file that is passed over."""
    # Windows allows no more than 61.
    jobs = min(jobs or min(_cores(), len(files) // _FILES_PER_WORKER), len(files), 61)
    if jobs <= 1:
        yield from map(_Worker(order, project).do, files)
        return
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
    from functools import partial
    from multiprocessing import RawValue

    size = min(_LARGEST_BATCH, -(-len(files) // jobs))
    stop = RawValue("b")
    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(stop,))
    try:
        for batch in pool.map(partial(_do_batch, order), (files[i : i + size] for i in range(0, len(files), size))):
            yield from batch
    except BrokenExecutor:
        message = "A worker process died, so not every file was checked. Try again with --jobs 1."
        raise refusal(Place("pump-review"), message) from None
    finally:
        stop.value = True
        pool.shutdown(cancel_futures=True)
