from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.authorities import Endorsement, Stage
from simulator.engine.commands import Command, Endorse
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.workers.issuing import Issuing
from simulator.phrases.calls import Act
from simulator.phrases.forms import OrderForm
from simulator.phrases.parties import CONTROL

_SETTLING_IN = 4 * SECOND


class Controller(Worker):
    """Knows the order book and what is said on the radio, never where a train really is."""

    def __init__(self, railway: Railway, habits: Collection[Habit] = ()) -> None:
        super().__init__(CONTROL, habits)
        self._railway = railway
        self._handset = Handset(railway, CONTROL)
        self._issuing = Issuing(railway, self._handset)
        self._fulfilled: set[int] = set()

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        if isinstance(event, Said) and event.to == CONTROL and event.message.does(Act.FULFILLED):
            self._fulfilled |= self._orders_named(event)

    def is_time_for(self, command: Command) -> bool:
        return self._railway.tick >= _SETTLING_IN and self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        for order in self._railway.in_effect():
            if order.sheet in self._fulfilled:
                why = f"Write FULFILLED across your copy of Train Order {order.form.number}."
                yield Intent(
                    why, "hrsa/11/8.2", Endorse(sheet=order.sheet, word=Endorsement.FULFILLED)
                )
        owed = self._handset.owed
        if pending := self._railway.being_issued():
            yield self._issuing.carry_on(pending)
        elif owed and (reply := self._reply(owed)):
            yield reply
        elif form := self._next_order():
            yield self._issuing.begin(form)
        elif owed:
            yield self._close(owed)

    def _next_order(self) -> OrderForm | None:
        railway = self._railway
        issued = {each.form.number for each in railway.book if each.stage is not Stage.NOT_ISSUED}
        for order in railway.scenario.orders:
            if order.number not in issued:
                unit = railway.trains[order.train].unit.id
                return OrderForm(order.number, order.train, unit, order.at, order.text)
        return None

    def _orders_named(self, said: Said) -> set[int]:
        """The speaker's orders that are meant: those numbered, or else the oldest."""
        held = [each for each in self._railway.in_effect() if each.holder.name == said.seat.name]
        if numbers := said.message.orders:
            return {each.sheet for each in held if each.form.number in numbers}
        return {each.sheet for each in held[:1]}

    def _reply(self, owed: Said) -> Intent | None:
        message, handset = owed.message, self._handset
        if is_only_a_call(owed):
            return handset.answer(owed)
        if message.does(Act.OVERRUN):
            stop = "Received. Stop, stay where you are and keep in contact, out."
            return Intent("Hold a train that has overrun.", "hrsa/15/3.4", handset.say(stop))
        if message.does(Act.SAY_AGAIN):
            return handset.say_again()
        if message.does(Act.STANDBY):
            return Intent("They need a moment.", "hrsa/7/2.4", handset.say("Standing by, over."))
        if message.does(Act.FULFILLED) and self._orders_named(owed) == set() != set(message.orders):
            known = {
                each.form.number for each in self._railway.book if each.sheet in self._fulfilled
            }
            if known.isdisjoint(message.orders):
                query = "You hold no order with that number. Say again, over."
                return Intent("That number is wrong.", "hrsa/7/3.5", handset.say(query))
        if message.does(Act.FULFILLED):
            return handset.sign_off()
        if message.does(Act.ARRIVED, Act.STOPPED, Act.THROUGH):
            named = message.places or message.post
            reply = f"Received at {self._railway.clock} Hrs" if named else "Say again your location"
            return Intent("Acknowledge the report.", "hrsa/12/9", handset.say(f"{reply}, over."))
        return None

    def _close(self, owed: Said) -> Intent:
        if owed.message.does(Act.ACKNOWLEDGE, Act.CORRECT, Act.ANSWER):
            return self._handset.sign_off()
        unclear = self._handset.say("I did not understand. Say again, over.")
        return Intent("Never guess at a message.", "hrsa/7/3.5", unclear)
