"""What a verdict covers, in words."""

from collections import Counter
from collections.abc import Iterable, Mapping

from reviewer.base.choices import TOPICS, Topic
from reviewer.facts.core.scope import Case
from reviewer.rules.results import Coverage, Review

STATE_WORDS: dict[Coverage, str] = {
    "fail": "failed",
    "missing": "lacks data",
    "comments": "with comments",
    "pass": "passed",
    "not_checked": "not checked",
}
_OPEN: dict[Coverage, str] = {"missing": "that lack data", "not_checked": "not checked"}
_OF_PUMP = ("cavitation", "duty", "range", "driver", "pressure")


def _lacking(topic: Topic, design: Case) -> list[str]:
    """The fields that would open a topic, of those that are absent."""
    rated = design.point("rated")
    is_given: dict[str, object] = {}
    if topic == "duty":
        is_given = {"duty.rated_head or discharge": design["has_rated_head"].value, "pump.head": rated["head"].known}
    elif topic == "range":
        is_given = {"pump.bep.flow": design["bep_flow"].known}
    elif topic == "driver":
        is_given = {"pump.driver_power": design["driver_power"].known, "pump.power": rated["power"].known}
    elif topic == "specification":
        is_given = {"a house rule": False}
    elif topic == "pressure":
        source = design.value("suction.source_pressure")
        highest = "level" if source and source.reference == "atmospheric" else "pressure"
        is_given = {
            "pump.mawp": design["mawp"].known,
            f"suction.maximum_{highest}": design["highest_suction_pressure"].known,
            "pump.shutoff_head": design["highest_differential"].known or not design["mawp"].known,
        }
    elif topic == "piping" and design["submerged"].value:
        is_given = {"suction.intake": design["has_intake"].value}
    elif topic == "piping":
        is_given = {"suction.pipe": rated["velocity"].known}
    return [field for field, given in is_given.items() if not given]


def _waits_for_pump(review: Review, topic: Topic) -> bool:
    return review.coverage[topic] == "not_checked" and topic in _OF_PUMP and not review.has_pump


def needs(review: Review, topic: Topic) -> str:
    """For a topic that is not checked, " (needs …)" if a field would open it."""
    if _waits_for_pump(review, topic):
        return " (needs a pump)"
    fields = _lacking(topic, review.design) if review.coverage[topic] == "not_checked" else []
    return f" (needs {', '.join(fields)})" if fields else ""


def sentence(review: Review) -> str:
    """The topics by state, worst first. It is empty for an invalid file."""
    waiting = [topic for topic in review.coverage if _waits_for_pump(review, topic)]
    groups: dict[str, list[str]] = {words.capitalize(): [] for words in STATE_WORDS.values()}
    for topic, state in review.coverage.items():
        if topic not in waiting:
            groups[STATE_WORDS[state].capitalize()].append(topic + needs(review, topic))
    groups["Needs a pump"] = [*waiting]
    return " ".join(f"{words}: {', '.join(topics)}." for words, topics in groups.items() if topics)


def of_many(coverages: Iterable[Mapping[Topic, Coverage]]) -> list[str]:
    """For a whole run, a sentence for each state that leaves a question open."""
    counts = Counter(entry for coverage in coverages for entry in coverage.items())
    return [
        f"Topics {words}, with the number of pumps: {', '.join(topics)}."
        for state, words in _OPEN.items()
        if (topics := [f"{topic} ({counts[topic, state]:,})" for topic in TOPICS if counts[topic, state]])
    ]
