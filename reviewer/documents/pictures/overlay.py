"""Every offer's curves on one chart."""

from collections.abc import Sequence

from reviewer.documents.pictures import chart, of_case
from reviewer.documents.pictures.chart import Chart, Marker, Series
from reviewer.documents.pictures.pump_curves import along_curve
from reviewer.documents.pictures.svg import BLUE, INK, RED, XY
from reviewer.facts.core.scope import Case
from reviewer.units.kinds import Kind
from reviewer.views.figures import heading

_MARKERS: tuple[Marker, ...] = ("dot", "triangle", "square", "diamond", "cross")
_COLOURS = (INK, RED, "#1b6b35", "#8a5a00", "#6a3d9a", "#5b6675")


def _at_flange(case: Case) -> list[XY]:
    """There, a can pump's NPSHr can be set against the same NPSHa as the rest."""
    depth = (case["can_depth"].value or 0) if case["has_can"].value else 0
    points = (point for point in of_case.quoted(case) if point["npshr"].known)
    return of_case.plotted(case, ((point["flow"].value, point["npshr"].value - depth) for point in points))


def overlay(worst: Case, offers: Sequence[tuple[str, Case]]) -> str | None:
    """`offers` holds each one's name, and its own copy of the case `worst`."""
    display = worst.display
    head = of_case.flow_chart(worst, "The curves of every offer", "Head")
    efficiency = Chart("", "", heading("Efficiency", Kind.FRACTION, display), height=110)
    npsh = Chart("", "", heading("NPSHa and NPSHr", Kind.LENGTH, display), may_be_log=True, height=150)
    head.height = 200
    for index, (name, case) in enumerate(offers):
        label = name + ", NPSHr less its can depth" * bool(case["has_can"].value)
        dash = ("", "6 3", "2 3")[index // len(_MARKERS) % 3]
        style = Series(label, [], _COLOURS[index % len(_COLOURS)], dash, _MARKERS[index % len(_MARKERS)], 1.5)
        head.series.append(style._replace(points=along_curve(case, "head")))
        efficiency.series.append(style._replace(points=along_curve(case, "efficiency")))
        npsh.series.append(style._replace(points=_at_flange(case)))
    end = max((x for series in npsh.series for x, _ in series.points), default=0)
    available = of_case.along(of_case.sampled(worst, display.units[Kind.FLOW].to_si(end)), "npsha_flange")
    npsh.series.append(Series("NPSHa", available, BLUE, width=3))
    if any(series.points for series in head.series):
        duty = of_case.plotted(worst, [(worst["rated_flow"].value, worst["rated_head"].value)])
        head.series.append(Series("Rated duty", duty, BLUE, None, "ring"))
    panels = (head, efficiency, npsh)
    return chart.draw(*panels) if any(series.points for panel in panels for series in panel.series) else None
