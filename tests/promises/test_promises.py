"""What a release offered stays, and files that were written for it still open. Never edit a release's folder."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from offered import offered
from support import run, write

RELEASES = sorted(Path(__file__).parent.glob("release-*"))
VERDICTS = {
    "examples/boiler-feed.yaml": "reject",
    "examples/cooling-water.json": "accept",
    "examples/crude-booster.yaml": "accept_with_comments",
    "examples/river-intake.yaml": "accept_with_comments",
    "examples/tender/bids/vendor-a.yaml": "accept",
    "examples/tender/bids/vendor-b.yaml": "reject",
    "examples/tender/bids/vendor-c.yaml": "incomplete",
    "examples/tender/p-401.yaml": "enquiry",
    "form.xlsx": "accept",
}


@pytest.fixture(autouse=True, params=RELEASES, ids=lambda folder: folder.name)
def project(request):
    """Its pump-review.yaml is in force, with a house ruleset, a house schema and copies of every template."""
    shutil.copytree(request.param, ".", dirs_exist_ok=True)


def test_no_name_has_gone():
    now, then = offered(), yaml.safe_load(Path("offered.yaml").read_text(encoding="utf-8"))
    assert [(group, name) for group in then for name in then[group] if name not in now.get(group, ())] == []


def test_its_datasheets_proposals_and_form_keep_their_verdicts():
    reviews = run("check", *VERDICTS, "--ruleset", "default", "--format", "json").json["reviews"]
    assert {review["file"]: review["verdict"] for review in reviews} == VERDICTS
    rated = reviews[-1]["cases"][0]["points"]["rated"]
    assert (rated["npshr"], rated["efficiency"]) == pytest.approx((2.6, 0.715), 1e-3)  # 8.53 ft; 64 % + 9 % × 50/60


def test_its_rules_and_their_cases():
    assert all(rule in run("rules").out for rule in ("project/slow", "house/hot-margin", "cap 10000 US*"))
    assert run("rules", "--test", "examples/house/house.yaml").code == 0


def test_its_pump_list_imports():
    assert run("import", "examples/pump-list.csv", "-o", "pumps")[:2] == (0, "Wrote 4 datasheets to pumps.\n")


@pytest.mark.parametrize("verbose", [[], ["-v"]])
@pytest.mark.parametrize("copies", [1, 25])
@pytest.mark.parametrize("name", ["text", "markdown", "html"])
def test_its_templates_render_a_report(name, copies, verbose):
    more = [write(f"bad/{number}.yaml", "tag: P-9\n") for number in range(copies)]
    ran = run("check", *VERDICTS, *more, "--format", name, *verbose)
    assert ran.err == "" and "needs 29.0 ft" in ran.out and "This is required." in ran.out


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        (["validate", "examples/boiler-feed.yaml"], "VALID"),
        (["rules", "house/hot-margin"], "Two metres"),
        (["compare", "examples/tender/p-401.yaml", "examples/tender/bids"], "Queries to Vendor B"),
        (["enquiry", "examples/tender/p-401.yaml", "-o", "out"], "enquiry.md"),
        *((["memo", "examples/river-intake.yaml", "-o", f"m.{kind}"], "Wrote") for kind in ("html", "md", "pdf")),
    ],
)
def test_its_templates_render_the_rest(arguments, text):
    ran = run(*arguments)
    assert ran.err == "" and text in ran.out


def test_its_plugin_adds_a_fact_with_its_working():
    write("site/warm_up-1.dist-info/METADATA", "Name: warm-up\nVersion: 1\n")
    write("site/warm_up-1.dist-info/entry_points.txt", "[pump_reviewer.rulesets]\nw = pump_review_warm_up:plugin\n")
    command = [sys.executable, "-Xutf8", "-m", "reviewer", "check", "examples/cooling-water.json", "--ruleset=warm-up"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(["site", "examples/plugin"])}
    ran = subprocess.run([*command, "-v"], capture_output=True, encoding="utf-8", env=environment)
    assert "loss for 5 K of warming = vapour pressure × (exp(5000 × (1 / temperature" in ran.stdout, ran.stderr
