"""Read a report in headless Chromium, as its reader would."""

import csv
import re
import shutil
from contextlib import contextmanager
from pathlib import Path

import pytest
from playwright.sync_api import sync_playwright

WIDE = {"width": 1280, "height": 900}
PHONE = {"width": 360, "height": 740}
# Chromium would otherwise call its maker's servers.
QUIET = [
    *("--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync"),
    *("--disable-background-networking", "--disable-component-update"),
]
# What a missing figure looks like once it has been through JavaScript.
BROKEN_TEXT = re.compile(r"\b(NaN|undefined|null|Infinity|false)\b|\[object|about \u2013|∞")


@contextmanager
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if not program:
        pytest.skip("The report's tests need chromium on PATH.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@contextmanager
def reading(browser, report, viewport=WIDE, address=""):
    """Fails on leaving if the page logged anything or asked for anything but itself."""
    with browser.new_context(viewport=viewport, offline=True) as context:
        page = context.new_page()
        messages, requests = [], []
        page.on("console", lambda message: messages.append(message.text))
        page.on("pageerror", lambda error: messages.append(error.stack))
        page.on("request", lambda request: requests.append(request.url))
        try:
            page.goto(f"{report.as_uri()}#{address}")
            page.wait_for_selector("main[data-address]")
            yield Reader(page)
        finally:
            assert messages == []
        assert [url for url in requests if not url.startswith(("data:", "blob:"))] == [requests[0]]


class Reader:
    def __init__(self, page):
        self.page = page

    def visit(self, address):
        self.page.evaluate("address => { location.hash = address }", address)
        self.wait_for(address)

    def wait_for(self, address):
        self.page.wait_for_selector(f"main[data-address='{address}']")
        assert not BROKEN_TEXT.search(self.text()), address

    def text(self, selector="main"):
        return self.page.locator(selector).first.inner_text()

    def sections(self):
        return self.page.eval_on_selector_all("section", "all => all.map(one => one.id)")

    def table(self, title):
        """The other cells of each row, by the first line of its first cell."""
        rows = self.page.get_by_role("table", name=title).first.evaluate(
            "table => [...table.tBodies[0].rows].map(row => [...row.cells].map(c => c.innerText))"
        )
        return {row[0].split("\n")[0].rstrip("\u00a0†‡"): row[1:] for row in rows}

    def lines(self, section):
        """The points drawn in a section's first chart, by the name of their trace."""
        chart = self.page.locator(f"#{section} .chart").first
        traces = chart.evaluate("chart => chart.data.map(({name, x, y}) => [name, x, y])")
        return {name: dict(zip(x, y, strict=True)) for name, x, y in traces}

    def save(self, button):
        with self.page.expect_download() as started:
            button.press("Enter")
        return started.value.suggested_filename, Path(started.value.path()).read_bytes()

    def csv(self, section, nth=0):
        _, content = self.save(self.page.locator(f"#{section} button:text-is('CSV')").nth(nth))
        return list(csv.DictReader(content.decode("utf-8-sig").splitlines()))

    def fits_its_width(self):
        return self.page.evaluate("""
            [document.documentElement, ...document.querySelectorAll('.scroller, .chart')]
                .every(box => box.scrollWidth <= box.clientWidth)
        """)


def numbers(text):
    """`1,200 to 1.04 million` is [1200, 1040000]."""
    found = re.findall(r"(\u2212?)(\d[\d,]*(?:\.\d+)?)(\smillion)?", text)
    return [
        float(digits.replace(",", "")) * (-1 if minus else 1) * (1e6 if million else 1)
        for minus, digits, million in found
    ]


def as_rounded(value):
    """Equal to `value` as shown with three digits, and from 100 up no units."""
    digits = len(str(round(abs(value))))
    step = 1 if digits < 3 else 10 ** max(digits - 3, 1)
    return pytest.approx(value, abs=step / 2 + 0.5)
