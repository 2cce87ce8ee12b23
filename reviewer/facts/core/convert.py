"""Stated quantities whose meaning depends on the liquid or the site."""

from math import inf

from reviewer.base.problems import KeyPath
from reviewer.facts.core.fact import Fact, derive, difference, equal_to, product, quotient, total
from reviewer.facts.core.scope import Case, written
from reviewer.hydraulics import npsh
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Quantity


def head_of(pressure: Fact, density: Fact) -> Fact:
    return derive("{pressure} / ({density} × g)", npsh.head_of, pressure=pressure, density=density)


def as_pressure(head: Fact, density: Fact, low: float = -inf) -> Fact:
    return derive("{head} × {density} × g", npsh.pressure_of, head=head, density=density, low=low, rises_with="head")


def as_head(quantity: Quantity, path: KeyPath, case: Case, label: str) -> Fact:
    """A head, or a pressure divided by ρg of the liquid of `case`."""
    stated = written(quantity, path)
    if quantity.kind is Kind.PRESSURE and quantity.value:
        pressure = stated.named(f"{label} as a pressure", Kind.PRESSURE_DIFFERENCE)
        stated = head_of(pressure, case["density"])
    return stated.named(label, Kind.LENGTH)


def stated_head(case: Case, field: str, label: str) -> Fact:
    stated = case.stated(field)
    if stated is None:
        return case.absent(field).named(label, Kind.LENGTH)
    return as_head(stated.value, stated.path, case, label)


def as_flow(quantity: Quantity, path: KeyPath, case: Case) -> Fact:
    stated = written(quantity, path)
    if quantity.kind is Kind.MASS_FLOW:
        return quotient(stated.named("mass flow", Kind.MASS_FLOW), case["density"])
    return stated


def stated_flow(case: Case) -> Fact:
    """The rated flow as it is written, whatever the case's speed."""
    stated, normal = case.stated("duty.rated_flow"), case.stated("duty.normal_flow")
    if stated is None:
        flow = case.absent("duty.rated_flow")
    elif stated.value.kind is not Kind.FRACTION:
        flow = as_flow(stated.value, stated.path, case)
    else:
        flow = as_flow(normal.value, normal.path, case) if normal else case.absent("duty.normal_flow")
        share = written(stated.value, stated.path, "rated flow over normal flow", Kind.FRACTION)
        flow = product(share, flow.named("normal flow", Kind.FLOW))
    return flow.named("rated flow", Kind.FLOW)


def absolute_pressure(case: Case, field: str) -> Fact:
    """Gauge and vacuum count from the site's atmosphere."""
    stated, quantity = case.given(field), case.value(field)
    if quantity is None or quantity.reference == "absolute":
        return stated
    if quantity.kind is Kind.LENGTH:
        head, density = stated.named("pressure as a head", Kind.LENGTH), case["density"]
        return derive("{head} × {density} × g", npsh.pressure_of, head=head, density=density)
    air = case["atmospheric_pressure"]
    if quantity.reference == "atmospheric":
        result = equal_to(air)
        result.path = stated.path
        return result
    stated.named(f"{quantity.reference} reading", Kind.PRESSURE_DIFFERENCE)
    if quantity.reference == "gauge":
        return total([stated, air])
    return difference(air, stated, blame="b")
