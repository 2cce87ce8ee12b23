"""A draft with each value's page and label beside it."""

from typing import Any

from reviewer.importing.sheets.draft import Draft
from reviewer.reading.comments import comment

_NUMBERS = ("stages", "specific_gravity")  # written without quotes


def commented(draft: Draft, data: dict[str, Any], advice: str) -> dict[str, Any]:
    """`data` is the draft's."""
    notes = {entry.field: f"{entry.source.where}: {entry.source.label}" for entry in draft.entries if entry.source}
    notes["pump.read_from.confirmed"] = "write true when you have checked every value"
    notes |= {"pump.quoted_for": "what the vendor's sheet assumes", "pump.curve": draft.curve_source}
    for field, note in notes.items():
        *sections, key = field.split(".")
        node = data
        for section in sections:
            node = node[section]
        if key in node:
            comment(node, key, note)
            if isinstance(node[key], str) and node[key].replace(".", "", 1).isdecimal() and key in _NUMBERS:
                node[key] = float(node[key]) if "." in node[key] else int(node[key])
    top = [f"Read by pump-review from {draft.reading.path.name}. {advice}".strip(), *draft.reading.notes]
    comment(data, "tag", notes.get("tag", ""), top)
    if omitted := draft.omitted():
        comment(data, None, above=omitted)
    return data
