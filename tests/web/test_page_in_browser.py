"""The calculator page in headless Chromium, against the real `serve` command."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

from support import EXAMPLES, run, write

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
DRIVER = shutil.which("chromedriver")
pytestmark = pytest.mark.skipif(not (BROWSER and DRIVER), reason="Chromium and chromedriver are not on the PATH")
QUIET = (
    "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync"
)


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    command = [sys.executable, "-m", "reviewer", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, encoding="utf-8", cwd=tmp_path_factory.mktemp("serve")
    ) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="module")
def browser():
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    for flag in QUIET.split() + ["no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    options.add_argument("--window-size=1280,900")
    with webdriver.Chrome(options, webdriver.ChromeService(DRIVER)) as driver:
        yield driver


class Page:
    def __init__(self, driver):
        self.driver = driver

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def until(self, condition):
        return WebDriverWait(self.driver, 30, 0.05, [StaleElementReferenceException]).until(lambda _: condition())

    def one(self, selector):
        return self.until(lambda: self.all(selector))[0]

    def shows(self, selector, text):
        self.until(lambda: any(text in found.get_attribute("textContent") for found in self.all(selector)))

    def verdict(self, verdict):
        self.one(f"#results:not(.stale) #verdict.{verdict}")

    def field(self, path):
        return self.one(f'[data-path="{path}"]')

    def value(self, path):
        return self.field(path).get_attribute("value")

    def type(self, path, text):
        self.field(path).send_keys(Keys.CONTROL, "a")
        self.field(path).send_keys(text)

    def download(self, kind, name):
        self.one(f"[data-download={kind}]").click()
        self.until(lambda: Path(name).exists() and Path(name).stat().st_size)
        return Path(name)


@pytest.fixture
def page(browser, address, tmp_path):
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)})
    browser.get(address)
    page = Page(browser)
    page.verdict("accept")
    return page


def test_lowering_the_level_rejects_and_a_remedy_mends_it_as_check_agrees(page):
    page.type("suction.minimum_level", "-3.2")
    page.verdict("reject")
    page.shows("#remedies", "Raise the minimum level")
    page.one("#remedies button").click()
    page.verdict("accept_with_comments")
    shown = {rule.get_attribute("textContent") for rule in page.all("#findings .failed")}

    (review,) = run("check", page.download("yaml", "P-101.yaml"), "--format", "json").json["reviews"]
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
    page.one("#add-element").send_keys(Keys.ENTER)
    Select(page.field("suction.line.5.type")).select_by_value("globe_valve")
    page.shows("#findings", "straight-run/minimum")
    page.one('[aria-label="Move element 6 up"]').send_keys(Keys.ENTER)
    page.until(lambda: [rule.text for rule in page.all("#findings .failed")] == ["suction-layout/throttling"])
    page.one('[aria-label="Remove element 5"]').send_keys(Keys.ENTER)
    page.verdict("accept")
    page.driver.execute_script(
        """const data = new DataTransfer(); data.setData("text", arguments[1]);
        arguments[0].dispatchEvent(new ClipboardEvent("paste", {clipboardData: data, bubbles: true}))""",
        page.one("#paste"),
        "Q (m3/h)\tH (m)\tNPSHr (m)\r\n50\t52\t7,5\r\n150\t40\t10,5\r\n",
    )
    page.shows("#rated-npshr", "9.00 m")
    page.verdict("reject")


def test_what_the_form_has_no_field_for_is_kept_counted_and_mentioned(page):
    text = (EXAMPLES / "river-intake.yaml").read_text(encoding="utf-8") + "x-cost: {code: '0100', euros: 5}\n"
    page.one("#file").send_keys(str(write("in/river.yaml", text).resolve()))
    page.verdict("accept_with_comments")
    page.shows("#results", "dry summer")
    assert all(name in page.one("#kept").text for name in ("cases", "waivers", "x-cost"))
    assert page.field("suction.intake.diameter").is_displayed()  # rare fields are folded away only while empty
    saved, original = (
        yaml.safe_load(page.download("yaml", "P-501.yaml").read_text(encoding="utf-8")),
        yaml.safe_load(text),
    )
    original["document"]["date"] = "2026-03-02"
    assert saved == original
    assert page.download("pdf", "P-501-memo.pdf").read_bytes().startswith(b"%PDF")


def test_every_control_has_a_name_and_a_narrow_window_needs_no_sideways_scroll(page):
    assert all(
        control.accessible_name for control in page.all("input, select, textarea, button") if control.is_displayed()
    )
    metrics = {"width": 380, "height": 800, "deviceScaleFactor": 1, "mobile": False}
    page.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
    try:
        assert page.driver.execute_script("return document.documentElement.scrollWidth") <= 380
    finally:
        page.driver.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
