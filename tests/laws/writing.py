"""A true plant as a datasheet: whole, in an older style, or with parts left out. Only a flattering curve is untrue."""

import re

from plant import AIR, END, Pump

STYLES = ("whole", "system", "runout")
# Of the vendor's, in groups of which at most one is drawn.
VENDORS = (
    ("sparse", "sparse head", "cut short"),
    ("no head", "no npshr", "no efficiency", "power column", "no curve", "flattering head", "flattering efficiency"),
    ("no basis", "water power", "quoted for water", "liquid basis"),
    ("no maximum power",),
    ("no shut-off",),
)
PLANTS = ("density", "vapor pressure", "maximum pressure", "pressure of the cases")


def q(value, unit):
    return f"{value:.5f}".rstrip("0").rstrip(".") + f" {unit}"


def left_out(r):
    vendors = [
        r.choice(group) for group, chance in zip(VENDORS, (0.4, 0.7, 0.4, 0.4, 0.3), strict=True) if r.random() < chance
    ]
    return {*(vendors if r.random() < 0.7 else ()), *(one for one in PLANTS if r.random() < 0.45)}


def _fluid(state, out=()):
    fluid = {"temperature": q(state.p.temperature + state.case.warmer, "°C"), "viscosity": q(state.viscosity, "cSt")}
    if "density" not in out:
        fluid["density"] = q(state.density, "kg/m3")
    if "vapor pressure" not in out:
        fluid["vapor_pressure"] = q(state.vapor, "bara")
    return fluid


def _case(state, out):
    case = state.case
    written = {"name": case.name} | ({"transient": True} if case.transient else {})
    if case.warmer:
        written["fluid"] = _fluid(state, out)
    if case.thicker != 1:
        written["fluid"] = {"viscosity": q(state.viscosity, "cSt")}
    if case.level:
        written["suction"] = {"minimum_level": q(state.level, "m")}
    if case.source:
        written["suction"] = {"source_pressure": q(state.source, "bara")}
    if case.speed:
        written["speed"] = q(100 * case.speed, "%")
    return written


def _pump(p, out):
    liquid = Pump(p, 1, p.viscosity, p.density)
    drawn = liquid if "liquid basis" in out else Pump(p)
    on_water = out & {"water power", "quoted for water"}
    powered = Pump(p) if on_water else liquid
    columns = {"head", "npshr", "efficiency"} - {name[3:] for name in out if name.startswith("no ")}
    if on_water or "power column" in out:
        columns = columns - {"efficiency"} | ({"power"} if "no efficiency" not in out else set())
    # With `curve_basis: water` the power column is for water; with no basis, it is as the vendor's other powers.
    in_column = powered if on_water or "no basis" in out else drawn
    shares = [0, 0.3, 0.55, 0.7, 0.85, 1, 1.15, 1.3, 1.5, END]
    shares = [0, 0.55, 1, END] if "sparse" in out else shares[2:7] if "cut short" in out else shares
    curve = []
    for share in shares:
        flow = share * drawn.bep
        point = {
            "head": q(drawn.head(flow) * (1.15 if "flattering head" in out else 1), "m"),
            "npshr": q(drawn.npshr(flow), "m"),
            "efficiency": q(drawn.efficiency(flow) * (112 if "flattering efficiency" in out else 100), "%"),
            "power": q(in_column.power(flow), "kW"),
        }
        kept = columns if share else columns & {"head", "power"}
        kept = kept - {"head"} if "sparse head" in out and share not in (0, 0.85, END) else kept
        if kept:
            curve.append({"flow": q(flow, "m3/h")} | {name: point[name] for name in point if name in kept})
    pump = {"speed": q(p.rpm, "rpm"), "driver_power": q(p.driver, "kW"), "mawp": q(p.mawp, "barg")}
    if "no curve" in out:
        columns = set()
    else:
        pump["curve"] = curve
    if not (on_water or "no basis" in out):
        pump["curve_basis"] = "liquid" if "liquid basis" in out else "water"
    if "quoted for water" in out:
        pump["quoted_for"] = {"density": "1000 kg/m3"}
    if "head" not in columns or "flattering head" in out:
        pump["head"] = q(drawn.head(p.rated), "m")
    if "head" not in columns and "no shut-off" not in out:
        pump["shutoff_head"] = q(drawn.head(0), "m")
    if "npshr" not in columns:
        pump["npshr"] = q(drawn.npshr(p.rated), "m")
    if "efficiency" not in columns:
        pump["bep"] = {"flow": q(drawn.bep, "m3/h")}
    if "no head" in out or "no curve" in out:
        pump["efficiency"] = q(100 * drawn.efficiency(p.rated), "%")
    if out & {"no efficiency", "no curve", "flattering efficiency"}:
        pump["power"] = q(powered.power(p.rated), "kW")
    if out & {"no head", "no efficiency", "no curve", "cut short"} and "no maximum power" not in out:
        pump["maximum_power"] = q(powered.most_power(0, END * powered.bep), "kW")
    return pump


def _discharge(p):
    shared = {"shared": True} if p.pumps > 1 else {}
    line = [{"type": "control_valve", "loss": "0.7 bar", "kv": round(p.kv, 4)}] if p.kv else []
    if p.exchanger:
        line.append(
            {"type": "equipment", "loss": q(p.exchanger, "m"), "fouled_loss": q(p.exchanger * (1 + p.fouling), "m")}
        )
    line += {"type": "pipe", "length": q(p.main_length, "m")} | shared, {"type": "exit"} | shared
    return {
        "destination_pressure": q(p.destination, "bara"),
        "level": q(p.outlet + p.swing, "m"),
        "minimum_level": q(p.outlet, "m"),
        "pipe": {"size": f"DN{p.main_size}"},
        "line": line,
    }


def write(p, style="whole", out=frozenset()):
    states = list(p.states())
    design, *cases = (state for state in states if not state.above and state.running == p.pumps)
    full = next(state for state in states if state.above == p.high)
    duty = {"rated_flow": q(p.rated, "m3/h")}
    suction = {
        "source_pressure": {None: "saturated", AIR: "atmospheric"}.get(p.source) or q(p.source, "bara"),
        "minimum_level": q(p.level, "m"),
        "pipe": {"size": f"DN{p.suction_size}"},
    }
    sheet = {"tag": "P-1", "service": "chemical", "fluid": {"name": "product"} | _fluid(design)}
    sheet |= {"duty": duty, "suction": suction}
    if p.closed:
        suction["subcooled"] = True
    if p.high:
        suction["maximum_level"] = q(p.level + p.high, "m")
    if "maximum pressure" not in out:
        # The design's own, which a case or a high level then exceeds. Nothing would show that above a relief valve's.
        if "pressure of the cases" in out and p.relief <= design.source:
            suction["maximum_pressure"] = q(design.suction_pressure(), "barg")
        elif p.relief and p.high:
            suction["design_pressure"] = q(p.relief - AIR, "barg")
        else:
            suction["maximum_pressure"] = q(max(state.suction_pressure() for state in states), "barg")
    if p.pumps > 1:
        duty["pumps_running"] = p.pumps
    if p.drive:
        duty["speed_range"] = {"minimum": "40 %", "maximum": q(100 * p.drive, "%")}
    if p.limit:
        duty["flow_limit"] = q(p.limit, "m3/h")
    if style == "whole":
        suction["line"] = [{"type": "entrance"}, {"type": "pipe", "length": q(p.suction_length, "m")}]
        sheet["discharge"] = _discharge(p)
    else:
        suction |= {"friction_loss": q(design.suction_loss(p.rated), "m"), "straight_run": "8 D"}
        duty["rated_head"] = q(max(design.highest(p.rated), 1), "m")
    if style == "system":
        friction = full.lowest(p.rated) - full.static
        duty["minimum_system"] = {"static_head": q(full.static, "m"), "friction_head": q(friction, "m")}
        if p.pumps > 1:
            duty["minimum_system"]["shared"] = q(100 * full.main_loss(p.rated) / friction, "%")
    if style == "runout":
        duty["runout_flow"] = q(max(full.meets(full.lowest), p.rated), "m3/h")
    sheet["pump"] = _pump(p, out)
    return sheet | ({"cases": [_case(state, out) for state in cases]} if cases else {})


_OTHER_UNITS = {
    "m": [("ft", 1 / 0.3048), ("mm", 1000)],
    "m3/h": [("gpm", 1000 / 60 / 3.785411784), ("L/s", 1 / 3.6)],
    "kW": [("W", 1000)],
    "kg/m3": [("lb/ft3", 0.3048**3 / 0.45359237), ("g/cm3", 0.001)],
    "cSt": [("mm2/s", 1)],
    "°C": [("°F", 1.8, 32), ("K", 1, 273.15)],
    **{f"bar{end}": [(f"psi{end}", 14.503773773020923), (f"kPa{end}", 100)] for end in ("", "a", "g")},
}


def respelt(node, r, key=None):
    """The same datasheet in other units, with its cases and points in another order."""
    if isinstance(node, dict):
        return {name: respelt(value, r, name) for name, value in node.items()}
    if isinstance(node, list):
        return [respelt(one, r) for one in (r.sample(node, len(node)) if key in ("cases", "curve") else node)]
    found = re.fullmatch(r"(-?[\d.]+) (\S+)", str(node))
    if not found or found[2] not in _OTHER_UNITS:
        return node
    unit, factor, *offset = r.choice(_OTHER_UNITS[found[2]])
    return f"{float(found[1]) * factor + sum(offset):.13f} {unit}"
