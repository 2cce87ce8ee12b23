"""Reviews without the search for remedies, which is slow, and short ways to their figures."""

from functools import cache

from reviewer.base.choices import Choices
from reviewer.batch.one_file import Job
from reviewer.reading.tree import tree_of
from reviewer.reviewing.project import load_project

from support import finding, pump

G = 9.80665
FT = 0.3048
PASSES = ("accept", "accept_with_comments")

# Changes to the sound pump, to be combined with |.
NO_VESSEL = {"suction.source_pressure": None, "suction.minimum_level": None}
NO_FRICTION = {"suction.friction_loss": None}
# 1 m of this is 1 mH2O, so an open tank under 10.3 mH2O has a pressure head of exactly 10 m.
OPEN_TANK = {
    "site.atmospheric_pressure": "10.3 mH2O",
    "fluid": {"specific_gravity": 1, "vapor_pressure": "0.3 mH2O", "viscosity": "1 cP", "temperature": "20 °C"},
    "suction.source_pressure": "atmospheric",
}


@cache
def _project():
    return load_project(Choices())


def review_data(data, trail=False):
    return Job(_project(), trail=trail).review_tree(tree_of(data, "x"))


def checked(changes=None, trail=False):
    result = review_data(pump(changes), trail)
    assert not result.problems, result.problems
    return result


def figure(changes, name, point="rated"):
    """Of the last case: at a point, or of the case itself."""
    case = checked(changes).cases[-1]
    return case.facts[name] if name in case.facts else case.points[point][name]


def outcome(changes, rule):
    """The rule's finding in the last case."""
    result = checked(changes)
    return finding(result, rule, result.cases[-1].name)


def case(**values):
    return {"cases": [{"name": "other", **values}]}


def refusal(changes):
    result = review_data(pump(changes))
    assert result.verdict == "invalid"
    (problem,) = result.problems
    return problem
