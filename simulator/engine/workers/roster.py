from collections.abc import Collection
from random import Random

from curriculum.schema.habits import Habit
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Worker
from simulator.engine.workers.control.controller import Controller
from simulator.engine.workers.crew.driver import Driver
from simulator.engine.workers.crew.guard import Guard
from simulator.engine.workers.gang import GangLeader
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.station_master import StationMaster
from simulator.phrases.parties import CONTROL, Party, Role, driver_of, guard_of


def roster(railway: Railway, generator: Random, stand_in: Collection[Habit]) -> dict[Party, Worker]:
    """A worker for every seat. The one in the person's seat has the stand-in's habits."""
    scenario, person = railway.scenario, railway.person
    workers: list[Worker] = [Controller(railway, stand_in if person == CONTROL else ())]
    for setting in scenario.trains:
        outlook, driver = Outlook(railway, setting.number), driver_of(setting.number)
        habits = stand_in if driver == person else setting.habits
        workers.append(
            Driver(outlook, Handset(railway, driver, habits), setting, habits, generator)
        )
        workers.append(Guard(outlook, Handset(railway, guard_of(setting.number)), setting))
    workers += [StationMaster(railway, Party(Role.STATION_MASTER, e)) for e in scenario.attended]
    workers += [GangLeader(railway, gang) for gang in scenario.gangs]
    return {worker.seat: worker for worker in workers}
