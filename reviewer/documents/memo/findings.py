"""The memo's findings: what failed, what was not checked and what is waived."""

from collections.abc import Iterator
from pathlib import PurePosixPath

from reviewer.base.problems import Place
from reviewer.documents.writers.blocks import Block, Grid, Heading, Items, Paragraph
from reviewer.rules.rulebook import Rulebook
from reviewer.views.grouping import Gap, Merged, gaps
from reviewer.views.summary import caveats
from reviewer.views.view import View

_WORDS = {"error": "Error", "warning": "Warning", "info": "Note"}


def short(place: Place) -> str:
    """The memo leaves this computer, so its folders mean nothing."""
    return str(place._replace(file=PurePosixPath(place.file).name))


def gap_sentence(gap: Gap) -> str:
    labels = " and the ".join(gap.labels)
    return " ".join(gap.reasons) or f"The review needs the {labels}." * bool(labels)


def gap_title(gap: Gap, rulebook: Rulebook) -> str:
    return "; ".join(dict.fromkeys(rulebook.known[rule].title for rule in gap.rules))


def findings_section(view: View, rulebook: Rulebook, starts_page: bool) -> Iterator[Block]:
    def of_finding(one: Merged, word: str, tone: str) -> tuple[str, list[str]]:
        rule = rulebook.known[one.finding.rule]
        where = ", ".join(filter(None, (one.in_cases, short(one.place))))
        source = f" Source: {rule.model.source}" if rule.model.source else ""
        return tone, [word, f"{rule.title}\n{rule.id}", f"{one.finding.message}\n{where}.{source}"]

    def of_gap(gap: Gap) -> tuple[str, list[str]]:
        where = ", ".join(filter(None, (*gap.fields, gap.in_cases, short(gap.place))))
        title = f"{gap_title(gap, rulebook)}\n{', '.join(gap.rules)}"
        return gap.severity, [f"Not checked\n{_WORDS[gap.severity].lower()}", title, f"{gap_sentence(gap)}\n{where}."]

    failures = (one for story in view.stories for one in (story.lead, *story.also))
    found = [of_finding(one, _WORDS[one.finding.severity], one.finding.severity) for one in failures]
    found += map(of_gap, view.gaps)
    found.sort(key=lambda row: list(_WORDS).index(row[0]))
    found += (of_finding(one, "Waived", "warning") for one in view.waived)
    yield Heading("Findings", starts_page=starts_page)
    yield Paragraph(f"Each rule is judged in each case: {view.counts}.")
    yield from map(Paragraph, caveats(view.review, rulebook))
    if found:
        grid = Grid(["Result", "Requirement", "Finding"], [row for _, row in found], [1.15, 3, 6], fine_print=True)
        grid.tones = [[tone] for tone, _ in found]
        yield grid
    if notes := [gap_title(gap, rulebook) for gap in gaps(view.review, ["info"]) if gap not in view.gaps]:
        yield Paragraph(f"Notes that could not be checked: {'; '.join(notes)}.", small=True)
    if advice := [remedy.text for remedy in view.review.remedies if not remedy.set]:
        yield Items(advice)
