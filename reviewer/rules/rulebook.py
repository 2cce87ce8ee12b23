"""Loads rulesets, with what they extend, into the rules in force."""

from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from reviewer.base import files
from reviewer.base.paths import beside
from reviewer.base.problems import InputError, KeyPath, Place, Problem, problem_at, quote, suggestion
from reviewer.base.resources import RULESETS
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.reading.parse import read_tree
from reviewer.reading.sheets import TEXTS
from reviewer.reading.tree import Tree, fold
from reviewer.reading.validate import in_order, load
from reviewer.rules.expression import ExpressionError, parse_condition
from reviewer.rules.models import ConfigModel, RuleModel, RulesetModel, Setting, check_name
from reviewer.rules.nodes import Node
from reviewer.rules.parameters import read_parameter
from reviewer.rules.plugins import UNRESERVED, installed
from reviewer.rules.rule import Draft, Rule, compile_rule

_QUOTATION = RULESETS / "quotation.yaml"


class Ruleset(NamedTuple):
    model: RulesetModel
    file: str
    is_builtin: bool
    rule_ids: tuple[str, ...]  # its own and those it extends


class Rulebook(NamedTuple):
    rules: tuple[Rule, ...]  # in force
    known: Mapping[str, Rule]  # those that are off too
    rulesets: tuple[Ruleset, ...]
    named: tuple[str, ...]  # what was asked for
    nss_bands: Mapping[str, Node]
    of_quotation: tuple[Rule, ...] = ()  # in force too for a file that was read from a sheet, whatever was asked for

    @property
    def overload(self) -> float | None:
        shares = (ruleset.model.overload.value for ruleset in self.rulesets if ruleset.model.overload)
        return max(shares, default=None)

    @property
    def binding(self) -> list[Rule]:
        """The rules that bear on the verdict."""
        return [rule for rule in self.rules if rule.severity != "info"]

    @property
    def checks_margin(self) -> bool:
        return any(rule.of_margin for rule in self.rules)


def builtin_names() -> list[str]:
    return sorted(path.stem for path in RULESETS.glob("*.yaml") if not path.stem.endswith(".cases"))


def find_ruleset(name: str, beside_file: str = "") -> Path:
    """Raises ValueError."""
    if name.lower().endswith(TEXTS) or "/" in name or "\\" in name:
        path = beside(beside_file or "here", name)
        if not path.is_file():
            raise ValueError(f"There is no ruleset file {quote(path.as_posix())}.")
        return path
    available = {builtin: RULESETS / f"{builtin}.yaml" for builtin in builtin_names()}
    if Path(beside_file).parent != RULESETS:
        available |= installed().rulesets
    if found := next((path for known, path in available.items() if fold(known) == fold(name)), None):
        return found
    near = suggestion(name, available) or f" There are {', '.join(available)}; a file's name ends in .yaml."
    raise ValueError(f"There is no ruleset named {quote(name)}.{near}")


@files.only(None)
def load_rulebook(names: Iterable[str | Path], config: Path | None = None) -> Rulebook:
    """Raises InputError with every fault. `config` is the one file that is read as a project's configuration."""
    loader, named = _Loader(config), []
    always = loader.load(_QUOTATION)
    for name in names:
        try:
            path = name if isinstance(name, Path) else find_ruleset(name)
        except ValueError as error:
            loader.problems.append(problem_at(Place("--ruleset"), str(error)))
        else:
            loader.load(path)
            named.append(path.stem if path.parent == RULESETS else Path(name).as_posix())
    known = {}
    for draft in loader.drafts.values():
        try:
            known[draft.id] = compile_rule(draft)
        except InputError as error:
            loader.problems += error.problems
    if loader.problems:
        raise InputError(*in_order(loader.problems))
    added = () if not always or _QUOTATION.stem in named else always.rule_ids
    in_force = [rule for rule in known.values() if not rule.is_off]
    rulesets = tuple(one for one in loader.loaded.values() if one and not (added and one is always))
    own, of_quotation = (tuple(rule for rule in in_force if (rule.id in added) is one) for one in (False, True))
    return Rulebook(own, known, rulesets, tuple(named), loader.nss_bands, of_quotation)


def _each_rule(model: RulesetModel) -> Iterator[tuple[str, RuleModel, KeyPath]]:
    for name, rule in model.rules.items():
        if not rule.rows:
            yield name, rule, ("rules", name)
        for key, row in rule.rows.items():
            yield f"{name}-{key}", rule.of_row(row), ("rules", name, "rows", key)


class _Loader:
    def __init__(self, config: Path | None) -> None:
        self.config = config and config.resolve()
        self.facts = CATALOGUE | installed().facts
        self.loaded: dict[Path, Ruleset | None] = {}  # None for one that could not be read
        self.drafts: dict[str, Draft] = {}
        self.nss_bands: dict[str, Node] = {}
        self.problems: list[Problem] = []
        self._loading: list[Path] = []

    def load(self, path: Path) -> Ruleset | None:
        key = path.resolve()
        if key not in self.loaded:
            self._loading.append(key)
            try:
                is_config = key == self.config or path.stem == "pump-review"
                written = read_tree(path)
                model, tree = load(written, ConfigModel if is_config else RulesetModel)
                if any(fold(name) == "extends" and value is None for name, value in (written.root or {}).items()):
                    self._fault(tree, ("extends",), "This is empty. Write [default], or [] to inherit no rules.")
                self.loaded[key] = self._add(model, tree, key.parent == RULESETS)
            except InputError as error:
                self.problems += error.problems
                self.loaded[key] = None
            self._loading.pop()
        return self.loaded[key]

    def _add(self, model: RulesetModel, tree: Tree, is_builtin: bool) -> Ruleset:
        before = len(self.problems)
        ids = [rule for index, name in enumerate(model.extends) for rule in self._extend(name, index, tree)]
        bases_are_sound = len(self.problems) == before
        twin = next((r for r in self.loaded.values() if r and fold(r.model.name) == fold(model.name)), None)
        if twin and not ((twin.is_builtin or is_builtin) and twin.model.name in UNRESERVED):
            self._fault(tree, ("name",), f"{twin.file} has this name too. To change its rules, use settings.")
        facts = CATALOGUE if is_builtin else self.facts
        for name, rule, path in _each_rule(model):
            draft = Draft(
                f"{model.name}/{name}",
                rule,
                tree,
                path,
                facts,
                rule.severity,
                rule.if_missing,
                rule.topic or model.topic,
            )
            if draft.id in self.drafts:
                self._fault(tree, path, f"Another rule or row makes the id {draft.id} too.")
            try:
                check_name(name)
            except ValueError as error:
                self._fault(tree, draft.path, f"{error} To change an inherited rule, use settings.")
            read = [self._set(draft, key, value, tree, (*draft.path, "params")) for key, value in rule.params.items()]
            if all(read):
                self.drafts[draft.id] = draft
                ids.append(draft.id)
        if bases_are_sound:  # else every setting for the lost rules would be reported too
            # A rule's own setting wins over its ruleset's, whichever is written first.
            for target in sorted(model.settings, key=lambda target: "/" in target):
                self._apply(target, model.settings[target], tree, is_builtin)
        if model.nss_bands:
            self._read_bands(model, tree)
        return Ruleset(model, tree.file, is_builtin, tuple(dict.fromkeys(ids)))

    def _fault(self, tree: Tree, path: KeyPath, message: str) -> None:
        self.problems.append(tree.problem(path, message))

    def _extend(self, name: str, index: int, tree: Tree) -> tuple[str, ...]:
        try:
            path = find_ruleset(name, tree.file)
            if path.resolve() in self._loading:
                cycle = [*self._loading[self._loading.index(path.resolve()) :], path]
                raise ValueError(f"This makes a cycle: {' extends '.join(step.name for step in cycle)}.")
            if len(self._loading) > 50:
                raise ValueError("Rulesets extend one another more than 50 deep.")
        except ValueError as error:
            self._fault(tree, ("extends", index), str(error))
            return ()
        base = self.load(path)
        return base.rule_ids if base else ()

    def _set(self, draft: Draft, name: str, value: Any, tree: Tree, path: KeyPath) -> bool:
        try:
            draft.parameters[fold(name)] = read_parameter(value, draft.parameters.get(fold(name)))
        except ValueError as error:
            now = f" It is now {draft.texts[fold(name)]}." if fold(name) in draft.texts else ""
            self._fault(tree, (*path, name), f"{error}{now}")
            return False
        draft.texts[fold(name)] = ", ".join(value) if isinstance(value, list) else str(value)
        return True

    def _apply(self, target: str, setting: Setting, tree: Tree, is_builtin: bool) -> None:
        path: KeyPath = ("settings", target)
        targets: dict[str, tuple[str, ...]] = {rule: (rule,) for rule in self.drafts}
        for draft in self.drafts.values():
            if draft.path[2:3] == ("rows",):  # a table's own name stands for all of its rows
                table = f"{draft.id.partition('/')[0]}/{draft.path[1]}"
                targets[table] = (*targets.get(table, ()), draft.id)
        targets |= {ruleset.model.name: ruleset.rule_ids for ruleset in self.loaded.values() if ruleset}
        ids = next((ids for name, ids in targets.items() if fold(name) == fold(target)), None)
        if ids is None:
            near = suggestion(target, targets) or " Is its ruleset under extends?"
            self._fault(tree, path, f"There is no rule or ruleset {quote(target)} to change.{near}")
            return
        levels = [getattr(setting, key) for key in ("severity", "if_missing") if key in setting.model_fields_set]
        if None in levels or not (levels or setting.params):
            self._fault(tree, path, "This setting lacks a value. Example: {severity: error, params: {ratio: 1.5}}")
        drafts = [self.drafts[rule] for rule in ids]

        def record(draft: Draft, *key: str) -> None:
            if not is_builtin:  # a built-in ruleset is known by its name
                draft.overrides[fold(key[-1])] = tree.place((*path, *key))

        for draft in drafts:
            if setting.severity and ("/" in target or draft.severity != "off"):
                draft.severity = setting.severity
                record(draft, "severity")
            if setting.if_missing:
                draft.if_missing = setting.if_missing
                record(draft, "if_missing")
        for name, value in setting.params.items():
            holders = [draft for draft in drafts if fold(name) in draft.parameters]
            for draft in holders:
                self._set(draft, name, value, tree, (*path, "params"))
                record(draft, "params", name)
            if not holders:
                names = sorted({name for draft in drafts for name in draft.parameters})
                near = suggestion(name, names) or f" It has {', '.join(names) or 'none'}."
                self._fault(tree, (*path, "params", name), f"{target} has no parameter {quote(name)}.{near}")

    def _read_bands(self, model: RulesetModel, tree: Tree) -> None:
        self.nss_bands = {}
        for name, condition in model.nss_bands.items():
            try:
                self.nss_bands[name] = parse_condition(condition, {}, {"nss": CATALOGUE["nss"]})
            except ExpressionError as error:
                self._fault(tree, ("nss_bands", name), str(error))
