"""A picture is drawn from a known curve, traced with the mouse, and compared with that curve."""

from math import cos, radians, sin

import pytest
import yaml
from PIL import Image, ImageDraw
from selenium.webdriver import ActionChains
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

WIDTH, HEIGHT = 900, 600


def npshr(flow):
    return 2 + 4 * (flow / 140) ** 3


def place(flow, value, degrees=0):
    """0 to 160 m³/h and 0 to 8 m, turned about the middle of the picture as a scan may be."""
    x, y, turn = 60 + 5 * flow - WIDTH / 2, 550 - 64 * value - HEIGHT / 2, radians(degrees)
    return WIDTH / 2 + x * cos(turn) - y * sin(turn), HEIGHT / 2 + x * sin(turn) + y * cos(turn)


def drawn(name, colour, degrees):
    picture = Image.new("RGB", (3 * WIDTH, 3 * HEIGHT), "white")

    def line(points, fill, width):
        ImageDraw.Draw(picture).line([tuple(3 * one for one in place(*at, degrees)) for at in points], fill, width)

    for step in range(9):
        line([(20 * step, 0), (20 * step, 8)], "grey", 3)
        line([(0, step), (160, step)], "grey", 3)
    line([(flow, 7.5 - flow / 30) for flow in range(150)], "firebrick", 9)  # another line crosses it
    line([(flow, npshr(flow)) for flow in range(30, 141)], colour, 9)
    picture.resize((WIDTH, HEIGHT), Image.LANCZOS).save(name)
    return name


class Tracer:
    def __init__(self, page, picture, degrees):
        self.page, self.degrees = page, degrees
        page.click("#form [data-traces]")
        page.give("#trace-file", picture)
        page.shows("#trace-status", "Click two ticks")
        Select(page.one("#trace-quantity")).select_by_value("npshr")
        for name, (flow, value) in {"x1": (0, 0), "x2": (160, 0), "y1": (0, 1), "y2": (0, 8)}.items():
            self.at(flow, value).click().send_keys(str(flow if name[0] == "x" else value)).perform()

    def at(self, flow, value, chain=None):
        svg, (x, y) = self.page.one("#trace-svg"), place(flow, value, self.degrees)
        scale = svg.rect["width"] / WIDTH
        chain = chain or ActionChains(self.page.driver, duration=0)
        return chain.move_to_element_with_offset(svg, round((x - WIDTH / 2) * scale), round((y - HEIGHT / 2) * scale))

    def points(self):
        self.page.click("#trace-use")
        self.page.click("#trace-close")
        curve = yaml.safe_load(self.page.download("datasheet/yaml", "P-101.yaml").read_bytes())["pump"]["curve"]
        assert sum("head" in point for point in curve) == 5  # the other quantities stay
        return [[float(point[key].split()[0]) for key in ("flow", "npshr")] for point in curve if "npshr" in point]


@pytest.mark.parametrize(("name", "colour", "degrees"), [("c.png", "royalblue", 0), ("c.jpg", "black", 1.5)])
def test_one_click_follows_the_line(page, name, colour, degrees):
    tracer = Tracer(page, drawn(name, colour, degrees), degrees)
    tracer.at(90, npshr(90)).click().perform()
    points = tracer.points()
    assert points[0][0] == pytest.approx(30, abs=2) and points[-1][0] == pytest.approx(140, abs=2)
    assert [value for _, value in points] == pytest.approx([npshr(flow) for flow, _ in points], rel=0.02)


def test_points_are_clicked_dragged_and_undone(page):
    tracer = Tracer(page, drawn("c.png", "royalblue", 0), 0)
    page.one("[name=step][value=points]").click()
    for flow, value in ((30, npshr(30)), (80, 4), (140, npshr(140)), (100, 7)):
        tracer.at(flow, value).click().perform()
    page.click("#trace-undo")
    tracer.at(80, npshr(80), tracer.at(80, 4).click_and_hold()).release().perform()
    page.one("#trace-svg").send_keys(Keys.ARROW_UP * 30, Keys.ENTER, Keys.DELETE)
    assert [one for point in tracer.points() for one in point] == pytest.approx(
        [one for flow in (30, 80, 140) for one in (flow, npshr(flow))], rel=0.02
    )
