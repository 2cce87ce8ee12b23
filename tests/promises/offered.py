"""Every name that this version offers. For a release: python offered.py release-X/offered.yaml"""

import dataclasses
import inspect
import json
import subprocess
import sys
from pathlib import Path

import click
import yaml

import reviewer
from reviewer.cli import cli
from reviewer.rules.rulebook import CATALOGUE, builtin_names, load_rulebook


def options(command):
    for option in command.params:
        spellings = option.opts + option.secondary_opts if isinstance(option, click.Option) else ["ARGUMENT"]
        yield from spellings
        yield from (f"{spellings[-1]}={choice}" for choice in getattr(option.type, "choices", ()))


def keys(node, definitions):
    """The dotted paths in a JSON Schema."""
    node = definitions[node["$ref"].rpartition("/")[2]] if "$ref" in node else node
    for key, inner in node.get("properties", {}).items():
        yield key
        yield from (f"{key}.{path}" for path in keys(inner, definitions) if path != "notes")
    for inner in (*node.get("anyOf", ()), *node.get("oneOf", ()), node.get("items"), node.get("additionalProperties")):
        yield from keys(inner, definitions) if isinstance(inner, dict) else ()


def offered():
    """Rules come with their severity and limits, so that none can be loosened unseen."""
    context, rules = click.Context(cli), load_rulebook(["default", "api610-selection"]).known
    found = {f"command {name}": options(cli.get_command(context, name)) for name in cli.list_commands(context)}
    found |= {"rulesets": builtin_names(), "default": [rule.id for rule in load_rulebook(["default"]).rules]}
    for rule in rules.values():
        found[f"rule {rule.id}"] = [rule.draft.severity, *map("=".join, rule.draft.texts.items())]
    found["facts"] = [f"{name}={fact.kind}" for name, fact in CATALOGUE.items()]
    for name in ("report", "datasheet", "proposal", "ruleset", "config", "cases"):
        schema = json.loads(subprocess.check_output([sys.executable, "-m", "reviewer", "schema", name]))
        found[f"keys of {name}"] = list(keys(schema, schema.get("$defs", {})))
    published = {path.rpartition(".")[2] for path in found["keys of report"]} | {"path_or_mapping", "rulesets"}
    found["python"] = reviewer.__all__
    for name in reviewer.__all__:
        if dataclasses.is_dataclass(thing := getattr(reviewer, name)) or inspect.isfunction(thing):
            arguments = enumerate(inspect.signature(thing).parameters)
            found[f"python {name}"] = [f"{n}={one}" for n, one in arguments if one in published or "Plugin" in name]
    return {group: list(dict.fromkeys(names)) for group, names in found.items()}


if __name__ == "__main__":
    text = yaml.safe_dump(offered(), allow_unicode=True, default_flow_style=None, sort_keys=False, width=116)
    Path(sys.argv[1]).write_text(text, encoding="utf-8")
