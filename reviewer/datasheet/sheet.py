"""A datasheet that is ready for review, with a proposal's pump in it if there is one."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from reviewer.base.choices import UnitSystem
from reviewer.base.problems import KeyPath, Place, Problem
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.datasheet.origin import Origin
from reviewer.reading.sections import Section
from reviewer.reading.tree import Tree
from reviewer.units.kinds import Kind
from reviewer.units.numbers import split_number
from reviewer.units.quantity import Quantity

_MOST_DOUBTS = 5
_DECIMAL_SIGN = re.compile(
    r"(?:[0-9](?=[.,](?![0-9]{3}(?![0-9])))|(?<![0-9.,])0)([.,])[0-9]"
)  # it cannot mark thousands
# What a purchaser may ask for before there is a pump. Any other value in `pump` is a vendor's.
PURCHASERS = {"speed", "type", "sealless", "inducer", "suction", "curve_basis", "read_from", "notes"}


def _is_given(value: object) -> bool:
    if isinstance(value, Section):
        return any(_is_given(own) for name, own in vars(value).items() if name != "notes")
    return bool(value)


def _notes(node: object, path: str = "") -> Iterator[str]:
    items = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, value in items:
        if key == "notes" and value:
            yield f"{path[:-1]}: {value}" if path else str(value)
        else:
            yield from _notes(value, f"{path}{key}.")


def _figures(node: Section | list[Any]) -> list[tuple[KeyPath, Quantity]]:
    found: list[tuple[KeyPath, Quantity]] = []
    for step, value in enumerate(node) if isinstance(node, list) else vars(node).items():
        if type(value) is Quantity:
            found.append(((step,), value))
        elif value is not None and isinstance(value, list | Section):
            found += (((step, *path), figure) for path, figure in _figures(value))
    return found


class Sheet(NamedTuple):
    data: Datasheet
    tree: Tree  # the purchaser's, tidied
    written: Tree  # the same, as it was read
    offer: Tree | None = None  # the vendor's
    curve_file: str | None = None
    ignored_columns: tuple[str, ...] = ()
    other_curve_files: tuple[str, ...] = ()  # of boosters and other pumps
    allows_inducer: bool = False  # by the purchaser's own file
    origins: tuple[Origin, ...] = ()  # the sheets that either file was read from

    @property
    def file(self) -> str:
        return (self.offer or self.tree).file

    @property
    def files(self) -> list[str]:
        """Every file that was read for it."""
        files = self.offer and self.offer.file, self.tree.file, self.curve_file, *self.other_curve_files
        return [file for file in files if file]

    @property
    def units(self) -> UnitSystem:
        duty = self.data.duty
        flow = duty.normal_flow if duty.rated_flow.kind is Kind.FRACTION else duty.rated_flow
        return "us" if flow and flow.us else "si"

    @property
    def has_pump(self) -> bool:
        """A proposal always has: a vendor who offers nothing must not pass as an enquiry."""
        pump = self.data.pump
        return bool(self.offer) or any(_is_given(getattr(pump, name)) for name in pump.model_fields_set - PURCHASERS)

    @property
    def is_confirmed(self) -> bool:
        return all(origin.is_confirmed and not origin.has_changed for origin in self.origins)

    @property
    def notes(self) -> list[str]:
        return list(_notes(self.tree.root))

    @property
    def vendor_notes(self) -> list[str]:
        return list(_notes(self.offer.root)) if self.offer else []

    @property
    def notices(self) -> list[Problem]:
        """What the reading passed over, and each figure that could be read another way."""
        doubts = [self.problem(path, remark) for path, remark in self._doubts()]
        if len(doubts) > _MOST_DOUBTS + 1:
            doubts[_MOST_DOUBTS:] = [
                Problem("", self.file, None, f"{len(doubts) - _MOST_DOUBTS} more figures are in such doubt.")
            ]
        doubts += (origin.notice for origin in self.origins if origin.notice)
        return [*self.tree.notices, *(self.offer.notices if self.offer else ()), *doubts]

    def _doubts(self) -> Iterator[tuple[KeyPath, str]]:
        """96.408 is in no doubt where the other figures of its file show that the point is the decimal sign."""
        figures = _figures(self.data)
        doubtful = [(path, figure) for path, figure in figures if figure.remark]
        signs = defaultdict[str, set[str]](set)
        for path, figure in figures if doubtful else ():
            signs[self.place(path).file].update(_DECIMAL_SIGN.findall(figure.text))
        for path, figure in doubtful:
            number = split_number(figure.text)
            if not (number and signs[self.place(path).file] == {number[0].doubtful_mark}):
                yield path, figure.remark

    def place(self, path: KeyPath) -> Place:
        return self._tree_of(path).place(path)

    def problem(self, path: KeyPath, message: str) -> Problem:
        return self._tree_of(path).problem(path, message)

    def _tree_of(self, path: KeyPath) -> Tree:
        return self.offer if self.offer and path[:1] == ("pump",) else self.tree

    def with_offer(self, proposal: Proposal, offer: Tree) -> "Sheet":
        pump = proposal.pump
        if self.data.pump.sealless:
            pump = pump.model_copy(update={"sealless": True})
        return self._replace(data=self.data.model_copy(update={"pump": pump}), offer=offer)
