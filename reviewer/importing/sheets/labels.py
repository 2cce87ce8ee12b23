"""What a label means, by labels.yaml and by a project's own labels."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from reviewer.base.problems import InputError, quote, suggestion
from reviewer.reading.tree import Tree
from reviewer.units.kinds import Kind
from reviewer.units.table import find_unit

Words = frozenset[str]
_UNIT_KINDS = tuple(kind for kind in Kind if kind not in (Kind.DIAMETERS, Kind.NUMBER))
LONGEST_UNIT = 24


class Meaning(NamedTuple):
    key: str  # a field, or one of the open keys of labels.yaml
    rank: int


def _plain(text: str) -> str:
    """
    >>> _plain("N.P.S.H. (Presión, máx.)")
    'npsh presion max'
    """
    letters = "".join(one for one in unicodedata.normalize("NFKD", text.lower()) if not unicodedata.combining(one))
    letters = re.sub(r"\b(\w)\. ?(?=\w\b)", r"\1", letters)
    return " ".join(re.findall(r"[^\W_]+(?: ?%)?|@", letters)).replace(" %", "%")


@cache
def _data() -> dict[str, Any]:
    data: dict[str, Any] = yaml.safe_load(Path(__file__).with_name("labels.yaml").read_text(encoding="utf-8"))
    return data


@cache
def listed(name: str) -> Words:
    return frozenset(map(_plain, _data()[name]))


@cache
def _synonyms() -> tuple[re.Pattern[str], dict[str, str]]:
    same = {_plain(word): key for key, words in _data()["words"].items() for word in words}
    return re.compile(rf"(?<!\S)(?:{'|'.join(sorted(same, key=len, reverse=True))})(?!\S)"), same


def words_in(text: str) -> Words:
    """
    >>> sorted(words_in("NPSHR at Rated Capacity"))
    ['flow', 'npsh', 'rated', 'required']
    """
    pattern, same = _synonyms()
    return frozenset(pattern.sub(lambda word: same[word[0]], _plain(text)).split()) - listed("links")


def is_link(word: str) -> bool:
    return _plain(word) in listed("links")


def only_qualifies(words: Words) -> bool:
    return bool(words) and words <= listed("qualifiers")


@cache
def _sections() -> dict[Words, str]:
    return {words_in(heading): word for word, headings in _data()["sections"].items() for heading in headings}


def section_word(heading: str) -> str | None:
    return _sections().get(frozenset(word for word in words_in(heading) if not word.isdecimal()))


def component_in(text: str) -> str | None:
    """The section's word, if the text names a part that is not the pump."""
    words = words_in(text)
    named = (word for word, names in _data()["components"].items() if not words.isdisjoint(names))
    return next(named, None) if words.isdisjoint({"pump", "power"}) else None


def plotted(text: str) -> set[str]:
    """The quantities that a text on a plot names."""
    words = words_in(text)
    return {quantity for quantity, names in _data()["plots"].items() if not words.isdisjoint(names)}


@cache
def _unit_names() -> dict[str, str]:
    return {_plain(spelling): unit for unit, spellings in _data()["units"].items() for spelling in spellings}


def unit_in(text: str) -> str | None:
    """As a datasheet writes it, if the whole text is a unit.

    >>> unit_in("[m³/h]"), unit_in("(Mts.)"), unit_in("bar (g)"), unit_in("Head")
    ('m³/h', 'm', 'bar (g)', None)
    """
    text = text.strip(" ,;")
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text
    if not 0 < len(text) <= LONGEST_UNIT or text.count("(") != text.count(")") or not text.strip(".-_*()[] "):
        return None
    return _unit_names().get(_plain(text)) or (text if find_unit(text, _UNIT_KINDS) else None)


class Labels:
    def __init__(self, own: Mapping[str, Sequence[str]]) -> None:
        """`own` holds a project's labels by field. They come before the built-in ones."""
        self._meanings = {
            words_in(label): Meaning(key, rank)
            for key, ranks in _data()["fields"].items()
            for rank, labels in enumerate(ranks)
            for label in labels
        }
        self._meanings |= {words_in(label): Meaning(key, -1) for key, labels in own.items() for label in labels}
        self._meanings.pop(frozenset(), None)

    def meaning(self, words: Words) -> Meaning | None:
        optional = [word for word in _data()["optional"] if word in words]
        tries = (words.difference(left) for count in range(len(optional) + 1) for left in combinations(optional, count))
        return next(
            (self._meanings[one] for one in tries if one in self._meanings and (one == words or one - {"pump"})), None
        )


def own_labels(written: Mapping[str, list[str]], config: Tree) -> dict[str, list[str]]:
    """A project's, by their keys in labels.yaml. Raises InputError."""
    keys = {key: key for key in _data()["fields"] if "." in key or key in ("tag", "title")}
    keys |= {"duty.rated_flow": "flow", "duty.rated_head": "head", "duty.minimum_flow": "duty.minimum_flow"}
    for name in written:
        if name not in keys:
            message = f"{quote(name)} is not a field that is read from a sheet.{suggestion(name, keys)}"
            raise InputError(config.problem(("options", "labels", name), message))
    return {keys[name]: labels for name, labels in written.items()}
