"""What really admits a train to a yard, or lets it past a home signal at STOP (HRSA 9/11.1.2)."""

from simulator.engine.events import Event, HandSignalled, Said
from simulator.engine.layout import POINTS
from simulator.engine.lineside import Feature, Thing
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import METRE
from simulator.phrases.acts import Act
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import Role, driver_of, guard_of

# Our assumptions: how near "adjacent" is, and how far off a signal or yard can be the one meant.
ADJACENT = 30 * METRE
_WITHIN = 1_500 * METRE


def next_home(railway: Railway, train: Train) -> Feature | None:
    ahead = railway.lineside.ahead(train.front, train.facing, _WITHIN)
    return next((each for each in ahead if each.kind is Thing.HOME_SIGNAL), None)


def admits(event: Event, railway: Railway, train: Train) -> bool:
    if not isinstance(event, Said | HandSignalled):
        return False
    place = railway.layout.nearest(train.front)
    is_in_charge = event.seat.role is Role.STATION_MASTER and event.seat.name == place.name
    if isinstance(event, Said):
        is_in_charge |= railway.scenario.guard_in_charge and event.seat == guard_of(train.number)
        return (
            is_in_charge and event.to == driver_of(train.number) and event.message.does(Act.ADMIT)
        )
    if event.signal is HandSignal.GUARDS_ADMISSION:
        return event.seat == guard_of(train.number)
    home, stands = next_home(railway, train), railway.standing.get(event.seat)
    proper = home.at if home else place.at - train.facing * POINTS
    is_there = stands is not None and abs(stands - proper) <= ADJACENT
    return is_in_charge and event.signal is HandSignal.ADMISSION and is_there
