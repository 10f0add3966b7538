"""Moves the trains for one tick: what they pass, which way the points take them, what they hit."""

from simulator.engine import events as e
from simulator.engine.layout import Span
from simulator.engine.lineside import Feature, Thing
from simulator.engine.railway import Railway
from simulator.engine.train import Train


def run_trains(railway: Railway) -> None:
    for train in railway.trains.values():
        if train.is_at_rest:
            continue
        was_moving, before = train.speed != 0, train.front
        train.advance(railway.layout.pull_at(train.front))
        if train.speed and not was_moving:
            railway.emit(e.Started(railway.tick, train.number, before))
        if train.front != before:
            _sweep(railway, train, train.front - before)
            _collide(railway, train, before)
        if was_moving and not train.speed:
            railway.emit(e.Stopped(railway.tick, train.number, train.front))


def _sweep(railway: Railway, train: Train, moved: int) -> None:
    leading, trailing = (train.front, train.rear)[:: 1 if train.speed > 0 else -1]
    for feature in railway.lineside.swept(leading - moved, leading):
        _take_points(railway, train, feature)
        railway.emit(e.Reached(railway.tick, train.number, feature, abs(train.speed)))
    for feature in railway.lineside.swept(trailing - moved, trailing):
        railway.emit(e.Cleared(railway.tick, train.number, feature))
    if train.loses_marker_at is not None and train.span.holds(Span.of(train.loses_marker_at)):
        train.is_complete = False


def _take_points(railway: Railway, train: Train, feature: Feature) -> None:
    place = feature.place
    if feature.kind is Thing.FACING_POINTS:
        train.roads[place] = railway.road(place, feature.faces.opposite)
    elif feature.kind is Thing.TRAILING_POINTS and railway.road(
        place, feature.faces
    ) != train.road_at(place):
        railway.points[place, feature.faces] = train.road_at(place)
        railway.emit(e.RanThrough(railway.tick, train.number, place))


def _collide(railway: Railway, train: Train, before: int) -> None:
    others = (other for other in railway.trains.values() if other is not train)
    struck = next(
        (f"Train {other.number}" for other in others if _fouls(railway, train, other)), None
    )
    for obstruction in railway.scenario.obstructions:
        if train.span.overlaps(Span.of(railway.layout.position(obstruction.at))):
            struck = obstruction.what
    if struck or not railway.layout.extent.holds(train.span):
        into = struck or "the end of the line"
        railway.emit(e.Collided(railway.tick, train.number, into, abs(train.speed)))
        train.front, train.speed, train.power, train.holding = before, 0, 0, False


def _fouls(railway: Railway, train: Train, other: Train) -> bool:
    """Trains can be side by side only on different tracks, between the clearance points."""
    one, two = train.span, other.span
    if not one.overlaps(two):
        return False
    shared = Span(max(one.low, two.low), min(one.high, two.high))
    place = railway.layout.nearest(shared.low)
    return not place.clear.holds(shared) or train.road_at(place.name) == other.road_at(place.name)
