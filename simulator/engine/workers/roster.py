from collections.abc import Collection, Iterator
from random import Random

from curriculum.schema.habits import Habit
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.territory.state import Territory
from simulator.engine.workers.base import Worker
from simulator.engine.workers.control.controller import Controller
from simulator.engine.workers.crew.driver import Driver
from simulator.engine.workers.crew.guard import Guard
from simulator.engine.workers.crew.shunting import ShuntingDriver
from simulator.engine.workers.gang import GangLeader
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.incident.calling import Correspondent
from simulator.engine.workers.incident.keeper import Keeper
from simulator.engine.workers.incident.response import Response
from simulator.engine.workers.shunter import Shunter
from simulator.engine.workers.site.ganger import Ganger
from simulator.engine.workers.site.officer import ProtectionOfficer
from simulator.engine.workers.site.patrol import PatrolOperator
from simulator.engine.workers.site.walker import Walker
from simulator.engine.workers.station_master import StationMaster
from simulator.engine.workers.territory.driver import SignalledDriver
from simulator.engine.workers.territory.signaller import Signaller
from simulator.engine.workers.territory.tram import TramDriver
from simulator.engine.workers.yard.driver import YardDriver
from simulator.engine.workers.yard.neighbour import Neighbour
from simulator.engine.workers.yard.shunter import YardShunter
from simulator.phrases.parties import CONTROL, Party, Role, driver_of, guard_of


def roster(
    railway: Railway, generator: Random, stand_in: Collection[Habit], at: Party | None = None
) -> dict[Party, Worker]:
    """A worker for every seat. The stand-in's habits go to the person's, unless `at` another."""
    if railway.territory:
        return {each.seat: each for each in _under_signals(railway, railway.territory, stand_in)}
    at = at or railway.person
    scenario, person, incident = railway.scenario, railway.person, railway.incident
    workers: list[Worker] = [Controller(railway, stand_in if at == CONTROL else ())]

    def habits_of(seat: Party, usual: Collection[Habit] = ()) -> Collection[Habit]:
        return stand_in if seat == at else usual

    for setting in scenario.trains:
        outlook = Outlook(railway, setting.number)
        driver, guard = driver_of(setting.number), guard_of(setting.number)
        habits = habits_of(driver, setting.habits)
        handset = Handset(railway, driver, habits)
        if yard := railway.yard:
            workers.append(YardDriver(railway, yard, habits))
            workers.append(YardShunter(railway, yard, habits_of(yard.shunter)))
            if any(each.kind == "other-engine" for each in yard.job.troubles):
                workers.append(Neighbour(railway, yard))
        elif (patrol := scenario.patrol) and driver == person:
            workers.append(
                PatrolOperator(outlook, handset, patrol, railway.trains[patrol.follows], habits)
            )
        elif (job := railway.shunt) and job.train is outlook.train:
            workers.append(ShuntingDriver(outlook, handset, job.shunter, habits))
            workers.append(Shunter(railway, job, habits_of(job.shunter)))
        else:
            response = Response(railway, incident, outlook, handset, habits) if incident else None
            site = railway.site
            workers.append(Driver(outlook, handset, setting, habits, generator, site, response))
            habits = habits_of(guard, setting.habits)
            workers.append(Guard(outlook, Handset(railway, guard), setting, habits))
    for place in scenario.attended:
        seat = Party(Role.STATION_MASTER, place)
        workers.append(StationMaster(railway, seat, habits_of(seat)))
    if site := railway.site:
        workers += [
            ProtectionOfficer(railway, site, habits_of(site.officer)),
            Ganger(railway, site),
        ]
    if railway.walkway:
        workers.append(Walker(railway, railway.walkway, stand_in))
    workers += [GangLeader(railway, gang) for gang in scenario.gangs]
    if incident:
        if person.role is Role.KEEPER and incident.road is not None:
            workers.append(Keeper(railway, incident, incident.road, stand_in))
        empty = [each for each in railway.seats if all(each != w.seat for w in workers)]
        workers += [Correspondent(railway, incident, seat) for seat in empty]
    return {worker.seat: worker for worker in workers}


def _under_signals(
    railway: Railway, territory: Territory, stand_in: Collection[Habit]
) -> Iterator[Worker]:
    driver = TramDriver if territory.is_a_tramway else SignalledDriver
    yield Signaller(railway, territory, stand_in if railway.person == territory.controller else ())
    for each in railway.scenario.trains:
        is_ours = driver_of(each.number) == railway.person
        yield driver(railway, territory, each, stand_in if is_ours else each.habits)
    if incident := railway.incident:
        yield from (Correspondent(railway, incident, Party.parse(e)) for e in incident.plan.people)
