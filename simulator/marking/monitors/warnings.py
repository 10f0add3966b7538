from simulator.engine.events import Event, HandSignalled, Reached, Started, Stopped, Whistled
from simulator.engine.lineside import WHISTLE_SIGN, Thing
from simulator.engine.train import Headlight
from simulator.engine.units import METRE, SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.phrases.gestures import HandSignal

# Our assumptions: how early "at the sign" may be, and how soon "about to move" is.
BEFORE_THE_SIGN = 150 * METRE
ABOUT_TO_MOVE = 60 * SECOND
TOO_LATE = 80 * METRE
MOMENTARY_STOP = 10 * SECOND
UNLIT_FOR = {Headlight.OFF: 50 * METRE, Headlight.DIM: 900 * METRE}


class CrossingWhistleMonitor(CabMonitor):
    def start(self) -> None:
        self._blasts: list[tuple[int, bool]] = []

    def notice(self, event: Event) -> None:
        if isinstance(event, Whistled):
            self._blasts.append((self.train.as_led.front, event.long))
        elif isinstance(event, Reached) and event.feature.kind is Thing.LEVEL_CROSSING:
            road, reach = event.feature, WHISTLE_SIGN + BEFORE_THE_SIGN
            code = "".join(
                "—" if long else "o" for at, long in self._blasts if abs(at - road.at) <= reach
            )
            is_early_enough = any(TOO_LATE <= abs(at - road.at) <= reach for at, _ in self._blasts)
            self._blasts.clear()
            if "whistle" in self.train.failed:
                return
            if not code:
                text = f"You reached the {road.label} level crossing without whistling at its sign."
                self.find("hrsa/10/4.13.1", Severity.CRITICAL, text)
            elif "—o—" not in code:
                text = (
                    f"Your whistle for the {road.label} level crossing was not long, short, long."
                )
                self.find("hrsa/8/3.1.2", Severity.MAJOR, text)
            elif not is_early_enough:
                text = f"You whistled for the {road.label} level crossing long after its sign."
                self.find("hrsa/8/3.1.2", Severity.MAJOR, text)


class StartingWhistleMonitor(CabMonitor):
    def start(self) -> None:
        self._warned = self._stopped = -ABOUT_TO_MOVE
        self._unanswered: HandSignal | None = None

    def notice(self, event: Event) -> None:
        match event:
            case Whistled(long=False):
                self._warned, self._unanswered = event.tick, None
            case Stopped():
                self._stopped = event.tick
            case Started() if self.railway.shunt or "whistle" in self.train.failed:
                pass  # a shunter's signal is acknowledged instead, and a dead whistle is excused
            case Started() if event.tick - self._stopped > MOMENTARY_STOP and not self._unanswered:
                if self._warned < max(self._stopped, event.tick - ABOUT_TO_MOVE) + 1:
                    self.find(
                        "hrsa/8/3.1.2", Severity.MINOR, "You moved off without a short whistle."
                    )
            case HandSignalled(signal=signal) if event.seat.name == self.train.number:
                if self._unanswered:
                    text = "You did not answer the guard's signal with a short whistle."
                    self.find("hrsa/8/3.1.2", Severity.MINOR, text)
                self._unanswered = signal


class HeadlightMonitor(CabMonitor):
    def start(self) -> None:
        self._run_with = dict.fromkeys(UNLIT_FOR, 0)

    def concerns(self, event: Event) -> bool:
        return True

    def notice(self, event: Event) -> None:
        if not isinstance(event, Reached):
            return
        if event.feature.kind is Thing.LEVEL_CROSSING and event.train == self.train.number:
            self._at_a_crossing()
        if event.feature.kind is not Thing.FACING_POINTS:
            return
        train, place = self.train, self.layout.places[event.feature.place]
        is_waiting = not train.speed and place.clear.holds(train.span)
        if (
            is_waiting
            and event.feature.faces is not train.facing
            and train.headlight is not Headlight.OFF
        ):
            self.find(
                "hrsa/10/3.2.2",
                Severity.MINOR,
                f"Your headlight was on as Train {event.train} came in.",
            )

    def _at_a_crossing(self) -> None:
        train = self.train
        ahead = self.railway.lineside.ahead(train.front, train.facing, UNLIT_FOR[Headlight.DIM])
        if train.headlight is Headlight.DIM and all(
            each.kind is not Thing.PERSON for each in ahead
        ):
            text = "You ran over a level crossing with the headlight dimmed."
            self.find("hrsa/10/3.2", Severity.MINOR, text)

    def look(self) -> None:
        light = Headlight.FULL if "headlight" in self.train.failed else self.train.headlight
        if light in UNLIT_FOR and self.train.speed:
            before = self._run_with[light]
            self._run_with[light] += abs(self.train.speed) // SECOND
            if before <= UNLIT_FOR[light] < self._run_with[light]:
                state = "off" if light is Headlight.OFF else "dimmed for no reason"
                self.find("hrsa/10/3.2", Severity.MINOR, f"You ran with the headlight {state}.")
        elif light is Headlight.FULL:
            self._run_with[Headlight.DIM] = 0
