"""Reporting progress, and closing off an order that has been carried out (HRSA 11/8, 12/9)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.authorities import Endorsement
from simulator.engine.commands import Endorse
from simulator.engine.events import Endorsed, Event, Said
from simulator.engine.itinerary import Leg
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.journey import Journey
from simulator.phrases.calls import Act
from simulator.phrases.parties import CONTROL

_NEARLY_THERE = 1_200 * METRE


class Reporting:
    def __init__(
        self, outlook: Outlook, journey: Journey, handset: Handset, habits: Collection[Habit]
    ) -> None:
        self._outlook, self._journey, self._handset = outlook, journey, handset
        self._habits = habits
        self._to_advise: list[str] = []

    def notice(self, event: Event) -> None:
        match event:
            case Endorsed(seat=self._handset.seat, word=Endorsement.FULFILLED):
                self._to_advise.append(self._outlook.pad[event.sheet].form.number)
            case Said(seat=self._handset.seat) if event.message.does(Act.FULFILLED):
                self._to_advise.clear()

    def intents(self) -> Iterator[Intent]:
        journey, train = self._journey, f"Train {self._outlook.train.number}"
        if Habit.NEVER_REPORTS in self._habits:
            return
        for number in self._to_advise:
            why = "Tell Train Control that the order is fulfilled, giving its number."
            yield self._handset.tell(
                CONTROL, f"Train Order {number} is fulfilled", why, "hrsa/11/8.1"
            )
        if journey.leg and self._outlook.distance_to(journey.leg.limit) < _NEARLY_THERE:
            yield from self._ahead_of_time(journey.leg)
        if not journey.paper or journey.leg or not (leg := journey.last_leg_done):
            return
        if not journey.reported_at_limit:
            if not journey.known_complete:
                yield Intent(
                    "Wait for your guard to confirm that the train is complete.", "hrsa/12/9"
                )
            elif leg.track:
                why = f"Report that you have arrived complete at {leg.place}."
                yield self._handset.tell(
                    CONTROL, f"{train} has arrived complete at {leg.to}", why, "hrsa/12/9"
                )
            else:
                why = f"Report that you are stopped at {leg.to}. You are still in the section."
                yield self._handset.tell(
                    CONTROL, f"{train} is stopped at {leg.to}", why, "hrsa/12/9"
                )
        elif not self._handset.is_waiting:
            yield self._fulfil(journey.paper.sheet)

    def _fulfil(self, sheet: int) -> Intent:
        why = "Every instruction has been carried out. Write FULFILLED across the order."
        return Intent(why, "hrsa/11/8.1", Endorse(sheet=sheet, word=Endorsement.FULFILLED))

    def _ahead_of_time(self, leg: Leg) -> Iterator[Intent]:
        journey = self._journey
        if Habit.REPORTS_EARLY in self._habits and not journey.reported_at_limit:
            arrived = f"Train {self._outlook.train.number} has arrived complete at {leg.place}"
            yield self._handset.tell(CONTROL, arrived, "Reporting early.", "hrsa/12/9")
        if Habit.FULFILS_EARLY in self._habits and journey.paper:
            yield self._fulfil(journey.paper.sheet)
