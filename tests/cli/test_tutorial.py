import re
import shlex
import shutil
from pathlib import Path

from support import EXAMPLES, ROOT, run, write


def test_the_tutorial_does_what_it_says():
    shutil.copy(EXAMPLES / "tender/quote-d.pdf", ".")
    page, codes, printed = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8"), [], ""
    for before, kind, block in re.findall(r"(?s)(.*?)```(\w+)\n(.*?)```", page):
        files = re.findall(r"`([\w/-]+\.yaml)`", before)
        if kind == "sh":
            ran = [run(*shlex.split(line)[1:]) for line in block.splitlines()]
            codes += [one.code for one in ran]
            printed = "".join(one.out for one in ran)
        elif kind == "yaml":
            write(files[-1], (Path(files[-1]).read_text(encoding="utf-8") if "to the end" in before else "") + block)
        elif kind == "diff":
            old, new = (line[1:] for line in block.splitlines())
            write(files[-1], Path(files[-1]).read_text(encoding="utf-8").replace(old, new))
        else:
            assert [line for line in block.splitlines() if line not in printed] == []
    assert codes == [0, 1, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0]
    assert all(Path(name).read_bytes().startswith(b"%PDF") for name in ("memo.pdf", "tabulation.pdf"))
