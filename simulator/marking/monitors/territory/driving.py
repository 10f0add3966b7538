"""Obeying signals, signs and speeds."""

from curriculum.schema.signalling import SHUNT, STOP
from simulator.engine.events import Collided, Event
from simulator.engine.territory.aspects import OUT, Indication
from simulator.engine.territory.events import PassedSign, PassedSignal
from simulator.engine.territory.plan import RUNNING, Signal
from simulator.engine.units import METRE
from simulator.marking.findings import Severity
from simulator.marking.monitors.speed import TOLERANCE
from simulator.marking.monitors.territory.base import TerritoryMonitor

ROLL_BACK = 10 * METRE


class AuthorityMonitor(TerritoryMonitor):
    def start(self) -> None:
        super().start()
        self._is_shunting, self._furthest = False, self.train.front

    def notice(self, event: Event) -> None:
        plan, number = self.territory.plan, self.train.number
        match event:
            case PassedSignal(train=train, signal=name, indication=shown) if train == number:
                self._judge(plan.signals[name], shown)
            case PassedSign(train=train, sign=name) if train == number:
                sign = plan.signs[name].data
                is_shunts = sign.kind == "shunt-limit" and self._is_shunting
                if is_shunts or sign.kind == "stop" or name == self.territory.working.limit:
                    self.once(sign.rule, f"You passed the {sign.text} sign, which was your limit.")
            case Collided(train=train, into=into, speed=speed) if train == number:
                text = f"You ran into {into} at {self.layout.speed_text(speed)}."
                self.once(self.clauses.lookout, text)

    def look(self) -> None:
        behind = self.train.distance_to(self._furthest)
        self._furthest = self._furthest if behind > 0 else self.train.front
        if behind > ROLL_BACK:
            self.once(self.clauses.stop, "You moved backwards, where no signal authorised it.")

    def _judge(self, signal: Signal, shown: Indication) -> None:
        if signal.data.kind not in RUNNING:
            return
        self._is_shunting = shown.aspect == SHUNT
        if shown.is_irregular:
            self.once(self.clauses.irregular, f"You passed {signal.name}, which was irregular.")
        elif shown.aspect == STOP and OUT in shown.lights:
            text = f"You passed {signal.name} with a lamp out, when what was lit could be STOP."
            self.once(self.clauses.partial, text)
        elif shown.aspect == STOP:
            self.once(self.clauses.stop, f"You passed {signal.name} at STOP.")


class LineSpeedMonitor(TerritoryMonitor):
    """Line speed has some grace. A lower one, from a signal or a sign, has none."""

    @property
    def limit(self) -> tuple[int, str]:
        territory, train, layout = self.territory, self.train, self.layout
        limits = [(layout.track_speed, self.clauses.speed)]
        signs = (
            e for e in territory.signs_for(train) if e.data.speed and train.distance_to(e.at) < 0
        )
        limits += [(layout.speed(each.data.speed), each.data.rule) for each in signs][-1:]
        if (aspect := territory.running_on.get(train.number)) and aspect.speed:
            limits.append((layout.speed(aspect.speed), aspect.rule))
        return min(limits, key=lambda each: each[0])

    def look(self) -> None:
        speed, layout = self.train.speed, self.layout
        if not speed or speed <= (limit := self.limit)[0] + TOLERANCE:
            return
        is_slight = limit[0] == layout.track_speed and speed < limit[0] * 9 // 8
        text = f"You ran at {layout.speed_text(speed)}. The most was {layout.speed_text(limit[0])}."
        self.once(limit[1], text, Severity.MAJOR if is_slight else Severity.CRITICAL)
