"""Level crossings that cannot be trusted, from the cab and as their keeper."""

from simulator.engine.events import Event, HandSignalled, Reached
from simulator.engine.incident.events import Despatched, Happened
from simulator.engine.incident.tasks import Job
from simulator.engine.lineside import Thing
from simulator.engine.units import METRE, SECOND, speed_from
from simulator.marking.findings import Severity
from simulator.marking.monitors.incident.base import IncidentMonitor
from simulator.marking.monitors.speed import TOLERANCE
from simulator.phrases.gestures import HandSignal

SETTING_BACK_ON_TO_IT = speed_from(10, "km/h")
CLOSED_FOR = 30 * SECOND
# Our assumptions: where an approach begins, and how long a train may be kept at the road.
APPROACH = 150 * METRE
A_DELAY = 60 * SECOND


class ApproachMonitor(IncidentMonitor):
    def notice(self, event: Event) -> None:
        crossing, incident = self.plan.crossing, self.incident
        if not (crossing and isinstance(event, Reached) and event.feature.at == incident.road):
            return
        if event.feature.kind is not Thing.LEVEL_CROSSING:
            return
        is_backing = self.train.speed < 0
        if is_backing and event.speed > SETTING_BACK_ON_TO_IT + TOLERANCE:
            self.once("hrsa/14/5", "You set back on to the level crossing at over 10 km/h.")
        if incident.holds("road-stopped"):
            return
        if is_backing:
            self.once(
                "hrsa/14/5", "You set back over the road before its traffic had been stopped."
            )
        elif crossing.lights == "dark":
            rule = "hrsa/19/4.2.1" if crossing.warned else "hrsa/19/4.1"
            self.once(
                rule, "You ran over a crossing whose lights were out, with nobody guarding it."
            )
        elif crossing.traffic and not incident.holds("traffic-gone"):
            self.once(self._rule, "You ran on to the crossing with a truck coming.")

    def look(self) -> None:
        crossing, incident, train = self.plan.crossing, self.incident, self.train
        if crossing is None or incident.road is None or incident.holds("road-stopped"):
            return
        is_known_to_work = incident.sees_the_lights(train) and crossing.lights == "working"
        is_wary = train.failed or (crossing.warned and not is_known_to_work)
        is_fast = train.speed > self.layout.track_speed // 2 + TOLERANCE
        if is_wary and is_fast and 0 < train.distance_to(incident.road) < APPROACH:
            speed = self.layout.speed_text(train.speed)
            self.once(self._rule, f"You came up to the crossing at {speed}, over Restricted Speed.")

    @property
    def _rule(self) -> str:
        if "whistle" in self.train.failed:
            return "hrsa/8/3.2"
        return "hrsa/10/3.2.5" if self.train.failed else "hrsa/19/4.2.1"


class KeeperMonitor(IncidentMonitor):
    def start(self) -> None:
        super().start()
        self._kept_waiting = 0

    def notice(self, event: Event) -> None:
        incident, since = self.incident, self.incident.facts.get("road-stopped")
        match event:
            case HandSignalled(seat=self.seat, signal=HandSignal.ALL_RIGHT | HandSignal.ADMISSION):
                self._called_on(since)
            case Happened(fact=fact) if fact.startswith("waved-on"):
                self._called_on(since)
            case Reached(feature=feature) if feature.kind is Thing.LEVEL_CROSSING:
                if feature.at == incident.road and (
                    since is None or event.tick - since < CLOSED_FOR
                ):
                    text = "A train reached the road when it had not been closed for 30 seconds."
                    self.once("hrsa/19/7", text)
            case Despatched(job=Job.OPEN_ROAD) if not incident.holds("crossed"):
                self.once("hrsa/19/7.1", "You opened the road with rail traffic still to come.")
            case Despatched(job=Job.LEAVE) if not incident.holds(self.plan.calls[-1].name):
                self.once("hrsa/19/7.1", "You left the crossing without Train Control's word.")

    def look(self) -> None:
        road = self.incident.road or 0
        self._kept_waiting += not self.train.speed and 0 < self.train.distance_to(road) < APPROACH
        if self._kept_waiting == A_DELAY:
            text = "You kept the train standing at the crossing for a minute."
            self.once("hrsa/19/7.1", text, Severity.MAJOR)

    def _called_on(self, since: int | None) -> None:
        if since is None and not self.incident.holds("crossed"):
            self.once("hrsa/19/7.1", "You told a crew that it was safe while the road was open.")
