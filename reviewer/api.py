"""The Python interface."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from reviewer.base.choices import Choices
from reviewer.base.problems import InputError
from reviewer.batch.one_file import Job
from reviewer.reading.tree import tree_of
from reviewer.reviewing.project import load_project
from reviewer.reviewing.review import invalid
from reviewer.rules.results import Review

_MAPPING = "<mapping>"
Name = str | os.PathLike[str]


def review(path_or_mapping: Name | Mapping[str, Any], rulesets: Name | Iterable[Name] | None = None) -> Review:
    """Reviews a datasheet or a proposal as `pump-review check` does.

    `rulesets` holds names or files, and replaces the default rules or those of pump-review.yaml.
    Bad input gives the verdict "invalid", with `problems`. A bad ruleset raises InputError.
    """
    listed = [rulesets] if isinstance(rulesets, str | os.PathLike) else rulesets or ()
    names = tuple(name if isinstance(name, str) else os.path.join(".", name) for name in listed)  # noqa: PTH118
    job = Job(load_project(Choices(rulesets=names)), remedies=True)
    try:
        if isinstance(path_or_mapping, Mapping):
            result = job.review_tree(tree_of(path_or_mapping, _MAPPING))
        else:
            result = job.review_file(Path(path_or_mapping))
    except InputError as error:
        return invalid(_MAPPING, error)
    return replace(result, operating_cases=[])  # plain data, which can be compared, copied and pickled
