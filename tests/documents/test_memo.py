import hashlib
import html
import itertools
import re
from pathlib import Path
from xml.etree import ElementTree

import docx
import pypdf
import pytest
from PIL import Image

from reviewer.documents.pictures.svg import WATER, text_width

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
        f"Nss (US units) {review['cases'][0]['facts']['nss']:,.0f}",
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
    assert len(word.inline_shapes) == 3


def test_a_letter_that_no_font_has_is_a_warning_in_a_word_sketch_too():
    ran = run("memo", write("p.yaml", pump({"tag": "P-\U00030edd"})), "-o", "memo.docx")
    assert ran.code == 0 and "No font on this computer" in ran.err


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


@pytest.mark.parametrize("units", ["si", "us"])
def test_page_one_is_enough_and_the_whole_is_four_pages(units):
    pages = pypdf.PdfReader(memo(EXAMPLES / "boiler-feed.yaml", "pdf", "--units", units)).pages
    first, whole = pages[0].extract_text(), " ".join(page.extract_text() for page in pages)
    assert len(pages) <= 4 and "design-margin/" not in first
    assert all(part in first for part in ("REJECT", "Purchaser Raise the minimum level", "Vendor Use a pump", "NPSHa"))
    assert not re.search(r"m³/s|\bPa\b", whole)
    assert "m³/s" in words(memo(EXAMPLES / "boiler-feed.yaml", "md", "-v"))


def test_the_calculation_can_be_followed_by_hand():
    text = words(memo(EXAMPLES / "boiler-feed.yaml", "md"))
    # In 154.05 mm bore, 90 m³/h is 1.341 m/s, and 0.75 × 1.341² / 19.613 = 0.069 m.
    assert "long 90° elbow × 3 DN150 0.75 1.34 0.069" in text
    assert "225.00 + 26.00 × (113.7 / 90)² = 266.50 m" in text
    assert "2,960 × √(440.3 / 1) / 16.40^0.75 = 7,620" in text


def test_one_missing_curve_is_one_finding():
    source = write("p.yaml", pump({"pump.curve": None, "pump.npshr": "3 m"}))
    assert re.findall(r"(?m)^  (?:error|warning) .*", run("check", source).out) == [
        "  error    p.yaml:17  needs pump.curve"
    ]
    text = words(memo(source, "md"))
    assert text.count("Vendor Send the curves") == 1 and "2 Vendor" not in text


def test_the_sketch_has_the_foot_valve_under_water_and_the_riser_upright():
    svg = next(
        one
        for one in re.findall(
            r"<svg.*?</svg>", memo(EXAMPLES / "river-intake.yaml", "html").read_text(encoding="utf-8")
        )
        if "suction system" in one
    )
    labels = {one.text: one for one in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")}
    water = next(one for one in ElementTree.fromstring(svg).iter() if one.get("fill") == WATER)
    (x1, y1), (x2, y2), (_, y4) = ((float(labels[number].get("x")), float(labels[number].get("y"))) for number in "124")
    assert y1 > float(water.get("y")) > y4 and x1 == x2 and y2 < y1


@pytest.mark.parametrize("kind", FORMATS)
def test_the_letterhead(kind):
    Image.new("RGB", (90, 30), "teal").save("logo.png")
    write("pump-review.yaml", {"options": {"letterhead": {"name": "Example <Engineering>", "logo": "logo.png"}}})
    path = memo(write("p.yaml", pump()), kind)
    assert "Example <Engineering>" in words(path)
    assert kind != "pdf" or len(pypdf.PdfReader(path).pages[0].images) == 1
    write("logo.png", "not a picture")
    assert "must be a PNG" in run("memo", "p.yaml", "-o", "x.md").err


def test_a_folder_or_a_list_is_one_document_that_opens_with_the_register():
    write("pumps/a.yaml", pump())
    write("pumps/b.yaml", pump({"tag": "P-2", "suction.minimum_level": "4 m"}))
    text = words(memo("pumps", "md"))
    assert re.search(r"Register 2 files: 1 reject, 1 accept\..* reject P-2 .* accept P-1 ", text)
    assert text.count("Calculation") == 2 and text.count("Prepared") == 1
    write("pumps/c.yaml", "tag: P-3\nduty: {rated_flow: 5}\n")
    assert run("memo", "pumps", "-o", "m.md").code == 2 and "has no unit" in words(Path("m.md"))
    text = words(memo(EXAMPLES / "bought-pumps.csv", "docx", "--ruleset", "screening"))
    assert "24 pumps: 2 reject" in text and "P-713A/B is not acceptable" in text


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
        *(Path(__file__).parent.parent / f"faults/line/{name}.yaml" for name in ("siphon", "can-flange")),
        {"suction": {"source_pressure": "atmospheric", "minimum_level": "2 m", "submerged": True}},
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


def test_a_viscous_memo_gives_the_factors_and_says_what_to_offer():
    text = words(memo(EXAMPLES / "viscous-oil.yaml", "md"))
    # The published example of the method: 110 m³/h, 77 m, 2,950 rpm and 120 cSt.
    assert "B is 5.52" in text and "flow × 0.938" in text and "efficiency × 0.738" in text
    assert "Offer a larger impeller" in text
