"""The `pump` section: what the vendor offers."""

from typing import Annotated, Literal

from pydantic import Field, Tag

from reviewer.datasheet import quantities as q
from reviewer.reading import limits
from reviewer.reading.sections import Section, about
from reviewer.reading.validate import MANY, ONE


class CurvePoint(Section):
    flow: q.CurveFlow = about(
        "Flow.", "800 m3/h", default=..., headings="q|(pump|volume|volumetric)? flow (rate)? q?|capacity q?"
    )
    head: q.PumpHead | None = about(
        "Total head of all stages.", "45 m", headings="h|tdh|(pump|total|total dynamic|diff|differential)? head h?"
    )
    npshr: q.Npshr | None = about(
        "NPSH3; 0 means no data.",
        "6 m",
        label="NPSHr",
        headings="npsh (r|3|r3|req|reqd|required)? (3%|%)? (values?)?|required npsh",
    )
    efficiency: q.Percentage | None = about("Pump efficiency.", "82 %", headings="η|eta|(pump)? eff(y|iciency)? η?")
    power: q.Power | None = about(
        "Shaft power.", "102 kW", headings="p|p2|bhp|(shaft|absorbed|brake|pump)? power (p|p2)?"
    )


class Bep(Section):
    flow: q.PumpFlow | None = about("Flow of the whole pump at best efficiency.", "800 m3/h", label="Flow at BEP")
    head: q.PumpHead | None = about("Head at that flow.", "45 m", label="Head at BEP")
    npshr: q.Npshr | None = about("NPSH3 at that flow.", "6 m", label="NPSH3 at BEP")


class Can(Section):
    depth: q.Depth | None = about("First impeller eye below the suction flange.", "2 m", label="Can depth")
    npshr_at: Literal["eye", "flange"] | None = about(
        "Where the vendor's NPSHr is measured from.", "eye", label="Datum of a can pump's NPSH3"
    )


_Points = Annotated[list[CurvePoint], Field(max_length=limits.CURVE_POINTS), Tag(MANY)]
_Curve = Annotated[Annotated[str, Tag(ONE)] | _Points, q.one_or_many]


class Pump(Section):
    vendor: q.TextOrUnknown | None = about("Who offers it.", "Vendor A", headings="vendor|manufacturer", fact="vendor")
    model: q.TextOrUnknown | None = about("Type and size.", "250-400", headings="model", fact="model")
    speed: q.Speed | None = about(
        "The speed that the curve and NPSHr are quoted for.", "1450 rpm", headings="(rated)? speed"
    )
    suction: Literal["single", "double"] | None = about(
        "The first impeller's entry; single if absent.", "single", label="Single or double suction"
    )
    stages: int | None = about(
        "Number of stages; 1 if absent.", 1, ge=1, le=1000, label="Number of stages", headings="stages"
    )
    sealless: bool | None = about("Magnetic drive or canned motor.", False)
    suction_nozzle: q.PipeSize | None = about("Nominal size of the suction nozzle.", "DN250", fact="suction_nozzle")
    discharge_nozzle: q.PipeSize | None = about(
        "Nominal size of the discharge nozzle.", "DN200", fact="discharge_nozzle"
    )
    npshr: q.Npshr | None = about(
        "NPSH3 at rated flow.", "6 m", label="NPSH3 at rated flow", headings="npsh (r|3|req|reqd|required)"
    )
    nss: q.Nss | None = about(
        "Suction specific speed: US (rpm, gpm, ft), SI (rpm, m3/s, m), or by its flow unit.",
        *("9200 US", "178 SI", "10690 m3/h"),
        label="Suction specific speed",
        headings="nss|suction specific speed",
    )
    bep: Bep | None = about("The best efficiency point.", {"flow": "800 m3/h", "npshr": "6 m"})
    bep_max_impeller: Bep | None = about(
        "The best efficiency point of the largest impeller, for Nss when this one is trimmed.",
        {"flow": "850 m3/h", "npshr": "6.3 m"},
        label="largest impeller",
    )
    can: Can | None = about("For a vertical can pump.", {"depth": "2 m", "npshr_at": "eye"})
    minimum_flow: q.PumpMinimumFlow | None = about(
        "Minimum continuous stable flow, or its share of rated flow.",
        "280 m3/h",
        label="Minimum continuous stable flow",
    )
    driver_power: q.Power | None = about("The driver's rating.", "132 kW", label="Driver rating")
    curve_basis: Literal["water", "liquid"] | None = about(
        "What the curve is for: water, or the design case's liquid if the vendor has corrected it for viscosity.",
        "water",
        label="Curve is for water or the liquid",
    )
    curve: _Curve | None = about(
        "The performance curve: a list of points, or a .csv file or workbook in or below this file's folder.",
        *([{"flow": "800 m3/h", "head": "45 m", "npshr": "6 m"}], "curve.csv"),
    )
