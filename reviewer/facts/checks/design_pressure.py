"""The highest pressure in the discharge line, and what the line is designed for. These pressures are gauge."""

from reviewer.facts.checks.casing import booster_pressures, gauge_pressure, highest_density, in_any_case, peak_head
from reviewer.facts.checks.discharge_profile import discharge_heights
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.convert import as_pressure
from reviewer.facts.core.fact import Fact, assuming, difference, highest_of_all, negative, product, total, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.circuit import highest_system, lowest_system
from reviewer.facts.operation.parallel import other_pumps
from reviewer.facts.piping.line import discharge_line
from reviewer.units.kinds import Kind

_GAUGE = Kind.PRESSURE_DIFFERENCE

define_given("has_line_design_pressure", "a design pressure for the line", "discharge.design_pressure")


@fact("design pressure of the discharge line (gauge)", Kind.PRESSURE_DIFFERENCE)
def line_design_pressure(case: Case) -> Fact:
    """`discharge.design_pressure`, as a gauge pressure."""
    return gauge_pressure(case, "discharge.design_pressure")


@fact("shut-off head that the design pressure allows for", Kind.LENGTH)
def assumed_shutoff_head(case: Case) -> Fact:
    """The highest rated head of any case, times the share in `circuit/shut-off`; or `lift_head` if higher."""
    share = Fact(case.rules.limit("circuit/shut-off", "share"), note="the ruleset's").named(
        "share at shut-off", Kind.FRACTION
    )
    head = product(share, in_any_case(case, lambda one: one["rated_head"]))
    head.assumption = f"a head at shut-off of {case.show(share.value, Kind.FRACTION)} of the rated head"
    lift = in_any_case(case, lambda one: one["lift_head"])
    return assuming(lift, "a head at shut-off that just starts the flow") if lift.least > head.most else head


@fact("highest pressure in the discharge line (gauge)", Kind.PRESSURE_DIFFERENCE)
def highest_line_pressure(case: Case) -> Fact:
    """`highest_suction_pressure` + the shut-off of the strongest pump and any booster, at the line's lowest point."""
    if not case.mentioned_in("discharge"):
        return unknown("discharge")
    density = case.design.once(highest_density)
    own = case["highest_differential"] if case.has_pump else as_pressure(case["assumed_shutoff_head"], density, low=0)
    pumps = [own.named("pressure that the pump adds", _GAUGE)]
    for other in case.once(other_pumps):
        alone = as_pressure(peak_head(other.heads, other.field), density, low=0).named(
            f"pressure that {other.tag} adds", _GAUGE
        )
        boosters = booster_pressures(other.branch) if other.branch else []
        pumps.append(total([alone, *boosters]).named(f"{alone.label}, boosted", _GAUGE) if boosters else alone)
    strongest = highest_of_all(*pumps).named("pressure that the strongest pump adds", _GAUGE)
    parts = [case["highest_suction_pressure"], strongest, *booster_pressures(case.once(discharge_line))]
    is_open = case["has_discharge"].value and not case["closed_loop"].value
    ends = [case.once(lowest_system).level] if is_open and case.once(lowest_system).level.known else []
    lowest = min([*case.once(discharge_heights), *ends], key=lambda height: height.least)
    if lowest.least < 0:
        depth = negative(lowest).named("depth of the line's lowest point", Kind.LENGTH)
        parts.append(as_pressure(depth, density, low=0).named("weight of the liquid over its lowest point", _GAUGE))
    if is_open:  # a destination that the pump cannot overcome fills the line back to the check valve
        system = case.once(highest_system)
        over = difference(system.level, lowest).named("height of the destination over the line", Kind.LENGTH)
        there = difference(system.pressure, case["atmospheric_pressure"]).named("pressure at the destination", _GAUGE)
        back = [there, as_pressure(over, density).named("weight of the liquid up to it", _GAUGE)]
        parts = back if total(back).least > total(parts).most else parts
    return total(parts)
