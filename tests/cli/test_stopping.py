"""Streams that close or fill up, signals, and names that are not text."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pytest

from support import EXAMPLES, pump, run, write

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it needs /dev/full, /proc and signals")
COMMAND = [sys.executable, "-m", "reviewer"]
SLOW = """
import multiprocessing, os, pathlib, sys, time
import reviewer.batch.one_file
from reviewer.cli import main
def slow(*_):
    pathlib.Path(f"{os.getpid()}.pid").touch()
    time.sleep(1)
reviewer.batch.one_file.Job.review_found = slow
if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv[1])
    main(["check", "pumps", "--jobs", "2", "-o", "r.json"])
"""


def command(*arguments, **streams):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONUNBUFFERED"}
    streams = {"stderr": subprocess.PIPE} | streams
    ran = subprocess.run([*COMMAND, *arguments], encoding="utf-8", env=environment, **streams)
    return ran.returncode, ran.stderr


@pytest.mark.parametrize(("level", "code", "verdict"), [("9 m", 0, "accept"), ("3 m", 1, "reject")])
def test_a_pipe_that_nobody_reads_changes_neither_the_files_nor_the_exit_code(level, code, verdict):
    reader, writer = os.pipe()
    os.close(reader)
    path = write("p.yaml", pump({"suction.minimum_level": level}))
    assert command("check", path, "--report", "json=r.json", stdout=writer) == (code, "")
    assert command("check", path, "-o", "r.md", stderr=writer) == (code, None)
    os.close(writer)
    assert json.loads(Path("r.json").read_bytes())["reviews"][0]["verdict"] == verdict


def test_a_closed_stdout():
    assert command("check", write("p.yaml", pump()), preexec_fn=lambda: os.close(1)) == (0, "")


@pytest.mark.parametrize("arguments", [["check", "p.yaml"], ["check", "p.yaml", "-o", "/dev/full"], ["fluids"], ["-h"]])
def test_a_full_disk(arguments):
    write("p.yaml", pump())
    with Path("/dev/full").open("wb") as full:
        code, message = command(*arguments, stdout=full)
    assert code == 2 and message.endswith(" written: No space left on device.\n")


@pytest.mark.parametrize(
    ("step", "error", "cause"),
    [
        ("touch", PermissionError(13, "Denied", ".r.txt.tmp"), "its folder is read-only"),
        ("replace", PermissionError(13, "Denied", ".r.txt.tmp", None, "r.txt"), "open in another program"),
    ],
)
def test_a_read_only_folder_is_told_from_a_file_in_use(monkeypatch, step, error, cause):
    def deny(*_):  # since root may write anywhere
        raise error

    write("p.yaml", pump())
    monkeypatch.setattr(Path, step, deny)
    assert cause in run("check", "p.yaml", "-o", "r.txt").err
    assert list(Path().iterdir()) == [Path("p.yaml")]


def test_no_room_for_the_temporary_files_of_a_workbook():
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

    code, message = command("check", EXAMPLES, "-o", "r.xlsx", preexec_fn=limit)
    assert code == 2 and message.startswith("pump-review: A file cannot be read or written: ")
    assert message.count("\n") == 1 and not list(Path().iterdir())


def test_a_name_that_is_not_utf_8_is_refused_only_where_it_cannot_be_written():
    name = write(os.fsdecode(b"p\xe9.yaml"), pump())
    assert run("check", name).code == 0
    for arguments in (
        ["check", name, "-o", "r.json"],
        ["diff", name, name, "-o", "r.json"],
        ["enquiry", name, "-o", "."],
    ):
        ran = run(*arguments)
        assert ran.code == 2 and ran.err.startswith("p\\udce9.yaml: This name is not UTF-8")


def _soon(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def _is_running(pid):
    with suppress(OSError):
        return Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()[0] != b"Z"
    return False


@pytest.mark.parametrize("method", ["fork", "spawn"])
@pytest.mark.parametrize(
    ("send", "name", "code", "message"),
    [("killpg", "SIGINT", 130, "Interrupted.\n"), ("kill", "SIGTERM", 143, ""), ("kill", "SIGKILL", -9, None)],
)
def test_a_signal_stops_the_run_and_its_workers(method, send, name, code, message):
    for number in range(80):  # a worker's batch would take 20 seconds
        write(f"pumps/{number}.yaml", "tag: P-1")
    process = subprocess.Popen(
        [sys.executable, write("slow.py", SLOW), method],
        stderr=subprocess.PIPE,
        encoding="utf-8",
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a job in the background ignores it
    )
    try:
        _soon(lambda: len(list(Path().glob("*.pid"))) == 2)
        getattr(os, send)(process.pid, getattr(signal, name))
        said = process.communicate(timeout=12)[1]
        _soon(lambda: not any(_is_running(file.stem) for file in Path().glob("*.pid")))
    finally:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
    assert process.returncode == code and message in (None, said) and not Path("r.json").exists()
