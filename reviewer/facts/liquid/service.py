"""What the pump is for."""

from typing import get_args

from reviewer.datasheet.models import Protection, Service
from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, assumed, unknown
from reviewer.facts.core.scope import Case
from reviewer.units.kinds import Kind


@fact("service", Kind.TEXT, choices=get_args(Service))
def service(case: Case) -> Fact:
    """The datasheet's `service`; general if it gives none."""
    stated = case.sheet.data.service
    return Fact(stated, path=("service",)) if stated else assumed("general", "general service")


@fact("the service is given", Kind.FLAG, if_not="the datasheet gives no service")
def has_service(case: Case) -> Fact:
    """The datasheet states its `service`."""
    return Fact(case.sheet.data.service is not None, path=("service",))


@fact("the pump is critical", Kind.FLAG, if_not="the pump is not marked critical")
def critical(case: Case) -> Fact:
    """The datasheet's `critical`."""
    return Fact(bool(case.sheet.data.critical), path=("critical",))


@fact("the case is transient", Kind.FLAG, if_not="the case is not transient")
def transient(case: Case) -> Fact:
    """The case's `transient`."""
    return Fact(bool(case.changes and case.changes.transient))


@fact("the file is a proposal", Kind.FLAG, if_not="the file is not a proposal")
def proposal(case: Case) -> Fact:
    """The pump comes from a vendor's proposal."""
    return Fact(case.sheet.offer is not None)


@fact("protection", Kind.LIST, choices=get_args(Protection))
def protection(case: Case) -> Fact:
    """The datasheet's `protection`."""
    listed = case.sheet.data.protection
    return unknown("protection") if listed is None else Fact(tuple(listed), path=("protection",))


@fact("a safeguard is named", Kind.FLAG, if_not="no safeguard is named")
def has_safeguard(case: Case) -> Fact:
    """`protection` lists at least one."""
    return Fact(bool(case.sheet.data.protection))
