from collections import Counter
from collections.abc import Collection, Iterator

from curriculum.schema.signalling import SHUNT, Aspect
from curriculum.schema.working import Fault, Working
from simulator.engine.layout import POINTS, Layout, Place, Span
from simulator.engine.territory.aspects import Indication, Indications
from simulator.engine.territory.interlocking import Interlocking
from simulator.engine.territory.plan import RUNNING, Path, Points, Sign, Signal, plan_of
from simulator.engine.territory.street import Street
from simulator.engine.train import Train
from simulator.engine.units import METRE
from simulator.phrases.parties import Party


class Territory:
    def __init__(
        self, layout: Layout, working: Working, trains: Collection[Train], points: dict[Points, str]
    ) -> None:
        self.plan, self.working = plan_of(layout), working
        self.controller = Party.parse(self.plan.data.controller)
        self.sighting = (working.sighting or self.plan.data.sighting) * METRE
        self.interlocking = Interlocking(self.plan, trains, points)
        self.street = Street(self.plan, working)
        self.faults: list[Fault] = []
        self.shown: dict[str, Indication] = {}
        self.running_on: dict[str, Aspect] = {}  # the last that each train passed
        self.done: Counter[str] = Counter()
        self._points = points
        self._inputs: object = None
        self.fronts = {each.number: each.front for each in trains}

    @property
    def is_a_tramway(self) -> bool:
        return self.plan.data.head == "bar-light"

    def indications(self) -> dict[str, Indication]:
        """They are worked out again only when something that they depend on has changed."""
        interlocking, roads = self.interlocking, self.street.roads_stopped
        inputs = (
            [(self.plan.circuits_under(e), [*e.roads.values()]) for e in interlocking.trains],
            [(each.route, each.is_shunt, each.is_open) for each in interlocking.locks.values()],
            [*interlocking.throwing, *self._points.items()],
            [*self.faults, *roads],
        )
        if inputs == self._inputs:
            return self.shown
        self._inputs = inputs
        return Indications(interlocking, self.faults, roads).all()

    def is_shunting(self, train: Train) -> bool:
        return self.running_on.get(train.number) is self.plan.aspects.get(SHUNT, ...)

    def track_of(self, train: Train, yard: Place) -> str:
        """The one that it is on, or that the points would now send it to."""
        if train.distance_to(yard.at) < POINTS:
            return train.road_at(yard.name)
        return self.interlocking.lie_of((yard.name, train.facing.opposite))

    def signals_ahead(self, train: Train) -> Iterator[Signal]:
        for each in list(self.plan.signals.values())[:: train.facing]:
            is_ahead = each.faces is train.facing and train.distance_to(each.at) >= 0
            if is_ahead and each.is_for(self.track_of(train, each.yard)):
                yield each

    def next_signal(self, train: Train) -> Signal | None:
        return next((e for e in self.signals_ahead(train) if e.data.kind in RUNNING), None)

    def signs_for(self, train: Train) -> list[Sign]:
        """In the order that it meets them, from the start of the line."""
        signs = list(self.plan.signs.values())[:: train.facing]
        return [each for each in signs if each.faces is train.facing]

    def can_see(self, train: Train, thing: Signal | Sign) -> bool:
        own = thing.data.seen_from if isinstance(thing, Signal) else None
        reach = min(self.sighting, own * METRE) if own else self.sighting
        return 0 <= train.distance_to(thing.at) <= reach

    def gap_ahead(self, train: Train) -> int | None:
        """To the nearest train that is in sight, and in its way."""
        end = train.front + train.facing * self.sighting
        yard = self.plan.layout.nearest((train.front + end) // 2)
        view = Path(Span.of(train.front, end), yard, self.track_of(train, yard))
        others = (self.plan.path_of(e) for e in self.interlocking.trains if e is not train)
        ends = (each.span.edge(train.facing.opposite) for each in others if each.meets(view))
        return min(map(train.distance_to, ends), default=None)
