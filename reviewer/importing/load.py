"""From a tree to a sheet, collecting every problem on the way."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Generic, TypeVar

from reviewer.base.files import real
from reviewer.base.paths import beside, is_absolute, is_unsafe
from reviewer.base.problems import InputError, KeyPath, Problem, dotted, quote, shorten
from reviewer.datasheet.faults import faults_of
from reviewer.datasheet.fields import shape_of
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.datasheet.origin import origin_of
from reviewer.datasheet.salvage import not_caused_by, without_faults
from reviewer.datasheet.sheet import Sheet
from reviewer.reading import limits
from reviewer.reading.parse import read_tree
from reviewer.reading.sheets import TABLES, TEXTS
from reviewer.reading.tidy import tidy
from reviewer.reading.tree import Map, Seq, Tree
from reviewer.reading.validate import in_order, validate

M = TypeVar("M", Datasheet, Proposal)

_CURVE: KeyPath = ("pump", "curve")


def is_related(tree: Tree) -> bool:
    return tree.has("tag", "duty", "pump", "suction")


def is_proposal(tree: Tree) -> bool:
    # A file with a system in it and no duty is more likely a datasheet that lacks one.
    return tree.has("datasheet") or (tree.has("pump") and not tree.has("duty", "fluid", "suction"))


@dataclass
class _Part(Generic[M]):
    """One file. Where it has faults, `model` is what is left without them."""

    model: M | None
    tree: Tree
    problems: list[Problem]
    faulty: list[KeyPath] = field(default_factory=list)
    curve_files: dict[KeyPath, str] = field(default_factory=dict)
    ignored_columns: tuple[str, ...] = ()


def load_sheet(
    tree: Tree, datasheet: Tree | None = None, check: Callable[[Sheet], Iterable[Problem]] = lambda sheet: ()
) -> Sheet:
    """`tree` is held to be a proposal if `datasheet` is given. `check` adds the faults that later stages see.

    Raises InputError.
    """
    offer = None
    if datasheet or is_proposal(tree):
        offer = _read_part(tree, Proposal)
        datasheet = datasheet or _named_datasheet(offer)
    own = _read_part(datasheet or tree, Datasheet)
    problems = own.problems + (offer.problems if offer else [])
    faulty = own.faulty + (offer.faulty if offer else [])
    if own.model is None or (offer and offer.model is None):
        raise InputError(*in_order(problems))
    source = offer or own
    curve_file, others = (
        source.curve_files.get(_CURVE),
        tuple(file for at, file in own.curve_files.items() if at != _CURVE),
    )
    sheet = Sheet(own.model, own.tree, datasheet or tree, None, curve_file, source.ignored_columns, others)
    origins = (origin_of(part.model.pump, part.tree) for part in (own, offer) if part and part.model)
    sheet = sheet._replace(allows_inducer=bool(own.model.pump.inducer), origins=tuple(filter(None, origins)))
    if offer and offer.model:
        sheet = sheet.with_offer(offer.model, offer.tree)
        if ("tag",) not in faulty and not is_same_tag(offer.model.tag, own.model.tag):
            message = f"This offer is for {quote(offer.model.tag)}, but the datasheet is {quote(own.model.tag)}."
            problems.append(offer.tree.problem(("tag",), message))
    problems += _first_few(not_caused_by(faulty, check(sheet)))
    if problems:
        raise InputError(*in_order(problems))
    return sheet


def _first_few(problems: Iterable[Problem]) -> list[Problem]:
    """No more are looked for than will be listed."""
    found: dict[Problem, None] = {}
    for problem in problems:
        found[problem] = None
        if len(found) > limits.PROBLEMS:
            break
    return list(found)


def is_same_tag(one: str, other: str) -> bool:
    return "".join(one.split()).casefold() == "".join(other.split()).casefold()


def _named_datasheet(offer: _Part[Proposal]) -> Tree:
    name = offer.tree.get(("datasheet",))
    if offer.model is None and not isinstance(name, str):
        raise InputError(*in_order(offer.problems))
    if not (name and isinstance(name, str)):
        message = (
            "A file with a pump and no duty is a proposal, and needs the purchaser's datasheet: "
            "name it here or with --datasheet. Example: datasheet: ../p-101.yaml"
        )
    elif is_unsafe(name) or is_absolute(name):
        message = "This must be a path relative to the proposal. Example: datasheet: ../p-101.yaml"
    elif not name.lower().endswith(TEXTS):
        message = f"{quote(name)} is not a purchaser's datasheet, whose name ends in .yaml, .yml or .json."
    else:
        # A vendor can name any file, so nothing of it is quoted until it is known to be a datasheet.
        try:
            tree = read_tree(beside(offer.tree.file, name))
        except InputError as error:
            problem = error.problems[0]
            unread = "It cannot be read as a datasheet. For the reason, run `pump-review validate` on it."
            message = f"{shorten(problem.file, 200)}: {unread if problem.line else problem.message}"
        else:
            if tree.has("duty", "fluid", "suction") and not is_proposal(tree):
                return tree
            message = f"{quote(name)} is not a purchaser's datasheet."
    raise InputError(*in_order([*offer.problems, offer.tree.problem(("datasheet",), message)]))


def _read_part(tree: Tree, section: type[M]) -> _Part[M]:
    part: _Part[M] = _Part(None, tidy(tree, section), list(tree.problems))
    if not isinstance(tree.root, Map):
        message = "This must be one pump's keys and values, beginning with one such as tag: P-101."
        part.problems.append(Problem("", tree.file, 1, message))
        return part
    for at, name in list(curve_files(part.tree.root)):
        _read_curve_file(part, at, name)
    model, faults = validate(part.tree, section)
    if ("schema_version",) in faults:  # the rest may be right in a format that we do not know
        return replace(part, problems=[faults["schema_version",]])
    part.problems += faults.values()
    part.faulty = list(faults)
    part.model = model or without_faults(part.tree, section, part.faulty)
    if part.model:
        found = (part.tree.problem(path, message) for path, message in faults_of(part.model))
        part.problems += not_caused_by(part.faulty, found)
    return part


def _curve_problem(tree: Tree, at: KeyPath, problem: Problem) -> Problem:
    """A fault of the whole curve file is shown where the file is named."""
    if problem.line or problem.path:
        return replace(problem, path=problem.path.replace(dotted(_CURVE), dotted(at)))
    return tree.problem(at, f"{shorten(problem.file, 200)}: {problem.message}")


def curve_files(node: object, at: KeyPath = ()) -> Iterator[tuple[KeyPath, str]]:
    """Each place in a tidy tree where a curve is the name of a file, with that name."""
    for step, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if step != "curve":
            yield from curve_files(value, (*at, step)) if isinstance(value, dict | list) else ()
        elif isinstance(value, str) and shape_of((*at, step)).item:
            yield (*at, step), value


def _read_curve_file(part: _Part[Any], at: KeyPath, name: str) -> None:
    from reviewer.importing.curve_file import read_curve_file

    path = beside(part.tree.file, name)
    points: Seq | None = None
    try:
        if path.suffix.lower() not in TABLES:
            message = f"{quote(name)} is not a list of points, or a .csv file or a workbook."
            raise InputError(part.tree.problem(at, f"{message} Example: curve: curve.csv"))
        if is_unsafe(name) or is_absolute(name) or not real(path).is_relative_to(real(Path(part.tree.file).parent)):
            raise InputError(
                part.tree.problem(at, "The curve must be in or below this file's folder. Example: curve: curve.csv")
            )
        curve = read_curve_file(path)
        points, part.curve_files[at] = curve.points, path.as_posix()
        part.ignored_columns += tuple(curve.ignored) if at == _CURVE else ()
        part.tree = part.tree._replace(notices=(*part.tree.notices, *curve.notices))
    except InputError as error:
        part.problems += (_curve_problem(part.tree, at, problem) for problem in error.problems)
    except (OSError, ValueError, RuntimeError):
        part.problems.append(part.tree.problem(at, f"{quote(name)} is not a path that can be opened."))
    part.tree = part.tree.changed({at: points})
