"""pump-review.yaml: where it is found, and each option."""

import pytest

from support import pump, run, write

CONFIG = "pump-review.yaml"
STRICT = "settings: {design-margin/rated: {severity: error, params: {ratio: 3}}}"  # 8.5 m against 9 m


@pytest.fixture(autouse=True)
def sound_pump(empty_working_directory):
    write("pumps/p.yaml", pump())


def test_it_extends_default_unless_it_says_otherwise():
    write(CONFIG, "rules: {slow: {require: speed <= limit, params: {limit: 1000 rpm}}}")
    statuses = {
        one["rule"]: one["status"] for one in run("check", "pumps", "--format=json").json["reviews"][0]["findings"]
    }
    assert (statuses["project/slow"], statuses["hi-margin/minimum"]) == ("fail", "pass")
    write(CONFIG, "extends: [hi-margin]")
    assert len(run("check", "pumps", "--format=json").json["reviews"][0]["findings"]) == 1


@pytest.mark.parametrize("name", [CONFIG, "pump-review.yml"])
def test_it_is_found_from_the_working_directory_upward(name, monkeypatch):
    write(name, "extends: [specs/strict.yaml]")
    write("specs/strict.yaml", f"name: strict\nextends: [default]\n{STRICT}")
    monkeypatch.chdir("pumps")
    assert run("check", "p.yaml").code == 1
    write(CONFIG, "title: Nearer")
    assert run("check", "p.yaml").code == 0


def test_one_beside_a_checked_file_cannot_loosen_the_gate():
    write("bids/p.yaml", pump({"suction.minimum_level": "3 m"}))
    write(f"bids/{CONFIG}", "extends: [nss]\noptions: {exclude: [p.yaml]}")
    assert [run("check", path).code for path in ("bids", "bids/p.yaml")] == [1, 1]


def test_config_replaces_it_and_ruleset_replaces_its_rules_but_not_its_options():
    write(CONFIG, STRICT + "\noptions: {units: us}")
    assert run("check", "pumps").code == 1
    assert run("check", "pumps", "--config", write("other.yaml", "title: Other")).code == 0
    assert run("check", "pumps", "--config", "absent.yaml").code == 2
    ran = run("check", "pumps/p.yaml", "--ruleset", "default")
    assert (ran.code, "gpm" in ran.out) == (0, True)


@pytest.mark.parametrize(
    "names", [["pump_review.yaml"], ["pump-review.yaml.txt"], ["pump-reviewer.yaml"], [CONFIG, "pump-review.yml"]]
)
def test_a_misnamed_or_second_one_is_not_passed_over(names):
    for name in names:
        write(name, STRICT)
    ran = run("check", "pumps")
    assert (ran.code, ran.err.startswith(names[-1])) == (2, True)


@pytest.mark.parametrize(
    ("option", "changes", "code", "flag"),
    [
        ("fail_on: warning", {"suction.straight_run": "2 D"}, 1, "--fail-on=error"),
        ("allow_incomplete: yes", {"duty.runout_flow": None}, 0, "--no-allow-incomplete"),
    ],
)
def test_an_option_sets_the_exit_code_and_a_flag_wins(option, changes, code, flag):
    write(CONFIG, f"options: {{{option}}}")
    path = write("p.yaml", pump(changes))
    assert (run("check", path).code, run("check", path, flag).code) == (code, 1 - code)


def test_units():
    write(CONFIG, "options: {units: us}")
    assert "27.9" in run("check", "pumps/p.yaml").out  # 8.5 m
    assert "8.50" in run("check", "pumps/p.yaml", "--units=si").out


@pytest.mark.parametrize("glob", ["pumps/old/**", "**/old", "*.old.yaml"])
def test_exclude_passes_over_files_in_folders_only(glob):
    write(CONFIG, {"options": {"exclude": [glob]}})
    old = write("pumps/old/p.old.yaml", pump({"suction.minimum_level": "3 m"}))
    assert (run("check", ".").code, run("check", old).code) == (0, 1)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("option: {fail_on: warning}", "Did you mean 'options'?"),
        ("fail_on: warning", "Did you mean 'options.fail_on'?"),
        ("options: {fail_on: warnings}", "Did you mean 'warning'?"),
        ("options: {schema: absent.json}", "no such file"),
        ("options: {templates: absent}", "no such folder"),
        ("extends:", "empty"),
    ],
)
def test_a_fault_in_it_stops_the_run(text, words):
    write(CONFIG, f"title: Ours\n{text}")
    ran = run("check", "pumps")
    assert (ran.code, ran.err.startswith(f"{CONFIG}:2: "), words in ran.err) == (2, True, True), ran.err


@pytest.mark.parametrize(("name", "suffix"), [("text", "txt"), ("markdown", "md"), ("html", "html")])
def test_a_template_replaces_the_built_in_one(name, suffix, monkeypatch):
    write(CONFIG, "options: {templates: ours}")
    write(f"ours/review.{suffix}.j2", "Ours: {{ review.tag }} {{ review.verdict }}\n")
    monkeypatch.chdir("pumps")
    assert "Ours: P-1 accept" in run("check", "p.yaml", "--format", name).out


@pytest.mark.parametrize("text", ["{% if %}", "{{ review.tagg }}", "{{ review.__class__.__init__.__globals__ }}"])
def test_a_broken_or_prying_template_exits_2(text):
    write(CONFIG, "options: {templates: ours}")
    write("ours/review.txt.j2", text)
    ran = run("check", "pumps")
    assert (ran.code, "ours/review.txt.j2" in ran.err) == (2, True)
