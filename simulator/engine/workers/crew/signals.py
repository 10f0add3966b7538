"""A driver at fixed signals: when to stop, what lets a train past, and how fast (HRSA 9)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine import events as e
from simulator.engine.commands import Whistle
from simulator.engine.layout import POINTS
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.outlook import Outlook, Person
from simulator.engine.units import METRE, SECOND, speed_from
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target, stop_short_of
from simulator.engine.workers.crew.journey import LEAVING, Journey
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.clauses import PassSignal
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import CONTROL, Party, Role, guard_of

_AT_THE_SIGNAL = 70 * METRE
_BESIDE = 30 * METRE
_PROTECTS_WITHIN = 400 * METRE
_PICKING_UP = speed_from(8, "km/h")
_LOOKING_AHEAD = 3 * SECOND
_CHALLENGES_AFTER = 12 * SECOND
_CALLS_AFTER = 20 * SECOND
_STOPS_FOR = {
    Thing.HOME_SIGNAL: (
        "The arm is horizontal: STOP. Pass it only when it clears, or with authority.",
        "hrsa/9/9.1.1",
    ),
    Thing.PERMISSIVE_SIGNAL: ("Two red lights: stop before this permissive signal.", "hrsa/9/11.2"),
    Thing.OLD_SIGNAL: ("Stop at it.", "hrsa/9/13.2"),
}
_IRREGULAR = ("That indication is not in the rules. Treat it as STOP.", "hrsa/9/12")


class Signals:
    def __init__(
        self, outlook: Outlook, journey: Journey, handset: Handset, habits: Collection[Habit]
    ) -> None:
        self._outlook, self._journey, self._handset = outlook, journey, handset
        self._habits = frozenset(habits)
        self._stood_at: dict[Feature, int] = {}
        self._permitted: set[Feature] = set()
        self._challenged: set[Feature] = set()
        self._asked: set[Feature] = set()
        self._reported: set[Feature] = set()
        self._wary_after: Feature | None = None

    def notice(self, event: e.Event) -> None:
        outlook, me, near = self._outlook, self._handset.seat, self._standing_at
        match event:
            case e.Stopped(train=me.name):
                self._stood_at |= dict.fromkeys(near, event.tick)
            case e.Reached(train=me.name, feature=feature) if feature.kind in _STOPS_FOR:
                is_wary = (
                    feature.kind is Thing.HOME_SIGNAL and outlook.aspect(feature) is Aspect.CAUTION
                )
                if is_wary or self._says_stop(feature):
                    self._wary_after = feature
                elif feature.kind is Thing.PERMISSIVE_SIGNAL:
                    self._wary_after = None
            case e.Cleared(train=me.name, feature=feature) if self._ends_caution(feature):
                self._wary_after = None
            case e.Whistled(train=me.name, long=True):
                self._challenged |= set(near)
            case e.Said(to=to, message=message) if event.seat == me:
                self._asked |= set(near if message.does(Act.WAITING) else ())
                self._reported |= set(near if to == CONTROL and message.does(Act.IRREGULAR) else ())
            case e.Said(to=to, message=message) if to == me and message.does(Act.ADMIT):
                if event.seat.role is Role.STATION_MASTER:
                    self._admit()
            case e.HandSignalled(signal=HandSignal.GUARDS_ADMISSION) if event.seat == guard_of(
                me.name
            ):
                self._admit()
        if any(map(self._admits, outlook.people())):
            self._admit()

    @property
    def sees_a_signal_at_stop(self) -> bool:
        return any(map(self._holds, self._outlook.ahead()))

    def targets(self) -> Iterator[Target]:
        outlook = self._outlook
        is_wary = self._wary_after is not None
        for feature in outlook.ahead():
            if feature.kind is Thing.ORDER_SIGNAL:
                yield from self._for_an_order(feature)
            elif self._holds(feature):
                reason = (
                    _IRREGULAR if outlook.aspect(feature).is_irregular else _STOPS_FOR[feature.kind]
                )
                yield stop_short_of(outlook, feature.at, *reason)
            else:
                is_wary |= feature in self._stood_at and self._says_stop(feature)
        if is_wary and Habit.FORGETS_RESTRICTED_SPEED not in self._habits:
            speed = outlook.layout.track_speed // 2
            why = f"Keep under {outlook.layout.speed_text(speed)}, ready to stop short of anything."
            is_permissive = self._wary_after and self._wary_after.kind is Thing.PERMISSIVE_SIGNAL
            yield Target(0, speed, why, "hrsa/9/11.2" if is_permissive else "hrsa/9/11.1.3")

    def reply(self, owed: e.Said) -> Intent | None:
        is_opening = is_only_a_call(owed) or owed.message.does(Act.ANSWER)
        if owed.seat.role is not Role.STATION_MASTER or is_opening:
            return None
        return self._handset.sign_off(owed)

    def talk(self) -> Iterator[Intent]:
        outlook, tell = self._outlook, self._handset.tell
        for signal in (each for each in self._standing_at if each in self._stood_at):
            name = f"{signal.place} {signal.label}".removesuffix(" Signal").strip() or "permissive"
            waited = outlook.tick - self._stood_at[signal]
            if self._owes_a_report(signal):
                why = "Report the irregular signal to Train Control."
                yield tell(CONTROL, f"The {name} signal is irregular", why, "hrsa/9/12")
            elif signal.kind is not Thing.HOME_SIGNAL or not self._holds(signal):
                continue
            elif waited >= _CHALLENGES_AFTER and signal not in self._challenged:
                yield Intent(
                    "Challenge the signal with one long whistle.",
                    "hrsa/8/3.1.2",
                    Whistle(long=True),
                )
            elif (
                waited >= _CALLS_AFTER
                and outlook.is_attended(signal.place)
                and signal not in self._asked
            ):
                why = "Tell the station master that you are waiting."
                keeper = Party(Role.STATION_MASTER, signal.place)
                yield tell(
                    keeper, f"We are waiting at the {signal.label} signal", why, "hrsa/9/11.1.1"
                )

    @property
    def _standing_at(self) -> list[Feature]:
        outlook = self._outlook
        if outlook.train.speed:
            return []
        signals = (each for each in outlook.ahead() if each.kind in _STOPS_FOR)
        return [each for each in signals if outlook.distance_to(each.at) < _AT_THE_SIGNAL]

    def _says_stop(self, feature: Feature) -> bool:
        if feature.kind is Thing.OLD_SIGNAL:
            return Habit.OBEYS_OLD_SIGNALS in self._habits
        if feature.kind not in _STOPS_FOR:
            return False
        aspect = self._outlook.aspect(feature)
        return aspect is Aspect.STOP or (
            aspect.is_irregular and Habit.TRUSTS_ODD_SIGNALS not in self._habits
        )

    def _holds(self, signal: Feature) -> bool:
        if Habit.IGNORES_SIGNALS in self._habits or not self._says_stop(signal):
            return False
        stood = self._stood_at.get(signal)
        has_stood = stood is not None and self._outlook.tick - stood >= _LOOKING_AHEAD
        if not has_stood and Habit.PASSES_WITHOUT_STOPPING not in self._habits:
            return True
        if self._owes_a_report(signal):
            return True
        in_writing = any(signal.is_named(each.signal) for each in self._journey.clauses(PassSignal))
        return not (
            signal.kind is Thing.PERMISSIVE_SIGNAL or in_writing or signal in self._permitted
        )

    def _owes_a_report(self, signal: Feature) -> bool:
        is_odd = self._outlook.aspect(signal).is_irregular
        return is_odd and signal not in self._reported and Habit.NEVER_REPORTS not in self._habits

    def _for_an_order(self, signal: Feature) -> Iterator[Target]:
        outlook, aspect = self._outlook, self._outlook.aspect(signal)
        if Habit.IGNORES_ORDER_SIGNALS in self._habits:
            return
        if aspect is Aspect.STOP and Habit.PASSES_WITHOUT_STOPPING not in self._habits:
            why = "The round-ended arm is level. Stop at it, for a Train Order."
            yield stop_short_of(outlook, signal.at, why, "hrsa/9/9.5.1")
        elif aspect in (Aspect.STOP, Aspect.CAUTION):
            why = "The round-ended arm is at 45 degrees. Slow below 10 km/h to take a Train Order."
            yield Target(outlook.distance_to(signal.at) - _BESIDE, _PICKING_UP, why, "hrsa/9/9.5.2")

    def _ends_caution(self, feature: Feature) -> bool:
        signal = self._wary_after
        if signal and signal.kind is Thing.PERMISSIVE_SIGNAL:
            return (
                feature.kind is Thing.LEVEL_CROSSING
                and abs(feature.at - signal.at) < _PROTECTS_WITHIN
            )
        return feature.kind in LEAVING

    def _admits(self, person: Person) -> bool:
        if person.signal is not HandSignal.ADMISSION:
            return False
        outlook, home = self._outlook, self._outlook.next_home()
        points = outlook.layout.nearest(person.at).at - outlook.train.facing * POINTS
        is_proper = (
            person.seat is not None and abs(person.at - (home.at if home else points)) <= _BESIDE
        )
        return is_proper or Habit.TRUSTS_ANY_GREEN in self._habits

    def _admit(self) -> None:
        self._journey.is_admitted = True
        if home := self._outlook.next_home():
            self._permitted.add(home)
