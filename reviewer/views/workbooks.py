"""Writing Excel workbooks in which text stays text."""

import io
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.worksheet import Worksheet

from reviewer.base.archive import with_fixed_dates
from reviewer.base.text import printable

HEADING_FILL = "EEF1F5"
_LINE = Side(style="thin", color="B8C0CA")
_FONT = "Calibri"
_LINE_HEIGHT = 14.5  # points


def as_text(cell: Any, text: str) -> Any:
    cell.value = printable(text)[:32000] or None
    if text:
        cell.data_type = "s"  # as a formula it would run
    if text.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True  # which keeps it text when the cell is edited, too
    return cell


def put(
    sheet: Any, row: int, column: int, value: str | float | None, bold: bool = False, fill: str | None = None
) -> Any:
    cell = as_text(sheet.cell(row, column), value) if isinstance(value, str) else sheet.cell(row, column, value)
    cell.font, cell.alignment = Font(name=_FONT, size=11, bold=bold), Alignment("left", "top", wrap_text=True)
    cell.border = Border(bottom=_LINE)
    if fill:
        cell.fill = PatternFill("solid", fgColor=fill)
    return cell


def put_row(sheet: Any, row: int, values: list[str | float | None], is_heading: bool = False) -> list[Any]:
    """Call `set_up` first: Excel does not fit a written row's height to its text, so that is done here."""
    cells = [
        put(sheet, row, n, value, is_heading, HEADING_FILL if is_heading else None) for n, value in enumerate(values, 1)
    ]
    lines = (
        len(str(cell.value or "")) * 1.1 // sheet.column_dimensions[cell.column_letter].width + 1 for cell in cells
    )
    sheet.row_dimensions[row].height = min(_LINE_HEIGHT * max(lines) + 2, 400)
    return cells


def put_title(sheet: Any, row: int, text: str, bold: bool = False) -> None:
    cell = put(sheet, row, 1, text)
    cell.font, cell.alignment, cell.border = Font(name=_FONT, size=13 if bold else 10, bold=bold), Alignment(), Border()


def set_up(sheet: Any, widths: list[float], heading_row: int, is_us: bool, frozen_columns: int = 0) -> None:
    """Frozen headings, and printing one page wide with them on every page."""
    for number, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.freeze_panes = f"{get_column_letter(frozen_columns + 1)}{heading_row + 1}"
    sheet.print_title_rows = f"{heading_row}:{heading_row}"
    sheet.sheet_view.showGridLines = False
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    setup = sheet.page_setup
    setup.orientation, setup.fitToWidth, setup.fitToHeight = "landscape", 1, 0
    setup.paperSize = Worksheet.PAPERSIZE_LETTER if is_us else Worksheet.PAPERSIZE_A4


def new_workbook(*titles: str) -> Workbook:
    workbook = Workbook()
    workbook.remove(workbook.worksheets[0])
    for title in titles:
        workbook.create_sheet(title)
    return workbook


def saved(workbook: Workbook) -> bytes:
    file = io.BytesIO()
    workbook.save(file)
    return with_fixed_dates(file.getvalue())
