from typing import Self

from simulator.phrases.parties import Party


class Shared:
    """State that every seat shares, seen from one of them."""

    __slots__ = ("__dict__", "person")
    person: Party

    def seen_by(self, seat: Party) -> Self:
        """The very same state, and not a copy. Only `person` differs."""
        view = object.__new__(type(self))
        view.__dict__, view.person = self.__dict__, seat
        return view
