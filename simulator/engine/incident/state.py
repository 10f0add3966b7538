from collections import defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple

from curriculum.schema import incident as schema
from curriculum.schema.fixtures import Obstruction
from simulator.engine.events import Said
from simulator.engine.incident.tasks import Guarding
from simulator.engine.layout import Layout, Span
from simulator.engine.scenario_error import ScenarioError
from simulator.engine.train import CAR_LENGTH, Train
from simulator.engine.units import METRE, Heading
from simulator.phrases.parties import Party

PROTECTED_AT = 520 * METRE  # where a simulated crew has put its STOP sign
_SHORT_OF_THE_POST = 5 * METRE


@dataclass(eq=False)
class Placed:
    """`distance` is from the nearer end of what it protects. Of detonators, it is the nearest."""

    kind: Guarding
    side: Heading
    distance: int
    on_artc: bool
    count: int
    ready_at: int


class Coming(NamedTuple):
    """A fact that takes time, and what the guard says when it is done."""

    tick: int
    fact: str
    words: str


class Incident:
    def __init__(
        self,
        plan: schema.Incident,
        layout: Layout,
        train: Train,
        obstructions: Iterable[Obstruction],
    ) -> None:
        self.plan, self.train = plan, train
        self.facts: dict[str, int] = {}  # and when each came about
        self.coming: list[Coming] = []
        self.placed: list[Placed] = []
        self.covered: dict[str, set[str]] = defaultdict(set)  # so far, of each call
        self.asked: dict[str, str] = {}  # the topic that each listener has just asked about
        self.answers: dict[Party, tuple[Said, str]] = {}
        self.judge: Callable[[str], bool] | None = None  # of a signalled line's own facts
        self.lights_by_hand = False
        self.portion: Span | None = None
        self.obstruction = next((layout.position(each.at) for each in obstructions), None)
        self.bridges = [layout.span(e) for e in layout.line.scenery if e.kind == "bridge"]
        self.road = _road(plan.crossing, layout) if plan.crossing else None
        self.stranded = None
        if stranded := plan.stranded:
            face = layout.position(stranded.at) - train.facing * _SHORT_OF_THE_POST
            self.stranded = Span.of(face, face + train.facing * stranded.cars * CAR_LENGTH)

    def holds(self, *facts: str) -> bool:
        return all(map(self._holds, facts))

    def _holds(self, fact: str) -> bool:
        if self.judge and " " in fact:
            return self.judge(fact)
        return not self.train.speed if fact == "stopped" else fact in self.facts

    def is_under_way(self, fact: str) -> bool:
        return any(each.fact == fact for each in self.coming)

    @property
    def site(self) -> Span:
        """What protection is measured from."""
        of = self.plan.protect.of if self.plan.protect else "train"
        if of == "obstruction" and self.obstruction is not None:
            return Span.of(self.obstruction)
        return self.portion or self.train.span

    def position_of(self, placed: Placed) -> int:
        return self.site.edge(placed.side) + placed.side * placed.distance

    @property
    def is_in_danger_of_fire(self) -> bool:
        return bool(self.plan.fire) and self.holds("alarm") and not self.holds("clear-of-the-fire")

    @property
    def lights_are_flashing(self) -> bool:
        crossing = self.plan.crossing
        return self.lights_by_hand or bool(crossing and crossing.lights == "working")

    def sees_the_lights(self, train: Train) -> bool:
        crossing = self.plan.crossing
        if crossing is None or self.road is None or crossing.lights == "none":
            return False
        return train.distance_to(self.road) <= crossing.seen_from * METRE


def _road(crossing: schema.Crossing, layout: Layout) -> int:
    for each in layout.line.level_crossings:
        if each.name == crossing.name:
            return layout.position(each.at)
    raise ScenarioError(crossing.name, "is not a level crossing on this line")
