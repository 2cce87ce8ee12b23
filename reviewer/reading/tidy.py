"""Rewrites a tree in the one spelling that the models and the JSON Schemas know."""

import re
from typing import Any

from reviewer.reading.sections import ANYTHING, Section, Shape, fields_of, spellings_of
from reviewer.reading.tree import Map, Seq, Tree, Unquoted, fold, is_own_key
from reviewer.units.quantity import Quantity, is_placeholder

_TRUTH = dict.fromkeys(("true", "yes", "y", "on"), True) | dict.fromkeys(("false", "no", "n", "off"), False)
_WHOLE = re.compile(r"[+-]?[0-9]{1,15}(\.0)?")
_JSON_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,30})?([eE][+-]?[0-9]{1,2})?")


def tidy(tree: Tree, section: type[Section], own_keys: bool = False) -> Tree:
    """The user's `x-` keys are left out unless `own_keys`. What is wrong is left for validation to find."""
    return tree._replace(root=_tidy(tree.root, Shape(section=section), own_keys))


def _tidy(value: Any, shape: Shape, own_keys: bool) -> Any:
    if shape.scalar is Any:
        return value
    if isinstance(value, Map):
        return _tidy_map(value, shape, own_keys)
    if isinstance(value, Seq):
        items = Seq()
        for item, line in zip(value, value.lines, strict=True):
            items.put(_tidy(item, shape.item or ANYTHING, own_keys), line)
        return items
    if isinstance(value, str):
        value = tidy_scalar(value, shape)
    if value is None and not shape.optional:
        return Map() if shape.section or shape.entry else Seq() if shape.item else None
    return value


def _tidy_map(node: Map, shape: Shape, own_keys: bool) -> Map:
    section = Map()
    fields = fields_of(shape.section) if shape.section else {}
    for key, value in node.items():
        name = key
        if key not in fields:
            if shape.section and is_own_key(key) and not own_keys:
                continue
            # A second spelling must not replace the first.
            name = folded if (folded := fold(key)) in fields and folded not in node and folded not in section else key
        section.put(name, _tidy(value, fields.get(name) or shape.entry or ANYTHING, own_keys), node.lines[key])
    return section


def tidy_scalar(text: str, shape: Shape) -> Any:
    """Text as the type that its field takes; as it was, if it is not of that type."""
    if shape.scalar is Quantity and text[-1:].isalpha() and text[:1].isdigit():  # a figure and its unit, as most are
        return str(text)
    if shape.scalar is str and not shape.item:
        return str(text).replace("\u00a0", " ").strip()
    # "TBD" for a flag or a count stays, and is refused: its default could pass a pump.
    if shape.scalar is bool:
        return _TRUTH.get(text.strip().lower(), str(text))
    if shape.scalar is int:
        return int(float(text)) if _WHOLE.fullmatch(text.strip()) else str(text)
    if shape.optional and is_placeholder(text) and shape.scalar in (None, Quantity, str):
        return None
    if shape.choices:
        return spellings_of(shape.choices).get(fold(text), str(text))
    if isinstance(text, Unquoted) and shape.scalar in (None, Quantity):
        if _JSON_NUMBER.fullmatch(text):
            return int(text) if text.lstrip("-").isdigit() else float(text)
        if shape.scalar is None and text.lower() in ("true", "false"):
            return text.lower() == "true"
    return str(text)
