"""A whole snapshot for a new connection or after a rewind, and from then on only what changed.

A seat is looked over once a second, and whenever anything happens. In between, only motion is sent.
"""

from collections.abc import Iterable, Iterator

from django.template.loader import render_to_string

from simulator.engine.units import SECOND
from simulator.live.host import Seat
from simulator.live.visit import Viewpoint
from simulator.web.presenters import common, instructor
from simulator.web.presenters.fragment import Fragment
from simulator.web.presenters.seats import presenter_for


class Frames:
    def __init__(self) -> None:
        self._epoch = ""
        self._sent: dict[str, object] = {}
        self._events_seen = self._looked_at = 0
        self._on_air: object = None

    def next(self, seat: Seat) -> str:
        view, snapshot = seat.run.seen_by(seat.visit), ""
        if seat.epoch != self._epoch:
            self._epoch, self._sent, self._events_seen = seat.epoch, {}, 0
            snapshot = render_to_string("live/snapshot.html")
        elif self._is_uneventful(seat, view):
            motion = presenter_for(view.attempt).motion(view)
            if motion is not None:
                moved = self._changes(motion)
                return moved and moved + self._changes([common.frame(seat)])
        return snapshot + self._changes(self._everything(seat, view))

    def _is_uneventful(self, seat: Seat, view: Viewpoint) -> bool:
        speaking, before = view.attempt.railway.radio.on_air, self._on_air
        self._on_air = speaking and (speaking.seat, speaking.part)
        is_fresh = view.attempt.tick - self._looked_at < SECOND
        is_quiet = not seat.has_news and len(view.attempt.events) == self._events_seen
        return is_fresh and is_quiet and self._on_air == before

    def _changes(self, fragments: Iterable[Fragment]) -> str:
        parts, sent = [], self._sent
        for fragment in fragments:
            is_new, state = fragment.id not in sent, fragment.state
            if is_new or sent[fragment.id] != state:
                sent[fragment.id] = state
                parts.append(fragment.render(is_new=is_new))
        return "".join(parts)

    def _everything(self, seat: Seat, view: Viewpoint) -> Iterator[Fragment]:
        since, self._events_seen = self._events_seen, len(view.attempt.events)
        self._looked_at = view.attempt.tick
        yield from common.happenings(view, since)
        yield from common.fragments(seat, view)
        yield from presenter_for(view.attempt).fragments(view)
        if seat.visit.instructs:
            yield from instructor.fragments(seat)
