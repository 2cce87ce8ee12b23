"""Parses a rule's expression. Python's parser reads the text; only the forms below are taken from it."""

import ast
import math
import warnings
from collections.abc import Mapping
from itertools import pairwise
from typing import Any

from reviewer.base.problems import quote, suggestion
from reviewer.facts.core.catalogue import Definition
from reviewer.reading import limits
from reviewer.reading.tree import fold
from reviewer.rules import dimensions
from reviewer.rules.bounds import LARGEST
from reviewer.rules.dimensions import FLAG, Type
from reviewer.rules.nodes import Arithmetic, Choice, Comparison, Constant, Junction, Known, Membership, Name, Node, Not
from reviewer.units.kinds import Kind

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_SIGNS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_FUNCTIONS = ("min", "max", "abs", "sqrt", "known")
_LARGEST_SHARE = 10  # a bare 120 beside a percentage is a slip for 120 %
_TYPOGRAPHY = str.maketrans({"≥": ">=", "≤": "<=", "×": "*", "−": "-", "–": "-"})
_ALLOWED = "An expression has facts, parameters, arithmetic, comparisons, and, or, not, in, if, else, " + ", ".join(
    _FUNCTIONS
)


class ExpressionError(ValueError):
    pass


def constant(value: Any, kind: Kind) -> Constant:
    return Constant(Type.of(kind), value)


def parse_condition(text: str, parameters: Mapping[str, Constant], facts: Mapping[str, Definition]) -> Node:
    """Raises ExpressionError."""
    if len(text) > limits.EXPRESSION_CHARACTERS:
        raise ExpressionError(
            f"The expression is longer than the limit of {limits.EXPRESSION_CHARACTERS:,} characters."
        )
    source = " ".join(text.translate(_TYPOGRAPHY).split())
    if "#" in source:  # Python would drop the rest unseen
        raise ExpressionError(f"'#' is not allowed. {_ALLOWED}.")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise ExpressionError(
            f"{quote(source)} is not an expression. Write == for equals, and put a figure that has a unit "
            "under params. Example: npsha >= npshr + extra"
        ) from None
    if isinstance(tree.body, ast.Tuple):
        raise ExpressionError(f"{quote(source)} has a comma. Write 1.5 and 11000, and join conditions with and.")
    return _Parser(source, parameters, facts).condition(tree.body, 0)


class _Parser:
    def __init__(self, source: str, parameters: Mapping[str, Constant], facts: Mapping[str, Definition]) -> None:
        self.source, self.parameters, self.facts = source, parameters, facts

    def condition(self, tree: ast.expr, depth: int) -> Node:
        node = self.node(tree, depth)
        if node.type != FLAG:
            raise ExpressionError(f"{self.quoted(tree)} is {node.type}, where a condition is needed. Compare it.")
        return node

    def number(self, tree: ast.expr, depth: int) -> Node:
        node = self.node(tree, depth)
        if node.type.powers is None:
            raise ExpressionError(f"{self.quoted(tree)} is {node.type}, where a number is needed.")
        return node

    def quoted(self, tree: ast.expr) -> str:
        return quote(ast.get_source_segment(self.source, tree))

    def node(self, tree: ast.expr, depth: int) -> Node:
        depth += 1
        if depth > limits.NESTING:
            raise ExpressionError(f"The expression is nested deeper than the limit of {limits.NESTING} levels.")
        match tree:
            case ast.Name(name):
                return self.name(name)
            case ast.Constant(bool(value)):
                return constant(value, Kind.FLAG)
            case ast.Constant(int(value) | float(value)) if abs(value) < LARGEST:
                return Constant(Type.of(Kind.NUMBER)._replace(is_zero=value == 0), float(value))
            case ast.Constant(str(value)):
                return constant(value, Kind.TEXT)
            case ast.List(items) | ast.Tuple(items) | ast.Set(items) if items:
                return self.listed(tree, [self.node(item, depth) for item in items])
            case ast.BoolOp(operator, values):
                return Junction(tuple(self.condition(v, depth) for v in values), isinstance(operator, ast.Or))
            case ast.UnaryOp(ast.Not(), operand):
                return Not(FLAG, (self.condition(operand, depth),))
            case ast.UnaryOp(ast.USub(), operand):
                return self.arithmetic(tree, "negate", [self.number(operand, depth)])
            case ast.BinOp(left, operator, right) if type(operator) in _OPERATORS:
                operands = [self.number(left, depth), self.number(right, depth)]
                return self.arithmetic(tree, _OPERATORS[type(operator)], operands)
            case ast.IfExp(test, body, otherwise):
                both = self.number(body, depth), self.number(otherwise, depth)
                return Choice(self.common(tree, [one.type for one in both]), (self.condition(test, depth), *both))
            case ast.Compare(left, signs, others):
                sides = pairwise(self.node(side, depth) for side in (left, *others))
                links = tuple(self.comparison(tree, sign, *pair) for sign, pair in zip(signs, sides, strict=True))
                return links[0] if len(links) == 1 else self.chain(tree, links)
            case ast.Call(ast.Name(name), arguments, []) if name in _FUNCTIONS:
                return self.call(tree, name, arguments, depth)
        raise ExpressionError(f"{self.quoted(tree)} is not allowed. {_ALLOWED}.")

    def name(self, name: str) -> Node:
        folded = fold(name)
        if folded in self.parameters:
            return self.parameters[folded]
        if folded in ("true", "false"):
            return constant(folded == "true", Kind.FLAG)
        if definition := self.facts.get(folded):
            return Name(definition)
        if any(folded in fact.choices for fact in self.facts.values()):
            raise ExpressionError(f'Unknown name {quote(name)}. A choice goes in quotes: "{name}".')
        raise ExpressionError(f"Unknown name {quote(name)}.{suggestion(name, [*self.parameters, *self.facts])}")

    def chain(self, tree: ast.expr, links: tuple[Node, ...]) -> Node:
        directions = {link.sign[0] if isinstance(link, Comparison) else "" for link in links}
        if directions not in ({"<"}, {">"}):
            raise ExpressionError(f"{self.quoted(tree)} must run one way, as in low <= bep_ratio <= high.")
        return Junction(links, False, is_chain=True)

    def listed(self, tree: ast.expr, items: list[Node]) -> Node:
        constants = [item.constant for item in items if isinstance(item, Constant)]
        shared = dimensions.common([item.type for item in items])
        if len(constants) < len(items) or shared is None or not (shared.is_plain or shared.kind is Kind.TEXT):
            raise ExpressionError(f"{self.quoted(tree)} must list only quoted choices, or only bare numbers.")
        return constant(tuple(constants), Kind.LIST)

    def call(self, tree: ast.expr, name: str, arguments: list[ast.expr], depth: int) -> Node:
        if (len(arguments) < 2) if name in ("min", "max") else (len(arguments) != 1):
            wanted = "two values or more" if name in ("min", "max") else "one value"
            raise ExpressionError(f"{self.quoted(tree)}: {name} takes {wanted}.")
        if name != "known":
            return self.arithmetic(tree, name, [self.number(argument, depth) for argument in arguments])
        fact = self.node(arguments[0], depth)
        if not isinstance(fact, Name):
            raise ExpressionError(f"{self.quoted(tree)}: known takes the name of a fact.")
        return Known(FLAG, (fact,))

    def arithmetic(self, tree: ast.expr, function: str, operands: list[Node]) -> Node:
        types = [operand.type for operand in operands]
        if function not in ("min", "max") and any(own.kind is Kind.TEMPERATURE for own in types):
            raise ExpressionError(f"{self.quoted(tree)}: temperatures can only be compared; 10 °C is not a step of 10.")
        if function in ("*", "/"):
            result = dimensions.product(types[0], types[1], 1 if function == "*" else -1)
        elif function == "sqrt":
            result = dimensions.power(types[0], 0.5)
        elif function == "**":
            exponent = operands[1]
            if not exponent.type.is_plain or not (types[0].is_plain or isinstance(exponent, Constant)):
                raise ExpressionError(f"{self.quoted(tree)}: the exponent must be a fixed, bare number.")
            result = dimensions.power(types[0], exponent.constant if isinstance(exponent, Constant) else 1)
        else:
            result = self.common(tree, types)
            if function == "-" and result.kind is Kind.PRESSURE:
                result = Type.of(Kind.PRESSURE_DIFFERENCE)
            if function == "negate" and isinstance(operands[0], Constant):
                return Constant(types[0], -operands[0].constant)
        if not all(map(math.isfinite, result.powers or ())):
            raise ExpressionError(f"{self.quoted(tree)} overflows.")
        return Arithmetic(result, tuple(operands), function)

    def common(self, tree: ast.expr, types: list[Type]) -> Type:
        shared = dimensions.common(types)
        if shared is None:
            mixed = " with ".join(dict.fromkeys(map(str, types)))
            hint = " Put the figure under params, with its unit." if any(own.is_plain for own in types) else ""
            raise ExpressionError(f"The units do not match: {self.quoted(tree)} mixes {mixed}.{hint}")
        return shared

    def comparison(self, tree: ast.expr, operator: ast.cmpop, left: Node, right: Node) -> Node:
        if isinstance(operator, ast.In | ast.NotIn):
            numbers = (
                isinstance(right, Constant) and right.type.kind is Kind.LIST and float in map(type, right.constant)
            )
            if right.type.kind is not Kind.LIST or not (left.type.is_plain if numbers else left.type.kind is Kind.TEXT):
                raise ExpressionError(f'{self.quoted(tree)} does not fit. Example: service in ["water", "condensate"]')
            member = Membership(FLAG, (_chosen(left, right), _chosen(right, left)))
            return member if isinstance(operator, ast.In) else Not(FLAG, (member,))
        sign = _SIGNS.get(type(operator))
        # The side that holds a fact says how both are shown.
        shared = self.common(tree, [side.type for side in sorted((left, right), key=lambda s: isinstance(s, Constant))])
        if sign is None or shared.kind is Kind.LIST or (shared.powers is None and sign not in ("==", "!=")):
            raise ExpressionError(f"{self.quoted(tree)} is not a comparison that can be made of {shared}.")
        for side, other in ((left, right), (right, left)):
            if slip := _slip(side, other):
                raise ExpressionError(f"{self.quoted(tree)} {slip}")
        return Comparison((_chosen(left, right), _chosen(right, left)), sign, shared)


def _slip(side: Node, other: Node) -> str:
    """Why a comparison whose units match still cannot be what was meant."""
    if side is other:
        return "compares a parameter with itself: it hides the fact of its name. Rename the parameter."
    if isinstance(side, Name) and isinstance(other, Name) and side.definition is other.definition:
        return "compares a fact with itself."
    if not isinstance(side, Constant):
        return ""
    kinds = side.type.kind, other.type.kind
    if kinds == (Kind.NUMBER, Kind.FRACTION) and abs(side.constant) >= _LARGEST_SHARE:
        return f"compares a percentage with {side.constant:g}. Put {side.constant:g} % under params."
    is_plain = isinstance(other, Name) and other.definition.absolute_unless_marked
    if kinds == (Kind.PRESSURE_DIFFERENCE, Kind.PRESSURE) and not is_plain:
        return "compares an absolute pressure with one that could be gauge. Mark the parameter. Example: 2 bara"
    return ""


def _chosen(side: Node, other: Node) -> Node:
    """Text that is compared with a choice must be one: a typo would switch the rule off."""
    if not (isinstance(side, Constant) and isinstance(other, Name) and other.definition.choices):
        return side
    choices = other.definition.choices
    texts = side.constant if side.type.kind is Kind.LIST else (side.constant,)
    for text in texts:
        if fold(text) not in choices:
            raise ExpressionError(
                f"{quote(text)} is not a choice of {other.definition.name}: {', '.join(choices)}."
                + suggestion(fold(text), choices)
            )
    folded = tuple(map(fold, texts))
    return Constant(side.type, folded if side.type.kind is Kind.LIST else folded[0])
