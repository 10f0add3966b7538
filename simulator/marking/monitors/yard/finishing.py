"""What Train Control is told at the end, and whether it is true (HRSA 20/9.1, 20/10, 12/8.2)."""

from simulator.engine.events import Event, Said, Started
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.engine.yard.tasks import Task
from simulator.marking.findings import Severity
from simulator.marking.monitors.yard.base import YardMonitor
from simulator.marking.monitors.yard.stock import is_secured
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL


def is_made_up(yard: Yard) -> bool:
    """In order, piped, off its handbrakes, and standing where it should be."""
    train, job = yard.consist, yard.job
    return (
        train.names == job.consist
        and not train.speed
        and all(each.has_air and not each.handbrake for each in train.vehicles)
        and (not job.ends_on or train.is_on(job.ends_on))
    )


def is_left(yard: Yard) -> bool:
    for placing in yard.job.leave:
        cut, inside = (
            yard.cut_of(yard.vehicles[placing.vehicle]),
            yard.tracks.fitting(placing.beyond),
        )
        is_piped = any(len(set(hose) & set(cut.names)) == 1 for hose in yard.hoses)
        if cut is yard.consist or is_piped or cut.speed or not is_secured(cut):
            return False
        if not cut.is_on(placing.track) or (
            inside and not yard.tracks.inside(inside).holds(cut.span)
        ):
            return False
    return True


class FinishingMonitor(YardMonitor):
    def start(self) -> None:
        self.reported: set[str] = set()
        self._told: set[Act] = set()

    def notice(self, event: Event) -> None:
        if isinstance(event, Started) or (
            isinstance(event, y.Handled) and event.task is Task.THROW
        ):
            self.reported.clear()
            self._told.clear()
        elif isinstance(event, Said) and (event.seat, event.to) == (self.seat, CONTROL):
            self._reports(event.message)

    def _reports(self, message: Message) -> None:
        yard = self.yard
        main = {each.name for each in yard.tracks.points if each.is_on_the_main}
        for act, wrong, state in [
            (Act.RESTORED, main & yard.reversed, "restored"),
            (Act.LOCKED, main & yard.unlocked, "locked"),
        ]:
            if message.does(act) and wrong:
                text = f"You reported the points {state}, but the {min(wrong)} were not."
                self.find("hrsa/20/10", Severity.CRITICAL, text)
            elif message.does(act):
                self._told.add(act)
        if self._told == {Act.RESTORED, Act.LOCKED}:
            self.reported.add("report-points")
        is_done = yard.consist.names == yard.job.consist and not yard.train.speed
        if message.does(Act.SHUNTED) and not is_done:
            text = "You reported that shunting was complete while there was more to do."
            self.find("hrsa/20/9.1", Severity.CRITICAL, text)
        elif message.does(Act.SHUNTED):
            self.reported.add("report-finished")
        now = set(yard.consist.names) - {yard.engine.name}
        changed = set(yard.consist.names) ^ set(yard.began_as)
        named = {
            e for e in yard.vehicles if message.mentions(e.split()[-1]) and e != yard.engine.name
        }
        if (
            is_done
            and named in (now, changed, now | changed)
            and (named or message.mentions("light"))
        ):
            self.reported.add("report-consist")
