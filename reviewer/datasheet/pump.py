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
    flow: q.PumpFlow | None = about(
        "Flow of the whole pump at best efficiency.", "800 m3/h", label="Flow at BEP", moves="flow"
    )
    head: q.PumpHead | None = about("Head at that flow.", "45 m", label="Head at BEP", moves="head")
    npshr: q.Npshr | None = about("NPSH3 at that flow.", "6 m", label="NPSH3 at BEP", moves="npshr")


class Can(Section):
    depth: q.Depth | None = about("First impeller eye below the suction flange.", "2 m", label="Can depth", moves="no")
    npshr_at: Literal["eye", "flange"] | None = about(
        "Where the vendor's NPSHr is measured from.", "eye", label="Datum of a can pump's NPSH3"
    )


class Impeller(Section):
    diameter: q.Diameter | None = about(
        "Of the rated impeller.",
        "320 mm",
        label="Impeller diameter",
        headings="(rated)? impeller (dia(meter)?|size)|rated dia(meter)?",
        if_clear=True,
        fact="impeller_diameter",
    )
    maximum: q.Diameter | None = about(
        "The largest that the casing takes.",
        "340 mm",
        label="Largest impeller diameter",
        headings="max(imum)? impeller (dia(meter)?)?",
        if_clear=True,
    )
    minimum: q.Diameter | None = about(
        "The smallest that the casing takes.",
        "270 mm",
        label="Smallest impeller diameter",
        headings="min(imum)? impeller (dia(meter)?)?",
        if_clear=True,
    )


class Flange(Section):
    rating: q.FlangeClass | None = about(
        "Its class, to ASME B16.5.",
        300,
        alias="class",
        label="Flange class",
        headings="flange (class|rating)",
        if_clear=True,
    )
    material: Literal["carbon_steel", "stainless_steel"] | None = about(
        "Stainless steel is taken to be 316.",
        "carbon_steel",
        label="Flange material",
        headings="flange material",
        if_clear=True,
    )


class ReadFrom(Section):
    file: q.Text | None = about("The PDF or workbook, relative to this file.", "quote.pdf", label="File")
    sha256: q.Text | None = about("Its checksum when it was read.", "9f2c41d7", label="Checksum")
    confirmed: bool | None = about("A person has checked every value against that file.", True, label="Confirmation")


class QuotedFor(Section):
    flow: q.Flow | None = about("Rated flow.", "800 m3/h", fact="quoted_flow", moves="no")
    head: q.Head | None = about("Rated head.", "45 m", fact="quoted_head", moves="no")
    liquid: q.TextOrUnknown | None = about("The liquid's name.", "water", fact="quoted_liquid")
    temperature: q.Temperature | None = about("Its temperature.", "50 °C", fact="quoted_temperature")
    density: q.Density | None = about("Its density.", "988 kg/m3", fact="quoted_density")
    viscosity: q.Viscosity | None = about("Its viscosity.", "0.55 cP")
    vapor_pressure: q.AbsolutePressure | None = about(
        "Its vapour pressure.", "0.12 bara", label="Vapour pressure", fact="quoted_vapor_pressure", moves="no"
    )
    npsha: q.StatedNpsha | None = about("NPSHa at rated flow.", "8 m", label="NPSHa", fact="quoted_npsha", moves="no")


# fmt: off
PumpType = Literal[
    "OH1", "OH2", "OH3", "OH4", "OH5", "OH6", "BB1", "BB2", "BB3", "BB4", "BB5",
    "VS1", "VS2", "VS3", "VS4", "VS5", "VS6", "VS7",
]
# fmt: on
_Points = Annotated[list[CurvePoint], Field(max_length=limits.CURVE_POINTS), Tag(MANY)]
CurveOrFile = Annotated[Annotated[str, Tag(ONE)] | _Points, q.one_or_many]


class Pump(Section):
    vendor: q.TextOrUnknown | None = about(
        "Who offers it.", "Vendor A", headings="vendor|manufacturer", fact="vendor", usual=True
    )
    model: q.TextOrUnknown | None = about("Type and size.", "250-400", headings="model", fact="model", usual=True)
    speed: q.Speed | None = about(
        "The speed that the curve and NPSHr are quoted for.", "1450 rpm", headings="(rated)? speed", usual=True
    )
    suction: Literal["single", "double"] | None = about(
        "The first impeller's entry; single if absent.", "single", label="Single or double suction", usual=True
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
        "NPSH3 at rated flow.",
        "6 m",
        label="NPSH3 at rated flow",
        headings="npsh (r|3|req|reqd|required)",
        usual=True,
        moves="npshr",
    )
    nss: q.Nss | None = about(
        "Suction specific speed: US (rpm, gpm, ft), SI (rpm, m3/s, m), or by its flow unit.",
        *("9200 US", "178 SI", "10690 m3/h"),
        label="Suction specific speed",
        headings="nss|suction specific speed",
        usual=True,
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
        moves="flow",
    )
    driver_power: q.Power | None = about("The driver's rating.", "132 kW", label="Driver rating", moves="no")
    curve_basis: Literal["water", "liquid"] | None = about(
        "What the curve is for: water, or the design case's liquid if the vendor has corrected it for viscosity.",
        "water",
        label="Curve is for water or the liquid",
    )
    type: PumpType | None = about(
        "API 610's code for its build.", "OH2", label="Pump type", headings="(api)? type", if_clear=True
    )
    inducer: bool | None = about("It has an inducer.", False, headings="inducer", if_clear=True)
    head: q.PumpHead | None = about(
        "As offered at rated flow.", "45 m", label="Head at rated flow", if_clear=True, moves="head"
    )
    efficiency: q.Efficiency | None = about(
        "As offered at rated flow.",
        "82 %",
        label="Efficiency at rated flow",
        headings="(rated)? eff(iciency)?",
        if_clear=True,
        moves="no",
    )
    power: q.Power | None = about(
        "Shaft power as offered at rated flow, on the liquid.",
        "102 kW",
        label="Power at rated flow",
        headings="(shaft|absorbed) power|bhp",
        if_clear=True,
        moves="power",
    )
    shutoff_head: q.PumpHead | None = about(
        "Of the rated impeller.",
        "55 m",
        label="Head at shut-off",
        headings="shutoff (head)?",
        if_clear=True,
        moves="head",
    )
    maximum_power: q.Power | None = about(
        "The most that the rated impeller takes at any flow.",
        "118 kW",
        headings="max(imum)? power",
        if_clear=True,
        moves="power",
    )
    maximum_flow: q.PumpFlow | None = about(
        "The end of the range that the vendor allows.", "1000 m3/h", if_clear=True, moves="flow"
    )
    impeller: Impeller | None = about("The impeller's diameter.", {"diameter": "320 mm", "maximum": "340 mm"})
    mawp: q.WorkingPressure | None = about(
        "Maximum allowable working pressure; gauge unless marked.",
        "40 barg",
        label="MAWP",
        headings="mawp",
        if_clear=True,
        moves="no",
    )
    flange: Flange | None = about("The pump's flanges.", {"class": 300, "material": "carbon_steel"})
    price: q.Money | None = about(
        "Of one pump, as a plain number in the currency of economics.", 48000, headings="price", if_clear=True
    )
    service_factor: q.ServiceFactor | None = about(
        "The motor may carry its rating times this; 1 if absent. Only `nfpa20` uses it.", 1.15
    )
    read_from: ReadFrom | None = about(
        "The sheet that `import` read this file from. Until it is confirmed, the verdict is at best incomplete.",
        {"file": "quote.pdf", "confirmed": True},
        label="for the figures that were read",
    )
    quoted_for: QuotedFor | None = about(
        "The duty and the liquid that the vendor's sheet assumes. Each is compared with the datasheet.",
        {"flow": "800 m3/h", "liquid": "water"},
        label="on the vendor's sheet",
    )
    curve: CurveOrFile | None = about(
        "The performance curve: a list of points, or a .csv file or workbook in or below this file's folder.",
        *([{"flow": "800 m3/h", "head": "45 m", "npshr": "6 m"}], "curve.csv"),
        usual=True,
    )
