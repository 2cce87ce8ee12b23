"""A waived failure ranks behind a clean offer, and ahead of any open error or warning."""

import pytest

from support import pump, run, write

# Every offer states these, since one that only says less than another is held behind it.
STATED = {"pump.driver_power": "22 kW", "pump.efficiency": "75 %", "pump.maximum_flow": "130 m3/h"}
# At runout the sound pump takes 998.2 × 9.80665 × 120/3600 × 40.33 / 0.74 = 17.8 kW.
SMALL_DRIVER = {"pump.driver_power": "17 kW"}
LESS_EFFICIENT = {"pump.efficiency": "74 %"}  # with nothing else to tell two offers apart, this one comes second
WARNED = {"pump.maximum_flow": "115 m3/h"}  # runout is 120 m³/h
WAIVER = {
    "rule": "pump-ratings/driver",
    "reason": "The motor has a service factor.",
    "approved_by": "Lead process",
    "proposal": "bids/waived.yaml",
}


def ranking(waiver=WAIVER, **offers):
    write("p.yaml", pump({"pump": None, "waivers": [waiver]}))
    for name, changes in offers.items():
        own = {"pump.vendor": name} | STATED | changes
        write(f"bids/{name}.yaml", {"tag": "P-1", "pump": pump(own)["pump"]})
    return [
        (one["vendor"], one["verdict"]) for one in run("compare", "p.yaml", "bids", "--format=json").json["reviews"]
    ]


def test_an_offer_that_needs_no_waiver_is_ahead_of_a_more_efficient_one_that_does():
    found = ranking(waived=SMALL_DRIVER, clean=LESS_EFFICIENT)
    assert found == [("clean", "accept"), ("waived", "accept_with_comments")]
    assert "it needs no waiver, and waived does" in " ".join(run("compare", "p.yaml", "bids").out.split())


def test_a_waived_error_counts_as_neither_an_error_nor_a_warning():
    found = ranking(waived=SMALL_DRIVER | LESS_EFFICIENT, warned=WARNED, failed=SMALL_DRIVER)
    assert found == [("waived", "accept_with_comments"), ("warned", "accept_with_comments"), ("failed", "reject")]


@pytest.mark.parametrize("terms", [{"expires": "2020-01-01"}, {"max_deviation": "0.5 kW"}])  # it is 0.8 kW short
def test_a_lapsed_waiver_gains_nothing(terms):
    found = ranking(WAIVER | terms, waived=SMALL_DRIVER, warned=WARNED | LESS_EFFICIENT)
    assert found == [("warned", "accept_with_comments"), ("waived", "reject")]


def test_an_unused_waiver_costs_nothing():
    assert ranking(waived={}, clean=LESS_EFFICIENT) == [("waived", "accept"), ("clean", "accept")]


def test_a_waived_failure_is_not_held_against_an_offer_that_leaves_the_figure_out():
    found = ranking(waived=SMALL_DRIVER, silent=LESS_EFFICIENT | {"pump.driver_power": None})
    assert found == [("silent", "accept"), ("waived", "accept_with_comments")]


def test_a_waived_lack_of_data_is_not_counted_again_when_another_offer_fails():
    # Without efficiencies the power is unknown, and may be anything above ρgQH = 13.2 kW.
    no_power = {f"pump.curve.{index}.efficiency": None for index in range(1, 5)} | {"pump.efficiency": None}
    no_power["pump.bep.flow"] = "110 m3/h"
    found = ranking(WAIVER | {"covers": "missing"}, waived=no_power, warned=WARNED, failed=SMALL_DRIVER)
    assert [name for name, _ in found] == ["waived", "warned", "failed"]
