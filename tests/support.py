"""A sound pump to vary, and ways to run the product on it."""

import contextlib
import copy
import io
import json
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

import pytest
import yaml

import reviewer
from reviewer.cli import main

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"

# Saturated, so by hand NPSHa is 9 − 0.5·(Q/100)²: 8.5 m at rated flow and 8.28 m at runout.
# Nss = 1450 × √(110 × 4.40287) / (3.3 / 0.3048)^0.75 = 5,346, and the velocity is 1.49 m/s.
SOUND = {
    "tag": "P-1",
    "service": "water",
    "fluid": {"name": "water", "temperature": "20 °C"},
    "duty": {"rated_flow": "100 m3/h", "rated_head": "45 m", "runout_flow": "120 m3/h"},
    "suction": {
        "source_pressure": "saturated",
        "minimum_level": "9 m",
        "friction_loss": "0.5 m",
        "pipe": {"size": "DN150"},
        "straight_run": "8 D",
    },
    "pump": {
        "speed": "1450 rpm",
        "curve": [
            {"flow": "0 m3/h", "head": "55 m"},
            {"flow": "50 m3/h", "head": "52 m", "npshr": "2 m", "efficiency": "60 %"},
            {"flow": "100 m3/h", "head": "45 m", "npshr": "3 m", "efficiency": "75 %"},
            {"flow": "110 m3/h", "head": "43 m", "npshr": "3.3 m", "efficiency": "76 %"},
            {"flow": "140 m3/h", "head": "35 m", "npshr": "5.4 m", "efficiency": "70 %"},
        ],
    },
}


def changed(data, changes):
    """A copy with values set by dotted path; None removes one."""
    data = copy.deepcopy(data)
    for path, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in path.split("."))
        node = data
        for step in steps:
            node = node[step] if isinstance(step, int) else node.setdefault(step, {})
        if value is None:
            node.pop(last, None)
        else:
            node[last] = copy.deepcopy(value)
    return data


def pump(changes=None):
    return changed(SOUND, changes or {})


def review(changes=None, rulesets=None):
    return reviewer.review(pump(changes), rulesets)


def finding(result, rule, case="design"):
    assert not result.problems, result.problems
    (found,) = (one for one in result.findings if (one.rule, one.case) == (rule, case))
    return found


def write(name, content):
    """Text as it is, and data as YAML, in the test's own folder."""
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    text = content if isinstance(content, str) else yaml.safe_dump(content, allow_unicode=True, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path


def beside_checkout(name):
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"{name} is other people's, and is not beside this checkout")
    return path


def saved_by_libreoffice(suffix, *files):
    """Copies in the folder `saved`."""
    if not shutil.which("soffice"):
        pytest.skip("LibreOffice is not installed")
    profile = f"-env:UserInstallation={Path('profile').resolve().as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", suffix, "--outdir", "saved", *files]
    subprocess.run(command, check=True, capture_output=True)
    return [Path("saved", f"{Path(file).stem}.{suffix}") for file in files]


def copy_examples():
    return Path(shutil.copytree(EXAMPLES, "examples"))


class Ran(NamedTuple):
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def run(*arguments):
    """The command line, in this process."""
    out, err = (io.TextIOWrapper(io.BytesIO(), encoding="utf-8", newline="", write_through=True) for _ in range(2))
    code = 0
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        try:
            main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code or 0
    return Ran(code, *(stream.buffer.getvalue().decode("utf-8") for stream in (out, err)))
