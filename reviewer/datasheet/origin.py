"""Whether a file that was read from a sheet has been confirmed, and whether that sheet has changed since."""

import hashlib
from pathlib import PureWindowsPath
from typing import NamedTuple

from reviewer.base.paths import beside, is_absolute, is_unsafe
from reviewer.base.problems import InputError, Problem, quote
from reviewer.datasheet.pump import Pump
from reviewer.reading import limits
from reviewer.reading.sheets import TABLES, is_pdf
from reviewer.reading.text import read_bytes
from reviewer.reading.tree import Tree

_AT = ("pump", "read_from")


class Origin(NamedTuple):
    tree: Tree  # the file that was written from the sheet
    name: str
    is_confirmed: bool
    has_changed: bool
    notice: Problem | None = None


def origin_of(pump: Pump, tree: Tree) -> Origin | None:
    if pump.read_from is None:
        return None
    name, sha256, is_confirmed = pump.read_from.file or "", pump.read_from.sha256, bool(pump.read_from.confirmed)
    origin = Origin(tree, PureWindowsPath(name).name or "its sheet", is_confirmed, False)
    if not (name and sha256):
        return origin
    try:
        path = beside(tree.file, name)
        if not (is_unsafe(name) or is_absolute(name)) and (is_pdf(path) or path.suffix.lower() in TABLES):
            return origin._replace(
                has_changed=hashlib.sha256(read_bytes(path, limits.PDF_BYTES)).hexdigest() != sha256.lower()
            )
    except InputError:
        pass
    message = f"{quote(name)} was not found beside this file, so nothing shows that it is unchanged."
    return origin._replace(notice=tree.problem((*_AT, "file"), message))
