"""Seeded random pumping stations, each written both as a datasheet and as a network for EPANET.

Nothing here uses the product. Flows are in m3/h, heads and lengths in m, bores and roughness in mm.
"""

import random
from itertools import combinations
from math import log10, pi
from pathlib import Path
from typing import NamedTuple

from wntr.epanet.toolkit import ENepanet
from wntr.epanet.util import EN

G, AIR = 9.80665, 101.325
EPANET_CST = 1.1e-5 * 0.3048**2 * 1e6  # its viscosity is relative to 1.1e-5 ft²/s


def velocity(flow, bore):
    return flow / 3600 / (pi / 4 * (bore / 1000) ** 2)


def darcy(reynolds, relative_roughness):
    """As the product defines it: laminar below 2,300, and Colebrook's from there up."""
    root = 6
    for _ in range(30):
        root = -2 * log10(relative_roughness / 3.7 + 2.51 * root / reynolds)
    return 64 / reynolds if reynolds < 2300 else root**-2


def written(curve):
    return [{"flow": f"{flow} m3/h", "head": f"{head} m"} for flow, head in curve]


class Pipe(NamedTuple):
    length: float
    bore: float
    k: float
    aged: float
    new: float

    def elements(self, wall):
        unit = " mm" if wall == "roughness" else ""
        walls = {key: f"{one}{unit}" if unit else one for key, one in ((wall, self.aged), (f"new_{wall}", self.new))}
        pipe = {"type": "pipe", "length": f"{self.length} m", "inside_diameter": f"{self.bore} mm", **walls}
        return [pipe, {"type": "fitting", "k": self.k}]


class Equipment(NamedTuple):
    clean: float
    fouled: float
    flow: float  # for which these are stated

    def elements(self, wall):
        return [{"type": "equipment", "loss": f"{self.clean} m", "fouled_loss": f"{self.fouled} m"}]


class Valve(NamedTuple):
    kv: float

    def elements(self, wall):
        return [{"type": "control_valve", "kv": self.kv, "loss": "3 m"}]


class Pump(NamedTuple):
    curve: tuple
    speed: float = 1

    def elements(self, wall):
        return [{"type": "booster", "curve": written(self.curve)}]


class Other(NamedTuple):
    pump: Pump
    count: int
    branch: list | None


class Station:
    """The liquid goes through the header, each pump's own inlet and outlet, and the main."""

    def __init__(self, seed):
        self.random, self.kinds = random.Random(seed), set()
        self._choose_liquid()
        self._choose_pumps()
        self._choose_lines()
        self._choose_ends()

    def has(self, kind, chance):
        if self.random.random() < chance:
            self.kinds.add(kind)
        return kind in self.kinds

    def some(self, low, high):
        return float(f"{self.random.uniform(low, high):.4g}")

    def _choose_liquid(self):
        self.wall, self.density, self.cst, self.vapor = "roughness", 998.2, 1.0034, 2.339
        if self.has("viscous", 0.22):
            self.density, self.cst, self.vapor = self.some(820, 950), round(10 ** self.some(1, 2.9)), self.some(1, 30)
        elif self.has("Hazen-Williams", 0.35):
            self.wall = "c_factor"

    def curve(self, flow, head):
        """Four points or more, since EPANET fits a power law to one or three."""
        rise, power = self.some(1.2, 1.4), self.some(1.6, 2.2)
        shares = (0, 0.4, 0.8, 1.1, 1.4, 1.7, 0.97 * (rise / (rise - 1)) ** (1 / power))
        shares = sorted({one for one in shares if one <= shares[-1] - 0.05} | {shares[-1]})
        return tuple((round(flow * q, 2), round(head * (rise - (rise - 1) * q**power), 3)) for q in shares)

    def second_pump(self, flow, head):
        """Now and then its curve ends too soon."""
        return Pump(self.curve(flow, head)[: 4 if self.random.random() < 0.12 else None])

    def _choose_pumps(self):
        self.flow, self.head = round(10 ** self.some(1.4, 2.9)), self.some(25, 90)
        self.pump = Pump(self.curve(self.flow, self.head))
        self.like = self.random.choice((2, 3)) if self.has("like pumps", 0.35) else 1
        self.others = []
        for _ in range(self.random.choice((1, 1, 2)) if self.has("unlike pumps", 0.4) else 0):
            flow = self.flow * self.some(0.5, 1.3)
            branch = [self.pipe(flow, 0.06)] if self.random.random() < 0.5 else None
            self.kinds.add("other pump with a branch" if branch else "other pump with no branch")
            count = 2 if self.like == 1 and self.random.random() < 0.25 else 1
            self.others.append(Other(self.second_pump(flow, self.head * self.some(0.65, 1.2)), count, branch))
        self.count = self.like + sum(other.count for other in self.others)
        self.slow = round(self.some(0.82, 0.95), 2) if self.has("reduced speed", 0.3) else None
        self.top = round(self.some(0.95, 1.08), 2) if self.has("drive", 0.12) else 1

    def pipe(self, flow, share, head=None):
        """One that loses about this share of the pump's head."""
        bore = round(1000 * (flow / 3600 / self.some(1.2, 2.6) / (pi / 4)) ** 0.5)
        speed = velocity(flow, bore)
        reynolds = speed * bore * 1000 / self.cst
        k = share * (head or self.head) / (speed**2 / 2 / G)
        length = 0.8 * k * bore / 1000 / max(64 / reynolds, 0.316 / reynolds**0.25, 0.022)
        aged = round(self.some(95, 130)) if self.wall == "c_factor" else self.some(0.05, 0.6)
        new = aged
        if self.random.random() < 0.5:
            self.kinds.add("aged and new pipe")
            new = round(self.some(135, 150)) if self.wall == "c_factor" else self.some(0.005, 0.045)
        return Pipe(round(length, 1), bore, round(0.2 * k, 2), aged, new)

    def equipment(self, flow, head):
        return Equipment(round(head, 2), round(head * self.some(1.2, 2), 2), flow)

    def _choose_lines(self):
        flow, all_flow, several = self.flow, self.flow * self.count, self.count > 1
        self.inlet, self.outlet = [self.pipe(flow, self.some(0.3, 1), 1.5)], [self.pipe(flow, self.some(0.03, 0.1))]
        self.header = [self.pipe(all_flow, self.some(0.3, 1), 2)] if several and self.has("shared header", 0.6) else []
        self.main = [self.pipe(all_flow, self.some(0.08, 0.2)) for _ in range(self.random.choice((1, 2)))]
        if several:
            self.kinds.add("shared main")
        if self.has("fouling", 0.4):
            line, through = self.random.choice(((self.outlet, flow), (self.main, all_flow)))
            line.append(self.equipment(through, self.head * self.some(0.03, 0.08)))
            line, through = (self.header, all_flow) if self.header else (self.inlet, flow)
            line.append(self.equipment(through, self.some(0.2, 0.6)))
        if self.has("control valve", 0.2):
            line, through = self.random.choice(((self.outlet, flow), (self.main, all_flow)))
            line.append(Valve(round(through * self.some(2, 4))))
        self.boost = 0
        for kind, own, shared in (("before", self.inlet, self.header), ("after", self.outlet, self.main)):
            if self.has(f"booster {kind}", 0.17):
                line, through = (shared, all_flow) if shared and self.random.random() < 0.5 else (own, flow)
                head = self.head * self.some(0.1, 0.25)
                line.insert(1, self.second_pump(self.some(0.7, 1.3) * through, head))
                self.boost += head

    def _choose_ends(self):
        self.level, self.source, self.high = self.some(0, 6), self.random.choice((AIR, self.some(120, 300))), None
        static = self.head * self.some(0.3, 0.5) + self.boost
        if self.has("closed loop", 0.12):
            self.source, self.held = self.some(200, 400), round(static, 1) if "drive" in self.kinds else 0
            if not self.held:
                self.main.append(self.pipe(self.flow * self.count, 1, static))
            return
        if self.has("high level", 0.4):
            self.high = round(self.level + self.some(1, 4), 2)
        pressure = round(self.source + self.some(0, 0.5) * static * self.density * G / 1000, 1)
        level = round(self.level + static - self.as_head(pressure - self.source), 2)
        self.ends = {True: (level, pressure), False: (round(level - self.some(0, 2), 2), round(pressure * 0.97, 1))}

    def as_head(self, kpa):
        return kpa * 1000 / self.density / G

    def listed(self, parts, shared=False):
        marked = {"shared": True} if shared and self.count > 1 else {}
        return [element | marked for part in parts for element in part.elements(self.wall)]

    def datasheet(self):
        oil = {
            "density": f"{self.density} kg/m3",
            "viscosity": f"{self.cst} cSt",
            "vapor_pressure": f"{self.vapor} kPa",
        }
        duty = {"rated_flow": f"{self.flow} m3/h", "pumps_running": self.like}
        if self.others:
            duty["other_pumps"] = [
                {"tag": f"P-{n}", "curve": written(pump.curve), "count": count}
                | ({"branch": self.listed(branch)} if branch else {})
                for n, (pump, count, branch) in enumerate(self.others, 2)
            ]
        if "drive" in self.kinds:
            duty["speed_range"] = {"minimum": "40 %", "maximum": f"{self.top * 100:.0f} %"}
        suction = {"source_pressure": f"{self.source} kPa a", "subcooled": True, "minimum_level": f"{self.level} m"}
        suction["line"] = self.listed(self.header, True) + self.listed(self.inlet)
        if self.high:
            suction["maximum_level"] = f"{self.high} m"
        discharge = {"line": self.listed(self.outlet) + self.listed(self.main, True)}
        if "closed loop" in self.kinds:
            discharge |= {"closed_loop": True} | ({"controlled_differential": f"{self.held} m"} if self.held else {})
        else:
            for prefix, (level, pressure) in zip(("", "minimum_"), self.ends.values(), strict=True):
                discharge |= {f"{prefix}level": f"{level} m", f"{prefix}destination_pressure": f"{pressure} kPa a"}
        return {
            "tag": "P-1",
            "fluid": {"temperature": "20 °C"} | (oil if "viscous" in self.kinds else {"name": "water"}),
            "duty": duty,
            "suction": suction,
            "discharge": discharge,
            "pump": {"speed": "1450 rpm", "curve_basis": "liquid", "curve": written(self.pump.curve)},
        } | ({"cases": [{"name": "slow", "speed": f"{self.slow * 100:.0f} %"}]} if self.slow else {})

    def cases(self):
        """The name, speed, level and number running of each case that the review should have."""
        for name, speed in [("", self.top), *[("slow", self.slow)] * bool(self.slow)]:
            for high, level in [("", self.level), *[("high level", self.high)] * bool(self.high)]:
                for running in range(self.count, 0, -1):
                    trip = f"{running} of {self.count} running" * (running < self.count)
                    yield ", ".join(filter(None, (name, high, trip))) or "design", speed, level, running

    def solve(self, highest, speed, level, running, colebrook=False):
        """With each choice of pumps to run beside this one. The weakest come first: they leave it the most flow."""
        own = (*self.inlet, self.pump._replace(speed=speed), *self.outlet)
        beside = [own] * (self.like - 1)
        for pump, count, branch in self.others:
            beside += [(pump, *branch) if branch else (*self.inlet, pump, *self.outlet)] * count
        choices = dict.fromkeys(combinations(beside, running - 1))
        return sorted((self._solve(highest, level, [own, *choice], colebrook) for choice in choices), reverse=True)

    def _solve(self, highest, level, branches, colebrook):
        source = level + self.as_head(self.source)
        if "closed loop" in self.kinds:
            end = source + self.held
        else:
            end = self.ends[highest][0] + self.as_head(self.ends[highest][1])
        network = Network(self, {"source": source, "end": end}, aged=highest, fouled=highest)
        split = network.chain("source", self.header)[1]
        joint = network.junction()
        firsts = [network.chain(split, branch, joint)[0] for branch in branches]
        main = network.chain(joint, self.main, "end")[0]
        flows, _ = network.run(colebrook)
        return Solved(flows[firsts[0]], flows[main], network.off_curve(flows), bool(network.in_transition(flows)))

    def npsha(self, level, solved, fouled, colebrook=False):
        """With aged pipe, at the flows that were solved. EPANET has no velocity head, so its head is the total one."""
        network = Network(self, {"source": level + self.as_head(self.source)}, aged=True, fouled=fouled)
        split = network.chain("source", self.header)[1]
        pump = network.chain(split, self.inlet)[1]
        network.demands |= {pump: solved.flow} | ({split: solved.station - solved.flow} if self.header else {})
        return network.run(colebrook)[1][pump] - self.as_head(self.vapor)


class Solved(NamedTuple):
    flow: float
    station: float
    off_curve: float  # the most that any pump passes, over the last flow of its curve
    in_transition: bool


class Network:
    def __init__(self, station, reservoirs, aged, fouled):
        self.station, self.reservoirs, self.aged, self.fouled = station, reservoirs, aged, fouled
        self.demands, self.links, self.factors = {}, {}, {}

    def junction(self):
        name = f"J{len(self.demands)}"
        self.demands[name] = 0
        return name

    def chain(self, node, parts, end=None):
        """Its first link and its last node."""
        first = f"L{len(self.links)}"
        for number, part in enumerate(parts, 1):
            following = end if end and number == len(parts) else self.junction()
            self.links[f"L{len(self.links)}"] = (part, node, following)
            node = following
        return first, node

    def _lines(self, name, part, ends):
        if name in self.factors:
            k = part.k + self.factors[name] * part.length * 1000 / part.bore
            return [f"[VALVES]\n{name} {ends} {part.bore} TCV {k} 0"]
        if isinstance(part, Pipe):
            wall = part.aged if self.aged else part.new
            return [f"[PIPES]\n{name} {ends} {part.length} {part.bore} {wall} {part.k}"]
        if isinstance(part, Pump):
            curve = [f"C{name} {flow} {head}" for flow, head in part.curve]
            return [f"[PUMPS]\n{name} {ends} HEAD C{name} SPEED {part.speed}", "[CURVES]", *curve]
        if isinstance(part, Valve):  # kv m3/h of water lose 1 bar
            head, flow = 100 / G, part.kv
        else:
            head, flow = part.fouled if self.fouled else part.clean, part.flow
        return [f"[VALVES]\n{name} {ends} 200 TCV {head * 2 * G / velocity(flow, 200) ** 2} 0"]

    def run(self, colebrook):
        """With `colebrook`, pipes in transition become plain resistances, averaged until they agree with `darcy`."""
        flows, heads = self._run()
        for turn in range(1, 40 * colebrook):
            for name in {*self.factors, *self.in_transition(flows)}:
                pipe = self.links[name][0]
                factor = darcy(self._reynolds(name, flows), (pipe.aged if self.aged else pipe.new) / pipe.bore)
                before = self.factors.get(name, factor)
                self.factors[name] = before + (factor - before) * 2 / (turn + 1)
            flows, heads = self._run()
        return flows, heads

    def _run(self):
        station = self.station
        lines = ["[JUNCTIONS]", *(f"{name} 0 {demand}" for name, demand in self.demands.items())]
        lines += ["[RESERVOIRS]", *(f"{name} {head}" for name, head in self.reservoirs.items())]
        lines += [
            line for name, (part, *ends) in self.links.items() for line in self._lines(name, part, " ".join(ends))
        ]
        lines += ["[OPTIONS]", "UNITS CMH", f"HEADLOSS {'H-W' if station.wall == 'c_factor' else 'D-W'}"]
        lines += [f"VISCOSITY {station.cst / EPANET_CST}", "ACCURACY 0.00001", "TRIALS 500", "[END]"]
        Path("station.inp").write_text("\n".join(lines), encoding="utf-8")
        epanet = ENepanet()
        epanet.ENopen("station.inp", "station.rpt", "")
        try:
            epanet.ENopenH()
            epanet.ENinitH(0)
            epanet.ENrunH()
            assert epanet.errcode not in (1, 2, 3), "EPANET did not converge"
            flows = {name: epanet.ENgetlinkvalue(epanet.ENgetlinkindex(name), EN.FLOW) for name in self.links}
            heads = {name: epanet.ENgetnodevalue(epanet.ENgetnodeindex(name), EN.HEAD) for name in self.demands}
            epanet.ENcloseH()
        finally:
            epanet.ENclose()
        return flows, heads

    def _of(self, kind):
        return {name: part for name, (part, *_) in self.links.items() if isinstance(part, kind)}

    def _reynolds(self, name, flows):
        bore = self.links[name][0].bore
        return max(velocity(flows[name], bore) * bore * 1000 / self.station.cst, 10)

    def off_curve(self, flows):
        return max(flows[name] / pump.speed / pump.curve[-1][0] for name, pump in self._of(Pump).items())

    def in_transition(self, flows):
        return [name for name in self._of(Pipe) if 2000 < self._reynolds(name, flows) < 4000]
