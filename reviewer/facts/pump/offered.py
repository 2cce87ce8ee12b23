"""The figures that a vendor states for the rated point, beside a curve or in place of one."""

from reviewer.facts.core.catalogue import define
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.pump.curve import AS_QUOTED, read_quoted
from reviewer.facts.pump.pump import running, running_at
from reviewer.units.kinds import Kind, same


def _define_stated(name: str, label: str, kind: Kind) -> None:
    field = f"pump.{name}"
    description = f"`{field}`, at the quoted speed."
    define(f"{name}_stated", label, kind, lambda case: case.given(field), description, of_pump=True, cross_checks=True)


_define_stated("head", "stated head", Kind.LENGTH)
_define_stated("efficiency", "stated efficiency", Kind.FRACTION)
_define_stated("power", "stated power", Kind.POWER)
_define_stated("shutoff_head", "stated head at shut-off", Kind.LENGTH)
_define_stated("maximum_power", "stated maximum power", Kind.POWER)


def offered_at(point: Point, quantity: str) -> Fact | None:
    """The stated figure, if this is the flow that it has moved to with the speed."""
    stated, flow, ratio = point[f"{quantity}_stated"], point["flow"], point["speed_ratio"]
    if not (stated.known and ratio.known):
        return None
    rated = point.case.design["rated_flow"]
    is_here = flow.known and rated.known and same(flow.value, rated.value * ratio.value)
    if not (is_here or (flow is rated and ratio.value == 1)):
        return None
    return running(point).stated(f"pump.{quantity}")


def drawn_beside(design: Case, quantity: str) -> Fact:
    """The curve's figure at rated flow. Beside a water curve, a stated one may be for water or for the liquid."""
    flow, stated, pump = design["rated_flow"], design[f"{quantity}_stated"], running_at(design, AS_QUOTED)
    drawn = read_quoted(design, quantity, flow, "rated")
    if not (pump.correction and stated.known):
        return drawn
    known = [one for one in (drawn, pump.read(quantity, flow)) if one.known]
    return min(known, key=lambda one: abs(one.value - stated.value), default=drawn)
