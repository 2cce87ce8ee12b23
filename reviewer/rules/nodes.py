"""A parsed expression. Each node gives a value, or Unknown."""

from collections.abc import Iterator
from typing import Any

from reviewer.facts.core.catalogue import Definition
from reviewer.facts.core.scope import Scope
from reviewer.rules.bounds import Unknown, calculate, compare, ends, unknown_from
from reviewer.rules.dimensions import FLAG, Type


class Node:
    def __init__(self, type: Type, operands: tuple["Node", ...] = ()) -> None:
        self.type, self.operands = type, operands

    def value(self, scope: Scope) -> Any:
        raise NotImplementedError

    def facts(self) -> Iterator[Definition]:
        for operand in self.operands:
            yield from operand.facts()


class Constant(Node):
    """A literal or a parameter."""

    def __init__(self, type: Type, constant: Any) -> None:
        super().__init__(type)
        self.constant = constant

    def value(self, scope: Scope) -> Any:
        return self.constant


class Name(Node):
    def __init__(self, definition: Definition) -> None:
        super().__init__(Type.of(definition.kind))
        self.definition, self.name = definition, definition.name

    def value(self, scope: Scope) -> Any:
        fact = scope.get(self.name) or scope.of(self.definition)
        return Unknown(fact.needs, fact.low, fact.high) if fact.value is None else fact.value

    def facts(self) -> Iterator[Definition]:
        yield self.definition


class Known(Node):
    def value(self, scope: Scope) -> bool:
        return not isinstance(self.operands[0].value(scope), Unknown)


class Arithmetic(Node):
    def __init__(self, type: Type, operands: tuple[Node, ...], function: str) -> None:
        super().__init__(type, operands)
        self.function = function

    def value(self, scope: Scope) -> float | Unknown:
        return calculate(self.function, [operand.value(scope) for operand in self.operands])


class Choice(Node):
    """`a if condition else b`. While the condition is unknown, it lies between the two."""

    def taken(self, scope: Scope) -> Node | None:
        condition = self.operands[0].value(scope)
        return None if isinstance(condition, Unknown) else self.operands[1 if condition else 2]

    def value(self, scope: Scope) -> Any:
        if taken := self.taken(scope):
            return taken.value(scope)
        condition, first, second = (operand.value(scope) for operand in self.operands)
        if first == second:
            return first
        lows, highs = zip(ends(first), ends(second), strict=True)
        return unknown_from(condition, first, second, low=min(lows), high=max(highs))


class Comparison(Node):
    def __init__(self, operands: tuple[Node, ...], sign: str, compared: Type) -> None:
        super().__init__(FLAG, operands)
        self.sign, self.compared, self.is_ordering = sign, compared, sign[0] in "<>"

    def value(self, scope: Scope) -> bool | Unknown:
        left, right = self.operands
        return compare(self.sign, left.value(scope), right.value(scope))


class Membership(Node):
    def value(self, scope: Scope) -> bool | Unknown:
        item, items = (operand.value(scope) for operand in self.operands)
        if isinstance(item, Unknown) or isinstance(items, Unknown):
            return unknown_from(item, items)
        return any(compare("==", item, other) for other in items)


class Not(Node):
    def value(self, scope: Scope) -> bool | Unknown:
        value = self.operands[0].value(scope)
        return value if isinstance(value, Unknown) else not bool(value)


class Junction(Node):
    """`or` is settled by one true operand, and `and` by one false one, whatever else is unknown."""

    def __init__(self, operands: tuple[Node, ...], settled_by: bool, is_chain: bool = False) -> None:
        super().__init__(FLAG, operands)
        self.settled_by: bool = settled_by
        self.is_chain = is_chain  # written as low <= x <= high

    def value(self, scope: Scope) -> bool | Unknown:
        unknown: tuple[Unknown, ...] = ()
        for operand in self.operands:
            value: bool | Unknown = operand.value(scope)
            if value is self.settled_by:
                return self.settled_by
            if type(value) is Unknown:
                unknown += (value,)
        return unknown_from(*unknown) if unknown else not self.settled_by
