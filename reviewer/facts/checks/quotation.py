"""What is known of a sheet that the figures were read from, and of what its vendor assumed."""

from pathlib import Path

from reviewer.facts.core.catalogue import fact
from reviewer.facts.core.fact import Fact, Need, derive, quotient
from reviewer.facts.core.scope import Case
from reviewer.reading.sheets import is_pdf
from reviewer.reading.tree import fold
from reviewer.tables.liquids import find_liquid
from reviewer.units.kinds import Kind


@fact("the reading is confirmed", Kind.FLAG, if_not="the reading is not confirmed")
def reading_confirmed(case: Case) -> Fact:
    """A person has confirmed what was read from a sheet, and the sheet is the same. Unknown until then."""
    causes = []
    for origin in case.sheet.origins:
        read = (
            "The datasheet's figures were"
            if case.sheet.offer and origin.tree is not case.sheet.offer
            else "The figures were"
        )
        if origin.has_changed:
            causes.append(f"{origin.name} has changed since it was read. Import it again.")
        elif not origin.is_confirmed:
            steps = "Import it, check them" if is_pdf(Path(origin.tree.file)) else "Check them"
            causes.append(f"{read} read from {origin.name} by a program. {steps} on the proof sheet, and confirm them.")
    return Fact(needs=(Need("pump.read_from.confirmed", " ".join(causes)),)) if causes else Fact(True)


@fact("this is the design case", Kind.FLAG, if_not="this is not the design case")
def is_design_case(case: Case) -> Fact:
    """The case is the file's own, and not one of its `cases`."""
    return Fact(case is case.design)


@fact("viscosity on the vendor's sheet", Kind.KINEMATIC_VISCOSITY, of_pump=True)
def quoted_viscosity(case: Case) -> Fact:
    """`pump.quoted_for.viscosity`, as a kinematic viscosity."""
    stated, quantity = case.given("pump.quoted_for.viscosity"), case.value("pump.quoted_for.viscosity")
    if not quantity or quantity.kind is Kind.KINEMATIC_VISCOSITY:
        return stated
    density = case["quoted_density"] if case["quoted_density"].known else case["density"]
    return quotient(stated.named("viscosity as quoted", Kind.VISCOSITY), density)


@fact("the vendor's sheet names our liquid", Kind.FLAG, if_not="the vendor's sheet names another liquid", of_pump=True)
def quoted_same_liquid(case: Case) -> Fact:
    """The two names are of one built-in liquid, or else have a word in common."""
    quoted, own = case.given("pump.quoted_for.liquid"), case.given("fluid.name")
    if not (quoted.known and own.known):
        return quoted if own.known else own
    liquids = find_liquid(quoted.value), find_liquid(own.value)
    shares_a_word = not set(fold(quoted.value).split("_")).isdisjoint(fold(own.value).split("_"))
    return Fact(liquids[0] == liquids[1] if all(liquids) else shares_a_word, path=quoted.path)


@fact("difference between the two temperatures, in kelvin", Kind.NUMBER, of_pump=True)
def quoted_temperature_gap(case: Case) -> Fact:
    """How far `pump.quoted_for.temperature` is from the datasheet's, in kelvin."""
    return derive(
        "|{a} − {b}|", lambda a, b: abs(a - b), turns=True, a=case["quoted_temperature"], b=case["temperature"]
    )
