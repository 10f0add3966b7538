"""Sending the crew to do things. Only the impossible is refused."""

from simulator.engine import commands as c
from simulator.engine.commands import RefusedError
from simulator.engine.incident.events import Despatched, SentOut
from simulator.engine.incident.state import Coming, Incident, Placed
from simulator.engine.incident.tasks import Guarding, Job
from simulator.engine.incident.unfolding import note
from simulator.engine.layout import Span
from simulator.engine.lineside import Thing
from simulator.engine.railway import Railway
from simulator.engine.train import CAR_LENGTH
from simulator.engine.units import METRE, SECOND, Heading
from simulator.phrases.parties import Role

MOST_PLACED = 16
WITHIN_REACH = 100 * METRE
_HURRYING = 2 * METRE  # in a second
_STILL_NEAR = 1_000 * METRE
_KEEPERS = (Job.STOP_ROAD, Job.OPEN_ROAD, Job.LEAVE)


def despatch(railway: Railway, incident: Incident, job: Job) -> None:
    if railway.person.role is Role.KEEPER:
        _as_keeper(railway, incident, job)
    else:
        _as_crew(railway, incident, job)
    # It goes ahead of whatever the job has already set off.
    railway.news.insert(0, Despatched(railway.tick, job))


def _as_keeper(railway: Railway, incident: Incident, job: Job) -> None:
    if job not in _KEEPERS:
        raise RefusedError("That cannot be done from your seat.")
    if job is Job.STOP_ROAD:
        _begin(railway, incident, "road-stopped", 3, "")
        incident.facts.pop("road-open", None)
    elif job is Job.OPEN_ROAD:
        if incident.facts.pop("road-stopped", None) is None:
            raise RefusedError("The road is open already.")
        note(railway, incident, "road-open")


def _as_crew(railway: Railway, incident: Incident, job: Job) -> None:
    train = incident.train
    if train.speed:
        raise RefusedError("Stop before you send anyone from the train.")
    match job:
        case Job.SECURE:
            _begin(railway, incident, "secured", 15, "The handbrakes are on.")
        case Job.RELEASE:
            train.is_secured = False
            incident.facts.pop("secured", None)
        case Job.DIVIDE:
            _divide(railway, incident)
        case Job.TEST_BRAKES:
            _begin(railway, incident, "tested", 15, "The brakes apply and release right through.")
        case Job.LEAD_FROM_THE_REAR:
            train.led_from_rear = not train.led_from_rear
        case Job.LIFT_PROTECTION:
            near = railway.lineside.ahead(train.front, train.facing, WITHIN_REACH)
            if all(each.kind is not Thing.STOP_SIGN for each in near):
                raise RefusedError("There is no protection within walking distance.")
            _begin(railway, incident, "lifted", 8, "The STOP sign is off the track.")
        case Job.EVACUATE_LEFT | Job.EVACUATE_RIGHT:
            note(railway, incident, "evacuated", "I am taking the passengers off on that side.")
        case Job.FLAG_UP | Job.FLAG_DOWN:
            _flag(railway, incident, job.removeprefix("flag-"))
        case Job.STOP_ROAD | Job.WORK_LIGHTS:
            _at_the_road(railway, incident, by_the_lights=job is Job.WORK_LIGHTS)
        case _:
            raise RefusedError("That cannot be done from your seat.")


def _begin(railway: Railway, incident: Incident, fact: str, seconds: int, words: str) -> None:
    if incident.is_under_way(fact):
        raise RefusedError("That is being done.")
    incident.facts.pop(fact, None)
    incident.coming.append(Coming(railway.tick + seconds * SECOND, fact, words))


def _divide(railway: Railway, incident: Incident) -> None:
    train, failure = incident.train, incident.plan.failure
    if incident.portion or train.cars < 2 or not (failure and failure.can_take_half):
        raise RefusedError("There is nothing to be gained by uncoupling.")
    left = train.cars - train.cars // 2
    incident.portion = Span.of(train.rear, train.rear + train.facing * left * CAR_LENGTH)
    if not train.is_secured:
        incident.coming = [Coming(railway.tick + 8 * SECOND, "ran-away", "")]
    train.remarshal(train.cars - left)
    train.failed.clear()
    train.is_complete = train.is_secured = False
    note(railway, incident, "divided", f"We are uncoupled from the last {left} cars.")


def _flag(railway: Railway, incident: Incident, side: str) -> None:
    if side == incident.plan.approaching:
        note(railway, incident, "flagged", "They have seen the red flag, and are stopping.")
    else:
        note(railway, incident, f"nothing-{side}", "Nothing is coming from that side.")


def _at_the_road(railway: Railway, incident: Incident, *, by_the_lights: bool) -> None:
    crossing, road = incident.plan.crossing, incident.road
    if not crossing or road is None or abs(incident.train.as_led.distance_to(road)) > WITHIN_REACH:
        raise RefusedError("There is no level crossing within 100 m.")
    if not by_the_lights:
        _begin(railway, incident, "road-stopped", 12, "The road traffic has stopped.")
    elif crossing.lights == "none":
        raise RefusedError("This crossing has no lights.")
    elif crossing.by_hand:
        words = "The lights have worked for 30 seconds, and the road traffic has stopped."
        _begin(railway, incident, "road-stopped", 30, words)
        incident.lights_by_hand = True
    else:
        note(railway, incident, "switch-dead", "The manual switch does nothing.")


def protect(railway: Railway, incident: Incident, command: c.Protect) -> None:
    """One person goes each way, and puts things out in the order that they are asked for."""
    train, site = incident.train, incident.site
    if train.speed or not Span(site.low - _STILL_NEAR, site.high + _STILL_NEAR).holds(train.span):
        raise RefusedError("Protection is put out while you stand near what it protects.")
    if incident.plan.protect and incident.plan.protect.of == "portion" and not incident.portion:
        raise RefusedError("Divide the train first, so that there is a portion to measure from.")
    if command.on_artc and not incident.plan.artc_on:
        raise RefusedError("There is no ARTC line here.")
    if len(incident.placed) >= MOST_PLACED:
        raise RefusedError("There is nothing left in the kit. Take something in first.")
    side, distance = Heading.named(command.side), command.metres * METRE
    last = next((each for each in reversed(incident.placed) if each.side is side), None)
    walk = abs(distance - (last.distance if last else 0)) * SECOND // _HURRYING
    ready_at = max(railway.tick, last.ready_at if last else 0) + walk + 2 * SECOND
    count = command.count if command.kind is Guarding.DETONATORS else 1
    incident.placed.append(Placed(command.kind, side, distance, command.on_artc, count, ready_at))
    railway.emit(SentOut(railway.tick, command.on_artc))
    _await_the_walkers(railway, incident)


def take_in(railway: Railway, incident: Incident, number: int) -> None:
    if number >= len(incident.placed):
        raise RefusedError("That has been taken in already.")
    del incident.placed[number]
    _await_the_walkers(railway, incident)


def _await_the_walkers(railway: Railway, incident: Incident) -> None:
    incident.facts.pop("signs-out", None)
    incident.coming = [each for each in incident.coming if each.fact != "signs-out"]
    if incident.placed:
        done = max(each.ready_at for each in incident.placed)
        incident.coming.append(Coming(done, "signs-out", "Everything that you asked for is out."))
