"""The datasheet, the offers and the list, as a user works through them."""

import re
import zipfile
from pathlib import Path

import pytest
import yaml
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select

from reviewer.datasheet.models import Datasheet
from reviewer.reading.sections import fields_of

from support import EXAMPLES, run, write

CONTROLS = "return [...document.querySelectorAll('input, select, textarea, button')].filter((c) => c.checkVisibility())"


def test_lowering_the_level_rejects_and_a_remedy_mends_it_as_check_agrees(page):
    page.type("suction.minimum_level", "-3.2")
    page.verdict("reject")
    page.shows("#remedies", "Raise the minimum level")
    page.one("#remedies button").click()
    page.verdict("accept_with_comments")
    shown = {rule.get_attribute("textContent") for rule in page.all("#findings .failed")}

    (review,) = run("check", page.download("datasheet/yaml", "P-101.yaml"), "--format", "json").json["reviews"]
    assert review["verdict"] == "accept_with_comments"
    assert {one["rule"] for one in review["findings"] if one["status"] == "fail"} == shown != set()
    assert page.one("#rated-npsha").text == f"{review['cases'][0]['points']['rated']['npsha']:.2f} m"
    assert review["cases"][0]["facts"]["minimum_level"] == float(page.value("suction.minimum_level")) > -3.2


def test_a_problem_shows_at_its_field_and_marks_the_results_stale(page):
    page.type("duty.rated_flow", "100 bananas")
    page.shows('label:has([data-path="duty.rated_flow"][aria-invalid]) .problem', "'bananas' is not a unit")
    assert page.one("#stale").is_displayed() and page.all("#results.stale")
    page.type("duty.rated_flow", "100")
    page.verdict("accept")
    assert not page.all(".problem") and not page.one("#stale").is_displayed()


def test_the_unit_switch_converts_what_was_typed_and_back(page):
    page.one("[name=units][value=us]").click()
    page.shows("#rated-npsha", "ft")
    assert (page.value("fluid.temperature"), page.value("suction.pipe.size")) == ("140", "8 in")
    assert float(page.value("suction.minimum_level")) == pytest.approx(2 / 0.3048, rel=1e-5)
    page.one("[name=units][value=si]").click()
    page.shows("#rated-npsha", " m")
    assert [page.value(path) for path in ("suction.minimum_level", "duty.rated_flow")] == ["2", "100"]


def test_rows_are_added_moved_and_removed_by_keyboard_and_a_curve_is_pasted(page):
    page.click('[data-adds="suction.line"]')
    Select(page.field("suction.line.5.type")).select_by_value("globe_valve")
    page.shows("#findings", "straight-run/minimum")
    page.one('[aria-label="Move element 6 up"]').send_keys(Keys.ENTER)
    page.until(lambda: [rule.text for rule in page.all("#findings .failed")] == ["suction-layout/throttling"])
    page.one('[aria-label="Remove element 5"]').send_keys(Keys.ENTER)
    page.verdict("accept")
    page.driver.execute_script(
        """const data = new DataTransfer(); data.setData("text", arguments[1]);
        arguments[0].dispatchEvent(new ClipboardEvent("paste", {clipboardData: data, bubbles: true}))""",
        page.one("#form .paste"),
        "Q (m3/h)\tH (m)\tNPSHr (m)\r\n50\t52\t7,5\r\n150\t40\t10,5\r\n",
    )
    page.shows("#rated-npshr", "9.00 m")
    page.verdict("reject")


def test_cases_and_waivers_are_edited_and_a_download_keeps_comments_and_own_keys(page):
    text = (EXAMPLES / "river-intake.yaml").read_text(encoding="utf-8") + "x-cost: {code: '0100', euros: 5}  # ours\n"
    page.give(
        "#file", write("in/river.yaml", text.replace("{type: foot_valve}", "{type: foot_valve}  # from the store"))
    )
    page.verdict("accept_with_comments")
    assert "x-cost" in page.one("#kept").text
    page.type("waivers.0.max_deviation", "0.1 m/s")
    page.shows("#findings", "lapsed")
    page.type("cases.0.suction.minimum_level", "-7")
    page.verdict("reject")
    page.click('[aria-label="Move element 1 down"]')
    saved = page.download("datasheet/yaml", "P-501.yaml").read_text(encoding="utf-8")
    assert (
        saved.startswith("# A suction lift") and "# ours" in saved and re.search("foot_valve} +# from the store", saved)
    )
    original = yaml.safe_load(text)
    original["document"]["date"], original["waivers"][0]["max_deviation"] = "2026-03-02", "0.1 m/s"
    original["cases"][0]["suction"]["minimum_level"] = "-7 m"
    original["suction"]["line"][:2] = original["suction"]["line"][1::-1]
    assert yaml.safe_load(saved) == original
    assert page.download("memo/pdf", "P-501-memo.pdf").read_bytes().startswith(b"%PDF")


def test_every_field_can_be_reached(page):
    def paths(section, prefix=""):
        for name, shape in fields_of(section).items():
            if shape.section:
                yield from paths(shape.section, f"{prefix}{name}.")
            elif name != "schema_version":
                yield prefix + name

    while page.driver.execute_script(
        "return [...document.querySelectorAll('#form details:not([open])')].map((one) => (one.open = true)).length"
    ):
        page.until(lambda: not page.all("#form details[open] > .grid:empty"))
    found = page.driver.execute_script(
        "return [...document.querySelectorAll('#form *')].map((one) => one.dataset.path ?? one.dataset.holds)"
    )
    assert set(paths(Datasheet)) <= set(found)


def test_a_reload_keeps_the_work_and_the_ruleset(page):
    page.type("pump.speed", "3550")
    page.verdict("reject")  # its Nss is now 11,980
    Select(page.one("#ruleset")).select_by_value("screening")
    page.verdict("accept_with_comments")
    page.driver.refresh()
    page.verdict("accept_with_comments")
    assert page.value("pump.speed") == "3550"
    page.click("#new")
    page.shows("#stale", "To start the review")
    page.click("#undo")
    assert page.value("pump.speed") == "3550"


def test_from_an_empty_page_to_a_ranked_tender_with_a_pdf_confirmed(page):
    page.click("#new")
    Select(page.field("service")).select_by_value("hydrocarbon")
    typed = {"tag": "P-401A/B", "fluid.name": "propane", "fluid.temperature": "45", "duty.rated_flow": "150"}
    typed |= {"duty.rated_head": "95", "duty.runout_flow": "180", "suction.source_pressure": "saturated"}
    typed |= {"suction.minimum_level": "7.5", "suction.friction_loss": "0.45", "suction.pipe.size": "DN200"}
    for path, text in (typed | {"suction.straight_run": "7"}).items():
        page.type(path, text)
    page.verdict("enquiry")
    assert "P-401A-B-enquiry.pdf" in zipfile.ZipFile(page.download("enquiry/zip", "P-401A-B-enquiry.zip")).namelist()

    page.click("[data-view=offers]")
    page.give("#offer-files", EXAMPLES / "tender/quote-d.pdf", *(EXAMPLES / "tender/bids").iterdir())
    page.one('[data-offer="quote-d.yaml"] .incomplete')
    page.click('[aria-label="Check and confirm Vendor D"]')
    assert len(page.all("#proof polyline")) == 4 and page.value("pump.npshr") == "4.25"
    page.type("pump.driver_power", "22")
    page.one("#offer-verdict .reject")
    page.type("pump.driver_power", "45")
    page.click("#confirm")
    page.one("#offer-verdict .accept_with_comments")
    page.driver.refresh()
    page.shows("#tabulation", "Vendor A is recommended")
    order = [one.text for one in page.all("#offer-list h2")]
    assert order == ["1. Vendor A", "2. Vendor D", "3. Vendor C", "4. Vendor B"]
    page.shows('[data-offer="vendor-c.yaml"] .queries', "State NPSH3 at our runout flow")

    zipfile.ZipFile(page.download("everything/zip", "P-401A-B-tender.zip")).extractall("all")
    ranked = run("compare", "all/P-401A-B.yaml", "all/bids", "--format", "json").json["reviews"]
    assert [f"{one['rank']}. {one['vendor']}" for one in ranked] == order
    assert (ranked[1]["verdict"], ranked[1]["notices"]) == ("accept_with_comments", [])
    assert re.search("45 kW +# corrected; page 1", Path("all/bids/quote-d.yaml").read_text(encoding="utf-8"))


def test_a_list_is_given_its_units_sorted_filtered_and_opened(page):
    rows = "Tag,Flow,NPSHa (m),NPSHr (m)\nP-1,100,9,3\nP-2,20,3,2.9\nP-3,50,7,2\n"
    page.click("[data-view=list]")
    page.give("#list-file", write("in/list.csv", rows))
    Select(page.shown('[data-unit-of="Flow"][aria-invalid]')).select_by_value("L/s")
    page.click("#screen")
    page.shows("#list-summary", "3 pumps: 1 reject, 2 accept")

    def tags():
        return [one.text for one in page.all("#register tbody button")]

    assert tags()[0] == "P-2"
    page.click('[data-sorts="3"]')
    assert tags() == ["P-2", "P-3", "P-1"]
    page.one("#text-filter").send_keys("p-3")
    assert tags() == ["P-3"]
    assert page.download("register/xlsx", "register.xlsx").read_bytes().startswith(b"PK")
    page.click("#register tbody button")
    page.shows("#rated-npsha", "7.00 m")
    assert page.value("duty.rated_flow") == "50 L/s"


def test_every_control_has_a_name_and_a_narrow_window_needs_no_sideways_scroll(page):
    page.give("#list-file", EXAMPLES / "bought-pumps.csv")
    page.give("#offer-files", EXAMPLES / "tender/quote-d.pdf")
    page.shows("#offer-count", "(1)")
    metrics = {"width": 380, "height": 800, "deviceScaleFactor": 1, "mobile": False}
    page.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
    try:
        for view, ready in (("datasheet", "#verdict"), ("list", "#register tbody"), ("offers", "#tabulation table")):
            page.click(f"[data-view={view}]")
            page.shown(ready)
            page.until(lambda: all(control.accessible_name for control in page.driver.execute_script(CONTROLS)))
            assert page.driver.execute_script("return document.documentElement.scrollWidth") <= 380, view
    finally:
        page.driver.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})


def with_a_tender(page):
    page.give("#file", EXAMPLES / "tender/p-401.yaml")
    page.verdict("enquiry")
    page.click("[data-view=offers]")
    page.give("#offer-files", EXAMPLES / "tender/bids/vendor-c.yaml", EXAMPLES / "tender/quote-d.pdf")
    page.one('[data-offer="vendor-c.yaml"] .incomplete')


def test_looking_through_a_list_neither_loosens_nor_loses_the_tender(page):
    with_a_tender(page)
    page.click("[data-view=list]")
    page.give("#list-file", EXAMPLES / "bought-pumps.csv")
    page.click("#screen")
    page.shows("#list-summary", "20 accept")
    for row in (1, 2):
        page.click("[data-view=list]")
        page.click(f"#register tbody tr:nth-child({row}) button")
        page.verdict("reject")
    page.driver.refresh()
    page.click("#earlier")
    page.click("[data-view=offers]")
    page.one('#offers:not(.stale) [data-offer="vendor-c.yaml"] .incomplete')


def test_a_pdf_is_added_once_follows_the_tag_and_is_not_traced_for_another_offer(page):
    with_a_tender(page)
    page.give("#offer-files", EXAMPLES / "tender/quote-d.pdf")
    page.shows("#notice", "quote-d.pdf is here already")
    page.click("[data-view=datasheet]")
    page.type("tag", "P-402")
    page.click("[data-view=offers]")
    page.one('[data-offer="vendor-c.yaml"] .invalid')
    assert page.all('[data-offer="quote-d.yaml"] .incomplete')
    for name, status in (("quote-d", "tick"), ("vendor-c", "Choose a picture")):
        page.click(f'[id="open-{name}.yaml"]')
        page.click("#offer-form [data-traces]")
        page.shows("#trace-status", status)
        page.click("#trace-close")
        page.click("#back")


def test_a_second_tab_takes_the_work_over(page, address):
    first = page.driver.current_window_handle
    page.driver.switch_to.new_window()
    try:
        page.driver.get(address)
        page.type("suction.minimum_level", "-9")
        page.verdict("reject")
    finally:
        page.driver.close()
        page.driver.switch_to.window(first)
    page.shows("#notice", "another tab")
    page.one("#notice span").click()
    page.verdict("reject")
