"""Whether viscosity would change a curve that is not corrected for it."""

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, Need, assumed, undecided
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.control import fastest, top_speed
from reviewer.facts.pump.curve import quoted_bep_flow, quoted_bep_head, quoted_curve, quoted_speed
from reviewer.facts.pump.viscous import Correction, correction, curve_basis
from reviewer.hydraulics import viscosity as method
from reviewer.units.kinds import Kind

_BASIS = "pump.curve_basis"
_SLOWEST = 700.0  # rpm; a slower pump loses more, so this stands in where no speed is given


def _kept(case: Case, liquid_of: Case) -> tuple[float, float, tuple[Fact, ...]]:
    """The shares of head at rated flow and of efficiency that a correction would leave, and its working.

    It only says whether the basis matters, so the duty may stand in for a BEP that is not given.
    """
    design, ratio, flow = case.design, top_speed(case), case["rated_flow"]
    heads, bep, speed = quoted_curve(case).head, (quoted_bep_flow(design), quoted_bep_head(design)), quoted_speed(case)
    if not all(one.known for one in bep):
        duty = design["rated_flow"]
        bep = duty, (duty.known and heads.inside(duty)) or (heads.values[0] if heads.flows else _head_offered(design))
    found = correction(
        liquid_of, ratio, bep, speed if speed.known else assumed(_SLOWEST, "").named("speed", speed.kind)
    )
    if not (isinstance(found, Correction) and flow.known):
        return 1, 1, ()
    quoted_flow = Fact(flow.value / ratio.value)
    before, after = heads.inside(quoted_flow), found._replace(bep_flow=bep[0]).of_heads(heads).inside(quoted_flow)
    head = after.value / before.value if before and after and before.value else found.flow.value
    return head, found.efficiency.value, (found.b,)


def _head_offered(design: Case) -> Fact:
    return design["head_stated"] if design["head_stated"].known else design["rated_head"]


def _not_allowed_for(case: Case) -> tuple[Fact, Fact]:
    basis, own = case.design.once(curve_basis), case["kinematic_viscosity"]
    thickest = max(own.least, case.design["kinematic_viscosity"].least) if basis else own.least
    has_curve = case["has_head_curve"].value
    has_figures = has_curve or any(case.has(f"pump.{name}") for name in ("head", "efficiency", "power"))
    if (basis == "water" and has_curve) or thickest <= method.THIN or not has_figures:
        return Fact(0.0), Fact(0.0)
    if not own.known:
        return undecided(own), Fact(0.0)
    head, efficiency, inputs = _kept(case, case)
    drawn_for = _kept(case, case.design) if basis == "liquid" else (1, 1, ())
    lost, note = 1 - head / drawn_for[0], "by the correction"
    # A thinner liquid gives head back, and against a system the pump then runs out further.
    lost = abs(lost) if case["has_minimum_system"].value else lost
    return Fact(lost, inputs, note=note), Fact(1 - efficiency / drawn_for[1], inputs, note=note)


@fact("change in head that viscosity may make", Kind.FRACTION, of_pump=True)
def viscous_head_loss(case: Case) -> Fact:
    """The share of head at rated flow that the curve may not allow for. Zero for a water curve, which is corrected."""
    return case.once(_not_allowed_for)[0]


@fact("efficiency that viscosity may take", Kind.FRACTION, of_pump=True)
def viscous_efficiency_loss(case: Case) -> Fact:
    """The share of the efficiency that the curve may not allow for. Zero for a water curve, which is corrected."""
    return case.once(_not_allowed_for)[1]


@fact("the curve is for water", Kind.FLAG, if_not="the curve is not for water", of_pump=True)
def water_curve(case: Case) -> Fact:
    """`curve_basis` is water, so the curve can be corrected for each case's liquid; otherwise unknown."""
    basis = case.design.once(curve_basis)
    if basis == "water" and case["has_head_curve"].value:
        return Fact(True, path=("pump", "curve_basis"))
    if basis == "water":
        why = "Figures for water can be corrected for this liquid only with the head curve."
        return Fact(needs=(Need("pump.curve", why, "Send your head curve on water, or figures for our liquid."),))
    if basis is None:
        why = "Write water, or liquid if the vendor has corrected the curve for this liquid."
        return Fact(needs=(Need(_BASIS, why, "State whether your curve is for water, or corrected for our liquid."),))
    why = "The curve is for the design case's liquid, and this one has another viscosity. Give the water curve."
    return Fact(needs=(Need(_BASIS, why, "Send your curve on water, so that we can correct it for each case."),))


@fact("a basis for the curve is given", Kind.FLAG, if_not="no basis for the curve is given")
def has_curve_basis(case: Case) -> Fact:
    """`pump.curve_basis` is given, or `pump.quoted_for` shows which liquid the curve is for."""
    return Fact(case.design.once(curve_basis) is not None)


@fact("viscosity may take the duty", Kind.FLAG, if_not="viscosity does not take the duty", of_pump=True)
def viscous_shortfall(case: Case) -> Fact:
    """Less `viscous_head_loss`, the head at the highest speed is below the circuit's, or fails the stated duty."""
    lost = case["viscous_head_loss"]
    if not lost.least > 0 or case["turned_down"].value:
        return Fact(False)
    head = fastest(case).read("head", case["rated_flow"], "rated")
    head = head if head.known else case.point("rated")["head"]
    share = case.rules.limit("operating-range/duty-met", "share")
    needed = case["required_head"].least if case["has_discharge"].value else share * case["rated_head"].least
    return Fact(head.most * (1 - lost.least) < needed, (lost,))
