"""Keeps what the replay needs, so that a debrief never has to run the engine again."""

from typing import Any, Protocol

from simulator.engine.site.state import Worksite
from simulator.engine.territory.state import Territory
from simulator.engine.units import SECOND, speed_in
from simulator.engine.warning_lights import RestrictedPlace
from simulator.engine.yard.state import Yard
from simulator.live import ground, signalling, walkway
from simulator.live import site as worksite
from simulator.live.graph import Sheet
from simulator.live.overview import OverviewRecorder
from simulator.live.panel import Diagram
from simulator.live.reel import Reel
from simulator.live.scene import metres, scenery, sight
from simulator.live.yard import frame
from simulator.live.yard import scenery as yard_scenery
from simulator.marking.attempt import Attempt
from simulator.marking.monitors.speed import SpeedMonitor
from simulator.marking.monitors.territory.driving import LineSpeedMonitor
from simulator.marking.monitors.yard.base import LOW_SPEED
from simulator.phrases.parties import CONTROL, Role

_TRAIL_EVERY = 30 * SECOND


class Recorder(Protocol):
    def sample(self) -> None: ...
    def replay(self) -> dict[str, Any]: ...


class ViewRecorder:
    """For any seat with a view: the cab, or the ground."""

    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self._track = Reel()
        self._sights = Reel()
        self.sample()

    def sample(self) -> None:
        tick, railway, panel = self._attempt.tick, self._attempt.railway, self._attempt.panel
        if tick % SECOND and not self._attempt.result:
            return
        if territory := railway.territory:
            at, limit = railway.subject.front, panel[LineSpeedMonitor].limit[0]
            seen = signalling.sight(railway, territory)
        elif railway.person.role is Role.DRIVER:
            at, limit = railway.subject.as_led.front, panel[SpeedMonitor].limit.speed
            seen = sight(railway)
        else:
            at, limit = ground.standpoint(railway).at, railway.layout.track_speed
            seen = ground.sight(railway) | {"behind": ground.my_signal(railway)}
        speeds = (
            speed_in(each, railway.layout.line.speed_unit)
            for each in (railway.subject.speed, limit)
        )
        self._track.add(tick, metres(at), *(round(each, 1) for each in speeds))
        self._sights.add_if_changed(tick, seen)

    def replay(self) -> dict[str, Any]:
        return {
            "stage": stage(self._attempt),
            "track": self._track.rows(),
            "sights": self._sights.rows(),
        }


class SiteRecorder:
    """The view from the worksite, and its map as it was with most put out."""

    def __init__(self, attempt: Attempt, site: Worksite) -> None:
        self._attempt, self._site = attempt, site
        self._track = Reel()
        self._sights = Reel()
        self._map = worksite.map_of(attempt.railway, site)
        self.sample()

    def sample(self) -> None:
        tick, railway, site = self._attempt.tick, self._attempt.railway, self._site
        if tick % SECOND and not self._attempt.result:
            return
        train, layout = worksite.nearest_train(railway, site), railway.layout
        speeds = (train.speed if train else 0, layout.track_speed)
        at = metres(worksite.standpoint(railway, site).at)
        self._track.add(tick, at, *(round(speed_in(e, layout.line.speed_unit), 1) for e in speeds))
        seen = worksite.sight(railway, site)
        self._sights.add_if_changed(tick, seen)
        if sum(each.is_up for each in site.signs) > len(self._map["signs"]):
            self._map = worksite.map_of(railway, site)

    def replay(self) -> dict[str, Any]:
        drawn = {"stage": stage(self._attempt), "map": self._map}
        return drawn | {"track": self._track.rows(), "sights": self._sights.rows()}


class WalkwayRecorder:
    def __init__(self, attempt: Attempt, place: RestrictedPlace) -> None:
        self._attempt, self._place = attempt, place
        self._scenes = Reel()
        self.sample()

    def sample(self) -> None:
        if self._attempt.tick % SECOND == 0:
            self._scenes.add_if_changed(self._attempt.tick, walkway.frame(self._place))

    def replay(self) -> dict[str, Any]:
        drawn = walkway.scenery(self._place)
        return {"walkway": drawn, "scenes": self._scenes.rows(), "ticks": self._attempt.tick}


class PanelRecorder:
    def __init__(self, attempt: Attempt, territory: Territory) -> None:
        self._attempt, self._diagram = attempt, Diagram(territory)
        self._scenes = Reel()
        self.sample()

    def sample(self) -> None:
        if (tick := self._attempt.tick) % SECOND:
            return
        notes = map(self._diagram.whereabouts, self._attempt.railway.trains.values())
        scene = self._diagram.frame() | {"notes": " ".join(notes)}
        self._scenes.add_if_changed(tick, scene)

    def replay(self) -> dict[str, Any]:
        return {
            "panel": self._diagram.fixed(),
            "scenes": self._scenes.rows(),
            "ticks": self._attempt.tick,
        }


class YardRecorder:
    """The whole yard, even for a driver who could not see it at the time."""

    def __init__(self, attempt: Attempt, yard: Yard) -> None:
        self._attempt, self._yard = attempt, yard
        self._unit = attempt.railway.layout.line.speed_unit
        self._track = Reel()
        self._scenes = Reel()
        self.sample()

    def sample(self) -> None:
        tick, train = self._attempt.tick, self._yard.train
        if tick % SECOND and not self._attempt.result:
            return
        speed, limit = speed_in(train.speed, self._unit), speed_in(LOW_SPEED, self._unit)
        self._track.add(tick, metres(train.front), round(speed, 1), int(limit))
        scene = frame(self._yard)
        self._scenes.add_if_changed(tick, scene)

    def replay(self) -> dict[str, Any]:
        drawn = yard_scenery(self._yard)
        return {
            "yard": drawn,
            "track": self._track.rows(),
            "scenes": self._scenes.rows(),
            "unit": self._unit,
        }


class DeskRecorder:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self._trails: dict[str, list[tuple[int, int]]] = {n: [] for n in attempt.railway.trains}
        self.sample()

    def sample(self) -> None:
        tick = self._attempt.tick
        if tick % _TRAIL_EVERY == 0 or self._attempt.result:
            for number, train in self._attempt.railway.trains.items():
                self._trails[number].append((tick, train.front))

    def replay(self) -> dict[str, Any]:
        railway = self._attempt.railway
        whereabouts = {
            number: {
                "actual": [(tick, str(railway.layout.post_at(at))) for tick, at in trail],
                "reported": [
                    (e.tick, e.through or str(e.at))
                    for e in railway.graph.reports
                    if e.train == number
                ],
            }
            for number, trail in self._trails.items()
        }
        return {
            "graph": Sheet(railway, 0).draw(self._trails),
            "whereabouts": whereabouts,
            "ticks": railway.tick,
        }


def recorder_for(attempt: Attempt) -> Recorder:
    railway = attempt.railway
    if railway.site and railway.person == railway.site.officer:
        return SiteRecorder(attempt, railway.site)
    if railway.territory and railway.person == railway.territory.controller:
        return PanelRecorder(attempt, railway.territory)
    if railway.walkway:
        return WalkwayRecorder(attempt, railway.walkway)
    if yard := railway.yard:
        return YardRecorder(attempt, yard)
    return (DeskRecorder if attempt.railway.person == CONTROL else ViewRecorder)(attempt)


def whole_railway(attempt: Attempt) -> Recorder:
    yard = attempt.railway.yard
    return YardRecorder(attempt, yard) if yard else OverviewRecorder(attempt)


def stage(attempt: Attempt) -> dict[str, Any]:
    railway = attempt.railway
    return scenery(railway.layout) | {
        "sighting": metres(railway.sighting if railway.person.role is Role.DRIVER else ground.SEES),
        "power": railway.subject.unit.kind if railway.person.role is Role.DRIVER else None,
        "dark": railway.is_dark,
        "unit": railway.layout.line.speed_unit,
    }
