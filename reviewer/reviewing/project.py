"""What a run is judged by: the rules in force, and the options of pump-review.yaml and the command line."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from reviewer.base.choices import Choices, Severity, UnitSystem
from reviewer.base.paths import beside
from reviewer.base.problems import InputError, Place, refusal
from reviewer.facts.core.scope import RuleFigures
from reviewer.reading.parse import read_tree
from reviewer.reading.validate import load
from reviewer.rules.models import ConfigModel, Options
from reviewer.rules.plugins import installed
from reviewer.rules.rule import Rule
from reviewer.rules.rulebook import Rulebook, builtin_names, load_rulebook

if TYPE_CHECKING:
    from reviewer.datasheet.schema_check import SchemaCheck
    from reviewer.importing.mapping import Mapped

CONFIG_NAMES = ("pump-review.yaml", "pump-review.yml")
# Passed over in silence, one of these would switch a project's own rules off.
_MISNAMED = ("pump_review.yaml", "pump_review.yml", "pumpreview.yaml", "pump-reviewer.yaml", "pump-review.yaml.txt")


@dataclass
class Project:
    rulebook: Rulebook
    config: Path | None = None
    units: UnitSystem | None = None
    fail_on: Severity = "error"
    allow_incomplete: bool = False
    exclude: tuple[str, ...] = ()
    templates: Path | None = None
    house_schema: "SchemaCheck | None" = None
    columns: "Mapped" = field(default_factory=dict)
    labels: Mapping[str, list[str]] = field(default_factory=dict)
    company: str = ""
    logo: Path | None = None
    today: datetime.date = field(default_factory=datetime.date.today)

    @property
    def files(self) -> list[str]:
        """Every file that a review is judged by."""
        files = [ruleset.file for ruleset in self.rulebook.rulesets]
        files += [self.config.as_posix()] if self.config else []
        return files + ([self.house_schema.place.file] if self.house_schema else [])

    @property
    def rule_figures(self) -> RuleFigures:
        return RuleFigures(self._limit, self.rulebook.overload)

    def _limit(self, rule: str, parameter: str) -> float:
        """For a fact that follows a rule's tolerance. The built-in figure holds if the rule is not in force."""
        found = self.rulebook.known.get(rule)
        if found is None or parameter not in found.draft.parameters:
            found = self.other_rules[rule]
        return float(found.draft.parameters[parameter].constant)

    @cached_property
    def other_rules(self) -> Mapping[str, Rule]:
        """Rules that a datasheet may waive although this run leaves them out."""
        own = load_rulebook([self.config], self.config).known if self.config else {}
        offered = {id_: rule for name in installed().rulesets for id_, rule in load_rulebook([name]).known.items()}
        return {**offered, **load_rulebook(builtin_names()).known, **own}


def find_config() -> Path | None:
    """From the working directory upward, never from a checked file's folder: a vendor cannot loosen the gate."""
    for levels, folder in enumerate([Path.cwd(), *Path.cwd().parents]):
        found = [Path(*[".."] * levels, name) for name in (*CONFIG_NAMES, *_MISNAMED) if (folder / name).is_file()]
        if len(found) > 1:
            raise refusal(Place(found[1].as_posix()), f"{found[0].name} is in this folder too. Keep one.")
        if found and found[0].name not in CONFIG_NAMES:
            raise refusal(Place(found[0].as_posix()), f"This file would not be read. Name it {CONFIG_NAMES[0]}.")
        if found:
            return found[0]
    return None


def load_project(choices: Choices) -> Project:
    """Raises InputError."""
    config = choices.config or find_config()
    project = Project(load_rulebook(choices.rulesets or [config or "default"], config), config)
    options, columns = Options(), []
    if config:
        model, tree = load(read_tree(config), ConfigModel)
        options = model.options
        columns = [(key, text, tree.place(("options", "columns", key))) for key, text in options.columns.items()]
        if options.labels:
            from reviewer.importing.sheets.labels import own_labels

            project.labels = own_labels(options.labels, tree)
        project.company = options.letterhead.name or ""
        if options.letterhead.logo:
            project.logo = beside(tree.file, options.letterhead.logo)
            if not project.logo.is_file():
                raise InputError(tree.problem(("options", "letterhead", "logo"), "There is no such file."))
        if options.templates:
            project.templates = beside(tree.file, options.templates)
            if not project.templates.is_dir():
                raise InputError(tree.problem(("options", "templates"), "There is no such folder."))
        if options.house_schema:
            from reviewer.datasheet.schema_check import SchemaCheck

            path = beside(tree.file, options.house_schema)
            if not path.is_file():
                raise InputError(tree.problem(("options", "schema"), "There is no such file."))
            project.house_schema = SchemaCheck(path, f"the house schema {path.name}")
    project.units, project.fail_on = choices.units or options.units, choices.fail_on or options.fail_on
    project.allow_incomplete = (
        options.allow_incomplete if choices.allow_incomplete is None else choices.allow_incomplete
    )
    project.exclude = tuple(options.exclude)
    if columns or choices.columns:
        from reviewer.importing.mapping import mapping_of

        project.columns = mapping_of(columns, choices.columns)
    return project
