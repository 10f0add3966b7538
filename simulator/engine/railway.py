"""The state of the whole railway, and one tick of its life."""

from curriculum.schema.line import Line
from curriculum.schema.scenario import Scenario, TrainSetting
from simulator.engine import events as e
from simulator.engine.authorities import BEING_ISSUED, NEXT_STAGES, Authority, Paper, Stage
from simulator.engine.commands import HandSignal, RefusedError
from simulator.engine.itinerary import Itinerary, read_order, read_point
from simulator.engine.layout import Span, layout_of
from simulator.engine.lineside import Aspect, Feature, Lineside, Thing
from simulator.engine.radio import Radio
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading, clock_at
from simulator.phrases.clauses import Spot
from simulator.phrases.forms import OrderForm
from simulator.phrases.parties import CONTROL, Party, Role, driver_of, guard_of

# How far ahead a crew can see, as seconds of running at track speed.
_SIGHTING = 28


class ScenarioError(ValueError):
    """A scenario names something that its line does not have."""

    def __init__(self, value: str, complaint: str) -> None:
        super().__init__(f"'{value}' {complaint}")
        self.value = value


class Railway:
    def __init__(self, line: Line, scenario: Scenario) -> None:
        self.scenario = scenario
        self.layout = layout_of(line)
        self.lineside = Lineside(self.layout, scenario.restrictions)
        self.sighting = self.layout.track_speed * _SIGHTING
        self.tick = 0
        self.radio = Radio()
        self.trains = {setting.number: self._marshal(setting) for setting in scenario.trains}
        self.book: list[Authority] = []
        self.pads: dict[Party, list[Paper]] = {driver_of(n): [Paper(0)] for n in self.trains}
        self.hand_signals: dict[Party, HandSignal | None] = {}
        self.aspects = {
            (feature.place, feature.label): Aspect.STOP
            for feature in self.lineside.features
            if feature.kind is Thing.HOME_SIGNAL
        }
        self.seats = [
            CONTROL,
            *map(driver_of, self.trains),
            *map(guard_of, self.trains),
            *(Party(Role.STATION_MASTER, place) for place in scenario.attended),
        ]
        self.person = Party.parse(scenario.seat)
        self.news: list[e.Event] = []
        self._check_names()

    @property
    def clock(self) -> str:
        return clock_at(self.scenario.clock, self.tick)

    def emit(self, event: e.Event) -> None:
        self.news.append(event)

    def aspect(self, signal: Feature) -> Aspect:
        return self.aspects[signal.place, signal.label]

    def itinerary(self, form: OrderForm) -> Itinerary | None:
        return read_order(form.text, form.at, self.layout)

    def being_issued(self, holder: Party | None = None) -> Authority | None:
        pending = (each for each in reversed(self.book) if each.stage in BEING_ISSUED)
        return next((each for each in pending if holder in (None, each.holder)), None)

    def in_effect(self, holder: Party | None = None) -> list[Authority]:
        live = (each for each in self.book if each.stage is Stage.IN_EFFECT)
        return [each for each in live if holder in (None, each.holder)]

    def move_authority(self, authority: Authority, stage: Stage) -> None:
        if stage not in NEXT_STAGES[authority.stage]:
            name = f"Train Order {authority.form.number}"
            raise RefusedError(f"{name} is {authority.stage}, so it cannot become {stage}.")
        authority.stage = stage
        if authority.endorsement:
            authority.endorsed_at = self.clock
        self.emit(e.AuthorityMoved(self.tick, authority.sheet, stage))

    def run_trains(self) -> None:
        for train in self.trains.values():
            was_moving, before = train.speed != 0, train.front
            train.advance(self.layout.pull_at(train.front))
            if train.speed and not was_moving:
                self.emit(e.Started(self.tick, train.number, before))
            if train.front != before:
                self._sweep(train, train.front - before)
                self._collide(train, before)
            if was_moving and not train.speed:
                self.emit(e.Stopped(self.tick, train.number, train.front))

    def _sweep(self, train: Train, moved: int) -> None:
        leading, trailing = (train.front, train.rear)[:: 1 if train.speed > 0 else -1]
        for feature in self.lineside.swept(leading - moved, leading):
            self.emit(e.Reached(self.tick, train.number, feature, abs(train.speed)))
        for feature in self.lineside.swept(trailing - moved, trailing):
            self.emit(e.Cleared(self.tick, train.number, feature))

    def _collide(self, train: Train, before: int) -> None:
        if not self.layout.extent.holds(train.span):
            self.emit(e.Collided(self.tick, train.number, "the end of the line", abs(train.speed)))
            train.front, train.speed, train.power, train.holding = before, 0, 0, False

    def _marshal(self, setting: TrainSetting) -> Train:
        line = self.layout.line
        unit = next((unit for unit in line.units if unit.id == setting.unit), None)
        if unit is None:
            raise ScenarioError(setting.unit, f"is not motive power of the {line.name}")
        if (point := read_point(setting.at, self.layout)) is None:
            raise ScenarioError(setting.at, f"is not a place on the {line.name}")
        facing = Heading.named(setting.facing)
        train = Train(setting.number, unit, setting.cars, self.layout.nominal(point), facing)
        if isinstance(point, Spot) and point.track:
            place = self.layout.places[point.place]
            if (track := place.track_named(point.track)) is None:
                raise ScenarioError(setting.at, f"is not a track at {place.name}")
            train.roads[place.name] = track
            train.front += facing * (train.length // 2)
        else:
            train.front -= facing * 20 * METRE
        if not self.layout.extent.holds(Span.of(train.front, train.rear)):
            raise ScenarioError(setting.at, "is off the end of the line")
        return train

    def _check_names(self) -> None:
        scenario = self.scenario
        if self.person not in self.seats:
            raise ScenarioError(scenario.seat, "is not a seat in this scenario")
        for place in scenario.attended:
            if place not in self.layout.places:
                raise ScenarioError(place, "is not a location on this line")
        for signal in scenario.signals:
            if (signal.location, signal.name) not in self.aspects:
                raise ScenarioError(signal.name, f"is not a home signal at {signal.location}")
        named = [each.train for each in scenario.orders] + [o.train for o in scenario.objectives]
        for number in named:
            if number not in self.trains:
                raise ScenarioError(number, "is not a train in this scenario")
