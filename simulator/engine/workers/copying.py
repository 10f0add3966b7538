"""Taking an order: writing it down, reading it back, and starting again if it is wrong."""

from collections.abc import Collection, Iterator
from random import Random

from curriculum.schema.habits import Habit
from simulator.engine.authorities import Endorsement, Paper
from simulator.engine.commands import Endorse, Say, Write, WriteTime
from simulator.engine.events import Event, Said
from simulator.engine.outlook import Outlook
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.slips import miscopy
from simulator.phrases.calls import Act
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
        self._confirmed_at = ""

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said):
            return
        if event.seat == self._handset.seat:
            self._read_backs += event.is_read_back
        elif event.to == self._handset.seat and event.dictation:
            self._dictations += 1
            self._as_dictated, self._misread = (
                event.dictation,
                miscopy(event.dictation, self._generator),
            )
            careless = Habit.READS_BACK_FROM_MEMORY in self._habits or (
                Habit.MISCOPIES in self._habits and self._dictations == 1
            )
            self._to_write = self._misread if careless else event.dictation
        elif event.to == self._handset.seat and event.message.does(Act.CORRECT):
            self._confirmed_at = event.message.time or self._outlook.clock

    def intents(self) -> Iterator[Intent]:
        blank = self._outlook.pad[-1]
        if (so_far := self._outlook.being_dictated) is not None:
            fresh = so_far != blank.form and self._unconfirmed() is None
            yield Intent(
                _WRITE, "hrsa/11/4", Write.of(so_far, sheet=blank.sheet) if fresh else None
            )
        for paper in self._outlook.orders:
            if not paper.time:
                why = "The order is now in effect. Write the time you were given on the form."
                yield Intent(
                    why, "hrsa/11/3.3", WriteTime(sheet=paper.sheet, time=self._confirmed_at)
                )

    def reply(self, owed: Said) -> Intent | None:
        """The reply to a Train Controller who is issuing an order."""
        message, paper = owed.message, self._unconfirmed()
        if owed.dictation:
            return self._read_back(paper) if paper else self._finish_copy()
        if message.does(Act.NOT_ISSUED):
            return self._not_issued(paper or self._outlook.pad[-1])
        if paper and message.does(Act.ASK_READ_BACK, Act.SAY_AGAIN, Act.NEGATIVE):
            return self._read_back(paper)
        if message.does(Act.OFFER):
            why = "Open your order pad, then tell Train Control that you are ready to copy."
            return Intent(why, "hrsa/11/3.2", Say(text="Ready to copy, over."))
        return None

    def _unconfirmed(self) -> Paper | None:
        sealed = (paper for paper in self._outlook.pad if paper.read_back_as)
        return next((p for p in sealed if not p.took_effect and not p.endorsement), None)

    def _finish_copy(self) -> Intent:
        blank = self._outlook.pad[-1]
        marked = mark(self._to_write.wording, blank.form.wording, self._outlook.layout.gazetteer)
        if marked.verdict is Verdict.CORRECT:
            return self._read_back(blank)
        why = "Your copy is not yet what was dictated. If you missed any of it, ask “say again”."
        return Intent(why, "hrsa/11/4", Write.of(self._to_write, sheet=blank.sheet))

    def _read_back(self, paper: Paper) -> Intent:
        form = paper.form
        if Habit.READS_BACK_FROM_MEMORY in self._habits:
            form = self._as_dictated
        elif Habit.MISREADS_ONCE in self._habits and not self._read_backs:
            form = self._misread
        spoken = speak(form.wording, self._outlook.layout.gazetteer)
        return Intent(
            "Read back your whole copy. Spell each place after you say it, and end with “over”.",
            "hrsa/11/5",
            Say(text=f"I read back. {spoken.rstrip('.')}, over."),
        )

    def _not_issued(self, paper: Paper) -> Intent:
        if paper.form != OrderForm() or paper.read_back_as:
            why = "Write NOT ISSUED across the spoiled form. It is never corrected."
            return Intent(
                why, "hrsa/11/5.1", Endorse(sheet=paper.sheet, word=Endorsement.NOT_ISSUED)
            )
        why = "Tell Train Control that you are ready to copy the order afresh."
        return Intent(why, "hrsa/11/5.1", Say(text="Received. Ready to copy, over."))
