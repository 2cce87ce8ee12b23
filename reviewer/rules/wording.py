"""Puts an expression's result into an engineer's words, with the figures in it."""

from collections.abc import Sequence
from math import isfinite
from typing import Any, NamedTuple

from reviewer.facts.core.scope import Point, Scope
from reviewer.rules.bounds import Unknown, ends
from reviewer.rules.nodes import Arithmetic, Choice, Comparison, Constant, Junction, Known, Membership, Name, Node, Not
from reviewer.units.kinds import Kind, same

_SYMBOLS = {"+": " + ", "-": " − ", "*": " × ", "/": " / ", "**": "^"}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "**": 3}
_POINTS = {
    "minimum": "minimum flow",
    "normal": "normal flow",
    "rated": "rated flow",
    "operating": "the operating point",
    "runout": "runout",
}


class Measured(NamedTuple):
    """The two sides of a comparison; for one that is unknown, the bound that settles it."""

    actual: float
    limit: float
    shortfall: float  # negative if there is some to spare
    is_exact: bool


def measure(comparison: Comparison, scope: Scope) -> Measured:
    left, right = (side.value(scope) for side in comparison.operands)
    at_least = comparison.sign[0] == ">"
    if not (isinstance(left, Unknown) or isinstance(right, Unknown)):
        return Measured(left, right, right - left if at_least else left - right, True)
    take_high = at_least != comparison.value(scope)
    actual, limit = ends(left)[take_high], ends(right)[not take_high]
    return Measured(actual, limit, limit - actual if at_least else actual - limit, False)


def deciding(node: Node, scope: Scope) -> list[Node]:
    """The clauses that make a settled condition what it is."""
    if isinstance(node, Not):
        return deciding(node.operands[0], scope)
    if not isinstance(node, Junction):
        return [node]
    for operand in node.operands:
        if operand.value(scope) is node.settled_by:
            return deciding(operand, scope)
    orderings = [link for link in node.operands if isinstance(link, Comparison) and link.is_ordering]
    if node.is_chain and orderings:
        return [max(orderings, key=lambda link: measure(link, scope).shortfall)]
    parts = [deciding(operand, scope) for operand in node.operands]
    if not node.settled_by:
        # In `(guard or limit) and (guard or limit)`, tell of the limit that was really tested.
        guarded = [
            part
            for operand, part in zip(node.operands, parts, strict=True)
            if isinstance(operand, Junction) and operand.settled_by and part[-1] is not operand.operands[-1]
        ]
        if any(isinstance(part[-1], Comparison) and part[-1].is_ordering for part in parts if part not in guarded):
            parts = [part for part in parts if part not in guarded]
    return [clause for part in parts for clause in part]


def telling(clauses: list[Node], scope: Scope) -> list[Node]:
    """Without "x is known", where another clause says more."""
    return [clause for clause in clauses if not (isinstance(clause, Known) and clause.value(scope))] or clauses


def where(scope: Scope) -> str:
    """ "at runout (114 m³/h)", or nothing for a fact of the case."""
    if not isinstance(scope, Point):
        return ""
    flow = scope["flow"].value
    figure = "" if flow is None else scope.case.show(flow, Kind.FLOW)
    if not scope.name:
        return f"at {figure}"
    return f"at {_POINTS[scope.name]} ({figure})" if figure else f"at {_POINTS[scope.name]}"


def sentence(*parts: str) -> str:
    text = " ".join(part for part in parts if part)
    return text[:1].upper() + text[1:]


def figure(node: Node, scope: Scope, extra: int = 0) -> str:
    value, kind, display = node.value(scope), node.type.kind, scope.case.display
    if isinstance(value, Unknown):
        if isfinite(value.high):
            return f"at most {display.show(value.high, kind)}"
        return "unknown"
    if node.type.powers is None:
        return _plain(value)
    return display.brief(value, kind, extra) if isinstance(node, Constant) else display.show(value, kind, extra)


def _plain(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, tuple):
        return ", ".join(map(_plain, value)) or "empty"
    return f"{value:g}" if isinstance(value, float) else str(value)


def _term(node: Node, scope: Scope, extra: int, binding: int = 0) -> str:
    """ "1.2 × NPSHr 7.38 m"."""
    if isinstance(node, Name):
        known = scope.of(node.definition).known
        return f"{node.definition.label} {figure(node, scope, extra)}" if known else node.definition.label
    if isinstance(node, Choice):
        either = [taken] if (taken := node.taken(scope)) else node.operands[1:]
        return " or ".join(dict.fromkeys(_term(one, scope, extra, binding) for one in either))
    if not isinstance(node, Arithmetic):
        return figure(node, scope, extra)
    if node.function in _SYMBOLS:
        own = _BINDING[node.function]
        left, right = node.operands
        is_share = node.function == "*" and isinstance(left, Constant) and left.type.kind is Kind.FRACTION
        symbol = " of " if is_share else _SYMBOLS[node.function]
        text = _term(left, scope, extra, own + (own == 3)) + symbol + _term(right, scope, extra, own + 1)
        return f"({text})" if own < binding else text
    if node.function in ("min", "max") and (governing := _governing(node, scope)):
        return _term(governing, scope, extra, binding)
    if node.function == "abs" and isinstance(inner := node.operands[0], Name) and ends(inner.value(scope))[0] >= 0:
        return _term(inner, scope, extra)
    terms = ", ".join(_term(operand, scope, extra) for operand in node.operands)
    return {"negate": "−({})", "abs": "|{}|", "sqrt": "√({})"}.get(node.function, node.function + "({})").format(terms)


def _governing(node: Arithmetic, scope: Scope) -> Node | None:
    result = ends(node.value(scope))
    return next((operand for operand in node.operands if ends(operand.value(scope)) == result), None)


def _settled(node: Node, scope: Scope) -> Node:
    """A min or a max, as the term that it takes."""
    while isinstance(node, Arithmetic) and node.function in ("min", "max") and (inner := _governing(node, scope)):
        node = inner
    return node


def _two_figures(node: Node) -> Sequence[Node]:
    """Those of abs(a - b)."""
    inner = node.operands[0] if isinstance(node, Arithmetic) and node.function == "abs" else None
    return inner.operands if isinstance(inner, Arithmetic) and inner.function == "-" else ()


def _subject(node: Node, scope: Scope, extra: int) -> str:
    node = _settled(node, scope)
    if sides := _two_figures(node):
        return "the difference between " + " and ".join(_term(side, scope, extra) for side in sides)
    return node.definition.label if isinstance(node, Name) else _term(node, scope, extra)


class Worded(NamedTuple):
    subject: Node  # what the result is of
    result: str  # "NPSHa is 8.49 m"
    requirement: str  # "1.2 × NPSHr 7.38 m needs 8.85 m"
    gap: str  # "Short by 0.36 m."
    extra_decimals: int
    compared: tuple[str, str]  # "8.49 m", "≥ 8.85 m"


def word_comparison(comparison: Comparison, scope: Scope, measured: Measured, holds: bool) -> Worded:
    (left, right), sign, kind = comparison.operands, comparison.sign, comparison.compared.kind
    actual, limit, shortfall, is_exact = measured
    if isinstance(left, Constant) and not isinstance(right, Constant):  # low <= x reads as x >= low
        left, right, actual, limit = right, left, limit, actual
        sign = sign.translate(str.maketrans("<>", "><"))
    display, at_least = scope.case.display, sign[0] == ">"
    # Enough decimals that the two sides differ, and by the gap that is stated.
    zero = display.units[kind].zero
    needed = display.extra_decimals(actual, limit, kind), display.extra_decimals(zero + abs(shortfall), zero, kind)
    extra = 0 if holds or same(actual, limit) else max(needed)
    result = f"{_subject(left, scope, extra)} is {_bounded(left, scope, actual)}{display.show(actual, kind, extra)}"
    wanted = {">=": "at least", ">": "above", "<=": "at most", "<": "below"}[sign]
    shown = _bounded(right, scope, limit) + display.show(limit, kind, extra)
    if isinstance(right, Constant):
        requirement = f"it must be {wanted} {display.brief(limit, kind, extra)}"
    elif isinstance(right, Name):
        label = right.definition.label
        article = "the " if label[:1].islower() and not label.startswith("the ") else ""
        requirement = f"it must be {wanted} {article}{label}, {shown}"
    elif (term := _term(right, scope, extra)) == display.brief(limit, kind, extra):
        requirement = f"it must be {wanted} {term}"
    else:
        verb = {">=": "needs", ">": "needs more than", "<=": "allows", "<": "allows less than"}[sign]
        requirement = f"{term} {verb} {shown}"
    if sides := _two_figures(_settled(left, scope)):
        one, other = (f"{_subject(side, scope, extra)} is {figure(side, scope, extra)}" for side in sides)
        result = f"{one}, and {other}"
        requirement = f"they differ by {display.show(actual, kind, extra)}, and the limit is {shown}"
    if same(actual, limit):
        verdict = "It is on the limit." if holds else "It must not be equal."
    else:
        gap = ("" if is_exact else "at least ") + display.gap(abs(shortfall), kind, extra)
        verdict = sentence(f"{gap} to spare.") if holds else f"{'Short' if at_least else 'Over'} by {gap}."
    bound = display.brief(limit, kind, extra) if isinstance(right, Constant) else shown
    compared = (
        _bounded(left, scope, actual) + display.show(actual, kind, extra),
        f"{sign.replace('>=', '≥').replace('<=', '≤')} {bound}",
    )
    return Worded(_settled(left, scope), result, requirement, verdict, extra, compared)


def _bounded(side: Node, scope: Scope, taken: float) -> str:
    value = side.value(scope)
    if not isinstance(value, Unknown):
        return ""
    return "at most " if taken == value.high else "at least "


def word_clause(node: Node, scope: Scope) -> str:
    """What is the case, whichever way the clause came out."""
    holds = node.value(scope)
    if isinstance(node, Name):
        return node.definition.label if holds else node.definition.if_not
    if isinstance(node, Constant):
        return f"the condition is fixed as {str(holds).lower()}"
    left, right = node.operands[0], node.operands[-1]
    if isinstance(node, Known) and left.type.kind is Kind.FLAG:
        return word_clause(left, scope) if holds else f"it is not known whether {_subject(left, scope, 0)}"
    if isinstance(node, Known):
        return f"{_subject(left, scope, 0)} is {'known' if holds else 'not known'}"
    if isinstance(node, Membership) and isinstance(left, Constant):
        return f"{_subject(right, scope, 0)} {'lists' if holds else 'does not list'} {figure(left, scope)}"
    if isinstance(node, Comparison) and node.is_ordering:
        actual, limit, *_ = measure(node, scope)
        kind, display = node.compared.kind, scope.case.display
        extra = display.extra_decimals(actual, limit, kind)
        side = "equal to" if same(actual, limit) else "above" if actual > limit else "below"
        other = display.brief(limit, kind, extra) if isinstance(right, Constant) else _term(right, scope, extra)
        shown = _bounded(left, scope, actual) + display.show(actual, kind, extra)
        return f"{_subject(left, scope, extra)} is {shown}, {side} {other}"
    if left.type.kind is Kind.FLAG and not isinstance(left, Constant):
        return word_clauses(deciding(left, scope), scope)
    stated = f"{_subject(left, scope, 0)} is {figure(left, scope)}"
    if isinstance(node, Comparison) and not isinstance(right, Constant):
        return f"{stated} and {_subject(right, scope, 0)} is {figure(right, scope)}"
    return stated


def word_clauses(clauses: list[Node], scope: Scope) -> str:
    texts: dict[str, None] = {}
    for index, clause in enumerate(clauses):
        text = word_clause(clause, scope)
        if index and bracket(clauses[index - 1], clause):
            text = f"{texts.popitem()[0]} and {text.rpartition(', ')[2]}"
        texts[text] = None
    return "; ".join(texts)


def bracket(first: Node, second: Node) -> bool:
    """Whether two clauses set one fact against two fixed limits: "Re is 3,000, above 2,300 and below 4,000"."""
    return all(
        isinstance(clause, Comparison)
        and clause.is_ordering
        and isinstance(clause.operands[0], Name)
        and isinstance(clause.operands[1], Constant)
        for clause in (first, second)
    ) and list(first.facts()) == list(second.facts())
