"""The types of the datasheet's values: which units each takes, and what is physically possible."""

import datetime
from collections.abc import Callable
from typing import Annotated, Any

from pydantic import AfterValidator, Discriminator, PlainValidator, WithJsonSchema

from reviewer.reading.validate import MANY, ONE
from reviewer.units.dates import read_date
from reviewer.units.kinds import Kind
from reviewer.units.pipe_size import read_pipe_size
from reviewer.units.quantity import ABOVE_ZERO, Measure, Quantity, is_placeholder

# The schema checks the form alone: a number and then a unit, or a word. Units and ranges are the model's.
_WITH_UNIT = WithJsonSchema({"type": "string", "pattern": r"[^0-9\s.,+-]|^\s*-*\s*$"})
_NUMBER_OR_TEXT = WithJsonSchema({"type": ["number", "string"]})


def _reader(read: Callable[[str], Any]) -> PlainValidator:
    def validate(value: Any) -> Any:
        if isinstance(value, dict | list):
            raise ValueError("This must be a single value.")
        return read(str(value).lower() if isinstance(value, bool) else str(value))

    return PlainValidator(validate)


def _measure(possible: dict[Kind, tuple[float, float]], **options: Any) -> PlainValidator:
    return _reader(Measure(possible, **options).read)


_FLOW = {Kind.FLOW: (ABOVE_ZERO, 500.0), Kind.MASS_FLOW: (ABOVE_ZERO, 5e5)}
_SOURCE = {Kind.PRESSURE: (0.0, 5e7)}
_HEAD = {Kind.LENGTH: (ABOVE_ZERO, 1e4), Kind.PRESSURE: (ABOVE_ZERO, 1e8)}
_NPSHR = {Kind.LENGTH: (-500.0, 500.0), Kind.PRESSURE: (-5e6, 5e6)}  # the sign depends on the can
_NPSHA = Measure({Kind.LENGTH: (-1e3, 1e4), Kind.PRESSURE: (-1e7, 5e7)})
_SPEED = {Kind.SPEED: (100.0, 1e5)}

Flow = Annotated[Quantity, _measure(_FLOW), _WITH_UNIT]
FlowOrZero = Annotated[Quantity, _measure({kind: (0, high) for kind, (_, high) in _FLOW.items()}), _WITH_UNIT]
RunoutFlow = Annotated[Quantity, _measure(_FLOW | {Kind.FRACTION: (ABOVE_ZERO, 10)}), _WITH_UNIT]
PumpFlow = Annotated[Quantity, _measure({Kind.FLOW: _FLOW[Kind.FLOW]}), _WITH_UNIT]
CurveFlow = Annotated[Quantity, _measure({Kind.FLOW: (0, 500)}), _WITH_UNIT]
Head = Annotated[Quantity, _measure(_HEAD), _WITH_UNIT]
StaticHead = Annotated[Quantity, _measure({Kind.LENGTH: (-1e4, 1e4), Kind.PRESSURE: (-1e8, 1e8)}), _WITH_UNIT]
FrictionHead = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e4), Kind.PRESSURE: (0, 1e8)}), _WITH_UNIT]
Loss = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e3), Kind.PRESSURE: (0, 1e7)}), _WITH_UNIT]
Npsha = Annotated[Quantity, _reader(_NPSHA.read), _WITH_UNIT]
StatedNpsha = Annotated[
    Quantity, _reader(lambda text: None if text.lower() == "ample" else _NPSHA.read(text)), _WITH_UNIT
]
PumpHead = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e4)}, column_is_head=True), _WITH_UNIT]
Npshr = Annotated[Quantity, _measure(_NPSHR, column_is_head=True), _WITH_UNIT]
Level = Annotated[Quantity, _measure({Kind.LENGTH: (-1e3, 1e3)}), _WITH_UNIT]
Depth = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e3)}), _WITH_UNIT]
Length = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e5)}), _WITH_UNIT]
Altitude = Annotated[Quantity, _measure({Kind.LENGTH: (-4e3, 7e3)}, point_is_doubtful=True), _WITH_UNIT]
Diameter = Annotated[Quantity, _measure({Kind.LENGTH: (0.002, 10)}), _WITH_UNIT]
Roughness = Annotated[Quantity, _measure({Kind.LENGTH: (0, 0.02)}), _WITH_UNIT]
PipeSize = Annotated[Quantity, _reader(read_pipe_size), _WITH_UNIT]
StraightRun = Annotated[Quantity, _measure({Kind.LENGTH: (0, 1e5), Kind.DIAMETERS: (0, 1e6)}), _WITH_UNIT]
SourcePressure = Annotated[
    Quantity, _measure(_SOURCE, reference="required", words=("atmospheric", "saturated")), _WITH_UNIT
]
GaugeReading = Annotated[Quantity, _measure(_SOURCE, reference="required"), _WITH_UNIT]
VaporPressure = Annotated[Quantity, _measure({Kind.PRESSURE: (0, 2.5e7)}, reference="absolute"), _WITH_UNIT]
Atmosphere = Annotated[Quantity, _measure({Kind.PRESSURE: (3e4, 1.7e5)}, reference="absolute"), _WITH_UNIT]
Temperature = Annotated[Quantity, _measure({Kind.TEMPERATURE: (1, 1200)}), _WITH_UNIT]
Density = Annotated[Quantity, _measure({Kind.DENSITY: (50, 2e4)}), _WITH_UNIT]
SpecificGravity = Annotated[Quantity, _measure({Kind.NUMBER: (0.05, 20)}), _NUMBER_OR_TEXT]
Viscosity = Annotated[
    Quantity, _measure({Kind.VISCOSITY: (1e-6, 1e3), Kind.KINEMATIC_VISCOSITY: (1e-9, 1)}), _WITH_UNIT
]
Percentage = Annotated[Quantity, _measure({Kind.FRACTION: (0, 1)}), _WITH_UNIT]
Speed = Annotated[Quantity, _measure(_SPEED), _WITH_UNIT]
CaseSpeed = Annotated[Quantity, _measure(_SPEED | {Kind.FRACTION: (0.05, 3)}), _WITH_UNIT]
Power = Annotated[Quantity, _measure({Kind.POWER: (0, 5e8)}), _WITH_UNIT]
Nss = Annotated[Quantity, _measure({Kind.NSS: (500, 1e5)}), _WITH_UNIT]
LossCoefficient = Annotated[Quantity, _measure({Kind.NUMBER: (0, 1e6)}), _NUMBER_OR_TEXT]

one_or_many = Discriminator(lambda value: MANY if isinstance(value, list) else ONE)


def _filled_in(text: str) -> str:
    if is_placeholder(text):
        raise ValueError("This must be filled in.")
    return text


# An editor reads `revision: 2` as a number; here it is text.
Text = Annotated[str, _NUMBER_OR_TEXT]
FilledText = Annotated[Text, AfterValidator(_filled_in)]
TextOrUnknown = Annotated[Text, AfterValidator(lambda text: None if is_placeholder(text) else text)]
Date = Annotated[datetime.date, _reader(read_date), WithJsonSchema({"type": "string"})]
