"""The discharge line: what it holds, how fast it flows, and what its control valve takes."""

from collections.abc import Callable

from reviewer.facts.checks.power import head_given
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.convert import as_pressure
from reviewer.facts.core.fact import Fact, difference, total, undecided, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.operation.circuit import Drop, friction_elements, highest_system
from reviewer.facts.operation.control import control
from reviewer.facts.operation.parallel import has_tripped
from reviewer.facts.piping.line import discharge_line
from reviewer.facts.piping.losses import losses_in
from reviewer.facts.piping.pipe_flow import flows_at, stated_for, velocity_in
from reviewer.units.kinds import Kind

define_given("has_discharge_line", "a discharge line", "discharge.line")


@fact("the discharge line has an exit", Kind.FLAG, if_not="the discharge line has no exit")
def has_exit(case: Case) -> Fact:
    """`discharge.line` lists an `exit`, or ends in equipment or an orifice, as at a nozzle."""
    line = case.once(discharge_line)
    has_nozzle = any(placed is line.elements[-1] for placed in line.of_type("equipment", "orifice"))
    return Fact(bool(line.of_type("exit")) or has_nozzle, path=line.listed.path if line.listed else None)


@fact("the discharge line has a shared element", Kind.FLAG, if_not="the discharge line has no shared element")
def has_shared_discharge(case: Case) -> Fact:
    """`discharge.line` lists a shared element."""
    return Fact(bool(case.once(discharge_line).shared))


def _unmarked(case: Case, types: Callable[[str], bool]) -> Fact:
    """Unknown if an element of such a type may be in the main, and does not say; otherwise true."""
    line = case.once(discharge_line)
    # The main starts at the first shared element. With none, it may start after the last one that is said not to be.
    marked = line.shared[:1] or [placed for placed in line.elements if placed.element.shared is False][-1:]
    later = line.elements[marked[0].number :] if marked else line.elements
    doubtful = [
        placed for placed in later if placed.element.shared is None and (types(placed.element.type) or not marked)
    ]
    if not marked:
        doubtful = [placed for placed in doubtful if types(placed.element.type)][-1:] or doubtful[-1:]
    return undecided(*(unknown(placed.field("shared")) for placed in doubtful)) if doubtful else Fact(True)


@fact("the line shows where the pumps join", Kind.FLAG, if_not="it does not")
def main_marked(case: Case) -> Fact:
    """Unknown if a pipe or equipment in `discharge.line` may be in the main, and has no `shared`; otherwise true."""
    return _unmarked(case, lambda kind: kind in ("pipe", "equipment", "control_valve", "booster"))


@fact("the whole main is marked", Kind.FLAG, if_not="it is not")
def main_marked_to_end(case: Case) -> Fact:
    """Unknown if any element in `discharge.line` may be in the main, and has no `shared`; otherwise true."""
    return _unmarked(case, lambda kind: True)


@fact("discharge velocity", Kind.VELOCITY, at_flow=True)
def discharge_velocity(point: Point) -> Fact:
    """The highest velocity in the discharge line's pipes, leaving out 10 diameters or less before the first reducer."""
    size, placed, doubt = point.case.once(discharge_line).fastest
    return undecided(doubt) if doubt else velocity_in(size.bore, flows_at(point).of(placed))


@fact("least velocity in the main", Kind.VELOCITY)
def least_main_velocity(case: Case) -> Fact:
    """In the widest pipe of the main, at the least of the flows that the pump is held at or settles at."""
    line, settles = case.once(discharge_line), control(case).settles()
    pipes = [pipe for pipe in line.of_type("pipe") if pipe.element.shared] or line.of_type("pipe")
    widest = max(pipes, key=lambda pipe: pipe.outlet.bore.most, default=None)
    names = ["operating"] if settles else ["normal", "rated"]
    points = [case.point(name) for name in ("minimum", *names) if case[f"{name}_flow"].least > 0 or name == names[-1]]
    flow = flows_at(min(points, key=lambda point: point["flow"].least)).of(widest)
    return velocity_in((widest.outlet if widest else line.first).bore, flow)


def _drops(point: Point) -> list[Drop]:
    system = point.case.once(highest_system)
    return system.drops(system.flows_at(point["flow"]))


@fact("the control valve's drop", Kind.PRESSURE_DIFFERENCE, at_flow=True)
def valve_drop(point: Point) -> Fact:
    """The pump's head less the rest of the highest system. With no pump, the head that is asked of it stands in."""
    if not point["has_control_valve"].value or point.name == "runout":
        return unknown("discharge.line")
    allowed = total([drop.head for drop in point.once(_drops) if drop.controls]).named("head for control", Kind.LENGTH)
    rest = difference(point["system_head"], allowed).named("head of the rest of the system", Kind.LENGTH)
    left = difference(point["head"] if point.case.has_pump else head_given(point), rest)
    return as_pressure(left.named("head left for the valve", Kind.LENGTH), point["density"])


@fact("the rest of the friction", Kind.PRESSURE_DIFFERENCE, at_flow=True)
def circuit_friction(point: Point) -> Fact:
    """The losses in both lines of the highest system, without the control valve's."""
    if not point["has_discharge"].value:
        return unknown("discharge")
    losses = [drop.head for drop in point.once(_drops) if not (drop.controls or drop.boosts)]
    return as_pressure(total(losses).named("friction of the circuit", Kind.LENGTH), point["density"])


@fact("the discharge line has elements before any control valve", Kind.FLAG, if_not="it has none")
def has_line_before_valve(case: Case) -> Fact:
    """`discharge.line` is given, and does not begin with its last control valve."""
    line = case.once(discharge_line)
    return Fact(bool(line.elements) and [valve.number for valve in line.of_type("control_valve")] != [1])


@fact("stated discharge friction", Kind.LENGTH, cross_checks=True)
def discharge_friction_stated(case: Case) -> Fact:
    """`discharge.friction_loss`, at rated flow."""
    return losses_in(case.once(discharge_line), case.once(stated_for)).stated_friction(True) or unknown(
        "discharge.friction_loss"
    )


@fact("friction in the discharge line", Kind.LENGTH)
def discharge_friction_line(case: Case) -> Fact:
    """The clean losses of `discharge.line` at rated flow, without control valves and boosters."""
    losses = losses_in(case.once(discharge_line), case.once(stated_for))
    listed = [losses.clean(placed) for placed in friction_elements(losses.line)]
    return total(listed) if listed else unknown("discharge.line")


@fact("least flow of another pump", Kind.FLOW)
def least_other_flow(case: Case) -> Fact:
    """The least that one of `other_pumps` gives in the highest system, at this pump's operating or rated flow."""
    if not case["has_other_pumps"].value or has_tripped(case):
        return unknown("duty.other_pumps")
    system = case.once(highest_system)
    head = system.main_head(case["operating_flow" if control(case).settles() else "rated_flow"])
    return system.others.weakest(head) if system.others else undecided(head)


define_given("has_set_point", "a controlled differential", "discharge.controlled_differential")


@fact("a maximum level is named", Kind.FLAG, if_not="no maximum level is named")
def has_maximum_level(case: Case) -> Fact:
    """`suction.maximum_level` is given, if only as TBD."""
    return Fact(case.mentions("suction.maximum_level"))
