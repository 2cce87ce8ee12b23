"""One kind of review, done to one file after another."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from reviewer.base.problems import InputError, unexpected
from reviewer.batch.discover import Found
from reviewer.importing.documents import read_document
from reviewer.importing.load import is_related
from reviewer.reading.sheets import is_pdf
from reviewer.reading.tree import Tree
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import invalid, open_cases, placed, review_cases
from reviewer.rules.results import Review


class Job(NamedTuple):
    project: Project
    datasheet: Tree | None = None  # given, every file is held to be a proposal for it
    validate_only: bool = False
    trail: bool = False
    remedies: bool = False
    in_brief: bool = False
    progress: Callable[[int, int], None] | None = None  # through the pages of a PDF

    def review_file(self, path: Path) -> Review:
        tree = self._read(path)
        return tree if isinstance(tree, Review) else self.review_tree(tree)

    def review_found(self, found: Found) -> Review | None:
        """None for a file in a folder that is not about a pump, or is the datasheet that the others answer."""
        try:
            if isinstance(found.content, InputError):
                return invalid(found.path.as_posix(), found.content)
            if pump := found.content:
                fault, tree = pump.fault(), pump.tree()
                return invalid(tree.file, fault, tree) if fault else self.review_tree(tree)
            return self.review_file(found.path) if found.named else self._review_if_related(found)
        except Exception as error:  # one file must not stop the others, even through a fault of ours
            return invalid(found.path.as_posix(), unexpected(error, found.path.as_posix()))

    def _review_if_related(self, found: Found) -> Review | None:
        path = found.path
        if is_pdf(path) or (self.datasheet and path.resolve() == Path(self.datasheet.file).resolve()):
            return None
        if found.is_table:
            from reviewer.importing.form import may_be_form

            return self.review_file(path) if may_be_form(path) else None
        tree = self._read(path)
        return tree if isinstance(tree, Review) else self.review_tree(tree) if is_related(tree) else None

    def review_tree(self, tree: Tree) -> Review:
        try:
            cases = open_cases(tree, self.project, self.datasheet, by_schema=self.validate_only)
            if self.validate_only:
                sheet = cases[0].sheet
                valid = Review(tree.file, "incomplete", sheet.data.tag, notices=sheet.notices, operating_cases=cases)
                return placed(valid, tree)
            review = review_cases(cases, self.project, self.trail, self.in_brief)
            if self.remedies and any(finding.status == "fail" for finding in review.findings):
                from reviewer.remedies.solve import remedies_for

                review.remedies = remedies_for(review, self.project)
        except InputError as error:
            return invalid(tree.file, error, tree)
        return review

    def read(self, path: Path) -> Tree:
        """Raises InputError."""
        if not is_pdf(path):
            return read_document(path)
        from reviewer.batch.sheets import offer_in

        return offer_in(path, self.project, self.datasheet, self.progress)

    def _read(self, path: Path) -> Tree | Review:
        try:
            return self.read(path)
        except InputError as error:
            return invalid(path.as_posix(), error)
