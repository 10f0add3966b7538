"""Protecting an obstruction or a train (HRSA section 16), and a fouled ARTC line (13/3.4.1)."""

from collections.abc import Iterator

from simulator.engine.events import Event
from simulator.engine.incident.events import CallMade, Despatched, Overtaken, SentOut
from simulator.engine.incident.state import Placed
from simulator.engine.incident.tasks import Guarding, Job
from simulator.engine.layout import Span
from simulator.engine.units import METRE, SECOND, Heading
from simulator.marking.findings import Severity
from simulator.marking.monitors.incident.base import IncidentMonitor

STOP_AT = 500 * METRE
STOP_AHEAD_AT = 500 * METRE
DETONATORS, DETONATORS_AT = 3, 50 * METRE
# Our assumptions: what is "at" the end of a bridge, and how far a portion may draw forward.
AT_A_BRIDGE = 30 * METRE
DRAWN_FORWARD = 1_000 * METRE
# And what "immediately" comes to, in seconds.
LEFT_ABOARD = {90: Severity.MAJOR, 240: Severity.CRITICAL}

Fault = tuple[str, str]
_STOPS = (Guarding.STOP_SIGN, Guarding.RED_LIGHT)


class ProtectionMonitor(IncidentMonitor):
    """It is judged when the crew vouch for it, or leave it behind."""

    def notice(self, event: Event) -> None:
        match event:
            case CallMade(name=name, was_due=True):
                if any(each.vouches and each.name == name for each in self.plan.calls):
                    self._judge()
            case SentOut() if self.incident.portion and self._is_in_our_own_way():
                text = "You put protection in your own way. Draw forward past its place first."
                self.once("hrsa/13/4.1", text, Severity.MAJOR)
            case Overtaken(by="runaway"):
                self.once("hrsa/13/4.1", "You uncoupled the rear portion unsecured. It ran away.")

    def look(self) -> None:
        portion = self.incident.portion
        if portion and self.train.speed and -self.train.distance_to(portion.low) > DRAWN_FORWARD:
            self._judge()

    def finish(self) -> None:
        if self.incident.placed:
            self._judge()

    @property
    def is_complete(self) -> bool:
        return not any(self._faults())

    def _is_in_our_own_way(self) -> bool:
        places = map(self.incident.position_of, self.incident.placed)
        return any(self.train.distance_to(each) > 0 for each in places)

    def _judge(self) -> None:
        for rule, text in self._faults():
            self.once(rule, text)

    def _artc_sides(self) -> list[Heading]:
        plan = self.plan
        return [side for side in Heading if plan.artc_on and side.word != plan.approaching]

    def _out(self, side: Heading, *, artc: bool) -> list[Placed]:
        ready = (e for e in self.incident.placed if e.ready_at <= self.railway.tick)
        return [each for each in ready if (each.side, each.on_artc) == (side, artc)]

    def _faults(self) -> Iterator[Fault]:
        for side in self._artc_sides():
            out, where = self._out(side, artc=True), self._towards(side)
            stops = [e.distance for e in out if e.kind in _STOPS and e.distance >= STOP_AT]
            if not stops:
                yield "hrsa/16/6.2", f"The ARTC line had no STOP signal 500 m out, {where}."
            else:
                yield from self._detonators(out, stops, f"on the ARTC line {where}")
        for side in map(Heading.named, self.plan.protect.sides if self.plan.protect else ()):
            yield from self._on_our_line(side, self._out(side, artc=False))

    def _on_our_line(self, side: Heading, out: list[Placed]) -> Iterator[Fault]:
        incident, where = self.incident, self._towards(side)
        of = self.plan.protect.of if self.plan.protect else ""
        for each in out:
            if any(b.holds(Span.of(incident.position_of(each))) for b in incident.bridges):
                yield "hrsa/16/5.2", "You put protection on a bridge."
        kinds: tuple[Guarding, ...] = _STOPS
        if of != "obstruction":
            kinds = (Guarding.RED_LIGHT,) if self.railway.fog else (Guarding.STOP_SIGN,)
        stops = [each.distance for each in out if each.kind in kinds]
        if fault := self._stop_fault(side, stops, of, where):
            yield fault
            return
        if self.railway.fog:
            yield from self._detonators(out, [each for each in stops if each >= STOP_AT], where)
        warnings = [each.distance for each in out if each.kind is Guarding.STOP_AHEAD]
        if of == "obstruction" and max(warnings, default=0) < max(stops) + STOP_AHEAD_AT:
            yield "hrsa/16/5.1", f"No STOP AHEAD sign stood 500 m beyond the STOP sign {where}."

    def _stop_fault(self, side: Heading, stops: list[int], of: str, where: str) -> Fault | None:
        edge, furthest = self.incident.site.edge(side), max(stops, default=0)
        for bridge in self.incident.bridges:
            near, far = ((end - edge) * side for end in bridge[::side])
            if near <= 0 < far:
                text = f"No STOP sign stood 500 m from the end of the bridge, {where}."
                return None if furthest >= far + STOP_AT else ("hrsa/16/5.2.2", text)
            if 0 < near < STOP_AT:
                is_at_each_end = any(0 < near - e <= AT_A_BRIDGE for e in stops) and any(
                    0 < e - far <= AT_A_BRIDGE for e in stops
                )
                text = "The bridge was within 500 m, and had no STOP sign at each of its ends."
                return None if is_at_each_end else ("hrsa/16/5.2.1", text)
        if furthest >= STOP_AT:
            return None
        what = "red light" if self.railway.fog and of != "obstruction" else "STOP sign"
        rule = {"obstruction": "hrsa/16/5", "portion": "hrsa/13/4.1"}.get(of, "hrsa/16/6.1")
        return rule, f"No {what} stood at least 500 m out {where}."

    def _detonators(self, out: list[Placed], stops: list[int], where: str) -> Iterator[Fault]:
        laid = [each for each in out if each.kind is Guarding.DETONATORS]
        beyond = min(stops, default=STOP_AT) + DETONATORS_AT
        if not laid:
            yield "hrsa/16/4.3", f"There were no detonators {where}."
        elif not any(each.count == DETONATORS and each.distance >= beyond for each in laid):
            yield "hrsa/16/4.3.1", f"Three detonators did not lie 50 m beyond the STOP {where}."

    def _towards(self, side: Heading) -> str:
        return f"towards {self.layout.next_place(self.incident.site.edge(side), side).name}"


class FoulingMonitor(IncidentMonitor):
    """The order of things when the ARTC line is obstructed."""

    def notice(self, event: Event) -> None:
        incident, side = self.incident, self.plan.artc_on
        match event:
            case Overtaken(by="train") if side:
                self.once("hrsa/16/6.2", "Nobody went towards the approaching train, showing STOP.")
            case Despatched(job=job) if side and job == Job(f"evacuate-{side}"):
                self.once("hrsa/13/3.4.1", "You sent the passengers out on to the ARTC line.")
            case SentOut(on_artc=on_artc) if side:
                if not incident.holds("evacuated"):
                    text = "You began on the protection with the passengers still aboard."
                    self.once("hrsa/13/3.4.1", text, Severity.MAJOR)
                if not on_artc and not self._is_artc_in_hand():
                    text = "You began to protect your own line before the ARTC line."
                    self.once("hrsa/16/6.2", text)

    def look(self) -> None:
        incident = self.incident
        if self.plan.artc_on and incident.holds("alarm") and not incident.holds("evacuated"):
            waited = (self.railway.tick - incident.facts["alarm"]) // SECOND
            if severity := LEFT_ABOARD.get(waited):
                text = f"After {waited} seconds, you had not begun to get the passengers off."
                self.once("hrsa/13/3.4.1", text, severity)

    def _is_artc_in_hand(self) -> bool:
        stops = (e for e in self.incident.placed if e.on_artc and e.kind in _STOPS)
        covered = {each.side.word for each in stops if each.distance >= STOP_AT}
        flagged = {self.plan.approaching} if self.incident.holds("flagged") else set()
        return covered | flagged >= {"up", "down"}
