"""A datasheet that is ready for review, with a proposal's pump in it if there is one."""

from collections.abc import Iterator
from typing import NamedTuple

from reviewer.base.choices import UnitSystem
from reviewer.base.problems import KeyPath, Place, Problem, dotted, problem_at
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.reading.tree import Tree


def _notes(node: object, path: str = "") -> Iterator[str]:
    items = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, value in items:
        if key == "notes" and value:
            yield f"{path[:-1]}: {value}" if path else str(value)
        else:
            yield from _notes(value, f"{path}{key}.")


class Sheet(NamedTuple):
    data: Datasheet
    tree: Tree  # the purchaser's, tidied
    written: Tree  # the same, as it was read
    offer: Tree | None = None  # the vendor's
    curve_file: str | None = None
    ignored_columns: tuple[str, ...] = ()

    @property
    def file(self) -> str:
        return (self.offer or self.tree).file

    @property
    def files(self) -> list[str]:
        """Every file that was read for it."""
        return [file for file in (self.offer and self.offer.file, self.tree.file, self.curve_file) if file]

    @property
    def units(self) -> UnitSystem:
        return "us" if self.data.duty.rated_flow.us else "si"

    @property
    def has_pump(self) -> bool:
        """A proposal always has: a vendor who offers nothing must not pass as an enquiry."""
        pump = self.data.pump
        at_bep = any(bep and bep.npshr for bep in (pump.bep, pump.bep_max_impeller))
        return bool(self.offer or pump.vendor or pump.model or pump.npshr or pump.curve or at_bep)

    @property
    def notes(self) -> list[str]:
        return list(_notes(self.tree.root))

    @property
    def vendor_notes(self) -> list[str]:
        return list(_notes(self.offer.root)) if self.offer else []

    def place(self, path: KeyPath) -> Place:
        return (self.offer if self.offer and path[:1] == ("pump",) else self.tree).place(path)

    def problem(self, path: KeyPath, message: str) -> Problem:
        return problem_at(self.place(path), message, dotted(path))

    def with_offer(self, proposal: Proposal, offer: Tree) -> "Sheet":
        pump = proposal.pump
        if self.data.pump.sealless:
            pump = pump.model_copy(update={"sealless": True})
        return self._replace(data=self.data.model_copy(update={"pump": pump}), offer=offer)
