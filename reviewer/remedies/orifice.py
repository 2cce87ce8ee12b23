"""A limit on the flow, and the head that it costs."""

from math import floor

from reviewer.facts.core.convert import stated_flow, stated_head
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.circuit import lowest_system
from reviewer.facts.operation.control import fastest, top_speed
from reviewer.facts.operation.crossing import Parabola, System
from reviewer.facts.operation.runout import stated_runout
from reviewer.facts.operation.system import stated_system
from reviewer.facts.pump.pump import running_at
from reviewer.hydraulics.friction import scaled_loss
from reviewer.hydraulics.system import orifice_loss
from reviewer.remedies.changes import FRICTION, Change, Lever, own, plus_head, set_runout
from reviewer.remedies.trial import Changes
from reviewer.remedies.writing import Scale, flow_scale, scale_of
from reviewer.units.kinds import Kind

_LEAST_ROOM = 1.03  # over the highest stated flow; closer than that, nothing is left to control with


def _systems(case: Case) -> list[System]:
    """Those that let the pump run out. Of one that is known only by its runout flow, the hardest to hold back."""
    systems: list[System] = [case.once(lowest_system)] if case["has_discharge"].value else []
    systems += [case.once(stated_system)] if case.describes("duty.minimum_system") else []
    if case["has_stated_runout"].value:
        flow = case.once(stated_runout)
        systems.append(Parabola(Fact(0.0), fastest(case).read("head", flow), flow))
    return systems


def _loss(cases: list[Case], limit: float, at_flow: float) -> float | None:
    """Of the orifice that holds every case to `limit`; None if the curve does not tell."""
    losses = [0.0]
    for case in (case for case in cases if case["runout_flow"].value > limit):
        given = running_at(case, top_speed(case), as_drawn=True).read("head", Fact(limit))
        for asked in (system.head_at(Fact(limit)) for system in _systems(case)):
            if not (given.known and asked.known):
                return None
            losses.append(orifice_loss(given.value, asked.value, limit, at_flow))
    return max(losses)


def _carried(cases: list[Case], loss: float, at_flow: float) -> Changes:
    values: Changes = {}
    length = scale_of(Kind.LENGTH, cases[0].display.system)
    for line in own(cases, "discharge.line"):  # in the pump's own branch
        orifice = {"type": "orifice", "loss": length.up(scaled_loss(loss, line.case.once(stated_flow).value, at_flow))}
        values[line.path] = [orifice, *line.case.sheet.tree.get(line.path)]
    for stated in (*own(cases, "duty.rated_head"), *own(cases, FRICTION), *own(cases, "discharge.friction_loss")):
        added = scaled_loss(loss, stated.case.once(stated_flow).value, at_flow)
        values[stated.path] = plus_head(stated, added, cases)
        if stated.path[-1] == "friction_head" and any(case["parallel"].value for case in cases):
            # The orifice is in the pump's own branch, so the common main is a smaller share.
            friction, shared = stated_head(stated.case, FRICTION, "").value, stated.case["shared_friction"].value
            if friction and shared:
                values[*stated.path[:-1], "shared"] = f"{floor(1e4 * shared * friction / (friction + added)) / 100} %"
    return values


def _room(cases: list[Case]) -> tuple[Scale, int, int] | None:
    """The steps of flow, the first above every runout, and how many lie between that and the duty."""
    if not all(case["runout_flow"].value and case["rated_flow"].known for case in cases):
        return None
    highest = max(case["runout_flow"].value for case in cases)
    scale = flow_scale(highest, cases[0].display.system)
    needed = max(case[f"{name}_flow"].value or 0 for case in cases for name in ("minimum", "normal", "rated"))
    top = scale.steps_in(highest) + 1
    return scale, top, top - 1 - scale.steps_in(_LEAST_ROOM * needed)


def hold_flow(cases: list[Case], failing: list[Case]) -> Lever | None:
    """A valve or a drive that the plant already has can keep a limit, and that costs no head."""
    design, room = cases[0], _room(cases)
    if not (
        room and design["has_discharge"].value and (design["has_control_valve"].value or design["has_drive"].value)
    ):
        return None
    (scale, top, steps), means = room, "the control valve" if design["has_control_valve"].value else "the drive"

    def at(steps: int) -> Change:
        limit, flow = scale.of_steps(top - steps), design.display.brief(scale.si(top - steps), Kind.FLOW)
        higher = (
            one.path for one in own(cases, "duty.flow_limit") if one.case["flow_limit"].least > scale.si(top - steps)
        )
        values: Changes = dict.fromkeys([("duty", "flow_limit"), *higher], limit)
        return Change(f"Hold the flow below {flow} with {means}.", f"below {flow}", values)

    return Lever(steps, at, or_advice=True)


def limit_runout(cases: list[Case], failing: list[Case]) -> Lever | None:
    if not (room := _room(cases)):
        return None
    (scale, top, steps), design, rated = room, cases[0], cases[0]["rated_flow"].value
    has_duty = design["rated_head"].known or design["has_minimum_system"].value
    # A friction that is stated for parallel pumps is in their main, where a branch's orifice cannot be written.
    has_duty = has_duty and not (
        design["parallel"].value and design.has("discharge.friction_loss") and not design.has("discharge.line")
    )
    can_tell = has_duty and steps > 0 and _loss(cases, scale.si(top - steps), rated) is not None

    def at(steps: int) -> Change:
        limit = scale.si(top - steps)
        loss, flow = _loss(cases, limit, rated) if can_tell else None, design.display.brief(limit, Kind.FLOW)
        values = _carried(cases, loss, rated) if loss else {}
        capped = [case for case in cases if case["has_stated_runout"].value and case.once(stated_runout).value > limit]
        if capped:
            values |= set_runout(cases, lambda case: scale.up(min(limit, case["runout_flow"].value)))
        cost = f" that costs {'up to ' * bool(capped)}{design.show(loss, Kind.LENGTH)} at rated flow" if loss else ""
        means = "an orifice after the pump" if design["has_discharge"].value else "an orifice or a valve stop"
        return Change(f"Limit the flow to {flow}, with {means}{cost}.", f"to {flow}", values, doubt)

    doubt = "" if can_tell else "Check that the pump has the head to spare: the datasheet does not show it."
    return Lever(steps, at, or_advice=True)
