"""A review's figures as text, rounded so that a failure never looks like a pass."""

import math
from typing import NamedTuple

from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.rules.results import Review, Values
from reviewer.units.display import REPORT_UNITS, Display
from reviewer.units.kinds import Kind

UNKNOWN = "unknown"


class Table(NamedTuple):
    headings: list[str]
    rows: list[list[str]]
    text_columns: int = 1  # the rest hold figures

    def lines(self) -> list[str]:
        rows = [self.headings, *self.rows]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return [
            "  ".join(
                cell.ljust(width) if index < self.text_columns else cell.rjust(width)
                for index, (cell, width) in enumerate(zip(row, widths, strict=True))
            ).rstrip()
            for row in rows
        ]


def figure(values: Values, name: str, display: Display, extra: int = 0, with_unit: bool = False) -> str:
    value, kind = values.get(name), CATALOGUE[name].kind
    if not isinstance(value, float | int):
        return value or UNKNOWN
    if name == "margin_ratio":  # 1.998 is not 2.00
        value = math.floor(value * 100 + 1e-7) / 100
        extra = 0
    return (display.show if with_unit else display.number)(REPORT_UNITS[kind].to_si(value), kind, extra)


def heading(label: str, kind: Kind, display: Display) -> str:
    unit = display.units[kind].label
    return f"{label} ({unit})" if unit else label


def extra_decimals(review: Review, case: str, flow: object) -> int:
    """As many as a margin that fails at this flow needs, to be seen to fail."""
    failures = (f for f in review.findings if f.status in ("fail", "waived") and f.detail.of_margin)
    return max((f.detail.extra_decimals for f in failures if (f.case, f.flow) == (case, flow)), default=0)


def points_table(review: Review) -> Table:
    display, several = Display(review.units), len(review.cases) > 1
    columns = {"flow": "Flow", "npsha": "NPSHa"}
    if review.has_pump:
        columns |= {"npshr": "NPSHr", "margin": "Margin", "margin_ratio": "Ratio"}
    rows = []
    for case in review.cases:
        for index, (name, values) in enumerate(case.points.items()):
            extra = extra_decimals(review, case.name, values["flow"])
            figures = [figure(values, column, display, extra * (column != "flow")) for column in columns]
            rows.append([*(["" if index else case.name] if several else []), name, *figures])
    headings = [heading(label, CATALOGUE[name].kind, display) for name, label in columns.items()]
    return Table([*(["Case"] if several else []), "Point", *headings], rows, 1 + several)


def nss_figure(review: Review) -> str:
    design, display = review.cases[0], Display(review.units)
    failures = (f for f in review.findings if f.status in ("fail", "waived") and f.actual == design.facts["nss"])
    return figure(design.facts, "nss", display, max((f.detail.extra_decimals for f in failures), default=0))


def nss_sentence(review: Review) -> str:
    """ "Nss 7,620 (conservative), at the curve's BEP"; nothing if it is unknown."""
    facts = review.cases[0].facts
    if facts["nss"] is None:
        return ""
    band = f" ({facts['nss_band']})" if facts["nss_band"] else ""
    return f"Nss {nss_figure(review)}{band}, {facts['nss_basis']}"


def least_ratio(review: Review) -> Values | None:
    """The operating point with the least NPSHa/NPSHr, in any case."""
    points = [point for case in review.cases for point in case.points.values() if point["margin_ratio"] is not None]
    return min(points, key=lambda point: float(point["margin_ratio"] or 0), default=None)
