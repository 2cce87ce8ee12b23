"""What a line carries, and how it flows in one size of pipe."""

from math import inf
from typing import NamedTuple

from reviewer.facts.core.convert import stated_flow
from reviewer.facts.core.fact import Fact, derive, product, worked
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.piping.line import Placed, Size
from reviewer.hydraulics import friction
from reviewer.hydraulics.npsh import velocity_head
from reviewer.units.kinds import Kind

OF_ALL_PUMPS = "flow of all the running pumps"


class Flows(NamedTuple):
    """What a line carries."""

    own: Fact  # this pump's
    shared: Fact  # that of all the running pumps; the same fact if it runs alone

    def of(self, placed: Placed | None) -> Fact:
        return self.shared if placed and placed.element.shared else self.own


def flows_at(point: Point) -> Flows:
    return Flows(point["flow"], point["station_flow"])


def of_like_pumps(flow: Fact, pumps: Fact) -> Flows:
    return Flows(flow, flow if pumps.value == 1 else product(pumps, flow).named(OF_ALL_PUMPS, Kind.FLOW))


def stated_for(case: Case) -> Flows:
    """The flows for which the losses that a case states hold. They are never solved from those losses."""
    flow = case.once(stated_flow) if case["has_discharge"].value else case["rated_flow"]
    flows = of_like_pumps(flow, case["pumps_running"])
    if case["has_other_pumps"].value:
        flows.shared.assumption = "a stated loss in the main is for this pump's rated flow × the number of pumps"
    return flows


class PipeFlow(NamedTuple):
    """In one size of pipe."""

    velocity: Fact
    reynolds: Fact
    friction_factor: Fact


def velocity_in(bore: Fact, flow: Fact) -> Fact:
    return derive("{flow} / (π/4 × {bore}²)", friction.velocity, flow=flow, bore=bore, blame="bore")


def velocity_head_of(velocity: Fact) -> Fact:
    return derive("{velocity}² / (2 × g)", velocity_head, velocity=velocity, low=0)


def reynolds_in(velocity: Fact, bore: Fact, case: Case) -> Fact:
    formula, viscosity = "{velocity} × {bore} / {kinematic_viscosity}", case["kinematic_viscosity"]
    return derive(formula, friction.reynolds, velocity=velocity, bore=bore, kinematic_viscosity=viscosity)


def friction_factor_in(velocity: Fact, reynolds: Fact, size: Size) -> Fact:
    if size.c_factor:
        formula = (
            "10.67 × ({velocity} × π/4 × {bore}² / {c_factor})^1.852 / {bore}^4.871 × {bore} × 2 × g / {velocity}²"
        )
        found = derive(
            formula, friction.hazen_williams_factor, velocity=velocity, c_factor=size.c_factor, bore=size.bore, low=0
        )
        return found.noted("Hazen-Williams")
    factor = derive("", friction.friction_factor, reynolds=reynolds, roughness=size.roughness, bore=size.bore)
    if not factor.known and size.bore.known and not (factor.is_bounded and _is_one_regime(reynolds)):
        factor.low, factor.high = friction.least_friction_factor(size.roughness.value, size.bore.value), inf
    if factor.known and reynolds.value < friction.LAMINAR_BELOW:
        return worked(factor.value, "64 / {reynolds}", reynolds=reynolds).noted("laminar")
    return factor.noted("Colebrook: 1/√f = −2 log₁₀(roughness / (3.7 × bore) + 2.51 / (Re × √f))")


def _is_one_regime(reynolds: Fact) -> bool:
    """The friction factor jumps where the flow stops being laminar."""
    return not reynolds.least < friction.LAMINAR_BELOW <= reynolds.most
