"""Reviews every offer against one datasheet, and ranks them."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from math import inf
from pathlib import Path, PurePosixPath

from reviewer.base.problems import Place, refusal
from reviewer.batch.discover import Found
from reviewer.batch.one_file import Job
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.checks.ranges import worst_point
from reviewer.facts.core.scope import Case
from reviewer.importing.documents import read_document
from reviewer.importing.load import is_proposal
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import open_cases
from reviewer.rules.results import Finding, Review
from reviewer.rules.rulebook import Rulebook
from reviewer.tender.fairness import Omission, fuller_selves, omissions
from reviewer.tender.queries import queries_for
from reviewer.views.summary import caveats

RANKING = (
    "Offers with fewer errors come first, then those with fewer warnings. A check that lacks data counts like one that "
    "fails. Then come the lower lifetime cost, the higher efficiency at rated flow, and the larger least NPSHa/NPSHr. "
    "If one offer fails on a figure and another leaves that figure out, both are ranked as failing."
)
COST = (
    "The lifetime cost is the price and the present value of the shaft's energy, without motor losses and maintenance."
)

# For each part of `_merit`: why an offer is ahead of another, and why if the other's figure is unknown.
_MERITS = (
    ("{} leaves out a figure on which another offer fails", ""),
    ("it has fewer warnings than {}", ""),
    ("it needs no waiver, and {} does", ""),
    ("its lifetime cost is lower than that of {}", "the lifetime cost of {} is not known"),
    ("its efficiency at rated flow is higher than that of {}", "the efficiency of {} is not known"),
    ("its least NPSHa/NPSHr is larger than that of {}", "the NPSH margin of {} is not known"),
)


@dataclass(eq=False)
class Offer:
    review: Review
    queries: list[str] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    name: str = ""
    omissions: list[Omission] = field(default_factory=list)
    held_behind: "Offer | None" = None  # one that says all that this does, and more

    @property
    def cases(self) -> list[Case]:
        """None if it is invalid."""
        return self.review.operating_cases

    @property
    def least_ratio(self) -> float | None:
        ratio: float | None = worst_point(self.cases)["margin_ratio"].value if self.cases else None
        return ratio

    def open_rules(self, severity: str) -> set[str]:
        found = {f.rule for f in self.review.findings if f.severity == severity and f.status in ("fail", "missing")}
        return found | {one.rule.id for one in self.omissions if one.rule.severity == severity}


@dataclass
class Tender:
    design: Case  # of the purchaser's datasheet
    offers: list[Offer]  # best first
    passed_over: list[Path]
    rulebook: Rulebook

    @property
    def sheet(self) -> Sheet:
        return self.design.sheet

    def is_common(self, finding: Finding) -> bool:
        """About the system alone, and the same whichever pump is put in it."""
        key = (finding.rule, finding.case, finding.message)
        return not finding.detail.of_pump and all(
            any((f.rule, f.case, f.message) == key for f in offer.review.findings)
            for offer in self.offers
            if offer.cases
        )


def open_datasheet(path: Path, project: Project) -> Case:
    """Its design case. Raises InputError."""
    tree = read_document(path)
    if is_proposal(tree):
        raise refusal(Place(tree.file), "This is a proposal, where the purchaser's datasheet is needed.")
    return open_cases(tree, project)[0]


def compare(
    datasheet: Path,
    files: list[Found],
    project: Project,
    remedies: bool = False,
    progress: Callable[[int, int], None] | None = None,
) -> Tender:
    """Raises InputError if the datasheet is invalid, or there is no offer."""
    design = open_datasheet(datasheet, project)
    job = Job(project, design.sheet.written, remedies=remedies, progress=progress)
    reviews, passed_over = [], []
    for found in files:
        if review := job.review_found(found):
            reviews.append(review)
        elif found.is_worth_counting and found.path.resolve() != datasheet.resolve():
            passed_over.append(found.path)
    if not reviews:
        raise refusal(Place(datasheet.as_posix()), "No proposal was found to compare.")
    return tender_of(design, reviews, project, passed_over)


def tender_of(design: Case, reviews: list[Review], project: Project, passed_over: list[Path]) -> Tender:
    offers = [Offer(review, caveats=caveats(review, project.rulebook)) for review in reviews]
    for offer, omitted in zip(offers, omissions([one.review for one in offers], project.rulebook), strict=True):
        offer.omissions = omitted
        if all(problem.file != design.sheet.file for problem in offer.review.problems):  # else it is ours to mend
            needs = [need for one in omitted for need in one.needs]
            needs += offer.review.design["lifetime_cost"].needs if offer.cases and design.describes("economics") else ()
            offer.queries = queries_for(offer.review, project.rulebook, needs)
    offers = _ranked(offers)
    vendors = [offer.review.vendor for offer in offers]
    for offer, vendor in zip(offers, vendors, strict=True):
        file = PurePosixPath(offer.review.file).name
        offer.name = file if not vendor else vendor if vendors.count(vendor) == 1 else f"{vendor} ({file})"
    return Tender(design, offers, passed_over, project.rulebook)


def _merit(offer: Offer) -> tuple[float, ...]:
    review, errors = offer.review, offer.open_rules("error")
    if not offer.cases:
        return (inf,)
    efficiency = review.design.point("rated")["efficiency"].value
    return (
        len(errors) or review.verdict == "incomplete",
        len(offer.open_rules("warning") - errors),
        any(finding.status == "waived" for finding in review.findings),
        inf if review.lifetime_cost is None else round(review.lifetime_cost, 6),
        inf if efficiency is None else -round(efficiency, 9),
        inf if offer.least_ratio is None else -offer.least_ratio,
    )


def ahead_because(offer: Offer, other: Offer) -> str:
    """The first thing that puts one offer before the other; empty if nothing does."""
    if other.held_behind:
        return f"{other.name} leaves out figures that a lower offer states"
    for own, others, (words, unknown) in zip(_merit(offer), _merit(other), _MERITS, strict=True):
        if own != others:
            return (unknown if others == inf else words).format(other.name)
    return ""


def _ranked(offers: list[Offer]) -> list[Offer]:
    """An offer takes the place just behind any that differs from it only by saying more, unless its own is lower."""
    merits, fuller = list(map(_merit, offers)), fuller_selves([offer.review for offer in offers])

    @cache
    def place(index: int) -> tuple[tuple[float, ...], int]:
        held = max(fuller[index], key=place, default=None)
        if held is None or place(held)[0] < merits[index]:
            return merits[index], 0
        if place(held)[0] > merits[index]:
            offers[index].held_behind = offers[held]
        return place(held)[0], place(held)[1] + 1

    return [offers[index] for index in sorted(range(len(offers)), key=place)]
