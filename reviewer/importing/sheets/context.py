"""What the rest of a page says about a label: the lines that it wraps over, its section, and a figure's column."""

from reviewer.importing.sheets.items import items_in
from reviewer.importing.sheets.labels import (
    Words,
    component_in,
    is_link,
    listed,
    only_qualifies,
    section_word,
    words_in,
)
from reviewer.importing.sheets.phrases import Layout, Phrase
from reviewer.reading.page import Box

NO_VALUES = frozenset({""})
_NEIGHBOURS = 4  # lines above and below
_TALLEST_TABLE = 70


def has_figure(phrase: Phrase) -> bool:
    return any(item.kind == "figure" for item in items_in(phrase.text))


def has_digits(phrase: Phrase) -> bool:
    return any(map(str.isdecimal, phrase.text))


def is_value(phrase: Phrase) -> bool:
    """It holds figures and units, and no words."""
    return all(item.kind != "text" for item in items_in(phrase.text))


def figure_beside(phrase: Phrase, page: Layout) -> Phrase | None:
    for other in page.rightward(phrase):
        if items := [item for item in items_in(other.text) if item.kind in ("text", "figure")]:
            return other if items[0].kind == "figure" else None
    return None


def unwrapped(page: Layout) -> Layout:
    """With each label that runs over several lines as one phrase."""
    phrases, taken = [], set[Phrase]()
    for phrase in page.phrases:
        if phrase in taken:
            continue
        lines = [phrase]
        while len(lines) < 3 and (lower := page.continues(lines[-1])) and _wraps(lines[-1], lower, page):
            lines.append(lower)
        taken.update(lines)
        phrases.append(Phrase([word for line in lines for word in line.words]))
    return Layout(phrases, page.rules)


def _wraps(upper: Phrase, lower: Phrase, page: Layout) -> bool:
    first, second = upper.text, lower.text
    if first.endswith(":") or is_value(upper) or any(item.kind != "text" for item in items_in(first)[:-1]):
        return False
    if (
        has_figure(upper)
        or has_figure(lower)
        or first[0] == ":"
        or (figure_beside(upper, page) and figure_beside(lower, page))
    ):
        return False
    follows_figure = any(
        has_figure(one) and one.box.distance(lower.box) < 5 * one.size for one in page.leftward(lower)[:1]
    )
    if follows_figure and any(item.kind == "unit" for item in items_in(second)[:1]):
        return False
    if first.count("(") > first.count(")") or first.endswith(("/", ",", "-")) or is_link(first.rpartition(" ")[2]):
        return True
    if second[0] in "([" or is_link(second.partition(" ")[0]) or (second[0].islower() and first[0].isupper()):
        return True
    block = Phrase(upper.words + lower.words)
    beside = figure_beside(block, page)
    if beside and abs(beside.box.y - block.box.y) < 0.2 * upper.size:
        return True
    lone = lower if beside and beside.box.y < block.box.y else upper
    if beside and only_qualifies(words_in(lone.text)) and not page.leftward(lone):
        return True
    box, reach = block.box, 0.9 * upper.size
    is_cell = page.rules.down(box.top - reach, box.top + 1, box.left + 1) and page.rules.down(
        box.bottom - 1, box.bottom + reach, box.left + 1
    )
    return bool(is_cell and beside) and not section_word(first)


def section_of(label: Phrase, value: Box, page: Layout) -> Words:
    """The word that the nearest heading above adds."""
    for other in page.upward(label):
        if other.box.right > label.box.left - 3 * label.size and other.box.left < value.right and len(other.text) < 60:
            stands_out = other.is_bold > label.is_bold or other.size > 1.15 * label.size
            word = section_word(other.text) or (component_in(other.text) if stands_out else None)
            if (word or (stands_out and not has_figure(other))) and _is_alone(other, value, page):
                return frozenset([word] if word and word != "pump" else [])
    return frozenset()


def follows_a_component(label: Phrase, page: Layout) -> bool:
    """As "Manufacturer" does on the row after "Shaft seal"."""
    above: Phrase | None = label
    return any((above := above and page.next_to(above, -1, 1.5)) and component_in(above.text) for _ in range(2))


def _is_alone(heading: Phrase, value: Box, page: Layout) -> bool:
    """It has no value of its own, so is not a label."""
    beside = next(iter(page.rightward(heading)), None)
    return not beside or beside.box.left > value.right or bool(_column_word(beside)) or bool(section_word(beside.text))


def _column_word(phrase: Phrase) -> Words | None:
    items = [item for item in items_in(phrase.text) if item.kind != "unit"]
    words = words_in(items[0].text) if len(items) == 1 and len(phrase.text) < 30 else frozenset()
    words = frozenset({"actual"}) if words == {"vendor"} else words - {"operating"} or words
    return words if only_qualifies(words) else NO_VALUES if words and words <= listed("not_values") else None


def column_of(figure: Phrase, label: Phrase, page: Layout) -> Words | None:
    """What the heading of its column adds to a figure's label; NO_VALUES for a column of revisions or notes."""
    for other in page.upward(figure):
        if figure.box.top - other.box.bottom > _TALLEST_TABLE * figure.size:
            break
        if other.box.left > label.box.right and (word := _column_word(other)) and not figure_beside(other, page):
            row = [one for one in page.row_of(other) if one.box.left > label.box.right]
            if word is not NO_VALUES and sum(_column_word(one) not in (None, NO_VALUES) for one in row) < 2:
                continue
            in_cell = [one for one in row if not is_parted(one.box, figure.box, page)]
            heading = max(in_cell, key=lambda one: one.box.across(figure.box), default=None)
            if heading and (heading.box.across(figure.box) > -2.5 * figure.size or len(in_cell) == 1 < len(row)):
                return _column_word(heading)
        elif other.box.across(label.box) > 0 and section_word(other.text) and not page.rightward(other):
            break
    return None


def skips_a_column(label: Phrase, before: Phrase, value: Phrase, page: Layout) -> bool:
    """Whether the place for the value is blank, so that what follows is something else, such as a revision.

    The rows around it show where the values stand. If none is filled in, the borders do.
    """
    reach = _NEIGHBOURS * 1.5 * value.size
    near = page.within(label.box.top - reach, label.box.bottom + reach)
    others = (one for one in near if one.box.across(label.box) > 0 and one.box.down(label.box) <= 0)
    firsts = [first.box for one in others if (first := figure_beside(one, page)) and first.box.left > label.box.right]
    in_line = [box for box in firsts if box.across(value.box) > -value.size and not is_parted(box, value.box, page)]
    earlier = [
        box for box in firsts if box not in in_line and box.right < value.box.left and box.across(before.box) <= 0
    ]
    if in_line or earlier:
        return len(earlier) > len(in_line)
    walls = [rule.x for rule in page.rules.across(before.box.right, value.box.left, value.box.y)]
    return before is not label and bool(walls) and max(walls) - min(walls) > 3.5 * value.size


def is_parted(one: Box, other: Box, page: Layout) -> bool:
    """A border in the row of `other` runs between the two."""
    return bool(page.rules.across(min(one.x, other.x), max(one.x, other.x), other.y))


def is_struck(box: Box, page: Layout) -> bool:
    middle = page.rules.down(box.y - 0.2 * box.height, box.y + 0.25 * box.height, box.x)
    return any(0.8 * box.width < rule.width < box.width + 6 * box.height for rule in middle)
