"""The crew's copy of an order, and their read-back of it (HRSA 11/4, 11/5, 7/7.1)."""

from simulator.engine.authorities import Authority, Stage
from simulator.engine.events import AuthorityMoved, Event, ReadBack
from simulator.marking.desk import faults_in
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.phrases.readback import Marked, Verdict, mark
from simulator.phrases.style import style_faults

_MOST_LISTED = 3
_SEEN_FROM_THE_CAB = {"hrsa/10/4.5", "hrsa/12/6.5", "hrsa/12/7", "hrsa/12/7.1"}


def listed(marked: Marked) -> str:
    differences = marked.differences
    more = " and more" if len(differences) > _MOST_LISTED else ""
    return "; ".join(str(each)[:160] for each in differences[:_MOST_LISTED]) + more


class ReadBackMonitor(CabMonitor):
    """A wrong read-back that is caught and put right is the system working: one is no failure."""

    def start(self) -> None:
        self._faults: set[str] = set()
        self._wrong = 0

    def notice(self, event: Event) -> None:
        if not isinstance(event, ReadBack) or event.seat != self.seat:
            return
        if event.marked.verdict is Verdict.INCORRECT:
            self._wrong += 1
            text = f"Your read-back differed from the order: {listed(event.marked)}."
            self.find("hrsa/11/5", Severity.MAJOR if self._wrong > 1 else Severity.MINOR, text)
        for rule in sorted({fault.rule for fault in event.marked.faults} - self._faults):
            self._faults.add(rule)
            texts = [fault.text for fault in event.marked.faults if fault.rule == rule]
            self.find(rule, Severity.MINOR, " ".join(texts))


class CopyMonitor(CabMonitor):
    def notice(self, event: Event) -> None:
        if isinstance(event, AuthorityMoved) and event.stage is Stage.IN_EFFECT:
            order = self.railway.book[event.sheet]
            if order.holder == self.seat:
                self._check(order)

    def finish(self) -> None:
        for paper in self.railway.pads[self.seat]:
            order = paper.read_back_as
            if order and paper.took_effect and _minutes(paper.time) != _minutes(order.in_effect_at):
                shown = f'"{paper.time}"' if paper.time else "no time"
                text = (
                    f"Your copy of {order.form.name} shows {shown} for its "
                    f"read-back, which was confirmed at {order.in_effect_at}."
                )
                self.find("hrsa/11/3.3", Severity.MINOR, text)

    def _check(self, order: Authority) -> None:
        gazetteer, name = self.layout.gazetteer, order.form.name
        for paper in self.railway.pads[self.seat]:
            if paper.endorsement or not paper.read_back_as:
                continue
            if paper.read_back_as.stage is Stage.NOT_ISSUED:
                text = "You kept a spoiled form without writing NOT ISSUED across it."
                self.find("hrsa/11/5.1", Severity.MAJOR, text)
            if paper.read_back_as is not order:
                continue
            marked = mark(order.form.wording, paper.form.wording, gazetteer)
            if not paper.form.text:
                self.find("hrsa/11/4", Severity.CRITICAL, f"You did not write {name} on your form.")
            elif marked.verdict is not Verdict.CORRECT:
                wrong = marked.verdict is Verdict.INCORRECT
                text = f"Your copy of {name} is not what was issued: {listed(marked)}."
                self.find("hrsa/11/4", Severity.CRITICAL if wrong else Severity.MINOR, text)
            for fault in style_faults(paper.form.wording, gazetteer):
                self.find(fault.rule, Severity.MINOR, f"On your copy: {fault.text}")


class SoundOrderMonitor(CabMonitor):
    """A crew must challenge what they can see is wrong with an order (HRSA 11/4.1)."""

    def notice(self, event: Event) -> None:
        if not isinstance(event, AuthorityMoved) or event.stage is not Stage.IN_EFFECT:
            return
        order = self.railway.book[event.sheet]
        faults = (
            faults_in(order.form, self.railway, ignoring=order) if order.holder == self.seat else []
        )
        for fault in [each for each in faults if each.rule in _SEEN_FROM_THE_CAB][:1]:
            text = f"You took {order.form.name} without challenging it. {fault.text}"
            self.find("hrsa/11/4.1", Severity.CRITICAL, text)


def _minutes(time: str) -> str:
    return "".join(filter(str.isdecimal, time)).zfill(4) if time else ""
