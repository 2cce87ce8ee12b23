"""Writes what is generated from the models and the rulesets: python scripts/generate.py"""

import json
from pathlib import Path

import format_schemas
import reference_pages

ROOT = Path(__file__).resolve().parent.parent


def generated() -> dict[Path, str]:
    files = {
        ROOT / "schemas" / f"{name}.schema.json": json.dumps(schema, indent=2, ensure_ascii=False) + "\n"
        for name, schema in format_schemas.generate().items()
    }
    return files | {ROOT / "docs" / name: text for name, text in reference_pages.generate().items()}


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8", newline="\n")
