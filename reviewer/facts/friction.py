"""Friction in the suction line: as stated, and element by element."""

from functools import partial
from typing import NamedTuple

from reviewer.facts.convert import as_head, stated_head
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, assumed, derive, highest, total, undecided, unknown, worked
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.piping import Placed, Size, friction_factor_in, line_of, reynolds_in, velocity_in
from reviewer.hydraulics import friction
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import NPS_OF_DN
from reviewer.units.table import unit_named

_INCH = unit_named(Kind.LENGTH, "in").size


class _Flow(NamedTuple):
    """In one size of pipe."""

    velocity: Fact
    reynolds: Fact
    friction_factor: Fact


def _scaled(loss: Fact, point: Point, stated_in: Case) -> Fact:
    flow, stated_flow = point["flow"], stated_in["rated_flow"]
    if loss.known and (loss.value == 0 or (flow.known and flow.value == stated_flow.value)):
        return loss
    return derive(
        "{loss} × ({flow} / {stated_flow})²", friction.scaled_loss, loss=loss, flow=flow, stated_flow=stated_flow, low=0
    )


class _Losses:
    """The losses of the line's elements at one flow."""

    def __init__(self, point: Point) -> None:
        self.point = point
        self._flows: dict[Size, _Flow] = {}

    def clean(self, placed: Placed) -> Fact:
        element, label = placed.element, f"loss in {placed.label}"
        if self.point["flow"].value == 0:
            return Fact(0.0, note="no flow").named(label, Kind.LENGTH)
        size = placed.outlet
        if element.type == "reducer":
            size = min(placed.inlet, placed.outlet, key=lambda end: end.bore.least)
        ways = []
        if element.loss:
            ways.append(self.stated(placed, "loss"))
        if element.k:
            ways.append(self._by_k(placed.given("k", Kind.NUMBER), size))
        if element.equivalent_length or element.type == "pipe":
            length = placed.given("length" if element.type == "pipe" else "equivalent_length", Kind.LENGTH)
            k = derive(
                "{friction_factor} × {length} / {bore}",
                friction.pipe_k,
                friction_factor=self._flow(size).friction_factor,
                length=length,
                bore=size.bore,
            )
            ways.append(self._by_k(k.named(f"K of {placed.label}", Kind.NUMBER), size))
        if not ways:
            ways.append(self._by_k(self._usual_k(placed, size).named(f"K of {placed.label}", Kind.NUMBER), size))
        if len(ways) > 1:
            ways = [way.named(f"{label}, figure {n}", Kind.LENGTH) for n, way in enumerate(ways, 1)]
        return placed.times_count(highest(*ways), label, Kind.LENGTH)

    def stated(self, placed: Placed, name: str) -> Fact:
        owner, quantity = self.point.case.stated["suction.line"].case, getattr(placed.element, name)
        if quantity is None:
            return unknown(placed.field(name), low=0)
        label = f"stated {name.replace('_', ' ')} in {placed.label}"
        return _scaled(as_head(quantity, (*placed.path, name), owner, label), self.point, owner)

    def _flow(self, size: Size) -> _Flow:
        if size not in self._flows:
            point = self.point
            if size.bore is point["bore"]:
                self._flows[size] = _Flow(point["velocity"], point["reynolds"], point["friction_factor"])
            else:
                speed = velocity_in(size.bore, point["flow"]).named(f"velocity{size.suffix}", Kind.VELOCITY)
                reynolds = reynolds_in(speed, size.bore, point.case).named(f"Reynolds number{size.suffix}", Kind.COUNT)
                factor = friction_factor_in(reynolds, size).named(f"friction factor{size.suffix}", Kind.NUMBER)
                self._flows[size] = _Flow(speed, reynolds, factor)
        return self._flows[size]

    def _by_k(self, k: Fact, size: Size) -> Fact:
        return derive("{k} × {velocity}² / (2 × g)", friction.loss, k=k, velocity=self._flow(size).velocity, low=0)

    def _usual_k(self, placed: Placed, size: Size) -> Fact:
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
        inches = NPS_OF_DN[size.dn] if size.dn else size.bore.least / _INCH
        formula = f"{darby.k1:g} / {{reynolds}} + {darby.ki:g} × (1 + {darby.kd:g} / {inches:g}^0.3)"
        return derive(formula, partial(darby.k, inches=inches), reynolds=self._flow(size).reynolds).noted("Darby 3-K")


def _sum(point: Point, parts: list[Fact]) -> Fact:
    found = total(parts)
    if point.name is None and len(parts) > 1:
        # A long curve times a long line is a lot of working, and no report shows it between the operating points.
        found.formula, found.terms, found.inputs, found.note = "", None, (), "the sum of the line's elements"
    return found


define_given("has_stated_friction", "a friction_loss", "suction.friction_loss")


@fact("stated friction loss", Kind.LENGTH, at_flow=True, cross_checks=True)
def friction_stated(point: Point) -> Fact:
    """`friction_loss`, scaled with the square of the flow."""
    stated = point.case.stated.get("suction.friction_loss")
    if stated is None:
        why = "Friction is never assumed to be zero: state it, or give suction.line."
        return undecided(point.case.absent("suction.friction_loss", why), low=0)
    loss = stated_head(point.case, "suction.friction_loss", "stated friction loss at rated flow")
    return _scaled(loss, point, stated.case)


@fact("friction loss in the line", Kind.LENGTH, at_flow=True)
def friction_line(point: Point) -> Fact:
    """The sum of the losses in the line's elements, with strainers clean."""
    elements, losses = point.case.once(line_of).elements, _Losses(point)
    return _sum(point, [losses.clean(placed) for placed in elements]) if elements else unknown("suction.line", low=0)


@fact("friction loss", Kind.LENGTH, at_flow=True, reported=True)
def friction_loss(point: Point) -> Fact:
    """The higher of the stated loss and the line's."""
    if not point["has_line"].value:
        return point["friction_stated"]
    stated = [point["friction_stated"]] if point["has_stated_friction"].value else []
    return highest(*stated, point["friction_line"])


@fact("clean strainer loss", Kind.LENGTH, at_flow=True)
def strainer_loss(point: Point) -> Fact:
    """The loss in the line's strainers when clean; zero if it has none."""
    losses = _Losses(point)
    return _sum(point, [losses.clean(strainer) for strainer in point.case.once(line_of).of_type("strainer")])


@fact("other friction", Kind.LENGTH, at_flow=True)
def other_friction(point: Point) -> Fact:
    """`friction_loss` without the strainers'."""
    return derive(
        "{whole} − {strainers}",
        lambda whole, strainers: whole - strainers,
        whole=point["friction_loss"],
        strainers=point["strainer_loss"],
        low=0,
    )


@fact("extra loss when fouled", Kind.LENGTH, at_flow=True)
def fouling_loss(point: Point) -> Fact:
    """What the strainers lose when fouled, beyond their clean loss; zero if the line has none."""
    losses, parts = _Losses(point), []
    for strainer in point.case.once(line_of).of_type("strainer"):
        fouled = strainer.times_count(
            losses.stated(strainer, "fouled_loss"), f"fouled loss in {strainer.label}", Kind.LENGTH
        )
        extra = derive(
            "max({fouled} − {clean}, 0)",
            lambda fouled, clean: max(fouled - clean, 0.0),
            fouled=fouled,
            clean=losses.clean(strainer),
            low=0,
        )
        parts.append(extra.named(f"fouling of {strainer.label}", Kind.LENGTH))
    return _sum(point, parts)
