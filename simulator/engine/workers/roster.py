from collections.abc import Collection
from random import Random

from curriculum.schema.habits import Habit
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Worker
from simulator.engine.workers.controller import Controller
from simulator.engine.workers.driver import Driver
from simulator.engine.workers.guard import Guard
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.station_master import StationMaster
from simulator.phrases.parties import Party, Role


def roster(railway: Railway, generator: Random, stand_in: Collection[Habit]) -> dict[Party, Worker]:
    """A worker for every seat. The one in the person's seat has the stand-in's habits."""
    crews = {setting.number: setting.habits for setting in railway.scenario.trains}
    workers: dict[Party, Worker] = {}
    for seat in railway.seats:
        habits = stand_in if seat == railway.person else crews.get(seat.name, ())
        match seat.role:
            case Role.CONTROLLER:
                workers[seat] = Controller(railway, habits)
            case Role.DRIVER:
                outlook, handset = Outlook(railway, seat.name), Handset(railway, seat)
                workers[seat] = Driver(outlook, handset, habits, generator)
            case Role.GUARD:
                workers[seat] = Guard(Outlook(railway, seat.name), habits)
            case Role.STATION_MASTER:
                workers[seat] = StationMaster(railway, seat)
    return workers
