"""The ruleset `hi`, row by row, and the table format that it is written in."""

import pytest

import reviewer

from support import changed, finding, review, run, write

# Service, a figure of the pump, and the ratio and margin inside and outside the preferred region.
TABLE = [
    *((service, {}, (1.1, 1), (1.1, 1)) for service in ("hydrocarbon", "hot_oil", "cryogenic")),
    ("chemical", {"nss": "10999 US"}, (1.1, 0.6), (1.1, 0.6)),
    ("chemical", {"nss": "11000 US"}, (1.1, 0.6), (1.2, 1)),
    ("pulp", {"nss": "7499 US"}, (1.1, 0.6), (1.1, 0.6)),
    ("pulp", {"nss": "7500 US"}, (1.2, 1), (1.2, 1)),
    ("building", {"nss": "7499 US"}, (1, 0), (1, 0)),
    ("building", {"nss": "7500 US"}, (1.1, 0.6), (1.1, 0.6)),
    ("boiler_feedwater", {"power": "224 kW"}, (1.1, 0), (1.3, 0)),
    ("boiler_feedwater", {"power": "225 kW"}, (1.2, 0), (1.5, 0)),
    ("condensate", {}, (1, 0), (1, 0)),
    *((service, {"power": "74.9 kW"}, (1.05, 1), (1.1, 1.5)) for service in ("water", "fire")),
    *((service, {"power": "75 kW"}, (1.1, 1), (1.2, 1.5)) for service in ("water", "fire")),
    ("wastewater", {"power": "44.9 kW"}, (1.1, 1), (1.2, 1.5)),
    ("wastewater", {"power": "45 kW"}, (1.2, 1), (1.3, 1.5)),
    ("slurry", {}, (1.1, 0.6), (1.1, 0.6)),
    ("irrigation", {}, (1.1, 0.6), (1.2, 1)),
    (None, {}, (1.05, 0.6), (1.1, 1)),
]
BASE = {"tag": "P-1", "duty": {"rated_flow": "100 m3/h"}, "suction": {"npsha": "99 m"}}


def needed(service, pump, share_of_bep, head="40 m"):
    bep = {"flow": f"{100 / share_of_bep} m3/h", "head": head, "npshr": "99 m"}
    result = reviewer.review(
        changed(BASE, {"service": service, "pump": pump | {"speed": "1450 rpm", "bep": bep}}), ["hi"]
    )
    margins = [one for one in result.findings if "margin" in one.rule and one.status != "not_applicable"]
    (only,) = margins
    return only.limit


@pytest.mark.parametrize(("service", "pump", "inside", "outside"), TABLE)
def test_each_row(service, pump, inside, outside):
    for npshr in (2, 40):  # the margin governs at the first, and the ratio at the second
        for share, (ratio, margin) in ((1, inside), (1.3, outside)):
            assert needed(service, pump | {"npshr": f"{npshr} m"}, share) == pytest.approx(
                max(ratio * npshr, npshr + margin)
            )


@pytest.mark.parametrize(
    ("share", "head", "is_inside"),
    [
        *((0.7, "40 m", True), (0.699, "40 m", False), (1.2, "40 m", True), (1.201, "40 m", False)),
        *((0.8, "2 m", True), (0.799, "2 m", False)),
        *((0.75, "4.74 m", True), (0.75, "4.7 m", False)),  # Ns is 4,486 and 4,515
    ],
)
def test_the_preferred_region(share, head, is_inside):
    assert needed("irrigation", {"npshr": "2 m"}, share, head) == pytest.approx(2.6 if is_inside else 3)


TABULATED = """
name: h
rules:
  speed:
    when: not transient
    require: speed <= most
    params: {most: 3000 rpm}
    rows:
      water: {when: service == "water", params: {most: 1400 rpm}}
      other: {when: service != "water"}
"""


def test_a_row_is_a_rule_that_can_be_set_alone_or_with_its_table():
    house = write("h.yaml", TABULATED)
    assert finding(review({}, [house]), "h/speed-water").status == "fail"
    assert finding(review({"service": "chemical"}, [house]), "h/speed-other").limit == 3000
    for target in ("h/speed", "h/speed-water"):
        mine = write("mine.yaml", {"name": "mine", "extends": ["h.yaml"], "settings": {target: {"severity": "info"}}})
        assert finding(review({}, [mine]), "h/speed-water").severity == "info"


def test_a_fault_in_a_row_names_its_line():
    ran = run("rules", "--ruleset", write("h.yaml", TABULATED.replace('service != "water"', "servce")))
    assert ran.code == 2 and "h.yaml:10" in ran.err and "servce" in ran.err


def test_the_rulesets_on_offer_are_listed_with_when_to_choose_each():
    whole = run("rules", "--list").out.partition("Parts")[0].splitlines()[1:]
    assert [line.split()[0] for line in whole] == ["default", "api610", "hi", "nfpa20", "screening"]
    assert all(len(line.split()) > 8 for line in whole)


def test_a_house_ruleset_keeps_a_name_that_is_now_built_in():
    house = write(
        "h.yaml", {"name": "plausibility", "extends": ["default"], "rules": {"slow": {"require": "stages > 1"}}}
    )
    assert finding(review({}, [house]), "plausibility/slow").status == "fail"
