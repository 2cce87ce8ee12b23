"""NPSH available: calculated, measured and stated. The lowest is used."""

import operator
from math import inf

from reviewer.facts.convert import absolute_pressure, as_flow, as_head
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.fact import Fact, derive, lowest, undecided, unknown
from reviewer.facts.core.scope import Case, Point, Stated
from reviewer.facts.curve import Column
from reviewer.facts.fluid import with_builtin_properties
from reviewer.facts.piping import line_of, velocity_in
from reviewer.facts.source import PRESSURE_HEAD, bubble_pressure
from reviewer.hydraulics import npsh
from reviewer.units.kinds import Kind, same

_STATED, _GAUGE = "suction.npsha", "suction.gauge.pressure"


def _moved(value: Fact, its_flow: Fact, point: Point) -> Fact:
    """An NPSHa that holds at one flow, at the flow of `point`."""
    flow = point["flow"]
    if flow is its_flow:
        return value
    if not (flow.known and its_flow.known):
        return undecided(value, flow, its_flow)
    if same(flow.value, its_flow.value):
        return value
    here, there = point["friction_loss"], point.case.at(its_flow)["friction_loss"]
    if here.known and there.known:
        there = Fact(there.value, "{0}", (there,)).named("friction loss at the stated flow", Kind.LENGTH)
        return derive("{0} + {1} − {2}", lambda npsha, a, b: npsha + a - b, value, there, here, signs="++-")
    return value if flow.value < its_flow.value else undecided(value, here, there, high=value.most)


def stated_curve(case: Case) -> Column | Fact:
    """A stated NPSHa as a curve, of one point if it is a single value; or why it cannot be had."""
    stated: Stated | None = case.dropped[_STATED].stated if _STATED in case.dropped else case.stated.get(_STATED)
    if stated is None:
        return unknown(_STATED)
    owner = stated.case
    if isinstance(stated.value, list):
        rows = [
            (
                as_flow(row.flow, (*stated.path, n, "flow"), owner).named(f"flow at NPSHa point {n + 1}", Kind.FLOW),
                as_head(row.npsha, (*stated.path, n, "npsha"), owner, f"stated NPSHa at point {n + 1}"),
            )
            for n, row in enumerate(stated.value)
            if row.npsha
        ]
    else:
        rows = [(owner["rated_flow"], as_head(stated.value, stated.path, owner, "NPSHa stated for rated flow"))]
    if len(rows) > 1 and not all(flow.known for flow, _ in rows):
        return undecided(*(flow for flow, _ in rows))
    return Column("stated NPSHa", Kind.LENGTH, rows) if rows else unknown(_STATED)


def _from_stated(point: Point) -> Fact:
    curve, flow = point.case.once(stated_curve), point["flow"]
    if isinstance(curve, Fact):
        return curve
    if not (flow.known and curve.flow_facts[0].known):
        return _moved(curve.values[0], curve.flow_facts[0], point)
    end = 0 if flow.value < curve.flows[0] else -1
    return curve.inside(flow) or _moved(curve.values[end], curve.flow_facts[end], point)


define_given("has_stated_npsha", "a stated NPSHa", _STATED)


@fact("stated NPSHa", Kind.LENGTH, at_flow=True)
def npsha_stated(point: Point) -> Fact:
    """The stated NPSHa, moved to this flow by the change in friction."""
    return _from_stated(point) if _STATED in point.case.stated else point.case.absent(_STATED)


define_given("has_gauge", "a gauge reading", _GAUGE)


def _gauge_reading(case: Case) -> Fact:
    reading = absolute_pressure(case, _GAUGE).named("pressure at the gauge", Kind.PRESSURE)
    head = derive(PRESSURE_HEAD, npsh.pressure_head, reading, bubble_pressure(case), case["density"])
    speed = velocity_in(case.once(line_of).last.bore, case.stated[_GAUGE].case["rated_flow"])
    elevation = case.given("suction.gauge.elevation").named("gauge elevation", Kind.LENGTH)
    return derive(
        "{0} + {1} + {2}² / (2 × g)",
        npsh.npsha_from_gauge,
        *(head.named("pressure head at the gauge", Kind.LENGTH), elevation),
        speed.named("velocity at the gauge", Kind.VELOCITY),
        low=head.least + elevation.least,
    ).named("NPSHa at the gauge reading", Kind.LENGTH)


@fact("measured NPSHa", Kind.LENGTH, at_flow=True)
def npsha_gauge(point: Point) -> Fact:
    """From the gauge at the inlet, moved to this flow by the change in friction."""
    case = point.case
    if _GAUGE not in case.stated:
        return case.absent(_GAUGE)
    return _moved(case.once(_gauge_reading), case.stated[_GAUGE].case["rated_flow"], point)


@fact("calculated NPSHa", Kind.LENGTH, at_flow=True)
def npsha_calculated(point: Point) -> Fact:
    """Pressure head + level − friction, less anything by which the design case's gauge fell short of that."""
    found = derive(
        "{1} + {0} − {2}",
        lambda level, head, loss: npsh.npsha(head, level, loss),
        *(point["minimum_level"], point["pressure_head"], point["friction_loss"]),
        signs="++-",
    )
    if _GAUGE not in point.case.dropped:
        return found
    design = point.case.design.point("rated")
    shortfall = derive(
        "max({0} − {1}, 0)", lambda a, b: max(a - b, 0.0), design["npsha_calculated"], design["npsha_gauge"], signs="+-"
    ).named("shortfall of the design case's gauge", Kind.LENGTH)
    if shortfall.most == 0:
        return found
    return derive("{0} − {1}", operator.sub, found.named("NPSHa from the vessel", Kind.LENGTH), shortfall, signs="+-")


@fact("calculated or measured NPSHa", Kind.LENGTH, at_flow=True)
def npsha_independent(point: Point) -> Fact:
    """The lower of the calculated and the measured NPSHa: what a stated one is checked against."""
    calculated = point["npsha_calculated"]
    if _GAUGE not in point.case.stated:
        return calculated
    measured = point["npsha_gauge"]
    if not measured.known and measured.low < calculated.least:
        # No rule compares these two, so a reading that cannot be used must not just be passed over.
        return undecided(measured, high=min(calculated.most, measured.high))
    return lowest(measured, calculated)


@fact("NPSHa at the inlet", Kind.LENGTH, at_flow=True)
def npsha_flange(point: Point) -> Fact:
    """NPSHa before any can depth: the lowest of stated, calculated and measured."""
    case, own = point.case, point["npsha_independent"]
    if _STATED in case.stated:
        stated = point["npsha_stated"]
        return lowest(stated, own) if own.high < inf or own.known else stated
    if _STATED not in case.dropped:
        return own
    ceiling = _from_stated(point)
    if own.known and own.value <= ceiling.most:
        return own
    if own.known and ceiling.known:
        return lowest(ceiling.named("design case's stated NPSHa", Kind.LENGTH), own)
    return undecided(own, case.absent(_STATED), high=min(own.most, ceiling.most))


def _at_eye(point: Point, npsha: Fact) -> Fact:
    if not point["has_can"].value:
        return npsha
    return derive(
        "{0} + {1}", operator.add, npsha.named("NPSHa at the inlet", Kind.LENGTH), point["can_depth"], signs="++"
    )


@fact("NPSHa", Kind.LENGTH, at_flow=True, reported=True)
def npsha(point: Point) -> Fact:
    """NPSH available; for a can pump, at the impeller eye."""
    return _at_eye(point, point["npsha_flange"])


@fact("NPSHa with strainers fouled", Kind.LENGTH, at_flow=True, reported=True)
def npsha_fouled(point: Point) -> Fact:
    """NPSHa less `fouling_loss`."""
    if not point["has_strainer"].value:
        return point["npsha"]
    fouling = point["fouling_loss"]
    return derive("{1} − {0}", lambda fouling, npsha: npsha - fouling, fouling, point["npsha"], signs="-+")


@fact("NPSHa at the bubble point", Kind.LENGTH, at_flow=True)
def npsha_saturated(point: Point) -> Fact:
    """What NPSHa would be with no pressure head: level − friction, and any can depth."""
    return _at_eye(point, derive("{0} − {1}", operator.sub, point["minimum_level"], point["friction_loss"], signs="+-"))


@fact("NPSHa with the built-in properties", Kind.LENGTH, at_flow=True)
def npsha_builtin(point: Point) -> Fact:
    """What `npsha_flange` would be with the built-in liquid's properties in place of the stated ones."""
    twin = point.case.once(with_builtin_properties)
    there = twin.point(point.name) if point.name else twin.at(point["flow"])
    return derive("{0}", float, there["npsha_flange"], signs="+")
