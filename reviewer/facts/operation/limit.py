"""A limit on the flow, which a controller or a valve stop keeps."""

from reviewer.facts.core.catalogue import define_given, fact
from reviewer.facts.core.convert import as_flow, stated_flow
from reviewer.facts.core.fact import Fact, lowest, product, undecided
from reviewer.facts.core.scope import Case, written
from reviewer.units.kinds import Kind

_LIMIT = "duty.flow_limit"

define_given("has_flow_limit", "a flow limit", _LIMIT)


@fact("flow limit", Kind.FLOW)
def flow_limit(case: Case) -> Fact:
    """`duty.flow_limit`, by volume."""
    stated = case.stated(_LIMIT)
    if stated is None:
        return case.absent(_LIMIT)
    if stated.value.kind is Kind.FRACTION:
        share = written(stated.value, stated.path, "flow limit over rated flow", Kind.FRACTION)
        limit = product(share, case.design.once(stated_flow))
    else:
        limit = as_flow(stated.value, stated.path, case)
    if limit.known:
        limit.assumption = (
            f"a controller or a valve stop holds the pump below {case.show(limit.value, Kind.FLOW)} (flow_limit)"
        )
    return limit


def limited(case: Case, flow: Fact) -> Fact:
    """A flow that the pump would reach by itself. One that is unknown is the limit, if it is surely above that."""
    if not case.has(_LIMIT):
        return flow
    limit = case["flow_limit"]
    if flow.known or flow.least >= limit.most:
        return lowest(flow, limit) if flow.known and limit.known else limit
    return undecided(flow, limit, low=min(flow.least, limit.least), high=min(flow.most, limit.most))
