"""Whether an order's crossing instructions are sound in themselves (HRSA 12/10)."""

from collections.abc import Iterator

from simulator.engine.itinerary import Itinerary
from simulator.engine.layout import MAIN_LINE
from simulator.engine.occupancy.claims import Claim
from simulator.engine.occupancy.situation import Situation
from simulator.phrases import clauses as c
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
