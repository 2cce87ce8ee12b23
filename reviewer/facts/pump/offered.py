"""The figures that a vendor states for the rated point, beside a curve or in place of one."""

from reviewer.facts.core.catalogue import define_stated
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Point
from reviewer.facts.pump.pump import LABELS, running
from reviewer.units.kinds import same

for _name in ("head", "efficiency", "power", "shutoff_head", "maximum_power"):
    define_stated(
        f"{_name}_stated", LABELS[f"pump.{_name}"], f"pump.{_name}", ", at the quoted speed", cross_checks=True
    )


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
