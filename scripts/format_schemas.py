"""The JSON Schemas, generated from the models. The published copies are in schemas/."""

from typing import Any

from pydantic import BaseModel, TypeAdapter
from pydantic.json_schema import GenerateJsonSchema

from reviewer.batch.rule_cases import RuleCases
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.report.json_report import Report
from reviewer.rules.models import ConfigModel, RulesetModel
from reviewer.units.display import REPORT_UNITS

_MODELS: dict[str, type[BaseModel]] = {
    "datasheet": Datasheet,
    "proposal": Proposal,
    "ruleset": RulesetModel,
    "config": ConfigModel,
    "cases": RuleCases,
}


class _Untitled(GenerateJsonSchema):
    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def sort(self, value: Any, parent_key: str | None = None) -> Any:
        return value  # an editor offers keys in this order


def _values(at_flow: bool) -> dict[str, Any]:
    properties = {}
    for name, definition in CATALOGUE.items():
        if definition.reported and definition.at_flow == at_flow:
            unit = REPORT_UNITS.get(definition.kind)
            description = definition.description + (f" In {unit.label}." if unit and unit.label else "")
            properties[name] = {"type": ["number" if unit else "string", "null"], "description": description}
    return {"type": "object", "properties": properties}


def _report() -> dict[str, Any]:
    schema = TypeAdapter(Report).json_schema(schema_generator=_Untitled, mode="serialization")
    case, review = (schema["$defs"][name]["properties"] for name in ("CaseResult", "Review"))
    case["facts"] |= _values(False)
    case["facts"]["properties"]["nss_band"] = {"type": ["string", "null"], "description": "The band that Nss is in."}
    case["points"]["additionalProperties"] = _values(True)
    review["verdict"] = {
        "enum": [*review["verdict"]["enum"], None],
        "description": review["verdict"]["description"] + " From `validate`, invalid or null.",
    }
    review["rank"] = {"type": "integer", "description": "From `compare`: the offer's place, from 1."}
    review["queries"] = {
        "type": "array",
        "items": {"type": "string"},
        "description": "From `compare`: what to ask the vendor.",
    }
    return schema


def generate() -> dict[str, dict[str, Any]]:
    schemas = {name: model.model_json_schema(schema_generator=_Untitled) for name, model in _MODELS.items()}
    return {
        name: {"$schema": _Untitled.schema_dialect} | schema
        for name, schema in (schemas | {"report": _report()}).items()
    }
