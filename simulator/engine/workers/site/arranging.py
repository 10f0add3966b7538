"""A protection officer's dealings with Train Control."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.site import WorkMethod
from simulator.engine.commands import Say, WriteWork
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.site.state import Worksite
from simulator.engine.units import MINUTE, clock_at
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset
from simulator.phrases.acts import Act
from simulator.phrases.forms import WorkForm
from simulator.phrases.parties import CONTROL
from simulator.phrases.spoken import speak
from simulator.phrases.worksite import Says, says, speeds_in

_ASKING = {"TWA": "hrsa/17/7", "TOA": "hrsa/17/6", "LP": "hrsa/17/5", "lookout": "hrsa/17/8.5"}
_TELLING = {"TWA": "hrsa/17/7.5", "TOA": "hrsa/17/6.5", "LP": "hrsa/17/5.6"}
FINISHING = {
    "TWA": "hrsa/17/7.6",
    "TOA": "hrsa/17/6.7",
    "LP": "hrsa/17/5.7",
    "lookout": "hrsa/17/8.7",
}
_HANDED_BACK = (
    "The worksite is cleared, protection is removed, and the track is certified fit for use"
)


class Arranging:
    def __init__(
        self, railway: Railway, site: Worksite, handset: Handset, habits: Collection[Habit]
    ) -> None:
        self._railway, self._site, self._handset, self._habits = railway, site, handset, habits
        self._dictated: WorkForm | None = None
        self._has_reported = site.plan.begins != "unprotected"
        self.is_asked_to_suspend = self.is_done = False

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said):
            return
        site, message, told = self._site, event.message, says(event.message)
        if (event.seat, event.to) == (CONTROL, site.officer):
            is_spent = message.does(Act.NOT_ISSUED, Act.CORRECT)
            dictated = event.dictation if isinstance(event.dictation, WorkForm) else None
            self._dictated = dictated or (None if is_spent else self._dictated)
            self.is_asked_to_suspend |= Says.SUSPENDED in told and not site.is_suspended
        elif (event.seat, event.to) == (site.officer, CONTROL):
            self._has_reported |= Says.PROTECTED in told
            self.is_asked_to_suspend &= not site.is_suspended
            is_signed = site.plan.method is None and bool(speeds_in(message, "km/h"))
            self.is_done |= message.does(Act.FULFILLED) or Says.FINISHED in told or is_signed

    def reply(self, owed: Said) -> Intent | None:
        form, message = self._dictated, owed.message
        if form and (
            owed.dictation or message.does(Act.ASK_READ_BACK, Act.SAY_AGAIN, Act.NEGATIVE)
        ):
            if self._site.copy != form:
                fields = {
                    name: getattr(form, name) for name in WriteWork.model_fields if name != "do"
                }
                why = "Write it on your Track Work form, exactly as it was given."
                return Intent(why, "hrsa/11/4", WriteWork.model_validate(fields))
            spoken = speak(form.wording, self._railway.layout.gazetteer)
            return Intent("Read it back.", "hrsa/11/5", Say(text=f"I read back. {spoken}, over."))
        if message.does(Act.OFFER, Act.NOT_ISSUED):
            why = "Open your Track Work form, and say that you are ready."
            return self._handset.reply(owed, "Ready to copy, over.", why, "hrsa/11/4")
        return None

    def asking(self, method: WorkMethod) -> Intent:
        site, railway, post = self._site, self._railway, self._railway.layout.line.post
        plan, first = site.plan, site.plan.worksites[0]
        if method == "lookout":
            until = clock_at(railway.scenario.clock, railway.tick + 30 * MINUTE)
            words = (
                f"We will use Lookout Working at {post} {first.start}, to {plan.work.what}, "
                f"from {railway.clock} to {until}. My name is on the roster. Contact me on this "
                "channel. What trains are running"
            )
            why = "Tell Train Control who you are, where, what and when, and ask about trains."
            return self._handset.tell(CONTROL, words, why, _ASKING[method])
        if site.request:
            return Intent(
                "Keep everyone off the track until you hold the authority.", _ASKING[method]
            )
        limits = first if Habit.ASKS_FOR_TOO_LITTLE in self._habits else plan.limits
        words = f"I request a {method} between {post} {limits.start} and {post} {limits.end}"
        why = f"This work calls for a {method}. Ask for one, with room for its protection."
        return self._handset.tell(CONTROL, words, why, _ASKING[method])

    def reporting(self, method: WorkMethod) -> Iterator[Intent]:
        if (
            method in _TELLING
            and not self._has_reported
            and Habit.NEVER_REPORTS not in self._habits
        ):
            words, why = "Protection is in place at both ends", "Tell Train Control about it."
            yield self._handset.tell(CONTROL, words, why, _TELLING[method])

    def suspending(self) -> Intent:
        words = f"{_HANDED_BACK}. The TOA is suspended"
        return self._handset.tell(CONTROL, words, "Hand the track back.", "hrsa/17/6.6")

    def reinstating(self) -> Intent:
        words = (
            f"Train {self._site.plan.suspended_for} has passed complete. Please reinstate my TOA"
        )
        why = "Its rear is past, and it is not coming back. Ask for the TOA again."
        return self._handset.tell(CONTROL, words, why, "hrsa/17/6.6")

    def finishing(self, method: WorkMethod) -> Intent:
        if method == "lookout":
            words = "Our work is finished. All workers and tools are clear"
        else:
            restriction = f"{self._restrictions()}, and its signs are not yet erected. "
            is_told = (
                self._site.plan.restrictions and Habit.IGNORES_RESTRICTIONS not in self._habits
            )
            words = f"{_HANDED_BACK}. {restriction if is_told else ''}The {method} is fulfilled"
        return self._handset.tell(CONTROL, words, "Hand the track back.", FINISHING[method])

    def advising(self) -> Intent:
        words = f"{self._restrictions()}. The signs are erected"
        why = "Give Train Control each restriction's limits and speed, and say that it is signed."
        return self._handset.tell(CONTROL, words, why, "hrsa/17/9.1")

    def _restrictions(self) -> str:
        line = self._railway.layout.line
        return ". ".join(
            f"There is a TSR of {each.speed} {line.speed_unit} "
            f"between {line.post} {each.start} and {line.post} {each.end}"
            for each in self._site.plan.restrictions
        )
