"""What the vendor says of the pump, at this case's speed."""

from typing import get_args

from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import CURVE_COLUMNS
from reviewer.datasheet.pump import PumpType
from reviewer.facts.core.catalogue import define, define_given, define_stated, fact
from reviewer.facts.core.fact import Fact, assumed, derive
from reviewer.facts.core.scope import Case, Scope
from reviewer.facts.pump.curve import Curve, quoted_curve
from reviewer.facts.pump.pump import running
from reviewer.units.kinds import Kind


@fact("the pump is sealless", Kind.FLAG, if_not="the pump is not sealless", of_pump=True)
def sealless(case: Case) -> Fact:
    """The pump's `sealless`."""
    return Fact(bool(case.value("pump.sealless")), path=("pump", "sealless"))


@fact("the pump has a can", Kind.FLAG, if_not="the pump has no can", of_pump=True)
def has_can(case: Case) -> Fact:
    """`can` is given."""
    return Fact(case.sheet.data.pump.can is not None, path=("pump", "can"))


def _define_has_curve(name: str) -> None:
    label = in_sentence(CURVE_COLUMNS[name].label)
    define(
        f"has_{name}_curve",
        f"there is a curve of {label}",
        Kind.FLAG,
        lambda case: Fact(bool(getattr(quoted_curve(case), name).flows), path=("pump", "curve")),
        f"The curve gives {label}.",
        if_not=f"there is no curve of {label}",
        tells_of_curve=True,
        of_pump=True,
        ask="Send your curves of head and NPSH3, from shut-off to our runout flow.",
    )


for _name in Curve._fields:
    _define_has_curve(_name)


@fact("can depth", Kind.LENGTH, of_pump=True)
def can_depth(case: Case) -> Fact:
    """How far the first impeller eye is below the suction flange."""
    depth = case.given("pump.can.depth")
    depth.low = 0
    return depth


@fact("number of stages", Kind.COUNT, of_pump=True)
def stages(case: Case) -> Fact:
    """The pump's `stages`; 1 if absent."""
    return case.given("pump.stages") if case.has("pump.stages") else assumed(1, "one stage")


@fact("number of impeller eyes", Kind.COUNT, of_pump=True)
def eyes(case: Case) -> Fact:
    """2 for double suction, else 1."""
    suction = case.value("pump.suction")
    if suction is None:
        return assumed(1, "single suction")
    return Fact(2 if suction == "double" else 1, path=("pump", "suction"), note=f"{suction} suction")


@fact("the pump's minimum flow", Kind.FLOW, of_pump=True, per_point=True)
def pump_minimum_flow(scope: Scope) -> Fact:
    """`pump.minimum_flow` at the running speed. With a drive, a rule with no `at` takes the speed at minimum flow."""
    if isinstance(scope, Case) and scope["minimum_flow"].known:
        scope = scope.point("minimum")
    return running(scope).stated("pump.minimum_flow")


@fact("the pump's maximum flow", Kind.FLOW, of_pump=True, per_point=True)
def pump_maximum_flow(scope: Scope) -> Fact:
    """The end of the range that the vendor allows."""
    return running(scope).stated("pump.maximum_flow")


define_stated("pump_type", "pump type", "pump.type", kind=Kind.TEXT, choices=tuple(map(str.lower, get_args(PumpType))))


@fact("the pump has an inducer that the purchaser allows", Kind.FLAG, of_pump=True, if_not="no inducer is allowed for")
def inducer(case: Case) -> Fact:
    """The purchaser's own file says `inducer: true`, and the vendor does not say otherwise."""
    return Fact(case.sheet.allows_inducer and case.value("pump.inducer") is not False)


define_stated("impeller_maximum", "largest impeller diameter", "pump.impeller.maximum", cross_checks=True)
define_stated("impeller_minimum", "smallest impeller diameter", "pump.impeller.minimum", cross_checks=True)


@fact("head of the largest impeller, as a share of the rated one's", Kind.FRACTION, of_pump=True)
def head_with_largest_impeller(case: Case) -> Fact:
    """The largest impeller's head over the rated one's: (`impeller.maximum` / `impeller.diameter`)²."""
    largest, rated = case["impeller_maximum"], case["impeller_diameter"]
    return derive("({largest} / {rated})²", lambda largest, rated: (largest / rated) ** 2, largest=largest, rated=rated)


@fact("a pump is chosen", Kind.FLAG, if_not="no pump is chosen yet", of_pump=True)
def has_pump(case: Case) -> Fact:
    """The file gives any of the vendor's own figures."""
    return Fact(case.has_pump)


define_given("has_stages", "a number of stages", "pump.stages")


@fact("head that the drive can add, as a share", Kind.FRACTION, of_pump=True)
def head_with_drive(case: Case) -> Fact:
    """The head at the drive's maximum speed over that at the rated point's: the square of their ratio; else 100 %."""
    if not case["variable_speed"].value:
        return Fact(1.0)
    return derive(
        "({top} / {rated})²",
        lambda top, rated: (top / rated) ** 2,
        top=case["maximum_speed"],
        rated=case["speed_ratio"],
    )
