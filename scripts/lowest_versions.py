"""Prints the lowest version that pyproject.toml allows of each library, as constraints for pip."""

import re
import tomllib
from pathlib import Path

if __name__ == "__main__":
    project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = [group for name, group in project["optional-dependencies"].items() if name not in ("all", "dev")]
    for requirement in sorted({one for group in (project["dependencies"], *extras) for one in group}):
        name, lowest = re.findall(r"^([\w-]+)>=([\d.]+)", requirement)[0]
        print(f"{name}=={lowest}")
