"""Figures that say whether such a pump can be built. They are of the pump as it is quoted."""

from itertools import pairwise
from math import inf

from reviewer.facts.checks.ranges import whole_range
from reviewer.facts.core.catalogue import define, define_stated, fact
from reviewer.facts.core.fact import Fact, derive, equal_to, quotient, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.pump.curve import quoted_bep_flow, quoted_bep_head, quoted_curve, quoted_speed, read_quoted
from reviewer.facts.pump.pump import running
from reviewer.hydraulics import pump as laws
from reviewer.tables import ratings
from reviewer.units.kinds import Kind, same


def _first_known(*facts: Fact) -> Fact:
    return next((one for one in facts if one.known), facts[0])


def _best_point(design: Case) -> tuple[Fact, Fact]:
    """The flow and head at BEP, with those of the rated point where they are not given."""
    rated = design["rated_flow"]
    heads = quoted_bep_head(design), read_quoted(design, "head", rated), design["head_stated"], design["rated_head"]
    return _first_known(quoted_bep_flow(design), rated), _first_known(*heads)


@fact("specific speed of a stage", Kind.NSS, of_pump=True)
def stage_specific_speed(case: Case) -> Fact:
    """`specific_speed`, with the rated point standing in for what is not known of the BEP."""
    flow, head = case.design.once(_best_point)
    return derive(
        "51.64524 × {speed} × √({flow}) / ({head} / {stages})^0.75",
        lambda speed, flow, head, stages: laws.specific_speed(speed, flow, head / stages),
        speed=quoted_speed(case),
        flow=flow,
        head=head,
        stages=case["stages"],
    )


@fact("head coefficient", Kind.NUMBER, of_pump=True)
def head_coefficient(case: Case) -> Fact:
    """2gH/u² of a stage at BEP, or else at the rated point, where u is the speed of the impeller's rim."""
    return derive(
        "2 × g × {head} / {stages} / (π × {diameter} × {speed} / 60)²",
        laws.head_coefficient,
        diameter=case["impeller_diameter"],
        speed=quoted_speed(case),
        head=case.design.once(_best_point)[1],
        stages=case["stages"],
    )


@fact("the pump's best efficiency", Kind.FRACTION, of_pump=True)
def best_efficiency(case: Case) -> Fact:
    """The highest that the curve or `pump.efficiency` gives, or that a power implies where they give none."""
    found = [*quoted_curve(case).efficiency.values, case["efficiency_stated"]]
    for point in case.design.points().values():
        if not point["efficiency"].known and point["hydraulic_power"].known and 0 < point["power"].most < inf:
            most = (
                point["power"] if point["power"].known else Fact(point["power"].most, (case["maximum_power_stated"],))
            )
            found.append(quotient(point["hydraulic_power"], most.named("the most power", Kind.POWER)))
    return equal_to(max(found, key=lambda one: one.least))


@fact("attainable efficiency", Kind.FRACTION, of_pump=True)
def attainable_efficiency(case: Case) -> Fact:
    """The highest efficiency on water, by the Hydraulic Institute's chart; off the chart, the nearest higher figure."""
    flow, ns = case.design.once(_best_point)[0], case["stage_specific_speed"]
    found = derive(
        "",
        lambda flow, ns: ratings.attainable_efficiency(flow, ns / laws.US_SPECIFIC_SPEED),
        turns=True,
        flow=flow,
        ns=ns,
    )
    return found.noted("the Hydraulic Institute's chart")


@fact("the efficiency at BEP can be set against the chart", Kind.FLAG, of_pump=True, if_not="it is off the chart")
def on_efficiency_chart(case: Case) -> Fact:
    """The pump is within the chart, and its efficiency is given at or near its BEP."""
    flow, ns = case.design.once(_best_point)[0], case["stage_specific_speed"]
    if not (flow.known and ns.known and case["best_efficiency"].known):
        return Fact(False)
    flows, rated = quoted_curve(case).efficiency.flows, case.design["rated_flow"].least
    is_near_bep = any(0.8 <= one / flow.value <= 1.2 for one in (*flows, *[rated] * case["efficiency_stated"].known))
    return Fact(is_near_bep and ratings.is_on_efficiency_chart(flow.value, ns.value / laws.US_SPECIFIC_SPEED))


@fact("head at rated flow", Kind.LENGTH, of_pump=True)
def offered_head(case: Case) -> Fact:
    """The curve's head at rated flow, or `pump.head`, as quoted."""
    return equal_to(_first_known(case["head_curve"], case["head_stated"]))


@fact("rated flow as a share of BEP flow", Kind.FRACTION, of_pump=True)
def rated_bep_ratio(case: Case) -> Fact:
    """`bep_ratio` at the design case's rated point."""
    return equal_to(case.design.point("rated")["bep_ratio"])


def _define_end(name: str, label: str, quantity: str, index: int, of_flow: bool = False) -> None:
    def calculate(case: Case) -> Fact:
        column = getattr(quoted_curve(case), quantity)
        if len(column.flows) < 2:
            return unknown("pump.curve", f"The curve gives {column.label} at fewer than two flows.")
        return equal_to((column.flow_facts if of_flow else column.values)[index])

    define(name, label, Kind.FLOW if of_flow else Kind.LENGTH, calculate, f"The {label}, as quoted.", of_pump=True)


_define_end("first_head", "head at the start of the curve", "head", 0)
_define_end("last_head", "head at the end of the curve", "head", -1)
_define_end("last_npshr", "NPSHr at the end of the curve", "npshr", -1)
_define_end("last_npshr_flow", "flow at the end of the NPSHr curve", "npshr", -1, of_flow=True)


@fact("the design case's rated flow", Kind.FLOW)
def design_flow(case: Case) -> Fact:
    """The design case's `rated_flow`, in every case: the flow that the vendor's figures are taken to be for."""
    return equal_to(case.design["rated_flow"])


@fact("the widest gap between NPSHr points", Kind.FLOW, of_pump=True)
def npshr_gap(case: Case) -> Fact:
    """The widest gap between NPSHr points in the operating range, at the quoted speed; zero if there is none."""
    column, points = quoted_curve(case).npshr, [point for point in case.once(whole_range) if point["flow"].known]
    flows = [point["flow"].value / running(point).scale("flow") for point in points]
    if not flows:
        return undecided(case["rated_flow"])
    first, last = min(flows), max(flows)
    gaps = (
        (end - start, index)
        for index, (start, end) in enumerate(pairwise(column.flows))
        if start < last and end > first and not (same(start, last) or same(end, first))
    )
    gap, index = max(gaps, default=(0.0, None))
    return Fact(gap, () if index is None else (column.flow_facts[index], column.flow_facts[index + 1]))


define_stated("bep_flow_largest", "BEP flow of the largest impeller", "pump.bep_max_impeller.flow", cross_checks=True)


@fact("BEP flow of the rated impeller", Kind.FLOW, of_pump=True)
def bep_flow_quoted(case: Case) -> Fact:
    """The stated BEP flow, else the curve's, at the quoted speed and uncorrected."""
    return equal_to(quoted_bep_flow(case.design))
