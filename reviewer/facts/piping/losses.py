"""The head that is lost in a line's elements."""

from collections.abc import Callable
from functools import lru_cache, partial
from math import inf

from reviewer.facts.core.convert import as_head, head_of
from reviewer.facts.core.fact import (
    Fact,
    assumed,
    assuming,
    derive,
    excess,
    highest,
    highest_of_all,
    total,
    undecided,
    unknown,
    worked,
)
from reviewer.facts.core.scope import Case
from reviewer.facts.piping.line import Line, Placed, Size
from reviewer.facts.piping.pipe_flow import Flows, PipeFlow, friction_factor_in, reynolds_in, stated_for, velocity_in
from reviewer.facts.piping.stated_loss import THICKER, is_thicker, or_more, scaled
from reviewer.hydraulics import friction
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import NPS_OF_DN
from reviewer.units.table import unit_named

_DIRTIEST = 1e5  # Pa; strainers are cleaned at a third to two thirds of this
_CLEANED = "a strainer is cleaned before it loses 1 bar, or three times its clean loss"
_INCH = unit_named(Kind.LENGTH, "in").size


class Losses:
    """Of one line, at one flow of the pump."""

    def __init__(self, line: Line, flows: Flows) -> None:
        self.line, self.case, self.flows = line, line.case, flows
        self._flows: dict[tuple[Size, Fact], PipeFlow] = {}
        self._clean: dict[int, Fact] = {}

    def clean(self, placed: Placed) -> Fact:
        if placed.number not in self._clean:
            self._clean[placed.number] = self._loss(placed)
        return self._clean[placed.number]

    def fouling(self, strainer: Placed) -> Fact:
        """Beyond its clean loss."""
        label = f"fouled loss in {strainer.label}"
        each = self._stated(strainer, "fouled_loss")
        if not strainer.element.fouled_loss and (clean := self.clean(strainer)).is_bounded:
            at_rated = head_of(Fact(_DIRTIEST), self.case["density"]).most
            dirtiest = scaled(Fact(at_rated), self.flows.of(strainer), self.case.once(stated_for).of(strainer))
            each.high, each.assumption = max(dirtiest.most, 3 * clean.most), _CLEANED
        fouled = strainer.times_count(each, label, Kind.LENGTH)
        return excess(fouled, self.clean(strainer)).named(f"fouling of {strainer.label}", Kind.LENGTH)

    def fouled(self, placed: Placed) -> Fact:
        if not placed.can_foul:
            return self.clean(placed)
        return total([self.clean(placed), self.fouling(placed)]).named(f"loss in {placed.label}, fouled", Kind.LENGTH)

    def wide_open(self, valve: Placed) -> Fact:
        """Of a valve that controls the flow. Its `loss` is then an allowance, and not the valve's own."""
        element = valve.element
        if element.kv or element.cv or element.k or element.equivalent_length:
            return self._loss(valve._replace(element=element.model_copy(update={"loss": None})), "wide open")
        if pending := {"kv", "cv"} & element.model_fields_set:
            return unknown(valve.field(pending.pop()), low=0)
        none = assumed(0.0, "a control valve with no kv or cv loses nothing when wide open")
        return none.named(f"loss in {valve.label}, wide open", Kind.LENGTH)

    def controlling(self, valve: Placed) -> Fact:
        """Its allowance at any flow, unless it loses more than that wide open."""
        label, least, stated = f"allowance for {valve.label}", self.wide_open(valve), valve.element.loss
        if stated is None:
            needs_it = least.assumption or "loss" in valve.element.model_fields_set
            return (
                unknown(valve.field("loss"), "Give the loss that is allowed for control.", low=0) if needs_it else least
            )
        allowed = valve.times_count(
            as_head(stated, (*valve.path, "loss"), self.case, label), f"whole {label}", Kind.LENGTH
        )
        return (
            allowed if least.assumption else highest_of_all(allowed, least).named(f"loss in {valve.label}", Kind.LENGTH)
        )

    def boost(self, booster: Placed) -> Fact:
        """The head that a pump in series adds."""
        heads, flow = self.line.boosters[booster.number], self.flows.of(booster)
        if len(heads.flows) < 2:
            return unknown(booster.field("curve"), "A booster needs its head at two flows or more.")
        head = heads.inside(flow) if flow.known else undecided(flow)
        if head is None:
            first, last, here = (
                self.case.show(one, Kind.FLOW) for one in (heads.flows[0], heads.flows[-1], flow.value)
            )
            return unknown(
                booster.field("curve"), f"The booster's curve runs from {first} to {last}, and it must pass {here}."
            )
        head = assuming(head, "a booster has the head of its curve in every case, and enough NPSH of its own")
        return booster.times_count(head, f"head of {booster.label}", Kind.LENGTH)

    def stated_friction(self, is_shared: bool = False) -> Fact | None:
        """The section's `friction_loss`, scaled with the square of the flow. None if it gives none."""
        case, field = self.case, f"{self.line.section}.friction_loss"
        lost = case.lost(field)
        stated = case.stated(field) or (lost if lost and lost.cause and lost.cause.is_bound else None)
        if stated is None:
            return None
        loss = as_head(stated.value, stated.path, case, f"stated {self.line.name}friction loss at rated flow")
        loss = scaled(loss, self.flows[is_shared], stated.case.once(stated_for)[is_shared])
        return loss if case.has(field) or loss.value == 0 else or_more(loss, no_friction(self.line), case, stated.case)

    def velocity(self, placed: Placed) -> Fact:
        """At its outlet."""
        return self.flow_in(placed.outlet, self.flows.of(placed)).velocity

    def velocity_for_k(self, placed: Placed) -> Fact:
        return self.flow_in(_size_for_k(placed), self.flows.of(placed)).velocity

    def _loss(self, placed: Placed, state: str = "") -> Fact:
        element, label = placed.element, f"loss in {placed.label}{', ' * bool(state)}{state}"
        if element.type == "booster":
            return Fact(0.0)
        if self.flows.of(placed).value == 0:
            return Fact(0.0, note="no flow").named(label, Kind.LENGTH)
        size = _size_for_k(placed)
        ways, flow = [], self.flow_in(size, self.flows.of(placed))
        if element.loss:
            ways.append(self._stated(placed, "loss"))
        if element.k:
            ways.append(_by_k(placed.given("k", Kind.NUMBER), flow))
        if element.kv or element.cv:
            ways.append(_by_kv(placed, self.flows.of(placed)))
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
        case, quantity = self.case, getattr(placed.element, name)
        if quantity is None or self.line.listed is None:
            return unknown(placed.field(name), low=0)
        owner = self.line.listed.case
        loss = as_head(quantity, (*placed.path, name), case, f"stated {name.replace('_', ' ')} in {placed.label}")
        loss = scaled(loss, self.flows.of(placed), owner.once(stated_for).of(placed))
        if not is_thicker(self.line, owner):
            return loss
        why = f"The design case's loss does not hold with {THICKER.why}: the case must state its own line."
        return or_more(loss, unknown(placed.field(name), why), case, owner)

    def flow_in(self, size: Size, flow: Fact) -> PipeFlow:
        if (size, flow) not in self._flows:
            line, suffix, side = self.line, size.suffix + ("" if flow is self.flows.own else ", shared"), ""
            if not (line.name or line.shared or line.fastest.doubt) and size is line.fastest.size:
                suffix, side = "", "suction "  # as the point's own facts are named
            speed = velocity_in(size.bore, flow).named(f"{side}velocity{suffix}", Kind.VELOCITY)
            reynolds = reynolds_in(speed, size.bore, self.case).named(f"Reynolds number{suffix}", Kind.COUNT)
            factor = friction_factor_in(speed, reynolds, size).named(f"friction factor{suffix}", Kind.NUMBER)
            self._flows[size, flow] = PipeFlow(speed, reynolds, factor)
        return self._flows[size, flow]

    def _usual_k(self, placed: Placed, size: Size, flow: PipeFlow) -> Fact:
        kind = placed.element.type
        if kind == "entrance":
            return assumed(friction.ENTRANCE_K, "a sharp entrance")
        if kind == "exit":
            return Fact(friction.EXIT_K, note="one velocity head")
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
            what = {"equipment": "Equipment", "orifice": "An orifice"}.get(kind, f"A {kind.replace('_', ' ')}")
            return unknown(placed.field("loss"), f"{what} needs its own loss or k.")
        darby = friction.Darby.of(kind)
        inches = NPS_OF_DN.get(size.dn or 0) or size.bore.least / _INCH
        k = derive(*_three_k(darby, inches), reynolds=flow.reynolds)
        if not k.known and size.bore.known:
            k.low = max(k.low, darby.k(inf, inches))
        return k.noted("Darby 3-K")


def losses_in(line: Line, flows: Flows) -> Losses:
    """Those at a point's flow are kept. A flow with no name is only being tried."""
    return line.case.once_for((line, flows), _kept) if flows.own.label else Losses(line, flows)


def _kept(case: Case, key: tuple[Line, Flows]) -> Losses:
    return Losses(*key)


def no_friction(line: Line) -> Fact:
    why = f"Friction is never assumed to be zero: state it, or give {line.field}."
    return line.case.absent(f"{line.section}.friction_loss", why)


def _by_kv(valve: Placed, flow: Fact) -> Fact:
    if valve.element.kv:
        kv = valve.given("kv", Kind.NUMBER)
    else:
        kv = derive("0.864978 × {cv}", friction.kv_of, cv=valve.given("cv", Kind.NUMBER))
    kv.named(f"kv of {valve.label}", Kind.NUMBER)
    return derive("100000 / (1000 × g) × ({flow} × 3600 / {kv})²", friction.valve_loss, flow=flow, kv=kv, low=0)


@lru_cache(maxsize=256)
def _three_k(darby: friction.Darby, inches: float) -> tuple[str, Callable[[float], float]]:
    formula = f"{darby.k1:g} / {{reynolds}} + {darby.ki:g} × (1 + {darby.kd:g} / {inches:g}^0.3)"
    return formula, partial(darby.k, inches=inches)


def _size_for_k(placed: Placed) -> Size:
    is_reducer = placed.element.type == "reducer"
    return min(placed.inlet, placed.outlet, key=lambda end: end.bore.least) if is_reducer else placed.outlet


def _by_k(k: Fact, flow: PipeFlow) -> Fact:
    return derive("{k} × {velocity}² / (2 × g)", friction.loss, k=k, velocity=flow.velocity, low=0, rises_with="k")
