"""Paths that one file gives for another."""

import os
from pathlib import Path, PureWindowsPath


def beside(file: str, name: str) -> Path:
    """The path that `file` means by `name`, which may have been written on Windows."""
    return Path(os.path.normpath(Path(file).parent / name.replace("\\", "/")))


def is_absolute(name: str) -> bool:
    return bool(PureWindowsPath(name).anchor)  # knows C:\, \\server and / alike
