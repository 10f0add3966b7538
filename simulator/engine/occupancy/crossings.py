"""Two trains at one location (HRSA 12/10, 12/8.3)."""

from collections.abc import Iterator

from simulator.engine.itinerary import Itinerary
from simulator.engine.layout import MAIN_LINE, Span
from simulator.engine.occupancy.claims import Claim
from simulator.engine.occupancy.situation import Situation
from simulator.phrases import clauses as c
from simulator.phrases.forms import OrderForm
from simulator.phrases.hearing import Fault


def instruction_faults(claim: Claim, itinerary: Itinerary, situation: Situation) -> Iterator[Fault]:
    named = [
        each.train for each in itinerary.order.clauses if isinstance(each, c.Meet | c.AfterCrossing)
    ]
    for number in dict.fromkeys(train.number for train in named):
        if number == claim.train:
            yield Fault("hrsa/12/10.1", f"Train {number} cannot cross itself.")
        elif not any(train.unit for train in named if train.number == number):
            yield Fault("hrsa/12/10.1", f"Give the leading motive power unit of Train {number}.")
    places = dict.fromkeys(
        at.place if isinstance(at := meet.at, c.Spot) else "" for meet in itinerary.meets
    )
    if len(places) > 1:
        yield Fault("hrsa/12/10", "One order may arrange crosses or passes at one location only.")
    for name in places:
        yield from _crossing_place(name, claim, itinerary, situation)


def _crossing_place(
    name: str, claim: Claim, itinerary: Itinerary, situation: Situation
) -> Iterator[Fault]:
    place = situation.layout.places.get(name)
    if place is None or not (place.tracks or place.kind == "territory-end"):
        yield Fault("hrsa/12/10", "Trains can cross or pass only at a crossing location.")
        return
    ends = [end for leg in itinerary.legs for end in leg.span]
    if ends and (place.yard.high < min(ends) or max(ends) < place.yard.low):
        yield Fault("hrsa/12/10", f"{name} is outside the limits of this order.")
        return
    if name in situation.attended:
        if any(leg.place == name and leg.track for leg in itinerary.legs):
            yield Fault(
                "hrsa/12/10.2", f"{name} is attended: the worker in charge chooses the track."
            )
        return
    beyond = any(
        leg.place != name and (leg.after or leg.span.holds(place.yard)) for leg in itinerary.legs
    )
    if not beyond or place.kind in ("terminal", "territory-end"):
        return
    if MAIN_LINE in claim.tracks.get(name, {MAIN_LINE}):
        yield Fault(
            "hrsa/12/10",
            f"A train that crosses on the Main Line at {name} may not be authorised beyond it.",
        )
    elif not any(
        isinstance(e.at, c.Spot) and e.at.place == name for e in claim.all(c.ReportBeforeDeparture)
    ):
        yield Fault(
            "hrsa/12/10", f"The order must tell the crew to report before departure from {name}."
        )


def meeting_faults(held: Claim, proposed: Claim, situation: Situation) -> Iterator[Fault]:
    other = f"Train {held.train}"
    for meet in proposed.itinerary.meets if proposed.itinerary else ():
        form = held.entry.form
        if (
            meet.train.number == held.train
            and meet.train.unit
            and isinstance(form, OrderForm)
            and _bare(meet.train.unit) != _bare(form.unit)
        ):
            yield Fault("hrsa/12/10.1", f"{other} is led by {form.unit}, not {meet.train.unit}.")
    for name, tracks in proposed.tracks.items():
        if name not in held.tracks or _only_leaves(proposed, name, situation):
            continue
        if same := tracks & held.tracks[name]:
            yield Fault(
                "hrsa/12/10", f"{other} already has {name} {min(same)}, on {held.entry.form.name}."
            )
        elif not _only_leaves(held, name, situation):
            yield from _both_are_told(held, proposed, name, situation)


def _both_are_told(
    held: Claim, proposed: Claim, name: str, situation: Situation
) -> Iterator[Fault]:
    other = f"Train {held.train}"
    if not _meets(proposed, held, name):
        yield Fault(
            "hrsa/12/10", f"{other} will be at {name}, so this order must say to cross or pass it."
        )
    yard = situation.layout.places[name].yard
    both_arrive = not yard.holds(Span.of(held.rear)) and not yard.holds(Span.of(proposed.rear))
    if both_arrive and not _meets(held, proposed, name):
        yield Fault(
            "hrsa/12/10", f"{held.name} says nothing of a cross at {name}. Replace it first."
        )
    for shunter, opposing in [(held, proposed), (proposed, held)]:
        advised = any(
            each.train.number == shunter.train and name in each.places
            for each in opposing.all(c.ShuntAdvice)
        )
        shunts = any(name in shunt.places for shunt in shunter.all(c.Shunt))
        if shunts and not advised and not yard.holds(Span.of(opposing.rear)):
            yield Fault(
                "hrsa/12/8.3",
                f"The order for Train {opposing.train} must note that Train {shunter.train} may shunt at {name}.",
            )


def _meets(claim: Claim, other: Claim, place: str) -> bool:
    meets = claim.itinerary.meets_at(place) if claim.itinerary else []
    return any(meet.train.number == other.train for meet in meets)


def _only_leaves(claim: Claim, name: str, situation: Situation) -> bool:
    """It is there now, and is free to go."""
    is_there = situation.layout.places[name].yard.holds(Span.of(claim.rear))
    stays = not claim.legs or any(leg.place == name or leg.after for leg in claim.legs[:1])
    return is_there and not stays and not any(leg.place == name for leg in claim.legs)


def _bare(unit: str) -> str:
    return "".join(filter(str.isalnum, unit.upper())).removeprefix("LOCO")
