import hashlib
import html
import itertools
import re
from pathlib import Path
from xml.etree import ElementTree

import docx
import pypdf
import pytest

from reviewer.documents.pictures.svg import text_width

from support import EXAMPLES, pump, run, write

FORMATS = ["html", "md", "pdf", "docx"]
HOSTILE = '<script>alert(1)</script> #import "x" {{ 7*7 }} a|b $x$ *y*'


def memo(source, kind, *options):
    assert run("memo", source, "-o", f"memo.{kind}", *options).code == 0
    return Path(f"memo.{kind}")


def words(path):
    """What a reader sees, with every gap as one space."""
    if path.suffix == ".pdf":
        text = " ".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    elif path.suffix == ".docx":
        paragraphs = docx.Document(path).element.body.xpath(".//w:p")
        text = " ".join(paragraph.text for paragraph in paragraphs)
    elif path.suffix == ".html":
        text = html.unescape(re.sub(r"<[^>]*>", " ", path.read_text(encoding="utf-8")))
    else:
        text = re.sub(r"(?<!\\)\||<br>", " ", path.read_text(encoding="utf-8"))
        text = html.unescape(re.sub(r"\\(.)", r"\1", text))
    return " ".join(text.split())


@pytest.mark.parametrize("kind", FORMATS)
def test_the_figures_are_the_json_reports(kind):
    source = EXAMPLES / "boiler-feed.yaml"
    (review,) = run("check", source, "--format", "json").json["reviews"]
    text = words(memo(source, kind))
    for name, point in review["cases"][0]["points"].items():
        row = re.search(name + r" (\d+) ([\d.]+) ([\d.]+) ([\d.]+) ([\d.]+)", text)
        assert float(row[1]) == pytest.approx(point["flow"], abs=0.5)
        expected = [point[key] for key in ("npsha", "npshr", "margin", "margin_ratio")]
        assert list(map(float, row.groups()[1:])) == pytest.approx(expected, abs=0.01)
    failures = [one["message"] for one in review["findings"] if one["status"] == "fail"]
    for expected in (
        *failures,
        *(one["text"] for one in review["remedies"]),
        "REJECT",
        f"Nss {review['cases'][0]['facts']['nss']:,.0f}",
        "Prepared",
    ):
        assert expected in text
    assert hashlib.sha256(source.read_bytes()).hexdigest() in text.replace(" ", "")


@pytest.mark.parametrize("kind", FORMATS)
def test_text_stays_text(kind):
    path = memo(write("p.yaml", pump({"tag": HOSTILE, "notes": f"note {HOSTILE}\x07", "fluid.notes": "second"})), kind)
    assert f"Pump review memo: {HOSTILE}" in words(path) and f"note {HOSTILE}" in words(path)
    assert kind in ("pdf", "docx") or "<script>" not in path.read_text(encoding="utf-8")


@pytest.mark.parametrize("kind", FORMATS)
def test_the_same_input_gives_the_same_bytes_wherever_it_lies(kind, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1700000000")
    first = memo(write("a/p.yaml", pump()), kind).read_bytes()
    second = memo(write("b/p.yaml", pump()).resolve(), kind)
    assert second.read_bytes() == first and "2023-11-14" in words(second)


@pytest.mark.parametrize(("units", "millimetres"), [("si", 210), ("us", 215.9)])
def test_the_paper_follows_the_units(units, millimetres):
    source = write("p.yaml", pump())
    page = pypdf.PdfReader(memo(source, "pdf", "--units", units)).pages[0]
    word = docx.Document(memo(source, "docx", "--units", units))
    assert [page.mediabox.width / 72 * 25.4, word.sections[0].page_width.mm] == pytest.approx(
        [millimetres] * 2, abs=0.1
    )
    assert len(word.inline_shapes) == 4


def test_a_letter_that_no_font_has_is_a_warning_and_not_an_empty_box():
    ran = run("memo", write("p.yaml", pump({"title": "Pump \U00030edd"})), "-o", "memo.pdf")
    assert ran.code == 0 and "No font on this computer has 1 of the characters" in ran.err
    assert "Pump [U+30EDD]" in words(Path("memo.pdf"))


def test_overridden_limits_waivers_headroom_and_gaps_are_recorded():
    house = write(
        "house.yaml", "name: house\nextends: [default]\nsettings:\n  design-margin/rated: {params: {ratio: 1.5}}\n"
    )
    text = words(memo(EXAMPLES / "river-intake.yaml", "md", "--ruleset", house))
    assert "design-margin/rated: ratio 1.5, not 2.0 (house.yaml:4)" in text
    assert hashlib.sha256(house.read_bytes()).hexdigest() in text
    assert all(part in text for part in ("approved by Lead process", "The level may fall by", "DS-501", "dry summer"))
    text = words(memo(EXAMPLES / "tender/bids/vendor-c.yaml", "md"))
    assert "The NPSHr curve ends at 165 m³/h" in text and "Headroom" not in text and "p-401.yaml" in text


def test_only_invalid_input_or_a_wrong_name_stops_a_memo():
    assert "INCOMPLETE" in words(memo(write("bare.yaml", "tag: P\nduty: {rated_flow: 5 t/h}\n"), "pdf"))
    assert run("memo", write("bad.yaml", "tag: P\n"), "-o", "bad.html").code == 2
    assert run("memo", "bare.yaml", "-o", "bad.odt").code == 2
    assert not list(Path().glob("bad.[ho]*"))


CROWDED = {
    "tag": "W" * 60,
    "fluid.name": "crude oil from a field with a very long name indeed, " * 3,
    "duty.minimum_flow": "97 m3/h",
    "duty.normal_flow": "99 m3/h",
    "duty.runout_flow": "101 m3/h",
    "suction.line": [
        {"type": kind, "count": 12, "k": 0.01} for kind in ["butterfly_valve", "strainer", "control_valve"] * 4
    ],
}


@pytest.mark.parametrize(
    "source",
    [
        *(
            EXAMPLES / name
            for name in (
                "boiler-feed.yaml",
                "crude-booster.yaml",
                "cooling-water.json",
                "river-intake.yaml",
                "tender/p-401.yaml",
            )
        ),
        {"suction.minimum_level": "-12 m"},
        {"pump.curve": None, "pump.npshr": "3 m", "pump.can": {"depth": "2 m", "npshr_at": "eye"}},
        CROWDED,
    ],
    ids=lambda source: getattr(source, "name", None) or next(iter(source)),
)
def test_no_label_in_a_picture_is_clipped_or_overlaps_another(source):
    source = source if isinstance(source, Path) else write("p.yaml", pump(source))
    pictures = re.findall(r"<svg.*?</svg>", memo(source, "html").read_text(encoding="utf-8"))
    assert len(pictures) >= 2
    for svg in map(ElementTree.fromstring, pictures):
        boxes = []
        for label in svg.iter("{http://www.w3.org/2000/svg}text"):
            size, y = float(label.get("font-size")), float(label.get("y"))
            width = text_width(label.text or "", size)
            left = float(label.get("x")) - width * {"start": 0, "middle": 0.5, "end": 1}[label.get("text-anchor")]
            assert left >= 0 and left + width <= float(svg.get("width")) and size <= y <= float(svg.get("height")), (
                label.text
            )
            boxes.append((left, left + width, y - size, y, label.text))
        for a, b in itertools.combinations(boxes, 2):
            assert a[1] <= b[0] or b[1] <= a[0] or a[3] <= b[2] or b[3] <= a[2], (a[4], b[4])
