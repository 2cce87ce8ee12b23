"""The type of each part of an expression, so that a head is never compared with a pressure."""

from typing import NamedTuple

from reviewer.units.kinds import Kind

Powers = tuple[float, ...]  # of m, kg, s, rpm and K

_PLAIN: Powers = (0, 0, 0, 0, 0)
_POWERS: dict[Kind, Powers] = {
    Kind.NUMBER: _PLAIN,
    Kind.COUNT: _PLAIN,
    Kind.FRACTION: _PLAIN,
    Kind.NSS: _PLAIN,
    Kind.DIAMETERS: _PLAIN,
    Kind.LENGTH: (1, 0, 0, 0, 0),
    Kind.BORE: (1, 0, 0, 0, 0),
    Kind.FLOW: (3, 0, -1, 0, 0),
    Kind.MASS_FLOW: (0, 1, -1, 0, 0),
    Kind.PRESSURE_DIFFERENCE: (-1, 1, -2, 0, 0),
    Kind.PRESSURE: (-1, 1, -2, 0, 0),
    Kind.DENSITY: (-3, 1, 0, 0, 0),
    Kind.VISCOSITY: (-1, 1, -1, 0, 0),
    Kind.KINEMATIC_VISCOSITY: (2, 0, -1, 0, 0),
    Kind.VELOCITY: (1, 0, -1, 0, 0),
    Kind.POWER: (2, 1, -3, 0, 0),
    Kind.SPEED: (0, 0, 0, 1, 0),
    Kind.TEMPERATURE: (0, 0, 0, 0, 1),
}


class Type(NamedTuple):
    kind: Kind  # how it is shown
    powers: Powers | None  # None for what is not a number
    is_zero: bool = False  # the bare 0, which fits any unit

    @classmethod
    def of(cls, kind: Kind) -> "Type":
        return cls(kind, _POWERS.get(kind))

    @classmethod
    def with_powers(cls, powers: Powers) -> "Type":
        powers = tuple(round(power, 6) for power in powers)
        return cls(next((kind for kind, own in _POWERS.items() if own == powers), Kind.NUMBER), powers)

    @property
    def is_plain(self) -> bool:
        return self.powers == _PLAIN

    def __str__(self) -> str:
        if self.kind is Kind.NUMBER:
            return "a bare number" if self.is_plain else "a value in other units"
        names = {Kind.LENGTH: "a head or length", Kind.PRESSURE_DIFFERENCE: "a pressure", Kind.TEXT: "text"}
        return names.get(self.kind, f"a {self.kind}")


FLAG = Type.of(Kind.FLAG)


def common(types: list[Type]) -> Type | None:
    """The one type that values must share to be added or compared; None if they do not."""
    definite = [own for own in types if not own.is_zero] or types
    first = next((own for own in definite if own.kind is not Kind.NUMBER), definite[0])
    for own in types:
        if own.is_zero and first.powers is not None and first.kind is not Kind.TEMPERATURE:
            continue
        if own.powers != first.powers or (own.powers is None and own.kind is not first.kind):
            return None
    return Type(first.kind, first.powers)


def product(left: Type, right: Type, sign: int) -> Type:
    """`sign` is 1 to multiply, and -1 to divide."""
    factors = (Kind.NUMBER, Kind.FRACTION)
    if right.is_plain and right.kind in factors:
        return Type(left.kind, left.powers)
    if left.is_plain and left.kind in factors and sign > 0:
        return Type(right.kind, right.powers)
    return Type.with_powers(tuple(a + sign * b for a, b in zip(left.powers or (), right.powers or (), strict=True)))


def power(base: Type, exponent: float) -> Type:
    return Type.with_powers(tuple(own * exponent for own in base.powers or ()))
