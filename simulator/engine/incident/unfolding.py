"""How an incident begins and goes on, whatever anyone does about it."""

from curriculum.schema import incident as schema
from simulator.engine import events as e
from simulator.engine.authorities import Endorsement
from simulator.engine.incident.events import Happened, Overtaken
from simulator.engine.incident.state import PROTECTED_AT, Coming, Incident
from simulator.engine.itinerary import AuthorityKind
from simulator.engine.layout import Span
from simulator.engine.lineside import Feature, Thing
from simulator.engine.railway import Railway
from simulator.engine.scenario_error import ScenarioError
from simulator.engine.train import FULL_BRAKE
from simulator.engine.units import METRE, SECOND, speed_from
from simulator.phrases.calls import understand
from simulator.phrases.parties import Party, Role, driver_of, guard_of

# Our assumptions, which leave time to type.
FIRE_ARRIVES = 300 * SECOND
TRAIN_ARRIVES = 90 * SECOND
COUPLES_UP_TO = speed_from(5, "km/h")
HALTS_BETWEEN = (900 * METRE, 1_300 * METRE)
_SETTLING_IN = 3 * SECOND
_TRUCK_PASSES = 20 * SECOND
_SEES_THE_ROAD = 170 * METRE


def set_up_incident(railway: Railway, plan: schema.Incident) -> None:
    train = railway.subject
    incident = railway.incident = Incident(
        plan, railway.layout, train, railway.scenario.obstructions
    )
    railway.seats += [Party.parse(each) for each in plan.people]
    if railway.person.role is Role.KEEPER:
        if incident.road is None:
            raise ScenarioError("crossing-keeper", "needs a 'crossing' in the incident")
        railway.seats.append(railway.person)
        railway.standing[railway.person] = incident.road
    if plan.stranded and incident.stranded:
        face = incident.stranded.edge(train.facing.opposite)
        railway.seats.append(driver_of(plan.stranded.number))
        railway.lineside.add(Feature(Thing.STRANDED, face, train.facing))
        sign = Feature(Thing.STOP_SIGN, face - train.facing * PROTECTED_AT, train.facing)
        railway.lineside.add(sign)
    if plan.failure and plan.at is None:
        train.failed.add(plan.failure.part)
    if plan.overdue_in is not None:
        incident.coming.append(Coming(plan.overdue_in * SECOND, "overdue", ""))


def note(railway: Railway, incident: Incident, fact: str, words: str = "") -> None:
    if fact in incident.facts:
        return
    incident.facts[fact] = railway.tick
    railway.emit(Happened(railway.tick, fact))
    if words:
        guard, message = (
            guard_of(incident.train.number),
            understand(words, railway.layout.gazetteer),
        )
        railway.emit(e.Told(railway.tick, guard, words, message))


def unfold(railway: Railway, incident: Incident) -> None:
    plan, train = incident.plan, incident.train
    for each in [each for each in incident.coming if each.tick <= railway.tick]:
        incident.coming.remove(each)
        _come_about(railway, incident, each)
    is_there = plan.at is None or train.distance_to(railway.layout.position(plan.at)) <= 0
    if is_there and railway.tick >= _SETTLING_IN and not incident.holds("alarm"):
        train.failed |= {plan.failure.part} if plan.failure else set()
        train.holding &= "engine" not in train.failed
        note(railway, incident, "alarm", plan.alarm)
    for fact in _plain_to_see(railway, incident):
        note(railway, incident, fact)
    if any(each.name == plan.block for each in railway.graph.blocked):
        note(railway, incident, "blocked")
    else:
        incident.facts.pop("blocked", None)
    if incident.holds("alarm"):
        _threaten(railway, incident)
    if incident.road is not None:
        _at_the_road(railway, incident, incident.road)
    if incident.stranded and not incident.holds("coupled"):
        _draw_up(railway, incident, incident.stranded)


def _plain_to_see(railway: Railway, incident: Incident) -> list[str]:
    train, driver = incident.train, driver_of(incident.train.number)
    orders = filter(None, (railway.itinerary(each.form) for each in railway.in_effect(driver)))
    first, is_standing = railway.pads[driver][0], incident.holds("alarm", "stopped")
    seen = {
        "backing": train.speed < 0,
        "arrived": is_standing and incident.portion and railway.layout.yard_holding(train.span),
        "safe": is_standing and (not incident.plan.approaching or incident.holds("flagged")),
        "lights-seen": incident.sees_the_lights(train),
        "told": any(each.said for each in railway.script.scenes[:1]),
        "restrained": is_standing and any(each.kind is AuthorityKind.RESTRAINT for each in orders),
        "old-order-cancelled": first.endorsement is Endorsement.CANCELLED,
    }
    return [fact for fact, holds in seen.items() if holds]


def _come_about(railway: Railway, incident: Incident, coming: Coming) -> None:
    if coming.fact == "ran-away":
        railway.emit(Overtaken(railway.tick, "runaway"))
    if coming.fact == "lifted":
        for sign in [f for f in railway.lineside.features if f.kind is Thing.STOP_SIGN]:
            railway.lineside.remove(sign)
    incident.train.is_secured |= coming.fact == "secured"
    note(railway, incident, coming.fact, coming.words)


def _threaten(railway: Railway, incident: Incident) -> None:
    plan, since = incident.plan, railway.tick - incident.facts["alarm"]
    if incident.is_in_danger_of_fire and plan.fire and incident.obstruction is not None:
        if incident.train.distance_to(incident.obstruction) >= plan.fire * METRE:
            note(
                railway, incident, "clear-of-the-fire", "That is far enough. We are out of danger."
            )
        elif since == FIRE_ARRIVES:
            railway.emit(Overtaken(railway.tick, "fire"))
    if plan.approaching and since == TRAIN_ARRIVES and not incident.holds("flagged"):
        railway.emit(Overtaken(railway.tick, "train"))


def _at_the_road(railway: Railway, incident: Incident, road: int) -> None:
    crossing, train = incident.plan.crossing, incident.train.as_led
    if crossing and crossing.traffic and 0 < train.distance_to(road) < _SEES_THE_ROAD:
        note(railway, incident, "traffic", "A truck is coming to the crossing, and is not slowing.")
    is_waiting = incident.holds("traffic", "stopped") and not incident.holds("traffic-gone")
    if is_waiting and not incident.is_under_way("traffic-gone"):
        words = "The truck has gone over, and nothing else is coming."
        incident.coming.append(Coming(railway.tick + _TRUCK_PASSES, "traffic-gone", words))
    led = (each.as_led for each in railway.trains.values())
    has_set_off = train.led_from_rear or not incident.plan.sets_back
    if has_set_off and all(each.distance_to(road) < -each.length for each in led):
        note(railway, incident, "crossed")


def _draw_up(railway: Railway, incident: Incident, stranded: Span) -> None:
    train = incident.train
    gap = train.distance_to(stranded.edge(train.facing.opposite))
    if not train.speed and HALTS_BETWEEN[0] <= gap <= HALTS_BETWEEN[1]:
        note(railway, incident, "halted")
    if gap > 0 or incident.plan.stranded is None:
        return
    speed, train.front = train.speed, train.front + train.facing * gap
    train.speed, train.power, train.holding = 0, 0, False
    if speed > COUPLES_UP_TO:
        into = f"Train {incident.plan.stranded.number}"
        railway.emit(e.Collided(railway.tick, train.number, into, speed))
        return
    railway.lineside.remove(next(f for f in railway.lineside.features if f.kind is Thing.STRANDED))
    train.front, train.facing = train.rear, train.facing.opposite
    train.remarshal(train.cars + incident.plan.stranded.cars)
    train.brake = FULL_BRAKE
    railway.emit(e.Stopped(railway.tick, train.number, train.front))
    note(railway, incident, "coupled", "We are coupled, and you now face the way that we came.")
