"""Working a panel: putting a signal back, and keeping a doubtful one out of use."""

from curriculum.schema.signalling import SHUNT, STOP
from simulator.engine.events import Event, Said
from simulator.engine.territory.events import PassedSignal, Worked
from simulator.engine.territory.interlocking import stopping_distance
from simulator.engine.territory.plan import Signal
from simulator.engine.train import Train
from simulator.engine.units import METRE, SECOND
from simulator.marking.monitors.territory.base import TerritoryMonitor
from simulator.phrases.calls import Message
from simulator.phrases.incident import covers
from simulator.phrases.parties import Role

# Our assumptions: what is "approaching", the seconds that a crew needs, and "as soon as possible".
APPROACHING = 3_000 * METRE
TO_RESPOND = 10
TO_TELL = 120 * SECOND

_News = tuple[str, str]  # a train, and the signal that its crew must hear about


class PanelMonitor(TerritoryMonitor):
    @property
    def is_in_danger(self) -> bool:
        working, holds = self.territory.working, self.railway.holds
        is_over = working.certified and holds(*working.certified)
        return bool(working.danger) and holds(*working.danger) and not is_over


class PuttingBackMonitor(PanelMonitor):
    def start(self) -> None:
        super().start()
        self._told: set[_News] = set()
        self._owed: dict[_News, int] = {}

    def notice(self, event: Event) -> None:
        match event:
            case Said(seat=self.seat, to=to, message=message) if to and to.role is Role.DRIVER:
                self._hear(to.name, message)
            case Worked(action="put-back", signal=name, before=before) if before != STOP:
                signal = self.territory.plan.signals[name]
                for train in self.railway.trains.values():
                    is_near = train.distance_to(signal.at) < APPROACHING
                    if is_near and signal in self.territory.signals_ahead(train):
                        self._judge(signal, train)

    def look(self) -> None:
        if any(self.railway.tick - since >= TO_TELL for since in self._owed.values()):
            self.finish()

    def finish(self) -> None:
        for number, _ in self._owed:
            text = f"You put a signal back, and did not tell the crew of Train {number}."
            self.once(self.clauses.telling, text)

    def _hear(self, train: str, message: Message) -> None:
        signals, gazetteer = self.territory.plan.signals, self.layout.gazetteer
        if covers(message, "putting-back", gazetteer):
            for name in [each for each in signals if covers(message, each, gazetteer)] or signals:
                self._told.add((train, name))
                self._owed.pop((train, name), None)

    def _judge(self, signal: Signal, train: Train) -> None:
        is_told, gap = (train.number, signal.name) in self._told, train.distance_to(signal.at)
        if not is_told:
            self._owed[train.number, signal.name] = self.railway.tick
        if self.is_in_danger:
            return
        did = f"You put {signal.name} back in front of Train {train.number}"
        if train.speed and gap < stopping_distance(train.speed) + TO_RESPOND * train.speed:
            self.once(self.clauses.putting_back, f"{did}, which was too close to respond.")
        elif not is_told and self.territory.plan.data.tells_first:
            self.once(self.clauses.putting_back, f"{did}, before you had told its crew.")


class AffectedSignalMonitor(PanelMonitor):
    def start(self) -> None:
        super().start()
        self._was_in_danger = False

    def _check_it_was_blocked(self) -> None:
        working, was, now = self.territory.working, self._was_in_danger, self.is_in_danger
        self._was_in_danger = now
        for fault in working.faults if was and not now else ():
            if fault.signal not in self.territory.interlocking.blocked:
                text = f"You left {fault.signal} unblocked while it was faulty."
                self.once(working.rule or self.clauses.irregular, text)

    def notice(self, event: Event) -> None:
        affected = self.territory.working.affected if self.is_in_danger else ()
        rule = self.territory.working.rule or self.clauses.telling
        match event:
            case Said():
                self._check_it_was_blocked()
            case Worked(action="set" | "shunt" | "unblock", signal=name) if name in affected:
                self.once(rule, f"You went to use {name} again before it was known to be safe.")
            case PassedSignal(signal=name, train=train) if name in affected:
                self.once(rule, f"You let Train {train} run past {name}, after the warning.")
            case Worked(action=action, signal=name) if action == SHUNT:
                self._judge_the_subsidiary(name)

    def _judge_the_subsidiary(self, name: str) -> None:
        """No lesson at a panel has shunting to do, so it stands in for a running signal."""
        territory, route = self.territory, self.territory.interlocking.locks[name].route
        paths = map(territory.plan.path_of, self.railway.trains.values())
        has_failed = any(each.signal == name for each in territory.faults)
        if route.entry.data.kind == "departure":
            text = f"You cleared the shunting signal on {name} for a through movement."
            self.once(self.clauses.shunting, text)
        elif not has_failed and not any(map(route.block.meets, paths)):
            text = f"You used the shunting signal on {name}, when the running signal could clear."
            self.once(self.clauses.shunting, text)
