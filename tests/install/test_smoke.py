"""Each library is used once. `.ci/run` runs this again with the lowest versions that are declared."""

import json
import subprocess
import sys
from pathlib import Path

import openpyxl
import pytest

from reviewer.base.choices import Choices
from reviewer.reviewing.project import load_project
from reviewer.web.app import create_app

from support import EXAMPLES, pump, saved_by_libreoffice

DATASHEET = EXAMPLES / "tender/p-401.yaml"


def command(*arguments):
    """In a process of its own, so that whatever a library prints is seen."""
    ran = subprocess.run(
        [sys.executable, "-m", "reviewer", *map(str, arguments)], capture_output=True, encoding="utf-8"
    )
    assert ran.returncode in (0, 1), ran.stdout + ran.stderr
    return ran.stdout


def test_the_readmes_pump():
    assert "Short by 0.36 m." in command("check", EXAMPLES / "boiler-feed.yaml")
    command("validate", EXAMPLES / "cooling-water.json", EXAMPLES / "river-intake.yaml")


@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_a_workbook_gives_clean_json(suffix):
    book = openpyxl.Workbook()
    book.active.append(["Tag", "Rated flow (m3/h)", "NPSHa (m)", "NPSHr (m)"])
    book.active.append(["P-1", 100, 3, 2.9])
    book.save("list.xlsx")
    (file,) = ["list.xlsx"] if suffix == "xlsx" else saved_by_libreoffice(suffix, "list.xlsx")
    (review,) = json.loads(command("check", file, "--ruleset", "screening", "--format", "json"))["reviews"]
    assert review["verdict"] == "reject"


def test_the_documents():
    command("enquiry", DATASHEET, "-o", "enquiry")
    assert len(list(Path("enquiry").glob("*.xlsx"))) == 1
    for suffix, start in (("pdf", b"%PDF"), ("docx", b"PK")):
        command("memo", EXAMPLES / "boiler-feed.yaml", "-o", f"memo.{suffix}")
        assert Path(f"memo.{suffix}").read_bytes().startswith(start)


def test_a_vendors_pdf():
    assert "curve" in command("import", EXAMPLES / "tender/quote-d.pdf", "--datasheet", DATASHEET, "-o", "bids")
    assert len(list(Path("bids").glob("*.html"))) == 1


def test_the_page():
    client = create_app(load_project(Choices()), pump()).test_client()
    assert client.post("/review", json={"datasheet": pump()}).status_code == 200
