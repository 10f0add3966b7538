"""How a new order follows on from the train's last one: cancelling it, or waiting for it."""

from collections.abc import Iterator

from simulator.engine.itinerary import Itinerary, same_place
from simulator.engine.layout import Layout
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
    cancel = itinerary.order.first(c.Cancel)
    where = (cancel and cancel.at) or (None if own else proposed.entry.at)
    if where and not itinerary.order.first(c.FulfilFirst):
        yield from _starts_at(where, itinerary, layout)


def _cancelling(clause: c.Cancel, order: Claim, proposed: Claim, layout: Layout) -> Outcome:
    reported = proposed.entry.at or order.entry.at
    if order.entry.moving or proposed.entry.moving:
        yield Fault("hrsa/11/9", f"{order.name} may not be cancelled while its train is moving.")
    elif clause.at and reported and not is_near(clause.at, reported, layout):
        yield Fault(
            "hrsa/11/9", f"Train {order.train} was last reported at {reported}, not at {clause.at}."
        )
    yield Duty(
        "hrsa/11/9.1", f"Have CANCELLED written across every copy of {order.entry.form.name}."
    )


def _starts_at(where: c.Point, itinerary: Itinerary, layout: Layout) -> Iterator[Fault]:
    remain = itinerary.order.first(c.Remain)
    first = itinerary.legs[0] if itinerary.legs else None
    starts = (
        [first.origin, *[first.to] * first.both_ways] if first else [remain.at] if remain else []
    )
    if starts and not any(is_near(where, start, layout) for start in starts):
        yield Fault(
            "hrsa/12/7.1", f"The train is at {where}, but the order starts from {starts[0]}."
        )


def is_near(one: c.Point, other: c.Point, layout: Layout) -> bool:
    if isinstance(one, c.Spot) and isinstance(other, c.Spot):
        place = layout.places[one.place]
        tracks = {place.track_named(each.track) for each in (one, other) if each.track}
        return same_place(one, other) and len(tracks) < 2
    return abs(layout.nominal(one) - layout.nominal(other)) <= NEAR
