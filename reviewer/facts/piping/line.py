"""A run of pipe and fittings. It knows its place in the datasheet, and nothing of which side of the pump it is on."""

from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.datasheet.suction import Element, Pipe
from reviewer.facts.core.fact import Fact, assumed, derive, unknown
from reviewer.facts.core.scope import Case, Entry, written
from reviewer.hydraulics import friction
from reviewer.reading.sections import fields_of
from reviewer.tables import pipes
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import is_in_mm

_NOT_STEEL_SIZES = ("plastic", "copper")
_FIELDS = tuple(name for name in Pipe.model_fields if name != "notes")


class Size:
    """The pipe at one place in the line."""

    def __init__(self, stated: dict[str, Entry], field: str, suffix: str = "") -> None:
        self.stated, self.suffix = stated, suffix
        size = stated.get("size")
        self.schedule = pipes.schedule_name(stated["schedule"].value) if "schedule" in stated else None
        self.sdr = pipes.dimension_ratio(self.schedule) if self.schedule else None
        # The size of plastic pipe is its outside diameter, and is no DN.
        self.dn = round(size.value.value * 1000) if size and not self.sdr else None
        self.field = field
        nominal = written(size.value, size.path).named(f"pipe size{suffix}", Kind.BORE) if size else None
        self.bore = self._bore(nominal, field).named(f"bore{suffix}", Kind.BORE)
        self.nominal = nominal if nominal and self.dn else self.bore
        self.roughness = self._roughness().named(f"roughness{suffix}", Kind.BORE)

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

    def _roughness(self) -> Fact:
        if own := self.stated.get("roughness"):
            return written(own.value, own.path)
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
        return Size(kept | own, placed.field("size"), f" from {placed.line_name}element {placed.number}")


class Placed(NamedTuple):
    """An element where it stands in the line."""

    element: Element
    number: int  # from 1
    path: KeyPath  # in the file
    address: str  # in its case, dotted
    line_name: str
    inlet: Size
    outlet: Size

    @property
    def label(self) -> str:
        return f"{self.line_name}element {self.number} ({self.element.type})"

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


class Line:
    """`field` holds the elements, and `pipe` the size that they start from. `name` goes before its labels."""

    def __init__(self, case: Case, field: str, pipe: str, name: str = "") -> None:
        self.case, self.listed = case, case.stated(field)
        entries = {key: entry for key in _FIELDS if (entry := case.stated(f"{pipe}.{key}"))}
        self.first = Size(entries, pipe, f" of the {name}line" if name else "")
        self.elements: list[Placed] = []
        elements, path = self.listed[:2] if self.listed else ((), ())
        for index, element in enumerate(elements):
            here = Placed(element, index + 1, (*path, index), f"{field}.{index}", name, self.last, self.last)
            self.elements.append(here._replace(outlet=self.last.after(here, case)))

    @property
    def last(self) -> Size:
        return self.elements[-1].outlet if self.elements else self.first

    def of_type(self, *types: str) -> list[Placed]:
        return [placed for placed in self.elements if placed.element.type in types]


def suction_line(case: Case) -> Line:
    return Line(case, "suction.line", "suction.pipe")
