"""Getting the gang and its tools off the track, and making sure of it."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Direct
from simulator.engine.events import Event
from simulator.engine.site import events as s
from simulator.engine.site.kit import Order
from simulator.engine.site.state import Worksite
from simulator.engine.workers.base import Intent


class Clearing:
    def __init__(self, site: Worksite, habits: Collection[Habit]) -> None:
        self._site, self._habits = site, habits
        self._is_checked = site.plan.begins != "at-work"

    def notice(self, event: Event) -> None:
        if isinstance(event, s.TrackChecked):
            self._is_checked = event.was_clear or Habit.TRUSTS_THE_GANG in self._habits
        elif isinstance(event, s.Ordered) and event.order is Order.IN:
            self._is_checked = False

    def intents(self, rule: str) -> Iterator[Intent]:
        gang, looks = self._site.gang, Habit.TRUSTS_THE_GANG not in self._habits
        if gang.is_at_work:
            yield Intent("Call the gang out to its safe place.", rule, Direct(order=Order.OUT))
        elif gang.leaving:
            yield Intent("Watch them all the way off the track.", rule)
        elif gang.on_track and looks:
            yield Intent("One worker has not heard. Fetch them.", rule, Direct(order=Order.FETCH))
        elif gang.has_left_a_tool and looks:
            yield Intent("A jack is still on the rail. Clear it.", rule, Direct(order=Order.TOOLS))
        elif self._site.check_ends:
            yield Intent("Walk the whole worksite.", rule)
        elif not self._is_checked and Habit.SKIPS_THE_CHECK not in self._habits:
            yield Intent("Check that the track is clear and safe.", rule, Direct(order=Order.CHECK))
