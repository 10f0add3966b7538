from collections.abc import Callable

from simulator.engine.events import Event, Said
from simulator.engine.layout import Span
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, speed_from
from simulator.marking.findings import Finding
from simulator.marking.monitors.base import Monitor
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL, Party
from simulator.phrases.worksite import posts_in, speeds_in

# Our assumption: a post that is said, or written to two places, may be this far out.
SPOKEN_POST = 60 * METRE


class SiteMonitor(Monitor):
    def __init__(self, railway: Railway, seat: Party, report: Callable[[Finding], None]) -> None:
        assert railway.site, "only a scenario with a worksite is given these monitors"
        self.site = railway.site
        super().__init__(railway, seat, report)

    def to_control(self, event: Event) -> Message | None:
        if isinstance(event, Said) and (event.seat, event.to) == (self.seat, CONTROL):
            return None if event.is_read_back else event.message
        return None

    def places_in(self, message: Message) -> list[int]:
        return [*map(self.layout.position, posts_in(message, self.layout.line.post))]

    def speeds_in(self, message: Message) -> list[int]:
        return [speed_from(*each) for each in speeds_in(message, self.layout.line.speed_unit)]

    def names(self, places: list[int], span: Span, within: int = SPOKEN_POST) -> bool:
        return all(any(abs(at - end) <= within for at in places) for end in span)
