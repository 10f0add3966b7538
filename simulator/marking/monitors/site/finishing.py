"""Handing the track back: what Train Control is told, and whether it is so."""

from simulator.engine.events import Event
from simulator.engine.layout import Span
from simulator.engine.site import events as s
from simulator.engine.units import METRE
from simulator.marking.findings import Severity
from simulator.marking.monitors.site.admitting import CheckMonitor
from simulator.marking.monitors.site.protection import restriction_faults
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.worksite import Says, says

# Our assumption: how near "the exact location" of a restriction must be.
EXACTLY = 15 * METRE
_CLAUSES = {"TWA": "hrsa/17/7.6", "TOA": "hrsa/17/6.7", "LP": "hrsa/17/5.7"}
_TO_BE_TOLD = {
    Says.CLEARED: "that the worksite was clear",
    Says.LIFTED: "that protection was removed",
    Says.CERTIFIED: "that the track was fit for use",
}


class HandBackMonitor(CheckMonitor):
    def start(self) -> None:
        super().start()
        self.done: set[str] = set()
        self._method = self.site.method
        self._told: set[Says] = set()
        self._advised: set[int] = set()  # the restrictions, by their place in the list

    def notice(self, event: Event) -> None:
        super().notice(event)
        site = self.site
        if isinstance(event, s.Ordered | s.SignSet) and (
            site.gang.is_at_work or getattr(event, "is_up", False)
        ):
            self._told.clear()
        if message := self.to_control(event):
            self._hear(message)
        self._method = site.method or self._method
        if isinstance(event, s.Suspended):
            self.done.add("suspend" if event.on else "reinstate")
            if event.on:
                self._hands_back("hrsa/17/6.6")

    def _hear(self, message: Message) -> None:
        site, told = self.site, says(message)
        self._told |= told
        self._note_restrictions(message)
        if site.plan.method is None:
            self._signed(message)
        elif self._method == "lookout" and not site.uses_lookouts and Says.FINISHED in told:
            if site.gang.on_track or site.gang.has_left_a_tool:
                text = "You told Train Control that you had finished with the track still occupied."
                self.find("hrsa/17/8.7", Severity.CRITICAL, text)
            elif Says.CLEARED not in self._told:
                self.find("hrsa/17/8.7", Severity.MAJOR, "You did not say that the gang was clear.")
            self._finished()
        elif (
            site.is_suspended
            and Says.REINSTATED in told
            and site.plan.suspended_for not in site.passed
        ):
            text = "You asked for the TOA back before the train had passed your worksite."
            self.find("hrsa/17/6.6", Severity.CRITICAL, text)
        elif message.does(Act.FULFILLED) and self._method in _CLAUSES and site.authority:
            self._hands_back(_CLAUSES[self._method])
            self._finished()

    def _finished(self) -> None:
        if self.site.gang.has_finished or self.railway.fog:
            self.done.add("finish-work")

    def _hands_back(self, rule: str) -> None:
        site = self.site
        untrue = {
            "workers or tools were still on the track": site.gang.on_track
            or site.gang.has_left_a_tool,
            "protection was still out": any(
                e.is_up and not e.kind.is_a_person and not e.kind.startswith("tsr")
                for e in site.signs
            ),
            "you had not checked it": not self.is_checked,
        }
        for what in [what for what, is_so in untrue.items() if is_so][:1]:
            self.find(rule, Severity.CRITICAL, f"You handed the track back while {what}.")
        if untold := [words for each, words in _TO_BE_TOLD.items() if each not in self._told]:
            self.find(
                rule, Severity.MAJOR, f"You did not tell Train Control {' or '.join(untold)}."
            )
        if site.gang.has_finished and len(self._advised) < len(site.plan.restrictions):
            text = (
                "You handed the track back without giving the limits and speed of its restriction."
            )
            self.find(rule, Severity.CRITICAL, text)

    def _note_restrictions(self, message: Message) -> None:
        speeds, places = (
            [each for each in self.speeds_in(message) if each != self.layout.track_speed],
            self.places_in(message),
        )
        wanted = [self.layout.speed(each.speed) for each in self.site.plan.restrictions]
        for number, each in enumerate(self.site.plan.restrictions):
            span = Span(self.layout.position(each.start), self.layout.position(each.end))
            # With two in one message, each speed must go with its own stretch.
            is_paired = (
                len(speeds) < 2 or speeds == wanted[:: 1 if places[:1] < places[-1:] else -1]
            )
            if wanted[number] in speeds and is_paired and self.names(places, span, EXACTLY):
                self._advised.add(number)

    def _signed(self, message: Message) -> None:
        is_whole = len(self._advised) == len(self.site.plan.restrictions)
        if Says.PROTECTED in self._told and is_whole and "sign-restrictions" not in self.done:
            self.done.add("sign-restrictions")
            for rule, text in restriction_faults(self.site, self.layout):
                self.find(rule, Severity.CRITICAL, text)
