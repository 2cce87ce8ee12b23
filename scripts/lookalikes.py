"""Draws a made-up pump's quotation, for the tests. Run by itself, it writes the one in examples/."""

import io
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from reportlab.pdfgen.canvas import Canvas

DENSITY = 458.0  # kg/m³, propane at 45 °C
RATED, END, FIRST_NPSHR = 150.0, 200.0, 45.0  # m³/h
# What one SI unit of the curve is in each unit of a plot.
SIZES = {"m3/h": 1, "l/s": 1 / 3.6, "USgpm": 4.402868, "m": 1, "ft": 1 / 0.3048, "%": 1, "kW": 1, "hp": 1 / 0.7457}


def head(flow, trim=1.0):
    return 113.6 * trim**2 * (1 - 0.16 * (flow / trim / RATED) ** 2)


def efficiency(flow, trim=1.0):
    share = flow / trim / 160
    return (76 - 30 * abs(1 - trim)) * (2 * share - share**2)


def power(flow, trim=1.0):
    flow = max(flow, 1e-6)
    return DENSITY * 9.80665 * flow / 3600 * head(flow, trim) / (efficiency(flow, trim) / 100) / 1000


def npshr(flow, trim=1.0):
    return 2.9 + 1.35 * (flow / trim / RATED) ** 3


def sampled(curve, trim=1.0, count=50):
    start = FIRST_NPSHR if curve is npshr else 0
    flows = (trim * (start + (END - start) * step / count) for step in range(count + 1))
    return [(flow, curve(flow, trim)) for flow in flows]


class Sheet:
    """Positions are in points from the top left."""

    def __init__(self, **options):
        self.file = io.BytesIO()
        self.pdf = Canvas(self.file, pagesize=(595, 842), invariant=True, **options)

    def text(self, x, y, text, align="", bold=False, size=8.5, colour=(0, 0, 0)):
        self.pdf.setFont("Helvetica-Bold" if bold else "Helvetica", size)
        self.pdf.setFillColorRGB(*colour)
        getattr(self.pdf, f"draw{align}String")(x, 842 - y, text)

    def line(self, points, colour=(0, 0, 0), width=0.4, in_steps=False):
        self.pdf.setStrokeColorRGB(*colour)
        self.pdf.setLineWidth(width)
        for part in pairwise(points) if in_steps else [points]:
            path = self.pdf.beginPath()
            for index, (x, y) in enumerate(part):
                (path.lineTo if index else path.moveTo)(x, 842 - y)
            self.pdf.drawPath(path)

    def rows(self, rows, columns=(40, 220), top=60, ruled=False):
        """A cell that starts with # is bold."""
        for index, row in enumerate(rows):
            y = top + 14 * index
            for x, cell in zip(columns, [row] if isinstance(row, str) else row, strict=False):
                self.text(x, y, cell.removeprefix("#"), bold=cell.startswith("#"))
            edges = [*(x - 3 for x in columns), columns[-1] + 45] if ruled else []
            for x in edges:
                self.line([(x, y - 10), (x, y + 4)])
            for level in (y - 10, y + 4) if ruled else ():
                self.line([(edges[0], level), (edges[-1], level)])
        return self

    def saved(self, name):
        self.pdf.save()
        Path(name).write_bytes(self.file.getvalue())
        return Path(name)


@dataclass
class Scale:
    title: str
    unit: str
    ticks: range | list

    def share(self, value):
        return (value * SIZES[self.unit] - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])


@dataclass
class Panel:
    sheet: Sheet
    top: float
    bottom: float
    flow: Scale
    off_centre: float = 0  # how far each label stands from its line
    left, right = 85, 515

    def x(self, flow):
        return self.left + self.flow.share(flow) * (self.right - self.left)

    def frame(self, with_flows=False):
        for tick in self.flow.ticks:
            x = self.x(tick / SIZES[self.flow.unit])
            self.sheet.line([(x, self.top), (x, self.bottom)], (0.7, 0.7, 0.7))
            if with_flows:
                self.sheet.text(x + self.off_centre, self.bottom + 12, f"{tick:,}", "Centred")
        if with_flows:
            self.sheet.text(300, self.bottom + 26, self.flow.title, "Centred")
        return self

    def axis(self, scale, on_right=False):
        for tick in scale.ticks:
            y = self.y(scale, tick / SIZES[scale.unit])
            self.sheet.line(
                [(self.right if on_right else self.left, y), (self.right + 3 * on_right, y)], (0.7, 0.7, 0.7)
            )
            x, align = (self.right + 6, "") if on_right else (self.left - 5, "Right")
            self.sheet.text(x, y + 3 - self.off_centre, f"{tick:g}", align)
        pdf = self.sheet.pdf
        pdf.saveState()
        pdf.translate(self.right + 38 if on_right else self.left - 30, 842 - (self.top + self.bottom) / 2)
        pdf.rotate(90)
        pdf.drawCentredString(0, 0, scale.title)
        pdf.restoreState()
        return self

    def y(self, scale, value):
        return self.bottom - scale.share(value) * (self.bottom - self.top)

    def curve(self, scale, points, label="", colour=(0, 0, 0), in_steps=False):
        points = [(self.x(flow), self.y(scale, value)) for flow, value in points]
        self.sheet.line(points, colour, 1.2, in_steps)
        if label:
            self.sheet.text(points[-1][0] + 3, points[-1][1] + 3, label, size=7.5, colour=colour)
        return self


SI = (
    Scale("Flow (m³/h)", "m3/h", range(0, 251, 25)),
    Scale("Head (m)", "m", range(0, 151, 30)),
    Scale("Shaft power (kW)", "kW", range(0, 41, 10)),
    Scale("NPSHr (m)", "m", range(0, 9, 2)),
)
US = (
    Scale("Capacity - USgpm", "USgpm", range(0, 1201, 200)),
    Scale("Head - ft", "ft", range(0, 501, 100)),
    Scale("Power - hp", "hp", range(0, 61, 20)),
    Scale("NPSH3 - ft", "ft", range(0, 26, 5)),
)
PERCENT = Scale("Efficiency (%)", "%", range(0, 101, 20))
BLUE = (0.1, 0.3, 0.65)


def stacked_plot(sheet, scales=SI, trims=(1.0,), off_centre=0.0, in_steps=False, labelled=True):
    flow, heads, powers, npsh = scales
    upper, middle, lower = (Panel(sheet, *ends, flow, off_centre) for ends in ((340, 560), (578, 668), (686, 766)))
    upper.frame().axis(heads).axis(PERCENT, on_right=True)
    for trim in trims:
        colour = BLUE if trim == 1 and labelled else (0, 0, 0)
        upper.curve(heads, sampled(head, trim), f"{280 * trim:.0f} mm" * labelled, colour, in_steps)
    upper.curve(PERCENT, sampled(efficiency), "", BLUE if labelled else (0, 0, 0), in_steps)
    middle.frame().axis(powers).curve(powers, sampled(power), "", BLUE, in_steps)
    lower.frame(with_flows=True).axis(npsh).curve(npsh, sampled(npshr), "", BLUE, in_steps)
    return sheet


def quotation():
    sheet = Sheet()
    sheet.text(40, 50, "Quotation Q-2207: centrifugal pump", bold=True, size=15)
    sheet.text(40, 66, "A made-up example. Neither the vendor nor the pump exists.")
    left = [
        "#Operating conditions",
        ("Tag number", ": P-401A/B"),
        ("Flow, rated", ": 150.0 m³/h"),
        ("Head, rated (requested)", ": 95.00 m"),
        ("NPSH available, rated", ": Ample"),
        "",
        "#Performance",
        ("Speed, rated", ": 2,970 rpm"),
        ("Head, rated (actual)", f": {head(RATED):.2f} m"),
        ("Efficiency", f": {efficiency(RATED):.1f} %"),
        ("NPSH required / margin", f": {npshr(RATED):.2f} / 0.60 m"),
        ("Rated power", f": {power(RATED):.1f} kW"),
        ("Min. continuous stable flow", ": 45.0 m³/h"),
        ("Impeller dia. rated / max / min", ": 280 / 302 / 252 mm"),
    ]
    right = [
        "#Pump",
        ("Manufacturer", ": Vendor D"),
        ("Pump model", ": HP 100-80-300"),
        ("Stages", ": 1"),
        ("MAWP", ": 40 barg"),
        "",
        "#Liquid",
        ("Liquid", ": Propane"),
        ("Temperature", ": 40 °C"),
        ("Density", f": {DENSITY:.0f} kg/m³"),
        "",
        "#Motor",
        ("Rated power", ": 37 kW"),
        ("Efficiency", ": 93.7 %"),
    ]
    sheet.rows(left, (40, 175), 100).rows(right, (330, 420), 100)
    return stacked_plot(sheet, trims=(1.08, 1.0, 0.9))


if __name__ == "__main__":
    quotation().saved(Path(__file__).parent.parent / "examples" / "tender" / "quote-d.pdf")
