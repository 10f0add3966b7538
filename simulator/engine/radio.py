"""One channel, one speaker at a time."""

import re
from collections import deque
from collections.abc import Collection
from dataclasses import dataclass, replace
from uuid import UUID

from simulator.engine.commands import RefusedError
from simulator.engine.events import Said
from simulator.engine.units import SECOND
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.forms import Form
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.parties import CONTROL, Party, Role
from simulator.phrases.spoken import phrases

# Ticks for each written character of a dictation: 24 words a minute, or 16 when asked to slow.
WRITING_PACE = 2
SLOW_WRITING_PACE = 3
_PAUSE = 2 * SECOND
_CHARACTERS_PER_TICK = 4
_ONE_BREATH = 180
_TYPED = 2 * SECOND
LONGEST_CLIP = 90 * SECOND


@dataclass(frozen=True)
class Part:
    text: str
    ticks: int
    starts_at: int = 0  # in the wording of a dictated order


@dataclass
class Transmission:
    seat: Party
    parts: tuple[Part, ...]
    dictation: Form | None = None
    to: Party | None = None  # whose form it is
    part: int = 0
    elapsed: int = 0
    recording: UUID | None = None
    is_a_read_back: bool = False  # spoken, so it need not sound like one
    is_doubled: bool = False
    carries: bool = False  # it gets through when somebody talks over it

    @classmethod
    def spoken(cls, seat: Party, text: str) -> "Transmission":
        sentences = re.split(r"(?<=\.) ", text) if len(text) > _ONE_BREATH else [text]
        return cls(
            seat,
            tuple(Part(each, SECOND + len(each) // _CHARACTERS_PER_TICK) for each in sentences),
        )

    @classmethod
    def dictating(cls, form: Form, to: Party, gazetteer: Gazetteer, pace: int) -> "Transmission":
        """Phrase by phrase, with time to write each one down (HRSA 11/3.5)."""
        parts = [
            Part(spoken, _PAUSE + pace * (end - start), start)
            for spoken, start, end in phrases(f"{form.wording}\n", gazetteer)
        ]
        closing = Part("Read back when ready, over.", 3 * SECOND, len(form.wording))
        return cls(CONTROL, (*parts, closing), form, to, carries=True)

    @classmethod
    def keyed(cls, seat: Party) -> "Transmission":
        """Someone is holding the key down, and what they say will follow as a clip."""
        return cls(seat, (Part("", LONGEST_CLIP),))

    @property
    def is_only_keyed(self) -> bool:
        return not self.text and not self.recording

    def typed(self) -> "Transmission":
        """A person has spent the time in typing it, and need not wait through it again."""
        return replace(self, parts=(Part(self.text, _TYPED),))

    @property
    def text(self) -> str:
        return " ".join(part.text for part in self.parts)

    @property
    def so_far(self) -> str:
        return " ".join(part.text for part in self.parts[: self.part + 1])


class Radio:
    def __init__(self) -> None:
        self.queue: deque[Transmission] = deque()
        self._held: list[Transmission] = []
        self.last: Said | None = None
        self.partners: dict[Party, Party] = {}
        self.emergency: Party | None = None  # who called it

    @property
    def on_air(self) -> Transmission | None:
        return self.queue[0] if self.queue else None

    def key(self, transmission: Transmission, *, cuts_in: bool = False) -> None:
        """An emergency call goes out at once, and what it cuts off waits (HRSA 7/4.1)."""
        if any(waiting.seat == transmission.seat for waiting in self.queue):
            raise RefusedError("Your last message has not gone out yet.")
        if cuts_in:
            self._held += [replace(each, part=0, elapsed=0) for each in self.queue]
            self.queue.clear()
        self.queue.append(transmission)

    def keyed_by(self, seat: Party) -> Transmission | None:
        return next((e for e in self.queue if e.seat == seat and e.is_only_keyed), None)

    def step(self) -> Transmission | None:
        """The transmission that has just ended, if one has."""
        if not (speaking := self.on_air):
            return None
        speaking.elapsed += 1
        if speaking.elapsed >= speaking.parts[speaking.part].ticks:
            speaking.part, speaking.elapsed = speaking.part + 1, 0
        return self.queue.popleft() if speaking.part == len(speaking.parts) else None

    def addressee(self, seat: Party, message: Message, seats: Collection[Party]) -> Party | None:
        """Whoever is named; failing that, whoever the speaker was last talking with."""
        partner = self.partners.get(seat)
        named = next(
            (each for each in (message.called, message.caller) if _other(each, seat)), None
        )
        if named is None:
            return partner or (None if seat == CONTROL else CONTROL)
        if named.name:
            return named if named in seats else None
        if partner and partner.role is named.role:
            return partner
        candidates = [each for each in seats if each.role is named.role and each != seat]
        return candidates[0] if len(candidates) == 1 else None

    def heard(self, said: Said) -> None:
        self.last = said
        message = said.message
        if not said.seat.is_in_control and message.does(Act.EMERGENCY):
            self.emergency = said.seat
        elif said.seat.is_in_control and (
            message.does(Act.EMERGENCY_OVER)
            or (said.to == self.emergency and message.ending == "out")
        ):
            self.emergency = None
        if self.emergency is None:
            self.queue += self._held
            self._held.clear()
        if said.to:
            self.partners[said.seat], self.partners[said.to] = said.to, said.seat


def _other(party: Party | None, seat: Party) -> bool:
    if party is None or party == seat:
        return False
    return party.role is not seat.role or (seat.role is Role.DRIVER and bool(party.name))
