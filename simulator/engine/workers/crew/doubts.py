"""What a crew can tell is wrong with an order, from their own train and their own line."""

from simulator.engine.itinerary import read_order
from simulator.engine.outlook import Outlook
from simulator.phrases import clauses as c
from simulator.phrases.forms import OrderForm, same_unit


def doubt_about(form: OrderForm, outlook: Outlook) -> str | None:
    train, layout, yard = outlook.train, outlook.layout, outlook.yard
    if not same_unit(form.unit, train.unit.id):
        return f"The loco is wrong: we are led by {train.unit.id}"
    itinerary = read_order(form.text, form.at, layout)
    if itinerary is None:
        return None
    for point in itinerary.order.points:
        if (
            isinstance(point, c.Spot)
            and point.track
            and not layout.places[point.place].track_named(point.track)
        ):
            return f"{point.place} has no {point.track}"
    if any(each.unit != layout.line.speed_unit for each in itinerary.order.all(c.SpeedRestriction)):
        return f"The speed should be in {layout.line.speed_unit}"
    start = itinerary.legs[0].origin if itinerary.legs and not outlook.orders else None
    if yard and isinstance(start, c.Spot):
        road = train.road_at(yard.name)
        if start.place != yard.name or (start.track and yard.track_named(start.track) != road):
            return f"The start is wrong: we are on {yard.name} {road}"
    return None
