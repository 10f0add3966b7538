"""Keeps what the replay needs, so that a debrief never has to run the engine again."""

from typing import Any

from simulator.engine.outlook import Outlook
from simulator.engine.units import SECOND, speed_in
from simulator.live.graph import Sheet
from simulator.live.scene import metres, scenery, sight
from simulator.marking.attempt import Attempt
from simulator.marking.monitors.speed import SpeedMonitor
from simulator.phrases.parties import CONTROL

_TRAIL_EVERY = 30 * SECOND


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


def recorder_for(attempt: Attempt) -> CabRecorder | DeskRecorder:
    return (DeskRecorder if attempt.railway.person == CONTROL else CabRecorder)(attempt)


def stage(attempt: Attempt) -> dict[str, Any]:
    railway = attempt.railway
    return scenery(railway.layout) | {
        "sighting": metres(railway.sighting),
        "power": railway.trains[railway.person.name].unit.kind,
        "unit": railway.layout.line.speed_unit,
    }
