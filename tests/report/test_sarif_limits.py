import json
from pathlib import Path

import pytest

from support import pump, run, write

REJECTED = pump({"tag": "P-{0}", "suction.minimum_level": "3 m"})


def test_braces_are_doubled_in_results_and_in_rules():
    rule = {
        "title": "Set {a}",
        "severity": "error",
        "at": "rated",
        "require": "npsha > 9 * npshr",
        "why": "Why {b}",
        "advice": "Do {c}",
    }
    write("own.yaml", {"name": "own", "rules": {"high": rule}})
    (sarif,) = run("check", write("p.yaml", REJECTED), "--ruleset", "own.yaml", "--format", "sarif").json["runs"]
    (described,) = (one for one in sarif["tool"]["driver"]["rules"] if one["id"] == "own/high")
    assert sarif["results"][0]["message"]["text"].startswith("P-{{0}}: ")
    assert (described["shortDescription"], described["fullDescription"]) == (
        {"text": "Set {{a}}"},
        {"text": "Why {{b}}"},
    )
    assert described["help"]["text"].startswith("Do {{c}} ")


@pytest.mark.parametrize("over", [0, 1])
def test_more_results_than_github_takes_are_all_written_with_a_warning(monkeypatch, over):
    count = len(run("check", write("p.yaml", REJECTED), "--format", "sarif").json["runs"][0]["results"])
    monkeypatch.setattr("reviewer.report.ci._MOST_FOR_GITHUB", count - over)
    ran = run("check", "p.yaml", "--report", "sarif=r.sarif")
    assert (f"has {count} results, and GitHub refuses more than {count - 1}." in ran.err) == bool(over)
    assert len(json.loads(Path("r.sarif").read_bytes())["runs"][0]["results"]) == count
