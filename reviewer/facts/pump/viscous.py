"""What a viscous liquid takes from the pump's curve."""

from typing import NamedTuple

from reviewer.facts.core.column import Column
from reviewer.facts.core.fact import Fact, Need, derive, product, undecided
from reviewer.facts.core.scope import Case
from reviewer.facts.pump.curve import Curve, at_speed, quoted_bep_flow, quoted_bep_head, quoted_speed
from reviewer.hydraulics import viscosity as method
from reviewer.tables.liquids import WATER, find_liquid
from reviewer.units.kinds import Kind

_NPSHR_STAYS = "viscosity moves NPSHr with the curve's flow, and it is not otherwise corrected"


class Correction(NamedTuple):
    b: Fact
    flow: Fact
    efficiency: Fact
    bep_flow: Fact  # on water

    def head(self, water_flow: Fact) -> Fact:
        formula = "1 − (1 − {flow_factor}) × ({flow} / {bep_flow})^0.75"
        factor = derive(formula, method.head_factor, flow_factor=self.flow, flow=water_flow, bep_flow=self.bep_flow)
        return factor.named(f"CH for the {water_flow.label}", Kind.NUMBER)

    def of_flow(self, flow: Fact) -> Fact:
        return _corrected(product(flow, self.flow), flow)

    def of_heads(self, heads: Column) -> Column:
        return heads.moved(self.flow.value, self.of_flow, lambda h, q: _corrected(product(h, self.head(q)), h))

    def of_curve(self, curve: Curve, gravity: Fact) -> Curve:
        def power(water: Fact, flow: Fact) -> Fact:
            return derive(
                "{water_power} × {gravity} × {flow_factor} × {head_factor} / {efficiency_factor}",
                method.power,
                water_power=water,
                gravity=gravity,
                flow_factor=self.flow,
                head_factor=self.head(flow),
                efficiency_factor=self.efficiency,
            )

        scale = self.flow.value
        return Curve(
            self.of_heads(curve.head),
            curve.npshr.moved(scale, self.of_flow, lambda npshr, _: npshr),
            curve.efficiency.moved(scale, self.of_flow, lambda eta, _: _corrected(product(eta, self.efficiency), eta)),
            curve.power.moved(scale, self.of_flow, lambda water, flow: _corrected(power(water, flow), water)),
        )


def _corrected(found: Fact, on_water: Fact) -> Fact:
    return found.named(f"{on_water.label}, corrected", on_water.kind)


def correction(case: Case, ratio: Fact, bep: tuple[Fact, Fact], speed: Fact) -> Correction | Fact | None:
    """None if the liquid is too thin to matter, and an unknown fact if that cannot be told."""
    viscosity = case["kinematic_viscosity"]
    if viscosity.most <= method.THIN:
        return None
    flow = at_speed(ratio, bep[0], "flow", "BEP flow")
    b = derive(
        "16.5 × ({kinematic_viscosity} × 1000000)^0.5 × ({head} / {stages})^0.0625"
        " / (({flow} × 3600)^0.375 × {speed}^0.25)",
        method.parameter_b,
        kinematic_viscosity=viscosity,
        flow=flow,
        head=at_speed(ratio, bep[1], "head", "head at BEP"),
        stages=case["stages"],
        speed=speed if ratio.value == 1 else product(speed, ratio).named("speed", Kind.SPEED),
    ).named("viscosity parameter B", Kind.NUMBER)
    if not b.known:
        return b if viscosity.known else undecided(viscosity)
    if b.noted("as quoted from ANSI/HI 9.6.7").value <= 1:
        return None
    flow_factor = derive("2.71^(−0.165 × log10({b})^3.15)", method.flow_factor, b=b).named("CQ", Kind.NUMBER)
    flow_factor.assumption = _NPSHR_STAYS
    efficiency = derive("{b}^(−0.0547 × {b}^0.69)", method.efficiency_factor, b=b).named("Cη", Kind.NUMBER)
    return Correction(b, flow_factor, efficiency, flow)


def curve_basis(case: Case) -> str | None:
    """As stated; or else by the liquid that the vendor's sheet is for."""
    basis: str | None = case.value("pump.curve_basis")
    if basis or not case.sheet.data.pump.quoted_for:
        return basis
    design, name = case.design, case.value("pump.quoted_for.liquid")
    quoted, own = design["quoted_viscosity"], design["kinematic_viscosity"]
    if own.most <= method.THIN:
        return None
    if quoted.most <= method.THIN or (not quoted.known and name and find_liquid(name) is WATER):
        return "water"
    allowed = design.rules.limit("quotation/viscosity", "share")
    return "liquid" if quoted.known and own.known and abs(quoted.value / own.value - 1) <= allowed else None


def correction_at(case: Case, ratio: Fact) -> Correction | Fact | None:
    """For a water curve at this speed. None if it holds as it stands, and an unknown fact if it cannot be had."""
    if case.design.once(curve_basis) != "water":
        return None
    design = case.design
    found = correction(case, ratio, (quoted_bep_flow(design), quoted_bep_head(design)), quoted_speed(case))
    if not isinstance(found, Correction):
        return found
    if found.b.value >= method.MOST_B:
        beyond = f"B is {found.b.value:.0f}, and the method ends at {method.MOST_B}"
    elif design["specific_speed"].least > method.MOST_SPECIFIC_SPEED:
        beyond = f"the method ends at a specific speed of {method.MOST_SPECIFIC_SPEED:,}"
    else:
        return found
    why = f"The water curve cannot be corrected for this viscosity: {beyond}. Give a curve for the liquid."
    return Fact(inputs=(found.b,), needs=(Need("pump.curve", why, "Send a curve that is corrected for our liquid."),))
