"""The facts that a rule may name."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from reviewer.datasheet.fields import FIELDS, existing
from reviewer.facts.core.fact import Fact
from reviewer.units.kinds import Kind

Calculation = TypeVar("Calculation", bound=Callable[[Any], Fact])


@dataclass(frozen=True, eq=False)
class Definition:
    name: str
    label: str  # for a flag, what holds if it is true
    kind: Kind
    calculate: Callable[[Any], Fact]
    description: str
    if_not: str = ""  # what holds if a flag is false
    choices: tuple[str, ...] = ()
    at_flow: bool = False  # it varies with the flow, so belongs to an operating point
    per_point: bool = False  # it is a fact of the case, but each point has its own, as with a speed that varies
    of_pump: bool = False
    of_margin: bool = False  # a rule that requires something of it sets NPSHa against NPSHr
    at_low_flows: bool = False  # a rule on it is judged below the first NPSHr point too
    cross_checks: bool = False  # it is one of two figures for one thing, and is there to be compared with the other
    tells_of_curve: bool = False  # it says only whether there is a curve
    rounds_down: bool = False
    absolute_unless_marked: bool = False  # so is a pressure that it is compared with
    blames: str = ""  # the fact whose line a finding should point at first
    ask: str = ""  # the query to a vendor whose offer fails a rule on it


CATALOGUE: dict[str, Definition] = {}


def define(
    name: str, label: str, kind: Kind, calculate: Callable[[Any], Fact], description: str, **traits: Any
) -> None:
    CATALOGUE[name] = Definition(name, label, kind, calculate, description, **traits)


def define_given(name: str, what: str, field: str) -> None:
    """A flag for whether a field is given, even if its value cannot be worked out."""
    define(
        name,
        f"{what} is given",
        Kind.FLAG,
        lambda case: Fact(case.has(field)),
        f"`{existing(field)}` is given, and holds in this case.",
        if_not=f"no {what.partition(' ')[2]} is given",
    )


def define_stated(name: str, label: str, field: str, remark: str = "", **traits: Any) -> None:
    """A field as it is written, where its declaration cannot give the label or the traits."""
    kind, of_pump = traits.pop("kind", FIELDS[field].kind), field.startswith("pump.")
    define(name, label, kind, lambda case: case.given(field), f"`{field}`{remark}.", of_pump=of_pump, **traits)


def fact(label: str, kind: Kind, **traits: Any) -> Callable[[Calculation], Calculation]:
    """Enters a function under its own name. Its docstring describes the fact in the docs."""

    def enter(calculate: Calculation) -> Calculation:
        define(calculate.__name__, label, kind, calculate, " ".join((calculate.__doc__ or "").split()), **traits)
        return calculate

    return enter
