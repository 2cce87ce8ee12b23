"""What a vendor's file can and cannot do."""

import pytest

import reviewer

from support import finding, pump, run, write

WAIVER = {"rule": "design-margin/runout", "reason": "Valve stop.", "approved_by": "Lead process"}


def offer(system=None, changes=None, **more):
    write("p.yaml", pump({"pump": None, **(system or {})}))
    return write("bids/a.yaml", {"tag": "P-1", "datasheet": "../p.yaml", "pump": pump(changes)["pump"], **more})


def test_a_finding_points_into_the_file_that_is_to_blame():
    result = reviewer.review(offer({"suction.minimum_level": "4 m", "suction.straight_run": "2 D"}))
    assert finding(result, "design-margin/runout").file == "bids/a.yaml"
    assert finding(result, "straight-run/minimum").file == "p.yaml"
    assert finding(reviewer.review(offer({"suction.friction_loss": None})), "hi-margin/minimum").file == "p.yaml"


@pytest.mark.parametrize(
    ("more", "path", "cause"),
    [
        ({"suction": {"minimum_level": "20 m"}}, "suction", "belongs to the purchaser"),
        ({"duty": {"rated_flow": "1 m3/h"}}, "duty", "belongs to the purchaser"),
        ({"waivers": [WAIVER]}, "waivers", "belongs to the purchaser"),
        ({"tag": "P-2"}, "tag", "This offer is for 'P-2'"),
        ({"pump": {"curve": "../curve.csv"}}, "pump.curve", "in or below"),
        ({"datasheet": "a.yaml"}, "datasheet", "not a purchaser's datasheet"),
    ],
)
def test_a_proposal_cannot_reach_beyond_its_pump(more, path, cause):
    write("curve.csv", "Flow (m3/h),NPSHr (m)\n50,2\n150,4\n")
    (problem,) = reviewer.review(offer(**more)).problems
    assert (problem.file, problem.path) == ("bids/a.yaml", path) and cause in problem.message


def test_under_the_gate_a_vendor_chooses_neither_datasheet_nor_configuration():
    path = offer({"suction.minimum_level": "4 m"}, datasheet="own.yaml")
    write("bids/own.yaml", pump())
    write("bids/pump-review.yaml", "extends: [nss]\n")
    assert run("check", path).code == 0
    for gate in (["check", "--datasheet", "p.yaml"], ["compare", "p.yaml"]):
        reviews = run(*gate, "bids", "--format", "json").json["reviews"]
        assert [(one["file"], one["verdict"]) for one in reviews] == [
            ("bids/a.yaml", "reject"),
            ("bids/own.yaml", "invalid"),
        ]


def test_the_purchasers_sealless_holds():
    result = reviewer.review(offer({"pump": {"sealless": True}}, {"pump.sealless": False}))
    assert finding(result, "protection/dry-run").status == "missing"


@pytest.mark.parametrize("left_out", ["pump.speed", "pump.curve", "head", "npshr", "efficiency", "everything"])
def test_leaving_data_out_never_gets_a_plain_accept(left_out):
    columns = {f"pump.curve.{n}.{left_out}": None for n in range(5)}
    changes = {"pump": {}} if left_out == "everything" else {left_out: None} if "." in left_out else columns
    assert reviewer.review(offer()).verdict == "accept"
    assert reviewer.review(offer(changes=changes)).verdict == "incomplete"


def test_leaving_the_heads_out_does_not_escape_the_minimum_system():
    # The curve crosses 25 m + 6 m·(Q/100)² at 136 m³/h, where 1.2 × NPSHr is 6.1 m and NPSHa only 5.6 m.
    system = {
        "duty.minimum_system": {"static_head": "25 m", "friction_head": "6 m"},
        "duty.rated_head": None,
        "suction.minimum_level": "6.5 m",
    }
    assert reviewer.review(offer(system)).verdict == "reject"
    headless = reviewer.review(offer(system, {f"pump.curve.{n}.head": None for n in range(5)}))
    assert headless.verdict == "incomplete" and finding(headless, "design-margin/runout").needs == ["pump.curve"]
    assert reviewer.review("p.yaml").cases[0].points["runout"]["flow"] == pytest.approx(120)  # the enquiry's
