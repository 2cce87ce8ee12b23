"""Friction in the suction line: as stated, and element by element."""

from functools import partial
from math import inf
from typing import NamedTuple

from reviewer.facts.convert import as_head
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, assumed, derive, excess, highest, total, undecided, unknown, worked
from reviewer.facts.core.scope import Case, Cause, Entry, Point
from reviewer.facts.piping import Placed, Size, flow_of, friction_factor_in, line_of, reynolds_in, velocity_in
from reviewer.hydraulics import friction
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.units.kinds import Kind, same
from reviewer.units.pipe_size import NPS_OF_DN
from reviewer.units.table import unit_named

THICKER = Cause("a viscosity that is higher or unknown", is_bound=True)
_STATED = "suction.friction_loss"
_VISCOUS = 0.010  # Pa·s
_INCH = unit_named(Kind.LENGTH, "in").size


class _Flow(NamedTuple):
    """In one size of pipe."""

    velocity: Fact
    reynolds: Fact
    friction_factor: Fact


def _viscosity(case: Case) -> float | None:
    kinematic = case["kinematic_viscosity"].value
    viscosity: float | None = case["viscosity"].value or (kinematic and kinematic * COLD_WATER)
    return viscosity


def is_thicker(case: Case, stated_in: Case) -> bool:
    """Whether a loss that was stated for one case's liquid may be too low for another's."""
    if case.path == stated_in.path:
        return False
    before, now = _viscosity(stated_in), _viscosity(case)
    if now is None:
        return before is not None
    if now <= _VISCOUS or (before and (now < before or same(now, before))):
        return False
    return now > 2 * (before or 0) or case.point("rated")["reynolds"].least < friction.TURBULENT_FROM


def _or_more(loss: Fact, need: Fact, case: Case, stated_in: Case) -> Fact:
    """At the worst the flow is laminar, and the loss goes with the viscosity."""
    before, now = (one["kinematic_viscosity"].value for one in (stated_in, case))
    return undecided(
        loss, need, low=max(loss.least, 0), high=loss.most * max(now / before, 1) if before and now else inf
    )


def _scaled(loss: Fact, flow: Fact, stated_flow: Fact) -> Fact:
    if loss.known and (loss.value == 0 or (flow.known and flow.value == stated_flow.value)):
        return loss
    return derive(
        "{loss} × ({flow} / {stated_flow})²", friction.scaled_loss, loss=loss, flow=flow, stated_flow=stated_flow, low=0
    )


class Losses:
    """The losses of the line's elements at one flow."""

    def __init__(self, point: Point) -> None:
        self.point = point
        self._flows: dict[tuple[Size, int], _Flow] = {}
        self._clean: dict[int, Fact] = {}

    def clean(self, placed: Placed) -> Fact:
        if placed.number not in self._clean:
            self._clean[placed.number] = self._loss(placed)
        return self._clean[placed.number]

    def fouling(self, strainer: Placed) -> Fact:
        """Beyond its clean loss."""
        label = f"fouled loss in {strainer.label}"
        fouled = strainer.times_count(self._stated(strainer, "fouled_loss"), label, Kind.LENGTH)
        return excess(fouled, self.clean(strainer)).named(f"fouling of {strainer.label}", Kind.LENGTH)

    def fouled(self, placed: Placed) -> Fact:
        if placed.element.type != "strainer":
            return self.clean(placed)
        return total([self.clean(placed), self.fouling(placed)]).named(f"loss in {placed.label}, fouled", Kind.LENGTH)

    def velocity(self, placed: Placed) -> Fact:
        """At its outlet."""
        return self._flow(placed.outlet, placed.pumps).velocity

    def velocity_for_k(self, placed: Placed) -> Fact:
        return self._flow(_size_for_k(placed), placed.pumps).velocity

    def _loss(self, placed: Placed) -> Fact:
        element, label = placed.element, f"loss in {placed.label}"
        if self.point["flow"].value == 0:
            return Fact(0.0, note="no flow").named(label, Kind.LENGTH)
        size = _size_for_k(placed)
        ways, flow = [], self._flow(size, placed.pumps)
        if element.loss:
            ways.append(self._stated(placed, "loss"))
        if element.k:
            ways.append(_by_k(placed.given("k", Kind.NUMBER), flow))
        if element.equivalent_length or element.type == "pipe":
            length = placed.given("length" if element.type == "pipe" else "equivalent_length", Kind.LENGTH)
            k = derive(
                "{friction_factor} × {length} / {bore}",
                friction.pipe_k,
                friction_factor=flow.friction_factor,
                length=length,
                bore=size.bore,
                rises_with="friction_factor",
            )
            ways.append(_by_k(k.named(f"K of {placed.label}", Kind.NUMBER), flow))
        if not ways:
            ways.append(_by_k(self._usual_k(placed, size, flow).named(f"K of {placed.label}", Kind.NUMBER), flow))
        if len(ways) > 1:
            ways = [way.named(f"{label}, figure {n}", Kind.LENGTH) for n, way in enumerate(ways, 1)]
        return placed.times_count(highest(*ways), label, Kind.LENGTH)

    def _stated(self, placed: Placed, name: str) -> Fact:
        case, quantity = self.point.case, getattr(placed.element, name)
        if quantity is None:
            return unknown(placed.field(name), low=0)
        owner = case.entries["suction.line"].case
        loss = as_head(quantity, (*placed.path, name), case, f"stated {name.replace('_', ' ')} in {placed.label}")
        stated_for = flow_of(owner.point("rated"), owner.once(line_of).elements[placed.number - 1].pumps)
        loss = _scaled(loss, flow_of(self.point, placed.pumps), stated_for)
        if not is_thicker(case, owner):
            return loss
        why = f"The design case's loss does not hold with {THICKER.why}: the case must state its own line."
        return _or_more(loss, unknown(placed.field(name), why), case, owner)

    def _flow(self, size: Size, pumps: int) -> _Flow:
        if (size, pumps) not in self._flows:
            point, suffix = self.point, size.suffix + (", shared" if pumps > 1 else "")
            if size.bore is point["bore"] and not point["has_shared_line"].value:
                found = _Flow(point["velocity"], point["reynolds"], point["friction_factor"])
            else:
                speed = velocity_in(size.bore, flow_of(point, pumps)).named(f"velocity{suffix}", Kind.VELOCITY)
                reynolds = reynolds_in(speed, size.bore, point.case).named(f"Reynolds number{suffix}", Kind.COUNT)
                factor = friction_factor_in(reynolds, size).named(f"friction factor{suffix}", Kind.NUMBER)
                found = _Flow(speed, reynolds, factor)
            self._flows[size, pumps] = found
        return self._flows[size, pumps]

    def _usual_k(self, placed: Placed, size: Size, flow: _Flow) -> Fact:
        kind = placed.element.type
        if kind == "entrance":
            return assumed(friction.ENTRANCE_K, "a sharp entrance")
        if kind == "reducer":
            inlet, outlet = placed.inlet.bore, placed.outlet.bore
            widens = outlet.least > inlet.least
            formula = "(1 − ({inlet} / {outlet})²)²" if widens else "0.5 × (1 − ({outlet} / {inlet})²)"
            return derive(formula, friction.reducer_k, inlet=inlet, outlet=outlet).noted("Crane, sudden change")
        if kind in friction.CRANE_VALVES:
            factor = derive("", friction.crane_friction_factor, bore=size.bore).noted("Crane, clean steel pipe")
            factor.named(f"fully turbulent friction factor{size.suffix}", Kind.NUMBER)
            if not factor.known:
                return undecided(factor)
            value = friction.crane_valve_k(kind, size.bore.value)
            return worked(value, f"{value / factor.value:.0f}" + " × {factor}", factor=factor).noted(
                "Crane's L/D for the valve"
            )
        if kind not in friction.DARBY_FITTINGS:
            return unknown(placed.field("loss"), f"A {kind.replace('_', ' ')} needs its own loss or k.")
        darby = friction.Darby.of(kind)
        inches = NPS_OF_DN.get(size.dn or 0) or size.bore.least / _INCH
        formula = f"{darby.k1:g} / {{reynolds}} + {darby.ki:g} × (1 + {darby.kd:g} / {inches:g}^0.3)"
        k = derive(formula, partial(darby.k, inches=inches), reynolds=flow.reynolds)
        if not k.known and size.bore.known:
            k.low = darby.k(inf, inches)
        return k.noted("Darby 3-K")


def _size_for_k(placed: Placed) -> Size:
    is_reducer = placed.element.type == "reducer"
    return min(placed.inlet, placed.outlet, key=lambda end: end.bore.least) if is_reducer else placed.outlet


def _by_k(k: Fact, flow: _Flow) -> Fact:
    return derive("{k} × {velocity}² / (2 × g)", friction.loss, k=k, velocity=flow.velocity, low=0, rises_with="k")


def _sum(point: Point, parts: list[Fact]) -> Fact:
    found = total(parts)
    if point.name is None and len(parts) > 1:
        # A long curve times a long line is a lot of working, and no report shows it between the operating points.
        found.formula, found.terms, found.inputs, found.note = "", None, (), "the sum of the line's elements"
    return found


define_given("has_stated_friction", "a friction_loss", "suction.friction_loss")


@fact("stated friction loss", Kind.LENGTH, at_flow=True, cross_checks=True)
def friction_stated(point: Point) -> Fact:
    """`friction_loss`, scaled with the square of the flow; zero for a submerged pump that states none."""
    case, label = point.case, "stated friction loss at rated flow"
    need = case.absent(_STATED, "Friction is never assumed to be zero: state it, or give suction.line.")
    stated = case.stated(_STATED) or _too_thin(case)
    if stated is None:
        return Fact(0.0, note="the pump is submerged") if case["submerged"].value else undecided(need, low=0)
    loss = _scaled(as_head(stated.value, stated.path, case, label), point["flow"], stated.case["rated_flow"])
    return loss if case.has(_STATED) or loss.value == 0 else _or_more(loss, need, case, stated.case)


def _too_thin(case: Case) -> Entry | None:
    """The design's stated loss, if all that keeps it from this case is the viscosity."""
    lost = case.lost(_STATED)
    return lost if lost and lost.cause and lost.cause.is_bound else None


def _in_line(point: Point, elements: list[Placed]) -> Fact:
    return _sum(point, list(map(point.once(Losses).clean, elements)))


@fact("friction loss in the line", Kind.LENGTH, at_flow=True)
def friction_line(point: Point) -> Fact:
    """The sum of the losses in the line's elements, with strainers clean."""
    elements = point.case.once(line_of).elements
    return _in_line(point, elements) if elements else unknown("suction.line", low=0)


@fact("friction loss in the pump's own branch", Kind.LENGTH, at_flow=True)
def friction_branch(point: Point) -> Fact:
    """The same without the shared elements: what a stated `friction_loss` stands for."""
    if not point["has_shared_line"].value:
        return point["friction_line"]
    return _in_line(point, [placed for placed in point.case.once(line_of).elements if not placed.element.shared])


@fact("friction loss", Kind.LENGTH, at_flow=True)
def friction_loss(point: Point) -> Fact:
    """The higher of the stated loss and the line's; any shared elements add to a stated one."""
    if not point["has_line"].value:
        return point["friction_stated"]
    if not (point["has_stated_friction"].value or _too_thin(point.case)):
        return point["friction_line"]
    own = highest(point["friction_stated"], point["friction_branch"])
    shared = [placed for placed in point.case.once(line_of).elements if placed.element.shared]
    if not shared:
        return own
    header = _in_line(point, shared).named("friction loss in the shared elements", Kind.LENGTH)
    return total([own.named("friction loss of the pump's own", Kind.LENGTH), header])


@fact("clean strainer loss", Kind.LENGTH, at_flow=True)
def strainer_loss(point: Point) -> Fact:
    """The loss in the line's strainers when clean; zero if it has none."""
    return _in_line(point, point.case.once(line_of).of_type("strainer"))


@fact("other friction", Kind.LENGTH, at_flow=True)
def other_friction(point: Point) -> Fact:
    """`friction_loss` without the strainers'."""
    return derive(
        "{whole} − {strainers}",
        lambda whole, strainers: whole - strainers,
        whole=point["friction_loss"],
        strainers=point["strainer_loss"],
        falls_with="strainers",
        low=0,
    )


@fact("extra loss when fouled", Kind.LENGTH, at_flow=True)
def fouling_loss(point: Point) -> Fact:
    """What the strainers lose when fouled, beyond their clean loss; zero if the line has none."""
    return _sum(point, list(map(point.once(Losses).fouling, point.case.once(line_of).of_type("strainer"))))
