"""What Train Control is told at the end, and whether it is true (HRSA 20/9.1, 20/10, 12/8.2)."""

import re

from simulator.engine.events import Event, Said, Started
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.engine.yard.tasks import Task
from simulator.marking.findings import Severity
from simulator.marking.monitors.yard.base import YardMonitor
from simulator.marking.monitors.yard.stock import is_secured
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL

# Each of these begins a fresh list of vehicles.
_LIST = re.compile(
    r"(?=\b(?:train is|consist|picked up|attached|(?:left|detached|dropped) (?:car|van|wagon|\d)))"
)
_LEFT = re.compile(r"\b(?:left|detached|dropped|stabled)\b")


def is_made_up(yard: Yard) -> bool:
    """In order, piped, off its handbrakes, and standing where it should be."""
    train, job = yard.consist, yard.job
    return (
        train.names == job.consist
        and not train.speed
        and all(each.has_air and not each.handbrake for each in train.vehicles)
        and (not job.ends_on or train.is_on(job.ends_on))
    )


def is_left(yard: Yard) -> bool:
    for placing in yard.job.leave:
        cut, inside = (
            yard.cut_of(yard.vehicles[placing.vehicle]),
            yard.tracks.fitting(placing.beyond),
        )
        is_piped = any(len(set(hose) & set(cut.names)) == 1 for hose in yard.hoses)
        if cut is yard.consist or is_piped or cut.speed or not is_secured(cut):
            return False
        if not cut.is_on(placing.track) or (
            inside and not yard.tracks.inside(inside).holds(cut.span)
        ):
            return False
    return True


class FinishingMonitor(YardMonitor):
    def start(self) -> None:
        self.reported: set[str] = set()
        self._told: set[Act] = set()

    def notice(self, event: Event) -> None:
        if isinstance(event, Started) or (
            isinstance(event, y.Handled) and event.task is Task.THROW
        ):
            self.reported.clear()
            self._told.clear()
        elif isinstance(event, Said) and (event.seat, event.to) == (self.seat, CONTROL):
            self._reports(event.message)

    def _reports(self, message: Message) -> None:
        yard = self.yard
        main = {each.name for each in yard.tracks.points if each.is_on_the_main}
        for act, wrong, state in [
            (Act.RESTORED, main & yard.reversed, "restored"),
            (Act.LOCKED, main & yard.unlocked, "locked"),
        ]:
            if message.does(act) and wrong:
                text = f"You reported the points {state}, but the {min(wrong)} were not."
                self.find("hrsa/20/10", Severity.CRITICAL, text)
            elif message.does(act):
                self._told.add(act)
        if self._told == {Act.RESTORED, Act.LOCKED}:
            self.reported.add("report-points")
        is_done = is_made_up(yard) and is_left(yard)
        if message.does(Act.SHUNTED) and not is_done:
            text = "You reported that shunting was complete while there was more to do."
            self.find("hrsa/20/9.1", Severity.CRITICAL, text)
        elif message.does(Act.SHUNTED):
            self.reported.add("report-finished")
        if yard.consist.names == yard.job.consist:
            self._check_consist(message)

    def _check_consist(self, message: Message) -> None:
        """Either the whole train as it now is, or all that has been left and picked up."""
        yard = self.yard
        now = set(yard.consist.names) - {yard.engine.name}
        was = set(yard.began_as) - {yard.engine.name}
        numbers = {name.split()[-1]: name for name in yard.vehicles if name != yard.engine.name}
        said: dict[bool, set[str]] = {True: set(), False: set()}  # by whether it is on the train
        for words in _LIST.split(message.plain):
            is_aboard = not _LEFT.search(words)
            said[is_aboard] |= {numbers[word] for word in words.split() if word in numbers}
        if wrong := (said[True] - now) | (said[False] & now):
            text = f"What you told Train Control about {min(wrong)} was not so."
            self.find("hrsa/12/8.2", Severity.MAJOR, text)
        elif (said[True] == now and (now or message.mentions("light"))) or (
            said[True] >= now - was and said[False] >= was - now
        ):
            self.reported.add("report-consist")
