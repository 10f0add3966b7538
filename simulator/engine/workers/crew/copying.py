"""Taking an order: writing it down, reading it back, and starting again if it is wrong."""

from collections.abc import Collection, Iterator
from random import Random

from curriculum.schema.habits import Habit
from simulator.engine.authorities import Endorsement, Paper
from simulator.engine.commands import Endorse, Say, Write, WriteTime
from simulator.engine.events import Event, Said
from simulator.engine.mishaps import Trouble
from simulator.engine.outlook import Outlook
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.doubts import doubt_about
from simulator.engine.workers.crew.slips import miscopy
from simulator.engine.workers.handset import Handset
from simulator.phrases.acts import Act
from simulator.phrases.forms import OrderForm
from simulator.phrases.readback import Verdict, mark
from simulator.phrases.spoken import speak

_WRITE = "Write the order on your form as it is spoken: numerals, and places in BLOCK CAPITALS."


class Copying:
    def __init__(
        self, outlook: Outlook, handset: Handset, habits: Collection[Habit], generator: Random
    ) -> None:
        self._outlook, self._handset, self._habits = outlook, handset, habits
        self._generator = generator
        self._dictations = self._read_backs = 0
        self._to_write = self._misread = self._as_dictated = OrderForm()
        self._is_under_way = self._has_challenged = self._must_strike_out = False
        self._confirmed_at = ""

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said):
            return
        message = event.message
        if event.seat == self._handset.seat:
            self._read_backs += event.is_read_back
            self._has_challenged |= self._is_under_way and event.text == self._challenge().text
        elif event.to != self._handset.seat:
            return
        elif isinstance(event.dictation, OrderForm):
            self._hear(event.dictation)
        elif message.does(Act.NOT_ISSUED):
            self._is_under_way, self._must_strike_out = False, True
        elif message.does(Act.CORRECT):
            self._confirmed_at = message.time or self._outlook.clock

    def intents(self) -> Iterator[Intent]:
        blank = self._outlook.pad[-1]
        if (so_far := self._outlook.being_dictated) is not None:
            fresh = so_far != blank.form and self._outlook.awaiting_confirmation is None
            yield Intent(
                _WRITE, "hrsa/11/4", Write.of(so_far, sheet=blank.sheet) if fresh else None
            )
        elif self._must_strike_out and (spoiled := self._spoiled()):
            why = "Write NOT ISSUED across the spoiled form. It is never corrected."
            yield Intent(
                why, "hrsa/11/5.1", Endorse(sheet=spoiled.sheet, word=Endorsement.NOT_ISSUED)
            )
        for paper in self._outlook.orders:
            if not paper.time:
                why = "The order is now in effect. Write the time you were given on the form."
                time = self._confirmed_at or self._outlook.clock
                yield Intent(why, "hrsa/11/3.3", WriteTime(sheet=paper.sheet, time=time))

    def reply(self, owed: Said) -> Intent | None:
        """The reply to a Train Controller who is issuing an order."""
        message, paper = owed.message, self._outlook.awaiting_confirmation
        again = message.does(Act.ASK_READ_BACK, Act.SAY_AGAIN, Act.NEGATIVE)
        if self._is_under_way and not message.does(Act.NOT_ISSUED) and (owed.dictation or again):
            if paper:
                return self._read_back(paper)
            if self._outlook.is_being_issued_afresh:
                return self._finish_copy()
        if paper and message.does(Act.CORRECT, Act.CHALLENGE) and not message.does(Act.NOT_ISSUED):
            query = f"Is {paper.form.name} correct, or shall I read back again, over."
            return self._handset.reply(owed, query, "It has not been confirmed.", "hrsa/11/6")
        if message.does(Act.OFFER, Act.NOT_ISSUED) and not owed.dictation:
            why = "Open your order pad, then tell Train Control that you are ready to copy."
            return self._handset.reply(owed, "Ready to copy, over.", why, "hrsa/11/3.2")
        return None

    def _hear(self, form: OrderForm) -> None:
        self._has_challenged &= form == self._as_dictated
        self._dictations += 1
        self._is_under_way, self._must_strike_out = True, False
        self._as_dictated, self._misread = (
            form,
            miscopy(form, self._outlook.layout, self._generator),
        )
        careless = Habit.READS_BACK_FROM_MEMORY in self._habits or (
            Habit.MISCOPIES in self._habits and self._dictations == 1
        )
        self._to_write = self._misread if careless else form

    def _challenge(self) -> Say:
        doubt = doubt_about(self._as_dictated, self._outlook)
        return self._handset.say(f"I challenge that order. {doubt}, over.")

    def _spoiled(self) -> Paper | None:
        unmarked = (
            each for each in self._outlook.pad if not each.endorsement and not each.took_effect
        )
        return next(
            (each for each in unmarked if each.read_back_as or each.form != OrderForm()), None
        )

    def _finish_copy(self) -> Intent:
        outlook, blank = self._outlook, self._outlook.pad[-1]
        if (
            mark(self._to_write.wording, blank.form.wording, outlook.layout.gazetteer).verdict
            is not Verdict.CORRECT
        ):
            why = (
                "Your copy is not yet what was dictated. If you missed any of it, ask “say again”."
            )
            return Intent(why, "hrsa/11/4", Write.of(self._to_write, sheet=blank.sheet))
        doubt = (
            None
            if Habit.ACCEPTS_ANY_ORDER in self._habits
            else doubt_about(self._as_dictated, outlook)
        )
        if doubt and not self._has_challenged:
            why = (
                "Something in this order is wrong. Do not read it back: challenge it, and say what."
            )
            return Intent(why, "hrsa/11/4.1", self._challenge())
        return self._read_back(blank)

    def _read_back(self, paper: Paper) -> Intent:
        form = paper.form
        if Habit.READS_BACK_FROM_MEMORY in self._habits:
            form = self._as_dictated
        elif self._outlook.suffers(Trouble.READ_BACK) or (
            Habit.MISREADS_ONCE in self._habits and not self._read_backs
        ):
            form = self._misread
        spoken = speak(
            form.wording,
            self._outlook.layout.gazetteer,
            spell=Habit.NEVER_SPELLS not in self._habits,
        )
        return Intent(
            "Read back your whole copy. Spell each place after you say it, and end with “over”.",
            "hrsa/11/5",
            Say(text=f"I read back. {spoken.rstrip('.')}, over."),
        )
