"""A parsed expression. Each node gives a value, or Unknown."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from reviewer.facts.core.catalogue import Definition
from reviewer.facts.core.scope import Scope
from reviewer.rules.bounds import Unknown, calculate, compare, unknown_from
from reviewer.rules.dimensions import Type


@dataclass(slots=True, eq=False)
class Node:
    type: Type
    operands: tuple["Node", ...]

    def value(self, scope: Scope) -> Any:
        raise NotImplementedError

    def facts(self) -> Iterator[Definition]:
        for operand in self.operands:
            yield from operand.facts()


@dataclass(slots=True, eq=False)
class Constant(Node):
    """A literal or a parameter."""

    constant: Any

    def value(self, scope: Scope) -> Any:
        return self.constant


@dataclass(slots=True, eq=False)
class Name(Node):
    definition: Definition

    def value(self, scope: Scope) -> Any:
        fact = scope.get(self.definition.name) or scope.of(self.definition)
        return Unknown(fact.needs, fact.low, fact.high) if fact.value is None else fact.value

    def facts(self) -> Iterator[Definition]:
        yield self.definition


@dataclass(slots=True, eq=False)
class Known(Node):
    def value(self, scope: Scope) -> bool:
        return not isinstance(self.operands[0].value(scope), Unknown)


@dataclass(slots=True, eq=False)
class Arithmetic(Node):
    function: str

    def value(self, scope: Scope) -> float | Unknown:
        return calculate(self.function, [operand.value(scope) for operand in self.operands])


@dataclass(slots=True, eq=False)
class Comparison(Node):
    sign: str
    compared: Type

    def value(self, scope: Scope) -> bool | Unknown:
        left, right = self.operands
        return compare(self.sign, left.value(scope), right.value(scope))

    @property
    def is_ordering(self) -> bool:
        return self.sign[0] in "<>"


@dataclass(slots=True, eq=False)
class Membership(Node):
    def value(self, scope: Scope) -> bool | Unknown:
        item, items = (operand.value(scope) for operand in self.operands)
        if isinstance(item, Unknown) or isinstance(items, Unknown):
            return unknown_from(item, items)
        return any(compare("==", item, other) for other in items)


@dataclass(slots=True, eq=False)
class Not(Node):
    def value(self, scope: Scope) -> bool | Unknown:
        value = self.operands[0].value(scope)
        if isinstance(value, Unknown):
            return value
        return not bool(value)


@dataclass(slots=True, eq=False)
class Junction(Node):
    """`or` is settled by one true operand, and `and` by one false one, whatever else is unknown."""

    settled_by: bool
    is_chain: bool = False  # written as low <= x <= high

    def value(self, scope: Scope) -> bool | Unknown:
        unknown = []
        for operand in self.operands:
            value = operand.value(scope)
            if isinstance(value, Unknown):
                unknown.append(value)
            elif bool(value) == self.settled_by:
                return self.settled_by
        return unknown_from(*unknown) if unknown else not self.settled_by
