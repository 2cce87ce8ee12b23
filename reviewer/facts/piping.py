"""The suction line's sizes, and the velocity and straight run that follow from them."""

from typing import NamedTuple

from reviewer.base.problems import KeyPath, dotted
from reviewer.datasheet.suction import Element, Pipe
from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, assumed, derive, lowest, product, quotient, total, undecided, unknown, worked
from reviewer.facts.core.scope import Case, Entry, Point, written
from reviewer.hydraulics import friction, npsh
from reviewer.reading.sections import fields_of
from reviewer.tables import pipes
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import is_in_mm

# Pipe this short after the last reducer is the pump's inlet spool, and is meant to be fast.
_SPOOL_DIAMETERS = 10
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

    def after(self, element: Element, path: KeyPath, case: Case, number: int) -> "Size":
        own = {name: Entry(value, (*path, name), case) for name in _FIELDS if (value := getattr(element, name))}
        replaced = {other for name in own for other in fields_of(Pipe)[name].replaces}
        if element.type == "reducer" or "size" in element.model_fields_set:
            replaced |= {"size", "inside_diameter"}
        elif not own:
            return self
        if self.sdr and element.size and not is_in_mm(element.size.text):  # as a reducer to a steel nozzle is
            replaced.add("schedule")
        kept = {name: stated for name, stated in self.stated.items() if name not in replaced}
        return Size(kept | own, f"suction.line.{number - 1}.size", f" from element {number}")


class Placed(NamedTuple):
    """An element where it stands in the line."""

    element: Element
    number: int  # from 1
    path: KeyPath
    inlet: Size
    outlet: Size
    pumps: int  # whose flow it carries

    @property
    def label(self) -> str:
        return f"element {self.number} ({self.element.type})"

    def given(self, name: str, kind: Kind) -> Fact:
        quantity, label = getattr(self.element, name), f"{name.replace('_', ' ')} of {self.label}"
        found = written(quantity, (*self.path, name)) if quantity else unknown(self.field(name), low=0)
        return found.named(label, kind)

    def field(self, name: str) -> str:
        return dotted(("suction", "line", self.number - 1, name))

    def times_count(self, each: Fact, label: str, kind: Kind) -> Fact:
        count = self.element.count
        if count > 1:
            each = derive(
                str(count) + " × {each}",
                lambda each: count * each,
                each=each.named(f"{label}, each", kind),
                rising=True,
            )
        return each.named(label, kind)


class Line(NamedTuple):
    first: Size
    elements: list[Placed]

    @property
    def last(self) -> Size:
        return self.elements[-1].outlet if self.elements else self.first

    @property
    def pumps_at_start(self) -> int:
        return self.elements[0].pumps if self.elements else 1

    def of_type(self, *types: str) -> list[Placed]:
        return [placed for placed in self.elements if placed.element.type in types]


def line_of(case: Case) -> Line:
    stated = {name: entry for name in _FIELDS if (entry := case.stated(f"suction.pipe.{name}"))}
    line = Line(Size(stated, "suction.pipe"), [])
    if listed := case.stated("suction.line"):
        for index, element in enumerate(listed.value):
            path, inlet = (*listed.path, index), line.last
            outlet, pumps = inlet.after(element, path, case, index + 1), case["pumps_running"].value
            line.elements.append(Placed(element, index + 1, path, inlet, outlet, pumps if element.shared else 1))
    return line


def _diameters(run: list[Placed]) -> Fact:
    parts = []
    for pipe in run:
        each = quotient(pipe.given("length", Kind.LENGTH), pipe.outlet.nominal, low=0)
        parts.append(pipe.times_count(each, f"diameters in {pipe.label}", Kind.DIAMETERS))
    return total(parts)


class _Fastest(NamedTuple):
    size: Size
    pumps: int = 1
    doubt: Fact | None = None  # what is unknown, if it cannot be told which pipe that is


def _fastest(case: Case) -> _Fastest:
    """Of the pipes that count."""
    line = case.once(line_of)
    counted, reducers = line.of_type("pipe"), line.of_type("reducer")
    if reducers:
        spool = [pipe for pipe in counted if pipe.number > reducers[-1].number]
        length = _diameters(spool)
        if not length.known and length.low <= _SPOOL_DIAMETERS:
            return _Fastest(line.first, doubt=length)
        if length.least <= _SPOOL_DIAMETERS * (1 + 1e-9):
            counted = counted[: len(counted) - len(spool)]
    pipe = min(counted, key=lambda pipe: pipe.outlet.bore.least / pipe.pumps**0.5, default=None)
    return _Fastest(pipe.outlet, pipe.pumps) if pipe else _Fastest(line.first, line.pumps_at_start)


def _of_fastest(case: Case, name: str) -> Fact:
    size, _, doubt = case.once(_fastest)
    return undecided(doubt) if doubt else getattr(size, name)


def flow_of(point: Point, pumps: int) -> Fact:
    if pumps == 1:
        return point["flow"]
    return product(point["pumps_running"], point["flow"]).named("flow of all the running pumps", Kind.FLOW)


@fact("pipe size", Kind.BORE)
def pipe_size(case: Case) -> Fact:
    """The DN number of the pipe that sets `velocity`, or its bore if it has no size."""
    return _of_fastest(case, "nominal")


@fact("bore", Kind.BORE)
def bore(case: Case) -> Fact:
    """Inside diameter of the pipe that sets `velocity`."""
    return _of_fastest(case, "bore")


@fact("the line's bores are its own", Kind.FLAG, if_not="they are not")
def bores_known(case: Case) -> Fact:
    """Unknown if plastic or copper pipe in the line has been given the bore of steel pipe; otherwise true."""
    sizes = (size for placed in case.once(line_of).elements for size in (placed.inlet, placed.outlet))
    if size := next((size for size in sizes if size.has_steel_bore_in_error), None):
        why = f"The bore is that of steel pipe, and {size.stated['material'].value} pipe differs."
        return unknown(size.field.removesuffix(".size") + ".inside_diameter", why)
    return Fact(True)


def velocity_in(bore: Fact, flow: Fact) -> Fact:
    return derive("{flow} / (π/4 × {bore}²)", friction.velocity, flow=flow, bore=bore, blame="bore")


def reynolds_in(velocity: Fact, bore: Fact, case: Case) -> Fact:
    return derive(
        "{velocity} × {bore} / {kinematic_viscosity}",
        friction.reynolds,
        velocity=velocity,
        bore=bore,
        kinematic_viscosity=case["kinematic_viscosity"],
    )


def friction_factor_in(reynolds: Fact, size: Size) -> Fact:
    factor = derive("", friction.friction_factor, reynolds=reynolds, roughness=size.roughness, bore=size.bore)
    if not factor.known and size.bore.known:
        factor.low = friction.least_friction_factor(size.roughness.value, size.bore.value)
    if factor.known and reynolds.value < friction.LAMINAR_BELOW:
        return worked(factor.value, "64 / {reynolds}", reynolds=reynolds).noted("laminar")
    return factor.noted("Colebrook: 1/√f = −2 log₁₀(roughness / (3.7 × bore) + 2.51 / (Re × √f))")


@fact("suction velocity", Kind.VELOCITY, at_flow=True)
def velocity(point: Point) -> Fact:
    """The highest in the line's pipes, leaving out 10 diameters or less after the last reducer."""
    return velocity_in(point["bore"], flow_of(point, point.case.once(_fastest).pumps))


@fact("velocity head", Kind.LENGTH, at_flow=True)
def velocity_head(point: Point) -> Fact:
    """v²/2g at `velocity`."""
    return derive("{velocity}² / (2 × g)", npsh.velocity_head, velocity=point["velocity"])


@fact("Reynolds number", Kind.COUNT, at_flow=True)
def reynolds(point: Point) -> Fact:
    """Taken where `velocity` is."""
    return reynolds_in(point["velocity"], point["bore"], point.case)


@fact("friction factor", Kind.NUMBER, at_flow=True)
def friction_factor(point: Point) -> Fact:
    """Darcy's, where `velocity` is. It needs the line: a stated loss makes no use of it."""
    if not point.case.has("suction.line"):
        return unknown("suction.line")
    return friction_factor_in(point["reynolds"], point.case.once(_fastest).size)


def _run_in_line(case: Case, reducers: int) -> Fact:
    run, end, run_on = [], None, reducers > 0
    for placed in reversed(case.once(line_of).elements):
        if placed.element.type == "pipe":
            run.append(placed)
        elif placed.element.type == "reducer" and placed.element.count <= reducers:
            reducers = 0
        else:
            end = placed
            break
    found = _diameters(run)
    if end and not run:
        found.path, found.note = end.path, f"{end.label} is next to the pump"
    return found.named("straight run in the line" + ("" if run_on else " after the reducer"), Kind.DIAMETERS)


@fact("stated straight run", Kind.DIAMETERS, cross_checks=True)
def straight_run_stated(case: Case) -> Fact:
    """`suction.straight_run`, in diameters."""
    run, stated = case.given("suction.straight_run"), case.value("suction.straight_run")
    if stated and stated.kind is Kind.LENGTH:
        return quotient(run.named("straight length", Kind.LENGTH), case["pipe_size"])
    return run


@fact("straight run in the line", Kind.DIAMETERS)
def straight_run_line(case: Case) -> Fact:
    """Pipe diameters from the pump back to the line's first fitting; one reducer does not end it."""
    return _run_in_line(case, reducers=1) if case.has("suction.line") else unknown("suction.line")


def _or_stated(case: Case, run: Fact) -> Fact:
    return lowest(case["straight_run_stated"], run) if case.has("suction.straight_run") else run


@fact("straight run", Kind.DIAMETERS)
def straight_run(case: Case) -> Fact:
    """The lower of the stated one and the line's."""
    return _or_stated(case, case["straight_run_line"]) if case.has("suction.line") else case["straight_run_stated"]


@fact("straight run after the reducer", Kind.DIAMETERS)
def straight_run_after_reducer(case: Case) -> Fact:
    """The same, ending at a reducer too. It needs the line."""
    if case.has("suction.line"):
        return _or_stated(case, _run_in_line(case, reducers=0))
    stated = case["straight_run"]
    return undecided(stated, unknown("suction.line", "Only the line shows where the reducer is."), high=stated.most)
