"""A run of pipe and fittings, which knows its place in the datasheet."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import inf
from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.datasheet.line import Element, Pipe
from reviewer.facts.core.column import Column, head_column
from reviewer.facts.core.fact import Fact, assumed, derive, quotient, total, unknown
from reviewer.facts.core.scope import Case, Entry, written
from reviewer.hydraulics import friction
from reviewer.reading.sections import fields_of
from reviewer.tables import pipes
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import is_in_mm

# Pipe this short between the pump and a reducer is the pump's spool, and is meant to be fast.
_SPOOL_DIAMETERS = 10
_TYPE_NAMES = {
    "elbow_90": "90° elbow",
    "elbow_90_long": "long 90° elbow",
    "elbow_45": "45° elbow",
    "tee_run": "tee, straight through",
    "tee_branch": "tee, through the branch",
}
_NOT_STEEL_SIZES = ("plastic", "copper")
_FIELDS = tuple(name for name in Pipe.model_fields if name != "notes")


class Size:
    """The pipe at one place in the line."""

    def __init__(self, stated: dict[str, Entry], field: str, suffix: str = "", is_new: bool = False) -> None:
        self.stated, self.suffix, self.is_new = stated, suffix, is_new
        size = stated.get("size")
        self.schedule = pipes.schedule_name(stated["schedule"].value) if "schedule" in stated else None
        self.sdr = pipes.dimension_ratio(self.schedule) if self.schedule else None
        # The size of plastic pipe is its outside diameter, and is no DN.
        self.dn = round(size.value.value * 1000) if size and not self.sdr else None
        self.field = field
        nominal = written(size.value, size.path).named(f"pipe size{suffix}", Kind.BORE) if size else None
        self.bore = self._bore(nominal, field).named(f"bore{suffix}", Kind.BORE)
        self.nominal = nominal if nominal and self.dn else self.bore
        self.roughness = (self._wall("roughness") or self._of_material()).named(f"roughness{suffix}", Kind.BORE)
        c_factor = self._wall("c_factor")
        self.c_factor = c_factor and c_factor.named(f"Hazen-Williams C{suffix}", Kind.NUMBER)

    def _bore(self, nominal: Fact | None, field: str) -> Fact:
        if inside := self.stated.get("inside_diameter"):
            return written(inside.value, inside.path)
        if self.sdr and nominal:
            ratio = Fact(self.sdr, path=self.stated["schedule"].path).named("SDR", Kind.NUMBER)
            return derive("{outside} × (1 − 2 / {ratio})", friction.sdr_bore, outside=nominal, ratio=ratio)
        schedule = self.schedule or pipes.DEFAULT_SCHEDULE
        bore = pipes.bore(self.dn, schedule) if self.dn else None
        if not (bore and nominal):
            return unknown(field)
        assumption = "" if self.schedule else f"schedule {schedule}"
        return Fact(bore, inputs=(nominal,), note=f"pipe table, schedule {schedule}", assumption=assumption)

    def _wall(self, name: str) -> Fact | None:
        own = (self.is_new and self.stated.get(f"new_{name}")) or self.stated.get(name)
        return written(own.value, own.path) if own else None

    def _of_material(self) -> Fact:
        if material := self.stated.get("material"):
            return Fact(friction.ROUGHNESS[material.value], path=material.path, note=material.value)
        return assumed(friction.ROUGHNESS["carbon_steel"], "carbon steel pipe")

    @property
    def has_steel_bore_in_error(self) -> bool:
        material = self.stated.get("material")
        return bool(
            material and material.value in _NOT_STEEL_SIZES and self.dn and "inside_diameter" not in self.stated
        )

    def after(self, placed: "Placed", case: Case) -> "Size":
        element, path = placed.element, placed.path
        own = {name: Entry(value, (*path, name), case) for name in _FIELDS if (value := getattr(element, name))}
        replaced = {other for name in own for other in fields_of(Pipe)[name].replaces}
        if element.type == "reducer" or "size" in element.model_fields_set:
            replaced |= {"size", "inside_diameter"}
        elif not own:
            return self
        if self.sdr and element.size and not is_in_mm(element.size.text):  # as a reducer to a steel nozzle is
            replaced.add("schedule")
        kept = {name: stated for name, stated in self.stated.items() if name not in replaced}
        return Size(kept | own, placed.field("size"), f" from {placed.line_name}element {placed.number}", self.is_new)


class Placed(NamedTuple):
    """An element where it stands in the line."""

    element: Element
    number: int  # from 1
    path: KeyPath  # in the file
    address: str  # in its case, dotted
    line_name: str
    label: str
    inlet: Size
    outlet: Size

    @property
    def title(self) -> str:
        """For a reader."""
        kind = _TYPE_NAMES.get(self.element.type, self.element.type.replace("_", " "))
        return f"{self.element.name} ({kind})" if self.element.name else kind

    @property
    def can_foul(self) -> bool:
        return self.element.type == "strainer" or "fouled_loss" in self.element.model_fields_set

    def rise(self) -> Fact | None:
        """One that is written as TBD is there, and unknown."""
        if "rise" not in self.element.model_fields_set:
            return None
        rise, length = self.given("rise", Kind.LENGTH), self.element.length
        if not rise.known:
            rise.low, rise.high = (-length.value, length.value) if length else (-inf, inf)
        return self.times_count(rise, f"whole rise of {self.label}", Kind.LENGTH)

    def given(self, name: str, kind: Kind) -> Fact:
        quantity, label = getattr(self.element, name), f"{name.replace('_', ' ')} of {self.label}"
        found = written(quantity, (*self.path, name)) if quantity else unknown(self.field(name), low=0)
        return found.named(label, kind)

    def field(self, name: str) -> str:
        return f"{self.address}.{name}"

    def times_count(self, each: Fact, label: str, kind: Kind) -> Fact:
        count = self.element.count
        if count > 1:
            each.named(f"{label}, each", kind)
            each = derive(str(count) + " × {each}", lambda each: count * each, each=each, rising=True)
        return each.named(label, kind)


def diameters_in(run: list[Placed]) -> Fact:
    parts = []
    for pipe in run:
        each = quotient(pipe.given("length", Kind.LENGTH), pipe.outlet.nominal, low=0)
        parts.append(pipe.times_count(each, f"diameters in {pipe.label}", Kind.DIAMETERS))
    return total(parts)


class Fastest(NamedTuple):
    size: Size
    placed: Placed | None = None  # what it carries is that element's flow
    doubt: Fact | None = None  # what is unknown, if it cannot be told which pipe that is


@dataclass(eq=False)
class Line:
    case: Case
    section: str  # which has its `pipe` and any `friction_loss`
    field: str  # which lists its elements
    listed: Entry | None
    name: str = ""  # it goes before the labels of its figures
    is_new: bool = False

    def __post_init__(self) -> None:
        pipe = f"{self.section}.pipe"
        entries = {key: entry for key in _FIELDS if (entry := self.case.stated(f"{pipe}.{key}"))}
        self.first = Size(entries, pipe, f" of the {self.name}line" if self.name else "", self.is_new)
        self.elements: list[Placed] = []
        elements, path = self.listed[:2] if self.listed else ((), ())
        for index, element in enumerate(elements):
            label, address = f"{self.name}element {index + 1} ({element.name or element.type})", f"{self.field}.{index}"
            here = Placed(element, index + 1, (*path, index), address, self.name, label, self.last, self.last)
            self.elements.append(here._replace(outlet=self.last.after(here, self.case)))

    @property
    def last(self) -> Size:
        return self.elements[-1].outlet if self.elements else self.first

    @property
    def sizes(self) -> list[Size]:
        return list(dict.fromkeys([self.first, *(placed.outlet for placed in self.elements)]))

    def of_type(self, *types: str) -> list[Placed]:
        return [placed for placed in self.elements if placed.element.type in types]

    @cached_property
    def shared(self) -> list[Placed]:
        return [placed for placed in self.elements if placed.element.shared]

    @cached_property
    def fouling(self) -> list[Placed]:
        return [placed for placed in self.elements if placed.can_foul]

    @cached_property
    def boosters(self) -> dict[int, Column]:
        """Their heads, by the number of the element."""
        return {p.number: head_column(p.element.curve, (*p.path, "curve"), p.label) for p in self.of_type("booster")}

    @cached_property
    def when_new(self) -> "Line":
        ages = any(key.startswith("new_") for size in self.sizes for key in size.stated)
        return replace(self, name=f"new {self.name}", is_new=True) if ages else self

    @cached_property
    def fastest(self) -> Fastest:
        """Of its pipes, leaving out the spool at the pump."""
        counted, reducers = self.of_type("pipe"), self.of_type("reducer")
        if reducers:
            ends_at_pump = self.section == "suction"
            spool = [
                p
                for p in counted
                if (p.number > reducers[-1].number if ends_at_pump else p.number < reducers[0].number)
            ]
            length = diameters_in(spool)
            if not length.known and length.low <= _SPOOL_DIAMETERS:
                return Fastest(self.first, doubt=length)
            if length.least <= _SPOOL_DIAMETERS * (1 + 1e-9):
                counted = [pipe for pipe in counted if pipe not in spool]
        pumps = self.case["pumps_running"].value
        pipe = min(counted, key=lambda p: p.outlet.bore.least / (pumps**0.5 if p.element.shared else 1), default=None)
        return Fastest(pipe.outlet, pipe) if pipe else Fastest(self.first, next(iter(self.elements), None))


def suction_line(case: Case) -> Line:
    return Line(case, "suction", "suction.line", case.stated("suction.line"))


def discharge_line(case: Case) -> Line:
    return Line(case, "discharge", "discharge.line", case.stated("discharge.line"), "discharge ")
