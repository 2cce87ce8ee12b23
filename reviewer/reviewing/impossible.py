"""Values that are impossible, where it takes the facts to see it."""

from collections.abc import Iterator

from reviewer.base.problems import Problem, quote
from reviewer.datasheet.discharge import DESTINATION
from reviewer.datasheet.faults import Faults
from reviewer.facts.core.convert import absolute_pressure, stated_flow
from reviewer.facts.core.fact import paths
from reviewer.facts.core.scope import Case
from reviewer.facts.liquid.fluid import PROPERTIES, is_water, out_of_range
from reviewer.facts.operation.control import control
from reviewer.facts.operation.parallel import has_tripped, other_pumps
from reviewer.facts.operation.runout import stated_runout
from reviewer.facts.piping.line import Size, discharge_line, suction_line
from reviewer.facts.pump.npshr import every_npshr
from reviewer.reading.tree import fold
from reviewer.tables import pipes
from reviewer.tables.liquids import is_described_water
from reviewer.units.kinds import Kind, same
from reviewer.units.pipe_size import NPS_OF_DN, is_in_mm, not_standard

_DESTINATION = ("discharge.destination_pressure", "discharge.minimum_destination_pressure")
_PRESSURES = ("fluid.vapor_pressure", "suction.source_pressure", "suction.gauge.pressure", *_DESTINATION)


def impossible_values(case: Case) -> Iterator[Problem]:
    for check in (
        (_name,)
        if case is not case.written
        else (_liquid, _pressures, _flows, _circuit, _pipes, _speed, _npshr, _build)
    ):
        for path, message in check(case):
            yield case.sheet.problem(path, message)


def _name(case: Case) -> Faults:
    cause = "pumps_running" if has_tripped(case) else "maximum_level"
    for index, other in enumerate(case.sheet.data.cases or ()):
        if fold(other.name) == fold(case.name):
            yield (("cases", index, "name"), f"{cause} makes a case {quote(case.name)}. Give this one another name.")


def _liquid(case: Case) -> Faults:
    if is_described_water(case.value("fluid.name") or ""):  # chilled water below freezing has something in it
        return
    if not any(case.has(field) or case.lost(field) for field in PROPERTIES) and (found := out_of_range(case)):
        field, cause = found
        stated = case.stated(field) or case.entries["fluid.name"]  # which may give the strength
        path = stated.path if stated.case is case else (*case.path, "fluid")
        if stated.case is case or case.changed("fluid"):
            yield path, f"{cause} Correct it, or state vapor_pressure, density and viscosity."


def _pressures(case: Case) -> Faults:
    for field in _PRESSURES:
        stated = case.stated(field)
        if stated and stated.value.reference in ("gauge", "vacuum") and absolute_pressure(case, field).most < -1e-6:
            air = case.show(case["atmospheric_pressure"].value, Kind.PRESSURE)
            yield (stated.path, f"{quote(stated.value.text)} is below a perfect vacuum, with the atmosphere at {air}.")


def _flows(case: Case) -> Faults:
    for field, flow, sign, side in (
        ("duty.runout_flow", case.once(stated_runout), 1, "below"),
        ("duty.minimum_flow", case["minimum_flow"], -1, "above"),
    ):
        stated = case.stated(field)
        is_share = stated and stated.value.kind is Kind.FRACTION
        rated = case["rated_flow"] if is_share else control(case).nominal_flow
        if not (stated and stated.case is case and flow.known and rated.known):
            continue
        if sign * flow.value < sign * rated.value and not same(flow.value, rated.value):
            message = f"{quote(stated.value.text)} is {side} the rated flow, {case.show(rated.value, Kind.FLOW)}."
            yield stated.path, message + (" Example: runout_flow: 120 %" if sign > 0 else "")


def _circuit(case: Case) -> Faults:
    rated, limit, others = (case.stated(f"duty.{name}") for name in ("rated_flow", "flow_limit", "other_pumps"))
    if rated and rated.value.kind is Kind.FRACTION and not case.mentions("duty.normal_flow"):
        yield rated.path, "A share is of normal_flow, which is not given. Example: rated_flow: 110 m3/h"
    most, asked = case["flow_limit"], case.once(stated_flow)
    if limit and rated and most.most < asked.least and not same(most.value, asked.value):
        path = rated.path if limit.state == "inherited" and rated.state == "own" else limit.path
        flows = (case.show(flow.value, Kind.FLOW) for flow in (most, asked))
        yield path, "The flow limit, {}, is below the rated flow, {}.".format(*flows)
    if others and not case["has_discharge"].value:
        yield others.path, "What other pumps give depends on the whole circuit, so this needs a discharge section."
    loop = case.stated("discharge.closed_loop")
    for stated in filter(None, (case.stated(f"discharge.{name}") for name in DESTINATION if loop and loop.value)):
        if stated.case is case:
            yield stated.path, "A closed loop has no destination. Remove this, and give the pipes their rise."
    high, low = map(case.stated, _DESTINATION)
    if high and low and high.case is low.case:
        highest, lowest = (absolute_pressure(case, field) for field in _DESTINATION)
        if lowest.least > highest.most and not same(lowest.value, highest.value):
            yield low.path, "This is above destination_pressure, which is the highest."


def _pipes(case: Case) -> Faults:
    branches = (other.branch for other in case.once(other_pumps) if other.branch)
    for line in (case.once(suction_line), case.once(discharge_line), *branches):
        for size in line.sizes:
            yield from _size(size)
            yield from _wall(size, case)


def _wall(size: Size, case: Case) -> Faults:
    stated = size.stated
    if "c_factor" in stated and not is_water(case):
        where = f" in the case {quote(case.name)}" if case.changed("fluid") else ""
        yield (
            stated["c_factor"].path,
            f"Hazen-Williams is for water only, and the liquid{where} is not known to be that. Give roughness instead.",
        )
    if new := stated.get("new_c_factor"):
        if size.c_factor is None:
            yield new.path, "Give c_factor beside it, for the aged pipe."
        elif new.value.value < size.c_factor.value:
            yield new.path, f"A new pipe's C is at least that of the aged one, {size.c_factor.value:g}."
    if (new := stated.get("new_roughness")) and (size.c_factor or new.value.value > size.roughness.value):
        yield new.path, "Give roughness beside it, for the aged pipe: at least as much as this."


def _size(size: Size) -> Faults:
    stated = size.stated
    if inside := stated.get("inside_diameter"):
        if size.dn and inside.value.value * 1000 > 1.2 * size.dn + 10:
            yield inside.path, f"{quote(inside.value.text)} is too wide for a pipe of DN{size.dn}."
    elif size.sdr:
        if "size" in stated and not is_in_mm(stated["size"].value.text):
            yield stated["size"].path, "With an SDR, the size is the outside diameter in mm. Example: size: 125 mm"
    elif size.schedule and size.schedule not in pipes.schedules():
        known = ", ".join(pipes.schedules())
        yield stated["schedule"].path, f"This is not one of {known}, or an SDR such as SDR11; or give inside_diameter."
    elif size.dn and size.dn not in NPS_OF_DN:
        yield stated["size"].path, not_standard(stated["size"].value.text)
    elif size.dn and not size.bore.known:
        made = ", ".join(pipes.schedules(size.dn))
        missing = f"The pipe table has no DN{size.dn} in schedule {size.schedule or pipes.DEFAULT_SCHEDULE}."
        yield (
            stated["size"].path,
            f"{missing} Give {f'one of the schedules {made}, or ' if made else ''}inside_diameter.",
        )


def _speed(case: Case) -> Faults:
    speed, sheet = case.changes and case.changes.speed, case.sheet
    if speed and speed.kind is Kind.SPEED and (sheet.offer or not sheet.data.pump.speed):
        cause = (
            "Each vendor's speed is different" if sheet.offer else "This file gives no pump.speed to compare it with"
        )
        yield (*case.path, "speed"), f"{cause}, so give a share of the quoted speed. Example: speed: 105 %"


def _npshr(case: Case) -> Faults:
    if case is case.design and case.sheet.data.pump.can:
        for npshr in every_npshr(case):
            if npshr.value <= 0:
                yield (next(paths(npshr)), "With the can's depth added, NPSHr at the impeller eye must be above zero.")


def _build(case: Case) -> Faults:
    """What is only rare is left to the rule `plausibility/build`."""
    code = case.value("pump.type") or ""
    if code.startswith(("OH", "BB")) and case["has_can"].value:
        yield ("pump", "can"), f"Type {code} has no can: that takes a VS6 or VS7. Remove this, or correct the type."
    if code.startswith(("BB", "OH1", "OH2", "OH3", "OH6")) and case["submerged"].value:
        yield (
            ("pump", "type"),
            f"Type {code} cannot stand in the liquid, but the suction is submerged. Correct one of them.",
        )
