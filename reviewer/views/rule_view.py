"""A rule as `pump-review rules`, the memo and the docs describe it."""

from dataclasses import dataclass

from reviewer.reading.tree import fold
from reviewer.rules.rule import PLACEHOLDER, Rule

_AT = {
    "overload": "the ruleset's overload flow",
    "duty": "minimum, normal and rated flow",
    "highest": "the highest flow that is known",
    "range": "every flow from minimum to runout",
    "runout": "runout",
}


@dataclass
class RuleView:
    rule: Rule

    @property
    def id(self) -> str:
        return self.rule.id

    @property
    def title(self) -> str:
        return self.rule.title

    @property
    def severity(self) -> str:
        return self.rule.draft.severity

    @property
    def if_missing(self) -> str:
        """Where it differs from the severity."""
        return "" if self.rule.if_missing == self.rule.severity else self.rule.if_missing

    @property
    def limits(self) -> str:
        draft = self.rule.draft
        return ", ".join(f"{name} {text}{'*' * (name in draft.overrides)}" for name, text in draft.texts.items())

    @property
    def demand(self) -> str:
        """For a vendor, with the limits in force."""
        texts = self.rule.draft.texts
        if demand := self.rule.model.demand:
            return PLACEHOLDER.sub(lambda name: texts.get(fold(name[1]), name[0]), demand)
        return f"{self.title}: {self.limits.replace('*', '')}." if texts else f"{self.title}."

    @property
    def changes(self) -> list[str]:
        """What settings have changed, from what, and where."""
        draft = self.rule.draft
        before = {"severity": draft.model.severity, "if_missing": draft.model.if_missing or draft.model.severity} | {
            fold(name): ", ".join(value) if isinstance(value, list) else value
            for name, value in draft.model.params.items()
        }
        now = {"severity": draft.severity, "if_missing": draft.if_missing} | draft.texts
        return [f"{name} {now[name]}, not {before.get(name)} ({place})" for name, place in draft.overrides.items()]

    @property
    def details(self) -> list[tuple[str, str | None]]:
        model, draft = self.rule.model, self.rule.draft
        return [
            ("Severity", self.severity + (f"; {self.if_missing} if data is missing" if self.if_missing else "")),
            ("Topic", self.rule.topic),
            ("At", model.at and _AT.get(model.at, f"{model.at} flow")),
            ("When", model.when),
            ("Requires", model.require + ("; else the data is missing" if model.unmet == "missing" else "")),
            ("Limits", ", ".join(f"{name} = {text}" for name, text in draft.texts.items())),
            ("Changed", "; ".join(self.changes)),
            ("Why", model.why),
            ("Advice", model.advice),
            ("Source", model.source),
        ]
