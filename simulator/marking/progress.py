"""Where a train really is, against its orders. Reports and endorsements are judged by this."""

from simulator.engine.itinerary import Leg
from simulator.engine.layout import Layout, Place
from simulator.engine.lineside import Thing
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import METRE
from simulator.phrases.clauses import TrainId

# Our assumptions: a train that stops this near a sign or post has reached it, and the figure in
# a report may be this far out.
AT_A_SIGN = 150 * METRE
AT_A_POST = 400 * METRE


def stands_at_limit(train: Train, leg: Leg, layout: Layout) -> bool:
    if train.speed:
        return False
    place = layout.places[leg.place] if leg.place else None
    if place and leg.track:
        on_track = train.road_at(place.name) == place.track_named(leg.track)
        return on_track and place.clear.holds(train.span)
    if place and place.kind == "territory-end" and place.yard.holds(train.span):
        return True
    return 0 <= (leg.limit - train.span.edge(leg.heading)) * leg.heading <= AT_A_SIGN


def obstruction_ahead(train: Train, railway: Railway) -> bool:
    """Whether the train is near enough to one for its crew to have seen it."""
    ahead = railway.lineside.ahead(train.front, train.facing, AT_A_SIGN)
    found = (each for each in ahead if each.kind is Thing.OBSTRUCTION)
    return any(abs(each.at - train.front) <= each.figure for each in found)


def is_in_clear(named: TrainId, place: Place, railway: Railway) -> bool:
    """Whether the very train that an order names, engine and all, has arrived."""
    train = railway.trains.get(named.number)
    return bool(train and named.unit in (None, train.unit.id) and place.clear.holds(train.span))
