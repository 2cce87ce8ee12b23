"""The `pump` section: what the vendor offers."""

from typing import Annotated, Literal

from pydantic import Field, Tag

from reviewer.datasheet import quantities as q
from reviewer.reading import limits
from reviewer.reading.sections import Section, about
from reviewer.reading.validate import MANY, ONE


class CurvePoint(Section):
    flow: q.CurveFlow = about("Flow.", "800 m3/h", default=...)
    head: q.PumpHead | None = about("Total head of all stages.", "45 m")
    npshr: q.Npshr | None = about("NPSH3; 0 means no data.", "6 m")
    efficiency: q.Percentage | None = about("Pump efficiency.", "82 %")
    power: q.Power | None = about("Shaft power.", "102 kW")


class Bep(Section):
    flow: q.PumpFlow | None = about("Flow of the whole pump at best efficiency.", "800 m3/h")
    head: q.PumpHead | None = about("Head at that flow.", "45 m")
    npshr: q.Npshr | None = about("NPSH3 at that flow.", "6 m")


class Can(Section):
    depth: q.Depth | None = about("First impeller eye below the suction flange.", "2 m")
    npshr_at: Literal["eye", "flange"] | None = about("Where the vendor's NPSHr is measured from.", "eye")


_Points = Annotated[list[CurvePoint], Field(max_length=limits.CURVE_POINTS), Tag(MANY)]
_Curve = Annotated[Annotated[str, Tag(ONE)] | _Points, q.one_or_many]


class Pump(Section):
    vendor: q.TextOrUnknown | None = about("Who offers it.", "Vendor A")
    model: q.TextOrUnknown | None = about("Type and size.", "250-400")
    speed: q.Speed | None = about("The speed that the curve and NPSHr are quoted for.", "1450 rpm")
    suction: Literal["single", "double"] | None = about("The first impeller's entry; single if absent.", "single")
    stages: int | None = about("Number of stages; 1 if absent.", 1, ge=1, le=1000)
    sealless: bool | None = about("Magnetic drive or canned motor.", False)
    suction_nozzle: q.PipeSize | None = about("Nominal size of the suction nozzle.", "DN250")
    discharge_nozzle: q.PipeSize | None = about("Nominal size of the discharge nozzle.", "DN200")
    can: Can | None = about("For a vertical can pump.", {"depth": "2 m", "npshr_at": "eye"})
    npshr: q.Npshr | None = about("NPSH3 at rated flow.", "6 m")
    nss: q.Nss | None = about(
        "Suction specific speed: US (rpm, gpm, ft), SI (rpm, m3/s, m), or by its flow unit.",
        *("9200 US", "178 SI", "10690 m3/h"),
    )
    bep: Bep | None = about("The best efficiency point.", {"flow": "800 m3/h", "npshr": "6 m"})
    bep_max_impeller: Bep | None = about(
        "The best efficiency point of the largest impeller, for Nss when this one is trimmed.",
        {"flow": "850 m3/h", "npshr": "6.3 m"},
    )
    minimum_flow: q.PumpFlow | None = about("Minimum continuous stable flow.", "280 m3/h")
    driver_power: q.Power | None = about("The driver's rating.", "132 kW")
    curve: _Curve | None = about(
        "The performance curve: a list of points, or a .csv or .xlsx file in or below this file's folder.",
        *([{"flow": "800 m3/h", "head": "45 m", "npshr": "6 m"}], "curve.csv"),
    )
