"""What `diff` prints for people."""

from collections.abc import Iterator

from reviewer.documents.writers.blocks import Block, Document, Grid, Heading, Items, Paragraph
from reviewer.documents.writers.write import document_of
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.reviewing.project import Project
from reviewer.rules.results import Review, Values
from reviewer.tender.revision import ChangedFinding, Revision
from reviewer.units.display import REPORT_UNITS, Display
from reviewer.views.coverage import STATE_WORDS
from reviewer.views.figures import UNKNOWN, heading
from reviewer.views.summary import caveats, verdict_words

_COLUMNS = {"flow": "Flow", "npsha": "NPSHa", "npshr": "NPSHr", "margin": "Margin", "margin_ratio": "Ratio"}
_ABSENT = "not given"


def _figure(figures: Values | None, name: str, display: Display) -> str:
    value, kind = figures and figures[name], CATALOGUE[name].kind
    return display.number(REPORT_UNITS[kind].to_si(value), kind) if isinstance(value, float | int) else UNKNOWN


def _change(old: str, new: str) -> str:
    return old if old == new else f"{old} to {new}"


def _line(finding: ChangedFinding, several: bool) -> str:
    change: str = finding.change
    if (finding.old, finding.new) == ("fail", "missing"):
        change = "failed, and can no longer be checked"
    in_case = f", case {finding.case}" if several else ""
    return f"{change.capitalize()}: {finding.rule} ({finding.severity}{in_case}). {finding.message}"


def _sections(revision: Revision, display: Display, several: bool) -> Iterator[Block]:
    yield Heading("Values")
    rows = [[one.path, one.old or _ABSENT, one.new or _ABSENT] for one in revision.values]
    yield Grid(["Field", "Old", "New"], rows, [2, 1, 1]) if rows else Paragraph("No value has changed.")
    yield Heading("Margins")
    headings = [heading(label, CATALOGUE[name].kind, display) for name, label in _COLUMNS.items()]
    rows = [
        [
            f"{one.point}, {one.case}" if several else one.point,
            *(_change(_figure(one.old, name, display), _figure(one.new, name, display)) for name in _COLUMNS),
        ]
        for one in revision.margins
    ]
    yield Grid(["Point", *headings], rows, [1.0] * 6, 1) if rows else Paragraph("No margin has changed.")
    yield Heading("Findings")
    shown = [one for one in revision.findings if one.severity != "info" or "fail" in (one.old, one.new)]
    yield Items([_line(one, several) for one in shown]) if shown else Paragraph("No finding has changed.")


def revision_document(revision: Revision, old: Review, new: Review, project: Project) -> Document:
    rulebook = project.rulebook
    display, several = new.design.display, len(old.cases) + len(new.cases) > 2
    before, after = (verdict_words(side.verdict) for side in (revision.old, revision.new))
    verdicts = f"The verdict stays {after}." if before == after else f"The verdict goes from {before} to {after}."
    topics = "".join(
        f" {one.topic.capitalize()} goes from “{STATE_WORDS[one.old]}” to “{STATE_WORDS[one.new]}”."
        for one in revision.coverage
    )
    blocks: list[Block] = [
        Paragraph(f"From {old.file} to {new.file}."),
        Paragraph(f"{verdicts} The revision is {'' if revision.is_worse else 'not '}worse.{topics}"),
        *_sections(revision, display, several),
        *(Paragraph(text, small=True) for text in dict.fromkeys([*caveats(old, rulebook), *caveats(new, rulebook)])),
    ]
    return document_of(f"Changes: {new.tag}", f"{new.tag} · changes", blocks, display.system, project)
