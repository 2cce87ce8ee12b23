"""A system, and where a pump meets it."""

from bisect import bisect_left
from math import inf
from typing import NamedTuple, Protocol

from reviewer.facts.core.fact import Fact, Need, derive, undecided, unknown, worked
from reviewer.facts.pump.curve import Column
from reviewer.facts.pump.pump import Pump
from reviewer.hydraulics.curves import system_crossing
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


def crossing(pump: Pump, system: System, name: str) -> Fact:
    """The highest flow at which the head curve meets the system; zero if it lies wholly below."""
    case, heads = pump.case, pump.curve.head
    if not case["has_head_curve"].value:
        return undecided(
            *system.terms, unknown("pump.curve", "Runout against duty.minimum_system needs the head curve.")
        )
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
