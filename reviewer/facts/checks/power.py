"""The pump's efficiency, and the power that it takes."""

from functools import partial
from math import inf

from reviewer.facts.core.catalogue import define_stated, fact
from reviewer.facts.core.fact import Fact, derive, highest, lowest, product, quotient, undecided, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.pump.curve import quoted_curve
from reviewer.facts.pump.offered import drawn_beside, offered_at
from reviewer.facts.pump.pump import running
from reviewer.hydraulics import pump as laws
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.hydraulics.pump import shaft_power
from reviewer.units.kinds import Kind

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


def _for_this_liquid(power: Fact, case: Case, is_for_water: bool = False) -> Fact:
    """A vendor's power is for the design case's liquid, unless it is said to be for water."""
    own, design = case["density"], case.design["density"]
    if is_for_water:
        share = case["specific_gravity"]
    elif case is case.design or not (own.known and design.known and own.value > design.value):
        return power
    else:
        share = quotient(own, design).named("density over the design case's", Kind.NUMBER)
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


@fact("shaft power", Kind.POWER, at_flow=True, of_pump=True)
def power(point: Point) -> Fact:
    """The highest of the curve's, ρgQH/η, and `pump.power` at its flow; never below ρgQH."""
    case, pump, calculated = point.case, running(point), _from_efficiency(point, point["head"])
    sources, stated = [calculated], offered_at(point, "power")
    if case["has_power_curve"].value:
        is_for_water = case.value("pump.curve_basis") == "water"
        drawn = pump.read("power", point["flow"], point.name)
        sources.insert(0, drawn if pump.correction else _for_this_liquid(drawn, case, is_for_water))
    if stated and (_stated_holds(point) or any(source.known for source in sources)):
        sources.insert(0, _for_this_liquid(stated, case))
    found = highest(*sources)
    if calculated.known:
        return found
    floor = _from_efficiency(point, head_given(point))
    floor = floor if floor.known else point["hydraulic_power"]
    if found.known:
        return highest(found.named("power as given", Kind.POWER), floor) if floor.least > found.value else found
    least, most = max(floor.least, 0), _at_most(point)
    return undecided(found, *[floor] * floor.known, low=least, high=most if most >= least else inf)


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
    head, efficiency = (
        design[f"{name}_stated"] if design[f"{name}_stated"].known else drawn_beside(design, name)
        for name in ("head", "efficiency")
    )
    found = _taken(design["density"], design["rated_flow"], head, efficiency)
    return found if found.known or not design["has_power_curve"].value else drawn_beside(design, "power")


@fact("the highest power that the other figures give", Kind.POWER, of_pump=True)
def highest_quoted_power(case: Case) -> Fact:
    """The highest power at the design case's operating points, moved to the quoted speed."""
    points = [point for point in case.design.points().values() if point["power"].known]
    if not points:
        return undecided(case["rated_power"])
    quoted = (derive("{power} / {ratio}^3", _as_quoted, power=one["power"], ratio=one["speed_ratio"]) for one in points)
    return max(quoted, key=lambda power: power.least)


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
