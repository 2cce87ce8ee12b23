"""The best efficiency point, and the specific speeds that are defined there."""

from reviewer.facts.core.catalogue import define_stated, fact
from reviewer.facts.core.fact import Fact, Need, derive, equal_to, highest, lowest, quotient, undecided
from reviewer.facts.core.scope import Case, Point, Scope
from reviewer.facts.pump.curve import quoted_bep_flow, quoted_bep_head, quoted_curve, quoted_speed, read_quoted
from reviewer.facts.pump.pump import quoted_pump, running
from reviewer.hydraulics import pump as laws
from reviewer.units.kinds import Kind, same
from reviewer.units.table import UNITS

# The largest impeller's Nss replaces the trimmed one's, unless it is too much lower to believe.
_LEAST_CREDIBLE_SHARE = 0.9
_NO_BEP = Need(
    "pump.bep",
    "Give the BEP, or a curve whose efficiency peaks between its ends.",
    "State the flow and NPSH3 at the best efficiency point.",
)


define_stated("bep_flow_stated", "stated BEP flow", "pump.bep.flow", ", at the quoted speed", cross_checks=True)


@fact("the curve's BEP flow", Kind.FLOW, of_pump=True)
def bep_flow_curve(case: Case) -> Fact:
    """The flow of the curve's highest efficiency, unless that is its first or last; at the quoted speed."""
    column = quoted_curve(case).efficiency
    best = max((efficiency.value for efficiency in column.values), default=0)
    tied = [index for index, efficiency in enumerate(column.values) if same(efficiency.value, best)]
    if not best or tied in ([0], [len(column.flows) - 1]):
        return Fact(needs=(_NO_BEP,))
    first, last = column.flow_facts[tied[0]], column.flow_facts[tied[-1]]
    if first is last:
        return equal_to(first).noted("the highest efficiency")
    midway = derive("({first} + {last}) / 2", lambda first, last: (first + last) / 2, first=first, last=last)
    return midway.noted("midway between equal efficiencies")


@fact("BEP flow", Kind.FLOW, of_pump=True, per_point=True)
def bep_flow(scope: Scope) -> Fact:
    """The stated BEP flow, else the curve's; as the pump runs."""
    return running(scope).flow_of(quoted_bep_flow(scope.case.design), "BEP flow")


@fact("flow as a share of BEP flow", Kind.FRACTION, at_flow=True, of_pump=True)
def bep_ratio(point: Point) -> Fact:
    """This flow over `bep_flow`."""
    return quotient(point["flow"], point["bep_flow"], rising=point["bep_flow"].known, blame="b")


@fact("stated NPSHr at BEP", Kind.LENGTH, of_pump=True, cross_checks=True)
def bep_npshr_stated(case: Case) -> Fact:
    """`bep.npshr`, at the quoted speed."""
    return quoted_pump(case).stated("pump.bep.npshr")


@fact("the curve's NPSHr at BEP", Kind.LENGTH, of_pump=True)
def bep_npshr_curve(case: Case) -> Fact:
    """The curve's NPSHr at `bep_flow`, at the quoted speed."""
    return read_quoted(case, "npshr", quoted_bep_flow(case.design))


def _nss_at(design: Case, flow: Fact, npshr: Fact, basis: str) -> dict[str, Fact]:
    nss = derive(
        "51.64524 × {speed} × √({flow} / {eyes}) / {npshr}^0.75",
        laws.suction_specific_speed,
        flow=flow,
        speed=quoted_speed(design),
        eyes=design["eyes"],
        npshr=npshr,
        blame="npshr",
    )
    return {basis: nss.named(f"Nss {basis}", Kind.NSS)}


def _npshr_at(design: Case, flow: Fact) -> Fact:
    """As quoted: the curve's, or `pump.npshr` if this is its flow and it is the higher."""
    rated, sources = design["rated_flow"], []
    if design.has("pump.npshr") and flow.known and rated.known and same(flow.value, rated.value):
        sources.append(design["npshr_stated"])
    if design["has_npshr_curve"].value:
        sources.append(read_quoted(design, "npshr", flow))
    return highest(*sources) if sources else undecided(flow, design.given("pump.bep.npshr"))


def _calculated(design: Case) -> dict[str, Fact]:
    """Nss on each basis that counts."""
    bases: dict[str, Fact] = {}
    if design.has("pump.bep.flow") or design.has("pump.bep.npshr"):
        flow = quoted_bep_flow(design)
        npshr = design["bep_npshr_stated"] if design.has("pump.bep.npshr") else _npshr_at(design, flow)
        if (drawn := design["bep_npshr_curve"]).known and drawn is not npshr:
            npshr = lowest(npshr, drawn).named("NPSHr at the stated BEP", Kind.LENGTH)  # the lower gives the higher Nss
        bases |= _nss_at(design, flow, npshr, "at the stated BEP")
    if (flow := design["bep_flow_curve"]).known or not bases:
        npshr = read_quoted(design, "npshr", flow) if design["has_npshr_curve"].value else _npshr_at(design, flow)
        bases |= _nss_at(design, flow, npshr, "at the curve's BEP")
    if design.sheet.data.pump.bep_max_impeller:
        flow = design.given("pump.bep_max_impeller.flow").named("BEP flow of the largest impeller", Kind.FLOW)
        npshr = quoted_pump(design).stated("pump.bep_max_impeller.npshr")
        largest = _nss_at(design, flow, npshr, "at the largest impeller's BEP")
        least = _LEAST_CREDIBLE_SHARE * max(nss.least for nss in bases.values())
        is_larger = flow.least >= quoted_bep_flow(design).least * (1 - 1e-9)
        if is_larger and all(nss.known and nss.value >= least for nss in largest.values()):
            return largest
    return bases


define_stated("nss_stated", "stated Nss", "pump.nss", cross_checks=True)


@fact("calculated Nss", Kind.NSS, of_pump=True)
def nss_calculated(case: Case) -> Fact:
    """N·√(BEP flow per eye)/NPSHr^0.75 at the quoted speed: the largest impeller's, else the highest."""
    return highest(*case.design.once(_calculated).values())


def _sources(design: Case) -> dict[str, Fact]:
    return design.once(_calculated) | ({"as stated": design["nss_stated"]} if design.has("pump.nss") else {})


@fact("Nss", Kind.NSS, of_pump=True)
def nss(case: Case) -> Fact:
    """Suction specific speed: the higher of stated and calculated."""
    return highest(*_sources(case.design).values())


@fact("basis of Nss", Kind.TEXT, of_pump=True)
def nss_basis(case: Case) -> Fact:
    """Which figure `nss` is: as stated, or at which BEP."""
    basis, used = max(_sources(case.design).items(), key=lambda source: source[1].least)
    return Fact(basis) if used.known else undecided(used)


@fact("likely cause of the difference in Nss", Kind.TEXT, of_pump=True)
def nss_difference_cause(case: Case) -> Fact:
    """A sentence on why the stated and the calculated Nss may differ."""
    doubled = case["eyes"].value == 2
    causes = {
        2**0.5: "the flow was not halved for the two impeller eyes" if doubled else "",
        2**-0.5: "" if doubled else "the flow was halved for two impeller eyes, but the pump is single suction",
    }
    for unit in UNITS:
        if unit.kind is Kind.NSS and not unit.us:
            causes[1 / unit.size] = f"the figure is in {unit.name} units, but labelled US"
            causes[unit.size] = f"the figure is in US units, but labelled {unit.name}"

    def explain(stated: float, calculated: float) -> str:
        cause = next((text for ratio, text in causes.items() if abs(stated / calculated / ratio - 1) < 0.03), "")
        if cause:
            return f"Likely cause: {cause}."
        return "Neither the number of eyes nor the units explain it: it may be for another speed, flow or impeller."

    return derive("", explain, stated=case["nss_stated"], calculated=case["nss_calculated"])


@fact("specific speed", Kind.NSS, of_pump=True)
def specific_speed(case: Case) -> Fact:
    """N·√(BEP flow)/(head per stage)^0.75 in US units, with the whole pump's flow."""
    design = case.design
    return derive(
        "51.64524 × {speed} × √({flow}) / ({head} / {stages})^0.75",
        lambda speed, flow, head, stages: laws.specific_speed(speed, flow, head / stages),
        head=quoted_bep_head(design),
        flow=quoted_bep_flow(design),
        speed=quoted_speed(design),
        stages=design["stages"],
    )
