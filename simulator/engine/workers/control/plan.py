"""Which authority to issue next. The lesson supplies the plan; the desk supplies the details."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace

from curriculum.schema.habits import Habit
from curriculum.schema.scenario import Cue, Gang, OrderFault, PlannedOrder
from simulator.engine.authorities import Stage
from simulator.engine.railway import Railway
from simulator.engine.units import MINUTE, clock_at
from simulator.engine.workers.control.worksites import will_grant
from simulator.phrases.clauses import Spot
from simulator.phrases.forms import Form, OrderForm, WorkForm
from simulator.phrases.parties import Party, driver_of

_TIME_FOR_WORK = 120 * MINUTE


@dataclass(frozen=True)
class Next:
    holder: Party
    form: Form
    fault: OrderFault | None = None


class Plan:
    def __init__(self, railway: Railway, habits: Collection[Habit]) -> None:
        self._railway, self._habits = railway, habits
        self.fault_is_known = False

    def due(self) -> Iterator[Next]:
        railway = self._railway
        planned: Counter[str] = Counter()
        for order in railway.scenario.orders:
            planned[order.train] += 1
            holder = driver_of(order.train)
            if len(railway.issued_to(holder)) + 1 == planned[order.train] and self._is_due(
                order.when
            ):
                fault = None if self.fault_is_known else order.fault
                yield Next(holder, self._order(order, fault), fault)
        for gang in railway.scenario.gangs:
            holder = Party.parse(gang.seat)
            is_wanted = holder in railway.requests and not railway.issued_to(holder)
            if is_wanted and (
                Habit.GRANTS_AT_ONCE in self._habits
                or (gang.granted and railway.is_due(gang.granted))
            ):
                yield Next(holder, self._work(gang, holder))
        site = railway.site
        if site and site.request and site.authority is None and will_grant(site):
            kind, start, end = site.request
            gang = Gang.model_validate(
                {"seat": site.officer.key, "kind": kind, "from": str(start), "to": str(end)}
            )
            yield Next(site.officer, self._work(gang, site.officer))

    def _is_due(self, cue: Cue) -> bool:
        if Habit.GRANTS_AT_ONCE in self._habits:
            cue = Cue(asked=cue.asked, step=cue.step)
        return self._railway.is_due(cue)

    def _order(self, order: PlannedOrder, fault: OrderFault | None) -> OrderForm:
        railway = self._railway
        here = railway.graph.last_report(order.train).at
        form = OrderForm(
            order.number or next_number(railway),
            order.train,
            railway.trains[order.train].unit.id,
            order.at.replace("HERE", here.place if isinstance(here, Spot) else str(here)),
            order.text.replace("HERE", str(here)),
        )
        return (
            replace(form, unit=fault.unit or form.unit, text=fault.text or form.text)
            if fault
            else form
        )

    def _work(self, gang: Gang, holder: Party) -> WorkForm:
        railway = self._railway
        return WorkForm(
            gang.kind,
            next_number(railway),
            str(holder),
            gang.start,
            gang.end,
            gang.purpose,
            clock_at(railway.scenario.clock, _TIME_FOR_WORK),
            gang.follows,
            railway.scenario.guard_in_charge,
        )


def next_number(railway: Railway) -> str:
    """One that was not issued gives its number to its replacement (HRSA 11/5.1)."""
    used = [each.form.number for each in railway.book if each.stage is not Stage.NOT_ISSUED]
    return str(max([railway.scenario.first_number, *(int(n) + 1 for n in used if n.isdecimal())]))
