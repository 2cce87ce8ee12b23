"""An operating case and a flow in it: the two places where facts are asked for. Each is worked out once."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, Self, TypeVar

from reviewer.base.problems import KeyPath
from reviewer.datasheet.fields import existing
from reviewer.datasheet.models import DESIGN, OperatingCase
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.core.catalogue import CATALOGUE, Definition
from reviewer.facts.core.fact import Fact, unknown
from reviewer.units.display import Display
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Quantity

K = TypeVar("K")
T = TypeVar("T")

POINTS = ("minimum", "normal", "rated", "operating", "runout")


class RuleFigures(NamedTuple):
    """The few figures of the rules in force that facts follow."""

    limit: Callable[[str, str], float]  # a parameter in SI, by its rule's id and its name
    overload: float | None = None  # the share of rated flow to which the range is judged, whatever the runout


class Cause(NamedTuple):
    """Why a case does not keep a value of the design's."""

    why: str
    withheld: bool = False  # nor may a built-in liquid supply it
    is_bound: bool = False  # the value is still the least that it can be


class Entry(NamedTuple):
    """A field's value in one case."""

    value: Any
    path: KeyPath
    case: "Case"  # the case that states it: a loss stays tied to that case's flow and liquid
    state: Literal["own", "inherited", "stale", "pending"] = "own"  # pending is written as TBD
    is_new: bool = False  # the case has changed it
    cause: Cause | None = None  # with one, the value is the design's, and does not hold


def written(quantity: Quantity, path: KeyPath, label: str = "", kind: Kind = Kind.NUMBER) -> Fact:
    return Fact(quantity.value, (), "", None, label, kind, path, quantity.text)


class Scope(dict[str, Fact]):
    case: "Case"
    _memo: dict[object, Any]

    def once(self, build: Callable[[Self], T]) -> T:
        """Something that facts share, built the first time that it is wanted."""
        if build not in self._memo:
            self._memo[build] = build(self)
        result: T = self._memo[build]
        return result

    def __missing__(self, name: str) -> Fact:
        return self.of(CATALOGUE[name])

    def of(self, definition: Definition) -> Fact:
        found = self.get(definition.name)
        if found is None:
            if definition.at_flow or self is self.case or definition.per_point:
                found = definition.calculate(self).named(definition.label, definition.kind)
            else:
                found = self.case.of(definition)
            self[definition.name] = found
        return found


class Point(Scope):
    """One flow in one case. `name` is None between the operating points."""

    def __init__(self, case: "Case", flow: Fact, name: str | None) -> None:
        self.case, self.name, self._memo = case, name, {}
        self["flow"] = flow


class Case(Scope):
    """The plant in one condition. All but the design case are made by `derive_case`."""

    def __init__(self, sheet: Sheet, display: Display, rules: RuleFigures, name: str = DESIGN):
        self.case, self.sheet, self.display, self.rules, self.name = self, sheet, display, rules, name
        self.design = self
        self.written = self  # for one that is implied, as a trip is, the case in the file that it comes from
        self.path: KeyPath = ()  # of that case
        self.family: list[Case] = []  # every case of the review
        self.entries: dict[str, Entry] = {}  # by dotted path
        self.has_pump = sheet.has_pump
        self.is_smooth = False  # the pump's curve follows parabolas between its points, and not straight lines
        self._memo = {}

    @property
    def changes(self) -> OperatingCase | None:
        """What the file writes for it under `cases`."""
        return (self.sheet.data.cases or [])[int(self.path[1])] if self.path else None

    def _entry(self, field: str, *states: str) -> Entry | None:
        entry = self.entries.get(existing(field))  # a misspelt path would read as "not given"
        return entry if entry and entry.state in states else None

    def stated(self, field: str) -> Entry | None:
        """If it holds in this case."""
        return self._entry(field, "own", "inherited")

    def inherited(self, field: str) -> Entry | None:
        return self._entry(field, "inherited")

    def lost(self, field: str) -> Entry | None:
        """The design's, if it does not hold in this case."""
        entry = self._entry(field, "stale", "pending")
        return entry if entry and entry.cause else None

    def has(self, field: str) -> bool:
        return self.stated(field) is not None

    def mentions(self, field: str) -> bool:
        """It is given, if only as TBD."""
        return self._entry(field, "own", "inherited", "pending") is not None

    def changed(self, *fields: str) -> bool:
        """Whether any of these fields or sections differs from the design case's."""
        starts = tuple(existing(field) + "." for field in fields)
        return any(entry.is_new and f"{field}.".startswith(starts) for field, entry in self.entries.items())

    def differs(self, other: "Case", field: str) -> bool:
        """From a case that it is derived from."""
        return self.stated(field) is not other.stated(field) and self.changed(field)

    def mentioned_in(self, section: str) -> list[str]:
        start = existing(section) + "."
        return [field for field in self.entries if field.startswith(start) and self.mentions(field)]

    def describes(self, section: str) -> bool:
        return any(map(self.has, self.mentioned_in(section)))

    def value(self, field: str) -> Any:
        stated = self.stated(field)
        return stated.value if stated else None

    def given(self, field: str) -> Fact:
        """A field of one kind of quantity, or of none, as a fact."""
        stated = self.stated(field)
        if stated is None:
            return self.absent(field)
        if isinstance(stated.value, Quantity):
            return written(stated.value, stated.path)
        return Fact(stated.value, path=stated.path)

    def absent(self, field: str, why: str = "") -> Fact:
        if (lost := self.lost(field)) and lost.cause:
            why = f"The design case's value does not hold with {lost.cause.why}: the case must state its own."
        return unknown(field, why)

    def once_for(self, key: K, build: Callable[["Case", K], T]) -> T:
        if (build, key) not in self._memo:
            self._memo[build, key] = build(self, key)
        result: T = self._memo[build, key]
        return result

    def point(self, name: str) -> Point:
        """An operating point, whose flow may be unknown."""
        if name not in self._memo:
            self._memo[name] = Point(self, self[f"{name}_flow"], name)
        point: Point = self._memo[name]
        return point

    def points(self) -> dict[str, Point]:
        """The operating points that are known; rated always."""
        return {name: self.point(name) for name in POINTS if name == "rated" or self[f"{name}_flow"].known}

    def at(self, flow: Fact) -> Point:
        """The rated point if this is its flow, else a point of its own."""
        rated = self.point("rated")
        if flow.value == rated["flow"].value:
            return rated
        if flow not in self._memo:
            self._memo[flow] = Point(self, flow, None)
        point: Point = self._memo[flow]
        return point

    def show(self, value: float, kind: Kind) -> str:
        return self.display.show(value, kind)
