"""Reviews every offer against one datasheet, and ranks them."""

from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from reviewer.base.problems import Place, refusal
from reviewer.batch.discover import Found
from reviewer.batch.one_file import Job
from reviewer.datasheet.documents import read_document
from reviewer.datasheet.load import is_proposal
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.core.scope import Case
from reviewer.facts.margins import worst_point
from reviewer.report.summary import caveats
from reviewer.report.view import rules_in_force
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import open_cases
from reviewer.rules.results import Finding, Review
from reviewer.tender.queries import queries_for

_ORDER = ("accept", "accept_with_comments", "incomplete", "reject", "invalid")
RANKING = (
    "Offers are ordered by verdict (accept, accept with comments, incomplete, reject, invalid), then by fewer errors, "
    "then by fewer warnings, failed and not checked alike, then by the larger least NPSHa/NPSHr."
)


@dataclass
class Offer:
    review: Review
    queries: list[str] = field(default_factory=list)
    caveats: list[str] = field(default_factory=list)
    name: str = ""

    @property
    def cases(self) -> list[Case]:
        """None if it is invalid."""
        return self.review.operating_cases

    @property
    def least_ratio(self) -> float | None:
        ratio: float | None = worst_point(self.cases)["margin_ratio"].value if self.cases else None
        return ratio

    def open_rules(self, severity: str) -> int:
        findings = self.review.findings
        return len({f.rule for f in findings if f.severity == severity and f.status in ("fail", "missing")})


@dataclass
class Tender:
    design: Case  # of the purchaser's datasheet
    offers: list[Offer]  # best first
    passed_over: list[Path]
    rules: str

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


def compare(datasheet: Path, files: list[Found], project: Project, remedies: bool = False) -> Tender:
    """Raises InputError if the datasheet is invalid, or there is no offer."""
    design = open_datasheet(datasheet, project)
    job = Job(project, design.sheet.written, remedies=remedies)
    offers, passed_over = [], []
    for found in files:
        if review := job.review_found(found):
            is_vendors_fault = all(problem.file != design.sheet.file for problem in review.problems)
            queries = queries_for(review, project.rulebook) if is_vendors_fault else []
            offers.append(Offer(review, queries, caveats(review, project.rulebook)))
        elif found.is_worth_counting and found.path.resolve() != datasheet.resolve():
            passed_over.append(found.path)
    if not offers:
        raise refusal(Place(datasheet.as_posix()), "No proposal was found to compare.")
    offers.sort(key=_rank)
    vendors = [offer.review.vendor for offer in offers]
    for offer, vendor in zip(offers, vendors, strict=True):
        file = PurePosixPath(offer.review.file).name
        offer.name = file if not vendor else vendor if vendors.count(vendor) == 1 else f"{vendor} ({file})"
    return Tender(design, offers, passed_over, rules_in_force(project.rulebook))


def _rank(offer: Offer) -> tuple[int, int, int, float]:
    ratio = offer.least_ratio
    return (
        _ORDER.index(offer.review.verdict),
        offer.open_rules("error"),
        offer.open_rules("warning"),
        float("inf") if ratio is None else -ratio,
    )
