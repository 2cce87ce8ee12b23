"""Every name that this version offers. For a release: python offered.py release-X/offered.yaml

A later version may add to any group, so each name stands alone: none is a whole list or a whole signature.
"""

import dataclasses
import inspect
import json
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import click
import yaml

import reviewer
from reviewer.base.choices import Choices
from reviewer.cli import cli
from reviewer.reviewing.project import load_project
from reviewer.rules.rulebook import CATALOGUE, builtin_names, load_rulebook
from reviewer.web.app import create_app

# No schema has all of their keys. The first release's files never change, and leave no list in these results empty.
PRINTING_JSON = {
    "check": "examples/river-intake.yaml examples/boiler-feed.yaml house.schema.json",
    "validate": "examples/river-intake.yaml house.schema.json",
    "compare": "examples/tender/p-401.yaml examples/tender/bids",
    "diff": "examples/tender/bids/vendor-a.yaml examples/tender/bids/vendor-b.yaml",
}


def printed(*arguments):
    command = [sys.executable, "-m", "reviewer", *arguments]
    return json.loads(
        subprocess.run(command, stdout=subprocess.PIPE, cwd=Path(__file__).parent / "release-0.1.0").stdout
    )


def options(command):
    for option in command.params:
        spellings = option.opts + option.secondary_opts if isinstance(option, click.Option) else ["ARGUMENT"]
        yield from spellings
        yield from (f"{spellings[-1]}={choice}" for choice in getattr(option.type, "choices", ()))
        if type(option.default) in (str, int):
            yield f"{spellings[-1]} is {option.default}"


def keys(node, definitions, path=""):
    """The dotted paths in a JSON Schema, with the choices and the default of each."""
    node = definitions[node["$ref"].rpartition("/")[2]] | node if "$ref" in node else node
    yield from (f"{path}={choice}" for choice in node.get("enum", [node["const"]] if "const" in node else ()))
    if isinstance(node.get("default"), str | int | float):
        yield f"{path} is {node['default']}"
    for key, inner in node.get("properties", {}).items():
        if not path or key != "notes":
            yield (below := f"{path}.{key}".lstrip("."))
            yield from keys(inner, definitions, below)
    for inner in (*node.get("anyOf", ()), *node.get("oneOf", ()), node.get("items"), node.get("additionalProperties")):
        yield from keys(inner, definitions, path) if isinstance(inner, dict) else ()


def keys_in(data):
    """The dotted paths in a result. A remedy's `set` is keyed by what it happens to change."""
    for item in data if isinstance(data, list) else ():
        yield from keys_in(item)
    for key, inner in data.items() if isinstance(data, dict) else ():
        yield key
        yield from (f"{key}.{path}" for path in keys_in(inner) if key != "set")


def terms(rule):
    return [rule.draft.severity, *map("=".join, rule.draft.texts.items())]


def rules():
    """Each ruleset is loaded alone, since its settings change the rules that it extends."""
    found = {"rulesets": builtin_names(), "default": [rule.id for rule in load_rulebook(["default"]).rules]}
    for names in (["default", "api610-selection"], *([name] for name in builtin_names())):
        for rule in load_rulebook(names).known.values():  # those that are off too
            found.setdefault(f"rule {rule.id}", terms(rule))
    for name in builtin_names():
        book = load_rulebook([name])
        for rule in (*book.rules, *(book.of_quotation if name == "default" else ())):
            where = [f"at {rule.model.at}"] if rule.model.at else []
            found[f"{rule.id} in {name}"] = [*terms(rule), f"{rule.if_missing} if missing", *where]
        if book.overload:
            found[f"overload of {name}"] = [f"{book.overload:.0%}"]
    return found


def web_app():
    return create_app(load_project(Choices()), {})


def routes():
    for route in web_app().url_map.iter_rules():
        yield from (f"{method} {re.sub('<.*?>', '*', route.rule)}" for method in route.methods - {"HEAD", "OPTIONS"})


@cache
def offered():
    """Rules come with their severity and limits, so that none can be loosened unseen."""
    context = click.Context(cli)
    found = {f"command {name}": options(cli.get_command(context, name)) for name in cli.list_commands(context)}
    found |= rules() | {"routes": routes(), "facts": [f"{name}={fact.kind}" for name, fact in CATALOGUE.items()]}
    for name in ("report", "datasheet", "proposal", "ruleset", "config", "cases"):
        schema = printed("schema", name)
        found[f"keys of {name}"] = list(keys(schema, schema.get("$defs", {})))
    for name, files in PRINTING_JSON.items():
        found[f"keys from {name}"] = keys_in(printed(name, *files.split(), "--ruleset=default", "--format=json"))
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
