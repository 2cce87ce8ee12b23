"""The datasheet and the proposal: the one definition of both formats."""

from functools import partial
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from reviewer.datasheet import quantities as q
from reviewer.datasheet.discharge import Discharge, OtherPump
from reviewer.datasheet.pump import Pump
from reviewer.datasheet.suction import Suction
from reviewer.reading import limits
from reviewer.reading.sections import SchemaVersion, Section, about

DESIGN = "design"
_FLOW = "(flow( rate)?|capacity)"

Service = Literal[
    "general",
    "water",
    "boiler_feedwater",
    "condensate",
    "hot_oil",
    "hydrocarbon",
    "chemical",
    "cryogenic",
    "wastewater",
    "slurry",
    "fire",
    "building",
    "irrigation",
    "pulp",
]
Protection = Literal["minimum_flow_recycle", "strainer_dp_alarm", "low_npsh_alarm", "dry_run_trip"]


class Document(Section):
    project: q.Text | None = about("The project's name.", "North Field")
    number: q.Text | None = about("The datasheet's number.", "DS-101", label="Datasheet number")
    revision: q.Text | None = about("Its revision.", "B")
    date: q.Text | None = about("Its date, as text.", "2026-03-02", label="Datasheet date")
    author: q.Text | None = about("Who wrote it.", "Process", label="Datasheet by")


class Site(Section):
    altitude: q.Altitude | None = about(
        "Height above sea level.", "300 m", headings="altitude", fact="altitude", usual=True
    )
    atmospheric_pressure: q.Atmosphere | None = about("The lowest barometric pressure.", "97 kPa")


class Fluid(Section):
    name: q.TextOrUnknown | None = about(
        "The liquid. A built-in name supplies density, vapour pressure and viscosity.",
        "water",
        "crude oil",
        label="Liquid",
        headings="(pumped)? (liquid|fluid) (name|pumped)?|medium",
        fact="liquid_name",
        usual=True,
    )
    temperature: q.Temperature | None = about(
        "Pumping temperature.", "50 °C", headings="(pumping|operating|liquid|fluid)? temp(erature)?", usual=True
    )
    concentration: q.Percentage | None = about("Of a glycol solution, by mass.", "30 %", label="Concentration by mass")
    specific_gravity: q.SpecificGravity | None = about(
        "At pumping temperature, relative to 1000 kg/m3.",
        0.85,
        headings="sg|sp gr|specific gravity|relative density",
        replaces=("density",),
    )
    density: q.Density | None = about(
        "At pumping temperature; in place of specific_gravity.",
        "850 kg/m3",
        headings="density",
        usual=True,
        replaces=("specific_gravity",),
    )
    vapor_pressure: q.VaporPressure | None = about(
        "At pumping temperature: a pressure, absolute unless marked, or a head of the liquid.",
        "0.3 bara",
        label="Vapour pressure",
        headings="vap(or)? press(ure)?",
        usual=True,
    )
    viscosity: q.Viscosity | None = about(
        "At pumping temperature; dynamic or kinematic. 0 means unknown.",
        "8 cP",
        "9.4 cSt",
        headings="visc(osity)?",
        usual=True,
    )


class MinimumSystem(Section):
    static_head: q.StaticHead | None = about(
        "The least static head, pressure difference included.", "15 m", label="Least static head"
    )
    friction_head: q.FrictionHead | None = about(
        "The least friction head, at rated flow.", "18 m", label="Least friction head"
    )
    shared: q.Percentage | None = about(
        "The share of that friction which is in the main that parallel pumps have in common; 100 % if absent.",
        "80 %",
        label="Friction in the common main",
    )


class SpeedRange(Section):
    minimum: q.SpeedShare | None = about(
        "The lowest speed, as a share of the quoted one.", "60 %", label="Minimum speed", fact="minimum_speed"
    )
    maximum: q.SpeedShare | None = about(
        "The highest speed, as a share of the quoted one.", "106 %", label="Maximum speed", fact="maximum_speed"
    )


_rated_flow = partial(
    about,
    "Rated flow, by volume or mass; or as a share of normal_flow.",
    "800 m3/h",
    "3500 gpm",
    "110 %",
    headings=f"(rated)? {_FLOW}|{_FLOW} rated",
    replaces=("rated_head",),
)


class CaseDuty(Section):
    rated_flow: q.RatedFlow | None = _rated_flow(usual=True)
    rated_head: q.Head | None = about(
        "Differential head at rated flow. With `discharge` it is calculated, and the higher is used.",
        "45 m",
        headings="(rated|total|diff|differential)? head|head rated|tdh",
        usual=True,
    )
    minimum_flow: q.MinimumFlow | None = about(
        "The lowest flow that the process takes, or its share of rated flow.", "350 m3/h", "40 %", usual=True
    )
    normal_flow: q.Flow | None = about(
        "The usual flow.", "720 m3/h", headings=f"normal {_FLOW}|{_FLOW} normal", usual=True
    )
    runout_flow: q.RunoutFlow | None = about(
        "The highest flow that the system lets the pump reach, or its share of rated flow.",
        "960 m3/h",
        "120 %",
        headings=f"runout {_FLOW}?|{_FLOW} runout",
        usual=True,
    )
    minimum_system: MinimumSystem | None = about(
        "The system at its least resistance; runout is where the head curve crosses it.",
        {"static_head": "15 m", "friction_head": "18 m"},
    )
    parallel: bool | None = about("Pumps run in parallel.", False, label="Runs in parallel")
    pumps_running: int | None = about(
        "Identical pumps that run in parallel at the rated duty. Every flow in the file is one pump's.",
        2,
        ge=1,
        le=limits.PUMPS,
    )
    fewest_running: int | None = about("The fewest that may be left running; 1 if absent.", 1, ge=1, le=limits.PUMPS)
    speed_range: SpeedRange | None = about("For a variable-speed drive.", {"minimum": "60 %", "maximum": "106 %"})
    head_margin: q.Percentage | None = about("Added to the head that is calculated from `discharge`.", "5 %")
    flow_limit: q.RunoutFlow | None = about(
        "A controller, a valve stop or the staging of drives holds each pump below this flow, or this share of the "
        "design's rated flow.",
        *("880 m3/h", "110 %"),
    )
    other_pumps: Annotated[list[OtherPump], Field(max_length=limits.PUMPS)] | None = about(
        "Pumps with other curves that run in parallel with this one. It needs `discharge`.",
        [{"tag": "P-102", "curve": [{"flow": "0 m3/h", "head": "58 m"}, {"flow": "900 m3/h", "head": "35 m"}]}],
    )


class Duty(CaseDuty):
    rated_flow: q.RatedFlow = _rated_flow(default=..., usual=True)


class Economics(Section):
    currency: q.TextOrUnknown | None = about("Of every price.", "EUR")
    energy_price: q.Money | None = about("Of a kWh.", 0.12, label="Price of a kWh")
    hours: q.Hours | None = about("How long the pump runs in a year.", 8000, label="Running hours a year")
    years: int | None = about("How long it is paid for.", 20, ge=1, le=100, label="Years of life")
    discount_rate: q.Percentage | None = about("A year; 0 % if absent.", "6 %")


class OperatingCase(Section):
    name: q.FilledText = about("The case's name.", "hot day", default=..., usual=True)
    transient: bool | None = about("A passing upset, held to the bare minimum margin only.", True, usual=True)
    speed: q.CaseSpeed | None = about(
        "A share of the quoted speed, or rpm if this file has its own pump.", "105 %", usual=True
    )
    fluid: Fluid = about("Values that replace the design case's.", {"temperature": "65 °C"}, default=Fluid, usual=True)
    duty: CaseDuty = about(
        "Values that replace the design case's.", {"rated_flow": "900 m3/h"}, default=CaseDuty, usual=True
    )
    suction: Suction = about(
        "Values that replace the design case's.", {"minimum_level": "1 m"}, default=Suction, usual=True
    )
    discharge: Discharge = about("Values that replace the design case's.", {"level": "25 m"}, default=Discharge)


class Waiver(Section):
    rule: q.FilledText = about("The rule's id.", "suction-velocity/maximum", default=..., usual=True)
    reason: q.FilledText = about("Why the deviation is acceptable.", "Existing line.", default=..., usual=True)
    approved_by: q.FilledText = about("Who accepts it.", "Lead process", default=..., usual=True)
    covers: Literal["fail", "missing"] = about("A failure, or the lack of data.", "missing", default="fail")
    max_deviation: q.FilledText | None = about("How far past its limit the result may be.", "0.3 m/s")
    expires: q.Date | None = about("The last day on which it holds.", "2027-06-30")
    case: q.FilledText | None = about("The one case that it covers; all if absent.", "hot day")
    proposal: q.FilledText | None = about("The proposal that it covers, relative to this file.", "bids/vendor-a.yaml")


class Datasheet(Section):
    """One pump service."""

    schema_version: SchemaVersion = about("The format's version.", 1, default=1)
    tag: q.FilledText = about(
        "The equipment number.",
        "P-101A/B",
        default=...,
        headings="(pump|equipment|item)? tag (no|number)?|(pump|equipment) (no|number)",
        usual=True,
    )
    title: q.Text | None = about(
        "What the pump does.", "Crude oil booster", headings="(service)? description", usual=True
    )
    service: Service | None = about("Some services have stricter rules; general if absent.", "hydrocarbon", usual=True)
    critical: bool | None = about("Unspared, or vital to safety or production.", False)
    document: Document = about("The title block.", {"number": "DS-101", "revision": "B"}, default=Document)
    site: Site = about("Where the pump stands; at sea level if absent.", {"altitude": "300 m"}, default=Site)
    fluid: Fluid = about("The liquid.", {"name": "water", "temperature": "50 °C"}, default=Fluid, usual=True)
    duty: Duty = about("What the pump must do.", {"rated_flow": "800 m3/h"}, default=..., usual=True)
    suction: Suction = about(
        "The suction system.",
        {"source_pressure": "atmospheric", "minimum_level": "3 m", "friction_loss": "0.4 m"},
        default=Suction,
        usual=True,
    )
    discharge: Discharge = about(
        "The discharge side. With it, the head and the runout are calculated.",
        {"destination_pressure": "atmospheric", "level": "22 m", "friction_loss": "12 m"},
        default=Discharge,
        usual=True,
    )
    pump: Pump = about("The pump, once one is chosen.", {"speed": "1450 rpm", "npshr": "6 m"}, default=Pump, usual=True)
    economics: Economics = about(
        "For the lifetime cost, by which offers are compared.",
        {"currency": "EUR", "energy_price": 0.12, "hours": 8000, "years": 20, "discount_rate": "6 %"},
        default=Economics,
    )
    protection: list[Protection] | None = about("The safeguards that are fitted.", ["minimum_flow_recycle"])
    cases: Annotated[list[OperatingCase], Field(max_length=limits.CASES)] | None = about(
        "Other operating cases: each is the design case with some values replaced.",
        [{"name": "low level", "suction": {"minimum_level": "1 m"}}],
    )
    waivers: Annotated[list[Waiver], Field(max_length=limits.WAIVERS)] | None = about(
        "Deviations that have been accepted.",
        [{"rule": "suction-velocity/maximum", "reason": "Existing line.", "approved_by": "Lead process"}],
    )


class Proposal(Section):
    """A vendor's offer against a purchaser's datasheet."""

    refused: ClassVar[dict[str, str]] = dict.fromkeys(
        Datasheet.model_fields,
        "A proposal holds only tag, datasheet and pump: this belongs to the purchaser's datasheet.",
    )

    schema_version: SchemaVersion = about("The format's version.", 1, default=1)
    tag: q.FilledText = about("The datasheet's tag.", "P-101A/B", default=...)
    datasheet: str | None = about("The purchaser's datasheet, relative to this file.", "../p-101.yaml")
    pump: Pump = about("The pump offered.", {"vendor": "Vendor A", "speed": "1450 rpm", "npshr": "6 m"}, default=...)
