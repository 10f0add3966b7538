"""A driver at fixed signals (HRSA 9), and at the yard limit of an attended location."""

from simulator.engine import events as e
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.units import METRE, speed_from
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.permission import admits, next_home
from simulator.marking.progress import AT_A_SIGN
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.clauses import PassSignal
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import CONTROL

PICK_UP = speed_from(10, "km/h")
# Our assumption: how far past a train order signal a train may stop for its order.
PAST_THE_HOOP = 60 * METRE
_STOPS = (Thing.HOME_SIGNAL, Thing.PERMISSIVE_SIGNAL)


class FixedSignalMonitor(CabMonitor):
    """A signal at STOP is passed only after stopping and, unless it is permissive, with leave."""

    def start(self) -> None:
        self.has_reported = False
        self._stood_at: set[Feature] = set()
        self._permitted: set[Feature | None] = set()
        self._irregular: set[Feature] = set()
        self._note_the_stop()

    def notice(self, event: e.Event) -> None:
        if admits(event, self.railway, self.train):
            self._permitted.add(next_home(self.railway, self.train))
        match event:
            case e.Stopped():
                self._note_the_stop()
            case e.Reached(feature=signal) if signal.kind in _STOPS:
                self._judge(signal, self.railway.aspect(signal))
            case e.Said(seat=self.seat, to=to, message=message) if to == CONTROL:
                self._signals_within(self.railway.sighting)
                if self._irregular and message.does(Act.IRREGULAR):
                    self._check_report(message)

    def _check_report(self, message: Message) -> None:
        named = [word for word in ("outer", "inner", "departure") if message.mentions(word)]
        if named and not any(each.is_named(word) for each in self._irregular for word in named):
            self.find("hrsa/9/12", Severity.MAJOR, "You reported the wrong signal as irregular.")
        else:
            self.has_reported = True

    def _signals_within(self, distance: int) -> list[Feature]:
        ahead = self.railway.lineside.ahead(self.train.front, self.train.facing, distance)
        signals = [each for each in ahead if each.kind in _STOPS]
        self._irregular |= {each for each in signals if self.railway.aspect(each).is_irregular}
        return signals

    def _note_the_stop(self) -> None:
        if not self.train.speed:
            self._stood_at |= set(self._signals_within(AT_A_SIGN)[:1])

    def _judge(self, signal: Feature, aspect: Aspect) -> None:
        if aspect is not Aspect.STOP and not aspect.is_irregular:
            return
        if aspect.is_irregular:
            self._irregular.add(signal)
        name = f"{signal.label} at {signal.place}" if signal.place else "permissive signal"
        shown = "an irregular indication" if aspect.is_irregular else "STOP"
        named = (each.signal for plan in self.plans for each in plan.order.all(PassSignal))
        is_permissive = signal.kind is Thing.PERMISSIVE_SIGNAL
        if not (is_permissive or signal in self._permitted or any(map(signal.is_named, named))):
            rule, text = "hrsa/9/9.1.1", f"You passed the {name} while it showed {shown}."
        elif signal not in self._stood_at:
            rule = "hrsa/9/11.2" if is_permissive else "hrsa/9/11.1.3"
            text = f"You passed the {name}, which showed {shown}, without stopping first."
        else:
            return
        self.find("hrsa/9/12" if aspect.is_irregular else rule, Severity.CRITICAL, text)


class OrderSignalMonitor(CabMonitor):
    def start(self) -> None:
        self._to_stop_at: Feature | None = None

    def notice(self, event: e.Event) -> None:
        if isinstance(event, e.Stopped):
            self._to_stop_at = None
        elif isinstance(event, e.Reached) and event.feature.kind is Thing.ORDER_SIGNAL:
            signal, aspect = event.feature, self.railway.aspect(event.feature)
            if aspect is Aspect.STOP:
                self._to_stop_at = signal
            elif aspect is Aspect.CAUTION and event.speed >= PICK_UP:
                speed = self.layout.speed_text(event.speed)
                text = f"You went past the order held up at {signal.place} at {speed}."
                self.find("hrsa/9/9.5.2", Severity.CRITICAL, text)

    def look(self) -> None:
        if (signal := self._to_stop_at) and abs(self.train.front - signal.at) > PAST_THE_HOOP:
            self._to_stop_at = None
            text = f"You did not stop for your Train Order at {signal.place}."
            self.find("hrsa/9/9.5.1", Severity.CRITICAL, text)


class FalseFlagMonitor(CabMonitor):
    """Entering unadmitted is an overrun. This says why, if a green flag was there to mislead."""

    def start(self) -> None:
        self._is_admitted = False

    def notice(self, event: e.Event) -> None:
        railway = self.railway
        self._is_admitted |= admits(event, railway, self.train)
        if not isinstance(event, e.Reached) or event.feature.kind is not Thing.YARD_ENTRY:
            return
        yard = self.layout.places[event.feature.place].yard
        is_green = HandSignal.ADMISSION in railway.hand_signals.values() or any(
            each.shows.startswith("green") for each in railway.lineside.within(yard)
        )
        if is_green and not self._is_admitted:
            text = (
                "You entered on a green that did not come from the station master "
                "at the first facing points."
            )
            self.find("hrsa/8/2.4.5", Severity.CRITICAL, text)
