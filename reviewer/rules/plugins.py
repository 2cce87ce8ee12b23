"""Rulesets and facts that installed packages offer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any

from reviewer.base.problems import Place, quote, refusal, suggestion
from reviewer.base.resources import RULESETS
from reviewer.facts.core.catalogue import CATALOGUE, Definition
from reviewer.facts.core.fact import Fact, derive, numbered
from reviewer.facts.core.scope import Scope
from reviewer.units.kinds import Kind

ENTRY_POINT_GROUP = "pump_reviewer.rulesets"
# Built-in names that are newer than 0.1.0. A plugin or a house ruleset may have had one first, and keeps it.
UNRESERVED = ("screening", "api610", "hi", "nfpa20", "pump-ratings", "plausibility", "quotation", "circuit")


@dataclass(frozen=True, kw_only=True)
class PluginFact:
    """A figure that needs code. If any fact that it uses is unknown, so is it."""

    name: str
    """What expressions call it."""
    label: str
    """What reports call it."""
    kind: str
    """As in the list of facts: "length", "flow", "number" and so on. Values are in SI."""
    uses: Sequence[str]
    """The built-in facts, or earlier ones of this plugin, that `calculate` takes, in order."""
    calculate: Callable[..., float | bool]
    formula: str = ""
    """For the working, with {0} for the first of `uses`."""


@dataclass(frozen=True, kw_only=True)
class Plugin:
    """What an entry point in the group `pump_reviewer.rulesets` must be."""

    rulesets: Sequence[Path] = ()
    """YAML files; each is installed under its file's name, without the suffix."""
    facts: Sequence[PluginFact] = ()


@dataclass
class Installed:
    rulesets: dict[str, Path] = field(default_factory=dict)
    facts: dict[str, Definition] = field(default_factory=dict)


@cache
def installed() -> Installed:
    """Raises InputError if any plugin fails: its absent rules would look like a pass."""
    found = Installed()
    for entry in entry_points(group=ENTRY_POINT_GROUP):
        place = Place(f"plugin {entry.name} ({entry.value})")
        try:
            _add(entry.load(), found, place)
        except (Exception, SystemExit) as error:
            raise refusal(place, f"The plugin failed to load: {type(error).__name__}: {error}") from None
    return found


def _add(plugin: object, found: Installed, place: Place) -> None:
    if not isinstance(plugin, Plugin):
        raise TypeError("the entry point must be a reviewer.Plugin")
    for path in map(Path, plugin.rulesets):
        if not path.is_file():
            raise FileNotFoundError(path)
        if (RULESETS / f"{path.stem}.yaml").exists() and path.stem not in UNRESERVED:
            raise ValueError(f"a built-in ruleset is named {quote(path.stem)}")
        if found.rulesets.setdefault(path.stem, path) != path:
            raise ValueError(f"another plugin has a ruleset named {quote(path.stem)}")
    for fact in plugin.facts:
        if fact.name in found.facts:
            raise ValueError(f"another fact is named {quote(fact.name)}")
        found.facts[fact.name] = _definition(fact, CATALOGUE | found.facts, place)


def _definition(fact: PluginFact, known: dict[str, Definition], place: Place) -> Definition:
    for name in fact.uses:
        if name not in known:
            raise ValueError(f"{fact.name} uses the unknown fact {quote(name)}.{suggestion(name, known)}")
    inputs, kind = [known[name] for name in fact.uses], Kind(fact.kind)
    if kind in (Kind.TEXT, Kind.LIST):
        raise ValueError(f"{fact.name} must be a number, or yes or no")
    names = [f"{{{name}}}" for name in numbered(fact.uses)]
    formula = fact.formula.replace("{{", "{{{{").replace("}}", "}}}}").format(*names)  # a bad one fails now

    def guarded(**values: Any) -> float | bool:
        try:
            value = fact.calculate(*values.values())
            if value is None:  # as a flag, a forgotten return would read as no
                raise TypeError("it returned None")
            return bool(value) if kind is Kind.FLAG else float(value)
        except ArithmeticError:
            raise
        except Exception as error:
            raise refusal(place, f"The plugin's fact {fact.name} failed: {type(error).__name__}: {error}") from None

    def calculate(scope: Scope) -> Fact:
        return derive(formula, guarded, turns=True, **numbered([scope.of(one) for one in inputs]))

    return Definition(
        f"plugin:{fact.name}",  # apart from the built-in facts, so that a new one never collides with it
        f"{fact.label}: yes" if kind is Kind.FLAG else fact.label,
        kind,
        calculate,
        fact.label,
        if_not=f"{fact.label}: no",
        at_flow=any(definition.at_flow for definition in inputs),
        of_pump=any(definition.of_pump for definition in inputs),
    )
