"""The Train Controller's side of a worksite (HRSA section 17)."""

from collections.abc import Iterator

from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.site.state import Worksite
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL
from simulator.phrases.worksite import Says, method_in, says

_LETS_THEM_WORK_FOR = 40 * SECOND


def will_grant(site: Worksite) -> bool:
    request, plan = site.request, site.plan
    is_free = request is not None and (request.kind == "TWA" or not plan.trains_must_run)
    return is_free and (not plan.granted_behind or plan.granted_behind in site.passed)


def _is_handing_back(message: Message) -> bool:
    hints = Says.CERTIFIED in says(message) or any(map(message.mentions, ("fulfil", "back")))
    return hints and not message.does(Act.FULFILLED, Act.READ_BACK)


class Liaison:
    def __init__(self, railway: Railway, site: Worksite, handset: Handset) -> None:
        self._railway, self._site, self._handset = railway, site, handset
        self._has_asked = False

    def notice(self, event: Event) -> None:
        if isinstance(event, Said) and event.seat == CONTROL:
            self._has_asked |= Says.SUSPENDED in says(event.message)

    def business(self) -> Iterator[Intent]:
        site, train = self._site, self._site.plan.suspended_for
        if (
            train
            and not (self._has_asked or site.is_suspended or train in site.passed)
            and site.gang.worked > _LETS_THEM_WORK_FOR
        ):
            words = f"I have Train {train} to run. Please suspend your TOA"
            yield self._handset.tell(site.officer, words, "Ask for the track.", "hrsa/17/6.6")

    def reply(self, owed: Said) -> Intent | None:
        site, message = self._site, owed.message
        told, method = says(message), method_in(message)
        if (
            owed.seat != site.officer
            or is_only_a_call(owed)
            or message.does(Act.READY, Act.SAY_AGAIN)
        ):
            return None
        if message.does(Act.ACKNOWLEDGE, Act.ANSWER) and not told and not method:
            return None
        words = f"Received at {self._railway.clock} Hrs, over."
        if site.is_suspended and Says.REINSTATED in told:
            words = f"Your TOA is reinstated at {self._railway.clock} Hrs, over."
        elif site.method in ("TWA", "TOA", "LP") and _is_handing_back(message):
            words = "Received. Tell me when it is fulfilled, or suspended, over."
        elif method == "lookout" and site.uses_lookouts:
            due = " and ".join(f"Train {each}" for each in self._railway.trains) or "No train"
            words = f"Received. {due} is booked through, but expect one at any time, over."
        elif site.authority is None and method != "lookout" and (method or Says.WANTS in told):
            if will_grant(site):
                return None
            words = self._refusal()
        return self._handset.reply(owed, words, "Answer the protection officer.", "hrsa/17/3")

    def _refusal(self) -> str:
        request, plan = self._site.request, self._site.plan
        if request is None:
            return "Tell me which authority you want, and between which two posts, over."
        if plan.trains_must_run and request.kind != "TWA":
            return "Negative. Trains must keep running through that section, out."
        return f"Negative. Train {plan.granted_behind} has yet to pass you. I will call you, out."
