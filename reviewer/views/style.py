"""How a report is to look. The command line reads this before it needs any model."""

from typing import NamedTuple

# Past this many pumps a report is a list to scan, and solving for remedies would be most of the wait.
FEW = 20


class Style(NamedTuple):
    verbose: bool = False
    colour: bool = False
    width: int | None = None  # of the terminal; elsewhere lines are not broken
    files: int = 1  # in the run; each row of a list counts as one
