"""The types of the datasheet's values: which units each takes, and what is physically possible."""

import datetime
import re
from typing import Annotated, Any, Literal, get_args

from pydantic import AfterValidator, BeforeValidator, Discriminator, WithJsonSchema

from reviewer.reading.sections import Reader
from reviewer.reading.validate import MANY, ONE
from reviewer.units.dates import read_date
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import read_any_pipe_size, read_pipe_size
from reviewer.units.quantity import ABOVE_ZERO, Measure, Quantity, is_placeholder

# The schema checks the form alone: a number and then a unit, or a word. Units and ranges are the model's.
_WITH_UNIT = {"type": "string", "pattern": r"[^0-9\s.,+-]|^\s*-*\s*$"}
_NUMBER_OR_TEXT = {"type": ["number", "string"]}


def _measure(
    possible: dict[Kind, tuple[float, float]], shown: Kind | None = None, unknown: str = "", **options: Any
) -> Reader:
    """The first kind is the usual one. `unknown` is a pattern for what people write in place of a figure."""
    measure, kind = Measure(possible, **options), shown or next(iter(possible))
    if kind is Kind.PRESSURE and measure.reference == "none":
        kind = Kind.PRESSURE_DIFFERENCE

    def read(text: str) -> Quantity | None:
        return None if unknown and re.fullmatch(unknown, text.strip(), re.IGNORECASE) else measure.read(text)

    return Reader(read, _NUMBER_OR_TEXT if kind is Kind.NUMBER else _WITH_UNIT, kind, measure)


_FLOW = {Kind.FLOW: (ABOVE_ZERO, 500.0), Kind.MASS_FLOW: (ABOVE_ZERO, 5e5)}
_FLOW_OR_ZERO = {kind: (0.0, high) for kind, (_, high) in _FLOW.items()}
_SOURCE = {Kind.PRESSURE: (0.0, 5e7)}
_HEAD = {Kind.LENGTH: (ABOVE_ZERO, 1e4), Kind.PRESSURE: (ABOVE_ZERO, 1e8)}
_LOSS = {Kind.LENGTH: (0.0, 1e3), Kind.PRESSURE: (0.0, 1e7)}
_NPSHR = {Kind.LENGTH: (-500.0, 500.0), Kind.PRESSURE: (-5e6, 5e6)}  # the sign depends on the can
_NPSHA = {Kind.LENGTH: (-1e3, 1e4), Kind.PRESSURE: (-1e7, 5e7)}
_LEVEL = {Kind.LENGTH: (-1e3, 1e3)}
_FLOODED = "flooded( suction)?"
_SPEED = {Kind.SPEED: (100.0, 1e5)}

Flow = Annotated[Quantity, _measure(_FLOW)]
FlowOrZero = Annotated[Quantity, _measure(_FLOW_OR_ZERO)]
RatedFlow = Annotated[Quantity, _measure(_FLOW | {Kind.FRACTION: (1, 3)})]
MinimumFlow = Annotated[Quantity, _measure(_FLOW_OR_ZERO | {Kind.FRACTION: (0, 1)})]
RunoutFlow = Annotated[Quantity, _measure(_FLOW | {Kind.FRACTION: (ABOVE_ZERO, 10)})]
PumpFlow = Annotated[Quantity, _measure({Kind.FLOW: _FLOW[Kind.FLOW]})]
PumpMinimumFlow = Annotated[Quantity, _measure({Kind.FLOW: _FLOW[Kind.FLOW], Kind.FRACTION: (ABOVE_ZERO, 1)})]
CurveFlow = Annotated[Quantity, _measure({Kind.FLOW: (0, 500)})]
Head = Annotated[Quantity, _measure(_HEAD)]
StaticHead = Annotated[Quantity, _measure({Kind.LENGTH: (-1e4, 1e4), Kind.PRESSURE: (-1e8, 1e8)})]
FrictionHead = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e4), Kind.PRESSURE: (0, 1e8)})]
Loss = Annotated[Quantity, _measure(_LOSS)]
PressureDrop = Annotated[Quantity, _measure(_LOSS, shown=Kind.PRESSURE)]
Npsha = Annotated[Quantity, _measure(_NPSHA)]
StatedNpsha = Annotated[Quantity, _measure(_NPSHA, unknown=f"ample|{_FLOODED}", may_be_least=True)]
PumpHead = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e4)}, column_is_head=True)]
Npshr = Annotated[Quantity, _measure(_NPSHR, column_is_head=True)]
Level = Annotated[Quantity, _measure(_LEVEL)]
LiquidLevel = Annotated[Quantity, _measure(_LEVEL, unknown=_FLOODED)]
Depth = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e3)})]
Length = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e5)})]
Altitude = Annotated[Quantity, _measure({Kind.LENGTH: (-4e3, 7e3)}, point_is_doubtful=True)]
Diameter = Annotated[Quantity, _measure({Kind.LENGTH: (0.002, 10)}, shown=Kind.BORE)]
Roughness = Annotated[Quantity, _measure({Kind.LENGTH: (0, 0.02)}, shown=Kind.BORE)]
PipeSize = Annotated[Quantity, Reader(read_pipe_size, _WITH_UNIT)]
AnyPipeSize = Annotated[Quantity, Reader(read_any_pipe_size, _WITH_UNIT)]
StraightRun = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e5), Kind.DIAMETERS: (0, 1e6)}, shown=Kind.DIAMETERS)]
SourcePressure = Annotated[Quantity, _measure(_SOURCE, reference="required", words=("atmospheric", "saturated"))]
DestinationPressure = Annotated[Quantity, _measure(_SOURCE, reference="required", words=("atmospheric",))]
GaugeReading = Annotated[Quantity, _measure(_SOURCE, reference="required")]
VaporPressure = Annotated[Quantity, _measure({Kind.PRESSURE: (0, 2.5e7), Kind.LENGTH: (0, 1e3)}, reference="absolute")]
AbsolutePressure = Annotated[Quantity, _measure({Kind.PRESSURE: (0, 2.5e7)}, reference="absolute")]
Atmosphere = Annotated[Quantity, _measure({Kind.PRESSURE: (3e4, 1.7e5)}, reference="absolute")]
Temperature = Annotated[Quantity, _measure({Kind.TEMPERATURE: (1, 1200)})]
Density = Annotated[Quantity, _measure({Kind.DENSITY: (50, 2e4)})]
SpecificGravity = Annotated[Quantity, _measure({Kind.NUMBER: (0.05, 20)})]
Viscosity = Annotated[
    Quantity,
    _measure(
        {Kind.VISCOSITY: (1e-6, 1e3), Kind.KINEMATIC_VISCOSITY: (1e-9, 1)}, unknown=r"0([.,]0*)?\s*([a-z]\S*( s)?)?"
    ),
]
Percentage = Annotated[Quantity, _measure({Kind.FRACTION: (0, 1)})]
Speed = Annotated[Quantity, _measure(_SPEED)]
CaseSpeed = Annotated[Quantity, _measure(_SPEED | {Kind.FRACTION: (0.05, 3)})]
SpeedShare = Annotated[Quantity, _measure({Kind.FRACTION: (0.05, 3)})]
Power = Annotated[Quantity, _measure({Kind.POWER: (0, 5e8)})]
Nss = Annotated[Quantity, _measure({Kind.NSS: (500, 1e5)})]
Efficiency = Annotated[Quantity, _measure({Kind.FRACTION: (ABOVE_ZERO, 1)})]
WorkingPressure = Annotated[Quantity, _measure({Kind.PRESSURE: (ABOVE_ZERO, 2e8)}, reference="gauge")]
Money = Annotated[Quantity, _measure({Kind.NUMBER: (0, 1e13)})]
Hours = Annotated[Quantity, _measure({Kind.NUMBER: (0, 8784)})]
LossCoefficient = Annotated[Quantity, _measure({Kind.NUMBER: (0, 1e6)})]
ServiceFactor = Annotated[Quantity, _measure({Kind.NUMBER: (1, 1.5)})]
CFactor = Annotated[Quantity, _measure({Kind.NUMBER: (40, 160)})]
FlowCoefficient = Annotated[Quantity, _measure({Kind.NUMBER: (ABOVE_ZERO, 1e6)})]

one_or_many = Discriminator(lambda value: MANY if isinstance(value, list) else ONE)


def _flange_class(written: object) -> object:
    found = re.fullmatch(r"(?:class|cl|ansi|asme)?\s*([0-9]+)\s*(?:#|lbs?)?\s*(?:rf|ff|rtj)?", str(written).lower())
    return found[1] if found else written


_CLASSES = Literal["150", "300", "600", "900"]
FlangeClass = Annotated[
    _CLASSES,
    BeforeValidator(_flange_class),
    WithJsonSchema({"enum": [*map(int, get_args(_CLASSES)), *get_args(_CLASSES)]}),
]


def _filled_in(text: str) -> str:
    if is_placeholder(text):
        raise ValueError("This must be filled in.")
    return text


# An editor reads `revision: 2` as a number; here it is text.
Text = Annotated[str, WithJsonSchema(_NUMBER_OR_TEXT)]
FilledText = Annotated[Text, AfterValidator(_filled_in)]
TextOrUnknown = Annotated[Text, AfterValidator(lambda text: None if is_placeholder(text) else text)]
Date = Annotated[datetime.date, Reader(read_date, {"type": "string"})]
