"""How a new order follows on from the train's last one: cancelling it, or waiting for it."""

from simulator.engine.itinerary import Itinerary, same_place
from simulator.engine.layout import Layout, Span
from simulator.engine.occupancy.claims import Claim
from simulator.engine.occupancy.table import Duty, Outcome
from simulator.engine.units import METRE
from simulator.phrases import clauses as c
from simulator.phrases.building import numeral
from simulator.phrases.hearing import Fault

# Our assumption: how far a post in an order may be from the one that the crew reported.
NEAR = 400 * METRE


def refers_to(order: Claim, earlier: Claim, *kinds: type[c.Cancel | c.FulfilFirst]) -> bool:
    numbers = {each.number for kind in kinds for each in order.all(kind)}
    return earlier.train is not None and numeral(earlier.entry.form.number) in numbers


def faults(proposed: Claim, itinerary: Itinerary, held: list[Claim], layout: Layout) -> Outcome:
    own = [claim for claim in held if claim.train == proposed.train]
    clauses = [
        each for each in itinerary.order.clauses if isinstance(each, c.Cancel | c.FulfilFirst)
    ]
    for clause in clauses:
        rule = "hrsa/11/9" if isinstance(clause, c.Cancel) else "hrsa/12/6.2.1"
        named = [e for e in held if e.train and numeral(e.entry.form.number) == clause.number]
        if isinstance(clause, c.Cancel) and clause.at is None:
            yield Fault(rule, f"Say where Train Order {clause.number} is cancelled.")
        if not named and not own:
            yield Duty(
                rule, f"Train Order {clause.number} is not among those in effect: check its number."
            )
        elif not named or named[0] not in own:
            yield Fault(rule, f"Train {proposed.train} does not hold Train Order {clause.number}.")
        elif isinstance(clause, c.Cancel):
            yield from _cancelling(clause, named[0], proposed, layout)
        elif (
            named[0].legs
            and itinerary.legs
            and not is_near(named[0].legs[-1].to, itinerary.legs[0].origin, layout)
        ):
            yield Fault(rule, f"{named[0].name} does not end where this order starts.")
    if proposed.kind == "RA":
        for claim in own:
            if not refers_to(proposed, claim, c.Cancel):
                yield Fault("hrsa/12/6.4.2", f"A Restraint Authority must cancel {claim.name}.")
    if not itinerary.order.first(c.FulfilFirst):
        yield from _follows_on(proposed, itinerary, own, layout)


def _follows_on(proposed: Claim, itinerary: Itinerary, own: list[Claim], layout: Layout) -> Outcome:
    where = proposed.entry.at
    if cancel := itinerary.order.first(c.Cancel):
        where = cancel.at
    elif own and own[-1].legs and not own[-1].sections & proposed.sections:
        where = own[-1].legs[-1].to
        yield Duty(
            "hrsa/12/6.2.1", f"The crew must fulfil {own[-1].entry.form.name} before they use this."
        )
    elif own:
        return
    remain = itinerary.order.first(c.Remain)
    first = itinerary.legs[0] if itinerary.legs else None
    starts = (
        [first.origin, *[first.to] * first.both_ways] if first else [remain.at] if remain else []
    )
    if where and starts and not any(is_near(where, start, layout) for start in starts):
        yield Fault("hrsa/12/7.1", f"The order must start from {where}, not from {starts[0]}.")


def _cancelling(clause: c.Cancel, order: Claim, proposed: Claim, layout: Layout) -> Outcome:
    reported, at = proposed.entry.at or order.entry.at, clause.at
    limits = Span(order.limits.low - NEAR, order.limits.high + NEAR)
    if order.entry.moving or proposed.entry.moving:
        yield Fault("hrsa/11/9", f"{order.name} may not be cancelled while its train is moving.")
    elif at and reported and not is_near(reported, at, layout):
        yield Fault(
            "hrsa/11/9", f"Train {order.train} was last reported at {reported}, not at {at}."
        )
    elif at and not reported and not limits.holds(Span.of(layout.nominal(at))):
        yield Fault("hrsa/11/9", f"{at} is outside the limits of {order.name}.")
    in_a_section = at and not (
        isinstance(at, c.Spot) and not at.end and layout.places[at.place].has_yard
    )
    turns_back = (
        order.legs and proposed.legs and order.legs[0].heading is not proposed.legs[0].heading
    )
    if in_a_section and turns_back and order.kind != "WA" != proposed.kind:
        yield Fault(
            "hrsa/14/3", "A train goes back the way it came on a Work Authority to set back."
        )
    yield Duty(
        "hrsa/11/9.1", f"Have CANCELLED written across every copy of {order.entry.form.name}."
    )


def is_near(train: c.Point, named: c.Point, layout: Layout) -> bool:
    """Whether a train at one point is at the other. One outside a yard is only at its own sign."""
    if not (isinstance(train, c.Spot) and isinstance(named, c.Spot)):
        return abs(layout.nominal(train) - layout.nominal(named)) <= NEAR
    place = layout.places[train.place]
    tracks = {place.track_named(each.track) for each in (train, named) if each.track}
    is_outside = train.end is not None and (
        named.track is not None or named.end not in (None, train.end)
    )
    return same_place(train, named) and len(tracks) < 2 and not is_outside
