"""Plugins, each in a process of its own: they are loaded once."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import EXAMPLES, pump, write

# 50 kPa × (exp(5000 × (1/350 − 1/355)) − 1) / (1000 × 9.80665) = 50 × 0.22288 / 9.80665 = 1.136 m
WARM = {
    "fluid": {"temperature": "350 K", "vapor_pressure": "50 kPa", "specific_gravity": 1},
    "suction": {"source_pressure": "atmospheric", "npsha": "4.1 m"},
}


def python(*arguments, site=""):
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(site), os.environ.get("PYTHONPATH", "")])}
    return subprocess.run(
        [sys.executable, "-X", "utf8", "-m", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        env=environment,
    )


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    pytest.importorskip("pip", reason="installing the example plugin needs pip")
    folder = tmp_path_factory.mktemp("site")
    flags = ["--no-deps", "--no-build-isolation", "--no-index", "--disable-pip-version-check"]
    done = python("pip", "install", *flags, "--target", folder, EXAMPLES / "plugin")
    assert done.returncode == 0, done.stderr
    return folder


def test_the_example_adds_a_fact_and_a_rule(site):
    write("pump-review.yaml", "extends: [hi-margin, warm-up]")
    write("a.yaml", pump(WARM))
    write("b.yaml", pump(WARM | {"fluid.temperature": None}))
    done = python("reviewer", "check", "a.yaml", "b.yaml", "--format=json", site=site)
    short, unknown = (review["findings"][1] for review in json.loads(done.stdout)["reviews"])
    assert (short["rule"], short["status"], short["limit"]) == (
        "warm-up/margin",
        "fail",
        pytest.approx(4.136, abs=1e-3),
    )
    assert (unknown["status"], unknown["needs"]) == ("missing", ["fluid.temperature"])


def test_installing_it_puts_no_rule_in_force(site):
    waiver = {"rule": "warm-up/margin", "reason": "Cold", "approved_by": "Lead"}
    done = python("reviewer", "check", write("a.yaml", pump({"waivers": [waiver]})), "--format=json", site=site)
    (review,) = json.loads(done.stdout)["reviews"]
    assert [one["state"] for one in review["waivers"]] == ["unused"]
    assert "warm-up/margin" not in [one["rule"] for one in review["findings"]]


FACT = "plugin = Plugin(facts=[PluginFact(name='risky', label='risky', kind='yes or no', uses=[%r], calculate=%s)])"


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("import absent_module", "failed to load: ModuleNotFoundError"),
        ("raise SystemExit(0)", "failed to load: SystemExit"),
        ("plugin = {}", "must be a reviewer.Plugin"),
        ("plugin = Plugin(rulesets=['absent.yaml'])", "absent.yaml"),
        ("plugin = Plugin(rulesets=['site/nss.yaml'])", "a built-in ruleset is named 'nss'"),
        (FACT % ("densty", "bool"), "Did you mean 'density'?"),
        (FACT % ("density", "lambda density: {}[density]"), "fact risky failed: KeyError"),
        (FACT % ("density", "lambda density: None"), "returned None"),
    ],
)
def test_a_plugin_that_fails_exits_2(code, words):
    write("site/broken.py", f"from reviewer import Plugin, PluginFact\n{code}\n")
    write("site/nss.yaml", "name: ours")
    write("site/broken-1.dist-info/METADATA", "Metadata-Version: 2.1\nName: broken\nVersion: 1\n")
    write("site/broken-1.dist-info/entry_points.txt", "[pump_reviewer.rulesets]\nbroken = broken:plugin\n")
    if "risky" in code:
        write("pump-review.yaml", "rules: {safe: {require: not risky}}")
    done = python("reviewer", "check", write("p.yaml", pump()), site=Path("site").resolve())
    said = " ".join((done.stdout + done.stderr).split())
    assert (done.returncode, "plugin broken" in said, words in said, "Traceback" in said) == (2, True, True, False), (
        said
    )
