"""Lets the figures and the curves of a sheet settle one another."""

from reviewer.hydraulics.npsh import COLD_WATER, head_of
from reviewer.hydraulics.pump import shaft_power
from reviewer.importing.sheets.choosing import Figure, LeftOut
from reviewer.importing.sheets.labels import words_in
from reviewer.importing.sheets.plots.naming import Curves, Known, name_curves
from reviewer.importing.sheets.reading import Reading
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Quantity

_AGREES = 0.04
_HEAVIEST = 2000  # kg/m³
# fmt: off
_MOTORS = {
    False: (0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 3.7, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55,
            75, 90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500),  # kW
    True: (0.5, 0.75, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150, 200, 250, 300, 350,
           400, 450, 500, 600),  # hp
}
# fmt: on


def density_of(reading: Reading) -> float | None:
    ratio = reading.value("fluid.specific_gravity")
    return reading.value("fluid.density") or (ratio and ratio * COLD_WATER)


def flow_of(reading: Reading) -> float | None:
    """The flow that the vendor's figures are for, if it is beyond doubt."""
    figure = reading.figures.get("flow") or ("flow" not in reading.rivals and reading.figures.get("duty.rated_flow"))
    if figure and figure.quantity and figure.quantity.kind is Kind.MASS_FLOW:
        return (density := density_of(reading)) and figure.value / density
    return figure.value if figure else None


def _metres(reading: Reading, *keys: str) -> float | None:
    figure = next((reading.figures[key] for key in keys if key in reading.figures), None)
    if figure and figure.quantity and figure.quantity.kind is Kind.PRESSURE:
        return (density := density_of(reading)) and head_of(figure.value, density)
    return figure.value if figure else None


def settle(reading: Reading) -> Curves:
    """Gives each open key of labels.yaml its field, or leaves it out."""
    if (head := reading.figures.get("pump.head")) and head.quantity and head.quantity.kind is Kind.PRESSURE:
        if metres := _metres(reading, "pump.head"):
            reading.figures["pump.head"] = Figure(f"{metres:.2f} m", head.source, Quantity(metres, Kind.LENGTH, ""))
        else:
            reading.leave_out("pump.head", "it is a pressure, and no density was read")
    printed = {
        "head": _metres(reading, "pump.head", "head", "duty.rated_head"),
        "npshr": _metres(reading, "pump.npshr"),
        "efficiency": reading.value("pump.efficiency"),
        "power": reading.value("pump.power"),
    }
    at_flow, flow = {name: value for name, value in printed.items() if value}, flow_of(reading)
    curves = name_curves(
        reading.traces, Known(flow, at_flow, reading.value("pump.impeller.diameter"), density_of(reading))
    )
    drawn = {name: value for name, trace in curves.read.items() if flow and (value := trace.at(flow))}
    if flow and "npshr" in at_flow and "npshr" in curves.unread:
        sure = [one.at(flow) for one in curves.unread["npshr"].traces if len(one.panel.axis.quantities) == 1]
        if sure and all(one and one > at_flow["npshr"] * (1 + _AGREES) for one in sure):
            reading.leave_out("pump.npshr", "the plot shows more at that flow")
    if (npsh := _metres(reading, "npsh")) and abs(drawn.get("npshr", 0) / npsh - 1) < _AGREES:
        reading.figures.setdefault("pump.npshr", reading.figures.pop("npsh"))
    reading.leave_out("npsh", "it could be available or required")
    _settle_power(reading, flow, drawn | at_flow)
    if (
        "pump.mawp" not in {*reading.figures, *(one.key for one in reading.left_out)}
        and "maximum_pressure" in reading.figures
    ):
        reading.figures["pump.mawp"] = reading.figures["maximum_pressure"]
    reading.figures.pop("maximum_pressure", None)
    if "fluid.density" in reading.figures and (ratio := reading.figures.get("fluid.specific_gravity")):
        if abs(ratio.value * COLD_WATER / reading.figures["fluid.density"].value - 1) > 0.01:
            for key in ("fluid.density", "fluid.specific_gravity"):
                reading.leave_out(key, "density and specific gravity disagree")
        reading.figures.pop("fluid.specific_gravity", None)
    return curves


def _settle_power(reading: Reading, flow: float | None, at_flow: dict[str, float]) -> None:
    """ "Rated power" is the pump's on one sheet and the motor's on the next."""
    density, figures = density_of(reading), reading.figures
    shaft = [at_flow["power"]] if "power" in at_flow else []
    most = shaft[0] if shaft else None
    if flow and {"head", "efficiency"} <= at_flow.keys():
        shaft.append(shaft_power(density or COLD_WATER, flow, at_flow["head"], at_flow["efficiency"]))
        most = shaft_power(density or _HEAVIEST, flow, at_flow["head"], at_flow["efficiency"])

    def is_shaft(figure: Figure, within: float = _AGREES) -> bool:
        return any(abs(figure.value - one) < within * one + figure.step / 2 * (within == _AGREES) for one in shaft)

    def is_motor(figure: Figure) -> bool:
        split, is_us = split_number(figure.text), bool(figure.quantity and figure.quantity.us)
        is_standard = split and split[0].value in _MOTORS[is_us]
        is_another = "pump.power" in figures or any(map(is_shaft, open_))  # the pump's own is printed too
        is_above = most and figure.value > (max(shaft) * (1 + _AGREES) if is_another else most)
        return bool(is_above and (is_standard or is_another) and "rated" in words_in(figure.source.label))

    driver = figures.get("pump.driver_power")
    if driver and words_in(driver.source.label) <= {"rated", "power", "p2"} and is_shaft(driver, 0.01):
        reading.leave_out("pump.driver_power", "it stands under the motor's heading, but is what the pump takes")
    open_ = [figures.pop("power")] if "power" in figures else reading.rivals.get("power", [])
    reading.left_out = [one for one in reading.left_out if one.key != "power" or not open_]
    by_key: dict[str, list[Figure]] = {"pump.power": [], "pump.driver_power": [], "power": []}
    for figure in open_:
        if not any(figure.agrees_with(figures[key]) for key in by_key if key in figures):
            could_be = [
                key for key, test in (("pump.power", is_shaft), ("pump.driver_power", is_motor)) if test(figure)
            ]
            by_key[could_be[0] if len(could_be) == 1 else "power"].append(figure)
    for key, found in by_key.items():
        is_free = key != "power" and key not in figures and key not in reading.rivals
        if found and is_free and all(found[0].agrees_with(one) for one in found):
            figures[key] = found[0]
        elif found:
            reading.left_out.append(
                LeftOut("power", "it could be the pump's or the motor's", [one.source for one in found])
            )
