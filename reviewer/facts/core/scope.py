"""An operating case and a flow in it: the two places where facts are asked for. Each is worked out once."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple, Self, TypeVar

from reviewer.base.problems import KeyPath
from reviewer.datasheet.fields import existing
from reviewer.datasheet.models import DESIGN, OperatingCase
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.core.catalogue import CATALOGUE, Definition
from reviewer.facts.core.fact import Fact, unknown
from reviewer.units.display import Display
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Quantity

T = TypeVar("T")

POINTS = ("minimum", "normal", "rated", "runout")


class RuleFigures(NamedTuple):
    """The few figures of the rules in force that facts follow."""

    limit: Callable[[str, str], float]  # a parameter in SI, by its rule's id and its name
    overload: float | None = None  # the share of rated flow to which the range is judged, whatever the runout


class Stated(NamedTuple):
    value: Any
    path: KeyPath
    case: "Case"  # the case that states it: a loss stays tied to that case's flow and liquid


class Dropped(NamedTuple):
    stated: Stated
    why: str
    withheld: bool  # nor may a built-in liquid supply it


def written(quantity: Quantity, path: KeyPath, label: str = "", kind: Kind = Kind.NUMBER) -> Fact:
    return Fact(quantity.value, (), "", None, label, kind, path, quantity.text)


class ByField(dict[str, T]):
    """By dotted path. Asking for a path that no datasheet has is a fault in the code, and fails."""

    def __contains__(self, field: Any) -> bool:
        return dict.__contains__(self, existing(field))

    def get(self, field: str, default: Any = None) -> T | None:  # type: ignore[override]
        return dict.get(self, existing(field), default)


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
            if definition.at_flow or self is self.case or (definition.with_speed and self.case.varies_speed):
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
    def __init__(
        self, sheet: Sheet, display: Display, rules: RuleFigures, design: "Case | None" = None, index: int = 0
    ):
        self.case, self.sheet, self.display, self.rules = self, sheet, display, rules
        self.design = self if design is None else design
        self.family: list[Case] = [] if design is None else design.family  # every case of the review
        self.changes: OperatingCase | None = None if design is None else (sheet.data.cases or [])[index]
        self.path: KeyPath = () if design is None else ("cases", index)
        self.name = self.changes.name if self.changes else DESIGN
        self.sets_speed = bool(self.changes and "speed" in self.changes.model_fields_set)
        self.untripped, self.survivors = self, 0  # where pumps have tripped: the case before, and how many still run
        self.stated: ByField[Stated] = ByField()  # the values that hold in this case
        self.pending: ByField[None] = ByField()  # the fields that are written as TBD
        self.changed: ByField[None] = ByField()  # those that differ from the design case's
        self.dropped: ByField[Dropped] = ByField()
        self.has_pump = sheet.has_pump
        self._memo = {}

    def twin(self) -> "Case":
        """The same values, with no fact worked out yet."""
        twin = Case.__new__(Case)
        vars(twin).update({name: ByField(own) if type(own) is ByField else own for name, own in vars(self).items()})
        twin.case, twin._memo = twin, {}
        if not self.survivors:
            twin.untripped = twin
        return twin

    @cached_property
    def varies_speed(self) -> bool:
        ends = ("duty.speed_range.minimum", "duty.speed_range.maximum", "duty.speed_range")
        return self.has_pump and not self.sets_speed and any(end in self.stated or end in self.pending for end in ends)

    def value(self, field: str) -> Any:
        stated = self.stated.get(field)
        return stated.value if stated else None

    def describes(self, section: str) -> bool:
        start = existing(section) + "."
        return any(field.startswith(start) for field in self.stated)

    def states(self, stated: Stated) -> bool:
        """Whether a value is this case's own, and not inherited. A copy of a case answers as the original does."""
        return stated.case.path == self.path

    def given(self, field: str) -> Fact:
        """A field of one kind of quantity, or of none, as a fact."""
        stated = self.stated.get(field)
        if stated is None:
            return self.absent(field)
        if isinstance(stated.value, Quantity):
            return written(stated.value, stated.path)
        return Fact(stated.value, path=stated.path)

    def absent(self, field: str, why: str = "") -> Fact:
        if dropped := self.dropped.get(field):
            why = f"The design case's value does not hold with {dropped.why}: the case must state its own."
        return unknown(field, why)

    def once_for(self, key: Fact, build: Callable[["Case", Fact], T]) -> T:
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
