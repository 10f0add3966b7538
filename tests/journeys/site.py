"""A real daphne on loopback, and browser windows on it."""

import os
import socket
import subprocess
import sys
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe

from tests.journeys.clock import SERVERS, hold, wait_until

ROOT = Path(__file__).parents[2]
MANAGE = ROOT / "manage.py"
LAPTOP, TABLET, UPRIGHT, PHONE = (1366, 768), (1024, 768), (768, 1024), (390, 800)
FOCUSING = Path(__file__).with_name("focusing.js").read_text()
# When no test is taking turns with it, the railway's clock runs at five times life speed.
FRAME_SECONDS = "0.05"
# No test reads the canvas, and painting it is the largest cost of running them.
SELDOM_DRAWN = """{
  const soon = requestAnimationFrame;
  window.requestAnimationFrame = (draw) =>
    document.querySelector(".live canvas") ? setTimeout(() => draw(performance.now()), 1500) : soon(draw);
}"""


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
        command = [sys.executable, "-m", "tests.journeys.server", "start", f"--port={self.port}"]
        with (self.folder / "log").open("a") as log:
            self.server = SERVERS[self.port] = subprocess.Popen(
                command + ["--demo"] * self.demo,
                cwd=ROOT,
                env=environment,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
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
        if motion == "reduce":
            context.add_init_script(SELDOM_DRAWN)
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
    start(page)


def start(page):
    button = page.get_by_role("button", name="Start")
    button.wait_for()
    hold(page, 20)
    button.click()
    page.locator("#paused").wait_for(state="hidden")
    hold(page)


def is_night(page):
    return page.locator("#clock").inner_text().strip()[-4:] > "1900"


def has_ended(page):
    wait_until(page, lambda: "/debrief/" in page.url, frames=8)
    page.wait_for_load_state()


def has_passed(page):
    has_ended(page)
    findings = page.locator(".finding dd:first-of-type").all_inner_texts()
    assert page.get_by_role("heading", level=1).inner_text() == "Passed", findings


def look_at(page, name):
    """Check a screen for barriers and overflow. SAFEWORKING_SCREENSHOTS names a folder to keep it in."""
    hold(page, 60)
    is_live = page.locator("body.live").count()
    if folder := os.environ.get("SAFEWORKING_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)
    wide, tall = page.evaluate(
        "() => [document.documentElement.scrollWidth > innerWidth, document.documentElement.scrollHeight > innerHeight]"
    )
    assert not wide, f"{name} scrolls sideways"
    assert not (is_live and tall), f"{name} does not fit the screen"
    violations = Axe().run(page).response["violations"]
    page.keyboard.press("Shift")  # a browser shows the focus only to someone who is using keys
    faults = page.evaluate(FOCUSING)
    hold(page)
    serious = [each for each in violations if each["impact"] in ("serious", "critical")]
    assert [(name, each["id"], each["nodes"][0]["html"]) for each in serious] == []
    assert not faults, (name, faults)
