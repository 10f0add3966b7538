"""A real daphne on loopback, and browser windows on it."""

import os
import socket
import subprocess
import sys
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import Error

MANAGE = Path(__file__).parents[2] / "manage.py"
LAPTOP, TABLET, PHONE = (1366, 768), (1024, 768), (390, 800)
# The railway's clock runs at five times life speed, so that a lesson takes a couple of minutes.
FRAME_SECONDS = "0.05"


class Site:
    def __init__(self, browser, folder, demo=True, frame_seconds=FRAME_SECONDS):
        self.frame_seconds = frame_seconds
        self.browser, self.folder, self.demo = browser, folder, demo
        with socket.create_server(("127.0.0.1", 0)) as free:
            self.port = free.getsockname()[1]
        self.url = f"http://127.0.0.1:{self.port}"
        self.trouble = []

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *raised):
        self.kill()
        assert self.trouble == []
        assert "Traceback" not in (self.folder / "log").read_text()

    def start(self):
        environment = os.environ | {
            "PYTHONDONTWRITEBYTECODE": "",
            "DJANGO_SETTINGS_MODULE": "simulator.settings",
            "SAFEWORKING_DATA": str(self.folder),
            "SAFEWORKING_FRAME_SECONDS": self.frame_seconds,
        }
        command = [sys.executable, MANAGE, "start", f"--port={self.port}", *["--demo"] * self.demo]
        with (self.folder / "log").open("a") as log:
            self.server = subprocess.Popen(
                command, env=environment, stdout=subprocess.PIPE, stderr=log, text=True
            )
        self.console = ""
        while "Ctrl+C" not in self.console:
            line = self.server.stdout.readline()
            assert line, (self.folder / "log").read_text()
            self.console += line

    def kill(self):
        self.server.kill()
        self.server.communicate()

    def window(self, size=LAPTOP, motion="reduce"):
        """Smooth motion is drawn without a graphics card here, which would starve the server."""
        context = self.browser.new_context(
            base_url=self.url,
            viewport={"width": size[0], "height": size[1]},
            reduced_motion=motion,
        )
        context.on("weberror", lambda error: self.trouble.append(error.error))
        context.on(
            "console",
            lambda said: "Content Security" in said.text and self.trouble.append(said.text),
        )
        context.on(
            "request",
            lambda asked: asked.url.startswith(self.url) or self.trouble.append(asked.url),
        )
        return context.new_page()

    def enter_as(self, role, size=LAPTOP):
        page = self.window(size)
        page.goto("/")
        page.get_by_role("button", name=f"Enter as {role}").click()
        return page


def begin(page, title, door):
    page.goto("/")
    page.get_by_role("link", name=title, exact=True).first.click()
    page.get_by_role("button", name=door).click()
    page.get_by_role("button", name="Start").click()
    page.locator("#paused").wait_for(state="hidden")


def glance(page, script):
    """What the script sees, or None once the run has ended and its page has gone."""
    try:
        return page.evaluate(script)
    except Error:
        page.wait_for_url("**/debrief/")
        return None


def is_night(page):
    return page.locator("#clock").inner_text().strip()[-4:] > "1900"


def has_passed(page):
    page.wait_for_url("**/debrief/")
    findings = page.locator(".finding dd:first-of-type").all_inner_texts()
    assert page.get_by_role("heading", level=1).inner_text() == "Passed", findings


def look_at(page, name):
    """Check a screen for barriers and overflow. SAFEWORKING_SCREENSHOTS names a folder to keep it in."""
    is_live = page.locator("body.live").count()
    if folder := os.environ.get("SAFEWORKING_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)
    wide, tall = page.evaluate(
        "() => [document.documentElement.scrollWidth > innerWidth, document.documentElement.scrollHeight > innerHeight]"
    )
    assert not wide, f"{name} scrolls sideways"
    assert not (is_live and tall), f"{name} does not fit the screen"
    violations = Axe().run(page).response["violations"]
    serious = [each for each in violations if each["impact"] in ("serious", "critical")]
    assert [(name, each["id"], each["nodes"][0]["html"]) for each in serious] == []
