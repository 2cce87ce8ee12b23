"""The pumps that run beside this one."""

from typing import NamedTuple

from reviewer.base.problems import KeyPath
from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.column import Column, head_column
from reviewer.facts.core.fact import Fact
from reviewer.facts.core.scope import Case
from reviewer.facts.piping.line import Line
from reviewer.units.kinds import Kind

_COUNT, _OTHERS = "duty.pumps_running", "duty.other_pumps"


class Other(NamedTuple):
    """A pump with another curve."""

    tag: str
    count: int  # type: ignore[assignment]
    heads: Column
    path: KeyPath
    field: str  # of its curve
    branch: Line | None  # None if it is like this pump's


def other_pumps(case: Case) -> list[Other]:
    listed, found = case.stated(_OTHERS), []
    for index, pump in enumerate(listed.value if listed else ()):
        assert listed
        path, field = (*listed.path, index), f"{_OTHERS}.{index}"
        elements = listed._replace(value=pump.branch, path=(*path, "branch"))
        branch = Line(case, "discharge", f"{field}.branch", elements, f"{pump.tag} branch ") if pump.branch else None
        found.append(
            Other(
                pump.tag,
                pump.count,
                head_column(pump.curve, (*path, "curve"), pump.tag),
                path,
                f"{field}.curve",
                branch,
            )
        )
    return found


def like_pumps(case: Case) -> int:
    """Before any trip, this one included."""
    return int(case.written.value(_COUNT) or 1)


def has_tripped(case: Case) -> bool:
    return case.stated(_COUNT) is not case.written.stated(_COUNT)


@fact("number of pumps running", Kind.COUNT)
def pumps_running(case: Case) -> Fact:
    """How many pumps run in this case, `other_pumps` included; 1 if the file names no others."""
    others = case.stated(_OTHERS)
    if others and not has_tripped(case):
        return Fact(like_pumps(case) + sum(pump.count for pump in others.value), path=others.path)
    return case.given(_COUNT) if case.has(_COUNT) else Fact(1)


@fact("stated number of pumps running", Kind.COUNT)
def pumps_stated(case: Case) -> Fact:
    """How many pumps run before any trip; unknown if the duty has neither `pumps_running` nor `other_pumps`."""
    if case.mentions(_OTHERS):
        return case.written["pumps_running"] if case.has(_OTHERS) else case.absent(_OTHERS)
    return case.written.given(_COUNT)


@fact("the pumps run in parallel", Kind.FLAG, if_not="the pump does not run in parallel")
def parallel(case: Case) -> Fact:
    """The duty's `parallel`; or `pumps_running` is above 1; or there are `other_pumps`, or only a `fewest_running`."""
    count = case.written.value(_COUNT)
    is_said = case.value("duty.parallel") or case.mentions(_OTHERS)
    return Fact(bool(is_said or (count > 1 if count else case.value("duty.fewest_running"))))


define_given("has_other_pumps", "a pump with another curve", _OTHERS)
