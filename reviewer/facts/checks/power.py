"""The pump's efficiency, and the power that it takes."""

from functools import partial
from math import inf

from reviewer.facts.checks.smooth import on_parabolas
from reviewer.facts.core.catalogue import define_stated, fact
from reviewer.facts.core.fact import Fact, derive, equal_to, highest, lowest, product, quotient, undecided, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.control import fastest
from reviewer.facts.pump.curve import AS_QUOTED, quoted_curve
from reviewer.facts.pump.offered import offered_at
from reviewer.facts.pump.pump import drawn_beside, running, running_at
from reviewer.hydraulics import pump as laws
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.hydraulics.pump import shaft_power
from reviewer.tables.liquids import WATER, find_liquid
from reviewer.units.kinds import Kind, same

define_stated("driver_power", "driver power", "pump.driver_power", ", the driver's rating", at_low_flows=True)


@fact("efficiency", Kind.FRACTION, at_flow=True, of_pump=True)
def efficiency(point: Point) -> Fact:
    """From the curve, or `pump.efficiency` at its flow if that is lower."""
    drawn, stated = running(point).read("efficiency", point["flow"], point.name), offered_at(point, "efficiency")
    return lowest(stated, drawn) if stated else drawn


def _taken(density: Fact, flow: Fact, head: Fact, efficiency: Fact) -> Fact:
    formula = "{density} × g × {flow} × {head} / {efficiency}"
    return derive(formula, shaft_power, density=density, flow=flow, head=head, efficiency=efficiency)


def _from_efficiency(point: Point, head: Fact) -> Fact:
    return _taken(point["density"], point["flow"], head, point["efficiency"]).named("calculated power", Kind.POWER)


def _density_quoted(design: Case) -> Fact:
    """That of the liquid which the vendor's powers are for."""
    liquid, name, water = (
        design["density"],
        design.value("pump.quoted_for.liquid"),
        Fact(COLD_WATER).named("density of cold water", Kind.DENSITY),
    )
    if design["quoted_density"].known:
        return design["quoted_density"]
    if not liquid.least > COLD_WATER * (1 + 1e-3):
        return liquid
    if name and find_liquid(name) is WATER:
        return water
    if design.value("pump.curve_basis") == "liquid":
        return liquid
    head, efficiency, power = (_quoted_at_rated(design, name) for name in ("head", "efficiency", "power"))
    on_water = _taken(water, design["rated_flow"], head if head.known else design["rated_head"], efficiency)
    if on_water.known and power.known:
        return min(water, liquid, key=lambda one: abs(one.value - COLD_WATER * power.value / on_water.value))
    water.assumption = "the vendor's power is for water"
    return water


def _quoted_at_rated(design: Case, name: str) -> Fact:
    return design[f"{name}_stated"] if design[f"{name}_stated"].known else drawn_beside(design, name)


def _for_this_liquid(power: Fact, case: Case, is_for_water: bool = False) -> Fact:
    """It grows with the density. Only a curve that is said to be for water takes credit for a lighter liquid."""
    own, quoted = case["density"], case.design.once(_density_quoted)
    if is_for_water and not case["quoted_density"].most < COLD_WATER * 0.98:
        share = case["specific_gravity"]
    elif not (own.is_bounded and quoted.known and own.most > quoted.value and not same(own.most, quoted.value)):
        return power
    else:
        share = derive("max({own} / {quoted}, 1)", lambda own, quoted: max(own / quoted, 1.0), own=own, quoted=quoted)
        share.named("density over that which the power is for", Kind.NUMBER)
    return product(power, share).named(f"{power.label} for this liquid", Kind.POWER)


def _stated_holds(point: Point) -> bool:
    """A stated power is for the design case's liquid, and a thicker one takes more."""
    pump, own, design = running(point), point["kinematic_viscosity"], point.case.design["kinematic_viscosity"]
    return not pump.doubt and not (pump.correction and own.most > design.least)


def _at_most(point: Point) -> float:
    pump = running(point)
    if pump.correction or pump.doubt:  # the stated maximum may be that on water
        return inf
    return _for_this_liquid(pump.stated("pump.maximum_power"), point.case).most


def head_given(point: Point) -> Fact:
    """A pump that does its duty gives at least the rated head, and one that is yet to be chosen meets its system."""
    if point.name == "rated" and not point["head"].known:
        return point["rated_head"]
    return point["system_head"] if point["has_discharge"].value and not point.case.has_pump else point["head"]


@fact("hydraulic power", Kind.POWER, at_flow=True, of_pump=True)
def hydraulic_power(point: Point) -> Fact:
    """ρgQH: what a pump with no losses would take."""
    formula, power = "{density} × g × {flow} × {head}", partial(shaft_power, efficiency=1)
    return derive(formula, power, density=point["density"], flow=point["flow"], head=head_given(point))


def _by_curve(point: Point) -> list[Fact]:
    """The curve's own power, and that which its head and efficiency give."""
    case, flow = point.case, point["flow"]
    pump = running_at(case, point["speed_ratio"], as_drawn=True)
    head, efficiency = (pump.read(name, flow, point.name) for name in ("head", "efficiency"))
    found = [_taken(point["density"], flow, head, efficiency).named("calculated power", Kind.POWER)]
    if case["has_power_curve"].value:
        drawn = pump.read("power", flow, point.name)
        found.insert(
            0, drawn if pump.correction else _for_this_liquid(drawn, case, case.value("pump.curve_basis") == "water")
        )
    return found


def _as_stated(point: Point, by_curve: list[Fact]) -> list[Fact]:
    """What the vendor's rated figures give, if this is their flow."""
    stated, found = offered_at(point, "power"), []
    if stated and (_stated_holds(point) or any(one.is_bounded for one in by_curve)):
        found.append(_for_this_liquid(stated, point.case))
    if offered_at(point, "head") or offered_at(point, "efficiency"):
        found.append(_from_efficiency(point, point["head"]))
    return found


def _power_excess(design: Case) -> Fact | None:
    """The stated power over the curve's, if it is higher."""
    point = Point(design, design["rated_flow"], None)
    point["speed_ratio"] = AS_QUOTED
    by_curve = _by_curve(point)
    drawn, stated = ([one for one in facts if one.known] for facts in (by_curve, _as_stated(point, by_curve)))
    if not (drawn and stated):
        return None
    share = quotient(highest(*stated), highest(*drawn)).named("stated power over the curve's", Kind.NUMBER)
    return share if share.least > 1 + 1e-9 else None


@fact("shaft power", Kind.POWER, at_flow=True, of_pump=True)
def power(point: Point) -> Fact:
    """The highest of the curve's, ρgQH/η, and `pump.power` at its flow; never below ρgQH."""
    case, sources = point.case, _by_curve(point)
    stated = _as_stated(point, sources)
    design = case.design.once(on_parabolas) if case.is_smooth else case.design
    if (case.has("pump.power") or case.has("pump.efficiency")) and (share := design.once(_power_excess)):
        sources = [product(one, share).named(f"{one.label}, raised", Kind.POWER) for one in sources]
    sources = [*stated, *sources]
    found = highest(*([one for one in sources if one.is_bounded] or sources))
    floor = _from_efficiency(point, head_given(point))
    floor = floor if floor.is_bounded else point["hydraulic_power"]
    if found.known:
        is_low = floor.least > found.value and not same(floor.least, found.value)
        return highest(found.named("power as given", Kind.POWER), floor) if is_low else found
    least, most = max(floor.least, found.least, 0), min(found.most, _at_most(point))
    return undecided(found, *[floor] * floor.known, low=least, high=most if most >= least else inf)


@fact("the most that the power may be", Kind.POWER, at_flow=True, of_pump=True)
def possible_power(point: Point) -> Fact:
    """The upper bound of `power`, with any loss to viscosity; with none, that at rated flow, grown with the flow."""
    power, rated = point["power"], point.case.point("rated")
    if power.most < inf:
        return Fact(power.most / (1 - max(point["viscous_efficiency_loss"].least, 0)), (power,))
    most = rated["power"].most if rated["power"].most < inf else rated["power"].least
    grown = most * point["flow"].least / rated["flow"].most
    return Fact(max(grown, most), (rated["power"],)) if most > 0 else undecided(power)


@fact("peak power", Kind.POWER, of_pump=True)
def peak_power(case: Case) -> Fact:
    """The most at any flow, at the highest speed: `pump.maximum_power`, or the curve's if that is higher or peaks."""
    pump = fastest(case)
    flows = sorted({flow for column in pump.curve for flow in column.flows})
    points = (Point(case, Fact(flow).named("flow on the curve", Kind.FLOW), "runout") for flow in flows)
    powers = [point["power"] for point in points if point["power"].known]
    stated, peak = (
        _for_this_liquid(pump.stated("pump.maximum_power"), case),
        max(powers, key=lambda one: one.value, default=None),
    )
    if stated.known and not (pump.correction or pump.doubt):
        return equal_to(highest(stated, peak or stated))
    if peak and peak is not powers[-1]:
        return equal_to(peak)
    return unknown(
        "pump.maximum_power", "The curve's power still rises at its end." if peak else "", low=peak.value if peak else 0
    )


@fact("service factor", Kind.NUMBER, of_pump=True)
def service_factor(case: Case) -> Fact:
    """`pump.service_factor`; 1 if it is absent."""
    return case.given("pump.service_factor") if case.mentions("pump.service_factor") else Fact(1.0)


@fact("shaft power at rated flow", Kind.POWER, of_pump=True)
def rated_power(case: Case) -> Fact:
    """`power` at the design case's rated point."""
    return case.design.point("rated")["power"]


@fact("the curve's efficiency at rated flow", Kind.FRACTION, of_pump=True)
def efficiency_curve(case: Case) -> Fact:
    """The curve's efficiency, at the same speed and flow as `efficiency_stated`."""
    return drawn_beside(case.design, "efficiency")


@fact("power at rated flow by the other figures", Kind.POWER, of_pump=True)
def power_expected(case: Case) -> Fact:
    """What `power_stated` is checked against: ρgQH/η at the quoted speed, else the curve's power."""
    design = case.design
    head, efficiency = (_quoted_at_rated(design, name) for name in ("head", "efficiency"))
    found = _taken(design["density"], design["rated_flow"], head, efficiency)
    return found if found.known or not design["has_power_curve"].value else drawn_beside(design, "power")


@fact("the highest power that the other figures give", Kind.POWER, of_pump=True)
def highest_quoted_power(case: Case) -> Fact:
    """The highest power at the design case's operating points, moved to the quoted speed and liquid."""
    points = [point for point in case.design.points().values() if point["power"].known]
    if not points:
        return undecided(case["rated_power"])
    quoted = (derive("{power} / {ratio}^3", _as_quoted, power=one["power"], ratio=one["speed_ratio"]) for one in points)
    found, heavier = max(quoted, key=lambda power: power.least), _for_this_liquid(Fact(1.0, label="power"), case.design)
    return found if heavier.value == 1 else quotient(found.named("highest power on the liquid", Kind.POWER), heavier)


def _as_quoted(power: float, ratio: float) -> float:
    return power / laws.at_speed("power", 1, ratio)


def _power_error(design: Case, density: Fact) -> Fact:
    curve, errors = quoted_curve(design), []
    for flow, efficiency in zip(curve.efficiency.flow_facts, curve.efficiency.values, strict=True):
        power, head = curve.power.inside(flow), curve.head.inside(flow)
        if power and head and flow.value and efficiency.value and head.value:
            errors.append(
                derive(
                    "abs({power} / ({density} × g × {flow} × {head} / {efficiency}) − 1)",
                    lambda power, **others: abs(power / shaft_power(**others) - 1),
                    power=power,
                    density=density,
                    flow=flow,
                    head=head,
                    efficiency=efficiency,
                    low=0,
                )
            )
    if not errors:
        return unknown("pump.curve", "The curve gives head, efficiency and power at no one flow.")
    return max(errors, key=lambda error: error.most)


@fact("error in the curve's power for the liquid", Kind.FRACTION, of_pump=True, cross_checks=True)
def power_error_liquid(case: Case) -> Fact:
    """The most by which the curve's power differs from ρgQH/η, for the design case's liquid."""
    return _power_error(case.design, case.design["density"])


@fact("error in the curve's power for water", Kind.FRACTION, of_pump=True, cross_checks=True)
def power_error_water(case: Case) -> Fact:
    """The most by which the curve's power differs from ρgQH/η, for cold water."""
    return _power_error(case.design, Fact(COLD_WATER).named("density of cold water", Kind.DENSITY))


@fact("the highest power on the curve", Kind.POWER, of_pump=True)
def highest_curve_power(case: Case) -> Fact:
    """`peak_power`, or if that is unknown, the most that the curve shows."""
    peak = case["peak_power"]
    return equal_to(peak) if peak.known or not peak.low else Fact(peak.low, (peak,))
