"""A field is declared once, on its model. This follows the steps in docs/development.md, on a copy of the code."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from reviewer.base.choices import Choices
from reviewer.reading.tree import tree_of
from reviewer.reviewing.project import load_project
from reviewer.reviewing.review import open_cases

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


def test_a_new_field_reaches_everything_from_three_files():
    for folder in ("reviewer", "rulesets"):
        shutil.copytree(ROOT / folder, Path("copy", folder))
    steps = (ROOT / "docs/development.md").read_text(encoding="utf-8")
    field, rule, cases = (text for text in re.findall(r"```\w+\n(.*?)```", steps, re.DOTALL) if "eye" in text)
    additions = {"reviewer/datasheet/pump.py": field, "rulesets/nss.yaml": rule, "rulesets/nss.cases.yaml": cases}
    for name, text in additions.items():
        write(f"copy/{name}", Path("copy", name).read_text(encoding="utf-8") + text)

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": "copy", "PYTHONUTF8": "1"}
        ran = subprocess.run([sys.executable, *arguments], capture_output=True, encoding="utf-8", env=environment)
        assert ran.returncode == 0, ran.stdout + ran.stderr
        return ran.stdout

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
