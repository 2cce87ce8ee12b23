"""Assembles a tree from a parser's events, without recursion, and inside the size limits."""

from typing import Any, NamedTuple

from reviewer.base.problems import KeyPath, Place, Problem, dotted, quote, refusal
from reviewer.reading import limits
from reviewer.reading.tree import Map, Seq, Unquoted, check_size, fold, is_own_key

_NULLS = frozenset({"", "~", "null", "Null", "NULL"})
_LONGEST_FIGURE = 200


class _Anchored(NamedTuple):
    value: Any
    nodes: int
    height: int


class _Open:
    """A mapping or list whose end has not come yet."""

    def __init__(
        self, node: Map | Seq, path: KeyPath, line: int, anchor: str | None, inline: bool, own: bool, before: int
    ) -> None:
        self.node, self.path, self.line, self.anchor, self.inline = node, path, line, anchor, inline
        self.own = own  # under an x- key, where spellings are the user's business
        self.nodes_before, self.height = before, 1
        self.key: str | None = None
        self.key_line = 0
        self.seen: dict[str, int] = {}
        self.merges: list[Any] = []


class Builder:
    def __init__(self, file: str) -> None:
        self.file = file
        self.documents: list[tuple[Any, int]] = []
        self.problems: list[Problem] = []
        self._open: list[_Open] = []
        self._anchors: dict[str, _Anchored] = {}
        self._nodes = 0

    def start(self, node: Map | Seq, line: int, anchor: str | None = None, inline: bool = False) -> None:
        self._count(1, 1, line)
        path: KeyPath = ()
        own = False
        if self._open:
            parent = self._open[-1]
            path = (*parent.path, len(parent.node) if isinstance(parent.node, Seq) else parent.key or "")
            own = parent.own or is_own_key(parent.key or "")
        self._open.append(_Open(node, path, line, anchor, inline, own, self._nodes - 1))

    def end(self) -> None:
        done = self._open.pop()
        if done.merges:
            self._merge(done)
        if done.anchor:
            self._anchors[done.anchor] = _Anchored(done.node, self._nodes - done.nodes_before, done.height)
        self._add(done.node, done.line, done.height)

    def scalar(self, text: str, unquoted: bool, line: int, anchor: str | None = None) -> None:
        self._nodes += 1
        if self._nodes > limits.NODES:
            self._count(0, 0, line)
        value = Unquoted(text) if unquoted else text
        if anchor:
            self._anchors[anchor] = _Anchored(value, 1, 0)
        self._add(value, line, 0)

    def alias(self, anchor: str, line: int) -> None:
        if anchor not in self._anchors:
            message = f"{quote('*' + anchor)} refers to no finished anchor. Quote text that begins with *."
            raise refusal(Place(self.file, line), message)
        value, nodes, height = self._anchors[anchor]
        self._count(nodes, height, line)
        self._add(value, line, height)

    def note(self, path: KeyPath, line: int, message: str) -> None:
        if len(self.problems) < limits.PROBLEMS:
            # In the spelling that validation uses, so that one fault is not reported under two names.
            path = tuple(step if isinstance(step, int) or is_own_key(step) else fold(step) for step in path)
            self.problems.append(Problem(dotted(path), self.file, line, message))

    def _count(self, nodes: int, height: int, line: int) -> None:
        self._nodes += nodes
        if len(self._open) + height > limits.NESTING or self._nodes > limits.NODES:
            check_size(len(self._open) + height, self._nodes, Place(self.file, line))

    def _add(self, value: Any, line: int, height: int) -> None:
        parent = self._open[-1] if self._open else None
        if parent and isinstance(parent.node, Map) and parent.key is None:
            if not isinstance(value, str):
                raise refusal(Place(self.file, line), "A key must be a name. Quote text that begins with { or [.")
            parent.key, parent.key_line = value, line
            return
        if isinstance(value, Unquoted) and value in _NULLS:
            value = None
        if parent is None:
            self.documents.append((value, line))
            return
        if height >= parent.height:
            parent.height = height + 1
        if isinstance(parent.node, Seq):
            parent.node.put(value, line)
        else:
            self._add_pair(parent, parent.node, value)

    def _add_pair(self, parent: _Open, section: Map, value: Any) -> None:
        key, line, parent.key = parent.key or "", parent.key_line, None
        if key == "<<" and isinstance(key, Unquoted):
            parent.merges.extend(value if isinstance(value, Seq) else [value])
            return
        if value is None and parent.inline and self._split_at_comma(parent, section, key, line):
            return
        name = key if parent.own else fold(key)
        if name in parent.seen:
            lines = f"line {line}" if parent.seen[name] == line else f"lines {parent.seen[name]} and {line}"
            message = f"This key is given twice, on {lines}. Keep one."
            self.note((*parent.path, key), line, message)
        else:
            parent.seen[name] = line
            section.put(str(key), value, line)

    def _split_at_comma(self, parent: _Open, section: Map, rest: str, line: int) -> bool:
        """Inside braces YAML reads {flow: 1,5 m3/h} as a flow of 1 and a key "5 m3/h"."""
        key, start = next(reversed(section.items()), ("", None))
        if parent.own or not (rest[:1].isdigit() and isinstance(start, Unquoted) and start[-1:].isdigit()):
            return False
        whole = f"{start[:_LONGEST_FIGURE]},{rest}"
        message = f"Inside braces YAML splits {quote(whole)} at the comma. Quote it, or use a decimal point."
        self.note((*parent.path, key), line, message)
        section[key] = Unquoted(whole)
        return True

    def _merge(self, done: _Open) -> None:
        for source in done.merges:
            if not (isinstance(source, Map) and isinstance(done.node, Map)):
                raise refusal(Place(self.file, done.line), "<< can only merge a section, as in <<: *name.")
            for key, value in source.items():
                if fold(key) not in done.seen:
                    done.seen[fold(key)] = done.line
                    done.node.put(key, value, source.lines[key])
