"""Whether two trains' orders fit together where they share a location (HRSA 12/10, 12/8.3)."""

from collections.abc import Iterator

from simulator.engine.itinerary import same_place
from simulator.engine.layout import Layout, Place, Span
from simulator.engine.occupancy.claims import Claim
from simulator.engine.occupancy.table import Duty, Outcome
from simulator.engine.units import Heading
from simulator.phrases import clauses as c
from simulator.phrases.building import numeral
from simulator.phrases.forms import OrderForm, same_unit
from simulator.phrases.hearing import Fault


def faults(held: Claim, proposed: Claim, layout: Layout) -> Outcome:
    yield from _descriptions(held, proposed)
    yield from _agreement(held, proposed)
    for place in layout.places.values():
        yield from _tracks(held, proposed, place)
        yield from _shunting(held, proposed, place)
        yield from _shunting(proposed, held, place)
        if not place.has_yard and _ends_at(held, place) and _ends_at(proposed, place):
            yield Fault(
                "hrsa/12/10", f"{held.name} also ends at {place.name}, where trains cannot cross."
            )


def _descriptions(held: Claim, proposed: Claim) -> Iterator[Fault]:
    """What each order says about the other train must be true."""
    for order, other in [(proposed, held), (held, proposed)]:
        form = other.entry.form
        for meet in _meets(order, other):
            if (
                meet.train.unit
                and isinstance(form, OrderForm)
                and not same_unit(meet.train.unit, form.unit)
            ):
                yield Fault(
                    "hrsa/12/10.1",
                    f"Train {other.train} is led by {form.unit}, not {meet.train.unit}.",
                )
    ways = _heading(held), _heading(proposed)
    for meet in _meets(proposed, held):
        if None not in ways and (meet.how == "cross") == (ways[0] is ways[1]):
            yield Fault("hrsa/12/10", "Opposing trains cross. Trains going the same way pass.")
    for advice in proposed.all(c.OtherOrder):
        is_true = advice.number == numeral(held.entry.form.number) and any(
            same_place(e.to, advice.end) for e in held.legs
        )
        if advice.train.number == held.train and not is_true:
            yield Fault(
                "hrsa/12/10.1",
                f"What Train {held.train} holds is {held.entry.form.name}. Describe that.",
            )


def _agreement(held: Claim, proposed: Claim) -> Outcome:
    theirs, ours = _meets(held, proposed), _meets(proposed, held)
    if not theirs or any(same_place(one.at, two.at) for one in theirs for two in ours):
        return
    if proposed.all(c.Cancel):
        yield Duty(
            "hrsa/12/10.7", f"Replace {held.name}, which still has the cross at {theirs[0].at}."
        )
    elif ours:
        yield Fault("hrsa/12/10", f"{held.name} has this cross at {theirs[0].at}.")


def _tracks(held: Claim, proposed: Claim, place: Place) -> Iterator[Fault]:
    name, other = place.name, f"Train {held.train}"
    if name not in held.tracks or name not in proposed.tracks or _only_leaves(proposed, place):
        return
    legs = [leg for leg in proposed.legs if leg.span.overlaps(place.clear)]
    comes_later = not _is_in(proposed, place) and all(held.train in leg.after for leg in legs)
    if comes_later and _only_leaves(held, place):
        return  # this train cannot come here until that one has left, and crossed it
    if same := proposed.tracks[name] & held.tracks[name]:
        yield Fault(
            "hrsa/12/10", f"{other} already has {name} {min(same)}, on {held.entry.form.name}."
        )
    elif not _only_leaves(held, place):
        if not _meets_at(proposed, held, place):
            yield Fault(
                "hrsa/12/10",
                f"{other} will be at {name}, so this order must say to cross or pass it.",
            )
        if not (_is_in(held, place) or _is_in(proposed, place) or _meets_at(held, proposed, place)):
            yield Fault(
                "hrsa/12/10", f"{held.name} says nothing of a cross at {name}. Replace it first."
            )


def _shunting(shunter: Claim, other: Claim, place: Place) -> Outcome:
    """Leave to shunt takes in every track, so anyone else coming there must be told."""
    if not shunter.shunts_in(place) or not (place.name in other.tracks or other.shunts_in(place)):
        return
    notes = other.all(c.ShuntAdvice)
    if other.legs and _is_in(other, place):
        yield Duty(
            "hrsa/12/8.3",
            f"Tell the crew of Train {other.train} about the shunting at {place.name}.",
        )
    elif not _ends_at(other, place) or not any(
        e.train.number == shunter.train and place.name in e.places for e in notes
    ):
        text = (
            f"Train {shunter.train} may shunt at {place.name}. "
            f"The order for Train {other.train} must stop there, and say so."
        )
        yield Fault("hrsa/12/8.3", text)


def _meets(claim: Claim, other: Claim) -> list[c.Meet]:
    meets = claim.itinerary.meets if claim.itinerary else ()
    return [meet for meet in meets if meet.train.number == other.train]


def _meets_at(claim: Claim, other: Claim, place: Place) -> bool:
    return any(same_place(meet.at, c.Spot(place.name)) for meet in _meets(claim, other))


def _heading(claim: Claim) -> Heading | None:
    return (
        claim.legs[0].heading
        if claim.legs and claim.itinerary and claim.itinerary.is_one_way
        else None
    )


def _ends_at(claim: Claim, place: Place) -> bool:
    return any(leg.place == place.name for leg in claim.legs)


def _is_in(claim: Claim, place: Place) -> bool:
    return place.yard.holds(Span.of(claim.rear))


def _only_leaves(claim: Claim, place: Place) -> bool:
    """It is there now, is free to go, and does not come back."""
    is_free = bool(claim.legs) and not claim.legs[0].after
    return _is_in(claim, place) and is_free and not _ends_at(claim, place)
