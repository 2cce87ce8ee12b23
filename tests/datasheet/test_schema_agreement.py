"""The published JSON Schemas and the models accept and refuse the same files."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator
from pydantic import ValidationError

from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.reading.sections import fields_of
from reviewer.reading.tidy import tidy
from reviewer.reading.tree import tree_of
from reviewer.rules.models import ConfigModel, RulesetModel

from support import EXAMPLES, ROOT, pump, run, write

MODELS = {"datasheet": Datasheet, "proposal": Proposal, "ruleset": RulesetModel, "config": ConfigModel}
SCHEMAS = {name: json.loads((ROOT / "schemas" / f"{name}.schema.json").read_bytes()) for name in MODELS}


def schema_accepts(name, data):
    return Draft202012Validator(SCHEMAS[name]).is_valid(data)


def model_accepts(section, data):
    try:
        section.model_validate(tidy(tree_of(data, "p.yaml"), section).root, strict=True)
    except ValidationError:
        return False
    return True


def sections_in(section):
    yield section
    for shape in fields_of(section).values():
        for inner in (shape, shape.item, shape.entry):
            if inner and inner.section:
                yield from sections_in(inner.section)


SECTIONS = {section: name for name, model in MODELS.items() for section in sections_in(model)}
VALID = sorted(
    path
    for pattern in ("*.yaml", "*.json", "tender/*.yaml", "tender/bids/*.yaml")
    for path in EXAMPLES.glob(pattern)
    if path.stem != "pump-review"
)


@pytest.mark.parametrize("path", VALID, ids=lambda path: path.name)
def test_an_example_passes_both(path):
    data = json.loads(json.dumps(yaml.safe_load(path.read_bytes()), default=str))  # JSON has no dates
    assert schema_accepts("proposal" if "datasheet" in data else "datasheet", data)
    assert run("validate", path).code == 0


@pytest.mark.parametrize(
    "changes",
    [
        {"x-ours": {"any": [1]}, "pump.x-price": 5, "duty.notes": "Agreed."},
        {"tag": 100, "document.revision": 2, "suction.pipe.schedule": 80},
        {"pump.npshr": "TBD", "pump.nss": "-", "duty.rated_head": ""},
        {"fluid.specific_gravity": "0,85", "suction.npsha": "ample", "suction.pipe.size": '6"'},
    ],
)
def test_a_liberty_passes_both(changes):
    assert schema_accepts("datasheet", pump(changes))
    assert run("validate", write("p.yaml", pump(changes))).code == 0


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("tag", None),
        ("duty", None),
        ("duty.rated_flow", None),
        ("duty.rated_flow", 100),
        ("duty.rated_flow", "100"),
        ("duty.rated_flow", ["100 m3/h"]),
        ("duty.speed", "1450 rpm"),
        ("schema_version", 2),
        ("service", "steam"),
        ("critical", "maybe"),
        ("fluid", "water"),
        ("fluid.specific_gravity", True),
        ("protection", "dry_run_trip"),
        ("pump.stages", 0),
        ("pump.stages", 1.5),
        ("pump.curve", {"flow": "1 m3/h"}),
        ("pump.curve.1.flow", None),
        ("pump.curve.1.torque", "5 Nm"),
        ("suction.npsha", 8),
        ("suction.line", [{"type": "pipe"}] * 501),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_structural_fault_fails_both_and_is_reported_once(field, value):
    data = pump({field: value})
    assert not schema_accepts("datasheet", data)
    assert not model_accepts(Datasheet, data)
    (review,) = run("validate", write("p.yaml", data), "--format", "json").json["reviews"]
    assert [problem["path"] for problem in review["problems"]] == [field]


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("proposal", {"tag": "P-1"}),
        ("proposal", {"tag": "P-1", "pump": {}, "waivers": []}),
        ("ruleset", {"rules": {}}),
        ("ruleset", {"name": "a", "rules": {"r": {"require": "true", "severity": "fatal"}}}),
        ("config", {"options": {"units": "imperial"}}),
    ],
)
def test_a_structural_fault_in_another_format_fails_both(name, data):
    assert not schema_accepts(name, data)
    assert not model_accepts(MODELS[name], data)


@pytest.mark.parametrize("section", SECTIONS, ids=lambda section: section.__name__)
def test_every_field_is_described_and_its_examples_pass_both(section):
    whole = SCHEMAS[SECTIONS[section]]
    own = whole["$defs"].get(section.__name__, whole)
    assert set(own["properties"]) == set(fields_of(section))
    validator = Draft202012Validator({"$defs": whole["$defs"]} | own)
    required = {name: own["properties"][name]["examples"][0] for name in own.get("required", ())}
    for name, field in own["properties"].items():
        assert field["description"] and field["examples"], name
        for example in field["examples"]:
            assert validator.is_valid(required | {name: example}), name
            assert model_accepts(section, required | {name: example}), name
