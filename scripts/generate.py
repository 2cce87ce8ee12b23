"""Writes what is generated from the models and the rulesets: python scripts/generate.py"""

import json
import re
import subprocess
import sys
from pathlib import Path

import format_schemas
import reference_pages

ROOT = Path(__file__).resolve().parent.parent


def readme() -> str:
    """With the report that its first command prints."""
    text = (ROOT / "README.md").read_text(encoding="utf-8")
    arguments = re.search(r"pump-review (check \S+)\n", text)[1].split()
    command = [sys.executable, "-Xutf8", "-m", "reviewer", *arguments]
    report = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8").stdout
    return re.sub(r"(?<=```text\n).*?(?=```)", lambda _: report, text, count=1, flags=re.DOTALL)


def generated() -> dict[Path, str]:
    files = {
        ROOT / "schemas" / f"{name}.schema.json": json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
        for name, schema in format_schemas.generate().items()
    }
    files[ROOT / "README.md"] = readme()
    return files | {ROOT / "docs" / name: text for name, text in reference_pages.generate().items()}


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8", newline="\n")
