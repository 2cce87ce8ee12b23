"""Plots are drawn from known curves, by three programs, and must be read back within 0.5 %."""

import io

import pypdf
import pytest
import typst
from matplotlib import rc_context
from matplotlib.figure import Figure

import lookalikes as known
from lookalikes import PERCENT, SI, US, Panel, Scale, Sheet, sampled, stacked_plot
from sheet_support import assert_follows, imported

ALL = ("head", "efficiency", "power", "npshr")
DENSITY = ("Density", "458 kg/m3")
DUTY = [("Flow", "150 m3/h"), ("Head", "95.4 m"), DENSITY]
TRIMS = (1.08, 1.0, 0.9)


@pytest.mark.parametrize("scales", [SI, US])
@pytest.mark.parametrize("options", [{}, {"off_centre": 3}, {"in_steps": True}, {"trims": TRIMS, "labelled": False}])
def test_stacked_panels(scales, options):
    assert_follows(imported(stacked_plot(Sheet().rows(DUTY), scales, **options).saved("q.pdf"))[0], *ALL)


def test_the_rated_trim_is_found_by_its_diameter():
    sheet = Sheet().rows([("Impeller diameter", "280 mm"), DENSITY])
    assert_follows(imported(stacked_plot(sheet, trims=TRIMS).saved("q.pdf"))[0], *ALL)


def test_of_several_trims_none_is_guessed():
    data, text = imported(stacked_plot(Sheet(), trims=TRIMS, labelled=False).saved("q.pdf"))
    assert not any("head" in point for point in data["pump"]["curve"])
    assert "Head curve, because any of 3 lines" in text


def test_a_plot_that_shows_more_npshr_than_is_printed_gives_neither():
    data, text = imported(stacked_plot(Sheet().rows([*DUTY, ("NPSHr", "2.4 m")])).saved("q.pdf"))
    assert_follows(data, "head", "efficiency", "power")
    assert "npshr" not in data["pump"] and "the plot shows more" in text


def test_a_bare_npsh_is_the_required_one_if_the_plot_agrees():
    data, _ = imported(stacked_plot(Sheet().rows([*DUTY, "NPSH = 4.25 m"])).saved("q.pdf"))
    assert data["pump"]["npshr"] == "4.25 m"


@pytest.mark.parametrize("names", [("", ""), ("P1", "P2")])
def test_the_pumps_lines_are_told_from_the_motors_and_npshr_from_both(names):
    sheet, (flow, heads, _, npsh) = Sheet().rows([DENSITY]), SI
    powers = Scale("P [kW]", "kW", range(0, 46, 15))
    upper = Panel(sheet, 200, 450, flow).frame(True).axis(heads).axis(PERCENT, True).curve(heads, sampled(known.head))
    lower = Panel(sheet, 500, 750, flow).frame().axis(powers).axis(npsh, True).curve(npsh, sampled(known.npshr))
    for motor, name in zip((0.88, 1), names, strict=True):
        upper.curve(PERCENT, [(q, value * motor) for q, value in sampled(known.efficiency)])
        lower.curve(powers, [(q, value / motor) for q, value in sampled(known.power)], name)
    assert_follows(imported(sheet.saved("q.pdf"))[0], *ALL)


def test_an_efficiency_that_goes_with_the_input_power_is_not_the_pumps():
    scales = (SI[0], SI[1], Scale("Input power P1 (kW)", "kW", range(0, 41, 10)), SI[3])
    assert_follows(imported(stacked_plot(Sheet().rows(DUTY), scales).saved("q.pdf"))[0], "head", "npshr")


def test_one_line_between_two_axes_is_given_to_neither():
    sheet, (flow, _, powers, npsh) = Sheet().rows([("Speed", "2970 rpm")]), SI
    Panel(sheet, 300, 600, flow).frame(True).axis(powers).axis(npsh, True).curve(npsh, sampled(known.npshr))
    assert_follows(imported(sheet.saved("q.pdf"))[0])


@pytest.mark.parametrize("turn", [90, 180, 270])
def test_a_page_that_is_turned(turn):
    page = pypdf.PdfWriter(clone_from=stacked_plot(Sheet().rows(DUTY)).saved("a.pdf"))
    page.pages[0].rotate(turn).transfer_rotation_to_content()
    page.write("q.pdf")
    assert_follows(imported("q.pdf")[0], *ALL)


def _plotted(font_type, grid=True, end=230):
    with rc_context({"pdf.fonttype": font_type}):
        figure = Figure(figsize=(8, 10))
        upper, lower = figure.subplots(2, sharex=True)
        lines = [
            (upper, known.head, "Total head [m]"),
            (upper.twinx(), known.efficiency, "Efficiency [%]"),
            (lower, known.power, "Shaft power [kW]"),
            (lower.twinx(), known.npshr, "NPSHr [m]"),
        ]
        for index, (axes, curve, title) in enumerate(lines):
            flows, values = zip(*sampled(curve, count=400), strict=True)
            axes.plot([flow / 3.6 for flow in flows], values, f"C{index}")
            axes.set(ylabel=title, xlim=(0, end / 3.6))
            axes.grid(grid and index % 2 == 0)
        upper.plot(*zip(*((q / 3.6, 85 + 10 * (q / 150) ** 2) for q in range(200)), strict=True), "k--")  # the system
        lower.set_xlabel("Flow [l/s]")
        figure.text(0.1, 0.95, "Density: 458 kg/m3")
        file = io.BytesIO()
        figure.savefig(file, format="pdf")
        return file.getvalue()


@pytest.mark.parametrize(("font_type", "grid"), [(3, True), (42, False)])
def test_twin_axes_that_do_not_start_at_zero(font_type, grid, tmp_path):
    (tmp_path / "q.pdf").write_bytes(_plotted(font_type, grid))
    assert_follows(imported(tmp_path / "q.pdf")[0], *ALL)


def test_what_the_frame_hides_is_not_read(tmp_path):
    (tmp_path / "q.pdf").write_bytes(_plotted(42, end=180))
    last = imported(tmp_path / "q.pdf")[0]["pump"]["curve"][-1]
    assert float(last["flow"].split()[0]) == pytest.approx(50, abs=0.06)


def test_axes_in_a_font_with_no_unicode_map(tmp_path):
    def at(x, y, body):
        return f"#place(dx: {x}pt, dy: {y}pt, {body})\n"

    source = setup = '#set page(margin: 0pt)\n#set text(font: "DejaVu Sans Mono", size: 9pt, ligatures: false)\n'
    for step in range(6):
        source += at(100, 500 - 60 * step, "line(length: 400pt)") + at(80, 497 - 60 * step, f"[{30 * step}]")
        source += at(100 + 80 * step, 200, "line(length: 300pt, angle: 90deg)") + at(
            95 + 80 * step, 506, f"[{50 * step}]"
        )
    points = ", ".join(
        f"curve.{'line' if q else 'move'}(({1.6 * q}pt, {300 - 2 * h}pt))" for q, h in sampled(known.head)
    )
    source += at(100, 200, f"curve({points})") + at(60, 180, "[Head (m)]") + at(270, 522, '"Flow (m3/h)"')
    pdf = pypdf.PdfWriter(clone_from=io.BytesIO(typst.compile(source.encode())))
    for font in pdf.pages[0]["/Resources"]["/Font"].values():
        del font.get_object()["/ToUnicode"]
    named = setup + at(40, 40, '"Flow and Head: the same font names these letters (0123456789 m/h)"')
    pdf.pages[0].merge_page(pypdf.PdfReader(io.BytesIO(typst.compile(named.encode()))).pages[0])
    pdf.write(tmp_path / "q.pdf")
    assert_follows(imported(tmp_path / "q.pdf")[0], "head")


def test_contours_are_neither_curves_nor_figures():
    sheet, (flow, heads, *_) = Sheet().rows([("Impeller diameter", "280 mm"), ("Flow", "150 m3/h")]), SI
    panel = Panel(sheet, 200, 600, flow).frame(True).axis(heads)
    panel.curve(heads, sampled(known.head, 1.08), "302 mm").curve(heads, sampled(known.head))
    panel.curve(heads, [(q, 80 + (q - 150) ** 2 / 60) for q in range(105, 181, 3)])
    sheet.text(130, 560, "NPSHr 7 ft")
    data, text = imported(sheet.saved("q.pdf"))
    assert_follows(data)
    assert "npshr" not in data["pump"] and "no line is marked for the rated impeller" in text


def test_a_row_of_figures_just_above_a_plot_is_not_the_title_of_its_axis():
    sheet = Sheet().rows([("Flow", "m3/h", "150"), ("NPSH r", "m", "4.25")], (20, 62, 130), top=300)
    data, _ = imported(stacked_plot(sheet.rows([DENSITY])).saved("q.pdf"))
    assert_follows(data, *ALL)
    assert data["pump"]["npshr"] == "4.25 m"
