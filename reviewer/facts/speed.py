"""The speed that a datasheet sets, and the one place where figures are moved to another speed."""

from functools import partial

from reviewer.datasheet.fields import CURVE_COLUMNS
from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, derive, quotient, unknown
from reviewer.facts.core.scope import Case, written
from reviewer.hydraulics import pump as laws
from reviewer.units.kinds import Kind

AS_QUOTED = Fact(1.0, label="speed ratio", kind=Kind.FRACTION)


def quoted_speed(case: Case) -> Fact:
    return case.given("pump.speed").named("quoted speed", Kind.SPEED)


def own_speed(case: Case) -> Fact:
    """The case's `speed`, as a share of the quoted one."""
    if not (case.sets_speed and case.changes):
        return AS_QUOTED
    if case.changes.speed is None:
        return unknown(f"cases.{case.path[1]}.speed")
    speed = written(case.changes.speed, (*case.path, "speed"))
    if case.changes.speed.kind is not Kind.FRACTION:
        speed = quotient(speed.named("the case's speed", Kind.SPEED), quoted_speed(case))
    return speed.named("speed ratio", Kind.FRACTION)


def top_speed(case: Case) -> Fact:
    """As a share of the quoted one."""
    return case["maximum_speed"] if case.varies_speed else case.once(own_speed)


def speed_change(case: Case, of_runout: bool = False) -> Fact:
    """This case's speed over the design's: what an inherited flow goes with."""
    own, design = case.once(own_speed), case.design
    if not (case.sets_speed and design.varies_speed):
        return own
    before = top_speed(design) if of_runout else design["speed_ratio"]
    return quotient(own, before).named("speed over the design case's", Kind.FRACTION)


def at_speed(ratio: Fact, quoted: Fact, quantity: str, label: str) -> Fact:
    """A figure at `ratio` times its speed. `quantity` names a column of the curve."""
    if ratio.value == 1 or not (exponent := laws.affinity_exponent(quantity, ratio.least)):
        return quoted
    kind = CURVE_COLUMNS[quantity].kind or Kind.NUMBER
    return derive(
        "{value} × {speed_ratio}" + ("" if exponent == 1 else f"^{exponent}"),
        partial(laws.at_speed, quantity),
        value=quoted.named(label, kind),
        speed_ratio=ratio,
    ).named(f"{label} at this speed", kind)


@fact("the speed varies", Kind.FLAG, if_not="the speed is fixed")
def variable_speed(case: Case) -> Fact:
    """`speed_range` is given, a pump is chosen, and the case does not fix the speed."""
    return Fact(case.varies_speed)


@fact("runout is scaled up with the speed", Kind.FLAG, if_not="runout is not scaled up with the speed")
def runout_scaled_up(case: Case) -> Fact:
    """The case runs faster than the design, and has neither a runout flow of its own nor `minimum_system`."""
    stated = case.stated("duty.runout_flow")
    if not (case.sets_speed and stated) or stated.state == "own" or case["has_minimum_system"].value:
        return Fact(False)
    return Fact(speed_change(case, of_runout=True).least > 1 + 1e-9)
