"""What the rules in force will ask of a vendor, found by trying them on an offer that says nothing."""

from collections.abc import Iterator, Sequence

from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import entry_fields
from reviewer.documents.writers.blocks import Block, Grid, Heading, Items, Paragraph
from reviewer.facts.cases import cases_like
from reviewer.facts.core.scope import Case
from reviewer.reading.tree import tree_of
from reviewer.rules.judge import judge
from reviewer.rules.rule import Rule
from reviewer.tender.fairness import applies_once_stated
from reviewer.units.kinds import Kind
from reviewer.views.rule_view import RuleView

# A curve and a speed settle these, and they are asked for anyway.
_ALWAYS_ASKED = ("pump.curve", "pump.speed", "pump.bep", "pump.npshr")
_WEIGHTS = {"error": "is not accepted", "warning": "gets a comment"}


def requirements(design: Case, rules: Sequence[Rule]) -> Iterator[Block]:
    cases = cases_like(design, design.sheet._replace(offer=tree_of({}, "")))
    judged = [judge(rule, case) for rule in rules if rule.of_pump and not rule.is_cross_check for case in cases]
    asked = dict.fromkeys(
        one.rule
        for one in judged
        if one.outcome.status != "not_applicable" or applies_once_stated(one.rule, one.outcome.scope)
    )
    limits = (rule for rule in asked if not rule.of_margin and rule.model.unmet == "fail")
    rows = [[RuleView(rule).demand, _WEIGHTS[rule.severity]] for rule in limits]
    if rows:
        yield Heading("What else your offer is checked for")
        yield Grid(["Requirement", "If not met, the offer"], rows, [4, 1.3])
    fields = (need.field for one in judged if one.outcome.status == "missing" for need in one.outcome.needs)
    shapes = entry_fields("pump.")
    owed = [
        shapes[field].label
        for field in dict.fromkeys(fields)
        if field in shapes and not field.startswith(_ALWAYS_ASKED)
    ]
    yield Heading("What to send")
    yield Items(
        [
            "The proposal form, filled in: the Excel workbook or the YAML file.",
            "Head, NPSH3, efficiency and power against flow, from shut-off to runout or beyond.",
            *_beyond_runout(design),
            "Whether the curve is for water, or corrected for our liquid.",
            "The speed, the number of stages, and the flow and NPSH3 at BEP; for a trimmed impeller, those of the "
            "largest one too.",
            *([f"These as well: {'; '.join(map(in_sentence, owed))}."] if owed else []),
            "Every other figure on the form that you can give, such as the driver and the allowed range of flow.",
            *_price(design),
        ]
    )
    yield Paragraph(
        "A curve is not extrapolated. An offer that leaves data out is incomplete, or gets a comment, and gains "
        "nothing by it. Figures that disagree with each other, or that no pump could have, are queried."
    )


def _beyond_runout(design: Case) -> list[str]:
    flow = design["overload_flow"]
    return (
        [f"The curve must reach {design.show(flow.value, Kind.FLOW)}."] if design.rules.overload and flow.known else []
    )


def _price(design: Case) -> list[str]:
    if not design.describes("economics"):
        return []
    currency = design.value("economics.currency")
    return [f"The price of one pump{f', in {currency}' if currency else ''}. Offers are compared on price and energy."]
