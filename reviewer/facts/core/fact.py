"""A value with its working; or, if it is unknown, the fields that it lacks and the bounds that still hold."""

import itertools
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from math import inf, isfinite
from typing import Any, NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.datasheet.fields import existing
from reviewer.units.kinds import Kind, same


class Need(NamedTuple):
    field: str  # empty where no field would help
    why: str = ""
    ask: str = ""  # the same, as a request to the vendor


@dataclass(slots=True, eq=False)
class Fact:
    value: Any = None  # in SI; None if unknown
    inputs: tuple["Fact", ...] = ()  # the one most to blame first
    formula: str = ""  # with the numbers put in for its {terms}, it gives the value
    terms: "dict[str, Fact] | None" = None  # the inputs, by their names in the formula
    label: str = ""
    kind: Kind = Kind.NUMBER
    path: KeyPath | None = None  # where the datasheet says so
    note: str = ""  # as it was written, or the table or method that it comes from
    assumption: str = ""
    needs: tuple[Need, ...] = ()
    low: float = -inf
    high: float = inf

    @property
    def known(self) -> bool:
        return self.value is not None

    @property
    def least(self) -> float:
        return self.low if self.value is None else float(self.value)

    @property
    def most(self) -> float:
        return self.high if self.value is None else float(self.value)

    @property
    def is_bounded(self) -> bool:
        return self.value is not None or (self.low > -inf and self.high < inf)

    def named(self, label: str, kind: Kind) -> "Fact":
        """Names a new fact. One that has a name is passed on as it is."""
        if not self.label:
            self.label, self.kind = label, kind
        return self

    def noted(self, note: str) -> "Fact":
        self.note = note
        return self


def unknown(field: str, why: str = "", low: float = -inf, high: float = inf) -> Fact:
    return Fact(needs=(Need(existing(field), why),), low=low, high=high)


def assumed(value: Any, assumption: str) -> Fact:
    return Fact(value, assumption=assumption)


def needs_of(facts: Iterable[Fact]) -> tuple[Need, ...]:
    return tuple(dict.fromkeys(need for fact in facts for need in fact.needs))


def undecided(*facts: Fact, low: float = -inf, high: float = inf) -> Fact:
    """Unknown for want of these."""
    return Fact(inputs=facts, needs=needs_of(facts), low=low, high=high)


def derive(
    formula: str,
    function: Callable[..., Any],
    /,
    *,
    blame: str = "",
    falls_with: str = "",
    rising: bool = False,
    rises_with: str = "",
    low: float = -inf,
    turns: bool = False,
    **terms: Fact,
) -> Fact:
    """Calls `function` with each term's value, by name. `formula` is the same, as the working shows it.

    A finding points at the term to `blame`, or else at the first. The bounds of unknown terms carry over if the
    result is `rising` with every term, or with all but the one that it `falls_with`; or if the one that it
    `rises_with` is the only unknown one. Terms that are bounded on both sides always carry over, unless the function
    `turns`: it rises with a term in one place and falls in another. It is never below `low`.
    """
    inputs = tuple(({blame: terms[blame]} | terms if blame else terms).values())
    values = {}
    for name, term in terms.items():
        if term.value is None:
            result = Fact(None, inputs, formula, terms, needs=needs_of(inputs), low=low)
            if rising or falls_with or (name == rises_with and sum(not one.known for one in inputs) == 1):
                least, most = ({name: getattr(term, end) for name, term in terms.items()} for end in ("least", "most"))
                if falls_with:
                    least[falls_with], most[falls_with] = most[falls_with], least[falls_with]
                # Zero times no limit is not a number, and max and min then keep their first.
                result.low, result.high = max(low, function(**least)), min(inf, function(**most))
            elif not turns and all(term.is_bounded for term in inputs):
                _at_corners(result, function, terms)
            return result
        values[name] = term.value
    try:
        value = function(**values)
    except (ArithmeticError, ValueError):
        value = inf
    if isinstance(value, float) and not isfinite(value):
        return Fact(None, inputs, formula, terms, needs=(Need("", "A formula divides by zero or overflows here."),))
    return Fact(value, inputs, formula, terms)


def _at_corners(result: Fact, function: Callable[..., Any], terms: dict[str, Fact]) -> None:
    """A function that never turns is least and most where each term is at one of its bounds."""
    ends = ((term.value,) if term.known else (term.low, term.high) for term in terms.values())
    try:
        found = {function(**dict(zip(terms, corner, strict=True))) for corner in itertools.product(*ends)}
    except (ArithmeticError, ValueError):
        return
    if all(isinstance(one, float) for one in found):
        result.low, result.high = max(result.low, min(found)), max(found)
    elif len(found) == 1:
        result.value, result.needs = found.pop(), ()


def worked(value: float, formula: str, /, **terms: Fact) -> Fact:
    """A value that was found some other way, and a formula that gives it too."""
    return Fact(value, tuple(terms.values()), formula, terms)


def equal_to(other: Fact) -> Fact:
    """The same value, to be given a name of its own."""
    return derive("{other}", lambda other: other, other=other, rising=True) if other.label else other


def assuming(fact: Fact, assumption: str) -> Fact:
    found = equal_to(fact)
    found.assumption = assumption
    return found


def difference(first: Fact, second: Fact, blame: str = "", low: float = -inf) -> Fact:
    return derive("{a} − {b}", lambda a, b: a - b, a=first, b=second, falls_with="b", blame=blame, low=low)


def negative(fact: Fact) -> Fact:
    return derive("−{a}", lambda a: -a, a=fact, falls_with="a")


def excess(first: Fact, second: Fact) -> Fact:
    """By how much the first is above the second; zero if it is not."""
    return derive("max({a} − {b}, 0)", lambda a, b: max(a - b, 0.0), a=first, b=second, falls_with="b")


def product(first: Fact, second: Fact, rising: bool = False) -> Fact:
    return derive("{a} × {b}", lambda a, b: a * b, a=first, b=second, rising=rising)


def quotient(first: Fact, second: Fact, low: float = -inf, rising: bool = False, blame: str = "") -> Fact:
    return derive("{a} / {b}", lambda a, b: a / b, a=first, b=second, low=low, rising=rising, blame=blame)


def numbered(facts: Sequence[object]) -> dict[str, Any]:
    """Terms that need no names of their own."""
    return dict(zip(_names(len(facts)), facts, strict=True))


@cache
def _names(count: int) -> list[str]:
    return [f"term{number}" for number in range(count)]


@cache
def _joined(count: int, sign: str) -> str:
    return sign.join(f"{{term{number}}}" for number in range(count))


def total(parts: Sequence[Fact]) -> Fact:
    return derive(
        _joined(len(parts), " + "), lambda **terms: float(sum(terms.values())), rising=True, **numbered(parts)
    )


def lowest(*sources: Fact) -> Fact:
    """The lowest of those that are known, unless an unknown one is surely lower still."""
    return _least_favourable(sources, 1)


def highest(*sources: Fact) -> Fact:
    return _least_favourable(sources, -1)


def highest_of_all(*sources: Fact) -> Fact:
    """One that is unknown may be the highest, so it is not passed over."""
    if unsettled := [source for source in sources if not source.known]:
        return undecided(*unsettled, low=max(source.least for source in sources))
    return highest(*sources)


def _least_favourable(sources: tuple[Fact, ...], sign: int) -> Fact:
    if len(sources) == 1:
        return sources[0]
    bound = min(fact.most if sign > 0 else -fact.least for fact in sources)
    known = sorted((fact for fact in sources if fact.known), key=lambda fact: sign * fact.value)
    if not known or not same(sign * known[0].value, bound):
        ordered = sorted(sources, key=lambda fact: fact.most if sign > 0 else -fact.least)
        other = min(fact.least if sign > 0 else -fact.most for fact in sources)
        return undecided(*ordered, low=other, high=bound) if sign > 0 else undecided(*ordered, low=-bound, high=-other)
    if len(known) == 1:
        return known[0]
    formula = f"{'min' if sign > 0 else 'max'}({_joined(len(known), ', ')})"
    return worked(known[0].value, formula, **numbered(known)).noted(f"the {known[0].label} is used")


def trail(facts: Iterable[Fact]) -> list[Fact]:
    """These facts and all that they rest on, each once, after its inputs."""
    ordered: dict[Fact, None] = {}

    def visit(sources: Iterable[Fact]) -> None:
        for source in sources:
            if source not in ordered:
                visit(source.inputs)
                ordered[source] = None

    visit(facts)
    return list(ordered)


def paths(fact: Fact) -> Iterator[KeyPath]:
    """The datasheet's values that a fact rests on, the most to blame first."""
    if fact.path:
        yield fact.path
    for source in fact.inputs:
        yield from paths(source)
