"""Several files, folders, outputs and processes; and the Python interface."""

import dataclasses
import json
import os
import pickle
import subprocess
import sys
from pathlib import Path

import jsonschema
import pytest

import reviewer

from support import EXAMPLES, copy_examples, pump, run, write


def verdicts(ran):
    return [(review["file"], review["verdict"]) for review in ran.json["reviews"]]


def test_one_bad_file_does_not_stop_the_others_and_the_order_is_the_arguments():
    write("z.yaml", pump())
    write("d/b.yaml", "tag: [")
    write("d/a.yaml", pump({"suction.minimum_level": "3 m"}))
    ran = run("check", "z.yaml", "d", "absent.yaml", "--format", "json")
    assert ran.code == 2
    assert verdicts(ran) == [
        ("z.yaml", "accept"),
        ("d/a.yaml", "reject"),
        ("d/b.yaml", "invalid"),
        ("absent.yaml", "invalid"),
    ]


def test_unrelated_files_are_passed_over_in_a_folder_but_not_when_named():
    write("p.yaml", pump())
    write("workflow.yml", "on: push\n")
    write("two.yaml", "kind: a\n---\nkind: b\n")
    assert run("check", ".").out.endswith("1 file: 1 accept; 2 unrelated files passed over.\n")
    assert run("check", "workflow.yml").code == 2
    assert run("check", "--skip-unrelated", "workflow.yml", "curve.csv").code == 0


def test_a_run_that_finds_nothing_exits_2():
    write("empty/workflow.yml", "on: push\n")
    ran = run("check", "empty")
    assert ran.code == 2 and "No datasheet or proposal was found" in ran.err


@pytest.mark.parametrize("command", [["check"], ["validate"], ["compare", EXAMPLES / "tender/p-401.yaml"]])
def test_the_json_report_meets_its_schema(command):
    report = run(
        *command,
        EXAMPLES / "tender/bids",
        EXAMPLES / "river-intake.yaml",
        write("bad.yaml", "tag: 1\n"),
        "--format",
        "json",
    ).json
    jsonschema.validate(report, run("schema", "report").json)
    assert len(report["reviews"]) == 5


def test_json_figures_are_in_fixed_units_whatever_the_display():
    (review,) = run("check", write("p.yaml", pump()), "--format", "json", "--units", "us").json["reviews"]
    facts, runout = review["cases"][0]["facts"], review["cases"][0]["points"]["runout"]
    assert (facts["vapor_pressure"], facts["viscosity"], facts["temperature"]) == pytest.approx(
        (2.339, 1.002, 20), rel=1e-3
    )
    assert (runout["flow"], runout["npsha"], runout["npshr"], runout["efficiency"]) == pytest.approx(
        (120, 8.28, 4, 0.74)
    )
    (finding,) = (one for one in review["findings"] if one["rule"] == "design-margin/runout")
    assert (finding["actual"], finding["limit"], finding["unit"], finding["point"]) == (
        pytest.approx(8.28),
        pytest.approx(4.8),
        "m",
        "runout",
    )


def test_several_reports_come_from_one_run_and_never_overwrite_an_input():
    source = write("p.yaml", pump({"pump.curve": "c.csv"})).read_bytes()
    curve = write("c.csv", "Flow (m3/h),NPSHr (m)\n50,2\n150,19\n").read_bytes()
    ran = run("check", "p.yaml", "-o", "out/r.json", "--report", "markdown=r.md")
    assert ran == (1, "", "1 file: 1 reject. See out/r.json.\n")
    assert '"verdict": "reject"' in Path("out/r.json").read_text(encoding="utf-8")
    assert "P-1: reject" in Path("r.md").read_text(encoding="utf-8")
    for arguments in (["p.yaml", "-o", "./p.yaml"], [".", "-o", "p.yaml"], ["p.yaml", "--report", "text=c.csv"]):
        assert "will not be overwritten" in run("check", *arguments).err
    assert (Path("p.yaml").read_bytes(), Path("c.csv").read_bytes()) == (source, curve)


def test_a_fault_of_ours_is_a_message_and_exit_2(monkeypatch):
    monkeypatch.delenv("PUMP_REVIEW_TRACEBACK")
    monkeypatch.setattr("reviewer.batch.one_file.review_cases", lambda *_: 1 / 0)
    code, out, err = run("check", write("p.yaml", pump()))
    assert (code, err) == (2, "") and "pump-review itself failed (ZeroDivisionError" in out


SPAWNING = """
import multiprocessing, os, sys
import reviewer.batch.one_file
from reviewer.cli import main
if __name__ == "__main__":
    multiprocessing.set_start_method("spawn")
    main()
elif os.environ.get("DIE"):
    reviewer.batch.one_file.review_cases = lambda *_: os._exit(1)
"""


def spawned(*arguments, **environment):
    command = [
        sys.executable,
        str(write("spawning.py", SPAWNING)),
        "check",
        "examples/tender",
        "examples/boiler-feed.yaml",
        *arguments,
    ]
    return subprocess.run(
        command, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1", **environment}
    )


@pytest.mark.parametrize("name", ["text", "json"])
def test_the_output_is_the_same_for_any_jobs_under_spawn(name):
    copy_examples()
    write("pump-review.yaml", "settings: {nss/general: {params: {cap: 7000}}}\n")
    alone = run("check", "examples/tender", "examples/boiler-feed.yaml", "--format", name, "--jobs", 1)
    together = spawned("--format", name, "--jobs", "3")
    assert (together.returncode, together.stdout) == (1, alone.out)
    assert "at most 7,000" in alone.out


def test_a_worker_that_dies_fails_the_run():
    copy_examples()
    ran = spawned("--jobs", "2", DIE="1")
    assert (ran.returncode, ran.stdout) == (2, "")
    assert "A worker process died" in ran.stderr and "Traceback" not in ran.stderr


def test_init_writes_a_valid_start_that_passes_nothing_and_finds_its_schema():
    assert run("init", "pumps/new.yaml").code == 0
    first_line = Path("pumps/new.yaml").read_text(encoding="utf-8").splitlines()[0]
    schema = Path("pumps", first_line.removeprefix("# yaml-language-server: $schema="))
    assert schema.read_text(encoding="utf-8") == run("schema", "datasheet").out
    assert run("validate", "pumps").code == 0
    assert verdicts(run("check", "pumps", "--format", "json")) == [("pumps/new.yaml", "incomplete")]
    assert run("init", "pumps/new.yaml").code == 2
    editor = [sys.executable, "-m", "check_jsonschema", "--schemafile", str(schema), "pumps/new.yaml"]
    assert subprocess.run(editor, capture_output=True).returncode == 0


def test_python_takes_a_path_or_a_mapping_and_names_or_files_of_rulesets():
    assert reviewer.review(EXAMPLES / "boiler-feed.yaml").verdict == "reject"
    assert reviewer.review(str(EXAMPLES / "boiler-feed.yaml"), ["hi-margin", "nss"]).verdict == "accept"
    house = write(
        "house.yaml", "name: house\nrules: {high: {require: minimum_level >= least, params: {least: 10 m}}}\n"
    )
    assert [(one.rule, one.status) for one in reviewer.review(pump(), house).findings] == [("house/high", "fail")]
    assert [problem.path for problem in reviewer.review(pump({"duty.rated_flow": 100})).problems] == ["duty.rated_flow"]
    with pytest.raises(reviewer.InputError, match="Did you mean 'hi-margin'"):
        reviewer.review(pump(), ["hi-margins"])


def test_a_result_is_plain_data():
    result = reviewer.review(EXAMPLES / "boiler-feed.yaml")
    assert pickle.loads(pickle.dumps(result)) == result == reviewer.review(EXAMPLES / "boiler-feed.yaml")
    assert json.loads(json.dumps(dataclasses.asdict(result)))["verdict"] == "reject"


@pytest.mark.parametrize("arguments", [["--help"], ["--version"], ["check", "--help"]])
def test_help_loads_no_models(arguments):
    ran = subprocess.run([sys.executable, "-Ximporttime", "-m", "reviewer", *arguments], capture_output=True, text=True)
    assert ran.returncode == 0 and "reviewer.cli" in ran.stderr
    assert [name for name in ("pydantic", "yaml", "jinja2", "reviewer.datasheet") if name in ran.stderr] == []
