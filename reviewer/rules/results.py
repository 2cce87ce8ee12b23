"""What a review returns. The JSON report and its schema are these classes, written out."""

from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from reviewer.base.choices import Severity, Topic, UnitSystem
from reviewer.base.problems import Place, Problem
from reviewer.datasheet.sheet import Sheet
from reviewer.facts.core.fact import Need
from reviewer.facts.core.scope import Case
from reviewer.facts.core.working import Step

Status = Literal["pass", "fail", "missing", "not_applicable", "waived"]
Verdict = Literal["accept", "accept_with_comments", "enquiry", "incomplete", "reject", "invalid"]
Coverage = Literal["fail", "missing", "comments", "pass", "not_checked"]
Values = dict[str, float | str | None]

VERDICTS: tuple[Verdict, ...] = ("invalid", "reject", "incomplete", "accept_with_comments", "enquiry", "accept")

# The facts in the JSON report and in the working, in their order there.
# fmt: off
CASE_FACTS = (
    "speed", "temperature", "density", "vapor_pressure", "viscosity", "atmospheric_pressure", "source_pressure",
    "pressure_head", "minimum_level", "bore", "straight_run", "straight_run_after_reducer", "bep_flow", "nss",
    "nss_basis", "specific_speed",
)
POINT_FACTS = (
    "flow", "speed", "velocity", "velocity_head", "reynolds", "friction_factor", "submergence_needed", "friction_loss",
    "npsha", "npsha_fouled", "npshr", "head", "efficiency", "power", "bep_ratio", "margin", "margin_ratio",
    "zero_margin_level", "suction_pressure", "required_pressure", "pressure_margin", "thoma_sigma",
)
# These follow them. They are in the working only where the discharge is described.
CIRCUIT_CASE_FACTS = (
    "static_head", "required_head", "rated_head", "station_flow", "highest_suction_pressure", "highest_line_pressure",
)
CIRCUIT_POINT_FACTS = ("station_flow", "system_head", "hydraulic_power", "discharge_velocity", "valve_drop")
# fmt: on

# Marks what the reports for people need, and is no part of the JSON report or the Python interface.
UNPUBLISHED = {"unpublished": True}


class Detail(NamedTuple):
    of_pump: bool = False
    of_margin: bool = False  # it sets NPSHa against NPSHr
    shortfall: float = 0.0  # in SI, how far past its limit; negative if inside
    is_exact: bool = True  # false where only a bound on the shortfall is known
    extra_decimals: int = 0
    flow: float | None = None  # in SI
    gap: str = ""  # "Short by 0.36 m."
    brief: str = ""  # the message, for a reader who has just seen the NPSHa and NPSHr
    compared: tuple[str, ...] = ()  # "8.49 m" and "≥ 8.85 m"
    wants_curve: bool = False  # it fails only because the pump has no curve
    reasons: tuple[Need, ...] = ()
    places: tuple[Place, ...] = ()  # where each of the finding's `needs` would be written
    remark: str = ""  # the rule's own message
    is_cross_check: bool = False  # if it fails, the datasheet contradicts itself
    is_doubt: bool = False  # it is missing because what is given cannot be believed


@dataclass(slots=True)
class Finding:
    """One rule in one operating case."""

    rule: str
    """The rule's id."""
    status: Status
    """The result."""
    severity: Severity
    """The rule's severity; for missing data, its `if_missing`."""
    case: str
    """The operating case; the file itself is `design`."""
    message: str
    """The result in words, with its figures."""
    file: str
    """The file that is to blame."""
    line: int | None
    """The line in it."""
    point: str | None = None
    """The operating point, if the finding is at one."""
    flow: float | None = None
    """The flow in m3/h; for a range, the worst."""
    actual: float | None = None
    """The left side of the rule's comparison; a bound, if only that is known."""
    limit: float | None = None
    """The right side."""
    unit: str | None = None
    """The unit of both; empty for a plain number."""
    needs: list[str] = field(default_factory=list)
    """The fields that are needed for the check."""
    cell: str | None = None
    """In a table, the cell: as Sheet!B7, or B7 in a CSV list."""
    detail: Detail = field(default=Detail(), repr=False, metadata=UNPUBLISHED)

    @property
    def place(self) -> Place:
        return Place(self.file, self.line, self.cell)


@dataclass(slots=True)
class BalanceStep:
    """One step of the pressure from the source to the destination, along the highest system."""

    name: str
    """A place, a level, the pump, or an element of a line."""
    head: float | None
    """The head gained in m; negative for a loss, and zero for a place."""
    pressure: float | None
    """The absolute pressure after it in kPa, with the velocity head left in."""


@dataclass(slots=True)
class CaseResult:
    """The figures of one operating case."""

    name: str
    """The case's name."""
    facts: Values
    """What holds at every flow; null where it is unknown."""
    points: dict[str, Values]
    """The figures at each operating point that is known: minimum, normal, rated, operating, runout."""
    balance: dict[str, list[BalanceStep]] = field(default_factory=dict)
    """With `discharge`, the hydraulic calculation at minimum, normal and rated flow."""
    trail: dict[str, list[Step]] = field(default_factory=dict, repr=False, metadata=UNPUBLISHED)


@dataclass(slots=True)
class WaiverResult:
    """What became of one waiver."""

    rule: str
    """The rule that it is for."""
    state: Literal["applied", "lapsed", "unused"]
    """Lapsed if it has expired, or the deviation has outgrown it."""
    message: str
    """Its reason, approver and terms; and why it did not apply, if it did not."""
    file: str
    """The file that holds it."""
    line: int | None
    """The line in it."""


@dataclass(slots=True)
class Remedy:
    """One change that would mend a failure."""

    text: str
    """The change, in words."""
    set: dict[str, str | int | list[dict[str, Any]] | None] | None = None
    """The change as datasheet paths and values, where null removes one. Null for advice that is not proved."""
    clears: list[str] = field(default_factory=list)
    """The rules that pass in every case once the change is made."""
    amount: str = field(default="", repr=False, metadata=UNPUBLISHED)  # "by 0.4 m, to 9.9 m"
    is_larger: bool = field(default=False, repr=False, metadata=UNPUBLISHED)  # the one before, but more of it
    verdict: Verdict | None = None
    """The verdict once the change is made. Null for advice that is not proved."""


@dataclass(slots=True)
class Review:
    """The result for one datasheet, proposal or row of a pump list."""

    file: str
    """The file, with / between folders."""
    verdict: Verdict
    """The first that fits of invalid, reject, incomplete, enquiry, accept_with_comments and accept."""
    tag: str | None = None
    """The equipment number."""
    title: str | None = None
    """What the pump does."""
    vendor: str | None = None
    """Who offers the pump."""
    problems: list[Problem] = field(default_factory=list)
    """Why the file is invalid."""
    cases: list[CaseResult] = field(default_factory=list)
    """The design case, then the others."""
    findings: list[Finding] = field(default_factory=list)
    """Every rule in force, in every case."""
    waivers: list[WaiverResult] = field(default_factory=list)
    """The datasheet's waivers."""
    assumptions: list[str] = field(default_factory=list)
    """The defaults that the results rest on."""
    remedies: list[Remedy] = field(default_factory=list)
    """Changes that would mend what fails; each stands alone."""
    line: int | None = None
    """For a row of a pump list, its line."""
    cell: str | None = None
    """For a row of a pump list, the cell of its tag."""
    notices: list[Problem] = field(default_factory=list)
    """Warnings about how the file was read. They do not change the verdict."""
    lifetime_cost: float | None = None
    """Price + the present value of the energy, in the currency of `economics`; without motor losses and maintenance."""
    coverage: dict[Topic, Coverage] = field(default_factory=dict)
    """What the verdict covers: a state for each topic. It is empty for an invalid file."""
    # What was judged, in SI and with its working. Every report and document reads its figures from here.
    operating_cases: list[Case] = field(default_factory=list, repr=False, metadata=UNPUBLISHED)

    @property
    def place(self) -> Place:
        return Place(self.file, self.line, self.cell)

    @property
    def design(self) -> Case:
        """Not for an invalid review, which has no cases."""
        return self.operating_cases[0]

    @property
    def sheet(self) -> Sheet:
        return self.design.sheet

    @property
    def units(self) -> UnitSystem:
        return self.design.display.system if self.operating_cases else "si"

    @property
    def has_pump(self) -> bool:
        return bool(self.operating_cases) and self.sheet.has_pump

    @property
    def ignored_columns(self) -> tuple[str, ...]:
        return self.sheet.ignored_columns if self.operating_cases else ()

    @property
    def inputs(self) -> list[str]:
        """Every file that was read for it."""
        files = self.sheet.files if self.operating_cases else []
        return [self.file, *files, *(problem.file for problem in self.problems)]
