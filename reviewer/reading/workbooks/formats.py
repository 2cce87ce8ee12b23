"""A number as its cell's format shows it: with its unit, but with every digit."""

import operator
import re
from functools import lru_cache
from typing import NamedTuple

from reviewer.reading.table import Stored
from reviewer.units.numbers import exact_figure

_SECTION = re.compile(r'(?:"[^"]*"|\\.|[^;])*')
_CONDITION = re.compile(r"\[([<>=]{1,2})(-?[0-9.]+)\]")
_TOKEN = re.compile(
    r'(?P<digits>(?i:general)|E[+-]|[0-9#?.,@])|"(?P<text>[^"]*)"|\\(?P<sign>.)|[_*].|\[[^]]*\]|(?P<bare>.)'
)
_HOLDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}


class _Format(NamedTuple):
    before: str
    after: str
    scale: float
    width: int  # to which a code such as 0100 is filled with zeros


def shown(value: float, number_format: str) -> str:
    """
    >>> shown(12, '0.0" ft"'), shown(0.615, "0.0%"), shown(200, '"DN"0'), shown(12500, '0.0, "t/h"'), shown(3, ";;;")
    ('12 ft', '61.5 %', 'DN200', '12.5 t/h', '')
    """
    form = _parse(_section_for(value, number_format or "General"))
    if form is None:
        return ""
    figure = exact_figure(value * form.scale).zfill(form.width)
    return Stored(f"{form.before}{figure} {form.after}".strip())


def _section_for(value: float, number_format: str) -> str:
    """The first, unless it has a condition. The others only dress up a minus sign or a zero."""
    section = ""
    while number_format:
        section = match[0] if (match := _SECTION.match(number_format)) else ""
        if not (condition := _CONDITION.search(section)) or _HOLDS[condition[1]](value, float(condition[2])):
            break
        number_format = number_format[len(section) + 1 :]
    return section


@lru_cache(maxsize=256)
def _parse(section: str) -> _Format | None:
    """None if it shows nothing."""
    before = after = digits = ""
    scale = 1.0
    for token in _TOKEN.finditer(section):
        text = token["text"] or token["sign"] or token["bare"] or ""
        if token["digits"]:
            digits, after = digits + token[0], ""
        elif digits:
            after += text
        else:
            before += text
        scale *= 100 if token["bare"] == "%" else 1
    if not (digits or before.strip()):
        return None
    scale /= 1000 ** (len(digits) - len(digits.rstrip(",")))
    # Signs such as $, ° and brackets do not change what the figure means.
    before, after = (text if re.search(r"[^\W\d]|[%>≥<≤\"']", text) else "" for text in (before, after))
    return _Format(before, after.strip(), scale, len(digits) if set(digits) == {"0"} else 0)
