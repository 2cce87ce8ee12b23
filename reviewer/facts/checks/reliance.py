"""What a result takes on trust although no figure in its working does. A report lists these as assumed."""

from collections.abc import Iterator
from math import inf

from reviewer.facts.core.fact import Fact, assumed
from reviewer.facts.core.scope import Case
from reviewer.facts.piping.stated_loss import VISCOUS
from reviewer.facts.pump.curve import read_quoted
from reviewer.facts.pump.pump import drawn_beside, running
from reviewer.units.kinds import same


def relied_on(case: Case) -> Iterator[Fact]:
    yield case["flow_limit"]
    if case["has_discharge"].value:
        yield from (case["rated_head"], case["highest_line_pressure" if case.has_pump else "assumed_shutoff_head"])
    if case.has_pump:
        yield from (assumed(True, assumption) for holds, assumption in _of_pump(case) if holds)


def _of_pump(case: Case) -> Iterator[tuple[object, str]]:
    rated, has_system = case.point("rated"), case["has_minimum_system"].value
    head, asked = rated["head"], case["rated_head"]
    is_stated = not (case["has_discharge"].value or case["transient"].value)
    given = head.most * (1 - max(case["viscous_head_loss"].least, 0)) if head.known else inf
    is_short = is_stated and asked.known and given < asked.value and not same(given, asked.value)
    is_viscous = case.describes("duty.minimum_system") and case["viscosity"].least > VISCOUS
    yield is_viscous, "the stated friction of the system grows with the square of the flow"
    yield is_short, "a head just under the rated head still gives nearly the rated flow"
    shut_off = case["starting_head"] if is_stated and has_system and case["turned_down"].value else Fact()
    yield (
        shut_off.least < case.design["rated_head"].least < inf and shut_off.known,
        "a slowed pump lifts against the least static head, which is below the rated head",
    )
    yield case is case.design and _is_head_for_liquid(case), "the stated head is for the liquid, and not for water"
    is_judged = head.known or case["driver_power"].known
    yield (
        is_judged and case["kinematic_viscosity"].most == inf,
        "the liquid is thin enough for the vendor's head and power",
    )
    yield (
        case["driver_power"].known and not case["density"].is_bounded,
        "the vendor's power is for this liquid's density",
    )
    is_uncounted = case["parallel"].value and not (case["pumps_stated"].known or has_system)
    yield is_uncounted and case["has_stated_runout"].value, "the stated runout is that of one pump that runs alone"


def _is_head_for_liquid(design: Case) -> bool:
    """It is nearer to the corrected curve than to the water curve."""
    if not (design.has("pump.head") and running(design).correction):
        return False
    return drawn_beside(design, "head").most < read_quoted(design, "head", design["rated_flow"], "rated").least
