"""Each step of letting a train into a TWA (HRSA 17/7.4.2), and of letting it go (17/7.4.3)."""

from dataclasses import dataclass, field

from simulator.engine.events import Event, Said
from simulator.engine.site import events as s
from simulator.engine.site.kit import Kit, Order
from simulator.engine.train import Train
from simulator.engine.units import SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.site.base import SPOKEN_POST, SiteMonitor
from simulator.phrases.calls import Message
from simulator.phrases.parties import Role
from simulator.phrases.worksite import Says, says

RULE = "hrsa/17/7.4.2"
# Our assumption: how long the driver may be kept waiting once the rear has cleared.
TO_RELEASE = 180 * SECOND


@dataclass
class Passage:
    speed: int | None = None
    told_of: list[int] = field(default_factory=list)
    admitted_at: int | None = None
    is_cautioned: bool = False
    is_judged: bool = False
    cleared_at: int | None = None
    is_released: bool = False
    is_recorded: bool = False


class CheckMonitor(SiteMonitor):
    """Whether the track has been checked, and found clear, since the gang was last on it."""

    def start(self) -> None:
        self.is_checked = not self.site.gang.on_track
        self.was_too_soon = False

    def notice(self, event: Event) -> None:
        if isinstance(event, s.TrackChecked):
            self.is_checked, self.was_too_soon = event.was_clear, not event.was_clear
        elif isinstance(event, s.Ordered) and event.order is Order.IN:
            self.is_checked = self.was_too_soon = False


class AdmissionMonitor(CheckMonitor):
    judges_outcomes = True

    def start(self) -> None:
        super().start()
        self.passages = {number: Passage() for number in self.railway.trains}
        for number in self.site.inside:
            self.passages[number] = Passage(admitted_at=0, is_judged=True)

    def notice(self, event: Event) -> None:
        super().notice(event)
        site = self.site
        match event:
            case _ if site.method != "TWA":
                pass
            case Said(seat=self.seat, to=to, message=message) if to and to.role is Role.DRIVER:
                self._hear(self.railway.trains[to.name], message)
            case s.SignSet(kind=Kit.STOP, is_up=False) if not self.is_checked and not site.inside:
                if self._is_awaited(event.at):
                    text = "(c) You removed the STOP sign before you had seen the track clear."
                    self.find(RULE, Severity.MAJOR, text)
            case s.EnteredLimits(train=train):
                self._judge(self.railway.trains[train])
            case s.ClearedLimits(train=train):
                self.passages[train].cleared_at = event.tick
            case s.Recorded(train=train) if train in site.passed:
                self.passages[train].is_recorded = True
            case s.Recorded(train=train):
                text = f"You recorded the passage of “{train}”, which had not passed."
                self.find("hrsa/17/7.7", Severity.MINOR, text)

    def look(self) -> None:
        now = self.railway.tick
        for number, passage in self.passages.items():
            if passage.cleared_at == now - TO_RELEASE and not passage.is_released:
                text = f"You left Train {number} crawling, not knowing that it was clear."
                self.find("hrsa/17/7.4.3", Severity.MAJOR, text)

    def _is_awaited(self, at: int) -> bool:
        trains = (e for e in self.railway.trains.values() if e.number not in self.site.passed)
        return any(self.site.out_from(at, each.facing) > 0 for each in trains)

    def _stops(self, train: Train, *, further: bool) -> list[int]:
        signs = (each.at for each in self.site.up(Kit.STOP) if train.distance_to(each.at) > 0)
        return [at for at in signs if (self.site.out_from(at, train.facing) < 0) is further]

    def _hear(self, train: Train, message: Message) -> None:
        passage, told = self.passages[train.number], says(message)
        is_ready = self.is_checked and not self._stops(train, further=False)
        is_alone = passage.admitted_at is None and not is_ready and Says.COME_ON not in told
        if speeds := self.speeds_in(message):
            passage.speed = min(speeds)
            if passage.is_judged and passage.cleared_at is None:
                self._check_speed(passage.speed)
            if is_alone:
                text = "(d) You gave the speed before the track was ready for the train."
                self.find(RULE, Severity.MINOR, text)
        further = self._stops(train, further=True)
        if Says.STOP_SIGN in told:
            named = [
                at for at in further for e in self.places_in(message) if abs(at - e) <= SPOKEN_POST
            ]
            passage.told_of += named
            if named and is_alone:
                text = (
                    "(e) You spoke of the further STOP sign while the first still held the train."
                )
                self.find(RULE, Severity.MINOR, text)
        passage.is_cautioned |= Says.CAUTION in told
        if Says.COME_ON in told and passage.admitted_at is None:
            passage.admitted_at = self.railway.tick
            self._admits(train)
        if Says.RESUME in told and passage.admitted_at is not None:
            passage.is_released = True
            if passage.cleared_at is None:
                text = f"You told Train {train.number} that it was clear before its rear was."
                self.find("hrsa/17/7.4.3", Severity.CRITICAL, text)

    def _admits(self, train: Train) -> None:
        gang, steps = self.site.gang, []
        if gang.on_track:
            steps.append("(a) A worker was still on the track when you let the train in.")
        if gang.has_left_a_tool:
            steps.append("(b) A jack was still on the rail when you let the train in.")
        elif self.was_too_soon:
            steps.append("(b) You checked the track before it was clear, and not again.")
        elif not self.is_checked:
            steps.append("(b) You let the train in without checking the track.")
        if self._stops(train, further=False):
            steps.append("(c) You told the driver to proceed with the STOP sign still in place.")
        if steps:
            steps.append("(f) You gave the word to proceed before everything else was done.")
        for text in steps:
            self.find(RULE, Severity.CRITICAL, text)

    def _check_speed(self, speed: int) -> None:
        if speed > (most := self.layout.speed(self.site.plan.speed)):
            given, fit_for = map(self.layout.speed_text, (speed, most))
            self.find(
                RULE, Severity.CRITICAL, f"(d) You gave {given} over track fit for {fit_for}."
            )

    def _judge(self, train: Train) -> None:
        """What the driver must be told is judged as the train comes in."""
        passage = self.passages[train.number]
        if passage.is_judged:
            return
        passage.is_judged = True
        if passage.speed is None:
            self.find(
                RULE, Severity.CRITICAL, "(d) You did not tell the driver what speed to keep to."
            )
        else:
            self._check_speed(passage.speed)
        for at in set(self._stops(train, further=True)) - set(passage.told_of):
            text = f"(e) You did not tell the driver of the STOP sign at {self.layout.post_at(at)}."
            self.find(RULE, Severity.CRITICAL, text)
        if not passage.is_cautioned:
            self.find(RULE, Severity.CRITICAL, "(f) You did not give PROCEED WITH CAUTION.")
