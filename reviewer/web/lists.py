"""A pump list on the page: what its columns hold, and its register."""

from pathlib import Path
from typing import Any

from reviewer.base import files
from reviewer.base.problems import InputError, Place, dotted, undotted
from reviewer.batch.discover import Found
from reviewer.batch.one_file import Job
from reviewer.datasheet.fields import entry_fields, shape_of, units_for
from reviewer.importing.columns import Column, Table, table_in
from reviewer.importing.lacking_units import lacks_unit
from reviewer.importing.mapping import Mapped, mapping_of
from reviewer.importing.pump_list import PumpList, pump_list_in, read_list_sheets
from reviewer.reading.table import Row, top_rows
from reviewer.rules.results import Review
from reviewer.views.style import Style
from reviewer.views.summary import Summary, verdict_words
from reviewer.views.triage import figure_columns, line_of
from reviewer.web.work import Work


def list_fields() -> list[dict[str, Any]]:
    """What a column can be said to hold."""

    def units(path: str) -> list[str]:
        shape = shape_of(undotted(path))
        return units_for(shape) if shape.kind else ["DN", "NPS", "mm", "in"] if shape.reader else []

    return [{"path": path, "label": shape.label, "units": units(path)} for path, shape in entry_fields().items()]


def _mapped(work: Work) -> Mapped:
    own = work.sent.get("columns", {})
    return {**work.project.columns, **mapping_of([(heading, text, Place("page")) for heading, text in own.items()], ())}


def _column(table: Table, column: Column) -> dict[str, Any]:
    return {
        "heading": column.heading,
        "example": next((cell for row in table.body if (cell := row.cell(column.index))), ""),
        "field": dotted(column.path or ()),
        "unit": column.unit,
        "lacks_unit": lacks_unit(table, column, column.path),
        "could_be": column.could_be,
    }


def _columns(sheets: list[list[Row]], mapped: Mapped) -> list[dict[str, Any]]:
    tables = [table for rows in sheets if (table := table_in(rows, mapped))]
    if sheets and not tables:  # no heading is known yet, so the fullest row near the top is offered
        header = max(top_rows(sheets[0]), key=lambda row: sum(cell[:1].isalpha() for cell in row.cells))
        body = sheets[0][sheets[0].index(header) + 1 :]
        tables = [Table(header, body, [], [Column(index, cell) for index, cell in enumerate(header.cells)])]
    columns = ((table, one) for table in tables for one in sorted((*table.used, *table.unused), key=lambda c: c.index))
    return [*{column.heading: _column(table, column) for table, column in columns if column.heading}.values()]


def _reviewed(work: Work, listed: PumpList, path: Path) -> tuple[list[Review], Summary]:
    job = Job(work.project, in_brief=True)
    reviews = [review for pump in listed.pumps if (review := job.review_found(Found(path, True, pump)))]
    summary = Summary(noun="pump", notices=listed.notices)
    summary.count(reviews, work.project.rulebook)
    return reviews, summary


def register_of(work: Work) -> dict[str, Any]:
    path, mapped, project = Path(next(iter(work.uploads))), _mapped(work), work.project
    with files.only(work.uploads):
        tables = read_list_sheets(path)
        result: dict[str, Any] = {"columns": _columns(tables.sheets, mapped)}
        try:
            listed = pump_list_in(path, tables, mapped)
        except InputError as error:
            asked = "Choose the unit of each marked column, and say which columns hold the tag and the rated flow."
            needs_answer = error.to_paste or "--map" in str(error)
            return result | {"problems": [asked] if needs_answer else [one.cause for one in error.problems]}
        reviews, summary = _reviewed(work, listed, path)
    lines = [line_of(review, project.rulebook, project.fail_on) for review in reviews]
    headings, columns = figure_columns(lines)
    rows = [
        {
            "verdict": line.verdict,
            "cells": [verdict_words(line.verdict), line.tag, line.title, *cells, line.reason],
            "data": None if pump.stray_cell else pump.data(),
        }
        for line, pump, *cells in sorted(zip(lines, listed.pumps, *columns, strict=True), key=lambda row: row[0].rank)
    ]
    notes = [*summary.remarks(project.rulebook), *(one.cause.partition(" To use")[0] for one in listed.notices)]
    headings = ["Verdict", "Pump", "Duty", *headings, "Main reason"]
    return result | {
        "headings": headings,
        "rows": rows,
        "summary": summary.sentence(),
        "notes": notes,
        "wants_curves": 2 * sum(line.wants_curve for line in lines) > len(lines),
    }


def workbook_of(work: Work) -> bytes:
    from reviewer.report.register import Register

    path, register = Path(next(iter(work.uploads))), Register(work.project, Style())
    with files.only(work.uploads):
        reviews, summary = _reviewed(work, pump_list_in(path, read_list_sheets(path), _mapped(work)), path)
    return register.whole(list(map(register.part, reviews)), summary)
