"""Whether an authority is in proper form, whatever else is in effect."""

from collections.abc import Iterator

from simulator.engine.itinerary import Itinerary
from simulator.engine.layout import Layout, Span
from simulator.engine.occupancy.claims import Claim
from simulator.engine.occupancy.situation import Situation
from simulator.phrases import clauses as c
from simulator.phrases.forms import Form, OrderForm
from simulator.phrases.hearing import Fault

_POST_RULES = {"MP": "hrsa/10/4.7", "KP": "hrsa/10/4.8"}


def blanks(form: Form) -> Iterator[Fault]:
    spaces = {"its number": form.number}
    if isinstance(form, OrderForm):
        spaces |= {"the train": form.train, "the leading motive power unit": form.unit}
    for what, written in spaces.items():
        if not written.strip():
            yield Fault("hrsa/11/3.3", f"The form does not give {what}.")


def point_faults(point: c.Point, layout: Layout) -> Iterator[Fault]:
    line = layout.line
    if isinstance(point, c.Post):
        if point.unit != line.post:
            yield Fault(
                _POST_RULES[line.post], f"{point}: this railway is measured in {line.post}."
            )
        elif not layout.extent.holds(Span.of(layout.nominal(point))):
            yield Fault("hrsa/12/7", f"{point} is not on this line.")
        return
    place = layout.places[point.place]
    if point.track and not place.track_named(point.track):
        tracks = ", ".join(["Main Line", *place.tracks])
        yield Fault("hrsa/12/7", f"{place.name} has no {point.track}. It has: {tracks}.")
    if point.yard_limit and not place.has_yard:
        yield Fault("hrsa/12/4.3", f"{place.name} is a control point, and has no yard limits.")


def work_faults(claim: Claim, layout: Layout) -> Iterator[Fault]:
    leg = claim.legs[0]
    for point in (leg.origin, leg.to):
        yield from point_faults(point, layout)
    if (leg.limit - leg.start) * leg.heading <= 0:
        yield Fault("hrsa/12/7", "Its start and end points enclose no track.")
    through_a_yard = any(leg.span.overlaps(Span.of(e.at)) for e in layout.places.values())
    if claim.kind == "TWA" and len(claim.sections) + through_a_yard > 1:
        yield Fault("hrsa/17/7", "A TWA must lie within one section.")
    if claim.is_travel and claim.kind != "TOA":
        yield Fault("hrsa/12/6.1.3", "Only a TOA authorises a track vehicle to travel.")


def order_faults(itinerary: Itinerary, situation: Situation) -> Iterator[Fault]:
    layout, order = situation.layout, itinerary.order
    for point in order.points:
        yield from point_faults(point, layout)
    yield from _limits(itinerary, situation)
    yield from _on_the_way(itinerary, layout)
    yield from _attendance(itinerary, situation)
    for restriction in order.all(c.SpeedRestriction):
        if restriction.unit != layout.line.speed_unit:
            yield Fault("hrsa/10/4.5", f"Speeds on this railway are in {layout.line.speed_unit}.")
        elif not 0 < restriction.speed <= layout.line.track_speed:
            yield Fault("hrsa/12/6.5", f"{restriction.speed} {restriction.unit} restricts nothing.")
    if order.first(c.GuardInCharge):
        if not layout.line.guard_in_charge:
            yield Fault("hrsa/12/5.4", "This railway does not use Guard in Charge Working.")
        elif not isinstance(order.clauses[0], c.GuardInCharge):
            yield Fault("hrsa/12/5.4.2", "The words about Guard in Charge Working must come first.")
    if order.first(c.SetBack) and not order.first(c.Cancel):
        yield Fault(
            "hrsa/14/3", "An authority to set back must cancel the one that the train holds."
        )


def _limits(itinerary: Itinerary, situation: Situation) -> Iterator[Fault]:
    layout, order, legs = situation.layout, itinerary.order, itinerary.legs
    moves = [each for each in order.clauses if isinstance(each, c.Proceed | c.Return | c.Recover)]
    if not legs and (moves or not (order.first(c.Remain) or order.first(c.Shunt))):
        yield Fault("hrsa/12/7", "The order must have a start point and an end point.")
    written = [
        each.start for each in order.clauses if isinstance(each, c.Proceed | c.Work | c.Journeys)
    ]
    for leg, before in zip(legs, [None, *legs], strict=False):
        if (leg.limit - leg.start) * leg.heading <= 0 or leg.origin == leg.to:
            if not leg.both_ways or before is None:
                yield Fault("hrsa/12/7", f"There is no track between {leg.origin} and {leg.to}.")
        elif (
            before and not leg.both_ways and not order.first(c.Journeys) and leg.origin != before.to
        ):
            yield Fault("hrsa/12/7", f"The order goes on from {leg.origin}, not from {before.to}.")
        for point in (leg.to, *[leg.origin] * (leg.origin in written)):
            if not isinstance(point, c.Spot) or point.yard_limit:
                continue
            place = layout.places[point.place]
            if place.kind == "territory-end" and point is leg.to:
                yield Fault("hrsa/12/7.2", f"An authority to {place.name} ends at its Yard Limit.")
            elif place.tracks and not point.track and place.name not in situation.attended:
                yield Fault(
                    "hrsa/12/7", f"Name the track or the sign that is meant at {place.name}."
                )


def _on_the_way(itinerary: Itinerary, layout: Layout) -> Iterator[Fault]:
    if not itinerary.legs:
        return
    route = Span.of(*(end for leg in itinerary.legs for end in leg.span))
    reports = itinerary.places_for(c.StopAndReport) + itinerary.places_for(c.ReportThrough)
    for names, rule in [(reports, "hrsa/12/9"), (itinerary.places_for(c.Shunt), "hrsa/12/8")]:
        for name in names:
            yard = layout.places[name].yard
            if yard.high < route.low or route.high < yard.low:
                yield Fault(rule, f"{name} is outside the limits of this order.")


def _attendance(itinerary: Itinerary, situation: Situation) -> Iterator[Fault]:
    layout, order, attended = situation.layout, itinerary.order, situation.attended
    notes = {note.place: note.attended for note in order.all(c.Attendance)}
    for name, said in notes.items():
        if said != (name in attended):
            truth = "attended" if name in attended else "unattended"
            yield Fault("hrsa/12/7.3", f"The note is wrong: {name} is {truth}.")
    ends = [end for leg in itinerary.legs for end in leg.span]
    for place in (place for place in layout.places.values() if place.name in attended):
        if ends and min(ends) < place.yard.low and place.yard.high < max(ends):
            yield Fault(
                "hrsa/12/7", f"An authority may not extend through {place.name}, which is attended."
            )
        arrives = any(leg.place == place.name for leg in itinerary.legs)
        if arrives and place.kind != "territory-end" and place.name not in notes:
            yield Fault("hrsa/12/7.3", f"The order must note that {place.name} is attended.")
        if place.name in itinerary.shunts_at:
            yield Fault(
                "hrsa/12/8", f"Shunting at {place.name} is for the worker in charge there to allow."
            )
    named = (point.place for point in order.points if isinstance(point, c.Spot))
    signalled = [name for name in named if layout.places[name].kind == "territory-end"]
    if order.first(c.PassSignal) and all(notes.get(name, True) for name in signalled):
        yield Fault(
            "hrsa/9/11.1.1",
            "An order to pass a signal at STOP must note that the place is unattended.",
        )
