"""A sheet's reading as a proposal or a datasheet, which a person has yet to confirm."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from reviewer.base.problems import refusal, undotted
from reviewer.base.text import in_sentence
from reviewer.datasheet.fields import CURVE_COLUMNS, FIELDS
from reviewer.datasheet.sheet import PURCHASERS
from reviewer.hydraulics.npsh import COLD_WATER
from reviewer.importing.fields import position
from reviewer.importing.load import is_same_tag
from reviewer.importing.sheets.choosing import READ_AS, Figure
from reviewer.importing.sheets.plots.naming import Curves
from reviewer.importing.sheets.plots.points import points_of
from reviewer.importing.sheets.printed import Printed
from reviewer.importing.sheets.reading import TRACE_IT, Reading, has_picture, pages_in_words
from reviewer.importing.sheets.settling import flow_of, settle
from reviewer.units.kinds import Kind
from reviewer.units.numbers import exact_figure

_SAME_FLOW = 0.01
_AT_RATED_FLOW = ("pump.head", "pump.npshr", "pump.efficiency", "pump.power")
_ONLY_AN_OFFER_HAS = ("pump.npshr", "pump.model", "pump.impeller.diameter", "pump.shutoff_head", "pump.head")
_QUOTED_FOR = {
    "duty.rated_flow": "flow",
    "duty.rated_head": "head",
    "fluid.name": "liquid",
    "fluid.temperature": "temperature",
    "fluid.density": "density",
    "fluid.viscosity": "viscosity",
    "fluid.vapor_pressure": "vapor_pressure",
    "suction.npsha": "npsha",
}
_OPEN = {
    "npsh": "NPSH",
    "power": "Power",
    "suction_pressure": "Suction pressure",
    "maximum_pressure": "Maximum pressure",
}


class Purchaser(NamedTuple):
    tag: str
    flow: float | None  # rated, in SI


class Entry(NamedTuple):
    field: str
    text: str
    source: Printed | None = None


@dataclass
class Draft:
    reading: Reading
    curves: Curves
    is_proposal: bool
    entries: list[Entry] = field(default_factory=list)
    points: list[dict[str, str]] = field(default_factory=list)
    curve_source: str = ""

    def data(self, file: str, datasheet: str | None = None) -> dict[str, Any]:
        """`file` and `datasheet` are the paths by which the result names those files."""
        data: dict[str, Any] = {}
        stamp = {"file": file, "sha256": self.reading.sha256, "confirmed": False}
        for entry in self.entries:
            *sections, key = entry.field.split(".")
            node = data
            for section in sections:
                node = node.setdefault(section, {})
            node[key] = entry.text or "TBD"
        pump = {"read_from": stamp, **data.pop("pump", {})} | ({"curve": self.points} if self.points else {})
        return {"tag": data.pop("tag")} | ({"datasheet": datasheet} if datasheet else {}) | data | {"pump": pump}

    def omitted(self) -> list[str]:
        return [f"Left out: {what}, because {why}. Found: {found}." for what, why, found in self.omissions()]

    def omissions(self) -> list[tuple[str, str, str]]:
        """What was left out, why, and the candidates."""
        rows = [
            (
                _OPEN.get(one.key) or FIELDS[one.key if one.key in FIELDS else READ_AS[one.key]].label,
                one.reason,
                "; ".join(
                    dict.fromkeys(
                        f"{source.text or 'nothing'} at '{source.label}', {source.where}"
                        for source in one.candidates[:8]
                    )
                ),
            )
            for one in self.reading.left_out
        ]
        for name, (reason, traces) in self.curves.unread.items():
            pages = pages_in_words(sorted({trace.page for trace in traces})).lower()
            rows.append((f"{CURVE_COLUMNS[name].label} curve", reason, f"the plot on {pages}"))
        return rows


def draft_of(reading: Reading, purchaser: Purchaser | None) -> Draft:
    """A proposal if there is a purchaser, or else a datasheet. Raises InputError if it would be empty."""
    draft = Draft(reading, settle(reading), purchaser is not None)
    figures, quoted_flow = reading.figures, flow_of(reading)
    is_offer = bool(
        purchaser or draft.curves.read or reading.tables or any(key in figures for key in _ONLY_AN_OFFER_HAS)
    )
    _place_open_keys(reading, is_offer, draft.is_proposal)
    rated = purchaser.flow if purchaser else _rated_flow(reading, quoted_flow)
    _add_curve(draft, rated)
    if is_offer and not (rated and quoted_flow and abs(quoted_flow / rated - 1) <= _SAME_FLOW):
        _move_off_rated(draft, quoted_flow)
    figures.pop("flow", None)
    entries = _of_proposal(draft, purchaser) if purchaser else _of_datasheet(draft, is_offer)
    draft.entries = sorted(entries, key=lambda entry: position(undotted(entry.field)))
    given = {entry.field for entry in entries if entry.text} | figures.keys()
    is_blank = (one for one in reading.left_out if not any(source.figure for source in one.candidates))
    settled = [one for one in is_blank if {one.key, READ_AS.get(one.key)} & given]
    reading.left_out = [one for one in reading.left_out if one.key not in given and one not in settled]
    return draft


def _place_open_keys(reading: Reading, is_offer: bool, is_proposal: bool) -> None:
    figures = reading.figures
    if "flow" in figures and "duty.rated_flow" not in reading.rivals:
        figures.setdefault("duty.rated_flow", figures["flow"])
    if head := figures.pop("head", None):
        is_length = head.quantity and head.quantity.kind is Kind.LENGTH
        if (
            (is_proposal or "duty.rated_head" in figures)
            and is_offer
            and is_length
            and "pump.head" not in reading.rivals
        ):
            figures.setdefault("pump.head", head)
    if (head := head or figures.get("pump.head")) and "duty.rated_head" not in reading.rivals:
        figures.setdefault("duty.rated_head", head)
    least = figures.get("minimum_flow")
    is_pumps = "duty.normal_flow" not in figures and "pump.minimum_flow" not in figures
    if least and (
        not is_offer
        or "pump.minimum_flow" in figures
        or (is_pumps and least.quantity and least.quantity.kind is Kind.FLOW and least.value)
    ):
        figures["pump.minimum_flow" if is_offer and is_pumps else "duty.minimum_flow"] = figures.pop("minimum_flow")
    if is_offer and "duty.normal_flow" not in figures and "maximum_flow" in figures:
        figures.setdefault("pump.maximum_flow", figures.pop("maximum_flow"))
    for key in ("minimum_flow", "maximum_flow"):
        reading.leave_out(key, "it could be the process's or the pump's")
    reading.leave_out("suction_pressure", "it is at the pump, and a datasheet takes the pressure in the vessel")
    if is_offer:
        reading.leave_out("suction.maximum_pressure", "on a vendor's sheet it may be the pump's limit")
    for key in [key for key in figures if not is_offer and key.startswith("pump.") and key[5:] not in PURCHASERS]:
        reading.leave_out(key, "no pump is offered on this sheet, so it is taken for an estimate")


def _rated_flow(reading: Reading, quoted: float | None) -> float | None:
    rated = reading.figures.get("duty.rated_flow")
    return quoted if not rated or rated is reading.figures.get("flow") else rated.value


def _add_curve(draft: Draft, rated: float | None) -> None:
    reading, read = draft.reading, draft.curves.read
    tables = [table for table in reading.tables if table.points]
    if read:
        draft.points = points_of(read, rated)
        draft.curve_source = f"the plot on {pages_in_words(sorted({trace.page for trace in read.values()})).lower()}"
    if tables and all(table.points == tables[0].points for table in tables):
        if own := [
            name
            for name in CURVE_COLUMNS
            if name not in (*read, "flow") and any(name in one for one in tables[0].points)
        ]:
            points = ({name: point[name] for name in ("flow", *own) if name in point} for point in tables[0].points)
            draft.points += (point for point in points if len(point) > 1)
            draft.curve_source = " and ".join(filter(None, (draft.curve_source, f"the table on page {tables[0].page}")))
    elif tables:
        reading.notes.append(
            f"{pages_in_words([one.page for one in tables])}: different tables of a curve, so none is read."
        )
    reading.notes += (
        f"Page {one.page}: the curve's table is not read. {one.fault}" for one in reading.tables if one.fault
    )
    lacking = [name for name in ("head", "npshr") if not any(name in point for point in draft.points)]
    pictures = [page.number for page in reading.pages if has_picture(page, 0.1)]
    unread = [name for name in lacking if name not in draft.curves.unread and (name == "head" or name in reading.axes)]
    if lacking and pictures:
        reading.notes.append(
            f"{pages_in_words(pictures)}: a picture. If it is the curve, it cannot be read. {TRACE_IT}"
        )
    if unread and reading.with_scales:
        what = " or ".join(in_sentence(CURVE_COLUMNS[name].label) for name in unread)
        reading.notes.append(
            f"{pages_in_words(reading.with_scales)}: no curve of {what} was found in the plot. {TRACE_IT}"
        )


def _move_off_rated(draft: Draft, quoted_flow: float | None) -> None:
    """Figures for another flow are a point of the curve, where it has no line for them."""
    reading = draft.reading
    flow = reading.figures.get("flow") or reading.figures.get("duty.rated_flow")
    is_duty_point = any(key in reading.figures for key in _AT_RATED_FLOW[1:])
    point: dict[str, str] = {}
    for key in _AT_RATED_FLOW:
        if (figure := reading.figures.get(key)) and flow and quoted_flow:
            is_volume = flow.quantity and flow.quantity.kind is Kind.FLOW
            is_kept = is_duty_point and is_volume and not any(key[5:] in one for one in draft.points)
            point |= {key[5:]: figure.text} if is_kept else {}
            reading.leave_out(
                key, f"it is for {flow.text}, not for the rated flow" + "; it is in the curve" * bool(is_kept)
            )
        reading.leave_out(key, "the flow that it is for was not read")
    if point and flow:
        draft.points.append({"flow": flow.text, **point})
        draft.curve_source = " and ".join(filter(None, (draft.curve_source, f"the duty point on {flow.source.where}")))


def _entry(field: str, figure: Figure) -> Entry:
    return Entry(field, figure.text, figure.source)


def _of_proposal(draft: Draft, purchaser: Purchaser) -> list[Entry]:
    reading, figures = draft.reading, draft.reading.figures
    entries = [_entry(key, figure) for key, figure in figures.items() if key.startswith("pump.")]
    if not (entries or draft.points):
        raise refusal(reading.place, " ".join(["No figure or curve of a pump was found.", *_hints(draft)]))
    if ratio := figures.get("fluid.specific_gravity"):
        figures["fluid.density"] = ratio._replace(text=f"{exact_figure(ratio.value * COLD_WATER)} kg/m3")
    for key, name in _QUOTED_FOR.items():
        figure, shape = figures.get(key), FIELDS[f"pump.quoted_for.{name}"]
        if figure and not (shape.kind is Kind.PRESSURE and figure.quantity and figure.quantity.kind is Kind.LENGTH):
            entries.append(_entry(f"pump.quoted_for.{name}", figure))
    if (tag := figures.get("tag")) and not is_same_tag(tag.text, purchaser.tag):
        reading.notes.append(
            f"The sheet is for '{tag.text}', and the datasheet for '{purchaser.tag}'. Is it the right sheet?"
        )
    matter = ("pump.", "flow", "head", "npsh", "power", "minimum_flow", "maximum_flow", "fluid.", *_QUOTED_FOR)
    reading.left_out = [one for one in reading.left_out if one.key.startswith(matter)]
    return [Entry("tag", purchaser.tag), *entries]


def _of_datasheet(draft: Draft, is_offer: bool) -> list[Entry]:
    reading, figures = draft.reading, draft.reading.figures
    entries = [_entry(key, figure) for key, figure in figures.items()]
    if "duty.rated_flow" not in figures:
        flows = (one for one in reading.left_out if one.key in ("flow", "duty.rated_flow"))
        if "duty.normal_flow" not in figures and not any(source.figure for one in flows for source in one.candidates):
            advice = "No rated flow was found. If this is an offer, name the purchaser's datasheet with --datasheet."
            raise refusal(reading.place, " ".join([advice, *_hints(draft)]))
        entries.append(Entry("duty.rated_flow", ""))
    elif is_offer and not any(key in figures for key in (*_AT_RATED_FLOW, "suction.npsha")):
        reading.notes.append(
            "The flow and head may be the catalogue's nominal point, and not a duty. If so, use --datasheet."
        )
    if "tag" not in figures:
        entries.append(Entry("tag", reading.path.stem))
        reading.left_out = [one for one in reading.left_out if one.key != "tag"]
        reading.notes.append("No tag was read, so the file's name is used.")
    return entries


def _hints(draft: Draft) -> list[str]:
    """Why nothing was found."""
    reading = draft.reading
    if not any(word for page in reading.pages for word in page.words if not word.is_inferred):
        return ["Its text is drawn as lines, or in a font that does not name its letters.", TRACE_IT]
    omitted = [f"{what}: {why}." for what, why, _ in draft.omissions()[:5]]
    return [*reading.notes, *omitted] or [
        "If it uses labels of its own, add them under options.labels in pump-review.yaml."
    ]
