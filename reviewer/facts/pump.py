"""What the vendor says of the pump, at this case's speed."""

from typing import get_args

from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import CURVE_COLUMNS, FIELDS
from reviewer.datasheet.pump import PumpType
from reviewer.facts.core.catalogue import define, define_given, fact
from reviewer.facts.core.fact import Fact, Need, assumed, derive, highest, numbered, quotient, undecided, unknown
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.curve import Curve, quoted_curve, read_quoted
from reviewer.facts.running import quoted_pump, running
from reviewer.units.kinds import Kind, same


def every_npshr(design: Case) -> list[Fact]:
    """Each known NPSHr that the vendor gives, alone or on the curve."""
    stated = [quoted_pump(design).stated(field) for field, shape in FIELDS.items() if shape.moves == "npshr"]
    return [npshr for npshr in (*stated, *quoted_curve(design).npshr.values) if npshr.known]


@fact("the pump is sealless", Kind.FLAG, if_not="the pump is not sealless", of_pump=True)
def sealless(case: Case) -> Fact:
    """The pump's `sealless`."""
    return Fact(bool(case.value("pump.sealless")), path=("pump", "sealless"))


@fact("the pump has a can", Kind.FLAG, if_not="the pump has no can", of_pump=True)
def has_can(case: Case) -> Fact:
    """`can` is given."""
    return Fact(case.sheet.data.pump.can is not None, path=("pump", "can"))


def _define_has_curve(name: str) -> None:
    label = in_sentence(CURVE_COLUMNS[name].label)
    define(
        f"has_{name}_curve",
        f"there is a curve of {label}",
        Kind.FLAG,
        lambda case: Fact(bool(getattr(quoted_curve(case), name).flows), path=("pump", "curve")),
        f"The curve gives {label}.",
        if_not=f"there is no curve of {label}",
        tells_of_curve=True,
        of_pump=True,
        ask="Send your curves of head and NPSH3, from shut-off to our runout flow.",
    )


for _name in Curve._fields:
    _define_has_curve(_name)


@fact("can depth", Kind.LENGTH, of_pump=True)
def can_depth(case: Case) -> Fact:
    """How far the first impeller eye is below the suction flange."""
    depth = case.given("pump.can.depth")
    depth.low = 0
    return depth


@fact("number of stages", Kind.COUNT, of_pump=True)
def stages(case: Case) -> Fact:
    """The pump's `stages`; 1 if absent."""
    return case.given("pump.stages") if case.has("pump.stages") else assumed(1, "one stage")


@fact("number of impeller eyes", Kind.COUNT, of_pump=True)
def eyes(case: Case) -> Fact:
    """2 for double suction, else 1."""
    suction = case.value("pump.suction")
    if suction is None:
        return assumed(1, "single suction")
    return Fact(2 if suction == "double" else 1, path=("pump", "suction"), note=f"{suction} suction")


@fact("the pump's minimum flow", Kind.FLOW, of_pump=True, with_speed=True)
def pump_minimum_flow(scope: Scope) -> Fact:
    """Minimum continuous stable flow. Where the speed varies, at that of the duty's minimum flow."""
    if isinstance(scope, Case) and scope["minimum_flow"].known:
        scope = scope.point("minimum")
    return running(scope).stated("pump.minimum_flow")


@fact("the pump's maximum flow", Kind.FLOW, of_pump=True, with_speed=True)
def pump_maximum_flow(scope: Scope) -> Fact:
    """The end of the range that the vendor allows."""
    return running(scope).stated("pump.maximum_flow")


@fact("pump type", Kind.TEXT, of_pump=True, choices=tuple(code.lower() for code in get_args(PumpType)))
def pump_type(case: Case) -> Fact:
    """API 610's code, as stated."""
    return case.given("pump.type")


@fact("the pump has an inducer that the purchaser allows", Kind.FLAG, of_pump=True, if_not="no inducer is allowed for")
def inducer(case: Case) -> Fact:
    """The purchaser's own file says `inducer: true`, and the vendor does not say otherwise."""
    return Fact(case.sheet.allows_inducer and case.value("pump.inducer") is not False)


@fact("largest impeller diameter", Kind.BORE, of_pump=True, cross_checks=True)
def impeller_maximum(case: Case) -> Fact:
    """`impeller.maximum`."""
    return case.given("pump.impeller.maximum")


@fact("smallest impeller diameter", Kind.BORE, of_pump=True, cross_checks=True)
def impeller_minimum(case: Case) -> Fact:
    """`impeller.minimum`."""
    return case.given("pump.impeller.minimum")


@fact("head of the largest impeller, as a share of the rated one's", Kind.FRACTION, of_pump=True)
def head_with_largest_impeller(case: Case) -> Fact:
    """(`impeller.maximum` / `impeller.diameter`)²."""
    largest, rated = case["impeller_maximum"], case["impeller_diameter"]
    return derive("({largest} / {rated})²", lambda largest, rated: (largest / rated) ** 2, largest=largest, rated=rated)


@fact("a pump is chosen", Kind.FLAG, if_not="no pump is chosen yet", of_pump=True)
def has_pump(case: Case) -> Fact:
    """The file gives any of the vendor's own figures."""
    return Fact(case.has_pump)


define_given("has_stages", "a number of stages", "pump.stages")


@fact("stated NPSHr", Kind.LENGTH, of_pump=True, cross_checks=True)
def npshr_stated(case: Case) -> Fact:
    """`pump.npshr`, at the quoted speed and the design case's rated flow."""
    return quoted_pump(case).stated("pump.npshr") if case is case.design else case.design["npshr_stated"]


@fact("the curve's NPSHr at rated flow", Kind.LENGTH, of_pump=True)
def npshr_curve(case: Case) -> Fact:
    """The curve's NPSHr at the same speed and flow as `npshr_stated`."""
    return read_quoted(case, "npshr", case.design["rated_flow"], "rated")


def flow_of_stated_npshr(scope: Scope) -> Fact:
    return running(scope).flow_of(scope.case.design["rated_flow"], "rated flow")


def _npshr_excess(design: Case) -> Fact | None:
    """The stated NPSHr over the curve's, if it is too much higher for the curve to be believed."""
    stated, drawn = design["npshr_stated"], design["npshr_curve"]
    if not (stated.known and drawn.known and stated.value > drawn.value > 0):
        return None
    allowance, share = (design.rules.limit("consistency/npshr", name) for name in ("allowance", "share"))
    gap, allowed = stated.value - drawn.value, max(allowance, share * drawn.value)
    if gap < allowed or same(gap, allowed):
        return None
    return quotient(stated, drawn).named("stated NPSHr over the curve's", Kind.NUMBER)


def _on_curve(point: Point, its_flow: Fact) -> Fact:
    flow, design = point["flow"], point.case.design
    drawn = running(point).read("npshr", flow, point.name)
    excess = design.once(_npshr_excess) if design.has("pump.npshr") else None
    if not excess or flow.most < min(its_flow.least, design["rated_flow"].least) * (1 - 1e-9):
        return drawn
    raised = derive("{drawn} × {excess}", lambda drawn, excess: drawn * excess, drawn=drawn, excess=excess, rising=True)
    return raised.named("NPSHr from the curve, raised", Kind.LENGTH)


@fact("NPSHr", Kind.LENGTH, at_flow=True, of_pump=True, of_margin=True)
def npshr(point: Point) -> Fact:
    """NPSH3 from the curve, raised if `pump.npshr` is higher; for a can pump, at the eye."""
    case, flow, pump = point.case, point["flow"], running(point)
    its_flow, sources = flow_of_stated_npshr(point), []
    is_its_flow = flow is its_flow or (flow.known and its_flow.known and same(flow.value, its_flow.value))
    if is_its_flow and case.has("pump.npshr"):
        sources.append(pump.stated("pump.npshr"))
    if pump.doubt and not case["has_npshr_curve"].value:
        return undecided(pump.doubt, low=0)
    if case["has_npshr_curve"].value or not is_its_flow:
        sources.append(_on_curve(point, its_flow))
    if not sources:
        rated = case.design["rated_flow"]
        where = f", {case.show(rated.value, Kind.FLOW)}" if rated.known else ""
        return Fact(needs=(Need("pump.npshr", "", f"State NPSH3 at our rated flow{where}."),), low=0)
    found = highest(*sources)
    if is_its_flow and case.has("pump.npshr") and not sources[0].known:  # it may be higher than the curve's
        return undecided(sources[0], low=max(found.least, 0))
    return found if found.known else undecided(found, low=max(found.low, 0), high=found.high)


@fact("NPSHr at minimum and normal flow", Kind.LENGTH, of_pump=True)
def npshr_low_flow(case: Case) -> Fact:
    """The higher of the NPSHr at minimum and at normal flow, of those that are given."""
    values = [case.point(name)["npshr"] for name in ("minimum", "normal") if case.has(f"duty.{name}_flow")]
    return (
        derive("", lambda **npshr: max(npshr.values()), **numbered(values)) if values else unknown("duty.minimum_flow")
    )
