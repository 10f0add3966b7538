"""Carries out a seat's commands. The railway lets you be wrong: it refuses only the impossible."""

from simulator.engine import commands as c
from simulator.engine.actions import cab, desk, ground, speech
from simulator.engine.commands import RefusedError
from simulator.engine.incident import work as incident
from simulator.engine.railway import Railway
from simulator.engine.site import work
from simulator.engine.site.state import Worksite
from simulator.engine.territory import operating
from simulator.engine.territory.state import Territory
from simulator.engine.yard import footwork
from simulator.phrases.parties import Party, Role


def carry_out(railway: Railway, seat: Party, command: c.Command) -> None:
    match seat.role, command:
        case _, c.Say():
            speech.say(railway, seat, command)
        case _, c.PressToTalk():
            speech.press_to_talk(railway, seat, command)
        case _, c.Talk():
            speech.talk(railway, seat, command)
        case _ if railway.territory:
            _under_signals(railway, railway.territory, seat, command)
        case _, c.ReadAloud():
            speech.read_aloud(railway, seat, command)
        case _, c.ChangeEnds() | c.SetPoints() | c.SetDerail() | c.Walk() if railway.yard:
            raise RefusedError("That cannot be done while shunting in this yard.")
        case Role.SHUNTER, c.GoTo() if railway.yard:
            footwork.go_to(railway.yard, command.spot)
        case Role.SHUNTER, c.Handle() if railway.yard:
            footwork.handle(railway, railway.yard, command.thing, command.task)
        case Role.PROTECTION_OFFICER, _ if railway.site:
            _at_a_worksite(railway, railway.site, command)
        case Role.TRACK_WORKER, c.StepOut() if railway.walkway:
            railway.emit(railway.walkway.walk(1 if command.onward else -1, railway.tick))
        case Role.DRIVER | Role.KEEPER, c.Despatch() if railway.incident:
            incident.despatch(railway, railway.incident, command.job)
        case Role.DRIVER, c.Protect() if railway.incident:
            incident.protect(railway, railway.incident, command)
        case Role.DRIVER, c.TakeIn() if railway.incident:
            incident.take_in(railway, railway.incident, command.number)
        case Role.CONTROLLER, c.Tell() if railway.incident:
            speech.tell(railway, seat, command)
        case Role.DRIVER | Role.GUARD, c.Tell():
            speech.tell(railway, seat, command)
        case Role.DRIVER, c.Drive():
            cab.drive(railway.trains[seat.name], command)
        case Role.DRIVER, c.HoldSpeed():
            cab.hold_speed(railway.trains[seat.name])
        case Role.DRIVER, c.ChangeEnds():
            cab.change_ends(railway.trains[seat.name])
        case Role.DRIVER, c.Whistle():
            cab.whistle(railway, seat, command)
        case Role.DRIVER, c.Write():
            cab.write(railway, seat, command)
        case Role.DRIVER, c.WriteTime():
            cab.write_time(railway, seat, command)
        case Role.DRIVER, c.Endorse():
            cab.endorse(railway, seat, command)
        case Role.DRIVER | Role.GUARD | Role.STATION_MASTER, c.SetPoints():
            ground.set_points(railway, seat, command)
        case Role.DRIVER | Role.GUARD, c.SetDerail():
            ground.set_derail(railway, seat, command)
        case Role.GUARD | Role.SHUNTER | Role.STATION_MASTER | Role.KEEPER, c.ShowHandSignal():
            ground.show_hand_signal(railway, seat, command)
        case Role.SHUNTER | Role.STATION_MASTER, c.Walk():
            ground.walk(railway, seat, command)
        case Role.STATION_MASTER, c.WorkSignal():
            ground.work_signal(railway, seat, command)
        case Role.CONTROLLER, c.Draft():
            railway.draft = command.form
        case Role.CONTROLLER, c.Dictate():
            desk.dictate_order(railway, command)
        case Role.CONTROLLER, c.DictateWork():
            desk.dictate_work(railway, command)
        case Role.CONTROLLER, c.DictateAgain():
            desk.dictate_again(railway)
        case Role.CONTROLLER, c.Underline():
            desk.underline(railway, command)
        case Role.CONTROLLER, c.Endorse():
            desk.endorse(railway, command)
        case Role.CONTROLLER, c.Plot():
            desk.plot(railway, command)
        case Role.CONTROLLER, c.RubOut():
            desk.rub_out(railway)
        case Role.CONTROLLER, c.Block():
            desk.block(railway, command)
        case Role.CONTROLLER, c.HandOver():
            desk.hand_over(railway, command)
        case _:
            raise RefusedError("That cannot be done from your seat.")


def _under_signals(railway: Railway, territory: Territory, seat: Party, command: c.Command) -> None:
    train = railway.trains.get(seat.name)
    match command:
        case c.WorkPanel() if seat == territory.controller:
            operating.work(railway, territory, command)
        case c.Tell() if seat == territory.controller:
            speech.tell(railway, seat, command)
        case c.Drive() if train:
            cab.drive(train, command)
        case c.HoldSpeed() if train:
            cab.hold_speed(train)
        case c.Whistle() if train:
            cab.whistle(railway, seat, command)
        case c.CallPoints() if train:
            operating.call_points(railway, territory, train, command)
        case _:
            raise RefusedError("That cannot be done from your seat.")


def _at_a_worksite(railway: Railway, site: Worksite, command: c.Command) -> None:
    match command:
        case c.Tell():
            speech.tell(railway, site.officer, command)
        case c.PlaceSign():
            work.place(railway, site, command)
        case c.MoveSign():
            work.move(railway, site, command)
        case c.Direct():
            work.direct(railway, site, command.order)
        case c.Record():
            work.record(railway, site, command)
        case c.WriteWork():
            work.write(site, command)
        case _:
            raise RefusedError("That cannot be done from your seat.")
