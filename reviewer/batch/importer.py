"""Writes a datasheet for each row of a pump list that makes a valid one."""

from pathlib import Path
from typing import NamedTuple

import yaml

from reviewer.base.output import file_stem
from reviewer.base.problems import InputError, Place, Problem, quote, refusal
from reviewer.base.seal import sealed_yaml
from reviewer.batch.outputs import save
from reviewer.importing.columns import TAG, table_in
from reviewer.importing.pump_list import pump_list_in, read_list_sheets, refuse_unused_flags
from reviewer.importing.rows import ListedPump
from reviewer.reading.sheets import TABLES, is_pdf
from reviewer.reading.table import TITLE_ROWS
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import open_cases

_NO_WRAPPING = 10**6


class Outcome(NamedTuple):
    pumps: int
    written: int
    notices: list[Problem]
    problems: list[Problem]


def is_list(path: Path, project: Project) -> bool:
    """Else it is one pump's sheet. Raises InputError for a file that is neither."""
    if is_pdf(path):
        return False
    if path.suffix.lower() not in TABLES:
        raise refusal(Place(path.as_posix()), f"This must be a .pdf, or one of {', '.join(TABLES)}. Save it as one.")
    tables = (table_in(rows, project.columns) for rows in read_list_sheets(path, TITLE_ROWS).sheets)
    if any(table and any(column.path == ("duty", "rated_flow") for column in table.used) for table in tables):
        return True
    from reviewer.importing.sheets.reading import is_form

    return not is_form(path, project.labels)


def import_pumps(path: Path, folder: Path, force: bool, project: Project) -> Outcome:
    """Raises InputError if the list as a whole cannot be read; then nothing is written."""
    listed = pump_list_in(path, read_list_sheets(path), project.columns)
    refuse_unused_flags(project.columns, [listed])
    writer, written, problems = _Writer(folder, force, project), 0, list[Problem]()
    for pump in listed.pumps:
        try:
            writer.write(pump)
            written += 1
        except InputError as error:
            problems += error.problems
    return Outcome(len(listed.pumps), written, listed.notices + writer.notices, problems)


class _Writer:
    def __init__(self, folder: Path, force: bool, project: Project) -> None:
        self.folder, self.force, self.project = folder, force, project
        self.notices: list[Problem] = []
        # By folded name, since Windows and macOS take P-1.yaml and p-1.yaml for one file.
        self._existing = {path.name.casefold(): path for path in folder.glob("*")}
        self._claimed: dict[str, str] = {}

    def write(self, pump: ListedPump) -> None:
        if fault := pump.fault():
            raise fault
        tree, row = pump.tree(), pump.row
        name = f"{file_stem(tag := tree.get(TAG))}.yaml"
        key = name.casefold()
        target = self._existing.get(key, self.folder / name)
        own = f"The tag {quote(tag)} in row {row.number or row.line}" + (f" of {quote(row.sheet)}" if row.sheet else "")
        first = self._claimed.setdefault(key, own)
        sheet = open_cases(tree, self.project)[0].sheet
        if first != own:
            raise InputError(tree.problem(TAG, f"{first} makes the same file name, {name}. Change one of the tags."))
        text = yaml.safe_dump(pump.data(), allow_unicode=True, sort_keys=False, width=_NO_WRAPPING)
        save({target: sealed_yaml(text)}, [pump.file], self.project, self.force)
        self.notices += sheet.notices
