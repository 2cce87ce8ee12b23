import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import EXAMPLES, copy_examples, pump, run, write


def check(changes, *options):
    return run("check", write("p.yaml", pump(changes)), *options)


def test_a_typical_report_fits_one_screen_and_points_at_the_curve_row():
    copy_examples()
    code, out, _ = run("check", "examples/boiler-feed.yaml")
    assert code == 1 and out.startswith("REJECT  P-201A/B") and len(out.splitlines()) <= 24
    assert "examples/boiler-feed.yaml:35  design-margin/runout" in out
    assert "flow: 115 m3/h" in (EXAMPLES / "boiler-feed.yaml").read_text(encoding="utf-8").splitlines()[34]
    assert "At runout (114 m³/h) NPSHa is 8.49 m; 1.2 × NPSHr 7.38 m needs 8.85 m. Short by 0.36 m." in out
    assert ["rated", "90", "8.87", "4.20", "4.67", "2.11"] in [line.split() for line in out.splitlines()]


def test_margin_rules_that_fail_for_one_cause_are_one_story_led_by_the_worst_error():
    out = check({"suction.minimum_level": "4 m", "suction.straight_run": "2 D"}).out
    headings = [line.split() for line in out.splitlines() if line.startswith(("  error", "  warning"))]
    # At runout 1.2 × 4.0 m is 1.52 m short, and 4.0 m + 0.6 m only 1.32 m.
    assert [(words[0], words[2]) for words in headings] == [
        ("error", "design-margin/runout"),
        ("warning", "straight-run/minimum"),
    ]
    assert "- hi-margin/minimum (error): NPSHr 4.00 m + 0.6 m needs 4.60 m. Short by 1.32 m." in out
    assert "design-margin/rated (warning" in out


def test_what_is_missing_is_grouped_by_field():
    out = check({"suction.friction_loss": None}).out
    assert out.count("needs suction.friction_loss") == 1
    assert "hi-margin/minimum, api610-margin/minimum, design-margin/runout" in out


def test_rounding_never_makes_a_failure_look_like_a_pass():
    out = check({"suction.minimum_level": "6.498 m"}).out
    assert "NPSHa is 5.998 m; 2 × NPSHr 3.000 m needs 6.000 m. Short by 0.002 m." in out
    assert ["rated", "100", "5.998", "3.000", "2.998", "1.99"] in [line.split() for line in out.splitlines()]


def test_a_finding_that_is_the_same_in_every_case_stands_once():
    cases = [{"name": name, "suction": {"minimum_level": "8.5 m"}} for name in "ab"]
    out = check({"suction.straight_run": "2 D", "cases": cases}).out
    assert out.count("Straight run is 2.0 D") == 1 and "(every case)" in out


def test_the_units_follow_the_rated_flow_unless_asked():
    assert "NPSHa (ft)" in run("check", EXAMPLES / "cooling-water.json").out
    assert "10.35" in run("check", EXAMPLES / "cooling-water.json", "--units", "si").out
    assert "27.9" in check({}, "--units", "us").out  # 8.5 m


def test_sea_level_is_said_to_be_assumed():
    assert "sea level" in check({"suction.source_pressure": "atmospheric"}).out


@pytest.mark.parametrize("name", ["text", "markdown", "html", "github", "junit"])
def test_text_from_a_file_cannot_drive_a_terminal_or_start_a_line(name):
    out = check({"tag": "P-1\x1b[2J\n::error::x\u202e", "suction.minimum_level": "3 m"}, "--format", name).out
    assert "\x1b" not in out and "\u202e" not in out and "\n::error::x" not in out


def test_markdown_keeps_markup_as_text():
    out = check({"tag": "<b>P|1</b> [x](y) {{ 7*7 }}"}, "--format", "markdown").out
    assert r"&lt;b&gt;P\|1&lt;/b&gt; \[x\](y) {{ 7\*7 }}" in out


def test_the_html_summary_lists_the_worst_first():
    for name, level in (("a", "9 m"), ("b", "4 m"), ("c", "3 m"), ("d", "6 m")):
        write(f"{name}.yaml", pump({"tag": f"P-{name}", "suction.minimum_level": level}))
    out = run("check", ".", "--format", "html").out
    assert sorted("abcd", key=lambda name: out.index(f"P-{name}")) == list("cbda")


@pytest.mark.parametrize("encoding", ["cp437", "cp932", "cp1251"])
def test_a_console_that_lacks_the_signs_still_gets_the_report(encoding):
    command = [sys.executable, "-m", "reviewer", "check", "-v", str(EXAMPLES / "boiler-feed.yaml")]
    ran = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": encoding})
    assert (ran.returncode, ran.stderr) == (1, b"")
    assert b"(114 m3/h)" in ran.stdout


def on_a_terminal(*arguments, **environment):
    pty = pytest.importorskip("pty", reason="there are no pseudo-terminals on Windows")
    ours, theirs = pty.openpty()
    environment = {key: value for key, value in os.environ.items() if key != "NO_COLOR"} | {
        "TERM": "xterm",
        **environment,
    }
    with subprocess.Popen(
        [sys.executable, "-m", "reviewer", *arguments], stdout=theirs, stderr=theirs, env=environment
    ):
        os.close(theirs)
        chunks = []
        try:
            while chunk := os.read(ours, 65536):
                chunks.append(chunk)
        except OSError:  # how Linux says that the other end has closed
            pass
    os.close(ours)
    return b"".join(chunks).decode("utf-8")


def test_colour_only_on_a_terminal_and_not_under_no_color():
    write("p.yaml", pump({"suction.minimum_level": "4 m"}))
    assert "\x1b[31m" in on_a_terminal("check", "p.yaml", "--report", "text=report.txt")
    assert "\x1b" not in on_a_terminal("check", "p.yaml", NO_COLOR="1")
    assert "\x1b" not in run("check", "p.yaml").out + Path("report.txt").read_text(encoding="utf-8")


def test_a_long_run_shows_progress_on_a_terminal_only():
    for number in range(300):
        write(f"pumps/{number}.yaml", "tag: P\nduty: {rated_flow: 1 m3/h}\n")
    assert "300/300" in on_a_terminal("validate", "pumps")
    assert run("validate", "pumps", "--jobs", 1) == (0, "300 files: 300 valid.\n", "")


def test_the_report_says_when_no_margin_rule_is_in_force():
    assert check({}, "--ruleset", "nss").out.endswith("Rules: nss, with no rule on NPSH margin\n")
    assert check({}, "--ruleset", "hi-margin").out.endswith("Rules: hi-margin\n")
