"""The bores of steel pipe to ASME B36.10M and B36.19M, from a table generated from `fluids`."""

import json
import re
from functools import cache
from pathlib import Path

BORES_FILE = Path(__file__).with_name("pipe_bores.json")
DEFAULT_SCHEDULE = "STD"


@cache
def _bores() -> dict[str, dict[str, float]]:
    table: dict[str, dict[str, float]] = json.loads(BORES_FILE.read_text(encoding="utf-8"))
    return table


def schedule_name(text: str) -> str:
    """
    >>> schedule_name("Sch. 40s"), schedule_name("standard")
    ('40S', 'STD')
    """
    name = re.sub(r"^(SCHEDULE|SCH)|[\s-]|\.0$|\.(?![0-9]$)", "", text.upper()).lstrip(".")
    return {"STANDARD": "STD", "XH": "XS", "XXH": "XXS"}.get(name, name)


def dimension_ratio(schedule: str) -> float | None:
    """Of plastic pipe.

    >>> dimension_ratio(schedule_name("SDR 17.6")), dimension_ratio("40")
    (17.6, None)
    """
    found = re.fullmatch(r"S?DR([0-9]{1,2}(?:[.,][0-9])?)", schedule)
    ratio = float(found[1].replace(",", ".")) if found else 0
    return ratio if ratio >= 5 else None


def bore(dn: int, schedule: str) -> float | None:
    """In m; None if that pipe is not made.

    >>> bore(200, "40")
    0.20274
    """
    return _bores().get(schedule, {}).get(str(dn))


def schedules(dn: int | None = None) -> list[str]:
    return [name for name, sizes in _bores().items() if dn is None or str(dn) in sizes]
