"""The occupancy table of HRSA 12/3, and its six conditions."""

from collections.abc import Iterator
from typing import NamedTuple

from simulator.engine.itinerary import AuthorityKind
from simulator.engine.layout import Layout, Place, Section, Span
from simulator.engine.occupancy.claims import Claim, every_track
from simulator.engine.units import METRE, Heading
from simulator.phrases import clauses as c
from simulator.phrases.hearing import Fault

# Rows are in effect and columns proposed, both in the order of AuthorityKind.
TABLE = {
    #      PA CPA WA RA TOA TWA LP
    "PA": (0, 1, 0, 0, 2, 4, 0),
    "CPA": (1, 0, 0, 0, 0, 4, 0),
    "WA": (0, 1, 3, 3, 0, 4, 0),
    "RA": (0, 0, 3, 3, 2, 4, 0),
    "TOA": (0, 0, 0, 3, 3, 6, 0),
    "TWA": (4, 4, 4, 4, 5, 3, 0),
    "LP": (0, 0, 0, 0, 0, 0, 0),
}
BETWEEN_TOAS = 400 * METRE
# Our assumption: how much wider than a TWA the note that describes it may be.
NOTE_MARGIN = 400 * METRE


class Duty(NamedTuple):
    """Something still to be done by whoever issues a permitted authority."""

    rule: str
    text: str


Outcome = Iterator[Fault | Duty]


def apply(held: Claim, proposed: Claim, layout: Layout) -> Outcome:
    shared = sorted(held.sections & proposed.sections, key=lambda section: section.span)
    where = f"the {shared[0].name} section" if shared else _shared_yard(held, proposed, layout)
    if where is None:
        return
    if held.overlaps(proposed) and (held.all(c.Journeys) or proposed.all(c.Journeys)):
        yield Fault(
            "hrsa/12/6.2.2",
            f"Nothing may share the limits of a multiple-journey order: see {held.name}.",
        )
        return
    condition = TABLE[held.kind][list(AuthorityKind).index(proposed.kind)]
    if condition in (5, 6):
        condition = 4 if held.is_travel or proposed.is_travel else 3
    match condition:
        case 0:
            yield Fault(
                "hrsa/12/3",
                f"{held.name} holds {where}, where this {proposed.kind} may not join it.",
            )
        case 1:
            yield from _waits_for_the_cross(held, proposed, shared, where, layout)
        case 2:
            yield from _is_behind_the_train(held, proposed, layout)
        case 3:
            yield from _keeps_apart(held, proposed)
        case 4:
            yield from _everyone_is_told(held, proposed, layout)


def _shared_yard(held: Claim, proposed: Claim, layout: Layout) -> str | None:
    """Track work inside yard limits. Two trains in one yard are a matter for the crossing rules."""
    if held.train is not None and proposed.train is not None:
        return None
    for place in layout.places.values():
        reaches = held.overlaps(proposed) or held.shunts_in(place) or proposed.shunts_in(place)
        if reaches and _used_at(held, place) & _used_at(proposed, place):
            return f"the yard at {place.name}"
    return None


def _used_at(claim: Claim, place: Place) -> frozenset[str]:
    if not claim.shunts_in(place):
        return claim.tracks.get(place.name, frozenset())
    barred = {each.at for each in claim.all(c.DoNotEnter)}
    return frozenset(each for each in every_track(place) if c.Spot(place.name, each) not in barred)


def _waits_for_the_cross(
    held: Claim, proposed: Claim, shared: list[Section], where: str, layout: Layout
) -> Outcome:
    """Naming the other train is not enough: one must really wait until the other is out."""
    waiter, runner = (proposed, held) if proposed.kind == "CPA" else (held, proposed)
    meets = proposed.itinerary.meets if proposed.itinerary else ()
    if not any(meet.train.number == held.train for meet in meets):
        yield Fault(
            "hrsa/12/3",
            f"{held.name} holds {where}, so this order must say where to cross that train.",
        )
        return
    exposed = [
        leg for leg in waiter.legs if any(section.span.overlaps(leg.span) for section in shared)
    ]
    waits = all(runner.train in leg.after for leg in exposed)
    places = [
        m.at
        for m in (waiter.itinerary.meets if waiter.itinerary else ())
        if m.train.number == runner.train
    ]
    if not waits or not all(at and _is_out_of(shared, runner, at, layout) for at in places):
        yield Fault(
            "hrsa/12/3",
            f"The crossing instructions do not keep this train and {held.name} apart in {where}.",
        )


def _is_out_of(shared: list[Section], runner: Claim, meeting: c.Point, layout: Layout) -> bool:
    """Whether the train, once it reaches the meeting place, is done with these sections."""
    if not isinstance(meeting, c.Spot) or not runner.legs:
        return False
    last, yard = runner.legs[-1], layout.places[meeting.place].yard
    if runner.kind == "WA" and last.place == meeting.place:
        return True
    if not (runner.itinerary and runner.itinerary.is_one_way):
        return meeting.place in runner.tracks
    entry = yard.edge(last.heading.opposite)
    reaches = (last.limit - entry) * last.heading >= 0
    return reaches and all(
        (entry - each.span.edge(last.heading)) * last.heading >= 0 for each in shared
    )


def _is_behind_the_train(train: Claim, work: Claim, layout: Layout) -> Outcome:
    site = Span.of(work.rear) if work.is_travel else work.limits
    heading = train.legs[0].heading if train.legs else train.entry.heading
    comes_back = any(
        Span.of(train.rear, layout.nominal(help.end)).overlaps(work.limits)
        for help in train.all(c.Assistance)
    )
    if comes_back or (train.itinerary and train.legs and not train.itinerary.is_one_way):
        yield Fault("hrsa/12/3", f"{train.name} has yet to come through these limits.")
        return
    # Where a restrained train's direction is not known, either side of it may be behind it.
    behind = [
        way
        for way in ([heading] if heading else Heading)
        if (train.rear - site.edge(way)) * way > 0
    ]
    if not behind:
        what = "the start of this journey" if work.is_travel else "these limits"
        yield Fault(
            "hrsa/12/3", f"{train.name} has not been reported clear and complete beyond {what}."
        )
    elif not heading:
        yield Duty(
            "hrsa/17/6.2.2",
            f"Make sure that Train {train.train} has passed here and will not return.",
        )
    elif work.is_travel and not train.all(c.FollowingAdvice):
        yield Duty(
            "hrsa/12/6.5",
            f"Tell the crew of Train {train.train} that a track vehicle is following.",
        )


def _keeps_apart(held: Claim, proposed: Claim) -> Outcome:
    if held.overlaps(proposed):
        yield Fault("hrsa/12/3", f"These limits overlap those of {held.name}.")
    elif held.kind == proposed.kind == "TOA":
        one, two = held.limits, proposed.limits
        if max(one.low - two.high, two.low - one.high) < BETWEEN_TOAS:
            yield Fault(
                "hrsa/17/6.2.1", f"There must be 400 m between these limits and {held.name}."
            )
        else:
            yield Duty(
                "hrsa/17/6.2.1", f"The protection officer must consult the holder of {held.name}."
            )


def _everyone_is_told(held: Claim, proposed: Claim, layout: Layout) -> Outcome:
    worksite, traffic = (held, proposed) if held.kind == "TWA" else (proposed, held)
    who = f"Train {traffic.train}" if traffic.train else f"the track vehicle on {traffic.name}"
    yield Duty("hrsa/12/3", f"Tell the protection officer of {worksite.name} about {who}.")
    if worksite is proposed and traffic.train and worksite.limits.overlaps(Span.of(traffic.rear)):
        if traffic.kind == "RA":
            yield Duty(
                "hrsa/17/7.1", f"Tell the protection officer that {who} stands within these limits."
            )
        elif traffic.entry.at:
            yield Fault("hrsa/17/7.1", f"{who} was last reported within these limits.")
    if traffic is held or traffic.train is None:
        yield Duty("hrsa/12/3", f"Tell the crew of {who} about {worksite.name}.")
    elif not _is_advised(traffic, worksite.limits, layout):
        leg = worksite.legs[0]
        yield Fault(
            "hrsa/17/7.3",
            f"The order must note the worksite of {worksite.name}, "
            f"between {leg.origin} and {leg.to}.",
        )


def _is_advised(traffic: Claim, limits: Span, layout: Layout) -> bool:
    """An order to set back may name the place to stop for the worksite instead (HRSA 14/3)."""
    stops = (layout.nominal(each.at) for each in traffic.all(c.StopAt) if each.for_worksite)
    near = Span(limits.low - NOTE_MARGIN, limits.high + NOTE_MARGIN)
    if traffic.all(c.SetBack) and any(near.holds(Span.of(stop)) for stop in stops):
        return True
    notes = (
        Span.of(layout.nominal(e.start), layout.nominal(e.end))
        for e in traffic.all(c.WorksiteAdvice)
    )
    return any(noted.holds(limits) and near.holds(noted) for noted in notes)
