"""People at the screen. They go only by what it shows, and use only clicks and keys."""

import re

from tests.journeys.clock import expect, glances, hold, let_pass, wait_until
from tests.journeys.site import look_at

DIGITS = ["zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine"]

GLANCE = """() => ({
  speed: Number(document.querySelector("#speed").textContent),
  ahead: [...document.querySelectorAll("[aria-label='In sight ahead'] li:not(.plate)")]
    .map((item) => [item.querySelector("img").alt, parseInt(item.textContent)]),
  beside: document.querySelector("[aria-label='Beside the train'] img")?.alt ?? "",
  heard: [...document.querySelectorAll("#transcript li:not(.mine)")].map((each) => each.innerText),
  behind: document.querySelector("#sight figure img")?.alt ?? "",
  pressed: [...document.querySelectorAll("[aria-pressed=true]")]
    .map((button) => `${button.parentElement.ariaLabel ?? ""} ${button.firstChild.textContent}`.trim()),
})"""

# A caption lasts only a turn or two, so each is noted as it appears.
LISTEN = """() => {
  window.captions = [];
  new MutationObserver(() => {
    const words = document.querySelector("#caption[data-dictating] [data-spoken]")?.textContent;
    if (words && words !== captions.at(-1)) captions.push(words);
  }).observe(document.querySelector(".radio"), { childList: true, subtree: true });
}"""


def written(spoken):
    """What a person writes down on hearing this."""
    text = re.sub(r", (?:[A-Z](?:-[A-Z])+ ?)+,?", " ", spoken)
    text = re.sub(rf"\b({'|'.join(DIGITS)})\b", lambda word: str(DIGITS.index(word[0])), text)
    text = re.sub(r"(?<=\d) point (?=\d)", ".", text)
    text = re.sub(r"(?:(?<=\d)|(?<=\b[A-Z])) (?=\d|[A-Z]\b)", "", text)
    for full, short in [
        ("Milepost", "MP"),
        ("miles per hour", "MPH"),
        ("Temporary Speed Restriction", "TSR"),
        ("Yard Limit Sign", "YLS"),
    ]:
        text = text.replace(full, short)
    return re.sub(r" +", " ", text).replace(" .", ".")


class AtTheRadio:
    def __init__(self, page):
        self.page = page
        self._read = 0

    def hear(self, pattern):
        """Wait for the next message from someone else that matches, and give it in written form."""
        lines = self.page.locator("#transcript li")
        while True:
            line = lines.nth(self._read)
            wait_until(self.page, line.count, frames=6)
            self._read += 1
            who, _, text = line.inner_text().partition("\n")
            if "You" not in who and (found := re.search(pattern, written(text))):
                return found

    def say(self, text):
        field = self.page.get_by_label("Your radio message")
        hold(self.page)
        field.fill(text)
        field.press("Enter")
        while not self._has_gone(field):
            let_pass(self.page, 4)
            field.press("Enter")

    def _has_gone(self, field):
        """False if the last message is still going out."""
        refusal = self.page.locator("#answer[data-refusal*='has not gone out']")
        wait_until(self.page, lambda: refusal.count() or not field.input_value(), frames=0)
        refusal.evaluate_all("(found) => found.forEach((each) => delete each.dataset.refusal)")
        return not field.input_value()


class Driver(AtTheRadio):
    def __init__(self, page):
        super().__init__(page)
        self.listen()

    def listen(self):
        self.page.evaluate(LISTEN)

    def answer_the_call(self):
        self.train = self.hear(r"Driver of Train (\d+), Train Control calls")[1]
        self.me = f"Train Control, Driver of Train {self.train}"
        self.say(f"{self.me} receives you, over")

    def copy_the_order(self, meanwhile=lambda: None):
        self.hear("ready to copy")
        self.page.evaluate("captions.length = 0")
        self.say("Ready to copy, over")
        meanwhile()
        self.hear("Dictated an order|Read back when ready")
        self.spoken = " ".join(self.page.evaluate("captions")[:-1])
        heading = r"Train Order Number (\d+)\. Train Number (\d+), (?:Loco )?(.+?), at (.+?)\. (.*)"
        self.order, train, unit, at, self.text = re.match(heading, written(self.spoken)).groups()
        for label, value in [
            ("Train Order No", self.order),
            ("Train No", train),
            ("Loco or RC", unit),
            ("At", at),
        ]:
            self.page.get_by_role("textbox", name=label, exact=True).fill(value)
        self.page.get_by_role("textbox", name="Text of the order").fill(
            self.text.replace(". ", "\n")
        )

    def speak_the_read_back(self):
        self.page.keyboard.press("Escape")
        expect(self.page.get_by_role("button", name="Hold to read back aloud")).to_be_visible()
        self.page.keyboard.down("v")
        expect(self.page.get_by_role("button", name="Recording")).to_be_visible()
        look_at(self.page, "cab-recording")
        self.page.wait_for_timeout(1_500)
        self.page.keyboard.up("v")

    def read_back(self, *, aloud=False, meanwhile=lambda: None):
        if aloud:
            self.speak_the_read_back()
        else:
            self.say(f"I read back. {self.spoken} Over.")
        meanwhile()
        time = self.hear(r"[Cc]orrect at (\d{4})")[1]
        self.page.get_by_role("textbox", name="Read back correct at").fill(time)
        self.say(f"Received, correct at {time}, out")

    def take_the_order(self):
        self.answer_the_call()
        self.copy_the_order()
        self.read_back()

    def depart(self):
        press = self.page.keyboard.press
        press("h")
        expect(self.page.get_by_alt_text("green flag steady above the shoulder")).to_be_visible()
        press("s")
        press("r")
        self._lever("Brake", "Off")
        self._lever("Power", "2")
        expect(self.page.get_by_alt_text("green flag straight out")).to_be_visible()
        press("s")
        press("h")

    def drive(self, *, stop=True, pass_by=lambda looks: None):
        """To the limit of the order, or with `stop=False` heedlessly through it."""
        at_the_sign = "YLS" in self.text
        restricted, whistled, in_yard, passing = None, False, False, ""
        for seen in glances(self.page, GLANCE):
            wanted, is_last_stop = 17, False
            cleared, passing = (passing if passing != seen["beside"] else ""), seen["beside"]
            if "point up" in cleared:
                restricted = None
            for looks, metres in seen["ahead"]:
                pass_by(looks)
                if "yellow square" in looks:
                    restricted = int(looks.split()[-1]) - 2
                elif "black W" in looks and metres < 120 and not whistled:
                    whistled = True
                    for key in "lsl":
                        self.page.keyboard.press(key)
                elif "red semaphore" in looks and "level" in looks:
                    wanted = min(wanted, 0 if metres < 60 else 6)
                elif "YARD LIMIT" in looks and stop and not in_yard:
                    is_last_stop, in_yard = at_the_sign, not at_the_sign
                    wanted = 0 if is_last_stop and metres < 105 else 11
            if (in_yard and "disc" in cleared) or (is_last_stop and not wanted):
                self.stop()
                return
            self.make_speed(seen, min(wanted, restricted or 17, 13 if in_yard else 17))

    def report_and_fulfil(self):
        self.hear("train is complete")
        self.say(f"{self.me} calls, over")
        self.hear("receives you")
        where = (
            "is stopped at SUMMIT Up End YLS"
            if "YLS" in self.text
            else "has arrived complete at SUMMIT"
        )
        self.say(f"Train {self.train} {where}, over")
        self.hear("Received at")
        self.endorse("FULFILLED")
        self.say(f"Train Order {self.order} is fulfilled, over")

    def endorse(self, word):
        if not self.page.locator("#pad").is_visible():
            self.page.keyboard.press("o")
        self.page.get_by_text("Write across it").filter(visible=True).click()
        self.page.get_by_role("button", name=word, exact=True).click()

    def stop(self):
        self._lever("Power", "Off")
        self._lever("Brake", "4")

    def make_speed(self, seen, wanted):
        speed, pressed = seen["speed"], seen["pressed"]
        if speed > wanted + 1 or not wanted:
            levers = {"Power": "Off", "Brake": "2" if wanted else "4"}
        elif speed < wanted - 2:
            levers = {"Brake": "Off", "Power": "3" if wanted > 6 else "2"}
        else:
            if "Hold" not in pressed:
                self.page.keyboard.press("k")
            elif not seen["ahead"] and not seen["beside"] and "Skip" not in pressed:
                self.page.keyboard.press("g")
            return
        if not speed and wanted and "Brake Off" not in pressed:
            self.page.keyboard.press("s")
        for lever, notch in levers.items():
            if f"{lever} {notch}" not in pressed:
                self._lever(lever, notch)

    def _lever(self, lever, notch):
        group = self.page.get_by_role("group", name=lever, exact=True)
        group.get_by_role("button", name=notch, exact=True).click(force=True)


class Controller(AtTheRadio):
    def turn_to(self, tab):
        self.page.get_by_role("navigation", name="Desk").get_by_role("button", name=tab).click()

    def answer(self, who=r"Driver of Train \d+"):
        """Take the next call, and give the caller and what they want."""
        caller = self.hear(rf"Train Control, ({who}) calls")[1]
        self.say(f"{caller}, Train Control receives you, over")
        return caller, self.hear(r"(?:requests?|arrived|fulfilled|through|stopped).*").string

    def skip_to_a_call(self):
        skip = self.page.get_by_role("button", name="Skip")
        calls = self.page.locator("#transcript li").filter(
            has_text=re.compile("Train Control, .* calls")
        )
        if calls.count() == self.page.locator("#transcript .mine", has_text="receives you").count():
            skip.click()

    def offer(self):
        self.say("I have an authority for you. Say when ready to copy, over")
        self.hear("Ready to copy")

    def head_the_order(self, train, unit, at):
        self.turn_to("Order")
        for label, value in [("Train No", train), ("Loco or RC", unit), ("At", at)]:
            self.page.get_by_role("textbox", name=label, exact=True).fill(value)

    def dictate_and_confirm(self, while_checking=lambda: None):
        self.dictate()
        self.confirm(while_checking)
        self.hear("Received.*out")

    def dictate(self):
        self.page.get_by_role("button", name="Dictate", exact=True).click()

    def confirm(self, while_checking=lambda: None):
        self.hear("I read back")
        words = self.page.get_by_role("group", name="word by word").get_by_role("button")
        for _ in range(words.count()):
            self.page.keyboard.press("u")
        expect(words.last).to_have_attribute("aria-pressed", "true")
        while_checking()
        self.page.get_by_role("button", name="Say correct").click()
        self.page.keyboard.type("over")
        self.page.keyboard.press("Enter")

    def plot(self, whose, line, *places):
        self.turn_to("Plot")
        self.page.get_by_label("Whose").select_option(label=whose)
        self.page.get_by_role("combobox", name="Line").select_option(label=line)
        for place in places:
            self.page.locator("#graph").get_by_role("button", name=place).click()
        self.page.get_by_role("button", name="Plot it").click()
        expect(self.page.locator("#plot [name=start]:not(:placeholder-shown)")).to_have_count(0)

    @property
    def trains(self):
        """From the Today panel: each train's unit and where it is."""
        expect(self.page.locator("#trains li").first).to_be_visible()
        rows = (
            re.match(r"(\d+) (.+), at ([A-Z ]+) [A-Z][a-z]", row)
            for row in self.page.locator("#trains li").all_inner_texts()
        )
        return {row[1]: (row[2], row[3]) for row in rows}
