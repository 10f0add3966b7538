"""A driver who goes by the signals, and knows where they stand."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.scenario import TrainSetting
from curriculum.schema.signalling import STOP
from simulator.engine.commands import Command
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.territory.aspects import OUT
from simulator.engine.territory.events import PassedSign, PassedSignal
from simulator.engine.territory.plan import RUNNING, Sign, Signal
from simulator.engine.territory.state import Territory
from simulator.engine.units import METRE, SECOND
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target, govern
from simulator.engine.workers.incident.calling import Correspondent
from simulator.phrases.incident import covers
from simulator.phrases.parties import driver_of

_REPEATED = "The signal beyond that one is at STOP."
_FAR_OFF = 2_000 * METRE


class SignalledDriver(Correspondent):
    short_of = 20 * METRE

    def __init__(
        self,
        railway: Railway,
        territory: Territory,
        setting: TrainSetting,
        habits: Collection[Habit],
    ) -> None:
        assert railway.incident
        super().__init__(railway, railway.incident, driver_of(setting.number), habits)
        self._territory, self._setting = territory, setting
        self._train, self._clauses = railway.trains[setting.number], territory.plan.data.clauses
        self._warning: tuple[str, str] | None = None  # why the next signal may be at STOP
        self._is_told = False

    @property
    def nap(self) -> int:
        return SECOND // 2 if self._train.speed else SECOND

    def rest_after(self, command: Command) -> int:
        return self.nap

    def notice(self, event: Event) -> None:
        super().notice(event)
        plan = self._territory.plan
        match event:
            case PassedSignal(train=self._train.number, signal=name, indication=shown):
                kind, aspect = plan.signals[name].data.kind, plan.aspects.get(shown.aspect)
                if kind in RUNNING and aspect:
                    warns = aspect.warns and not (OUT in shown.lights and self._is_hopeful)
                    self._warning = (aspect.means, aspect.rule) if warns else None
                elif plan.signals[name].data.of and shown.aspect == STOP:
                    self._warning = self._warning or (_REPEATED, self._clauses.stop)
            case PassedSign(train=self._train.number, sign=name):
                if (sign := plan.signs[name].data).kind == "warning":
                    self._warning = "You are nearing a location. Be ready to stop.", sign.rule
            case Said(to=self.seat, message=message):
                self._is_told |= covers(message, "putting-back", plan.layout.gazetteer)

    def intents(self) -> Iterator[Intent]:
        train = self._train
        target, command = govern(train, self._railway.layout.pull_at(train.front), self._targets())
        driving = Intent(target.why, target.rule, command)
        is_busy = train.speed or command
        yield from [driving] if is_busy else ()
        yield from super().intents()
        yield from self._chores()
        yield from () if is_busy else [driving]

    def _chores(self) -> Iterator[Intent]:
        return iter(())

    @property
    def _is_hopeful(self) -> bool:
        return Habit.TRUSTS_ANY_GREEN in self.habits

    def _targets(self) -> Iterator[Target]:
        territory, train, layout = self._territory, self._train, self._railway.layout
        if not self._railway.is_due(self._setting.starts):
            yield Target(0, 0, "Wait.", self._clauses.speed)
        chosen = (each.speed for each in territory.working.top_speeds if each.train == train.number)
        top = next(chosen, layout.line.track_speed)
        aspect = territory.running_on.get(train.number)
        why = (
            (aspect.means, aspect.rule)
            if aspect
            else ("Drive on, and watch ahead.", self._clauses.speed)
        )
        yield Target(0, layout.speed(top), *why)
        if aspect and aspect.speed and Habit.FORGETS_RESTRICTED_SPEED not in self.habits:
            yield Target(0, layout.speed(aspect.speed), aspect.means, aspect.rule)
        yield from self._for_signals()
        for sign in territory.signs_for(train):
            is_known = territory.can_see(train, sign) or self._is_forewarned
            if is_known and train.distance_to(sign.at) >= 0 and self._ends_at(sign):
                yield self._stop_at(
                    sign.at, "Stop before that sign: it is your limit.", sign.data.rule
                )
        gap = territory.gap_ahead(train)
        if gap is not None and Habit.IGNORES_OBSTRUCTIONS not in self.habits:
            why = "Stop short of what is on the line ahead.", self._clauses.lookout
            yield Target(gap - self.short_of, 0, *why)

    @property
    def _is_forewarned(self) -> bool:
        return bool(self._warning) and Habit.IGNORES_WARNINGS not in self.habits

    def _for_signals(self) -> Iterator[Target]:
        territory, train = self._territory, self._train
        for signal in territory.signals_ahead(train):
            is_running, shown = signal.data.kind in RUNNING, territory.shown[signal.name]
            if train.distance_to(signal.at) > _FAR_OFF:
                return
            if not territory.can_see(train, signal):
                if is_running and self._warning and self._is_forewarned:
                    yield self._stop_at(signal.at, *self._warning)
                elif is_running and self._is_told:
                    yield self._stop_at(signal.at, "It may be put back.", self._clauses.telling)
            elif signal.data.of and shown.aspect == STOP:
                if Habit.IGNORES_WARNINGS not in self.habits:
                    main = territory.plan.signals[signal.data.of]
                    yield self._stop_at(main.at, _REPEATED, self._clauses.stop)
            elif reason := self._reason_to_stop(signal):
                yield self._stop_at(signal.at, *reason)
            elif is_running and Habit.FORGETS_RESTRICTED_SPEED not in self.habits:
                aspect, gap = territory.plan.aspects[shown.aspect], train.distance_to(signal.at)
                if aspect.speed:
                    speed = self._railway.layout.speed(aspect.speed)
                    yield Target(gap - self.short_of, speed, aspect.means, aspect.rule)
            if is_running:
                return

    def _reason_to_stop(self, signal: Signal) -> tuple[str, str] | None:
        shown, kind, habits = self._territory.shown[signal.name], signal.data.kind, self.habits
        if kind == "unused" and Habit.OBEYS_OLD_SIGNALS in habits:
            return "It shows nothing.", self._clauses.irregular
        if kind not in RUNNING or shown.aspect != STOP or Habit.IGNORES_SIGNALS in habits:
            return None
        if shown.is_irregular:
            why = f"{signal.name} cannot be trusted. Treat it as STOP."
            return None if Habit.TRUSTS_ODD_SIGNALS in habits else (why, self._clauses.irregular)
        if OUT in shown.lights:
            why = f"A lamp of {signal.name} is out, and what is left could be STOP."
            return None if self._is_hopeful else (why, self._clauses.partial)
        return f"{signal.name} is at STOP. Stop before it, and wait.", self._clauses.stop

    def _ends_at(self, sign: Sign) -> bool:
        is_shunts = sign.data.kind == "shunt-limit" and self._territory.is_shunting(self._train)
        is_limit = (
            is_shunts or sign.data.kind == "stop" or sign.name == self._territory.working.limit
        )
        return is_limit and Habit.OVERRUNS not in self.habits

    def _stop_at(self, at: int, why: str, rule: str) -> Target:
        return Target(self._train.distance_to(at) - self.short_of, 0, why, rule)
