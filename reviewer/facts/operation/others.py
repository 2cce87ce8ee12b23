"""Unlike pumps on one main: each gives the flow of its own curve against the head there."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, cached_property
from math import inf

from reviewer.facts.core.fact import Fact, difference, undecided, unknown
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.crossing import last_zero
from reviewer.facts.operation.parallel import Other, other_pumps
from reviewer.facts.piping.pipe_flow import Flows
from reviewer.hydraulics.curves import system_crossing
from reviewer.units.kinds import Kind

_STEPS = 16  # in which the loss in another pump's branch is worked out along its curve
_AS_GIVEN = "the other pumps have the heads of their curves in every case"


@dataclass(eq=False)
class Others:
    case: Case
    running: int  # how many pumps, the one under review included
    like: int  # how many have its curve, before any trip
    in_main: Callable[[Flows], Fact]  # the head that the main asks
    in_branch_of: Callable[[Other, float], Fact]  # what a pump's own branch loses at a flow

    @cached_property
    def curves(self) -> list[tuple[Other, list[tuple[float, float]]]] | Fact:
        """Each other pump's curve, less what its own branch loses; or why one cannot be had."""
        found = []
        for other in self.case.once(other_pumps):
            heads = other.heads
            if len(heads.flows) < 2:
                return unknown(other.field, f"{other.tag} needs its head at two flows or more.")
            first, last = heads.flows[0], heads.flows[-1]
            flows = sorted({*heads.flows, *(first + (last - first) * step / _STEPS for step in range(1, _STEPS))})
            net = {
                flow: difference(heads.inside(Fact(flow)) or Fact(), self.in_branch_of(other, flow)) for flow in flows
            }
            points = [(flow, head.value) for flow, head in net.items() if head.known]
            if len(points) < 2:
                return undecided(net[last])
            found.append((other, points))
        return found

    def main_flow(self, flow: float, head: float) -> tuple[float, list[Fact]]:
        """The flow in the main at this head there, and why it is in doubt. After a trip, the weakest stay on."""
        if isinstance(self.curves, Fact):
            return flow, [self.curves]
        each = [self._gives(other, points, head) for other, points in self.curves for _ in range(other.count)]
        beside = sorted([*[(flow, None)] * (self.like - 1), *each], key=lambda one: one[0])[: self.running - 1]
        return flow + sum(given for given, _ in beside), [doubt for _, doubt in beside if doubt]

    def weakest(self, head: Fact) -> Fact:
        """The least that another pump gives, against this head in the main."""
        if isinstance(self.curves, Fact) or not (head.known and self.curves):
            return undecided(head)
        return min(
            (Fact(self._gives(other, points, head.value)[0], path=other.path) for other, points in self.curves),
            key=lambda one: one.least,
        )

    def solved(self, flow: Fact) -> Fact:
        """The flow in the main sets the head there, and that head sets what each other pump gives."""
        if isinstance(self.curves, Fact) or not flow.known:
            return undecided(self.curves if isinstance(self.curves, Fact) else flow)
        head_at = cache(lambda in_main: self.in_main(Flows(flow, Fact(in_main))))

        def gap(in_main: float) -> float | Fact:
            head: Fact = head_at(in_main)
            return self.main_flow(flow.value, head.value)[0] - in_main if head.known else head

        most = self.main_flow(flow.value, -inf)[0] * (1 + 1e-6)
        found = last_zero(gap, [flow.value, (flow.value + most) / 2, most])
        if isinstance(found, Fact):
            return undecided(found)
        found = max(found, flow.value)
        if doubts := self.main_flow(flow.value, head_at(found).value)[1]:
            return undecided(*doubts)
        return Fact(found, (flow,), note="solved, with the other pumps on their curves", assumption=_AS_GIVEN)

    def _gives(self, other: Other, points: list[tuple[float, float]], head: float) -> tuple[float, Fact | None]:
        """Another pump's flow against this head in the main. Off its curve, the nearest flow and a doubt."""
        flow = system_crossing(points, head, 0)
        if flow != inf and (flow is not None or points[0][0] == 0):
            return flow or 0.0, None
        verb, edge = ("ends", points[-1][0]) if flow else ("starts", points[0][0])
        why = f"The curve of {other.tag} {verb} at {self.case.show(edge, Kind.FLOW)}, and that pump would run off it."
        return edge, unknown(other.field, why)
