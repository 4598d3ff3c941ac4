"""Headless Chromium, on a `site` opened from disk with the network off."""

import shutil

import pytest
from playwright.sync_api import sync_playwright

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)


@pytest.fixture(scope="module")
def browser():
    if not CHROMIUM:
        pytest.skip("needs Chromium on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture
def page(browser, site):
    """Any console message, dialog or request that leaves the site fails the test."""
    page = browser.new_page(offline=True, viewport={"width": 1280, "height": 720})
    troubles = []
    for event in ("console", "pageerror", "dialog"):
        page.on(event, lambda trouble: troubles.append(trouble))
    page.on("request", lambda request: request.url.startswith(site.as_uri()) or troubles.append(request.url))
    page.visit = lambda address: page.goto(f"{site.as_uri()}/{address}")
    yield page
    page.close()
    assert troubles == []
