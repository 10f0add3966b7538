from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, Say, Underline
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.control.answering import Answering
from simulator.engine.workers.control.bookwork import Bookwork
from simulator.engine.workers.control.issuing import Issuing
from simulator.engine.workers.control.plan import Next, Plan
from simulator.engine.workers.control.worksites import Liaison
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.workers.incident.calling import Caller
from simulator.phrases.acts import Act
from simulator.phrases.clauses import Cancel, WorksiteAdvice
from simulator.phrases.forms import WorkForm
from simulator.phrases.parties import CONTROL, Party

_TIME_TO_FOLLOW = 5 * SECOND
_SETTLING_IN = 4 * SECOND


class Controller(Worker):
    def __init__(self, railway: Railway, habits: Collection[Habit] = ()) -> None:
        super().__init__(CONTROL, habits)
        self._railway = railway
        self._handset = handset = Handset(railway, CONTROL, habits)
        self._plan = Plan(railway, habits)
        self._issuing = Issuing(railway, handset, self._plan, habits)
        self._bookwork = Bookwork(railway, habits)
        self._answering = Answering(railway, handset, self._bookwork)
        self._liaison = Liaison(railway, railway.site, handset) if railway.site else None
        self._caller = railway.incident and Caller(railway, railway.incident, handset, habits)
        self._told: set[tuple[Party, Act]] = set()
        self._warned: set[tuple[Party, str]] = set()

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        self._bookwork.notice(event)
        if self._liaison:
            self._liaison.notice(event)
        if not isinstance(event, Said) or event.to is None or event.dictation:
            return
        self._issuing.notice(event)
        if event.seat == CONTROL:
            self._told |= {(event.to, act) for act in event.message.acts}
            self._warned |= {
                (event.to, n) for n in self._railway.trains if event.message.mentions(n)
            }

    def rest_after(self, command: Command) -> int:
        """In a demonstration, each piece of desk work must stay in view long enough to follow."""
        is_watched = CONTROL in self._railway.people and not isinstance(command, Say | Underline)
        return _TIME_TO_FOLLOW if is_watched else 0

    def is_time_for(self, command: Command) -> bool:
        return self._railway.tick >= _SETTLING_IN and self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        handset, owed = self._handset, self._handset.owed
        if caller := handset.emergency:
            if call := handset.owed_to(caller):
                yield (self._caller and self._caller.reply(call)) or self._answering.emergency(call)
            return
        if pending := self._railway.being_issued():
            yield self._issuing.carry_on(pending)
            return
        yield from self._bookwork.intents()
        if (warning := next(self._warnings(), None)) and (owed is None or is_only_a_call(owed)):
            yield warning[1]  # the train is on its way, so a new caller must wait
        elif owed and (reply := self._reply(owed)):
            yield reply
        elif owed:
            # One exchange is finished before another is begun.
            theirs = (
                each for party, each in self._business() if party == owed.seat and each.command
            )
            yield next(theirs, None) or self._answering.close(owed)
        elif business := next(self._business(), None):
            yield business[1]
        elif self._is_time_to_hand_over():
            yield self._bookwork.handover()

    def _reply(self, owed: Said) -> Intent | None:
        if self._caller and (answer := self._caller.reply(owed)):
            return answer
        calls = self._caller.intents() if self._caller else ()
        if theirs := next((each for party, each in calls if party == owed.seat), None):
            return self._handset.answer(owed) if is_only_a_call(owed) else theirs
        return (self._liaison and self._liaison.reply(owed)) or self._answering.reply(owed)

    def _business(self) -> Iterator[tuple[Party, Intent]]:
        """What there is to say to each person, most pressing first."""
        if scene := self._handset.lines:
            yield (
                scene.listener,
                self._handset.tell(scene.listener, scene.next_wording, "Tell them.", "hrsa/7/3.1"),
            )
        yield from self._warnings()
        if self._liaison and (site := self._railway.site):
            yield from ((site.officer, each) for each in self._liaison.business())
        for order in self._railway.book:
            if order.replaced and (order.holder, Act.CANCELLED) not in self._told:
                words, why = (
                    f"Write CANCELLED across {order.form.name}",
                    "Tell the crew to mark their old order.",
                )
                yield order.holder, self._handset.tell(order.holder, words, why, "hrsa/11/9.1")
        for issue in self._plan.due():
            intent = self._have_it_stop(issue) or self._bookwork.blocking_for(issue.form)
            yield issue.holder, intent or self._issuing.begin(issue)

    def _warnings(self) -> Iterator[tuple[Party, Intent]]:
        railway = self._railway
        yield from self._caller.intents() if self._caller else ()
        if Habit.NEVER_WARNS in self.habits:
            return
        officers = [
            e.holder
            for e in railway.in_effect()
            if isinstance(e.form, WorkForm) and e.form.kind == "TWA"
        ]
        for order in railway.in_effect() if officers else ():
            itinerary, train = railway.itinerary(order.form), order.holder.name
            # One that must first wait for a cross is not yet on its way.
            if railway.site and itinerary and itinerary.meets and not railway.trains[train].speed:
                continue
            for officer in officers if itinerary and itinerary.order.first(WorksiteAdvice) else ():
                if (officer, train) not in self._warned:
                    why = f"Tell the {officer} that Train {train} is coming."
                    yield (
                        officer,
                        self._handset.tell(
                            officer, f"Train {train} is approaching your worksite", why, "hrsa/12/3"
                        ),
                    )

    def _have_it_stop(self, issue: Next) -> Intent | None:
        itinerary = self._railway.itinerary(issue.form)
        if (
            not itinerary
            or not itinerary.order.first(Cancel)
            or Habit.CANCELS_ON_THE_MOVE in self.habits
        ):
            return None
        if not self._railway.graph.last_report(issue.holder.name).moving:
            return None
        if (issue.holder, Act.STOP) in self._told:
            return Intent("Wait for the crew to report that they have stopped.", "hrsa/11/9")
        why = "An order is never cancelled on the move. Have the train stop first."
        return self._handset.tell(
            issue.holder, "Stop your train, and report where you are", why, "hrsa/11/9"
        )

    def _is_time_to_hand_over(self) -> bool:
        railway = self._railway
        if not any(each.do == "hand-over" for each in railway.scenario.objectives):
            return False
        return railway.is_due(railway.scenario.relief_arrives) and not self._handset.is_waiting
