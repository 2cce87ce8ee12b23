"""A phrase, taken apart into labels, figures and units."""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from reviewer.importing.sheets.labels import LONGEST_UNIT, is_link, unit_in

_DIGITS = r"(?:[1-9]\d{0,2}(?:[ '’]\d{3}(?![\d/]))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*|[.,]\d+)(?:e[-+]?\d+)?"
_INCHES = r"(?:\d+[ -])?\d{1,2}/(?:2|4|8|16)(?=[ ]?(?:[\"″”]|in))|(?:\d+[ ]?)?[¼½¾]"
# A bound, a range or a sum is kept whole, so that no part of it is read as the figure.
_BOUND = r"(?:[<>≤≥~≈±]=?|less[ ]than|approx\.?|ca\.)[ ]?"
_AND_MORE = r"[ ]?(?:[-–+~±x×…]|\.\.+|to)[ ]?[-−]?\d+(?:[.,]\d+)*"
_FIGURE = rf"(?:{_BOUND})?(?:DN[ ]?|Ø[ ]?)?(?:{_INCHES}|[-−+]?{_DIGITS})(?:{_AND_MORE})*"
_NOTE = r"[(\[](?:notes?[ ]?)?\d{1,2}(?:[ ]?[,.][ ]?\d{1,2})*[a-z]?[)\]]|\*+|†|[¹²³⁴-⁹⁽⁾]+"
_CLAUSE = r"\d+(?:\.\d{1,2}){2,}(?![\d.])"
_PARTS = re.compile(
    rf"""(?P<note>{_NOTE}|{_CLAUSE})
    |(?P<blank>_{{2,}}|\.{{3,}}|…+|(?:\.\ ){{3,}})
    |(?P<bracket>\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])
    |(?P<colon>[:=])
    |(?P<word>npsh\S*\ 3\ ?%|npsh\ 3(?![.,\d]|\ ?(?:m|ft)\b)|1/min|api\ 610)
    |(?P<figure>{_FIGURE})
    |(?P<other>[^\s:=(\[_*†]+?(?=\.{{3}}|[\s:=(\[_*†…]|$)|\S)""",
    re.VERBOSE | re.IGNORECASE,
)
_UNIT_END = re.compile(r"(?<=\S)(?=[\s:=(\[*;_]|/\s?\d|[,.]\s|$)")


class Item(NamedTuple):
    kind: Literal["text", "figure", "unit", "slash", "colon", "blank"]
    text: str
    start: int
    end: int
    unit: str = ""  # of a figure or a unit


@lru_cache(maxsize=4096)
def items_in(text: str) -> tuple[Item, ...]:
    """
    >>> [item[:2] for item in items_in("NPSH required / margin (6.1.8) : 24.34 / 2.00 ft")]
    [('text', 'NPSH required / margin'), ('colon', ':'), ('figure', '24.34'), ('slash', '/'), ('figure', '2.00')]
    """
    items: list[Item] = []
    at = 0
    while match := _PARTS.search(text, at):
        kind, (start, at), part = match.lastgroup, match.span(), match[0]
        last = items[-1] if items else Item("blank", "", 0, 0)
        is_in_label = last.kind == "text" and is_link(last.text.rpartition(" ")[2]) and not unit_in(last.text)
        if kind == "figure" and not is_in_label:
            unit, end = _unit_at(text, at)
            if unit or not re.match(r"[^\W¹²³⁴-⁹_]|-\w", text[at : at + 2]):
                items.append(Item("figure", part.strip(), start, at := end, unit))
                continue
            at += len(re.split(r"[\s:=]", text[at:])[0])  # a code, such as 35WX
        if kind == "colon" or kind == "blank":
            items.append(Item("colon" if kind == "colon" else "blank", part, start, at))
        elif kind == "bracket" and (unit := unit_in(part) or "") and not _ends_in_unit(last, part):
            items.append(Item("unit", part, start, at, unit))
        elif part[0] == "/" and last.kind == "figure" and re.match(r"/ ?[-−]?[\d.]", text[start:]):
            items.append(Item("slash", "/", start, at := start + 1))
        elif kind != "note" and last.kind == "text":
            items[-1] = last._replace(text=f"{last.text}{' ' * (start > last.end)}{text[start:at]}", end=at)
        elif kind != "note":
            items.append(Item("text", text[start:at], start, at))
    return tuple(
        item._replace(kind="unit", unit=unit) if item.kind == "text" and (unit := _lone_unit(item.text)) else item
        for item in items
    )


def _lone_unit(text: str) -> str:
    return "" if text in ("RPM", "BHP", "SG", "S.G.") else unit_in(text) or ""  # in capitals, these are labels too


def _ends_in_unit(last: Item, bracket: str) -> bool:
    """As in bar (g), where the bracket is a part of the unit."""
    return (
        last.kind == "text"
        and len(bracket) < 7
        and bool(unit_in(f"{(word := last.text.rpartition(' ')[2])} {bracket}") and unit_in(word))
    )


def _unit_at(text: str, at: int) -> tuple[str, int]:
    """The longest unit that starts here, and where it ends."""
    ends = [found.start() for found in _UNIT_END.finditer(text, at + 1) if found.start() <= at + LONGEST_UNIT]
    return next(((unit, end) for end in reversed(ends) if (unit := unit_in(text[at:end].lstrip("_ ")))), ("", at))


def without_unit(label: str) -> tuple[str, str]:
    """
    >>> without_unit("Vapour pressure, bar a"), without_unit("Flow")
    (('Vapour pressure', 'bar a'), ('Flow', ''))
    """
    for gap in list(re.finditer(r"[\s,/]+", label))[-4:]:
        if unit := unit_in(label[gap.end() :]):
            return label[: gap.start()].strip(" -"), unit
    return label, ""
