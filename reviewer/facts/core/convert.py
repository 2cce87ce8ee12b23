"""Stated quantities whose meaning depends on the liquid or the site."""

from reviewer.base.problems import KeyPath
from reviewer.facts.core.fact import Fact, derive, difference, equal_to, quotient, total
from reviewer.facts.core.scope import Case, written
from reviewer.hydraulics import npsh
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Quantity


def head_of(pressure: Fact, density: Fact) -> Fact:
    return derive("{pressure} / ({density} × g)", npsh.head_of, pressure=pressure, density=density)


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
