from collections.abc import Iterator
from typing import Any, Protocol

from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import Role
from simulator.web.presenters import (
    cab,
    desk,
    ground,
    keeper,
    signal_panel,
    signalled_cab,
    site,
    walkway,
    yard,
)
from simulator.web.presenters.fragment import Fragment


class Presenter(Protocol):
    TEMPLATE: str

    def page(self, attempt: Attempt) -> dict[str, Any]: ...

    def motion(self, run: Viewpoint) -> list[Fragment] | None:
        """What must be sent in every frame. None if that is everything."""

    def fragments(self, run: Viewpoint) -> Iterator[Fragment]: ...


_BY_ROLE: dict[Role, Presenter] = {
    Role.DRIVER: cab,
    Role.CONTROLLER: desk,
    Role.GUARD: ground,
    Role.SHUNTER: ground,
    Role.STATION_MASTER: ground,
    Role.PROTECTION_OFFICER: site,
    Role.KEEPER: keeper,
    Role.TRACK_WORKER: walkway,
}


def presenter_for(attempt: Attempt) -> Presenter:
    if attempt.railway.territory:
        return signalled_cab if attempt.railway.person.role is Role.DRIVER else signal_panel
    return yard if attempt.railway.yard else _BY_ROLE[attempt.railway.person.role]
