"""The pump's curve as it runs: at its speed, and on its liquid. Every operating point, limit and picture reads this."""

from functools import partial
from typing import NamedTuple

from reviewer.facts.core.fact import Fact, undecided
from reviewer.facts.core.scope import Case, Scope
from reviewer.facts.curve import Column, Curve, off_curve, quoted_curve
from reviewer.facts.speed import at_speed
from reviewer.facts.viscous import Correction, correction_at
from reviewer.hydraulics import pump as laws
from reviewer.units.kinds import Kind


class Running(NamedTuple):
    case: Case
    ratio: Fact
    correction: Correction | None
    doubt: Fact | None  # why the curve is not known; then it is the water curve, or has no points
    curve: Curve

    def flow_of(self, quoted: Fact, label: str) -> Fact:
        """Where a flow of the quoted curve now lies."""
        flow = at_speed(self.ratio, quoted, "flow", label)
        if self.doubt:
            return undecided(flow, self.doubt)
        return self.correction.of_flow(flow.named(label, Kind.FLOW)) if self.correction else flow

    def scale(self, quantity: str) -> float:
        """A running flow or NPSHr over the quoted one. A speed that is not known counts as the quoted one."""
        viscous = self.correction.flow.value if self.correction and quantity == "flow" else 1
        return laws.at_speed(quantity, viscous, self.ratio.value or 1)

    def read(self, quantity: str, flow: Fact, point: str | None = None) -> Fact:
        """A column at a flow, which may be that of a named operating point."""
        if not (flow.known and self.ratio.known):
            return undecided(flow, self.ratio)
        scale = self.scale("flow")
        # Of what a case changes, its flow is to blame before its speed. A vendor answers for the curve.
        blame = "x" if self.ratio.value != 1 and not self.case.sheet.offer else ""
        value: Fact | None = getattr(self.curve, quantity).inside(flow, blame)
        if value is None:
            return off_curve(self.case, quantity, flow.value / scale, point if scale == 1 else None)
        if not self.doubt:
            return value
        if quantity == "power":
            return undecided(self.doubt)
        # A viscous liquid makes nothing better.
        return undecided(self.doubt, low=value.least) if quantity == "npshr" else undecided(self.doubt, high=value.most)


def running(scope: Scope) -> Running:
    """At a point's own speed; for a case, at that of its rated point."""
    return running_at(scope.case, scope["speed_ratio"]) if scope.case.varies_speed else scope.case.once(_at_its_speed)


def _at_its_speed(case: Case) -> Running:
    return running_at(case, case["speed_ratio"])


def running_at(case: Case, ratio: Fact) -> Running:
    return case.once_for(ratio, _running)


def _running(case: Case, ratio: Fact) -> Running:
    curve = quoted_curve(case)
    if not ratio.known:
        return Running(case, ratio, None, ratio, Curve(*(Column.of(one.label, one.kind, []) for one in curve)))
    if ratio.value != 1:
        curve = Curve(*map(partial(_at_speed, ratio), Curve._fields, curve))
    correction = correction_at(case, ratio)
    if isinstance(correction, Correction):
        return Running(case, ratio, correction, None, correction.of_curve(curve, case["specific_gravity"]))
    return Running(case, ratio, None, correction, curve)


def _at_speed(ratio: Fact, quantity: str, column: Column) -> Column:
    return column.moved(
        ratio.value,
        lambda flow: at_speed(ratio, flow, "flow", flow.label),
        lambda value, _: at_speed(ratio, value, quantity, value.label),
    )
