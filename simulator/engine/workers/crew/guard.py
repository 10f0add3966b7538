from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.scenario import TrainSetting
from simulator.engine import events as e
from simulator.engine.commands import Command, SetDerail, SetPoints, Tell
from simulator.engine.layout import MAIN_LINE
from simulator.engine.lineside import Thing
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.crew.brake_test import BrakeTest
from simulator.engine.workers.crew.journey import LEAVING, Journey
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.signalling import signalling
from simulator.phrases.acts import Act
from simulator.phrases.clauses import ReportThrough
from simulator.phrases.gestures import HandSignal

_SEEING_PASSENGERS_ABOARD = 18 * SECOND
_JOINING_THE_TRAIN = 5 * SECOND
_SHOWS_JOINING_FOR = 25 * SECOND
_LOOKING_ALONG_THE_TRAIN = 3 * SECOND
_LOOKING_AT_THE_YARD = 12 * SECOND
_AT_THE_SIGNAL = 70 * METRE


class Guard(Worker):
    """Holds the carbon copy of the driver's order, and so knows what the driver wrote."""

    def __init__(
        self, outlook: Outlook, handset: Handset, setting: TrainSetting, habits: Collection[Habit]
    ) -> None:
        super().__init__(handset.seat, habits)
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
        self._derail_behind = False
        self._brake_test = BrakeTest(outlook, setting)

    def notice(self, event: e.Event) -> None:
        self._handset.notice(event)
        self._journey.notice(event)
        self._brake_test.notice(event)
        is_held = self._journey.hold is not None and Habit.LEAVES_WITHOUT_ORDER not in self.habits
        self._free_since = None if is_held else self._free_since or event.tick
        match event:
            case e.HandSignalled(
                seat=self.seat, signal=HandSignal.STARTING | HandSignal.JOINING as signal
            ):
                self._next = HandSignal.JOINING if signal is HandSignal.STARTING else None
                self._since, self._acknowledged = event.tick, False
            case e.Whistled(train=self.seat.name, long=False):
                self._acknowledged = True
            case e.Started(train=self.seat.name):
                self._since, self._owes_a_word = event.tick, False
            case e.Stopped(train=self.seat.name) if is_held:
                self._since, self._owes_a_word = event.tick, True
                self._next = HandSignal.STARTING
            case e.Stopped(train=self.seat.name):
                self._since = event.tick
            case e.DerailSet(on=True):
                self._derail_behind = False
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
        if self._derail_behind and outlook.derail_within_reach:
            yield Intent("Put the derail back on.", "hrsa/10/2.2.1", SetDerail(on=True))
        if self._owes_a_word and outlook.tick - self._since >= _LOOKING_ALONG_THE_TRAIN:
            yield Intent(
                "Tell the driver whether the train is complete.", "hrsa/12/9", self._word()
            )
        if scene := self._handset.lines:
            yield Intent("Tell the driver.", "hrsa/5/3", Tell(text=scene.step.say))
        if owed := self._handset.owed:
            yield self._handset.sign_off(owed)
        change = signalling(
            self._signal(), outlook.guard_gesture, self.habits, dark=outlook.is_dark
        )
        yield change or Intent(self._waiting_for(), "hrsa/8/2.3.1")

    def _cleared(self, event: e.Cleared) -> None:
        feature, outlook = event.feature, self._outlook
        place = outlook.layout.places.get(feature.place)
        if feature.kind is Thing.DERAIL:
            self._derail_behind = not outlook.is_on(feature)
        elif feature.kind in LEAVING:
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
        if self._outlook.train.loses_marker_at is None:
            return Tell(text="We have left a portion behind, so the train is not complete.")
        return Tell(text="Our tail marker is missing, so the train is not complete.")

    def _signal(self) -> HandSignal | None:
        outlook, moving = self._outlook, self._outlook.train.speed != 0
        waited = outlook.tick - self._since
        if Habit.SKIPS_THE_BRAKE_TEST not in self.habits and (step := self._brake_test.to_give):
            return step
        if not moving and waited >= _LOOKING_AT_THE_YARD and self._is_to_admit():
            return HandSignal.GUARDS_ADMISSION
        if outlook.guard_shows is HandSignal.STARTING:
            return None if moving else HandSignal.STARTING
        if outlook.guard_shows is HandSignal.JOINING:
            done = self._acknowledged or waited > _SHOWS_JOINING_FOR
            return None if done else HandSignal.JOINING
        if self._next is HandSignal.JOINING:
            is_aboard = moving and waited >= _JOINING_THE_TRAIN
            return self._next if is_aboard and Habit.NEVER_JOINS not in self.habits else None
        if self._next is None or self._free_since is None or moving or not outlook.yard:
            return None
        is_ready = outlook.tick - self._free_since >= _SEEING_PASSENGERS_ABOARD
        if not is_ready or not outlook.is_due(self._setting.starts):
            return None
        return HandSignal.ALL_RIGHT if Habit.STARTS_WITH_ALL_RIGHT in self.habits else self._next

    def _is_to_admit(self) -> bool:
        """At an unattended location, a Guard in Charge lets the train past (HRSA 9/11.1.1)."""
        outlook = self._outlook
        return outlook.has_guard_in_charge and any(
            each.kind is Thing.HOME_SIGNAL
            and outlook.distance_to(each.at) < _AT_THE_SIGNAL
            and not outlook.is_attended(each.place)
            for each in outlook.ahead()
        )

    def _waiting_for(self) -> str:
        if self._brake_test.to_give:
            return "Keep the signal up, and watch the brakes on your van."
        if self._journey.hold:
            return "Give no right of way until the driver holds an order that is in effect."
        return "Watch the train, and see that the driver answers each signal."
