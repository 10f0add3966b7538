from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command
from simulator.engine.events import Event
from simulator.engine.units import SECOND
from simulator.phrases.parties import Party


@dataclass(frozen=True, slots=True)
class Intent:
    """Something to do or wait for, with the reason that a coach would give."""

    why: str
    rule: str
    command: Command | None = None
    to: Party | None = None  # whom it means calling up, if anyone


class Worker(ABC):
    def __init__(self, seat: Party, habits: Collection[Habit] = ()) -> None:
        self.seat = seat
        self.habits = frozenset(habits)
        self.wakes_at = 0

    @property
    def nap(self) -> int:
        """Ticks until a worker who has nothing to do looks again."""
        return 2 * SECOND

    @abstractmethod
    def notice(self, event: Event) -> None: ...

    @abstractmethod
    def intents(self) -> Iterator[Intent]:
        """Most pressing first. Asking changes nothing."""

    def rest_after(self, command: Command) -> int:
        return 0

    def is_time_for(self, command: Command) -> bool:
        return True

    def act(self) -> Command | None:
        for intent in self.intents():
            if intent.command and self.is_time_for(intent.command):
                return intent.command
        return None
