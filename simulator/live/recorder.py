"""Keeps what the replay needs, so that a debrief never has to run the engine again."""

from typing import Any

from simulator.engine.outlook import Outlook
from simulator.engine.units import SECOND, speed_in
from simulator.live.scene import metres, scenery, sight
from simulator.marking.attempt import Attempt
from simulator.marking.monitors.speed import SpeedMonitor


class CabRecorder:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt = attempt
        self._outlook = Outlook(attempt.railway, attempt.railway.person.name)
        self._track: list[list[float]] = []
        self._sights: list[tuple[int, dict[str, Any]]] = []
        self.sample()

    def sample(self) -> None:
        tick, outlook = self._attempt.tick, self._outlook
        if tick % SECOND and not self._attempt.result:
            return
        unit = outlook.layout.line.speed_unit
        speeds = outlook.train.speed, self._attempt.panel[SpeedMonitor].limit.speed
        self._track.append(
            [tick, metres(outlook.train.front), *(round(speed_in(s, unit), 1) for s in speeds)]
        )
        seen = sight(outlook)
        if not self._sights or seen != self._sights[-1][1]:
            self._sights.append((tick, seen))

    def replay(self) -> dict[str, Any]:
        return {"stage": stage(self._attempt), "track": self._track, "sights": self._sights}


def stage(attempt: Attempt) -> dict[str, Any]:
    railway = attempt.railway
    return scenery(railway.layout) | {
        "sighting": metres(railway.sighting),
        "power": railway.trains[railway.person.name].unit.kind,
        "unit": railway.layout.line.speed_unit,
    }
