"""Issuing an order: offering, dictating, checking the read-back, reissuing (HRSA 11/3, 11/5)."""

from simulator.engine.authorities import Authority, Endorsement, Stage
from simulator.engine.commands import Dictate, Endorse
from simulator.engine.events import Said
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset
from simulator.phrases.calls import Act
from simulator.phrases.forms import OrderForm
from simulator.phrases.parties import driver_of
from simulator.phrases.readback import Verdict


class Issuing:
    def __init__(self, railway: Railway, handset: Handset) -> None:
        self._railway, self._handset = railway, handset

    def begin(self, form: OrderForm) -> Intent:
        driver, owed = driver_of(form.train), self._handset.owed
        if owed and owed.seat == driver:
            if spoiled := self._just_spoiled(owed):
                return self._have_it_struck_out(spoiled)
            if owed.message.does(Act.READY):
                return Intent(
                    "Write the order out and dictate it.", "hrsa/11/3.5", Dictate.of(form)
                )
        offer = (
            "I have a Train Order for you. Make a carbon copy for the guard. Say when ready to copy"
        )
        why = f"Tell the {driver} that you have an order for them."
        return self._handset.tell(driver, offer, why, "hrsa/11/3.2")

    def carry_on(self, order: Authority) -> Intent:
        owed, handset = self._handset.owed, self._handset
        if order.stage is Stage.WRITTEN or handset.is_waiting:
            return Intent("Wait for the crew to read the order back.", "hrsa/11/5")
        if owed and owed.seat == order.holder:
            if owed.is_read_back:
                return self._judge(order)
            if owed.message.does(Act.COPY_ERROR):
                return self._strike_out(order, "hrsa/11/4.2")
            if owed.message.does(Act.SAY_AGAIN, Act.SLOWER):
                return Intent("Dictate the order again.", "hrsa/11/3.5", Dictate.of(order.form))
        asking = f"{order.holder}, {handset.seat}. Read back the order again when you can, over."
        return Intent(
            "The order has not been read back. Ask for it.", "hrsa/11/5", handset.say(asking)
        )

    def _judge(self, order: Authority) -> Intent:
        say, verdicts = self._handset.say, [marked.verdict for marked in order.read_backs]
        if verdicts[-1] is Verdict.CORRECT:
            correct = (
                f"Train Order {order.form.number} is correct at {self._railway.clock} Hrs, over."
            )
            return Intent(
                "Every word was right. Confirm it, with the time.", "hrsa/11/5", say(correct)
            )
        if verdicts[-1] is Verdict.UNSURE:
            why = "Part of that was unclear. Ask for it again."
            return Intent(
                why, "hrsa/7/3.5", say("Part of that was unclear. Say again your read back, over.")
            )
        if verdicts.count(Verdict.INCORRECT) == 1:
            why = "That read-back was wrong. First ask for it again."
            return Intent(why, "hrsa/11/5.1", say("Negative. Read back the order again, over."))
        return self._strike_out(order, "hrsa/11/5.1")

    def _strike_out(self, order: Authority, rule: str) -> Intent:
        why = "The crew's copy is wrong. Write NOT ISSUED across your own."
        return Intent(why, rule, Endorse(sheet=order.sheet, word=Endorsement.NOT_ISSUED))

    def _just_spoiled(self, owed: Said) -> Authority | None:
        last = self._railway.book[-1] if self._railway.book else None
        told_of_error = owed.is_read_back or owed.message.does(Act.COPY_ERROR)
        return last if last and last.stage is Stage.NOT_ISSUED and told_of_error else None

    def _have_it_struck_out(self, order: Authority) -> Intent:
        errors = order.read_backs[-1].differences if order.read_backs else []
        detail = "Your copy has an error"
        if errors:
            issued, heard, _ = errors[0]
            detail += f" where it should say {issued}" if issued else f" where it adds {heard}"
        return Intent(
            "Tell the crew what is wrong, and to write NOT ISSUED across their copies.",
            "hrsa/11/5.1",
            self._handset.say(
                f"{' '.join(detail.split()[:24])}. Write NOT ISSUED across each copy of "
                f"Train Order {order.form.number}. Say when ready to copy, over."
            ),
        )
