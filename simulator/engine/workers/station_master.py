from collections.abc import Collection, Iterator

from curriculum.schema.fixtures import SignalPlan
from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, SetPoints, Walk, WorkSignal
from simulator.engine.events import Event, Said, Started, Stopped
from simulator.engine.layout import MAIN_LINE, POINTS
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.workers.signalling import signalling
from simulator.phrases.acts import Act
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import Party, driver_of

_APPROACHING = 1_500 * METRE
_AT_THE_SIGNAL = 70 * METRE
_PLATFORM = 40 * METRE
_KEEPS_WAITING = 8 * SECOND
_WALKING_OUT = 16 * SECOND
_LONGEST_WAIT = 75 * SECOND


class StationMaster(Worker):
    """Gives each train a track, and lets it in by signal, flag or word (HRSA 9/10, 9/11)."""

    def __init__(self, railway: Railway, seat: Party, habits: Collection[Habit] = ()) -> None:
        super().__init__(seat, habits)
        self._railway, self._place = railway, railway.layout.places[seat.name]
        self._handset, self._plan = Handset(railway, seat), railway.scenario.station
        self._signals = [
            (signal, plan)
            for plan in railway.scenario.signals
            for signal in railway.homes(seat.name)
            if (signal.place, signal.label) == (plan.location, plan.name)
        ]
        self._standing_since: dict[str, int] = {}
        self._told: set[Party | None] = set()

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        if isinstance(event, Said) and event.seat == self.seat and event.message.track:
            self._told.add(event.to)
        for number, train in self._railway.trains.items():
            if isinstance(event, Started | Stopped) and event.train == number:
                self._standing_since.pop(number, None)
            if not train.speed and self._railway.in_effect(driver_of(number)):
                self._standing_since.setdefault(number, event.tick)

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        for end in Heading if Habit.IGNORES_POINTS not in self.habits else ():
            road = self._road_for(end)
            if road and road != self._railway.road(self._place.name, end):
                why = f"First set the {end.word.title()} End points for the {road}."
                yield Intent(why, "hrsa/12/10.2", SetPoints(end=end.word, track=road))
        for signal, plan in self._signals:
            yield from self._work(signal, plan)
        yield from self._flag()
        if owed := self._handset.owed:
            yield self._reply(owed)
        yield Intent(
            "Watch the train. Each signal goes back to STOP once it has passed.", "hrsa/9/10.1"
        )

    def _work(self, signal: Feature, plan: SignalPlan) -> Iterator[Intent]:
        name, train = signal.label, self._train_for(signal)
        clears = "early" if Habit.CLEARS_REGARDLESS in self.habits else plan.clears
        if self._railway.aspect(signal) in (Aspect.PROCEED, Aspect.CAUTION):
            if train is None and Habit.NEVER_RESTORES not in self.habits:
                why = f"The train has passed. Put the {name} back to STOP."
                yield Intent(why, "hrsa/9/10.1", WorkSignal(name=name, clear=False))
            return
        if train is None or (distance := train.distance_to(signal.at)) < 0:
            return
        if not self._railway.in_effect(driver_of(train.number)):
            return
        patience = _KEEPS_WAITING if distance < _AT_THE_SIGNAL else _LONGEST_WAIT
        has_waited = self._waited(train) >= patience
        if clears == "early" or (clears == "when-waiting" and has_waited):
            why = f"The track beyond the {name} is clear and set. Clear the signal."
            yield Intent(why, "hrsa/9/10.1", WorkSignal(name=name, clear=True))
        elif clears == "calling-on":
            yield self._call_on(signal, train, has_waited or Habit.CALLS_ON_EARLY in self.habits)

    def _call_on(self, signal: Feature, train: Train, has_stopped: bool) -> Intent:
        driver, road = (
            driver_of(train.number),
            self._railway.road(self._place.name, signal.faces.opposite),
        )
        if not has_stopped:
            return Intent(
                f"Leave the {signal.label} at STOP until the train has stopped at it.",
                "hrsa/9/10.2",
            )
        if driver not in self._told and Habit.NEVER_WARNS not in self.habits:
            state = "occupied" if road == MAIN_LINE and self._is_main_line_blocked() else "clear"
            words = f"You are going to the {road}, which is {state}"
            why = "Tell the crew their road, and whether it is occupied."
            return self._handset.tell(driver, words, why, "hrsa/9/10.2")
        lever = WorkSignal(name=signal.label, clear=True, calling_on=True)
        return Intent("Now lower the calling-on arm.", "hrsa/9/10.2", lever)

    def _flag(self) -> Iterator[Intent]:
        railway, spot = self._railway, self._flagging_spot()
        if spot != railway.standing.get(self.seat):
            yield Intent("Stand where the signal must be given.", "hrsa/8/2.4.5", Walk(to=spot))
        elif spot is not None:
            shown = railway.gestures.get(self.seat)
            yield from filter(
                None, [signalling(HandSignal.ADMISSION, shown, (), dark=railway.is_dark)]
            )

    def _flagging_spot(self) -> int | None:
        for signal, plan in self._signals:
            train = self._train_for(signal)
            if (
                plan.clears == "by-flag"
                and train
                and 0 <= train.distance_to(signal.at) < _AT_THE_SIGNAL
            ):
                is_there = self._railway.standing.get(self.seat) == signal.at
                return signal.at if is_there or self._waited(train) >= _WALKING_OUT else None
        for train in self._railway.trains.values() if self._plan.admits != "by-word" else ():
            points = self._place.at - train.facing * POINTS
            if not 0 <= train.distance_to(points) < _APPROACHING:
                continue
            is_there = self._railway.standing.get(self.seat) == points
            if is_there or self._plan.admits == "by-flag" or self._waited(train) >= _WALKING_OUT:
                return points
            if self._plan.admits == "after-a-false-flag":
                return self._place.at - train.facing * _PLATFORM
        return None

    def _reply(self, owed: Said) -> Intent:
        handset, train = self._handset, self._railway.trains.get(owed.seat.name)
        if is_only_a_call(owed):
            return handset.answer(owed)
        if train is None or not owed.message.does(Act.WAITING, Act.STOPPED, Act.IRREGULAR):
            return handset.sign_off(owed)
        ahead = [
            (train.distance_to(signal.at), plan.clears)
            for signal, plan in self._signals
            if signal.faces is train.facing and train.distance_to(signal.at) >= 0
        ]
        if (min(ahead)[1] if ahead else self._plan.admits) != "by-word":
            words = "Stay where you are, and watch for my signal, out."
            return handset.reply(owed, words, "Have them wait.", "hrsa/9/9.1.1")
        words = "Clear to pass signal, out." if ahead else "Clear to enter yard, out."
        return handset.reply(owed, words, "Admit the train.", "hrsa/12/7.3")

    def _road_for(self, end: Heading) -> str | None:
        """A free track for a train coming in at this end. None while one is over the points."""
        place, trains = self._place, self._railway.trains.values()
        blades = place.at + end * POINTS
        if any(t.span.overlaps(place.points_at(end)) for t in trains):
            return None
        if not any(
            t.facing is not end and 0 < t.distance_to(blades) < _APPROACHING for t in trains
        ):
            leaving = [t for t in trains if t.facing is end and place.yard.holds(t.span)]
            return (
                leaving[0].road_at(place.name)
                if len(leaving) == 1 and not self._plan.road
                else None
            )
        taken = {train.road_at(place.name) for train in trains if train.span.overlaps(place.clear)}
        free = (track for track in (MAIN_LINE, *place.tracks) if track not in taken)
        return self._plan.road or next(free, None)

    def _train_for(self, signal: Feature) -> Train | None:
        """One that is coming to this signal, or has not yet wholly passed it."""
        coming = (t for t in self._railway.trains.values() if t.facing is signal.faces)
        return next(
            (t for t in coming if -t.length < t.distance_to(signal.at) < _APPROACHING), None
        )

    def _waited(self, train: Train) -> int:
        return self._railway.tick - self._standing_since.get(train.number, self._railway.tick)

    def _is_main_line_blocked(self) -> bool:
        near = self._railway.lineside.within(self._place.clear)
        return any(each.kind is Thing.OBSTRUCTION for each in near)
