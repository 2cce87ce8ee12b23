"""The `discharge` section: where the liquid goes, and the line that takes it there."""

from typing import ClassVar

from reviewer.datasheet import quantities as q
from reviewer.datasheet.line import Elements, Pipe
from reviewer.datasheet.pump import CurveOrFile
from reviewer.reading import limits
from reviewer.reading.sections import Section, about

DESTINATION = ("destination_pressure", "minimum_destination_pressure", "level", "minimum_level")


class Discharge(Section):
    refused: ClassVar[dict[str, str]] = {
        "pressure": "Give the pressure where the line ends as destination_pressure. That at the pump is calculated.",
        "maximum_level": "The highest surface or outlet is called level here, and the lowest minimum_level.",
    }

    destination_pressure: q.DestinationPressure | None = about(
        "The highest pressure where the line ends: absolute or gauge; or atmospheric.",
        *("6 barg", "atmospheric"),
        label="Pressure at the destination",
        headings="(destination|delivery vessel) press(ure)?",
        if_clear=True,
        usual=True,
    )
    minimum_destination_pressure: q.DestinationPressure | None = about(
        "The lowest; the same if absent.", "5 barg", label="Lowest pressure at the destination"
    )
    level: q.Level | None = about(
        "The highest surface or outlet, above the pump's centreline.",
        "22 m",
        label="Level at the destination",
        headings="(destination|delivery|discharge) level",
        if_clear=True,
        usual=True,
    )
    minimum_level: q.Level | None = about(
        "The lowest surface or outlet; the same if absent.", "20 m", label="Lowest level at the destination"
    )
    closed_loop: bool | None = about(
        "The line returns to the source, so there is no destination and no static head.", False
    )
    controlled_differential: q.PressureDrop | None = about(
        "A drive's set point, as a pressure or a head. It acts as static head.", "1 bar"
    )
    design_pressure: q.WorkingPressure | None = about(
        "Of the line and what is in it; gauge unless marked.", "16 barg", label="Design pressure of the discharge line"
    )
    friction_loss: q.FrictionHead | None = about(
        "Loss in the whole line at rated flow, as a head or a pressure.",
        "12 m",
        label="Discharge friction at rated flow",
        headings="discharge (friction (loss)?|(line)? loss)",
        if_clear=True,
        usual=True,
    )
    pipe: Pipe | None = about(
        "The discharge pipe, where it leaves the pump.", {"size": "DN150"}, label="discharge", usual=True
    )
    line: Elements | None = about(
        "The line's elements in order, from the pump onward.",
        [{"type": "check_valve"}, {"type": "pipe", "length": "140 m"}, {"type": "exit"}],
        label="Discharge line",
        usual=True,
    )


class OtherPump(Section):
    """One that runs in parallel with this pump, and has another curve."""

    tag: q.FilledText = about("Its equipment number.", "P-102", default=..., usual=True)
    curve: CurveOrFile | None = about(
        "Its flow and head as it runs: a list of points, or a file as for the pump.",
        *([{"flow": "0 m3/h", "head": "58 m"}, {"flow": "900 m3/h", "head": "35 m"}], "p-102.csv"),
        usual=True,
    )
    count: int = about("How many of them run.", 1, default=1, ge=1, le=limits.PUMPS)
    branch: Elements | None = about(
        "Its own pipework, on both sides; like this pump's if absent.",
        [{"type": "pipe", "length": "12 m", "size": "DN100"}, {"type": "check_valve"}],
    )
