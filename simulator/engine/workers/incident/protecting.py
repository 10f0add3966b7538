"""Where a crew puts its protection (HRSA section 16)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Protect
from simulator.engine.incident.state import Incident
from simulator.engine.incident.tasks import Guarding
from simulator.engine.units import METRE, Heading
from simulator.engine.workers.base import Intent

_OUT = 500
_TOO_CLOSE = 250
_BEYOND_THE_SIGN = 50
_OFF_THE_BRIDGE = 10


class Protecting:
    def __init__(self, incident: Incident, habits: Collection[Habit], *, fog: bool) -> None:
        self._incident, self._habits = incident, habits
        self._is_foggy = fog and Habit.IGNORES_THE_FOG not in habits
        self._out = _TOO_CLOSE if Habit.SIGNS_TOO_CLOSE in habits else _OUT

    def on_the_artc_line(self) -> Iterator[Intent]:
        sides = [each for each in Heading if each.word != self._incident.plan.approaching]
        for side in sides[: 1 if Habit.PROTECTS_ONE_SIDE in self._habits else None]:
            why = "Protect the ARTC line first: a STOP sign 500 m out, each way."
            yield from self._put(Guarding.STOP_SIGN, side, self._out, why, "hrsa/16/6.2", artc=True)
            if Habit.IGNORES_DETONATORS not in self._habits:
                yield from self._detonators(side, self._out, artc=True)

    def on_our_line(self) -> Iterator[Intent]:
        incident, plan = self._incident, self._incident.plan.protect
        if plan is None or not incident.holds(*plan.after):
            return
        for side in map(Heading.named, plan.sides):
            side = side.opposite if Habit.CONFUSES_DIRECTIONS in self._habits else side
            stops, why, rule = self._stops(side)
            kind = Guarding.RED_LIGHT if self._is_foggy else Guarding.STOP_SIGN
            for metres in stops:
                yield from self._put(kind, side, metres, why, rule)
            if self._is_foggy:
                yield from self._detonators(side, stops[-1])
            if plan.of == "obstruction" and Habit.FORGETS_FURTHER_SIGNS not in self._habits:
                why = "Put STOP AHEAD 500 m beyond the outermost STOP sign."
                yield from self._put(
                    Guarding.STOP_AHEAD, side, stops[-1] + _OUT, why, "hrsa/16/5.1"
                )

    def _stops(self, side: Heading) -> tuple[list[int], str, str]:
        incident = self._incident
        edge = incident.site.edge(side)
        for bridge in () if Habit.IGNORES_BRIDGES in self._habits else incident.bridges:
            near, far = ((end - edge) * side // METRE for end in bridge[::side])
            if near <= 0 < far:
                why = "It is on a bridge, so measure 500 m from the end of the bridge."
                return [far + self._out + _OFF_THE_BRIDGE], why, "hrsa/16/5.2.2"
            if 0 < near < _OUT:
                why = "A bridge is within 500 m. Put a STOP sign at each end, but not on it."
                return [near - _OFF_THE_BRIDGE, far + _OFF_THE_BRIDGE], why, "hrsa/16/5.2.1"
        what = "a red light, because of the fog," if self._is_foggy else "a STOP sign"
        return [self._out], f"Open Crew, and put {what} 500 m out on that side.", "hrsa/16/6.1"

    def _detonators(self, side: Heading, sign: int, *, artc: bool = False) -> Iterator[Intent]:
        why, metres = "Lay three detonators, 50 m further out.", sign + _BEYOND_THE_SIGN
        return self._put(Guarding.DETONATORS, side, metres, why, "hrsa/16/4.3.1", artc=artc)

    def _put(
        self, kind: Guarding, side: Heading, metres: int, why: str, rule: str, *, artc: bool = False
    ) -> Iterator[Intent]:
        wanted = kind, side, metres * METRE, artc
        if all((e.kind, e.side, e.distance, e.on_artc) != wanted for e in self._incident.placed):
            command = Protect(kind=kind, side=side.word, metres=metres, on_artc=artc, count=3)
            yield Intent(why, rule, command)
