"""A stated loss, at another flow or on another liquid."""

from math import inf

from reviewer.facts.core.fact import Fact, derive, product, quotient, undecided
from reviewer.facts.core.scope import Case, Cause
from reviewer.facts.piping.line import Line
from reviewer.facts.piping.pipe_flow import reynolds_in, stated_for, velocity_in
from reviewer.hydraulics import friction
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.units.kinds import Kind, same

THICKER = Cause("a viscosity that is higher or unknown", is_bound=True)
VISCOUS = 0.010  # Pa·s


def scaled(loss: Fact, flow: Fact, stated_flow: Fact) -> Fact:
    if loss.known and (loss.value == 0 or (flow.known and flow.value == stated_flow.value)):
        return loss
    return derive(
        "{loss} × ({flow} / {stated_flow})²", friction.scaled_loss, loss=loss, flow=flow, stated_flow=stated_flow, low=0
    )


def _viscosity(case: Case) -> float | None:
    kinematic = case["kinematic_viscosity"].value
    viscosity: float | None = case["viscosity"].value or (kinematic and kinematic * COLD_WATER)
    return viscosity


def is_thicker(line: Line, stated_in: Case) -> bool:
    """Whether a loss that was stated for another case's liquid may be too low for this line's."""
    case = line.case
    if case.path == stated_in.path:
        return False
    before, now = _viscosity(stated_in), _viscosity(case)
    if now is None:
        return before is not None
    if now <= VISCOUS or (before and (now < before or same(now, before))):
        return False
    if now > 2 * (before or 0) or line.fastest.doubt:
        return True
    bore, flow = line.fastest.size.bore, case.once(stated_for).of(line.fastest.placed)
    return reynolds_in(velocity_in(bore, flow), bore, case).least < friction.TURBULENT_FROM


def thinned(loss: Fact, case: Case, stated_in: Case) -> Fact:
    """The least that a stated loss can be on a much thinner liquid: at the worst, it goes with the viscosity."""
    before, now = _viscosity(stated_in), _viscosity(case)
    if not (before and now and before > VISCOUS and before > 2 * now):
        return loss
    thin, thick = (
        Fact(now).named("viscosity", Kind.VISCOSITY),
        Fact(before).named("viscosity that the loss is for", Kind.VISCOSITY),
    )
    share = quotient(thin, thick)
    least = product(loss, share.named("share of that viscosity", Kind.NUMBER)).named(f"least {loss.label}", Kind.LENGTH)
    least.assumption = "for runout, a stated friction falls with the viscosity in a much thinner case"
    return least


def or_more(loss: Fact, need: Fact, case: Case, stated_in: Case) -> Fact:
    """At the worst the flow is laminar, and the loss goes with the viscosity."""
    before, now = (one["kinematic_viscosity"].value for one in (stated_in, case))
    return undecided(
        loss, need, low=max(loss.least, 0), high=loss.most * max(now / before, 1) if before and now else inf
    )
