"""The railway's time passes while a test waits, so no test is a race against a busy machine."""

from contextlib import suppress
from time import monotonic
from urllib.parse import urlsplit

from playwright import sync_api

SERVERS = {}  # by port
PATIENCE = 60_000
# A test that takes no turn for this many seconds is waiting on something else, and time runs on.
HELD = 4
CAUGHT_UP = """(frame) => new Promise((done) => {
  const since = Date.now();
  const look = () => {
    const shown = document.querySelector("#frame")?.dataset.frame;
    if (!(Number(shown) < frame) || Date.now() - since > 3000) done(Boolean(shown));
    else setTimeout(look, 3);
  };
  look();
})"""


def hold(page, seconds=HELD):
    _ask(page, 0, seconds)


def let_pass(page, frames):
    """Four frames are a second. False if no run is going on this page."""
    if reached := _ask(page, frames, HELD):
        with suppress(sync_api.Error):  # the page is on its way to the debrief
            return page.evaluate(CAUGHT_UP, reached)
    return False


def press_and_wait(page, key):
    """Until the server has answered, so that the command cannot land in a later moment."""
    page.evaluate("delete document.querySelector('#answer').dataset.answers")
    page.keyboard.press(key)
    page.locator("#answer[data-answers], body:not(.live)").wait_for(state="attached")


def glances(page, script, frames=3):
    """What the script sees, again and again, until the run has ended."""
    while "/debrief/" not in page.url:
        try:
            seen = page.evaluate(f"document.body.matches('.live') && [({script})()]")
        except sync_api.Error:
            page.wait_for_url("**/debrief/")
            return
        if not seen:
            return
        yield seen[0]
        if not let_pass(page, frames):
            page.wait_for_timeout(50)


def wait_until(page, is_so, frames=4):
    deadline = monotonic() + PATIENCE / 1000
    while not is_so():
        assert monotonic() < deadline, "It never happened."
        if not let_pass(page, frames):
            page.wait_for_timeout(50)


class expect:  # noqa: N801 - it stands in for Playwright's function
    def __init__(self, locator):
        self._locator = locator

    def __getattr__(self, assertion):
        check, page = getattr(sync_api.expect(self._locator), assertion), self._locator.page

        def check_as_time_passes(*arguments, **options):
            deadline, timeout = monotonic() + PATIENCE / 1000, 150
            while monotonic() < deadline:
                with suppress(AssertionError):
                    return check(*arguments, **options, timeout=timeout)
                timeout = 1 if let_pass(page, 6) else 300
            return check(*arguments, **options, timeout=1000)

        return check_as_time_passes


def _ask(page, frames, seconds):
    server = SERVERS[urlsplit(page.url).port]
    if server.poll() is not None:
        return 0
    print(frames, seconds, file=server.stdin, flush=True)
    return int(server.stdout.readline())
