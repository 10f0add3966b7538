"""Where a shunter sends the movement, and where the shunter is meanwhile."""

from simulator.engine.events import Event, Stopped
from simulator.engine.layout import YARD_LIMITS
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.yard import events as y
from simulator.engine.yard.events import Hazard
from simulator.engine.yard.tasks import Task
from simulator.marking.findings import Severity
from simulator.marking.monitors.shunting import CREEPING, PRIOR_TO_REACHING, STOP_SHORT
from simulator.marking.monitors.yard.base import YardMonitor

# Our assumptions: how near "closely" is, and how long a standing train may block a road.
CLOSELY = 25 * METRE
BLOCKS_THE_ROAD = 120 * SECOND
_WRECKS = {
    Hazard.DERAIL: ("hrsa/10/2.2.1", "{0} was derailed at the {1}, which was on the rail."),
    Hazard.DOOR: ("hrsa/20/4.5", "{0} went through the {1}, which was shut."),
    Hazard.DEAD_END: ("hrsa/20/4.5", "{0} ran through the dead end of {1}."),
    Hazard.FOUL: ("hrsa/20/3", "{0} struck the side of {1}, which stood foul."),
    Hazard.OPEN_LINE: ("hrsa/12/8.3", "{0} ran out of the yard."),
}


class DamageMonitor(YardMonitor):
    judges_outcomes = True

    def notice(self, event: Event) -> None:
        match event:
            case y.Wrecked():
                rule, text = _WRECKS[event.hazard]
                self.find(rule, Severity.CRITICAL, text.format(event.vehicle, event.name))
            case y.Struck() if event.speed > CREEPING:
                what = event.struck if event.struck in self.yard.vehicles else "the dead end"
                text = f"{event.vehicle} struck {what} at {self.layout.speed_text(event.speed)}."
                self.find("hrsa/20/7.1", Severity.CRITICAL, text)


class RoadMonitor(YardMonitor):
    judges_outcomes = True

    def start(self) -> None:
        self._blocked_for = 0

    def notice(self, event: Event) -> None:
        if isinstance(event, y.Forced):
            text = f"The movement ran through the {event.points}, which were set against it."
            self.find("hrsa/20/4.4", Severity.CRITICAL, text)
        elif isinstance(event, y.Entered):
            if event.in_traffic:
                text = f"The movement went on to {event.crossing} with road traffic still crossing."
                self.find("hrsa/20/5", Severity.CRITICAL, text)
            if not all(each.has_air for each in self.yard.consist.vehicles):
                text = f"A vehicle crossed {event.crossing} without its air brake working."
                self.find("hrsa/20/5", Severity.CRITICAL, text)

    def look(self) -> None:
        yard, heading = self.yard, self.yard.heading
        if heading is None:
            crossings = (e for e in yard.tracks.fittings if e.kind == "crossing")
            self._blocked_for += any(map(yard.is_covered, crossings))
            if self._blocked_for == BLOCKS_THE_ROAD:
                text = "You left the train standing on the level crossing for two minutes."
                self.find_once("hrsa/20/5", Severity.MINOR, text)
            return
        train = yard.consist
        if abs(train.end(heading)) > YARD_LIMITS:
            self.find_once(
                "hrsa/12/8.3", Severity.CRITICAL, "You shunted past the Yard Limit sign."
            )
        if not self._obstructs_a_running_line(heading):
            return
        if not yard.job.authorised:
            text = "You shunted foul of a running line without the Train Controller's authority."
            self.find_once("hrsa/20/9.1", Severity.CRITICAL, text)
        elif self.is_under_way and not all(each.has_air for each in train.vehicles):
            text = "You shunted a vehicle on a running line without its air brake working."
            self.find_once("hrsa/20/9.1", Severity.CRITICAL, text)

    def _obstructs_a_running_line(self, heading: Heading) -> bool:
        tracks, train = self.yard.tracks, self.yard.consist
        return any(
            tracks.roads[each.tracks[heading]].running_line for each in train.vehicles
        ) or any(
            tracks.roads[points.through].running_line
            and points.branch == train.leader(heading).tracks[heading]
            and points.foul.overlaps(train.leader(heading).span)
            for points in tracks.points
        )


class ApproachMonitor(YardMonitor):
    """The stop 5 m short. One that is made a long way off does not count."""

    judges_outcomes = True

    def start(self) -> None:
        self._stood = self._last = self.yard.consist.span
        self._rushed: set[str] = set()

    def notice(self, event: Event) -> None:
        if isinstance(event, y.Struck) and event.struck in self._rushed:
            what = event.struck if event.struck in self.yard.vehicles else "the dead end"
            text = f"You brought the movement on to {what} without stopping it 5 m short."
            self.find("hrsa/20/4.5", Severity.CRITICAL, text)
        if isinstance(event, Stopped | y.Struck | y.Handled):
            self._last = self.yard.consist.span
            if not self.train.speed:
                self._stood = self._last

    def look(self) -> None:
        yard, heading = self.yard, self.yard.heading
        if heading is None:
            return
        train, before = yard.consist, self._last.edge(heading)
        self._last, ahead = train.span, yard.ahead_of(train, heading)
        route = yard.route_of(train, heading)
        doors = [
            (e.at, e.name) for e in yard.tracks.fittings if e.kind == "door" and route.passes(e)
        ]
        for at, name in [(ahead.at, ahead.name), *doors]:
            if (at - train.end(heading)) * heading < STOP_SHORT <= (at - before) * heading:
                self._comes_within_5_m(at, name, heading, is_a_door=(at, name) in doors)

    def _comes_within_5_m(self, at: int, name: str, heading: Heading, *, is_a_door: bool) -> None:
        vehicle = self.yard.vehicles.get(name)
        has_stopped = abs(at - self._stood.edge(heading)) <= PRIOR_TO_REACHING
        if vehicle and vehicle.is_tagged:
            text = f"You brought the movement within 5 m of {name}, which had a red flag on it."
            self.find_once("hrsa/20/4.5", Severity.CRITICAL, text)
        elif is_a_door and not has_stopped:
            text = f"You did not stop the movement 5 m short of the {name}."
            self.find_once("hrsa/20/4.5", Severity.CRITICAL, text)
        (self._rushed.discard if has_stopped else self._rushed.add)(name)


class PositionMonitor(YardMonitor):
    def notice(self, event: Event) -> None:
        rides = (Task.RIDE_PLATFORM, Task.RIDE_STEP, Task.STEP_OFF)
        if isinstance(event, y.Handled) and event.task in rides and self.train.speed:
            doing = "stepped off" if event.task is Task.STEP_OFF else "boarded"
            self.find("hrsa/20/4.3", Severity.CRITICAL, f"You {doing} a moving vehicle.")

    def look(self) -> None:
        yard, heading, me = self.yard, self.yard.heading, self.yard.on_foot
        if heading is None:
            return
        if me.riding is Task.RIDE_STEP:
            text = "You rode on an end step, where there is no platform or handrail."
            self.find_once("hrsa/20/4.2", Severity.CRITICAL, text)
        leader = yard.consist.leader(heading)
        if (
            max(leader.span.low - me.at, me.at - leader.span.high) <= CLOSELY
            or not self.is_under_way
        ):
            return
        if leader is yard.engine:
            text = "You let the engine lead away without riding on it or going with it."
            self.find_once("hrsa/20/4", Severity.MINOR, text)
        else:
            text = f"You were not with {leader.name} while it was being propelled."
            self.find_once("hrsa/20/4", Severity.CRITICAL, text)
