import os
import stat
from pathlib import Path

import pytest

from reviewer.base.output import write_file
from reviewer.base.problems import InputError

from support import write

pytestmark = pytest.mark.skipif(os.name == "nt", reason="links, modes and pipes are those of POSIX")


@pytest.mark.parametrize("exists", [True, False])
def test_a_link_is_written_through(exists):
    target = write("elsewhere/report.txt", "old") if exists else Path("elsewhere/report.txt")
    Path("link.txt").symlink_to(target)
    write_file(Path("link.txt"), "new")
    assert Path("link.txt").is_symlink() and target.read_bytes() == b"new"
    assert os.listdir("elsewhere") == ["report.txt"]  # noqa: PTH208


def test_a_file_with_two_names_keeps_both():
    Path("second.txt").hardlink_to(write("first.txt", "old"))
    write_file(Path("second.txt"), "new")
    assert Path("first.txt").read_bytes() == b"new"


@pytest.mark.parametrize("mode", [0o600, 0o664])
def test_the_mode_is_kept(mode):
    write("report.txt", "old").chmod(mode)
    write_file(Path("report.txt"), "new")
    assert stat.S_IMODE(Path("report.txt").stat().st_mode) == mode


def test_a_pipe_is_written_to():
    os.mkfifo("pipe")
    reader = os.open("pipe", os.O_RDONLY | os.O_NONBLOCK)
    write_file(Path("pipe"), "new")
    assert os.read(reader, 10) == b"new" and Path("pipe").is_fifo()
    os.close(reader)


def test_a_link_to_itself_is_refused():
    Path("loop").symlink_to("loop")
    with pytest.raises(InputError, match="cannot be written"):
        write_file(Path("loop"), "new")
