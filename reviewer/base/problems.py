"""Faults in what a user wrote, and where they are."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

KeyPath = tuple[str | int, ...]


class Place(NamedTuple):
    file: str
    line: int | None = None
    cell: str | None = None  # as Sheet!B7, or B7 in a CSV list

    def __str__(self) -> str:
        if self.cell:
            return f"{self.file}:{self.cell}"
        return self.file if self.line is None else f"{self.file}:{self.line}"


@dataclass(frozen=True)
class Problem:
    """One reason why a file cannot be used, or one warning about how it was read."""

    path: str
    """The field, as a dotted path; empty for the file as a whole."""
    file: str
    """The file that holds the fault."""
    line: int | None
    """Its line, counted from 1."""
    message: str
    """The cause, and how to put it right."""
    cell: str | None = None
    """In a table, the cell: as Sheet!B7, or B7 in a CSV list."""

    @property
    def place(self) -> Place:
        return Place(self.file, self.line, self.cell)

    @property
    def cause(self) -> str:
        """The field and the message, for where the place is shown beside them."""
        return ": ".join(filter(None, (self.path, self.message.removeprefix(f"Cell {self.cell}: "))))

    def __str__(self) -> str:
        return ": ".join(part for part in (str(Place(self.file, self.line)), self.path, self.message) if part)


class InputError(Exception):
    """A file, a ruleset or a call that cannot be used; `problems` says why."""

    def __init__(self, *problems: Problem, to_paste: tuple[str, ...] = ()) -> None:
        super().__init__(*problems)
        self.problems, self.to_paste = problems, to_paste  # lines that the user can start from

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def problem_at(place: Place, message: str, path: str = "") -> Problem:
    return Problem(path, place.file, place.line, f"Cell {place.cell}: {message}" if place.cell else message, place.cell)


def refusal(place: Place, message: str, path: str = "") -> InputError:
    return InputError(problem_at(place, message, path))


def unexpected(error: Exception, file: str) -> InputError:
    """A fault of ours as a message. Developers set PUMP_REVIEW_TRACEBACK to see where it came from."""
    if isinstance(error, OSError) and error.strerror:  # the system's, such as a full disk
        return refusal(Place(str(error.filename or file)), f"A file cannot be read or written: {error.strerror}.")
    if os.environ.get("PUMP_REVIEW_TRACEBACK"):
        raise error
    cause = shorten(f"{type(error).__name__}: {error}", 200)
    return refusal(Place(file), f"pump-review itself failed ({cause}). Please report this, with the input.")


def dotted(path: KeyPath) -> str:
    return ".".join(shorten(str(step)) for step in path)


def undotted(path: str) -> KeyPath:
    return tuple(int(step) if step.isdecimal() and len(step) < 10 else step for step in path.split("."))


def shorten(text: str, length: int = 60) -> str:
    return text if len(text) <= length else text[:length] + "…"


def quote(value: object) -> str:
    return f"'{shorten(str(value))}'"


def suggestion(word: str, choices: Iterable[str], cutoff: float = 0.6) -> str:
    """A sentence that names the nearest choices, with a leading space; empty if none is near.

    >>> suggestion("npsh_r", ["npshr", "speed"]), suggestion("npsah", ["npshr", "npsha", "speed"])
    (" Did you mean 'npshr'?", " Did you mean 'npsha' or 'npshr'?")
    """
    from difflib import SequenceMatcher, get_close_matches

    word = shorten(word).lower()
    by_lower = {choice.lower(): choice for choice in choices}
    swapped = [choice for choice in by_lower if sorted(choice) == sorted(word)]
    close = {one: SequenceMatcher(None, one, word).ratio() for one in get_close_matches(word, by_lower, 6, cutoff)}
    # Where two are about as near, naming one would be a guess, and could turn a rule into one that cannot fail.
    near = swapped + sorted(
        (one for one in close if close[one] > max(close.values()) - 0.05), key=lambda one: (-close[one], one)
    )
    near = near or [choice for choice in by_lower if len(word) > 3 and word in choice][:3]
    names = [f"'{by_lower[choice]}'" for choice in dict.fromkeys(near)]
    return f" Did you mean {' or '.join(filter(None, (', '.join(names[:-1]), names[-1])))}?" if names else ""
