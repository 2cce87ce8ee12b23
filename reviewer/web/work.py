"""What the page holds, as the files that it would download. The page and the command line then review the same."""

import base64
import binascii
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PureWindowsPath
from typing import Any

from reviewer.base import files
from reviewer.base.output import file_stem
from reviewer.base.problems import InputError, Place, quote, refusal
from reviewer.batch.one_file import Job
from reviewer.datasheet.models import Datasheet, Proposal
from reviewer.facts.core.scope import Case
from reviewer.importing.documents import read_document
from reviewer.importing.load import is_proposal
from reviewer.reading import limits
from reviewer.reading.tree import Tree
from reviewer.reviewing.project import Project
from reviewer.reviewing.review import open_cases
from reviewer.rules.results import Review
from reviewer.tender.ranking import Tender, tender_of
from reviewer.web import draft


def plain_name(name: str) -> str:
    return PureWindowsPath(name.replace("\0", "")).name or "file"


@dataclass
class Work:
    sent: dict[str, Any]
    project: Project

    @cached_property
    def uploads(self) -> dict[str, bytes]:
        try:
            return {plain_name(name): base64.b64decode(text) for name, text in self.sent.get("files", {}).items()}
        except (binascii.Error, AttributeError, TypeError):
            raise refusal(Place("page"), "A file did not arrive whole.") from None

    @cached_property
    def name(self) -> str:
        """Of the datasheet's file."""
        return f"{file_stem(str(self.sent['datasheet'].get('tag') or ''))}.yaml"

    @cached_property
    def offers(self) -> dict[str, Any]:
        """By path, in the order in which `compare` takes them from a folder."""
        sent = self.sent.get("offers", [])
        if len(sent) > limits.OFFERS:
            raise refusal(Place("page"), f"There are more offers than the limit of {limits.OFFERS}.")
        return dict(sorted((self.path_of(offer["name"]), offer.get("data")) for offer in sent))

    def path_of(self, offer: str) -> str:
        return f"bids/{file_stem(offer.removesuffix('.yaml'))}.yaml"

    @cached_property
    def files(self) -> dict[str, bytes]:
        """An offer that is only named is an empty file, so that a waiver for it is not taken to be lost."""
        texts = {self.name: draft.written(self._with_original(self.sent["datasheet"], ""), Datasheet)}
        for path, offer in self.offers.items():
            placed = offer and self._with_original(offer, "../originals/") | {"datasheet": f"../{self.name}"}
            texts[path] = draft.written({"pump": {}} | placed, Proposal) if placed else ""
        originals = {f"originals/{name}": content for name, content in self.uploads.items()}
        return {path: text.encode("utf-8", "replace") for path, text in texts.items()} | originals

    def _with_original(self, data: dict[str, Any], folder: str) -> dict[str, Any]:
        """A review as one types is sent no originals, so has no checksum to compare."""
        read_from = data["pump"].get("read_from") if isinstance(data.get("pump"), dict) else None
        if not (isinstance(read_from, dict) and isinstance(read_from.get("file"), str)):
            return data
        kept = {key: value for key, value in read_from.items() if key != "sha256" or "files" in self.sent}
        kept |= {"file": folder + plain_name(read_from["file"])} if folder else {}
        return data | {"pump": data["pump"] | {"read_from": kept}}

    def datasheet(self) -> Tree:
        with files.only(self.files):
            tree = read_document(Path(self.name))
        if is_proposal(tree) and tree.has("datasheet"):
            raise refusal(Place(tree.file), "This is a proposal. Add it under Offers.")
        return tree if tree.has("duty") else tree.changed({("duty", "rated_flow"): "TBD"})

    def cases(self) -> list[Case]:
        """Raises InputError."""
        with files.only(self.files):
            return open_cases(self.datasheet(), self.project)

    def review(self, offer: str | None = None, **options: bool) -> Review:
        """Of the datasheet, or of one offer. Raises InputError."""
        with files.only(self.files):
            if offer and self.path_of(offer) not in self.offers:
                raise refusal(Place("page"), f"There is no offer {quote(offer)}.")
            job = Job(self.project, self.datasheet() if offer else None, **options)  # type: ignore[arg-type]
            review = job.review_file(Path(self.path_of(offer))) if offer else job.review_tree(self.datasheet())
        if review.problems:
            raise InputError(*review.problems)
        return review

    def tender(self) -> Tender:
        design = self.cases()[0]
        if not self.offers:
            raise refusal(Place("page"), "Add an offer first.")
        with files.only(self.files):
            job = Job(self.project, design.sheet.written)
            return tender_of(design, [job.review_file(Path(path)) for path in self.offers], self.project, [])
