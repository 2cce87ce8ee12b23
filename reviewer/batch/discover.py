"""Which files a run is about."""

import os
import re
from collections.abc import Iterable, Iterator
from fnmatch import fnmatch
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from reviewer.base.paths import beside, is_unsafe
from reviewer.base.problems import InputError, Place, refusal
from reviewer.reading.parse import read_tree
from reviewer.reading.sheets import TABLES, TEXTS
from reviewer.reading.tree import Map, Tree, fold, is_own_key
from reviewer.reviewing.project import Project

if TYPE_CHECKING:
    from reviewer.importing.rows import ListedPump

DOCUMENTS = (*TEXTS, ".pdf", *TABLES)
# What the pre-commit hooks take, unless a project says otherwise.
HOOK_FILES = (
    r"(?i)((^|/)(pumps|datasheets)/.*\.(ya?ml|json|csv|xls[xm]?|ods|pdf)"
    r"|\.pump\.(ya?ml|json)|(^|/)pump-review\.ya?ml)$"
)


class Found(NamedTuple):
    path: Path
    named: bool  # outright, so it is checked whatever it holds
    content: "ListedPump | InputError | None" = None  # one row of a list, or why the file has none

    @property
    def is_table(self) -> bool:
        return self.path.suffix.lower() in TABLES

    @property
    def is_worth_counting(self) -> bool:
        """If it is passed over. A CSV file beside datasheets is most often a curve."""
        return self.path.suffix.lower() != ".csv"


def find_files(paths: Iterable[Path], project: Project, skip_unrelated: bool = False) -> list[Found]:
    """In the order given, folders sorted, each file once."""
    found: dict[str, Found] = {}
    for path in paths:
        if path.is_dir():
            files = [Found(file, False) for file in _walk(path)]
        elif skip_unrelated or (path.name.startswith("~$") and path.is_file()):  # as *.xlsx brings along
            files = [Found(path, False)] if _may_be_pump(path) else []
        else:
            files = [Found(path, True)]
        for file in files:
            key = os.path.normcase(os.path.abspath(file.path))  # noqa: PTH100
            if file.named or not (key in found or _is_excluded(file.path, project)):
                found[key] = file
    return list(found.values())


def _walk(folder: Path) -> list[Path]:
    def refuse(error: OSError) -> None:  # passing over it would pass the pumps in it
        raise refusal(Place(Path(error.filename).as_posix()), f"The folder cannot be read: {error.strerror}.")

    files = []
    for root, folders, names in os.walk(folder, onerror=refuse):
        folders[:] = [name for name in folders if not name.startswith(".") and not _is_installed(Path(root, name))]
        files += [Path(root, name) for name in names if _may_be_pump(Path(root, name))]
    return sorted(files, key=lambda path: path.parts)


def _is_installed(folder: Path) -> bool:
    return folder.name == "node_modules" or (folder / "pyvenv.cfg").exists()


def _may_be_pump(path: Path) -> bool:
    """Not hidden, nor the lock file of an open workbook."""
    return path.suffix.lower() in DOCUMENTS and not path.name.startswith((".", "~$"))


def _is_excluded(path: Path, project: Project) -> bool:
    if not (project.config and project.exclude):
        return False
    try:
        inside = path.resolve().relative_to(project.config.parent.resolve())
    except ValueError:
        return False
    names = [inside.name, inside.as_posix(), *(folder.as_posix() for folder in inside.parents[:-1])]
    globs = (glob.replace("\\", "/").removeprefix("./").rstrip("/") for glob in project.exclude)
    return any(fnmatch(name, form) for glob in globs for form in (glob, glob.replace("**/", "")) for name in names)


def dependents(changed: list[Path], project: Project) -> Iterator[Path]:
    """The datasheets and proposals under the working directory whose result a change to these may alter."""
    changes = {path.resolve() for path in changed}
    others = [
        path for path in _tracked() if path.suffix.lower() not in (".csv", ".pdf") and path.resolve() not in changes
    ]
    if changes & {Path(file).resolve() for file in project.files}:
        usual = [path for path in others if re.search(HOOK_FILES, path.as_posix())]
        usual = usual or [path for path, tree in _readable(others) if tree.has("duty")]
        changes.update(path.resolve() for path in usual)  # and so the proposals that answer them
        yield from usual
    for path, tree in _readable(path for path in others if _mentions_a_file(path)):
        if any(beside(tree.file, name).resolve() in changes for name in _files_named(tree.root) if not is_unsafe(name)):
            yield path


def _tracked() -> list[Path]:
    import subprocess

    try:
        listing = subprocess.run(["git", "ls-files", "-z"], capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return _walk(Path())
    paths = (Path(os.fsdecode(name)) for name in listing.split(b"\0") if name)
    return [path for path in paths if _may_be_pump(path) and path.is_file()]


def _mentions_a_file(path: Path) -> bool:
    """Far quicker than parsing every datasheet on every commit."""
    with path.open("rb") as file:
        return bool(re.search(rb"datasheet|read_from|\.csv|\.xls|\.ods", file.read(2**21).replace(b"\0", b"").lower()))


def _readable(paths: Iterable[Path]) -> Iterator[tuple[Path, Tree]]:
    for path in paths:
        try:
            yield path, read_tree(path)
        except InputError:
            continue  # it was already so before this change


def _files_named(node: object) -> Iterator[str]:
    for key, value in node.items() if isinstance(node, Map) else enumerate(node) if isinstance(node, list) else ():
        if fold(str(key)) in ("datasheet", "curve", "file") and isinstance(value, str):
            yield value
        elif not is_own_key(str(key)):
            yield from _files_named(value)
