"""The blank proposal that vendors fill in, as YAML and as an Excel form."""

import json

from reviewer.base.seal import sealed_yaml
from reviewer.base.text import printable
from reviewer.datasheet.fields import CURVE_COLUMNS, FIELDS, entry_fields, shape_of, unit_of, units_for
from reviewer.importing.curve_file import curve_headings
from reviewer.importing.form import CURVE_SHEET, FORM_SHEET, HEADINGS
from reviewer.reading.sections import Shape
from reviewer.reading.validate import as_yaml
from reviewer.units.display import Display

_CURVE_ROWS = 15
_INPUT = "FFF9E0"


def _items() -> dict[str, Shape]:
    """The pump's own fields, then its sections, then its notes."""
    fields = sorted(entry_fields("pump.").items(), key=lambda field: field[0].count("."))
    return {path.removeprefix("pump."): shape for path, shape in (*fields, ("pump.notes", FIELDS["pump.notes"]))}


def _hint(shape: Shape) -> str:
    if shape.choices:
        return f"{shape.description} Write {' or '.join(shape.choices)}."
    if shape.scalar is bool:
        return f"{shape.description} Write yes or no."
    if shape.kind or shape.scalar is str:
        return shape.description
    return f"{shape.description} For instance {as_yaml(shape.example)}."


def blank_yaml(tag: str, datasheet: str, display: Display) -> str:
    flow, head, power = (unit_of(CURVE_COLUMNS[name], display.system) for name in ("flow", "head", "power"))
    lines = [
        f"# Your offer for {printable(tag)}. Give every figure with its unit, and leave empty what does not apply.",
        f"tag: {json.dumps(tag, ensure_ascii=False)}",
        f"datasheet: {json.dumps(datasheet, ensure_ascii=False)}  # the purchaser's; leave it as it is",
        "pump:",
    ]
    open_section = ""
    for path, shape in _items().items():
        (section, _, name), unit = path.rpartition("."), unit_of(shape, display.system)
        # An empty `can:` would still say that there is a can, so the sections start as comments.
        if section and section != open_section:
            lines.append(f"  {f'# {section}:':24}# {shape_of(('pump', section)).description}")
        open_section, key = section, f"#   {name}:" if section else f"{name}:"
        lines.append(f"  {key:24}# {_hint(shape)}{f' Unit: {unit}, or another.' if unit else ''}")
    lines.append(f"  {'curve:':24}# From shut-off to our runout flow or beyond, one line a point, as below.")
    lines.append(f"  #  - {{flow: 0 {flow}, head: ... {head}}}")
    lines.append(
        f"  #  - {{flow: ... {flow}, head: ... {head}, npshr: ... {head}, efficiency: ... %, power: ... {power}}}"
    )
    return sealed_yaml("\n".join(lines) + "\n")


def blank_form(tag: str, datasheet: str, display: Display) -> bytes:
    from openpyxl.worksheet.datavalidation import DataValidation

    from reviewer.views.workbooks import new_workbook, put, put_row, put_title, saved, set_up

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
    for row, (path, shape) in enumerate(_items().items(), 7):
        put_row(form, row, [shape.label, None, unit_of(shape, display.system), _hint(shape), f"pump.{path}"])
        put(form, row, 2, None, fill=_INPUT).number_format = "@" if shape.scalar is str else "General"
        if units := units_for(shape):
            offer(f"C{row}", units)
        elif shape.choices or shape.scalar is bool:
            offer(f"B{row}", list(shape.choices) or ["yes", "no"])
    set_up(curve, [16] * len(CURVE_COLUMNS), 4, is_us)
    put_title(curve, 1, f"Curve for {tag}", bold=True)
    put_title(curve, 2, "From shut-off to the runout flow or beyond. Change a heading's unit if yours differs.")
    put_row(curve, 4, [text.replace("NPSHr", "NPSH3") for text in curve_headings(display.system).values()], True)
    for row in range(5, 5 + _CURVE_ROWS):
        for column in range(1, len(CURVE_COLUMNS) + 1):
            put(curve, row, column, None, fill=_INPUT)
    return saved(workbook)
