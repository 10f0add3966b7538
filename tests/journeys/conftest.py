import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.conftest import NO_CHROMIUM
from tests.journeys.site import Site

NAMES = [
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
]
expect.set_options(timeout=30_000)


def pytest_collection_modifyitems(items):
    for item in items:
        if Path(__file__).parent in item.path.parents:
            item.add_marker(pytest.mark.browser)


@pytest.fixture
def browser():
    found = next(
        filter(None, map(shutil.which, [os.environ.get("SAFEWORKING_CHROMIUM", ""), *NAMES])), None
    )
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(NO_CHROMIUM)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=found)


@pytest.fixture
def site(browser, tmp_path):
    with Site(browser, tmp_path) as site:
        yield site


@pytest.fixture
def quick_site(browser, tmp_path):
    """For a test in which nobody has to react in time."""
    with Site(browser, tmp_path, frame_seconds="0.02") as site:
        yield site
