"""The highest NPSHr that a vendor may quote at each flow, over all the operating cases."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.pump.pump import running
from reviewer.remedies.allowance import most_npshr
from reviewer.rules.rule import Rule
from reviewer.units.display import Display
from reviewer.units.kinds import Kind, same


class Limit(NamedTuple):
    npshr: float  # at the quoted speed
    rule: Rule
    case: Case


def as_quoted(scope: Scope, value: float, quantity: str) -> float:
    """What the vendor must be told, whose curve is for the quoted speed and may be for water."""
    return value / running(scope).scale(quantity)


def operating_flows(case: Case) -> dict[str, float]:
    """At the quoted speed, which is the one that the vendor's curve is for."""
    points = case.points() if case["speed_ratio"].known else {}
    return {
        name: as_quoted(point, point["flow"].value, "flow") for name, point in points.items() if point["flow"].known
    }


def point_at(case: Case, quoted_flow: float) -> Point:
    return Point(case, Fact(quoted_flow * running(case).scale("flow")), None)


def limit_at(flow: float, cases: Sequence[Case], rules: Sequence[Rule]) -> Limit | None:
    """None where no rule applies, or where a case that reaches this flow has no known NPSHa."""
    limits = []
    for case in cases:
        flows = operating_flows(case)
        points = [case.point(name) for name, own in flows.items() if same(own, flow)]
        overload = as_quoted(case, case["overload_flow"].value or 0, "flow") * (1 + 1e-9) if case.rules.overload else 0
        # Until there is a curve, a pump that runs out against a system may reach any flow.
        end = math.inf if case["has_minimum_system"].value and "runout" not in flows else overload
        if not points and flows and min(flows.values()) < flow < max(*flows.values(), end):
            points = [point_at(case, flow)]
        for point in points:
            if not point["npsha"].known:
                return None
            if allowed := most_npshr(point, rules):
                limits.append(Limit(as_quoted(point, allowed.value, "npshr"), allowed.rule, case))
    return min(limits, key=lambda limit: limit.npshr, default=None)


def rounded_down(npshr: float, display: Display) -> float:
    """So that a pump which just meets the printed figure is accepted."""
    unit = display.units[Kind.LENGTH]
    step = unit.size / 10**unit.decimals
    return float(math.floor(npshr / step + 1e-6) * step)
