"""What the user says that a list's columns hold: by --map, or under options.columns."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from reviewer.base.problems import KeyPath, Place, dotted, quote, refusal, suggestion
from reviewer.importing.fields import all_fields, field_at, is_unit, takes_unit, unit_fault
from reviewer.reading.headings import bare_unit, plain_name

FLAG = Place("--map")
TO_FILL = "?"
_FIELD_AND_UNIT = re.compile(r"\s*([^\s(\[]*)\s*(.*?)\s*", re.DOTALL)


class Meaning(NamedTuple):
    heading: str  # as typed
    path: KeyPath | None  # None where the heading itself names the field
    unit: str
    place: Place  # where it was said


Mapped = Mapping[str, Meaning]  # by the heading's plain name


def mapping_of(configured: Iterable[tuple[str, str, Place]], flags: Iterable[str]) -> Mapped:
    """A flag replaces what the configuration says of its heading or of its field. Raises InputError."""
    flagged = _by_heading(_meaning(*flag.rpartition("=")[::2], FLAG) for flag in flags)
    kept = _by_heading(_meaning(*one) for one in configured)
    for name, meaning in flagged.items():
        if meaning.path is None and name in kept:
            flagged[name] = meaning._replace(path=kept[name].path)
    taken = {meaning.path for meaning in flagged.values() if meaning.path}
    return {name: meaning for name, meaning in kept.items() if meaning.path not in taken} | flagged


def _by_heading(meanings: Iterable[Meaning]) -> dict[str, Meaning]:
    found: dict[str, Meaning] = {}
    for meaning in meanings:
        if found.setdefault(key_of(meaning.heading), meaning)[1:3] != meaning[1:3]:
            raise refusal(meaning.place, f"{quote(meaning.heading)} is mapped twice.")
    return found


def key_of(heading: str) -> str:
    return plain_name(heading) or heading.strip()  # a heading such as # has no letters


def _meaning(heading: str, text: str, place: Place) -> Meaning:
    field, unit = match.groups() if (match := _FIELD_AND_UNIT.fullmatch(text)) else ("", "")
    path, unit, heading = field_at(field) if field else None, bare_unit(unit), heading.strip()
    if not heading or not (field or unit):
        cause = "Write HEADING=FIELD, with any unit, as in 'Q=duty.rated_flow (m3/h)' or 'NPSHA=(m)'."
    elif field and not path:
        cause = f"{quote(field)} is not a datasheet field.{suggestion(field, all_fields())}"
    elif unit == TO_FILL:
        cause = f"Put the unit of {quote(heading)} in place of the {TO_FILL}."
    elif unit and path and not takes_unit(path):
        cause = f"{dotted(path)} takes no unit."
    elif unit and (path or not is_unit(unit)):
        cause = unit_fault(path, unit) if path else f"{quote(unit)} is not a known unit."
    else:
        cause = ""
    if cause:
        raise refusal(place, cause)
    return Meaning(heading, path, unit, place)
