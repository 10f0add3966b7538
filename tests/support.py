"""Shared ways to set a scene."""

from dataclasses import replace

from curriculum.loader import built_in
from curriculum.schema.lesson import Mistake
from simulator.engine.commands import (
    Dictate,
    Drive,
    Endorse,
    GoTo,
    Handle,
    Say,
    Underline,
    Whistle,
    Write,
)
from simulator.engine.events import Said
from simulator.engine.simulation import StandIn
from simulator.engine.units import METRE, SECOND
from simulator.engine.yard.footwork import is_walking
from simulator.live.live_run import LiveRun
from simulator.marking.attempt import Attempt
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.terms import terms_of
from simulator.records import journal
from simulator.records.editions import as_text
from simulator.records.models import Mode

CURRICULUM = built_in()
PLACES = Gazetteer(CURRICULUM.railways.values())
FIRST = CURRICULUM.lessons["quorn-to-summit"]
SOUND = b"\x1a\x45\xdf\xa3" + bytes(range(256)) * 4


def lesson_with(base=FIRST, **choices):
    """The lesson with some of its variables fixed."""
    return base.model_copy(update={"vary": base.vary | {k: (v,) for k, v in choices.items()}})


def set_scene(stand_in=None, **choices):
    """Train 1551, Loco W933 and four cars, about to be given Train Order 7."""
    fixed = {
        "train": "1551",
        "unit": "W933",
        "cars": 4,
        "order": 7,
        "limit": "SUMMIT Main Line",
        "signal": "early",
        "speed": 10,
        "tsr": {"from": "237.15", "to": "237.2"},
        "clock": "10:25",
    }
    return Scene(lesson_with(**fixed | choices), stand_in=stand_in)


class Scene:
    """An attempt in which a test holds the person's seat, and can hand it to the model answer."""

    def __init__(self, lesson, seed=0, stand_in=None):
        habits = stand_in and StandIn(Mistake(name="test", habits=stand_in, rule="hrsa/5/3"))
        self.attempt = Attempt(lesson, CURRICULUM.lines[lesson.line], seed, habits)
        self.railway = self.attempt.railway
        self.train = self.railway.trains.get(self.railway.person.name)

    @property
    def found(self):
        return [(finding.rule, finding.severity.value) for finding in self.attempt.findings]

    @property
    def last_heard(self):
        return self.railway.radio.last.text

    def wait(self, seconds):
        self.attempt.advance(seconds * SECOND)

    def until(self, condition, *, as_model=False):
        while not condition():
            assert self.attempt.result is None, self.attempt.findings
            if as_model and (command := self.attempt.simulation.shadow.act()):
                self.attempt.command(command)
            self.attempt.advance()

    def model_until(self, condition):
        self.until(condition, as_model=True)

    def finish_as_model(self):
        self.model_until(lambda: self.attempt.result)
        return self.attempt.result

    def model_until_short_of(self, kind, metres):
        def is_near():
            ahead = self.railway.lineside.ahead(self.train.front, self.train.facing, metres * METRE)
            return any(feature.kind == kind for feature in ahead)

        self.model_until(is_near)

    def say(self, text):
        """Say it, and give the reply if there is one."""
        radio = self.railway.radio
        self.attempt.command(Say(text=text))
        self.until(lambda: not radio.on_air)
        mine = radio.last
        self.wait(5)
        self.until(lambda: not radio.on_air or self.attempt.result)
        return None if radio.last is mine else self.last_heard

    def hear_the_order(self):
        self.model_until(lambda: self.railway.being_issued())
        self.until(lambda: self.railway.radio.last.dictation)
        return self.railway.being_issued().form

    def write(self, form):
        self.attempt.command(Write.of(form, sheet=self.railway.pads[self.railway.person][-1].sheet))

    def endorse(self, sheet, word):
        self.attempt.command(Endorse(sheet=sheet, word=word))

    def drive(self, **levers):
        self.attempt.command(Drive(**levers))

    def whistle(self, code):
        for blast in code.split():
            self.attempt.command(Whistle(long=blast == "long"))

    def run_at(self, miles_per_hour):
        self.train.speed, self.train.holding = round(miles_per_hour * 447.04), True


_PLAYED = {}


def sit(worker, mode=Mode.ASSESS, lesson=FIRST, seed=1, until=None):
    """A run played through the journal, by the commands that the coach advises."""
    run = journal.begin_run(worker, lesson, mode, seed)
    # Many tests want the same whole run, and it always comes out the same.
    day = (worker.name, mode, as_text(lesson), seed, until)
    page = _PLAYED.get(day) or _played(run, until or (lambda live: False))
    if until in (None, _has_an_order):
        _PLAYED[day] = page
    for row in (*page.ending.findings, *page.ending.read_backs) if page.ending else ():
        row.run_id = run.pk
    journal.commit([replace(page, run=run.pk)])
    run.refresh_from_db()
    return run


def _played(run, until):
    live = LiveRun(run, [])
    live.paused = False
    while not live.attempt.result and not until(live):
        if command := live.attempt.simulation.shadow.act():
            live.command(f"c{live.attempt.tick}", command)
        live.frame()
    return live.turn_page()


def _has_an_order(live):
    return live.attempt.railway.in_effect() and live.attempt.end()


def give_up(worker, mode=Mode.ASSESS):
    """A run that is ended as soon as its order is in effect."""
    return sit(worker, mode, until=_has_an_order)


def at_the_desk(*trains, line="prr", **scenario):
    """A desk with these trains, no plan and no end in sight."""
    never = {"do": "hand-over", "rule": "hrsa/4/5", "text": "Hand over."}
    template = {"seat": "controller", "task": "", "clock": "10:00", "minutes_allowed": 200}
    template |= {"trains": list(trains), "objectives": [never]} | scenario
    return Desk(FIRST.model_copy(update={"line": line, "vary": {}, "template": template}))


def train_at(at, facing="down", number="1551", unit="W933", **rest):
    return {"number": number, "unit": unit, "cars": 3, "at": at, "facing": facing} | rest


class Desk(Scene):
    """The test is the Train Controller. The simulated one looks after the radio in between."""

    def dictate(self, text, train="1551", number=None, **spaces):
        railway = self.railway
        at = railway.graph.last_report(train).at
        heading = {"unit": railway.trains[train].unit.id, "at": getattr(at, "place", str(at))}
        number = number or str(len(railway.book) + 1)
        self.attempt.command(Dictate(number=number, train=train, text=text, **heading | spaces))
        self.hear_them_out()

    def hear_them_out(self):
        radio = self.railway.radio
        self.until(lambda: not radio.on_air and radio.last.seat != self.railway.person)

    def underline_it_all(self):
        for word in range(len(terms_of(self.railway.being_issued().form.wording, PLACES))):
            self.attempt.command(Underline(word=word))

    def confirm(self, also=""):
        self.underline_it_all()
        order = self.railway.being_issued()
        self.say(f"{order.holder}, Train Control. Correct at {self.railway.clock}. {also} over")

    def issue(self, *args, **kwargs):
        self.dictate(*args, **kwargs)
        self.confirm()

    def run_until(self, condition):
        """Answer the radio and keep the graph, but never hand over."""
        while not condition():
            assert self.attempt.result is None, self.attempt.findings
            command = self.attempt.simulation.shadow.act()
            if command and command.do != "hand-over":
                self.attempt.command(command)
            self.attempt.advance(2)

    def run_until_fulfilled(self):
        self.run_until(lambda: not self.railway.in_effect())

    def where(self, number="1551"):
        train, layout = self.railway.trains[number], self.railway.layout
        yard = layout.yard_holding(train.span)
        return (
            f"{yard.name} {train.road_at(yard.name)}" if yard else str(layout.post_at(train.front))
        )

    def said_by(self, number):
        events = (each for each in self.attempt.events if isinstance(each, Said))
        return [each.message.plain for each in events if each.seat.name == number]


def rake(track, at, *vehicles, **rest):
    return {"vehicles": vehicles, "track": track, "at": at} | rest


def in_the_yard(*rakes, seat="shunter", yard="quorn-depot", seed=0, **job):
    """Train 1551, Loco W933, with a job that is never done."""
    place = {"quorn-depot": "QUORN", "woolshed-flat": "WOOLSHED FLAT"}[yard]
    rakes = rakes or (rake("Road 1", -90, "ENGINE", "Van 305"), rake("Road 1", 20, "Car 5"))
    never = "change-method" if seat == "shunter" else "regain-contact"
    everything = [name for each in rakes for name in each["vehicles"]]
    template = {
        "seat": f"shunter {place}" if seat == "shunter" else "driver 1551",
        "task": "",
        "clock": "10:00",
        "minutes_allowed": 60,
        "trains": [train_at(f"{place} Main Line")],
        "yard": {"yard": yard, "work": "We will couple up", "rakes": rakes, "consist": everything}
        | job,
        "objectives": [{"do": never, "rule": "hrsa/20/3", "text": "Never."}],
    }
    return YardScene(FIRST.model_copy(update={"vary": {}, "template": template}), seed)


class YardScene(Scene):
    @property
    def yard(self):
        return self.railway.yard

    def agree(self):
        self.say(
            f"Driver of Train 1551, {self.yard.shunter}. We will couple up by radio. Acknowledge by whistle. Compass directions. Distances in metres, over"
        )
        return self

    def do(self, spot, task, thing=None):
        self.attempt.command(GoTo(spot=spot))
        self.until(lambda: not is_walking(self.yard))
        self.attempt.command(Handle(thing=thing or spot, task=task))

    def move(self, way, metres):
        """Call it all the way, with every update in time."""
        start = self.yard.engine.low
        self.attempt.command(Say(text=f"Driver 1551 {way} {metres} metres"))
        self.until(lambda: self.yard.train.speed)
        while self.yard.train.speed and not self.attempt.result:
            if (left := metres - abs(self.yard.engine.low - start) // METRE) > 3:
                self.attempt.command(Say(text=f"Driver 1551 {left} metres"))
            self.wait(2)
