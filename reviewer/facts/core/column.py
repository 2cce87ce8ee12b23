"""One quantity against flow, known at points. It is never read past its ends."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.facts.core.fact import Fact, derive
from reviewer.facts.core.scope import written
from reviewer.hydraulics.curves import interpolate
from reviewer.units.kinds import Kind, same


class _OnDemand(Sequence[Fact]):
    """Of a long curve that is moved to many speeds, only a few points are ever read."""

    def __init__(self, length: int, make: Callable[[int], Fact]) -> None:
        self._made: list[Fact | None] = [None] * length
        self._make = make

    def __len__(self) -> int:
        return len(self._made)

    def __getitem__(self, index: Any) -> Any:
        if self._made[index] is None:
            self._made[index] = self._make(index)
        return self._made[index]


class Column(NamedTuple):
    """One quantity against rising flow."""

    label: str
    kind: Kind
    flows: list[float]
    flow_facts: Sequence[Fact]
    values: Sequence[Fact]

    @classmethod
    def of(cls, label: str, kind: Kind, rows: list[tuple[Fact, Fact]]) -> "Column":
        by_flow = {flow.value: (flow, value) for flow, value in rows}
        flows = sorted(by_flow)
        return cls(label, kind, flows, [by_flow[flow][0] for flow in flows], [by_flow[flow][1] for flow in flows])

    def moved(self, scale: float, flow: Callable[[Fact], Fact], value: Callable[[Fact, Fact], Fact]) -> "Column":
        """`flow` gives the working of `scale` times a flow. `value` is given a value and its old flow."""
        return self._replace(
            flows=[scale * old for old in self.flows],
            flow_facts=_OnDemand(len(self.flows), lambda index: flow(self.flow_facts[index])),
            values=_OnDemand(len(self.flows), lambda index: value(self.values[index], self.flow_facts[index])),
        )

    @property
    def points(self) -> list[tuple[float, float]]:
        return [(flow, value.value) for flow, value in zip(self.flows, self.values, strict=True)]

    def index_at(self, flow: float) -> int | None:
        """Of the point at this flow, if there is one."""
        index = bisect_left(self.flows, flow)
        return next((i for i in (index - 1, index) if 0 <= i < len(self.flows) and same(self.flows[i], flow)), None)

    def inside(self, flow: Fact, blame: str = "") -> Fact | None:
        """The value at a known flow; None outside the curve."""
        if (index := self.index_at(flow.value)) is not None:
            return self.values[index]
        index = bisect_left(self.flows, flow.value)
        if not 0 < index < len(self.flows):
            return None
        nearer, other = index - 1, index
        if self.flows[other] - flow.value < flow.value - self.flows[nearer]:
            nearer, other = other, nearer
        return derive(
            "{y0} + ({y1} − {y0}) × ({x} − {x0}) / ({x1} − {x0})",
            interpolate,
            y0=self.values[nearer],
            y1=self.values[other],
            x=flow,
            x0=self.flow_facts[nearer],
            x1=self.flow_facts[other],
            blame=blame,
        ).named(f"{self.label} from the curve", self.kind)


def head_column(points: object, path: KeyPath, owner: str) -> Column:
    """The heads of a booster or another pump."""
    rows = [
        (
            written(point.flow, (*path, n, "flow"), f"flow at point {n + 1} of {owner}", Kind.FLOW),
            written(point.head, (*path, n, "head"), f"head at point {n + 1} of {owner}", Kind.LENGTH),
        )
        for n, point in enumerate(points if isinstance(points, list) else ())
        if point.head
    ]
    return Column.of(f"head of {owner}", Kind.LENGTH, rows)
