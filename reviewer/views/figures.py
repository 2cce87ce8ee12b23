"""A review's figures as text, rounded so that a failure never looks like a pass."""

import math
from typing import NamedTuple

from reviewer.facts.checks.ranges import overload_point
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.facts.core.scope import Point, Scope
from reviewer.rules.results import Review
from reviewer.units.display import Display
from reviewer.units.kinds import Kind

UNKNOWN = "unknown"


class Table(NamedTuple):
    headings: list[str]
    rows: list[list[str]]
    text_columns: int = 1  # the rest hold figures
    ends_with_text: bool = False
    totals: tuple[int, ...] = ()  # the rows that a document sets in bold

    def is_text(self, index: int) -> bool:
        return index < self.text_columns or (self.ends_with_text and index == len(self.headings) - 1)

    def lines(self) -> list[str]:
        rows = [self.headings, *self.rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return [
            "  ".join(
                cell.ljust(width) if self.is_text(index) else cell.rjust(width)
                for index, (cell, width) in enumerate(zip(row, widths, strict=True))
            ).rstrip()
            for row in rows
        ]


def figure(scope: Scope, name: str, extra: int = 0, with_unit: bool = False) -> str:
    value, definition, display = scope[name].value, CATALOGUE[name], scope.case.display
    sign = ""
    if value is None and 0 < scope[name].low < math.inf:
        value, sign = scope[name].low, "≥ "
    if not isinstance(value, float | int):
        return value or UNKNOWN
    if definition.rounds_down:  # 1.998 is not 2.00
        value, extra = math.floor(value * 100 + 1e-7) / 100, 0
    return sign + (display.show if with_unit else display.number)(value, definition.kind, extra)


def heading(label: str, kind: Kind, display: Display) -> str:
    unit = display.units[kind].label
    return f"{label} ({unit})" if unit else label


def extra_decimals(review: Review, point: Scope) -> int:
    """As many as a margin that fails at this flow needs, to be seen to fail."""
    failures = (f for f in review.findings if f.status in ("fail", "waived") and f.detail.of_margin)
    here = point.case.name, point["flow"].value
    return max((f.detail.extra_decimals for f in failures if (f.case, f.detail.flow) == here), default=0)


def points_table(review: Review) -> Table:
    display, several = review.design.display, len(review.operating_cases) > 1
    columns = {"flow": "Flow"}
    if any(case["has_discharge"].value for case in review.operating_cases):
        columns |= {"station_flow": "All pumps"} if review.design["pumps_running"].value > 1 else {}
        columns |= {"head": "Head"} if review.has_pump else {"system_head": "Head needed"}
    columns["npsha"] = "NPSHa"
    if review.has_pump:
        columns |= {"npshr": "NPSHr", "margin": "Margin", "margin_ratio": "Ratio"}
    if any(case["variable_speed"].value and case["speed"].known for case in review.operating_cases):
        columns["speed"] = "Speed"
    rows = []
    for case in review.operating_cases:
        points = case.points()
        if case is not case.written and "operating" in points:  # nothing holds it at the flows that were stated
            points = {name: points[name] for name in ("operating", "runout") if name in points}
        if case.rules.overload and case["overload_flow"].known:
            points = points | {"overload": case.once(overload_point)}
        for index, (name, point) in enumerate(points.items()):
            extra = extra_decimals(review, point)
            figures = [figure(point, column, extra * column.startswith(("npsh", "margin"))) for column in columns]
            rows.append([*(["" if index else case.name] if several else []), name, *figures])
    headings = [heading(label, CATALOGUE[name].kind, display) for name, label in columns.items()]
    return Table([*(["Case"] if several else []), "Point", *headings], rows, 1 + several)


def nss_figure(review: Review) -> str:
    failures = (f for f in review.findings if f.status in ("fail", "waived") and f.actual == review.design["nss"].value)
    return figure(review.design, "nss", max((f.detail.extra_decimals for f in failures), default=0))


def nss_sentence(review: Review) -> str:
    """ "Nss 7,620 (conservative), at the curve's BEP"; nothing if it is unknown."""
    design = review.design
    if not design["nss"].known:
        return ""
    band = f" ({design['nss_band'].value})" if design["nss_band"].known else ""
    return f"Nss {nss_figure(review)}{band}, {design['nss_basis'].value}"


def least_ratio(review: Review) -> Point | None:
    """The operating point with the least NPSHa/NPSHr, in any case."""
    points = [
        point for case in review.operating_cases for point in case.points().values() if point["margin_ratio"].known
    ]
    return min(points, key=lambda point: point["margin_ratio"].value, default=None)
