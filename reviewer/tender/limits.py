"""The highest NPSHr that a vendor may quote at each flow, over all the operating cases."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case, Point
from reviewer.hydraulics.pump import affinity_exponent
from reviewer.remedies.allowance import most_npshr
from reviewer.rules.rule import Rule
from reviewer.units.display import Display
from reviewer.units.kinds import Kind, same


class Limit(NamedTuple):
    npshr: float  # at the quoted speed
    rule: Rule
    case: Case


def operating_flows(case: Case) -> dict[str, float]:
    """At the quoted speed, which is the one that the vendor's curve is for."""
    ratio = case["speed_ratio"].value
    return {name: p["flow"].value / ratio for name, p in case.points().items() if ratio and p["flow"].known}


def limit_at(flow: float, cases: Sequence[Case], rules: Sequence[Rule]) -> Limit | None:
    """None where no rule applies, or where a case that reaches this flow has no known NPSHa."""
    limits = []
    for case in cases:
        flows, ratio = operating_flows(case), case["speed_ratio"].value
        points = [case.point(name) for name, own in flows.items() if same(own, flow)]
        if not points and flows and min(flows.values()) < flow < max(flows.values()):
            points = [Point(case, Fact(flow * ratio), None)]
        for point in points:
            if not point["npsha"].known:
                return None
            if allowed := most_npshr(point, rules):
                limits.append(Limit(allowed.value / ratio ** affinity_exponent("npshr", ratio), allowed.rule, case))
    return min(limits, key=lambda limit: limit.npshr, default=None)


def rounded_down(npshr: float, display: Display) -> float:
    """So that a pump which just meets the printed figure is accepted."""
    unit = display.units[Kind.LENGTH]
    step = unit.size / 10**unit.decimals
    return float(math.floor(npshr / step + 1e-6) * step)
