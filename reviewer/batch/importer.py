"""Writes a datasheet for each row of a pump list that makes a valid one."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from reviewer.base.output import file_stem, write_file
from reviewer.base.problems import InputError, Place, Problem, dotted, problem_at, quote, refusal
from reviewer.datasheet.fields import shape_of
from reviewer.importing.columns import TAG, Mapped, Table, cell_problem, faults_in, table_in
from reviewer.importing.rows import datasheet_of
from reviewer.reading.headings import decimal_mark
from reviewer.reading.parse import parse
from reviewer.reading.sheets import read_sheets
from reviewer.reading.table import UNSAVED, Row, shifted_rows
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import open_cases
from reviewer.units.quantity import Quantity

_PROSE = re.compile(r"[^\W\d]{4}[\s:]|^\D*$")
_TOTAL = re.compile(r"(sub|grand )?totals?:?|sum", re.IGNORECASE)


@dataclass
class Outcome:
    pumps: int = 0
    written: int = 0
    notes: list[Problem] = field(default_factory=list)  # what was passed over
    problems: list[Problem] = field(default_factory=list)


def import_pumps(path: Path, folder: Path, mapped: Mapped, force: bool, project: Project) -> Outcome:
    """Raises InputError if the list as a whole cannot be read; then nothing is written."""
    if folder.exists() and not folder.is_dir():
        raise refusal(Place(folder.as_posix()), "This is a file. Give -o a folder.")
    importer = _Importer(path.as_posix(), folder, force, project)
    for table in _tables(path, mapped, importer.outcome):
        importer.take(table)
    if not importer.outcome.pumps:
        raise refusal(Place(path.as_posix()), "There are no pumps under the headings.")
    return importer.outcome


def _tables(path: Path, mapped: Mapped, outcome: Outcome) -> list[Table]:
    file, tables = path.as_posix(), []
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise refusal(Place(file), "A pump list must be a .csv or .xlsx file. Save it as one.")
    for rows in read_sheets(path):
        if table := table_in(rows, mapped):
            tables.append(table)
        elif rows and rows[0].sheet:
            message = f"The sheet {quote(rows[0].sheet)} was not used: it has no heading for the tag."
            outcome.notes.append(problem_at(Place(file), message))
    if not tables:
        message = "No row of headings was found, such as Tag, Rated flow (m3/h). Name the tag's with --map 'Item=tag'."
        raise refusal(Place(file), message)
    found = {column.mapped_as for table in tables for column in table.used}
    faults = [
        problem_at(Place("--map"), f"{file} has no heading {quote(name)}.") for name in mapped if name not in found
    ]
    faults += (fault for table in tables for fault in faults_in(table, file))
    for table in tables:
        for column in table.unused:
            name = quote(column.heading) if column.heading else "with no heading"
            message = f"The column {name} was not used. {column.why_unused or 'To use it, name its field with --map.'}"
            outcome.notes.append(cell_problem(file, table.header, column.index, message))
    if faults:
        raise InputError(*outcome.notes, *faults)
    return tables


class _Importer:
    def __init__(self, file: str, folder: Path, force: bool, project: Project) -> None:
        self.file, self.folder, self.force, self.project = file, folder, force, project
        self.outcome = Outcome()
        # By folded name, since Windows and macOS take P-1.yaml and p-1.yaml for one file.
        self._existing = {path.name.casefold(): path for path in folder.glob("*")}
        self._claimed: dict[str, str] = {}

    def take(self, table: Table) -> None:
        figures = [column.index for column in table.used if shape_of(column.path or ()).scalar is Quantity]
        mark = decimal_mark(row.cell(index) for row in table.body for index in figures)
        tag_at = next(column.index for column in table.used if column.path == TAG)
        shifted = {row.line for row in shifted_rows(table.header, table.body, any_text=True)}
        for row in table.body:
            if row.cells == table.header.cells:  # repeated for each printed page
                continue
            if (at := _remark_in(row, tag_at)) is not None:
                message = f"The row {quote(row.cell(at))} was not taken for a pump."
                self.outcome.notes.append(cell_problem(self.file, row, at, message))
                continue
            self.outcome.pumps += 1
            try:
                if row.line in shifted:
                    message = "This row has more cells than there are headings. Is a comma splitting a value?"
                    raise InputError(cell_problem(self.file, row, len(table.header.cells), message))
                self._write(table, row, tag_at, mark)
                self.outcome.written += 1
            except InputError as error:
                self.outcome.problems += error.problems

    def _write(self, table: Table, row: Row, tag_at: int, mark: str | None) -> None:
        name = f"{file_stem(row.cell(tag_at))}.yaml"
        target = self._existing.get(name.casefold(), self.folder / name)
        text = datasheet_of(row, table.used, mark)
        causes = {
            dotted(column.path or ()): "This formula has no saved value. Open the workbook and save it again."
            for column in table.used
            if row.cell(column.index) == UNSAVED
        }
        try:
            open_cases(parse(text, target.as_posix()), self.project)
        except InputError as error:
            for problem in error.problems:
                in_row = problem.file == target.as_posix()
                causes.setdefault(problem.path, problem.message if in_row else str(problem))
        if "tag" not in causes and (taken := self._claim(target, row, tag_at)):
            causes["tag"] = taken
        if causes:
            raise InputError(*(self._problem(table, row, tag_at, path, cause) for path, cause in causes.items()))
        write_file(target, text, [self.file])

    def _claim(self, target: Path, row: Row, tag_at: int) -> str | None:
        """Why this row cannot have the file, if it cannot."""
        key = target.name.casefold()
        if key in self._claimed:
            return f"{self._claimed[key]} makes the same file name, {target.name}. Change one of the tags."
        self._claimed[key] = f"The tag {quote(row.cell(tag_at))} in row {row.number or row.line}" + (
            f" of {quote(row.sheet)}" if row.sheet else ""
        )
        if key in self._existing and not self.force:
            return f"{target.as_posix()} exists already. Use --force to replace it."
        return None

    def _problem(self, table: Table, row: Row, tag_at: int, path: str, cause: str) -> Problem:
        """At the cell that the field came from, or else at the tag."""
        path = "duty.rated_flow" if path == "duty" else path
        index = next((c.index for c in table.used if f"{dotted(c.path or ())}.".startswith(f"{path}.")), tag_at)
        if not row.cell(index) and path in ("tag", "duty.rated_flow"):
            cause = "This is required."
        # An example in YAML is no help in a cell: its value alone is.
        return cell_problem(self.file, row, index, re.sub(r"Example: \w+: ", "Example: ", cause), path)


def _remark_in(row: Row, tag_at: int) -> int | None:
    """The cell that makes a row a section's title, a footnote or a total. A lone tag is a pump that lacks its data."""
    if _TOTAL.fullmatch(row.cell(tag_at)):
        return tag_at
    first, *others = (index for index, cell in enumerate(row.cells) if cell)
    is_prose = row.cells[first] != UNSAVED and _PROSE.search(row.cells[first])
    return first if is_prose and not others else None
