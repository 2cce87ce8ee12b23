"""The facts that a rule may name."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from reviewer.facts.core.fact import Fact
from reviewer.units.kinds import Kind

Calculation = TypeVar("Calculation", bound=Callable[[Any], Fact])


@dataclass(frozen=True, eq=False)
class Definition:
    name: str
    label: str  # for a flag, "what holds if it is true|what holds if it is false"
    kind: Kind
    calculate: Callable[[Any], Fact]
    description: str
    at_flow: bool = False  # it varies with the flow, so belongs to an operating point
    of_pump: bool = False
    reported: bool = False  # it stands in the JSON report
    choices: tuple[str, ...] = ()


CATALOGUE: dict[str, Definition] = {}


def define(
    name: str, label: str, kind: Kind, calculate: Callable[[Any], Fact], description: str, **traits: Any
) -> None:
    CATALOGUE[name] = Definition(name, label, kind, calculate, description, **traits)


def define_given(name: str, what: str, field: str) -> None:
    """A flag for whether a field is given, even if its value cannot be worked out."""
    label = f"{what} is given|no {what.partition(' ')[2]} is given"
    define(
        name, label, Kind.FLAG, lambda case: Fact(field in case.stated), f"`{field}` is given, and holds in this case."
    )


def fact(label: str, kind: Kind, **traits: Any) -> Callable[[Calculation], Calculation]:
    """Enters a function under its own name. Its docstring describes the fact in the docs."""

    def enter(calculate: Calculation) -> Calculation:
        define(calculate.__name__, label, kind, calculate, " ".join((calculate.__doc__ or "").split()), **traits)
        return calculate

    return enter
