"""The Train Controller's graph, blocking, warnings and handover (HRSA 4/5, 4/6, 12/5.1, 17/6)."""

import re

from simulator.engine import events as e
from simulator.engine.authorities import Authority, Stage
from simulator.engine.graph import Plotted, Report
from simulator.engine.layout import Span
from simulator.engine.units import METRE
from simulator.marking.desk import limits_of
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor
from simulator.phrases.building import numeral
from simulator.phrases.forms import OrderForm, WorkForm
from simulator.phrases.parties import CONTROL, Party, driver_of
from simulator.phrases.plain import plain

# Our assumption: a pencil line is this exact. It lets a location's name stand for its yard.
PENCIL = 450 * METRE
_STILL_IN_EFFECT = (
    r"\b(order|toa|twa|lp) (\d+)\b(?! (?:is |was |has been )?(?:not|fulfilled|cancelled))"
)


class PlotMonitor(Monitor):
    """What is issued or reported goes on the graph before the next authority is begun."""

    def start(self) -> None:
        self._authorities: list[Authority] = []
        self._reports: dict[str, Report] = {}

    def notice(self, event: e.Event) -> None:
        match event:
            case e.AuthorityMoved(stage=Stage.IN_EFFECT):
                self._authorities.append(self.railway.book[event.sheet])
            case e.AuthorityMoved(stage=Stage.WRITTEN):
                self.finish()
            case e.Reported(report=report):
                self._reports[report.train] = report

    @property
    def unplotted(self) -> list[Authority]:
        return [order for order in self._authorities if not self._shows(order)]

    @property
    def unplotted_reports(self) -> list[Report]:
        return [report for report in self._reports.values() if not self._marks(report)]

    def finish(self) -> None:
        for order in self.unplotted:
            self.find(
                "hrsa/12/5.1",
                Severity.MAJOR,
                f"Your graph did not show {order.form.name} with its right limits.",
            )
        for report in self.unplotted_reports:
            where = report.through or report.at
            self.find(
                "hrsa/12/5.1",
                Severity.MINOR,
                f"Your graph did not show Train {report.train} reported at {where}.",
            )
        self._authorities, self._reports = [], {}

    def _lines(self, who: Party, trace: str, since: int) -> list[Plotted]:
        plotted = self.railway.graph.plotted
        return [
            each
            for each in plotted
            if (each.who, each.trace) == (who.key, trace) and each.tick >= since
        ]

    def _shows(self, order: Authority) -> bool:
        limits, nominal = limits_of(order.form, self.railway), self.layout.nominal
        drawn = (
            Span.of(nominal(each.start), nominal(each.end))
            for each in self._lines(order.holder, "authorised", order.written_at)
        )
        return any(
            max(abs(span.low - limits.low), abs(span.high - limits.high)) <= PENCIL
            for span in drawn
        )

    def _marks(self, report: Report) -> bool:
        nominal, lines = (
            self.layout.nominal,
            self._lines(driver_of(report.train), "reported", report.tick),
        )
        return any(abs(nominal(each.start) - nominal(report.at)) <= PENCIL for each in lines)


class BlockingMonitor(Monitor):
    def notice(self, event: e.Event) -> None:
        if isinstance(event, e.AuthorityMoved) and event.stage is Stage.IN_EFFECT:
            self._check(
                [self.railway.book[event.sheet]],
                "hrsa/17/6.2",
                "You issued {} without blocking the {} section.",
            )
        elif isinstance(event, e.BlockChanged) and not event.on:
            self._check(
                self.railway.in_effect(),
                "hrsa/17/6.4.1",
                "With {} in effect, you lifted the block on the {} section.",
                event.section,
            )

    def _check(
        self, authorities: list[Authority], rule: str, text: str, only: str | None = None
    ) -> None:
        for form in (each.form for each in authorities):
            if isinstance(form, WorkForm) and form.kind != "TWA":
                limits = limits_of(form, self.railway)
                for section in self.layout.sections:
                    is_open = section not in self.railway.graph.blocked and only in (
                        None,
                        section.name,
                    )
                    if is_open and section.span.overlaps(limits):
                        self.find(rule, Severity.CRITICAL, text.format(form.name, section.name))


def _is_a_denial(said: e.Said) -> bool:
    return any(map(said.message.mentions, ("not coming", "no train", "no trains")))


class WorksiteWarningMonitor(Monitor):
    """Condition 4 of the occupancy table: gang and crew each know of the other before they meet."""

    def start(self) -> None:
        self._told: set[tuple[Party, str]] = set()
        self._found: set[tuple[Party, str]] = set()

    def notice(self, event: e.Event) -> None:
        if (
            isinstance(event, e.Said)
            and event.seat == CONTROL
            and event.to
            and not _is_a_denial(event)
        ):
            self._told |= {(event.to, n) for n in self.railway.trains if event.message.mentions(n)}
            if event.message.mentions("twa") or event.message.mentions("worksite"):
                self._told.add((event.to, "twa"))
        elif isinstance(event, e.Reached):
            self._check(event.train)

    def _check(self, number: str) -> None:
        railway, train = self.railway, self.railway.trains[number]
        for work in railway.in_effect():
            if (
                not isinstance(work.form, WorkForm)
                or work.form.kind != "TWA"
                or (work.holder, number) in self._found
            ):
                continue
            if not Span.of(train.rear, train.front + train.facing * PENCIL).overlaps(
                limits_of(work.form, railway)
            ):
                continue
            self._found.add((work.holder, number))
            if (work.holder, number) not in self._told:
                self.find(
                    "hrsa/12/3",
                    Severity.CRITICAL,
                    f"Train {number} reached {work.form.name}, "
                    f"and the {work.holder} had not been told.",
                )
            if (driver_of(number), "twa") not in self._told:
                self.find(
                    "hrsa/12/3",
                    Severity.CRITICAL,
                    f"Train {number} reached {work.form.name}, "
                    "and its crew had not been told of it.",
                )


class HandoverMonitor(Monitor):
    def start(self) -> None:
        self.is_done = False

    def notice(self, event: e.Event) -> None:
        if not isinstance(event, e.HandedOver):
            return
        self.is_done, railway, message = True, self.railway, event.message
        named = {(kind, numeral(n)) for kind, n in re.findall(_STILL_IN_EFFECT, message.plain)}
        live = railway.in_effect()
        for order in live:
            kind = "order" if isinstance(order.form, OrderForm) else order.form.kind.lower()
            if (kind, numeral(order.form.number)) not in named:
                self.find(
                    "hrsa/4/5",
                    Severity.CRITICAL,
                    f"You did not tell your relief that {order.form.name} is in effect.",
                )
        for notice in railway.scenario.notices:
            if not any(
                message.mentions(plain(each, self.layout.gazetteer).text)
                for each in notice.named_by
            ):
                self.find("hrsa/4/5", Severity.MAJOR, f"You did not pass this on: {notice.text}")
        if pending := railway.being_issued():
            self.find(
                "hrsa/4/6",
                Severity.CRITICAL,
                f"You left the desk while {pending.form.name} was being issued.",
            )
