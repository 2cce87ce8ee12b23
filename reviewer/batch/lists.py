"""The pump lists among a run's files. One that is named becomes its rows; one in a folder is left alone."""

from typing import NamedTuple

from reviewer.base.problems import InputError, Problem
from reviewer.batch.discover import Found
from reviewer.importing.columns import table_in
from reviewer.importing.form import is_form, may_be_form
from reviewer.importing.mapping import Mapped
from reviewer.importing.pump_list import PumpList, pump_list_in, read_list_sheets, refuse_unused_flags
from reviewer.reading.table import TITLE_ROWS


class Opened(NamedTuple):
    files: list[Found]
    notices: list[Problem]
    passed_over: list[str]


def open_lists(files: list[Found], mapped: Mapped) -> Opened:
    opened, lists = Opened([], [], []), list[PumpList]()
    for found in files:
        if found.is_table and not found.named and _is_list(found, mapped):
            opened.passed_over.append(found.path.as_posix())
        elif not (found.is_table and found.named):
            opened.files.append(found)
        else:
            try:
                tables = read_list_sheets(found.path)
                if is_form(tables.sheets):
                    opened.files.append(found)
                    continue
                lists.append(listed := pump_list_in(found.path, tables, mapped))
                opened.files.extend(found._replace(content=pump) for pump in listed.pumps)
                opened.notices.extend(listed.notices)
            except InputError as error:
                opened.files.append(found._replace(content=error))
    if not any(isinstance(found.content, InputError) for found in opened.files):
        refuse_unused_flags(mapped, lists)
    return opened


def _is_list(found: Found, mapped: Mapped) -> bool:
    try:
        sheets = [] if may_be_form(found.path) else read_list_sheets(found.path, TITLE_ROWS).sheets
    except InputError:
        return False
    return any(table_in(rows, mapped) for rows in sheets)
