"""The whole offer: who ranks first, and that nobody gains by saying less."""

import random
import shutil
from pathlib import Path

import openpyxl
import pytest
from pytest import approx

import reviewer

from support import ROOT, changed, finding, pump, review, run, write

OFFERS = ROOT / "tests" / "faults" / "offers"
ECONOMICS = {"currency": "EUR", "energy_price": 0.12, "hours": 8000, "years": 20, "discount_rate": "6 %"}


def ranked(datasheet, *offers):
    return run("compare", datasheet, *offers, "--format", "json").json["reviews"]


def tender(name):
    return {Path(one["file"]).stem: one for one in ranked(OFFERS / name / "datasheet.yaml", OFFERS / name / "bids")}


def bids(datasheet, **offers):
    write("p.yaml", pump({"pump": None} | datasheet))
    for name, changes in offers.items():
        write(f"bids/{name}.yaml", {"tag": "P-1", "pump": pump(changes | {"pump.vendor": name})["pump"]})
    return {one["vendor"]: one for one in ranked("p.yaml", "bids")}


@pytest.mark.parametrize(
    ("name", "verdict", "rules"),
    [
        ("cannot-do-the-duty", "reject", "pump-ratings/driver pump-ratings/minimum-flow pump-ratings/oversize"),
        ("flat-curve", "incomplete", "plausibility/head-curve plausibility/npshr-curve plausibility/npshr-gap"),
        ("only-nss-given", "incomplete", None),
    ],
)
def test_offers_that_once_passed(name, verdict, rules):
    result = reviewer.review(OFFERS / f"{name}.yaml")
    assert result.verdict == verdict
    assert rules is None or [one.rule for one in result.findings if one.status in ("fail", "missing")] == rules.split()


def test_only_the_offer_that_can_be_believed_is_accepted():
    offers = tender("implausible")
    assert [(name, one["verdict"]) for name, one in offers.items()][:2] == [
        ("honest", "accept"),
        ("low-efficiency", "accept_with_comments"),
    ]
    assert offers["too-slow"]["verdict"] == offers["head-rising"]["verdict"] == "incomplete"
    assert "number of stages" in offers["too-slow"]["queries"][-1]


def test_nothing_stated_beside_the_curve_lowers_its_nss():
    offers = {name: (one["verdict"], round(one["cases"][0]["facts"]["nss"])) for name, one in tender("nss").items()}
    assert offers == {
        "honest": ("reject", 15544),
        "other-npshr-at-bep": ("reject", 15544),
        "largest-impeller": ("reject", 11930),
    }


def test_silence_ranks_behind_the_truth_and_keeps_its_verdict():
    offers = tender("silence")
    assert list(offers) == ["says", "silent", "lowflow", "lowcut"]
    assert (offers["lowflow"]["verdict"], offers["lowcut"]["verdict"]) == ("reject", "accept_with_comments")
    assert offers["silent"]["queries"] == ["State the minimum continuous stable flow."]


def test_an_offer_that_omits_what_another_fails_on_is_asked_and_ranked_as_failing():
    offers = bids(
        {},
        small={"pump.driver_power": "2 kW"},
        silent={"pump.curve.4.npshr": "5 m"},
        enough={"pump.driver_power": "30 kW", "pump.nss": "9000 US"},
    )
    assert list(offers) == ["enough", "silent", "small"]
    assert (offers["silent"]["verdict"], offers["silent"]["queries"]) == ("accept", ["State the driver rating."])
    assert offers["small"]["queries"][0].endswith("Offer a larger driver.")
    assert "ranked as failing “The driver carries" in " ".join(run("compare", "p.yaml", "bids").out.split())


def test_a_pump_of_another_build_has_not_omitted_a_can():
    deep = {"pump.can": {"depth": "9 m", "npshr_at": "eye"}}
    assert bids({"suction.maximum_can_depth": "2 m"}, deep=deep, plain={})["plain"]["queries"] == []


def test_an_offer_that_contradicts_itself_ranks_below_one_that_does_not():
    assert list(bids({}, both={"pump.head": "50 m"}, one={})) == ["one", "both"]
    assert list(bids({}, both={"pump.impeller.diameter": "100 mm"}, one={})) == ["one", "both"]


def test_lifetime_cost_then_efficiency_then_the_ratio():
    better = {"pump.curve.2.efficiency": "75.5 %"}
    offers = {
        "dear": better | {"pump.price": 40000},
        "cheap": {"pump.price": 20000},
        "efficient": better | {"pump.curve.0.head": "56 m"},
        "roomy": {"pump.curve.4.npshr": "5 m"},
        "tight": {"pump.curve.4.npshr": "6 m"},
        "flawed": {"pump.price": 1, "pump.nss": "9000 US"},
    }
    found = bids({"economics": ECONOMICS}, **offers)
    assert list(found) == ["cheap", "dear", "efficient", "roomy", "tight", "flawed"]
    # 16.3146 kW for 8,000 h at 0.12, and 11.46992 is the present value of 1 a year for 20 years at 6 %.
    assert found["cheap"]["lifetime_cost"] == approx(20000 + 16.3146 * 8000 * 0.12 * 11.46992, abs=5)
    assert (found["roomy"]["lifetime_cost"], found["roomy"]["queries"]) == (None, ["State the price."])
    out = " ".join(run("compare", "p.yaml", "bids").out.split())
    assert all(text in out for text in ("Lifetime cost (EUR) 199,6", "Yearly energy (kWh) 130,5", "motor losses"))
    assert list(bids({}, **offers))[:2] in (["dear", "efficient"], ["efficient", "dear"])


def test_energy_is_that_at_normal_flow():
    changes = {"economics": ECONOMICS | {"discount_rate": "0 %"}, "pump.price": 0, "duty.normal_flow": "50 m3/h"}
    assert review(changes).lifetime_cost == approx(998.16 * 9.80665 * 50 / 3600 * 52 / 0.6 * 8 * 0.12 * 20, rel=1e-4)


def test_a_least_ratio_over_a_range_that_is_partly_unknown_is_a_bound():
    shutil.copytree(ROOT / "examples" / "tender", ".", dirs_exist_ok=True)
    (line,) = (line for line in run("compare", "p-401.yaml", "bids").out.splitlines() if "Least ratio" in line)
    assert line.count("at most") == 1
    run("compare", "p-401.yaml", "bids", "-o", "b.xlsx")
    assert any("at most" in str(row[2]) for row in openpyxl.load_workbook("b.xlsx").active.values)


def test_only_the_purchaser_can_allow_an_inducer():
    def general(datasheet, says):
        offer = {"pump.speed": "3600 rpm", "pump.stages": 2} | ({} if says is None else {"pump.inducer": says})
        return bids(datasheet, a=offer)["a"]["verdict"]

    allowed = {"pump": {"inducer": True}}
    assert [general({}, True), general(allowed, False)] == ["reject", "reject"]
    assert general(allowed, True) == general(allowed, None) == "accept_with_comments"


def test_a_can_pump_that_is_short_is_asked_where_npsha_is():
    short = {"suction.minimum_level": "3 m"}
    assert "at its flange?" in finding(review(short | {"pump.type": "vs6"}), "hi-margin/minimum").message
    assert "flange" not in finding(review(short | {"pump.type": "VS1"}), "hi-margin/minimum").message


@pytest.mark.parametrize(
    ("stated", "verdict"),
    [
        ({"speed": "1450 rpm", "type": "OH2", "sealless": False, "inducer": True}, "enquiry"),
        *(
            ({name: value}, "incomplete")
            for name, value in (("efficiency", "70 %"), ("impeller", {"diameter": "9 in"}))
        ),
    ],
)
def test_any_of_the_vendors_own_figures_means_that_a_pump_is_chosen(stated, verdict):
    assert review({"pump": stated}).verdict == verdict


def test_the_enquiry_says_what_the_rules_in_force_will_ask():
    write("p.yaml", pump({"pump": None, "suction.maximum_pressure": "3 barg", "economics": ECONOMICS}))

    def enquiry(*rules):
        assert run("enquiry", "p.yaml", "-o", "out", *rules).code == 0
        return Path("out/P-1-enquiry.md").read_text(encoding="utf-8")

    usual, api, fire = enquiry(), enquiry("--ruleset", "api610"), enquiry("--ruleset", "nfpa20")
    assert all(text in usual for text in ("MAWP; head at shut-off", "price of one pump, in EUR", "The driver carries"))
    assert "largest impeller diameter" in api and "40 bar" in api and "40 bar" not in usual
    assert "The curve must reach 150 m³/h" in fire and "65 %" in fire


def test_the_form_takes_the_whole_offer():
    write("p.yaml", pump({"pump": None, "suction.maximum_pressure": "12 barg", "economics": ECONOMICS}))
    run("enquiry", "p.yaml", "-o", ".")
    filled = {"vendor": "A", "npshr": 3, "head": 45, "efficiency": 75, "shutoff_head": 55, "mawp": 40, "price": 30000}
    filled |= {"type": "OH2", "flange.class": 150, "flange.material": "stainless_steel", "impeller.diameter": 380}
    book = openpyxl.load_workbook("P-1-proposal.xlsx")
    for row in book.worksheets[0].iter_rows(min_row=7):
        row[1].value = filled.get(row[4].value.removeprefix("pump."))
    book.save("P-1-proposal.xlsx")
    result = reviewer.review("P-1-proposal.xlsx")
    flange = finding(result, "pump-ratings/flange")
    assert (flange.actual, flange.limit) == approx((1900, 1200 + 55 * 9.80665 * 0.99816), abs=0.1)
    assert result.lifetime_cost == approx(209641, abs=5)


def varied_offer(pick):
    def one(low, high, unit=""):
        return f"{pick.uniform(low, high):.1f} {unit}".strip()

    stated = {
        "npshr": one(2.8, 3.4, "m"),
        "head": one(43, 46.5, "m"),
        "efficiency": one(72, 77, "%"),
        "power": one(15.5, 17.5, "kW"),
        "shutoff_head": one(53, 57, "m"),
        "maximum_power": one(18, 22, "kW"),
        "driver_power": one(17, 24, "kW"),
        "minimum_flow": one(30, 70, "m3/h"),
        "maximum_flow": one(110, 140, "m3/h"),
        "mawp": one(9, 16, "barg"),
        "price": one(2e4, 4e4),
        "suction_nozzle": pick.choice(["DN125", "DN200"]),
        "stages": pick.choice([1, 2]),
        "impeller": {"diameter": one(250, 420, "mm"), "maximum": "430 mm"},
        "flange": {"class": 150, "material": "carbon_steel"},
    }
    curve = {"pump.curve.1.npshr": one(2, 9, "m"), "pump.curve.4.npshr": one(4, 14, "m")}
    return pump(curve)["pump"] | {name: value for name, value in stated.items() if pick.random() < 0.7}


def values_in(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, dict | list):
            yield from values_in(value, (*path, key))
        elif key != "flow":
            yield ".".join(map(str, (*path, key)))


@pytest.mark.parametrize("seed", range(8))
def test_deleting_a_value_never_takes_an_offer_past_its_fuller_self(seed):
    pick = random.Random(seed)
    more = {"duty.minimum_flow": "55 m3/h", "suction.maximum_pressure": "5 barg", "economics": ECONOMICS}
    write("p.yaml", pump({"pump": None} | {key: value for key, value in more.items() if pick.random() < 0.7}))
    full = varied_offer(pick)
    for path in values_in(full):  # their files come first, so a tie would put them in front
        write(f"bids/{path}.yaml", {"tag": "P-1", "pump": changed(full, {path: None})})
    write("bids/~full.yaml", {"tag": "P-1", "pump": full})
    write("bids/~rival.yaml", {"tag": "P-1", "pump": varied_offer(pick)})
    reviews = run("compare", "p.yaml", "bids", "--format", "json").json["reviews"]
    offers = {Path(one["file"]).stem: one for one in reviews}

    def contradictions(offer):
        kinds = {("consistency", "fail", "warning"), ("plausibility", "missing", "error")}
        return {
            f["rule"] for f in offer["findings"] if (f["rule"].partition("/")[0], f["status"], f["severity"]) in kinds
        }

    ahead = [name for name, one in offers.items() if one["rank"] < offers["~full"]["rank"] and name != "~rival"]
    assert [name for name in ahead if contradictions(offers[name]) >= contradictions(offers["~full"])] == []
    assert len(offers) > 15
