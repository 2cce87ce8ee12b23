"""The tables in a file, whichever kind it is."""

from pathlib import Path

from reviewer.reading.table import Row, parse_csv
from reviewer.reading.text import read_text


def read_sheets(path: Path, enough: int | None = None) -> list[list[Row]]:
    """The tables in a CSV file or a workbook. A caller that refuses a sheet of `enough` rows need not wait for more."""
    if path.suffix.lower() == ".xlsx":
        from reviewer.reading.workbook import read_workbook

        return list(read_workbook(path, enough).values())
    return [parse_csv(read_text(path), path.as_posix())]
