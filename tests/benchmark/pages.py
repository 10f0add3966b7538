"""The register's pages at two sizes, and the cab in a browser."""

import json
import os
import shutil
from statistics import median
from time import perf_counter

from playwright.sync_api import sync_playwright

from tests.benchmark.crowd import fetch
from tests.benchmark.servers import Server, ask

PAGES = ("/register/", "/matrix/", "/queue/", "/today/")
COUNT_FRAMES = """(seconds) => new Promise((done) => {
  let frames = 0;
  const began = performance.now();
  const next = () => (performance.now() - began < seconds * 1000 ? (frames++, requestAnimationFrame(next)) : done(frames / seconds));
  next();
})"""
WEIGH = (
    """() => performance.getEntries().reduce((sum, each) => sum + (each.transferSize ?? 0), 0)"""
)


def register(folder, workers):
    session = json.loads(ask(folder, "register", workers))

    def milliseconds(path):
        began = perf_counter()
        assert fetch(server.port, session, path)[0] == 200
        return (perf_counter() - began) * 1000

    with Server(folder) as server:
        return {path: round(median(milliseconds(path) for _ in range(9))) for path in PAGES}


def in_a_browser(folder, seconds=10):
    names = [os.environ.get("SAFEWORKING_CHROMIUM", ""), "chromium-headless-shell", "chromium"]
    if not (chromium := next(filter(None, map(shutil.which, names)), None)):
        return "Chromium was not found"
    place = json.loads(ask(folder, "trainees", 3))[2]
    with Server(folder) as server, sync_playwright() as playwright:
        browser, url = (
            playwright.chromium.launch(executable_path=chromium),
            f"http://127.0.0.1:{server.port}",
        )

        def first_visit(path):
            context = browser.new_context(viewport={"width": 1366, "height": 768})
            context.add_cookies([{"name": "safeworking", "value": place["session"], "url": url}])
            page = context.new_page()
            page.on("websocket", lambda socket: socket.on("framereceived", heard.append))
            page.goto(url + path, wait_until="networkidle")
            return page, round(page.evaluate(WEIGH) / 1000)

        heard = []
        _, home = first_visit("/")
        page, cab = first_visit(f"/runs/{place['run']}/")
        page.get_by_role("button", name="Start").click()
        page.wait_for_timeout(1000)
        heard.clear()
        return {
            "cab_frames_per_second": round(page.evaluate(COUNT_FRAMES, seconds)),
            "cab_bytes_per_second": round(sum(map(len, heard)) / seconds),
            "first_page_kb": {"home": home, "cab": cab},
        }
