"""The bid tabulation as an Excel workbook."""

from openpyxl.styles import Alignment, Font, PatternFill

from reviewer.documents.tender import tabulation
from reviewer.documents.tender.recommendation import recommendation
from reviewer.documents.writers.blocks import TONES
from reviewer.tender.ranking import Tender
from reviewer.views.view import View
from reviewer.views.workbooks import new_workbook, put_row, put_title, saved, set_up


def _decimals(cell: tabulation.Cell) -> int:
    """Excel rounds to the nearest, which would take a ratio of 1.998 up to the limit that it fails."""
    if cell.number is None:
        return 0
    usual = len(cell.text.partition(".")[2])
    next_up = float(cell.text.replace(",", "")) + 0.999 * 10**-usual
    return next((places for places in range(usual, 9) if round(cell.number, places) < next_up), 9)


def workbook_of(tender: Tender) -> bytes:
    display = tender.design.display
    workbook, is_us, offers = new_workbook("Tabulation", "Deviations", "Queries"), display.system == "us", tender.offers
    table, deviations, queries = workbook.worksheets
    set_up(table, [42, *[24] * len(offers)], 3, is_us, frozen_columns=1)
    put_title(table, 1, tabulation.title_of(tender), bold=True)
    put_title(table, 2, recommendation(tender))
    table.merge_cells(start_row=2, start_column=1, end_row=2, end_column=len(offers) + 1)
    table["A2"].alignment, table.row_dimensions[2].height = Alignment(vertical="top", wrap_text=True), 48
    for cell in put_row(table, 3, ["", *(offer.name for offer in offers)], is_heading=True)[1:]:
        cell.alignment = Alignment(horizontal="right", vertical="top", wrap_text=True)
    rank, verdict, *rest = tabulation.lines_of(tender, display)
    covers = tabulation.Line("It covers", [tabulation.Cell(View(offer.review).coverage) for offer in offers])
    for row, line in enumerate((rank, verdict, covers, *rest), 4):
        cells = put_row(table, row, [line.label, *(cell.text for cell in line.cells)])
        decimals = max(map(_decimals, line.cells))
        for cell, (_, number, name) in zip(cells[1:], line.cells, strict=True):
            cell.alignment = Alignment(horizontal="right", vertical="top", wrap_text=True)
            if tone := TONES.get(name):
                cell.font = Font(
                    cell.font.name, bold=True, color=tone.ink, underline="single" if tone.is_underlined else None
                )
                cell.fill = PatternFill("solid", fgColor=tone.fill)
            if number is not None:
                cell.value, cell.number_format = number, "#,##0" + "." * bool(decimals) + "0" * decimals
    last = table.max_row + 2
    put_row(table, last, [tabulation.notes_on(tender)])
    table.row_dimensions[last].height = 75
    table.merge_cells(start_row=last, start_column=1, end_row=last, end_column=len(offers) + 1)

    found = [("The system", text) for text in tabulation.remarks_on_system(tender)]
    found += [(offer.name, text) for offer in offers for text in tabulation.remarks_on(tender, offer)]
    set_up(deviations, [26, 120], 1, is_us)
    put_row(deviations, 1, ["Concerns", "Deviation"], is_heading=True)
    for row, (name, text) in enumerate(found, 2):
        put_row(deviations, row, [name, text])

    set_up(queries, [26, 6, 114], 1, is_us)
    put_row(queries, 1, ["Vendor", "No.", "Query"], is_heading=True)
    asked = [(offer.name, number, query) for offer in offers for number, query in enumerate(offer.queries, 1)]
    for row, values in enumerate(asked, 2):
        put_row(queries, row, list(values))
    return saved(workbook)
