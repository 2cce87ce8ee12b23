"""The JSON Schemas, generated from the models. The published copies are in schemas/."""

import ast
import inspect
from dataclasses import MISSING, fields, is_dataclass
from itertools import pairwise
from typing import Any, get_args, get_origin

from pydantic import BaseModel, Field, TypeAdapter, create_model
from pydantic.json_schema import GenerateJsonSchema

from reviewer.batch.rule_cases import RuleCases
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.report.json_report import Report, published_fields
from reviewer.rules.models import ConfigModel, RulesetModel
from reviewer.rules.results import CASE_FACTS, CIRCUIT_CASE_FACTS, CIRCUIT_POINT_FACTS, POINT_FACTS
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


def _values(names: tuple[str, ...]) -> dict[str, Any]:
    properties = {}
    for name in names:
        unit = REPORT_UNITS.get(CATALOGUE[name].kind)
        description = CATALOGUE[name].description + (f" In {unit.label}." if unit and unit.label else "")
        properties[name] = {"type": ["number" if unit else "string", "null"], "description": description}
    return {"type": "object", "properties": properties}


def _published(kind: Any) -> Any:
    """A result's class as the JSON report has it."""
    if get_origin(kind) is list:
        return list[_published(*get_args(kind))]
    if get_origin(kind) is dict and get_origin(get_args(kind)[1]) is list:
        return dict[str, _published(get_args(kind)[1])]
    if not is_dataclass(kind):
        return kind
    body = ast.parse(inspect.getsource(kind)).body[0].body
    notes = {
        a.target.id: b.value.value
        for a, b in pairwise(body)
        if isinstance(a, ast.AnnAssign) and isinstance(b, ast.Expr)
    }
    declared = {}
    for one in (one for one in fields(kind) if one.name in published_fields(kind)):
        defaults = {
            key: getattr(one, key) for key in ("default", "default_factory") if getattr(one, key) is not MISSING
        }
        declared[one.name] = _published(one.type), Field(description=notes.get(one.name), **defaults)
    return create_model(
        kind.__name__, __doc__=ast.get_docstring(ast.parse(inspect.getsource(kind)).body[0]), **declared
    )


def _report() -> dict[str, Any]:
    schema = TypeAdapter(_published(Report)).json_schema(schema_generator=_Untitled, mode="serialization")
    case, review = (schema["$defs"][name]["properties"] for name in ("CaseResult", "Review"))
    case["facts"] |= _values(CASE_FACTS + CIRCUIT_CASE_FACTS)
    case["facts"]["properties"]["nss_band"] = {"type": ["string", "null"], "description": "The band that Nss is in."}
    case["points"]["additionalProperties"] = _values(POINT_FACTS + CIRCUIT_POINT_FACTS)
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
