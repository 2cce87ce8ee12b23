"""The `suction` section: the vessel, the line, and what is stated or measured about them."""

from typing import Annotated, ClassVar

from pydantic import Field, Tag

from reviewer.datasheet import quantities as q
from reviewer.datasheet.line import Elements, Pipe
from reviewer.reading import limits
from reviewer.reading.sections import Section, about
from reviewer.reading.validate import MANY, ONE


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
    line: Elements | None = about(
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
    maximum_level: q.LiquidLevel | None = about(
        "The highest liquid level, measured as minimum_level is. It adds the case `high level`.",
        "8 m",
        label="Highest level above the pump",
        fact="maximum_level",
        headings="max(imum)? (liquid)? level|level max(imum)?",
        if_clear=True,
    )
    design_pressure: q.WorkingPressure | None = about(
        "The vessel's, or its relief valve's; gauge unless marked. The casing is then checked.",
        "3.5 barg",
        label="Design pressure of the vessel",
    )
