"""Where a user's files come from: the disk, or what the page has sent."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

_sent: ContextVar[Mapping[str, bytes] | None] = ContextVar("sent", default=None)


@contextmanager
def only(files: Mapping[str, bytes] | None) -> Iterator[None]:
    """Inside it, these are all the files that there are, so no path can reach the disk. None is the disk."""
    token = _sent.set(files)
    try:
        yield
    finally:
        _sent.reset(token)


def sent() -> Mapping[str, bytes] | None:
    return _sent.get()


def real(path: Path, must_exist: bool = False) -> Path:
    """One spelling for each file. Raises OSError."""
    files = sent()
    if files is None:
        return path.resolve(must_exist)
    if must_exist and Path(os.path.normpath(path)).as_posix() not in files:
        raise FileNotFoundError(path)
    return Path(os.path.normpath(Path("/sent", path)))
