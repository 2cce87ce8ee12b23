"""Nominal pipe sizes, in DN and in inches."""

import re

from reviewer.base.problems import quote
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Quantity
from reviewer.units.table import find_unit

_SMALL = {6: 0.125, 8: 0.25, 10: 0.375, 15: 0.5, 20: 0.75, 25: 1, 32: 1.25, 40: 1.5, 50: 2, 65: 2.5, 80: 3, 90: 3.5}
NPS_OF_DN: dict[int, float] = _SMALL | {dn: dn / 25 for dn in (100, 125, *range(150, 3001, 50))}
_DN_OF_NPS = {nps: dn for dn, nps in NPS_OF_DN.items()}
_SURELY_MM = 14  # "50 NB" is DN50, but "8 NB" is more likely inches than DN8
_SIZE = re.compile(r"(dn|nps)?[ -]*(.*?) ?(nb)?")


def read_pipe_size(text: str) -> Quantity:
    """A nominal size as its DN number, in metres. Raises ValueError.

    >>> [read_pipe_size(size).value for size in ("DN 200", '8"', "NPS 8", "1-1/2 in")]
    [0.2, 0.2, 0.2, 0.04]
    """
    match = _SIZE.fullmatch(" ".join(text.lower().split())[:40])
    split = split_number(match[2]) if match else None
    if match and split:
        found = find_unit(split[1], (Kind.LENGTH,))
        unit = found[0].name if found else split[1]
        size = split[0].value
        if (match[1], unit) in {("nps", ""), ("nps", "in"), (None, "in")}:
            if size in _DN_OF_NPS:
                return Quantity(_DN_OF_NPS[size] / 1000, Kind.BORE, text)
        elif match[1] != "nps" and (unit == "mm" or (not unit and (match[1] or (match[3] and size > _SURELY_MM)))):
            if size in NPS_OF_DN:
                return Quantity(size / 1000, Kind.BORE, text)
        elif not unit:
            raise ValueError(f"{quote(text)} could be DN or inches.")
    raise ValueError(not_standard(text))


def not_standard(size: str) -> str:
    return f"{quote(size)} is not a standard pipe size; for any other pipe give inside_diameter, or an SDR as schedule."


def read_any_pipe_size(text: str) -> Quantity:
    """Or any figure in mm, as plastic pipe is sold.

    >>> read_any_pipe_size("315 mm").value
    0.315
    """
    split = split_number(text)
    if split and split[1].lower() == "mm" and 6 <= split[0].value <= 3500:
        return Quantity(split[0].value / 1000, Kind.BORE, text)
    return read_pipe_size(text)


def is_in_mm(size: str) -> bool:
    return size.strip().lower().endswith("mm") and not size.strip().lower().startswith("dn")


def write_pipe_size(dn: int, system: str) -> str:
    """
    >>> write_pipe_size(40, "si"), write_pipe_size(40, "us")
    ('DN40', '1.5 in')
    """
    return f"{NPS_OF_DN[dn]:g} in" if system == "us" else f"DN{dn}"
