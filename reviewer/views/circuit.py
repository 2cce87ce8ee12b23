"""The hydraulic calculation, as tables."""

from itertools import takewhile

from reviewer.facts.checks.balance import Stage, balances
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.convert import stated_flow
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case
from reviewer.facts.operation.circuit import Circuit, highest_system, lowest_system
from reviewer.facts.operation.control import fastest
from reviewer.facts.operation.crossing import crossing
from reviewer.hydraulics.npsh import pressure_of
from reviewer.rules.wording import sentence
from reviewer.units.kinds import Kind, same
from reviewer.views.figures import UNKNOWN, Table, figure, heading

_LISTED = ("equipment", "orifice", "strainer", "suction_diffuser", "control_valve", "booster")
_SHARES = (0, 0.25, 0.5, 0.75, 1, 1.25, 1.5)


def _number(case: Case, value: float | None, kind: Kind, signed: bool = False) -> str:
    if value is None:
        return UNKNOWN
    text = case.display.number(value, kind).replace("-", "−")
    return f"+{text}" if signed and value > 0 and text.strip("0.") else text


def _row_name(stage: Stage) -> str:
    placed = stage.placed
    if placed is None:
        return sentence(stage.name)
    if not (placed.element.name or placed.element.type in _LISTED):
        return "Pipe and fittings"
    return sentence(placed.title) + (", fouled" if placed.element.fouled_loss else "")


def _merged(stages: list[Stage]) -> list[Stage]:
    """On each side of the pump, plain pipe and fittings make one row."""
    rows: dict[object, Stage] = {}
    side = 0
    for index, stage in enumerate(stages):
        side += stage.part == "pump"
        name = _row_name(stage)
        key = side if name == "Pipe and fittings" else (side, index)
        before = rows[key].head if key in rows else 0
        rows[key] = stage._replace(
            name=name, head=None if before is None or stage.head is None else before + stage.head
        )
    return list(rows.values())


def balance_table(case: Case) -> Table:
    """Gauge pressures at each place, and what is gained and lost between them."""
    columns = {name: _merged(stages) for name, stages in balances(case).items()}
    points, display = [case.point(name) for name in columns], case.display
    air, density = case["atmospheric_pressure"].value, case["density"].value

    def pressure(stage: Stage) -> str:
        if stage.part == "place":
            return _number(
                case, None if stage.pressure is None or not air else stage.pressure - air, Kind.PRESSURE_DIFFERENCE
            )
        return _number(
            case,
            pressure_of(stage.head, density) if stage.head is not None and density else None,
            Kind.PRESSURE_DIFFERENCE,
            True,
        )

    def of_points(name: str, label: str) -> list[str]:
        cells = (figure(point, name) if name != "rated_head" or point.name == "rated" else "" for point in points)
        return [heading(label, CATALOGUE[name].kind, display), *cells, ""]

    unit, rows = display.units[Kind.PRESSURE_DIFFERENCE].label, [of_points("flow", "Flow")]
    rows += [of_points("station_flow", "Flow of all the pumps")] * (case["pumps_running"].value > 1)
    places = []
    for stages in zip(*columns.values(), strict=True):
        last = stages[-1]
        if last.part == "place":
            places.append(len(rows))
            rows.append([f"{last.name} ({unit}, gauge)", *map(pressure, stages), ""])
        elif last.part != "level" or last.head != 0:
            rows.append([f"  {last.name}", *map(pressure, stages), _number(case, last.head, Kind.LENGTH, True)])
    results = {"system_head": "Head that the circuit needs"}
    results |= {"head": "The pump's head"} if case.has_pump else {}
    if not (case.has_pump or same(case["rated_head"].least, case["required_head"].least)):
        results["rated_head"] = "Rated head"
    results |= {"hydraulic_power": "Hydraulic power", "npsha": "NPSHa"}
    if any(
        stage.placed and stage.placed.element.fouled_loss
        for stage in takewhile(lambda one: one.part != "pump", columns["rated"])
    ):
        results |= {"npsha": "NPSHa, clean", "npsha_fouled": "NPSHa, fouled"}
    if case.has_pump and case["has_control_valve"].value:
        results["valve_drop"] = "Real drop in the control valve"
    rows += (of_points(name, label) for name, label in results.items())
    headings = ["From source to destination", *columns, heading("Rated, as head", Kind.LENGTH, display)]
    return Table(headings, rows, totals=tuple(places))


def head_sentence(case: Case) -> str:
    """The head to buy, and what it rests on."""
    needed, rated, margin = case["required_head"], case["rated_head"], case.value("duty.head_margin")
    if not (needed.known and rated.known):
        return ""
    text = f"Rated head {case.show(rated.value, Kind.LENGTH)}"
    if same(rated.value, needed.value):
        return f"{text}, as the circuit needs."
    basis = (
        "as stated"
        if rated.value == case["rated_head_stated"].value or not margin
        else f"with a margin of {margin.text}"
    )
    return f"{text}, {basis}; the circuit needs {case.show(needed.value, Kind.LENGTH)}."


def pressure_sentence(case: Case) -> str:
    highest = max((one["highest_line_pressure"] for one in case.family), key=lambda pressure: pressure.least)
    if not highest.least > 0:
        return ""
    at_least, rating = "" if highest.known else "at least ", case["line_design_pressure"]
    shown = case.show(highest.least, Kind.PRESSURE_DIFFERENCE)
    text = f"Highest pressure in the line, at shut-off: {at_least}{shown} gauge"
    return text + (
        f"; it is designed for {case.show(rating.value, Kind.PRESSURE_DIFFERENCE)}." if rating.known else "."
    )


def implied_by(case: Case) -> list[Case]:
    """The case itself, and its trips and high level."""
    return [one for one in case.family if one.written is case]


def system_table(case: Case) -> Table:
    """Both system curves, against one pump's flow. Where the lowest is lower still in an implied case, that too."""
    rated, display, last = case.once(stated_flow).value or 0, case.display, implied_by(case)[-1]
    systems = {"Highest system": case.once(highest_system), "Lowest system": case.once(lowest_system)}
    systems |= {} if last is case else {f"Lowest system, {last.name}": last.once(lowest_system)}
    flows = [Fact(share * rated) for share in _SHARES]
    rows = [
        [
            heading(name, Kind.LENGTH, display),
            *(_number(case, system.head_at(flow).value, Kind.LENGTH) for flow in flows),
        ]
        for name, system in systems.items()
    ]
    label = heading("Flow of one pump" if case["parallel"].value else "Flow", Kind.FLOW, display)
    return Table([label, *(display.number(flow.value, Kind.FLOW) for flow in flows)], rows)


def crossings_table(cases: list[Case]) -> Table:
    """Where the pump, at its highest speed and with nothing to hold it back, meets each system."""
    display, is_station = cases[0].display, any(case["pumps_running"].value > 1 for case in cases)

    def cells(system: Circuit) -> list[str]:
        case, pump = system.case, fastest(system.case)
        flow = crossing(pump, system, system.name)
        flows = [flow, *[system.flows_at(flow).shared] * is_station]
        return [
            *(_number(case, one.value, Kind.FLOW) for one in flows),
            _number(case, pump.read("head", flow).value, Kind.LENGTH),
        ]

    columns = [("flow", Kind.FLOW), *[("all pumps", Kind.FLOW)] * is_station, ("head", Kind.LENGTH)]
    headings = [
        heading(f"{system}: {name}", kind, display) for system in ("Highest", "Lowest") for name, kind in columns
    ]
    rows = [[case.name, *cells(case.once(highest_system)), *cells(case.once(lowest_system))] for case in cases]
    return Table(["Where they cross", *headings], rows)
