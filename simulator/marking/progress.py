"""Where a train really is, against its orders. Reports and endorsements are judged by this."""

from simulator.engine.itinerary import Leg
from simulator.engine.layout import Layout
from simulator.engine.train import Train
from simulator.engine.units import METRE

# Our assumption: a train that stops this near a sign or post has reached it.
AT_A_SIGN = 150 * METRE
# How far out the figure in a report may be.
AT_A_POST = 400 * METRE


def stands_at_limit(train: Train, leg: Leg, layout: Layout) -> bool:
    if train.speed:
        return False
    if leg.place and leg.track:
        place = layout.places[leg.place]
        on_track = train.road_at(place.name) == place.track_named(leg.track)
        return on_track and place.clear.holds(train.span)
    return 0 <= (leg.limit - train.span.edge(leg.heading)) * leg.heading <= AT_A_SIGN
