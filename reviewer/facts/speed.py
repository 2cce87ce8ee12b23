"""The pump's speed in a case, and the one place where figures are moved to it and back."""

from functools import partial

from reviewer.datasheet.fields import CURVE_COLUMNS
from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, derive, quotient, unknown
from reviewer.facts.core.scope import Case, written
from reviewer.hydraulics import pump as laws
from reviewer.units.kinds import Kind


@fact("speed ratio", Kind.FRACTION, of_pump=True)
def speed_ratio(case: Case) -> Fact:
    """This case's speed as a share of the quoted one."""
    if case.changes is None or "speed" not in case.changes.model_fields_set:
        return Fact(1.0)
    if case.changes.speed is None:
        return unknown(f"cases.{case.path[1]}.speed")
    speed = written(case.changes.speed, (*case.path, "speed"))
    if case.changes.speed.kind is Kind.FRACTION:
        return speed
    return quotient(speed.named("the case's speed", Kind.SPEED), case.design["speed"])


def at_speed(case: Case, quoted: Fact, quantity: str, label: str) -> Fact:
    """A quoted figure, as the pump runs in this case. `quantity` names a column of the curve."""
    ratio = case["speed_ratio"]
    if ratio.value == 1 or not (exponent := laws.affinity_exponent(quantity, ratio.least)):
        return quoted
    kind = CURVE_COLUMNS[quantity].kind or Kind.NUMBER
    return derive(
        "{value} × {speed_ratio}" + ("" if exponent == 1 else f"^{exponent}"),
        partial(laws.at_speed, quantity),
        value=quoted.named(label, kind),
        speed_ratio=ratio,
    ).named(f"{label} at this speed", kind)


def as_running(case: Case, quoted: float, quantity: str) -> float:
    """The same for a bare figure. A speed that is not known counts as the quoted one."""
    return laws.at_speed(quantity, quoted, case["speed_ratio"].value or 1)


def as_quoted(case: Case, running: float, quantity: str) -> float:
    """The reverse: what the vendor, whose curve is for the quoted speed, must be told."""
    return running / as_running(case, 1, quantity)
