"""The figures, or the words, that answer a label: beside it, or else under it."""

import re
from itertools import takewhile
from typing import NamedTuple

from reviewer.importing.sheets import context
from reviewer.importing.sheets.items import items_in
from reviewer.importing.sheets.labels import only_qualifies, section_word, unit_in, words_in
from reviewer.importing.sheets.phrases import Phrase
from reviewer.importing.sheets.spot import Part, Spot, parts_of
from reviewer.reading.page import Box, union

_DASHES = ("-", "–", "—", "--")


class Value(NamedTuple):
    text: str
    unit: str
    box: Box
    phrase: Phrase
    doubt: str = ""
    remark: str = ""  # words that follow it, and may change what it is
    has_own_unit: bool = False


def figures_beside(spot: Spot) -> list[list[Value]]:
    """Up to the next label. Figures with a slash between them are one group."""
    run: list[Part] = []
    for part in spot.after:
        if part.is_text and not (part.item.text in _DASHES and all(one.item.kind == "colon" for one in run)):
            break
        run.append(part)
    groups = _grouped(spot, run, spot.after[len(run) :])
    return [[value._replace(doubt=value.doubt or _out_of_place(spot, value, run)) for value in one] for one in groups]


def figures_under(spot: Spot) -> list[list[Value]]:
    under = _phrases_under(spot)
    if not under or not context.is_value(under[0]) or under[0].text.startswith(":"):
        return []
    beside = spot.page.rightward(under[0])[:1]
    unit = [one for one in beside if unit_in(one.text) and one.box.left < spot.phrase.box.right + one.size]
    own = [part for part in spot.after if part.phrase is spot.phrase]
    return _grouped(spot, [*own, *parts_of(under[0], *unit, *under[1:])], [])


def _grouped(spot: Spot, run: list[Part], rest: list[Part]) -> list[list[Value]]:
    groups: list[list[Value]] = []
    units_lead = next((part.item.kind for part in run if part.item.kind in ("figure", "unit")), "") == "unit"
    before = spot.unit
    for index, part in enumerate(run):
        if part.item.kind == "unit" and units_lead:
            before = part.item.unit
        elif part.item.kind == "figure":
            later = (one.item.unit for one in run[index:] if one.phrase is part.phrase or not before)
            after = next(filter(None, later), "")
            doubt = (
                f"its unit could be {before} or {after}"
                if before and after and words_in(before) != words_in(after)
                else ""
            )
            value = Value(part.item.text, after or before or _closing_unit(spot, rest), part.box, part.phrase, doubt)
            value = value._replace(has_own_unit=bool(part.item.unit))
            if index and run[index - 1].item.kind == "slash":
                groups[-1].append(value)
            else:
                groups.append([value])
    if groups and rest and rest[0].phrase is groups[-1][-1].phrase and (remark := _remark(spot, rest)):
        groups[-1] = [value._replace(remark=remark) for value in groups[-1]]
    return groups


def _wrapped_unit(spot: Spot, part: Part) -> str:
    more = spot.page.continues(part.phrase)
    return (more and unit_in(f"{part.item.text} {more.text}")) or ""


def _closing_unit(spot: Spot, rest: list[Part]) -> str:
    """One that ends a row such as "rated 234 max. 250 (mm)", or that runs over two lines."""
    row = takewhile(lambda part: not part.is_text or only_qualifies(words_in(part.item.text)), rest)
    return (_wrapped_unit(spot, rest[0]) if rest else "") or next(filter(None, (part.item.unit for part in row)), "")


def _remark(spot: Spot, rest: list[Part]) -> str:
    said = rest[0].item.text
    if bracket := re.match(r"[(\[][^)\]]*[)\]]", said):
        is_same_again = [item.kind for item in items_in(bracket[0][1:-1])] == ["figure"]
        return "" if is_same_again else bracket[0]
    is_label = (rest[1:] and not rest[1].is_text) or spot.labels.meaning(words_in(said))
    is_next_label = is_label and not (said[0].islower() and spot.text[0].isupper())
    return "" if is_next_label or not re.search(r"\w", said) or _wrapped_unit(spot, rest[0]) else said


def _out_of_place(spot: Spot, value: Value, run: list[Part]) -> str:
    """A bare figure further along a row may be a revision, or the number of a row."""
    if re.match(r"0\d", value.text):
        return "it looks like a revision number"
    index = next(index for index, part in enumerate(run) if part.phrase is value.phrase)
    onward = [part for part in run[index:] if part.phrase is value.phrase or part.item.kind != "figure"]
    if value.phrase is spot.phrase or any(part.item.unit for part in onward):
        return ""
    if context.column_of(value.phrase, spot.phrase, spot.page):
        return ""
    if any(part.item.kind == "figure" for part in run[:index]):
        return ""  # it is a rival to the figure before it
    before = run[index - 1].phrase if index else spot.phrase
    return "a blank cell stands before it" * context.skips_a_column(spot.phrase, before, value.phrase, spot.page)


def _phrases_under(spot: Spot) -> list[Phrase]:
    """The first, and any further values under that."""
    if spot.before or any(
        part.phrase is spot.phrase and part.item.kind not in ("unit", "colon") for part in spot.after
    ):
        return []
    under, found = spot.page.next_to(spot.phrase, 1, 2), list[Phrase]()
    for other in spot.page.leftward(under)[:1] if under else ():
        above = spot.page.next_to(other, -1, 3)
        is_headed_too = above and above.box.down(spot.phrase.box) > -2 * spot.phrase.size and context.has_digits(other)
        if not context.is_value(other) and (spot.is_label(other) or not is_headed_too):
            return []  # it is that one's value
    while under and len(found) < 4 and (not found or context.is_value(under)):
        found.append(under)
        under = spot.page.next_to(under, 1, 2)
    return found


def words_for(spot: Spot) -> Value | None:
    """For a label that asks for a name, or whose figure is given in words."""
    first = next((part for part in spot.after if part.item.kind != "colon" and not unit_in(part.phrase.text)), None)
    if first and first.item.kind == "unit" and first.phrase is spot.phrase:
        first = next((part for part in spot.after if part.item.kind not in ("colon", "unit")), None)
    if not (first and first.item.kind != "blank" and _answers(spot, first)):
        under = _phrases_under(spot)[:1]
        first = next(iter(parts_of(*under)), None) if under and _is_in_table(spot, under[0]) else None
    if not first:
        return None
    phrase = first.phrase
    text, box = phrase.text[first.item.start :].strip("_ "), phrase.box_of(first.item.start, len(phrase.text))
    if ":" in text:  # there is no telling where the next label starts
        return Value(text, "", box, phrase, "another label runs into it")
    if phrase is not spot.phrase and (more := _second_line(spot, phrase)):
        text, box = f"{text} {more.text}", union([box, more.box])
    return Value(text, "", box, phrase)


def _answers(spot: Spot, part: Part) -> bool:
    """It is not the next label, nor the next heading of a table."""
    phrase, page = part.phrase, spot.page
    colons = [one for one in spot.after[: spot.after.index(part)] if one.item.kind == "colon"]
    if phrase is spot.phrase or any(one.phrase is phrase for one in colons):
        return bool(colons)
    is_label = spot.is_label(phrase) and not (context.has_digits(phrase) and ":" not in phrase.text)
    is_label = is_label or any(one.text.startswith(":") for one in page.rightward(phrase)[:1])
    if not context.has_digits(phrase):
        is_heading = section_word(phrase.text) or (phrase.is_bold and spot.phrase.is_bold and not colons)
        is_label = is_label or bool(is_heading or context.figure_beside(phrase, page))
    before = [spot.part, *spot.after][spot.after.index(part)].phrase
    return not is_label and not context.skips_a_column(spot.phrase, before, phrase, page)


def _is_in_table(spot: Spot, under: Phrase) -> bool:
    """A row of labels, over a row of values."""
    headings, values = spot.page.row_of(spot.phrase), spot.page.row_of(under)
    return (
        sum(map(spot.is_label, headings)) > 1
        and not any(map(context.has_figure, headings))
        and any(map(context.has_digits, values))
        and not any(spot.is_label(one) and not context.has_digits(one) for one in values)
        and not any(one.text.startswith(":") for one in (*headings, *values))
    )


def _second_line(spot: Spot, value: Phrase) -> Phrase | None:
    more = spot.page.continues(value)
    left = spot.page.leftward(more)[:1] if more else []
    has_label = any(one is not spot.phrase and one.box.right > spot.phrase.box.left for one in left)
    return None if not more or has_label or spot.is_label(more) or value.box.top > spot.phrase.box.y else more
