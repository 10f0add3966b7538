"""Keeping the order book and the graph up to date, and handing them over (HRSA 4/5, 4/6)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine import commands as c
from simulator.engine.authorities import Authority, Endorsement, Stage
from simulator.engine.events import Event, Said
from simulator.engine.itinerary import read_point
from simulator.engine.layout import Section, Span
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Intent
from simulator.phrases.acts import Act
from simulator.phrases.building import numeral
from simulator.phrases.forms import Form, WorkForm
from simulator.phrases.parties import CONTROL, driver_of


class Bookwork:
    def __init__(self, railway: Railway, habits: Collection[Habit]) -> None:
        self._railway, self._habits = railway, habits
        self.fulfilled: set[Authority] = set()

    def notice(self, event: Event) -> None:
        if isinstance(event, Said) and event.to == CONTROL and event.message.does(Act.FULFILLED):
            held = self._railway.in_effect(event.seat)
            numbers = event.message.orders
            self.fulfilled |= (
                {e for e in held if numeral(e.form.number) in numbers} if numbers else set(held[:1])
            )

    def intents(self) -> Iterator[Intent]:
        railway = self._railway
        for order in railway.book:
            if order.stage is Stage.IN_EFFECT and (order.replaced or order in self.fulfilled):
                word = Endorsement.CANCELLED if order.replaced else Endorsement.FULFILLED
                why = f"In the order book, write {word} across {order.form.name}."
                rule = "hrsa/11/9.1" if order.replaced else "hrsa/11/8.2"
                yield Intent(why, rule, c.Endorse(sheet=order.sheet, word=word))
        yield from self._blocking_after_an_overrun()
        if (site := railway.site) and site.plan.suspended_for and site.authority:
            for section in (e for e in railway.layout.sections if e.span.overlaps(site.limits)):
                if (section in railway.graph.blocked) == site.is_suspended:
                    blocking = c.Block(section=section.name, on=not site.is_suspended)
                    yield Intent("Block it only while the TOA holds.", "hrsa/17/6.6", blocking)
        # Nobody sees the graph of a controller who is only a voice on the radio.
        if CONTROL in railway.marked and Habit.NEVER_PLOTS not in self._habits:
            yield from self._plotting()

    def blocking_for(self, form: Form) -> Intent | None:
        if (
            not isinstance(form, WorkForm)
            or form.kind == "TWA"
            or Habit.NEVER_BLOCKS in self._habits
        ):
            return None
        for section in self._sections_between(form.start, form.end):
            if section not in self._railway.graph.blocked:
                why = (
                    f"Before you issue a {form.kind}, "
                    f"block the {section.name} section on your graph."
                )
                return Intent(why, "hrsa/17/6.2", c.Block(section=section.name, on=True))
        return None

    def _blocking_after_an_overrun(self) -> Iterator[Intent]:
        incident = self._railway.incident
        if not (incident and incident.plan.block) or Habit.NEVER_BLOCKS in self._habits:
            return
        if incident.holds(incident.plan.calls[0].name) and not incident.holds("blocked"):
            why = f"Block the {incident.plan.block} section, so that nothing is sent into it."
            yield Intent(why, "hrsa/15/3.4", c.Block(section=incident.plan.block, on=True))

    def handover(self) -> Intent:
        railway = self._railway
        held = [f"{each.form.name} is in effect." for each in railway.in_effect()]
        notices = [notice.text for notice in railway.scenario.notices]
        if Habit.HURRIES_THE_HANDOVER in self._habits:
            held, notices = [], []
        why = (
            "Your relief is here. Tell them every authority in effect, "
            "and anything else that affects the line."
        )
        return Intent(why, "hrsa/4/5", c.HandOver(text=" ".join([*held, *notices]) or "All quiet."))

    def _plotting(self) -> Iterator[Intent]:
        railway, plotted = self._railway, self._railway.graph.plotted
        for holder in railway.seats:
            issued = railway.issued_to(holder)
            lines = [
                each for each in plotted if (each.who, each.trace) == (holder.key, "authorised")
            ]
            for order in issued[len(lines) :]:
                if limits := self._limits(order):
                    why = f"Plot {order.form.name} on the graph, from {limits[0]} to {limits[1]}."
                    yield Intent(
                        why,
                        "hrsa/12/5.1",
                        c.Plot(who=holder.key, trace="authorised", start=limits[0], end=limits[1]),
                    )
        for train in railway.trains:
            report, who = railway.graph.last_report(train), driver_of(train).key
            marks = [each.tick for each in plotted if (each.who, each.trace) == (who, "reported")]
            if report.tick and not (marks and marks[-1] >= report.tick):
                where = report.through or str(report.at)
                why = f"Plot Train {train} as reported at {where}."
                yield Intent(why, "hrsa/12/5.1", c.Plot(who=who, trace="reported", start=where))

    def _limits(self, order: Authority) -> tuple[str, str] | None:
        if isinstance(order.form, WorkForm):
            return order.form.start, order.form.end
        itinerary = self._railway.itinerary(order.form)
        if itinerary is None or not itinerary.legs:
            return None
        first = itinerary.legs[0]
        furthest = max(itinerary.legs, key=lambda leg: abs(leg.limit - first.start))
        return str(first.origin), str(furthest.to)

    def _sections_between(self, *ends: str) -> list[Section]:
        layout = self._railway.layout
        span = Span.of(
            *(layout.nominal(point) for end in ends if (point := read_point(end, layout)))
        )
        return [section for section in layout.sections if section.span.overlaps(span)]
