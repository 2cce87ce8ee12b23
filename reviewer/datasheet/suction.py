"""The `suction` section: the vessel, the line, and what is stated or measured about them."""

from typing import Annotated, ClassVar, Literal

from pydantic import Field, Tag

from reviewer.datasheet import quantities as q
from reviewer.reading import limits
from reviewer.reading.sections import Section, about
from reviewer.reading.validate import MANY, ONE

Material = Literal["carbon_steel", "stainless_steel", "galvanized_steel", "cast_iron", "plastic", "copper"]
ReducerStyle = Literal["eccentric_flat_top", "eccentric_flat_bottom", "concentric"]
ElementType = Literal[
    "entrance",
    "pipe",
    "elbow_90",
    "elbow_90_long",
    "elbow_45",
    "tee_run",
    "tee_branch",
    "gate_valve",
    "ball_valve",
    "butterfly_valve",
    "globe_valve",
    "control_valve",
    "check_valve",
    "foot_valve",
    "strainer",
    "reducer",
    "fitting",
]


class Pipe(Section):
    size: q.AnyPipeSize | None = about(
        "Nominal size; with an SDR, the outside diameter in mm.",
        "DN200",
        "8 in",
        label="Pipe size",
        headings="(suction)? (line|pipe) size",
        replaces=("inside_diameter",),
        usual=True,
    )
    schedule: q.TextOrUnknown | None = about(
        "Wall thickness; STD if absent.", "STD", "80", "10S", "SDR11", replaces=("inside_diameter",)
    )
    material: Material | None = about(
        "Sets the roughness; carbon_steel if absent.", "carbon_steel", label="Pipe material", replaces=("roughness",)
    )
    inside_diameter: q.Diameter | None = about("The bore, in place of the schedule's.", "202.7 mm", replaces=("size",))
    roughness: q.Roughness | None = about("Absolute roughness, in place of the material's.", "0.045 mm")


class Element(Pipe):
    type: ElementType = about("What it is.", "pipe", "elbow_90_long", default=..., usual=True)
    count: int = about("How many of them.", 2, default=1, ge=1, le=1000)
    length: q.Length | None = about("A pipe's length.", "4 m", usual=True)
    rise: q.Level | None = about("How far a pipe climbs towards the pump; negative if it falls.", "-2 m", usual=True)
    k: q.LossCoefficient | None = about("Its own loss coefficient, at the pipe size there.", 0.8, label="Own K")
    equivalent_length: q.Length | None = about("Its loss, as a length of the pipe there.", "3 m")
    loss: q.PressureDrop | None = about("Its loss at rated flow, as a head or a pressure.", "0.02 bar")
    fouled_loss: q.PressureDrop | None = about(
        "A strainer's loss at rated flow when it is due for cleaning.", "0.1 bar", label="Loss when fouled"
    )
    style: ReducerStyle | None = about("A reducer's shape.", "eccentric_flat_top")
    shared: bool | None = about("It carries the flow of every pump that is running.", True)


class NpshaPoint(Section):
    flow: q.FlowOrZero = about("Flow.", "800 m3/h", default=...)
    npsha: q.Npsha | None = about("NPSHa at that flow.", "8.2 m")


class Gauge(Section):
    pressure: q.GaugeReading | None = about(
        "The reading at rated flow, absolute or gauge.", "0.6 barg", label="Gauge reading"
    )
    elevation: q.Level | None = about(
        "The gauge's height above the pump's centreline.", "0.4 m", label="Gauge elevation"
    )


class Intake(Section):
    diameter: q.Diameter | None = about(
        "Of the outlet; for a bell, the outside diameter.", "400 mm", label="Intake diameter"
    )
    submergence: q.Depth | None = about("Its depth below the minimum level.", "1.8 m")


_NpshaCurve = Annotated[list[NpshaPoint], Field(max_length=limits.CURVE_POINTS), Tag(MANY)]
_OneOrCurve = Annotated[Annotated[q.StatedNpsha, Tag(ONE)] | _NpshaCurve, q.one_or_many]


class Suction(Section):
    refused: ClassVar[dict[str, str]] = {
        "pressure": "On a vendor's form 'suction pressure' is at the pump's flange, and copying it here would "
        "count the static head twice. Give the pressure on the liquid surface as source_pressure, "
        "or a reading at the pump as gauge.",
        "level": "Say which level: minimum_level is the lowest liquid level, above the pump's centreline.",
    }

    source_pressure: q.SourcePressure | None = about(
        "Pressure on the liquid surface: absolute, gauge or vacuum; or atmospheric; or saturated.",
        *("7 bara", "0.5 barg", "28 inHg vacuum", "atmospheric", "saturated"),
        label="Pressure on the liquid",
        headings="(source|suction vessel|suction tank) press(ure)?",
        usual=True,
    )
    subcooled: bool | None = about(
        "The liquid really is below its bubble point; false means saturated.", True, label="Below its bubble point"
    )
    minimum_level: q.LiquidLevel | None = about(
        "Lowest liquid level above the pump's centreline; negative for a lift. For a pump in a pit or well, "
        "above the first impeller eye; for a can pump, above the suction flange.",
        "3 m",
        label="Level above the pump",
        headings="(min|minimum)? (liquid)? level|level min(imum)?",
        usual=True,
    )
    friction_loss: q.Loss | None = about(
        "Loss in the whole line at rated flow, as a head or a pressure.",
        "0.4 m",
        label="Friction at rated flow",
        headings="(suction)? friction (loss)?|suction (line)? loss",
        usual=True,
    )
    pipe: Pipe | None = about("The suction pipe, where it leaves the vessel.", {"size": "DN200"}, usual=True)
    line: Annotated[list[Element], Field(max_length=limits.LINE_ELEMENTS)] | None = about(
        "The line's elements in order, from the vessel to the pump.",
        [{"type": "entrance"}, {"type": "pipe", "length": "4 m"}],
        usual=True,
    )
    straight_run: q.StraightRun | None = about(
        "Straight pipe before the pump, in diameters or as a length.", "6 D", usual=True
    )
    npsha: _OneOrCurve | None = about(
        "A stated NPSHa: at rated flow, or as a list of points. "
        "'>10 m' is a lower bound; 'ample' and 'flooded' mean unknown.",
        *("8.2 m", [{"flow": "800 m3/h", "npsha": "8.2 m"}, {"flow": "960 m3/h", "npsha": "7.9 m"}]),
        label="NPSHa at rated flow",
        headings="npsh (a|avail|available)",
        usual=True,
    )
    gauge: Gauge | None = about("A reading at the pump inlet.", {"pressure": "0.6 barg", "elevation": "0.4 m"})
    intake: Intake | None = about("Where the line draws from.", {"diameter": "400 mm", "submergence": "1.8 m"})
    maximum_can_depth: q.Depth | None = about("The deepest can that the site allows.", "3 m", fact="maximum_can_depth")
    submerged: bool | None = about("The pump stands in the liquid, and has no suction line.", True)
    maximum_pressure: q.GaugeReading | None = about(
        "The highest at the pump's suction, absolute or gauge. The casing is then checked.",
        "6 barg",
        label="Maximum suction pressure",
        headings="max(imum)? (suction press(ure)?|ps)",
        if_clear=True,
    )
