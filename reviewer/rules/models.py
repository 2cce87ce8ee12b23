"""The ruleset and configuration formats."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, WithJsonSchema

from reviewer.base.choices import Severity, Topic
from reviewer.reading.sections import Reader, SchemaVersion, Section, about
from reviewer.units.kinds import Kind
from reviewer.units.quantity import Measure, Quantity

SeverityOrOff = Annotated[
    Literal["error", "warning", "info", "off"],
    WithJsonSchema({"enum": ["error", "warning", "info", "off", False]}),  # YAML 1.1 tools read off as false
]
At = Literal["minimum", "normal", "rated", "runout", "range", "duty", "highest", "overload", "operating"]


def check_name(name: str) -> str:
    if not name or not all(letter.isalnum() or letter in "-_." for letter in name):
        raise ValueError("A name has only letters, digits, hyphens, underscores and points.")
    return name


Overload = Annotated[Quantity, Reader(Measure({Kind.FRACTION: (1, 3)}).read, {"type": "string"})]
RulesetName = Annotated[str, AfterValidator(check_name)]


class Row(Section):
    when: str = about("Where this row applies.", 'service == "water"', default=...)
    params: dict[str, Any] = about("Its own figures, added to the rule's.", {"ratio": 1.1}, default=dict)
    source: str | None = about("Where they come from, if not from the rule's source.", "House specification, table 2")


class RuleModel(Section):
    title: str | None = about("What the rule asks, in a few words.", "Two metres of margin on hot liquids")
    topic: Topic | None = about("The question that it bears on; the ruleset's if absent.", "cavitation")
    severity: SeverityOrOff = about("How much a failure weighs; error if absent.", "error", default="error")
    if_missing: Severity | None = about("How much a lack of data weighs; as much as a failure if absent.", "info")
    at: At | None = about("The flow or flows at which it is judged; absent for a fact of the case.", "rated")
    when: str | None = about("Where the rule applies; everywhere if absent.", "temperature > hot and not transient")
    require: str = about("What must hold.", "npsha >= npshr + extra", default=...)
    params: dict[str, Any] = about("Named figures, with units.", {"hot": "80 °C", "extra": "2 m"}, default=dict)
    unmet: Literal["fail", "missing"] = about(
        "The status if the requirement is not met: missing for a rule that only asks for data.",
        "missing",
        default="fail",
    )
    message: str | None = about(
        "Added to a finding that does not pass; {name} is a fact or parameter.", "The liquid is at {temperature}."
    )
    says: str | None = about(
        "The sentence for a failure, in place of one made from the requirement. {left} and {right} are its sides.",
        "NPSHa is {left}, and a hot liquid needs {right}.",
    )
    source: str | None = about("Where the figures come from.", "House specification, clause 4.2")
    why: str | None = about("What goes wrong without it.", "Vapour pressure climbs steeply with temperature.")
    advice: str | None = about("What to do about a failure.", "Raise the vessel or cool the liquid.")
    demand: str | None = about(
        "The requirement as the enquiry states it; {name} is a parameter.", "The speed is at most {limit}."
    )
    query: str | None = about("What to ask of a vendor whose offer does not meet it.", "Offer a slower pump.")
    rows: dict[str, Row] = about(
        "A table: each row makes a rule of its own, named RULE-ROW.",
        {"water": {"when": 'service == "water"', "params": {"ratio": 1.1}}},
        default=dict,
    )

    def of_row(self, row: Row) -> "RuleModel":
        when = f"({self.when}) and ({row.when})" if self.when else row.when
        own = {"when": when, "params": self.params | row.params, "source": row.source or self.source, "rows": {}}
        return self.model_copy(update=own)


class Setting(Section):
    severity: SeverityOrOff | None = about("A new severity, or off.", "error")
    if_missing: Severity | None = about("A new severity for a lack of data.", "info")
    params: dict[str, Any] = about("New values for parameters.", {"ratio": 1.5}, default=dict)


class RulesetModel(Section):
    """Rules, and changes to inherited ones."""

    schema_version: SchemaVersion = about("The format's version.", 1, default=1)
    name: RulesetName = about("The first part of its rules' ids.", "house", default=...)
    title: str | None = about("What it is.", "House pump specification")
    choose: str | None = about("When to choose it, for `rules --list`.", "For pumps that we buy for refineries.")
    extends: list[str] = about("Built-in or installed names, or relative paths.", ["default"], default=list)
    topic: Topic = about("The topic of its rules; specification if absent.", "cavitation", default="specification")
    overload: Overload | None = about(
        "The share of rated flow to which the range is judged, whatever the runout.", "150 %"
    )
    settings: dict[str, Setting] = about(
        "Changes to inherited rules, by rule id or ruleset name.",
        {"design-margin/rated": {"severity": "error", "params": {"ratio": 1.5}}},
        default=dict,
    )
    rules: dict[str, RuleModel] = about(
        "Its own rules, by name.",
        {"slow": {"require": "speed <= limit", "params": {"limit": "3000 rpm"}}},
        default=dict,
    )
    nss_bands: dict[str, str] = about(
        "Names that reports give to Nss: the first whose condition holds.", {"low": "nss < 8500"}, default=dict
    )


class Letterhead(Section):
    name: str | None = about("The company's name.", "Example Engineering")
    logo: str | None = about("A PNG, JPEG or SVG picture, relative to this file.", "logo.png")


class Options(Section):
    units: Literal["si", "us"] | None = about("The units of reports; the datasheet's own if absent.", "si")
    fail_on: Literal["error", "warning", "info"] = about("The least severity that exits 1.", "warning", default="error")
    allow_incomplete: bool = about("Missing data exits 0, for drafts.", True, default=False)
    exclude: list[str] = about("Globs to pass over in folders, relative to this file.", ["archive/**"], default=list)
    house_schema: str | None = about(
        "A JSON Schema that datasheets must also meet.", "house.schema.json", alias="schema"
    )
    columns: dict[str, str] = about(
        "What a pump list's columns hold, by heading: a field, a unit in brackets, or both.",
        {"Q": "duty.rated_flow (m3/h)", "NPSHA": "(m)"},
        default=dict,
    )
    labels: dict[str, list[str]] = about(
        "Further labels by which `import` finds a field on a PDF or a form.",
        {"pump.npshr": ["Haltedruckhöhe"]},
        default=dict,
    )
    letterhead: Letterhead = about("For the top of each document.", {"name": "Example Engineering"}, default=Letterhead)
    templates: str | None = about("A folder of templates that replace the built-in ones.", "templates")


class ConfigModel(RulesetModel):
    """A project's pump-review.yaml."""

    name: RulesetName = about("The first part of its rules' ids.", "house", default="project")
    extends: list[str] = about(
        "Built-in or installed names, or relative paths; default if absent.", ["default"], default=lambda: ["default"]
    )
    options: Options = about("Defaults for the command line.", {"fail_on": "warning"}, default=Options)
