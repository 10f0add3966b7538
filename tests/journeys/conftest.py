import os
import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.conftest import NO_CHROMIUM
from tests.journeys.site import Site

NAMES = [
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
]
# A microphone that plays a tone, and needs nobody to allow it.
ARGUMENTS = [
    "--disable-gpu",
    "--use-fake-device-for-media-stream",
    "--use-fake-ui-for-media-stream",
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
        yield playwright.chromium.launch(executable_path=found, args=ARGUMENTS)


@pytest.fixture(scope="session")
def stocked(tmp_path_factory):
    """A demo's data folder, made once and copied for each test."""
    with Site(None, tmp_path_factory.mktemp("stocked")) as site:
        return site.folder / "demo"


@pytest.fixture
def folder(stocked, tmp_path):
    shutil.copytree(stocked, tmp_path / "demo")
    return tmp_path


@pytest.fixture
def site(browser, folder):
    with Site(browser, folder) as site:
        yield site
