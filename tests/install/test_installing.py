"""The product as users get it: a wheel, a pre-commit hook, and a GitHub action."""

import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import openpyxl
import pytest
import yaml

from reviewer.batch.discover import HOOK_FILES

from support import EXAMPLES, ROOT, pump, run, write

needs_git = pytest.mark.skipif(
    not (shutil.which("git") and (ROOT / ".git").exists()), reason="this needs a git checkout"
)
HOOK = ["--skip-unrelated", "--with-dependents"]
CURVE = "Flow (m3/h),Head (m),NPSHr (m),Efficiency (%)\n50,52,2,60\n110,44,3.3,76\n140,35,5.4,70\n"


def call(*command, **options):
    return subprocess.run(
        [str(part) for part in command], capture_output=True, encoding="utf-8", errors="replace", **options
    )


def test_a_wheel_holds_everything_and_runs_outside_the_checkout():
    built = call(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", Path.cwd(), cwd=ROOT)
    assert built.returncode == 0, built.stderr
    with zipfile.ZipFile(next(Path().glob("*.whl"))) as wheel:
        wheel.extractall("site")
    shutil.copy(EXAMPLES / "boiler-feed.yaml", ".")
    environment = os.environ | {"PYTHONPATH": str(Path("site").resolve())}

    def python(*arguments):
        return call(sys.executable, *arguments, env=environment)

    assert Path(
        python("-c", "from reviewer.base.resources import RULESETS; print(RULESETS)").stdout.strip()
    ).is_relative_to(Path.cwd())
    ran = python("-m", "reviewer", "check", "boiler-feed.yaml")
    assert ran.returncode == 1 and "Short by 0.36 m." in ran.stdout
    assert python("-m", "reviewer", "validate", "boiler-feed.yaml").returncode == 0
    data = {path.relative_to(ROOT) for path in (ROOT / "reviewer").rglob("*.*") if path.suffix != ".pyc"}
    assert [path for path in data if not ("site" / path).exists()] == []


def test_a_missing_extra_names_its_install_command(monkeypatch):
    for module in ("typst", "docx", "openpyxl", "flask", "pypdfium2"):
        monkeypatch.setitem(sys.modules, module, None)
    datasheet = EXAMPLES / "tender/p-401.yaml"
    for extra, arguments in {
        "pdf": ["memo", datasheet, "-o", "m.pdf"],
        "docx": ["memo", datasheet, "-o", "m.docx"],
        "xlsx": ["compare", datasheet, EXAMPLES / "tender/bids", "-o", "b.xlsx"],
        "web": ["serve"],
        "read": ["import", EXAMPLES / "tender/quote-d.pdf", "-o", "bids"],
    }.items():
        ran = run(*arguments)
        assert ran.code == 2 and f'pip install "pump-reviewer[{extra}]"' in ran.err
    ran = run("enquiry", datasheet, "-o", "out")
    assert ran.code == 0 and "pump-reviewer[xlsx]" in ran.err and Path("out/P-401A-B-proposal.yaml").exists()


@pytest.fixture
def project():
    write("pumps/p-1.yaml", pump({"pump.curve": "curves/p-1.csv"}))
    write("pumps/curves/p-1.csv", CURVE)
    write("pumps/p-2.yaml", pump({"tag": "P-2", "suction.straight_run": "2 D"}))
    write("offers/a.yaml", {"tag": "P-2", "datasheet": "../pumps/p-2.yaml", "pump": pump()["pump"]})
    write("pumps/mkdocs.yml", "site_name: Pumps\n")
    write("deploy/values.yaml", "tag: latest\n")
    write("house.yaml", "name: house\nextends: [default]\n")
    write("pump-review.yaml", "extends: [house.yaml]\n")


@pytest.mark.parametrize(
    ("changed", "checked"),
    [
        ("pumps/curves/p-1.csv", ["pumps/p-1.yaml"]),
        ("pumps/p-2.yaml", ["pumps/p-2.yaml", "offers/a.yaml"]),
        ("pump-review.yaml", ["pumps/p-1.yaml", "pumps/p-2.yaml", "offers/a.yaml"]),
        ("house.yaml", ["pumps/p-1.yaml", "pumps/p-2.yaml", "offers/a.yaml"]),
        ("pumps/mkdocs.yml", []),
    ],
)
def test_a_change_rechecks_what_depends_on_it(project, changed, checked):
    ran = run("check", *HOOK, changed, "--format", "json")
    assert (ran.code, sorted(review["file"] for review in ran.json["reviews"])) == (0, sorted(checked))


def test_the_hooks_take_the_files_that_the_code_expects():
    hooks = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text(encoding="utf-8"))
    assert [(hook["id"], hook["files"], hook["require_serial"]) for hook in hooks] == [
        ("pump-review", HOOK_FILES, True),
        ("pump-validate", HOOK_FILES, True),
    ]


@needs_git
def test_the_hooks_under_real_pre_commit(project, tmp_path_factory):
    environment = os.environ | {"PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit"))}
    write("pumps/p-1.yaml", pump({"pump.curve": "curves/p-1.xlsx"}))
    book = openpyxl.Workbook()
    for line in CURVE.replace("3.3", "9.9").splitlines():
        book.active.append(line.split(","))
    book.save("pumps/curves/p-1.xlsx")
    call("git", "init", "-q", check=True)
    call("git", "add", ".", check=True)
    files = ["pumps/curves/p-1.xlsx", "pumps/p-2.yaml", "pumps/mkdocs.yml", "deploy/values.yaml"]
    ran = call(sys.executable, "-m", "pre_commit", "try-repo", ROOT, "--files", *files, env=environment)
    results = [
        (line.partition(".")[0], line.rpartition(".")[2]) for line in ran.stdout.splitlines() if "......" in line
    ]
    assert results == [("pump-review", "Failed"), ("pump-validate", "Passed")], ran.stdout + ran.stderr
    assert "REJECT  P-1" in ran.stdout and "straight-run/minimum" in ran.stdout and "offers/a.yaml" in ran.stdout


def action(arguments="", tool=f'exec "{sys.executable}" -m reviewer "$@"'):
    """Its installation is stood in for, by the tool that is installed here."""
    if os.name == "nt":
        pytest.skip("the stand-in for the action's environment is made of shell scripts")
    write("temp/pump-review/bin/python", "#!/bin/sh\n").chmod(0o755)
    write("temp/pump-review/bin/pump-review", f"#!/bin/sh\n{tool}\n").chmod(0o755)
    script = yaml.safe_load((ROOT / "action.yml").read_text(encoding="utf-8"))["runs"]["steps"][1]["run"]
    variables = {
        "PYTHON": "true",
        "RUNNER_TEMP": "temp",
        "GITHUB_ACTION_PATH": ".",
        "GITHUB_STEP_SUMMARY": "summary.md",
        "PATHS": "my pumps\r\n",
        "ARGUMENTS": arguments,
    }
    return call("bash", "-eo", "pipefail", "-c", script, env=os.environ | variables)


@pytest.mark.parametrize(
    ("arguments", "code"), [("", 0), ("--fail-on warning", 1), ("--units us\r\n\n--fail-on warning\n", 1)]
)
def test_the_actions_script_annotates_summarises_and_fails(arguments, code):
    write("my pumps/p.yaml", pump({"suction.straight_run": "2 D"}))
    ran = action(arguments)
    assert ran.returncode == code and ran.stdout.startswith("::warning file=my pumps/p.yaml"), ran.stderr
    summary = Path("summary.md").read_text(encoding="utf-8")
    assert "P-1: accept with comments" in summary and "is cut" not in summary


def test_the_action_cuts_a_long_summary_at_a_line_and_keeps_the_exit_code():
    write("long.md", "| 100 m³/h |\n" * 100_000)
    assert action(tool="cp long.md temp/pump-review.md; exit 1").returncode == 1
    *rows, _, _, last = Path("summary.md").read_text(encoding="utf-8").splitlines()
    assert 900_000 < Path("summary.md").stat().st_size < 2**20 and set(rows) == {"| 100 m³/h |"} and "is cut" in last


@pytest.mark.parametrize(("schema", "file"), [("actions", "action.yml"), ("workflows", ".github/workflows/tests.yml")])
def test_githubs_files_meet_their_schemas(schema, file):
    ran = call(sys.executable, "-m", "check_jsonschema", "--builtin-schema", f"vendor.github-{schema}", ROOT / file)
    assert ran.returncode == 0, ran.stdout


def test_a_changed_configuration_rechecks_even_when_its_rules_are_replaced(project):
    """Its options still apply."""
    write("pump-review.yaml", "options: {fail_on: warning}\n")
    assert run("check", *HOOK, "--ruleset", "default", "pump-review.yaml").code == 1
