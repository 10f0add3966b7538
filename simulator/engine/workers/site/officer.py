from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.site import WorkMethod
from simulator.engine.commands import Command, Direct, Say, Tell
from simulator.engine.events import Event, Told
from simulator.engine.railway import Railway
from simulator.engine.site.kit import Kit, Order
from simulator.engine.site.standard import protection, restriction_signs
from simulator.engine.site.state import Worksite
from simulator.engine.units import METRE, MINUTE, SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.workers.site.admitting import Admitting
from simulator.engine.workers.site.arranging import FINISHING, Arranging
from simulator.engine.workers.site.clearing import Clearing
from simulator.engine.workers.site.signing import as_done, putting_out, taking_in
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL
from simulator.phrases.worksite import Says, says

_RELIEVES_AFTER = 57 * MINUTE
_TOO_NEAR_TO_START = 900 * METRE
_PROTECTING = {
    "TWA": "hrsa/17/7.3",
    "TOA": "hrsa/17/6.4.1",
    "LP": "hrsa/17/5.4",
    "lookout": "hrsa/17/8.4",
}


class ProtectionOfficer(Worker):
    def __init__(self, railway: Railway, site: Worksite, habits: Collection[Habit]) -> None:
        super().__init__(site.officer, habits)
        self._railway, self._site = railway, site
        self._handset = handset = Handset(railway, self.seat, habits)
        self._clearing = Clearing(site, habits)
        self._arranging = Arranging(railway, site, handset, habits)
        self._admitting = Admitting(railway, site, handset, self._clearing, habits)
        self._has_briefed = site.plan.begins != "unprotected" or Habit.SKIPS_THE_BRIEFING in habits

    def notice(self, event: Event) -> None:
        for part in (self._handset, self._clearing, self._arranging, self._admitting):
            part.notice(event)
        if isinstance(event, Told) and event.seat == self.seat:
            self._has_briefed |= Says.SAFE_PLACE in says(event.message)

    def rest_after(self, command: Command) -> int:
        return 0 if isinstance(command, Say) else 4 * SECOND

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        handset, owed = self._handset, self._handset.owed
        step = next(self._steps(), None)
        if owed and owed.seat == CONTROL and (reply := self._arranging.reply(owed)):
            yield reply
        elif owed and is_only_a_call(owed):
            yield handset.answer(owed)
        elif owed and owed.message.does(Act.SAY_AGAIN):
            yield handset.say_again()
        elif owed and not (step and step.to == owed.seat):
            is_a_driver = owed.seat != CONTROL and not owed.message.does(Act.ACKNOWLEDGE)
            is_a_driver &= owed.seat.name not in self._site.inside
            words = f"Received. Stay where you are. {self.seat}, out."
            why = "Hold the train until you are ready for it."
            yield (
                handset.reply(owed, words, why, "hrsa/17/7.4.2")
                if is_a_driver
                else handset.sign_off(owed)
            )
        if step:
            yield step

    def _steps(self) -> Iterator[Intent]:
        site, railway, arranging = self._site, self._railway, self._arranging
        method, planned = site.method, site.plan.method
        if arranging.is_done:
            return
        if planned is None:
            wanted = as_done(site, restriction_signs(site, railway.layout), self.habits)
            yield from putting_out(site, wanted, railway.layout, "hrsa/17/9.2")
            yield arranging.advising()
        elif site.is_suspended:
            yield from self._while_suspended()
        elif method is None:
            if Habit.STARTS_WITHOUT_AUTHORITY in self.habits and not site.gang.is_at_work:
                yield Intent("Make a start.", "hrsa/17/3", Direct(order=Order.IN))
            yield arranging.asking(self._chosen(planned))
        elif arranging.is_asked_to_suspend:
            yield from self._handing_back("hrsa/17/6.6")
            yield arranging.suspending()
        else:
            yield from self._admitting.intents() if method == "TWA" else ()
            yield from self._working(method)

    def _chosen(self, planned: WorkMethod) -> WorkMethod:
        if Habit.TRUSTS_LOOKOUTS in self.habits:
            return "lookout"
        return "TWA" if Habit.ALWAYS_ASKS_FOR_A_TWA in self.habits else planned

    def _while_suspended(self) -> Iterator[Intent]:
        site = self._site
        if site.plan.suspended_for in site.passed or Habit.REPORTS_EARLY in self.habits:
            yield self._arranging.reinstating()
        yield Intent("Keep everyone clear until the whole train has passed.", "hrsa/17/6.6")

    def _working(self, method: WorkMethod) -> Iterator[Intent]:
        site, railway, habits, gang = self._site, self._railway, self.habits, self._site.gang
        is_fogged = method == "lookout" and railway.fog and Habit.IGNORES_THE_FOG not in habits
        if gang.has_finished or (is_fogged and site.plan.fog_after is not None):
            yield from self._admitting.recording() if method == "TWA" else ()
            yield from self._handing_back("hrsa/17/8.3" if is_fogged else FINISHING[method])
            yield self._arranging.finishing(method)
            return
        rule = _PROTECTING[method]
        wanted = protection(site, method, railway.layout, in_fog=bool(railway.fog))
        if not (site.passed and Habit.NEVER_RESTORES in habits):
            yield from putting_out(site, as_done(site, wanted, habits), railway.layout, rule)
        yield from self._admitting.recording() if method == "TWA" else ()
        if not self._has_briefed:
            why = "Brief the gang: the method, its limits, and their safe place."
            yield Intent(why, "hrsa/17/3.1", Tell(text=self._briefing(method)))
        elif not gang.is_at_work:
            if self._is_a_train_near():
                yield Intent("Keep everyone clear until the train has gone.", "hrsa/6/4.1")
            else:
                yield Intent(
                    "The site is protected. Send the gang in.", rule, Direct(order=Order.IN)
                )
        yield from self._arranging.reporting(method)
        on_watch = max((railway.tick - each.since for each in site.up(Kit.LOOKOUT)), default=0)
        if on_watch >= _RELIEVES_AFTER and Habit.NEVER_RELIEVES not in habits:
            why = "The lookouts have been there nearly an hour. Relieve them."
            yield Intent(why, "hrsa/17/8.3", Direct(order=Order.RELIEVE))
        yield Intent("Keep watch over the work. You can skip ahead.", "hrsa/17/3.1")

    def _handing_back(self, rule: str) -> Iterator[Intent]:
        site = self._site
        yield from self._clearing.intents(rule)
        standing = [e for e in site.signs if e.is_up and not e.kind.is_a_person]
        if Habit.LEAVES_THE_SIGN_UP not in self.habits:
            yield from taking_in(site, standing, "Take in all your protection.", rule)

    def _is_a_train_near(self) -> bool:
        site, trains = self._site, self._railway.trains.values()
        coming = (site.out_from(each.front, each.facing) for each in trains if each.speed)
        return bool(site.inside) or any(0 < each < _TOO_NEAR_TO_START for each in coming)

    def _briefing(self, method: WorkMethod) -> str:
        site, layout = self._site, self._railway.layout
        low, high = map(layout.post_at, site.span if method == "lookout" else site.limits)
        under = "Lookout Working" if method == "lookout" else f"a {method}"
        return f"We are under {under}, between {low} and {high}. Your safe place is by the fence."
