"""The system that is calculated from the plant, from the source to the destination."""

from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import NamedTuple

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.column import Column
from reviewer.facts.core.convert import absolute_pressure, stated_flow, stated_head
from reviewer.facts.core.fact import Fact, assuming, difference, excess, negative, total, trail, undecided
from reviewer.facts.core.scope import Case
from reviewer.facts.liquid.source import head_above
from reviewer.facts.operation.crossing import meeting
from reviewer.facts.operation.others import Others
from reviewer.facts.operation.parallel import Other, like_pumps, other_pumps
from reviewer.facts.piping.line import Line, Placed, discharge_line, suction_line
from reviewer.facts.piping.losses import Losses, losses_in, no_friction
from reviewer.facts.piping.pipe_flow import OF_ALL_PUMPS, Flows, of_like_pumps
from reviewer.facts.piping.stated_loss import thinned
from reviewer.units.display import Display
from reviewer.units.kinds import Kind, same


class Drop(NamedTuple):
    """One loss of head on the way. A booster's is negative."""

    head: Fact
    line: Line
    placed: Placed | None  # None for a stated `friction_loss`, as far as the elements do not account for it
    is_shared: bool

    @property
    def boosts(self) -> bool:
        return bool(self.placed and self.placed.element.type == "booster")

    @property
    def controls(self) -> bool:
        return bool(self.placed and self.placed.element.type == "control_valve" and self.line.section == "discharge")


@fact("the discharge side is described", Kind.FLAG, if_not="no discharge side is described")
def has_discharge(case: Case) -> Fact:
    """`discharge` gives more than a design pressure, if only as TBD."""
    fields = set(case.mentioned_in("discharge")) - {"discharge.design_pressure", "discharge.closed_loop"}
    return Fact(bool(fields or case.value("discharge.closed_loop")))


@fact("the line is a closed loop", Kind.FLAG, if_not="the line is not a closed loop")
def closed_loop(case: Case) -> Fact:
    """`discharge.closed_loop`."""
    return Fact(bool(case.value("discharge.closed_loop")))


def _at_destination(case: Case, name: str, is_highest: bool) -> Fact:
    """The highest or the lowest level or pressure. A case may have moved one of them past the other."""
    kind, label = (Kind.LENGTH, "destination level") if name == "level" else (Kind.PRESSURE, "destination pressure")
    read = Case.given if name == "level" else absolute_pressure
    high = read(case, f"discharge.{name}").named(label, kind)
    if not case.mentions(f"discharge.minimum_{name}"):
        return high
    low = read(case, f"discharge.minimum_{name}").named(f"lowest {label}", kind)
    if high.known and low.known and low.value > high.value:  # the case's own figure stands for both
        return low if case.inherited(f"discharge.{name}") else high
    return high if is_highest else low


def friction_elements(line: Line) -> list[Placed]:
    """Those that a stated `friction_loss` stands for. In the suction, that is the pump's own branch."""
    if line.section == "suction":
        return [placed for placed in line.elements if not (placed.element.shared or placed.element.type == "booster")]
    return [placed for placed in line.elements if placed.element.type not in ("control_valve", "booster")]


@dataclass(eq=False)
class Circuit:
    """The highest system has aged pipe, fouled equipment and a valve that controls. The lowest has none of them."""

    case: Case
    is_highest: bool
    running: Fact  # how many pumps, this one included
    like: int  # how many have this one's curve, before any trip
    is_open: bool = False  # the highest, but with the control valve wide open

    def __post_init__(self) -> None:
        self.name = "highest system" if self.is_highest else "lowest system"
        lines = self.case.once(suction_line), self.case.once(discharge_line)
        self.lines = [line if self.is_highest else line.when_new for line in lines]
        self._flows: dict[Fact, Flows] = {}
        self._heads: dict[Fact, Fact] = {}
        self._trials: dict[float, Fact] = {}
        has_others = self.running.value > 1 and self.case.once(other_pumps)
        self.others = (
            Others(self.case, self.running.value, self.like, self.in_main, self._in_branch_of) if has_others else None
        )

    @cached_property
    def level(self) -> Fact:
        return _at_destination(self.case, "level", self.is_highest)

    @cached_property
    def pressure(self) -> Fact:
        return _at_destination(self.case, "destination_pressure", self.is_highest)

    @cached_property
    def pressure_head(self) -> Fact:
        """Of the destination over the source."""
        source, there = self.case["source_pressure"], self.pressure
        if source.known and there.known and same(source.value, there.value):  # two open tanks need no density
            return Fact(0.0, (there, source), note="the two pressures are the same")
        return head_above(there, source, self.case["density"])

    @cached_property
    def static(self) -> Fact:
        case, parts = self.case, []
        if not case["closed_loop"].value:
            parts.append(difference(self.level, case["minimum_level"]).named(f"lift of the {self.name}", Kind.LENGTH))
            parts.append(self.pressure_head.named(f"pressure head of the {self.name}", Kind.LENGTH))
        if case.mentions("discharge.controlled_differential"):
            parts.append(stated_head(case, "discharge.controlled_differential", "controlled differential"))
        found = (
            total(parts) if parts else Fact(0.0, path=case.entries["discharge.closed_loop"].path, note="a closed loop")
        )
        return found.named(f"static head of the {self.name}", Kind.LENGTH)

    @property
    def terms(self) -> tuple[Fact, ...]:
        return (self.static,)

    def head_at(self, flow: Fact) -> Fact:
        if flow not in self._heads:
            drops = self.drops(self.flows_at(flow))
            sides = (
                total([drop.head for drop in drops if drop.line is line]).named(
                    f"{line.section} losses of the {self.name}", Kind.LENGTH
                )
                for line in self.lines
            )
            self._heads[flow] = total([self.static, *sides]).named(f"head of the {self.name}", Kind.LENGTH)
        return self._heads[flow]

    def main_head(self, flow: Fact) -> Fact:
        """What the other pumps leave this one to pump against, beyond its own branch."""
        return self.in_main(self.flows_at(flow))

    def meets(self, heads: Column) -> Fact:
        usual = self.case.once(stated_flow)
        found = meeting(heads, self._asked, usual.least)
        if isinstance(found, Fact) or found in (0, inf):
            return found if isinstance(found, Fact) else Fact(found, self.terms)
        head = self.head_at(self._tried(found))
        if not head.known:
            return undecided(head)
        if self.is_highest and head.value > (heads.inside(Fact(found)) or head).value + 1e-3:
            found *= 1 - 3e-6  # at a jump in friction, the pump holds the flow just below it
        # The trials are no part of the working, but what they assumed is.
        assumptions = (Fact(True, assumption=one) for one in {f.assumption: 0 for f in trail([head])} if one)
        return Fact(found, (*self.terms, *assumptions), note="solved: there the curve's head equals the system's")

    def _tried(self, flow: float) -> Fact:
        usual = self.case.once(stated_flow)
        return usual if flow == usual.value else self._trials.setdefault(flow, Fact(flow))

    def _asked(self, flow: float, head: float) -> Fact:
        """Beside other pumps, this one's head gives the head in the main, and so their flows, with no more solving."""
        if not self.others or isinstance(self.others.curves, Fact):
            return self.head_at(self._tried(flow))
        own = self.in_branch(flow)
        in_main = self.with_others(flow, head - own.value)[0] if own.known else flow
        return total([own, self.in_main(Flows(Fact(flow), Fact(in_main)))])

    def working(self, flow: Fact, display: Display) -> list[str]:
        figures = (display.number(one.value, Kind.LENGTH).replace("-", "−") for one in self.head_at(flow).inputs)
        return ["static head + suction losses + discharge losses", " + ".join(figures).replace("+ −", "− ")]

    def drops(self, flows: Flows, only_shared: bool | None = None) -> list[Drop]:
        """In order, from the source to the destination."""
        return [drop for line in self.lines for drop in self._along(losses_in(line, flows), only_shared)]

    def _along(self, losses: Losses, only_shared: bool | None) -> list[Drop]:
        line = losses.line
        wanted = [placed for placed in line.elements if only_shared in (None, bool(placed.element.shared))]
        drops = [Drop(self._through(losses, placed), line, placed, bool(placed.element.shared)) for placed in wanted]
        # Nothing shows where a discharge's stated friction is, so it is taken to be where that is worst.
        is_main = line.section == "discharge" and any(case["parallel"].value for case in (self.case, self.case.design))
        if only_shared in (None, is_main) and (stated := self._stated(losses, is_main)):
            drops.append(Drop(stated, line, None, is_main))
        return drops

    def _stated(self, losses: Losses, is_main: bool) -> Fact | None:
        """What a side's `friction_loss` adds to its elements. Of the two, each system takes the less favourable."""
        line, stated = losses.line, losses.stated_friction(is_main)
        if stated is None:
            is_known = line.elements or (line.section == "suction" and self.case["submerged"].value)
            return None if is_known else undecided(no_friction(line), low=0)
        label = f"stated {line.name}friction loss"
        stated = self._thinned(
            stated.named(label, Kind.LENGTH), self.case.entries[f"{line.section}.friction_loss"].case
        )
        if is_main:
            stated = assuming(stated, "all of the system's friction is in the common main").named(
                f"{label} in the main", Kind.LENGTH
            )
        if not (compared := friction_elements(line)):
            return stated
        listed = total([losses.clean(placed) for placed in compared]).named(
            f"friction loss in the {line.name}line", Kind.LENGTH
        )
        beside = (
            excess(stated, listed)
            if self.is_highest
            else negative(excess(listed, stated).named("excess of the line", Kind.LENGTH))
        )
        return beside.named(f"{label}, beside the elements", Kind.LENGTH)

    def _thinned(self, loss: Fact, stated_in: Case) -> Fact:
        return loss if self.is_highest else thinned(loss, self.case, stated_in)

    def _through(self, losses: Losses, placed: Placed) -> Fact:
        kind = placed.element.type
        if kind == "booster":
            return negative(losses.boost(placed)).named(f"loss in {placed.label}", Kind.LENGTH)
        if kind == "control_valve" and losses.line.section == "discharge":
            return losses.controlling(placed) if self.is_highest and not self.is_open else losses.wide_open(placed)
        if self.is_highest and "fouled_loss" in placed.element.model_fields_set:
            return losses.fouled(placed)
        if self.is_highest and kind == "strainer":
            clean = assuming(losses.clean(placed), "a strainer with no fouled_loss is clean in the highest system")
            return clean.named(f"loss in {placed.label}, taken as clean", Kind.LENGTH)
        if placed.element.loss and losses.line.listed:
            return self._thinned(losses.clean(placed), losses.line.listed.case)
        return losses.clean(placed)

    def in_main(self, flows: Flows) -> Fact:
        return total([self.static, *(drop.head for drop in self.drops(flows, only_shared=True))])

    def in_branch(self, flow: float) -> Fact:
        return total([drop.head for drop in self.drops(Flows(*[Fact(flow)] * 2), only_shared=False)])

    def flows_at(self, flow: Fact) -> Flows:
        """With the flow of all the running pumps, when this one gives `flow`."""
        if flow not in self._flows:
            if self.others:
                self._flows[flow] = Flows(flow, self.others.solved(flow).named(OF_ALL_PUMPS, Kind.FLOW))
            else:
                self._flows[flow] = of_like_pumps(flow, self.running)
        return self._flows[flow]

    def _in_branch_of(self, other: Other, flow: float) -> Fact:
        if other.branch is None:
            return self.in_branch(flow)
        losses = Losses(other.branch if self.is_highest else other.branch.when_new, Flows(*[Fact(flow)] * 2))
        return total([self._through(losses, placed) for placed in losses.line.elements])

    def with_others(self, flow: float, head: float) -> tuple[float, list[Fact]]:
        """The flow in the main at this head there, and why it is in doubt."""
        return self.others.main_flow(flow, head) if self.others else (flow * self.running.value, [])


def highest_system(case: Case) -> Circuit:
    return Circuit(case, True, case["pumps_running"], like_pumps(case))


def lowest_system(case: Case) -> Circuit:
    return Circuit(case, False, case["pumps_running"], like_pumps(case))


@fact("the discharge has a control valve", Kind.FLAG, if_not="the discharge has no control valve")
def has_control_valve(case: Case) -> Fact:
    """`discharge.line` lists a control valve."""
    valves = case.once(discharge_line).of_type("control_valve")
    return Fact(bool(valves), path=valves[0].path if valves else None)
