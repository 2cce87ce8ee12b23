"""NPSH available: calculated, measured and stated. The lowest is used."""

from math import inf, isfinite

from reviewer.base.problems import quote
from reviewer.facts.cases import with_builtin_properties
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.column import Column
from reviewer.facts.core.convert import absolute_pressure, as_flow, as_head
from reviewer.facts.core.fact import (
    Fact,
    derive,
    difference,
    equal_to,
    excess,
    highest,
    lowest,
    total,
    undecided,
    unknown,
)
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.liquid.source import at_its_level, bubble_pressure, head_above
from reviewer.facts.piping.friction import net_loss
from reviewer.facts.piping.line import suction_line
from reviewer.facts.piping.pipe_flow import velocity_in
from reviewer.hydraulics import npsh
from reviewer.units.kinds import Kind, same

_ROUNDING = 0.1  # m; a shortfall this small is simply taken off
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
    here, there = point.once(net_loss), point.case.at(its_flow).once(net_loss)
    if here.known and there.known:
        there = equal_to(there).named("friction loss at the stated flow", Kind.LENGTH)
        return derive(
            "{npsha} + {there} − {here}",
            lambda npsha, there, here: npsha + there - here,
            npsha=value,
            there=there,
            here=here,
            falls_with="here",
        )
    return value if flow.value < its_flow.value else undecided(value, here, there, high=value.most)


def _at_least(bound: Fact, text: str) -> Fact:
    need = unknown(_STATED, f"It is stated only as {quote(text)}, which is not enough for this check.")
    return undecided(bound, need, low=bound.least).named(bound.label, bound.kind)


def stated_curve(case: Case) -> Column | Fact:
    """A stated NPSHa as a curve, of one point if it is a single value; or why it cannot be had."""
    stated = case.lost(_STATED) or case.stated(_STATED)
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
        value = as_head(stated.value, stated.path, owner, "NPSHa stated for rated flow")
        rows = [(owner["rated_flow"], _at_least(value, stated.value.text) if stated.value.is_least else value)]
    if len(rows) > 1 and not all(flow.known for flow, _ in rows):
        return undecided(*(flow for flow, _ in rows))
    return Column.of("stated NPSHa", Kind.LENGTH, rows) if rows else unknown(_STATED)


def _from_stated(point: Point) -> Fact:
    curve, flow = point.case.once(stated_curve), point["flow"]
    if isinstance(curve, Fact):
        return curve
    if not (flow.known and curve.flow_facts[0].known):
        return _moved(curve.values[0], curve.flow_facts[0], point)
    end = 0 if flow.value < curve.flows[0] else -1
    return curve.inside(flow) or _moved(curve.values[end], curve.flow_facts[end], point)


define_given("has_stated_npsha", "a stated NPSHa", _STATED)


@fact("stated NPSHa", Kind.LENGTH, at_flow=True, cross_checks=True)
def npsha_stated(point: Point) -> Fact:
    """The stated NPSHa, moved to this flow by the change in friction."""
    if not point.case.has(_STATED):
        return point.case.absent(_STATED)
    stated = at_its_level(point.case, _from_stated(point))
    if isfinite(stated.low) and (own := point["npsha_independent"]).known:  # any figure above a bound bears it out
        return highest(Fact(stated.low, stated.inputs).named("least stated NPSHa", Kind.LENGTH), own)
    return stated


define_given("has_gauge", "a gauge reading", _GAUGE)


def _gauge_reading(case: Case) -> Fact:
    reading = absolute_pressure(case, _GAUGE).named("pressure at the gauge", Kind.PRESSURE)
    head = head_above(reading, bubble_pressure(case), case["density"])
    speed = velocity_in(case.once(suction_line).last.bore, case.entries[_GAUGE].case["rated_flow"])
    elevation = case.given("suction.gauge.elevation").named("gauge elevation", Kind.LENGTH)
    return derive(
        "{pressure_head} + {elevation} + {velocity}² / (2 × g)",
        npsh.npsha_from_gauge,
        pressure_head=head.named("pressure head at the gauge", Kind.LENGTH),
        elevation=elevation,
        velocity=speed.named("velocity at the gauge", Kind.VELOCITY),
        low=head.least + elevation.least,
    ).named("NPSHa at the gauge reading", Kind.LENGTH)


@fact("measured NPSHa", Kind.LENGTH, at_flow=True)
def npsha_gauge(point: Point) -> Fact:
    """From the gauge at the inlet, moved to this flow by the change in friction."""
    case = point.case
    if not case.has(_GAUGE):
        return case.absent(_GAUGE)
    return at_its_level(case, _moved(case.once(_gauge_reading), case.entries[_GAUGE].case["rated_flow"], point))


@fact("calculated NPSHa", Kind.LENGTH, at_flow=True)
def npsha_calculated(point: Point) -> Fact:
    """Pressure head + level − friction + any booster's head, less any shortfall of the design case's gauge."""
    found = derive(
        "{pressure_head} + {level} − {friction_loss}",
        npsh.npsha,
        pressure_head=point["pressure_head"],
        level=point["minimum_level"],
        friction_loss=point.once(net_loss),
        falls_with="friction_loss",
        blame="level",
    )
    if not point.case.lost(_GAUGE):
        return found
    design = point.case.design.point("rated")
    shortfall = excess(design["npsha_calculated"], design["npsha_gauge"])
    shortfall.named("shortfall of the design case's gauge", Kind.LENGTH)
    if shortfall.most == 0:
        return found
    return difference(found.named("NPSHa from the vessel", Kind.LENGTH), shortfall)


@fact("calculated or measured NPSHa", Kind.LENGTH, at_flow=True)
def npsha_independent(point: Point) -> Fact:
    """The lower of the calculated and the measured NPSHa: what a stated one is checked against."""
    calculated = point["npsha_calculated"]
    if not point.case.has(_GAUGE):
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
    if case.has(_STATED):
        stated = point["npsha_stated"]
        if isfinite(stated.low) and stated.low <= own.most < inf:
            return undecided(stated, low=stated.low, high=own.most)
        return lowest(stated, own) if own.high < inf or own.known else stated
    if not case.lost(_STATED):
        # Where it is left blank and no level is given, the figure itself is what is awaited.
        is_awaited = "npsha" in case.sheet.data.suction.model_fields_set and not case.has("suction.minimum_level")
        return undecided(unknown(_STATED), low=own.low, high=own.high) if is_awaited and not own.known else own
    ceiling = _from_stated(point)
    if not (own.known and (ceiling.known or own.value <= ceiling.most)):
        return undecided(own, case.absent(_STATED), high=min(own.most, ceiling.most))
    most = own if own.value <= ceiling.most else lowest(ceiling.named("design case's stated NPSHa", Kind.LENGTH), own)
    # The design's stated figure may be a cautious cap, or tell of a true shortfall that this case has too.
    design = case.design.at(point["flow"])
    shortfall = excess(design["npsha_independent"], design["npsha_stated"])
    least = difference(own, shortfall.named("shortfall of the design case's stated NPSHa", Kind.LENGTH))
    if not least.known or least.value > most.value or same(least.value, most.value):
        return most
    if most.value - least.value <= _ROUNDING:
        return least
    return undecided(least, case.absent(_STATED), low=least.value, high=most.value)


def _at_eye(point: Point, npsha: Fact) -> Fact:
    if not point["has_can"].value:
        return npsha
    return total([npsha.named("NPSHa at the inlet", Kind.LENGTH), point["can_depth"]])


@fact("NPSHa", Kind.LENGTH, at_flow=True)
def npsha(point: Point) -> Fact:
    """NPSH available; for a can pump, at the impeller eye."""
    return _at_eye(point, point["npsha_flange"])


@fact("NPSHa with strainers fouled", Kind.LENGTH, at_flow=True)
def npsha_fouled(point: Point) -> Fact:
    """NPSHa less `fouling_loss`."""
    if not point.case.once(suction_line).fouling:
        return point["npsha"]
    return difference(point["npsha"], point["fouling_loss"], blame="b")


@fact("NPSHa at the bubble point", Kind.LENGTH, at_flow=True)
def npsha_saturated(point: Point) -> Fact:
    """What NPSHa would be with no pressure head: level − friction, and any can depth."""
    return _at_eye(point, difference(point["minimum_level"], point.once(net_loss)))


@fact("NPSHa with the built-in properties", Kind.LENGTH, at_flow=True, cross_checks=True, blames="vapor_pressure")
def npsha_builtin(point: Point) -> Fact:
    """What `npsha_flange` would be with the built-in liquid's properties in place of the stated ones."""
    return equal_to(_with_builtin(point)["npsha_flange"])


def _with_builtin(point: Point) -> Point:
    twin = point.case.once(with_builtin_properties)
    return twin.point(point.name) if point.name else twin.at(point["flow"])


@fact("NPSHa gained by the stated properties", Kind.LENGTH, at_flow=True)
def npsha_gain(point: Point) -> Fact:
    """`npsha_independent`, less the same with the built-in liquid's properties; zero if nothing calculates it."""
    if not (point["has_source_pressure"].value or point["has_gauge"].value):
        return Fact(0.0)
    return difference(point["npsha_independent"], _with_builtin(point)["npsha_independent"])


@fact("NPSHa at the inlet at rated flow", Kind.LENGTH)
def npsha_flange_rated(case: Case) -> Fact:
    """`npsha_flange` at the rated point; its lower bound, if it is known only between two bounds."""
    npsha = case.point("rated")["npsha_flange"]
    return Fact(npsha.low, (npsha,)) if npsha.is_bounded and not npsha.known else npsha
