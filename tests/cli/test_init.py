"""The starter, filled in as its comments say."""

import re
from pathlib import Path
from typing import get_args

import pytest

from reviewer.datasheet.models import Service

from support import run, write

FIGURES = {"altitude": "0 m", "name": "water", "temperature": "20 °C", "source_pressure": "atmospheric"}
FIGURES |= {"minimum_level": "3 m", "friction_loss": "2 m", "size": "DN150", "straight_run": "6 D"}
FIGURES |= {"destination_pressure": "atmospheric", "level": "22 m"}


@pytest.fixture
def starter():
    run("init", "p.yaml")
    return Path("p.yaml").read_text(encoding="utf-8")


def filled_in(text):
    text = re.sub(r"(\w+): TBD", lambda found: f"{found[1]}: {FIGURES.get(found[1], 'TBD')}", text)
    (review,) = run("check", write("p.yaml", text), "--format", "json").json["reviews"]
    return review["verdict"], review["cases"][0]


def test_the_head_is_calculated(starter):
    verdict, case = filled_in(starter)
    assert (verdict, case["facts"]["required_head"]) == ("enquiry", pytest.approx(22 - 3 + 2 + 2))


def test_the_head_may_be_stated_in_place_of_the_discharge_section(starter):
    assert "delete this section if you state the head" in starter
    stated = re.sub(r"# (rated_head|runout_flow):", r"\1:", re.sub(r"(?ms)^discharge:.*?(?=^pump:)", "", starter))
    verdict, case = filled_in(stated)
    assert (verdict, case["points"]["runout"]["flow"]) == ("enquiry", pytest.approx(120))


def test_every_service_is_listed(starter):
    assert re.findall(r"\w+", starter.partition("service:")[2].partition("site:")[0]) == list(get_args(Service))
