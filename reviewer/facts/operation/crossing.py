"""A system, and where a pump meets it."""

from bisect import bisect_left
from collections.abc import Callable
from functools import cache
from itertools import pairwise
from math import inf
from typing import NamedTuple, Protocol, cast

from reviewer.facts.core.column import Column
from reviewer.facts.core.fact import Fact, Need, derive, undecided, unknown, worked
from reviewer.facts.pump.pump import Pump
from reviewer.hydraulics.curves import root_between, system_crossing
from reviewer.hydraulics.system import system_head
from reviewer.units.display import Display
from reviewer.units.kinds import Kind


class System(Protocol):
    """The head that the plant asks of one pump."""

    @property
    def static(self) -> Fact: ...

    @property
    def terms(self) -> tuple[Fact, ...]:
        """What it rests on at any flow."""

    def head_at(self, flow: Fact) -> Fact: ...

    def meets(self, heads: Column) -> Fact:
        """The highest flow at which it crosses a curve: zero if it is all above it, infinite if it ends below."""

    def working(self, flow: Fact, display: Display) -> list[str]:
        """The sum that gives its head, for a memo."""


class Parabola(NamedTuple):
    static: Fact
    friction: Fact
    flow: Fact  # one pump's, at which it has that friction

    @property
    def terms(self) -> tuple[Fact, ...]:
        return tuple(self)

    def head_at(self, flow: Fact) -> Fact:
        formula = "{static} + {friction} × ({flow} / {stated_flow})²"
        return derive(
            formula, system_head, static=self.static, friction=self.friction, flow=flow, stated_flow=self.flow
        )

    def meets(self, heads: Column) -> Fact:
        static, friction, rated = self
        flow = system_crossing(heads.points, static.value, friction.value / rated.value**2) or 0.0
        note = "there the curve's head equals static head + friction head × (flow / rated flow)²"
        beyond = bisect_left(heads.flows, flow)
        if not 0 < beyond < len(heads.flows):
            return Fact(flow, self.terms, note=note)
        # The working is a quadratic between the two points of the curve on either side.
        (q0, q1), (h0, h1) = ((values[beyond - 1], values[beyond]) for values in (heads.flow_facts, heads.values))
        slope = derive(
            "({h1} − {h0}) / ({q1} − {q0})", lambda h0, h1, q0, q1: (h1 - h0) / (q1 - q0), h0=h0, h1=h1, q0=q0, q1=q1
        ).named("slope of the head curve", Kind.NUMBER)
        if not friction.value:
            return worked(flow, "{q0} + ({static} − {h0}) / {slope}", static=static, h0=h0, q0=q0, slope=slope).noted(
                note
            )
        resistance = derive("{head} / {flow}²", lambda head, flow: head / flow**2, head=friction, flow=rated)
        formula = "({slope} + √({slope}² + 4 × {resistance} × ({h0} − {slope} × {q0} − {static}))) / (2 × {resistance})"
        resistance.named("resistance", Kind.NUMBER)
        return worked(flow, formula, static=static, resistance=resistance, slope=slope, h0=h0, q0=q0).noted(note)

    def working(self, flow: Fact, display: Display) -> list[str]:
        static, friction = (display.number(one.value, Kind.LENGTH).replace("-", "−") for one in self[:2])
        share = f"{display.number(flow.value, Kind.FLOW, 1)} / {display.number(self.flow.value, Kind.FLOW)}"
        return ["static head + friction head × (Q / Q rated)²", f"{static} + {friction} × ({share})²"]


def last_zero(gap: Callable[[float], float | Fact], flows: list[float]) -> float | Fact:
    """The highest flow at which `gap` falls through zero. It has at most one zero between two of these flows.

    That is 0 if it is never above zero, and infinite if it still is at the last flow. Where it cannot be had, `gap`
    gives an unknown fact. If the zero lies there, so does this.
    """
    gap = cache(gap)

    def is_above(flow: float) -> bool | None:
        return None if isinstance(found := gap(flow), Fact) else found > 0

    def known(flow: float) -> float:
        return 0.0 if isinstance(found := gap(flow), Fact) else found

    def doubt(flow: float, **bound: float) -> Fact:
        return undecided(cast(Fact, gap(flow)), **bound)

    if is_above(flows[-1]):
        return inf if known(flows[-1]) > 1e-9 else flows[-1]
    for high, low in pairwise(reversed(flows)):
        if not (is_above(low) or (is_above(low) is None and is_above(high) is False)):
            continue
        low_end, high_end = low, high
        while is_above(low) is None or is_above(high) is None:  # close in on the end of what is known
            if high - low < 1e-7 * high_end:
                return doubt(high_end, low=low) if is_above(low) else doubt(low_end, high=high)
            middle = (low + high) / 2
            goes_up = is_above(low) is None if is_above(middle) is None else is_above(middle)
            low, high = (middle, high) if goes_up else (low, middle)
        root = root_between(known, low, high)
        # Friction jumps where laminar flow ends. This gives the flow just above such a jump.
        return root if known(root) < 1e-3 else root * (1 + 1e-6)
    return doubt(flows[-1]) if is_above(flows[0]) is None else 0.0


def meeting(heads: Column, asked: Callable[[float, float], Fact], usual: float) -> float | Fact:
    """Where a curve meets a system that has no closed form, and asks a head of a pump with this flow and head."""
    points, ends = heads.points, (heads.flows[0], heads.flows[-1])
    # Where the curve falls, they can cross only once.
    turns = {q for (_, a), (q, b), (_, c) in zip(points, points[1:], points[2:], strict=False) if not a > b > c}

    def gap(flow: float) -> float | Fact:
        head: float = (heads.inside(Fact(flow)) or heads.values[-1]).value
        needed = asked(flow, head)
        return head - needed.value if needed.known else needed

    return last_zero(gap, sorted({*ends, *turns, *[usual] * (ends[0] < usual < ends[1])}))


def crossing(pump: Pump, system: System, name: str) -> Fact:
    """The highest flow at which the head curve meets the system; zero if it lies wholly below."""
    case, heads = pump.case, pump.curve.head
    if not case["has_head_curve"].value:
        source = "the system" if case["has_discharge"].value else "duty.minimum_system"
        return undecided(*system.terms, unknown("pump.curve", f"Runout against {source} needs the head curve."))
    if pump.doubt or not all(term.known for term in system.terms):
        return undecided(*system.terms, pump.doubt or pump.ratio)
    flow = system.meets(heads)
    if flow.value == 0:
        return flow.noted(f"the head curve lies wholly below the {name}")
    if flow.value != inf:
        return flow
    end, quoted_end = (case.show(heads.flows[-1] / scale, Kind.FLOW) for scale in (1, pump.scale("flow")))
    need = Need(
        "pump.curve",
        f"The head curve ends at {end}, still above the {name}, so the pump would run out further.",
        f"Your curve ends at {quoted_end}, where it is still above our {name} curve. "
        "Extend head and NPSH3 to where the two cross.",
    )
    return Fact(inputs=(heads.values[-1],), needs=(need,), low=heads.flows[-1])


def settling(pump: Pump, system: System, name: str) -> Fact:
    """The flow that the pump gives in that system. Before the curve's first point, it is not known."""
    flow = crossing(pump, system, name)
    if flow.value == 0 and (first := pump.curve.head.flows[0]) > 0:
        flow = unknown("pump.curve", f"The head curve starts beyond where it crosses the {name}.", high=first)
    return flow.named(f"flow against the {name}", Kind.FLOW)
