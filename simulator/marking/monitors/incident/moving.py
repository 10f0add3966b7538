"""How a train is moved, or kept still, once something has gone wrong."""

from simulator.engine.events import Event, Reached, Started, Whistled
from simulator.engine.incident.events import Happened, Overtaken
from simulator.engine.lineside import Thing
from simulator.engine.train import FULL_BRAKE, Headlight
from simulator.engine.units import METRE, SECOND, speed_from
from simulator.marking.monitors.incident.base import IncidentMonitor
from simulator.marking.monitors.limits import ROLL_BACK
from simulator.marking.monitors.speed import TOLERANCE

SETTING_BACK = speed_from(20, "km/h")
# Our assumptions: what "urgently", "frequently" and "no further than necessary" come to.
URGENTLY = 10 * SECOND
FREQUENTLY = 25 * SECOND
NO_FURTHER = 150 * METRE
TO_SLOW_DOWN = 30 * SECOND
NEAREST_HALT = 900 * METRE


class StandingMonitor(IncidentMonitor):
    """A train that is disabled, has overrun, or has escaped a danger, stays where it stops."""

    def start(self) -> None:
        super().start()
        self._stood_at: int | None = None

    def notice(self, event: Event) -> None:
        if isinstance(event, Overtaken) and event.by == "train" and self.plan.overran:
            self.once("hrsa/15/3.1", "You did nothing to warn the train that was coming at you.")

    def look(self) -> None:
        incident, train = self.incident, self.train
        if not incident.holds("alarm"):
            return
        if self.plan.overran:
            is_late = self.railway.tick - incident.facts["alarm"] >= URGENTLY
            is_braking = train.brake >= FULL_BRAKE and not train.power and not train.holding
            if is_late and train.speed > 0 and self._stood_at is None and not is_braking:
                self.once("hrsa/15/3.1", "You were past your limit, and did not stop urgently.")
            self._stay("hrsa/15/3.3", "You moved after the overrun, with no new authority.")
        elif "engine" in train.failed and incident.holds(self.plan.calls[0].name):
            self._stay(
                "hrsa/13/5.1.2", "You let the disabled train move from where you reported it."
            )
        elif self.plan.fire and incident.holds("clear-of-the-fire"):
            self._stay("hrsa/14/8.2", "You were out of danger, and moved again with no authority.")

    def _stay(self, rule: str, text: str) -> None:
        if self._stood_at is None:
            self._stood_at = None if self.train.speed else self.train.front
        elif abs(self.train.front - self._stood_at) > ROLL_BACK:
            self.once(rule, text)


class SetBackMonitor(IncidentMonitor):
    def start(self) -> None:
        super().start()
        self._gone_back = self._silent_for = 0

    def notice(self, event: Event) -> None:
        if isinstance(event, Whistled):
            self._silent_for = 0
        elif isinstance(event, Overtaken) and event.by == "fire":
            self.once(
                "hrsa/14/8", "The fire reached the train. You needed no authority to set back."
            )

    def look(self) -> None:
        train, incident, fire = self.train, self.incident, self.plan.fire
        if train.speed >= 0 or "engine" in train.failed:
            return
        self._gone_back += -train.speed // SECOND
        self._silent_for += 1
        if self._gone_back > ROLL_BACK and not train.led_from_rear:
            self.once(
                "hrsa/14/4.2", "You set back with nobody on the leading vehicle to direct you."
            )
        if -train.speed > SETTING_BACK + TOLERANCE:
            speed = self.layout.speed_text(train.speed)
            self.once("hrsa/14/4.3", f"You set back at {speed}. The most allowed is 20 km/h.")
        if not fire or incident.obstruction is None:
            return
        if self._silent_for > FREQUENTLY and incident.is_in_danger_of_fire:
            self.once("hrsa/14/8.1", "You did not keep whistling as you set back.")
        if train.distance_to(incident.obstruction) > fire * METRE + NO_FURTHER:
            self.once("hrsa/14/8.1", "You set back further than you needed to.")


class AssistingMonitor(IncidentMonitor):
    def notice(self, event: Event) -> None:
        incident = self.incident
        if incident.stranded is None:
            return
        match event:
            case Reached(feature=feature) if feature.kind is Thing.STOP_SIGN:
                self.once("hrsa/13/5.2.2", "You ran into their protection, and had not removed it.")
            case Happened(fact="coupled") if not incident.holds(self.plan.calls[0].name):
                self.once("hrsa/13/5.2.2", "You went up to the train without speaking to its crew.")
            case Started() if incident.holds("coupled"):
                if incident.facts.get("tested", 0) <= incident.facts["coupled"]:
                    self.once("hrsa/13/5.3", "You set off without a brake test.")

    def look(self) -> None:
        incident, train = self.incident, self.train
        if incident.stranded is None or incident.holds("coupled"):
            return
        if not incident.holds("halted"):
            if train.distance_to(incident.stranded.edge(train.facing.opposite)) < NEAREST_HALT:
                self.once("hrsa/13/5.2.2", "You did not stop 1000 m before the disabled train.")
        elif train.speed > self.layout.track_speed // 2 + TOLERANCE:
            speed = self.layout.speed_text(train.speed)
            self.once("hrsa/13/5.2.2", f"You went on at {speed}, which is over Restricted Speed.")


class DefectMonitor(IncidentMonitor):
    """Running with a failed whistle or headlight."""

    def look(self) -> None:
        train, since = self.train, self.railway.tick - self.incident.facts.get("alarm", 0)
        if not train.speed or not train.failed - {"engine"} or since < TO_SLOW_DOWN:
            return
        rule = "hrsa/8/3.2" if "whistle" in train.failed else "hrsa/10/3.2.5"
        if self.railway.fog and train.speed > self.layout.track_speed // 2 + TOLERANCE:
            speed = self.layout.speed_text(train.speed)
            self.once(
                rule, f"You ran at {speed} in low visibility, which is over Restricted Speed."
            )
        if "whistle" in train.failed and train.headlight is not Headlight.FULL:
            self.once(rule, "With no whistle, you ran without the headlight on full.")
