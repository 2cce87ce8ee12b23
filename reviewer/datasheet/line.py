"""A pipe and the elements of a line, on either side of the pump."""

from typing import Annotated, Literal

from pydantic import Field

from reviewer.datasheet import quantities as q
from reviewer.datasheet.pump import CurveOrFile
from reviewer.reading import limits
from reviewer.reading.sections import Section, about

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
    "exit",
    "equipment",
    "orifice",
    "suction_diffuser",
    "booster",
]
_WALL = ("roughness", "new_roughness", "c_factor", "new_c_factor")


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
        "Sets the roughness; carbon_steel if absent.", "carbon_steel", label="Pipe material", replaces=_WALL
    )
    inside_diameter: q.Diameter | None = about("The bore, in place of the schedule's.", "202.7 mm", replaces=("size",))
    roughness: q.Roughness | None = about("Absolute roughness, in place of the material's.", "0.045 mm", replaces=_WALL)
    new_roughness: q.Roughness | None = about(
        "When the pipe is new; roughness is then that of the aged pipe.", "0.02 mm", label="Roughness when new"
    )
    c_factor: q.CFactor | None = about(
        "Hazen-Williams C, in place of a roughness. For water only.", 120, label="Hazen-Williams C", replaces=_WALL
    )
    new_c_factor: q.CFactor | None = about(
        "When the pipe is new; c_factor is then that of the aged pipe.", 140, label="Hazen-Williams C when new"
    )


class Element(Pipe):
    type: ElementType = about("What it is.", "pipe", "elbow_90_long", default=..., usual=True)
    name: q.TextOrUnknown | None = about("What reports call it.", "E-101")
    count: int = about("How many of them.", 2, default=1, ge=1, le=1000)
    length: q.Length | None = about("A pipe's length.", "4 m", usual=True)
    rise: q.Level | None = about(
        "How far a pipe climbs in the direction of flow; negative if it falls.", "-2 m", usual=True
    )
    k: q.LossCoefficient | None = about("Its own loss coefficient, at the pipe size there.", 0.8, label="Own K")
    equivalent_length: q.Length | None = about("Its loss, as a length of the pipe there.", "3 m")
    loss: q.PressureDrop | None = about(
        "Its loss at rated flow, as a head or a pressure. For a control valve after the pump, what is allowed for "
        "control, at any flow.",
        "0.02 bar",
    )
    fouled_loss: q.PressureDrop | None = about(
        "Its whole loss at rated flow when it is due for cleaning.", "0.1 bar", label="Loss when fouled"
    )
    style: ReducerStyle | None = about("A reducer's shape.", "eccentric_flat_top")
    kv: q.FlowCoefficient | None = about("A control valve's, wide open: m3/h of water at 1 bar.", 160, label="Kv")
    cv: q.FlowCoefficient | None = about("In place of kv: US gpm of water at 1 psi.", 185, label="Cv")
    curve: CurveOrFile | None = about(
        "A booster's flow and head: a list of points, or a file as for the pump.",
        *([{"flow": "0 m3/h", "head": "20 m"}, {"flow": "900 m3/h", "head": "14 m"}], "booster.csv"),
    )
    shared: bool | None = about("It carries the flow of every pump that is running.", True)


Elements = Annotated[list[Element], Field(max_length=limits.LINE_ELEMENTS)]
