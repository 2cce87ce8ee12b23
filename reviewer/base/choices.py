"""What a caller may choose. It needs no models, so that the command line starts without them."""

from pathlib import Path
from typing import Literal, NamedTuple, get_args

Severity = Literal["error", "warning", "info"]
UnitSystem = Literal["si", "us"]
Topic = Literal["cavitation", "duty", "range", "driver", "pressure", "piping", "specification"]

TOPICS: tuple[Topic, ...] = get_args(Topic)
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")  # worst first


class Choices(NamedTuple):
    """What the caller asked for; None leaves it to the configuration."""

    rulesets: tuple[str | Path, ...] = ()
    config: Path | None = None
    units: UnitSystem | None = None
    fail_on: Severity | None = None
    allow_incomplete: bool | None = None
    columns: tuple[str, ...] = ()  # each as HEADING=FIELD (UNIT)
