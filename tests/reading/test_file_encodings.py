"""Encodings and line ends, for each kind of file."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import reviewer

from input_samples import LEAST, data_in
from support import ROOT, finding, pump, write

FILES = {
    "p.yaml": "tag: P-1\ntitle: Kühlwasser à 20°C\nfluid:\n  temperature: 50 °C\nduty:\n  rated_flow: 100 m³/h\n",
    "offer.json": '{"tag": "P-1",\n"datasheet": "p.yaml",\n"pump": {"vendor": "Größe SUCÇÃO", "curve": "c.csv"}}',
    "c.csv": "Flow (m³/h);NPSHr (m)\n50;2\n150;4,5\n",
    "rules.yaml": "name: house\nrules:\n  cool:\n    require: temperature <= hot\n    params: {hot: 40 °C}\n",
}


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_every_kind_of_file_reads_the_same(encoding, newline):
    for name, text in FILES.items():
        Path(name).write_bytes(text.replace("\n", newline).encode(encoding))
    result = reviewer.review("offer.json", "rules.yaml")
    cool = finding(result, "house/cool")
    assert (result.title, result.vendor) == ("Kühlwasser à 20°C", "Größe SUCÇÃO")
    assert (cool.actual, cool.limit, cool.line) == pytest.approx((50, 40, 4))
    assert result.cases[0].points["rated"]["npshr"] == pytest.approx(3.25)


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("shift_jis", "冷却水ポンプ"),
        ("gbk", "冷却水泵"),
        ("gbk", "A型"),
        ("cp1251", "Насос"),
        ("cp1251", "P-101А"),  # the last letter is Cyrillic
        ("euc_kr", "펌프"),
    ],
)
def test_another_code_page_is_named_as_the_cause(encoding, title):
    Path("p.yaml").write_bytes(f"{LEAST}title: {title}\n".encode(encoding))
    (problem,) = reviewer.review("p.yaml").problems
    assert problem.line == 4
    assert "encoding" in problem.message


def test_any_script_is_kept_in_utf8():
    assert data_in(write("p.yaml", f"{LEAST}title: Насос 冷却水\n")).title == "Насос 冷却水"


def test_a_console_without_our_signs_gets_stand_ins():
    ascii_only = {"PYTHONIOENCODING": "cp437", "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-m", "reviewer", "check", write("p.yaml", pump({"title": "泵"}))]
    ran = subprocess.run(command, capture_output=True, env=os.environ | ascii_only | {"PYTHONPATH": str(ROOT)})
    assert (ran.returncode, ran.stderr) == (0, b"")
    assert b"Flow (m3/h)" in ran.stdout
