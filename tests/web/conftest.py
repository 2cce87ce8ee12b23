"""The page in headless Chromium, against the real `serve` command."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.support.wait import WebDriverWait

BROWSER = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
DRIVER = shutil.which("chromedriver")
QUIET = (
    "headless disable-gpu disable-quic no-first-run disable-background-networking disable-component-update disable-sync"
)


@pytest.fixture(scope="session")
def address(tmp_path_factory):
    command = [sys.executable, "-m", "reviewer", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, encoding="utf-8", cwd=tmp_path_factory.mktemp("serve")
    ) as server:
        try:
            yield re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        finally:
            server.terminate()


@pytest.fixture(scope="session")
def browser():
    if not (BROWSER and DRIVER):
        pytest.skip("Chromium and chromedriver are not on the PATH")
    options = webdriver.ChromeOptions()
    options.binary_location = BROWSER
    for flag in QUIET.split() + ["no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    options.add_argument("--window-size=1280,900")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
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

    def shown(self, selector):
        return self.until(lambda: [one for one in self.all(selector) if one.is_displayed()])[0]

    def click(self, selector):
        self.shown(selector).send_keys(Keys.SPACE if "confirm" in selector else Keys.ENTER)

    def give(self, selector, *paths):
        self.one(selector).send_keys("\n".join(str(Path(path).resolve()) for path in paths))

    def field(self, path):
        return self.shown(f'[data-path="{path}"]')

    def value(self, path):
        return self.field(path).get_attribute("value")

    def type(self, path, text):
        self.field(path).send_keys(Keys.CONTROL, "a")
        self.field(path).send_keys(text)

    def download(self, kind, name):
        self.click(f'[data-download="{kind}"]')
        self.until(lambda: Path(name).exists() and Path(name).stat().st_size)
        return Path(name)


@pytest.fixture
def page(browser, address, tmp_path):
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(tmp_path)})
    browser.get("about:blank")
    browser.execute_cdp_cmd("Storage.clearDataForOrigin", {"origin": address.rstrip("/"), "storageTypes": "all"})
    browser.get(address)
    page = Page(browser)
    page.verdict("accept")
    yield page
    assert [one["message"] for one in browser.get_log("browser") if "422" not in one["message"]] == []
