"""The track that an authority holds, less what its train has been reported clear of."""

from dataclasses import dataclass, field, replace

from simulator.engine.itinerary import AuthorityKind, Itinerary, Leg, plan, read_point
from simulator.engine.layout import MAIN_LINE, Layout, Place, Section, Span
from simulator.engine.occupancy.situation import Entry
from simulator.engine.units import Heading
from simulator.phrases import clauses as c
from simulator.phrases.forms import OrderForm, WorkForm
from simulator.phrases.grammar import parse_order


@dataclass(frozen=True)
class Claim:
    entry: Entry
    kind: AuthorityKind
    spans: tuple[Span, ...]
    sections: frozenset[Section]
    tracks: dict[str, frozenset[str]]  # at each location whose yard it takes in
    rear: int  # its holder is known to be no further back than this
    legs: tuple[Leg, ...] = ()
    itinerary: Itinerary | None = field(default=None, repr=False)

    @property
    def name(self) -> str:
        form = self.entry.form
        return f"{form.name} (Train {form.train})" if isinstance(form, OrderForm) else form.name

    @property
    def train(self) -> str | None:
        return self.entry.form.train if isinstance(self.entry.form, OrderForm) else None

    @property
    def is_travel(self) -> bool:
        return isinstance(self.entry.form, WorkForm) and self.entry.form.purpose == "travel"

    @property
    def limits(self) -> Span:
        return Span.of(self.rear, *(end for span in self.spans for end in span))

    def all(self, kind: type[c.Wanted]) -> list[c.Wanted]:
        return self.itinerary.order.all(kind) if self.itinerary else []

    def shunts_in(self, place: Place) -> bool:
        is_still_to_come = any(span.overlaps(place.yard) for span in self.spans)
        return bool(self.itinerary and place.name in self.itinerary.shunts_at and is_still_to_come)

    def overlaps(self, other: "Claim") -> bool:
        return any(one.overlaps(two) or one == two for one in self.spans for two in other.spans)


def claim_of(entry: Entry, layout: Layout, *, as_reported: bool = True) -> Claim:
    """Raises NotUnderstoodError, or ValueError for a limit that is no place on the line."""
    form = entry.form
    if isinstance(form, WorkForm):
        return _work_claim(entry, form, layout)
    order = parse_order(form.text, layout.gazetteer)
    itinerary = plan(order, read_point(form.at, layout) or entry.at, layout)
    legs = _still_to_run(itinerary, entry, layout) if as_reported else itinerary.legs
    spans = [leg.span for leg in legs]
    tracks = _tracks_of(legs, layout)
    if (remain := order.first(c.Remain)) and not itinerary.legs:
        spans.append(Span.of(rear_at(remain.at, entry.heading, layout)))
        if isinstance(remain.at, c.Spot) and not remain.at.yard_limit:
            place = layout.places[remain.at.place]
            tracks[place.name] = (
                _named(place, remain.at.track) if remain.at.track else every_track(place)
            )
    if not spans:
        spans = [layout.places[name].yard for name in itinerary.places_for(c.Shunt)]
    rear = legs[0].start if legs else spans[0].low if spans else layout.extent.low
    sections = sections_under(spans, layout)
    return Claim(entry, itinerary.kind, tuple(spans), sections, tracks, rear, legs, itinerary)


def sections_under(spans: list[Span], layout: Layout) -> frozenset[Section]:
    return frozenset(
        section
        for section in layout.sections
        for span in spans
        # A train that stands exactly at the end of a section may be on either side of it.
        if section.span.overlaps(span) or (span.low == span.high and section.span.holds(span))
    )


def rear_at(point: c.Point, heading: Heading | None, layout: Layout) -> int:
    """A train that stands at a sign is still in the section behind it (HRSA 12/9)."""
    if isinstance(point, c.Spot) and not point.end:
        place = layout.places[point.place]
        if point.yard_limit and place.kind == "territory-end":
            return place.yard.edge(layout.towards_territory(place)) - (heading or 0)
        if point.yard_limit and heading:
            return place.yard.edge(heading.opposite) - heading
        if place.has_yard:
            return place.clear.edge(heading.opposite) if heading else place.at
    return layout.nominal(point) - (heading or 0)


def work_limits(form: WorkForm, layout: Layout) -> Leg:
    start, end = read_point(form.start, layout), read_point(form.end, layout)
    if start is None or end is None:
        wrong = form.start if start is None else form.end
        raise ValueError(f'"{wrong}" is not a location, track, sign or post on this line.')
    heading = Heading.of(layout.nominal(end) - layout.nominal(start))
    return Leg(start, end, heading, layout.start_of(start, heading), layout.limit_of(end, heading))


def _work_claim(entry: Entry, form: WorkForm, layout: Layout) -> Claim:
    leg = work_limits(form, layout)
    tracks = {
        place.name: every_track(place)
        for place in layout.places.values()
        if place.has_yard and place.yard.overlaps(leg.span)
    }
    if leg.place and leg.track and leg.origin == leg.to:
        tracks[leg.place] = _named(layout.places[leg.place], leg.track)
    sections = sections_under([leg.span], layout)
    return Claim(entry, AuthorityKind(form.kind), (leg.span,), sections, tracks, leg.start, (leg,))


def _still_to_run(itinerary: Itinerary, entry: Entry, layout: Layout) -> tuple[Leg, ...]:
    """Only a train that cannot come back gives up the track behind it."""
    legs = itinerary.legs
    if entry.at is None or not itinerary.is_one_way or itinerary.kind is AuthorityKind.WORK:
        return legs
    heading = legs[0].heading
    rear = rear_at(entry.at, heading, layout)
    if entry.moving and isinstance(entry.at, c.Spot) and not layout.places[entry.at.place].has_yard:
        rear += heading  # it has reported through the control point
    if (legs[-1].limit - rear) * heading < 0:
        # A report from inside the last yard frees all; one from anywhere else is not believed.
        arrived = isinstance(entry.at, c.Spot) and entry.at.place == legs[-1].place
        return (replace(legs[-1], start=rear, limit=rear),) if arrived else legs
    return tuple(
        replace(leg, start=rear) if (rear - leg.start) * heading > 0 else leg
        for leg in legs
        if (leg.limit - rear) * heading >= 0
    )


def _tracks_of(legs: tuple[Leg, ...], layout: Layout) -> dict[str, frozenset[str]]:
    tracks: dict[str, frozenset[str]] = {}
    for leg in legs:
        for place in layout.places.values():
            if place.has_yard and place.clear.overlaps(leg.span):
                ends = (end for end in (leg.to, leg.origin) if isinstance(end, c.Spot))
                named = next((end.track for end in ends if end.place == place.name), None)
                tracks[place.name] = tracks.get(place.name, frozenset()) | _named(place, named)
    return tracks


def _named(place: Place, track: str | None) -> frozenset[str]:
    return frozenset({place.track_named(track) or MAIN_LINE})


def every_track(place: Place) -> frozenset[str]:
    return frozenset({MAIN_LINE, *place.tracks})
