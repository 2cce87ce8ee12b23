"""Faults that lie between fields, and need no physics to see."""

from collections.abc import Iterator, Sequence

from reviewer.base.problems import KeyPath, quote
from reviewer.datasheet.discharge import Discharge, OtherPump
from reviewer.datasheet.line import Element, Pipe
from reviewer.datasheet.models import DESIGN, Datasheet, OperatingCase, Proposal
from reviewer.datasheet.pump import CurvePoint, Pump
from reviewer.datasheet.suction import NpshaPoint
from reviewer.reading import limits
from reviewer.units.kinds import same
from reviewer.units.quantity import Quantity

Faults = Iterator[tuple[KeyPath, str]]

_SIZE = tuple(name for name in Pipe.model_fields if name != "notes")
_OWN_LOSS = ("k", "loss", "equivalent_length")
_ELEMENT_FIELDS = {
    "pipe": ("length", "rise", *_SIZE),
    "reducer": (*_OWN_LOSS, "style", *_SIZE),
    **dict.fromkeys(("strainer", "equipment", "orifice", "suction_diffuser"), (*_OWN_LOSS, "fouled_loss")),
    "control_valve": (*_OWN_LOSS, "kv", "cv"),
    "booster": ("curve",),
}


def element_fields(kind: str) -> tuple[str, ...]:
    """What an element of this type takes, besides its count."""
    return (*_ELEMENT_FIELDS.get(kind, _OWN_LOSS), "shared", "name")


def faults_of(model: Datasheet | Proposal) -> Faults:
    yield from _pump(model.pump)
    if isinstance(model, Proposal):
        return
    if (air := model.site.atmospheric_pressure) and air.reference != "absolute":
        yield ("site", "atmospheric_pressure"), "This must be absolute. Example: atmospheric_pressure: 97 kPa"
    yield from _system((), model)
    names = {DESIGN}
    for index, case in enumerate(model.cases or ()):
        yield from _system(("cases", index), case)
        if case.name.lower() in names:
            taken = "The file itself is the case" if case.name.lower() == DESIGN else "Another case is named"
            yield ("cases", index, "name"), f"{taken} {quote(case.name)}. Give this one a name of its own."
        names.add(case.name.lower())
    for index, waiver in enumerate(model.waivers or ()):
        if waiver.covers == "missing" and waiver.max_deviation:
            yield ("waivers", index, "max_deviation"), "Missing data has no size: remove this, or 'covers'."


def _system(at: KeyPath, plant: Datasheet | OperatingCase) -> Faults:
    fluid, duty, suction = plant.fluid, plant.duty, plant.suction
    others = sum(other.count for other in duty.other_pumps or ())
    if duty.fewest_running and duty.fewest_running > (duty.pumps_running or (limits.PUMPS if at else 1)) + others:
        yield (*at, "duty", "fewest_running"), "This cannot be more than pumps_running. Example: pumps_running: 3"
    speeds = duty.speed_range
    if speeds and speeds.minimum and speeds.maximum and speeds.minimum.value > speeds.maximum.value:
        yield (*at, "duty", "speed_range", "minimum"), f"This is above the maximum, {speeds.maximum.text}."
    if suction.submerged and suction.line:
        yield (*at, "suction", "submerged"), "A submerged pump has no suction line. Remove this, or the line."
    if fluid.density and fluid.specific_gravity:
        yield (*at, "fluid", "density"), "Give density or specific_gravity, not both."
    if isinstance(suction.npsha, list):
        yield from _repeated_flows((*at, "suction", "npsha"), suction.npsha, ("npsha",))
    if suction.maximum_level and _is_above(suction.minimum_level, suction.maximum_level):
        yield (*at, "suction", "maximum_level"), "This is below minimum_level."
    yield from _line((*at, "suction"), suction.pipe, suction.line)
    yield from _discharge((*at, "discharge"), plant.discharge)
    for index, other in enumerate(duty.other_pumps or ()):
        yield from _other_pump((*at, "duty", "other_pumps", index), other)


def _is_above(one: Quantity | None, other: Quantity | None) -> bool:
    return bool(one and other and one.value > other.value and not same(one.value, other.value))


def _discharge(at: KeyPath, discharge: Discharge) -> Faults:
    yield from _line(at, discharge.pipe, discharge.line)
    if _is_above(discharge.minimum_level, discharge.level):
        yield (*at, "minimum_level"), "This is above level, which is the highest."


def _other_pump(at: KeyPath, other: OtherPump) -> Faults:
    yield from _head_curve(at, other.curve)
    for index, element in enumerate(other.branch or ()):
        yield from _element((*at, "branch", index), element)
        if element.shared:
            yield (
                (*at, "branch", index, "shared"),
                "A branch is that pump's own. List this in the suction or discharge line.",
            )


def _head_curve(at: KeyPath, curve: str | list[CurvePoint] | None) -> Faults:
    if curve and isinstance(curve, list):
        yield from _repeated_flows((*at, "curve"), curve, ("head",))


def _line(at: KeyPath, pipe: Pipe | None, elements: list[Element] | None) -> Faults:
    yield from _wall((*at, "pipe"), pipe) if pipe else ()
    for index, element in enumerate(elements or ()):
        yield from _element((*at, "line", index), element)


def _wall(at: KeyPath, pipe: Pipe) -> Faults:
    if pipe.c_factor and (pipe.roughness or pipe.new_roughness):
        yield (*at, "c_factor"), "Give c_factor or a roughness, not both."


def _element(at: KeyPath, element: Element) -> Faults:
    allowed = element_fields(element.type)
    for name in sorted(element.model_fields_set - {"type", "count", "notes", *allowed}):
        if getattr(element, name) is not None:
            yield ((*at, name), f"This does not apply to type {element.type}, which takes {', '.join(allowed)}.")
    yield from _wall(at, element)
    yield from _head_curve(at, element.curve)
    if element.kv and element.cv:
        yield (*at, "cv"), "Give kv or cv, not both."
    clean, fouled = element.loss, element.fouled_loss
    if clean and fouled and clean.kind is fouled.kind and fouled.value < clean.value:
        yield (*at, "fouled_loss"), f"This is the whole loss when fouled, so at least the clean {clean.text}."
    rise, length = element.rise, element.length
    if rise and length and abs(rise.value) > length.value * 1.01:
        yield (*at, "rise"), f"A pipe {length.text} long cannot rise or fall by more than that."


def _pump(pump: Pump) -> Faults:
    points = pump.curve if isinstance(pump.curve, list) else []
    yield from _repeated_flows(("pump", "curve"), points, ("head", "npshr", "efficiency", "power"))
    stated: dict[KeyPath, Quantity | None] = {
        ("npshr",): pump.npshr,
        ("bep", "npshr"): pump.bep.npshr if pump.bep else None,
        ("bep_max_impeller", "npshr"): pump.bep_max_impeller.npshr if pump.bep_max_impeller else None,
    }
    stated |= {("curve", i, "npshr"): point.npshr for i, point in enumerate(points) if _reading(point, "npshr")}
    can = pump.can if pump.can and pump.can.npshr_at == "flange" else None
    for path, npshr in stated.items():
        if npshr and npshr.value <= 0 and not can:
            message = "NPSHr must be above zero, unless a can pump's is quoted at its flange (can.npshr_at)."
            yield ("pump", *path), f"{quote(npshr.text)} is impossible: {message} Example: npshr: 6 m"


def _reading(point: CurvePoint | NpshaPoint, column: str) -> Quantity | None:
    value: Quantity | None = getattr(point, column)
    return None if value and column == "npshr" and value.value == 0 else value


def _repeated_flows(at: KeyPath, points: Sequence[CurvePoint | NpshaPoint], columns: tuple[str, ...]) -> Faults:
    if len({point.flow.value for point in points}) == len(points):
        return
    for column in columns:
        seen: dict[float, Quantity] = {}
        for index, point in enumerate(points):
            if value := _reading(point, column):
                first = seen.setdefault(point.flow.value, value)
                if not same(first.value, value.value):
                    yield ((*at, index, column), f"An earlier point gives {first.text} at the same flow. Keep one.")
