"""The cells of an .ods workbook, by odfdo."""

import io
import re
import zipfile
from collections.abc import Iterator
from typing import Any

from odfdo import Document

from reviewer.base.problems import Place
from reviewer.reading import limits
from reviewer.reading.table import UNSAVED, too_many_rows
from reviewer.reading.workbooks.stored import Cell, Run, StoredRow, StoredSheet
from reviewer.units.numbers import split_number

_NUMBER_SHOWN = re.compile(r"(.*?)[-−(]?([0-9](?:[0-9.,/'\s]*[0-9])?(?:E[-+]?[0-9]+)?)\)?(.*)", re.DOTALL)
_SPACES = {"text:s": " ", "text:tab": " ", "text:line-break": "\n"}
_STATES: dict[str | None, Any] = {"collapse": "hidden", "filter": "filtered"}


def sheets_of_ods(data: bytes, archive: zipfile.ZipFile, place: Place) -> Iterator[StoredSheet]:
    if archive.read("content.xml").count(b"</table:table-row>") > limits.WORKBOOK_ROWS:
        raise too_many_rows(place)
    book = _Book(Document(io.BytesIO(data)))
    for table in book.document.body.get_elements("table:table"):
        is_hidden = book.style("table", table.get_attribute_string("table:style-name")).get("table:display") == "false"
        yield StoredSheet(table.get_attribute_string("table:name") or "", is_hidden, book.rows(table))


def _repeats(attributes: dict[str, str], what: str, most: int) -> int:
    """Blank ones are repeated to the edge of the sheet. One past a limit is enough to have it refused."""
    return min(int(attributes.get(f"table:number-{what}-repeated", 1)), most + 1)


class _Book:
    def __init__(self, document: Any) -> None:
        self.document = document
        self._styles: dict[tuple[str, str | None], dict[str, str]] = {}

    def style(self, family: str, name: str | None) -> dict[str, str]:
        """Its properties, with those that it inherits."""
        if (family, name) not in self._styles:
            found = self._styles.setdefault((family, name), {})
            if name and (style := self.document.get_style(family, name)) is not None:
                found |= self.style(family, style.get_attribute_string("style:parent-style-name"))
                for part in style.children:
                    found |= _font_of(part.attributes) | part.attributes
        return self._styles[family, name]

    def rows(self, table: Any) -> Iterator[StoredRow]:
        columns: list[dict[str, str]] = []
        for column in table.get_elements("descendant::table:table-column"):
            columns += [column.attributes] * _repeats(column.attributes, "columns", limits.COLUMNS - len(columns))
        line = 1
        for row in table.get_elements("descendant::table:table-row"):
            attributes = row.attributes
            cells, count = list(self._cells(row, columns)), _repeats(attributes, "rows", limits.WORKBOOK_ROWS)
            for repeat in range(count if cells else 0):
                yield StoredRow(line + repeat, cells, _STATES.get(attributes.get("table:visibility"), "shown"))
            line += count

    def _cells(self, row: Any, columns: list[dict[str, str]]) -> Iterator[Cell]:
        start = 0
        for element in row.children:
            own = element.attributes
            count = _repeats(own, "columns", limits.COLUMNS)
            is_filled = "office:value-type" in own or "table:formula" in own or element.children
            # What lies under a merged cell is not seen.
            for index in range(start, start + count) if is_filled and element.tag == "table:table-cell" else ():
                column = columns[index] if index < len(columns) else {}
                default = row.attributes.get("table:default-cell-style-name") if "table:style-name" not in own else None
                name = own.get("table:style-name") or default or column.get("table:default-cell-style-name")
                font = self.style("table-cell", name)
                value, number_format = self._value(element, own, font)
                if value != []:
                    yield Cell(
                        index,
                        value,
                        number_format,
                        font.get("struck") == "yes",
                        column.get("table:visibility") in _STATES,
                    )
            start += count

    def _value(self, element: Any, own: dict[str, str], font: dict[str, str]) -> tuple[Any, str]:
        paragraphs, kind = element.get_elements("text:p"), own.get("office:value-type")
        runs = [run for paragraph in paragraphs for run in (Run("\n"), *self._runs(paragraph, font))][1:]
        if kind is None and "table:formula" in own and not paragraphs:
            return UNSAVED, ""
        if kind == "percentage":
            return float(own["office:value"]), "0%"
        if kind in ("float", "currency") and own.get("calcext:value-type") != "error":
            return _number(float(own["office:value"]), "".join(run.text for run in runs))
        if kind in ("date", "boolean"):
            return own[f"office:{kind}-value"][:10], ""
        return runs, ""

    def _runs(self, element: Any, font: dict[str, str]) -> Iterator[Run]:
        if element.tag == "text:span":
            font = font | self.style("text", element.get_attribute_string("text:style-name"))
        marks = font.get("struck") == "yes", font.get("raised") == "yes"
        if text := _SPACES.get(element.tag) or element.text:
            yield Run(text, *marks)
        for child in element.children:
            yield from self._runs(child, font)
            if child.tail:
                yield Run(child.tail, *marks)


def _font_of(properties: dict[str, str]) -> dict[str, str]:
    """Whether it is struck out and whether it is raised, where the style says."""
    font = {}
    if lines := [
        properties[key]
        for key in ("style:text-line-through-style", "style:text-line-through-type")
        if key in properties
    ]:
        font["struck"] = "no" if "none" in lines else "yes"
    if position := properties.get("style:text-position"):
        font["raised"] = "yes" if re.match("super|[1-9]", position) else "no"
    return font


def _number(value: float, text: str) -> tuple[float | str, str]:
    """The file holds the text that is shown, so the words around the figure make its format."""
    match = _NUMBER_SHOWN.fullmatch(text)
    if not (match and (split := split_number(match[2]))):
        return value, ""
    if match[3] and 0 < abs(split[0].as_thousands if split[0].doubtful_mark else split[0].value) * 100 < abs(value):
        return text, ""  # it is shown in thousands
    before, after = ("".join(f"\\{letter}" for letter in words) for words in (match[1], match[3]))
    return value, before + ("0" * len(match[2]) if re.fullmatch("0[0-9]+", match[2]) else "0") + after
