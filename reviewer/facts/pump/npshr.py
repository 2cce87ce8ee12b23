"""NPSH required: from the curve, and as the vendor states it."""

from reviewer.datasheet.fields import FIELDS
from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, Need, derive, highest, numbered, product, quotient, undecided, unknown
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.pump.curve import quoted_curve, read_quoted
from reviewer.facts.pump.pump import quoted_pump, running
from reviewer.units.kinds import Kind, same


def every_npshr(design: Case) -> list[Fact]:
    """Each known NPSHr that the vendor gives, alone or on the curve."""
    stated = [quoted_pump(design).stated(field) for field, shape in FIELDS.items() if shape.moves == "npshr"]
    return [npshr for npshr in (*stated, *quoted_curve(design).npshr.values) if npshr.known]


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
    return product(drawn, excess, rising=True).named("NPSHr from the curve, raised", Kind.LENGTH)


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
    found = derive("", lambda **npshr: max(npshr.values()), **numbered(values))
    return found if values else unknown("duty.minimum_flow")
