"""A whole snapshot for a new connection or after a rewind, and from then on only what changed."""

from collections.abc import Iterator

from django.template.loader import render_to_string

from simulator.live.host import Seat
from simulator.web.presenters import common, instructor
from simulator.web.presenters.fragment import Fragment
from simulator.web.presenters.seats import presenter_for


class Frames:
    def __init__(self) -> None:
        self._epoch = ""
        self._sent: dict[str, object] = {}
        self._events_seen = 0

    def next(self, seat: Seat) -> str:
        parts: list[str] = []
        if seat.epoch != self._epoch:
            self._epoch, self._sent, self._events_seen = seat.epoch, {}, 0
            parts.append(render_to_string("live/snapshot.html"))
        for fragment in self._fragments(seat):
            is_new = fragment.id not in self._sent
            if is_new or self._sent[fragment.id] != fragment.state:
                self._sent[fragment.id] = fragment.state
                parts.append(fragment.render(is_new=is_new))
        return "".join(parts)

    def _fragments(self, seat: Seat) -> Iterator[Fragment]:
        since, self._events_seen = self._events_seen, len(seat.run.attempt.events)
        view = seat.run.seen_by(seat.visit)
        yield from common.happenings(view, since)
        yield from common.fragments(seat, view)
        yield from presenter_for(view.attempt).fragments(view)
        if seat.visit.instructs:
            yield from instructor.fragments(seat)
