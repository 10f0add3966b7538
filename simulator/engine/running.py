"""Moves the trains for one tick: what they pass, which way the points take them, what they hit."""

from simulator.engine import events as e
from simulator.engine.layout import Span
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import METRE, speed_from

THE_DERAIL = "the derail"
AT_THE_HOOP = 60 * METRE
PICK_UP_SPEED = speed_from(10, "km/h")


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
            _couple(railway, train)
            _collide(railway, train, before)
        if was_moving and not train.speed:
            railway.emit(e.Stopped(railway.tick, train.number, train.front))
            _come_to_rest(railway, train)


def _come_to_rest(railway: Railway, train: Train) -> None:
    if railway.shunt and railway.shunt.train is train:
        railway.shunt.stopped()
    for feature in railway.lineside.within(
        Span(train.front - AT_THE_HOOP, train.front + AT_THE_HOOP)
    ):
        if feature.kind is Thing.ORDER_SIGNAL and feature.faces is train.facing:
            _hand_up(railway, train, feature)


def _hand_up(railway: Railway, train: Train, signal: Feature) -> None:
    """The station master holds out the hoop, and the crew take it if they can."""
    aspect = railway.aspect(signal)
    can_reach = not train.speed or (aspect is Aspect.CAUTION and abs(train.speed) < PICK_UP_SPEED)
    if not can_reach or aspect not in (Aspect.STOP, Aspect.CAUTION):
        return
    for plan in railway.scenario.signals:
        if plan.hands_up and plan.location == signal.place:
            railway.hand_over(train, plan.hands_up)
    railway.emit(e.OrderHandedUp(railway.tick, train.number, signal.place))
    railway.show(signal, Aspect.PROCEED)


def _couple(railway: Railway, train: Train) -> None:
    job = railway.shunt
    if job and job.train is train and job.gap <= 0:
        if not job.is_coupled:
            railway.emit(e.Coupled(railway.tick, train.number, abs(train.speed)))
        job.is_coupled, train.front = True, train.front + job.towards * job.gap
        train.speed, train.power, train.holding = 0, 0, False


def _sweep(railway: Railway, train: Train, moved: int) -> None:
    leading, trailing = (train.front, train.rear)[:: 1 if train.speed > 0 else -1]
    for feature in railway.lineside.swept(leading - moved, leading):
        _take_points(railway, train, feature)
        railway.emit(e.Reached(railway.tick, train.number, feature, abs(train.speed)))
        if feature.kind is Thing.ORDER_SIGNAL:
            _hand_up(railway, train, feature)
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
    struck, span = None, train.span
    for other in railway.trains.values():
        if other is not train and span.overlaps(other.span) and _fouls(railway, train, other):
            struck = struck or f"Train {other.number}"
    for obstruction in railway.obstructions:
        if span.overlaps(Span.of(railway.layout.position(obstruction.at))):
            struck = obstruction.what
    for derail in railway.lineside.swept(before, train.front):
        is_in_the_way = derail.kind is Thing.DERAIL and derail.label == train.road_at(derail.place)
        if is_in_the_way and derail not in railway.derails_off:
            struck = THE_DERAIL
    if struck or not railway.layout.extent.holds(span):
        into = struck or "the end of the line"
        railway.emit(e.Collided(railway.tick, train.number, into, abs(train.speed)))
        train.front, train.speed, train.power, train.holding = before, 0, 0, False


def _fouls(railway: Railway, train: Train, other: Train) -> bool:
    """Trains that overlap must be on different tracks, between the clearance points."""
    one, two = train.span, other.span
    shared = Span(max(one.low, two.low), min(one.high, two.high))
    place = railway.layout.nearest(shared.low)
    return not place.clear.holds(shared) or train.road_at(place.name) == other.road_at(place.name)
