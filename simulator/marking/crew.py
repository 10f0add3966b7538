"""Which seats of a lesson people can share."""

from collections.abc import Collection

from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.engine.railway import Railway
from simulator.engine.simulation import StandIn
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import CONTROL, Party, Role

_STEPS = 50


def workable(railway: Railway) -> list[Party]:
    """The seats that have a screen. The lesson's own comes first."""
    others = (each for each in railway.seats if each != railway.person)
    return [railway.person, *(each for each in others if _has_a_screen(railway, each))]


def candidates(railway: Railway) -> list[Party]:
    """A seat that the lesson needs to say set lines, or to go wrong, stays simulated."""
    scenario, (lead, *others) = railway.scenario, workable(railway)
    if scenario.parts:
        return [lead, *(Party.parse(each.seat) for each in scenario.parts)]
    if railway.incident or scenario.patrol or (railway.yard and railway.yard.job.troubles):
        return [lead]
    cast = {each.speaker for each in scenario.script}
    cast |= {CONTROL.key for each in scenario.orders if each.fault}
    erring = {each.number for each in scenario.trains if each.habits}
    erring |= {each.location for each in scenario.signals}
    return [lead, *(e for e in others if e.key not in cast and e.name not in erring)]


def fair_seats(lesson: Lesson, line: Line, seed: int) -> list[Party]:
    """Those in which a model worker has something to do today, and does it without a finding."""
    seats = candidates(Attempt(lesson, line, seed).railway)
    while len(seats) > 1:
        played = play_together(lesson, line, seed, seats)
        fair = [
            seat
            for seat, card in played.cards.items()
            if card.result and card.result.passed and not card.findings
        ]
        if fair == seats or seats[0] not in fair:
            return fair if fair == seats else seats[:1]
        seats = fair
    return seats


def play_together(
    lesson: Lesson, line: Line, seed: int, crew: Collection[Party], stand_in: StandIn | None = None
) -> Attempt:
    attempt = Attempt(lesson, line, seed, stand_in or StandIn(), crew)
    while attempt.result is None:
        attempt.advance(_STEPS)
    return attempt


def _has_a_screen(railway: Railway, seat: Party) -> bool:
    is_aboard = seat.role in (Role.DRIVER, Role.GUARD)
    if is_aboard and seat.name not in railway.trains:
        return False
    if seat.role is Role.GUARD and railway.scenario.patrol:
        return False
    if territory := railway.territory:
        has_a_panel = seat == territory.controller and bool(territory.working.panel)
        return seat.role is Role.DRIVER or has_a_panel
    if yard := railway.yard:
        return seat in (yard.driver, yard.shunter)
    if railway.site and seat == railway.site.officer:
        return True
    if railway.shunt:
        return seat.role in (Role.DRIVER, Role.SHUNTER)
    return seat.role in (Role.CONTROLLER, Role.DRIVER, Role.GUARD, Role.STATION_MASTER)
