"""The blank proposal that vendors fill in, as YAML and as an Excel form."""

import json
from typing import NamedTuple

from reviewer.base.text import printable
from reviewer.datasheet.form import CURVE_SHEET, FORM_SHEET, HEADINGS
from reviewer.datasheet.pump import Pump
from reviewer.reading.sections import Section, Shape, fields_of
from reviewer.reading.validate import as_yaml
from reviewer.units.display import Display
from reviewer.units.kinds import Kind
from reviewer.units.table import unit_names

_CURVE_ROWS = 15
_INPUT = "FFF9E0"
# Each field of the pump: what a vendor calls it, and its kind of unit.
ITEMS: dict[str, tuple[str, Kind | None]] = {
    "vendor": ("Vendor", None),
    "model": ("Model", None),
    "speed": ("Speed", Kind.SPEED),
    "suction": ("Single or double suction", None),
    "stages": ("Number of stages", None),
    "sealless": ("Sealless", None),
    "suction_nozzle": ("Suction nozzle", None),
    "discharge_nozzle": ("Discharge nozzle", None),
    "npshr": ("NPSH3 at rated flow", Kind.LENGTH),
    "nss": ("Suction specific speed", Kind.NSS),
    "minimum_flow": ("Minimum continuous stable flow", Kind.FLOW),
    "driver_power": ("Driver rating", Kind.POWER),
    "bep.flow": ("Flow at BEP", Kind.FLOW),
    "bep.head": ("Head at BEP", Kind.LENGTH),
    "bep.npshr": ("NPSH3 at BEP", Kind.LENGTH),
    "bep_max_impeller.flow": ("Flow at BEP, largest impeller", Kind.FLOW),
    "bep_max_impeller.head": ("Head at BEP, largest impeller", Kind.LENGTH),
    "bep_max_impeller.npshr": ("NPSH3 at BEP, largest impeller", Kind.LENGTH),
    "can.depth": ("Can depth", Kind.LENGTH),
    "can.npshr_at": ("Datum of a can pump's NPSH3", None),
    "notes": ("Notes", None),
}


class _Field(NamedTuple):
    description: str
    shape: Shape


def _field(path: str) -> _Field:
    section: type[Section] = Pump
    *parents, name = path.split(".")
    for parent in parents:
        section = fields_of(section)[parent].section or section
    return _Field(section.model_fields[name].description or "", fields_of(section)[name])


def _unit(kind: Kind, display: Display) -> str:
    return "US" if kind is Kind.NSS else display.units[kind].label.replace("³", "3")


def _hint(path: str, display: Display) -> str:
    (description, shape), kind = _field(path), ITEMS[path][1]
    if shape.choices:
        return f"{description} Write {' or '.join(shape.choices)}."
    if shape.scalar is bool:
        return f"{description} Write yes or no."
    return description if kind or shape.scalar is str else f"{description} For instance {as_yaml(shape.example)}."


def blank_yaml(tag: str, datasheet: str, display: Display) -> str:
    flow, head, power = (_unit(kind, display) for kind in (Kind.FLOW, Kind.LENGTH, Kind.POWER))
    lines = [
        f"# Your offer for {printable(tag)}. Give every figure with its unit, and leave empty what does not apply.",
        f"tag: {json.dumps(tag, ensure_ascii=False)}",
        f"datasheet: {json.dumps(datasheet, ensure_ascii=False)}  # the purchaser's; leave it as it is",
        "pump:",
    ]
    open_section = ""
    for path, (_, kind) in ITEMS.items():
        section, _, name = path.rpartition(".")
        # An empty `can:` would still say that there is a can, so the sections start as comments.
        if section and section != open_section:
            lines.append(f"  {f'# {section}:':24}# {_field(section).description}")
        open_section, key = section, f"#   {name}:" if section else f"{name}:"
        lines.append(
            f"  {key:24}# {_hint(path, display)}{f' Unit: {_unit(kind, display)}, or another.' if kind else ''}"
        )
    lines.append(f"  {'curve:':24}# From shut-off to our runout flow or beyond, one line a point, as below.")
    lines.append(f"  #  - {{flow: 0 {flow}, head: ... {head}}}")
    lines.append(
        f"  #  - {{flow: ... {flow}, head: ... {head}, npshr: ... {head}, efficiency: ... %, power: ... {power}}}"
    )
    return "\n".join(lines) + "\n"


def blank_form(tag: str, datasheet: str, display: Display) -> bytes:
    from openpyxl.worksheet.datavalidation import DataValidation

    from reviewer.report.workbooks import new_workbook, put, put_row, put_title, saved, set_up

    workbook, is_us = new_workbook(FORM_SHEET, CURVE_SHEET), display.system == "us"
    form, curve = workbook.worksheets

    def offer(cell: str, choices: list[str]) -> None:
        listed = DataValidation(type="list", formula1=f'"{",".join(choices)}"', allow_blank=True)
        listed.add(cell)
        form.add_data_validation(listed)

    set_up(form, [34, 24, 9, 66, 30], 4, is_us)
    put_title(form, 1, f"Proposal for {tag}", bold=True)
    put_title(
        form, 2, f"Fill in the yellow cells, here and on the sheet {CURVE_SHEET}. Change a unit if yours differs."
    )
    put_row(form, 4, list(HEADINGS), is_heading=True)
    put_row(form, 5, ["Tag", tag, None, "Leave it as it is.", "tag"])
    put_row(form, 6, ["Purchaser's datasheet", datasheet, None, "Leave it as it is.", "datasheet"])
    for row, (path, (label, kind)) in enumerate(ITEMS.items(), 7):
        put_row(form, row, [label, None, kind and _unit(kind, display), _hint(path, display), f"pump.{path}"])
        shape = _field(path).shape
        put(form, row, 2, None, fill=_INPUT).number_format = "@" if shape.scalar is str else "General"
        if kind:
            offer(f"C{row}", unit_names(kind))
        elif shape.choices or shape.scalar is bool:
            offer(f"B{row}", list(shape.choices) or ["yes", "no"])
    set_up(curve, [16] * 5, 4, is_us)
    put_title(curve, 1, f"Curve for {tag}", bold=True)
    put_title(curve, 2, "From shut-off to the runout flow or beyond. Change a heading's unit if yours differs.")
    columns = {
        "Flow": Kind.FLOW,
        "Head": Kind.LENGTH,
        "NPSH3": Kind.LENGTH,
        "Efficiency": Kind.FRACTION,
        "Power": Kind.POWER,
    }
    put_row(curve, 4, [f"{name} ({_unit(kind, display)})" for name, kind in columns.items()], is_heading=True)
    for row in range(5, 5 + _CURVE_ROWS):
        for column in range(1, len(columns) + 1):
            put(curve, row, column, None, fill=_INPUT)
    return saved(workbook)
