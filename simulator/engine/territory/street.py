"""What a tram shares the street with: intersections, people and cars."""

from collections.abc import Iterator
from dataclasses import dataclass

from curriculum.schema.working import Hazard, Working
from simulator.engine.events import Collided, Event
from simulator.engine.territory.events import InTheWay
from simulator.engine.territory.plan import Plan
from simulator.engine.train import Train
from simulator.engine.units import METRE, SECOND

_CALLS_FROM = 150 * METRE
_NOTICES_FROM = 80 * METRE
_LINGERS = 4 * SECOND


@dataclass(eq=False)
class Obstacle:
    data: Hazard
    at: int
    has_come: bool = False
    waited: int = 0

    @property
    def is_there(self) -> bool:
        return self.has_come and self.waited < _LINGERS


class Street:
    def __init__(self, plan: Plan, working: Working) -> None:
        self._lights = [each for each in plan.signals.values() if each.data.kind == "t-light"]
        self._phase = working.road_phase * SECOND
        self._called_for: dict[str, int] = {}
        self.obstacles = [Obstacle(e, plan.layout.position(e.at)) for e in working.hazards]

    @property
    def roads_stopped(self) -> set[str]:
        """The road has the intersection until a tram comes, and then takes time to stop."""
        return {name for name, ticks in self._called_for.items() if ticks > self._phase}

    def step(self, tick: int, trams: list[Train], ours: Train) -> Iterator[Event]:
        self._called_for = {
            light.name: self._called_for.get(light.name, 0) + 1
            for light in self._lights
            if any(
                each.facing is light.faces and 0 <= each.distance_to(light.at) < _CALLS_FROM
                for each in trams
            )
        }
        for each in self.obstacles:
            gap, was_there = ours.distance_to(each.at), each.is_there
            each.has_come |= 0 < gap <= each.data.seen_from * METRE
            each.waited += was_there and gap < _NOTICES_FROM and not ours.speed
            if each.is_there != was_there:
                yield InTheWay(tick, each.data.looks, each.is_there)
            if each.is_there and gap <= 0 and ours.speed:
                yield Collided(tick, ours.number, f"a {each.data.looks}", ours.speed)
                ours.speed, ours.power, ours.holding = 0, 0, False
