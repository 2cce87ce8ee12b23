"""A vendor's file can name any path and hold any text."""

import re
from pathlib import Path

import pytest
from lxml import etree

from support import pump, run, write

COMMANDS = "##[error]x ##vso[task.complete]"


def offer(**more):
    return write("bids/a.yaml", {"tag": "P-1", "datasheet": "../p.yaml", "pump": pump()["pump"]} | more)


@pytest.mark.parametrize("name", ["a.txt", "a.yaml", "a.json"])
@pytest.mark.parametrize("content", ["key: [SECRET, {\n", "SECRET: *SECRET\n", "SECRET: 1\n", "a: !SECRET 1\n"])
def test_nothing_is_quoted_from_a_file_that_is_no_datasheet(name, content):
    write(f"private/{name}", content)
    ran = run("check", offer(datasheet=f"../private/{name}"))
    assert ran.code == 2 and "datasheet" in ran.out and "SECRET" not in ran.out + ran.err


@pytest.mark.parametrize("name", ["a\0.yaml", "//server/share/p.yaml", "\\\\server\\share\\p.yaml"])
@pytest.mark.parametrize("key", ["datasheet", "curve", "read_from"])
def test_an_unsafe_path_is_never_looked_up(name, key, monkeypatch):
    write("p.yaml", pump())
    given = {"curve": name.replace("yaml", "csv"), "read_from": {"file": name, "sha256": "0" * 64, "confirmed": False}}
    offer(**({"datasheet": name} if key == "datasheet" else {"pump": pump()["pump"] | {key: given[key]}}))
    for method in ("resolve", "stat", "open"):
        real = getattr(Path, method)

        def guarded(path, *arguments, real=real, **options):
            assert "server" not in path.parts and "server" not in path.drive and "\0" not in str(path)
            return real(path, *arguments, **options)

        monkeypatch.setattr(Path, method, guarded)
    assert run("check", "bids/a.yaml").code in (1, 2)
    assert run("check", "--skip-unrelated", "--with-dependents", "p.yaml").code in (0, 1, 2)


@pytest.mark.parametrize(
    "arguments",
    [
        *(f"check bids/a.yaml --format {name}" for name in ("text", "markdown", "json", "github", "junit", "sarif")),
        *(f"compare p.yaml bids --format {name}" for name in ("text", "markdown", "json", "html")),
        "diff p.yaml bids/a.yaml",
        "validate bids/a.yaml",
        "import bids/a.yaml -o out",
    ],
)
@pytest.mark.parametrize("more", [{}, {COMMANDS: 1}])
def test_a_runner_finds_no_command_in_what_is_printed(arguments, more):
    write("p.yaml", pump({"suction.straight_run": "2 D"}))
    offer(pump=pump()["pump"] | {"vendor": f"::error::{COMMANDS}", "model": "::stop-commands::x"} | more)
    ran = run(*arguments.split())
    assert ran.out + ran.err and not re.search(r"##(vso)?\[", ran.out + ran.err)
    assert "github" in arguments or not re.search(r"(?m)^\s*::", ran.out + ran.err)


def test_json_and_xml_still_hold_the_text_as_it_was_written():
    write("p.yaml", pump({"tag": COMMANDS}))
    assert run("check", "p.yaml", "--format", "json").json["reviews"][0]["tag"] == COMMANDS
    report = etree.fromstring(run("check", "p.yaml", "--format", "junit").out.encode())
    assert report.find(".//testcase").get("classname") == COMMANDS
