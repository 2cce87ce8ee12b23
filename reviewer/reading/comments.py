"""A YAML file's comments, kept inside its data so that they move with their values; and such data as YAML again."""

from bisect import bisect_left
from collections.abc import Iterator
from typing import Any

import yaml

from reviewer.base.text import printable
from reviewer.reading.parse import prepared
from reviewer.reading.tree import Map, Seq

# In a mapping: for each key, the comment lines above it and the comment after it.
COMMENTS = "#comments"
_SELF, _END = "#self", "#end"  # for an item of a list, and for the end of the file
_COLUMN = 44


def _comments_in(text: str) -> Iterator[tuple[int, bool, str]]:
    """Each with its line, and whether it has that line to itself."""
    text, at = prepared(text), 0
    for token in yaml.scan(text, yaml.SafeLoader):
        gap = text[at : token.start_mark.index]
        line = text.count("\n", 0, at) + 1 if "#" in gap else 0
        for offset, part in enumerate(gap.split("\n")):
            if "#" in part:
                yield line + offset, bool(offset) or not at or text[at - 1] == "\n", part.partition("#")[2].strip()
        at = max(at, token.end_mark.index)


def _entries(node: Any) -> Iterator[tuple[int, Map, str]]:
    if isinstance(node, Map):
        for key, value in node.items():
            yield from [(line, node, key)] if isinstance(line := node.lines[key], int) else ()
            yield from _entries(value)
    elif isinstance(node, Seq):
        for item, line in zip(node, node.lines, strict=True):
            yield from [(line, item, _SELF)] if isinstance(item, Map) and isinstance(line, int) else ()
            yield from _entries(item)


def keep_comments(root: Map, text: str) -> None:
    """`root` was parsed from `text`."""
    entries = sorted(_entries(root), key=lambda entry: entry[0])
    for line, is_alone, comment in _comments_in(text):
        index = bisect_left(entries, line, key=lambda entry: entry[0])
        at, node, key = entries[index] if index < len(entries) else (0, root, _END)
        above, _ = own = node.setdefault(COMMENTS, {}).setdefault(key, [[], ""])
        if is_alone or at != line:
            above.append(comment)
        else:
            own[1] = comment


def comment(node: dict[str, Any], key: str | None, after: str = "", above: list[str] | None = None) -> None:
    """With no key, at the end of the file."""
    node.setdefault(COMMENTS, {})[key or _END] = [above or [], after]


def _scalar(value: Any) -> str:
    if value is None:
        return "null"
    for style in (None, '"'):
        text: str = yaml.safe_dump(
            [value], allow_unicode=True, default_flow_style=True, default_style=style, width=2**30
        )
        if text.count("\n") == 1:
            break
    return text.strip()[1:-1]


def _inline(node: Any) -> str:
    if isinstance(node, dict):
        return "{" + ", ".join(f"{_scalar(key)}: {_inline(one)}" for key, one in node.items() if key != COMMENTS) + "}"
    return f"[{', '.join(map(_inline, node))}]" if isinstance(node, list) else _scalar(node)


def _notes(node: dict[str, Any]) -> dict[str, tuple[list[str], str]]:
    return {
        key: ([f"# {printable(line)}".rstrip() for line in above], printable(after))
        for key, (above, after) in node.get(COMMENTS, {}).items()
    }


def _with(line: str, after: str) -> str:
    return f"{line:{_COLUMN}}  # {after}" if after else line


def _lines(node: dict[str, Any]) -> Iterator[str]:
    notes = _notes(node)
    for key, value in node.items():
        if key == COMMENTS:
            continue
        above, after = notes.pop(key, ([], ""))
        yield from above
        if isinstance(value, dict) and list(value) == [COMMENTS]:  # its values have been deleted
            yield from [f"# {key}: {after}"] if after else ()
            yield from _lines(value)
        elif isinstance(value, dict) and value:
            yield _with(f"{_scalar(key)}:", after)
            yield from (f"  {line}" for line in _lines(value))
        elif isinstance(value, list) and value and all(isinstance(item, dict) for item in value):
            yield _with(f"{_scalar(key)}:", after)
            yield from (f"  {line}" for item in value for line in _item(item))
        else:
            yield _with(f"{_scalar(key)}: {_inline(value)}", after)
    for key, (above, after) in notes.items():
        if key != _SELF:
            yield from [""] * (key == _END) + above + [f"# {key}: {after}"] * bool(after)


def _item(item: dict[str, Any]) -> Iterator[str]:
    notes, values = _notes(item), {key: value for key, value in item.items() if key != COMMENTS}
    above, after = notes.pop(_SELF, ([], ""))
    yield from above
    if notes or any(isinstance(value, dict | list) for value in values.values()):
        lines = list(_lines(item))
        first = next((index for index, line in enumerate(lines) if line and not line.startswith("#")), None)
        yield from [f"# {after}"] * bool(after) + ["- {}"] * (first is None)
        yield from (f"- {line}" if index == first else f"  {line}" for index, line in enumerate(lines))
    else:
        yield _with(f"- {_inline(values)}", after)


def as_yaml(data: dict[str, Any]) -> str:
    """
    >>> print(as_yaml({"tag": "0100", "line": [{"type": "pipe"}], COMMENTS: {"tag": [["Why"], ""]}}), end="")
    # Why
    tag: '0100'
    line:
      - {type: pipe}
    """
    return "".join(f"{line}\n" for line in _lines(data))
