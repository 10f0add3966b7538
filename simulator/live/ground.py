"""What a shunter, guard or station master can see: the view, and a plan of the yard."""

from typing import Any, NamedTuple

from simulator.engine.layout import MAIN_LINE, POINTS, Place, Span
from simulator.engine.lineside import Thing
from simulator.engine.railway import Railway
from simulator.engine.shunting import ON_THE_MARK
from simulator.engine.train import CAR_LENGTH
from simulator.engine.units import METRE, Heading
from simulator.live import scene
from simulator.live.drawings import describe
from simulator.live.people import figure_of
from simulator.phrases.parties import Role

SEES = 600 * METRE
_END_OF_THE_PLATFORM = 100 * METRE
_BEHIND_THE_VAN = 3 * METRE
_BACK_FROM_THE_ROAD = 4 * METRE
_MARGIN = 25 * METRE
_BLEED = 600
_WIDTH = 1_000
_BETWEEN_TRACKS = 26
_SIGNALS = (Thing.HOME_SIGNAL, Thing.DISTANT_SIGNAL)


class Standpoint(NamedTuple):
    at: int
    looking: Heading


def standpoint(railway: Railway) -> Standpoint:
    train, person = railway.subject, railway.person
    if job := railway.shunt:
        return Standpoint(job.face, job.towards.opposite)
    if (incident := railway.incident) and incident.road is not None:
        return Standpoint(incident.road + train.facing * _BACK_FROM_THE_ROAD, train.facing.opposite)
    if person.role is Role.GUARD:
        return Standpoint(train.rear - train.facing * _BEHIND_THE_VAN, train.facing)
    place = railway.layout.places[person.name]
    return Standpoint(place.at - train.facing * _END_OF_THE_PLATFORM, train.facing.opposite)


def sight(railway: Railway) -> dict[str, Any]:
    """In the form of the view from a cab, so that one canvas draws both."""
    at, looking = standpoint(railway)
    # Signs are for crews, and from here they would only hide the train.
    things = [
        scene.front(each, railway) if each.faces is looking else scene.back(each, railway)
        for each in railway.lineside.within(Span.of(at, at + looking * SEES))[::looking]
        if each.kind in _SIGNALS
    ]
    return {
        "things": things,
        "behind": None,
        "roads": {},
        "trains": trains(railway),
        "heading": int(looking),
    }


def trains(railway: Railway) -> list[dict[str, Any]]:
    at, looking = standpoint(railway)
    near = (each for each in railway.trains.values() if abs(each.front - at) < SEES)
    return [scene.other_train(each, looking, railway) for each in near]


def my_signal(railway: Railway) -> dict[str, str]:
    """The person, as the driver sees them."""
    dress = "vest" if railway.person.role in (Role.SHUNTER, Role.KEEPER) else "uniform"
    drawing = figure_of(railway.gestures.get(railway.person), dark=railway.is_dark, dress=dress)
    return {"drawing": drawing, "looks": describe(drawing)}


class Plan:
    """The yard from above, with the person at the left looking right."""

    def __init__(self, railway: Railway) -> None:
        self._railway = railway
        self._at, self._looking = standpoint(railway)
        self._place = place = self._yard()
        reach = place.yard
        if railway.shunt:
            reach = Span.of(self._at, self._at + self._looking * 150 * METRE)
        elif railway.person.role is Role.STATION_MASTER:
            reach = Span.of(
                place.clear.edge(self._looking.opposite), self._at + self._looking * 330 * METRE
            )
        self._start = reach.edge(self._looking.opposite) - self._looking * _MARGIN
        self._length = reach.high - reach.low + _MARGIN

    def draw(self) -> dict[str, Any]:
        railway, place, job = self._railway, self._place, self._railway.shunt
        train, tracks = railway.subject, () if job else place.tracks
        standing = [
            self._bar(each.at, each.at - self._looking * 3 * CAR_LENGTH)
            for each in railway.lineside.within(place.yard)
            if each.kind is Thing.OBSTRUCTION and each.faces is self._looking
        ]
        if job:
            standing.append(self._bar(job.face, job.face + job.towards * CAR_LENGTH))
        is_inside = place.clear.overlaps(train.span)
        road = train.road_at(place.name) if is_inside else MAIN_LINE
        return {
            "me": self._x(job.post if job else self._at),
            "loops": [self._loop(count) for count, _ in enumerate(tracks, 1)],
            "train": self._bar(train.front, train.rear)
            | {"y": self._y((MAIN_LINE, *place.tracks).index(road))},
            "engine": self._bar(
                train.front, train.front - train.facing * (train.length - train.cars * CAR_LENGTH)
            ),
            "standing": standing,
            "signals": [
                {"x": self._x(each.at), "name": each.label}
                for each in railway.homes(place.name)
                if each.faces is train.facing
            ],
            "marks": [
                self._bar(at - ON_THE_MARK, at + ON_THE_MARK) | {"made": count < job.marks_made}
                for count, at in enumerate(job.marks)
            ]
            if job
            else [],
        }

    def _yard(self) -> Place:
        layout = self._railway.layout
        return layout.places.get(self._railway.person.name) or layout.nearest(self._at)

    def _x(self, position: int) -> int:
        return (position - self._start) * self._looking * _WIDTH // self._length

    def _y(self, track: int) -> int:
        return track * _BETWEEN_TRACKS

    def _bar(self, *ends: int) -> dict[str, int]:
        # Cut off outside the plan, so that a train far away does not have it drawn again.
        left, right = sorted(max(-_BLEED, min(_WIDTH + _BLEED, self._x(each))) for each in ends)
        return {"x": left, "width": right - left, "middle": (left + right) // 2}

    def _loop(self, count: int) -> str:
        place, y = self._place, self._y(count)
        ends = sorted(map(self._x, (place.at - POINTS, *place.clear, place.at + POINTS)))
        return f"M{ends[0]} 0 {ends[1]} {y}H{ends[2]}L{ends[3]} 0"
