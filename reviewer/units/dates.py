"""Dates as people write them."""

import datetime
import re

from reviewer.base.problems import quote

_MONTHS = "january february march april may june july august september october november december"


def read_date(text: str) -> datetime.date:
    """
    >>> read_date("2 March 2026") == read_date("Mar 2, 2026") == read_date("2026-03-02")
    True
    """
    parts = re.findall(r"[0-9]+|[a-z]{3,}", text[:40].lower().partition("t00:00")[0].partition(" 00:00")[0])
    months = [n for part in parts for n, name in enumerate(_MONTHS.split(), 1) if name.startswith(part)]
    numbers = [int(part) for part in parts if part.isdigit()]
    readings = set()
    if len(parts) == 3 and len(months) == 1 and len(numbers) == 2:
        readings = {(max(numbers), months[0], min(numbers))}
    elif len(parts) == len(numbers) == 3:
        a, b, c = numbers
        readings = {(a, b, c)} if a > 31 else {(c, b, a), (c, a, b)}
    dates = set()
    for year, month, day in readings:
        try:
            dates |= {datetime.date(year, month, day)} if year > 1900 else set()
        except (ValueError, OverflowError):
            continue
    if len(dates) != 1:
        raise ValueError(
            f"{quote(text)} could be {min(dates)} or {max(dates)}." if dates else f"{quote(text)} is not a date."
        )
    return dates.pop()
