"""A value with its working; or, if it is unknown, the fields that it lacks and the bounds that still hold."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from math import inf, isfinite
from typing import Any, NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.units.kinds import Kind, same


class Need(NamedTuple):
    field: str  # empty where no field would help
    why: str = ""
    ask: str = ""  # the same, as a request to the vendor


@dataclass(slots=True, eq=False)
class Fact:
    value: Any = None  # in SI; None if unknown
    formula: str = ""  # {0} stands for the first input; with the numbers put in, it gives the value
    inputs: tuple["Fact", ...] = ()  # the one most to blame first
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

    def named(self, label: str, kind: Kind) -> "Fact":
        """Names a new fact. One that has a name is passed on as it is."""
        if not self.label:
            self.label, self.kind = label, kind
        return self

    def noted(self, note: str) -> "Fact":
        self.note = note
        return self


def unknown(field: str, why: str = "", low: float = -inf, high: float = inf) -> Fact:
    return Fact(needs=(Need(field, why),), low=low, high=high)


def assumed(value: Any, assumption: str) -> Fact:
    return Fact(value, assumption=assumption)


def needs_of(facts: Iterable[Fact]) -> tuple[Need, ...]:
    return tuple(dict.fromkeys(need for fact in facts for need in fact.needs))


def undecided(*facts: Fact, low: float = -inf, high: float = inf) -> Fact:
    """Unknown for want of these."""
    return Fact(inputs=facts, needs=needs_of(facts), low=low, high=high)


def derive(formula: str, function: Callable[..., Any], *inputs: Fact, signs: str = "", low: float = -inf) -> Fact:
    """`signs` says whether the result rises (+) or falls (-) with each input, so that bounds carry over."""
    values = [fact.value for fact in inputs]
    if None not in values:
        try:
            value = function(*values)
        except (ArithmeticError, ValueError):
            value = inf
        if isinstance(value, float) and not isfinite(value):
            return Fact(None, formula, inputs, needs=(Need("", "A formula divides by zero or overflows here."),))
        return Fact(value, formula, inputs)
    result = Fact(None, formula, inputs, needs=needs_of(inputs), low=low)
    if signs:
        ends = [(f.least, f.most) if sign == "+" else (f.most, f.least) for f, sign in zip(inputs, signs, strict=True)]
        result.low, result.high = (max(low, function(*(end[0] for end in ends))), function(*(end[1] for end in ends)))
    return result


def total(parts: list[Fact]) -> Fact:
    formula = " + ".join(f"{{{index}}}" for index in range(len(parts)))
    return derive(formula, lambda *values: float(sum(values)), *parts, signs="+" * len(parts))


def lowest(*sources: Fact) -> Fact:
    """The lowest of those that are known, unless an unknown one is surely lower still."""
    return _least_favourable(sources, 1)


def highest(*sources: Fact) -> Fact:
    return _least_favourable(sources, -1)


def _least_favourable(sources: tuple[Fact, ...], sign: int) -> Fact:
    if len(sources) == 1:
        return sources[0]
    bound = min(fact.most if sign > 0 else -fact.least for fact in sources)
    known = sorted((fact for fact in sources if fact.known), key=lambda fact: sign * fact.value)
    if not known or not same(sign * known[0].value, bound):
        ordered = sorted(sources, key=lambda fact: fact.most if sign > 0 else -fact.least)
        return undecided(*ordered, high=bound) if sign > 0 else undecided(*ordered, low=-bound)
    if len(known) == 1:
        return known[0]
    formula = ("min(" if sign > 0 else "max(") + ", ".join(f"{{{n}}}" for n in range(len(known))) + ")"
    return Fact(known[0].value, formula, tuple(known), note=f"the {known[0].label} is used")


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
