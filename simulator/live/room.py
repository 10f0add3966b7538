"""One run and the screens that are on it: who is present, and what each may do."""

import asyncio
import secrets
from dataclasses import dataclass, field
from enum import Enum, auto
from time import monotonic
from typing import Protocol

from simulator.engine.commands import RefusedError
from simulator.engine.interventions import Inject, SpeakAs
from simulator.engine.units import SECOND
from simulator.live.live_run import LiveRun
from simulator.live.messages import Bookmark, Control, Request
from simulator.live.pace import Pace
from simulator.live.visit import Visit
from simulator.phrases.parties import Party

# Long enough to reload a page, before a simulated worker takes the seat over.
KEPT_WARM = 5 * SECOND


class Parting(Enum):
    ENDED = auto()
    OPENED_ELSEWHERE = auto()
    NOT_SAVED = auto()
    MOVED = auto()  # to another process
    TURNED_AWAY = auto()
    FLOODED = auto()


class Screen(Protocol):
    """Neither call may wait for the browser, or it would keep every run waiting."""

    async def show(self, seat: "Seat") -> None: ...

    async def part(self, why: Parting) -> None: ...


def _new_epoch() -> str:
    return secrets.token_hex(4)


@dataclass(eq=False)
class Seat:
    """One screen on a run."""

    run: LiveRun
    screen: Screen
    epoch: str = field(default_factory=_new_epoch)
    frame: int = 0
    heard_at: float = field(default_factory=monotonic)
    visit: Visit = field(default_factory=Visit)
    has_news: bool = True  # more than motion has changed since it was last shown
    company: list["Seat"] = field(default_factory=list, repr=False)  # every screen on the run

    @property
    def party(self) -> Party:
        return self.run.party(self.visit.seat)


class Room:
    def __init__(self, run: LiveRun) -> None:
        self.run = run
        self.seats: list[Seat] = []
        # Held from a change until its commit, so that nobody is shown what could still be lost.
        self.lock = asyncio.Lock()
        self.frames_owed = self._frame = 0
        self._warm_until: dict[Party, int] = {}

    def displaced_by(self, visit: Visit) -> list[Seat]:
        """A person has one screen on a run, and a seat has one person."""
        party = self.run.party(visit.seat)
        return [
            each
            for each in self.seats
            if each.visit.worker == visit.worker
            or (visit.works and each.visit.works and each.party == party)
        ]

    def admit(self, screen: Screen, visit: Visit) -> Seat:
        seat = Seat(self.run, screen, frame=self._frame, visit=visit, company=self.seats)
        self.seats.append(seat)
        if visit.instructs and not visit.works:
            self.run.note(visit.name, "Watched.", once=True)
        return seat

    def dismiss(self, seat: Seat) -> None:
        run = self.run
        self.seats.remove(seat)
        if seat.visit.works and not seat.visit.instructs:
            self._warm_until[seat.party] = run.attempt.tick + KEPT_WARM
        run.is_held &= any(each.visit.instructs for each in self.seats)
        if not self._can_go_on(self.seats):
            run.pause()

    def step(self, heard_since: float) -> None:
        """Run the frames that are owed. A screen not heard from since then is as good as gone."""
        run, frames, self.frames_owed = self.run, self.frames_owed, 0
        present = [each for each in self.seats if each.heard_at >= heard_since]
        if not self._can_go_on(present):
            run.pause()
        for _ in range(0 if run.paused else frames):
            self._seat_people(present)
            run.frame()
            self._frame += 1
        for seat in self.seats:
            seat.frame = self._frame

    def carry_out(self, seat: Seat, request: Request, heard_since: float) -> None:
        run, visit, action = self.run, seat.visit, request.action
        present = [each for each in self.seats if each.heard_at >= heard_since]
        if not run.paused:
            self._seat_people(present)
        match action:
            case Control():
                self._control(visit, request.id, action, present)
            case Bookmark() | SpeakAs() | Inject():
                if not visit.instructs:
                    raise RefusedError("Only an instructor may do that.")
                run.instruct(request.id, action, visit.name)
            case _ if visit.works:
                run.command(request.id, action, seat.party)
            case _:
                raise RefusedError("You are only watching. Take a seat to work it.")

    def _can_go_on(self, present: list[Seat]) -> bool:
        return any(self.run.is_an_exercise or not each.visit.instructs for each in present)

    def _seat_people(self, present: list[Seat]) -> None:
        run = self.run
        if not run.is_an_exercise and len(self.seats) == len(run.attempt.railway.people) == 1:
            return
        tick = run.attempt.tick
        warm = {party: None for party, until in self._warm_until.items() if tick < until}
        run.seat_people(warm | {each.party: each.visit for each in present if each.visit.works})

    def _control(self, visit: Visit, identifier: str, asked: Control, present: list[Seat]) -> None:
        run = self.run
        if asked.do == "pause":
            run.pause()
            if visit.instructs and not run.is_held:
                run.is_held = True
                run.note(visit.name, "Paused the run.")
        elif asked.do == "resume":
            self._resume(visit, present)
        elif visit.instructs and not run.is_an_exercise:
            raise RefusedError("That is for the trainee to decide.")
        elif asked.do == "rewind":
            run.rewind()
            self._warm_until.clear()
            for seat in self.seats:
                seat.epoch = _new_epoch()
        elif asked.do == "end":
            if run.is_an_exercise and not visit.instructs:
                raise RefusedError("The instructor ends an exercise.")
            run.attempt.end()
        else:
            run.set_pace(identifier, Pace(asked.do))

    def _resume(self, visit: Visit, present: list[Seat]) -> None:
        run = self.run
        if not visit.instructs and run.waits_for_an_instructor:
            raise RefusedError("The instructor will set it going.")
        if visit.instructs and not (run.is_held or run.is_an_exercise):
            raise RefusedError("That is for the trainee to decide.")
        if run.paused:
            self.frames_owed = 0
        run.is_held, run.paused, run.pace = False, not self._can_go_on(present), Pace.NORMAL
