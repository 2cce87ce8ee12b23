"""A draft as YAML, with each value's page and label beside it."""

from collections.abc import Iterator
from typing import Any

import yaml

from reviewer.base.text import printable
from reviewer.importing.sheets.draft import Draft

_COMMENTS_AT = 44


def _scalar(value: object) -> str:
    text = printable(value) if isinstance(value, str) else value
    line: str = yaml.safe_dump([text], allow_unicode=True, default_flow_style=True, width=10**6).strip()[1:-1]
    is_figure = (
        isinstance(text, str)
        and text.replace(".", "", 1).isdecimal()
        and (len(text) == 1 or text[0] != "0" or text[1] == ".")
    )
    return "" if value is None else text if is_figure and isinstance(text, str) else line


def yaml_of(draft: Draft, data: dict[str, Any], proof: str) -> str:
    comments = {entry.field: f"{entry.source.where}: {entry.source.label}" for entry in draft.entries if entry.source}
    comments["pump.read_from.confirmed"] = "write true when you have checked every value"
    comments["pump.quoted_for"] = "what the vendor's sheet assumes"
    comments["pump.curve"] = draft.curve_source

    def lines(node: dict[str, Any], prefix: str) -> Iterator[str]:
        indent = "  " * prefix.count(".")
        for key, value in node.items():
            line = f"{indent}{key}: {'' if isinstance(value, dict | list) else _scalar(value)}".rstrip()
            comment = comments.get(prefix + key)
            yield f"{line:{_COMMENTS_AT}}  # {printable(comment)}" if comment else line
            if isinstance(value, dict):
                yield from lines(value, f"{prefix}{key}.")
            for point in value if isinstance(value, list) else ():
                yield f"{indent}  - {{{', '.join(f'{name}: {_scalar(one)}' for name, one in point.items())}}}"

    top = [f"Read by pump-review from {draft.reading.path.name}. Check it against {proof}.", *draft.reading.notes]
    omitted = [f"Left out: {what}, because {why}. Found: {found}." for what, why, found in draft.omissions()]
    head, foot = ([f"# {printable(line)}" for line in part] for part in (top, omitted))
    return "\n".join([*head, *lines(data, ""), *([""] if foot else []), *foot]) + "\n"
