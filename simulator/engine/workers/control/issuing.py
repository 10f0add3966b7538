"""Offering, dictating, checking and reissuing an authority (HRSA 11/3, 11/5)."""

from collections.abc import Collection
from dataclasses import asdict

from curriculum.schema.habits import Habit
from simulator.engine import commands as c
from simulator.engine.authorities import Authority, Endorsement, Stage
from simulator.engine.events import Said
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Intent
from simulator.engine.workers.control.plan import Next, Plan
from simulator.engine.workers.handset import Handset
from simulator.phrases.acts import Act
from simulator.phrases.clauses import Cancel
from simulator.phrases.forms import OrderForm
from simulator.phrases.plain import plain
from simulator.phrases.readback import Verdict
from simulator.phrases.terms import terms_of

_MOST_WORDS_QUOTED = 16


class Issuing:
    def __init__(
        self, railway: Railway, handset: Handset, plan: Plan, habits: Collection[Habit]
    ) -> None:
        self._railway, self._handset, self._plan, self._habits = railway, handset, plan, habits
        self._condemned: Authority | None = None
        self._struck_out: set[Authority] = set()

    def begin(self, issue: Next) -> Intent:
        holder, form, owed = issue.holder, issue.form, self._handset.owed_to(issue.holder)
        last = self._railway.book[-1] if self._railway.book else None
        if owed and last and last.stage is Stage.NOT_ISSUED and last not in self._struck_out:
            return self._have_it_struck_out(last, owed)
        if owed and owed.message.does(Act.READY):
            return self._write_out(issue)
        if isinstance(form, OrderForm):
            offer = "I have a Train Order for you. Make a carbon copy for the guard"
        else:
            offer = f"I have a {form.kind} for you"
        why = f"Tell the {holder} that you have an authority for them."
        return self._handset.tell(holder, f"{offer}. Say when ready to copy", why, "hrsa/11/3.2")

    def carry_on(self, order: Authority) -> Intent:
        owed, handset = self._handset.owed_to(order.holder), self._handset
        if owed and owed.is_read_back:
            return self._judge(order, owed)
        if order.stage is Stage.WRITTEN or handset.is_waiting:
            return Intent(
                "Listen to the read-back, and underline each word as you hear it.", "hrsa/11/5"
            )
        if owed and owed.message.does(Act.COPY_ERROR):
            return self._strike_out(order, "hrsa/11/4.2")
        is_challenged = owed is not None and owed.message.does(Act.CHALLENGE)
        if order is self._condemned or (is_challenged and handset.seat in self._railway.marked):
            return self._strike_out(order, "hrsa/11/3.6")
        if owed and is_challenged:
            query = "Tell me exactly what you doubt. If nothing, read back the order, over."
            return handset.reply(owed, query, "Find out what they doubt.", "hrsa/11/4.1")
        if owed and owed.message.does(Act.SAY_AGAIN, Act.SLOWER):
            return Intent("Dictate it again.", "hrsa/11/3.5", c.DictateAgain())
        asking = f"{order.holder}, {handset.seat}. Read back the order when you can, over."
        return Intent("It has not been read back. Ask for it.", "hrsa/11/5", handset.say(asking))

    def notice(self, said: Said) -> None:
        """A planned fault is seen only when the crew name what is wrong."""
        railway = self._railway
        if said.seat == self._handset.seat and said.message.does(Act.NOT_ISSUED):
            self._struck_out |= set(railway.book[-1:])
        pending = None if said.is_read_back else railway.being_issued(said.seat)
        for issue in self._plan.due() if pending else ():
            named = (
                plain(words, railway.layout.gazetteer).text
                for words in (issue.fault.named_by if issue.fault else ())
            )
            if issue.holder == said.seat and any(map(said.message.mentions, named)):
                self._plan.fault_is_known, self._condemned = True, pending

    def _write_out(self, issue: Next) -> Intent:
        form = issue.form
        if not isinstance(form, OrderForm):
            command = c.DictateWork(**asdict(form) | {"holder": issue.holder.key})
            return Intent("Fill in the Track Work form and dictate it.", "hrsa/12/6.6", command)
        why = "Write the order on your pad, check it against the graph, and dictate it."
        is_written = self._railway.draft == form or self._handset.seat not in self._railway.people
        return Intent(why, "hrsa/11/3.5", c.Dictate.of(form) if is_written else c.Draft.of(form))

    def _judge(self, order: Authority, owed: Said) -> Intent:
        reply, verdicts = self._handset.reply, [marked.verdict for marked in order.read_backs]
        if verdicts[-1] is Verdict.CORRECT or Habit.CONFIRMS_ANYTHING in self._habits:
            return self._underline(order) or self._confirm(order, owed)
        if verdicts[-1] is Verdict.UNSURE:
            why = "Part of that was unclear. Ask for it again."
            return reply(
                owed, "Part of that was unclear. Say again your read back, over.", why, "hrsa/7/3.5"
            )
        if verdicts.count(Verdict.INCORRECT) == 1:
            why = (
                "That read-back was wrong: "
                f"{order.read_backs[-1].differences[0]}. First ask for it again."
            )
            return reply(owed, "Negative. Read back the order again, over.", why, "hrsa/11/5.1")
        return self._strike_out(order, "hrsa/11/5.1")

    def _underline(self, order: Authority) -> Intent | None:
        if Habit.NEVER_UNDERLINES in self._habits or self._handset.seat not in self._railway.marked:
            return None
        words = range(len(terms_of(order.form.wording, self._railway.layout.gazetteer)))
        word = next((each for each in words if each not in order.underlined), None)
        why = "Check the read-back word by word, underlining each one that is right."
        return None if word is None else Intent(why, "hrsa/11/5", c.Underline(word=word))

    def _confirm(self, order: Authority, owed: Said) -> Intent:
        itinerary = self._railway.itinerary(order.form)
        words = f"{order.form.name} is correct at {self._railway.clock} Hrs"
        why = "Every word was right. Confirm it, with the time."
        if cancel := itinerary and itinerary.order.first(Cancel):
            words += f". Write CANCELLED across Train Order {cancel.number}"
            why += " Tell them to write CANCELLED across the old order."
        return self._handset.reply(owed, f"{words}, over.", why, "hrsa/11/5")

    def _strike_out(self, order: Authority, rule: str) -> Intent:
        why = "This one cannot stand. Write NOT ISSUED across your own copy."
        return Intent(why, rule, c.Endorse(sheet=order.sheet, word=Endorsement.NOT_ISSUED))

    def _have_it_struck_out(self, order: Authority, owed: Said) -> Intent:
        detail = "Your copy has an error" if owed.is_read_back else "Received"
        if owed.is_read_back and (errors := order.read_backs[-1].differences):
            issued, heard, _ = errors[0]
            quoted = " ".join((issued or heard).split()[:_MOST_WORDS_QUOTED])
            detail += f" where it {'should say' if issued else 'adds'} {quoted}"
        return self._handset.reply(
            owed,
            f"{detail}. Write NOT ISSUED across each copy of {order.form.name}. "
            "Say when ready to copy, over.",
            "Tell the crew what is wrong, and to write NOT ISSUED across their copies.",
            "hrsa/11/5.1",
        )
