from collections.abc import Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.scenario import TrainSetting
from simulator.engine import events as e
from simulator.engine.commands import Command, HandSignal, SetPoints, ShowHandSignal, Tell
from simulator.engine.layout import MAIN_LINE
from simulator.engine.lineside import Thing
from simulator.engine.outlook import Outlook
from simulator.engine.units import SECOND, Heading
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.crew.journey import LEAVING, Journey
from simulator.engine.workers.handset import Handset
from simulator.phrases.acts import Act
from simulator.phrases.clauses import ReportThrough

_SEEING_PASSENGERS_ABOARD = 18 * SECOND
_JOINING_THE_TRAIN = 5 * SECOND
_SHOWS_JOINING_FOR = 25 * SECOND
_LOOKING_ALONG_THE_TRAIN = 3 * SECOND


class Guard(Worker):
    """Holds the carbon copy of the driver's order, and so knows what the driver wrote."""

    def __init__(self, outlook: Outlook, handset: Handset, setting: TrainSetting) -> None:
        super().__init__(handset.seat, setting.habits)
        self._outlook, self._handset, self._setting = outlook, handset, setting
        is_eager = Habit.EAGER_GUARD in self.habits
        self._journey = Journey(
            outlook, [Habit.IGNORES_CONDITIONS, Habit.LEAVES_UNREPORTED] * is_eager
        )
        self._next = None if setting.speed else HandSignal.STARTING
        self._since = 0
        self._free_since: int | None = None
        self._acknowledged = self._owes_a_word = False
        self._points_behind: Heading | None = None

    def notice(self, event: e.Event) -> None:
        self._handset.notice(event)
        self._journey.notice(event)
        is_held = self._journey.hold is not None
        self._free_since = None if is_held else self._free_since or event.tick
        match event:
            case e.HandSignalled(seat=self.seat, signal=signal) if signal:
                self._next = HandSignal.JOINING if signal is HandSignal.STARTING else None
                self._since, self._acknowledged = event.tick, False
            case e.Whistled(train=self.seat.name, long=False):
                self._acknowledged = True
            case e.Started(train=self.seat.name):
                self._since, self._owes_a_word = event.tick, False
            case e.Stopped(train=self.seat.name) if is_held:
                self._since, self._owes_a_word = event.tick, True
                self._next = HandSignal.STARTING
            case e.Cleared(train=self.seat.name):
                self._cleared(event)
            case e.PointsSet(seat=self.seat):
                self._points_behind = None
            case e.Told(seat=self.seat, message=message) if message.does(
                Act.COMPLETE, Act.INCOMPLETE
            ):
                self._owes_a_word = False

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        outlook, end, place = self._outlook, self._points_behind, self._outlook.points_within_reach
        if end and place and outlook.road(place.name, end) != MAIN_LINE:
            why = "Put the points back behind the train."
            yield Intent(why, "hrsa/3/7.2", SetPoints(end=end.word, track=MAIN_LINE))
        if self._owes_a_word and outlook.tick - self._since >= _LOOKING_ALONG_THE_TRAIN:
            yield Intent(
                "Tell the driver whether the train is complete.", "hrsa/12/9", self._word()
            )
        if scene := self._handset.lines:
            yield Intent("Tell the driver.", "hrsa/5/3", Tell(text=scene.step.say))
        if (wanted := self._signal()) is not outlook.guard_shows:
            yield Intent("Signal to the driver.", "hrsa/8/2.3.1", ShowHandSignal(signal=wanted))
        if owed := self._handset.owed:
            yield self._handset.sign_off(owed)

    def _cleared(self, event: e.Cleared) -> None:
        feature, outlook = event.feature, self._outlook
        place = outlook.layout.places.get(feature.place)
        if feature.kind in LEAVING:
            asked = feature.place in self._journey.places_for(ReportThrough)
            self._owes_a_word = asked or Habit.REPORTS_DEPARTURES in self.habits
            self._since = event.tick if self._owes_a_word else self._since
        elif place and not outlook.is_attended(place.name):
            inside = feature.kind is Thing.CLEARANCE_POINT and feature.at == place.clear.edge(
                feature.faces.opposite
            )
            if inside or feature.kind is Thing.TRAILING_POINTS:
                end = feature.faces.opposite if inside else feature.faces
                self._points_behind = end if outlook.road(place.name, end) != MAIN_LINE else None

    def _word(self) -> Tell:
        if self._outlook.train.is_complete:
            return Tell(text="The train is complete.")
        return Tell(text="Our tail marker is missing, so the train is not complete.")

    def _signal(self) -> HandSignal | None:
        outlook, moving = self._outlook, self._outlook.train.speed != 0
        waited = outlook.tick - self._since
        if outlook.guard_shows is HandSignal.STARTING:
            return None if moving else HandSignal.STARTING
        if outlook.guard_shows is HandSignal.JOINING:
            done = self._acknowledged or waited > _SHOWS_JOINING_FOR
            return None if done else HandSignal.JOINING
        if self._next is HandSignal.JOINING:
            return self._next if moving and waited >= _JOINING_THE_TRAIN else None
        if self._next is None or self._free_since is None or moving or not outlook.yard:
            return None
        is_ready = outlook.tick - self._free_since >= _SEEING_PASSENGERS_ABOARD
        return self._next if is_ready and outlook.is_due(self._setting.starts) else None
