"""Arithmetic on values that may be unknown, so that a result is given only where it is settled."""

import math
import operator
from collections.abc import Callable
from math import inf
from typing import Any, NamedTuple

from reviewer.facts.core.fact import Need
from reviewer.reading.tree import fold
from reviewer.units.kinds import same

LARGEST = 1e300  # past it is overflow, which leaves room to convert a result's units


class Unknown(NamedTuple):
    needs: tuple[Need, ...]
    low: float = -inf
    high: float = inf
    failed: bool = False  # it has no value at all, so min and max cannot bound it either


def ends(value: Any) -> tuple[float, float]:
    return (value.low, value.high) if isinstance(value, Unknown) else (value, value)


def unknown_from(*values: Any, low: float = -inf, high: float = inf) -> Unknown:
    needs = (need for value in values if isinstance(value, Unknown) for need in value.needs)
    return Unknown(tuple(dict.fromkeys(needs)), low, high)


FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "negate": operator.neg,
    "min": min,
    "max": max,
    "abs": abs,
    "sqrt": math.sqrt,
}


def calculate(name: str, values: list[Any]) -> float | Unknown:
    if Unknown in map(type, values):
        if any(isinstance(value, Unknown) and value.failed for value in values):
            return unknown_from(*values)._replace(failed=True)
        low, high = _bounds(name, [ends(value) for value in values])
        return unknown_from(*values, low=low if abs(low) < LARGEST else -inf, high=high if abs(high) < LARGEST else inf)
    try:
        result = FUNCTIONS[name](*values)
    except ZeroDivisionError:
        return _failed("has a division by zero")
    except OverflowError:
        result = inf
    except ValueError:
        return _failed("takes a root or a power that has no value")
    return result if abs(result) < LARGEST else _failed("overflows")


def _failed(cause: str) -> Unknown:
    return Unknown((Need("", f"The rule's expression {cause}."),), failed=True)


def _bounds(name: str, spans: list[tuple[float, float]]) -> tuple[float, float]:
    lows, highs = [span[0] for span in spans], [span[1] for span in spans]
    if name in ("+", "min", "max"):
        return FUNCTIONS[name](*lows), FUNCTIONS[name](*highs)
    if name == "-":
        return lows[0] - highs[1], highs[0] - lows[1]
    if name == "negate":
        return -highs[0], -lows[0]
    if name == "abs":
        return max(lows[0], -highs[0], 0), max(highs[0], -lows[0])
    if name == "*" or (name == "/" and (lows[1] > 0 or highs[1] < 0)):
        corners = [FUNCTIONS[name](a, b) for a in spans[0] for b in spans[1]]
        if not any(map(math.isnan, corners)):
            return min(corners), max(corners)
    return -inf, inf


def compare(sign: str, left: Any, right: Any) -> bool | Unknown:
    """`sign` is one of < <= > >= == !=. A value on its limit equals it."""
    if type(left) is not Unknown and type(right) is not Unknown:
        if fold(left) == fold(right) if isinstance(left, str) else same(left, right):
            return sign in ("<=", ">=", "==")
        return sign == "!=" or (sign != "==" and (left > right) == (sign[0] == ">"))
    if sign not in ("==", "!="):
        smaller, larger = (ends(left), ends(right)) if sign[0] == "<" else (ends(right), ends(left))
        below = "<" + sign[1:]
        if math.isfinite(smaller[1] - larger[0]) and compare(below, smaller[1], larger[0]):
            return True
        if math.isfinite(smaller[0] - larger[1]) and not compare(below, smaller[0], larger[1]):
            return False
    return unknown_from(left, right)
