"""The pump: its curve and the vendor's stated figures, at one speed and on one liquid."""

from dataclasses import dataclass
from functools import partial

from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import FIELDS
from reviewer.facts.core.column import Column
from reviewer.facts.core.fact import Fact, product, quotient, undecided
from reviewer.facts.core.scope import Case, Scope
from reviewer.facts.pump.curve import (
    AS_QUOTED,
    Curve,
    at_speed,
    off_curve,
    quoted_curve,
    quoted_npshr,
    read_quoted,
    smooth_curve,
)
from reviewer.facts.pump.viscous import Correction, correction_at
from reviewer.hydraulics import pump as laws
from reviewer.units.kinds import Kind

LABELS = {
    "pump.head": "stated head",
    "pump.efficiency": "stated efficiency",
    "pump.power": "stated power",
    "pump.shutoff_head": "stated head at shut-off",
    "pump.maximum_power": "stated maximum power",
    "pump.minimum_flow": "the pump's minimum flow",
    "pump.maximum_flow": "the pump's maximum flow",
    "pump.npshr": "stated NPSHr",
    "pump.bep.npshr": "stated NPSHr at BEP",
    "pump.bep_max_impeller.npshr": "NPSHr at BEP of the largest impeller",
}


@dataclass(frozen=True, eq=False)
class Pump:
    case: Case
    curve: Curve
    ratio: Fact = AS_QUOTED  # its speed, as a share of the quoted one
    correction: Correction | None = None
    doubt: Fact | None = None  # why the curve is not known; then it is the water curve, or has no points

    def at_speed(self, ratio: Fact) -> "Pump":
        """The quoted pump, at another speed."""
        if not ratio.known:
            return Pump(
                self.case, Curve(*(Column.of(one.label, one.kind, []) for one in self.curve)), ratio, doubt=ratio
            )
        curve = self.curve if ratio.value == 1 else Curve(*map(partial(_at_speed, ratio), Curve._fields, self.curve))
        return Pump(self.case, curve, ratio)

    def on(self, liquid: Case) -> "Pump":
        """A water curve is corrected for the viscosity in that case."""
        found = self.doubt or correction_at(liquid, self.ratio)
        if isinstance(found, Correction):
            return Pump(liquid, found.of_curve(self.curve, liquid["specific_gravity"]), self.ratio, found)
        return Pump(liquid, self.curve, self.ratio, doubt=found)

    def stated(self, field: str) -> Fact:
        """A figure that the vendor states, moved with the speed as its field declares."""
        return self.moved(_as_quoted(self.case, field), FIELDS[field].moves)

    def moved(self, quoted: Fact, quantity: str) -> Fact:
        return at_speed(self.ratio, quoted, quantity, quoted.label)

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


def quoted_pump(case: Case) -> Pump:
    """For checking the vendor's figures. To judge the pump in a case, use `running`."""
    return Pump(case, quoted_curve(case))


def running(scope: Scope) -> Pump:
    """At a point's own speed; for a case, at that of its rated point."""
    return running_at(scope.case, scope["speed_ratio"])


def running_at(case: Case, ratio: Fact, as_drawn: bool = False) -> Pump:
    """A stated head that is below the curve lowers it. For runout and power, the curve `as_drawn` is worse."""
    is_lowered = not as_drawn and case.has("pump.head") and case.design.once(_head_share) is not None
    return case.once_for((ratio, is_lowered), _running)


def _running(case: Case, key: tuple[Fact, bool]) -> Pump:
    (ratio, is_lowered), curve = key, case.design.once(smooth_curve) if case.is_smooth else quoted_curve(case)
    if is_lowered and (share := case.design.once(_head_share)):
        heads = curve.head.moved(
            1, lambda flow: flow, lambda head, _: product(head, share).named(f"{head.label}, lowered", head.kind)
        )
        curve = curve._replace(head=heads)
    return Pump(case, curve).at_speed(ratio).on(case)


def _head_share(design: Case) -> Fact | None:
    stated, drawn = design["head_stated"], drawn_beside(design, "head")
    share = quotient(stated, drawn).named("stated head over the curve's", Kind.NUMBER)
    return share if share.most < 1 - 1e-9 else None


def drawn_beside(design: Case, quantity: str) -> Fact:
    """The curve's figure at rated flow. Beside a water curve, a stated one may be for water or for the liquid."""
    flow, stated, pump = (
        design["rated_flow"],
        design[f"{quantity}_stated"],
        running_at(design, AS_QUOTED, as_drawn=True),
    )
    drawn = read_quoted(design, quantity, flow, "rated")
    if not (pump.correction and stated.known):
        return drawn
    known = [one for one in (drawn, pump.read(quantity, flow)) if one.known]
    return min(known, key=lambda one: abs(one.value - stated.value), default=drawn)


def _as_quoted(case: Case, field: str) -> Fact:
    stated, figure, shape = case.stated(field), case.given(field), FIELDS[field]
    label = LABELS.get(field) or in_sentence(shape.label)
    if stated and shape.moves == "npshr":
        return quoted_npshr(case.design, stated.value, stated.path, label)
    if stated and stated.value.kind is Kind.FRACTION and shape.kind is Kind.FLOW:
        figure = product(figure.named("share of rated flow", Kind.FRACTION), case.design["rated_flow"])
        figure.assumption = f"{label} is a share of rated flow, not of BEP flow"
    return figure.named(label, shape.kind or Kind.NUMBER)


def _at_speed(ratio: Fact, quantity: str, column: Column) -> Column:
    return column.moved(
        ratio.value,
        lambda flow: at_speed(ratio, flow, "flow", flow.label),
        lambda value, _: at_speed(ratio, value, quantity, value.label),
    )
