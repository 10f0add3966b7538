"""Choosing a method, and having everything in place before anyone goes on the track."""

from curriculum.schema.site import WorkMethod
from simulator.engine.authorities import Stage
from simulator.engine.events import AuthorityMoved, Collided, Event, ReadBack, Told
from simulator.engine.layout import Span
from simulator.engine.site import events as s
from simulator.engine.site.kit import Kit, Order
from simulator.engine.units import METRE, MINUTE, SECOND, Heading
from simulator.marking.findings import Severity
from simulator.marking.monitors.copies import listed
from simulator.marking.monitors.site.base import SiteMonitor
from simulator.marking.monitors.site.protection import OUTER_STOP, TWA_STOP, faults
from simulator.phrases.calls import Message
from simulator.phrases.readback import Verdict, mark
from simulator.phrases.worksite import Says, method_in, says, times_in

ON_WATCH = 60 * MINUTE
# Our assumptions: how long there is to act on fog, and how near "at the work" is.
TO_REASSESS = 60 * SECOND
AT_THE_WORK = 200 * METRE


class MethodMonitor(SiteMonitor):
    def start(self) -> None:
        self.has_chosen = False
        self._advice: list[Message] = []

    def notice(self, event: Event) -> None:
        if isinstance(event, AuthorityMoved) and event.stage is Stage.IN_EFFECT:
            if self.railway.book[event.sheet].holder == self.seat and self.site.method:
                self._judge(self.site.method)
        elif (message := self.to_control(event)) and self.site.method == "lookout":
            self._advice.append(message)
            if method_in(message) == "lookout" and self.site.plan.begins == "unprotected":
                self._judge("lookout")
        elif (
            event == s.Ordered(event.tick, Order.IN) and self._advice and not self.site.gang.worked
        ):
            self._check_advice()

    def _judge(self, method: WorkMethod) -> None:
        site, work = self.site, self.site.plan.work
        out = min(site.out_from(site.limits.edge(way.opposite), way) for way in Heading)
        is_lookout, is_twa = method == "lookout", method == "TWA"
        in_one_section = any(each.span.holds(site.limits) for each in self.layout.sections)
        wrongs = [
            (is_lookout and self.railway.is_dark, "hrsa/17/8.1", "lookouts at night"),
            (is_lookout and self.railway.fog, "hrsa/17/8.1", "lookouts in fog"),
            (is_lookout and work.breaks_the_track, "hrsa/17/8.1", "lookouts to break the track"),
            (is_lookout and work.power_tools, "hrsa/17/8.1", "lookouts for work with power tools"),
            (is_lookout and not work.has_safe_place, "hrsa/17/8.2", "lookouts with no safe place"),
            (is_twa and work.breaks_the_track, "hrsa/17/7", "a TWA for work that breaks the track"),
            (is_twa and out < TWA_STOP, "hrsa/17/7", "TWA limits within 200 m of the work"),
            (is_twa and not in_one_section, "hrsa/17/7", "TWA limits beyond the one section"),
            (method == "TOA" and out < 0, "hrsa/17/6", "a TOA that does not cover the work"),
            (
                method == "LP" and out < OUTER_STOP,
                "hrsa/17/5.3",
                "LP limits within 400 m of the work",
            ),
            (
                method != "LP" and len(site.worksites) > 1,
                "hrsa/17/5",
                "no LP for several workgroups",
            ),
        ]
        for _, rule, what in [each for each in wrongs if each[0]][:1]:
            self.find(rule, Severity.CRITICAL, f"You chose {what}.")
        self.has_chosen = True

    def _check_advice(self) -> None:
        site, advice = self.site, self._advice
        near = Span(site.span.low - AT_THE_WORK, site.span.high + AT_THE_WORK)
        nouns = [word.removesuffix("s") for word in site.plan.work.what.split() if len(word) > 3]
        told = {
            "your name": any(Says.NAME in says(each) for each in advice),
            "how to contact you": any(Says.CONTACT in says(each) for each in advice),
            "where": any(near.holds(Span.of(at)) for each in advice for at in self.places_in(each)),
            "what work": any(word in each.plain for each in advice for word in nouns),
            "both times": sum(len(times_in(each)) for each in advice) > 1,
        }
        if missing := [what for what, is_told in told.items() if not is_told]:
            text = f"You began without telling Train Control {' or '.join(missing)}."
            self.find("hrsa/17/8.5", Severity.MAJOR, text)


class WorkCopyMonitor(SiteMonitor):
    """The officer's own copy of the Track Work form, and its read-back."""

    def start(self) -> None:
        self._wrong = 0

    def notice(self, event: Event) -> None:
        if isinstance(event, ReadBack) and event.seat == self.seat:
            if event.marked.verdict is Verdict.INCORRECT:
                self._wrong += 1
                text = f"Your read-back differed from the form: {listed(event.marked)}."
                self.find("hrsa/11/5", Severity.MAJOR if self._wrong > 1 else Severity.MINOR, text)
            for fault in event.marked.faults[:1]:
                self.find(fault.rule, Severity.MINOR, fault.text)
        elif isinstance(event, AuthorityMoved) and event.stage is Stage.IN_EFFECT:
            held = self.railway.book[event.sheet]
            marked = mark(held.form.wording, self.site.copy.wording, self.layout.gazetteer)
            if held.holder == self.seat and marked.verdict is Verdict.INCORRECT:
                text = f"Your copy of {held.form.name} is not what was issued: {listed(marked)}."
                self.find("hrsa/11/4", Severity.CRITICAL, text)


class DangerZoneMonitor(SiteMonitor):
    def start(self) -> None:
        self.has_reported = False
        self.resumed_after = -1  # how many trains had passed when the gang last went in
        self._briefed = {"method", "limits", "safe place"} if self.site.signs else set()
        self._fog_came_at: int | None = None
        self._has_warned = False

    def notice(self, event: Event) -> None:
        site = self.site
        match event:
            case Told(seat=self.seat, message=message):
                self._hear_briefing(message)
            case s.Ordered(order=Order.IN):
                self.resumed_after = len(site.passed)
                self._going_in()
            case s.SignSet(is_up=False) if site.gang.is_at_work or (
                site.gang.on_track and not site.inside
            ):
                for rule, text in faults(site, self.railway)[:1]:
                    self.find(rule, Severity.CRITICAL, f"Workers were still on the track. {text}")
            case s.FogCame():
                self._fog_came_at = event.tick
            case Collided():
                self.find(
                    "hrsa/17/3.1", Severity.CRITICAL, f"Train {event.train} ran into {event.into}."
                )
        if (
            (report := self.to_control(event))
            and Says.PROTECTED in says(report)
            and site.plan.method
        ):
            is_true = site.method is not None and not faults(site, self.railway)
            self.has_reported |= is_true
            if not is_true:
                text = "You reported protection in place when it was not all there."
                self.find("hrsa/17/3.1", Severity.MAJOR, text)

    def look(self) -> None:
        site, now = self.site, self.railway.tick
        if now % SECOND or self._has_warned or not site.gang.is_at_work or site.method != "lookout":
            return
        if any(now - each.since > ON_WATCH for each in site.up(Kit.LOOKOUT)):
            text = "You kept a lookout at one post for more than 60 minutes."
        elif self._fog_came_at is not None and now - self._fog_came_at > TO_REASSESS:
            text = "You kept the gang at work under lookouts after the fog had come."
        else:
            return
        self._has_warned = True
        self.find("hrsa/17/8.3", Severity.CRITICAL, text)

    def _hear_briefing(self, message: Message) -> None:
        site, places = self.site, self.places_in(message)
        method = site.method or (site.request and site.request.kind) or site.plan.method
        heard = {
            "method": method_in(message) == method,
            "limits": self.names(places, site.limits) or self.names(places, site.span),
            "safe place": Says.SAFE_PLACE in says(message),
        }
        self._briefed |= {what for what, is_heard in heard.items() if is_heard}

    def _going_in(self) -> None:
        site = self.site
        if site.method is None:
            held = (
                "while your TOA was suspended" if site.is_suspended else "with no method in place"
            )
            rule = "hrsa/17/6.6" if site.is_suspended else "hrsa/17/3"
            self.find(rule, Severity.CRITICAL, f"You sent the gang on to the track {held}.")
            return
        for rule, text in faults(site, self.railway):
            self.find(rule, Severity.CRITICAL, f"You sent the gang in too soon. {text}")
        if site.method == "lookout" and self.railway.fog:
            self.find(
                "hrsa/17/8.1", Severity.CRITICAL, "You sent the gang in under lookouts in fog."
            )
        trains = self.railway.trains.values()
        coming = [
            each
            for each in trains
            if site.out_from(each.rear, each.facing) > site.span.low - site.span.high
        ]
        is_upon_them = any(
            each.number in site.inside
            or (
                each.speed
                and site.out_from(each.front, each.facing) < site.warning_distance(each.facing)
            )
            for each in coming
        )
        if is_upon_them:
            self.find(
                "hrsa/6/4.1", Severity.CRITICAL, "You sent the gang in with a train upon them."
            )
        if missing := sorted({"method", "limits", "safe place"} - self._briefed):
            self._briefed |= set(missing)
            text = f"You had not briefed the gang on the {' or the '.join(missing)}."
            self.find("hrsa/17/3.1", Severity.MAJOR, text)
