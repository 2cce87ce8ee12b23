"""Ways to read a small input and see the values that came of it."""

from pathlib import Path

import openpyxl

import reviewer
from reviewer.base.choices import Choices
from reviewer.reading.parse import read_tree
from reviewer.reading.tree import tree_of
from reviewer.reviewing.project import load_project
from reviewer.reviewing.review import open_cases

from support import pump, write

LEAST = "tag: P-1\nduty:\n  rated_flow: 100 m3/h\n"  # three lines
_PROJECT = load_project(Choices(rulesets=("default",)))


def data_in(file):
    return open_cases(read_tree(Path(file)), _PROJECT)[0].sheet.data


def data_of(text, name="p.yaml"):
    return data_in(write(name, text))


def value_of(field, written, others=None):
    """What a field of the sound pump holds when it is written so."""
    node = open_cases(tree_of(pump({**(others or {}), field: written}), "p.yaml"), _PROJECT)[0].sheet.data
    for step in field.split("."):
        node = node[int(step)] if step.isdigit() else getattr(node, step)
    return node


def problems_of(content, name="p.yaml"):
    result = reviewer.review(write(name, content))
    assert result.verdict == "invalid"
    return result.problems


def problem_of(content, name="p.yaml"):
    (problem,) = problems_of(content, name)
    return problem


def workbook(name, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)
    return book
