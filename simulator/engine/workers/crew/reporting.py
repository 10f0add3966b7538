"""Reporting progress, and closing off an order that is done with (HRSA 11/8, 11/9.2, 12/9)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.authorities import Endorsement, Paper
from simulator.engine.commands import Endorse
from simulator.engine.events import Endorsed, Event, Said
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.journey import CLOSE_ENOUGH, Journey, is_cancelled
from simulator.engine.workers.handset import Handset
from simulator.phrases import clauses as c
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL

_NEARLY_THERE = 600 * METRE


def whereabouts(outlook: Outlook) -> str:
    """Where the train is, as its driver would put it."""
    train, layout = outlook.train, outlook.layout
    place = layout.nearest(train.front)
    if train.speed:
        return f"moving, near {layout.post_at(train.rear)}"
    if outlook.yard:
        return f"stopped at {place.name} {train.road_at(place.name)}"
    if 0 <= outlook.distance_to(place.yard.edge(train.facing.opposite)) <= CLOSE_ENOUGH:
        end = (
            "Yard Limit"
            if place.kind == "territory-end"
            else f"{train.facing.opposite.word.title()} End YLS"
        )
        return f"stopped at {place.name} {end if place.has_yard else 'Control Point'}"
    return f"stopped at {layout.post_at(train.front)}"


class Reporting:
    def __init__(
        self, outlook: Outlook, journey: Journey, handset: Handset, habits: Collection[Habit]
    ) -> None:
        self._outlook, self._journey, self._handset = outlook, journey, handset
        self._habits = frozenset(habits)
        self._me = f"Train {outlook.train.number}"
        self._to_advise: dict[Endorsement, str] = {}

    def notice(self, event: Event) -> None:
        match event:
            case Endorsed(seat=self._handset.seat, word=word) if word is not Endorsement.NOT_ISSUED:
                self._to_advise[word] = self._outlook.pad[event.sheet].form.number
            case Said(seat=self._handset.seat, is_read_back=False, message=message):
                for word in (Endorsement.FULFILLED, Endorsement.CANCELLED):
                    if message.does(Act[word.name]):
                        self._to_advise.pop(word, None)

    def intents(self) -> Iterator[Intent]:
        if Habit.NEVER_REPORTS in self._habits:
            return
        for paper in self._outlook.orders:
            if is_cancelled(paper, self._outlook):
                why = f"Your new order cancels {paper.form.name}. Write CANCELLED across it."
                yield Intent(
                    why, "hrsa/11/9.2", Endorse(sheet=paper.sheet, word=Endorsement.CANCELLED)
                )
        for word, number in self._to_advise.items():
            why = f"Tell Train Control that the order is {word.lower()}, giving its number."
            rule = "hrsa/11/8.1" if word is Endorsement.FULFILLED else "hrsa/11/9.2"
            yield self._handset.tell(CONTROL, f"Train Order {number} is {word.lower()}", why, rule)
        if paper_held := self._journey.paper:
            yield from self._ahead_of_time(paper_held)
            yield from self._on_the_move()
            if not self._outlook.train.speed:
                yield from self._at_a_stand(paper_held)

    def _on_the_move(self) -> Iterator[Intent]:
        journey = self._journey
        asked = journey.places_for(c.ReportThrough) + journey.cleared[:1] * (
            Habit.REPORTS_DEPARTURES in self._habits
        )
        for place in journey.cleared:
            if place in asked and place not in journey.reported:
                why = f"Your rear is clear of {place}. Report through it."
                yield self._report(f"is through {place}, complete", why)

    def _at_a_stand(self, paper: Paper) -> Iterator[Intent]:
        journey, outlook = self._journey, self._outlook
        stop, done = journey.stop_to_report, journey.last_leg_done
        has_arrived = done is not None and (journey.leg is None or bool(journey.leg.after))
        if not journey.has_reported_here and (
            has_arrived or journey.told_to_stop or (stop and journey.is_at(stop))
        ):
            if yard := outlook.yard:
                arrived = f"has arrived complete at {yard.name} {outlook.train.road_at(yard.name)}"
                yield self._report(
                    arrived, f"Report that you have arrived complete at {yard.name}."
                )
            else:
                yield self._report(
                    f"is {whereabouts(outlook)}",
                    "Report where you are stopped. You are still in the section.",
                )
        elif journey.awaited or self._handset.is_waiting:
            return
        elif journey.owes_word_of_leaving and outlook.yard:
            why = "Report to Train Control before you depart."
            yield self._handset.tell(
                CONTROL, f"{self._me} is ready to depart {outlook.yard.name}", why, "hrsa/12/9.1"
            )
        elif done and not journey.leg and journey.is_complete is not False:
            yield self._fulfil(paper)

    def _report(self, news: str, why: str) -> Intent:
        is_complete = self._journey.is_complete
        if is_complete is None:
            return Intent("Wait for your guard to say whether the train is complete.", "hrsa/12/9")
        if not is_complete and Habit.ASSUMES_COMPLETE not in self._habits:
            news = f"is not complete. We are {whereabouts(self._outlook)}"
            why = (
                "The train is not complete, so do not report it clear. "
                "Tell Train Control what is wrong."
            )
        return self._handset.tell(CONTROL, f"{self._me} {news}", why, "hrsa/12/9")

    def _fulfil(self, paper: Paper) -> Intent:
        why = "Every instruction has been carried out. Write FULFILLED across the order."
        return Intent(why, "hrsa/11/8.1", Endorse(sheet=paper.sheet, word=Endorsement.FULFILLED))

    def _ahead_of_time(self, paper: Paper) -> Iterator[Intent]:
        journey, outlook, leg = self._journey, self._outlook, self._journey.leg
        if leg is None or self._habits.isdisjoint({Habit.REPORTS_EARLY, Habit.FULFILS_EARLY}):
            return
        coming = [(name, "is through") for name in journey.places_for(c.ReportThrough)]
        for name, verb in [*coming, (leg.place, "has arrived complete at")]:
            if not name or name in journey.reported:
                continue
            if (
                outlook.distance_to(outlook.layout.places[name].yard.edge(leg.heading.opposite))
                < _NEARLY_THERE
            ):
                if Habit.FULFILS_EARLY in self._habits:
                    yield self._fulfil(paper)
                yield self._handset.tell(
                    CONTROL, f"{self._me} {verb} {name}", "Too soon.", "hrsa/12/9"
                )
