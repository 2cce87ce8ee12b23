"""Paths that one file gives for another."""

import os
from pathlib import Path, PureWindowsPath

_LONGEST = 4096


def beside(file: str, name: str) -> Path:
    """The path that `file` means by `name`, which may have been written on Windows."""
    return Path(os.path.normpath(Path(file).parent / name.replace("\\", "/")))


def is_absolute(name: str) -> bool:
    return bool(PureWindowsPath(name).anchor)  # knows C:\, \\server and / alike


def is_unsafe(name: str) -> bool:
    """To look such a path up would fail, or on Windows would log in to another computer.

    >>> [is_unsafe(name) for name in ("../p.yaml", "//server/p.yaml", "a\\0")]
    [False, True, True]
    """
    return "\0" in name or len(name) > _LONGEST or name.replace("\\", "/").startswith(("//", "/??/"))
