"""The register: a workbook with a row for each pump, and its findings on a second sheet."""

from collections.abc import Iterable, Iterator
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter

from reviewer.base.choices import TOPICS
from reviewer.base.problems import Place, Problem
from reviewer.report.formats import Format
from reviewer.rules.results import Review
from reviewer.views import coverage, figures, grouping
from reviewer.views.summary import Summary, verdict_words
from reviewer.views.triage import Line, figure_columns, line_of
from reviewer.views.view import rules_in_force
from reviewer.views.workbooks import HEADING_FILL, as_text, saved, set_up

_RED, _AMBER, _GREEN, _BLUE = "F4B6B6", "FFE699", "C6E7C6", "D3E3F7"
_FILLS = {"reject": _RED, "invalid": _RED, "incomplete": "F8CFA8", "accept with comments": _AMBER, "accept": _GREEN}
_FILLS |= {"enquiry": _BLUE, "error": _RED, "warning": _AMBER}
_RESULTS = {"fail": "failed", "missing": "not checked", "waived": "waived"}
_PUMPS = {"Verdict": 21, "Tag": 24, "Title": 34, "Where": 24, "At": 10}
_FINDINGS = {
    "Severity": 11,
    "Tag": 24,
    "Pump at": 24,
    "Result": 13,
    "Rule": 32,
    "Cases": 14,
    "Where": 24,
    "Finding": 120,
}

Cells = list[Any]


class Register(Format):
    shows_warnings = False  # it holds them, but nobody may open it before the next step

    def part(self, review: Review) -> tuple[Line, Cells, list[Cells]]:
        line, pump = line_of(review, self.project.rulebook, self.project.fail_on), _where(review.place)
        nss = figures.nss_figure(review) if review.operating_cases and review.design["nss"].known else ""
        found = [[severity, line.tag, pump, *rest] for severity, *rest in _findings(review)]
        states = {t: coverage.STATE_WORDS[state] + coverage.needs(review, t) for t, state in review.coverage.items()}
        return line, [pump, nss, *(states.get(topic, "") for topic in TOPICS)], found

    def whole(self, parts: list[tuple[Line, Cells, list[Cells]]], summary: Summary) -> bytes:
        parts = sorted(parts, key=lambda part: part[0].rank)
        workbook, is_us = Workbook(write_only=True), self.project.units == "us"
        headings, columns = figure_columns([line for line, _, _ in parts])
        widths = _PUMPS | dict.fromkeys([*headings, "Nss"], 14) | {"Main reason": 70, "Lacks": 60}
        widths |= dict.fromkeys(map(str.capitalize, TOPICS), 16) | {"Relied on": 60}
        pumps = (
            [
                *(verdict_words(line.verdict), line.tag, line.title, pump, line.at),
                *map(_Figure, (*cells, nss)),
                *(line.reason, ", ".join(line.lacks), *states, line.relied_on),
            ]
            for (line, (pump, nss, *states), _), *cells in zip(parts, *columns, strict=True)
        )
        _add_sheet(workbook, "Register", widths, pumps, is_us)
        _add_sheet(workbook, "Findings", _FINDINGS, (row for _, _, rows in parts for row in rows), is_us)
        notes = [summary.sentence(), f"Rules: {rules_in_force(self.project.rulebook)}."]
        notes += [*summary.remarks(self.project.rulebook), *map(str, summary.notices)]
        _add_sheet(workbook, "Notes", {"Note": 160}, ([note] for note in notes), is_us)
        return saved(workbook)


class _Figure(str):
    """Text that is to be a number in its cell, if it is one."""

    __slots__ = ()


def _where(place: Place) -> str:
    """The cell first, since a long path is cut off by its column."""
    return f"{place.cell} in {place.file}" if place.cell else str(place)


def _findings(review: Review) -> Iterator[Cells]:
    def of_file(problem: Problem, severity: str, result: str) -> Cells:
        return [severity, result, "", "", _where(problem.place), problem.cause]

    yield from (of_file(problem, "error", "invalid") for problem in review.problems)
    for finding, _, in_cases in grouping.merged(review, *_RESULTS):
        yield [
            finding.severity,
            _RESULTS[finding.status],
            finding.rule,
            in_cases,
            _where(finding.place),
            finding.message,
        ]
    yield from (of_file(notice, "warning", "reading") for notice in review.notices)
    for waiver in review.waivers:
        if waiver.state != "applied":
            yield ["warning", f"{waiver.state} waiver", waiver.rule, "", f"{waiver.file}:{waiver.line}", waiver.message]


def _add_sheet(workbook: Workbook, title: str, widths: dict[str, int], rows: Iterable[Cells], is_us: bool) -> None:
    """The first cell of a row is coloured by what it says."""
    sheet, count = workbook.create_sheet(title), 1
    set_up(sheet, list(widths.values()), 1, is_us, frozen_columns=min(2, len(widths) - 1))
    sheet.sheet_view.showGridLines = True
    sheet.append([_filled(sheet, heading, HEADING_FILL, Font(bold=True)) for heading in widths])
    for first, *rest in rows:
        lead = _filled(sheet, first, _FILLS[first]) if first in _FILLS else _cell(sheet, first)
        sheet.append([lead, *(_cell(sheet, text) for text in rest)])
        count += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(widths))}{count}"


def _filled(sheet: Any, text: str, colour: str, font: Font | None = None) -> Any:
    cell = WriteOnlyCell(sheet, text)
    cell.fill = PatternFill("solid", fgColor=colour)
    if font:
        cell.font = font
    return cell


def _cell(sheet: Any, text: str) -> Any:
    cell, digits = WriteOnlyCell(sheet), text.replace(",", "").replace("−", "-")
    if not (isinstance(text, _Figure) and digits.lstrip("-").replace(".", "").isdecimal()):
        return as_text(cell, text) if text else None
    decimals = len(digits.partition(".")[2])  # as rounded for the reports, so that a failure looks like one
    cell.value, cell.number_format = float(digits), "#,##0" + "." * bool(decimals) + "0" * decimals
    return cell
