"""Line of sight, T-lights and point indicators."""

from curriculum.schema.signalling import STOP
from simulator.engine.events import Event, Reached
from simulator.engine.lineside import Thing
from simulator.engine.territory.events import PassedSignal, PointsCalled
from simulator.engine.territory.interlocking import stopping_distance
from simulator.engine.train import EMERGENCY_BRAKE
from simulator.engine.units import METRE, speed_from
from simulator.marking.monitors.territory.base import TerritoryMonitor

_NEARLY_STOPPED = speed_from(5, "km/h")


class LineOfSightMonitor(TerritoryMonitor):
    def look(self) -> None:
        tram, territory = self.train, self.territory
        if tram.speed < _NEARLY_STOPPED:
            return
        if tram.brake == EMERGENCY_BRAKE:
            text = "You needed the emergency brake. Drive so that the service brake is enough."
            self.once("lightrail/8.2", text)
        gap = territory.gap_ahead(tram)
        clear = territory.sighting if gap is None else gap
        if (needed := stopping_distance(tram.speed)) > clear and (tram.power or not tram.brake):
            text = (
                f"You needed {needed // METRE} m to stop, and could see {clear // METRE} m clear."
            )
            self.once("lightrail/6.1", text)


class JunctionMonitor(TerritoryMonitor):
    def notice(self, event: Event) -> None:
        number, wanted = self.train.number, self.territory.working.track
        match event:
            case PassedSignal(train=train, signal=name) if train == number:
                kind = self.territory.plan.signals[name].data.kind
                if event.indication.aspect == STOP and kind == "t-light":
                    self.once("lightrail/8.2", f"You passed {name} while its T was red.")
                elif event.indication.aspect == STOP and kind == "point-indicator":
                    self.once("lightrail/9.4.2", f"You passed {name} with the points undetected.")
            case Reached(train=train, feature=feature) if feature.kind is Thing.FACING_POINTS:
                if train == number and wanted not in (None, self.train.road_at(feature.place)):
                    text = f"You ran on to points that were not set for the {wanted}."
                    self.once("lightrail/9.4.2", text)
            case PointsCalled(by_hand=True) if not self.railway.holds("report"):
                text = "You worked the points by hand before Operations Control had agreed to it."
                self.once("lightrail/9.2.4", text)
