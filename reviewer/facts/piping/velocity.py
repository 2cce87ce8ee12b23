"""The velocity in the suction line, and its straight run."""

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, derive, lowest, quotient, undecided, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.piping.line import diameters_in, discharge_line, suction_line
from reviewer.facts.piping.pipe_flow import flows_at, friction_factor_in, reynolds_in, velocity_in
from reviewer.hydraulics import npsh
from reviewer.units.kinds import Kind


def _of_fastest(case: Case, name: str) -> Fact:
    size, _, doubt = case.once(suction_line).fastest
    return undecided(doubt) if doubt else getattr(size, name)


@fact("pipe size", Kind.BORE)
def pipe_size(case: Case) -> Fact:
    """The DN number of the pipe that sets `velocity`, or its bore if it has no size."""
    return _of_fastest(case, "nominal")


@fact("bore", Kind.BORE)
def bore(case: Case) -> Fact:
    """Inside diameter of the pipe that sets `velocity`."""
    return _of_fastest(case, "bore")


@fact("the line's bores are its own", Kind.FLAG, if_not="they are not")
def bores_known(case: Case) -> Fact:
    """Unknown if plastic or copper pipe in either line has been given the bore of steel pipe; otherwise true."""
    lines = case.once(suction_line), case.once(discharge_line)
    sizes = (size for line in lines if line.elements for size in line.sizes)
    if size := next((size for size in sizes if size.has_steel_bore_in_error), None):
        why = f"The bore is that of steel pipe, and {size.stated['material'].value} pipe differs."
        return unknown(size.field.removesuffix(".size") + ".inside_diameter", why)
    return Fact(True)


@fact("suction velocity", Kind.VELOCITY, at_flow=True)
def velocity(point: Point) -> Fact:
    """The highest velocity in the suction line's pipes, leaving out 10 diameters or less after the last reducer."""
    return velocity_in(point["bore"], flows_at(point).of(point.case.once(suction_line).fastest.placed))


@fact("velocity head", Kind.LENGTH, at_flow=True)
def velocity_head(point: Point) -> Fact:
    """v²/2g at `velocity`."""
    return derive("{velocity}² / (2 × g)", npsh.velocity_head, velocity=point["velocity"])


@fact("Reynolds number", Kind.COUNT, at_flow=True)
def reynolds(point: Point) -> Fact:
    """The Reynolds number in the pipe that sets `velocity`."""
    return reynolds_in(point["velocity"], point["bore"], point.case)


@fact("friction factor", Kind.NUMBER, at_flow=True)
def friction_factor(point: Point) -> Fact:
    """Darcy's friction factor in the pipe that sets `velocity`. It needs the line: a stated loss makes no use of it."""
    if not point.case.has("suction.line"):
        return unknown("suction.line")
    return friction_factor_in(point["velocity"], point["reynolds"], point.case.once(suction_line).fastest.size)


def _run_in_line(case: Case, reducers: int) -> Fact:
    run, end, run_on = [], None, reducers > 0
    for placed in reversed(case.once(suction_line).elements):
        if placed.element.type == "pipe":
            run.append(placed)
        elif placed.element.type == "reducer" and placed.element.count <= reducers:
            reducers = 0
        else:
            end = placed
            break
    found = diameters_in(run)
    if end and not run:
        found.path, found.note = end.path, f"{end.label} is next to the pump"
    return found.named("straight run in the line" + ("" if run_on else " after the reducer"), Kind.DIAMETERS)


@fact("stated straight run", Kind.DIAMETERS, cross_checks=True)
def straight_run_stated(case: Case) -> Fact:
    """`suction.straight_run`, in diameters."""
    run, stated = case.given("suction.straight_run"), case.value("suction.straight_run")
    if stated and stated.kind is Kind.LENGTH:
        return quotient(run.named("straight length", Kind.LENGTH), case["pipe_size"])
    return run


@fact("straight run in the line", Kind.DIAMETERS)
def straight_run_line(case: Case) -> Fact:
    """Pipe diameters from the pump back to the line's first fitting; one reducer does not end it."""
    return _run_in_line(case, reducers=1) if case.has("suction.line") else unknown("suction.line")


def _or_stated(case: Case, run: Fact) -> Fact:
    return lowest(case["straight_run_stated"], run) if case.has("suction.straight_run") else run


@fact("straight run", Kind.DIAMETERS)
def straight_run(case: Case) -> Fact:
    """The lower of the stated straight run and the line's."""
    return _or_stated(case, case["straight_run_line"]) if case.has("suction.line") else case["straight_run_stated"]


@fact("straight run after the reducer", Kind.DIAMETERS)
def straight_run_after_reducer(case: Case) -> Fact:
    """`straight_run`, ending at a reducer too. It needs the line."""
    if case.has("suction.line"):
        return _or_stated(case, _run_in_line(case, reducers=0))
    stated = case["straight_run"]
    return undecided(stated, unknown("suction.line", "Only the line shows where the reducer is."), high=stated.most)
