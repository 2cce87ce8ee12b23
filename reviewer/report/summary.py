"""The counts of a run."""

from collections import Counter
from dataclasses import dataclass, field

from reviewer.base.text import counted
from reviewer.rules.results import VERDICTS, Verdict


@dataclass
class Summary:
    verdicts: Counter[Verdict] = field(default_factory=Counter)
    passed_over: int = 0

    def sentence(self, valid_only: bool = False) -> str:
        total, counts = (
            self.verdicts.total(),
            [(self.verdicts[verdict], verdict_words(verdict)) for verdict in VERDICTS],
        )
        if valid_only:
            counts = [counts[0], (total - counts[0][0], "valid")]
        text = counted(total, "file")
        text += ": " + ", ".join(f"{count:,} {words}" for count, words in counts if count) if total else " to check"
        others = self.passed_over
        return text + (f"; {counted(others, 'unrelated file')} passed over." if others else ".")


def verdict_words(verdict: str) -> str:
    return verdict.replace("_", " ")
