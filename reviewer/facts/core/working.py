"""The trail as steps that an engineer can redo on a calculator."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from reviewer.facts.core.fact import Fact, trail
from reviewer.facts.core.scope import Case
from reviewer.hydraulics.npsh import G
from reviewer.units.kinds import Kind

# The figures in a formula are in these units, so that it needs no conversion factor.
_SI = {
    Kind.LENGTH: "m",
    Kind.BORE: "m",
    Kind.FLOW: "m³/s",
    Kind.MASS_FLOW: "kg/s",
    Kind.PRESSURE: "Pa",
    Kind.PRESSURE_DIFFERENCE: "Pa",
    Kind.TEMPERATURE: "K",
    Kind.DENSITY: "kg/m³",
    Kind.VISCOSITY: "Pa·s",
    Kind.KINEMATIC_VISCOSITY: "m²/s",
    Kind.VELOCITY: "m/s",
    Kind.SPEED: "rpm",
    Kind.POWER: "W",
    Kind.DIAMETERS: "D",
}
_GRAVITY = re.compile(r"\bg\b")
_ALIAS = re.compile(r"\{\w+\}")
_RAISED = re.compile(r"\{(\w+)\}(?=[²^])")


class Step(NamedTuple):
    """One value in the working."""

    label: str
    formula: str  # in words
    numbers: str  # the same, with SI figures in it
    result: str
    origin: str


def working(case: Case, groups: Iterable[tuple[str, list[Fact]]]) -> dict[str, list[Step]]:
    """Each known figure once, under the first heading whose facts rest on it."""
    shown: set[Fact] = set()
    steps: dict[str, list[Step]] = {}
    written: set[Step] = set()
    labels = _borrowed(case)
    for heading, facts in groups:
        new = [fact for fact in trail(facts) if fact not in shown and _is_figure(fact)]
        shown.update(new)
        for step in (_step(fact, case, labels) for fact in new):
            if step not in written:  # a stated loss is converted afresh wherever it is used
                written.add(step)
                steps.setdefault(heading, []).append(step)
    return steps


def _borrowed(case: Case) -> dict[Fact, str]:
    """Labels for the design case's figures, where this case has another figure of the same name."""
    return {
        fact: f"design {fact.label}"
        for there, here in ((case.design, case), (case.design.point("rated"), case.point("rated")))
        for name, fact in there.items()
        if name in here and here[name].value != fact.value and here[name].label == fact.label
    }


def _is_figure(fact: Fact) -> bool:
    is_number = isinstance(fact.value, int | float) and not isinstance(fact.value, bool)
    return is_number and bool(fact.label and (fact.inputs or fact.path or fact.note or fact.assumption))


def _number(value: float) -> str:
    return f"{value:z.0f}" if 1e6 <= abs(value) < 1e12 else f"{value:z.6g}"


def _step(fact: Fact, case: Case, labels: dict[Fact, str]) -> Step:
    formula = numbers = ""
    if fact.formula and (terms := fact.terms):
        names = {name: labels.get(term, term.label) for name, term in terms.items()}
        figures = {name: _number(t.value) if t.least >= 0 else f"({_number(t.value)})" for name, t in terms.items()}
        # Brackets keep "bore from element 7²" from reading as 7 squared.
        formula = _RAISED.sub(lambda m: f"({m[0]})" if " " in names[m[1]] else m[0], fact.formula).format_map(names)
        numbers = "" if _ALIAS.fullmatch(fact.formula) else _GRAVITY.sub(str(G), fact.formula).format_map(figures)
    result = f"{_number(fact.value)} {_SI.get(fact.kind, '')}".rstrip()
    shown = case.display.units[fact.kind]
    is_written = fact.path and fact.note and not fact.inputs
    if not is_written and shown.label and shown.label != _SI.get(fact.kind):
        result += f" ({case.display.brief(fact.value, fact.kind, 2 if fact.kind is Kind.BORE else 0)})"
    origin = [f"assumed: {fact.assumption}" if fact.assumption else ""]
    if fact.path:
        origin += ["" if fact.note == result else fact.note, str(case.sheet.place(fact.path))]
    elif fact.inputs and not fact.formula:
        origin += [
            fact.note,
            "from " + ", ".join(dict.fromkeys(labels.get(one, one.label) for one in fact.inputs if one.label)),
        ]
    else:
        origin.append(fact.note)
    return Step(labels.get(fact, fact.label), formula, numbers, result, "; ".join(filter(None, origin)))
