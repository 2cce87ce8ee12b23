"""The pages of the docs that list rules, facts, fields and units."""

from collections.abc import Iterable, Iterator

from reviewer.datasheet.models import Datasheet
from reviewer.facts.core.catalogue import CATALOGUE
from reviewer.reading.sections import Section, fields_of
from reviewer.reading.validate import as_yaml
from reviewer.rules.models import RuleModel
from reviewer.rules.results import CASE_FACTS, CIRCUIT_CASE_FACTS, CIRCUIT_POINT_FACTS, POINT_FACTS
from reviewer.rules.rulebook import builtin_names, load_rulebook
from reviewer.units.kinds import Kind
from reviewer.units.table import UNITS
from reviewer.views.rule_view import RuleView

NOTICE = "<!-- Written by scripts/generate.py; change its sources instead. -->\n"


def table(headings: list[str], rows: Iterable[Iterable[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "".join("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |\n" for line in lines)


def rules_page() -> str:
    # Each on its own, since one may change the rules that it extends.
    order = [ruleset.model.name for ruleset in load_rulebook(["default"]).rulesets]
    rulebooks = [load_rulebook([name]) for name in dict.fromkeys([*order, *builtin_names()])]
    parts = [
        "# The built-in rules\n",
        "Choose one of these with `--ruleset`. The others on this page are parts of `default`, except\n"
        "`api610-selection`, which is a part of `api610`.\n",
        table(
            ["Ruleset", "When"], ([f"`{m.name}`", m.choose] for b in rulebooks if (m := b.rulesets[-1].model).choose)
        ),
        "To change a limit or a severity, see [house rules](house-rules.md); [facts](facts.md) lists the names in\n"
        "the expressions.\n",
        "No standard was read first-hand. The figures are those that pump makers and consultants quote, and a\n"
        "pass does not certify compliance with ANSI/HI 9.6.1, API 610 or any other standard. HI's minimum is\n"
        'sometimes quoted as "the larger of 0.6 m and 1.0 × NPSHr": read as a ratio that is `hi-margin`, and\n'
        "read as a margin it is `design-margin/rated`. The 0.6 m of `hi-margin` is a common floor, and is not a\n"
        "row of the table by application in `hi`. 2 × NPSHr is a consultant's figure, above every ratio there.\n",
    ]
    for rulebook in rulebooks:
        model = rulebook.rulesets[-1].model
        if model.rules:
            parts.append(f"## {model.name}\n\n{model.title}.\n")
        if model.settings:
            changes = (
                [f"`{target}`", f"`{as_yaml(setting.model_dump(exclude_unset=True))}`"]
                for target, setting in model.settings.items()
            )
            parts.append(f"It extends `{', '.join(model.extends)}`, with these settings:\n")
            parts.append(table(["For", "Setting"], changes))
        if model.nss_bands:
            bands = ([name, f"`{condition}`"] for name, condition in model.nss_bands.items())
            parts.append(table(["Band named in reports", "The first that holds"], bands))
        for name, rule in model.rules.items():
            if rule.rows:
                parts += _table_of_rules(f"{model.name}/{name}", rule, rule.topic or model.topic)
                continue
            view = RuleView(rulebook.known[f"{model.name}/{name}"])
            details = [
                (label, f"`{text}`" if label in ("When", "Requires") else text) for label, text in view.details if text
            ]
            parts.append(f"### {view.id}\n\n{view.title}.\n\n" + "".join(f"- **{k}:** {v}\n" for k, v in details))
    return "\n".join(parts)


def _table_of_rules(name: str, rule: RuleModel, topic: str) -> Iterator[str]:
    def figures(params: dict[str, str]) -> str:
        return ", ".join(f"{key} = {value}" for key, value in params.items())

    details = {
        "Severity": rule.severity,
        "Topic": topic,
        "At": rule.at,
        "Requires": f"`{rule.require}`",
        "Limits": figures(rule.params),
    }
    details |= {"Why": rule.why, "Advice": rule.advice, "Source": rule.source}
    yield f"### {name}\n\n{rule.title}.\n\n" + "".join(f"- **{k}:** {v}\n" for k, v in details.items())
    rows = ([f"{name}-{key}", f"`{row.when}`", figures(row.params), row.source or ""] for key, row in rule.rows.items())
    yield table(["Rule", "When", "Limits", "Source, if another"], rows)


def facts_page() -> str:
    parts = [
        "# Facts\n",
        "What a rule's expression may name. A rule that names a fact of the pump does not apply until a pump is\n"
        "chosen. Facts marked JSON are in the [JSON report](reports.md#json). [The method](method.md) says how\n"
        "the figures are derived.\n",
    ]
    in_json = CASE_FACTS + POINT_FACTS + CIRCUIT_CASE_FACTS + CIRCUIT_POINT_FACTS
    for at_flow, heading in ((False, "Of an operating case"), (True, "At a flow\n\nA rule that names one needs `at`.")):
        rows = (
            [
                f"`{fact.name}`",
                fact.kind,
                ", ".join(mark for mark, holds in (("pump", fact.of_pump), ("JSON", fact.name in in_json)) if holds),
                fact.description + (f" Choices: {', '.join(fact.choices)}." if fact.choices else ""),
            ]
            for fact in sorted(CATALOGUE.values(), key=lambda fact: fact.name)
            if fact.at_flow == at_flow
        )
        parts.append(f"## {heading}\n\n" + table(["Name", "Kind", "Marks", "Meaning"], rows))
    return "\n".join(parts)


def field_rows(section: type[Section], prefix: str = "") -> Iterator[list[str]]:
    for name, shape in fields_of(section).items():
        if name == "notes":
            continue
        field = next(one for key, one in section.model_fields.items() if name == (one.alias or key))
        inner = shape.item or shape
        text = ("**Required.** " if field.is_required() else "") + field.description
        text += f" Choices: {', '.join(inner.choices)}." if inner.choices else ""
        examples = [
            f"`{as_yaml(one)}`" for one in field.examples if not (inner.section and isinstance(one, dict | list))
        ]
        yield [f"`{prefix}{name}`", text, ", ".join(examples)]
        # What a pipe, a line and a curve hold is listed once, under the suction and the pump.
        is_repeated = prefix.startswith(("cases", "discharge", "duty.other_pumps", "suction.line"))
        if inner.section and not is_repeated:
            yield from field_rows(inner.section, f"{prefix}{name}{'[]' * bool(shape.item)}.")


def fields_page() -> str:
    kinds = dict.fromkeys(unit.kind for unit in UNITS if unit.kind is not Kind.NUMBER)
    units = ([kind, "; ".join(unit.spellings for unit in UNITS if unit.kind is kind)] for kind in kinds)
    return "\n".join(
        [
            "# Fields and units\n",
            "Every field of a [datasheet](datasheet.md). `[]` marks a list. Any section also takes `notes`, and\n"
            "keys of your own that begin with `x-`.\n",
            table(["Field", "Meaning", "Example"], field_rows(Datasheet)),
            "## Units\n",
            "Commas separate spellings of one unit. Letter case, spaces, points and brackets do not matter, and\n"
            "`³` is `3`; only `mPa` and `MPa` differ by case. A pressure may end in `a`, `abs`, `g`, `gauge` or\n"
            "`vacuum`. A barrel is 42 US gallons, and a horsepower 745.7 W.\n",
            table(["Kind", "Units"], units),
        ]
    )


def generate() -> dict[str, str]:
    pages = {"rules.md": rules_page(), "facts.md": facts_page(), "fields.md": fields_page()}
    return {name: NOTICE + text for name, text in pages.items()}
