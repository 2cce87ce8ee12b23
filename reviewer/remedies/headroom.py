"""How far a sound pump's conditions may move before an error-level rule fails."""

from collections.abc import Callable
from functools import cache

from reviewer.facts.liquid.fluid import temperature_range
from reviewer.remedies.changes import own, set_runout, shift_level
from reviewer.remedies.levers import follows_temperature
from reviewer.remedies.trial import Changes, first_step, statuses
from reviewer.remedies.writing import Scale, flow_scale, scale_of
from reviewer.reviewing.project import Project
from reviewer.rules.results import Review
from reviewer.units.kinds import Kind

_MOST_LOWERED = 100.0  # m


def headroom(review: Review, project: Project) -> list[str]:
    """A sentence for each condition that can be moved, in every case at once."""
    cases, display, found = review.operating_cases, review.design.display, []
    errors = [rule for rule in project.rulebook.rules if "error" in (rule.severity, rule.if_missing)]
    grave = {("fail", rule.id) for rule in errors if rule.severity == "error"}
    grave |= {("missing", rule.id) for rule in errors if rule.if_missing == "error"}

    def room(what: str, moves: str, scale: Scale, steps: int, changes: Callable[[float], Changes], end: str) -> None:
        @cache
        def trouble(step: int) -> str:
            after = statuses(review.design, changes(scale.si(step)), project, errors)
            for status, words in (("fail", "fails"), ("missing", "can no longer be checked")):
                rules = (rule for (rule, _), now in (after or {}).items() if now == status and (now, rule) in grave)
                if rule := next(rules, None):
                    return f"“{project.rulebook.known[rule].title}” {words}"
            return "" if after is not None else "the datasheet becomes invalid"

        limit = first_step(steps, lambda step: bool(trouble(step)))
        if limit > steps:
            found.append(f"{what} may {moves} by {scale.of_steps(steps)}{end} with no error.")
        else:
            amount = scale.of_steps(limit - 1) if limit > 1 else f"less than {scale.of_steps(1)}"
            found.append(f"{what} may {moves} by {amount} before {trouble(limit)}.".replace("m3/h", "m³/h"))

    # A gauge reading would not follow the level or the temperature, nor a stated NPSHa the temperature.
    is_measured = any(case["has_gauge"].value for case in cases)
    is_unchecked_pit = any(case["submerged"].value and not case["has_intake"].value for case in cases)
    if shift_level(cases, 0) and not (is_measured or is_unchecked_pit):
        scale = scale_of(Kind.LENGTH, display.system)
        room("The level", "fall", scale, scale.steps_in(_MOST_LOWERED), lambda by: shift_level(cases, -by), " or more")
    is_calculated = not is_measured and not own(cases, "suction.npsha")
    if is_calculated and follows_temperature(cases) and not all(case["saturated"].value for case in cases):
        degrees, stated = scale_of(Kind.TEMPERATURE, display.system), own(cases, "fluid.temperature")
        span = min(ends[1] - case["temperature"].value for case in cases if (ends := temperature_range(case)))
        room(
            *("The temperature", "rise", degrees, degrees.steps_in(span)),
            lambda by: {one.path: degrees.up(one.value.value + by) for one in stated},
            ", to the end of the liquid's table,",
        )
    if all(case["runout_flow"].known and not case["has_flow_limit"].value for case in cases):
        runout = cases[0]["runout_flow"].value
        flows = flow_scale(runout, display.system)
        room(
            *("The runout flow", "rise", flows, flows.steps_in(runout)),
            lambda by: set_runout(cases, lambda case: flows.up(case["runout_flow"].value + by)),
            " or more",
        )
    return found
