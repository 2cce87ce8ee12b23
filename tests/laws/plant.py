"""A true plant, in plain floats: m, m3/h, bara, kg/m3, cSt, kW and rpm. It shares no code with the product."""

import random
from dataclasses import dataclass, replace
from math import exp, log10, pi, sqrt
from types import SimpleNamespace

G, AIR = 9.80665, 1.01325
# This close to a limit, a plant is neither failing nor sound. Pressure owes nothing to interpolation.
GREY = {"cavitation": 0.015, "duty": 0.015, "driver": 0.015, "pressure": 0.002}
END = 1.7  # of the BEP flow; the pump passes no more
TOPICS = tuple(GREY)
BORES = {25: 26.6, 40: 40.9, 50: 52.5, 65: 62.7, 80: 77.9, 100: 102.3, 150: 154.1, 200: 202.7, 250: 254.5, 300: 304.7}
BORES |= {350: 336.5, 400: 387.3, 450: 437.9, 500: 488.9, 600: 590.9, 700: 691.9, 750: 742.9, 800: 793.9}


@dataclass(frozen=True)
class Case:
    """How a condition differs from the design."""

    name: str = "design"
    warmer: float = 0
    thicker: float = 1
    level: float = 0
    source: float = 0
    speed: float | None = None
    transient: bool = False


class Plant(SimpleNamespace):
    """`draw` gives the fields. A `source` of None is saturated; `high` and `swing` are heights above the lowest."""

    def but(self, **changes):
        return Plant(**vars(self) | changes)

    def states(self):
        for case in (Case(), *self.cases):
            for above in (0, self.high) if self.high and not case.level else (0,):
                yield from (State(self, case, above, running) for running in range(self.pumps, 0, -1))

    def strains(self):
        """For each topic, the worst load over its limit."""
        each = [state.strains() for state in self.states()]
        return {topic: max(one[topic] for one in each) for topic in TOPICS}


def pipe_loss(flow, size, length, k, viscosity):
    bore = BORES[size] / 1000
    velocity = max(flow, 1e-9) / 3600 / (pi * bore**2 / 4)
    reynolds, root = velocity * bore / viscosity * 1e6, 7.0
    for _ in range(5 if reynolds >= 2300 else 0):
        root = -2 * log10(45e-6 / bore / 3.7 + 2.51 * root / reynolds)
    return ((root**-2 if reynolds >= 2300 else 64 / reynolds) * length / bore + k) * velocity**2 / (2 * G)


class Pump:
    """At one speed, on one liquid."""

    def __init__(self, p, speed=1.0, viscosity=1.0, density=1000.0):
        self.p, self.speed, self.density = p, speed, density
        b = 16.5 * sqrt(viscosity) * (p.head * speed**2) ** 0.0625 / (p.bep * speed) ** 0.375 / (p.rpm * speed) ** 0.25
        self.b = b = max(b, 1) if viscosity > 2 else 1
        self.cq, self.ce = 2.71 ** (-0.165 * log10(b) ** 3.15), b ** (-0.0547 * b**0.69)
        self.bep = p.bep * speed * self.cq

    def head(self, flow):
        p, x = self.p, flow / self.bep
        return p.head * self.speed**2 * (p.rise - (p.rise - 1) * x**2) * (1 - (1 - self.cq) * x**0.75)

    def npshr(self, flow):
        return self.p.npshr * self.speed**2 * (0.6 + 0.4 * (flow / self.bep) ** 3)

    def efficiency(self, flow):
        x = flow / self.bep
        return self.p.efficiency * self.ce * (1 - (1 if x < 1 else 0.6) * (x - 1) ** 2)

    def power(self, flow):
        flow = max(flow, 1e-3)
        return self.density * G * flow / 3.6e6 * self.head(flow) / self.efficiency(flow)

    def most_power(self, low, high):
        return max(self.power(low + (high - low) * step / 12) for step in range(13))


class State:
    """One case, at one level, with so many pumps running. A drive is at its top speed."""

    def __init__(self, p, case, above, running):
        self.p, self.case, self.above, self.running = p, case, above, running
        self.density = p.density * (1 - p.expansion * case.warmer)
        self.vapor = p.vapor * exp(p.volatility * case.warmer)
        self.viscosity = p.viscosity * exp(-p.thinning * case.warmer) * case.thicker
        self.source = self.vapor if p.source is None else p.source + case.source
        self.level, self.per_bar = p.level + case.level + above, 1e5 / (self.density * G)
        self.pump = Pump(p, case.speed or p.drive or 1, self.viscosity, self.density)
        self.static = p.outlet - self.level + (p.destination - self.source) * self.per_bar
        self.slowed = bool(case.speed) and case.speed < (p.drive or 1)

    def suction_loss(self, flow):
        return pipe_loss(flow, self.p.suction_size, self.p.suction_length, 0.5, self.viscosity)

    def main_loss(self, flow):
        return pipe_loss(flow * self.running, self.p.main_size, self.p.main_length, 1, self.viscosity)

    def lowest(self, flow):
        p = self.p
        valve = (flow / p.kv) ** 2 * 1e5 / (1000 * G) if p.kv else 0
        branch = self.suction_loss(flow) + valve + (p.orifice + p.exchanger) * (flow / p.rated) ** 2
        return self.static + branch + self.main_loss(flow)

    def highest(self, flow):
        return self.lowest(flow) + self.p.swing + self.p.fouling * self.p.exchanger * (flow / self.p.rated) ** 2

    def meets(self, system):
        low, high = 0.0, min(END * self.pump.bep, self.p.limit or 1e9)
        for _ in range(18):
            middle = (low + high) / 2
            low, high = (middle, high) if self.pump.head(middle) > system(middle) else (low, middle)
        return low

    def npsha(self, flow):
        return (self.source - self.vapor) * self.per_bar + self.level - self.suction_loss(flow)

    def suction_pressure(self):
        return max(self.source, self.p.relief) - AIR + self.level / self.per_bar

    def strains(self):
        p, pump, transient = self.p, self.pump, self.case.transient
        runout, least = self.meets(self.lowest), self.meets(self.highest)
        # A slowed pump need only deliver.
        duty = self.highest(0) / pump.head(0) if self.slowed else 0.9 * p.rated / max(least, 0.001)
        power = pump.most_power(min(least, p.rated), runout) if runout else 0
        return {
            "cavitation": pump.npshr(runout) / max(self.npsha(runout), 0.01) if runout else 0,
            "duty": 0 if transient else duty,
            "driver": power / p.driver / (1.15 if transient else 1),
            "pressure": (self.suction_pressure() + pump.head(0) / self.per_bar) / p.mawp,
        }


def _case(r, p):
    likely = ["source"] * 2 * p.closed + ["colder"] * 2 * (p.kind == "light")
    kind = r.choice(["colder", "hotter", "low level", "thicker", "slower", "faster", *likely])
    spare = (p.source or 1e9) - p.vapor
    changes = {
        "colder": {"warmer": -r.uniform(5, 45)},
        "hotter": {"warmer": min(r.uniform(5, 30), 0.4 * spare / p.vapor / p.volatility)},
        "low level": {"level": -r.uniform(0.5, 4)},
        "thicker": {"thicker": r.uniform(1.2, 5)},
        "slower": {"speed": round(r.uniform(0.7, 0.97), 2)},
        "faster": {"speed": round(r.uniform(1.02, 1.18), 2)},
        "source": {"source": r.uniform(-min(0.7 * spare, 1.5), 1)},
    }
    return replace(Case(kind, **changes[kind]), transient=r.random() < (0.5 if kind == "faster" else 0.2))


def draw(seed, failing=0.17, roomy=False):
    """Each topic is set to fail with the chance `failing`, often narrowly. `roomy` leaves room in all of them."""
    r = random.Random(seed)
    u = r.uniform

    def strain():
        return u(0.4, 0.55) if roomy else 1.02 + 0.5 * r.random() ** 3 if r.random() < failing else u(0.55, 1)

    def size(flow, velocity):
        return next(size for size, bore in BORES.items() if flow / 3600 / (pi * bore**2 / 4e6) < velocity)

    kind = r.choice(["thin", "light", "heavy", "viscous"])
    density = u(*{"thin": (950, 1000), "light": (480, 800), "heavy": (1100, 1500), "viscous": (850, 950)}[kind])
    p = Plant(kind=kind, density=density, temperature=r.randint(45, 60), volatility=u(0.005, 0.025), orifice=0)
    p.expansion = u(0.0015, 0.0035) if kind == "light" else u(0.0003, 0.0008)
    p.viscosity, p.thinning = (10 * 25 ** r.random(), 0.025) if kind == "viscous" else (u(0.3, 1.5), 0.01)
    p.source = r.choice([AIR, AIR, u(2, 6)] + [None] * (3 if kind == "light" else kind == "thin"))
    p.closed = p.source not in (None, AIR)
    p.vapor = u(1.5, 8) if p.source is None else max(0.02, p.source - r.choice([u(3, 12), 99]) * density * G / 1e5)
    p.cases = tuple({(one := _case(r, p)).name: one for _ in range(r.choice([0, 1, 1, 1, 1, 2]))}.values())
    p.rated, p.head, p.efficiency = round(30 * 10 ** r.random()), u(35, 90), u(0.55, 0.66)
    p.bep, p.rpm = p.rated / u(0.7, 1.08), 2950 if p.rated < 180 else 1480
    is_flat = r.random() < 0.15  # a flat curve on a flat system, where a little head is much flow
    p.rise = u(1.02, 1.07) if is_flat else u(1.08, 1.35)
    p.npshr = 0.3048 * (p.rpm * sqrt(p.bep * 4.403) / u(7000, 10000)) ** (4 / 3)
    p.pumps, p.high = r.choice([1] * 8 + [2, 2, 3]), r.choice([0] * 6 + [u(1, 6)])
    control = None if is_flat else r.choice(["valve", "valve", "drive", "drive", None])
    p.drive = r.choice([1, 1, 1.05]) if control == "drive" else None
    p.kv = p.rated / sqrt(u(0.1, 0.5)) if control == "valve" else None
    p.limit = round(p.rated * u(1.05, 1.3), 1) if r.random() < (0.4 if control else 0.1) else None
    p.suction_size, p.suction_length = size(p.rated, u(1, 2.2)), u(3, 25)
    p.main_size, p.main_length = size(p.rated * p.pumps, u(1.8, 3)), 100
    p.exchanger = r.choice([0, u(1, 5)]) if kind != "viscous" and not is_flat else 0
    p.fouling, p.swing, p.level, p.outlet = u(0, 0.5), 0 if is_flat else r.choice([0, u(0, 0.12) * p.head]), 0, 0
    p.destination, p.relief, p.driver, p.mawp = 0, 0, 1, 1
    p.main_length = round(
        2 + 100 * p.head * (0.02 if is_flat else 0.6) * r.random() ** 1.5 / next(p.states()).main_loss(p.rated)
    )
    p.destination = max(AIR, *(1.1 * state.vapor for state in p.states()), p.source or 0)
    p.relief = 0 if p.source == AIR else max(state.source for state in p.states()) * r.choice([1, u(1, 1.5)])

    # The outlet, level, driver and casing are then chosen to give each topic its strain.
    flow = p.rated * (u(1.05, 1.15) if roomy else 0.88 - 0.7 * r.random() ** 3 if strain() > 1 else u(0.95, 1.12))
    duties = [state for state in p.states() if not (state.slowed or state.case.transient)]
    flow = min(flow, *(1.5 * state.pump.bep for state in duties))
    p.outlet = min(state.pump.head(flow) - state.highest(flow) for state in duties)
    wanted, runouts = strain(), [(state, state.meets(state.lowest)) for state in p.states()]
    p.level = max(-5, *(state.pump.npshr(q) / wanted + 2 * roomy - state.npsha(q) for state, q in runouts))
    p.outlet += p.level
    loads = p.strains()
    p.driver, p.mawp = max(loads["driver"], 1) / strain(), max(loads["pressure"], 1) / strain()
    return p
