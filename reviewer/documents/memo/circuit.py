"""The hydraulic calculation, for the memo and the enquiry."""

from collections.abc import Iterator

from reviewer.documents.pictures import of_case
from reviewer.documents.pictures.system_curves import system_curves
from reviewer.documents.writers.blocks import Block, Grid, Heading, Paragraph, Picture, units_below
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case
from reviewer.rules.wording import sentence
from reviewer.units.kinds import Kind
from reviewer.views import circuit
from reviewer.views.figures import UNKNOWN, Table


def _grid(table: Table, first: float) -> Grid:
    rows = [[row[0].replace("  ", "\u2003"), *row[1:]] for row in table.rows]  # an indent that no writer drops
    grid = Grid(table.headings, rows, [first, *[1.0] * (len(table.headings) - 1)], table.text_columns, small=True)
    grid.tones = [["total"] * len(row) * (index in table.totals) for index, row in enumerate(rows)]
    return grid


def pressures_section(cases: list[Case]) -> Iterator[Block]:
    """Of the design case, and of the one that needs the most head."""
    described = [case for case in cases if case["has_discharge"].value]
    hardest = max(described, key=lambda case: case["required_head"].least)
    for case in [described[0], *[hardest] * (hardest is not described[0])]:
        yield Heading("Pressures and head" + (f", in the case “{case.name}”" if case.changes else ""), 2)
        yield _grid(circuit.balance_table(case), 3.4)
        note = (
            "This is the highest system: the source at its lowest, the destination at its highest, and the line aged."
        )
        yield Paragraph(
            f"{circuit.head_sentence(case)} {note} The pressures include the velocity head.".strip(), small=True
        )
    yield from _design_pressure(max(described, key=lambda case: case["highest_line_pressure"].least))


def _design_pressure(case: Case) -> Iterator[Block]:
    def shown(pressure: Fact) -> str:
        is_bounded = not pressure.known and pressure.least > 0
        return (
            "at least " * is_bounded + case.show(pressure.least, Kind.PRESSURE_DIFFERENCE)
            if pressure.known or is_bounded
            else UNKNOWN
        )

    highest = case["highest_line_pressure"]
    rows = [[sentence(part.label.removesuffix(" (gauge)")), shown(part)] for part in highest.inputs]
    rows.append(["Highest pressure in the discharge line", shown(highest)])
    ratings = {"The line's design pressure": case["line_design_pressure"], "The pump's MAWP": case["mawp"]}
    tones: list[list[str]] = [[]] * (len(rows) - 1) + [["total"] * 2]
    rows += ([label, shown(rating)] for label, rating in ratings.items() if rating.known)
    yield Heading("Design pressure", 2)
    yield Grid(["With the discharge shut", "Pressure, gauge"], rows, [4, 1.5], 1, small=True, tones=tones)
    notes = (
        [f"The review needs {', '.join(dict.fromkeys(need.field for need in highest.needs))}."] if highest.needs else []
    )
    if (top := case["top_pressure"]).known and case["closed_loop"].value:
        notes.append(
            f"With the pump stopped, the highest point of the loop is at {case.show(top.value, Kind.PRESSURE)}."
        )
    if (head := case["assumed_shutoff_head"]).known and not case.has_pump:
        limit = case.show(head.value, Kind.LENGTH)
        notes.append(f"This allows for {head.assumption}. At its highest speed, the pump must give at most {limit}.")
    yield from [Paragraph(" ".join(notes), small=True)] if notes else ()


def curves_section(cases: list[Case]) -> Iterator[Block]:
    design = cases[0]
    if not (svg := system_curves(design)):
        return
    yield Heading("The pump on its system" if design.has_pump else "System curves", 2)
    yield Picture(
        svg, "The highest system is aged and fouled. The lowest is new and clean, with any control valve wide open."
    )
    if design["has_head_curve"].value:
        table = circuit.crossings_table([case for case in cases if case["has_discharge"].value])
        yield _grid(table._replace(headings=units_below(table.headings)), 2)
    else:
        yield _grid(circuit.system_table(design), 4)


def sketch_of(case: Case) -> Picture:
    return Picture(of_case.system_sketch(case), "The circuit at rated flow, not to scale.")
