"""What the pump costs to buy and to run. It is that of the design case, and of one pump."""

from reviewer.facts.core.catalogue import define_stated, fact
from reviewer.facts.core.fact import Fact, assumed, derive, equal_to
from reviewer.facts.core.scope import Case
from reviewer.hydraulics import cost
from reviewer.units.kinds import Kind

define_stated("price", "price", "pump.price", ", in the currency of `economics`", kind=Kind.COUNT)


@fact("yearly energy in kWh", Kind.COUNT, of_pump=True)
def yearly_energy(case: Case) -> Fact:
    """In kWh: `economics.hours` × the shaft power at normal flow, or at rated flow if there is no normal one."""
    design = case.design
    power = design.point("normal" if design["has_normal_flow"].value else "rated")["power"]
    hours = design.given("economics.hours").named("running hours a year", Kind.COUNT)
    return derive("{power} / 1000 × {hours}", cost.yearly_energy, power=power, hours=hours)


@fact("lifetime cost", Kind.COUNT, of_pump=True)
def lifetime_cost(case: Case) -> Fact:
    """Price + the present value of the energy, paid at each year's end. It leaves out motor losses and maintenance."""
    field, years = "economics.discount_rate", case.given("economics.years").named("years", Kind.COUNT)
    rate = case.given(field) if case.mentions(field) else assumed(0.0, "no discounting")
    rate.named("discount rate", Kind.FRACTION)
    formula = "(1 − (1 + {rate})^(−{years})) / {rate}"
    factor = derive(formula, cost.annuity_factor, rate=rate, years=years) if rate.value != 0 else equal_to(years)
    factor.assumption = rate.assumption
    return derive(
        "{price} + {energy} × {energy_price} × {factor}",
        cost.lifetime_cost,
        price=case["price"],
        energy=case["yearly_energy"],
        energy_price=case.given("economics.energy_price").named("price of a kWh", Kind.NUMBER),
        factor=factor.named("present value of 1 a year", Kind.NUMBER),
    )
