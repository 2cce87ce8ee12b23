"""A field is declared once, on its model. This follows the steps in docs/development.md, on a copy of the code."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from reviewer.base.choices import Choices
from reviewer.datasheet.fields import FIELDS
from reviewer.reading.tree import tree_of
from reviewer.reviewing.project import load_project
from reviewer.reviewing.review import open_cases
from reviewer.units.kinds import Kind

from support import ROOT, pump, write

PAGE = """
from reviewer.base.choices import Choices
from reviewer.reviewing.project import load_project
from reviewer.web.app import create_app
page = create_app(load_project(Choices()), {}, "si").test_client()
pump = next(one for one in page.get("/start").json["form"]["fields"] if one["name"] == "pump")
print([(one["si"], one["us"]) for one in pump["fields"] if one["name"] == "eye_diameter"])
print(page.post("/convert", json={"units": "us", "datasheet": {"pump": {"eye_diameter": "381 mm"}}}).text)
"""


def copy_with(additions):
    for name in ("reviewer", "rulesets", "schemas", "docs", "examples", "scripts", "tests"):
        shutil.copytree(ROOT / name, Path("copy", name), ignore=shutil.ignore_patterns("release-*", "__pycache__"))
    for name in ("README.md", "pyproject.toml"):
        shutil.copy(ROOT / name, "copy")
    for name, text in additions.items():
        write(f"copy/{name}", Path("copy", name).read_text(encoding="utf-8") + text)


def python(*arguments):
    environment = os.environ | {"PYTHONPATH": str(Path("copy").resolve()), "PYTHONUTF8": "1"}
    ran = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8", env=environment)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    return ran.stdout


def test_a_new_field_reaches_everything_from_three_files():
    steps = (ROOT / "docs/development.md").read_text(encoding="utf-8")
    field, rule, cases = (text for text in re.findall(r"```\w+\n(.*?)```", steps, re.DOTALL) if "eye" in text)
    copy_with({"reviewer/datasheet/pump.py": field, "rulesets/nss.yaml": rule, "rulesets/nss.cases.yaml": cases})
    python("copy/scripts/generate.py")
    tests = ("copy/tests/install/test_generated.py", "copy/tests/rules/test_rule_catalogue.py")
    python("-m", "pytest", "-n0", *tests, "-k", "eye or drifted or transient or default_is")
    python("-m", "reviewer", "rules", "--test", "nss")
    write("list.csv", "Tag,Flow (m3/h),Vendor,Eye dia. (mm)\nP-1,100,V,381\n")
    python("-m", "reviewer", "import", "list.csv", "-o", ".")
    python("-m", "reviewer", "memo", "P-1.yaml", "-o", "memo.md")
    memo = Path("memo.md").read_text(encoding="utf-8")
    assert (
        "| Impeller eye diameter | 381 mm |" in memo and "Impeller eye diameter is 381 mm; it must be at most" in memo
    )
    python("-m", "reviewer", "enquiry", "P-1.yaml", "-o", ".")
    rows = openpyxl.load_workbook("P-1-proposal.xlsx").worksheets[0].iter_rows(values_only=True)
    assert ("Impeller eye diameter", "mm", "pump.eye_diameter") in [row[::2] for row in rows]
    page = python("-c", PAGE)
    assert "[('mm', 'in')]" in page and '"15 in"' in page


@pytest.mark.parametrize("ask", [lambda case, path: case.has(path), lambda case, path: case.given(path).known])
def test_a_misspelt_path_in_the_code_fails(ask):
    (case,) = open_cases(tree_of(pump(), "p"), load_project(Choices()))
    assert (ask(case, "pump.speed"), ask(case, "pump.npshr")) == (True, False)
    with pytest.raises(LookupError, match=r"pump\.sped"):
        ask(case, "pump.sped")


def test_a_new_figure_of_the_pump_moves_with_the_speed_by_its_declaration_alone():
    fields = {"flow": ("PumpFlow", "40 m3/h"), "head": ("PumpHead", "50 m"), "power": ("Power", "20 kW")}
    declared = "".join(
        f'    new_{law}: q.{kind} | None = about("New.", "{text}", fact="new_{law}", moves="{law}")\n'
        for law, (kind, text) in fields.items()
    )
    copy_with({"reviewer/datasheet/pump.py": declared})
    stated = {f"pump.new_{law}": text for law, (_, text) in fields.items()}
    write("p.yaml", pump(stated | {"cases": [{"name": "slow", "speed": "50 %"}]}))
    limits = {law: {"require": f"new_{law} <= most", "params": {"most": text}} for law, (_, text) in fields.items()}
    write("house.yaml", {"name": "house", "rules": limits})
    report = json.loads(python("-m", "reviewer", "check", "p.yaml", "--ruleset", "house.yaml", "--format", "json"))
    slow = [finding["actual"] for finding in report["reviews"][0]["findings"] if finding["case"] == "slow"]
    assert slow == pytest.approx([40 / 2, 50 / 4, 20 / 8])


def test_every_figure_of_the_pump_says_how_it_moves_with_the_speed():
    cannot_move = (None, Kind.NUMBER, Kind.BORE, Kind.SPEED, Kind.NSS, Kind.TEMPERATURE, Kind.DENSITY, Kind.VISCOSITY)
    figures = {
        path: shape for path, shape in FIELDS.items() if path.startswith("pump.") and shape.kind not in cannot_move
    }
    assert "pump.head" in figures and [path for path, shape in figures.items() if not shape.moves] == []
