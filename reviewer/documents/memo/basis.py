"""What the memo rests on: the cases, the assumptions, a record of the inputs, and the full trail."""

import hashlib
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from reviewer.base.problems import InputError
from reviewer.base.version import __version__
from reviewer.datasheet.fields import entry_fields
from reviewer.datasheet.values import as_written
from reviewer.documents.memo.opening import TITLE_BLOCK
from reviewer.documents.writers.blocks import Block, Grid, Heading, Items, Paragraph, labelled_grid, units_below
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.working import Step
from reviewer.reading import limits
from reviewer.reading.text import read_bytes
from reviewer.reviewing.project import Project
from reviewer.rules.results import Review
from reviewer.views.figures import figure, heading
from reviewer.views.rule_view import RuleView

_CASE_COLUMNS = {
    "temperature": "Temp.",
    "density": "Density",
    "vapor_pressure": "Vapour pressure",
    "viscosity": "Viscosity",
    "source_pressure": "Source pressure",
    "minimum_level": "Level",
    "speed": "Speed",
}


def without_folders(text: str, files: list[str]) -> str:
    for file in sorted(files, key=len, reverse=True):
        text = text.replace(file, Path(file).name)
    return text


def basis_section(review: Review) -> Iterator[Block]:
    sheet, display = review.sheet, review.design.display
    yield Heading("Basis")
    rows = [
        [
            case.name + (" (transient)" if case["transient"].value else ""),
            case.value("fluid.name") or "not named",
            *(figure(case, name) for name in _CASE_COLUMNS),
        ]
        for case in review.operating_cases
    ]
    headings = [heading(label, CATALOGUE[name].kind, display) for name, label in _CASE_COLUMNS.items()]
    yield Grid(["Case", "Liquid", *units_below(headings)], rows, [1.5, 1.3, *[1.0] * len(headings)], 2, small=True)
    yield Heading("Data as stated", 2)
    stated = {
        shape.label: review.design.value(path) for path, shape in entry_fields().items() if path not in TITLE_BLOCK
    }
    yield labelled_grid({label: as_written(value) for label, value in stated.items()}, [1.6, 1, 1.6, 1], small=True)
    yield Paragraph(f"Assumed: {'; '.join(review.assumptions)}." if review.assumptions else "Nothing is assumed.")
    if notes := [*sheet.notes, *(f"Vendor, {note}" for note in sheet.vendor_notes)]:
        yield Heading("Notes on the datasheet", 2)
        yield Items(notes)


def trail_section(review: Review) -> Iterator[Block]:
    """Nothing, unless the review was made with its trail."""
    several, in_design = len(review.cases) > 1, list[Step]()
    if any(result.trail for result in review.cases):
        yield Heading("Appendix: every step", starts_page=True)
        note = " After the design case, only the steps that differ from it are given." * several
        yield Paragraph(f"The figures in the formulas are in m, m³/s, Pa, kg/m³ and rpm.{note}", small=True)
    for result in review.cases:
        for title, steps in result.trail.items():
            if rows := [_row(step, review.sheet.files) for step in steps if step not in in_design]:
                yield Heading(f"{title}, case “{result.name}”" if several else title, 2)
                yield Grid(["Quantity", "Working, or where it comes from", "Result"], rows, [2.7, 6.4, 2.4], small=True)
        in_design = in_design or [step for steps in result.trail.values() for step in steps]


def _row(step: Step, files: list[str]) -> list[str]:
    formula, origin = "\n= ".join(filter(None, (step.formula, step.numbers))), without_folders(step.origin, files)
    return [step.label, f"{formula}  [{origin}]" if formula and origin else formula or origin, step.result]


def record_section(reviews: Sequence[Review], project: Project) -> Iterator[Block]:
    rulebook = project.rulebook
    own = [ruleset.file for ruleset in rulebook.rulesets if not ruleset.is_builtin]
    own += [project.house_schema.place.file] if project.house_schema else []
    yield Heading("Record", closes=True)
    names = ", ".join(
        ruleset.model.name for ruleset in rulebook.rulesets if ruleset.model.rules or ruleset.model.settings
    )
    changes = [
        f"{rule.id}: {without_folders(change, own)}"
        for rule in rulebook.known.values()
        for change in RuleView(rule).changes
    ]
    overridden = "These limits or severities are overridden:" if changes else "No limit or severity is overridden."
    yield Paragraph(f"Reviewed with pump-reviewer {__version__}, by the rulesets {names}. {overridden}", small=True)
    yield from [Items(changes)] if changes else ()
    contents = {file: Path(file).read_bytes() for file in own}
    for file in dict.fromkeys(file for review in reviews for file in review.inputs):
        with suppress(InputError):  # an invalid pump may be so for the lack of a file
            contents[file] = read_bytes(Path(file), limits.PDF_BYTES)
    rows = [[Path(file).name, hashlib.sha256(content).hexdigest()] for file, content in contents.items()]
    yield Grid(["Input", "SHA-256"], rows, [1, 2.6], small=True)
    yield Paragraph(
        "The built-in limits are as pump makers and consultants quote them. "
        "This memo does not certify compliance with any standard.",
        small=True,
    )
    roles = [[role, "", "", ""] for role in ("Prepared", "Checked", "Approved")]
    yield Grid(["Role", "Name", "Signature", "Date"], roles, [1, 2, 2, 1], tall=True)
