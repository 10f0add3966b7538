"""What each signal shows, which follows from occupancy, points, routes and failures."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import dropwhile

from curriculum.schema.signalling import SHUNT, STOP, Aspect, Signalling
from curriculum.schema.working import Fault
from simulator.engine.territory.interlocking import Interlocking
from simulator.engine.territory.plan import WORKED, Path, Points, Route, Signal, hand_of

OUT = "none"
PROCEED = "proceed"


@dataclass(frozen=True, slots=True)
class Indication:
    """`aspect` is what it must be taken to mean."""

    aspect: str
    lights: tuple[str, ...] = ()
    small: str | None = None
    is_irregular: bool = False


def reading(lights: tuple[str, ...], data: Signalling) -> str | None:
    """The most restrictive aspect that fits the lamps that are lit."""
    fitting = (
        each.name
        for each in reversed(data.aspects)
        if len(each.lights) == len(lights)
        and all(lit in (OUT, wanted) for lit, wanted in zip(lights, each.lights, strict=True))
    )
    return next(fitting, None) if set(lights) - {OUT} else None


class Indications:
    """One moment's. Each signal is worked out once, after the one that it depends on."""

    def __init__(
        self, interlocking: Interlocking, faults: Iterable[Fault], roads_stopped: Collection[str]
    ) -> None:
        self._interlocking, self._plan = interlocking, interlocking.plan
        self._faults = {(each.kind, each.signal): each for each in faults}
        self._roads_stopped = roads_stopped
        self._occupied = [self._plan.path_of(each) for each in interlocking.trains]
        self._undetected: set[Points | None] = {*interlocking.throwing}
        for kind, name in self._faults:
            if kind == "detection":
                self._undetected.add(self._points_at(self._plan.signals[name]))
            elif kind == "track-circuit":
                self._occupied += [each.block for each in self._plan.routes.get(name, ())]
        self._known: dict[str, Indication] = {}

    def all(self) -> dict[str, Indication]:
        return {name: self.of(each) for name, each in self._plan.signals.items()}

    def of(self, signal: Signal) -> Indication:
        if signal.name not in self._known:
            self._known[signal.name] = self._as_lit(signal, self._intended(signal))
        return self._known[signal.name]

    def _intended(self, signal: Signal) -> Indication:
        match signal.data.kind:
            case "unused":
                return Indication(STOP, (OUT,) * len(self._plan.aspects[STOP].lights))
            case "repeater" | "co-acting":
                return self._intended(self._plan.signals[signal.data.of or ""])
            case "t-light":
                is_safe = not (
                    signal.data.at_points and self._points_at(signal) in self._undetected
                )
                has_stopped = ("road-signal", signal.name) not in self._faults and (
                    signal.name in self._roads_stopped
                )
                is_white = is_safe and has_stopped
                return Indication(PROCEED, ("white",)) if is_white else Indication(STOP, ("red",))
            case "point-indicator":
                points = self._points_at(signal)
                if points is None or points in self._undetected:
                    return Indication(STOP, ("red",))
                return Indication(
                    hand_of(self._interlocking.lie_of(points), signal.faces), ("white",)
                )
        aspect = self._earned(signal) or self._plan.aspects[STOP]
        return Indication(aspect.name, aspect.lights, aspect.small)

    def _earned(self, signal: Signal) -> Aspect | None:
        lock = self._interlocking.locks.get(signal.name)
        if signal.data.kind not in WORKED:
            route = self._plan.routes[signal.name][0]
            return None if self._is_opposed(route) else self._running_aspect(route)
        if not (lock and lock.is_open and self._is_proved(lock.route)):
            return None
        return self._plan.aspects[SHUNT] if lock.is_shunt else self._running_aspect(lock.route)

    def _running_aspect(self, route: Route) -> Aspect | None:
        if not self._is_clear(route.block):
            return None
        ahead = self.of(route.exit).aspect if route.exit else STOP
        has_overlap = self._is_clear(route.overlap)
        for aspect in self._plan.data.aspects[:-1]:
            is_its_own = aspect.proves == "block" and aspect.name in route.entry.data.also
            is_proved = has_overlap if aspect.proves == "overlap" else is_its_own
            if is_proved and route.turn in aspect.turns and ahead in (aspect.ahead or [ahead]):
                return aspect
        return None

    def _as_lit(self, signal: Signal, intended: Indication) -> Indication:
        if fault := self._faults.get(("wrong-side", signal.name)):
            return Indication(STOP, fault.lights, is_irregular=True)
        if (fault := self._faults.get(("lamp", signal.name))) is None:
            return intended
        shown = intended.lights or self._next_with_lights(intended.aspect)
        lights = tuple(OUT if at in fault.lamps else each for at, each in enumerate(shown))
        if lights == intended.lights:
            return intended
        aspect = reading(lights, self._plan.data)
        return Indication(aspect or STOP, lights, is_irregular=aspect is None)

    def _next_with_lights(self, name: str) -> tuple[str, ...]:
        """We cannot say what is left of an aspect that is shown by name, so it drops a step."""
        ladder = dropwhile(lambda each: each.name != name, self._plan.data.aspects)
        return next((each.lights for each in ladder if each.lights), ())

    def _is_proved(self, route: Route) -> bool:
        lies = map(self._interlocking.lie_of, route.points)
        return self._undetected.isdisjoint(route.points) and all(e == route.track for e in lies)

    def _is_opposed(self, route: Route) -> bool:
        locks = (each.route for each in self._interlocking.locks.values())
        against = (each for each in locks if each.entry.faces is not route.entry.faces)
        return any(each.claim.meets(route.claim) for each in against) or any(
            self._interlocking.opposing(route)
        )

    def _is_clear(self, path: Path) -> bool:
        return not any(map(path.meets, self._occupied))

    def _points_at(self, signal: Signal) -> Points | None:
        return self._plan.points_beyond(signal.at, signal.faces)
