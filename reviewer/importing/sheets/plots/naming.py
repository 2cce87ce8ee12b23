"""Which line is which: by the printed figures, the text beside it, and power = ρgQH/η."""

from collections.abc import Callable, Mapping
from statistics import median
from typing import NamedTuple

from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.hydraulics.pump import shaft_power
from reviewer.importing.sheets.plots.traces import Trace
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.table import find_unit

QUANTITIES = ("head", "efficiency", "power", "npshr")
_AGREES = 0.03
_CATALOGUE_AGREES = 0.2  # a catalogue's nominal point is often well off its own curve
_BALANCES = 0.03
_CONTRADICTS = 0.08


class Known(NamedTuple):
    """What the sheet prints, in SI."""

    flow: float | None
    at_flow: Mapping[str, float]
    diameter: float | None
    density: float | None


class Unread(NamedTuple):
    reason: str
    traces: list[Trace]


class Curves(NamedTuple):
    read: dict[str, Trace]
    unread: dict[str, Unread]


def name_curves(traces: list[Trace], known: Known) -> Curves:
    naming = _Naming(_without_twins(traces), known)
    naming.settle("head")
    naming.balance_power()
    for quantity in (*QUANTITIES, *QUANTITIES):  # one that is settled may free another
        naming.settle(quantity)
    naming.check_power()
    return Curves(naming.read, {name: why for name, why in naming.unread.items() if name not in naming.read})


def _without_twins(traces: list[Trace]) -> list[Trace]:
    """The same plot is often printed twice, and an axis in two units. The larger drawing is kept."""
    kept: list[Trace] = []
    copies = set()
    for trace in sorted(traces, key=lambda one: (one.line.points[0][0] - one.line.points[-1][0], one.resolution)):
        twin = next((one for one in kept if one.quantity == trace.quantity and _is_twin(one, trace)), None)
        if not twin:
            kept.append(trace)
        elif twin.line is not trace.line:
            copies.add(trace.line)
    return [trace for trace in kept if trace.line not in copies]


def _is_twin(one: Trace, other: Trace) -> bool:
    if any(abs(a - b) > 0.01 * one.span[1] for a, b in zip(one.span, other.span, strict=True)):
        return False
    flows, slack = one.flows(9, other), max(one.resolution, other.resolution)
    is_apart = one.line is not other.line and one.panel is other.panel
    return not is_apart and all(
        abs(a - b) <= 0.01 * a + slack for a, b in zip(one.values(flows), other.values(flows), strict=True)
    )


def power_ratio(head: Trace, efficiency: Trace, power: Trace, density: float | None) -> float | None:
    """The drawn power over ρgQH/η where it is worst, for water or the liquid, whichever fits better."""
    flows = [flow for flow in head.flows(12, efficiency, power)[1:-1] if (efficiency.at(flow) or 0) > 0.15]
    rows = zip(flows, head.values(flows), efficiency.values(flows), power.values(flows), strict=True)
    ratios = sorted(p / shaft_power(1, q, h, e) for q, h, e, p in rows if h)
    if len(ratios) < 4:
        return None
    liquid = min((COLD_WATER, density or COLD_WATER), key=lambda one: abs(median(ratios) / one - 1))
    return max((ratios[1] / liquid, ratios[-2] / liquid), key=lambda ratio: abs(ratio - 1))


class _Naming:
    def __init__(self, traces: list[Trace], known: Known) -> None:
        self.known, self.read, self.unread = known, dict[str, Trace](), dict[str, Unread]()
        self.pools = {name: [trace for trace in traces if trace.quantity == name] for name in QUANTITIES}

    def settle(self, quantity: str) -> None:
        taken = {trace.line for trace in self.read.values()}
        pool = [trace for trace in self.pools[quantity] if trace.line not in taken]
        if quantity in self.read or not pool:
            return
        pool, reason = self._narrowed(quantity, pool)
        if reason:
            self.unread[quantity] = Unread(reason, pool)
        else:
            self.read[quantity] = pool[0]

    def _narrowed(self, quantity: str, pool: list[Trace]) -> tuple[list[Trace], str]:
        if not (own := [trace for trace in pool if "other" not in trace.names]):
            return pool, "its line is marked as something else, such as the motor's"
        pool, is_proved = own, False
        if (printed := self.known.at_flow.get(quantity)) and self.known.flow:
            if not (agreeing := self._agreeing(pool, self.known.flow, printed)):
                return pool, "no line agrees with the printed figure"
            pool, is_proved = agreeing, True
        elif not (pool := [trace for trace in own if self._is_rated_trim(trace) is not False]):
            return own, "its line is marked for another impeller"
        elif quantity == "head" and len(pool) < len(own) and not any(map(self._is_rated_trim, pool)):
            return own, "no line is marked for the rated impeller"
        head = self.read.get("head")
        tests: list[Callable[[Trace], object]] = [self._is_rated_trim, lambda one: quantity in one.names]
        if is_proved:  # a contour, or a line of equal power, may pass through the duty point too
            tests += [lambda one: not one.line.is_dashed, lambda one: one.span[0] < 0.3 * one.span[1]]
        if head:
            tests += [lambda one: abs(one.span[1] / head.span[1] - 1) < 0.005]
            tests += [lambda one: one.line.colour == head.line.colour and self._has_one_reading(one)]
        for test in tests:
            pool = list(filter(test, pool)) or pool
        if len(pool) > 1:
            return pool, f"any of {len(pool)} lines could be the one offered"
        is_named = quantity in pool[0].line.names or len(pool[0].panel.axis.quantities) == 1
        if not (is_proved or quantity in pool[0].line.names or (is_named and not self._is_contested(pool[0]))):
            return pool, "nothing says which axis its line belongs to"
        return pool, ""

    def _agreeing(self, pool: list[Trace], flow: float, printed: float) -> list[Trace]:
        def off(trace: Trace) -> float:
            drawn = trace.at(flow)
            return 1 if drawn is None else max(abs(drawn - printed) - trace.resolution / 2, 0) / printed

        nearest, is_head = min(map(off, pool)), pool[0].quantity == "head"
        is_catalogue = (
            is_head and len(pool) == len(self.known.at_flow) == 1 and self._is_rated_trim(pool[0]) is not False
        )
        if nearest > (_CATALOGUE_AGREES if is_catalogue else _AGREES):
            return []
        return [trace for trace in pool if off(trace) <= 2 * nearest + 0.01]

    def _is_rated_trim(self, trace: Trace) -> bool | None:
        """None if that is not said."""
        rated, verdicts = self.known.diameter, []
        for figure, spelling in trace.line.sizes if rated else ():
            units = [
                found[0]
                for one in ([spelling] if spelling else ["mm", "in"])
                if (found := find_unit(one, (Kind.LENGTH,)))
            ]
            if rated and (split := split_number(figure)):
                verdicts.append(any(abs(unit.to_si(split[0].value) / rated - 1) < 0.003 for unit in units))
        return any(verdicts) if verdicts else None

    def _has_one_reading(self, trace: Trace) -> bool:
        return not any(one.line is trace.line and one is not trace for pool in self.pools.values() for one in pool)

    def _is_contested(self, trace: Trace) -> bool:
        """Whether another axis has no other line, or this one may be the motor's input."""
        taken = {one.line for one in self.read.values()}
        for quantity, pool in self.pools.items():
            rivals = [
                one
                for one in pool
                if one.line not in taken and one.panel.box.down(trace.panel.box) > 0 and one.page == trace.page
            ]
            own = next((one for one in rivals if one.line is trace.line and quantity != trace.quantity), None)
            if own and quantity not in self.read and len(rivals) == 1:
                return True
            if (
                own
                and quantity == "power"
                and (shaft := self.read.get("power"))
                and own.line.colour == shaft.line.colour
            ):
                flows = own.flows(5, shaft)
                if all(b < a < 1.7 * b for a, b in zip(own.values(flows)[2:], shaft.values(flows)[2:], strict=True)):
                    return True
        return False

    def balance_power(self) -> None:
        """Lines that balance are an efficiency and a power. Of two such pairs, the pump's has the less power."""
        if not (head := self.read.get("head")):
            return
        pairs = []
        for power in self.pools["power"]:
            fits = [
                (abs(ratio - 1) + 0.01 * (abs(one.span[1] / power.span[1] - 1) > 0.005), one)
                for one in self.pools["efficiency"]
                if head.line is not one.line is not power.line is not head.line
                and (ratio := power_ratio(head, one, power, self.known.density))
                and abs(ratio - 1) < _BALANCES
            ]
            pairs += [(min(fits, key=lambda fit: fit[0])[1], power)] if fits else []
        if not pairs:
            return
        flows = head.flows(3, *(power for _, power in pairs))[1:2]
        efficiency, power = min(pairs, key=lambda pair: pair[1].values(flows))
        explained = {trace.line for pair in pairs for trace in pair}
        self.pools["npshr"] = [trace for trace in self.pools["npshr"] if trace.line not in explained]
        for trace in (efficiency, power):
            if "other" in efficiency.names | power.names:
                trace.line.names.add("other")
            else:
                trace.line.names.add(trace.quantity)
                self.pools[trace.quantity] = [trace]

    def check_power(self) -> None:
        head, efficiency = self.read.get("head"), self.read.get("efficiency")
        inputs = [one for one in self.pools["power"] if "other" in one.names]
        if head and efficiency and inputs and "power" not in self.read and "efficiency" not in self.known.at_flow:
            ratios = (power_ratio(head, efficiency, one, self.known.density) for one in inputs)
            if any(ratio and abs(ratio - 1) < _CONTRADICTS for ratio in ratios):
                reason = "its line goes with the motor's input, so is not the pump's alone"
                self.unread["efficiency"] = Unread(reason, [self.read.pop("efficiency")])
        if not {"head", "efficiency", "power"} <= self.read.keys():
            return
        ratio = power_ratio(self.read["head"], self.read["efficiency"], self.read["power"], self.known.density)
        if ratio and abs(ratio - 1) > _CONTRADICTS:
            # Too much power may be the motor's input. Too little cannot be explained by either line alone.
            for quantity in ("power",) if ratio > 1 else ("power", "efficiency"):
                if quantity not in self.known.at_flow:
                    reason = f"the drawn power is up to {ratio:.2g} times what head and efficiency give"
                    self.unread[quantity] = Unread(reason, [self.read.pop(quantity)])
