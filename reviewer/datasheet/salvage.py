"""What is left of a file without its faulty values, so that the faults between the others are found in the same run."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from typing import Any

from reviewer.base.problems import KeyPath, Problem, shorten, undotted
from reviewer.reading import limits
from reviewer.reading.tree import Map, Tree, fold, tree_of
from reviewer.reading.validate import S, validate

_ROUNDS = 4
_NO_FLOW, _ANY_ELEMENT = {"flow": "0 m3/h"}, {"type": "entrance"}
# For what is required. An item is replaced and not removed, which would renumber the others.
_STAND_INS: dict[str, Any] = {
    "tag": "unknown tag",
    "duty": {"rated_flow": "1 m3/h"},
    "duty.rated_flow": "1 m3/h",
    "pump": {},
    "waivers.rule": "unknown",
    "waivers.reason": "unknown",
    "waivers.approved_by": "unknown",
}
_BLANK_ITEMS: dict[str | int, Any] = {
    **dict.fromkeys(("line", "branch"), _ANY_ELEMENT),
    **dict.fromkeys(("curve", "npsha"), _NO_FLOW),
    "other_pumps": {"tag": "unknown tag"},
}

_LIQUID = ("name", "concentration", "vapor_pressure", "density", "specific_gravity", "viscosity")
_BORE = ("size", "schedule", "inside_diameter", "pipe", "type", "line")
_AIR = ("site", "altitude", "atmospheric_pressure")
_RATED = ("duty", "rated_flow", "speed", "density", "specific_gravity")
# A fault found at one of these keys may only be the echo of a value that was taken out at one of its causes.
_CAUSES: dict[str, tuple[str, ...]] = {
    **dict.fromkeys(("runout_flow", "minimum_flow", "flow_limit"), _RATED),
    **dict.fromkeys(("fluid", "temperature", "concentration"), _LIQUID),
    **dict.fromkeys(("source_pressure", "pressure", "vapor_pressure"), _AIR),
    **dict.fromkeys(("size", "schedule", "inside_diameter"), _BORE),
    "rated_flow": ("normal_flow",),
    "c_factor": (*_LIQUID, "service"),
    "new_c_factor": ("c_factor",),
    "new_roughness": ("roughness", "material"),
    "other_pumps": ("discharge",),
    "npshr": ("can", "npshr_at", "depth"),
    "speed": ("speed", "pump"),
    "rule": ("waivers",),
    "max_deviation": ("covers",),
}


def without_faults(tree: Tree, section: type[S], paths: list[KeyPath]) -> S | None:
    for _ in range(_ROUNDS):
        if len(paths) >= limits.PROBLEMS or () in paths:
            break
        changes = dict(_repair(tree, path) for path in paths)
        tree = tree.changed(dict(sorted(changes.items(), key=lambda change: -len(change[0]))))
        model, faults = validate(tree, section)
        if model:
            return model
        paths = list(faults)
    return None


def _repair(tree: Tree, path: KeyPath) -> tuple[KeyPath, Any]:
    """Where to make a change, and the value to put there; None removes it."""
    name = ".".join(step for step in path if isinstance(step, str))
    parent = tree.get(path[:-1])
    is_written = isinstance(parent, Map) and path[-1] in parent
    value: Any = None
    if name == "cases.name":
        value = f"unnamed {path[1]}"
    elif name in _STAND_INS:
        value = _STAND_INS[name]
    elif isinstance(path[-1], int):
        value = {} if name in ("cases", "waivers") else _BLANK_ITEMS.get(path[-2])
        path = path[:-1] if value is None else path
    elif not is_written and len(path) > 1:  # a required key is absent, so its section cannot stay
        return _repair(tree, path[:-1])
    return path, None if value is None else tree_of(value, tree.file).root


def not_caused_by(faulty: list[KeyPath], problems: Iterable[Problem]) -> Iterator[Problem]:
    for problem in problems:
        path = undotted(problem.path)
        if not any(_may_cause(fault, path) for fault in faulty):
            yield problem


def _may_cause(fault: KeyPath, path: KeyPath) -> bool:
    if fault and path[: len(fault)] == fault:
        return True
    if not fault or (fault[0] in ("cases", "waivers") and fault[:2] != path[:2]):
        return False
    if fault == ("pump", "speed") and path[-1] != "speed":
        return False  # only a case's speed moves the flows
    key = fold(next(step for step in reversed(fault) if isinstance(step, str)))
    causes = _CAUSES.get(str(path[-1]), ())
    return bool(get_close_matches(shorten(key), causes, cutoff=0.85))  # the key may be misspelt
