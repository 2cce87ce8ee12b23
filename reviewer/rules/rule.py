"""A rule that is ready to judge."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from reviewer.base.choices import Severity, Topic
from reviewer.base.problems import InputError, KeyPath, Place, Problem, quote, suggestion
from reviewer.facts.core.catalogue import Definition
from reviewer.reading.tree import Tree, fold
from reviewer.rules.expression import ExpressionError, parse_condition
from reviewer.rules.models import RuleModel
from reviewer.rules.nodes import Comparison, Constant, Name, Node

SIDES = ("left", "right")  # in `says`, the two sides of the comparison
PLACEHOLDER = re.compile(r"\{(\w+)\}")


@dataclass
class Draft:
    """A rule while settings may still change it."""

    id: str
    model: RuleModel
    tree: Tree
    path: KeyPath
    facts: Mapping[str, Definition]
    severity: str
    if_missing: Severity | None
    topic: Topic
    parameters: dict[str, Constant] = field(default_factory=dict)
    texts: dict[str, str] = field(default_factory=dict)  # the parameters as written
    overrides: dict[str, Place] = field(default_factory=dict)  # by parameter, "severity" or "if_missing"


@dataclass(eq=False)
class Rule:
    id: str
    severity: Severity
    draft: Draft
    when: Node | None
    require: Node
    placeholders: dict[str, Node]

    @property
    def model(self) -> RuleModel:
        return self.draft.model

    @property
    def title(self) -> str:
        return self.model.title or self.id

    @property
    def topic(self) -> Topic:
        return self.draft.topic

    @property
    def if_missing(self) -> Severity:
        return self.draft.if_missing or self.severity

    @property
    def is_off(self) -> bool:
        return self.draft.severity == "off"

    @property
    def is_over_range(self) -> bool:
        return self.model.at in ("range", "duty")

    @cached_property
    def facts(self) -> tuple[Definition, ...]:
        return tuple(dict.fromkeys([*self.require.facts(), *(self.when.facts() if self.when else ())]))

    @cached_property
    def of_pump(self) -> bool:
        return any(definition.of_pump for definition in self.facts)

    @cached_property
    def needs_curve(self) -> bool:
        """Its range starts where the NPSHr curve does."""
        return self.of_pump and not any(definition.at_low_flows for definition in self.facts)

    @cached_property
    def reads_curve(self) -> bool:
        """It is an error that is judged at some flow of the pump."""
        return self.severity == "error" and self.of_pump and self.model.at is not None

    @cached_property
    def of_margin(self) -> bool:
        return any(definition.of_margin for definition in self.require.facts())

    @cached_property
    def is_cross_check(self) -> bool:
        """Two figures that disagree are mended by correcting one, not by changing the plant until they meet."""
        return any(definition.cross_checks for definition in self.require.facts())

    @property
    def comparison(self) -> Comparison | None:
        """The requirement, if it is one comparison of two figures."""
        return self.require if isinstance(self.require, Comparison) and self.require.is_ordering else None


def compile_rule(draft: Draft) -> Rule:
    """Raises InputError."""
    model, problems = draft.model, []
    nodes: dict[str, Node] = {}
    for key, text in (("when", model.when), ("require", model.require)):
        try:
            if text is not None:
                nodes[key] = parse_condition(text, draft.parameters, draft.facts)
        except ExpressionError as error:
            problems.append(draft.tree.problem((*draft.path, key), str(error)))
    placeholders: dict[str, Node] = {}
    for key, name in _placeholders(model):
        if fold(name) in draft.parameters:
            placeholders[name] = draft.parameters[fold(name)]
        elif definition := draft.facts.get(fold(name)):
            placeholders[name] = Name(definition)
        elif key != "says" or name not in SIDES:
            near = suggestion(name, [*draft.parameters, *draft.facts])
            problems.append(draft.tree.problem((*draft.path, key), f"Unknown name {quote(name)}.{near}"))
    problems += _needs_a_flow(draft, [*nodes.values(), *placeholders.values()])
    problems = problems or list(_misspelt_parameters(draft))
    if problems:
        raise InputError(*problems)
    severity: Severity = "warning" if draft.severity == "off" else draft.severity  # type: ignore[assignment]
    return Rule(draft.id, severity, draft, nodes.get("when"), nodes["require"], placeholders)


def _placeholders(model: RuleModel) -> list[tuple[str, str]]:
    return [(key, name) for key in ("message", "says") for name in PLACEHOLDER.findall(getattr(model, key) or "")]


def _misspelt_parameters(draft: Draft) -> Iterator[Problem]:
    """A misspelt parameter would let a fact of the right spelling stand in for it."""
    model = draft.model
    words = re.findall(r"\w+", f"{model.when or ''} {model.require}") + [name for _, name in _placeholders(model)]
    used = set(map(fold, words))
    for name in model.params:
        near = "" if fold(name) in used else suggestion(name, sorted(used & set(draft.facts)), cutoff=0.8)
        if near:
            yield draft.tree.problem((*draft.path, "params", name), f"The rule never uses this parameter.{near}")


def _needs_a_flow(draft: Draft, nodes: list[Node]) -> Iterator[Problem]:
    varying = [definition.name for node in nodes for definition in node.facts() if definition.at_flow]
    if varying and draft.model.at is None:
        yield draft.tree.problem(draft.path, f"{varying[0]} varies with the flow, so say where. Example: at: rated")
