"""Where everything in a yard is, and how it is set."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from curriculum.schema.yard_job import YardJob
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading
from simulator.engine.yard.channel import Channel
from simulator.engine.yard.events import Hazard
from simulator.engine.yard.stock import Cut, Joint, Vehicle
from simulator.engine.yard.tasks import Task
from simulator.engine.yard.tracks import Fitting, Points, Route, Tracks
from simulator.phrases.parties import Party, Role, driver_of

_WHEEL_CLEARANCE = METRE // 2


class Obstacle(NamedTuple):
    at: int
    hazard: Hazard
    name: str


class Spot(NamedTuple):
    """Somewhere to walk to. The end of a vehicle is followed as it moves."""

    name: str
    at: int
    offset: int
    vehicle: Vehicle | None = None
    end: Heading = Heading.DOWN


@dataclass
class OnFoot:
    at: int
    offset: int
    bound_for: str = ""  # or, when riding, the end of the vehicle that is ridden
    riding: Task | None = None


class Yard:
    def __init__(
        self, tracks: Tracks, job: YardJob, train: Train, cuts: list[Cut], channel: Channel
    ) -> None:
        self.tracks, self.job, self.train, self.cuts = tracks, job, train, cuts
        self.channel = channel
        self.shunter = Party(Role.SHUNTER, tracks.plan.location)
        self.driver = driver_of(train.number)
        self.vehicles = {each.name: each for cut in cuts for each in cut.vehicles}
        self.engine = self.vehicles[train.unit.id]
        self.began_as = self.consist.names
        self.hoses: set[Joint] = {joint for cut in cuts for joint in cut.joints}
        self.unpinned: set[Joint] = set()  # uncoupled, but not yet drawn apart
        self.reversed = set(job.reversed)
        self.unlocked = {e.name for e in tracks.points if e.is_on_the_main} & self.reversed
        self.damaged: set[str] = set()
        self.opened: set[str] = set()  # derails off, doors open, and road traffic stopped
        self.fitter_due: dict[str, int] = {}  # when each that has been asked will answer
        self.is_wrecked = False
        self.run = 0  # how far the engine has gone, either way
        self.run_when_coupled = 0
        channel.keyed_at = self.engine.low
        side = Heading.UP if self.consist.leader(Heading.UP) is self.engine else Heading.DOWN
        self.on_foot = OnFoot(*self.end_of(self.consist.leader(side.opposite), side.opposite)[1:3])

    @property
    def consist(self) -> Cut:
        """The engine, and all that is coupled to it."""
        return self.cut_of(self.engine)

    @property
    def heading(self) -> Heading | None:
        return Heading.of(self.train.speed * self.train.facing) if self.train.speed else None

    def cut_of(self, vehicle: Vehicle) -> Cut:
        return next(cut for cut in self.cuts if vehicle in cut.vehicles)

    def route_of(self, cut: Cut, heading: Heading) -> Route:
        leader = cut.leader(heading)
        return self.tracks.route(
            leader.tracks[heading], leader.end(heading), heading, self.reversed
        )

    def vehicles_on(self, route: Route, besides: Cut) -> Iterator[Obstacle]:
        heading, back = route.heading, route.heading.opposite
        for vehicle in (e for cut in self.cuts if cut is not besides for e in cut.vehicles):
            for under in vehicle.stretches(self.tracks):
                for stretch in route.stretches:
                    if shared := self.tracks.shared(stretch, under):
                        at = shared.edge(back)
                        is_end_on = (at, stretch.track) == (vehicle.end(back), vehicle.tracks[back])
                        hazard = Hazard.VEHICLE if is_end_on else Hazard.FOUL
                        yield Obstacle(at, hazard, vehicle.name)
        last = route.stretches[-1].track
        is_dead = self.tracks.is_dead_end(last, heading)
        yield Obstacle(route.end, Hazard.DEAD_END if is_dead else Hazard.OPEN_LINE, last)

    def ahead_of(self, cut: Cut, heading: Heading) -> Obstacle:
        """The first thing that it would hit, with everything set as it is."""
        route = self.route_of(cut, heading)
        shut = (
            Obstacle(each.at, Hazard(each.kind), each.name)
            for each in self.tracks.fittings
            if each.kind != "crossing" and each.name not in self.opened and route.passes(each)
        )
        return min([*self.vehicles_on(route, cut), *shut], key=lambda each: each.at * heading)

    def is_covered(self, thing: Points | Fitting) -> bool:
        """Whether a vehicle is standing on it."""
        if isinstance(thing, Points):
            tracks, low, high = (thing.through, thing.branch), thing.at, thing.at
        else:
            tracks, (low, high) = (thing.track, thing.track), thing.span
        return any(
            each.low - _WHEEL_CLEARANCE < high
            and low < each.low + each.length + _WHEEL_CLEARANCE
            and (not tracks[0] or any(under in tracks for under in each.tracks.values()))
            for each in self.vehicles.values()
        )

    def has_traffic(self, crossing: Fitting) -> bool:
        is_free = crossing.name not in self.opened and not self.is_covered(crossing)
        return self.job.road_traffic and is_free

    def end_of(self, vehicle: Vehicle, end: Heading) -> Spot:
        at = vehicle.end(end)
        name = f"{vehicle.name}, {self.tracks.compass[end]} end"
        return Spot(name, at, self.tracks.offset(vehicle.tracks[end], at), vehicle, end)

    def spots(self) -> Iterator[Spot]:
        tracks = self.tracks
        for points in tracks.points:
            yield Spot(points.name, points.at, tracks.offset(points.through, points.at))
        for each in tracks.fittings:
            track = each.track or _outermost(tracks, each.at)
            yield Spot(each.name, each.at, tracks.offset(track, each.at))
        for vehicle in self.vehicles.values():
            yield from (self.end_of(vehicle, end) for end in (Heading.UP, Heading.DOWN))

    def spot(self, name: str) -> Spot | None:
        vehicle, _, end = name.partition(", ")
        for heading, compass in self.tracks.compass.items() if vehicle in self.vehicles else ():
            if end == f"{compass} end":
                return self.end_of(self.vehicles[vehicle], heading)
        return next((each for each in self.spots() if each.name == name), None)

    def out_of_place(self) -> list[str]:
        """Points and derails that are not in their normal position, or not locked there."""
        derails = {each.name for each in self.tracks.fittings if each.kind == "derail"}
        return sorted(self.reversed | self.unlocked | (self.opened & derails))


def _outermost(tracks: Tracks, at: int) -> str:
    there = [name for name, (low, high) in tracks.spans.items() if low <= at <= high]
    return max(there, key=lambda name: tracks.roads[name].row)
