"""Datasheets of every shape, for properties. Figures are drawn in SI, and can be written in either system."""

from typing import NamedTuple

from hypothesis import strategies as st

# Each SI unit's US counterpart, and how many of the first make one of it: the exact definitions.
US = {
    "m": ("ft", 0.3048),
    "m3/h": ("gpm", 0.22712470704),
    "kg/h": ("lb/h", 0.45359237),
    "kPa": ("psi", 6.894757293168361),
    "kPa(a)": ("psia", 6.894757293168361),
    "kPa(g)": ("psig", 6.894757293168361),
    "kg/m3": ("lb/ft3", 16.018463373960138),
}


class Figure(NamedTuple):
    value: float
    unit: str

    def text(self, us):
        if us and self.unit == "°C":
            return f"{self.value * 1.8 + 32:.13f} °F"
        unit, size = US[self.unit] if us and self.unit in US else (self.unit, 1)
        return f"{self.value / size:.13f} {unit}"


def written(data, us=False):
    if isinstance(data, dict):
        return {key: written(value, us) for key, value in data.items()}
    if isinstance(data, list):
        return [written(value, us) for value in data]
    return data.text(us) if isinstance(data, Figure) else data


LIQUID = ("water", "water", "toluene", "acetone", "oil")
FITTINGS = ("entrance", "elbow_90", "elbow_45", "tee_branch", "gate_valve", "butterfly_valve", "foot_valve")


class Maker:
    """`gaps` is the chance that a value is left out or is a placeholder."""

    def __init__(self, random, gaps):
        self.random, self.gaps = random, gaps

    def figure(self, low, high, unit):
        return Figure(round(self.random.uniform(low, high), 3), unit)

    def one(self, *choices):
        return self.random.choice(choices)

    def section(self, usual, rare=None, chance=0.25):
        values = usual | {key: value for key, value in (rare or {}).items() if self.random.random() < chance}
        for key in [key for key in values if self.random.random() < self.gaps]:
            if isinstance(values[key], Figure) and self.random.random() < 0.3:
                values[key] = "TBD"
            else:
                del values[key]
        return values

    def loss(self, low, high):
        return self.one(self.figure(low, high, "m"), self.figure(low * 10, high * 10, "kPa"))

    def fluid(self):
        name = self.one(*LIQUID)
        properties = {
            "density": self.figure(700, 1100, "kg/m3"),
            "vapor_pressure": self.figure(1, 60, "kPa(a)"),
            "viscosity": self.one(self.figure(0.3, 9, "cP"), self.figure(20, 900, "cSt")),
        }
        return {"name": name, "temperature": self.figure(5, 55, "°C")}, properties, 1 if name == "oil" else 0.15

    def element(self):
        kind = self.one("pipe", "pipe", "pipe", "strainer", "reducer", "fitting", *FITTINGS)
        own = {
            "pipe": self.one(
                {"length": self.figure(0.2, 12, "m")}, {"length": Figure(6, "m"), "rise": self.figure(-6, 6, "m")}
            ),
            "strainer": {"loss": self.loss(0.05, 0.3), "fouled_loss": self.loss(0.4, 1.5)},
            "reducer": {"size": self.one("DN125", "DN200"), "style": "eccentric_flat_top"},
            "fitting": self.one({"k": 0.7}, {"equivalent_length": self.figure(1, 5, "m")}),
        }
        return {"type": kind, "count": self.one(1, 1, 2)} | self.section(own.get(kind, {}), {"shared": True}, 0.05)

    def suction(self):
        npsha_curve = [{"flow": Figure(q, "m3/h"), "npsha": self.figure(4, 14, "m")} for q in (60, 105, 118)]
        usual = {
            "source_pressure": self.one(
                *("saturated", "atmospheric", self.figure(-30, 150, "kPa(g)"), self.figure(60, 300, "kPa(a)"))
            ),
            "subcooled": self.one(True, True, False),
            "minimum_level": self.figure(-2, 14, "m"),
            "friction_loss": self.loss(0, 1.5),
            "pipe": {"size": self.one("DN150", "DN200")},
            "straight_run": self.figure(0.3, 2, "m"),
        }
        rare = {
            "maximum_pressure": self.figure(300, 900, "kPa(g)"),
            "npsha": self.one(self.loss(3, 14), npsha_curve),
            "gauge": self.section({"pressure": self.figure(-20, 150, "kPa(g)"), "elevation": self.figure(-1, 1, "m")}),
            "intake": self.section({"diameter": self.figure(0.2, 0.4, "m"), "submergence": self.figure(0.3, 2, "m")}),
        }
        if self.one(True, False):
            usual["line"] = [self.element() for _ in range(self.one(1, 3, 5))]
        return usual, rare

    def duty(self):
        system = {"static_head": self.figure(10, 30, "m"), "friction_head": self.one(Figure(0, "m"), self.loss(8, 20))}
        usual = {"rated_head": self.figure(40, 46, "m"), "runout_flow": self.figure(105, 130, "%")}
        rare = {
            "minimum_flow": self.one(Figure(0, "m3/h"), self.figure(30, 55, "m3/h")),
            "normal_flow": self.figure(60, 85, "m3/h"),
            "minimum_system": self.section(system, {"shared": self.figure(0, 100, "%")}),
            "pumps_running": self.one(1, 2, 3),
            "speed_range": self.section({"minimum": self.figure(50, 90, "%"), "maximum": self.figure(95, 110, "%")}),
        }
        return usual, rare

    def pump(self):
        rows = ((0, 55, 1.9, 0), (50, 52, 2, 60), (100, 45, 3, 75), (112, 43, 3.3, 76), (165, 25, 6.4, 62))
        curve = [
            {"flow": Figure(flow, "m3/h")}
            | self.section(
                {
                    "head": Figure(head, "m"),
                    "npshr": self.figure(0.8 * npshr, 1.3 * npshr, "m"),
                    "efficiency": Figure(efficiency, "%"),
                }
            )
            for flow, head, npshr, efficiency in rows
        ]
        bep = {"flow": self.figure(95, 125, "m3/h"), "npshr": self.figure(2.5, 4, "m")}
        rare = {
            "npshr": self.loss(2, 5),
            "bep": self.section(bep),
            "bep_max_impeller": self.section(bep),
            "nss": self.one("9000 US", "120 SI"),
            "suction": "double",
            "head": self.figure(42, 47, "m"),
            "efficiency": self.figure(70, 78, "%"),
            "power": self.figure(12, 19, "kW"),
            "shutoff_head": self.figure(52, 58, "m"),
            "maximum_power": self.figure(18, 26, "kW"),
            "driver_power": self.figure(15, 30, "kW"),
            "maximum_flow": self.figure(110, 160, "m3/h"),
            "mawp": self.figure(900, 2000, "kPa(g)"),
            "flange": self.section({"class": 150, "material": "carbon_steel"}),
            "impeller": self.section({"diameter": self.figure(0.2, 0.4, "m"), "maximum": Figure(0.41, "m")}),
            "price": 30000,
            "curve_basis": self.one("water", "water", "liquid"),
            "can": self.section({"depth": self.figure(0.5, 3, "m"), "npshr_at": self.one("eye", "flange")}),
        }
        return {"vendor": "V"} | self.section({"speed": self.one("1450 rpm", "2950 rpm"), "curve": curve}, rare)

    def case(self, name):
        (fluid, properties, _), (suction, more), (duty, rest) = self.fluid(), self.suction(), self.duty()
        changes = {
            "fluid": self.section({}, fluid | properties, 0.2),
            "suction": self.section({}, suction | more, 0.15),
            "duty": self.section({}, duty | rest | {"rated_flow": self.figure(90, 115, "m3/h")}, 0.15),
        }
        return {"name": name} | self.section(changes, {"speed": self.figure(85, 110, "%"), "transient": True})

    def datasheet(self):
        rated = self.one(self.figure(90, 115, "m3/h"), Figure(100, "m3/h"), self.figure(9e4, 1e5, "kg/h"))
        return {
            "tag": "P-1",
            "service": self.one("water", "hydrocarbon", "boiler_feedwater"),
            "site": self.section({}, {"altitude": self.figure(10, 2500, "m")}),
            "fluid": self.section(*self.fluid()),
            "duty": {"rated_flow": rated} | self.section(*self.duty()),
            "suction": self.section(*self.suction()),
            "pump": self.pump(),
            "economics": self.section({"energy_price": 0.1, "hours": 6000, "years": 15}, {"discount_rate": "5 %"}),
            "cases": [self.case(name) for name in "ab"[: self.one(0, 1, 2)]],
        }


def datasheets(gaps=(0, 0, 0.05, 0.25)):
    return st.builds(
        lambda random, gap: Maker(random, gap).datasheet(), st.randoms(use_true_random=True), st.sampled_from(gaps)
    )
