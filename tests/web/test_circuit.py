"""The discharge side, boosters and other pumps on the page."""

import base64
import json
import re

import pytest
import yaml
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from reviewer.base.choices import Choices
from reviewer.reviewing.project import load_project
from reviewer.web.app import create_app
from reviewer.web.draft import units_of
from reviewer.web.opening import data_of

from support import EXAMPLES, pump, run, write

DISCHARGE = {
    "destination_pressure": "atmospheric",
    "level": "45 m",
    "minimum_level": "40 m",
    "pipe": {"size": "DN150"},
    "line": [{"type": "pipe", "length": "200 m"}, {"type": "exit"}],
}
WITH_FILES = {
    "discharge": DISCHARGE,
    "discharge.line.1": {"type": "booster", "curve": "curves/booster.csv"},
    "duty.other_pumps": [{"tag": "P-2", "curve": "other.csv"}],
}


@pytest.fixture
def client():
    return create_app(load_project(Choices()), pump()).test_client()


def opened(client, *paths):
    files = {path.name: base64.b64encode(path.read_bytes()).decode() for path in paths}
    return client.post("/open", json={"files": files}).json


def checked(path, *options):
    (review,) = run("check", path, "--format", "json", *options).json["reviews"]
    return review


def curve_file(name, shut_off):
    return write(name, f"Flow (m3/h),Head (m)\n0,{shut_off}\n200,{shut_off - 5}\n")


@pytest.mark.parametrize(("name", "units"), [("column-feed", "si"), ("wet-well", "us"), ("chilled-water", "us")])
def test_an_example_opens_converts_and_downloads_with_the_results_of_check(client, name, units):
    file, other = EXAMPLES / f"{name}.yaml", "us" if units == "si" else "si"
    first, expected = opened(client, file), checked(file, "--units", "si")
    assert first["units"] == units
    changed = client.post("/convert", json={"datasheet": first["data"], "units": other}).json["datasheet"]
    assert units_of(changed) == other and changed["discharge"]["line"] != first["data"]["discharge"]["line"]
    for data in (first["data"], changed):
        text = client.post("/download/datasheet/yaml", json={"datasheet": data}).text
        review = checked(write("again.yaml", text), "--units", "si")
        assert review["verdict"] == expected["verdict"]
        for case, same in zip(review["cases"], expected["cases"], strict=True):
            known = {name: fact for name, fact in same["facts"].items() if isinstance(fact, float)}
            assert {name: case["facts"][name] for name in known} == pytest.approx(known, rel=1e-4) != {}

    html = client.post("/review", json={"datasheet": first["data"], "units": units}).json["html"]
    (sentence,) = re.findall(r"Rated head \d.*", run("check", file).out)
    assert all(part in html for part in (sentence, "Highest system", "From source to destination"))


def test_a_share_does_not_decide_the_units():
    assert units_of({"duty": {"rated_flow": "110 %", "normal_flow": "400 gpm"}}) == "us"
    assert units_of({"duty": {"rated_flow": "100 m3/h", "normal_flow": "400 gpm"}}) == "si"


def test_every_curve_file_is_opened_with_the_datasheet_or_asked_for(client):
    file = write("p.yaml", pump(WITH_FILES))
    curves = curve_file("curves/booster.csv", 10), curve_file("other.csv", 50)
    for data in (opened(client, file, *curves)["data"], json.loads(json.dumps(data_of(file, False)[0]))):
        assert data["discharge"]["line"][1]["curve"][0] == {"flow": "0 m3/h", "head": "10 m"}
        assert data["duty"]["other_pumps"][0]["curve"][0] == {"flow": "0 m3/h", "head": "50 m"}
    assert {one["message"] for one in opened(client, file)["problems"]} == {
        f"Choose '{curve.name}' together with this file." for curve in curves
    }


def test_one_file_never_stands_for_two_curves_of_the_same_name(client):
    file = write("p.yaml", pump(WITH_FILES | {"duty.other_pumps": [{"tag": "P-2", "curve": "booster.csv"}]}))
    assert "Rename one" in opened(client, file, curve_file("booster.csv", 50))["problems"][0]["message"]


def test_the_name_of_an_element_stays_text(client):
    element = {"type": "equipment", "name": "<img src=x>", "loss": "1 m"}
    sent = {"datasheet": pump({"discharge": DISCHARGE, "discharge.line.1": element})}
    html = client.post("/review", json=sent).json["html"]
    assert "<img" not in html and "&lt;img" in html.partition('id="balance"')[2].partition("</table>")[0]


def paste(page, path, text):
    page.shown(f'[data-holds="{path}"] .paste').send_keys(text, Keys.TAB)
    page.field(f"{path}.1.head")


def add(page, line, index, kind):
    page.click(f'[data-adds="{line}"]')
    Select(page.field(f"{line}.{index}.type")).select_by_value(kind)


def test_a_circuit_with_a_booster_and_another_pump_is_typed_in(page):
    for path in ("duty.rated_head", "duty.runout_flow"):
        page.type(path, Keys.DELETE)
    for path, text in {"destination_pressure": "atmospheric", "level": "50", "pipe.size": "DN150"}.items():
        page.type(f"discharge.{path}", text)
    add(page, "discharge.line", 0, "equipment")
    page.type("discharge.line.0.loss", "3 m")
    page.shows("#results:not(.stale) #balance", "Equipment")
    add(page, "discharge.line", 1, "booster")
    paste(page, "discharge.line.1.curve", "0,12\n300,6")
    assert not page.all('[data-path="discharge.line.1.curve.0.npshr"]')
    page.click('[data-fold="duty.+"] > summary')
    page.type("duty.flow_limit", "115 %")
    page.click('[data-adds="duty.other_pumps"]')
    page.type("duty.other_pumps.0.tag", "P-102")
    paste(page, "duty.other_pumps.0.curve", "0,56\n140,35")
    page.click('[data-fold="duty.other_pumps.0.+"] > summary')
    add(page, "duty.other_pumps.0.branch", 0, "orifice")
    page.type("duty.other_pumps.0.branch.0.loss", "0.2")
    page.shows("#results:not(.stale) #system-curves svg", "2 pumps")

    file = page.download("datasheet/yaml", "P-101.yaml")
    saved = yaml.safe_load(file.read_bytes())
    assert saved["duty"]["other_pumps"][0]["branch"] == [{"type": "orifice", "loss": "0.2 bar"}]
    assert saved["duty"]["flow_limit"] == "115 %"
    review = checked(file)
    head = f"{review['cases'][0]['facts']['required_head']:.2f} m"
    page.verdict(review["verdict"])
    page.shows("#circuit", head)
    assert page.field("duty.rated_head").get_attribute("placeholder") == head


def test_a_discharge_side_that_is_cleared_is_gone_with_its_comments_too(page):
    text = (EXAMPLES.parent / "reviewer/web/example.yaml").read_text(encoding="utf-8")
    page.give("#file", write("in/p.yaml", text + "discharge:\n  level: TBD  # ask\n  pipe:\n    size: TBD  # ask\n"))
    page.verdict("incomplete")
    page.click('[data-adds="discharge.line"]')
    page.click('[aria-label="Remove discharge element 1"]')
    for path in ("discharge.level", "discharge.pipe.size"):
        assert page.value(path) == "TBD"
        page.type(path, Keys.DELETE)
    page.verdict("accept")
    assert not page.all("#balance, #circuit")
    assert not yaml.safe_load(page.download("datasheet/yaml", "P-101.yaml").read_bytes()).get("discharge")


def test_an_orifice_is_applied_and_the_line_keeps_its_comments_and_own_keys(page):
    changes = {"discharge": DISCHARGE, "discharge.level": "33 m", "discharge.minimum_level": "31 m"}
    changes |= {"duty.rated_head": None, "duty.runout_flow": None}
    text = yaml.safe_dump(pump(changes | {"suction.source_pressure": "atmospheric", "suction.minimum_level": "-5 m"}))
    page.give("#file", write("in/p.yaml", text.replace("- type: exit", "- {type: exit, x-id: N3}  # submerged")))
    page.verdict("reject")
    page.click('#remedies [aria-label*="orifice"]')
    assert page.value("discharge.line.0.type") == "orifice"
    page.one("#results:not(.stale) #verdict:not(.reject)")
    saved = page.download("datasheet/yaml", "P-1.yaml").read_text(encoding="utf-8")
    assert "# submerged" in saved and yaml.safe_load(saved)["discharge"]["line"][2] == {"type": "exit", "x-id": "N3"}
