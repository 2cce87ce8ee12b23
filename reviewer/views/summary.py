"""What is said once for a whole run."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from reviewer.base.problems import Problem
from reviewer.base.text import counted, in_sentence, some_of
from reviewer.rules.results import VERDICTS, Review, Verdict
from reviewer.rules.rulebook import Rulebook


@dataclass
class Summary:
    verdicts: Counter[Verdict] = field(default_factory=Counter)
    noun: str = "file"
    passed_over: int = 0
    lists_passed_over: list[str] = field(default_factory=list)
    pdfs_passed_over: list[str] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)  # about the reading of a whole list
    let_pass: Counter[str] = field(default_factory=Counter)  # pumps, by rule

    def count(self, reviews: Sequence[Review], rulebook: Rulebook) -> None:
        self.verdicts.update(review.verdict for review in reviews)
        self.let_pass.update(rule for review in reviews for rule in let_pass(review, rulebook))

    def sentence(self, valid_only: bool = False) -> str:
        total = self.verdicts.total()
        counts = [(self.verdicts[verdict], verdict_words(verdict)) for verdict in VERDICTS]
        if valid_only:
            counts = [counts[0], (total - counts[0][0], "valid")]
        text = counted(total, self.noun)
        text += ": " + ", ".join(f"{count:,} {words}" for count, words in counts if count) if total else " to check"
        others = self.passed_over
        return text + (f"; {counted(others, 'unrelated file')} passed over." if others else ".")

    def of_lists(self) -> list[str]:
        kinds = (("Pump lists", self.lists_passed_over), ("PDFs", self.pdfs_passed_over))
        return [f"{kind} were passed over: {some_of(names)}. To review one, name it." for kind, names in kinds if names]

    def remarks(self, rulebook: Rulebook) -> list[str]:
        return [*self.of_lists(), *left_unchecked(self.let_pass, rulebook, self.verdicts.total())]


def verdict_words(verdict: str) -> str:
    return verdict.replace("_", " ")


def let_pass(review: Review, rulebook: Rulebook) -> list[str]:
    """The rules that could not be checked, where another ruleset's `if_missing` has made that a note."""
    noted = (f.rule for f in review.findings if f.status == "missing" and f.severity == "info")
    drafts = (rulebook.known[rule].draft for rule in dict.fromkeys(noted))
    return [draft.id for draft in drafts if draft.if_missing and draft.if_missing != draft.model.if_missing]


def left_unchecked(pumps_by_rule: Counter[str], rulebook: Rulebook, pumps: int = 1) -> list[str]:
    """A sentence, or none: without it, an accept under `screening` would read as a full review."""
    if not pumps_by_rule:
        return []
    titles = ((in_sentence(rulebook.known[rule].title), count) for rule, count in pumps_by_rule.most_common())
    rules = "; ".join(title + (f" ({count:,})" if pumps > 1 else "") for title, count in titles)
    counts = ", with the number of pumps" if pumps > 1 else ""
    return [f"Left unchecked by {', '.join(rulebook.named)} because data is missing{counts}: {rules}."]


def caveats(review: Review, rulebook: Rulebook) -> list[str]:
    """For a document about one pump."""
    warnings = [
        f"{notice.place._replace(file=PurePosixPath(notice.file).name)}: {notice.cause}" for notice in review.notices
    ]
    return [*warnings, *left_unchecked(Counter(let_pass(review, rulebook)), rulebook)]
