"""The tables in a file, whichever kind it is."""

from collections.abc import Callable
from pathlib import Path

from reviewer.reading import limits
from reviewer.reading.table import Row, Tables, parse_csv
from reviewer.reading.text import decode, read_bytes

WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
TEXTS = (".yaml", ".yml", ".json")
TABLES = (".csv", *WORKBOOKS)


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def read_sheets(
    path: Path,
    enough: int | None = None,
    keep: Callable[[Row], bool] = lambda hidden_row: False,
    text_bytes: int = limits.FILE_BYTES,
) -> Tables:
    """No more than `enough` rows of a sheet need be read. Hidden rows are left out, but for those to `keep`."""
    file = path.as_posix()
    if path.suffix.lower() in WORKBOOKS:
        from reviewer.reading.workbooks.as_seen import read_workbook

        return read_workbook(read_bytes(path, limits.WORKBOOK_BYTES), file, enough, keep)
    rows = parse_csv(decode(read_bytes(path, text_bytes), file), file)
    return Tables([rows] if rows else [], [])
