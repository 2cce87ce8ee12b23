"""What the suction line holds and how it runs, and the intake."""

from collections.abc import Callable

from reviewer.facts.core.catalogue import define, define_given, fact
from reviewer.facts.core.fact import Fact, derive, unknown
from reviewer.facts.core.scope import Case, Point
from reviewer.facts.liquid.source import at_its_level, level_gain
from reviewer.facts.piping.line import Line, Placed, suction_line
from reviewer.facts.piping.pipe_flow import flows_at, velocity_in
from reviewer.hydraulics.npsh import least_submergence
from reviewer.hydraulics.npsh import submergence_needed as hecker
from reviewer.units.kinds import Kind

_VERTICAL = 0.99  # rise over length


def _define_any(name: str, what: str, find: Callable[[Line], list[Placed]]) -> None:
    def calculate(case: Case) -> Fact:
        found = find(case.once(suction_line))
        return Fact(bool(found), path=found[0].path if found else None)

    if_not = f"the line has no {what.partition(' ')[2]}"
    define(name, f"the line has {what}", Kind.FLAG, calculate, f"`suction.line` lists {what}.", if_not=if_not)


define_given("has_line", "a line", "suction.line")


def _is_vertical(placed: Placed) -> bool:
    rise, length = placed.element.rise, placed.element.length
    return bool(rise and length and rise.value and abs(rise.value) >= _VERTICAL * length.value)


def _horizontal_reducers(line: Line) -> list[Placed]:
    return [
        reducer
        for reducer in line.of_type("reducer")
        if not any(map(_is_vertical, line.elements[max(reducer.number - 2, 0) : reducer.number + 1]))
    ]


def _diffuser(line: Line) -> list[Placed]:
    last = [placed for placed in line.elements if placed.element.type not in ("pipe", "reducer")][-1:]
    return [placed for placed in last if placed.element.type == "suction_diffuser"]


def _high_points(line: Line) -> list[Placed]:
    sloping = [(pipe, pipe.element.rise.value) for pipe in line.elements if pipe.element.rise]
    first_climb = next((pipe.number for pipe, rise in sloping if rise > 0), len(line.elements))
    return [pipe for pipe, rise in sloping if rise < 0 and pipe.number > first_climb]


_define_any("has_strainer", "a strainer", lambda line: line.of_type("strainer"))
_define_any(
    "has_fouled_loss",
    "an element with a fouled_loss",
    # Written as TBD, it is there and unknown.
    lambda line: [one for one in line.fouling if "fouled_loss" in one.element.model_fields_set],
)
_define_any(
    "has_throttling_valve", "a globe or control valve", lambda line: line.of_type("globe_valve", "control_valve")
)
_define_any("has_short_elbow", "a short-radius elbow", lambda line: line.of_type("elbow_90"))
_define_any("has_horizontal_reducer", "a reducer in horizontal pipe", _horizontal_reducers)
_define_any("has_rise", "a pipe with its rise given", lambda line: [p for p in line.elements if p.element.rise])
_define_any("has_shared_line", "a shared element", lambda line: line.shared)
_define_any("has_diffuser", "a suction diffuser at the pump", _diffuser)
_define_any("has_high_point", "a high point, where it rises and then falls", _high_points)


def _has_reducer(case: Case, style: str) -> Fact:
    reducers = _horizontal_reducers(case.once(suction_line))
    for reducer in reducers:
        if reducer.element.style == style:
            return Fact(True, path=reducer.path)
    unstated = next((reducer for reducer in reducers if reducer.element.style is None), None)
    return unknown(unstated.field("style")) if unstated else Fact(False)


@fact("a reducer in horizontal pipe is concentric", Kind.FLAG, if_not="no reducer in horizontal pipe is concentric")
def has_concentric_reducer(case: Case) -> Fact:
    """A reducer that is not next to a vertical pipe is concentric."""
    return _has_reducer(case, "concentric")


@fact("a reducer in horizontal pipe is flat on the bottom", Kind.FLAG, if_not="none is flat on the bottom")
def has_flat_bottom_reducer(case: Case) -> Fact:
    """A reducer that is not next to a vertical pipe is flat on the bottom."""
    return _has_reducer(case, "eccentric_flat_bottom")


@fact("the pump is submerged", Kind.FLAG, if_not="the pump is not submerged")
def submerged(case: Case) -> Fact:
    """`suction.submerged`, unless the case has a line."""
    found = Fact(bool(case.value("suction.submerged")) and not case.has("suction.line"))
    if found.value and not case.describes("suction.intake"):
        found.assumption = "the submerged pump is deep enough not to draw air (give suction.intake to check it)"
    return found


@fact("an intake is given", Kind.FLAG, if_not="no intake is given")
def has_intake(case: Case) -> Fact:
    """`suction.intake` is given."""
    return Fact(case.describes("suction.intake"))


@fact("submergence", Kind.LENGTH)
def submergence(case: Case) -> Fact:
    """Depth of the intake below the minimum level. A case that lowers the level takes as much off it."""
    if level_gain(case):
        return at_its_level(case, case.written["submergence"])
    depth = case.given("suction.intake.submergence")
    if not case.inherited("suction.intake.submergence") or not case.changed("suction.minimum_level"):
        return depth
    return derive(
        "{depth} − max({design_level} − {level}, 0)",
        lambda depth, design_level, level: depth - max(design_level - level, 0),
        depth=depth.named("stated submergence", Kind.LENGTH),
        design_level=case.design["minimum_level"],
        level=case["minimum_level"],
        falls_with="design_level",
        blame="level",
    )


@fact("submergence against vortices", Kind.LENGTH, at_flow=True)
def submergence_needed(point: Point) -> Fact:
    """D·(1 + 2.3·Fr) at the intake."""
    diameter = point.case.given("suction.intake.diameter").named("intake diameter", Kind.BORE)
    flow = flows_at(point).of(next(iter(point.case.once(suction_line).elements), None))
    speed = velocity_in(diameter, flow).named("intake velocity", Kind.VELOCITY)
    formula, least = "{diameter} × (1 + 2.3 × {velocity} / √(g × {diameter}))", least_submergence(max(flow.least, 0))
    return derive(formula, hecker, diameter=diameter, velocity=speed, low=least)
