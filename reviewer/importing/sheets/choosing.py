"""From all that is printed for a field to its one value, or to the reason why it has none."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from reviewer.datasheet.fields import FIELDS
from reviewer.importing.sheets.printed import NAMES, Printed
from reviewer.reading.headings import decimal_mark, with_unit
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Quantity, is_placeholder
from reviewer.units.table import find_unit

# The field that each open key of labels.yaml is read like.
READ_AS = {
    "flow": "duty.rated_flow",
    "head": "duty.rated_head",
    "npsh": "pump.npshr",
    "power": "pump.power",
    "minimum_flow": "duty.minimum_flow",
    "maximum_flow": "pump.maximum_flow",
    "pump.head": "duty.rated_head",  # it may be a pressure
    "suction_pressure": "suction.gauge.pressure",
    "maximum_pressure": "pump.mawp",
}
_NO_VALUE = re.compile(r"(?i)n/?[ad]|none|nil|other|on request|tb[acd]\b.*|(by|see) .*|.*\bto advise")


class Figure(NamedTuple):
    text: str  # as a datasheet writes it
    source: Printed
    quantity: Quantity | None = None

    @property
    def value(self) -> float:
        return self.quantity.value if self.quantity else 0

    @property
    def step(self) -> float:
        """What its last digit is worth, in SI."""
        split, decimals = split_number(self.text), re.match(r"\d*[.,](\d+)", self.source.figure)
        if not (split and self.quantity and (unit := find_unit(split[1], (self.quantity.kind,)))):
            return 0
        return unit[0].size * 10.0 ** -(len(decimals[1]) if decimals else 0)

    def agrees_with(self, other: "Figure") -> bool:
        if not (self.quantity and other.quantity):
            return self.text.casefold().split() == other.text.casefold().split()
        is_alike = (self.quantity.kind, self.quantity.reference) == (other.quantity.kind, other.quantity.reference)
        slack = max(self.step, other.step) / 2 + (
            0 if self.source.unit == other.source.unit else 0.002 * abs(self.value)
        )
        return is_alike and abs(self.value - other.value) <= slack * 1.0001


class LeftOut(NamedTuple):
    key: str
    reason: str
    candidates: list[Printed]


class Chosen(NamedTuple):
    figures: dict[str, Figure]
    left_out: list[LeftOut]
    rivals: dict[str, list[Figure]]  # the figures of each field that is in conflict


def choose(printed: Iterable[Printed]) -> Chosen:
    found = [_rekeyed(one) for one in printed if one.key != "other"]
    mark = decimal_mark(one.figure for one in found if not (one.key in NAMES or one.doubt or one.cell))
    by_key, chosen = defaultdict(list), Chosen({}, [], {})
    for one in found:
        by_key[one.key].append(one)
    for key, candidates in by_key.items():
        readings = [(one, _read(one, mark)) for one in candidates]
        rank = min((one.rank for one, read in readings if isinstance(read, Figure)), default=None)
        good = [read for one, read in readings if isinstance(read, Figure) and one.rank == rank]
        faults = [(one, read) for one, read in readings if isinstance(read, str) and one.figure]
        weighty = [one for one, _ in faults if rank is not None and one.rank <= rank and _may_be_meant(one, good[0])]
        if not good and min(one.rank for one in candidates) > 1 and not any(one.unit for one in candidates):
            continue  # a loose label, such as "Impeller", that is about something else here
        if not good:
            reason = faults[0][1] if faults else "it is blank"
            chosen.left_out.append(LeftOut(key, reason, [one for one, _ in faults] or candidates[:1]))
        elif weighty or not all(one.agrees_with(other) for one in good for other in good):
            chosen.left_out.append(
                LeftOut(key, "the sheet gives different values", [*(one.source for one in good), *weighty])
            )
            chosen.rivals[key] = good
        else:
            alike = (one for one in good if one.source.unit == good[0].source.unit)
            chosen.figures[key] = min(alike, key=lambda one: one.step)
    return chosen


def _rekeyed(one: Printed) -> Printed:
    """Sheets do not keep density and specific gravity apart, nor a pump's type and its model."""
    is_plain = one.key == "pump.stages" or (
        one.key == "fluid.specific_gravity" and not find_unit(one.unit, (Kind.DENSITY,))
    )
    if is_plain and not one.has_own_unit:  # the unit is that of the next figure
        return one._replace(unit="")
    if one.key in ("fluid.density", "fluid.specific_gravity") and one.unit:
        is_ratio = one.unit == "SG"
        return one._replace(
            key="fluid.specific_gravity" if is_ratio else "fluid.density", unit="" if is_ratio else one.unit
        )
    if one.key == "pump.model" and one.figure.upper().replace("-", "").replace(" ", "") in FIELDS["pump.type"].choices:
        return one._replace(key="pump.type")
    return one


def _may_be_meant(one: Printed, taken: Figure) -> bool:
    """A figure that cannot be used, such as a range, still casts doubt on another for the same field."""
    if one.doubt or not taken.quantity or not re.search(r"\d", one.figure):
        return False
    return bool(find_unit(one.unit, (taken.quantity.kind,)))


def _read(one: Printed, mark: str | None) -> Figure | str:
    """Or why it cannot be read."""
    shape = FIELDS[READ_AS.get(one.key, one.key)]
    if is_placeholder(one.figure) or _NO_VALUE.fullmatch(one.figure):
        return "it is not given"
    if one.doubt:
        return one.doubt
    if shape.choices:
        code = re.sub(r"[- ]", "", one.figure.upper())
        return Figure(code, one) if code in shape.choices else "it is not one of API 610's codes"
    if one.key in NAMES:
        is_code = one.key not in ("pump.model", "tag") or re.search(r"\d", one.figure)
        is_name = re.search(r"[^\W\d]", one.figure) and not (one.key == "pump.model" and _is_measure(one.figure))
        return Figure(one.figure, one) if is_code and is_name and len(one.figure) < 80 else "it does not look like one"
    if not shape.reader:
        is_count = re.fullmatch(r"[1-9]\d{0,2}", one.figure) and not one.unit
        return Figure(one.figure, one) if is_count else "it is not a whole number"
    if not re.search(r"[\d¼½¾]", one.figure[:12]):
        return "it is not a figure"
    unit = one.unit or ("rpm" if shape.kind is Kind.SPEED and "rpm" in one.label.lower().replace(".", "") else "")
    unit = unit or ("hp" if shape.kind is Kind.POWER and "bhp" in one.label.lower() else "")
    text = with_unit(one.figure.lstrip("Øø "), unit, mark)
    text = f"{text} {unit}" if unit not in text else text
    try:
        quantity = shape.reader.read(text)
    except ValueError as error:
        return (
            str(error).rstrip(".")
            if not re.search(r"\d ?([-–+~]|\.\.|to) ?[-−]?\d", one.figure)
            else "it is not one figure"
        )
    if not quantity or (one.key in ("pump.npshr", "pump.bep.npshr", "npsh") and quantity.value <= 0):
        return "it stands for no value"
    if quantity.value == 0 and shape.kind in (Kind.POWER, Kind.LENGTH) and one.key.startswith(("pump.", "power")):
        return "it stands for no value"
    return quantity.remark.partition(". ")[0] or Figure(text, one, quantity)


def _is_measure(text: str) -> bool:
    split = split_number(text)
    return bool(split and find_unit(split[1], tuple(Kind)))
