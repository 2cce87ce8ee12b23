"""What the vendor says of the pump, at this case's speed."""

import operator
from collections.abc import Callable
from typing import Any

from reviewer.facts.core.catalogue import define, fact
from reviewer.facts.core.fact import Fact, Need, assumed, derive, highest, undecided, unknown
from reviewer.facts.core.scope import Case, Point, written
from reviewer.facts.curve import at_speed, curve_of, quoted_npshr, read_curve
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.hydraulics.pump import shaft_power
from reviewer.units.kinds import Kind, same
from reviewer.units.quantity import Quantity


def pump_value(case: Case, field: str) -> Any:
    value: Any = case.sheet.data.pump
    for name in field.split("."):
        value = getattr(value, name, None)
    return value


def pump_fact(case: Case, field: str) -> Fact:
    value, path = pump_value(case, field), ("pump", *field.split("."))
    if value is None:
        return unknown(f"pump.{field}")
    return written(value, path) if isinstance(value, Quantity) else Fact(value, path=path)


def stated_npshr(case: Case, field: str, label: str) -> Fact:
    """At the quoted speed."""
    quantity = pump_value(case, field)
    if quantity is None:
        return unknown(f"pump.{field}")
    return quoted_npshr(case.design, quantity, ("pump", *field.split(".")), label)


def every_npshr(design: Case) -> list[Fact]:
    """Each known NPSHr that the vendor gives, alone or on the curve."""
    stated = [stated_npshr(design, f"{section}npshr", "NPSHr") for section in ("", "bep.", "bep_max_impeller.")]
    return [npshr for npshr in (*stated, *curve_of(design).npshr.values) if npshr.known]


def _define_stated(name: str, label: str, kind: Kind, field: str) -> None:
    define(name, label, kind, lambda case: pump_fact(case, field), f"The pump's `{field}`.", of_pump=True)


def _define_flag(name: str, label: str, field: str, holds: Callable[[Case], Any], description: str) -> None:
    path = ("pump", field)
    define(name, label, Kind.FLAG, lambda case: Fact(bool(holds(case)), path=path), description, of_pump=True)


_define_stated("vendor", "vendor", Kind.TEXT, "vendor")
_define_stated("model", "model", Kind.TEXT, "model")
_define_stated("suction_nozzle", "suction nozzle", Kind.BORE, "suction_nozzle")
_define_stated("discharge_nozzle", "discharge nozzle", Kind.BORE, "discharge_nozzle")
_define_stated("driver_power", "driver power", Kind.POWER, "driver_power")
_define_flag(
    "sealless",
    "the pump is sealless|the pump is not sealless",
    "sealless",
    lambda case: pump_value(case, "sealless"),
    "The pump's `sealless`.",
)
_define_flag(
    "has_can", "the pump has a can|the pump has no can", "can", lambda case: pump_value(case, "can"), "`can` is given."
)
for _name in ("head", "npshr", "efficiency", "power"):
    _label = _name.replace("npshr", "NPSHr")
    _define_flag(
        f"has_{_name}_curve",
        f"there is a curve of {_label}|there is no curve of {_label}",
        "curve",
        lambda case, name=_name: getattr(curve_of(case), name).flows,  # type: ignore[misc]
        f"The curve gives {_label}.",
    )


@fact("can depth", Kind.LENGTH, of_pump=True)
def can_depth(case: Case) -> Fact:
    """How far the first impeller eye is below the suction flange."""
    depth = pump_fact(case, "can.depth")
    depth.low = 0
    return depth


@fact("number of stages", Kind.COUNT, of_pump=True)
def stages(case: Case) -> Fact:
    """The pump's `stages`; 1 if absent."""
    return pump_fact(case, "stages") if pump_value(case, "stages") else assumed(1, "one stage")


@fact("number of impeller eyes", Kind.COUNT, of_pump=True)
def eyes(case: Case) -> Fact:
    """2 for double suction, else 1."""
    suction = pump_value(case, "suction")
    if suction is None:
        return assumed(1, "single suction")
    return Fact(2 if suction == "double" else 1, path=("pump", "suction"), note=f"{suction} suction")


@fact("speed ratio", Kind.FRACTION, of_pump=True)
def speed_ratio(case: Case) -> Fact:
    """This case's speed as a share of the quoted one."""
    if case.changes is None or "speed" not in case.changes.model_fields_set:
        return Fact(1.0)
    if case.changes.speed is None:
        return unknown(f"cases.{case.path[1]}.speed")
    speed = written(case.changes.speed, (*case.path, "speed"))
    if case.changes.speed.kind is Kind.FRACTION:
        return speed
    return derive("{0} / {1}", operator.truediv, speed.named("the case's speed", Kind.SPEED), case.design["speed"])


@fact("speed", Kind.SPEED, of_pump=True, reported=True)
def speed(case: Case) -> Fact:
    """The pump's speed in this case."""
    quoted, ratio = pump_fact(case, "speed"), case["speed_ratio"]
    return (
        quoted
        if ratio.value == 1
        else derive("{0} × {1}", operator.mul, quoted.named("quoted speed", Kind.SPEED), ratio)
    )


@fact("the pump's minimum flow", Kind.FLOW, of_pump=True)
def pump_minimum_flow(case: Case) -> Fact:
    """Minimum continuous stable flow."""
    return at_speed(case, pump_fact(case, "minimum_flow"), "flow", "the pump's minimum flow")


@fact("head on the curve", Kind.LENGTH, at_flow=True, of_pump=True, reported=True)
def head(point: Point) -> Fact:
    """The pump's head, from the curve."""
    return read_curve(point.case, "head", point["flow"], point.name)


@fact("head at shut-off", Kind.LENGTH, of_pump=True)
def shutoff_head(case: Case) -> Fact:
    """The curve's head at zero flow."""
    return read_curve(case, "head", Fact(0.0).named("shut-off flow", Kind.FLOW))


@fact("efficiency", Kind.FRACTION, at_flow=True, of_pump=True, reported=True)
def efficiency(point: Point) -> Fact:
    """From the curve."""
    return read_curve(point.case, "efficiency", point["flow"], point.name)


@fact("shaft power", Kind.POWER, at_flow=True, of_pump=True, reported=True)
def power(point: Point) -> Fact:
    """The higher of the curve's and ρgQH/η."""
    inputs = point["density"], point["flow"], point["head"], point["efficiency"]
    calculated = derive("{0} × g × {1} × {2} / {3}", shaft_power, *inputs).named("calculated power", Kind.POWER)
    if not point["has_power_curve"].value:
        return calculated
    return highest(read_curve(point.case, "power", point["flow"], point.name), calculated)


def _power_error(design: Case, density: Fact) -> Fact:
    curve, errors = curve_of(design), []
    for flow, efficiency in zip(curve.efficiency.flow_facts, curve.efficiency.values, strict=True):
        power, head = curve.power.inside(flow), curve.head.inside(flow)
        if power and head and flow.value and efficiency.value and head.value:
            errors.append(
                derive(
                    "abs({0} / ({1} × g × {2} × {3} / {4}) − 1)",
                    lambda power, *rest: abs(power / shaft_power(*rest) - 1),
                    *(power, density, flow, head, efficiency),
                    low=0,
                )
            )
    if not errors:
        return unknown("pump.curve", "The curve gives head, efficiency and power at no one flow.")
    return max(errors, key=lambda error: error.most)


@fact("error in the curve's power for the liquid", Kind.FRACTION, of_pump=True)
def power_error_liquid(case: Case) -> Fact:
    """The most by which the curve's power differs from ρgQH/η, for the design case's liquid."""
    return _power_error(case.design, case.design["density"])


@fact("error in the curve's power for water", Kind.FRACTION, of_pump=True)
def power_error_water(case: Case) -> Fact:
    """The same, for cold water."""
    return _power_error(case.design, Fact(COLD_WATER).named("density of cold water", Kind.DENSITY))


@fact("stated NPSHr", Kind.LENGTH, of_pump=True)
def npshr_stated(case: Case) -> Fact:
    """`pump.npshr`, at the quoted speed and the design case's rated flow."""
    return stated_npshr(case, "npshr", "stated NPSHr") if case is case.design else case.design["npshr_stated"]


@fact("the curve's NPSHr at rated flow", Kind.LENGTH, of_pump=True)
def npshr_curve(case: Case) -> Fact:
    """The curve's NPSHr at the same speed and flow as `npshr_stated`."""
    return read_curve(case.design, "npshr", case.design["rated_flow"], "rated")


def flow_of_stated_npshr(case: Case) -> Fact:
    return at_speed(case, case.design["rated_flow"], "flow", "rated flow")


@fact("NPSHr", Kind.LENGTH, at_flow=True, of_pump=True, reported=True)
def npshr(point: Point) -> Fact:
    """NPSH3 from the curve, or `pump.npshr` at its flow if that is higher; for a can pump, at the eye."""
    case, flow = point.case, point["flow"]
    its_flow, sources = case.once(flow_of_stated_npshr), []
    is_its_flow = flow is its_flow or (flow.known and its_flow.known and same(flow.value, its_flow.value))
    if is_its_flow and pump_value(case, "npshr"):
        sources.append(at_speed(case, case["npshr_stated"], "npshr", "stated NPSHr"))
    if case["has_npshr_curve"].value or not is_its_flow:
        sources.append(read_curve(case, "npshr", flow, point.name))
    if not sources:
        rated = case.design["rated_flow"]
        where = f", {case.show(rated.value, Kind.FLOW)}" if rated.known else ""
        return Fact(needs=(Need("pump.npshr", "", f"State NPSH3 at our rated flow{where}."),), low=0)
    found = highest(*sources)
    if is_its_flow and pump_value(case, "npshr") and not sources[0].known:  # it may be higher than the curve's
        return undecided(sources[0], low=max(found.least, 0))
    return found if found.known else undecided(found, low=max(found.low, 0), high=found.high)


@fact("NPSHr at minimum and normal flow", Kind.LENGTH, of_pump=True)
def npshr_low_flow(case: Case) -> Fact:
    """The higher of the NPSHr at minimum and at normal flow, of those that are given."""
    values = [case.point(name)["npshr"] for name in ("minimum", "normal") if f"duty.{name}_flow" in case.stated]
    return derive("", lambda *npshr: max(npshr), *values) if values else unknown("duty.minimum_flow")
